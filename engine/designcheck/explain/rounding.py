"""Rounds a calculation's numbers for print: in the reader's units, with enough digits to redo it by hand."""

import math
from typing import NamedTuple

from designcheck.compiler.plan import Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.explain.calculation import Calculation
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.units.display import System, figure_in, rounded, shown_unit
from designcheck.units.unit import Unit

DIGITS = 5
# The printed numbers must give the printed result within this relative tolerance.
_AGREEMENT = 1e-4
_MOST_DIGITS = 13
# A result below this that no number of digits reproduces is a zero with a rounding error.
_NOISE = 1e-7
# So is a result below this from a sine or cosine: cos(90°) comes out as 6e-17.
_RIGHT_ANGLE_NOISE = 1e-10


class Printed(NamedTuple):
    """A calculation's rounded numbers and result. `numbers` is None if it repeats the formula or result."""

    numbers: Tree | None
    result: t.Number | None


def _figure(value: float, unit: Unit, digits: int) -> t.Number:
    if not math.isfinite(value):
        return t.Number(value, "nan" if math.isnan(value) else "inf" if value > 0 else "-inf")
    text = rounded(figure_in(unit, value), digits)
    return t.Number(unit.to_si(float(text)), text, unit)


class Rounding:
    """Rounds the calculations of one part.

    Pass them in dependency order. A rounding error that was printed as 0 is then also 0 in later formulas.
    """

    def __init__(self, evaluation: Evaluation, system: System | None) -> None:
        self.evaluation, self.system = evaluation, system
        self._noise: set[float] = set()

    def _round(self, tree: Tree, digits: int) -> Tree:
        if not isinstance(tree, t.Number):
            rebuilt: Tree = t.rebuilt(tree, lambda child: self._round(child, digits))
            return rebuilt
        # Literals are converted too. A reader could not divide a stress in MPa by a formula's `1 ksi`.
        unit = shown_unit(tree.unit, self.system or "si") if tree.text else shown_unit(tree.unit, self.system)
        if tree.text and (unit == tree.unit or (not self.system and self._is_declared(tree.unit))):
            return tree
        return _figure(0.0 if tree.value in self._noise else tree.value, unit, digits)

    def _is_declared(self, unit: Unit) -> bool:
        return any(step.unit == unit for step in self.evaluation.plan.steps.values())

    def printed(self, calculation: Calculation) -> Printed:
        step, numbers, value = calculation.subject, calculation.numbers, calculation.trace.data
        if not isinstance(step, Step):
            return Printed(numbers and self._round_requirement(numbers), None)
        if step.kind != "number":
            return Printed(None, None)
        unit = shown_unit(step.unit, self.system)
        if (
            numbers is None
            or isinstance(numbers, t.Number)
            or (numbers := self._round_formula(numbers, float(value), unit)) == calculation.formula
        ):
            numbers = None
        return Printed(numbers, _figure(0.0 if value in self._noise else float(value), unit, DIGITS))

    def _round_formula(self, numbers: Tree, value: float, unit: Unit) -> Tree:
        """Round a formula's numbers to the fewest digits, from `DIGITS` up, that still give its value."""
        figure, tried = figure_in(unit, value), []
        has_trig = any(
            isinstance(node, t.Call) and node.function in ("sin", "cos") for node in t.walk(numbers)
        )
        if has_trig and abs(figure) < _RIGHT_ANGLE_NOISE:
            self._noise.add(value)
            return self._round(numbers, DIGITS)
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            shown = self._round(numbers, digits)
            worked = figure_in(unit, self.evaluation.compute(shown).data)
            if math.isclose(worked, figure, rel_tol=_AGREEMENT):
                return shown
            tried.append((shown, worked))
        if abs(figure) < _NOISE:
            self._noise.add(value)
            return next((one for one, worked in tried if abs(worked) < _NOISE), shown)
        return shown

    def _round_requirement(self, numbers: Tree) -> Tree:
        """Round a check's numbers, with enough digits that a failed `1.499999 ≥ 1.5` does not look met."""
        if any(isinstance(node, t.Given | t.Known) for node in t.walk(numbers)):
            return self._round(numbers, DIGITS)
        holds = self.evaluation.compute(numbers).data
        candidates = (self._round(numbers, digits) for digits in range(DIGITS, _MOST_DIGITS))
        agreeing = (shown for shown in candidates if self.evaluation.compute(shown).data == holds)
        return next(agreeing, self._round(numbers, _MOST_DIGITS))
