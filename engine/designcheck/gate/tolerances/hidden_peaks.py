"""Finds the inputs in which a check may peak without any sign at the limits or the middle.

For example, `not (48 Hz < speed < 52 Hz)` holds at 47 Hz, at 58 Hz and halfway between them. The search
always scans such an input. A set of inputs is an integer with the bit of each step, as in `Links`.
"""

from functools import reduce
from operator import or_
from pathlib import Path

from designcheck.compiler.plan import Plan
from designcheck.evaluation.links.following import Inputs, formulas_of
from designcheck.evaluation.program import Program
from designcheck.language.composition.library import is_built_in
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree

# Stands in place of a check's name, for the constraints of a user's own rule files.
CONSTRAINTS = ""


def inputs_to_scan(program: Program, _: object) -> dict[str, int]:
    """Return the inputs that must always be scanned, for each check and for `CONSTRAINTS`.

    They are all the inputs of a check that has no utilization or has alternatives. They are also those that a
    user's own rule file puts through anything but plain arithmetic, since it may have any shape.
    """
    plan = program.plan
    own = plan.house_files
    by_step: dict[str, int] = {}

    def inherited(*trees: Tree | None) -> int:
        return reduce(or_, (by_step.get(name, 0) for name in t.names_in(*trees)), 0)

    for step in plan.steps.values() if own else ():
        by_step[step.name] = reduce(or_, (by_step.get(name, 0) for name in step.links.reads), 0)
        if step.defined_in in own:
            by_step[step.name] |= _inputs(plan, step.when) | _irregular(plan, step.tree, step.valid)
    found = {}
    for name, check in plan.checks.items():
        found[name] = inherited(check.require, check.when, check.valid)
        if not (check.has_utilization and _is_inequality(check.require)):
            found[name] |= _inputs(plan, check.require)
        if check.defined_in in own:
            found[name] |= _inputs(plan, check.when) | _irregular(plan, check.require, check.valid)
    breaches = [one.breach for one in plan.constraints if own and not _is_in_built_in_file(one.place.file)]
    return found | ({CONSTRAINTS: _inputs(plan, *breaches)} if breaches else {})


def irregular_tolerances(given: Inputs) -> set[str]:
    """Return the tolerances that go through a formula of the spec which is more than plain arithmetic."""
    found = set()
    for formula in formulas_of(given).values():
        if names := formula.toleranced():
            irregular = [
                one
                for one in formula.variable.below(formula.changed)
                if one.has_tolerance and one.is_irregular
            ]
            keys = {below.key for one in irregular for below in one.closure}
            found |= {name for name, variable in names.items() if variable.key in keys}
    return found


def _is_in_built_in_file(file: str | None) -> bool:
    return bool(file) and is_built_in(Path(file or "").resolve())


def _is_inequality(require: Tree) -> bool:
    """Return whether a requirement is one inequality, or several that are joined by `and`."""
    if isinstance(require, t.Logic) and require.operator == "and":
        return all(map(_is_inequality, require.terms))
    return isinstance(require, t.Comparison) and all(operator[0] in "<>" for operator in require.operators)


def _inputs(plan: Plan, *trees: Tree | None) -> int:
    """Return all the steps that these formulas depend on."""
    links = (plan.steps[name].links for name in t.names_in(*trees))
    return reduce(or_, (one.bit | one.depends_on for one in links), 0)


def _irregular(plan: Plan, *trees: Tree | None) -> int:
    """Return the steps that go into a function or a branch, or that reach one formula in two ways."""
    found = 0
    for tree in t.present(*trees):
        if not (isinstance(tree, t.Operation) or _is_inequality(tree)):
            found |= 0 if isinstance(tree, t.Name) else _inputs(plan, tree)
            continue
        seen = 0
        for term in t.children(tree):
            inputs = _inputs(plan, term)
            found |= _irregular(plan, term) | (seen & inputs)
            seen |= inputs
    return found
