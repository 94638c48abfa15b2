"""Evaluates the functions that give each row a value from the other rows, such as `running_sum`."""

from collections.abc import Callable, Sequence

import numpy as np

from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, both, choose
from designcheck.evaluation.rows.linear_system import solve
from designcheck.evaluation.rows.row_scope import RowScope, nearest_row_scope, whole
from designcheck.evaluation.scope import Code, Trace


def window(function: str, name: str, terms: Sequence[Code]) -> Code:
    """Return the function for `running_sum`, `previous`, `next`, `row_number` or `solve` over rows."""

    def code(trace: Trace) -> Data:
        own = nearest_row_scope(trace.scope, name)
        if own is None:
            trace.read(trace.scope.get(name))  # The rows are missing. Reading them passes that on.
            return NAN
        if own is trace.scope and own.is_whole:
            return _evaluate_over_all_rows(trace, own, function, terms)
        return _pick_from_all_rows(trace, own, code)

    return code


def _pick_from_all_rows(trace: Trace, own: RowScope, code: Code) -> Data:
    """Evaluate a window function in a new scope over all the rows, and pick the rows of `own`.

    This is needed when the current scope has only some of the rows, or is a child of the rows' scope.
    """
    scope = whole(trace.scope, own.rows)
    found, rows = scope.run(code, trace.name), own.pick(np.arange(own.rows.length))

    def taken(data: Data) -> Data:
        index = np.reshape(rows, (1,) * (scope.rank - np.ndim(rows)) + np.shape(rows))
        return np.take_along_axis(scope.spread(data), index, axis=0)[0]

    _inherit_diagnostics(trace, found, taken)
    trace.adopt(found, ())
    return taken(found.data)


def _inherit_diagnostics(trace: Trace, other: Trace, moved: Callable[[Mask], Mask]) -> None:
    """Copy the diagnostics of `other` to the trace, with each mask converted by `moved`.

    For `previous`, for example, a diagnostic in one row must move to the next row, which reads that value.
    """
    for diagnostic, where in other.diagnostics.items():
        trace.flag(diagnostic._replace(shown=()), moved(where))


def _evaluate_over_all_rows(trace: Trace, scope: RowScope, function: str, terms: Sequence[Code]) -> Data:
    """Evaluate a window function in a scope that has all the rows along axis 0."""
    if function == "solve":
        return solve(trace, scope, *terms)
    present = scope.spread(scope.present)
    if function == "row_number":
        return np.cumsum(present, axis=0, dtype=float)
    term = scope.run(terms[0], trace.name, scope.present)
    for read in term.reads:
        trace.reads[read] = TRUE
    trace.share_inner(term)
    if function == "running_sum":
        _inherit_diagnostics(trace, term, lambda where: np.logical_or.accumulate(scope.spread(where), axis=0))
        return np.cumsum(scope.spread(choose(scope.present, term.data, 0.0)), axis=0)
    rows = _previous(present) if function == "previous" else len(present) - 1 - _previous(present[::-1])[::-1]
    inside = (rows >= 0) & (rows < len(present))

    def neighbours(data: Data) -> Data:
        return np.take_along_axis(scope.spread(data), np.where(inside, rows, 0), axis=0)

    _inherit_diagnostics(trace, term, lambda where: inside & neighbours(where))
    outer, trace.mask = trace.mask, both(trace.mask, ~inside)
    beyond = terms[1](trace) if anywhere(trace.mask) else FALSE
    trace.mask = outer
    return np.where(inside, neighbours(term.data), beyond)


def _previous(present: Mask) -> Data:
    """Return for each row the index of the nearest earlier row that is present, or -1 if there is none."""
    numbers = np.arange(len(present)).reshape(-1, *(1,) * (present.ndim - 1))
    latest = np.maximum.accumulate(np.where(present, numbers, -1), axis=0)
    return np.concatenate([np.full_like(latest[:1], -1), latest[:-1]])


def this_row(rows: str, name: str) -> Code:
    """Return the function for `this`, which reads a name in the outer row from inside an aggregate."""

    def code(trace: Trace) -> Data:
        own = nearest_row_scope(trace.scope, rows)
        return trace.read((own.parent if own else trace.scope).get(name))

    return code
