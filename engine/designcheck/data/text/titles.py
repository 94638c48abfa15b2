"""Finds the factors and units that titles and footnotes state, as in `Cycles in thousands`."""

import re
from collections.abc import Iterable, Sequence

from designcheck.data.columns.headers import Expected, Row, count_expected, filled_cells
from designcheck.data.columns.signal_units import bare_name, split_units, units_in_text
from designcheck.errors import Place, Problem
from designcheck.units.numerals import folded

# A factor in a title: `in thousands`, `(x1000)` or `× 10^3`, but not `2 x 10^6` or `plate 20 x 1000`.
_FACTOR = re.compile(
    r"(\bin |[(\[])(hundreds|thousands|millions|tausend|millionen|1[,. ]?000'?s)\b"
    r"|(?<![\d.\w])(?<!\d )(?<!mm )[x×] ?(1[,. ]?000\b|10(\^|\*\*|[³⁶])|1e\+?\d)",
    re.IGNORECASE,
)


def units_in_titles(rows: Iterable[Row]) -> list[str]:
    return [unit for row in rows for unit in units_in_text(", ".join(row))]


def title_factor(titles: Sequence[Row], headings: Row, expected: Expected, place: Place) -> Problem | None:
    """Return an error if a title such as `Cycles in thousands` may scale a column that is read."""
    for number, row in enumerate(titles, expected.part.skipped + 1):
        if _FACTOR.search(title := " ".join(filled_cells(row))[:1000]):
            named = [one for one in map(bare_name, headings) if len(one) > 2 and folded(one) in folded(title)]
            if expected.history or not named or count_expected(named, expected):
                hint = "Multiply the numbers by it, and remove the title."
                hint = "Give that factor as the `scale`." if expected.history else hint
                return Problem(f"the title `{title[:80]}` holds a factor", hint, place._replace(line=number))
    return None


def change_in_title(later: Row, titles: Sequence[Row], headings: Row) -> str | None:
    """Say what a line between or below the rows states, and the `titles` above the data do not.

    `headings` are those of the columns that are read.
    """
    cells = filled_cells(later)
    if _FACTOR.search(" ".join(cells)[:1000]):
        return None if cells in map(filled_cells, titles) else "a factor"
    # A unit in a heading holds whatever a title says. Without one, the first unit would be used throughout.
    units = set(units_in_titles([cells]))
    if not units or any(split_units(heading)[1] for heading in headings):
        return None
    return "a unit" if units - set(units_in_titles(titles)) else None
