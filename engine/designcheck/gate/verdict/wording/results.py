"""Judges a single part, and builds a `Result` for each of its cases and rule sets."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.compiler.plan import Check, Plan
from designcheck.errors import InputError, Problems, input_error, listed
from designcheck.evaluation.outputs.summary import Summary
from designcheck.evaluation.outputs.templates import toleranced_value
from designcheck.gate.ledger.accounts import UNUSED_INPUT, Entry
from designcheck.gate.links.listing import left_out_notes, linked_files
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.gate.verdict.judge import CaseOutcome, Judge
from designcheck.gate.verdict.outcomes import RuleSetOutcome
from designcheck.gate.verdict.sampling import MonteCarlo
from designcheck.gate.verdict.waivers import NamedParts
from designcheck.gate.verdict.wording.findings import findings_of, unused_input_finding
from designcheck.gate.workspace import LoadCase
from designcheck.language.composition.library import is_built_in
from designcheck.results.phrases import Phrase, phrase_text
from designcheck.results.records import Finding, Result, Unused


class PartOutcome(NamedTuple):
    """One part's outcome in one case under one rule set. `entries` lists the inputs unused there."""

    case: LoadCase
    rule_set: RuleSetOutcome
    entries: list[Entry]

    def findings(self, check: str) -> list[Finding]:
        """Return the findings of a check, or with `unused-input` those of the ledger."""
        found = findings_of(self.rule_set, check) if check in self.rule_set.checks else []
        if check == UNUSED_INPUT:
            unused = (entry for entry in self.entries if entry.outcome == "idle")
            found += (unused_input_finding(self.rule_set.nominal, entry) for entry in unused)
        return found

    def worst_check(self) -> list[str]:
        """Return the name of the check that has the worst finding, or nothing if no check ran."""
        worst = {name: check.of_each_part() for name, check in self.rule_set.checks.items()}
        ranks = {
            name: (int(np.max(one.status)), float(np.max(np.fmax(one.utilization, -1))))
            for name, one in worst.items()
        }
        return sorted(ranks, key=ranks.__getitem__, reverse=True)[:1]


class ResultBuilder(NamedTuple):
    """Builds the results of one spec.

    `replaced` maps the id of each rule set that the settings put in to the id that the spec itself names.
    """

    judge: Judge
    replaced: dict[str, str]
    monte_carlo: MonteCarlo | None
    verdict_only: bool = False

    def results(self, problems: Problems) -> Iterator[Result]:
        """Yield the results of the valid cases, and add the errors of the others to `problems`."""
        for part in self.judge_part(self.judge.loaded.cases, {}, problems):
            reported = part.worst_check() if self.verdict_only else part.rule_set.checks
            checks = dict.fromkeys([*reported, UNUSED_INPUT])
            yield self.result(part, (finding for check in checks for finding in part.findings(check)))

    def judge_part(
        self, cases: Sequence[LoadCase], named: NamedParts, problems: Problems
    ) -> list[PartOutcome]:
        """Judge one part, as a table of one row. The errors of an invalid case are added to `problems`."""
        outcomes: dict[tuple[str | None, int], PartOutcome] = {}

        def receive(outcome: CaseOutcome) -> None:
            if outcome.errors:
                raise InputError(*(error.problem for error in outcome.errors))
            for rule_set in outcome.rule_sets:
                require_reportable(rule_set)
            for index, rule_set in enumerate(outcome.rule_sets):
                if self.judge.loaded.is_selected(index):
                    outcomes[outcome.case.name, index] = PartOutcome(outcome.case, rule_set, [])

        for entry in self.judge.run(cases, None, named, receive, problems, self.monte_carlo):
            if part := outcomes.get((entry.case, entry.rule_set)):
                part.entries.append(entry)
        return list(outcomes.values())

    def result(self, part: PartOutcome, findings: Iterable[Finding]) -> Result:
        case, nominal, loaded = part.case, part.rule_set.nominal, self.judge.loaded
        spec, plan, summary = loaded.spec, nominal.plan, Summary(nominal)
        links = linked_files(case.linked, case.name) if case.linked else ()
        linked = case.linked.closure[1:] if case.linked else ()
        linked_plans = (program.plan for one in linked for program in one.programs)
        notes = [
            *left_out_notes(links),
            *nominal.program.once(plan, _replaced_inside),
            *(() if self.verdict_only else summary.notes()),
            *_ledger_notes(part.entries),
        ]
        if replaces := self.replaced.get(plan.id):
            notes.insert(0, (f"Checked by `{plan.id}`, which the settings put in place of `{replaces}`.",))
        return Result(
            component=spec.component,
            file=spec.place.file,
            line=case.place.line,
            case=case.name,
            rule_set=plan.id,
            meta=spec.meta,
            spec_hash=spec.digest,
            rule_set_hash=plan.digest,
            strict=loaded.strict,
            inputs={
                name: entry.text for name, entry in nominal.given.items() if not plan.steps[name].over_cases
            },
            findings=tuple(findings),
            assumed=summary.assumed(),
            sampling=part.rule_set.sampling,
            ledger=tuple(Unused(entry.name, entry.outcome, entry.problem.cause) for entry in part.entries),
            links=links,
            _table_files=tuple(file for one in (plan, *linked_plans) for file in one.data_files),
            _replaces=replaces,
            _notes=tuple(notes),
            _waivers=self.judge.waivers.of_rule_set(plan.id, case.name),
            _needing_cases=tuple(
                _needs_cases(plan.checks[name], case)
                for owner, name in loaded.needing_cases
                if owner == plan.id
            ),
            _summary=summary,
        )


