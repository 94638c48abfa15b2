"""Toleranced inputs: each check at its worst point, and the share of random parts that fail."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from itertools import compress
from operator import or_
from typing import Literal, NamedTuple

import numpy as np

from designcheck.errors import InputError
from designcheck.evaluation.arrays import FALSE, TOLERANCE, Data, Mask
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.phrases import shown
from designcheck.evaluation.outputs.summary import value_of
from designcheck.evaluation.rows.row_names import name_of, names_of
from designcheck.evaluation.scope import reached
from designcheck.evaluation.verdict import Verdict
from designcheck.gate.tolerances.row_tracking import by_identity, present_rows
from designcheck.gate.tolerances.worst_case import Point, at_point, points_to_try, toleranced
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.gate.verdict.findings import finding_of, findings_of, peak_utilization, require_few_findings
from designcheck.results.phrases import say
from designcheck.results.records import Finding, Sampling
from designcheck.results.status import SKIPPED, UNKNOWN, WARN

Distribution = Literal["uniform", "normal"]
_DESCRIPTIONS = {
    "uniform": "independent and uniform between the limits",
    "normal": "independent and normal, with the limits at ±3σ",
}
_Z_95 = 1.959964


class MonteCarlo(NamedTuple):
    samples: int
    seed: int = 0
    distribution: Distribution = "uniform"


def varied(nominal: Evaluation, point: Point, size: int | None = None) -> Evaluation:
    return Evaluation(nominal.program, at_point(nominal.given, point), nominal.place, size, nominal.verdicts)


def _in_batches(nominal: Evaluation, points: list[Point]) -> Iterator[tuple[slice, Evaluation]]:
    length = nominal.program.batch_size
    for start in range(0, len(points), length):
        part = points[start : start + length]
        values = {name: np.array([point[name] for point in part]) for name in part[0]}
        yield slice(start, start + len(part)), varied(nominal, values, len(part))


def worst_findings(nominal: Evaluation) -> list[Finding]:
    """Each finding at the point where it is worst."""
    points = points_to_try(nominal.program, nominal.given, None, nominal.verdicts, by_row=True)
    if len(points) == 1:
        return [finding for check in nominal.verdicts for finding in findings_of(nominal, check)]
    names = list(points[0])
    single: dict[int, Evaluation] = {}

    def at(index: int) -> Evaluation:
        if index not in single:
            single[index] = varied(nominal, points[index])
        return single[index]

    worst: dict[str, dict[str | None, _Worst]] = {check: {} for check in nominal.verdicts}
    for part, batch in _in_batches(nominal, points):
        for error in rule_set_errors(batch):
            corner = at(part.start + int(np.argmax(error.where)))
            where = ", ".join(say((f"{name} = ", shown(corner, name, 6))) for name in names)
            problems = [problem for _, problem in rule_set_errors(corner) or [error]]
            raise InputError(
                *(problem._replace(cause=f"at the corner {where}: {problem.cause}") for problem in problems)
            )
        for check, verdict in batch.verdicts.items():
            own = worst[check]
            for place, found in _worst_by_place(verdict, nominal.verdicts[check], part, names):
                other = own.get(place, found)
                peak = np.maximum(found.peak, other.peak)
                own[place] = (found if found[:2] > other[:2] else other)._replace(peak=peak)
    findings = []
    for check, own in worst.items():
        require_few_findings(nominal, check, len(own))
        if len(own) > 1 and None in own and own[None].status == SKIPPED:
            del own[None]
        for place, found in own.items():
            corner = at(found.point)
            row = None if place is None else _row_of(corner.verdicts[check], found.identity)
            # Leave out inputs that this check does not read: either of their ends would do.
            read = {trace.name for trace in reached([corner.verdicts[check].trace])}
            values = {
                name: value_of(corner, corner.trace(name)) for name in names if name in read - found.idle
            }
            findings.append(replace(finding_of(corner, check, row, place), corner=values, _peak=found.peak))
    return findings


class _Worst(NamedTuple):
    """`idle` are inputs that the check reads for other rows: either of their limits would do for this."""

    status: int
    utilization: float
    point: int
    peak: float
    identity: int = 0
    idle: frozenset[str] = frozenset()


def _worst_by_place(
    verdict: Verdict, nominal: Verdict, points: slice, names: list[str]
) -> Iterator[tuple[str | None, _Worst]]:
    """Each row at its worst among some points, in the nominal part's order. None stands for no row."""
    size = points.stop - points.start

    def worst_of(status: Data, utilization: Data, counts: Mask, identity: int = 0) -> _Worst:
        status, ratios = (
            np.where(np.broadcast_to(counts, size), status, -1),
            np.broadcast_to(np.nan_to_num(utilization), size),
        )
        point = int(np.lexsort((-ratios, -status))[0])
        peak = peak_utilization(status, utilization)
        return _Worst(status[point], ratios[point], points.start + point, peak, identity)

    found, present = present_rows(verdict, size)
    if (without_rows := ~present.any(axis=0)).any():
        yield None, worst_of(verdict.status, verdict.utilization, without_rows)
    wanted = np.unique(found[present])
    status, utilization = by_identity(verdict, wanted, size)
    order = {identity: row for row, identity in enumerate(present_rows(nominal, 1)[0][:, 0])}
    for slot in sorted(range(len(wanted)), key=lambda slot: order.get(wanted[slot], len(order))):
        here = (found == wanted[slot]) & present
        own = worst_of(status[slot], utilization[slot], here.any(axis=0), wanted[slot])
        # The corners come first, in the order of binary numbers.
        if own.point < 2 ** len(names) <= size:
            across = [own.point ^ 2**bit for bit in reversed(range(len(names)))]
            same = np.isclose(utilization[slot, across], own.utilization, rtol=TOLERANCE, atol=0)
            own = own._replace(idle=frozenset(compress(names, same & (status[slot, across] == own.status))))
        if wanted[slot] in order and nominal.rows:
            yield name_of(nominal.rows, order[wanted[slot]]), own
        elif verdict.rows:
            element = int(here.any(axis=0).argmax())
            yield names_of(verdict.rows, here[:, element].nonzero()[0], element)[0], own


def _row_of(verdict: Verdict, identity: int) -> int:
    return int((present_rows(verdict, 1)[0][:, 0] == identity).argmax())


def sample(nominal: Evaluation, study: MonteCarlo, strict: bool) -> Sampling | None:
    """A part counts as failed if a check fails or is unknown, waived or not, or its inputs are impossible."""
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
        batch = varied(nominal, values, size)
        failed: Data = reduce(or_, (error.where for error in rule_set_errors(batch)), FALSE)
        for check, verdict in batch.verdicts.items():
            blocks = np.broadcast_to(verdict.status >= (WARN if strict else UNKNOWN), size)
            by_check[check] += int(blocks.sum())
            failed = failed | blocks
        failures += int(np.broadcast_to(failed, size).sum())
    interval = wilson_interval(failures, study.samples)
    distribution = _DESCRIPTIONS[study.distribution]
    return Sampling(
        study.samples, study.seed, distribution, failures, failures / study.samples, interval, by_check
    )


def wilson_interval(failures: int, samples: int) -> tuple[float, float]:
    middle = failures + _Z_95**2 / 2
    half = _Z_95 * math.sqrt(failures * (samples - failures) / samples + _Z_95**2 / 4)
    scale = samples + _Z_95**2
    return (middle - half) / scale if failures else 0.0, (
        middle + half
    ) / scale if failures < samples else 1.0
