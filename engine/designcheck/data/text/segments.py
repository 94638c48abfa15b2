"""Takes out what stands among and below a history's samples: comments, segments' headers, statistics."""

import re
from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row, filled
from designcheck.data.columns.sheet import TITLES, TOTAL, Chunk, PassedOver
from designcheck.data.columns.signal_units import is_clock, split_units, stem, units_in_text
from designcheck.data.text.preamble import headings_with_units, is_plainly_header, may_be_header
from designcheck.data.text.samples import Block
from designcheck.data.text.shapes import Kind, is_comment, is_statistic, kind_of
from designcheck.errors import Place, input_error

_FIGURES = b"0123456789+-.,eE:/ TZ"
_BARE_NUMBER = re.compile(r" *[-+]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)? *")
_TIME_OF_DAY = re.compile(r"(\d{1,4}):(\d\d):(\d\d(?:\.\d+)?)")
_SEGMENT = re.compile(r"\W*(segment|block|run|test|event|part|record|sweep|page)\b", re.IGNORECASE)
_LAST_WORDS = re.compile(r"\W*end\b|[-=_*]{3}|.*[:=]", re.IGNORECASE)
_NEIGHBOURS = 4
_GAP = "it is empty, which leaves a gap. Fill it, or remove it."


class _Line(NamedTuple):
    number: int
    cells: Row
    error: str | None = None


def _words(row: Row) -> tuple[str, ...]:
    """A row, however it was padded or cut to the header's width."""
    return tuple(filter(None, (word.strip() for word in ",".join(row).split(","))))


def _seconds(cell: str) -> float:
    cell = cell.replace(",", ".")
    if time := _TIME_OF_DAY.search(cell):
        return 3600 * float(time[1]) + 60 * float(time[2]) + float(time[3])
    return float(cell) if _BARE_NUMBER.fullmatch(cell) else np.nan


def _clocks(headings: Sequence[str]) -> list[int]:
    """The columns that count time or samples: by their names, or else a first one that has none."""
    named = [position for position, heading in enumerate(headings) if is_clock(stem(heading))]
    return named if named or stem(headings[0]) else [0]


def above_data(rows: Sequence[Row], block: Block, lines: Sequence[int]) -> list[PassedOver]:
    """What was passed over above the first row of data. `lines` are the rows' own."""
    read = (block.header.row, *block.header.unit_rows)
    used = (index for index in range(block.header.start) if filled(rows[index]))
    groups = [list(group) for is_read, group in groupby(used, read.__contains__) if not is_read]
    return [PassedOver(TITLES, lines[group[0]], lines[group[-1]]) for group in groups]


def title_units(rows: Sequence[Row], block: Block) -> list[str]:
    return [unit for row in rows[: block.header.row or 0] for unit in units_in_text(", ".join(row))]


