"""Finds which cells of each column the checks read.

The search goes back from the checks, through instances and derived rows, to the rows that the spec gives. An
aggregate such as `sum`, a window such as `running_sum`, and anything inside `at` or a root counts as reading
its terms in every row.
"""

from collections.abc import Iterator
from functools import reduce
from heapq import heappop, heappush
from operator import or_
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Check, Plan, RowEntry, Step
from designcheck.evaluation.arrays import FALSE, TRUE, Mask, anywhere, both
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_names import Block, DerivedRows
from designcheck.evaluation.rows.row_scope import RowScope, whole
from designcheck.evaluation.scope import Scope, Trace, with_dependencies
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.specs.inputs.given import Rows


def followed_rows(program: Program, plan: Plan) -> frozenset[str]:
    """Return the names of the sets of rows for which the ledger tracks each cell, and not just each column.

    They include derived rows and the rows that those come from. The sets that are left out are read only by
    aggregates such as `sum`.
    """
    derived = {name: step.rows for name, step in plan.steps.items() if step.rows and step.rows.derived}
    sources = (entry.for_each for rows in derived.values() for entry in rows.table or ())
    return program.whole_rows.union(derived, sources)


class _RowReads(NamedTuple):
    """The per-row names that a formula reads, and whether it has a window such as `running_sum`.

    `names` is None if the rows that it reads cannot be told, as inside `at` or a root. All rows then count as
    read.
    """

    names: list[str] | None
    has_window: bool


def _row_reads(program: Program, part: Step | Check | Tree) -> _RowReads:
    if isinstance(part, Check):
        trees = t.present(part.when, part.require, *(one.holds for one in part.ranges))
    else:
        trees = t.present(part.tree, part.when, part.valid) if isinstance(part, Step) else [part]
    kinds = {type(node) for tree in trees for node in t.walk(tree)}
    steps = [program.steps[name] for name in t.names_in(*trees) if program.steps[name].per_row]
    followed = program.once(program.plan, followed_rows)
    plain = all(len(step.per_row) == 1 and step.per_row[0] in followed for step in steps)
    if not plain or kinds & {t.Substitution, t.Numeric, t.Fold} or (isinstance(part, Step) and part.rows):
        return _RowReads(None, t.Window in kinds)
    return _RowReads([step.name for step in steps], t.Window in kinds)


