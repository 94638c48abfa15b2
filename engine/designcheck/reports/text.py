"""Findings and errors for a terminal: worst first, and quiet about what is fine."""

import textwrap
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from designcheck.errors import InputError, Problem
from designcheck.evaluation.results import Finding, Result, Run
from designcheck.files.text import decode, read_bytes, shown_path
from designcheck.language.library import SUFFIXES
from designcheck.reports import wording
from designcheck.units.display import System

# A line is pieces of text, each with a rich style.
Line = list[tuple[str, str]]

STATUS_STYLES = {
    "fail": "bold red",
    "unknown": "bold magenta",
    "warn": "yellow",
    "waived": "cyan",
    "pass": "green",
    "skipped": "dim",
}
STATUS_LABELS = {
    "fail": "FAIL",
    "unknown": "UNKNOWN",
    "warn": "warn",
    "waived": "waived",
    "pass": "pass",
    "skipped": "skip",
}
_BAR_CELLS, _BAR_MOST = 10, 1.5
_WIDTH, _MESSAGE_WIDTH = 110, 62


def plain(lines: Iterable[Line]) -> str:
    return "".join(wording.one_line("".join(text for text, _ in line)).rstrip() + "\n" for line in lines)


def aligned(rows: list[Line], indent: str = "  ") -> Iterator[Line]:
    """Rows of cells as columns. The last cell of a row may run on."""
    widths: dict[int, int] = {}
    for row in rows:
        for column, (text, _) in enumerate(row[:-1]):
            widths[column] = max(widths.get(column, 0), len(text) + 2 * bool(text))
    for row in rows:
        cells = [(text.ljust(widths[column]), style) for column, (text, style) in enumerate(row[:-1])]
        yield [(indent, ""), *cells, *row[-1:]]


def bar(utilization: float | None) -> str:
    """Ten cells to the limit."""
    eighths = round(min(utilization or 0.0, _BAR_MOST) * _BAR_CELLS * 8)
    return "█" * (eighths // 8) + " ▏▎▍▌▋▊▉"[eighths % 8].strip() + "▶" * ((utilization or 0.0) > _BAR_MOST)


@lru_cache(maxsize=256)
def wrapped(text: str, width: int) -> list[str]:
    text = wording.one_line(text)
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False) or [""]


def _aside(indent: int, label: str, text: str, style: str = "dim") -> Iterator[Line]:
    # A wrapped line of users' text must not begin with `::`, which CI runners obey.
    for index, part in enumerate(wrapped(text, _WIDTH - indent - len(label)) if text else ()):
        lead = " " * len(label) if index else label
        yield [(" " * indent + lead, "cyan"), (f"…{part}" if part.startswith("::") else part, style)]


def _finding_lines(
    finding: Finding, parts: list[str], widths: tuple[int, int, int], system: System | None
) -> Iterator[Line]:
    status_width, check_width, message_width = widths
    style, quiet = STATUS_STYLES[finding.status], finding.status in ("pass", "skipped")
    yield [
        (f"  {STATUS_LABELS[finding.status]:<{status_width}}  ", style),
        (
            f"{finding.check:<{check_width}}  ",
            "dim" if finding.status == "skipped" else "" if quiet else "bold",
        ),
        (f"{parts[0]:<{message_width}}", "dim" if finding.status == "skipped" else ""),
        (
            f"  {wording.percent(finding.utilization):>7}  {bar(finding.utilization)}",
            style.removeprefix("bold "),
        ),
    ]
    indent = status_width + 4
    for part in parts[1:]:
        yield from _aside(indent + check_width + 2, "", part, "")
    yield from _aside(indent, "worst corner: ", wording.corner_text(finding, system))
    yield from _aside(indent, "waiver: ", wording.waiver_text(finding), "")
    yield from _aside(indent, "note: ", finding.caveat)
    if not quiet and finding.status != "waived":
        yield from _aside(indent, "", finding.source)
        yield from _aside(indent, "help: ", finding.advice if finding.status != "unknown" else "", "")


def findings_lines(findings: list[Finding], system: System | None) -> Iterator[Line]:
    messages = [wrapped(wording.message(finding, system), _MESSAGE_WIDTH) for finding in findings]
    widths = (
        max((len(STATUS_LABELS[finding.status]) for finding in findings), default=0),
        max((len(finding.check) for finding in findings), default=0),
        max((len(part) for parts in messages for part in parts), default=0),
    )
    for finding, parts in zip(findings, messages, strict=True):
        yield from _finding_lines(finding, parts, widths, system)


def _result_lines(result: Result, name_rules: bool, system: System | None) -> Iterator[Line]:
    tags = [
        f"  [{result.case}]" if result.case is not None else "",
        f"  {result.rule_set}" if name_rules else "",
    ]
    yield [
        (f"{result.file or '(spec)'}  ", "dim"),
        (result.component, "bold"),
        (tags[0], "cyan"),
        (tags[1], "dim"),
    ]
    yield from findings_lines(wording.worst_first(result.findings), system)
    if result.sampling:
        yield from _aside(2, "probability of failure: ", wording.sampling_text(result.sampling), "")
    for note in wording.notes(result, system):
        yield from _aside(2, "note: ", note, "")
    assumed = ", ".join(
        item.replace(" ", "\N{NO-BREAK SPACE}") for item in wording.assumptions(result, system)
    )
    for line in _aside(2, "assumed: ", assumed):
        yield [(text.replace("\N{NO-BREAK SPACE}", " "), style) for text, style in line]
    yield []


@lru_cache(maxsize=8)
def _source_lines(file: str) -> list[str]:
    with suppress(InputError):
        if file.lower().endswith((*SUFFIXES, ".toml")):
            return decode(read_bytes(Path(file)), file).split("\n")
    return []


def problem_lines(problem: Problem, level: str = "error") -> Iterator[Line]:
    """The cause, the line with a caret under the fault, and the mend."""
    style = "bold red" if level == "error" else "bold yellow"
    file, line, column = problem.place
    where = f"{problem.place._replace(file=shown_path(file))}: " if file else ""
    yield [(where, "bold"), (f"{level}: ", style), (problem.cause, "")]
    if file and line and line <= len(source := _source_lines(file)):
        start = max(0, (column or 1) - 80)
        yield [(f"  {line} | ", "dim"), (source[line - 1][start : start + _WIDTH], "")]
        if column:
            yield [(f"  {' ' * len(str(line))} | ", "dim"), (" " * (column - 1 - start) + "^", style)]
    if problem.mend:
        yield [("  help: ", "cyan"), (problem.mend, "")]
    yield []


def run_text(run: Run, system: System | None = None) -> str:
    return plain(run_lines(run, system))


def run_lines(run: Run, system: System | None = None, errors: bool = True) -> Iterator[Line]:
    rule_sets: dict[tuple[str | None, str], set[str]] = {}
    for result in run.results:
        rule_sets.setdefault((result.file, result.component), set()).add(result.rule_set)
    for result in wording.results_worst_first(run):
        yield from _result_lines(result, len(rule_sets[result.file, result.component]) > 1, system)
    for warning in run.warnings:
        yield from problem_lines(warning, "warning")
    for error in run.errors if errors else ():
        yield from problem_lines(error)
    yield [(wording.tally(run), "bold green" if run else "bold red")]
