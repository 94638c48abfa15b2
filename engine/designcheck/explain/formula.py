"""A value as one formula in some of its inputs, and the range over which that formula holds."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_
from typing import Any

import numpy as np
import sympy

from designcheck.compiler.plan import Step
from designcheck.errors import input_error
from designcheck.evaluation.arrays import FALSE, Data, Mask
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.explain.closed_forms import evaluated, number
from designcheck.explain.expansion import Expansion
from designcheck.explain.frames import Frame
from designcheck.explain.subjects import input_step, present_value, subject_of
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.language.syntax import tree as t
from designcheck.specs.inputs.given import Given
from designcheck.specs.rows.row_cells import located

_AGREEMENT = 1e-9
# Distances from the present value, as multiples of it: close together nearby, and far out at the end.
_OFFSETS = np.concatenate(
    [np.geomspace(1e-7, 0.01, 20), np.linspace(0.01, 1, 200), np.geomspace(1, 1e6, 200)]
)


class Formula:
    """`expression` and its symbols are in the units that results report. A check gives its utilization."""

    def __init__(self, evaluation: Evaluation, name: str, inputs: Sequence[str]) -> None:
        self.evaluation = evaluation
        self.tree, self.unit = subject_of(evaluation, name)
        self.subject = name if self.tree == t.Name(name) else f"utilization of {name.removeprefix('check:')}"
        self.inputs = [input_step(evaluation, one) for one in dict.fromkeys(inputs)]
        self.point = {
            step.name: float(step.reported_unit.from_si(present_value(evaluation, step.name)))
            for step in self.inputs
        }
        hint = "Ask for a value that comes before it, or use `sweep` for a table of it."
        try:
            self.expression = self._written()
            agrees = self._agrees(evaluation, self.point)
        except RecursionError:
            raise input_error(f"`{name}` is nested too deeply to write out", hint) from None
        if not agrees:
            raise input_error(f"`{name}` has no formula that holds at this part's values", hint)

    def _written(self) -> Any:
        # Knowing their signs lets sympy take a root of a product apart. Users get plain symbols.
        signed = {one: sympy.Dummy(one, **_sign(value)) for one, value in self.point.items()}
        bound = {
            step.name: signed[step.name] * number(step.reported_unit.factor)
            + number(step.reported_unit.offset)
            for step in self.inputs
        }
        steps, given = self.evaluation.plan.steps, self.evaluation.given
        frame = Frame(self.evaluation.scope, {name: bound[name] for name in bound if name in steps})
        cells = {}
        for name in bound.keys() - steps.keys():
            rows, row, column = located(name, given)
            cells[column, row] = bound[name]
            frame.varying |= steps[rows].links.bit
        with ignore_float_errors():
            point = {signed[one]: np.float64(value) for one, value in self.point.items()}
            in_si = Expansion(self.evaluation, point, cells).of(self.tree, frame)
        written = (in_si - number(self.unit.offset)) * number(1 / self.unit.factor)
        return written.xreplace({dummy: sympy.Symbol(one) for one, dummy in signed.items()})

    def _agrees(self, evaluation: Evaluation, point: dict[str, Data]) -> Mask:
        ours = evaluated(self.expression, {sympy.Symbol(name): value for name, value in point.items()})
        with ignore_float_errors():
            return np.isclose(self.unit.to_si(ours), evaluation.compute(self.tree).data, _AGREEMENT, 0)

    def ranges(self) -> dict[str, tuple[float, float]]:
        """For each input, with the others as they are: where the engine gives this formula's value, and
        trusts it. Found by a scan, so an exception narrower than about 0.5 % can be missed."""
        return {step.name: self._range(step) for step in self.inputs}

    def _range(self, step: Step) -> tuple[float, float]:
        def holds(figures: Data) -> Mask:
            given = {**self.evaluation.given, step.name: Given(step.reported_unit.to_si(figures))}
            varied = Evaluation(self.evaluation.program, given, size=len(figures))
            # Only whole numbers may be typed, but the formula is the same between them.
            errors = [] if step.input.whole else rule_set_errors(varied)
            wrong = reduce(or_, (error.where for error in errors), FALSE) | varied.compute(self.tree).where()
            return self._agrees(varied, self.point | {step.name: figures}) & ~wrong

        start = self.point[step.name]
        return _edge(holds, start, -1), _edge(holds, start, 1)


def _edge(holds: Callable[[Data], Mask], start: float, direction: int) -> float:
    """The furthest figure in one direction up to which a condition holds without a break."""
    figures = np.append(start, start + direction * (abs(start) or 1) * _OFFSETS)
    for narrowed in range(6):
        failed = np.flatnonzero(~np.broadcast_to(holds(figures), figures.shape))
        if not failed.size:
            return float(figures[-1]) if narrowed else direction * np.inf
        if failed[0] == 0:
            break
        figures = np.linspace(figures[failed[0] - 1], figures[failed[0]], 65)
    # An edge is known only as well as the two sides can be told apart.
    return 0.0 if abs(figures[0]) < 1e-9 * (abs(start) or 1) else float(f"{figures[0]:.7g}")


def _sign(value: float) -> dict[str, bool]:
    return {"positive" if value > 0 else "negative" if value < 0 else "real": True}
