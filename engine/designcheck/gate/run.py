"""A whole run: specs in, results out. One bad spec or case does not stop the others."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from designcheck import limits
from designcheck.errors import InputError, Problem, Problems, input_error, listed
from designcheck.evaluation.arrays import TRUE
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import Summary
from designcheck.evaluation.shared_values import SharedValues
from designcheck.files.text import shown_path
from designcheck.files.yaml_document import place_of
from designcheck.gate.ledger.accounts import Entry, Ledger
from designcheck.gate.selection import Selection
from designcheck.gate.validation.input_errors import case_errors
from designcheck.gate.verdict.base_case import dropped_base_values
from designcheck.gate.verdict.findings import idle_finding, ledger_notes
from designcheck.gate.verdict.waivers import Waivers
from designcheck.gate.verdict.worst_findings import MonteCarlo, sample, worst_findings
from designcheck.gate.workspace import LoadCase, SpecSource, Workspace
from designcheck.results.records import Finding, Result, Run, Unused
from designcheck.results.status import UNKNOWN, WARN
from designcheck.specs.inputs.given import Rows
from designcheck.specs.inputs.routing import route
from designcheck.specs.spec import Spec

_Evaluated = tuple[LoadCase, Summary, list[Finding]]


class Options(NamedTuple):
    """`strict` is None where each spec's own project decides."""

    strict: bool | None = None
    select: Sequence[str] = ()
    ignore: Sequence[str] = ()
    monte_carlo: MonteCarlo | None = None


class _Part(NamedTuple):
    """One spec, with what the run asks of it."""

    spec: Spec
    selection: Selection
    waivers: Waivers
    strict: bool
    study: MonteCarlo | None
    replaced: dict[str, str]
    shared_values: SharedValues

    def results(self, cases: Sequence[LoadCase], problems: Problems) -> list[Result]:
        """Those of the sound cases, before any waiver."""
        ledger = Ledger()
        evaluated = list(_evaluated(cases, self.selection, ledger, problems, self.shared_values))
        entries = [*ledger.entries(), *_base_entries(self, cases)]
        entries += _outranked(self.spec, cases)
        return list(_results(self, evaluated, entries))

    def sound_results(self, cases: Sequence[LoadCase]) -> list[Result]:
        problems = Problems()
        results = self.results(cases, problems)
        problems.raise_any()
        return results

    def waived(self, result: Result) -> Result:
        if not self.spec.waivers:
            return result
        findings = (self.waivers.applied(one, result.rule_set, result.case) for one in result.findings)
        return replace(result, findings=tuple(findings))


def run_checks(sources: Iterable[SpecSource], workspace: Workspace, options: Options) -> Run:
    problems = Problems()
    return run_specs(workspace.specs(sources, problems), workspace, options, problems)


def run_specs(specs: Iterable[Spec], workspace: Workspace, options: Options, problems: Problems) -> Run:
    """`problems` holds, or comes to hold, those of finding and reading the specs."""
    study = options.monte_carlo
    if study and not (0 < study.samples <= limits.SAMPLES and study.seed >= 0):
        hint = f"Take from 1 to {limits.SAMPLES} samples, with a seed that is not negative."
        return Run(errors=input_error("the samples or their seed are out of range", hint).problems)
    selection = Selection(options.select, options.ignore)
    shared_values = SharedValues()
    results: list[Result] = []
    warnings: list[Problem] = []
    for spec in specs:
        with problems.collecting():
            waivers = Waivers(spec, [program.plan for program in workspace.programs(spec)])
            strict = workspace.config(spec.folder).strict if options.strict is None else options.strict
            part = _Part(spec, selection, waivers, strict, study, workspace.replaced(spec), shared_values)
            if spec.table:
                from designcheck.gate.tables.spec_table import ScannedTable

                table = ScannedTable(spec, workspace, selection, strict)
                cases, found = table.batch.cases, list(table.results(part.sound_results))
                warnings += table.warnings
            else:
                cases = workspace.load_cases(spec, problems)
                found = part.results(cases, problems)
            results += map(part.waived, found)
            warnings += [*waivers.warnings(), *_file_warnings(cases), *workspace.lost_replacements(spec)]
    if study and results and not any(result.sampling for result in results):
        problems.append(Problem("no input has a tolerance to sample", "Give one, as in `36.3 ± 0.1 mm`."))
    errors = map(with_short_path, dict.fromkeys([*selection.unmatched(), *problems]))
    return Run(
        results=tuple(results),
        errors=tuple(errors),
        warnings=tuple(dict.fromkeys(warnings)),
        _files_read=workspace.files_read,
    )