class CellsRead:
    """The cells that one evaluation's checks read. A mask is indexed by row, or is a scalar for all rows."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.program, self.steps = evaluation, evaluation.program, evaluation.plan.steps
        self._masks: dict[str, Mask] = {}
        self._in_all_rows: set[str] = set()
        self._pending: list[tuple[int, str]] = []
        self._scopes: dict[str, RowScope] = {}
        with ignore_float_errors():
            for trace, part in self._roots():
                if isinstance(trace.data, DerivedRows):
                    self._follow_choice_of_rows(trace)
                else:
                    self._follow(trace, part, TRUE)
            while self._pending:
                self._follow_name(heappop(self._pending)[1])

    def of(self, column: str) -> Mask:
        """Return the mask of the rows in which a column is read."""
        return TRUE if column in self._in_all_rows else self._masks.get(column, FALSE)

    def _roots(self) -> Iterator[tuple[Trace, Step | Check]]:
        verdicts = self.evaluation.all_verdicts
        for name, verdict in verdicts.items():
            yield (verdict.by_row or verdict).trace, self.evaluation.plan.checks[name]
        for trace in with_dependencies(verdict.trace for verdict in verdicts.values())[len(verdicts) :]:
            if trace.inner:
                yield trace, self.steps[trace.name]

    def _mark_read(self, name: str, mask: Mask) -> None:
        """Record that a name is read in the rows of `mask`, and queue the name to find what it reads in turn.

        The queue gives a formula before the values that it depends on. So each name is examined once, when
        all the rows in which it is read are known.
        """
        if name not in self._masks:
            self._masks[name] = mask
            heappush(self._pending, (-self.steps[name].links.bit, name))
        elif self._masks[name] is not TRUE:
            self._masks[name] = mask if mask is TRUE else self._masks[name] | mask

    def _follow(self, trace: Trace, part: Step | Check | Tree, mask: Mask) -> None:
        for read, where in trace.reads.items():
            if read.depth:
                moved = self._is_ordered(read.name) and self.program.once(part, _row_reads).has_window
                self._mark_read(read.name, where if moved else both(mask, where))
        if not trace.inner:
            return
        names = self.program.once(part, _row_reads).names
        if names is None:
            self._in_all_rows.update(trace.inner)
        for name in names or ():
            if name in trace.inner:
                self._mark_read(name, TRUE)

    def _is_ordered(self, name: str) -> bool:
        """Return whether the name belongs to ordered rows, which a window such as `running_sum` could read.

        If it does not, the caller need not search its formula for a window.
        """
        return any(rows in self.evaluation.plan.ordered_rows for rows in self.steps[name].per_row)

    def _follow_choice_of_rows(self, trace: Trace) -> None:
        """Follow what decides which derived rows exist, and in what order.

        A `when` is read in every source row, but a `sort_by` column only in the rows that are kept.
        """
        source = self.steps[trace.name].rows
        assert source and source.table
        for column in source.sort_by:
            self._mark_read(column, TRUE)
        for entry in source.table:
            for condition in (entry.when, *entry.filled):
                self._follow_in_entry(entry, condition, TRUE, trace)

    def _follow_in_entry(self, entry: RowEntry, tree: Tree, mask: Mask, rows_trace: Trace) -> None:
        if isinstance(tree, t.Truth) or self.program.once(tree, _row_reads).names == []:
            return
        if entry.up_to:
            self._in_all_rows.update(rows_trace.inner)
        elif not entry.for_each or self._has_rows(entry.for_each):
            scope = self._whole(entry.for_each) if entry.for_each else self.evaluation.scope
            self._follow(scope.run(self.program.once(tree, Program.link), rows_trace.name), tree, mask)

    def _whole(self, rows: str) -> RowScope:
        if rows not in self._scopes:
            self._scopes[rows] = whole(self.evaluation.scope, self.evaluation.trace(rows).data)
        return self._scopes[rows]

    def _has_rows(self, name: str) -> bool:
        rows = self.evaluation.trace(name).data
        return rows is not None and rows.length > 0

    def _follow_name(self, name: str) -> None:
        step, mask = self.steps[name], self._masks[name]
        if not (step.per_row and anywhere(mask) and self._has_rows(step.per_row[0])):
            return
        scope = self._whole(step.per_row[0])
        if step.role != "column":
            self._follow(scope.get(name), step, mask)
        elif isinstance(scope.rows, DerivedRows):
            self._follow_cells(name, scope.rows, scope.spread(both(scope.present, mask)))

    def _follow_cells(self, column: str, rows: DerivedRows, mask: Mask) -> None:
        """Follow the cells of a derived column back to the rows that they were computed from."""
        source = self.steps[rows.name].rows
        assert source and source.table
        for block, needed in _by_block(self.evaluation.scope, rows, mask):
            if needed.any():
                entry = source.table[block.entry]
                cell = entry.cells[source.columns.index(column)]
                self._follow_in_entry(entry, cell, needed, rows.traces[column])


def _by_block(scope: Scope, rows: DerivedRows, mask: Mask) -> Iterator[tuple[Block, Mask]]:
    """Yield each block of derived rows, with its part of a mask as it was before filtering and sorting."""
    origins, mask = np.broadcast_arrays(scope.along(rows.origins), mask)
    unfiltered = np.zeros((rows.starts[-1], *mask.shape[1:]), bool)
    np.put_along_axis(unfiltered, origins, mask, axis=0)
    for block, start in zip(rows.blocks, rows.starts, strict=False):
        yield block, unfiltered[start : start + block.length]


def in_source(scope: Scope, rows: Rows, mask: Mask, source: str) -> Mask:
    """Return which rows of the set `source` the `rows` in the mask come from."""
    if not isinstance(rows, DerivedRows):
        return mask if rows.name == source else FALSE
    found = (
        in_source(scope, block.source, own, source)
        for block, own in _by_block(scope, rows, mask)
        if block.source
    )
    return reduce(or_, found, FALSE)
