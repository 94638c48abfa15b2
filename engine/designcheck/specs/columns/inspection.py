"""A data file read with no spec, to show what is understood of it."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.record import DataFile, data_file
from designcheck.data.columns.sheet import Sheet
from designcheck.data.reader import read_table
from designcheck.errors import InputError, Problem
from designcheck.specs.columns.cells import Cells, Mark, as_cells, decimal_mark, plain_figures, settled
from designcheck.units.numerals import split_figure, tidy

_MOST_PROBLEMS = 5
# A column with no number among its first cells holds words.
_CELLS_TRIED = 200


def _figure(cell: str, mark: Mark) -> float:
    with suppress(InputError):
        figure, rest = split_figure(settled(tidy(cell[:200]), mark))
        return np.nan if rest else figure
    return np.nan


def _numbers(cells: Cells, mark: Mark) -> Any:
    figures = plain_figures(cells, mark) if isinstance(cells, list) else cells
    if figures is None:
        some = any(np.isfinite(_figure(cell, mark)) for cell in cells[:_CELLS_TRIED])
        figures = np.array([_figure(cell, mark) for cell in cells] if some else [])
    return figures[np.isfinite(figures)]


def _columns(sheet: Sheet, problems: list[Problem]) -> Iterator[tuple[int, int, Any]]:
    """A part of a column at a time: its position, its rows, and the numbers among them."""
    if sheet.signals:
        for position, signal in enumerate(sheet.signals(range(len(sheet.headings)))):
            samples = signal.samples
            numeric = samples.ndim == 1 and samples.dtype.kind in "fiu"
            yield position, len(samples), _numbers(samples, "point") if numeric else []
        return
    for chunk in sheet.chunks:
        for index, cause in list(chunk.errors.items())[: _MOST_PROBLEMS - len(problems)]:
            problems.append(Problem(cause, "", sheet.place._replace(line=int(chunk.numbers[index]))))
        columns = list(map(as_cells, chunk.columns))
        mark = decimal_mark(columns, sheet.semicolons)
        for position, cells in enumerate(columns):
            yield position, len(cells), _numbers(cells, mark)


def inspect_file(path: Path, sheet: str | None, table: bool) -> tuple[DataFile, list[Problem]]:
    """The record, and the first few rows at which a check would stop whatever it read."""
    source = read_table(path, Expected(history=not table), sheet)
    rows = dict.fromkeys(range(len(source.headings)), 0)
    facts: dict[int, dict[str, Any]] = {position: {"numbers": 0} for position in rows}
    problems: list[Problem] = []
    for position, count, numbers in _columns(source, problems):
        rows[position] += count
        facts[position]["numbers"] += len(numbers)
        if len(numbers):
            ends = [float(numbers.min()), float(numbers.max()), *facts[position].get("range", ())]
            facts[position]["range"] = min(ends), max(ends)
    return data_file(source, max(rows.values()), facts), problems
