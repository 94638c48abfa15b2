"""Finds the points within a part's tolerances at which a check may be worst.

These are the corners, where each toleranced input is at one of its limits, and any peak between the limits.
"""

import itertools
from collections.abc import Mapping, Sequence
from functools import reduce
from operator import or_

import numpy as np

from designcheck import limits
from designcheck.errors import input_error
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.links.following import at_point as at_point
from designcheck.evaluation.links.following import formulas_of, toleranced_inputs
from designcheck.gate.tolerances.hidden_peaks import CONSTRAINTS, inputs_to_scan, irregular_tolerances
from designcheck.gate.tolerances.row_tracking import by_identity, present_rows
from designcheck.gate.validation.input_errors import impossible_values
from designcheck.gate.validation.masked_error import where_invalid
from designcheck.specs.inputs.given import Given

Inputs = Mapping[str, Given]
# A value for each toleranced input.
Point = dict[str, Data]

# A tolerance that is wider than this fraction of its value is always searched.
_WIDE = 0.2
# A narrower one is searched only if a check's score in the middle is further than this from a straight line.
_STRAIGHT = 0.05
_SCAN, _ZOOM, _ZOOMS = np.linspace(0, 1, 65), np.linspace(-1, 1, 9), 8
# How many points are spread over the tolerances for each input that is always scanned, up to four inputs.
_SPREAD = 512
_PRIMES = np.array([2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53])
_NOISE = 1e-10
_MOST_SCORES_AT_ONCE = 2**22


def toleranced(given: Inputs) -> dict[str, tuple[Data, Data]]:
    """Return the low and high limit of each input, parameter or linked input that has a tolerance."""
    return {name: entry.limits for name, entry in toleranced_inputs(given).items() if entry.limits}


def corners_of(given: Inputs) -> list[Point]:
    """Return every combination of the inputs' low and high limits."""
    ranges = toleranced(given)
    if len(ranges) > limits.TOLERANCED_INPUTS:
        cause = f"{len(ranges)} inputs have tolerances, beyond the limit of {limits.TOLERANCED_INPUTS}"
        hint = "Give the less important ones at their worst value."
        raise input_error(cause, hint, toleranced_inputs(given)[list(ranges)[-1]].place)
    ends = [(np.float64(low), np.float64(high)) for low, high in ranges.values()]
    return [dict(zip(ranges, corner, strict=True)) for corner in itertools.product(*ends)]


def points_to_try(nominal: Evaluation, size: int | None, extra: Sequence[Point] = ()) -> list[Point]:
    """Return every corner, each peak that a search finds between the limits, `extra`, and the nominal point.

    A nominal value that lies outside its limits is moved to the nearer limit.
    """
    given, corners = nominal.given, corners_of(nominal.given)
    # A drawing's nominal size may lie outside its limits, as in 40 +0.05/+0.02 mm.
    middle = {name: np.clip(one.data, *one.limits or ()) for name, one in toleranced_inputs(given).items()}
    peaks = _PeakSearch(nominal, size or 1).peaks()
    if size is None:
        peaks = [{name: values[0] for name, values in point.items()} for point in peaks]
    return [*corners, *peaks, *extra, middle]


