"""A value as one formula in some of its inputs, and the range over which that formula holds."""

from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_
from typing import Any

import numpy as np
import sympy

from designcheck.compiler.plan import Check, Step
from designcheck.errors import did_you_mean, input_error
from designcheck.evaluation.arrays import FALSE, Data, Mask
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.summary import exists
from designcheck.evaluation.rows.row_names import name_of
from designcheck.explain.closed_forms import evaluate, number
from designcheck.explain.expansion import NO_FORMULA_HINT, Expansion
from designcheck.explain.walk import Walk
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.language.syntax import tree as t
from designcheck.specs.inputs.given import Given
from designcheck.specs.rows.row_cells import cell_as_given, cell_steps, locate_cell
from designcheck.units.unit import PLAIN, Unit

_AGREEMENT = 1e-9
# Distances from the present value, as multiples of it: close together nearby, and far out at the end.
_OFFSETS = np.concatenate(
    [np.geomspace(1e-7, 0.01, 20), np.linspace(0.01, 1, 200), np.geomspace(1, 1e6, 200)]
)


class Formula:
    """The value or check `name` as a sympy `expression` in the `inputs`. A check gives its utilization.

    The expression and its symbols are in the units that results report. `point` holds this part's inputs.
    """

    def __init__(self, evaluation: Evaluation, name: str, inputs: Sequence[str]) -> None:
        self.evaluation = evaluation
        self.tree, self.unit = _subject_of(evaluation, name)
        self.subject = name if self.tree == t.Name(name) else f"utilization of {name.removeprefix('check:')}"
        self.inputs = [_input_step(evaluation, one) for one in dict.fromkeys(inputs)]
        self.point = {
            step.name: float(step.reported_unit.from_si(_present_value(evaluation, step.name)))
            for step in self.inputs
        }
        try:
            self.expression = self._expand()
            agrees = self._agrees(evaluation, self.point)
        except RecursionError:
            raise input_error(f"`{name}` is nested too deeply to write out", NO_FORMULA_HINT) from None
        if not agrees:
            raise input_error(f"`{name}` has no formula that holds at this part's values", NO_FORMULA_HINT)

    def _expand(self) -> Any:
        # Sympy splits the root of a product only if it knows the signs. The result has plain symbols again.
        signed = {one: sympy.Dummy(one, **_sign(value)) for one, value in self.point.items()}
        bound = {
            step.name: signed[step.name] * number(step.reported_unit.factor)
            + number(step.reported_unit.offset)
            for step in self.inputs
        }
        steps, given = self.evaluation.plan.steps, self.evaluation.given
        walk, inputs = Walk(self.evaluation), {name: bound[name] for name in bound if name in steps}
        cells = {}
        for name in bound.keys() - steps.keys():
            _, row, column = locate_cell(name, given)
            cells[column, row] = bound[name]
        with ignore_float_errors():
            point = {signed[one]: np.float64(value) for one, value in self.point.items()}
            in_si = Expansion(walk, inputs, cells, point).expand(walk.node(self.tree))
        written = (in_si - number(self.unit.offset)) * number(1 / self.unit.factor)
        return written.xreplace({dummy: sympy.Symbol(one) for one, dummy in signed.items()})

    def _agrees(self, evaluation: Evaluation, point: dict[str, Data]) -> Mask:
        """Return a mask of the input values in `point` at which the expression matches the evaluator."""
        ours = evaluate(self.expression, {sympy.Symbol(name): value for name, value in point.items()})
        with ignore_float_errors():
            return np.isclose(self.unit.to_si(ours), evaluation.compute(self.tree).data, _AGREEMENT, 0)

    def ranges(self) -> dict[str, tuple[float, float]]:
        """Return for each input the range in which the formula holds while the other inputs stay fixed.

        It holds where the evaluator gives the same value and finds no error. The range is found by a scan,
        which can miss a gap that is narrower than about 0.5 %.
        """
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
    """Go from `start` in one direction, and return the last value before `holds` becomes false."""
    figures = np.append(start, start + direction * (abs(start) or 1) * _OFFSETS)
    for narrowed in range(6):
        failed = np.flatnonzero(~np.broadcast_to(holds(figures), figures.shape))
        if not failed.size:
            return float(figures[-1]) if narrowed else direction * np.inf
        if failed[0] == 0:
            break
        figures = np.linspace(figures[failed[0] - 1], figures[failed[0]], 65)
    # Near an edge the two branches agree within the tolerance, so more digits would mean nothing.
    return 0.0 if abs(figures[0]) < 1e-9 * (abs(start) or 1) else float(f"{figures[0]:.7g}")


