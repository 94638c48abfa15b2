"""Which character stands between a text file's cells: each is tried on the first lines."""

import csv
import io
import re
from contextlib import suppress
from itertools import islice, pairwise
from typing import NamedTuple

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row, filled
from designcheck.data.columns.signal_units import is_clock, is_measured_unit, is_unit
from designcheck.data.text.samples import Block, find_block
from designcheck.data.text.shapes import Kind, Shape, is_comment, kind_of
from designcheck.data.text.spaces import fit_spaces, split_spaces
from designcheck.errors import InputError, Place, input_error

SPACES = " "
NAMES = {"\t": "tab", ";": "semicolon", ",": "comma", "|": "bar", SPACES: "spaces"}
_ROWS_JUDGED = 30
# A cell that holds what should have been two.
_UNSPLIT = re.compile(r"[\d.,] *[\t;|]|[\t;|] *[-+]?\d|^[-+\d.,eE ]*\d,$")
_SPACED = re.compile(r"\s*[-+\d.,eE]*\d +[-+]?\d[-+\d.,eE ]*")


class Reading(NamedTuple):
    """The first rows as a separator splits them. `ends` starts with 0, then has each row's last line."""

    separator: str
    rows: list[Row]
    ends: list[int]
    block: Block

    @property
    def data(self) -> list[Row]:
        rows = self.rows[self.block.header.start :]
        return list(islice((row for row in rows if filled(row) and not is_comment(row)), _ROWS_JUDGED))

    @property
    def width(self) -> int:
        return len(self.block.shape.kinds if self.block.shape else self.block.header.headings)

    @property
    def regular(self) -> bool:
        widths = [len(row) == len(self.block.header.headings) for row in self.data]
        return 2 * sum(widths) >= len(widths)


def _by_separator(text: str, separator: str, expected: Expected) -> Reading:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows: list[Row] = []
    ends = [0]
    with suppress(csv.Error):  # reading the body says where
        for row in islice(reader, limits.HEAD_LINES + _ROWS_JUDGED):
            rows.append(row)
            ends.append(reader.line_num)
    return Reading(separator, rows, ends, find_block(rows, expected))


def _by_spaces(text: str, expected: Expected) -> Reading | None:
    lines = text.split("\n", limits.HEAD_LINES + _ROWS_JUDGED)[:-1]
    shape = find_block(list(map(split_spaces, lines)), Expected(history=True)).shape
    if shape is None or len(shape.kinds) < 2:
        return None
    rows: list[Row] = [fit_spaces(line, len(shape.kinds)) for line in lines]
    reading = Reading(SPACES, rows, list(range(len(rows) + 1)), find_block(rows, expected))
    # `40 MPa` and `1 1/2 in` are one cell.
    quantities = all(Shape.of([" ".join(row)]).numeric and is_unit(row[-1]) for row in reading.data)
    return None if quantities or all("/" in "".join(row[1:2]) for row in reading.data) else reading


def _as_table(reading: Reading) -> tuple[int, ...]:
    header = reading.block.header
    return header.recognised, reading.regular, header.row is not None, len(header.headings)


def _is_split(reading: Reading) -> bool:
    def holds_two(cell: str) -> bool:
        return bool(_UNSPLIT.search(cell) or (reading.separator == "," and _SPACED.fullmatch(cell)))

    unsplit = [any(map(holds_two, row)) for row in reading.data]
    return 2 * sum(unsplit) <= len(unsplit)


def _as_history(reading: Reading) -> tuple[int, ...]:
    """A rank: whether it has samples, whether their cells are apart, and how many numbers they hold."""
    shape, count = reading.block.shape, reading.block.seen
    if shape is None:
        return 0, 0, 0, *_as_table(reading)
    figures = sum(kind in (Kind.NUMBER, Kind.STAMP) for kind in shape.kinds)
    return 1, _is_split(reading), min(count, _ROWS_JUDGED) * figures, reading.width, *_as_table(reading)


def _counts_up(rows: list[Row]) -> bool:
    firsts = [int(row[0]) for row in rows if row[0].strip().isdecimal() and len(row[0]) < 19]
    steps = {after - before for before, after in pairwise(firsts)}
    return len(firsts) == len(rows) > 2 and len(steps) == 1 and min(steps) > 0


