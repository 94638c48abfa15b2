"""Accounts for the lines above the first row of data: each is a title, is named, or is refused."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, takewhile

from designcheck.data.columns.headers import Expected, Row, count_expected, filled_cells
from designcheck.data.columns.sheet import TITLES, PassedOver
from designcheck.data.columns.signal_units import bare_name, is_time_column, split_units
from designcheck.data.text.data_start import DataStart, is_mostly_numbers
from designcheck.data.text.preamble import NAMES_LABEL, UNITS_LABEL, is_clearly_header, may_be_header
from designcheck.data.text.shapes import CellKind, RowShape, cell_kind, count_numbers, is_comment, is_setting
from designcheck.data.text.statistics import statistic_named
from designcheck.errors import Place, input_error
from designcheck.units.numerals import folded

OUTSIDE_ROWS, _ABOVE_HEADER = "outside the chosen rows", "above the chosen header"
_SETTING = "a setting"
# Among settings, `Zero` is a sensor's offset. By itself it may just as well name the first sample.
_UNLOADED = re.compile(r"zero( load| state)?", re.IGNORECASE)
# Other separators than the file's own. A space counts only before a number, since a label may have spaces.
_STRONG_SEPARATOR, _COMMA, _SPACES = "[;|\t]", ",", r" +(?=[-+]?\.?\d)"
# A setting in one cell, such as `Kt = 1,5`. Its comma is a decimal mark.
_ASSIGNMENT = re.compile(r"\D*[:=]")
_ENDS_WITH_NUMBER = re.compile(r"[\s,;|][-+]?\d[\d.,eE+-]{0,40}\s*$")
# How far above a row its own header is looked for. Further down, an earlier row has already been judged.
_PARAGRAPH = 30
AS_A_FLAG = " On the command line, use `--rows`."


def _split_again(row: Row, expected: Expected) -> Row:
    """Return the cells of a row that has another separator than the data, or else the row as it is.

    Joined exports may differ in that. Only rows with numbers and headers are split, so that a title stays
    one cell. A title such as `Rig 4` ends with a number too, so spaces must separate at least two.
    """
    cells = filled_cells(row)
    only_words = all(cell_kind(cell) is CellKind.WORD for cell in cells)
    text = (" " if only_words else ",").join(cells)[:1000].strip()
    weak = (_COMMA, _SPACES) if only_words and not _ASSIGNMENT.match(text) else ()
    for separator in (_STRONG_SEPARATOR, *weak):
        if len(cells := re.split(separator, text)) > 1:
            numbers = len(RowShape.of(cells).numeric)
            if separator == _SPACES:
                return cells if numbers >= max(2, len(cells) - 1) else row
            return cells if numbers or count_expected(cells, expected) else row
    return row


def _is_surely_setting(label: str) -> bool:
    """Return whether a label names a setting as `Measuring range` does, and `Long range cruise` may not."""
    return is_setting(bare_name(label).rpartition(" ")[2]) and not _UNLOADED.fullmatch(label)


def _fills_channels(row: Row, shape: RowShape) -> bool:
    """Return whether a row would have enough numbers for a sample, if its label were a time."""
    return is_mostly_numbers(["0", *row], shape)


def _below_header(rows: Sequence[Row], index: int, start: DataStart) -> str | None:
    """Describe a row between a history's header and its samples, or return None if it could be data."""
    (header, shape, _), row = start, rows[index]
    labels = ["".join(one[shape.label : shape.label + 1]).strip() for one in rows[header.row : index + 1]]
    if not count_numbers(row, (0, *shape.numeric)):
        unsplit = len(filled_cells(row)) == 1 and _ENDS_WITH_NUMBER.search(row[0])
        return _SETTING if unsplit and not is_setting(row[0]) else TITLES
    # A word in place of a time may name a sample, unless the rows around it are settings too.
    labelled = NAMES_LABEL.fullmatch(labels[0]) or any(map(UNITS_LABEL.fullmatch, labels))
    texts = (filled_cells(one) and not RowShape.of(one).numeric for one in rows[index : header.start])
    like_data = _fills_channels(row, shape) and not (labelled or any(texts))
    if not like_data:
        return TITLES if is_setting(labels[-1]) else _SETTING
    among_others = sum(bool(RowShape.of(one).numeric) for one in rows[header.row :]) > 1
    return (
        _SETTING if is_setting(labels[-1]) and (among_others or not _UNLOADED.fullmatch(labels[-1])) else None
    )