def with_short_path(problem: Problem) -> Problem:
    file = problem.place.file
    return problem._replace(place=problem.place._replace(file=file and shown_path(file)))


def _evaluated(
    cases: Iterable[LoadCase],
    selection: Selection,
    ledger: Ledger,
    problems: Problems,
    shared_values: SharedValues,
) -> Iterator[_Evaluated]:
    """Each sound case, by each of its rule sets."""
    for case in cases:
        evaluations = [
            Evaluation(
                program, given, case.place, checks=selection.checks(program.plan), shared_values=shared_values
            )
            for program, given in zip(case.programs, case.given, strict=True)
        ]
        ledger.add(case.name, evaluations)
        try:
            Problems(error.problem for error in case_errors(evaluations)).raise_any()
            yield from [(case, Summary(evaluation), worst_findings(evaluation)) for evaluation in evaluations]
        except InputError as error:
            problems.extend(case.blamed(error.problems).problems)


def _base_entries(part: _Part, cases: Sequence[LoadCase]) -> Iterator[Entry]:
    if part.spec.cases and len(cases) == len(part.spec.cases):
        inputs = {case.name: case.given for case in cases}
        blocking = WARN if part.strict else UNKNOWN
        yield from dropped_base_values(cases[0].programs, cases[0].base, inputs, part.waivers, None, blocking)


def _outranked(spec: Spec, cases: Iterable[LoadCase]) -> Iterator[Entry]:
    """The lines that reach no rule set, since each that takes them is addressed with a value of its own."""
    for case in cases:
        plans = [program.plan for program in case.programs]
        for inputs in (spec.inputs, spec.cases.get(case.name or "", ())):
            for key in [key for key in inputs if any(f"{plan.id}:{key}" in inputs for plan in plans)]:
                own = {index: f"{plans[index].id}:{key}" for index, _ in route(key, plans)}
                if all(name in inputs for name in own.values()):
                    problem = Problem(f"the spec gives {listed(own.values())}", "", place_of(key))
                    yield Entry(case.name, min(own), str(key), "superseded", TRUE, problem)


def _file_warnings(cases: Iterable[LoadCase]) -> Iterator[Problem]:
    entries = (entry for case in cases for given in case.given for entry in given.values())
    return (warning for entry in entries if isinstance(entry.data, Rows) for warning in entry.data.warnings)


def _results(part: _Part, evaluated: list[_Evaluated], entries: list[Entry]) -> Iterator[Result]:
    spec, _, waivers, strict, study, replaced, _ = part
    by_result: dict[tuple[str | None, int], list[Entry]] = {}
    for entry in entries:
        by_result.setdefault((entry.case, entry.rule_set), []).append(entry)
    for case, summary, findings in evaluated:
        evaluation, plan = summary.evaluation, summary.evaluation.plan
        own = by_result.get((case.name, case.programs.index(evaluation.program)), [])
        idle = [idle_finding(evaluation, entry) for entry in own if entry.outcome == "idle"]
        named = replaced.get(plan.id)
        swap = [(f"Checked by `{plan.id}`, which the settings put in place of `{named}`.",)] if named else []
        if findings or not plan.checks:
            yield Result(
                component=spec.component,
                file=spec.place.file,
                line=case.place.line,
                case=case.name,
                rule_set=plan.id,
                meta=spec.meta,
                spec_hash=spec.digest,
                rule_set_hash=plan.digest,
                strict=strict,
                inputs={name: entry.text for name, entry in evaluation.given.items()},
                findings=(*findings, *idle),
                assumed=summary.assumed(),
                sampling=sample(evaluation, study, strict) if study else None,
                ledger=tuple(Unused(entry.name, entry.outcome, entry.problem.cause) for entry in own),
                _replaces=named,
                _notes=(*swap, *summary.notes(), *ledger_notes(own)),
                _waivers=waivers.listed(plan.id, case.name),
                _summary=summary,
            )
