"""A calculation's numbers as printed: in the reader's units, with enough digits to work it by hand."""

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
_AGREEMENT, _MOST_DIGITS, _NOISE = 1e-4, 13, 1e-7
# What the cosine of 90° leaves of a zero.
_RIGHT_ANGLE_NOISE = 1e-10


class Printed(NamedTuple):
    """`numbers` is None where it would only repeat the formula or the result."""

    numbers: Tree | None
    result: t.Number | None


def _figure(value: float, unit: Unit, digits: int) -> t.Number:
    if not math.isfinite(value):
        return t.Number(value, "nan" if math.isnan(value) else "inf" if value > 0 else "-inf")
    text = rounded(figure_in(unit, value), digits)
    return t.Number(unit.to_si(float(text)), text, unit)


class Rounding:
    """Takes calculations in dependency order, so that what rounding alone left of a zero stays zero."""

    def __init__(self, evaluation: Evaluation, system: System | None) -> None:
        self.evaluation, self.system = evaluation, system
        self._noise: set[float] = set()

    def _rounded(self, tree: Tree, digits: int) -> Tree:
        if not isinstance(tree, t.Number):
            rebuilt: Tree = t.rebuilt(tree, lambda child: self._rounded(child, digits))
            return rebuilt
        # A literal too, so that a fit's `1 ksi` cancels against a stress in MPa on any calculator.
        unit = shown_unit(tree.unit, self.system or "si") if tree.text else shown_unit(tree.unit, self.system)
        if tree.text and (unit == tree.unit or (not self.system and self._declared(tree.unit))):
            return tree
        return _figure(0.0 if tree.value in self._noise else tree.value, unit, digits)

    def _declared(self, unit: Unit) -> bool:
        return any(step.unit == unit for step in self.evaluation.plan.steps.values())

    def printed(self, calculation: Calculation) -> Printed:
        step, numbers, value = calculation.subject, calculation.numbers, calculation.trace.data
        if not isinstance(step, Step):
            return Printed(numbers and self._deciding(numbers), None)
        if step.kind != "number":
            return Printed(None, None)
        unit = shown_unit(step.unit, self.system)
        if (
            numbers is None
            or isinstance(numbers, t.Number)
            or (numbers := self._reproducing(numbers, float(value), unit)) == calculation.formula
        ):
            numbers = None
        return Printed(numbers, _figure(0.0 if value in self._noise else float(value), unit, DIGITS))

    def _reproducing(self, numbers: Tree, value: float, unit: Unit) -> Tree:
        """With the fewest digits that give the value. A tiny one that no digits give is a zero's noise."""
        figure, tried = figure_in(unit, value), []
        turns = any(isinstance(node, t.Call) and node.function in ("sin", "cos") for node in t.walk(numbers))
        if turns and abs(figure) < _RIGHT_ANGLE_NOISE:
            self._noise.add(value)
            return self._rounded(numbers, DIGITS)
        for digits in range(DIGITS, _MOST_DIGITS + 1):
            shown = self._rounded(numbers, digits)
            worked = figure_in(unit, self.evaluation.compute(shown).data)
            if math.isclose(worked, figure, rel_tol=_AGREEMENT):
                return shown
            tried.append((shown, worked))
        if abs(figure) < _NOISE:
            self._noise.add(value)
            return next((one for one, worked in tried if abs(worked) < _NOISE), shown)
        return shown

    def _deciding(self, numbers: Tree) -> Tree:
        """A requirement never reads as met when it is not."""
        if any(isinstance(node, t.Given | t.Known) for node in t.walk(numbers)):
            return self._rounded(numbers, DIGITS)
        holds = self.evaluation.compute(numbers).data
        candidates = (self._rounded(numbers, digits) for digits in range(DIGITS, _MOST_DIGITS))
        agreeing = (shown for shown in candidates if self.evaluation.compute(shown).data == holds)
        return next(agreeing, self._rounded(numbers, _MOST_DIGITS))
