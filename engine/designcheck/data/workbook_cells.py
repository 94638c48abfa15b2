"""Reads from a workbook's XML what fastexcel does not report.

That is: cells with errors, formulas with no saved value, units in number formats, and the size of a sheet.
"""

import io
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from designcheck.data.columns.signal_units import is_unit

# The number of a row, from `<row r="12">`; and the letters of a column beyond Z, from `r="AB12"`.
_ROW = re.compile(rb'<(?:\w+:)?row [^>]*?\br="(\d{1,9})"')
_WIDE_CELL = re.compile(rb' r="([A-Z]{2,3})\d')
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,9})")
_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[ >/]""")
# Excel's two percentage formats, which a workbook uses by number without defining them.
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
# A number format with text after the number, such as `0.0" MPa"`. It does not match `0," kN"`: a comma after
# the last digit shows the number in thousands, so the stored number is not in that unit.
_SUFFIXED = re.compile(r'(?:General|[#0?.,]*[#0?](?:E[-+]0+)?)((?:"[^"]*"|\\.| )+)(?:;.*)?')


class FormatUnit(NamedTuple):
    """The unit that a cell's number format shows after the number.

    `percentage` is true for a real percentage format, which also shows the number multiplied by 100.
    """

    unit: str
    percentage: bool = False


class CellDetails(NamedTuple):
    """The cells of a sheet that need special handling, by row and then by column, both counted from 0.

    - `invalid`: the text of each cell that has no usable value, such as `#REF!` or `=A1*2`.
    - `shown`: the unit of each cell whose number format shows one.
    """

    invalid: dict[int, dict[int, str]]
    shown: dict[int, dict[int, FormatUnit]]


def _column_number(letters: str) -> int:
    """Convert a column's letters to its number: A is 1, and AA is 27."""
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _filled_cells(content: bytes) -> Iterator[tuple[int, int, ElementTree.Element]]:
    """Yield the row, column and XML element of each cell that has content. Rows and columns count from 1."""
    row = 0
    for _, element in ElementTree.iterparse(io.BytesIO(content)):
        if element.tag.rpartition("}")[2] != "row":
            continue
        row, column = int(element.get("r", row + 1)), 0
        for cell in element:
            reference = _REFERENCE.fullmatch(cell.get("r", ""))
            column = _column_number(reference[1]) if reference else column + 1
            if len(cell):
                yield int(reference[2]) if reference else row, column, cell
        element.clear()


def spans_more_than(content: bytes, cells: int) -> bool:
    """Return whether the filled cells in a sheet's XML span a rectangle of more than `cells` cells.

    A quick upper bound is tried first, so that the XML of an ordinary sheet need not be parsed.
    """
    letters = max(set(_WIDE_CELL.findall(content)), key=lambda word: (len(word), word), default=b"Z")
    if _column_number(letters.decode()) * max(map(int, _ROW.findall(content)), default=0) <= cells:
        return False
    height = width = 0
    for row, column, _ in _filled_cells(content):
        height, width = max(height, row), max(width, column)
    return height * width > cells


def _parse_part(archive: ZipFile, name: str) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(name))


def _sheet_path(archive: ZipFile, book: ElementTree.Element, name: str) -> str:
    """Return the path, inside the workbook's zip archive, of the XML of the sheet with this name."""
    sheet = next(one for one in book.iterfind("{*}sheets/{*}sheet") if one.get("name") == name)
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    target = next(one for one in _parse_part(archive, "xl/_rels/workbook.xml.rels") if one.get("Id") == link)
    return posixpath.normpath(posixpath.join("xl", target.get("Target", ""))).lstrip("/")


def _format_unit(code: str) -> FormatUnit | None:
    """Return the unit that a number format such as `0.0" MPa"` or `0%` shows, or None if it shows none."""
    # A % in quotes or after a backslash is only text, and does not multiply the number by 100.
    if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code):
        return FormatUnit("%", percentage=True)
    found = _SUFFIXED.fullmatch(code[:200])
    unit = re.sub(r'["\\]', "", found[1]).strip() if found else ""
    return FormatUnit(unit) if is_unit(unit) else None


def _styles_with_units(archive: ZipFile) -> dict[str, FormatUnit]:
    """Return the unit of each cell style whose number format shows one, by the index of the style."""
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = _parse_part(archive, "xl/styles.xml")
    codes = _BUILT_IN_FORMATS | {
        one.get("numFmtId", ""): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): shown for index, code in enumerate(used) if (shown := _format_unit(code))}


def read_cell_details(archive: ZipFile, name: str) -> CellDetails:
    """Find the error cells, the formulas without a value and the formats with units in the sheet `name`."""
    details = CellDetails(defaultdict(dict), defaultdict(dict))
    if "xl/workbook.xml" not in archive.namelist():
        return details
    book, styles = _parse_part(archive, "xl/workbook.xml"), _styles_with_units(archive)
    content = archive.read(_sheet_path(archive, book, name))
    if not styles and not _ERROR_OR_FORMULA.search(content):
        return details
    # Some programs save 0 as the value of every formula, and set this flag so that Excel calculates them.
    stale = any(one.get("fullCalcOnLoad") in ("1", "true") for one in book.iterfind("{*}calcPr"))
    for row, column, cell in _filled_cells(content):
        value, formula, kind = cell.findtext("{*}v"), cell.find("{*}f"), cell.get("t", "n")
        unsaved = value is None or (not value and (kind != "str" or stale)) or (stale and value == "0")
        if kind == "e":
            details.invalid[row - 1][column - 1] = value or "#N/A"
        elif formula is not None and unsaved and kind != "inlineStr":
            details.invalid[row - 1][column - 1] = f"={(formula.text or '…').replace('=', '')[:60]}"
        elif kind == "n" and cell.get("s", "0") in styles:
            details.shown[row - 1][column - 1] = styles[cell.get("s", "0")]
    return details
