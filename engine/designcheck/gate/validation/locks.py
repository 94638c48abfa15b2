"""Refuses an input that would bypass a locked value, by replacing something that depends on it."""

from collections.abc import Iterator

from designcheck.compiler.plan import Step
from designcheck.errors import Problem
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import with_dependencies


def _locked_steps(program: Program, _: object) -> list[Step]:
    return [step for step in program.steps.values() if step.input.locked]


def _bypasses(evaluation: Evaluation, step: Step, locked: Step) -> bool:
    """Return whether a given value replaces a formula that would have read the locked value.

    This is allowed if the rule file that sets the lock also defines or overrides that formula.
    """
    if not (step.role == "formula" and step.tree and step.links.depends_on & locked.links.bit):
        return False
    if step.defined_in == locked.defined_in:
        return False
    trace = evaluation.compute(step.tree)
    missing = {diagnostic.name for diagnostic in trace.diagnostics if diagnostic.kind == "missing"}
    if step.name in missing:
        return False  # no formula applies here, so it has to be given
    return bool(missing) or any(read.name == locked.name for read in with_dependencies([trace]))


def lock_problems(evaluation: Evaluation) -> Iterator[Problem]:
    for locked in evaluation.program.once(evaluation.plan, _locked_steps):
        for name, entry in evaluation.given.items():
            step = evaluation.plan.steps[name]
            alternative = name in locked.input.excludes or locked.name in step.input.excludes
            if alternative or _bypasses(evaluation, step, locked):
                cause = f"`{name}` would take the place of `{locked.name}`, locked by `{locked.defined_in}`"
                reason = f" The rule set says: {locked.doc.override}" if locked.doc.override else ""
                yield Problem(cause, f"Remove it.{reason}", entry.place)
