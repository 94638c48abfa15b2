"""Integrates a formula in one variable, for all elements at once.

The main method is tanh-sinh quadrature. It needs few points for a smooth formula, even one that is singular
at an end. It converges badly across a jump or a kink. In that case the same transformed range is divided into
panels, and the panels with the largest errors are divided again.
"""

from collections.abc import Callable

import numpy as np

from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, choose
from designcheck.evaluation.solvers.sampled_function import SampledFunction
from designcheck.evaluation.solvers.smooth import clenshaw_curtis

# The relative error that the method aims for, and the greatest that it accepts.
_TARGET_ERROR, _MAX_ERROR = 1e-7, 2e-4
# The transformed variable runs from -_HALF_WIDTH to _HALF_WIDTH. Beyond that, the weights are negligible.
_HALF_WIDTH = 3.1
# At level n, the range has 2**n steps.
_LEVELS = range(5, 9)
_PANELS, _CUTS, _ROUNDS, _PANEL_TARGET_ERROR = 1024, 4, 16, 1e-9

# Returns the transformed integrand at the given values of the transformed variable.
_Integrand = Callable[[Data], Data]


def integral(formula: SampledFunction, low: Data, high: Data) -> Data:
    """Return the integral from `low` to `high`.

    Where both ends are positive, the variable is replaced by its logarithm, which suits a range of many
    decades. A formula that is declared `smooth` tries the faster Clenshaw-Curtis rule first.
    """
    logarithmic = (low > 0) & (high > 0)
    logarithmic = logarithmic if anywhere(~logarithmic) else TRUE
    start, end = choose(logarithmic, np.log(low), low), choose(logarithmic, np.log(high), high)
    quick, converged = clenshaw_curtis(formula, start, end, logarithmic) if formula.smooth else (NAN, FALSE)
    if formula.smooth and not anywhere(formula.trace.mask & ~converged):
        return quick
    return choose(converged, quick, _tanh_sinh(formula, start, end, logarithmic, ~converged))


def _tanh_sinh(formula: SampledFunction, start: Data, end: Data, logarithmic: Mask, wanted: Mask) -> Data:
    """Return the integral by tanh-sinh quadrature. Flag the `wanted` elements where it does not converge."""

    def integrand(nodes: Data) -> Data:
        formula.announce_growth(len(nodes))
        bent = formula.along(np.pi / 2 * np.sinh(nodes))
        points = start + (end - start) / (1 + np.exp(-2 * bent))
        weights = (end - start) * np.pi / 4 * formula.along(np.cosh(nodes)) / np.cosh(bent) ** 2
        points = choose(logarithmic, np.exp(points), points)
        terms = formula(points, None, "swept") * choose(logarithmic, points * weights, weights)
        return choose(start == end, 0 * weights, terms)

    formula.watch_branches = True
    first = integrand(np.linspace(-_HALF_WIDTH, _HALF_WIDTH, 2 ** _LEVELS[0] + 1))
    formula.watch_branches = False
    ends = abs(first[0]) + abs(first[-1])
    wanted = wanted & formula.trace.mask
    result, size, converged = (
        (NAN, NAN, FALSE) if formula.has_branches else _by_halving(integrand, first, wanted)
    )
    error = np.float64(0)
    if anywhere(wanted & ~converged):
        result, size, error = _by_panels(integrand, formula.along)
    diverges = ends * 2 * _HALF_WIDTH / 2 ** _LEVELS[0] > _MAX_ERROR * size
    failed = diverges | ~(error <= _MAX_ERROR * size)
    formula.unsolved(failed & wanted, "its integral does not converge")
    return choose(failed, NAN, result)


def _by_halving(integrand: _Integrand, first: Data, wanted: Mask) -> tuple[Data, Data, Mask]:
    """Apply the trapezoidal rule, and halve its step until the result converges.

    Return the integral, the integral of the absolute value, and the mask of the elements that converged.
    """
    total, size = first.sum(axis=0), abs(first).sum(axis=0)
    for level in _LEVELS:
        more = integrand(np.linspace(-_HALF_WIDTH, _HALF_WIDTH, 2 ** (level + 1) + 1)[1::2])
        change = abs(more.sum(axis=0) - total)
        total, size = total + more.sum(axis=0), size + abs(more).sum(axis=0)
        converged = ~(change > _TARGET_ERROR * size)
        if level > _LEVELS[1] and not anywhere(wanted & ~converged):
            break
    return total * _HALF_WIDTH / 2**level, size * _HALF_WIDTH / 2**level, converged


def _boole(values: Data, width: float) -> tuple[Data, Data]:
    """Return the integral over each panel by Boole's rule, and an estimate of its error.

    The nodes lie along axis 1. Each panel has five, and shares its end nodes with its neighbours.
    """
    a, b, c, d, e = values[:, 0:-1:4], values[:, 1::4], values[:, 2::4], values[:, 3::4], values[:, 4::4]
    parts = (7 * (a + e) + 32 * (b + d) + 12 * c) * width / 90
    # Two jumps in one panel can cancel in the fourth difference, so the third difference is used too.
    fourth, third = abs(a + e - 4 * (b + d) + 6 * c), abs(a - e + 2 * (d - b))
    errors = np.maximum(fourth, third) * width / 12
    return parts.reshape(-1, *parts.shape[2:]), errors.reshape(-1, *errors.shape[2:])


def _by_panels(integrand: _Integrand, along: Callable[[Data], Data]) -> tuple[Data, Data, Data]:
    """Integrate adaptively, with separate panels for each element.

    Return the integral, the integral of the absolute value, and an estimate of the error.
    """
    nodes = np.linspace(-_HALF_WIDTH, _HALF_WIDTH, 4 * _PANELS + 1)
    width = 2 * _HALF_WIDTH / _PANELS
    parts, errors = _boole(integrand(nodes)[None], width)
    lefts = np.broadcast_to(along(nodes[:-1:4]), parts.shape)
    size, total, error = abs(parts).sum(axis=0), 0.0, 0.0
    for _ in range(_ROUNDS):
        count = min(int((errors > _PANEL_TARGET_ERROR * size).sum(axis=0).max()), _PANELS)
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