def _is_one_heading(cells: Row) -> bool:
    """`Stress, MPa` and `Toe (filtered, 10 Hz)` have a comma of their own."""
    name, unit = cells[0], cells[-1].removeprefix("in ")
    if name.count("(") > name.count(")") or name.count("[") > name.count("]"):
        return True
    return (is_measured_unit(unit) or unit == "N") and not (is_clock(name) or is_unit(name))


def _one_column_or_two(whole: Reading, split: Reading, expected: Expected, place: Place) -> Reading:
    """Each line, such as `1,8` or `1 110`, reads both as one number and as several."""
    header, rows = split.block.header, split.data
    if header.row is not None and len(filled(header.headings)) >= split.width:
        return whole if _is_one_heading(header.headings) else split
    if _counts_up(rows):
        return split
    # A column of whole numbers would have no zero in front of one, and no row without it.
    if any(re.match(r"0\d", row[-1]) for row in rows) or len(set(map(len, rows))) > 1:
        return whole
    if whole.block.header.recognised or whole.block.header.unit_rows:
        return whole
    if any(name.isdecimal() and name != "1" for name in expected.numbers):
        return split
    if whole.block.header.row is not None:
        return whole
    mark = "a decimal comma" if split.separator == "," else "a space for thousands"
    cause = f"`{split.separator.join(rows[0])}` may be one number with {mark}, or {len(rows[0])} columns"
    raise input_error(
        cause, "Put a heading above each column.", place._replace(line=split.ends[header.start] + 1)
    )


def _covers(reading: Reading, other: Reading) -> bool:
    """Whether it finds about as many samples."""
    own, others = (min(one.block.seen, _ROWS_JUDGED) for one in (reading, other))
    return own > 0 and 3 * own >= 2 * others


def best_reading(text: str, expected: Expected, place: Place) -> Reading:
    """Most files are settled by their first few lines, and are spared the search through the rest."""
    *lines, rest = text.split("\n", 2 * _ROWS_JUDGED)
    if rest and expected.history:
        with suppress(InputError):
            reading = _best_of("\n".join(lines) + "\n", expected, place)
            header, shape, seen = reading.block
            if shape and not shape.labelled and header.row is not None and seen >= _ROWS_JUDGED:
                return reading
    return _best_of(text, expected, place)


def _best_of(text: str, expected: Expected, place: Place) -> Reading:
    separators = [separator for separator in "\t;,|" if separator in text]
    # With a separator that is absent, each line is one cell.
    separators += [separator for separator in "\t|" if separator not in text][:1]
    readings = [_by_separator(text, separator, expected) for separator in separators]
    if not expected.history:
        best = max(readings, key=_as_table)
        if best.width > 1 and best.regular:
            return best
        spaced = _by_spaces(text, expected)
        named = spaced and spaced.regular and spaced.block.header.recognised > 1
        return spaced if spaced and (named or _as_table(spaced)[0] > _as_table(best)[0] == 0) else best
    best = max(readings, key=_as_history)
    sound = best.block.shape and best.width > 1 and _is_split(best)
    if not (sound and best.block.header.row is not None and best.block.seen >= _ROWS_JUDGED):
        best = _or_spaces(best, bool(sound), _by_spaces(text, expected))
    whole = next((one for one in readings if one.block.shape and one.width == 1), None)
    if whole and best.width > 1 and best.separator in (",", SPACES) and _each_is_one_number(best):
        return _one_column_or_two(whole, best, expected, place)
    return best


def _or_spaces(best: Reading, sound: bool, spaced: Reading | None) -> Reading:
    """Spaces win where no separator is `sound`, and where tabs only align the columns."""
    if spaced is None or not _covers(spaced, best):
        return best
    aligned = best.separator == "\t" and best.block.header.row is None and spaced.block.header.row is not None
    return spaced if aligned or not sound or not _covers(best, spaced) else best


def _each_is_one_number(reading: Reading) -> bool:
    shape = reading.block.shape
    lines = [reading.separator.join(row) for row in reading.data if shape and shape.fits(row)]
    return all(kind_of(line) is Kind.NUMBER for line in lines)
