"""Reads the listings that Ansys APDL prints for the commands PRNSOL and PRESOL."""

import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.listing import Lines, ListingRow, Page, mostly_numbers, read_listing
from designcheck.errors import Place

# A header such as `NODE  SX  SY  SZ`.
_HEADER = re.compile(r"\s*(NODE|ELEM)( +[A-Z][A-Z0-9_]*)+\s*")
_STEP = re.compile(r"LOAD STEP *= *(\d+) +SUBSTEP *= *(\d+)")
_CASE = re.compile(r"LOAD CASE *= *([1-9]\d*)")
_ELEMENT = re.compile(r"\s*ELEMENT *= *(\d+)")
# The first words of the lines that give the minimum and maximum values below a table.
_FOOTER = ("NODE", "ELEM", "VALUE")
# Fortran omits the E of a three-digit exponent (`0.12-100`), and the space before a minus sign (`1.5-2.5`).
_BARE_EXPONENT = re.compile(r"(?<=\d)([-+]\d{3})(?![\d.])")
_RUN_TOGETHER = re.compile(r"(?<=[\d.*])(?=-)")
# A line with only this on it is Fortran's page break.
_NEW_PAGE = "1"


def _cells(line: str) -> list[str]:
    return _RUN_TOGETHER.sub(" ", _BARE_EXPONENT.sub(r"E\1", line)).split()


def _rows(lines: Lines, _: Place) -> Iterator[ListingRow]:
    """Yield the data rows of the listing, each with the header and titles that apply to it."""
    page, titles, last = None, {"step": ""}, 0
    for number, line in lines:
        cells = _cells(line)
        if _HEADER.fullmatch(line):
            page, last = Page(number, cells, titles), number
        elif "=" in line:
            titles = _with_title(line, titles)
            page = page and page._replace(titles=titles)
        elif page and line.rstrip() != _NEW_PAGE and cells[0] not in _FOOTER:
            follows = number == last + 1 and cells[0][0].isdecimal()
            if follows or mostly_numbers(cells):
                last = number
                yield ListingRow(page, number, cells)


def _with_title(line: str, titles: dict[str, str]) -> dict[str, str]:
    """Return the titles, updated if the line starts a new load step, load case or element."""
    if step := _STEP.search(line):
        return {"step": step[1] if step[2] == "1" else f"{step[1]}, substep {step[2]}"}
    if case := _CASE.search(line):
        return {"step": f"load case {case[1]}"}
    if element := _ELEMENT.match(line):
        return {**titles, "element": element[1]}
    return titles


def read(path: Path, expected: Expected) -> Sheet:
    return read_listing(path, expected, _rows)
