"""Excel workbooks."""

import zipfile
from collections.abc import Iterator, Sequence
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any, NamedTuple

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row, split_heading
from designcheck.data.columns.sheet import CHUNK_ROWS, Chunk, Layout, PassedOver, Sheet, chunk_of
from designcheck.data.columns.signal_units import split_units
from designcheck.data.text.samples import find_block
from designcheck.data.text.segments import above_data, body, title_units
from designcheck.data.workbook_cells import Remarks, Shown, remarks_on, spans_more_than
from designcheck.errors import InputError, Place, did_you_mean, input_error, listed, require_extra
from designcheck.files.text import shown_path

_GROUPED = r"^\s*[-+]?[1-9]\d{0,2}[.,]\d{3}($|[^\d.,eE])"
_DECIMAL = r"^\s*[-+]?\d*[.,]\d+($|[^\d.,])"


class _Cells(NamedTuple):
    """A sheet as text. The library leaves out the `offset` empty columns before the first cell."""

    frame: Any
    offset: int
    remarks: Remarks = Remarks({}, {})
    in_doubt: frozenset[int] = frozenset()

    @property
    def height(self) -> int:
        return max(int(self.frame.height), max(self.remarks.spoilt, default=-1) + 1)

    def rows(self, start: int, count: int, units: Sequence[str] = ()) -> list[Row]:
        """Given the `units` of the columns, a number is read as it is shown."""
        rows: list[Any] = self.frame.slice(start, count).rows()
        rows += [("",) * self.frame.width] * (min(count, self.height - start) - len(rows))
        for index in range(len(rows)) if self.remarks.spoilt or self.remarks.shown else ():
            spoilt = self.remarks.spoilt.get(start + index, {})
            shown = self.remarks.shown.get(start + index, {}) if units else {}
            if spoilt or shown:
                rows[index] = [
                    spoilt.get(at)
                    or (_as_shown(cell, shown[at], units[at - self.offset]) if at in shown else cell)
                    for at, cell in enumerate(rows[index], self.offset)
                ]
        return rows


def _as_shown(cell: str, shown: Shown, unit: str) -> str:
    """Under a heading in %, a cell that is shown as 99 % is 99. One shown in another unit keeps that."""
    if not shown.percentage:
        return cell if shown.unit == unit or not cell else f"{cell} {shown.unit}"
    try:
        return f"{Decimal(cell).scaleb(2):f}" if unit.lower() in ("%", "percent") else cell
    except InvalidOperation:
        return cell


def _refuse_oversized(archive: zipfile.ZipFile, place: Place) -> None:
    """A sheet is loaded whole, from its first cell to its last, so a small file can ask for any memory."""
    if sum(member.file_size for member in archive.infolist()) > limits.WORKBOOK_BYTES:
        cause = f"unpacked, the workbook passes the limit of {limits.WORKBOOK_BYTES >> 20} MiB"
        raise input_error(cause, "Save the table as CSV or Parquet.", place)
    if "xl/workbook.bin" in archive.namelist():
        raise input_error("the error cells of a binary workbook cannot be seen", "Save it as xlsx.", place)
    for name in (name for name in archive.namelist() if "worksheets/" in name):
        if spans_more_than(archive.read(name), limits.WORKBOOK_CELLS):
            cause = f"a sheet spans more than the limit of {limits.WORKBOOK_CELLS} cells"
            raise input_error(cause, "Delete stray cells far from the table, or save it as CSV.", place)


def _cells(book: Any, name: str, asked_for: bool) -> _Cells | None:
    """None for a hidden sheet. The library rounds a number that it turns to text, so those are read again."""
    import polars as pl

    sheet = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    if sheet.visible != "visible" and not asked_for:
        return None
    texts = sheet.to_polars()
    numbers = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="float").to_polars()
    frame = texts.select(
        pl.when(text.cast(pl.Float64, strict=False) != number)
        .then(number.cast(pl.String))
        .otherwise(text)
        .fill_null("")
        .alias(text.name)
        for text, number in zip(texts, numbers, strict=True)
    )
    return _Cells(frame, sheet.selected_columns[0].absolute_index if sheet.selected_columns else 0)


