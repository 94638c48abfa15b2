"""Finds a table's header below any title, and splits each heading into a name and a unit."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from designcheck.units.numerals import folded, tidy
from designcheck.units.spelling import is_common_unit

_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_NO_UNIT = ("-", "1", "—")
# A spoilt number is still data, and must not be taken for a heading.
_FIGURE = re.compile(r"[-+]? ?[.,]?\d|[-+]?(nan|inf|infinity|null|none|n/?a)$|#[A-Z/0]+[!?]?$", re.IGNORECASE)

Row = Sequence[str]


class Expected(NamedTuple):
    """The folded names that a header may hold: those of columns of numbers, and the others.

    A `history` is a block of samples among other lines; in a table, every row below the header counts.
    `loads` are those of the `numbers` that may give a load.
    """

    numbers: frozenset[str] = frozenset()
    others: frozenset[str] = frozenset()
    history: bool = False
    sheet: str | None = None
    loads: frozenset[str] = frozenset()


class Header(NamedTuple):
    """`row` is its index, or None if there is no header. The data start at the index `start`.
    `unit_rows` are the other rows that gave units."""

    headings: list[str]
    row: int | None
    start: int
    recognised: int
    unit_rows: tuple[int, ...] = ()


def plain_heading(heading: str) -> str:
    return tidy(heading[:200]).translate(_WIDE_BRACKETS)


def split_heading(heading: str) -> tuple[str, str]:
    """The name and unit of `diameter [mm]` or `Diameter (mm)`."""
    text = plain_heading(heading).lstrip("# ")
    found = _BRACKETED.fullmatch(text)
    name, unit = (found[1], (found[2] or found[3] or "").strip()) if found else (text, "")
    return name, "" if unit in _NO_UNIT else unit


def key_of(heading: str) -> str:
    return folded(split_heading(heading)[0])


def alias_key(heading: str) -> str:
    """Abbreviations are written with and without their points."""
    return key_of(heading).replace(".", "")


def _is_figure(cell: str) -> bool:
    return bool(_FIGURE.match(tidy(cell[:40])))


def _has_letters(cell: str) -> bool:
    """A column that is asked for by its number must not be found in the data."""
    return any(map(str.isalpha, cell[:200]))


def filled(row: Row) -> list[str]:
    return [cell for cell in row if cell.strip()]


def _as_unit(cell: str) -> str:
    name, unit = split_heading(cell)
    return unit if not name else name if not unit and is_common_unit(name) else ""


def _holds_units(headings: Row, row: Row, expected: Expected) -> bool:
    """A unit stands where a number should. A choice such as `N` for no may look like one elsewhere."""
    pairs = list(zip(headings, row, strict=False))
    numeric = [pair for pair in pairs if {key_of(pair[0]), alias_key(pair[0])} & expected.numbers]
    open_cells = [cell for heading, cell in numeric or pairs if not split_heading(heading)[1]]
    # Below headings that have their units, the row can only repeat them.
    if numeric and all(cell.strip() in ("-", "", split_heading(heading)[1]) for heading, cell in numeric):
        return all(cell.strip() in ("-", "") or _as_unit(cell) for cell in row)
    figures = [
        cell for _, cell in numeric or pairs if _is_figure(cell) and not _as_unit(cell) and cell != "1"
    ]
    return (
        any(map(_as_unit, open_cells))
        and not figures
        and bool(numeric or not count_named(headings, expected))
    )


def count_named(row: Row, expected: Expected) -> int:
    keys = {key_of(cell) for cell in row if _has_letters(cell)}
    known = expected.numbers | expected.others
    return sum(key in known or key.replace(".", "") in known for key in keys)


def _by_shape(rows: Sequence[Row], used: list[int], expected: Expected) -> tuple[int | None, int]:
    """With no name to go by: the row of words just above the first full row of numbers, and that row."""
    ((width, _),) = Counter(len(filled(rows[index])) for index in reversed(used)).most_common(1)
    for position, index in enumerate(used):
        figures = [_is_figure(cell) for cell in filled(rows[index])]
        if all(figures) or (any(figures) and len(figures) >= width):
            above = used[:position]
            if len(above) > 1 and _holds_units(rows[above[-2]], rows[above[-1]], expected):
                above.pop()
            return (above[-1] if above and 2 * len(filled(rows[above[-1]])) > width else None), index
    return used[0], used[0] + 1


def find_header(rows: Sequence[Row], expected: Expected) -> Header:
    used = [index for index, row in enumerate(rows) if filled(row)]
    if not used:
        return Header([], None, len(rows), 0)
    best = max(used[:60], key=lambda index: (count_named(rows[index], expected), len(filled(rows[index]))))
    recognised = count_named(rows[best], expected)
    index, start = (best, best + 1) if recognised else _by_shape(rows, used, expected)
    if index is None:
        return Header([""] * len(rows[start]), None, start, 0)
    headings, start = [cell.strip() for cell in rows[index]], index + 1
    below = next((other for other in used if other > index), None)
    if below is not None and _holds_units(headings, rows[below], expected):
        for column, cell in enumerate(rows[below][: len(headings)]):
            if (unit := _unit_below(cell)) and not split_heading(headings[column])[1]:
                headings[column] += f" [{unit}]"
        return Header(headings, index, below + 1, recognised, (below,))
    return Header(headings, index, start, recognised)


def _unit_below(cell: str) -> str:
    name, unit = split_heading(cell)
    return "" if name in _NO_UNIT else f"{name}({unit})" if name and unit else name or unit
