"""Computes rows that are made from other rows by joining, filtering and sorting, for all elements at once.

Each entry of the rule's `table` gives a block of rows. The blocks are joined end to end, and then filtered
and sorted. For example, the stations of a shaft are its shoulders, bearings and loads, sorted by position.

The set of rows depends only on the values that filter and sort it. Each column has its own trace. So a column
that nothing reads needs no inputs, and a cell that is out of range makes only its own row invalid.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.compiler.plan import RowEntry, RowSource, Step
from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, Mask, anywhere, both, is_recorded
from designcheck.evaluation.logic import compared
from designcheck.evaluation.rows.row_names import Block, DerivedRows, NamePart
from designcheck.evaluation.rows.row_scope import blank, read_rows, whole
from designcheck.evaluation.scope import Code, Diagnostic, Scope, Trace
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.specs.inputs.given import Rows


class _LinkedEntry(NamedTuple):
    """One entry of the table, ready to run.

    `filled` tells for each cell where it is not blank. It is a plain bool if that is the same everywhere.
    """

    entry: RowEntry
    when: Code
    cells: list[Code]
    filled: list[Code | bool]
    up_to: Code | None


class _EvaluatedBlock(NamedTuple):
    """The rows of one entry. `kept` selects those that pass its filter; `cells` has a trace per column."""

    block: Block
    kept: Mask
    cells: list[Trace]


def derived(source: RowSource, link: Callable[[Tree], Code], words: Sequence[str]) -> Code:
    """Return the function that computes a derived set of rows."""
    entries = [
        _LinkedEntry(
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
        evaluated = [part for pair in enumerate(entries) if (part := _evaluate_entry(trace, columns, *pair))]
        if trace.missing:
            return None
        if not evaluated:
            return Rows({name: np.empty(0) for name in source.columns})
        join = _Join(trace.scope, [part.block.length for part in evaluated])
        cells = {
            column.name: join.column(column, [part.cells[index] for part in evaluated])
            for index, column in enumerate(columns)
        }
        kept = join([part.kept for part in evaluated])
        order = _order(kept, [_sort_key(trace, cells[name], kept) for name in source.sort_by])
        for cell in cells.values():
            cell.data = np.take_along_axis(cell.data, order, axis=0)
            cell.diagnostics = {
                one: np.take_along_axis(where, order, axis=0) for one, where in cell.diagnostics.items()
            }
        present = np.take_along_axis(kept, order, axis=0)
        data, blocks = {name: cell.data for name, cell in cells.items()}, [part.block for part in evaluated]
        rows = DerivedRows(data, None if present.all() else present, order, blocks, len(entries), words)
        rows.traces = cells
        return rows

    return code


def _open_entry(trace: Trace, linked: _LinkedEntry) -> tuple[Scope, int, Mask, Rows | None] | None:
    """Open a scope over the rows of an entry. Return None if its source rows are missing.

    Otherwise return the scope, the number of rows, the mask of those that are present, and the source rows.
    """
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


def _evaluate_entry(
    trace: Trace, columns: Sequence[Step], number: int, linked: _LinkedEntry
) -> _EvaluatedBlock | None:
    """Evaluate the filter and the cells of one entry. Return None if no element keeps any of its rows."""
    opened = _open_entry(trace, linked)
    if opened is None or not opened[1]:
        return None
    scope, length, present, source = opened

    def evaluate_condition(condition: Code, mask: Mask) -> Mask:
        found = scope.run(condition, trace.name, mask)
        trace.adopt(found)
        return both(mask, found.data)

    if not anywhere(kept := evaluate_condition(linked.when, present)):
        return None
    cells = []
    for column, value, filled in zip(columns, linked.cells, linked.filled, strict=True):
        where = (kept if filled else FALSE) if isinstance(filled, bool) else evaluate_condition(filled, kept)
        cell = Trace(column.name, scope, where)
        data = value(cell) if anywhere(where) else FALSE if column.kind == "flag" else NAN
        if where is not kept:
            cell.mask = kept
            cell.flag(blank(column.name), ~where)
        cells.append(cell.finish(data))
    return _EvaluatedBlock(
        Block(number, length, source, _name_parts(linked.entry, scope, length, source)), kept, cells
    )


def _name_parts(
    entry: RowEntry, scope: Scope, length: int, source: Rows | None
) -> tuple[str | NamePart, ...]:
    """Return the text and the values that make up the names of an entry's rows."""

    def value_part(name: str) -> NamePart:
        if name not in scope.program.steps:
            return NamePart()
        data = scope.get(name).data
        shape = np.broadcast_shapes(np.shape(data), (length,) + (1,) * (scope.rank - 1))
        return NamePart(scope.program.steps[name], np.broadcast_to(data, shape))

    parts = tuple(value_part(part) if index % 2 else part for index, part in enumerate(entry.name))
    return parts or ((NamePart(),) if source else ())


class _Join:
    """Joins the values that the entries of a `table` give, end to end along axis 0.

    An entry's value that is the same in all its rows is repeated for each of them.
    """

    def __init__(self, scope: Scope, lengths: Sequence[int]) -> None:
        self.scope, self.lengths = scope, lengths
        ends = np.cumsum(lengths).tolist()
        self.length, self.spans = (
            ends[-1],
            [slice(end - length, end) for end, length in zip(ends, lengths, strict=True)],
        )

    def __call__(self, parts: Sequence[Data]) -> Data:
        rank = self.scope.rank
        shape = np.broadcast_shapes((1,) * rank, *{part.shape[-rank:] for part in parts}) if rank else ()
        dtype = bool if parts[0].dtype == bool else float
        if any(map(is_recorded, parts)):  # it cannot be written into a real array
            spread = (np.broadcast_to(part, (n, *shape)) for n, part in zip(self.lengths, parts, strict=True))
            return np.concatenate(list(spread)).astype(dtype)
        joined = np.empty((self.length, *shape), dtype)
        for span, part in zip(self.spans, parts, strict=True):
            joined[span] = part
        return joined

    def column(self, column: Step, cells: Sequence[Trace]) -> Trace:
        """Join the blocks' traces of one column into one trace, with its diagnostics by row."""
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
    """Return a column's values for sorting, and make the set of rows depend on that column.

    The values are rounded, so that a rounding error cannot change the order of rows that are equal.
    """
    trace.reads.update(dict.fromkeys(column.reads, TRUE))
    trace.share_inner(column)
    for diagnostic, where in column.diagnostics.items():
        trace.flag(diagnostic, where.any(axis=0))
    trace.flag(Diagnostic("nan", column.name), (kept & np.isnan(column.data)).any(axis=0))
    sizes = np.where(kept & np.isfinite(column.data), abs(column.data), 0).max(axis=0)
    return np.round(column.data / np.where(sizes > 0, sizes, 1), 11)


def _order(kept: Mask, keys: Sequence[Data]) -> Data:
    """Return the row indices in sorted order. The rows that an element does not keep come last."""
    order: Data = np.lexsort(np.broadcast_arrays(*reversed(keys), ~kept), axis=0)[: kept.sum(axis=0).max()]
    if is_recorded(order):
        return order
    first = order[(slice(None), *[slice(1)] * (order.ndim - 1))]
    return first if (order == first).all() else order
