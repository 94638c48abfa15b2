"""The findings of one part, in an engineer's words."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from designcheck import limits
from designcheck.compiler.plan import Check
from designcheck.errors import NOWHERE, input_error, listed
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.phrases import diagnostic_phrase, filled
from designcheck.evaluation.rows.row_names import name_of, written
from designcheck.evaluation.rows.row_scope import one_row, open_scope
from designcheck.evaluation.scope import Trace, reached
from designcheck.evaluation.verdict import judge_here
from designcheck.gate.ledger.accounts import UNUSED_INPUT, Entry
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.unparse import unparse
from designcheck.results.phrases import Figure, Phrase
from designcheck.results.records import Finding
from designcheck.results.status import STATUSES, UNKNOWN, WARN, Status

_NEEDS = {
    "<=": "at most",
    ">=": "at least",
    "<": "less than",
    ">": "more than",
    "==": "exactly",
    "!=": "other than",
}
_MOST_REASONS = 3


def findings_of(evaluation: Evaluation, name: str) -> list[Finding]:
    """One finding, or one for each name among the check's rows: that of the worst row of that name."""
    verdict = evaluation.verdicts[name]
    if not (verdict.rows and verdict.by_row):
        return [finding_of(evaluation, name)]
    status, utilization = verdict.by_row.status, np.nan_to_num(verdict.by_row.utilization)
    there = np.flatnonzero(verdict.rows.present) if verdict.rows.present is not None else range(len(status))
    require_few_findings(evaluation, name, len(there))
    by_name: dict[str, list[int]] = {}
    for row in map(int, there):
        by_name.setdefault(name_of(verdict.rows, row), []).append(row)
    findings = []
    for at, rows in by_name.items():
        worst = max(rows, key=lambda row: (status[row], utilization[row]))
        peak = peak_utilization(status[rows], verdict.by_row.utilization[rows])
        findings.append(replace(finding_of(evaluation, name, worst, at), _peak=peak))
    return findings or [finding_of(evaluation, name)]


def peak_utilization(status: Data, utilization: Data) -> float:
    """What a waiver's ceiling must cover. An `unknown` may be further over the limit than a `fail`."""
    return float(np.where(status >= WARN, utilization, 0).max())


def require_few_findings(evaluation: Evaluation, name: str, count: int) -> None:
    if count > limits.ROW_FINDINGS:
        cause = f"`{name}` would give {count} findings, beyond the limit of {limits.ROW_FINDINGS}"
        hint = "Check the worst row with `max`, or put the rows in a table."
        raise input_error(cause, hint, evaluation.place_of([evaluation.plan.checks[name].rows]))


def finding_of(evaluation: Evaluation, name: str, row: int | None = None, at: str | None = None) -> Finding:
    check, verdict, view = evaluation.plan.checks[name], evaluation.verdicts[name], evaluation
    outcome, ratio, trace, rows = verdict.status, verdict.utilization, verdict.trace, verdict.rows
    concerned, place = None, NOWHERE
    if row is not None and rows and verdict.by_row:
        view = evaluation.in_row(check.rows, row)
        outcome, ratio = verdict.by_row.status[row], verdict.by_row.utilization[row]
        concerned, place, _ = written(rows, row)
        if outcome == UNKNOWN:
            trace = row_trace(evaluation, check, row)
    status = STATUSES[int(outcome)]
    utilization = None if math.isnan(ratio) else float(ratio)
    if concerned not in evaluation.given:
        concerned = _concerned(view, check, trace)
    if not place.line:
        place = evaluation.place_of([concerned or ""])
    return Finding(
        check=name,
        at=at,
        title=check.title,
        status=status,
        utilization=utilization,
        source=check.source,
        advice=check.advice,
        caveat="" if status == "skipped" else check.caveat,
        clause=check.clause,
        input=concerned,
        line=place.line,
        column=place.column,
        _phrase=_why_unknown(view, check, trace)
        if status == "unknown"
        else _message(view, check, status, utilization),
        _evaluation=evaluation,
        _row=row,
    )


def row_trace(evaluation: Evaluation, check: Check, row: int) -> Trace:
    """The story of one row's verdict, with whatever puts all the rows in doubt."""
    rows = evaluation.trace(check.rows)
    with ignore_float_errors():
        scope = one_row(evaluation.scope, rows.data, row, borrows=False)
        trace = judge_here(evaluation.program, scope, check).trace
    trace.diagnostics |= rows.diagnostics
    return trace


