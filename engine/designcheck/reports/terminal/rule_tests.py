"""Lays out the output of `designcheck rules test`."""

from collections import Counter
from collections.abc import Iterator

from designcheck.authoring.coverage import Trial
from designcheck.authoring.laws.search import Outcome
from designcheck.authoring.laws.wording import not_tried, problem_of, spec_lines
from designcheck.authoring.mutation import Mutations
from designcheck.authoring.schema_warnings import schema_warnings
from designcheck.reports.terminal.lines import Line
from designcheck.reports.terminal.problems import problem_lines
from designcheck.reports.wording import plural


def _status_line(rule_set: str, count: str, failed: bool, tested: bool) -> Line:
    status = ("FAIL", "bold red") if failed else ("pass", "green") if tested else ("none", "yellow")
    return [status, (f"  {rule_set}  ", "bold"), (count, "dim")]


def law_lines(outcome: Outcome) -> Iterator[Line]:
    tried = f"laws tried on {plural(outcome.parts, 'part')}, with {plural(outcome.judged, 'evaluation')}"
    yield _status_line(outcome.plan.id, tried, bool(outcome.breaches), bool(outcome.parts))
    yield from ([(f"      not tried: {law}", "dim")] for law in not_tried(outcome.plan))
    for breach in outcome.breaches:
        yield []
        yield from problem_lines(problem_of(breach))
        yield from ([(f"    {line}", "")] for line in spec_lines(breach))
    if outcome.breaches:
        yield []


def mutation_lines(mutations: Mutations) -> Iterator[Line]:
    yield []
    yield from (line for problem in mutations.problems() for line in problem_lines(problem, "warning"))
    kinds = Counter(survivor.kind for survivor in mutations.survivors)
    unnoticed = ", ".join(plural(count, kind) for kind, count in sorted(kinds.items())) or "none"
    yield [(f"{plural(mutations.tried, 'number')} changed; unnoticed: {unnoticed}", "bold")]


def trial_lines(trial: Trial) -> Iterator[Line]:
    for name, outcomes in trial.outcomes.items():
        wrong = any(outcome.failures for outcome in outcomes)
        yield _status_line(name, plural(len(outcomes), "example"), wrong, bool(outcomes))
    yield []
    flagged = [problem for outcomes in trial.outcomes.values() for problem in schema_warnings(outcomes)]
    yield from (
        line for problem in (*flagged, *trial.unreached) for line in problem_lines(problem, "warning")
    )
    yield from (line for problem in trial.failures for line in problem_lines(problem))
    failed = [bool(outcome.failures) for outcomes in trial.outcomes.values() for outcome in outcomes]
    reach = f"{len(trial.unreached)} unreached" if trial.unreached else "every check and branch reached"
    yield [(f"{failed.count(False)} passed, {failed.count(True)} failed; {reach}", "bold")]
