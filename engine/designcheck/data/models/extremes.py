"""Compares the minimum and the maximum that a solver prints below a table with the rows that it lists."""

from collections.abc import Sequence

import numpy as np

from designcheck.data.columns.headers import Expected, Row, count_expected
from designcheck.data.text.statistics import ROUNDING, figures_of
from designcheck.errors import Place, input_error

_ROWS_AT_ONCE = 2**12


class Extremes:
    """The least and the greatest value so far in each expected column of one table.

    Each range includes zero, since only a missing row with a larger load can hide a failure.
    """

    def __init__(self, headings: Sequence[str], expected: Expected) -> None:
        self._names = [heading.partition("@")[0].strip() for heading in headings]
        self._ranges = {
            at: (0.0, 0.0) for at, name in enumerate(self._names) if count_expected([name], expected)
        }
        self._waiting: list[Row] = []

    def add(self, cells: Row) -> None:
        self._waiting.append(cells)
        if len(self._waiting) == _ROWS_AT_ONCE:
            self._widen_ranges()

    def _widen_ranges(self) -> None:
        for at, ends in self._ranges.items():
            figures = np.append(figures_of([cells[at] for cells in self._waiting]), ends)
            self._ranges[at] = np.nanmin(figures), np.nanmax(figures)
        self._waiting = []

    def require_reached(self, stated: Row, place: Place) -> None:
        """Refuse a printed extreme that is beyond every row. `stated` has a cell for each column."""
        self._widen_ranges()
        figures = figures_of(stated)
        for at, (low, high) in self._ranges.items():
            margin = ROUNDING * max(-low, high)
            if figures[at] < low - margin or figures[at] > high + margin:
                cause = f"`{self._names[at]}` is said to reach {stated[at]}, but no row above does"
                hint = (
                    "Rows are missing, so export the whole table. To check only these rows, remove this line."
                )
                raise input_error(cause, hint, place)