def _needs_cases(check: Check, case: LoadCase) -> Finding:
    """Return the finding of a check over several cases, for a spec that has none."""
    return Finding(
        check=check.name,
        title=check.title,
        status="skipped",
        utilization=None,
        advice=check.advice,
        source=check.source,
        input=None,
        line=case.place.line,
        column=case.place.column,
        caveat="",
        clause=check.clause,
        _phrase=("the spec has no `cases`",),
        _evaluation=None,
    )


def require_reportable(outcome: RuleSetOutcome) -> None:
    """Refuse a single part that is invalid somewhere within its tolerances, or has too many findings."""
    if outcome.points and outcome.errors:
        point, first = outcome.errors[0]
        # At a single point, the message can quote the values.
        corner = outcome.points.at(point)
        values = ", ".join(
            phrase_text((f"{name} = ", toleranced_value(corner, name))) for name in outcome.points.names
        )
        problems = [error.problem for error in rule_set_errors(corner)] or [first.problem]
        raise InputError(*(one._replace(cause=f"at the corner {values}: {one.cause}") for one in problems))
    nominal = outcome.nominal
    for name, verdict in nominal.verdicts.items():
        if rows := verdict.rows:
            count = rows.length if rows.present is None else int(np.count_nonzero(rows.present))
            if count > limits.ROW_FINDINGS:
                cause = f"`{name}` would give {count} findings, beyond the limit of {limits.ROW_FINDINGS}"
                hint = "Check the worst row with `max`, or put the rows in a table."
                raise input_error(cause, hint, nominal.place_of([nominal.plan.checks[name].rows]))


def _replaced_inside(_: object, plan: Plan) -> list[Phrase]:
    """Return a note for each house rule that the settings put inside a built-in rule set."""
    house = {source.path: source.id for source in plan.sources if not is_built_in(Path(source.path))}
    pairs = {
        named: house[path]
        for source in plan.sources
        for named, path in source.includes
        if path in house and source.path not in house
    }
    return [(f"Uses `{new}`, which the settings put in place of `{old}`.",) for old, new in pairs.items()]


def _ledger_notes(entries: Iterable[Entry]) -> Iterator[Phrase]:
    """Yield the notes about inputs that do not count but do not stop the pass, grouped by reason."""
    by_reason: dict[tuple[str, bool, str], list[str]] = {}
    for entry in entries:
        by_reason.setdefault((entry.outcome, entry.partly, entry.problem.cause), []).append(entry.name)
    for (outcome, partly, reason), names in by_reason.items():
        subject = f"{listed(names)} {'is' if len(names) == 1 else 'are'}"
        if outcome == "harmless":
            yield from ((f"`{name}` is given, but nothing uses it",) for name in names)
        elif outcome == "superseded":
            yield (f"{subject} overridden{' in part' * partly}: {reason}",)
        elif outcome == "disregarded":
            yield (f"{subject} left out. {reason}",)
