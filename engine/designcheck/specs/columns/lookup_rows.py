"""Reads the rows of a lookup table, such as a catalogue of bearings, from a data file."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from designcheck import limits
from designcheck.compiler.plan import Step
from designcheck.data.columns.file_part import file_part
from designcheck.data.columns.headers import Expected, alias_key, split_heading
from designcheck.data.columns.record import passed_over_note
from designcheck.data.columns.sheet import Sheet
from designcheck.data.reader import read_table
from designcheck.errors import NOWHERE, Place, error_context, input_error, listed
from designcheck.files.project import DataPath
from designcheck.language.lookup_tables import Cell, DataColumn, FileRows, PlacedRow, Table
from designcheck.specs.columns.cells import Mark, as_cells, read_numbers, require_value
from designcheck.specs.columns.column_reader import decimal_mark
from designcheck.specs.columns.matching import heading_unit
from designcheck.specs.inputs.values import parse_choice, parse_flag
from designcheck.units.display import quantity_text
from designcheck.units.numerals import tidy
from designcheck.units.unit import PLAIN

# Catalogues print a dash where a value does not apply.
_BLANKS = ("", "-", "–", "—")


def read_lookup_rows(data: DataPath, table: Table, columns: Sequence[DataColumn]) -> FileRows:
    """Read every row. A column that the file lacks is blank, and unknown columns are not read."""
    path = Path(data.path)
    sheet = read_table(path, _expected(columns), file_part(data.sheet, data.rows, data.header))
    if sheet.title_factor:
        raise input_error(*sheet.title_factor)
    positions = _find_columns(sheet, table, columns)
    mark = decimal_mark(sheet, [at for at, column in positions.items() if column.unit and not column.flag])
    rows: list[PlacedRow] = []
    for chunk in sheet.chunks:
        places = [Place(sheet.place.file, line) for line in chunk.numbers.tolist()]
        if len(rows) + len(places) > limits.LOOKUP_ROWS:
            cause = f"there are more rows than the limit of {limits.LOOKUP_ROWS}"
            raise input_error(cause, "Keep only the rows that you use.", sheet.place)
        for index, cause in chunk.errors.items():
            raise input_error(cause, "", places[index])
        cells: dict[str, list[Cell]] = {column.name: [None] * len(places) for column in columns}
        for at, column in positions.items():
            with error_context(f"the column `{sheet.headings[at]}`", sheet.place):
                own: Mark = "either" if at in sheet.in_doubt else mark
                read = _read_column(column, sheet.headings[at], chunk.columns[at], own, places)
                cells[column.name] = list(map(_merged, cells[column.name], read, places))
        for place, values in zip(places, zip(*cells.values(), strict=True), strict=True):
            row = dict(zip(cells, values, strict=True))
            if lacking := [name for name in table.index_columns if row[name] is None]:
                raise input_error(f"this row has no `{lacking[0]}`", "Fill it in, or remove the row.", place)
            rows.append(PlacedRow(row, place, f"{path.name}, row {place.line}"))
    if not rows:
        raise input_error("the file has no rows", "Add one below the header.", sheet.place)
    return FileRows(rows, tuple(passed_over_note(path.name, sheet.layout.passed_over)))


def _expected(columns: Sequence[DataColumn]) -> Expected:
    keys = {alias_key(name): column for column in columns for name in (column.name, *column.headings)}
    numbers = frozenset(key for key, column in keys.items() if column.unit and not column.flag)
    return Expected(numbers, frozenset(keys) - numbers, designs=True)


def _meant_by(heading: str, columns: Sequence[DataColumn]) -> list[DataColumn]:
    """Return the columns that a heading may name. Case counts only where it must, as for `d` and `D`."""
    key, name = alias_key(heading), split_heading(heading)[0]
    meant = [one for one in columns if key in map(alias_key, (one.name, *one.headings))]
    return meant if len(meant) < 2 else [one for one in meant if name in (one.name, *one.headings)]


def _find_columns(sheet: Sheet, table: Table, columns: Sequence[DataColumn]) -> dict[int, DataColumn]:
    """Return the table's column for each position in the file that gives one."""
    positions = {at: one for at, heading in enumerate(sheet.headings) for one in _meant_by(heading, columns)}
    found = {column.name for column in positions.values()}
    for name in (name for name in table.index_columns if name not in found):
        raise input_error(f"the file has no column `{name}`", "Add it, or rename one.", sheet.place)
    if len(found) == len(table.index_columns) < len(columns):
        others = [column.name for column in columns if column.name not in found]
        raise input_error("no column of values is recognised", f"Name them {listed(others)}.", sheet.place)
    return positions


def _merged(earlier: Cell, cell: Cell, place: Place) -> Cell:
    """Return the value of a row in which two columns, such as `Y` and `Y2`, may give the same thing."""
    if earlier is not None and cell is not None and earlier != cell:
        raise input_error("an earlier column gives another value for the same thing", "Keep one.", place)
    return earlier if cell is None else cell


def _read_column(
    column: DataColumn, heading: str, stored: Any, mark: Mark, places: Sequence[Place]
) -> list[Cell]:
    """Return the cells of one column. A blank cell gives None."""
    cells = as_cells(stored)
    # A format with typed columns may hold the designation 6205 as a number.
    texts = cells if isinstance(cells, list) else [f"{cell:.15g}" if cell == cell else "" for cell in cells]
    filled = [index for index, text in enumerate(texts) if text.strip() not in _BLANKS]
    step = Step(column.name, "column", NOWHERE, "", unit=column.unit or PLAIN, choices=column.choices)
    values: list[Cell]
    if column.unit and not column.flag:
        own = [texts[index] for index in filled] if isinstance(cells, list) else cells[filled]
        data, errors = read_numbers(own, step, heading_unit(heading, step), mark)
        for index, cause in sorted(
            [*((int(at[0]), cause) for at, cause in errors), *_implausible(column, data)]
        ):
            raise input_error(cause, "", places[filled[index]])
        values = data.tolist()
    else:
        values = [_read_word(texts[index], step, column.flag, places[index]) for index in filled]
    by_row = dict(zip(filled, values, strict=True))
    return [by_row.get(index) for index in range(len(texts))]


def _implausible(column: DataColumn, data: Any) -> Iterator[tuple[int, str]]:
    """Yield the index of the first value that is outside the column's plausible range, with the reason."""
    if column.plausible and column.unit:
        low, high = column.plausible
        for index in np.flatnonzero((data < low) | (data > high))[:1].tolist():
            value, least, most = (quantity_text(float(one), column.unit) for one in (data[index], low, high))
            advice = "Check its unit, or leave the cell blank if it has no value."
            yield index, f"{value} is outside the plausible range of {least} to {most}. {advice}"


def _read_word(text: str, step: Step, flag: bool, place: Place) -> Cell:
    with error_context(f"row {place.line}", place):
        require_value(text)
        if flag:
            return float(parse_flag(text))
        return parse_choice(tidy(text), step) if step.choices else " ".join(text.split())
