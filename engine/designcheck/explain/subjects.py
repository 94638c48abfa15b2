"""What a formula can be written for, and which inputs it can be written in."""

import numpy as np

from designcheck.compiler.plan import Check, Step
from designcheck.errors import did_you_mean, input_error
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import exists
from designcheck.evaluation.rows.row_names import name_of
from designcheck.language.syntax import tree as t
from designcheck.specs.rows.row_cells import cell_as_given, cell_steps
from designcheck.units.unit import PLAIN, Unit


def _numbers(evaluation: Evaluation) -> list[Step]:
    steps = evaluation.plan.free_of_variables()
    return [step for step in steps if step.kind == "number" and not (step.per_row or step.doc.local)]


def _require_value(evaluation: Evaluation, name: str, tree: t.Tree) -> None:
    trace = evaluation.compute(tree)
    if not exists(trace) or trace.data != trace.data:
        raise input_error(f"`{name}` has no value for this part", "Add the inputs that it needs.")


def subject_of(evaluation: Evaluation, name: str) -> tuple[t.Tree, Unit]:
    values = {step.name: step for step in _numbers(evaluation)}
    if name in values:
        _require_value(evaluation, name, t.Name(name))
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
    """Of a check with a finding for each row, the utilization of the worst row."""
    if not check.rows:
        return utilization
    if counts := t.all_of(among, check.when):
        utilization = t.Cases((t.Branch(counts, utilization), t.Branch(None, t.Number(0.0))))
    return t.Aggregate("max", check.rows, (utilization,))


def _is_at(evaluation: Evaluation, check: Check, place: str) -> t.Tree:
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


def input_step(evaluation: Evaluation, name: str) -> Step:
    steps = (*_numbers(evaluation), *cell_steps(evaluation.plan, evaluation.given))
    inputs = {step.name: step for step in steps if step.input.settable and step.kind == "number"}
    if name not in inputs:
        raise input_error(f"`{name}` is not an input that takes one number", did_you_mean(name, inputs))
    if not np.isfinite(present_value(evaluation, name)):
        raise input_error(f"`{name}` has no finite value for this part", "Give it one.")
    return inputs[name]


def present_value(evaluation: Evaluation, name: str) -> Data:
    return (
        evaluation.trace(name) if name in evaluation.plan.steps else cell_as_given(name, evaluation.given)
    ).data
