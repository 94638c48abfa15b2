"""Finds the header row of a table, which may be below a title, and splits a heading into name and unit.

The header of a load history is found by `text/preamble.py` instead.
"""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from designcheck.units.numerals import folded, tidy
from designcheck.units.spelling import is_common_unit

# A name followed by a unit in brackets: `diameter [mm]` or `K (MPa m^(1/2))`.
_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_NO_UNIT = ("-", "1", "—")
# A cell that starts like a number, or a placeholder for one such as `NaN` or `#REF!`. An invalid number is
# still data, and must not be mistaken for a heading.
_NUMBER_LIKE = re.compile(
    r"[-+]? ?[.,]?\d|[-+]?(nan|inf|infinity|null|none|n/?a)$|#[A-Z/0]+[!?]?$", re.IGNORECASE
)

Row = Sequence[str]


class Expected(NamedTuple):
    """What the caller is looking for in a file. The readers use it to recognise the header.

    - `numbers`: the names of numeric columns that the header may have, as `key_of` gives them.
    - `others`: the names of the other columns that it may have, such as choices and flags.
    - `history`: true for a load history, whose samples may have comments and statistics among them. In a
      table, every row below the header is data.
    - `sheet`: the name of the worksheet to read, if the user gave one.
    - `loads`: the names of the inputs that are loads. The VTK reader uses them to choose between the results
      at the points and those of the cells.
    """

    numbers: frozenset[str] = frozenset()
    others: frozenset[str] = frozenset()
    history: bool = False
    sheet: str | None = None
    loads: frozenset[str] = frozenset()


class Header(NamedTuple):
    """The header that was found among the first rows of a file.

    - `headings`: the heading of each column, with its unit added if that came from another row.
    - `row`: the index of the header row, or None if the file has no header.
    - `start`: the index of the first row of data.
    - `recognised`: how many of the expected names the header has.
    - `unit_rows`: the indices of other rows that gave units.
    """

    headings: list[str]
    row: int | None
    start: int
    recognised: int
    unit_rows: tuple[int, ...] = ()


def normalize_heading(heading: str) -> str:
    """Normalize a heading's digits, spaces and full-width brackets, and cut it to 200 characters."""
    return tidy(heading[:200]).translate(_WIDE_BRACKETS)


def split_heading(heading: str) -> tuple[str, str]:
    """Split `diameter [mm]` or `Diameter (mm)` into name and unit. The unit is "" if there is none."""
    text = normalize_heading(heading).lstrip("# ")
    found = _BRACKETED.fullmatch(text)
    name, unit = (found[1], (found[2] or found[3] or "").strip()) if found else (text, "")
    return name, "" if unit in _NO_UNIT else unit


def key_of(heading: str) -> str:
    """Return the key by which a heading is compared: `Yield Strength [MPa]` gives `yieldstrength`."""
    return folded(split_heading(heading)[0])


def alias_key(heading: str) -> str:
    """Return `key_of(heading)` without full stops, so that `O.D.` matches `OD`."""
    return key_of(heading).replace(".", "")


def _looks_numeric(cell: str) -> bool:
    return bool(_NUMBER_LIKE.match(tidy(cell[:40])))


def _has_letters(cell: str) -> bool:
    """Return whether a cell has a letter, which it needs to count as an expected column name.

    A spec that says `column: 2` makes `2` an expected name. Without this test, a row of data that holds the
    number 2 would be taken for the header.
    """
    return any(map(str.isalpha, cell[:200]))


def filled_cells(row: Row) -> list[str]:
    """Return the cells of a row that are not blank."""
    return [cell for cell in row if cell.strip()]


def _as_unit(cell: str) -> str:
    """Return the unit if the cell holds nothing else, as `mm` and `[mm]` do. Otherwise return ""."""
    name, unit = split_heading(cell)
    return unit if not name else name if not unit and is_common_unit(name) else ""


def _is_unit_row(headings: Row, row: Row, expected: Expected) -> bool:
    """Return whether `row`, which is directly below `headings`, is a row of units and not of data.

    Only the columns that should hold numbers are judged, if any are known. In other columns, a choice such as
    `N` for "no" can look like a unit.
    """
    pairs = list(zip(headings, row, strict=False))
    numeric = [pair for pair in pairs if {key_of(pair[0]), alias_key(pair[0])} & expected.numbers]
    below_unitless = [cell for heading, cell in numeric or pairs if not split_heading(heading)[1]]
    # If the headings already have units, a row of units can only repeat them.
    if numeric and all(cell.strip() in ("-", "", split_heading(heading)[1]) for heading, cell in numeric):
        return all(cell.strip() in ("-", "") or _as_unit(cell) for cell in row)
    figures = [
        cell for _, cell in numeric or pairs if _looks_numeric(cell) and not _as_unit(cell) and cell != "1"
    ]
    return (
        any(map(_as_unit, below_unitless))
        and not figures
        and bool(numeric or not count_expected(headings, expected))
    )


def count_expected(row: Row, expected: Expected) -> int:
    """Return how many different expected column names the row contains."""
    keys = {key_of(cell) for cell in row if _has_letters(cell)}
    known = expected.numbers | expected.others
    return sum(key in known or key.replace(".", "") in known for key in keys)


def _find_header_by_numbers(
    rows: Sequence[Row], used: list[int], expected: Expected
) -> tuple[int | None, int]:
    """Find the header of a table that has none of the expected column names.

    The data start at the first row that holds only numbers, or that has some numbers and at least the usual
    count of cells. The header is the row above it, not counting a row of units. `used` are the indices of the
    rows that are not blank. Return the index of the header, or None if there is no header, and the index of
    the first row of data.
    """
    ((width, _),) = Counter(len(filled_cells(rows[index])) for index in reversed(used)).most_common(1)
    for position, index in enumerate(used):
        figures = [_looks_numeric(cell) for cell in filled_cells(rows[index])]
        if all(figures) or (any(figures) and len(figures) >= width):
            above = used[:position]
            if len(above) > 1 and _is_unit_row(rows[above[-2]], rows[above[-1]], expected):
                above.pop()
            return (above[-1] if above and 2 * len(filled_cells(rows[above[-1]])) > width else None), index
    return used[0], used[0] + 1


def find_header(rows: Sequence[Row], expected: Expected) -> Header:
    """Find the header among the first rows of a table: it is the row with the most expected names.

    If a row of units follows it, those units are added to the headings.
    """
    used = [index for index, row in enumerate(rows) if filled_cells(row)]
    if not used:
        return Header([], None, len(rows), 0)
    best = max(
        used[:60], key=lambda index: (count_expected(rows[index], expected), len(filled_cells(rows[index])))
    )
    recognised = count_expected(rows[best], expected)
    index, start = (best, best + 1) if recognised else _find_header_by_numbers(rows, used, expected)
    if index is None:
        return Header([""] * len(rows[start]), None, start, 0)
    headings, start = [cell.strip() for cell in rows[index]], index + 1
    below = next((other for other in used if other > index), None)
    if below is not None and _is_unit_row(headings, rows[below], expected):
        for column, cell in enumerate(rows[below][: len(headings)]):
            if (unit := _unit_in_cell(cell)) and not split_heading(headings[column])[1]:
                headings[column] += f" [{unit}]"
        return Header(headings, index, below + 1, recognised, (below,))
    return Header(headings, index, start, recognised)


def _unit_in_cell(cell: str) -> str:
    """Return the unit in a cell of a row of units, without enclosing brackets. `-` and `1` give ""."""
    name, unit = split_heading(cell)
    return "" if name in _NO_UNIT else f"{name}({unit})" if name and unit else name or unit
