"""COMSOL's data export, in its spreadsheet layout, with commas or with spaces."""

import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.listing import Lines, Page, Row, read_listing
from designcheck.data.text import delimited
from designcheck.errors import Place, input_error

_SETTING = re.compile(r"% *(Nodes|Length unit)[,:] *(\S+)\s*")
# An expression, its unit, and the values of the parameters, which may have commas between them.
_HEADING = re.compile(
    r'(?:[^\s,"()]|\([^()]*\))+(?: \((?:[^()]|\([^()]*\))*\))?'
    r'(?: @ (?:\d+: )?[^,\s"]+(?:(?: [a-zA-Z]{1,3})?,? ?[\w.]+=[^,\s"]+)*)?'
)
_COORDINATES = ("x", "y", "z", "r")


def _page(number: int, line: str, length_unit: str) -> Page:
    names = _HEADING.findall(line.lstrip("% "))
    headings = [
        f"{one} ({length_unit})" if length_unit and one.lower() in _COORDINATES else one for one in names
    ]
    return Page(number, headings, {})


def _rows(lines: Lines, place: Place) -> Iterator[Row]:
    page, settings, header, count = None, dict[str, str](), (0, ""), 0

    def require_all() -> None:
        if page and settings.get("Nodes", str(count)) != str(count):
            cause = f"the table has {count} rows, but says that it has {settings['Nodes'][:20]} nodes"
            raise input_error(cause, "Export it again, as a spreadsheet.", place._replace(line=page.line))

    for number, line in lines:
        if line.startswith("%"):
            require_all()
            page, header, count = None, (number, line), 0
            if found := _SETTING.fullmatch(line):
                settings[found[1]] = found[2]
        else:
            page, count = page or _page(*header, settings.get("Length unit", "")), count + 1
            yield Row(page, number, line.split(",") if "," in line else line.split())
    require_all()


def read(path: Path, expected: Expected) -> Sheet:
    return delimited.read(path, expected) if expected.history else read_listing(path, expected, _rows)
