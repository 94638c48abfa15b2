"""Integrals, for every element at once.

Tanh-sinh quadrature needs few points for a smooth formula, even with a singular end. A step or a kink spoils
that, and then the same transformed range is cut into panels, of which the rough ones are cut again.
"""

from collections.abc import Callable

import numpy as np

from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, choose
from designcheck.evaluation.solvers.sampled_function import Curve
from designcheck.evaluation.solvers.smooth import clenshaw_curtis

_AIM, _ENOUGH = 1e-7, 2e-4
_REACH = 3.1
_LEVELS = range(5, 9)
_PANELS, _CUTS, _ROUNDS, _PANEL_AIM = 1024, 4, 16, 1e-9

# The transformed integrand at nodes from -_REACH to _REACH.
_Integrand = Callable[[Data], Data]


def integral(curve: Curve, low: Data, high: Data) -> Data:
    """Over the logarithm of the variable where both ends are positive."""
    logarithmic = (low > 0) & (high > 0)
    logarithmic = logarithmic if anywhere(~logarithmic) else TRUE
    start, end = choose(logarithmic, np.log(low), low), choose(logarithmic, np.log(high), high)
    quick, settled = clenshaw_curtis(curve, start, end, logarithmic) if curve.smooth else (NAN, FALSE)
    if curve.smooth and not anywhere(curve.trace.mask & ~settled):
        return quick
    return choose(settled, quick, _tanh_sinh(curve, start, end, logarithmic, ~settled))


def _tanh_sinh(curve: Curve, start: Data, end: Data, logarithmic: Mask, wanted: Mask) -> Data:
    def integrand(nodes: Data) -> Data:
        curve.make_room(len(nodes))
        bent = curve.along(np.pi / 2 * np.sinh(nodes))
        points = start + (end - start) / (1 + np.exp(-2 * bent))
        weights = (end - start) * np.pi / 4 * curve.along(np.cosh(nodes)) / np.cosh(bent) ** 2
        points = choose(logarithmic, np.exp(points), points)
        terms = curve(points, None, "swept") * choose(logarithmic, points * weights, weights)
        return choose(start == end, 0 * weights, terms)

    curve.watching = True
    first = integrand(np.linspace(-_REACH, _REACH, 2 ** _LEVELS[0] + 1))
    curve.watching = False
    ends = abs(first[0]) + abs(first[-1])
    wanted = wanted & curve.trace.mask
    result, size, settled = (NAN, NAN, FALSE) if curve.branches else _halving(integrand, first, wanted)
    error = np.float64(0)
    if anywhere(wanted & ~settled):
        result, size, error = _by_panels(integrand, curve.along)
    diverges = ends * 2 * _REACH / 2 ** _LEVELS[0] > _ENOUGH * size
    failed = diverges | ~(error <= _ENOUGH * size)
    curve.unsolved(failed & wanted, "its integral does not converge")
    return choose(failed, NAN, result)


def _halving(integrand: _Integrand, first: Data, wanted: Mask) -> tuple[Data, Data, Mask]:
    """The integral, that of the magnitude, and where halving the step no longer changes them."""
    total, size = first.sum(axis=0), abs(first).sum(axis=0)
    for level in _LEVELS:
        more = integrand(np.linspace(-_REACH, _REACH, 2 ** (level + 1) + 1)[1::2])
        change = abs(more.sum(axis=0) - total)
        total, size = total + more.sum(axis=0), size + abs(more).sum(axis=0)
        settled = ~(change > _AIM * size)
        if level > _LEVELS[1] and not anywhere(wanted & ~settled):
            break
    return total * _REACH / 2**level, size * _REACH / 2**level, settled


def _boole(values: Data, width: float) -> tuple[Data, Data]:
    """Each panel's integral and error. A panel has five nodes along axis 1, and shares its ends."""
    a, b, c, d, e = values[:, 0:-1:4], values[:, 1::4], values[:, 2::4], values[:, 3::4], values[:, 4::4]
    parts = (7 * (a + e) + 32 * (b + d) + 12 * c) * width / 90
    # The third difference too, since two steps in one panel can cancel in the fourth.
    fourth, third = abs(a + e - 4 * (b + d) + 6 * c), abs(a - e + 2 * (d - b))
    errors = np.maximum(fourth, third) * width / 12
    return parts.reshape(-1, *parts.shape[2:]), errors.reshape(-1, *errors.shape[2:])


def _by_panels(integrand: _Integrand, along: Callable[[Data], Data]) -> tuple[Data, Data, Data]:
    """The integral, that of the magnitude, and the error. Each element has panels of its own."""
    nodes = np.linspace(-_REACH, _REACH, 4 * _PANELS + 1)
    width = 2 * _REACH / _PANELS
    parts, errors = _boole(integrand(nodes)[None], width)
    lefts = np.broadcast_to(along(nodes[:-1:4]), parts.shape)
    size, total, error = abs(parts).sum(axis=0), 0.0, 0.0
    for _ in range(_ROUNDS):
        count = min(int((errors > _PANEL_AIM * size).sum(axis=0).max()), _PANELS)
        if not count:
            break
        order = np.argpartition(-errors, count - 1, axis=0)
        total += np.take_along_axis(parts, order[count:], axis=0).sum(axis=0)
        error += np.take_along_axis(errors, order[count:], axis=0).sum(axis=0)
        nodes = np.take_along_axis(lefts, order[:count], axis=0)[:, None]
        nodes = nodes + along(np.linspace(0, width, 4 * _CUTS + 1))
        values = integrand(nodes.reshape(-1, *nodes.shape[2:])).reshape(nodes.shape)
        width /= _CUTS
        parts, errors = _boole(values, width)
        lefts = nodes[:, :-1:4].reshape(parts.shape)
    return total + parts.sum(axis=0), size, error + errors.sum(axis=0)
