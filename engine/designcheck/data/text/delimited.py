"""Text in any dialect. Polars cannot say on which line a row stood, or that it had a cell too many."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row
from designcheck.data.columns.sheet import CHUNK_ROWS, Chunk, Layout, Sheet, chunk_of
from designcheck.data.text import spaces
from designcheck.data.text.code_pages import Text
from designcheck.data.text.segments import above_data, body, title_units
from designcheck.data.text.separators import NAMES, SPACES, best_reading
from designcheck.data.text.shapes import Kind, kind_of
from designcheck.errors import Place, input_error

_BLOCK, _HEAD_CHARACTERS = 2**22, 2**20


class _Dialect(NamedTuple):
    """With `trailing`, each row ends in a separator that the header does not have."""

    separator: str
    width: int
    trailing: bool


def _refuse_too_wide(head: str, place: Place) -> None:
    for number, line in enumerate(head.split("\n", limits.HEAD_LINES)[:-1], 1):
        if len(line) > limits.CHANNELS and len(re.findall(r"[,;|\t]| +", line)) >= limits.CHANNELS:
            cause = f"the line has more cells than the limit of {limits.CHANNELS}"
            raise input_error(cause, "Put each sample on a line of its own.", place._replace(line=number))


def read(path: Path, expected: Expected) -> Sheet:
    text = Text(path, expected, _BLOCK)
    # Files that were joined keep their byte order marks.
    blocks = (block.replace("\ufeff", "") for block in text.blocks())
    first = next(blocks, "")
    if "\0" in first:
        raise input_error("this is not a text table", "Save it as CSV, xlsx or Parquet.", text.place)
    head = first[: first.find("\n", _HEAD_CHARACTERS) + 1 or None]
    _refuse_too_wide(head, text.place)
    reading = best_reading(head, expected, text.place)
    header, width = reading.block.header, len(reading.block.header.headings)
    padded = [len(row) == width + 1 and not row[-1].strip() for row in reading.data]
    dialect = _Dialect(reading.separator, width, 2 * sum(padded) > len(padded))
    skipped = reading.ends[header.start]
    chunks = _chunks(text, chain(first.split("\n", skipped)[skipped:], blocks), skipped, dialect)
    place = text.place._replace(line=None if header.row is None else reading.ends[header.row] + 1)
    passed = above_data(reading.rows, reading.block, [end + 1 for end in reading.ends])
    name = NAMES[reading.separator] if width > 1 else ""
    layout = Layout(encoding=text.encoding, separator=name, passed_over=passed)
    chunks = body(chunks, reading.block, reading.rows, place, passed)
    units = title_units(reading.rows, reading.block)
    return Sheet(place, header.headings, chunks, reading.separator == ";", layout=layout, title_units=units)


def _split_plainly(block: str, dialect: _Dialect) -> list[list[str]] | None:
    """The columns of a block whose lines have as many cells each, and no quotes: far faster than csv."""
    separator, width, trailing = dialect
    if separator == SPACES:
        return spaces.split_plainly(block, width)
    if trailing:
        if block.count(separator + "\n") != block.count("\n"):
            return None
        block = block.replace(separator + "\n", "\n")
    count = block.count(separator, 0, block.index("\n")) + 1
    if '"' in block or count > width:
        return None
    content = block.encode("utf-8", "replace")
    marks = content.translate(None, bytes(set(range(256)) - {ord(separator), ord("\n")}))
    if marks != (separator * (count - 1) + "\n").encode() * (len(marks) // count):
        return None
    if b"\n\n" in b"\n" + content.translate(None, b" \t" + separator.encode()):
        return None
    cells = block[:-1].replace("\n", separator).split(separator)
    columns = [cells[column::count] for column in range(count)] if count > 1 else [cells]
    return columns + [[""] * len(columns[0])] * (width - count)


def _chunks(text: Text, blocks: Iterator[str], line: int, dialect: _Dialect) -> Iterator[Chunk]:
    for block in filter(None, blocks):
        columns = _split_plainly(block, dialect)
        if columns is not None:
            yield Chunk(columns, np.arange(len(columns[0])) + line + 1, {}, text.done)
        elif dialect.separator == SPACES:
            yield _by_spaces(block, line, dialect.width, text.done)
        elif '"' not in block:
            yield from _by_csv(text, io.StringIO(block), line, dialect)
        else:  # a quoted cell may run on into the next block
            lines = (one for part in chain([block], blocks) for one in io.StringIO(part))
            yield from _by_csv(text, lines, line, dialect)
            return
        line += block.count("\n") if columns is None else len(columns[0])


def _by_spaces(block: str, before: int, width: int, done: float) -> Chunk:
    rows = [spaces.fit_spaces(line, width) for line in block[:-1].split("\n")]
    chunk = chunk_of(rows, range(before + 1, before + len(rows) + 1), width, done)
    # A cell that is missing leaves no separator, so the others would move into its place.
    lengths = (len(rows[number - before - 1]) for number in chunk.numbers.tolist())
    short = {
        index: f"it has {length} cell{'s' if length > 1 else ''}, but the others have {width}"
        for index, length in enumerate(lengths)
        if length < width
    }
    return chunk._replace(errors={**chunk.errors, **short})


def _holds_a_row(cell: str, dialect: _Dialect) -> bool:
    """Two stray quotes, such as ditto marks, make one cell of the rows between them."""
    lines = [line.split(dialect.separator) for line in cell.split("\n")]
    figures = any(kind_of(part) is Kind.NUMBER for line in lines[1:] for part in line)
    return figures and cell.count(dialect.separator) >= dialect.width - 1


def _by_csv(text: Text, lines: Iterator[str], before: int, dialect: _Dialect) -> Iterator[Chunk]:
    reader = csv.reader(lines, delimiter=dialect.separator, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    numbers, start = [], before + 1
    try:
        for row in reader:
            if before + reader.line_num > start and any(_holds_a_row(cell, dialect) for cell in row):
                raise csv.Error("a quote runs on over the row below")
            rows.append(row[:-1] if dialect.trailing and row and not row[-1].strip() else row)
            numbers.append(start)
            start = before + reader.line_num + 1
            if len(rows) == CHUNK_ROWS:
                yield chunk_of(rows, numbers, dialect.width, text.done)
                rows, numbers = [], []
    except csv.Error as error:
        hint = "Close each quote, and double a quote that stands inside a cell."
        place = text.place._replace(line=start)
        raise input_error(f"the row cannot be split into cells: {error}", hint, place) from None
    yield chunk_of(rows, numbers, dialect.width, text.done)
