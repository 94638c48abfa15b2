"""Applies a spec's waivers to its findings, and tells of those that do not count."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from designcheck.compiler.plan import Plan
from designcheck.errors import Problem, did_you_mean, error_context, input_error
from designcheck.evaluation.arrays import FALSE, NAN, TOLERANCE, TRUE, Data, Mask, choose
from designcheck.evaluation.verdict import Verdict
from designcheck.gate.tolerances.row_tracking import place_names
from designcheck.results.records import Finding
from designcheck.results.status import WAIVED, WARN
from designcheck.specs.inputs.routing import split_qualified
from designcheck.specs.spec import Spec
from designcheck.specs.waivers import Waiver
from designcheck.units.display import rounded


def within_ceiling(waiver: Waiver, utilization: Data) -> Mask:
    """A finding without a utilization, given as NaN, is within no ceiling."""
    ceiling = waiver.max_utilization
    return ceiling is None or utilization <= ceiling * (1 + TOLERANCE)


class Waivers:
    def __init__(self, spec: Spec, plans: Sequence[Plan]) -> None:
        self.today = datetime.date.today()
        self.targets = {waiver: _targets(waiver, spec, plans) for waiver in spec.waivers}
        self._judged: set[Waiver] = set()
        self._tried: set[Waiver] = set()
        self._places: dict[str, dict[str, None]] = {}
        self._needed: set[Waiver] = set()
        self._exceeded: list[Problem] = []

    def covering(self, rule_set: str, case: str | None, check: str) -> list[Waiver]:
        """The waivers of a check that have not expired."""
        return [
            waiver
            for waiver, targets in self.targets.items()
            if (rule_set, check) in targets and waiver.case in (None, case) and waiver.expires >= self.today
        ]

    def listed(self, rule_set: str, case: str | None) -> tuple[Waiver, ...]:
        """All that speak of a rule set in a case, expired or not."""
        return tuple(
            waiver
            for waiver, targets in self.targets.items()
            if waiver.case in (None, case) and any(target[0] == rule_set for target in targets)
        )

    @property
    def name_places(self) -> bool:
        return any(waiver.at for waiver in self.targets)

    def waived(
        self,
        verdict: Verdict,
        rule_set: str,
        case: str | None,
        check: str,
        nominal: Verdict | None = None,
        named: Mapping[str, Mask] | None = None,
    ) -> Verdict:
        """The verdict with the waivers applied. Rows go by their names in the `nominal` part.

        `named` are the rows of a table that bear each name.
        """
        waivers = self.covering(rule_set, case, check)
        if not waivers:
            return verdict
        own = verdict.by_row or verdict
        covered: Mask = FALSE
        for waiver in waivers:
            here = _at_place(waiver.at, verdict, nominal or verdict) if waiver.at else TRUE
            if named and waiver.at and not verdict.by_row:
                here = named[waiver.at]
            covered = covered | (here & within_ceiling(waiver, own.utilization))
        status = choose(covered & (own.status >= WARN), WAIVED, own.status)
        return verdict.worst_of(status) if verdict.by_row else verdict._replace(status=status)

    def applied(self, finding: Finding, rule_set: str, case: str | None) -> Finding:
        waivers = self.covering(rule_set, case, finding.check)
        self._places.setdefault(finding.check, {}).update(dict.fromkeys(filter(None, [finding.at])))
        self._tried.update(waivers)
        waivers = [waiver for waiver in waivers if waiver.at in (None, finding.at)]
        self._judged.update(waivers)
        if finding.status not in ("fail", "warn", "unknown"):
            return finding
        self._needed.update(waivers)
        found = NAN if finding.utilization is None else np.maximum(finding.utilization, finding._peak)
        for waiver in waivers:
            ceiling = waiver.max_utilization
            if within_ceiling(waiver, found):
                return replace(finding, status="waived", waiver=waiver, unwaived=finding.status)
            assert ceiling is not None
            reached = "has no utilization" if np.isnan(found) else f"has reached {rounded(100 * found)} %"
            cause = f"{_subject(waiver)} ends at {rounded(100 * ceiling)} %, but it {reached}"
            self._exceeded.append(
                Problem(cause, "Change the part, or have a new waiver approved.", waiver.place)
            )
        return finding

    def warnings(self) -> list[Problem]:
        warnings = list(self._exceeded)
        for waiver in self.targets:
            subject = _subject(waiver)
            if waiver.expires < self.today:
                hint = "Remove it, or have it approved anew."
                warnings.append(Problem(f"{subject} expired on {waiver.expires}", hint, waiver.place))
            elif waiver.at and waiver in self._tried - self._judged:
                hint = did_you_mean(waiver.at, self._places[waiver.check.rpartition(":")[2].strip()])
                warnings.append(Problem(f"{subject} is unused: there is no such place", hint, waiver.place))
            elif waiver in self._judged - self._needed:
                warnings.append(
                    Problem(f"{subject} is unused: nothing that it covers fails", "Remove it.", waiver.place)
                )
        return warnings


def _subject(waiver: Waiver) -> str:
    return f"the waiver of `{waiver.check}`" + (f" at `{waiver.at}`" if waiver.at else "")


def _at_place(place: str, verdict: Verdict, nominal: Verdict) -> Mask:
    """Which of the rows that need a waiver bear this name."""
    if not verdict.by_row:
        return FALSE
    status = verdict.by_row.status
    needing = (status >= WARN).reshape(len(status), -1)
    rows, elements = np.nonzero(needing)
    named = np.zeros(needing.shape, bool)
    named[rows, elements] = place_names(verdict, rows, elements, nominal) == place
    return named if status.ndim > 1 else named[:, 0]


def _targets(waiver: Waiver, spec: Spec, plans: Sequence[Plan]) -> set[tuple[str, str]]:
    with error_context("a waiver", waiver.place):
        if waiver.case is not None and waiver.case not in spec.cases:
            raise input_error(f"there is no case `{waiver.case}`", did_you_mean(waiver.case, spec.cases))
        chosen, check = split_qualified(waiver.check, plans)
        if targets := {(plans[index].id, check) for index in chosen if check in plans[index].checks}:
            return targets
        checks = [name for index in chosen for name in plans[index].checks]
        raise input_error(f"there is no check `{check}`", did_you_mean(check, checks))
