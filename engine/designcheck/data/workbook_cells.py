"""What the library does not tell of a sheet's cells: errors, formulas with no value, and units shown."""

import io
import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

from designcheck.data.columns.signal_units import is_unit

_ROW = re.compile(rb'<(?:\w+:)?row [^>]*?\br="(\d{1,9})"')
_WIDE_CELL = re.compile(rb' r="([A-Z]{2,3})\d')
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,9})")
_ERROR_OR_FORMULA = re.compile(rb"""t=["']e["']|<(?:\w+:)?f[ >/]""")
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"}
# A comma after the last digit shows thousands, so the unit that follows it is not the number's own.
_SUFFIXED = re.compile(r'(?:General|[#0?.,]*[#0?](?:E[-+]0+)?)((?:"[^"]*"|\\.| )+)(?:;.*)?')


class Shown(NamedTuple):
    """The unit that a cell's format puts after its number. A true percentage also multiplies that by 100."""

    unit: str
    percentage: bool = False


class Remarks(NamedTuple):
    """By row, from 0, and then by column: the text of each cell with no value, and how others are shown."""

    spoilt: dict[int, dict[int, str]]
    shown: dict[int, dict[int, Shown]]


def _column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(reversed(letters)))


def _filled_cells(content: bytes) -> Iterator[tuple[int, int, ElementTree.Element]]:
    """Each cell that holds more than a format, with its row and column from 1."""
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
    letters = max(set(_WIDE_CELL.findall(content)), key=lambda word: (len(word), word), default=b"Z")
    if _column_number(letters.decode()) * max(map(int, _ROW.findall(content)), default=0) <= cells:
        return False
    height = width = 0
    for row, column, _ in _filled_cells(content):
        height, width = max(height, row), max(width, column)
    return height * width > cells


def _part(archive: ZipFile, name: str) -> ElementTree.Element:
    return ElementTree.fromstring(archive.read(name))


def _sheet_part(archive: ZipFile, book: ElementTree.Element, name: str) -> str:
    sheet = next(one for one in book.iterfind("{*}sheets/{*}sheet") if one.get("name") == name)
    link = next(value for key, value in sheet.items() if key.endswith("}id"))
    target = next(one for one in _part(archive, "xl/_rels/workbook.xml.rels") if one.get("Id") == link)
    return posixpath.normpath(posixpath.join("xl", target.get("Target", ""))).lstrip("/")


def _shown(code: str) -> Shown | None:
    # A sign in quotes or after a backslash is only shown, and does not scale the number.
    if "%" in re.sub(r'"[^"]*"|[\\_*].', "", code):
        return Shown("%", percentage=True)
    found = _SUFFIXED.fullmatch(code[:200])
    unit = re.sub(r'["\\]', "", found[1]).strip() if found else ""
    return Shown(unit) if is_unit(unit) else None


def _styles_with_units(archive: ZipFile) -> dict[str, Shown]:
    if "xl/styles.xml" not in archive.namelist():
        return {}
    styles = _part(archive, "xl/styles.xml")
    codes = _BUILT_IN_FORMATS | {
        one.get("numFmtId", ""): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")
    }
    used = (codes.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(index): shown for index, code in enumerate(used) if (shown := _shown(code))}


def remarks_on(archive: ZipFile, name: str) -> Remarks:
    remarks = Remarks(defaultdict(dict), defaultdict(dict))
    if "xl/workbook.xml" not in archive.namelist():
        return remarks
    book, styles = _part(archive, "xl/workbook.xml"), _styles_with_units(archive)
    content = archive.read(_sheet_part(archive, book, name))
    if not styles and not _ERROR_OR_FORMULA.search(content):
        return remarks
    # A program that cannot calculate saves 0 for each formula, and asks for them to be calculated on opening.
    stale = any(one.get("fullCalcOnLoad") in ("1", "true") for one in book.iterfind("{*}calcPr"))
    for row, column, cell in _filled_cells(content):
        value, formula, kind = cell.findtext("{*}v"), cell.find("{*}f"), cell.get("t", "n")
        unsaved = value is None or (not value and (kind != "str" or stale)) or (stale and value == "0")
        if kind == "e":
            remarks.spoilt[row - 1][column - 1] = value or "#N/A"
        elif formula is not None and unsaved and kind != "inlineStr":
            remarks.spoilt[row - 1][column - 1] = f"={(formula.text or '…').replace('=', '')[:60]}"
        elif kind == "n" and cell.get("s", "0") in styles:
            remarks.shown[row - 1][column - 1] = styles[cell.get("s", "0")]
    return remarks
