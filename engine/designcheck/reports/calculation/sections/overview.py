"""A component's first page: the verdict, the governing check, a drawing and the table of checks.

A report of several components is a package, which starts with a summary of them all.
"""

from collections.abc import Iterator, Sequence
from itertools import zip_longest

from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.sections import machine
from designcheck.reports.calculation.sections.given import CASES_SIDE_BY_SIDE
from designcheck.reports.diagrams.figures import drawing_of
from designcheck.results.components import CaseFinding, Component, worst
from designcheck.results.records import Finding, Run, count_statuses, severity
from designcheck.units.display import System

VERDICTS = {"pass": "Passes", "fail": "Does not pass", "error": "Incomplete"}


def verdict_text(run: Run) -> str:
    counts = count_statuses(run)
    excused = {"waivers": counts["waived"], "warnings": counts["warn"]}
    despite = [word for word, count in excused.items() if run and count]
    return VERDICTS[run.status] + (f", with {' and '.join(despite)}" if despite else "")


def _verdict(run: Run, tally: str, governing: Cell) -> Block:
    content = b.status(run.status, verdict_text(run))
    return {
        "kind": "verdict",
        "status": run.status,
        "content": content,
        "text": tally,
        "governing": governing,
    }


def warning_blocks(run: Run) -> list[Block]:
    return b.bullets("Warnings", map(str, run.warnings))


def _governing_part(components: Sequence[Component]) -> Cell:
    """Name the worst part of a package, with its governing check."""
    part = max(components, key=lambda one: one.severity)
    if part.governing is None or part.governing.finding.status == "skipped":
        return []
    finding = part.governing.finding
    state = "unknown" if finding.status == "unknown" else wording.percent(finding.utilization)
    details = [one for detail in (part.governing.where, state) if detail for one in (", ", detail)]
    return (
        b.own_text(part.name, "strong")
        + b.text(" governs", "strong")
        + b.in_turn([": ", finding.title, *details, "."])
    )


def package_blocks(run: Run, components: Sequence[Component]) -> Iterator[Block]:
    """Yield the summary of a package, which is also its table of contents."""
    yield _verdict(run, wording.tally(run), _governing_part(components))
    yield from b.bullets("Not checked, because the input is wrong", map(str, run.errors))
    yield from machine.drawing_blocks(run)
    order = "each part after those that feed it" if machine.is_machine(run) else "worst first"
    yield b.heading(2, "Summary and contents", b.text(order, "quiet"))
    rows = []
    for number, component in enumerate(components, 1):
        governing = component.governing
        finding = governing and governing.finding
        rows.append(
            [
                b.text(str(number)),
                b.link(component.name, f"component-{number}") + b.own_text(component.file or "", "below"),
                b.status(finding.status if finding else "pass"),
                b.text(finding.title if finding else "")
                + b.own_text(governing.where if governing else "", "below"),
                b.gauge(finding.utilization, finding.status) if finding else [],
                b.page_of(f"component-{number}"),
            ]
        )
    heads = [("", 0), ("Component", 3), ("Status", 0), ("Governing check", 2), ("Utilization", 0), ("", 0)]
    yield from b.table(heads, rows)
    yield from warning_blocks(run)


def component_blocks(component: Component, number: int, system: System | None) -> Iterator[Block]:
    """Yield a component's first page. `number` is its place in a package, or 0 if it stands alone."""
    title = f"{number}  {component.name}" if number else component.name
    yield b.heading(2, title, new_page=bool(number), anchor=f"component-{number}")
    meta = (part for key, value in component.results[0].meta.items() for part in ("  ·  ", key, ": ", value))
    yield b.paragraph(b.in_turn([component.file or "", *meta], "quiet"))
    alone = Run(results=tuple(component.results))
    tally = wording.tally(alone).removesuffix(" in 1 component")
    yield _verdict(alone, tally, _governing_cell(component.governing, system))
    yield from _drawing(component, system)
    for rule_set in component.rule_sets:
        yield from _check_blocks(component, rule_set, system)
    yield from _result_blocks(component, system)
    waivers = (
        (
            *_tag(one.where),
            f"{one.finding.title}, otherwise {one.finding.unwaived}: ",
            *wording.waiver_parts(one.finding),
        )
        for one in component.outcomes
        if one.finding.waiver
    )
    yield from b.bullets("Waivers", waivers)
    sampled = (
        (*_tag(one.case), wording.sampling_text(one.sampling)) for one in component.results if one.sampling
    )
    yield from b.bullets("Probability of failure", sampled)
    notes = component.merge_remarks(
        (one, note) for one in component.results for note in wording.notes(one, system)
    )
    yield from b.bullets("Notes", ((*_tag(cases), note.replace("`", "")) for cases, note in notes))


def _result_blocks(component: Component, system: System | None) -> Iterator[Block]:
    """Yield the key results. If the cases are few and differ, each has a column."""
    table = wording.result_table(component, system)
    cases = component.cases
    differ = any(len({by_case.get(case) for case in cases}) > 1 for by_case in table.values())
    if not differ or len(cases) > CASES_SIDE_BY_SIDE:
        cases = [component.governing.result.case if component.governing else cases[0]]
    by_label: dict[str, list[tuple[str, dict[str | None, str]]]] = {}
    for (label, row), by_case in table.items():
        by_label.setdefault(label, []).append((row, by_case))
    rows = [
        [b.text(label), *(_result_cell([(row, by_case.get(case)) for row, by_case in own]) for case in cases)]
        for label, own in by_label.items()
        if any(case in by_case for _, by_case in own for case in cases)
    ]
    if not rows:
        return
    toleranced = any(one.finding.corner for one in component.outcomes)
    remarks = [
        wording.case_text(cases[0]) * (differ and len(cases) == 1),
        "for the nominal part" * toleranced,
    ]
    yield b.heading(5, "Results", b.own_text(", ".join(filter(None, remarks)), "quiet"))
    if len(cases) > 1:
        yield from b.table([("", 2), *((b.own_text(case or ""), 1.5) for case in cases)], rows)
    else:  # two results share a line, to leave room on the first page
        half = (len(rows) + 1) // 2
        pairs = zip_longest(rows[:half], rows[half:], fillvalue=[Cell(), Cell()])
        yield from b.table([("", 1.45), ("", 1)] * 2, (left + right for left, right in pairs))


