"""Finds the first data row of a history, by looking for a run of rows with numbers in the same columns.

When it is unclear whether a row is a sample, the row is kept. An extra sample can hardly lower the fatigue
damage, but a missing one can.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from designcheck.data.columns.headers import Expected, Header, Row, count_expected, filled_cells, find_header
from designcheck.data.columns.signal_units import bare_name
from designcheck.data.text.preamble import (
    add_units_from_next_column,
    is_clearly_header,
    label_column,
    may_be_header,
    read_preamble,
)
from designcheck.data.text.shapes import CellKind, RowShape, cell_kind, is_comment, is_statistic

# Headings of a first column that names each sample, such as `Load step` or `Event`.
_LABEL_HEADING = re.compile(
    r"(load ?)?(step|event|case|point|phase|stage|state|condition|label)", re.IGNORECASE
)
# Up to this many rows of numbers in sequence may be settings that only look like samples.
_MAX_STRAY_ROWS = 2
# The search stops once this many rows and cells have the same shape. That bounds the time for a wide file.
_ENOUGH_ROWS, _ENOUGH_CELLS = 30, 600


class DataStart(NamedTuple):
    """Where the data of a file begin, and what their rows look like.

    For a history, `shape` is the shape of the samples, and `seen` counts the rows that were found with that
    shape. For a table, or if no samples were found, `shape` is None.
    """

    header: Header
    shape: RowShape | None = None
    seen: int = 0


def _row_shapes(rows: Sequence[Row]) -> list[RowShape | None]:
    """Return the shape of each row, with None for a comment or a row without numbers.

    The list ends early once enough rows have the same shape.
    """
    shapes: list[RowShape | None] = []
    counts: Counter[RowShape] = Counter()
    for row in rows:
        shape = RowShape.of(row)
        shapes.append(shape if shape.numeric and not is_comment(row) else None)
        if shapes[-1] and not shape.labelled:
            counts[shape] += 1
            if counts[shape] >= _ENOUGH_ROWS and counts[shape] * len(shape.kinds) >= _ENOUGH_CELLS:
                break
    return shapes


def _sample_shape(rows: Sequence[Row], shapes: Sequence[RowShape | None]) -> RowShape | None:
    """Return the pattern of cells (`RowShape`) that a history's samples have, or None if no row has numbers.

    That is the most common pattern among the rows that do not start with a word, since a row such as
    `Rate, 100` is usually a setting or a statistic. The most common pattern that starts with a word is chosen
    instead if there is no other. It is also chosen if it has more cells, and its rows come below the others
    and outnumber them.
    """
    found = [(index, shape) for index, shape in enumerate(shapes) if shape]
    counts, last = Counter(shape for _, shape in found), {shape: index for index, shape in found}
    ranked = sorted(counts, key=lambda shape: (counts[shape], last[shape]), reverse=True)
    unlabelled = next((shape for shape in ranked if not shape.labelled), None)
    labelled = next((shape for shape in ranked if shape.labelled), None)
    if unlabelled and labelled:
        below = [index for index, shape in found if shape == labelled and index > last[unlabelled]]
        later = sum(not is_statistic(rows[index]) for index in below)
        return (
            labelled
            if later > counts[unlabelled] and len(labelled.kinds) > len(unlabelled.kinds)
            else unlabelled
        )
    return unlabelled or labelled


def _is_preamble(
    run: range, following: range, rows: Sequence[Row], shape: RowShape, expected: Expected
) -> bool:
    """Return whether some consecutive rows only look like samples, and the real samples start further down.

    `run` holds the indices of those rows, and `following` those of the next group of rows that look like
    samples. For example, a line of counts or a summary table may come before the header of the real samples.
    """

    def has_names(part: Sequence[Row]) -> bool:
        return any(count_expected(row, expected) and may_be_header(row, shape, expected) for row in part)

    def has_header(part: Sequence[Row]) -> bool:
        possible = (row for row in part if may_be_header(row, shape, expected))
        return any(count_expected(row, expected) or is_clearly_header(row) for row in possible)

    above, between = (
        [row for row in part if filled_cells(row)]
        for part in (rows[: run.start], rows[run.stop : following.start])
    )
    if has_names(between) and not has_names(above) and has_header(above):
        return True  # another table, such as a summary of the test
    if (len(run) > _MAX_STRAY_ROWS and not shape.labelled) or any(row in above for row in between):
        return False
    if has_header(between):
        return not has_header(above)
    among_settings = len(above) > 2 and any(row and cell_kind(row[0]) is CellKind.WORD for row in between)
    return len(run) == 1 and len(shape.kinds) > 1 and not shape.labelled and among_settings


def _is_mostly_numbers(row: Row, shape: RowShape) -> bool:
    """Return whether a row has more than half as many valid numbers as a sample of this `shape` has."""
    return 2 * sum(cell_kind(cell) is CellKind.NUMBER for cell in row) > len(shape.numeric)


def _first_sample(rows: Sequence[Row], shape: RowShape, expected: Expected) -> int:
    """Return the index of the row at which a history's samples start.

    Earlier rows that only look like samples, such as a summary table above the header, are skipped.
    """

    def is_sample(row: Row) -> bool:
        return shape.fits(row) and not count_expected(row, expected)

    groups = [
        list(group) for fits, group in groupby(range(len(rows)), lambda at: is_sample(rows[at])) if fits
    ]
    runs = [range(group[0], group[-1] + 1) for group in groups]
    runs = (
        [run for run in runs if any(_is_mostly_numbers(rows[index], shape) for index in run)]
        or runs
        or [range(len(rows), 0)]
    )
    for run, following in pairwise(runs):
        if not _is_preamble(run, following, rows, shape, expected):
            return run.start
    return runs[-1].start


def _start_with_invalid_samples(header: Header, rows: Sequence[Row], shape: RowShape) -> int:
    """Return the index at which the data start, moved up to include invalid samples below the header.

    A first sample with missing or invalid cells must be refused, and not skipped as preamble.
    """
    below = [index for index in range((header.row or 0) + 1, header.start) if index not in header.unit_rows]
    for index in below if header.row is not None else ():
        row = rows[index]
        if shape.fits(row) and cell_kind(row[0]) is CellKind.NUMBER and not _is_mostly_numbers(row, shape):
            return index
        lone_word = len(shape.kinds) == 1 and len(row) == 1 and row[0].strip().isalpha()
        if lone_word and index == header.start - 1:
            return index
    return header.start


def find_data_start(rows: Sequence[Row], expected: Expected) -> DataStart:
    """Find the header and the first data row among the first `rows` of a table or a history."""
    shapes = _row_shapes(rows) if expected.history else []
    shape = _sample_shape(rows, shapes)
    if shape is None:
        return DataStart(find_header(rows, expected))
    count, rows = shapes.count(shape), rows[: len(shapes)]
    header = read_preamble(rows[: _first_sample(rows, shape, expected)], shape, expected)
    if (
        header.row is not None
        and len(shape.kinds) > 1
        and _LABEL_HEADING.fullmatch(bare_name(header.headings[0]))
    ):
        shape = shape.with_labels()
        samples = (index for index in range(header.row + 1, header.start) if shape.fits(rows[index]))
        header = header._replace(start=next(samples, header.start))
    elif label := label_column(header.headings, shape):
        shape = shape._replace(label=label)
        start = next(
            (index for index in range(header.start, len(rows)) if shape.fits(rows[index])), header.start
        )
        header = read_preamble(rows[:start], shape, expected)
    header = add_units_from_next_column(header, rows[header.start :], shape)
    return DataStart(header._replace(start=_start_with_invalid_samples(header, rows, shape)), shape, count)
