"""Rows made from other rows: joined, filtered and sorted, for every element at once.

The rows rest only on what picks and orders them. Each column has a trace of its own, so that a cell which
nothing reads needs nothing, and one that is out of range marks its own row alone.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.compiler.plan import RowEntry, RowSource, Step
from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, both
from designcheck.evaluation.logic import compared
from designcheck.evaluation.rows.row_names import Block, DerivedRows, Shown
from designcheck.evaluation.rows.row_scope import blank, read_rows, whole
from designcheck.evaluation.scope import Code, Diagnostic, Scope, Trace
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.specs.inputs.given import Rows


class _Linked(NamedTuple):
    """`filled` has a truth in place of code where a cell is always or never blank."""

    entry: RowEntry
    when: Code
    cells: list[Code]
    filled: list[Code | bool]
    up_to: Code | None


class _Offered(NamedTuple):
    """A block's rows: which of them are kept, and each column's cells."""

    block: Block
    kept: Mask
    cells: list[Trace]


def derived(source: RowSource, link: Callable[[Tree], Code], words: Sequence[str]) -> Code:
    entries = [
        _Linked(
            entry,
            link(entry.when),
            [link(cell) for cell in entry.cells],
            [one.value if isinstance(one, t.Truth) else link(one) for one in entry.filled],
            link(entry.up_to) if entry.up_to else None,
        )
        for entry in source.table or ()
    ]

    def code(trace: Trace) -> Rows | None:
        columns = [trace.scope.program.steps[name] for name in source.columns]
        offers = [offer for pair in enumerate(entries) if (offer := _offered(trace, columns, *pair))]
        if trace.missing:
            return None
        if not offers:
            return Rows({name: np.empty(0) for name in source.columns})
        join = _Join(trace.scope, [offer.block.length for offer in offers])
        cells = {
            column.name: join.column(column, [offer.cells[index] for offer in offers])
            for index, column in enumerate(columns)
        }
        kept = join([offer.kept for offer in offers])
        order = _order(kept, [_sort_key(trace, cells[name], kept) for name in source.sort_by])
        for cell in cells.values():
            cell.data = np.take_along_axis(cell.data, order, axis=0)
            cell.diagnostics = {
                one: np.take_along_axis(where, order, axis=0) for one, where in cell.diagnostics.items()
            }
        present = np.take_along_axis(kept, order, axis=0)
        data, blocks = {name: cell.data for name, cell in cells.items()}, [offer.block for offer in offers]
        rows = DerivedRows(data, None if present.all() else present, order, blocks, len(entries), words)
        rows.traces = cells
        return rows

    return code


def _opened(trace: Trace, linked: _Linked) -> tuple[Scope, int, Mask, Rows | None] | None:
    """A scope along the entry's rows, their count, which of them are there, and their source."""
    entry, scope = linked.entry, trace.scope
    if linked.up_to:
        count = np.floor(np.round(compared(trace, linked.up_to(trace)), 9))
        excess = Diagnostic("range", trace.name, f"the limit of {limits.NUMBERED_ROWS} rows")
        trace.flag(excess, count > limits.NUMBERED_ROWS)
        length = int(np.max(np.where((count >= 0) & (count <= limits.NUMBERED_ROWS), count, 0)))
        numbers = scope.along(np.arange(1.0, length + 1))
        return scope.below({entry.for_each: numbers}, length), length, numbers <= count, None
    if not entry.for_each:
        return scope.below({}, 1), 1, TRUE, None
    rows = read_rows(trace, entry.for_each, entry.needed)
    if rows is None:
        return None
    part = whole(scope, rows)
    return part, rows.length, part.present, rows


def _offered(trace: Trace, columns: Sequence[Step], number: int, linked: _Linked) -> _Offered | None:
    opened = _opened(trace, linked)
    if opened is None or not opened[1]:
        return None
    scope, length, present, source = opened

    def decided(condition: Code, mask: Mask) -> Mask:
        found = scope.run(condition, trace.name, mask)
        trace.adopt(found)
        return both(mask, found.data)

    if not anywhere(kept := decided(linked.when, present)):
        return None
    cells = []
    for column, value, filled in zip(columns, linked.cells, linked.filled, strict=True):
        where = (kept if filled else FALSE) if isinstance(filled, bool) else decided(filled, kept)
        cell = Trace(column.name, scope, where)
        data = value(cell) if anywhere(where) else FALSE if column.kind == "flag" else NAN
        if where is not kept:
            cell.mask = kept
            cell.flag(blank(column.name), ~where)
        cells.append(cell.finish(data))
    return _Offered(Block(number, length, source, _name(linked.entry, scope, length, source)), kept, cells)


def _name(entry: RowEntry, scope: Scope, length: int, source: Rows | None) -> tuple[str | Shown, ...]:
    def shown(name: str) -> Shown:
        if name not in scope.program.steps:
            return Shown()
        data = scope.get(name).data
        shape = np.broadcast_shapes(np.shape(data), (length,) + (1,) * (scope.rank - 1))
        return Shown(scope.program.steps[name], np.broadcast_to(data, shape))

    parts = tuple(shown(part) if index % 2 else part for index, part in enumerate(entry.name))
    return parts or ((Shown(),) if source else ())


class _Join:
    """Puts the blocks' values end to end."""

    def __init__(self, scope: Scope, lengths: Sequence[int]) -> None:
        self.scope = scope
        ends = np.cumsum(lengths).tolist()
        self.length, self.spans = (
            ends[-1],
            [slice(end - length, end) for end, length in zip(ends, lengths, strict=True)],
        )

    def __call__(self, parts: Sequence[Data]) -> Data:
        rank = self.scope.rank
        shape = np.broadcast_shapes((1,) * rank, *{part.shape[-rank:] for part in parts}) if rank else ()
        joined = np.empty((self.length, *shape), bool if parts[0].dtype == bool else float)
        for span, part in zip(self.spans, parts, strict=True):
            joined[span] = part
        return joined

    def column(self, column: Step, cells: Sequence[Trace]) -> Trace:
        trace = Trace(column.name, self.scope)
        for cell in cells:
            if cell.reads or cell.inner:
                trace.adopt(cell, ())
        for diagnostic in dict.fromkeys(one for cell in cells for one in cell.diagnostics):
            where = self([cell.diagnostics.get(diagnostic, FALSE) for cell in cells])
            own = diagnostic._replace(shown=())
            trace.diagnostics[own] = where | trace.diagnostics.get(own, FALSE)
        return trace.finish(
            self([cell.data for cell in cells]).astype(bool if column.kind == "flag" else float)
        )


def _sort_key(trace: Trace, column: Trace, kept: Mask) -> Data:
    """Values that differ by rounding alone are equal."""
    trace.reads.update(dict.fromkeys(column.reads, TRUE))
    trace.inner = (column.inner or {}) | (trace.inner or {})
    for diagnostic, where in column.diagnostics.items():
        trace.flag(diagnostic, where.any(axis=0))
    trace.flag(Diagnostic("nan", column.name), (kept & np.isnan(column.data)).any(axis=0))
    sizes = np.where(kept & np.isfinite(column.data), abs(column.data), 0).max(axis=0)
    return np.round(column.data / np.where(sizes > 0, sizes, 1), 11)


def _order(kept: Mask, keys: Sequence[Data]) -> Data:
    """The rows in their order, with those that an element lacks after the others."""
    order = np.lexsort(np.broadcast_arrays(*reversed(keys), ~kept), axis=0)[: kept.sum(axis=0).max()]
    first = order[(slice(None), *[slice(1)] * (order.ndim - 1))]
    return first if (order == first).all() else order
