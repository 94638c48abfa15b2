"""Rainflow counting to ASTM E1049: exact, unbinned, with the end points kept.

Taking out a range that lies within both its neighbours changes no other cycle. So whole passes over an array
can do it at once, on any stretch of the history, and a stack need only finish what they leave.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# Samples that are counted at once, so that their arrays stay in the CPU's cache.
_PIECE = 2**16
# Fewer points than this are not worth a pass of their own.
_FEW = 1024


class Cycles(NamedTuple):
    """`cycles` is 1 for a closed cycle and 0.5 for a half."""

    amplitude: Floats
    mean: Floats
    cycles: Floats


def reversals(history: Floats) -> Floats:
    """The peaks and valleys, with plateaus merged and both ends kept."""
    moves = history[1:] != history[:-1]
    points = history if moves.all() else history.compress(np.concatenate(([True], moves)))
    rising = points[1:] > points[:-1]
    keep = np.ones(len(points), dtype=bool)
    keep[1:-1] = rising[1:] != rising[:-1]
    return points if keep.all() else points.compress(keep)


class _Count:
    """The cycles so far. Room for the most that there can be costs nothing until it is written to."""

    def __init__(self, most: int) -> None:
        self.amplitude, self.mean = np.empty(most), np.empty(most)
        self.length = 0

    def add(self, starts: Floats, ends: Floats) -> None:
        part = slice(self.length, self.length + len(starts))
        np.multiply(np.abs(ends - starts), 0.5, out=self.amplitude[part])
        np.multiply(starts + ends, 0.5, out=self.mean[part])
        self.length = part.stop

    def cycles(self, halves: int) -> Cycles:
        cycles = np.ones(self.length)
        cycles[self.length - halves :] = 0.5
        return Cycles(self.amplitude[: self.length], self.mean[: self.length], cycles)


def count_cycles(history: Floats, repeats: bool) -> Cycles:
    """A history that repeats is turned to start and end at its highest peak, so that every cycle closes."""
    count = _Count(len(history))
    if len(history) > _PIECE:
        pieces = (history[start : start + _PIECE] for start in range(0, len(history), _PIECE))
        history = np.concatenate([_by_passes(reversals(piece), count, _FEW) for piece in pieces])
    points = reversals(history)
    if repeats:
        top = int(points.argmax())
        points = reversals(np.concatenate((points[top:], points[: top + 1])))
    closed, residue = _by_stack(_by_passes(points, count, 3))
    if repeats and len(residue) == 3:
        closed, residue = np.concatenate((closed, residue[:2])), residue[:0]
    count.add(closed[::2], closed[1::2])
    count.add(residue[:-1], residue[1:])
    return count.cycles(halves=len(residue[1:]))


def _by_passes(points: Floats, count: _Count, enough: int) -> Floats:
    """Count cycles while a pass finds many, and more than `enough` points are left. Gives those points."""
    while len(points) > enough and len(first := _enclosed(points)):
        second = first + 1
        if len(points) > _FEW and len(first) * 16 < len(points):
            first, second = max((first, second), _nested(points), key=lambda pairs: len(pairs[0]))
        if len(first) * 64 < len(points):
            break
        count.add(points.take(first), points.take(second))
        keep = np.ones(len(points), dtype=bool)
        keep[first] = keep[second] = False
        points = points.compress(keep)
    return points


def _heights(points: Floats) -> Floats:
    """With valleys negated, a range is at least the one before just where a height is at least that two back.

    Unlike the ranges themselves, these compare without rounding.
    """
    heights = points.copy()
    heights[int(points[0] > points[1]) :: 2] *= -1
    return heights


def _enclosed(points: Floats) -> Indices:
    """Where ranges start that lie within both neighbours; of two that touch, only the first."""
    heights = _heights(points)
    enclosed = (heights[:-3] >= heights[2:-1]) & (heights[3:] >= heights[1:-2])
    if (touching := enclosed[1:] & enclosed[:-1]).any():
        # In a run of equal ranges, every other one can go.
        index = np.arange(len(enclosed))
        run_start = np.maximum.accumulate(np.where(np.concatenate(([False], touching)), 0, index))
        enclosed &= (index - run_start) & 1 == 0
    return np.flatnonzero(enclosed) + 1


def _nested(points: Floats) -> tuple[Indices, Indices]:
    """The two ends of each cycle that closes where the ranges shrink for a while, and then grow.

    There only one cycle is enclosed at a time. But the shrinking points are a sorted stack, so a search tells
    how deep each growing point reaches into it, and that tells which cycles the point closes.
    """
    heights = _heights(points)
    grows = np.concatenate(([False, False], heights[2:] >= heights[:-2]))
    late = np.flatnonzero(grows)
    bottom, reach = _reaches(heights, grows, late)
    # The stack now ends before `top`, and on it lie the last one or two growing points.
    last, before_last = reach.take(late - 1), reach.take(late - 2)
    two = grows.take(late - 1) & (before_last < last)
    top = np.where(two, before_last, last)
    # The bottom of a stack has no range before it, so it stays, and the point that reaches it is the last.
    reach = reach.take(late)
    reach[reach == bottom] += 2
    depth, counts = top - reach, top > bottom
    closes = counts & (two | (depth > 0))
    whole = np.maximum(depth >> 1, 0) * counts
    ends = np.cumsum(whole)
    within = np.repeat(reach - 2 * (ends - whole), whole) + 2 * np.arange(whole.sum())
    first = np.where(two, late - 2, top - 1).compress(closes)
    return np.concatenate((first, within)), np.concatenate((late.compress(closes) - 1, within + 1))


def _reaches(heights: Floats, grows: NDArray[np.bool_], late: Indices) -> tuple[Indices, Indices]:
    """The bottom of each growing point's stack; and the deepest point of its side that each reaches."""
    bottoms = np.concatenate(([0], np.flatnonzero(grows[2:-1] & ~grows[3:]) + 1))
    bottom = np.repeat(bottoms, np.diff(bottoms, append=len(heights)))
    reach = np.arange(len(heights))
    for side in (0, 1):
        # Complex numbers sort by their real part first, which keeps each search within its own stack.
        stacked = 2 * np.flatnonzero((~grows | (bottom >= reach - 1))[side::2]) + side
        asking = 2 * np.flatnonzero(grows[side::2]) + side
        keys = _complex(bottom.take(stacked), -heights.take(stacked))
        found = np.searchsorted(keys, _complex(bottom.take(asking - 2), -heights.take(asking)))
        reach[asking] = stacked.take(found)
    return bottom.take(late - 2), reach


def _complex(real: Indices, imaginary: Floats) -> NDArray[np.complex128]:
    numbers = real.astype(np.complex128)
    numbers.imag = imaginary
    return numbers


def _by_stack(points: Floats) -> tuple[Floats, Floats]:
    """The two ends of each closed cycle, in one flat array, and the residue."""
    if len(points) < 4 or not len(_enclosed(points)):
        return points[:0], points
    closed: list[float] = []
    stack: list[float] = []
    for point in points.tolist():
        while len(stack) > 2 and (
            stack[-3] <= stack[-1] < stack[-2] <= point or stack[-3] >= stack[-1] > stack[-2] >= point
        ):
            closed += stack[-2:]
            del stack[-2:]
        stack.append(point)
    return np.array(closed), np.array(stack)
