"""Child scopes in which formulas are evaluated for the rows of a set: all rows, some rows, or one row."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import FALSE, TRUE, Data, Mask
from designcheck.evaluation.scope import Diagnostic, Scope, Trace
from designcheck.specs.inputs.given import Rows

# A long set of rows is evaluated in pieces of about this many elements, to limit memory and suit the cache.
_PIECE = 2**17
_ALL = slice(None)


@cache
def blank(column: str) -> Diagnostic:
    """Return the diagnostic of a blank cell in this column."""
    return Diagnostic("missing", column, "a blank cell")


class ComputedRows(Rows):
    """Rows whose cells come from formulas. `traces` has each column's dependencies and diagnostics."""

    traces: Mapping[str, Trace]


class _RowCache(NamedTuple):
    """The caches of a scope over all the rows, stored in its parent for the next such scope.

    Storing the scope itself would make a reference cycle, which would keep its arrays alive.
    """

    traces: dict[str, Trace]
    child_caches: dict[str, Any]
    reusable: dict[str, Trace]


class RowScope(Scope):
    """A child scope in which each column of a set of rows has a value. The rows are then called open.

    With `loads.moment = loads.force * loads.arm`, forces of `[10, 20, 30]` and an arm of 2 in each row:

        whole(scope, loads).get("loads.moment").data               # [20, 40, 60], along a new axis 0
        piece(scope, loads, slice(2)).get("loads.moment").data     # [20, 40]
        one_row(scope, loads, 2).get("loads.moment").data          # 60, with no new axis

    - `part` selects the rows. It is a slice, an array of row numbers, or one row number.
    - `present` is the mask of the rows that each element has. A filter can keep different rows in different
      designs.
    - With `reuses_values`, a formula is computed once for all the rows, in the highest
      scope where it has the same value, and this scope picks its own rows from the result.
    - `reusable` holds the traces that other scopes have reused from this one.
    """

    __slots__ = ("part", "present", "reusable", "reuses_values", "rows")
    parent: Scope
    rows: Rows
    part: Any
    present: Mask
    reuses_values: bool
    reusable: dict[str, Trace]

    @property
    def is_whole(self) -> bool:
        return self.part is _ALL

    @property
    def is_single(self) -> bool:
        return isinstance(self.part, int)

    @property
    def start(self) -> int:
        """The number of the first row, if `part` is a slice."""
        return self.part.start or 0

    @property
    def shape(self) -> tuple[int, ...]:
        """The shape of a value that differs between rows, but not between elements."""
        length = len(range(self.rows.length)[self.part] if isinstance(self.part, slice) else self.part)
        return (length,) + (1,) * self.parent.rank

    def spread(self, data: Data) -> Data:
        """Broadcast the data so that it has an entry for every row, even if all rows have the same value."""
        shape = self.shape
        if (
            type(data) is np.ndarray
            and data.ndim == len(shape)
            and len(data) == shape[0]
            and self.present is TRUE
        ):
            return data
        return np.broadcast_to(data, np.broadcast_shapes(np.shape(data), shape, np.shape(self.present)))

    def pick(self, cells: Data) -> Data:
        """Select this scope's rows from an array that has all the rows along axis 0."""
        return cells[self.part] if self.is_single else self.parent.along(cells[self.part])

    def get(self, name: str) -> Trace:
        """Return the trace of a name. A column is opened when it is first read, since most never are."""
        if name in self.rows.columns and name not in self.traces:
            self._open_column(self.program.steps[name])
        return super().get(name)

    def _open_column(self, column: Step) -> None:
        """Store the trace of one column, with a diagnostic for its blank cells."""
        trace, data = Trace(column.name, self), self.pick(self.rows.columns[column.name])
        if isinstance(self.rows, ComputedRows):
            self._copy_dependencies(trace, self.rows.traces[column.name], 1)
        elif column.may_be_blank:
            trace.flag(blank(column.name), data != data)
            data = data == 1 if column.kind == "flag" else data
        for row, cell in self.rows.cells.get(column.name, {}).items():
            own, in_row = self.parent.get(cell), self.pick(np.arange(self.rows.length) == row)
            trace.reads[own] = in_row
            for diagnostic, where in own.diagnostics.items():
                trace.flag(diagnostic, in_row & where)
        self.traces[column.name] = trace.finish(data)

    def _copy_dependencies(self, trace: Trace, other: Trace, rank: int) -> None:
        """Give `trace` the dependencies of `other`, and its diagnostics for this scope's rows."""
        trace.reads = other.reads
        trace.share_inner(other)
        for diagnostic, where in other.diagnostics.items():
            trace.flag(diagnostic, self._pick_if_per_row(where, rank))

    def _pick_if_per_row(self, data: Data, rank: int) -> Data:
        """Select this scope's rows. Data with fewer than `rank` axes is the same in all rows."""
        if np.ndim(data) < rank:
            return data
        return self.pick(np.broadcast_to(data, (self.rows.length, *data.shape[1:])))

    def _compute(self, step: Step) -> Trace:
        """Take the step's value from a scope over all the rows if possible, or else compute it here."""
        base = self._scope_to_reuse(step)
        if base is None:
            return super()._compute(step)
        all_rows = whole(base, self.rows)
        own = all_rows.get(step.name)
        if step.name not in all_rows.reusable:
            merged = Trace(step.name, base)
            merged.adopt(own, ())
            merged.diagnostics = own.diagnostics
            all_rows.reusable[step.name] = merged.finish(own.data)
        trace = Trace(step.name, self)
        self._copy_dependencies(trace, all_rows.reusable[step.name], all_rows.rank)
        return trace.finish(self._pick_if_per_row(own.data, all_rows.rank))

    def _scope_to_reuse(self, step: Step) -> Scope | None:
        """Return the outermost parent scope in which the step has the same value in each row as it has here.

        The step can be computed there once for all the rows, and reused. Return None if it must be computed
        in this scope.
        """
        if not self.reuses_values or step.rows:
            return None
        scope, depth = self.parent, self.parent.get(self.rows.name).depth
        while (
            scope.parent and scope.depth > depth and not step.links.depends_on & scope.changed & ~self.changed
        ):
            scope = scope.parent
        return scope if (scope is not self.parent or not self.is_whole) and _fits(scope, self.rows) else None


