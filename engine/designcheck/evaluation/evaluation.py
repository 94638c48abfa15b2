"""One rule set applied to one set of inputs, or to arrays of them."""

from collections.abc import Iterable, Mapping
from copy import copy
from functools import cached_property

import numpy as np

from designcheck.errors import NOWHERE, Place
from designcheck.evaluation.arrays import FALSE, TRUE, Mask, both
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_scope import one_row
from designcheck.evaluation.scope import Scope, Trace, reached
from designcheck.evaluation.shared_values import SharedValues
from designcheck.evaluation.verdict import judge
from designcheck.language.syntax.tree import Tree
from designcheck.specs.inputs.given import Given
from designcheck.specs.rows.row_cells import with_cells
from designcheck.units.customary import in_us_units


def ignore_float_errors() -> np.errstate:
    """Silence NumPy: a NaN is carried as a diagnostic, and one on a branch not taken means nothing."""
    return np.errstate(all="ignore")


def _in_us_units(given: Given) -> Mask:
    return np.bool_(in_us_units(given.text)) if given.us_units is None else given.us_units


class Evaluation:
    """Judges the checks at once, and computes any other value when asked.

    A given datum may be an array of `size` elements, and every result then broadcasts to that size.
    A verdict counts only where the gate finds no error. `place` is that of the spec or case.
    """

    def __init__(
        self,
        program: Program,
        given: Mapping[str, Given],
        place: Place = NOWHERE,
        size: int | None = None,
        checks: Iterable[str] | None = None,
        shared_values: SharedValues | None = None,
    ) -> None:
        self.program = program
        self.plan = program.plan
        self.given = given
        self.place = place
        us_units = {name: _in_us_units(given[name]) for name in program.asks_units if name in given}
        data = with_cells(self.plan, given)
        if shared_values is None and size is None:
            self.scope = Scope(program, data, None, us_units)
        else:
            self.scope = (shared_values or SharedValues()).scope(program, data, size, us_units)
        with ignore_float_errors():
            self.all_verdicts = {
                name: judge(program, self.scope, check) for name, check in self.plan.checks.items()
            }
        self.verdicts = (
            self.all_verdicts if checks is None else {name: self.all_verdicts[name] for name in checks}
        )

    def in_row(self, rows: str, row: int) -> "Evaluation":
        """A view of one part in which names have their values in that row."""
        return self.within(one_row(self.scope, self.trace(rows).data, row))

    def within(self, scope: Scope) -> "Evaluation":
        """A view in which names have their values in a scope below."""
        view = copy(self)
        view.scope = scope
        return view

    def trace(self, name: str) -> Trace:
        with ignore_float_errors():
            return self.scope.get(name)

    def compute(self, tree: Tree, scope: Scope | None = None) -> Trace:
        """The value of any part of a formula, here or in a scope below."""
        with ignore_float_errors():
            return (scope or self.scope).run(self.program.link(tree))

    @cached_property
    def used(self) -> dict[str, Mask]:
        """Every name that a check rests on, by the branches taken, and for which elements."""
        roots = [verdict.trace for verdict in self.all_verdicts.values()]
        below = reached(roots)[len(roots) :]
        if not self.scope.rank:
            return dict.fromkeys((trace.name for trace in below), TRUE)
        masks: dict[Trace, Mask] = dict.fromkeys(roots, TRUE)
        for trace in (*roots, *sorted(below, key=lambda trace: -self.plan.steps[trace.name].links.bit)):
            for read, where in trace.reads.items():
                known = masks.get(read, FALSE)
                if known is not TRUE:
                    here = both(masks[trace], where)
                    masks[read] = here if known is FALSE or here is TRUE else known | here
        return {trace.name: masks[trace] for trace in below}

    def place_of(self, names: Iterable[str]) -> Place:
        """Where the first of these inputs that the spec gives stands."""
        return next((self.given[name].place for name in names if name in self.given), self.place)