def _concerned(evaluation: Evaluation, check: Check, trace: Trace) -> str | None:
    """The input that is out of range; or else the one that the check names, or the nearest that it reads."""
    outside = [evaluation.trace(name) for diagnostic in trace.diagnostics for name in diagnostic.shown]
    numbers = [read.name for read in reached(outside) if evaluation.plan.steps[read.name].kind == "number"]
    for name in (*numbers, *check.concerns):
        if name in evaluation.given:
            return name
    return next((read.name for read in reached([trace]) if read.name in evaluation.given), None)


def _message(evaluation: Evaluation, check: Check, status: Status, utilization: float | None) -> Phrase:
    if status == "skipped":
        return (_why_skipped(evaluation, check),)
    digits = 4
    if status != "pass" and utilization and 1 < utilization < 1.002:
        digits = 2 - math.floor(math.log10(utilization - 1))  # never say that 1.5 falls short of 1.5
    if check.message:
        return filled(evaluation, check.message, digits)
    if not (check.unit and isinstance(check.require, t.Comparison)):
        return (f"`{unparse(check.require)}` {'holds' if status == 'pass' else 'does not hold'}",)
    operators, terms = check.require
    sides = [Figure(float(evaluation.compute(term).data), check.unit, digits) for term in terms]
    if len(sides) == 2:
        subject = terms[0].name if isinstance(terms[0], t.Name) else check.title
        return (f"{subject}: ", sides[0], f", needs {_NEEDS[operators[0]]} ", sides[1])
    chain = [
        part for operator, side in zip(operators, sides[1:], strict=True) for part in (f" {operator} ", side)
    ]
    return (f"{check.title}: needs ", sides[0], *chain)


def _why_skipped(evaluation: Evaluation, check: Check) -> str:
    in_row = bool(open_scope(evaluation.scope, check.rows))
    for holds, (reason,) in check.conditions:
        if (in_row or not t.open_rows(holds)) and not evaluation.compute(holds).data:
            return reason or f"applies only when `{unparse(holds)}`"
    return f"there are no `{check.rows}`"


def _why_unknown(evaluation: Evaluation, check: Check, trace: Trace) -> Phrase:
    diagnostics = [diagnostic for diagnostic in trace.diagnostics if diagnostic.kind != "nan"]
    if not diagnostics:
        nans = [read for read in reached([trace])[1:] if read.data != read.data]
        if origin := min(nans, key=lambda read: evaluation.plan.steps[read.name].links.bit, default=None):
            return (f"`{origin.name}` is not a number for these inputs",)
    worded = {f"its range, `{unparse(holds)}`": otherwise for holds, otherwise in check.ranges if otherwise}
    reasons = [
        filled(evaluation, worded[diagnostic.detail])
        if diagnostic.name == trace.name and diagnostic.detail in worded
        else diagnostic_phrase(evaluation, diagnostic)
        for diagnostic in (diagnostics or list(trace.diagnostics))[:_MOST_REASONS]
    ]
    return tuple(part for reason in reasons for part in (". Also, ", *reason))[1:]


def idle_finding(evaluation: Evaluation, entry: Entry) -> Finding:
    return Finding(
        check=UNUSED_INPUT,
        at=entry.name,
        title="Everything stated counts",
        status="unknown",
        utilization=None,
        source="",
        advice=entry.problem.mend,
        caveat="",
        clause="",
        input=entry.name,
        line=entry.problem.place.line,
        column=entry.problem.place.column,
        _phrase=(entry.problem.cause,),
        _evaluation=evaluation,
    )


def ledger_notes(entries: Iterable[Entry]) -> Iterator[Phrase]:
    """One for each reason why inputs do not count."""
    by_reason: dict[tuple[str, str], list[str]] = {}
    for entry in entries:
        by_reason.setdefault((entry.outcome, entry.problem.cause), []).append(entry.name)
    for (outcome, reason), names in by_reason.items():
        subject = f"{listed(names)} {'is' if len(names) == 1 else 'are'}"
        if outcome == "harmless":
            yield from ((f"`{name}` is given, but nothing uses it",) for name in names)
        elif outcome == "superseded":
            yield (f"{subject} overridden: {reason}",)
        elif outcome == "disregarded":
            yield (f"{subject} left out. {reason}",)
