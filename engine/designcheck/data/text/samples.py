"""Finds where a history's samples begin, by the shape that most rows have.

A sample too many can hardly lessen the damage, and one too few can. So a row in doubt is kept.
"""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from designcheck.data.columns.headers import Expected, Header, Row, count_named, filled, find_header
from designcheck.data.columns.signal_units import stem
from designcheck.data.text.preamble import (
    is_plainly_header,
    label_column,
    may_be_header,
    read_preamble,
    with_units_beside,
)
from designcheck.data.text.shapes import Kind, Shape, is_comment, is_statistic, kind_of

_LABELS = re.compile(r"(load ?)?(step|event|case|point|phase|stage|state|condition|label)", re.IGNORECASE)
_STRAY_ROWS = 2
# The shape is settled once this many cells agree on it, which bounds the time for a wide file.
_ENOUGH_ROWS, _ENOUGH_CELLS = 30, 600


class Block(NamedTuple):
    """A header and what lies below it. `seen` rows were found to have `shape`, which a table lacks."""

    header: Header
    shape: Shape | None = None
    seen: int = 0


def _shapes(rows: Sequence[Row]) -> list[Shape | None]:
    """The shape of each row that has a number, as far down as is needed."""
    shapes: list[Shape | None] = []
    counts: Counter[Shape] = Counter()
    for row in rows:
        shape = Shape.of(row)
        shapes.append(shape if shape.numeric and not is_comment(row) else None)
        if shapes[-1] and not shape.labelled:
            counts[shape] += 1
            if counts[shape] >= _ENOUGH_ROWS and counts[shape] * len(shape.kinds) >= _ENOUGH_CELLS:
                break
    return shapes


def _usual_shape(rows: Sequence[Row], shapes: Sequence[Shape | None]) -> Shape | None:
    """Settings and statistics have a label in front. Samples have one only where nothing else will do."""
    found = [(index, shape) for index, shape in enumerate(shapes) if shape]
    counts, last = Counter(shape for _, shape in found), {shape: index for index, shape in found}
    ranked = sorted(counts, key=lambda shape: (counts[shape], last[shape]), reverse=True)
    bare = next((shape for shape in ranked if not shape.labelled), None)
    labelled = next((shape for shape in ranked if shape.labelled), None)
    if bare and labelled:
        below = [index for index, shape in found if shape == labelled and index > last[bare]]
        later = sum(not is_statistic(rows[index]) for index in below)
        return labelled if later > counts[bare] and len(labelled.kinds) > len(bare.kinds) else bare
    return bare or labelled


def _is_preamble(run: range, following: range, rows: Sequence[Row], shape: Shape, expected: Expected) -> bool:
    """Whether rows that look like samples are counts or settings, with the true samples still to come."""

    def has_names(part: Sequence[Row]) -> bool:
        return any(count_named(row, expected) and may_be_header(row, shape, expected) for row in part)

    def has_header(part: Sequence[Row]) -> bool:
        possible = (row for row in part if may_be_header(row, shape, expected))
        return any(count_named(row, expected) or is_plainly_header(row) for row in possible)

    above, between = (
        [row for row in part if filled(row)] for part in (rows[: run.start], rows[run.stop : following.start])
    )
    if has_names(between) and not has_names(above) and has_header(above):
        return True  # another table, such as a summary of the test
    if (len(run) > _STRAY_ROWS and not shape.labelled) or any(row in above for row in between):
        return False
    if has_header(between):
        return not has_header(above)
    among_settings = len(above) > 2 and any(row and kind_of(row[0]) is Kind.WORD for row in between)
    return len(run) == 1 and len(shape.kinds) > 1 and not shape.labelled and among_settings


def _is_full(row: Row, shape: Shape) -> bool:
    return 2 * sum(kind_of(cell) is Kind.NUMBER for cell in row) > len(shape.numeric)


def _start(rows: Sequence[Row], shape: Shape, expected: Expected) -> int:
    def is_sample(row: Row) -> bool:
        return shape.fits(row) and not count_named(row, expected)

    groups = [
        list(group) for fits, group in groupby(range(len(rows)), lambda at: is_sample(rows[at])) if fits
    ]
    runs = [range(group[0], group[-1] + 1) for group in groups]
    runs = (
        [run for run in runs if any(_is_full(rows[index], shape) for index in run)]
        or runs
        or [range(len(rows), 0)]
    )
    for run, following in pairwise(runs):
        if not _is_preamble(run, following, rows, shape, expected):
            return run.start
    return runs[-1].start


def _first_below(header: Header, rows: Sequence[Row], shape: Shape) -> int:
    """Rows between the header and the samples that are themselves spoilt samples are not passed over."""
    below = [index for index in range((header.row or 0) + 1, header.start) if index not in header.unit_rows]
    for index in below if header.row is not None else ():
        row = rows[index]
        if shape.fits(row) and kind_of(row[0]) is Kind.NUMBER and not _is_full(row, shape):
            return index
        lone_word = len(shape.kinds) == 1 and len(row) == 1 and row[0].strip().isalpha()
        if lone_word and index == header.start - 1:
            return index
    return header.start


def find_block(rows: Sequence[Row], expected: Expected) -> Block:
    """`rows` are the first of a file."""
    shapes = _shapes(rows) if expected.history else []
    shape = _usual_shape(rows, shapes)
    if shape is None:
        return Block(find_header(rows, expected))
    count, rows = shapes.count(shape), rows[: len(shapes)]
    header = read_preamble(rows[: _start(rows, shape, expected)], shape, expected)
    if header.row is not None and len(shape.kinds) > 1 and _LABELS.fullmatch(stem(header.headings[0])):
        shape = shape.with_labels()
        samples = (index for index in range(header.row + 1, header.start) if shape.fits(rows[index]))
        header = header._replace(start=next(samples, header.start))
    elif label := label_column(header.headings, shape):
        shape = shape._replace(label=label)
        start = next(
            (index for index in range(header.start, len(rows)) if shape.fits(rows[index])), header.start
        )
        header = read_preamble(rows[:start], shape, expected)
    header = with_units_beside(header, rows[header.start :], shape)
    return Block(header._replace(start=_first_below(header, rows, shape)), shape, count)