def _sign(value: float) -> dict[str, bool]:
    return {"positive" if value > 0 else "negative" if value < 0 else "real": True}


def _single_numbers(evaluation: Evaluation) -> list[Step]:
    """List the steps that have one number for the whole part."""
    steps = evaluation.plan.free_of_variables()
    return [step for step in steps if step.kind == "number" and not (step.per_row or step.doc.local)]


def _require_value(evaluation: Evaluation, name: str) -> None:
    trace = evaluation.trace(name)
    if not exists(trace) or trace.data != trace.data:
        raise input_error(f"`{name}` has no value for this part", "Add the inputs that it needs.")


def _subject_of(evaluation: Evaluation, name: str) -> tuple[t.Tree, Unit]:
    """Return the expression and the unit for the name of a value, a check, or `CHECK@PLACE`."""
    values = {step.name: step for step in _single_numbers(evaluation)}
    if name in values:
        _require_value(evaluation, name)
        return t.Name(name), values[name].reported_unit
    checks, (short, _, place) = evaluation.plan.checks, name.removeprefix("check:").partition("@")
    if short not in checks:
        raise input_error(f"there is no single number `{name}`", did_you_mean(name, [*values, *checks]))
    check, verdict = checks[short], evaluation.all_verdicts[short]
    tree = _utilization(check.require)
    if tree is None or not np.isclose(evaluation.compute(_worst(tree, check)).data, verdict.utilization):
        hint = "Ask for a value that it compares."
        raise input_error(f"the check `{short}` has no utilization to write", hint)
    return _worst(tree, check, _is_at(evaluation, check, place) if place else None), PLAIN


def _worst(utilization: t.Tree, check: Check, among: t.Tree | None = None) -> t.Tree:
    """For a check on a set of rows, return the greatest utilization of the rows where `among` holds."""
    if not check.rows:
        return utilization
    if counts := t.all_of(among, check.when):
        utilization = t.Cases((t.Branch(counts, utilization), t.Branch(None, t.Number(0.0))))
    return t.Aggregate("max", check.rows, (utilization,))


def _is_at(evaluation: Evaluation, check: Check, place: str) -> t.Tree:
    """Return a condition that holds only in the rows named `place`."""
    rows = evaluation.trace(check.rows).data if check.rows else None
    names = [name_of(rows, row) for row in range(rows.length)] if rows else []
    if place not in names:
        raise input_error(
            f"`{check.name}` has no finding at `{place}`", did_you_mean(place, dict.fromkeys(names))
        )
    own = t.Window("row_number", check.rows, ())
    numbers = [t.Number(row) for row, name in enumerate(names, 1) if name == place]
    return t.Logic("or", tuple(t.Comparison(("==",), (own, one)) for one in numbers))


def _utilization(require: t.Tree) -> t.Tree | None:
    """Return a requirement's utilization as an expression: `a <= b` gives `a / b`."""
    if isinstance(require, t.Comparison):
        terms: list[t.Tree] = []
        for operator, left, right in zip(require.operators, require.terms, require.terms[1:], strict=False):
            if operator[0] in "<>":
                terms.append(t.Operation("/", (left, right) if operator[0] == "<" else (right, left)))
        return t.Call("max", tuple(terms)) if terms else None
    if isinstance(require, t.Logic) and require.operator != "not":
        parts = t.present(*map(_utilization, require.terms))
        return t.Call("max" if require.operator == "and" else "min", tuple(parts)) if parts else None
    return None


def _input_step(evaluation: Evaluation, name: str) -> Step:
    steps = (*_single_numbers(evaluation), *cell_steps(evaluation.plan, evaluation.given))
    inputs = {step.name: step for step in steps if step.input.settable and step.kind == "number"}
    if name not in inputs:
        raise input_error(f"`{name}` is not an input that takes one number", did_you_mean(name, inputs))
    if not np.isfinite(_present_value(evaluation, name)):
        raise input_error(f"`{name}` has no finite value for this part", "Give it one.")
    return inputs[name]


def _present_value(evaluation: Evaluation, name: str) -> Data:
    return (
        evaluation.trace(name) if name in evaluation.plan.steps else cell_as_given(name, evaluation.given)
    ).data
