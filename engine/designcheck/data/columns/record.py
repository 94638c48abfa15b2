"""What was understood of a data file. `inspect` shows it, and a result keeps it."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from designcheck.data.columns.sheet import PassedOver, Sheet

_MOST_PASSED_OVER = 20


class DataColumn(NamedTuple):
    """`unit` is the file's own. A column that was read has a count of `numbers`, and their `range` as they
    stand in the file. `read_as` says what a spec made of it."""

    name: str
    unit: str
    numbers: int | None = None
    range: tuple[float, float] | None = None
    read_as: str = ""


class DataFile(NamedTuple):
    """`header_line` is None where there is no header, or the format has no lines."""

    file: str
    format: str
    sheet: str
    encoding: str
    separator: str
    header_line: int | None
    rows: int
    columns: tuple[DataColumn, ...]
    passed_over: tuple[PassedOver, ...]


def data_file(sheet: Sheet, rows: int, facts: Mapping[int, Mapping[str, Any]]) -> DataFile:
    """`facts` are fields of the columns that were read, by position."""
    from designcheck.data.columns.signal_units import split_units  # its patterns take long to compile

    columns = tuple(
        DataColumn(name, ", ".join(units))._replace(**facts.get(position, {}))
        for position, (name, units) in enumerate(map(split_units, sheet.headings))
    )
    layout = sheet.layout
    passed = list(layout.passed_over)
    if len(passed) > _MOST_PASSED_OVER:
        rest = passed[_MOST_PASSED_OVER - 2 : -1]
        passed[_MOST_PASSED_OVER - 2 : -1] = [
            PassedOver(f"{len(rest)} more", rest[0].first_line, rest[-1].last_line)
        ]
    return DataFile(
        sheet.place.file or "",
        layout.format,
        layout.sheet,
        layout.encoding,
        layout.separator,
        sheet.place.line,
        rows,
        columns,
        tuple(passed),
    )
