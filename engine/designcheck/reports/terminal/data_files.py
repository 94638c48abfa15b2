"""Describes in words how a data file was read."""

from collections.abc import Iterator

from designcheck.data.columns.record import DataColumn, DataFile
from designcheck.reports.terminal.lines import Line, aligned
from designcheck.reports.wording import plural

_WITH_LINES = ("text", "workbook")


def layout_text(file: DataFile) -> str:
    """Describe the file's layout, such as `text in cp1252, tab between cells, header on line 9, 13 rows`."""
    parts = [f"{file.format} in {file.encoding}" if file.encoding else file.format]
    if file.sheet:
        parts.append(f"sheet `{file.sheet}`")
    if file.separator:
        parts.append(f"{file.separator} between cells")
    if file.format in _WITH_LINES:
        parts.append(f"header on line {file.header_line}" if file.header_line else "no header")
    return ", ".join([*parts, plural(file.rows, "row")])


def range_text(column: DataColumn, rows: int) -> str:
    if column.range is None:
        return "no numbers" if column.numbers == 0 else ""
    low, high = column.range
    return f"{low:.6g} to {high:.6g}" + ("" if column.numbers == rows else f" ({column.numbers} numbers)")


def read_text(file: DataFile) -> str:
    """Say which columns were read as which inputs, such as `lap.csv, 400 rows: sg1 [MPa] as stress`."""
    read = (column for column in file.columns if column.read_as)
    columns = "; ".join(f"{one.name}{f' [{one.unit}]' if one.unit else ''} as {one.read_as}" for one in read)
    return f"{file.file}, {plural(file.rows, 'row')}: {columns}"


def data_file_lines(file: DataFile) -> Iterator[Line]:
    yield [(file.file, "bold"), (f"  {layout_text(file)}", "")]
    rows: list[Line] = [[(title, "dim") for title in ("", "column", "unit", "range")]]
    for number, column in enumerate(file.columns, 1):
        rows.append(
            [(str(number), "dim"), (column.name, ""), (column.unit, ""), (range_text(column, file.rows), "")]
        )
    if any(column.read_as for column in file.columns):
        rows[0].append(("read as", "dim"))
        for row, column in zip(rows[1:], file.columns, strict=True):
            row.append((column.read_as or "", ""))
    yield from aligned(rows)
    if file.passed_over:
        yield []
        yield [("  passed over", "dim")]
        yield from ([(f"    {passed}", "")] for passed in file.passed_over)
