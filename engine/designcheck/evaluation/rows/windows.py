"""Values that rest on the order of the rows: running sums, neighbours and row numbers."""

from collections.abc import Callable, Sequence

import numpy as np

from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, both, choose
from designcheck.evaluation.rows.row_scope import RowScope, open_scope, whole
from designcheck.evaluation.scope import Code, Trace


def window(function: str, name: str, terms: Sequence[Code]) -> Code:
    def code(trace: Trace) -> Data:
        own = open_scope(trace.scope, name)
        if own is None:
            trace.read(trace.scope.get(name))  # they are missing
            return NAN
        if own is trace.scope and own.is_whole:
            return _over_all(trace, own, function, terms)
        return _in_own_row(trace, own, code)

    return code


def _in_own_row(trace: Trace, own: RowScope, code: Code) -> Data:
    """Open all the rows again, and take from them the row that each element is in."""
    scope = whole(trace.scope, own.rows)
    found, rows = scope.run(code, trace.name), own.pick(np.arange(own.rows.length))

    def taken(data: Data) -> Data:
        index = np.reshape(rows, (1,) * (scope.rank - np.ndim(rows)) + np.shape(rows))
        return np.take_along_axis(scope.spread(data), index, axis=0)[0]

    _inherit(trace, found, taken)
    trace.adopt(found, ())
    return taken(found.data)


def _inherit(trace: Trace, other: Trace, moved: Callable[[Mask], Mask]) -> None:
    for diagnostic, where in other.diagnostics.items():
        trace.flag(diagnostic._replace(shown=()), moved(where))


def _over_all(trace: Trace, scope: RowScope, function: str, terms: Sequence[Code]) -> Data:
    present = scope.spread(scope.present)
    if function == "row_number":
        return np.cumsum(present, axis=0, dtype=float)
    term = scope.run(terms[0], trace.name, scope.present)
    for read in term.reads:
        trace.reads[read] = TRUE
    if term.inner:
        trace.inner = term.inner | (trace.inner or {})
    if function == "running_sum":
        _inherit(trace, term, lambda where: np.logical_or.accumulate(scope.spread(where), axis=0))
        return np.cumsum(scope.spread(choose(scope.present, term.data, 0.0)), axis=0)
    rows = _previous(present) if function == "previous" else len(present) - 1 - _previous(present[::-1])[::-1]
    inside = (rows >= 0) & (rows < len(present))

    def neighbours(data: Data) -> Data:
        return np.take_along_axis(scope.spread(data), np.where(inside, rows, 0), axis=0)

    _inherit(trace, term, lambda where: inside & neighbours(where))
    outer, trace.mask = trace.mask, both(trace.mask, ~inside)
    beyond = terms[1](trace) if anywhere(trace.mask) else FALSE
    trace.mask = outer
    return np.where(inside, neighbours(term.data), beyond)


def _previous(present: Mask) -> Data:
    """The last row before each that is there, or -1."""
    numbers = np.arange(len(present)).reshape(-1, *(1,) * (present.ndim - 1))
    latest = np.maximum.accumulate(np.where(present, numbers, -1), axis=0)
    return np.concatenate([np.full_like(latest[:1], -1), latest[:-1]])


def this_row(rows: str, name: str) -> Code:
    def code(trace: Trace) -> Data:
        own = open_scope(trace.scope, rows)
        return trace.read((own.parent if own else trace.scope).get(name))

    return code