def _spread_points(scanned: Data) -> Data:
    """Return points that are spread evenly over the tolerances of the inputs in the mask `scanned`.

    With several inputs, as many again lie on the edges, where all inputs but one are at a limit. A band of a
    ratio such as `speed / natural_frequency` may cut off only one corner, but it always crosses an edge.
    """
    count = int(scanned.sum())
    length = _SPREAD * min(count, 4)
    numbers, axes = np.arange(length), np.arange(count)[:, None]
    along = (numbers + 0.5) / max(length, 1)
    # The multiples of irrational numbers fill a box more evenly than random points do.
    inside = np.where(axes == 0, along, numbers * np.sqrt(_PRIMES[axes % len(_PRIMES)]) % 1)
    if count > 1:
        # Each input in turn is the free one, and the bits of a counter put the others at their limits.
        bit = (axes - numbers - 1) % count
        limit = (numbers // count * _PRIMES[-1] ** 3) >> bit & 1
        inside = np.hstack([inside, np.where(bit == count - 1, along, limit)])
    points = np.full((len(scanned), inside.shape[1]), 0.5)
    points[scanned] = inside
    return points


def _steps_moved_by(nominal: Evaluation, name: str) -> int:
    """Return the steps of the inputs that a tolerance moves: its own, and those whose formulas rest on it."""
    moved = [own for own, formula in formulas_of(nominal.given).items() if name in formula.toleranced()]
    moved += [name] * (name in nominal.given)
    return reduce(or_, (nominal.plan.steps[own].links.bit for own in moved), 0)


class _PeakSearch:
    """Searches between the limits for the worst point of each target: a check, or a row of a per-row check.

    The search starts at the target's worst corner. It scans one input at a time, and zooms in on any point
    that is worse. A user's own constraints are one more target, which is bad where one of them is broken.
    Here a point is a column of fractions, from 0 at an input's low limit to 1 at its high one.
    """

    def __init__(self, nominal: Evaluation, size: int) -> None:
        self.program, self.given, self.size = nominal.program, nominal.given, size
        found = {check: present_rows(verdict, size) for check, verdict in nominal.verdicts.items()}
        # The identities of the nominal rows, for each check that has rows.
        self.rows = {check: np.unique(rows[exist]) for check, (rows, exist) in found.items() if exist.any()}
        # The name of each target's check.
        self.targets = [check for check in nominal.verdicts for _ in self.rows.get(check, [None])]
        ranges = toleranced(self.given)
        self.names = list(ranges)
        to_scan = self.program.once(nominal.plan, inputs_to_scan)
        bits = [_steps_moved_by(nominal, name) for name in self.names]
        irregular = irregular_tolerances(self.given)
        if to_scan.get(CONSTRAINTS, 0) & reduce(or_, bits, 0):
            self.targets.append(CONSTRAINTS)
        # The inputs in which some target may have a hidden peak, and the targets that are always scanned.
        self.spread = np.array([any(to_scan[target] & bit for target in self.targets) for bit in bits])
        self.spread |= np.array([name in irregular for name in self.names])
        self.always = np.array([any(to_scan[target] & bit for bit in bits) for target in self.targets], bool)
        self.always |= bool(irregular)
        self.low, self.high = (
            np.array([np.broadcast_to(ends[side], size) for ends in ranges.values()]) for side in (0, 1)
        )

    def peaks(self) -> list[Point]:
        """Return a point for each target that is worst between the limits in at least one part."""
        worth = self._worth_searching()
        searched = np.flatnonzero(worth.any(axis=(0, 1)))
        if not len(searched):
            return []
        # There is one search for each pair of a target and a part.
        targets = np.repeat(np.arange(len(self.targets)), len(searched))
        parts = np.tile(searched, len(self.targets))
        fractions, scores = self._starting_points(searched)

        def move_to_worst(axis: int, searches: Data, tried: Data) -> None:
            """Try other values of the input number `axis`, and move each search to the worst that it finds.

            `tried` has a row of values for each of the `searches`. A search stays if none of them is worse.
            """
            found = self._scores_along(
                axis, targets[searches], parts[searches], fractions[:, searches], tried
            )
            worse = found.max(axis=1) > scores[searches] + _NOISE
            fractions[axis, searches[worse]] = tried[worse, found[worse].argmax(axis=1)]
            scores[searches[worse]] = found[worse].max(axis=1)

        # A second round over the inputs finds a peak that needs several of them to move.
        for axis in [*range(len(self.names))] * min(2, len(self.names)):
            applies = (scores > 0) | self.always[targets]
            searches, width = np.flatnonzero(worth[targets, axis, parts] & applies), _SCAN[1]
            move_to_worst(axis, searches, np.tile(_SCAN, (len(searches), 1)))
            for _ in range(_ZOOMS):
                move_to_worst(axis, searches, np.clip(fractions[axis, searches, None] + width * _ZOOM, 0, 1))
                searches = searches[fractions[axis, searches] % 1 != 0]
                width *= _ZOOM[1] - _ZOOM[0]
        points = []
        for own in np.split(fractions, len(self.targets), axis=1):
            if (own % 1 != 0).any():
                of_all_parts = np.full(self.low.shape, 0.5)
                of_all_parts[:, searched] = own
                points.append(self._values(np.arange(self.size), of_all_parts))
        return points

    def _worth_searching(self) -> Data:
        """Return whether a check may be worst between an input's limits, by check or row, input and part.

        It may if the tolerance is wide, or if the result at the centre is far from the mean of those at the
        two limits, or if `hidden_peaks.py` says so. Otherwise the check is nearly linear in that input, and
        so it is worst at a corner.
        """
        count = len(self.names)
        points = 0.5 + np.hstack([np.zeros((count, 1)), -np.eye(count), np.eye(count)]) / 2
        scores = self._scores_of_each_part(np.arange(self.size), points)
        middle, below, above = np.split(scores, [1, count + 1], axis=1)
        curved = abs(middle - (below + above) / 2) > _STRAIGHT * abs(above - below) + _NOISE
        wide = self.high - self.low > _WIDE * np.maximum(abs(self.low), abs(self.high))
        # If one whole check is curved, all are searched. Rows are many, so only the curved rows are.
        is_row = np.array([check in self.rows for check in self.targets], bool)[:, None, None]
        return np.where(is_row, curved, (curved & ~is_row).any(axis=0)) | wide | self.always[:, None, None]

    def _starting_points(self, parts: Data) -> tuple[Data, Data]:
        """Return the point at which each search starts, and how bad the finding is there.

        There is one search for each check or row in each part. It starts at the worst corner, or at the
        centre of the tolerances or one of the spread points if that is worse.
        """
        points = np.array([*itertools.product((0.0, 1.0), repeat=len(self.names)), [0.5] * len(self.names)]).T
        points = np.hstack([points, _spread_points(self.spread)])
        length = max(1, _MOST_SCORES_AT_ONCE // (points.shape[1] * len(self.targets)))
        worst, highest = [], []
        for start in range(0, len(parts), length):
            scores = self._scores_of_each_part(parts[start : start + length], points)
            worst.append(scores.argmax(axis=1))
            highest.append(scores.max(axis=1))
        return points[:, np.hstack(worst).ravel()], np.hstack(highest).ravel()

    def _scores_along(self, axis: int, targets: Data, parts: Data, starts: Data, tried: Data) -> Data:
        """Return how bad each search's check or row is, while only the input number `axis` changes.

        Each search has a point in `starts`, and a row in `tried` with the values to try for that input. A
        value is a fraction of the way from the low limit to the high one.
        """
        count = tried.shape[1]
        # The targets of one part mostly start at the same corner, so each distinct line is evaluated once.
        lines = np.vstack([parts, starts])
        lines[1 + axis] = tried[:, count // 2]
        _, distinct, line_of = np.unique(lines, axis=1, return_index=True, return_inverse=True)
        found = np.empty(tried.shape)
        length = max(1, _MOST_SCORES_AT_ONCE // (count * len(self.targets)))
        for start in range(0, len(distinct), length):
            chosen = distinct[start : start + length]
            points = np.repeat(starts[:, chosen], count, axis=1)
            points[axis] = tried[chosen].ravel()
            scores = self._scores(np.repeat(parts[chosen], count), points).reshape(-1, len(chosen), count)
            here = (start <= line_of) & (line_of < start + length)
            found[here] = scores[targets[here], line_of[here] - start]
        return found

    def _scores_of_each_part(self, parts: Data, points: Data) -> Data:
        """Return the scores of all these parts at all these points, indexed by target, point and part."""
        scores = self._scores(np.tile(parts, points.shape[1]), np.repeat(points, len(parts), axis=1))
        return scores.reshape(len(self.targets), points.shape[1], len(parts))

    def _scores(self, parts: Data, points: Data) -> Data:
        """Return how bad each target is for each pair of a part and a point.

        A score rises with the status first and the utilization second, so it orders findings as `Worst` does.
        """
        scores = np.empty((len(self.targets), len(parts)))
        for start in range(0, len(parts), self.program.batch_size):
            piece = slice(start, start + self.program.batch_size)
            chosen = parts[piece]
            given = {name: entry.take(chosen) for name, entry in self.given.items()}
            point = self._values(chosen, points[:, piece])
            evaluation = Evaluation(self.program, at_point(given, point), size=len(chosen))
            for check in dict.fromkeys(self.targets):
                if check == CONSTRAINTS:
                    with ignore_float_errors():
                        scores[-1, piece] = where_invalid(impossible_values(evaluation))
                    continue
                verdict, first = evaluation.verdicts[check], self.targets.index(check)
                status, utilization = verdict.status, verdict.utilization
                if check in self.rows:
                    status, utilization = by_identity(verdict, self.rows[check], len(chosen))
                own = slice(first, first + self.targets.count(check))
                scores[own, piece] = 2 * status + 1 - 1 / (1 + np.fmax(utilization, 0))
        return scores

    def _values(self, parts: Data, fractions: Data) -> Point:
        values = self.low[:, parts] * (1 - fractions) + self.high[:, parts] * fractions
        return dict(zip(self.names, values, strict=True))
