"""Reads the listings that Ansys APDL prints for the commands PRNSOL and PRESOL."""

import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.listing import Lines, ListingRow, Page, mostly_numbers, read_listing
from designcheck.data.models.mode_shapes import MODES_OR_PARTS
from designcheck.errors import Place

# A header such as `NODE  SX  SY  SZ`.
_HEADER = re.compile(r"\s*(NODE|ELEM)( +[A-Z][A-Z0-9_]*)+\s*")
_STEP = re.compile(r"LOAD STEP *= *(\d+) +SUBSTEP *= *(\d+)")
_CASE = re.compile(r"LOAD CASE *= *([1-9]\d*)")
# A load step has a time. A mode or a harmonic result has a frequency instead, and a buckling mode a factor.
_SOLUTION = re.compile(r"\s*(TIME|FREQ|FACT)[A-Z/]* *=")
# The titles that say which result is listed below them.
_RESULT = re.compile(r"\s*(?:PRINT (\w+) +\w+ SOLUTION|\*+ POST1 (?:ELEMENT )?NODAL (STRESS) LISTING)")
# `/HEADER` can turn the column headings off. The two tables of stresses are then known by their widths.
_STRESS_HEADINGS = {7: "NODE SX SY SZ SXY SYZ SXZ", 6: "NODE S1 S2 S3 SINT SEQV"}
_ELEMENT = re.compile(r"\s*ELEMENT *= *(\d+)")
# The first words of the lines that give the minimum and maximum values below a table.
_FOOTER = ("NODE", "ELEM", "VALUE")
# The extremes below this title include an estimate of the mesh's error, so no row need reach them.
_ESTIMATES = "ESTIMATED BOUNDS"
# Fortran omits the E of a three-digit exponent (`0.12-100`), and the space before a minus sign (`1.5-2.5`).
_BARE_EXPONENT = re.compile(r"(?<=\d)([-+]\d{3})(?![\d.])")
_RUN_TOGETHER = re.compile(r"(?<=[\d.*])(?=-)")
# A line with only this on it is Fortran's page break.
_NEW_PAGE = "1"


def _cells(line: str) -> list[str]:
    return _RUN_TOGETHER.sub(" ", _BARE_EXPONENT.sub(r"E\1", line)).split()


def _rows(lines: Lines, _: Place) -> Iterator[ListingRow]:
    """Yield the data rows of the listing, each with the header and titles that apply to it."""
    page: Page | None = None
    # The page of the last row. A page break may come between that row and the extremes.
    above: Page | None = None
    titles, result, not_stresses, last = {"step": ""}, "", "", 0
    for number, line in lines:
        cells = _cells(line)
        if _HEADER.fullmatch(line):
            page, last = Page(number, cells, titles, not_stresses=not_stresses), number
        elif found := _RESULT.match(line):
            page, result = None, found[1] or "S"
        elif "=" in line:
            titles = _with_title(line, titles)
            if found := _SOLUTION.match(line):
                not_stresses = "" if found[1] == "TIME" else MODES_OR_PARTS
            elif _STEP.search(line) or "CALCULATED" in line:
                not_stresses = ""
            page = page and page._replace(titles=titles, not_stresses=not_stresses)
        elif _ESTIMATES in line:
            above = None
        elif cells[0] == "VALUE" and above and len(cells) == len(above.headings):
            yield ListingRow(above, number, cells, is_extreme=True)
        elif line.rstrip() != _NEW_PAGE and cells[0] not in _FOOTER:
            like_a_row = page and (number == last + 1 or len(cells) == len(page.headings))
            if (like_a_row and cells[0][0].isdecimal()) or mostly_numbers(cells):
                page = page or Page(
                    number, _implied_headings(result, len(cells)), titles, not_stresses=not_stresses
                )
                above, last = page, number
                yield ListingRow(page, number, cells)


def _implied_headings(result: str, width: int) -> list[str]:
    """Return headings for a table that has none. `result` is APDL's label for what it lists, such as `S`."""
    # If stresses have another width, their rows are refused, and not skipped as some other result.
    if result == "S":
        return _STRESS_HEADINGS.get(width, _STRESS_HEADINGS[7]).split()
    return [f"column {number}" for number in range(1, width + 1)]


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
