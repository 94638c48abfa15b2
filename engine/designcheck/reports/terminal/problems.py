"""Prints an error or a warning, with the line of the file that it points at."""

from collections.abc import Iterator
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from designcheck.errors import InputError, Problem
from designcheck.files.text import decode, read_bytes, shown_path
from designcheck.language.composition.library import SUFFIXES
from designcheck.reports.terminal.lines import WIDTH, Line


@lru_cache(maxsize=8)
def _source_lines(file: str) -> list[str]:
    with suppress(InputError):
        if file.lower().endswith((*SUFFIXES, ".toml")):
            return decode(read_bytes(Path(file)), file).split("\n")
    return []


def problem_lines(problem: Problem, level: str = "error") -> Iterator[Line]:
    """Yield the cause, the source line with a caret under the fault, and the help line."""
    style = "bold red" if level == "error" else "bold yellow"
    file, line, column = problem.place
    where = f"{problem.place._replace(file=shown_path(file))}: " if file else ""
    yield [(where, "bold"), (f"{level}: ", style), (problem.cause, "")]
    if file and line and line <= len(source := _source_lines(file)):
        start = max(0, (column or 1) - 80)
        yield [(f"  {line} | ", "dim"), (source[line - 1][start : start + WIDTH], "")]
        if column:
            yield [(f"  {' ' * len(str(line))} | ", "dim"), (" " * (column - 1 - start) + "^", style)]
    if problem.mend:
        yield [("  help: ", "cyan"), (problem.mend, "")]
    yield []
