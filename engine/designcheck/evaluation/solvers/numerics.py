"""Roots, integrals and maxima of a formula as one name varies, for every element at once."""

from collections.abc import Callable

import numpy as np

from designcheck.evaluation.arrays import NAN, Data, Mask, anywhere, choose
from designcheck.evaluation.scope import Code, Trace
from designcheck.evaluation.solvers.quadrature import integral
from designcheck.evaluation.solvers.sampled_function import Curve
from designcheck.evaluation.solvers.smooth import root_by_secants

# Even steps, and steps that grow from the low end, so that a range of many decades is searched throughout.
_ROOT_SCAN = np.sort(np.concatenate((np.linspace(0, 1, 97), np.geomspace(1e-12, 1e-2, 81))))
_OPEN_SCAN = np.concatenate(([0], np.geomspace(1e-6, 1e12, 289)))
_PEAK_SCAN = np.sort(np.concatenate((np.linspace(0, 1, 361), np.geomspace(1e-9, 1e-2, 29))))
_RIVAL_CRESTS = 2


def _pick(points: Data, like: Data, index: Data) -> Data:
    return np.take_along_axis(np.broadcast_to(points, like.shape), np.asarray(index)[None], axis=0)[0]


def _crossing(points: Data, values: Data, sign: Data) -> tuple[Data, Data, Mask]:
    """The first stretch over which the values leave `sign`, and whether there is one."""
    left = (np.sign(values) != sign) | (values == 0)
    index = left.argmax(axis=0)
    return _pick(points, values, np.maximum(index - 1, 0)), _pick(points, values, index), left.any(axis=0)


def _root_by_scan(curve: Curve, low: Data, high: Data) -> tuple[Data, Mask, Data]:
    """The least root, where there is one, and the size of the values around it."""
    endless = np.isinf(high)
    curve.make_room(len(_ROOT_SCAN))
    points = low + (high - low) * curve.along(_ROOT_SCAN)
    if anywhere(endless):
        even = np.interp(np.linspace(0, 1, len(_OPEN_SCAN)), np.linspace(0, 1, len(_ROOT_SCAN)), _ROOT_SCAN)
        growing = choose(low == 0, 1e-3, abs(low)) * curve.along(_OPEN_SCAN)
        points = low + choose(endless, growing, (high - low) * curve.along(even))
    values = curve(points, ("missing",))
    sign = np.sign(values[0])
    left, right, found = _crossing(points, values, sign)
    found = found & (low <= high)
    before = abs(curve(np.stack([left, right]))).max(axis=0)
    cuts = curve.sections()
    for _ in range(int(52 / np.log2(len(cuts) - 1))):
        if not anywhere(found & (right - left > 1e-13 * abs(right))):
            break
        points = np.where(cuts == 1, right, left + (right - left) * cuts)
        left, right, _ = _crossing(points, curve(points), sign)
    return right, found, before


def _root(curve: Curve, low: Data, high: Data, fallback: Code | None) -> Data:
    right, found, before = (root_by_secants if curve.smooth else _root_by_scan)(curve, low, high)
    trace, outer, found = curve.trace, curve.trace.mask, found & (low <= high)
    trace.mask = outer & found
    after = curve(curve.along(np.asarray(right)[None]), None, "solved")[0]
    # A pole also changes sign, but the values grow as the bracket closes on it.
    failed = found & ~(np.isfinite(after) & (abs(after) <= 2 * before))
    trace.mask = outer
    failed = failed | np.isnan(low) | np.isnan(high)
    curve.unsolved(failed, "its formula is not a number on the way to a root")
    other = NAN
    if fallback is None:
        curve.unsolved(~found & ~failed, "there is no root in its range")
    elif anywhere(outer & ~found):
        trace.mask = outer & ~found
        # Or an answer out of range would go unmarked.
        curve(curve.along(np.asarray(low)[None]), ("range",), "swept")
        other = fallback(trace)
        trace.mask = outer
    return choose(failed, NAN, choose(found, right, other))


def _peak(curve: Curve, low: Data, high: Data) -> tuple[Data, Data]:
    """Where the greatest value is, and that value."""
    curve.make_room(len(_PEAK_SCAN))
    points = low + (high - low) * curve.along(_PEAK_SCAN)
    values = curve(points, None, "swept")
    unsound = np.isnan(values).any(axis=0) | ~(low <= high)
    crests = values.copy()
    crests[1:][values[1:] <= values[:-1]] = crests[:-1][values[:-1] < values[1:]] = -np.inf
    best, top = _refined(curve, points, values, crests.argmax(axis=0))
    # A crest that the scan finds a little lower may be the higher one between its points.
    for _ in range(_RIVAL_CRESTS):
        np.put_along_axis(crests, np.asarray(crests.argmax(axis=0))[None], -np.inf, axis=0)
        if not anywhere(crests.max(axis=0) > top - 1e-3 * abs(top)):
            break
        place, height = _refined(curve, points, values, crests.argmax(axis=0))
        best, top = choose(height > top + 1e-12 * abs(top), place, best), np.maximum(top, height)
    curve.unsolved(unsound, "its formula is not a number over the whole of its range")
    return choose(unsound, NAN, best), choose(unsound, NAN, top)


def _refined(curve: Curve, points: Data, values: Data, index: Data) -> tuple[Data, Data]:
    """The place and height of the crest next to one point of a scan."""
    best, top, cuts = _pick(points, values, index), _pick(values, values, index), curve.sections()
    for _ in range(int(24 / np.log2((len(cuts) - 1) / 2))):
        left, right = (_pick(points, values, np.clip(index + step, 0, len(values) - 1)) for step in (-1, 1))
        points = left + (right - left) * cuts
        values = curve(points)
        index, height = values.argmax(axis=0), values.max(axis=0)
        best, top = choose(height > top, _pick(points, values, index), best), np.maximum(top, height)
    return best, top


def numeric(function: str, body: Code, variable: str, low: Code, high: Code, fallback: Code | None) -> Code:
    solvers: dict[str, Callable[[Curve, Data, Data], Data]] = {
        "root": lambda curve, start, end: _root(curve, start, end, fallback),
        "integral": integral,
        "argmax": lambda *problem: _peak(*problem)[0],
        "maximum": lambda *problem: _peak(*problem)[1],
    }

    def code(trace: Trace) -> Data:
        curve, missing = Curve(trace, body, variable), trace.missing
        start, end = low(trace), high(trace)
        if trace.missing != missing:
            curve(curve.along(np.asarray(start)[None]), ("missing",))
            return NAN
        return solvers[function](curve, start, end)

    return code
