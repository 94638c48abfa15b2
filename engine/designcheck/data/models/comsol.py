"""Reads COMSOL data exports in the spreadsheet layout, with commas or spaces between the cells.

Lines that start with `%` hold settings. The last of them before the numbers is the header.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.listing import Lines, ListingRow, Page, read_listing
from designcheck.data.text import delimited
from designcheck.errors import Place, input_error

_SETTING = re.compile(r"% *(Nodes|Length unit)[,:] *(\S+)\s*")
# One heading: an expression, its unit and any parameters, as in `solid.mises (MPa) @ t=1, F=2`.
_HEADING = re.compile(
    r'(?:[^\s,"()]|\([^()]*\))+(?: \((?:[^()]|\([^()]*\))*\))?'
    r'(?: @ (?:\d+: )?[^,\s"]+(?:(?: [a-zA-Z]{1,3})?,? ?[\w.]+=[^,\s"]+)*)?'
)
_COORDINATES = ("x", "y", "z", "r")


def _page(number: int, line: str, length_unit: str) -> Page:
    """Parse a header line. COMSOL states the unit of the coordinates separately, so it is added here."""
    names = _HEADING.findall(line.lstrip("% "))
    headings = [
        f"{one} ({length_unit})" if length_unit and one.lower() in _COORDINATES else one for one in names
    ]
    return Page(number, headings, {})


def _rows(lines: Lines, place: Place) -> Iterator[ListingRow]:
    """Yield the data rows of a COMSOL export.

    Raise an error if a table has more or fewer rows than the line `% Nodes` above it announces.
    """
    page, settings, header, count = None, dict[str, str](), (0, ""), 0

    def check_row_count() -> None:
        if page and settings.get("Nodes", str(count)) != str(count):
            cause = f"the table has {count} rows, but says that it has {settings['Nodes'][:20]} nodes"
            raise input_error(cause, "Export it again, as a spreadsheet.", place._replace(line=page.line))

    for number, line in lines:
        if line.startswith("%"):
            check_row_count()
            page, header, count = None, (number, line), 0
            if found := _SETTING.fullmatch(line):
                settings[found[1]] = found[2]
        else:
            page, count = page or _page(*header, settings.get("Length unit", "")), count + 1
            yield ListingRow(page, number, line.split(",") if "," in line else line.split())
    check_row_count()


def read(path: Path, expected: Expected) -> Sheet:
    return delimited.read(path, expected) if expected.history else read_listing(path, expected, _rows)
