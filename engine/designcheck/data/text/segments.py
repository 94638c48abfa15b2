"""Removes the lines among and below a history's samples that are not samples.

These are comments, closing statistics, and the header that a logger repeats for each segment of a recording.
Each part that is removed is recorded as `PassedOver`.
"""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row, filled_cells
from designcheck.data.columns.sheet import TITLES, TOTAL, Chunk, PassedOver
from designcheck.data.columns.signal_units import bare_name, is_time_column, split_units, units_in_text
from designcheck.data.text.preamble import headings_with_units, is_clearly_header, may_be_header
from designcheck.data.text.samples import DataStart
from designcheck.data.text.shapes import CellKind, cell_kind, is_comment, is_statistic
from designcheck.errors import Place, input_error

# The characters of numbers and time stamps. A column that has only these contains no labels or comments.
_NUMERIC_CHARACTERS = b"0123456789+-.,eE:/ TZ"
_BARE_NUMBER = re.compile(r" *[-+]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)? *")
_TIME_OF_DAY = re.compile(r"(\d{1,4}):(\d\d):(\d\d(?:\.\d+)?)")
# A line that announces a new segment, such as `Run 2` or `--- Block 3 ---`.
_SEGMENT = re.compile(r"\W*(segment|block|run|test|event|part|record|sweep|page)\b", re.IGNORECASE)
# A line that closes the data: `End of data`, a rule such as `-----`, or a setting such as `Duration: 10 s`.
_CLOSING_LINE = re.compile(r"\W*end\b|[-=_*]{3}|.*[:=]", re.IGNORECASE)
_STARTS_WITH_NUMBER = re.compile(r"\s*[-+]?[.,]?\d")
# How many samples on each side of an interruption are used to find the time step.
_NEIGHBOURS = 4
_GAP_ERROR = "it is empty, which leaves a gap. Fill it, or remove it."


class _Line(NamedTuple):
    """One row of a chunk: its line number, its cells, and why it is invalid, if it is."""

    number: int
    cells: Row
    error: str | None = None


def _row_key(row: Row) -> tuple[str, ...]:
    """Return a key for comparing rows, so that a repeated header is recognised.

    Empty cells and outer spaces are dropped, and cells are split at commas. So `["t", " F", ""]` and
    `["t,F"]` both give `("t", "F")`.
    """
    return tuple(filter(None, (word.strip() for word in ",".join(row).split(","))))


def _seconds(cell: str) -> float:
    """Return the value of a time cell, either a number or `hh:mm:ss` in seconds. Otherwise return NaN."""
    cell = cell.replace(",", ".")
    if time := _TIME_OF_DAY.search(cell):
        return 3600 * float(time[1]) + 60 * float(time[2]) + float(time[3])
    return float(cell) if _BARE_NUMBER.fullmatch(cell) else np.nan


def _time_columns(headings: Sequence[str]) -> list[int]:
    """Return the positions of the time columns. If none is named as one, an unnamed first column counts."""
    named = [position for position, heading in enumerate(headings) if is_time_column(bare_name(heading))]
    return named if named or bare_name(headings[0]) else [0]


def skipped_above_data(rows: Sequence[Row], data_start: DataStart, lines: Sequence[int]) -> list[PassedOver]:
    """Return the ranges of lines above the data that were skipped.

    `lines` has the line number of each row.
    """
    read = (data_start.header.row, *data_start.header.unit_rows)
    used = (index for index in range(data_start.header.start) if filled_cells(rows[index]))
    groups = [list(group) for is_read, group in groupby(used, read.__contains__) if not is_read]
    return [PassedOver(TITLES, lines[group[0]], lines[group[-1]]) for group in groups]


def title_units(rows: Sequence[Row], data_start: DataStart) -> list[str]:
    """Return the units that the rows above the header mention."""
    return [unit for row in rows[: data_start.header.row or 0] for unit in units_in_text(", ".join(row))]


