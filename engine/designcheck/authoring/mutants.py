"""The programs that `rules test --mutate` runs.

A mutant is a rule set with one number changed. Running every example on every mutant would take hours for a
whole shaft. So the examples first run once on a `Recorder`, which finds the mutants that each could notice.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar, cast

import numpy as np

from designcheck.authoring.constants import Origin, Use, origins_in, scaled, scaled_in
from designcheck.compiler.plan import Plan, Steps
from designcheck.errors import InputError
from designcheck.evaluation.arrays import Data, fingerprint
from designcheck.evaluation.lookup import TableIndex
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import Code, Trace
from designcheck.language.syntax import tree as t

_T = TypeVar("_T")
FACTORS = (1.1, 0.9)
# A written number, and the factor that it is multiplied by.
Mutation = tuple[Origin, float]


class Mutant(Program):
    """A program with one number changed. It shares the linked formulas of the original, to save time."""

    def __init__(self, original: Program, uses: list[Use], factor: float) -> None:
        super().__init__(scaled(original.plan, uses, factor))
        self._original, self.words = original, original.words
        self._changed_tables = {use.key for use in uses if use.field == "tables"}

    def word_code(self, word: str) -> Data:
        return self._original.word_code(word)

    def table(self, name: str) -> TableIndex:
        return super().table(name) if name in self._changed_tables else self._original.table(name)

    def link(self, tree: t.Tree) -> Code:
        if self._changed_tables and self._changed_tables & self._original.once(tree, _tables_read):
            return super().link(tree)
        return self._original.once(tree, Program.link)


def _tables_read(_: Program, tree: t.Tree) -> set[str]:
    return {node.table for node in t.walk(tree) if isinstance(node, t.Lookup)}


class Recorder(Program):
    """A program that finds which mutations would change something that it computes.

    Whenever it computes an expression, it also computes it with each of its numbers changed. If the result is
    always the same, as in `x < 100` for an `x` of 5, the example cannot notice that mutation. For a table, it
    records the cells that are read.
    """

    def __init__(self, plan: Plan, uses: Mapping[Origin, list[Use]]) -> None:
        # The simplified code of a step may have merged its numbers, so use the formula as it was written.
        steps = Steps({name: step._replace(code=step.tree) for name, step in plan.steps.items()})
        super().__init__(plan._replace(steps=steps))
        self._origins = set(uses)
        self._by_cell: dict[tuple[object, int, str], set[Origin]] = defaultdict(set)
        # A column's default is read with the inputs, and never computed. So any example may notice it.
        self._always: set[Origin] = set()
        for origin, copies in uses.items():
            for use in copies:
                for row, column in use.cells:
                    self._by_cell[use.key, row, column].add(origin)
                if use.field == "steps" and steps[str(use.key)].role == "column":
                    self._always.add(origin)
        self._effective = _mutations(self._always)
        self._nested = False

    def take_effective(self) -> set[Mutation]:
        """Return the mutations that would have changed something since the last call."""
        found, self._effective = self._effective, _mutations(self._always)
        return found

    def once(self, part: Any, make: Callable[[Program, Any], _T]) -> _T:
        # A caller that passes `Program.link` would go around the method below.
        return super().once(part, cast(Any, Recorder.link) if cast(Any, make) is Program.link else make)

    def link(self, tree: t.Tree) -> Code:
        if self._nested:
            return self._link_part(tree)
        self._nested = True
        code = self._link_part(tree)
        mutations = _mutations(origins_in(tree) & self._origins)
        variants = {mutation: self._link_part(scaled_in(tree, *mutation)) for mutation in mutations}
        self._nested = False

        def compare(trace: Trace) -> Data:
            if undecided := mutations - self._effective:
                result = _result(code, trace)
                self._effective |= {
                    one for one in undecided if result is None or _result(variants[one], trace) != result
                }
            return code(trace)

        return compare if mutations else code

    def _link_part(self, tree: t.Tree) -> Code:
        code = super().link(tree)
        if not isinstance(tree, t.Lookup):
            return code
        keys = self._link_all(tree.keys)

        def record(trace: Trace) -> Data:
            position = self.table(tree.table).locate([key(trace) for key in keys])
            for row in np.union1d(position.low, position.high).tolist():
                self._effective |= _mutations(self._by_cell[tree.table, row, tree.column])
            return code(trace)

        return record


def _mutations(origins: Iterable[Origin]) -> set[Mutation]:
    return {(origin, factor) for origin in origins for factor in FACTORS}


def _result(code: Code, trace: Trace) -> object:
    """Return what the code would give in this trace, in a form that can be compared, or None if unsure."""
    if trace.scope.outcomes is not None:
        return None  # an integral is recording the comparisons, and must not see those of a trial
    try:
        trial = trace.scope.run(code, trace.name, trace.mask)
    except InputError:
        return None
    return fingerprint(trial.data), {why: fingerprint(where) for why, where in trial.diagnostics.items()}
