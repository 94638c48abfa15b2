"""Warns of waivers that have expired, are exceeded, or are not needed."""

import math
from collections.abc import Iterator, Sequence

from designcheck.errors import Problem, did_you_mean
from designcheck.gate.verdict.waivers import Waivers
from designcheck.results.records import Finding, Result
from designcheck.specs.waivers import Waiver
from designcheck.units.display import rounded


def waiver_warnings(waivers: Waivers, results: Sequence[Result]) -> Iterator[Problem]:
    """Yield the warnings about one spec's waivers, given all the results of that spec."""
    # For each waiver in force, the findings of its check. A check that was not run has none.
    of_check: dict[Waiver, list[Finding]] = {waiver: [] for waiver in waivers.targets}
    for result in results if waivers.targets else ():
        for finding in result.findings:
            in_force = waivers.in_force(result.rule_set, result.case, finding.check)
            for waiver in in_force:
                of_check[waiver].append(finding)
            yield from _exceeded(in_force, finding)
    for waiver, findings in of_check.items():
        subject = _subject(waiver)
        at_place = [finding for finding in findings if waiver.at in (None, finding.at)]
        if waivers.has_expired(waiver):
            hint = "Remove it, or have it approved again."
            yield Problem(f"{subject} expired on {waiver.expires}", hint, waiver.place)
        elif waiver.at and findings and not at_place:
            hint = did_you_mean(waiver.at, dict.fromkeys(finding.at for finding in findings if finding.at))
            yield Problem(f"{subject} is unused: there is no such place", hint, waiver.place)
        elif at_place and not any(map(_needs_waiver, at_place)):
            yield Problem(f"{subject} is unused: nothing that it covers fails", "Remove it.", waiver.place)


def _needs_waiver(finding: Finding) -> bool:
    return finding.status not in ("pass", "skipped")


def _exceeded(waivers: Sequence[Waiver], finding: Finding) -> Iterator[Problem]:
    """Warn of each waiver that was tried for a finding and passed over because of its ceiling."""
    for waiver in waivers if _needs_waiver(finding) else ():
        if waiver == finding.waiver:
            return
        if waiver.at in (None, finding.at) and waiver.max_utilization:
            peak = finding._peak
            reached = "has no utilization" if math.isnan(peak) else f"has reached {rounded(100 * peak)} %"
            cause = f"{_subject(waiver)} ends at {rounded(100 * waiver.max_utilization)} %, but it {reached}"
            yield Problem(cause, "Change the part, or have a new waiver approved.", waiver.place)


def _subject(waiver: Waiver) -> str:
    return f"the waiver of `{waiver.check}`" + (f" at `{waiver.at}`" if waiver.at else "")