def _in_doubt(book: Any, name: str, frame: Any) -> frozenset[int]:
    """The columns with text such as `9.000`, and no other text to settle its mark. Numbers have no mark."""
    grouped = [column.str.contains(_GROUPED) for column in frame]
    if not any(column.any() for column in grouped):
        return frozenset()
    # The library reads text as a number if it can, but never as true or false.
    flags = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="boolean").to_polars()
    return frozenset(
        position
        for position, (cells, flag, doubtful) in enumerate(zip(frame, flags, grouped, strict=True))
        if (doubtful & flag.is_null()).any()
        and not cells.filter(~doubtful & flag.is_null()).str.contains(_DECIMAL).any()
    )


def _chosen(sheets: dict[str, _Cells], expected: Expected, place: Place) -> str:
    if not sheets:
        raise input_error("every sheet is hidden", "Name its `sheet`.", place)
    blocks = {name: find_block(cells.rows(0, limits.HEAD_LINES), expected) for name, cells in sheets.items()}
    headers = {name: block.header for name, block in blocks.items()}
    likely = [name for name, header in headers.items() if header.recognised]
    # A long history may run on to another sheet, with no header there.
    shapes = [blocks[name].shape for name in likely if blocks[name].shape]
    likely += [name for name, block in blocks.items() if block.header.row is None and block.shape in shapes]
    name, *others = likely or [name for name, header in headers.items() if header.headings] or headers
    if others and headers[name].headings:
        cause = f"the table could be on {listed([name, *others], 'or')}"
        raise input_error(cause, "Name its `sheet`.", place)
    return name


def _load(path: Path, expected: Expected, place: Place) -> tuple[str, _Cells, list[PassedOver]]:
    import fastexcel

    with zipfile.ZipFile(path) as archive:
        _refuse_oversized(archive, place)
        book, asked = fastexcel.read_excel(path), expected.sheet
        if asked is not None and asked not in book.sheet_names:
            raise input_error(f"there is no sheet `{asked}`", did_you_mean(asked, book.sheet_names), place)
        found = {name: _cells(book, name, bool(asked)) for name in ([asked] if asked else book.sheet_names)}
        visible = {name: cells for name, cells in found.items() if cells}
        name = _chosen(visible, expected, place)
        hidden = found.keys() - visible.keys()
        others = [
            PassedOver(f"the {'hidden sheet' if other in hidden else 'sheet'} `{other}`")
            for other in book.sheet_names
            if other != name
        ]
        in_doubt = _in_doubt(book, name, visible[name].frame)
        return name, visible[name]._replace(remarks=remarks_on(archive, name), in_doubt=in_doubt), others


def read(path: Path, expected: Expected) -> Sheet:
    require_extra("tables", "polars", "fastexcel")
    place = Place(shown_path(path))
    try:
        name, cells, passed = _load(path, expected, place)
    except (InputError, OSError):
        raise
    except Exception as error:  # zip, XML and the library each have errors of their own
        cause = f"this is not a readable workbook: {(str(error).splitlines() or [repr(error)])[0]}"
        raise input_error(cause, "Save it again as xlsx, without a password.", place) from None
    rows = cells.rows(0, limits.HEAD_LINES)
    block = find_block(rows, expected)
    header = block.header
    place = place._replace(line=None if header.row is None else header.row + 1)
    passed += above_data(rows, block, range(1, len(rows) + 1))
    headings = header.headings + [""] * (cells.frame.width - len(header.headings) if header.headings else 0)
    units = [_unit_of(heading, expected.history) for heading in headings]
    chunks = body(_chunks(cells, header.start, units), block, rows, place, passed)
    layout, titled = Layout(sheet=name, passed_over=passed), title_units(rows, block)
    return Sheet(place, headings, chunks, layout=layout, in_doubt=cells.in_doubt, title_units=titled)


def _unit_of(heading: str, history: bool) -> str:
    """The unit in which a bare number will be read. Only a history takes one from outside brackets."""
    return "".join(split_units(heading)[1][-1:]) if history else split_heading(heading)[1]


def _chunks(cells: _Cells, start: int, units: Sequence[str]) -> Iterator[Chunk]:
    for first in range(start, cells.height, CHUNK_ROWS):
        rows = cells.rows(first, CHUNK_ROWS, units)
        end = first + len(rows)
        yield chunk_of(rows, range(first + 1, end + 1), cells.frame.width, end / cells.height)
