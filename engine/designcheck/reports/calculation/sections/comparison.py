"""The table of all cases side by side: the values in which they differ, and each check's utilization."""

from collections.abc import Callable, Iterator, Sequence

from designcheck.compiler.plan import Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of, exists
from designcheck.explain.concise import ConciseDerivation, is_printed
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.row_listings import figure_text, symbol_cell, unit_cell
from designcheck.reports.calculation.sections.given import CASES_SIDE_BY_SIDE
from designcheck.results.records import Finding, Result, severity
from designcheck.units.display import System

_MOST_CASES_IN_DETAIL = 12
_Derive = Callable[[Evaluation], ConciseDerivation]


def _utilization_cell(findings: Sequence[Finding]) -> Cell:
    finding = max(findings, key=severity, default=None)
    if finding is None or finding.status == "skipped":
        return b.text("–")
    return b.status(
        finding.status, "" if finding.status == "unknown" else wording.percent(finding.utilization)
    )


def _worked_steps(results: Sequence[Result], derive: _Derive) -> list[Step]:
    """List the steps that would appear in the working of any case, in the order of the headings."""
    headed: dict[str, int] = {}
    plan = evaluation_of(results[0]).plan
    for result in results:
        derivation = derive(evaluation_of(result))
        checks = [name for name in plan.checks if any(one.check == name for one in result.findings)]
        for number, one in derivation.under_headings([derivation.of_check(name) for name in checks]):
            if isinstance(one.subject, Step) and one.context is derivation.root and is_printed(one):
                headed.setdefault(one.subject.name, number)
    return sorted(map(plan.steps.__getitem__, headed), key=lambda step: (headed[step.name], step.links.bit))


def _value_rows(results: Sequence[Result], derive: _Derive, system: System | None) -> Iterator[list[Cell]]:
    evaluations = [evaluation_of(result) for result in results]
    for step in _worked_steps(results, derive):
        texts = [
            figure_text(one, step, one.trace(step.name).data, system)
            if step.name in one.used and exists(one.trace(step.name))
            else "–"
            for one in evaluations
        ]
        if len(set(texts)) > 1:
            about = b.text(b.label_of(step)) + unit_cell(step, system)
            yield [symbol_cell(evaluations[0], step), about, *map(b.text, texts)]


def case_blocks(results: Sequence[Result], derive: _Derive, system: System | None) -> Iterator[Block]:
    """Yield the table that compares one rule set's results, or nothing if there is only one case."""
    if len(results) < 2:
        return
    toleranced = any(finding.corner for result in results for finding in result.findings)
    aside = "values at nominal sizes; checks at their worst corners" if toleranced else ""
    yield b.heading(4, "All cases", b.text(aside, "quiet"))
    titles = {
        finding.check: finding.title
        for result in results
        for finding in result.findings
        if finding.status != "skipped"
    }
    used = [
        [_utilization_cell([one for one in result.findings if one.check == check]) for result in results]
        for check in titles
    ]
    names = [b.own_text(result.case or "") for result in results]
    if len(results) > _MOST_CASES_IN_DETAIL:
        heads = [("Case", 2), *((title, 1) for title in titles.values())]
        yield from b.table(heads, zip(names, *used, strict=True), dense=True)
        return
    rows = [*_value_rows(results, derive, system)]
    rows += [
        [[], b.text(title, "strong"), *cells] for title, cells in zip(titles.values(), used, strict=True)
    ]
    for start in range(0, len(results), CASES_SIDE_BY_SIDE):
        part = slice(start, start + CASES_SIDE_BY_SIDE)
        columns: list[tuple[str | Cell, float]] = [("", 0), ("", 3.6), *((name, 1) for name in names[part])]
        yield from b.table(columns, ([*row[:2], *row[2:][part]] for row in rows), dense=True, labels=2)
