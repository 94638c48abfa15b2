"""Where in an evaluation a formula is being written out: under which `at`, and in which rows."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.rows.row_names import DerivedRows
from designcheck.evaluation.rows.row_scope import RowScope, one_row
from designcheck.evaluation.scope import Scope
from designcheck.language.syntax.tree import Tree


class Frame:
    """A scope of single values, and the expressions that are known in it, in SI.

    `varying` is the set of steps that are set, here or above, to an expression with a symbol in it.
    """

    def __init__(self, scope: Scope, expressions: Mapping[str, Any], parent: "Frame | None" = None) -> None:
        self.scope, self.parent = scope, parent
        self.known = dict(expressions)
        symbolic = [name for name, expression in expressions.items() if expression.free_symbols]
        self.varying: int = sum(scope.program.steps[name].links.bit for name in symbolic)
        self.varying |= parent.varying if parent else 0
        self._rows: dict[str, dict[int, Frame]] = {}

    def rows(self, name: str) -> dict[int, "Frame"]:
        """A frame for each row that is there, by its number."""
        if name not in self._rows:
            rows = self.scope.get(name).data
            present = [row for row in range(rows.length) if rows.present is None or rows.present[row]]
            self._rows[name] = {row: Frame(one_row(self.scope, rows, row), {}, self) for row in present}
        return self._rows[name]

    def in_row_of(self, name: str) -> tuple["Frame", int]:
        """The frame in which these rows were last opened, and the row that this one is in."""
        assert self.parent
        if isinstance(self.scope, RowScope) and self.scope.rows.name == name:
            return self.parent, self.scope.part
        return self.parent.in_row_of(name)

    def home_of(self, step: Step) -> "Frame":
        """A higher frame in which the step is the same as here, if any, so that it is written once."""
        scope, base = self.scope, self.parent
        if base is None:
            return self
        if step.name in scope.given or not step.links.rests_on & scope.changed:
            return base
        if not isinstance(scope, RowScope):
            return self
        rests_on = step.links.rests_on & ~scope.changed
        while base.parent and not rests_on & base.scope.changed:
            base = base.parent
        return base.rows(scope.rows.name)[scope.part]

    def cell(self, column: Step, holds: Callable[[Tree, "Frame"], Any]) -> tuple[Tree, "Frame"] | None:
        """The formula of a column in this row, and its frame; None where the rows are given or counted.

        `holds(condition, frame)` evaluates an entry's `when`.
        """
        scope, base = self.scope, self.parent
        assert isinstance(scope, RowScope) and base
        rows, source = scope.rows, scope.program.steps[scope.rows.name].rows
        if not (source and source.table) or rows.name in scope.given:
            return None
        index = source.columns.index(column.name)
        if not isinstance(rows, DerivedRows):
            entries = [entry for entry in source.table if holds(entry.when, base)]
            return entries[scope.part].cells[index], base
        block, row = map(int, rows.located(np.intp(scope.part), 0))
        entry = source.table[rows.blocks[block].entry]
        if entry.up_to:
            base = Frame(base.scope.below({entry.for_each: np.float64(row + 1)}), {}, base)
        elif entry.for_each:
            base = base.rows(entry.for_each)[row]
        return entry.cells[index], base
