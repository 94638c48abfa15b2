"""Estimates what fraction of the parts within the tolerances fail, by checking random samples."""

import math
from typing import Literal, NamedTuple

import numpy as np

from designcheck.evaluation.evaluation import Evaluation
from designcheck.gate.tolerances.worst_case import at_point, toleranced
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.gate.validation.masked_error import where_invalid
from designcheck.results.records import Sampling
from designcheck.results.status import blocks

Distribution = Literal["uniform", "normal"]
_DESCRIPTIONS = {
    "uniform": "independent and uniform between the limits",
    "normal": "independent and normal, with the limits at ±3σ",
}
_Z_95 = 1.959964


class MonteCarlo(NamedTuple):
    """How many random parts to check, and how to draw them."""

    samples: int
    seed: int = 0
    distribution: Distribution = "uniform"


def sample(nominal: Evaluation, study: MonteCarlo, strict: bool) -> Sampling | None:
    """Check random parts within the tolerances. Return None if no input has a tolerance.

    A part counts as failed if its inputs are impossible or a check blocks it. Waivers are ignored.
    """
    ranges = toleranced(nominal.given)
    if not ranges:
        return None
    random = np.random.default_rng(study.seed)
    failures, by_check = 0, dict.fromkeys(nominal.verdicts, 0)
    for start in range(0, study.samples, nominal.program.batch_size):
        size = min(nominal.program.batch_size, study.samples - start)
        values = {
            name: random.uniform(low, high, size)
            if study.distribution == "uniform"
            else random.normal((low + high) / 2, (high - low) / 6, size)
            for name, (low, high) in ranges.items()
        }
        given = at_point(nominal.given, values)
        evaluation = Evaluation(nominal.program, given, nominal.place, size, nominal.verdicts)
        failed = where_invalid(rule_set_errors(evaluation))
        for check, verdict in evaluation.verdicts.items():
            blocked = np.broadcast_to(blocks(verdict.status, strict), size)
            by_check[check] += int(blocked.sum())
            failed = failed | blocked
        failures += int(np.broadcast_to(failed, size).sum())
    interval = wilson_interval(failures, study.samples)
    distribution = _DESCRIPTIONS[study.distribution]
    return Sampling(
        study.samples, study.seed, distribution, failures, failures / study.samples, interval, by_check
    )


def wilson_interval(failures: int, samples: int) -> tuple[float, float]:
    """Return Wilson's 95 % confidence interval for the probability of failure."""
    middle = failures + _Z_95**2 / 2
    half = _Z_95 * math.sqrt(failures * (samples - failures) / samples + _Z_95**2 / 4)
    scale = samples + _Z_95**2
    low = (middle - half) / scale if failures else 0.0
    high = (middle + half) / scale if failures < samples else 1.0
    return low, high