def _result_cell(values: Sequence[tuple[str, str | None]]) -> Cell:
    """Return a value, or the values of several rows, each followed by the name of its row."""
    cell: Cell = []
    for row, value in values:
        if value:
            cell += b.text(", " if cell else "") + b.text(value.replace(" ", "\N{NO-BREAK SPACE}", 1))
            cell += b.in_turn([" (", row, ")"] if row else [], "quiet")
    return cell or b.text("–")


def _tag(where: str | None) -> tuple[str, ...]:
    return ("[", where, "] ") if where else ()


def _governing_cell(governing: CaseFinding | None, system: System | None) -> Cell:
    if governing is None or governing.finding.status == "skipped":
        return []
    finding = governing.finding
    where = b.in_turn([", ", governing.where] if governing.where else [])
    said = wording.message(finding, system).rstrip(".")
    if finding.status == "unknown":
        return (
            b.text(f"{finding.title}: unknown", "strong") + where + b.text(f". {said[:1].upper()}{said[1:]}.")
        )
    used = wording.percent(finding.utilization)
    return (
        b.text(f"{finding.title} governs", "strong")
        + where
        + b.text(f": {used}. {said}." if used else f": {said}.")
    )


def _drawing(component: Component, system: System | None) -> list[Block]:
    case = component.governing.result.case if component.governing else component.cases[0]
    drawings = (drawing_of(result, system) for result in component.results if result.case == case)
    drawing = next(filter(None, drawings), None)
    return (
        [b.figures([drawing], wording.case_text(case) if len(component.cases) > 1 else None)]
        if drawing
        else []
    )


def _finding_cell(finding: Finding, system: System | None) -> Cell:
    corner = wording.corner_text(finding, system)
    asides = [
        corner and f"At {corner}".replace("_", " "),
        finding.caveat,
        finding.advice if wording.is_advised(finding) else "",
    ]
    said = b.text(wording.message(finding, system))
    return said + [inline for aside in asides for inline in b.text(aside, "below")]


def _check_blocks(component: Component, rule_set: str, system: System | None) -> Iterator[Block]:
    plan = evaluation_of(next(result for result in component.results if result.rule_set == rule_set)).plan
    by_check = {check: outcomes for (own, check), outcomes in component.by_check().items() if own == rule_set}
    # Each unused input gets its own line.
    findings = [
        outcome
        for check, outcomes in by_check.items()
        for outcome in (
            [worst(outcomes)]
            if check in plan.checks
            else {one.finding.input: one for one in outcomes}.values()
        )
    ]
    shown = [outcome for outcome in findings if outcome.finding.status != "skipped"]
    yield b.heading(5, plan.title, b.text(plan.standard or plan.id, "quiet"))
    rows = [
        [
            b.status(outcome.finding.status),
            b.text(outcome.finding.title),
            _finding_cell(outcome.finding, system),
            b.own_text(outcome.where.removeprefix("at ")),
            b.gauge(outcome.finding.utilization, outcome.finding.status),
        ]
        for outcome in sorted(shown, key=lambda one: severity(one.finding), reverse=True)
    ]
    yield from b.table(
        [("Status", 0), ("Check", 2.8), ("Finding", 5.6), ("Where", 2), ("Utilization", 0)], rows
    )
    if not plan.standard:  # a design code says this in its table of clauses
        yield from _skipped_blocks(
            [one.finding for one in findings if one.finding.status == "skipped"], system
        )
        # A part without cases has no check over them, and that leaves nothing out.
        has_cases = component.results[0].case is not None
        checks = (check for check in plan.checks.values() if has_cases or not check.over_cases)
        left_out = (check.title for check in checks if check.name not in by_check)
        yield from b.bullets("Left out of this run", left_out)


def _skipped_blocks(findings: Sequence[Finding], system: System | None) -> Iterator[Block]:
    """Name the skipped checks in one paragraph, with each reason given once."""
    by_reason: dict[str, list[str]] = {}
    for finding in findings:
        by_reason.setdefault(wording.message(finding, system).rstrip("."), []).append(finding.title)
    if by_reason:
        said = "; ".join(f"{', '.join(titles)} ({reason})" for reason, titles in by_reason.items())
        yield b.paragraph(b.text("Skipped: ", "strong"), b.text(f"{said}.", "quiet"))


def not_covered_blocks(component: Component) -> list[Block]:
    """List what the rule sets do not check. A design code lists that in its table of clauses instead."""
    plans = {result.rule_set: evaluation_of(result).plan for result in component.results}.values()
    said = {item for plan in plans if plan.standard for item in plan.not_covered}
    blocks: list[Block] = []
    for plan in plans:
        # One rule set may cover what another does not, so each list says whose it is.
        label = f"Not covered by {plan.id}" if len(plans) > 1 else "Not covered"
        blocks += b.bullets(label, (item.replace("`", "") for item in plan.not_covered if item not in said))
        said.update(plan.not_covered)
    return blocks
