"""One thing that a spec states, and whether it says more than its absence would."""

from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import TRUE, Data, Mask
from designcheck.evaluation.program import Program
from designcheck.language.syntax import tree as t
from designcheck.specs.inputs.given import Given


class Stated(NamedTuple):
    """An input, or a column of rows. A column's `given` holds its cells."""

    name: str
    given: Given
    program: Program

    @property
    def step(self) -> Step:
        return self.program.steps[self.name]

    @property
    def of_the_part(self) -> bool:
        """A load or a feature is the part's own, whichever rule set checks it."""
        return self.step.input.kind in ("load", "feature")

    def matters(self) -> Mask:
        """Where it asks something of the part: no zero load, nor a factor of 1."""
        asks = self._asks()
        return asks.any(axis=0) if self.step.role == "column" and asks.ndim else asks

    def cells_that_matter(self) -> Mask:
        """Those of a column that say more than an empty one would."""
        asks = np.broadcast_to(self._asks(), self.given.data.shape)
        default = self._constant(self.step.tree)
        return asks if default is None else asks & (self.given.data != default)

    def _asks(self) -> Mask:
        data, limits, neutral = self.given.data, self.given.limits, self._neutral()
        asks = TRUE if neutral is None else np.not_equal(data, neutral)
        if self.step.may_be_blank:
            return asks & ~np.isnan(data)
        return asks | (limits[0] != limits[1]) if limits else asks

    def _neutral(self) -> Data | None:
        """The value that asks nothing of the part: a requirement's loosest, or else the default."""
        step, rules = self.step, self.step.input
        if step.rows:
            return None
        if rules.load:
            return 0.0
        if rules.kind == "requirement" and step.kind == "flag":
            return rules.stricter == "lower"
        if rules.kind == "requirement" or step.role == "formula":
            loosest = "at least" if rules.stricter == "higher" else "at most"
            return self._constant(next((one.limit for one in rules.bounds if one.words == loosest), None))
        return self._constant(step.tree)

    def _constant(self, tree: t.Tree | None) -> Data | None:
        if isinstance(tree, t.Word):
            return self.program.word_code(tree.text)
        return tree.value if isinstance(tree, t.Number | t.Truth) else None
