"""A line of styled text, and the helpers that align and wrap such lines."""

import textwrap
from collections.abc import Iterable, Iterator
from functools import lru_cache

from designcheck.files.text import one_line

# A line is a list of pieces. Each piece is a text and the name of its style in the `rich` library.
Line = list[tuple[str, str]]
WIDTH = 110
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


def plain(lines: Iterable[Line]) -> str:
    return "".join(one_line("".join(text for text, _ in line)).rstrip() + "\n" for line in lines)


def aligned(rows: list[Line], indent: str = "  ") -> Iterator[Line]:
    """Pad the cells of rows so that they form columns. The last cell of a row is not padded."""
    widths: dict[int, int] = {}
    for row in rows:
        for column, (text, _) in enumerate(row[:-1]):
            widths[column] = max(widths.get(column, 0), len(text) + 2 * bool(text))
    for row in rows:
        cells = [(text.ljust(widths[column]), style) for column, (text, style) in enumerate(row[:-1])]
        yield [(indent, ""), *cells, *row[-1:]]


def bar(utilization: float | None) -> str:
    """Draw a utilization as a bar, in which ten characters are 100 %."""
    eighths = round(min(utilization or 0.0, _BAR_MOST) * _BAR_CELLS * 8)
    return "█" * (eighths // 8) + " ▏▎▍▌▋▊▉"[eighths % 8].strip() + "▶" * ((utilization or 0.0) > _BAR_MOST)


@lru_cache(maxsize=256)
def wrapped(text: str, width: int) -> list[str]:
    text = one_line(text)
    return [text] if len(text) <= width else textwrap.wrap(text, width, break_on_hyphens=False) or [""]


def aside(indent: int, label: str, text: str, style: str = "dim") -> Iterator[Line]:
    """Yield an indented, wrapped remark such as `note: ...`. Yield nothing if the text is empty."""
    # A wrapped line of users' text must not begin with `::`, which a CI runner would take as a command.
    for index, part in enumerate(wrapped(text, max(WIDTH - indent - len(label), 30)) if text else ()):
        lead = " " * len(label) if index else label
        yield [(" " * indent + lead, "cyan"), (f"…{part}" if part.startswith("::") else part, style)]