def _names_above(rows: Sequence[Row], index: int, expected: Expected) -> Row:
    """Return the row of the same paragraph with an expected name above a number of the row at `index`."""
    for names in takewhile(filled_cells, reversed(rows[max(0, index - _PARAGRAPH) : index])):
        if not count_numbers(names, range(len(names))):
            below = [name for at, name in enumerate(names) if count_numbers(rows[index], [at])]
            if count_expected(below, expected):
                return names
    return ()


def _above_header(rows: Sequence[Row], index: int, start: DataStart, expected: Expected) -> str | None:
    """Describe a row with numbers above the header, or return None if it could be data."""
    (header, shape, _), row = start, rows[index]
    cells = [cell.strip() for cell in filled_cells(row)]
    numbered, setting = cell_kind(cells[0]) is CellKind.NUMBER, is_setting(cells[0])
    if not setting and (names := _names_above(rows, index, expected)):
        summary = NAMES_LABEL.fullmatch(names[0].strip()) or statistic_named(cells[0])
        return None if numbered or (is_clearly_header(names) and not summary) else _SETTING
    words = {at for at in shape.numeric if at < len(row) and cell_kind(row[at]) is CellKind.WORD}
    like_data = shape.fits(row) and is_mostly_numbers(row, shape) and not words
    if not numbered and (setting or not shape.fits(row)):
        if not expected.history:  # a table's setting has one value
            return TITLES if len(RowShape.of(row).numeric) < 2 else _SETTING
        like_a_sample = words <= {shape.label} and shape.has_numbers(row) and _fills_channels(row, shape)
        return _SETTING if like_a_sample and not _is_surely_setting(cells[0]) else TITLES
    if not numbered and (not like_data or (shape.labelled and len(shape.numeric) == 1)):
        return _SETTING
    texts = (
        one for one in reversed(rows[:index]) if len(filled_cells(one)) > 1 and not RowShape.of(one).numeric
    )
    if (other := next(texts, ())) and may_be_header(other, RowShape.of(row), expected):
        # The row has a header of its own. If that is like the data's, the row may be an earlier segment.
        (names, units), (own_names, own_units) = (
            zip(*map(split_units, headings), strict=True) for headings in (other, header.headings)
        )
        shared = set(map(folded, filter(None, names))) & set(map(folded, own_names))
        alike = shared or units == own_units or count_expected(other, expected) or is_time_column(names[0])
        if like_data and not expected.history:
            alike = alike or not any(units) or any(one in own_units for one in units if one)
        return None if alike else "another table"
    # Some programs start with the number of samples and of channels.
    counts = len(cells) > 1 and all(map(str.isdecimal, cells)) and str(len(shape.kinds)) in cells
    return _SETTING if not like_data or (counts and expected.history) else None


def passed_above(
    rows: Sequence[Row], start: DataStart, expected: Expected, place: Place
) -> Iterator[PassedOver]:
    """Yield the parts above the data that are skipped. Raise an error for a row that could be data."""
    header, part, top = start.header, expected.part, expected.part.skipped + 1
    rows = [_split_again(row, expected) for row in rows[: header.start]]

    def describe(index: int) -> str | None:
        row, below = rows[index], header.row is not None and index > header.row
        if index in (header.row, *header.unit_rows):
            return ""
        if part.header and not below and top > 1:
            return _ABOVE_HEADER
        if is_comment(row) or not (count_numbers(row, range(len(row))) or (below and not part.first)):
            return TITLES
        if part.first or (part.header and not below):
            return OUTSIDE_ROWS if part.first else _ABOVE_HEADER
        return _below_header(rows, index, start) if below else _above_header(rows, index, start, expected)

    for what, group in groupby((at for at in range(header.start) if filled_cells(rows[at])), describe):
        first, last = (indices := list(group))[0] + top, indices[-1] + top
        if what is None:
            shown = ", ".join(filled_cells(rows[indices[0]]))[:80]
            to_read = (
                f"give `rows: {first} to end`" if indices[0] > (header.row or 0) else "give it that header"
            )
            hint = f"If it is not data, give `rows: {header.start + top} to end`. If it is, {to_read}."
            cause = f"the row `{shown}` could be data, but is above the rows that would be read"
            raise input_error(cause, hint + AS_A_FLAG * (not expected.history), place._replace(line=first))
        if what:
            yield PassedOver(what, 1 if what == _ABOVE_HEADER and top > 1 else first, last)
