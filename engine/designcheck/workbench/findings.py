"""Turns a run into the JSON that the page shows, with the same wording as the terminal and the report."""

from collections.abc import Callable, Iterator
from typing import Any

from designcheck.reports import wording
from designcheck.reports.terminal.data_files import read_text
from designcheck.results.components import CaseFinding, Component
from designcheck.results.records import Finding, Run, severity
from designcheck.units.display import System

Json = dict[str, Any]
_MOST_FINDINGS = 100
_GREATEST_SHARE = 1e9  # JSON has no infinity, so a utilization is capped.


def _outcome(finding: Finding) -> Json:
    share = finding.utilization
    return {
        "status": finding.status,
        "share": None if share is None or share != share else max(0.0, min(share, _GREATEST_SHARE)),
        "used": wording.percent(share),
    }


def id_of(outcome: CaseFinding) -> tuple[str, str | None, str, str | None]:
    return outcome.result.rule_set, outcome.result.case, outcome.finding.check, outcome.finding.at


def governing_of(run: Run) -> CaseFinding | None:
    return Component(list(run.results)).governing if run.results else None


def verdict_of(run: Run) -> Json:
    """Describe the run's verdict by its governing finding.

    `passes` says whether the gate passes. The status alone cannot, since a warning fails only a strict run.
    """
    governing = governing_of(run)
    if run.status == "error" or governing is None:
        detail = run.errors[0].cause if run.errors else "nothing was checked"
        return {"status": "error", "passes": False, "detail": detail}
    detail = ", ".join(filter(None, (governing.finding.title, governing.where)))
    return _outcome(governing.finding) | {"passes": bool(run), "detail": detail, "id": id_of(governing)}


def _finding(outcome: CaseFinding, system: System | None, path_of: Callable[[Finding], object]) -> Json:
    result, finding = outcome
    labelled = {
        "Worst corner": wording.corner_text(finding, system),
        "Waiver": wording.waiver_text(finding),
        "Help": finding.advice if wording.is_advised(finding) else "",
    }
    return _outcome(finding) | {
        "id": id_of(outcome),
        "title": finding.title,
        "case": result.case,
        "at": finding.at,
        "where": outcome.where,
        "message": wording.message(finding, system),
        "details": [[label, text] for label, text in labelled.items() if text],
        "path": path_of(finding),
    }


def checks_of(run: Run, system: System | None, path_of: Callable[[Finding], object]) -> Iterator[Json]:
    """Yield the checks in the order of the rule files, each with its findings from worst to best."""
    if not run.results:
        return
    component = Component(list(run.results))
    for (rule_set, check), outcomes in component.by_check().items():
        ranked = sorted(outcomes, key=lambda one: severity(one.finding), reverse=True)
        worst_by_case = {one.result.case: one for one in reversed(ranked)}
        listed = [
            *ranked[:_MOST_FINDINGS],
            *(worst_by_case.values() if len(worst_by_case) < _MOST_FINDINGS else ()),
        ]
        yield {
            "key": f"{rule_set}:{check}",
            "title": ranked[0].finding.title,
            "rule_set": rule_set if len(component.rule_sets) > 1 else "",
            "findings": [
                _finding(one, system, path_of) for one in {id_of(one): one for one in listed}.values()
            ],
        }


def notes_of(run: Run, system: System | None) -> list[str]:
    remarks = [
        (result, remark)
        for result in run.results
        for remark in (
            *wording.notes(result, system),
            *(finding.caveat for finding in result.findings if finding.caveat),
            *(f"Read {read_text(file)}" for file in result.files.values()),
        )
    ]
    said = Component(list(run.results)).merge_remarks(remarks) if remarks else []
    return [f"[{cases}] {remark}" if cases else remark for cases, remark in said]
