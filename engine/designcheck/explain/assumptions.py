"""Finds how far each assumed default moves the checks, by checking the part again with other values."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.gate.validation.input_errors import case_errors
from designcheck.gate.validation.masked_error import where_invalid
from designcheck.language.syntax import tree as t
from designcheck.results.status import SKIPPED, UNKNOWN
from designcheck.specs.inputs.given import Given

# Most numbers change by `_SHARE` of themselves. That means nothing for a temperature in °C.
_SHARE, _KELVINS = 0.1, 50.0
_NOTICEABLE, _MOST_CHOICES = 0.002, 12


class Effect(NamedTuple):
    """With the `other` value for `name`, a check's utilization goes from `before` to `after`."""

    name: str
    other: Data
    check: str
    before: float
    after: float

    @property
    def size(self) -> float:
        return abs(self.after - self.before)


def _alternatives(evaluation: Evaluation, step: Step) -> list[Data]:
    """List the values to try in place of a default. A reliability of 90 % is tried at 99 %."""
    data = evaluation.trace(step.name).data
    if step.kind == "flag":
        return [np.logical_not(data)]
    if step.kind == "choice":
        codes = (np.float64(evaluation.program.words.index(word)) for word in step.choices[:_MOST_CHOICES])
        return [code for code in codes if code != data]
    if step.unit.offset:
        return [data + _KELVINS, data - _KELVINS]
    if step.input.whole:
        return [data + 1, data - 1]
    if step.percent and 0.5 <= data < 1:
        return [1 - (1 - data) * _SHARE]
    return [data * (1 + _SHARE), data * (1 - _SHARE)] if data and math.isfinite(data) else []


def _asked_if_given(_: Program, plan: Plan) -> set[str]:
    """Return the names for which some formula or check asks `given(name)`."""
    trees = [
        *(tree for step in plan.steps.values() for tree in (step.tree, step.when, step.valid)),
        *(tree for check in plan.checks.values() for tree in (check.require, check.when, check.valid)),
    ]
    return {node.name for tree in t.present(*trees) for node in t.walk(tree) if isinstance(node, t.Given)}


def _independent_groups(steps: Iterable[Step]) -> list[list[Step]]:
    """Split the steps so that none depends on another of its group. A typed default could not follow it."""
    groups: list[list[Step]] = []
    for step in steps:
        own = step.links
        for group in groups:
            if not any(own.depends_on & one.links.bit or one.links.depends_on & own.bit for one in group):
                group.append(step)
                break
        else:
            groups.append([step])
    return groups


def _effects(evaluation: Evaluation, steps: Sequence[Step], checks: Sequence[str]) -> Iterator[Effect]:
    """Try other values in place of the steps' defaults, and yield each noticeable change in a utilization.

    All trials are evaluated together, as a table in which each row changes one default. A value that makes
    the spec invalid is ignored. So is a check that it makes skipped or unknown.
    """
    trials = [(step.name, other) for step in steps for other in _alternatives(evaluation, step)]
    size, given = len(trials) + 1, dict(evaluation.given)
    for step in steps:
        default = evaluation.trace(step.name).data
        column = [other if name == step.name else default for name, other in trials]
        given[step.name] = Given(np.array([*column, default]))
    varied = Evaluation(evaluation.program, given, evaluation.place, size, evaluation.verdicts)
    invalid = np.broadcast_to(where_invalid(case_errors([varied])), size)
    before = [float(evaluation.verdicts[check].utilization) for check in checks]
    after = np.array([np.broadcast_to(varied.verdicts[check].utilization, size) for check in checks])
    # The last row changes nothing. If it differs from the part, then some default cannot just be typed,
    # as when it `needs` another input. That must not hide the effects of the others.
    if len(steps) > 1 and (invalid[-1] or not np.allclose(after[:, -1], before, equal_nan=True)):
        yield from _effects(evaluation, steps[: len(steps) // 2], checks)
        yield from _effects(evaluation, steps[len(steps) // 2 :], checks)
        return
    for check, old, new in zip(checks, before, after.tolist(), strict=True):
        judged = ~invalid & ~np.isin(varied.verdicts[check].status, (SKIPPED, UNKNOWN))
        for row, (name, other) in enumerate(trials):
            if judged[row] and _NOTICEABLE < abs(new[row] - old) < math.inf:
                yield Effect(name, other, check, old, new[row])


def effects_of(evaluation: Evaluation, names: Iterable[str], checks: Sequence[str]) -> Iterator[Effect]:
    """Yield what other values for the assumptions in `names` do to the `checks`."""
    steps = map(evaluation.plan.steps.__getitem__, names)
    tried = [step for step in steps if step.input.settable and _alternatives(evaluation, step)]
    # Typing such a default can change what another does. A hub with a typed modulus may not be of steel.
    asked = evaluation.program.once(evaluation.plan, _asked_if_given)
    alone = [[step] for step in tried if step.name in asked]
    for group in (*_independent_groups(step for step in tried if step.name not in asked), *alone):
        yield from _effects(evaluation, group, checks)


def ranked(effects: Iterable[Effect], governing: str) -> list[Effect]:
    """Return one effect for each assumption.

    Assumptions that move the `governing` check come first, and larger effects come before smaller ones.
    """

    def rank(effect: Effect) -> tuple[bool, float, bool]:
        return effect.check == governing, round(effect.size, 2), effect.after > effect.before

    def relevance(effect: Effect) -> tuple[bool, bool, float]:
        """Return the key that picks which of one assumption's effects to show.

        An effect on the governing check wins, then one that raises a utilization, and then the largest.
        """
        return effect.check == governing, effect.after > effect.before, effect.size

    by_name: dict[str, list[Effect]] = {}
    for effect in effects:
        by_name.setdefault(effect.name, []).append(effect)
    return sorted((max(own, key=relevance) for own in by_name.values()), key=rank, reverse=True)
