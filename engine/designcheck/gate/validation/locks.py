"""Refuses an input that would bypass a locked value, by replacing something that depends on it."""

from collections.abc import Iterator

from designcheck.compiler.plan import Step
from designcheck.errors import Problem
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.gate.validation.bypasses import FAR_REACHING, given_in_place_of
from designcheck.language.syntax.tree import rows_of


def _is_left_open(step: Step, locked: Step) -> bool:
    """Return whether a spec may give a value although its formula uses the locked one.

    It may if the rule file that sets the lock also defines or overrides that value. An input can only replace
    a formula of an instance, which a lock on a material or a method does not reach.
    """
    return step.defined_in == locked.defined_in or (
        step.role == "input" and locked.input.kind in FAR_REACHING
    )


def _locks(program: Program, _: object) -> list[tuple[Step, set[str]]]:
    """Return each locked step, with the names that it leaves open."""
    steps = program.steps.values()
    locks = (step for step in steps if step.input.locked)
    return [(locked, {step.name for step in steps if _is_left_open(step, locked)}) for locked in locks]


def lock_problems(evaluation: Evaluation) -> Iterator[Problem]:
    steps = evaluation.plan.steps
    for locked, left_open in evaluation.program.once(evaluation.plan, _locks):
        alternatives = [
            name
            for name in evaluation.given
            if name in locked.input.excludes or locked.name in steps[name].input.excludes
        ]
        for name in dict.fromkeys([*alternatives, *given_in_place_of(evaluation, locked.name, left_open)]):
            cause = f"`{name}` would take the place of `{locked.name}`, locked by `{locked.defined_in}`"
            reason = f" The rule set says: {locked.doc.override}" if locked.doc.override else ""
            yield Problem(cause, f"Remove it.{reason}", evaluation.place_of([name, rows_of(name)]))
