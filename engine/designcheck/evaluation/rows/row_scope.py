"""A scope in which a set of rows is open: all of it, a piece of it, or one row.

A value for each row is computed once, as high up as it can be, and lent to the scopes below.
"""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import FALSE, TRUE, Data, Mask
from designcheck.evaluation.scope import Diagnostic, Scope, Trace
from designcheck.specs.inputs.given import Rows

# Long rows are reduced in pieces of about this many elements, which bounds memory and suits the CPU cache.
_PIECE = 2**17
_ALL = slice(None)


def blank(column: str) -> Diagnostic:
    return Diagnostic("missing", column, "a blank cell")


class ComputedRows(Rows):
    """Rows whose cells were computed. A column's trace holds what it read, and its diagnostics by row."""

    traces: Mapping[str, Trace]


class _Kept(NamedTuple):
    """What a scope over all the rows has computed. It holds no scope, so that it makes no cycle."""

    traces: dict[str, Trace]
    kept: dict[str, Any]
    lent: dict[str, Trace]


class RowScope(Scope):
    """`part` picks its rows: a slice or an array of them along a new axis, or a single one with no axis."""

    __slots__ = ("borrows", "lent", "part", "present", "rows")
    parent: Scope
    rows: Rows
    part: Any
    present: Mask
    borrows: bool
    lent: dict[str, Trace]

    @property
    def is_whole(self) -> bool:
        return self.part is _ALL

    @property
    def is_single(self) -> bool:
        return isinstance(self.part, int)

    @property
    def start(self) -> int:
        """The first row of a slice."""
        return self.part.start or 0

    @property
    def shape(self) -> tuple[int, ...]:
        """That of a value which differs only from row to row."""
        length = len(range(self.rows.length)[self.part] if isinstance(self.part, slice) else self.part)
        return (length,) + (1,) * self.parent.rank

    def spread(self, data: Data) -> Data:
        """The data with a place for every row, also if it is the same in all."""
        return np.broadcast_to(data, np.broadcast_shapes(np.shape(data), self.shape, np.shape(self.present)))

    def pick(self, cells: Data) -> Data:
        """This scope's part of an array whose first axis runs along all the rows."""
        return cells[self.part] if self.is_single else self.parent.along(cells[self.part])

    def _open(self, column: Step) -> None:
        trace, data = Trace(column.name, self), self.pick(self.rows.columns[column.name])
        if isinstance(self.rows, ComputedRows):
            self._take_story(trace, self.rows.traces[column.name], 1)
        elif column.may_be_blank:
            trace.flag(blank(column.name), data != data)
            data = data == 1 if column.kind == "flag" else data
        for row, cell in self.rows.cells.get(column.name, {}).items():
            trace.reads[self.parent.get(cell)] = self.pick(np.arange(self.rows.length) == row)
        self.traces[column.name] = trace.finish(data)

    def _take_story(self, trace: Trace, other: Trace, rank: int) -> None:
        trace.reads, trace.inner = other.reads, other.inner
        for diagnostic, where in other.diagnostics.items():
            trace.flag(diagnostic, self._borrowed(where, rank))

    def _borrowed(self, data: Data, rank: int) -> Data:
        """With fewer axes than `rank`, it does not differ from row to row."""
        if np.ndim(data) < rank:
            return data
        return self.pick(np.broadcast_to(data, (self.rows.length, *data.shape[1:])))

    def _compute(self, step: Step) -> Trace:
        base = self._lender(step)
        if base is None:
            return super()._compute(step)
        lender = whole(base, self.rows)
        own = lender.get(step.name)
        if step.name not in lender.lent:
            story = Trace(step.name, base)
            story.adopt(own, ())
            story.diagnostics = own.diagnostics
            lender.lent[step.name] = story.finish(own.data)
        trace = Trace(step.name, self)
        self._take_story(trace, lender.lent[step.name], lender.rank)
        return trace.finish(self._borrowed(own.data, lender.rank))

    def _lender(self, step: Step) -> Scope | None:
        """The highest scope in which the step has the values that it has here."""
        if not self.borrows or step.rows:
            return None
        scope, depth = self.parent, self.parent.get(self.rows.name).depth
        while (
            scope.parent and scope.depth > depth and not step.links.rests_on & scope.changed & ~self.changed
        ):
            scope = scope.parent
        return scope if (scope is not self.parent or not self.is_whole) and _fits(scope, self.rows) else None


def _fits(scope: Scope, rows: Rows) -> bool:
    return rows.length * scope.size <= _PIECE or rows.name in scope.program.whole_rows


def _opened(parent: Scope, rows: Rows, part: Any, values: Mapping[str, Data], kept: _Kept | None) -> RowScope:
    length = None if isinstance(part, int) else len(range(rows.length)[part] if type(part) is slice else part)
    scope = RowScope.under(parent, values, length)
    scope.rows, scope.part, scope.borrows, scope.lent = rows, part, not values, {}
    scope.present = TRUE if rows.present is None else scope.pick(rows.present)
    if kept:
        scope.traces, scope.kept, scope.lent = kept
    for name in rows.columns:
        column = parent.program.steps[name]
        scope.changed |= column.links.bit
        if not kept:
            scope._open(column)
    scope.fixed |= scope.changed
    return scope


def whole(parent: Scope, rows: Rows) -> RowScope:
    """All the rows. What is computed in this scope is kept for the next that asks."""
    kept = parent.kept.get(rows.name)
    parent.make_room(rows.length * parent.size / _PIECE)
    scope = _opened(parent, rows, _ALL, {}, kept)
    if not kept:
        parent.kept[rows.name] = _Kept(scope.traces, scope.kept, scope.lent)
    return scope


def piece(parent: Scope, rows: Rows, part: slice | Data) -> RowScope:
    return _opened(parent, rows, part, {}, None)


def pieces(parent: Scope, rows: Rows) -> Iterator[RowScope]:
    parent.make_room(rows.length * parent.size / _PIECE)
    if rows.length and _fits(parent, rows):
        yield whole(parent, rows)
    else:
        length = max(1, _PIECE // parent.size)
        yield from (
            piece(parent, rows, slice(start, start + length)) for start in range(0, rows.length, length)
        )


def one_row(
    parent: Scope, rows: Rows, row: int, values: Mapping[str, Data] | None = None, borrows: bool = True
) -> RowScope:
    """Unless it `borrows`, each value is computed for this row alone, and has the story of this row alone."""
    scope = _opened(parent, rows, int(row), values or {}, None)
    scope.borrows &= borrows
    return scope


def open_scope(scope: Scope | None, rows: str) -> RowScope | None:
    """The nearest scope, this one or above, that has the rows open."""
    while scope and not (isinstance(scope, RowScope) and scope.rows.name == rows):
        scope = scope.parent
    return scope if isinstance(scope, RowScope) else None


def is_filled(scope: Scope, column: str) -> Mask:
    """Whether a cell is given. Asking is not reading it."""
    return ~scope.get(column).diagnostics.get(blank(column), FALSE)


def read_rows(trace: Trace, name: str, needed: bool = True) -> Rows | None:
    """The rows, unless they are missing. That is an error only if they are `needed`."""
    own = trace.scope.get(name)
    left_out = own.data is None and all(diagnostic.name == name for diagnostic in own.diagnostics)
    rows: Rows | None = None if left_out and not needed else trace.read(own)
    return rows
