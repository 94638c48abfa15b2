"""Writes a run as Markdown, for a job summary or a review comment."""

import re
from collections.abc import Iterable, Iterator

from designcheck._version import __version__
from designcheck.files.text import one_line
from designcheck.reports import wording
from designcheck.results.records import Finding, Result, Run
from designcheck.units.display import System

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "@": "@\N{WORD JOINER}"})
# An underscore inside a word does not start emphasis, so names like `yield_strength` are not escaped.
_MARKUP = re.compile(r"[\\`*\[\]|~$#!]|(?<![^\W_])_|_(?![^\W_])|:(?=\S)|(?<=www)\.", re.IGNORECASE)
_VERDICTS = {"pass": "the gate passes", "fail": "the gate fails", "error": "the input is wrong"}
_MOST_ROWS = 200


def escaped(text: str) -> str:
    """Escape a user's text, so that it cannot add formatting, make a link, mention anyone or end a cell."""
    return _MARKUP.sub(r"\\\g<0>", one_line(text)).translate(_ENTITIES)


def _table(pairs: list[tuple[Result, Finding]], system: System | None) -> Iterator[str]:
    yield "| Status | Component | Check | Finding | Utilization | Where |"
    yield "|---|---|---|---|--:|---|"
    for result, finding in pairs[:_MOST_ROWS]:
        quiet = finding.status in ("pass", "skipped")
        said = [
            wording.message(finding, system),
            *([finding.caveat] if quiet else wording.details(finding, system)),
        ]
        cells = (
            f"**{finding.status.upper()}**" if finding.blocks(result.strict) else finding.status,
            escaped(wording.subject(result)),
            escaped(f"{finding.name} ({result.rule_set})"),
            "<br>".join(escaped(line) for line in said if line),
            wording.percent(finding.utilization),
            escaped(f"{result.file}, line {finding.line}"),
        )
        yield f"| {' | '.join(cells)} |"
    yield from ["", f"And {len(pairs) - _MOST_ROWS} more."] * (len(pairs) > _MOST_ROWS)
    yield ""


def bullets(label: str, texts: Iterable[str]) -> list[str]:
    lines = [f"- **{label}:** {escaped(text)}" for text in texts]
    more = [f"- And {len(lines) - _MOST_ROWS} more."] * (len(lines) > _MOST_ROWS)
    return [*lines[:_MOST_ROWS], *more, ""] if lines else []


def markdown_text(run: Run, system: System | None = None) -> str:
    pairs = wording.findings_worst_first(run)
    flagged = [pair for pair in pairs if pair[1].status not in ("pass", "skipped")]
    lines = [f"## designcheck: {_VERDICTS[run.status]}", "", f"{wording.tally(run)}.", ""]
    lines += bullets("Error", map(str, run.errors))
    lines += _table(flagged, system) if flagged else []
    lines += bullets("Warning", map(str, run.warnings))
    if quiet := pairs[len(flagged) :]:
        lines += [
            "<details><summary>Passed and skipped checks, and notes</summary>",
            "",
            *_table(quiet, system),
        ]
        notes = (
            f"{wording.subject(one)}: {note}" for one in run.results for note in wording.notes(one, system)
        )
        lines += [*bullets("Note", notes), "</details>", ""]
    return "\n".join([*lines, f"Checked by designcheck {__version__}.", ""])
