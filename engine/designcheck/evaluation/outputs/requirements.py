"""Finds the values that are demands on a part, such as a required life or safety factor.

A result lists them, so that `diff` can tell a part that became better from a demand that was relaxed.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Literal

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.evaluation.arrays import NAN, TOLERANCE, anywhere
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import constant
from designcheck.results.records import Requirement
from designcheck.results.status import SKIPPED
from designcheck.specs.inputs.given import Given
from designcheck.specs.rows.row_cells import EMPTIED, row_keys

Stricter = Literal["higher", "lower"]
_OPPOSITE: dict[Stricter, Stricter] = {"higher": "lower", "lower": "higher"}
_MAX_CELLS = 20
# These words in a name suggest a requirement. They are used for inputs that declare no `kind`.
_EITHER_WAY = "required|requirement|target|limit|margin|allowance|safety|sf|fos"
_REQUIREMENT_NAMES: dict[Stricter, re.Pattern[str]] = {
    "higher": re.compile(rf"(^|_)({_EITHER_WAY}|min|minimum|least)(_|$)", re.IGNORECASE),
    "lower": re.compile(
        rf"(^|_)({_EITHER_WAY}|max|maximum|allowed|allowable|permissible)(_|$)", re.IGNORECASE
    ),
}


def _sides(require: t.Tree) -> Iterator[tuple[t.Tree, Stricter]]:
    """Yield each side of each inequality, with the direction in which it makes the check harder to pass."""
    if isinstance(require, t.Logic) and require.operator != "not":
        for term in require.terms:
            yield from _sides(term)
    elif isinstance(require, t.Comparison):
        for operator, (left, right) in zip(require.operators, pairwise(require.terms), strict=True):
            if operator[0] in "<>":
                yield left, "higher" if operator[0] == "<" else "lower"
                yield right, "lower" if operator[0] == "<" else "higher"


def _factors(tree: t.Tree, way: Stricter, plan: Plan, seen: set[str]) -> Iterator[tuple[Step, Stricter]]:
    """Yield the steps that an expression adds, subtracts, multiplies or divides, with their directions.

    For example, if a higher `a / b` is stricter, then so are a higher `a` and a lower `b`.
    """
    if isinstance(tree, t.Name) and tree.name not in seen:
        seen.add(tree.name)
        yield (step := plan.steps[tree.name]), way
        if step.role == "formula" and step.tree:
            yield from _factors(step.tree, way, plan, seen)
    elif isinstance(tree, t.Operation) and tree.operator != "**":
        *first, last = tree.terms
        for term in first:
            yield from _factors(term, way, plan, seen)
        yield from _factors(last, _OPPOSITE[way] if tree.operator in "-/" else way, plan, seen)


def _plan_requirements(program: Program, _: object) -> dict[str, Requirement]:
    """Return the requirements that the rule set has, whatever the spec gives.

    These are the inputs of the kind `requirement`. In a user's own checks, they also include constant limits
    and the names that look like requirements.
    """
    plan = program.plan
    steps = [step for step in plan.steps.values() if step.input.kind == "requirement" and not step.rows]
    found = {step.name: Requirement(step.input.stricter) for step in steps}
    own = plan.house_files
    for check in plan.checks.values():
        if check.defined_in not in own:
            continue
        for number, (side, way) in enumerate(_sides(check.require), 1):
            if (limit := constant(side)) is not None:
                found[f"{check.name}:{number}"] = Requirement(way, float(limit), unparse(side))
            for step, own_way in _factors(side, way, plan, set()):
                if step.input.kind is None and _looks_like_requirement(step, own_way, side):
                    found.setdefault(step.name, Requirement(own_way))
    return found


def _looks_like_requirement(step: Step, way: Stricter, side: t.Tree) -> bool:
    """Guess whether a step with no declared `kind` is a requirement.

    It is one if it is a constant formula, an input with a name such as `min_life`, or an input with a default
    that is one whole side of the comparison.
    """
    if step.role == "formula":
        return isinstance(step.tree, t.Number)
    named = bool(_REQUIREMENT_NAMES[way].search(step.name.rpartition(".")[2]))
    return named or (side == t.Name(step.name) and step.tree is not None)


def _input_eases(evaluation: Evaluation, name: str) -> bool:
    """Return whether some check would be worse, or would start to apply, if the input were not given.

    For example, a part with no `required_life` may be checked for infinite life, which is harder to meet.
    """
    given = {other: entry for other, entry in evaluation.given.items() if other != name}
    for check, without in Evaluation(evaluation.program, given).all_verdicts.items():
        stated = evaluation.all_verdicts[check]
        if without.status != SKIPPED and not without.trace.where("missing").any():
            worse = without.utilization > stated.utilization * (1 + TOLERANCE)
            if stated.status == SKIPPED or worse:
                return True
    return False


def _cell_eases(evaluation: Evaluation, cell: str) -> bool:
    """Return whether a check would be worse in any row, or would start to apply, if the cell were blank."""
    given = {**evaluation.given, cell: Given(NAN, EMPTIED, evaluation.place)}
    for check, verdict in Evaluation(evaluation.program, given).all_verdicts.items():
        stated = evaluation.all_verdicts[check]
        if verdict.by_row and stated.by_row and verdict.by_row.status.shape == stated.by_row.status.shape:
            verdict, stated = verdict.by_row, stated.by_row
        worse = (verdict.utilization > stated.utilization * (1 + TOLERANCE)) | (stated.status == SKIPPED)
        if anywhere(worse & (verdict.status != SKIPPED) & ~verdict.trace.where("missing")):
            return True
    return False


def _filled_cells(evaluation: Evaluation, column: Step) -> list[str]:
    """Return the names of the filled cells of an optional column, or none if there are too many to try."""
    rows, _, short = column.name.rpartition(".")
    if not column.may_be_blank or rows not in evaluation.given:
        return []
    own = evaluation.trace(rows).data
    filled = ~np.isnan(own.columns[column.name])
    if not 0 < filled.sum() <= _MAX_CELLS:
        return []
    return [f"{rows}.{key}.{short}" for key, row in row_keys(own).items() if filled[row]]


def _may_have_no_value(step: Step) -> bool:
    """Return whether a step has no default, or a formula that ends in `required`."""
    return step.tree is None or any(isinstance(node, t.Required) for node in t.walk(step.tree))


def requirements_of(evaluation: Evaluation) -> dict[str, Requirement]:
    """Return the requirements of one part, by name."""
    declared = evaluation.program.once(evaluation.plan, _plan_requirements)
    steps = evaluation.plan.steps
    optional = [name for name in declared if name in evaluation.given and _may_have_no_value(steps[name])]
    found = declared | {
        name: declared[name]._replace(eases=_input_eases(evaluation, name)) for name in optional
    }
    for name in [name for name in declared if name in steps]:
        for cell in _filled_cells(evaluation, steps[name]):
            found[cell] = declared[name]._replace(eases=_cell_eases(evaluation, cell))
    return found