class Segments:
    """Lets only samples through. What cannot be told to be something else is kept, to be refused if wrong."""

    def __init__(self, block: Block, above: Sequence[Row], place: Place, passed: list[PassedOver]) -> None:
        assert block.shape
        self.header, self.shape, self.place, self.passed = block.header, block.shape, place, passed
        self.above = {_words(row) for row in above if filled(row)}
        self.names = [""] * len(self.shape.kinds) if self.header.row is None else above[self.header.row]
        self.clocks = _clocks(self.header.headings) if len(self.shape.kinds) > 1 else []
        self.recent: deque[_Line] = deque(maxlen=_NEIGHBOURS)
        self.waiting: list[_Line] = []

    def samples(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        for chunk in (chunk for chunk in chunks if len(chunk.numbers)):
            if self._is_clean(chunk):
                self.recent.extend(self._lines(chunk, -_NEIGHBOURS))
                yield chunk
            else:
                yield self._chunk(list(self._sifted(self._lines(chunk, 0))), chunk.done)
        yield self._chunk(self._below(), 1.0)

    def _is_clean(self, chunk: Chunk) -> bool:
        before = self.recent[-1].number if self.recent else chunk.numbers[0] - 1
        if self.waiting or chunk.errors or chunk.numbers[-1] - before != len(chunk.numbers):
            return False
        if self.shape.kinds[0] is Kind.EMPTY and any(chunk.columns[0]):
            return False
        telling = self.shape.label
        if self.shape.kinds[telling] not in (Kind.NUMBER, Kind.STAMP):
            telling = min(self.shape.numeric[0], len(chunk.columns) - 1)
        return not "".join(chunk.columns[telling]).encode("utf-8", "replace").translate(None, _FIGURES)

    def _lines(self, chunk: Chunk, start: int) -> list[_Line]:
        indices = range(len(chunk.numbers))[start:]
        rows = zip(*(column[start:] for column in chunk.columns), strict=True)
        numbers = chunk.numbers[start:].tolist()
        return list(map(_Line, numbers, rows, map(chunk.errors.get, indices)))

    def _chunk(self, lines: Sequence[_Line], done: float) -> Chunk:
        columns = [list(column) for column in zip(*(line.cells for line in lines), strict=True)]
        errors = {index: line.error for index, line in enumerate(lines) if line.error}
        return Chunk(columns, np.array([line.number for line in lines], dtype=np.int64), errors, done)

    def _is_sample(self, line: _Line) -> bool:
        if _BARE_NUMBER.fullmatch(line.cells[self.shape.label]):
            return True
        return self.shape.fits(line.cells) and _words(line.cells) != _words(self.names)

    def _sifted(self, lines: list[_Line]) -> Iterator[_Line]:
        for index, line in enumerate(lines):
            if self.recent and not self._is_sample(line):
                self.waiting.append(line)
                if len(self.waiting) > limits.HEAD_LINES:
                    cause = f"more lines than the limit of {limits.HEAD_LINES} follow that are no samples"
                    raise input_error(cause, "Remove them.", self.place._replace(line=self.waiting[0].number))
                continue
            if self.recent and line.number != self.recent[-1].number + 1:
                ahead = filter(self._is_sample, lines[index : index + 4 * _NEIGHBOURS])
                yield from self._between(list(islice(ahead, _NEIGHBOURS)))
                self.waiting = []
            self.recent.append(line)
            yield line

    def _between(self, ahead: list[_Line]) -> list[_Line]:
        """Which of the lines between two samples are kept."""
        rows = [line.cells for line in self.waiting]
        first, last = self.recent[-1].number + 1, ahead[0].number - 1
        if rows:
            self._refuse_other_channels(rows)
        if any(_words(row) in self.above for row in rows if not is_comment(row)) or self._has_header(rows):
            what = "a segment's header"
        elif rows and all(is_comment(row) for row in rows):
            what = "a comment"
        elif all(map(self._is_text, rows)) and (
            self._counts_on(ahead) or any(_SEGMENT.match(row[0]) for row in rows)
        ):
            what = "a remark" if rows else "empty"
        elif len(rows) > last - first:
            return self.waiting
        else:
            empty = min(set(range(first, first + len(rows) + 1)) - {line.number for line in self.waiting})
            return [_Line(empty, [""] * len(ahead[0].cells), _GAP)]
        self.passed.append(PassedOver(what, first, last))
        return []

    def _has_header(self, rows: Sequence[Row]) -> bool:
        return _words(self.names) in map(_words, rows)

    def _refuse_other_channels(self, rows: Sequence[Row]) -> None:
        """A later segment must not change the order of the channels, or a unit."""
        place = self.place._replace(line=self.recent[-1].number + 1)
        hint = "Put each segment in a file of its own."
        words = list(map(_words, rows))
        own = words.index(_words(self.names)) if self._has_header(rows) else None
        for line in self.waiting if own is None else ():
            shared = set(map(stem, line.cells)) & set(map(stem, filled(self.names)))
            if may_be_header(line.cells, self.shape, Expected()) and (
                shared or is_plainly_header(line.cells)
            ):
                cause = f"a segment has other headings: {', '.join(filled(line.cells))[:200]}"
                raise input_error(cause, hint, place._replace(line=line.number))
        again = headings_with_units(rows, own, self.names, self.shape).headings
        for first, later in zip(self.header.headings, again, strict=False):
            if set(split_units(later)[1]) - set(split_units(first)[1]):
                raise input_error(f"a segment has `{later}`, but the first has `{first}`", hint, place)

    def _is_text(self, row: Row) -> bool:
        """A line of words that cannot be a sample, since it lacks the other columns."""
        cells = filled(row)
        if self.shape.labelled or len(self.shape.kinds) == 1 or len(cells) > 1 or not row[0].strip():
            return is_comment(row)
        return not re.match(r"\s*[-+]?[.,]?\d", row[0])

    def _counts_on(self, ahead: list[_Line]) -> bool:
        """Whether a clock shows that no sample is missing here: it keeps its step, or starts again."""
        for column in self.clocks:
            steps = np.diff([_seconds(line.cells[column]) for line in (*self.recent, *ahead)])
            across, others = steps[len(self.recent) - 1], np.delete(steps, len(self.recent) - 1)
            if len(others) and (step := np.median(others)) > 0 and across <= 1.5 * step:
                return True
        return False

    def _below(self) -> list[_Line]:
        """Which of the lines after the last sample are kept."""
        if not self.waiting:
            return []
        rows, first = [line.cells for line in self.waiting], self.waiting[0].number
        if len(rows) == 1 and TOTAL.fullmatch(rows[0][0].strip()):
            return [self.waiting[0]._replace(error="it is a total of the others. Remove it.")]
        apart = first > self.recent[-1].number + 1
        for index, row in enumerate(rows):
            if re.match(r"\s*[-+]?[.,]?\d", row[0]) and kind_of(row[0]) is Kind.WORD:
                return self.waiting[index : index + 1]
        closing = len(filled(rows[0])) == 1 and (_LAST_WORDS.match(rows[0][0]) or self._is_text(rows[0]))
        statistics = not self.shape.labelled and any(map(is_statistic, rows))
        if not (apart or closing or statistics or is_comment(rows[0]) or self._has_header(rows)):
            return self.waiting
        self.passed.append(
            PassedOver("statistics or remarks below the samples", first, self.waiting[-1].number)
        )
        return []


def body(
    chunks: Iterator[Chunk], block: Block, rows: Sequence[Row], place: Place, passed: list[PassedOver]
) -> Iterator[Chunk]:
    """The chunks below a header, of which a history keeps only the samples."""
    if block.shape is None or not block.header.headings:
        return chunks
    return Segments(block, rows[: block.header.start], place, passed).samples(chunks)