class _SampleFilter:
    """Filters the chunks of a history so that only samples remain.

    A line that is not clearly something else is kept, so that it is refused later if it is invalid. `recent`
    holds the last few samples. `pending` holds the other lines since the last sample, which are judged
    together when the next sample or the end of the file is reached.
    """

    def __init__(
        self, data_start: DataStart, above: Sequence[Row], place: Place, passed: list[PassedOver]
    ) -> None:
        assert data_start.shape
        self.header, self.shape, self.place, self.passed = data_start.header, data_start.shape, place, passed
        self.above = {_row_key(row) for row in above if filled_cells(row)}
        self.names = [""] * len(self.shape.kinds) if self.header.row is None else above[self.header.row]
        self.time_columns = _time_columns(self.header.headings) if len(self.shape.kinds) > 1 else []
        self.recent: deque[_Line] = deque(maxlen=_NEIGHBOURS)
        self.pending: list[_Line] = []

    def samples(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        """Yield the chunks with only their samples, and add what is removed to `passed`."""
        for chunk in (chunk for chunk in chunks if len(chunk.numbers)):
            if self._has_only_samples(chunk):
                self.recent.extend(self._to_lines(chunk, -_NEIGHBOURS))
                yield chunk
            else:
                yield self._to_chunk(list(self._filter_lines(self._to_lines(chunk, 0))), chunk.done)
        yield self._to_chunk(self._kept_after_samples(), 1.0)

    def _has_only_samples(self, chunk: Chunk) -> bool:
        """Return whether a quick test shows that a chunk has only samples, on consecutive lines."""
        before = self.recent[-1].number if self.recent else chunk.numbers[0] - 1
        if self.pending or chunk.errors or chunk.numbers[-1] - before != len(chunk.numbers):
            return False
        if self.shape.kinds[0] is CellKind.EMPTY and any(chunk.columns[0]):
            return False
        label_column = self.shape.label
        if self.shape.kinds[label_column] not in (CellKind.NUMBER, CellKind.TIMESTAMP):
            label_column = min(self.shape.numeric[0], len(chunk.columns) - 1)
        content = "".join(chunk.columns[label_column]).encode("utf-8", "replace")
        return not content.translate(None, _NUMERIC_CHARACTERS)

    def _to_lines(self, chunk: Chunk, start: int) -> list[_Line]:
        indices = range(len(chunk.numbers))[start:]
        rows = zip(*(column[start:] for column in chunk.columns), strict=True)
        numbers = chunk.numbers[start:].tolist()
        return list(map(_Line, numbers, rows, map(chunk.errors.get, indices)))

    def _to_chunk(self, lines: Sequence[_Line], done: float) -> Chunk:
        columns = [list(column) for column in zip(*(line.cells for line in lines), strict=True)]
        errors = {index: line.error for index, line in enumerate(lines) if line.error}
        return Chunk(columns, np.array([line.number for line in lines], dtype=np.int64), errors, done)

    def _is_sample(self, line: _Line) -> bool:
        if _BARE_NUMBER.fullmatch(line.cells[self.shape.label]):
            return True
        return self.shape.fits(line.cells) and _row_key(line.cells) != _row_key(self.names)

    def _filter_lines(self, lines: list[_Line]) -> Iterator[_Line]:
        """Yield the lines that are samples, and drop comments and repeated headers between them.

        A line that is not clearly one of these is yielded too, so that parsing it reports an error.
        """
        for index, line in enumerate(lines):
            if self.recent and not self._is_sample(line):
                self.pending.append(line)
                if len(self.pending) > limits.HEAD_LINES:
                    cause = f"more lines than the limit of {limits.HEAD_LINES} follow that are not samples"
                    raise input_error(cause, "Remove them.", self.place._replace(line=self.pending[0].number))
                continue
            if self.recent and line.number != self.recent[-1].number + 1:
                ahead = filter(self._is_sample, lines[index : index + 4 * _NEIGHBOURS])
                yield from self._kept_between_samples(list(islice(ahead, _NEIGHBOURS)))
                self.pending = []
            self.recent.append(line)
            yield line

    def _kept_between_samples(self, ahead: list[_Line]) -> list[_Line]:
        """Decide whether the lines between two samples are safe to skip, and return those that are not.

        The lines are blank or in `self.pending`, and `ahead` are the next few samples. A repeated header, a
        comment or a remark is skipped. A blank line that may be a missing sample is returned with an error.
        """
        rows = [line.cells for line in self.pending]
        first, last = self.recent[-1].number + 1, ahead[0].number - 1
        if rows:
            self._refuse_other_channels(rows)
        if any(_row_key(row) in self.above for row in rows if not is_comment(row)) or self._has_header(rows):
            what = "a segment's header"
        elif rows and all(is_comment(row) for row in rows):
            what = "a comment"
        elif all(map(self._is_remark, rows)) and (
            self._time_has_no_gap(ahead) or any(_SEGMENT.match(row[0]) for row in rows)
        ):
            what = "a remark" if rows else "empty"
        elif len(rows) > last - first:
            return self.pending
        else:
            empty = min(set(range(first, first + len(rows) + 1)) - {line.number for line in self.pending})
            return [_Line(empty, [""] * len(ahead[0].cells), _GAP_ERROR)]
        self.passed.append(PassedOver(what, first, last))
        return []

    def _has_header(self, rows: Sequence[Row]) -> bool:
        return _row_key(self.names) in map(_row_key, rows)

    def _refuse_other_channels(self, rows: Sequence[Row]) -> None:
        """Raise an error if a later segment's header changes the channels, their order or a unit."""
        place = self.place._replace(line=self.recent[-1].number + 1)
        hint = "Put each segment in a file of its own."
        keys = list(map(_row_key, rows))
        own = keys.index(_row_key(self.names)) if self._has_header(rows) else None
        for line in self.pending if own is None else ():
            shared = set(map(bare_name, line.cells)) & set(map(bare_name, filled_cells(self.names)))
            if may_be_header(line.cells, self.shape, Expected()) and (
                shared or is_clearly_header(line.cells)
            ):
                cause = f"a segment has other headings: {', '.join(filled_cells(line.cells))[:200]}"
                raise input_error(cause, hint, place._replace(line=line.number))
        again = headings_with_units(rows, own, self.names, self.shape).headings
        for first, later in zip(self.header.headings, again, strict=False):
            if set(split_units(later)[1]) - set(split_units(first)[1]):
                raise input_error(f"a segment has `{later}`, but the first has `{first}`", hint, place)

    def _is_remark(self, row: Row) -> bool:
        """Return whether a row is a comment, or a single cell of words where samples have several cells."""
        cells = filled_cells(row)
        if self.shape.labelled or len(self.shape.kinds) == 1 or len(cells) > 1 or not row[0].strip():
            return is_comment(row)
        return not _STARTS_WITH_NUMBER.match(row[0])

    def _time_has_no_gap(self, ahead: list[_Line]) -> bool:
        """Return whether a time column shows that no sample is missing before the samples `ahead`.

        That is so if the time goes on with its usual step, or starts again.
        """
        for column in self.time_columns:
            steps = np.diff([_seconds(line.cells[column]) for line in (*self.recent, *ahead)])
            across, others = steps[len(self.recent) - 1], np.delete(steps, len(self.recent) - 1)
            if len(others) and (step := np.median(others)) > 0 and across <= 1.5 * step:
                return True
        return False

    def _kept_after_samples(self) -> list[_Line]:
        """Decide whether the lines below the last sample are safe to skip, and return those that are not.

        Statistics and remarks are skipped. A line that may be a damaged sample is returned, so that parsing
        it reports an error. A single line with a total is returned with an error.
        """
        if not self.pending:
            return []
        rows, first = [line.cells for line in self.pending], self.pending[0].number
        if len(rows) == 1 and TOTAL.fullmatch(rows[0][0].strip()):
            return [self.pending[0]._replace(error="it is a total of the others. Remove it.")]
        apart = first > self.recent[-1].number + 1
        for index, row in enumerate(rows):
            if _STARTS_WITH_NUMBER.match(row[0]) and cell_kind(row[0]) is CellKind.WORD:
                return self.pending[index : index + 1]
        closing = len(filled_cells(rows[0])) == 1 and (
            _CLOSING_LINE.match(rows[0][0]) or self._is_remark(rows[0])
        )
        statistics = not self.shape.labelled and any(map(is_statistic, rows))
        if not (apart or closing or statistics or is_comment(rows[0]) or self._has_header(rows)):
            return self.pending
        self.passed.append(
            PassedOver("statistics or remarks below the samples", first, self.pending[-1].number)
        )
        return []


def filter_samples(
    chunks: Iterator[Chunk],
    data_start: DataStart,
    rows: Sequence[Row],
    place: Place,
    passed: list[PassedOver],
) -> Iterator[Chunk]:
    """Filter the chunks of a history down to its samples. The chunks of a table are returned unchanged.

    `rows` are the first rows of the file. The parts that are removed are added to `passed`.
    """
    if data_start.shape is None or not data_start.header.headings:
        return chunks
    return _SampleFilter(data_start, rows[: data_start.header.start], place, passed).samples(chunks)
