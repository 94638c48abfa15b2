"""Makes a `Sheet` of the rows of data in a text file or a worksheet, for tables and histories alike.

Every row of numbers is read, named in `passed_over`, or refused. The lines that are skipped among and below
the data are comments, footnotes, closing statistics, and the header of each later segment.
"""

import re
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row, filled_cells
from designcheck.data.columns.sheet import (
    STATISTICS,
    Chunk,
    Layout,
    PassedOver,
    Sheet,
    chunk_of,
    joined,
    pass_over,
    pieces_of,
)
from designcheck.data.columns.signal_units import bare_name, is_time_column
from designcheck.data.text.above_data import AS_A_FLAG, OUTSIDE_ROWS, passed_above
from designcheck.data.text.data_start import DataStart
from designcheck.data.text.gaps import time_has_no_gap
from designcheck.data.text.preamble import is_unit_row, read_header
from designcheck.data.text.remarks import CLOSING_LINE, RULE, SEGMENT, UNSPLIT_ROW, is_footnote
from designcheck.data.text.segments import Line, Segment, joined_segment, later_header, wanted_columns
from designcheck.data.text.shapes import (
    CellKind,
    cell_kind,
    count_numbers,
    is_comment,
    is_setting,
    start_with_digits,
)
from designcheck.data.text.statistics import LABEL_AND_NUMBER, TOTAL, agrees, figures_of, statistic_named
from designcheck.data.text.titles import change_in_title, title_factor, units_in_titles
from designcheck.errors import Place, input_error

_HEADER, _REMARK = "a segment's header", "a remark"
# How many of the last samples are used to find the time step.
_NEIGHBOURS = 5
# How many rows are tested together, in a chunk that has other lines than data.
_PIECE = 64


def sheet_of(
    rows: Sequence[Row],
    start: DataStart,
    chunks: Callable[[bool], Iterator[Chunk]],
    expected: Expected,
    place: Place,
    layout: Layout,
) -> Sheet:
    """Return the sheet of a file whose first rows are `rows`.

    `chunks` yields all rows from the `start`. Its argument asks for small chunks, to look ahead cheaply.
    """
    header, part = start.header, expected.part
    if not header.headings and part.header:
        raise input_error(f"there is no header on line {part.header}", "Correct `header`.", place)
    if not header.headings:
        return Sheet(place, [], iter(()))
    passed = [*layout.passed_over, *passed_above(rows, start, expected, place)]
    place = place._replace(line=None if header.row is None else part.skipped + header.row + 1)
    titles = [() if at in (header.row, *header.unit_rows) else rows[at] for at in range(header.start)]
    new_filter = partial(_RowFilter, rows, start, expected, place)
    return Sheet(
        place,
        header.headings,
        new_filter(partial(chunks, False), passed).data(),
        layout=layout._replace(passed_over=passed),
        title_units=units_in_titles(titles),
        title_factor=title_factor(titles, header.headings, expected, place),
        reread=lambda: new_filter(partial(chunks, True), []).data(),
    )


def _lines(chunk: Chunk, rows: slice = slice(None)) -> list[Line]:
    cells = zip(*(column[rows] for column in chunk.columns), strict=True)
    found = zip(range(len(chunk.numbers))[rows], chunk.numbers[rows].tolist(), cells, strict=True)
    return [Line(number, chunk.uncut.get(at, row), chunk.errors.get(at)) for at, number, row in found]


