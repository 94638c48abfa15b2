"""Finds how far each assumed default moves the checks, by checking the part again with other values."""

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.gate.validation.input_errors import case_errors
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


def _effects(evaluation: Evaluation, name: str) -> Iterator[Effect]:
    """Try other values in place of the default of `name`, and yield each noticeable change in a utilization.

    A value that makes the spec invalid is ignored. So is a check that it makes skipped or unknown.
    """
    for other in _alternatives(evaluation, evaluation.plan.steps[name]):
        given = {**evaluation.given, name: Given(other)}
        varied = Evaluation(evaluation.program, given, evaluation.place, checks=evaluation.verdicts)
        if any(True for _ in case_errors([varied])):
            continue
        for check, verdict in varied.verdicts.items():
            before, after = float(evaluation.verdicts[check].utilization), float(verdict.utilization)
            if verdict.status not in (SKIPPED, UNKNOWN) and _NOTICEABLE < abs(after - before) < math.inf:
                yield Effect(name, other, check, before, after)


def ranked_effects(evaluation: Evaluation, names: Iterable[str], governing: str) -> list[Effect]:
    """Return one effect for each assumption in `names` that matters.

    Assumptions that move the `governing` check come first, and larger effects come before smaller ones.
    """

    def rank(effect: Effect) -> tuple[bool, float, bool]:
        return effect.check == governing, round(effect.size, 2), effect.after > effect.before

    def relevance(effect: Effect) -> tuple[bool, bool, float]:
        """Return the key that picks which of one assumption's effects to show.

        An effect on the governing check wins, then one that raises a utilization, and then the largest.
        """
        return effect.check == governing, effect.after > effect.before, effect.size

    steps = evaluation.plan.steps
    settable = (name for name in names if steps[name].input.settable)
    greatest = (max(_effects(evaluation, name), key=relevance, default=None) for name in settable)
    return sorted(filter(None, greatest), key=rank, reverse=True)
