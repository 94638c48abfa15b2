"""Where a formula is evaluated: for the whole part, in one row of a set, or with some names set anew."""

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.templates import phrase_part
from designcheck.evaluation.rows.row_names import DerivedRows
from designcheck.evaluation.rows.row_scope import one_row
from designcheck.evaluation.scope import Scope, Trace
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.results.phrases import Phrase
from designcheck.specs.inputs.given import Rows


def row_name(rows: Rows, row: int) -> str:
    """Return the name of a row, such as `pinion`, or an empty string if the row only has a number."""
    name = rows.labels[row] if rows.labels else ""
    return "" if name == f"row {row + 1} of {rows.name}" else name


class Context:
    """A scope of the evaluator in which every name has a single value.

    The root context is the part itself. Every other context lies inside an `outer` one. It either opens
    row number `row` of `rows`, or gives other `values` to some names, as `at(stress, load = 0)` does.
    """

    def __init__(self, evaluation: Evaluation, scope: Scope, outer: "Context | None" = None) -> None:
        self.evaluation, self.scope, self.outer = evaluation, scope, outer
        self.depth: int = outer.depth + 1 if outer else 0
        self.rows: Rows | None = None
        self.row = 0
        self.values: Mapping[str, Data] = {}
        self._row_contexts: dict[tuple[str, int], Context] = {}

    def trace(self, name: str) -> Trace:
        return self.evaluation.trace(name, self.scope)

    def compute(self, tree: Tree) -> Trace:
        return self.evaluation.compute(tree, self.scope)

    def in_row(self, name: str, row: int) -> "Context":
        """Return the context for one row of the set `name`. The first row is number 0."""
        if (name, row) not in self._row_contexts:
            rows = self.trace(name).data
            # The values are computed for this row alone, so that each trace tells what this row read.
            inner = Context(self.evaluation, one_row(self.scope, rows, row, reuses_values=False), self)
            inner.rows, inner.row = rows, row
            self._row_contexts[name, row] = inner
        return self._row_contexts[name, row]

    def with_values(self, values: Mapping[str, Data], *, as_given: bool) -> "Context":
        """Return a context in which some names have other values.

        With `as_given`, they count as if the spec gave them: `given(name)` is true, and their limits apply.
        """
        with ignore_float_errors():
            scope = self.scope.varied(values) if as_given else self.scope.below(values)
        inner = Context(self.evaluation, scope, self)
        inner.values = values
        return inner

    def row_numbers(self, name: str) -> list[int]:
        """List the rows of the set `name` that exist for this part. A `when` may have removed others."""
        rows = self.trace(name).data
        return [row for row in range(rows.length) if rows.present is None or rows.present[row].any()]

    def open_row(self, name: str) -> "Context":
        """Return the innermost context, this one included, that opens a row of the set `name`."""
        if self.rows and self.rows.name == name:
            return self
        assert self.outer
        return self.outer.open_row(name)

    def owner_of(self, step: Step) -> "Context":
        """Return the innermost context, this one included, that changes the step's value, or else the root.

        A context changes a step if it gives a value to that step or to one of its dependencies.
        """
        context = self
        while context.outer and not context._changes(step):
            context = context.outer
        return context

    def _changes(self, step: Step) -> bool:
        if step.name in self.values or (self.rows and step.name in self.rows.columns):
            return True
        is_fixed = step.name in self.scope.given or step.links.bit & self.scope.fixed
        return not is_fixed and bool(step.links.depends_on & self.scope.changed)

    def home_of(self, step: Step) -> "Context":
        """Return the simplest context in which the step has the same value as it has here.

        For example, a sum over a shaft's bearings may read the area of its third segment once for each
        bearing. That area does not depend on the bearing, so the context returned opens only the segment's
        row. The area is then calculated and shown only once.
        """
        owner = self.owner_of(step)
        if not (owner.rows and owner.outer):
            return owner
        of_rows = self.evaluation.plan.steps[owner.rows.name].links.depends_on
        base, dependencies = owner.outer, (step.links.depends_on | of_rows) & ~owner.scope.changed
        while base.outer and not dependencies & base.scope.changed:
            base = base.outer
        return base.in_row(owner.rows.name, owner.row)

    def cell_formula(self, column: str) -> tuple[Tree, "Context"] | None:
        """Return the formula that fills a column of this row, and the context in which it is evaluated.

        Return None if the rows do not come from the rule file's `table`, as when the spec gives them.
        """
        rows, outer, source = self.rows, self.outer, self.evaluation.plan.steps[t.rows_of(column)].rows
        if not (rows and outer and source and source.table) or rows.name in self.scope.given:
            return None
        index = source.columns.index(column)
        if not isinstance(rows, DerivedRows):
            entries = [entry for entry in source.table if outer.compute(entry.when).data]
            return entries[self.row].cells[index], outer
        block, row = map(int, rows.located(np.intp(self.row), 0))
        entry = source.table[rows.blocks[block].entry]
        if entry.up_to:
            outer = outer.with_values({entry.for_each: np.float64(row + 1)}, as_given=False)
        elif entry.for_each:
            outer = outer.in_row(entry.for_each, row)
        return entry.cells[index], outer

    def path(self) -> list["Context"]:
        """List the contexts that lead from the root to this one, outermost first and without the root."""
        return [*self.outer.path(), self] if self.outer else []

    @cached_property
    def label(self) -> Phrase:
        """Words that identify this context, such as `gears, row 1 (pinion); place = 61 mm`."""
        if self.outer is None:
            return ()
        if self.rows:
            name = row_name(self.rows, self.row)
            own: Phrase = (f"{self.rows.name}, row {self.row + 1}" + (f" ({name})" if name else ""),)
        else:
            own = tuple(
                part
                for name, data in self.values.items()
                for part in (", ", f"{name} = ", phrase_part(self.evaluation, name, data, 5))
            )[1:]
        return (*self.outer.label, "; ", *own) if self.outer.label else own