class _RowFilter:
    """Filters the chunks of a file so that only its rows of data remain, and adds the rest to `passed`.

    The lines between two rows of data wait in `pending` and are judged together, so it does not matter where
    a chunk ends. A line that is not clearly something else is kept, so that it is read or refused.
    """

    def __init__(
        self,
        head: Sequence[Row],
        start: DataStart,
        expected: Expected,
        place: Place,
        chunks: Callable[[], Iterator[Chunk]],
        passed: list[PassedOver],
    ) -> None:
        self.head, self.start, self.chunks = head, start, chunks
        self.expected, self.place, self.passed = expected, place, passed
        header, self.shape, _ = start
        self.headings, self.history = header.headings, expected.history
        self.first, self.last = expected.part.first or 0, expected.part.last or sys.maxsize
        self.top = expected.part.skipped + header.start + 1
        self.names = () if header.row is None else tuple(head[header.row])
        self.titles = head[: header.start]
        self.known_labels = {row[0].strip() for row in self.titles if row} - {""}
        kinds, wanted = self.shape.kinds[: len(self.headings)], wanted_columns(self.headings, expected)
        self.numeric = [at for at in self.shape.numeric if at < len(kinds)]
        self.values = [at for at in self.numeric if at in wanted] or self.numeric
        # In rows with times, a word in the column of `labels` is unusual. In others, each may have a name.
        self.timed = self.history and kinds[self.shape.label] is not CellKind.WORD
        named = [at for at, kind in enumerate(kinds) if kind is CellKind.WORD and at not in wanted]
        self.labels = [self.shape.label] if self.timed else sorted({0, *named[:1]})
        # The column in which every ordinary row of data has a number, if there is one.
        has_times = self.timed and kinds[self.shape.label] is not CellKind.EMPTY
        self.probe = self.labels if has_times else self.values[:1]
        self.recent: deque[Line] = deque(maxlen=_NEIGHBOURS)
        self.pending: list[Line] = []
        self.segment, self.compares = Segment(), True

    def data(self) -> Iterator[Chunk]:
        """Yield the rows of data that are within the chosen lines."""
        if self.first > self.top:
            self.passed.append(PassedOver(OUTSIDE_ROWS, self.top, self.first - 1))
        beyond = False
        for chunk in filter(lambda chunk: len(chunk.numbers), self.chunks()):
            yield self._data_in(chunk)
            if beyond := chunk.numbers[-1] > self.last:
                break
        yield self._chunk(self._judge_pending(None), 1.0)
        if beyond:
            self.passed.append(PassedOver(OUTSIDE_ROWS, self.last + 1))

    def _data_in(self, chunk: Chunk) -> Chunk:
        """Return the rows of data in a chunk. Only the pieces with other lines are examined line by line."""
        if self._has_only_data(chunk):
            self.recent.extend(_lines(chunk, slice(-_NEIGHBOURS, None)))
            return chunk
        if len(chunk.numbers) > _PIECE:
            return joined([self._data_in(piece) for piece in pieces_of(chunk, _PIECE)])
        lines = (line for line in _lines(chunk) if line.number <= self.last)
        return self._chunk(self._filtered(lines), chunk.done)

    def _chunk(self, kept: Iterable[Line], done: float) -> Chunk:
        lines = [line for line in kept if line.number >= self.first]
        rows = [line.cells if "".join(line.cells).strip() else ["?"] for line in lines]
        chunk = chunk_of(rows, [line.number for line in lines], len(self.headings), done)
        return chunk._replace(errors={at: line.error for at, line in enumerate(lines) if line.error})

    def _has_only_data(self, chunk: Chunk) -> bool:
        """Return whether a quick test shows that `_filtered` would keep the chunk as it is."""
        before = self.recent[-1].number if self.recent else chunk.numbers[0] - 1
        gaps = self.history and chunk.numbers[-1] - before != len(chunk.numbers)
        chosen = self.first <= chunk.numbers[0] and chunk.numbers[-1] <= self.last
        if gaps or not chosen or self.pending or self.segment.order or self.segment.problem:
            return False
        if not self.probe:
            return not (self.names and self.names[0] in chunk.columns[0])
        for labels in (chunk.columns[at] for at in self.labels if at not in self.probe):
            text = "".join(labels).lower()
            totals = any(word in text for word in ("total", "sum", "gesamt", "somme"))
            if text and (totals or self.timed or statistic_named(labels[-1], self.headings)):
                return False
        return start_with_digits(chunk.columns[self.probe[0]])

    def _is_data(self, cells: Row) -> bool:
        if self.timed and count_numbers(cells, self.labels):
            return True
        if self.timed or not self.probe:
            return tuple(cells) != self.names and (not self.probe or self.shape.fits(cells))
        return bool(count_numbers(cells, self.probe)) and not self._statistic(cells)

    def _follows_header(self, cells: Row) -> bool:
        """Return whether a row is the first of a later segment, whose numbers may be in other columns."""
        if self.timed or not count_numbers(cells, range(len(cells))) or self._statistic(cells):
            return False
        above = [line.cells for line in self.pending[-2:]]
        return later_header(above, self.names, self.shape) is not None and not is_unit_row(cells, len(cells))

    def _filtered(self, lines: Iterable[Line]) -> Iterator[Line]:
        for line in lines:
            is_data = self._is_data(self.segment.aligned(line).cells) or self._follows_header(line.cells)
            if not is_data and len(self.pending) < limits.HEAD_LINES:
                self.pending.append(line)
                continue
            if self.timed and len(self.pending) == limits.HEAD_LINES:
                cause = f"more lines than the limit of {limits.HEAD_LINES} follow that are not samples"
                raise input_error(cause, "Remove them.", self.place._replace(line=self.pending[0].number))
            if self.pending or (self.history and self._is_apart(line)):
                yield from self._judge_pending(line)
            yield self._kept(line)

    def _is_apart(self, line: Line) -> bool:
        """Return whether a blank or skipped line lies between this line and the last row of data."""
        return bool(self.recent) and line.number > self.recent[-1].number + 1

    def _kept(self, line: Line) -> Line:
        if self.segment.problem and line.number >= self.first:
            hint = "Give every segment the same headings and units; or choose one with `rows`."
            raise input_error(self.segment.problem, hint, self.place._replace(line=self.segment.line))
        self.recent.append(line := self.segment.aligned(line))
        return line

    def _pass_over(self, what: str, line: Line) -> None:
        if line.number >= self.first:
            last_read = self.recent[-1].number if self.recent else 0
            pass_over(self.passed, PassedOver(what, line.number, line.number), last_read)

    def _judge_pending(self, ahead: Line | None) -> Iterator[Line]:
        """Yield those pending lines that cannot be skipped. `ahead` is the next row of data, if any."""
        lines, self.pending = self.pending, []
        rows = [line.cells for line in lines]
        header = later_header(rows, self.names, self.shape, self.history, others=bool(ahead))
        titled = any(row[0].strip() in self.known_labels and not is_comment(row) for row in rows)
        in_header = header is not None or bool(self.history and titled and ahead)
        no_gap = not (ahead and self.history) or any(SEGMENT.match(row[0]) for row in rows)
        no_gap = no_gap or bool(ahead and self._time_has_no_gap(ahead))
        # A logger may state other units for a segment without repeating its names.
        later = read_header(rows, header, self.shape, self.expected, self.names) if rows else None
        for index, line in enumerate(lines):
            if later and ahead and index == (header or 0) and (header is not None or self.history):
                segment = joined_segment(
                    line.number, later.headings, ahead.cells, self.headings, self.expected
                )
                self.segment = segment if header is not None or segment.problem else self.segment
            is_header = later and header is not None and index in (header, *later.unit_rows)
            judged = _HEADER if is_header else self._judge(line, in_header, not ahead, no_gap)
            if isinstance(judged, str):
                self._pass_over(judged, line)
            else:
                yield self._kept(judged)
        if not (lines or no_gap):
            yield Line(
                self.recent[-1].number + 1, (), "it is empty, which leaves a gap. Fill it, or remove it."
            )

    def _judge(self, line: Line, in_header: bool, closing: bool, no_gap: bool) -> Line | str:
        """Return the line if it is to be read or refused, or else the reason to skip it.

        The line is among those around a segment's header, or `closing` the file, or between rows of data.
        """
        cells, label = self.segment.aligned(line).cells, line.cells[0].strip()
        numbers = count_numbers(
            [one if cell_kind(one) is not CellKind.TIMESTAMP else "" for one in cells], self.values
        )
        read = [self.headings[at] for at in self.values]
        if not numbers and (change := change_in_title(line.cells, self.titles, read)):
            hint = "Make the headings and the numbers right without it, and remove it."
            return self._refused(line, f"states {change} that would not be applied", hint)
        # In a table, `#3` may be the name of a row.
        if is_comment(line.cells) and (self.history or not (numbers or re.match(r"\W\w", label))):
            return "a comment"
        statistic = None if self.first and numbers else self._statistic(cells)
        setting = is_setting(label) and not statistic and self._is_apart(line)
        if in_header and self.timed and (setting or label in self.known_labels):
            return _HEADER
        is_case = statistic == TOTAL and self.expected.designs and numbers == len(self.values)
        if statistic and not is_case and (closing or in_header or statistic == TOTAL):
            if self._agrees(statistic, line):
                return STATISTICS
            if statistic == TOTAL or self.timed:
                return self._refused(
                    line, "is named like a statistic, but does not agree with the rows above"
                )
        if numbers and self.timed and self._is_apart(line) and not self.first:
            return self._refused(line, "has a number, but stands apart from the samples")
        return line if numbers else self._why_no_data(line, in_header, closing, no_gap) or line

    def _why_no_data(self, line: Line, in_header: bool, closing: bool, no_gap: bool) -> str | None:
        """Describe a line without numbers. Return None if it may be a row whose numbers are missing."""
        label = line.cells[0].strip()
        alone = bool(label) and len(filled_cells(line.cells)) == 1 and not count_numbers(line.cells, [0])
        if RULE.fullmatch("".join(line.cells).strip()) and no_gap:
            return _REMARK
        if in_header and (self.history or alone):
            return _HEADER
        remark = alone and len(self.shape.kinds) > 1 and self.timed
        if not closing:
            return _REMARK if remark and no_gap else None
        if not self.history:
            may_be_name = self.shape.labelled and (self.expected.designs or not self._is_apart(line))
            return _REMARK if is_footnote(line.cells, may_be_name) else None
        if alone and (CLOSING_LINE.match(label) or (remark and SEGMENT.match(label))):
            return _REMARK
        return _REMARK if (remark or self._is_apart(line)) and not UNSPLIT_ROW.fullmatch(label) else None

    def _refused(self, line: Line, cause: str, hint: str = "") -> Line:
        hint = hint or f"To read it, give `rows: {self.top} to end`."
        if self.recent:
            hint += f" To stop above it, give `rows: {self.top} to {self.recent[-1].number}`."
        hint += "" if self.history else AS_A_FLAG
        return line._replace(error=f"`{', '.join(filled_cells(line.cells))[:80]}` {cause}. {hint}")

    def _time_has_no_gap(self, ahead: Line) -> bool:
        names = map(bare_name, self.headings if len(self.shape.kinds) > 1 and self.recent else ())
        rows, after = [line.cells for line in self.recent], self.segment.aligned(ahead).cells
        first = self.start.header.start
        usual = rows if len(rows) > 2 else list(filter(self._is_data, self.head[first : first + 40]))
        times = (at for at, name in enumerate(names) if is_time_column(name) or not (at or name))
        return any(time_has_no_gap(rows[-1], after, usual, column) for column in times)

    def _statistic(self, cells: Row) -> str | None:
        """Return the statistic that a row's label names, or None."""
        labels = [cells[at] for at in self.labels if at < len(cells) and not count_numbers(cells, [at])]
        if labels and (both := LABEL_AND_NUMBER.fullmatch(labels[0])) and len(filled_cells(cells)) == 1:
            labels = [both[1]]
        return next(filter(None, (statistic_named(label, self.headings) for label in labels)), None)

    @cached_property
    def _samples(self) -> tuple[Any, dict[int, Any]]:
        """The line of each row of data, and the numbers in each column. This reads the file once more."""
        again = _RowFilter(self.head, self.start, self.expected, self.place, self.chunks, [])
        again.compares, compared = False, self.values if self.history else self.numeric
        parts = [(one.numbers, *(figures_of(one.columns[at]) for at in compared)) for one in again.data()]
        lines, *columns = map(np.concatenate, zip(*parts, strict=True))
        return lines, dict(zip(compared, columns, strict=True))

    def _agrees(self, statistic: str, line: Line) -> bool:
        """Return whether the line's numbers are that statistic of all rows above, or of their segment."""
        if not self.compares:
            return True
        (lines, columns), cells = self._samples, self.segment.aligned(line).cells
        stated = {at: cells[at] for at in columns if count_numbers(cells, [at])}
        both = None if stated else LABEL_AND_NUMBER.fullmatch(cells[0])
        claims = [{at: both[2]} for at in columns] if both else [stated]
        ranges = (slice(*np.searchsorted(lines, [first, line.number])) for first in (self.segment.line, 0))
        return bool(stated or (self.history and not line.error)) and any(
            all(agrees(statistic, cell, columns[at][rows]) for at, cell in claim.items())
            for rows in ranges
            for claim in claims
        )
