"""Reads a data file without a spec, for `designcheck inspect`, to show how the file is understood."""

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
from designcheck.specs.columns.cells import (
    CELLS_EXAMINED,
    Cells,
    Mark,
    apply_decimal_mark,
    as_cells,
    decimal_mark,
    parse_bare_numbers,
)
from designcheck.units.numerals import split_number, tidy

_MAX_PROBLEMS = 5


def _cell_number(cell: str, mark: Mark) -> float:
    """Return the value of a cell that is a bare number, or else NaN."""
    with suppress(InputError):
        figure, rest = split_number(apply_decimal_mark(tidy(cell[:200]), mark))
        return np.nan if rest else figure
    return np.nan


def _finite_numbers(cells: Cells, mark: Mark) -> Any:
    """Return the finite numbers in a column. One with no number among its first cells is taken to be text."""
    figures = parse_bare_numbers(cells, mark) if isinstance(cells, list) else cells
    if figures is None:
        some = any(np.isfinite(_cell_number(cell, mark)) for cell in cells[:CELLS_EXAMINED])
        figures = np.array([_cell_number(cell, mark) for cell in cells] if some else [])
    return figures[np.isfinite(figures)]


def _scan_columns(sheet: Sheet, problems: list[Problem]) -> Iterator[tuple[int, int, Any]]:
    """Yield, for each column of each chunk, its position, its number of rows and the numbers in it.

    The first few invalid rows are added to `problems`.
    """
    if sheet.signals:
        for position, signal in enumerate(sheet.signals(range(len(sheet.headings)))):
            samples = signal.samples
            numeric = samples.ndim == 1 and samples.dtype.kind in "fiu"
            yield position, len(samples), _finite_numbers(samples, "point") if numeric else []
        return
    for chunk in sheet.chunks:
        for index, cause in list(chunk.errors.items())[: _MAX_PROBLEMS - len(problems)]:
            problems.append(Problem(cause, "", sheet.place._replace(line=int(chunk.numbers[index]))))
        columns = list(map(as_cells, chunk.columns))
        mark = decimal_mark(columns, sheet.semicolons)
        for position, cells in enumerate(columns):
            yield position, len(cells), _finite_numbers(cells, mark)


def inspect_file(path: Path, sheet: str | None, table: bool) -> tuple[DataFile, list[Problem]]:
    """Return the record of how a file is read, and the first few rows that any check would refuse.

    The file is read as a table if `table` is true, and otherwise as a history.
    """
    source = read_table(path, Expected(history=not table), sheet)
    rows = dict.fromkeys(range(len(source.headings)), 0)
    facts: dict[int, dict[str, Any]] = {position: {"numbers": 0} for position in rows}
    problems: list[Problem] = []
    for position, count, numbers in _scan_columns(source, problems):
        rows[position] += count
        facts[position]["numbers"] += len(numbers)
        if len(numbers):
            ends = [float(numbers.min()), float(numbers.max()), *facts[position].get("range", ())]
            facts[position]["range"] = min(ends), max(ends)
    return data_file(source, max(rows.values()), facts), problems
