"""Lists a component's checks, one to a line: as a table of load cases, or with the worst finding."""

from collections.abc import Iterator, Mapping, Sequence

from designcheck.reports import wording
from designcheck.reports.terminal.lines import STATUS_LABELS, STATUS_STYLES, WIDTH, Line, aside, bar, wrapped
from designcheck.results.components import CaseFinding, worst
from designcheck.results.records import Finding, severity
from designcheck.units.display import System

QUIET = ("pass", "skipped")
_MESSAGE_WIDTH, _WHERE_WIDTH = 62, 36
Checks = Mapping[str, Sequence[CaseFinding]]


def _worst_first(checks: Checks) -> list[tuple[str, CaseFinding]]:
    governing = ((name, worst(outcomes)) for name, outcomes in checks.items())
    return sorted(governing, key=lambda pair: severity(pair[1].finding), reverse=True)


def _cell(finding: Finding | None) -> tuple[str, str]:
    if finding is None or finding.status == "skipped":
        return "–", "dim"
    figure = "?" if finding.status == "unknown" else wording.percent(finding.utilization)
    return figure or STATUS_LABELS[finding.status], STATUS_STYLES[finding.status]


def case_table(checks: Checks, cases: Sequence[str | None], system: System | None) -> list[Line]:
    """Return a table with a row for each check and a column for each load case.

    Return no lines if there is only one case, or if the columns do not fit the terminal.
    """
    first, widths = max(map(len, checks), default=0) + 2, [max(len(case or ""), 6) + 2 for case in cases]
    if len(cases) < 2 or first + sum(widths) > WIDTH - 10:
        return []
    heads = [((case or "").rjust(width), "cyan") for case, width in zip(cases, widths, strict=True)]
    lines: list[Line] = [[(" " * first, ""), *heads]]
    for name, (_, finding) in _worst_first(checks):
        by_case = {
            one.result.case: one.finding
            for one in sorted(checks[name], key=lambda one: severity(one.finding))
        }
        cells = [_cell(by_case.get(case)) for case in cases]
        if finding.status == "skipped":
            remark = wording.message(finding, system), "dim"
        elif finding.status == "pass":
            place, corner = finding.at, wording.corner_text(finding, system)
            remark = (
                ", ".join(filter(None, (place and f"at {place}", corner and f"worst corner: {corner}"))),
                "dim",
            )
        else:
            remark = STATUS_LABELS[finding.status], STATUS_STYLES[finding.status]
        figures = [(text.rjust(width), style) for (text, style), width in zip(cells, widths, strict=True)]
        label = f"  {name}".ljust(first), "dim" if finding.status == "skipped" else ""
        lines.append([label, *figures, ("  ", ""), remark])
    return lines


def check_rows(checks: Checks, system: System | None) -> Iterator[Line]:
    """Yield a line for each check. Where a check has several findings, the worst one is shown."""
    rows = []
    for name, outcome in _worst_first(checks):
        finding = outcome.finding
        named = finding.status != "skipped" and (len(checks[name]) > 1 or finding.at)
        rows.append((name, finding, outcome.where if named else ""))
    return finding_rows(rows, system)


def finding_rows(findings: Sequence[tuple[str, Finding, str]], system: System | None) -> Iterator[Line]:
    """Yield aligned lines for findings, each given as its name, the finding, and its case or place.

    The worst tolerance corner is shown under the first finding only.
    """
    name_width = max((len(name) for name, _, _ in findings), default=0)
    where_width = max((len(where) for _, _, where in findings), default=0)
    where_width = min(where_width + 2, _WHERE_WIDTH) if where_width else 0
    rows = [
        (
            f"{name:<{name_width}}  {where and where + '  ':<{where_width}}",
            finding,
            wrapped(wording.message(finding, system), _MESSAGE_WIDTH - where_width // 3),
        )
        for name, finding, where in findings
    ]
    status_width = max((len(STATUS_LABELS[finding.status]) for _, finding, _ in rows), default=0)
    message_width = max((len(part) for _, _, parts in rows for part in parts), default=0)
    for name, finding, parts in rows:
        style, text_style = STATUS_STYLES[finding.status], "dim" if finding.status == "skipped" else ""
        used = finding.utilization
        yield [
            (f"  {STATUS_LABELS[finding.status]:<{status_width}}  ", style),
            (f"{name}{parts[0]:<{message_width}}", text_style),
            (f"  {wording.percent(used):>7}  {bar(used)}", style.removeprefix("bold ")),
        ]
        for part in parts[1:]:
            yield from aside(status_width + len(name) + 4, "", part, text_style)
        if finding is rows[0][1]:
            yield from aside(status_width + 4, "worst corner: ", wording.corner_text(finding, system))