def _fits(scope: Scope, rows: Rows) -> bool:
    """Return whether the rows are evaluated all at once, because they are few or must not be split."""
    return rows.length * scope.size <= _PIECE or rows.name in scope.program.whole_rows


def _open_rows(
    parent: Scope, rows: Rows, part: Any, values: Mapping[str, Data], cached: _RowCache | None
) -> RowScope:
    """Create a `RowScope`. `values` sets further names, such as the variable of a fold."""
    length = None if isinstance(part, int) else len(range(rows.length)[part] if type(part) is slice else part)
    scope = RowScope.under(parent, values, length)
    scope.rows, scope.part, scope.reuses_values, scope.reusable = rows, part, not values, {}
    scope.present = TRUE if rows.present is None else scope.pick(rows.present)
    if cached:
        scope.traces, scope.child_caches, scope.reusable = cached
    scope.changed |= parent.program.bits_of(tuple(rows.columns))
    scope.fixed |= scope.changed
    return scope


def whole(parent: Scope, rows: Rows) -> RowScope:
    """Return a scope over all the rows. Its values are cached in the parent for later calls."""
    cached = parent.child_caches.get(rows.name)
    parent.announce_growth(rows.length * parent.size / _PIECE)
    scope = _open_rows(parent, rows, _ALL, {}, cached)
    if not cached:
        parent.child_caches[rows.name] = _RowCache(scope.traces, scope.child_caches, scope.reusable)
    return scope


def piece(parent: Scope, rows: Rows, part: slice | Data) -> RowScope:
    """Return a scope over the rows in a slice, or in an array of row numbers."""
    return _open_rows(parent, rows, part, {}, None)


def pieces(parent: Scope, rows: Rows) -> Iterator[RowScope]:
    """Yield scopes that together cover all the rows, each small enough to limit the memory that it needs."""
    parent.announce_growth(rows.length * parent.size / _PIECE)
    if rows.length and _fits(parent, rows):
        yield whole(parent, rows)
    elif rows.length:
        length = max(1, _PIECE // parent.size)
        yield from (
            piece(parent, rows, slice(start, start + length)) for start in range(0, rows.length, length)
        )


def one_row(
    parent: Scope, rows: Rows, row: int, values: Mapping[str, Data] | None = None, reuses_values: bool = True
) -> RowScope:
    """Return a scope for one row, with no new axis.

    With `reuses_values=False`, every formula is computed for this row alone. Its trace then shows only the
    dependencies and the branches of this row.
    """
    scope = _open_rows(parent, rows, int(row), values or {}, None)
    scope.reuses_values &= reuses_values
    return scope


def nearest_row_scope(scope: Scope | None, rows: str) -> RowScope | None:
    """Return the nearest scope, this one or a parent, in which the named rows are open."""
    while scope and not (isinstance(scope, RowScope) and scope.rows.name == rows):
        scope = scope.parent
    return scope if isinstance(scope, RowScope) else None


def is_filled(scope: Scope, column: str) -> Mask:
    """Return the mask of the cells of a column that are not blank, without recording a dependency on them."""
    return ~scope.get(column).diagnostics.get(blank(column), FALSE)


def read_rows(trace: Trace, name: str, needed: bool = True) -> Rows | None:
    """Read a set of rows as a dependency of the trace. Return None if the rows are missing.

    If the rows are not `needed`, a spec may leave them out, and the trace gets no diagnostic for that.
    """
    own = trace.scope.get(name)
    left_out = own.data is None and all(diagnostic.name == name for diagnostic in own.diagnostics)
    rows: Rows | None = None if left_out and not needed else trace.read(own)
    return rows
