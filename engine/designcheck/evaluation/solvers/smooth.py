"""Roots and integrals from few points, for formulas that their author declares `smooth`."""

from functools import cache

import numpy as np

from designcheck.evaluation.arrays import FALSE, NAN, Data, Mask, anywhere, choose
from designcheck.evaluation.solvers.sampled_function import Curve

_FIRST_STEP, _OPEN_REACH = 1e-6, 1e12
# After the free steps, every other one halves the bracket.
_FREE_STEPS, _MOST_STEPS = 16, 200
_INTERVALS, _AIM = (32, 64, 128, 256), 1e-6


def root_by_secants(curve: Curve, low: Data, high: Data) -> tuple[Data, Mask, Data]:
    """The least root, where there is one, and the size of the values around it.

    Secants from `low` never pass the first root of a curve that bends away from zero, and bracket that of
    one that bends towards it. Where they point back or past the end, only the end is left to try.
    """

    def at(point: Data, kinds: tuple[str, ...] = ()) -> Data:
        return curve(curve.along(np.asarray(point)[None]), kinds)[0]

    span = choose(np.isinf(high), choose(low == 0, 1e-3, abs(low)), high - low)
    end = choose(np.isinf(high), low + _OPEN_REACH * span, high)
    first = at(low, ("missing",))
    sign, found = np.sign(first), ~(abs(first) > 0)
    done = found | ~(low < high) | ~curve.trace.mask
    left, right, last, before = low, end, low, first
    point = choose(done, low, low + _FIRST_STEP * span)
    for count in range(_MOST_STEPS):
        if not anywhere(~done):
            break
        value = at(point)
        crossed = ~(value * sign > 0)
        left, right = choose(crossed, left, point), choose(crossed, point, right)
        step = value * (last - point) / (value - before)
        close = (abs(step) <= 1e-10 * abs(point)) & (abs(value) <= 1e-6 * abs(first))
        found = found | ((crossed | close) & ~done)
        last, before, point = point, value, choose(done, point, point + step)
        stuck = ~(done | close) & ~(right - left > 1e-13 * abs(right))
        done = done | close | stuck
        astray = ~((left < point) & (point < right))
        if count > _FREE_STEPS and count % 2:
            astray = astray | found
        if anywhere(astray := (astray & ~done) | stuck):
            point = choose(astray, choose(found & ~stuck, (left + right) / 2, right), point)
    return choose(done, point, NAN), found | ~done, abs(first)


@cache
def _weights(intervals: int) -> Data:
    """Clenshaw and Curtis's, for the nodes (1 - cos(kπ/n)) / 2 from 0 to 1."""
    angles, orders = np.linspace(0, np.pi, intervals + 1), np.arange(2, intervals + 1, 2)
    shares = np.where(orders == intervals, 1, 2) / (orders**2 - 1)
    weights = (1 - np.cos(np.outer(angles, orders)) @ shares) / intervals
    weights[[0, -1]] /= 2
    return weights


def clenshaw_curtis(curve: Curve, start: Data, end: Data, logarithmic: Mask) -> tuple[Data, Mask]:
    """The integral, and where it has settled. It does not where an end is singular."""

    def terms(angles: Data) -> Data:
        points = start + (end - start) * curve.along((1 - np.cos(angles)) / 2)
        points = choose(logarithmic, np.exp(points), points)
        return curve(points, None, "swept") * choose(logarithmic, points, 1.0)

    if anywhere(curve.trace.mask & ~np.isfinite(end - start)):
        return NAN, FALSE
    values = terms(np.linspace(0, np.pi, _INTERVALS[0] // 2 + 1))
    result, settled = np.tensordot(_weights(_INTERVALS[0] // 2), values, 1)[()], FALSE
    for intervals in _INTERVALS:
        curve.make_room(intervals)
        finer = np.empty((intervals + 1, *values.shape[1:]))
        finer[::2], finer[1::2] = values, terms(np.linspace(0, np.pi, intervals + 1)[1::2])
        values, mean = finer, np.tensordot(_weights(intervals), finer, 1)[()]
        result, settled = choose(settled, result, mean), settled | (abs(mean - result) < _AIM * abs(mean))
        if not anywhere(curve.trace.mask & ~settled):
            break
    return result * (end - start), settled
