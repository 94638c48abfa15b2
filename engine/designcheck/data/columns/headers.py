"""Splits a heading into its name and unit, and compares it with the names that a caller expects."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from designcheck.data.columns.file_part import WHOLE_FILE, FilePart
from designcheck.units.numerals import folded, tidy

# A name followed by a unit in brackets: `diameter [mm]` or `K (MPa m^(1/2))`.
_BRACKETED = re.compile(r"(.*?) ?(?:\[([^\[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\))")
_WIDE_BRACKETS = str.maketrans("（）［］【】", "()[][]")
_NO_UNIT = ("-", "1", "—")

Row = Sequence[str]


class Expected(NamedTuple):
    """What the caller is looking for in a file. The readers use it to recognise the header.

    - `numbers`: the names of numeric columns that the header may have, as `key_of` gives them.
    - `others`: the names of the other columns that it may have, such as choices and flags.
    - `history`: true for a load history. Its rows are samples in time, so a blank row may be a lost sample.
    - `designs`: true if each row is judged by itself, so that a row named `Total` may be a load case.
    - `part`: the worksheet and the lines that the user has chosen.
    - `loads`: the names of the inputs that are loads. The VTK reader uses them to choose between the results
      at the points and those of the cells.
    - `totals`: those of the `loads` that follow from the others, as the von Mises stress does.
    """

    numbers: frozenset[str] = frozenset()
    others: frozenset[str] = frozenset()
    history: bool = False
    designs: bool = False
    part: FilePart = WHOLE_FILE
    loads: frozenset[str] = frozenset()
    totals: frozenset[str] = frozenset()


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


@lru_cache(maxsize=4096)  # a rule set may list hundreds of headings, and each table is compared with all
def alias_key(heading: str) -> str:
    """Return `key_of(heading)` without full stops, so that `O.D.` matches `OD`."""
    return key_of(heading).replace(".", "")


def _has_letters(cell: str) -> bool:
    """Return whether a cell has a letter, which it needs to count as an expected column name.

    A spec that says `column: 2` makes `2` an expected name. Without this test, a row of data that holds the
    number 2 would be taken for the header.
    """
    return any(map(str.isalpha, cell[:200]))


def filled_cells(row: Row) -> list[str]:
    """Return the cells of a row that are not blank."""
    return [cell for cell in row if cell.strip()]


def count_expected(row: Row, expected: Expected) -> int:
    """Return how many different expected column names the row contains."""
    keys = {key_of(cell) for cell in row if _has_letters(cell)}
    known = expected.numbers | expected.others
    return sum(key in known or key.replace(".", "") in known for key in keys)
