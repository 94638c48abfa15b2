"""Applies a spec's waivers to the outcomes of its checks."""

import datetime
from collections.abc import Mapping, Sequence

import numpy as np

from designcheck.compiler.plan import Plan, Repeat
from designcheck.errors import did_you_mean, error_context, input_error
from designcheck.evaluation.arrays import FALSE, TOLERANCE, TRUE, Data, Mask, anywhere, choose
from designcheck.gate.verdict.outcomes import CheckOutcome, RuleSetOutcome
from designcheck.language.syntax.tree import Tree
from designcheck.results.status import FAIL, SKIPPED, WAIVED, WARN
from designcheck.specs.inputs.routing import split_qualified
from designcheck.specs.spec import Spec
from designcheck.specs.waivers import Waiver

# For each name that a waiver gives in `at`, such as `node 3`: which rows of the table have that name.
NamedParts = Mapping[str, Mask]


class Waivers:
    """The waivers of one spec. A waiver that names a check or a case which does not exist is refused."""

    def __init__(self, spec: Spec, plans: Sequence[Plan]) -> None:
        self.today = datetime.date.today()
        # The pairs of a rule set and a check that each waiver names.
        self.targets = {waiver: _targets(waiver, spec, plans) for waiver in spec.waivers}

    def has_expired(self, waiver: Waiver) -> bool:
        return waiver.expires < self.today

    def in_force(self, rule_set: str, case: str | None, check: str) -> list[Waiver]:
        """Return the waivers of a check in a case, except those that have expired."""
        return [
            waiver
            for waiver, targets in self.targets.items()
            if (rule_set, check) in targets and waiver.case in (None, case) and not self.has_expired(waiver)
        ]

    def of_rule_set(self, rule_set: str, case: str | None) -> tuple[Waiver, ...]:
        """Return all waivers of a rule set's checks in a case, including those that have expired."""
        return tuple(
            waiver
            for waiver, targets in self.targets.items()
            if waiver.case in (None, case) and any(target[0] == rule_set for target in targets)
        )

    def apply(self, outcome: RuleSetOutcome, case: str | None, named: NamedParts) -> RuleSetOutcome:
        """Return the outcome with the status `waived` for each finding that a waiver covers."""
        if not self.targets:
            return outcome
        checks = {
            name: _waive(check, self.in_force(outcome.nominal.plan.id, case, name), named)
            for name, check in outcome.checks.items()
        }
        for name, check in checks.items():
            if repeat := outcome.nominal.plan.checks[name].waived_with:
                checks[name] = _waive_repeat(check, repeat, outcome._replace(checks=checks))
        return outcome._replace(checks=checks)


def _waive_repeat(own: CheckOutcome, repeat: Repeat, outcome: RuleSetOutcome) -> CheckOutcome:
    """Waive a failure that only repeats those of other checks, if all of those are waived.

    The engineer has already accepted that failure, and need not do so a second time.
    """
    if own.rows or not anywhere(covered := own.status == FAIL):
        return own
    waiver = None
    for other in (outcome.checks[name] for name in repeat.checks if name in outcome.checks):
        worst = other.of_each_part()
        covered = covered & (worst.status < WARN)
        applied = other.waiver
        if other.rows and applied is not None:
            by_row = np.broadcast_to(applied, other.status.shape)
            applied = np.take_along_axis(by_row, worst.source[None], axis=0)[0]
        waiver = choose(worst.status == WAIVED, applied, waiver)
    if anywhere(covered := covered & np.not_equal(waiver, None)):  # type: ignore[call-overload]
        covered = covered & _holds_at_all_points(repeat.when, outcome)
    return own._replace(
        status=choose(covered, WAIVED, own.status), waiver=choose(covered, waiver, own.waiver)
    )


def _holds_at_all_points(condition: Tree, outcome: RuleSetOutcome) -> Mask:
    """Return the mask of the parts in which a condition is certainly true throughout the tolerances."""
    holds: Mask = TRUE
    points = outcome.points
    for group in points.groups() if points else [range(1)]:
        evaluation = points.evaluate(group) if points else outcome.nominal
        trace = evaluation.compute(condition)
        by_point = np.broadcast_to(trace.data & ~trace.where(), evaluation.scope.size).reshape(len(group), -1)
        holds = holds & by_point.all(axis=0)
    return holds


def _waive(outcome: CheckOutcome, waivers: Sequence[Waiver], named: NamedParts) -> CheckOutcome:
    """Apply to each finding the first waiver that covers it at all points within the tolerances."""
    if not waivers:
        return outcome
    if outcome.rows:
        outcome, names = _merge_rows_of_one_name(outcome)
        named = {waiver.at: names == waiver.at for waiver in waivers if waiver.at}
    status, applied = outcome.status, None
    for waiver in waivers:
        covered = status >= WARN
        if waiver.at:
            covered = covered & named.get(waiver.at, FALSE)
        if waiver.max_utilization is not None:  # a peak of NaN is under no ceiling
            covered = covered & (outcome.peak <= waiver.max_utilization * (1 + TOLERANCE))
        status, applied = choose(covered, WAIVED, status), choose(covered, waiver, applied)
    return outcome._replace(status=status, waiver=applied)


def _merge_rows_of_one_name(outcome: CheckOutcome) -> tuple[CheckOutcome, Data]:
    """Treat the rows that have the same name as one finding, so that a waiver covers all of them or none.

    They all get the highest `peak` utilization among them, and those with a better status than the worst
    become skipped. Return the new outcome and the rows' names. Only rows that do not pass are merged and
    named, because naming rows is slow.
    """
    assert outcome.rows
    status, peak = outcome.status.copy(), outcome.peak.copy()
    rows, parts = np.nonzero(status >= WARN)
    names = np.full(status.shape, "", dtype=object)
    names[rows, parts] = outcome.rows.names(rows, parts)
    numbers: dict[tuple[str, int], int] = {}
    keys = zip(names[rows, parts].tolist(), parts.tolist(), strict=True)
    findings = np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)
    highest_status, highest_peak = np.zeros(len(numbers), np.int8), np.zeros(len(numbers))
    np.maximum.at(highest_status, findings, status[rows, parts])
    with np.errstate(invalid="ignore"):
        np.maximum.at(highest_peak, findings, peak[rows, parts])
    status[rows, parts] = np.where(
        status[rows, parts] < highest_status[findings], SKIPPED, status[rows, parts]
    )
    peak[rows, parts] = highest_peak[findings]
    return outcome._replace(status=status, peak=peak), names


def _targets(waiver: Waiver, spec: Spec, plans: Sequence[Plan]) -> set[tuple[str, str]]:
    with error_context("a waiver", waiver.place):
        if waiver.case is not None and waiver.case not in spec.cases:
            raise input_error(f"there is no case `{waiver.case}`", did_you_mean(waiver.case, spec.cases))
        chosen, check = split_qualified(waiver.check, plans)
        if targets := {(plans[index].id, check) for index in chosen if check in plans[index].checks}:
            return targets
        checks = [name for index in chosen for name in plans[index].checks]
        raise input_error(f"there is no check `{check}`", did_you_mean(check, checks))
