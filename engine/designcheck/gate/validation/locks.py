"""Stops a spec from getting round a lock by giving something else."""

from collections.abc import Iterator

from designcheck.compiler.plan import Step
from designcheck.errors import Problem
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import reached


def _locked(program: Program, _: object) -> list[Step]:
    return [step for step in program.steps.values() if step.input.locked]


def _takes_the_place(evaluation: Evaluation, step: Step, locked: Step) -> bool:
    """Whether the formula of a value that the spec gives would have used the locked one.

    The file that holds the lock has the last word on its own formulas, and on those that it overrides.
    """
    if not (step.role == "formula" and step.tree and step.links.rests_on & locked.links.bit):
        return False
    if step.defined_in == locked.defined_in:
        return False
    trace = evaluation.compute(step.tree)
    missing = {diagnostic.name for diagnostic in trace.diagnostics if diagnostic.kind == "missing"}
    if step.name in missing:
        return False  # no formula applies here, so it has to be given
    return bool(missing) or any(read.name == locked.name for read in reached([trace]))


def lock_problems(evaluation: Evaluation) -> Iterator[Problem]:
    for locked in evaluation.program.once(evaluation.plan, _locked):
        for name, entry in evaluation.given.items():
            step = evaluation.plan.steps[name]
            alternative = name in locked.input.excludes or locked.name in step.input.excludes
            if alternative or _takes_the_place(evaluation, step, locked):
                cause = f"`{name}` would take the place of `{locked.name}`, locked by `{locked.defined_in}`"
                reason = f" The rule set says: {locked.doc.override}" if locked.doc.override else ""
                yield Problem(cause, f"Remove it.{reason}", entry.place)
