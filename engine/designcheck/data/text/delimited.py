"""Reads text tables whose cells are separated by commas, semicolons, tabs, bars or spaces.

Polars is not used, because it cannot report the line number of a row, or that a row has a cell too many.
"""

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
from designcheck.data.text.code_pages import TextFile
from designcheck.data.text.segments import filter_samples, skipped_above_data, title_units
from designcheck.data.text.separators import SEPARATOR_NAMES, SPACES, best_split
from designcheck.data.text.shapes import CellKind, cell_kind
from designcheck.errors import Place, input_error

_BLOCK, _HEAD_CHARACTERS = 2**22, 2**20


class _Dialect(NamedTuple):
    """How the rows of a file are split: by `separator`, into `width` columns.

    `trailing` is true if the data rows end with an extra separator that the header does not have.
    """

    separator: str
    width: int
    trailing: bool


def _refuse_too_wide(head: str, place: Place) -> None:
    for number, line in enumerate(head.split("\n", limits.HEAD_LINES)[:-1], 1):
        if len(line) > limits.CHANNELS and len(re.findall(r"[,;|\t]| +", line)) >= limits.CHANNELS:
            cause = f"the line has more cells than the limit of {limits.CHANNELS}"
            raise input_error(cause, "Put each sample on a line of its own.", place._replace(line=number))


def read(path: Path, expected: Expected) -> Sheet:
    """Open a text table or history. Its separator and header are found from the first lines."""
    text = TextFile(path, expected, _BLOCK)
    # A file that was made by joining several files can have byte order marks in the middle.
    blocks = (block.replace("\ufeff", "") for block in text.blocks())
    first = next(blocks, "")
    if "\0" in first:
        raise input_error("this is not a text table", "Save it as CSV, xlsx or Parquet.", text.place)
    head = first[: first.find("\n", _HEAD_CHARACTERS) + 1 or None]
    _refuse_too_wide(head, text.place)
    split = best_split(head, expected, text.place)
    header, width = split.data_start.header, len(split.data_start.header.headings)
    padded = [len(row) == width + 1 and not row[-1].strip() for row in split.data]
    dialect = _Dialect(split.separator, width, 2 * sum(padded) > len(padded))
    skipped = split.ends[header.start]
    chunks = _chunks(text, chain(first.split("\n", skipped)[skipped:], blocks), skipped, dialect)
    place = text.place._replace(line=None if header.row is None else split.ends[header.row] + 1)
    passed = skipped_above_data(split.rows, split.data_start, [end + 1 for end in split.ends])
    name = SEPARATOR_NAMES[split.separator] if width > 1 else ""
    layout = Layout(encoding=text.encoding, separator=name, passed_over=passed)
    chunks = filter_samples(chunks, split.data_start, split.rows, place, passed)
    if not expected.history:
        chunks = _without_repeated_headers(chunks, header.headings)
    units = title_units(split.rows, split.data_start)
    return Sheet(place, header.headings, chunks, split.separator == ";", layout=layout, title_units=units)


def _without_repeated_headers(chunks: Iterator[Chunk], headings: list[str]) -> Iterator[Chunk]:
    """Drop the rows that repeat the header, as a program writes it each time that it appends to a file.

    A header that differs in any way is kept, so that it is refused as an invalid row.
    """
    for chunk in chunks:
        if not headings[0] or headings[0] not in "".join(chunk.columns[0]):
            yield chunk
            continue
        rows = zip(*chunk.columns, strict=True)
        kept = [index for index, row in enumerate(rows) if [cell.strip() for cell in row] != headings]
        columns = [[column[index] for index in kept] for column in chunk.columns]
        errors = {new: chunk.errors[old] for new, old in enumerate(kept) if old in chunk.errors}
        yield Chunk(columns, chunk.numbers[np.array(kept, np.intp)], errors, chunk.done)


def _split_fast(block: str, dialect: _Dialect) -> list[list[str]] | None:
    """Split a block of lines into columns with `str.split`, which is much faster than the csv module.

    Return None if that is not safe: the block has quotes, blank rows, or rows of different lengths.
    """
    separator, width, trailing = dialect
    if separator == SPACES:
        return spaces.split_fast(block, width)
    if trailing:
        if block.count(separator + "\n") != block.count("\n"):
            return None
        block = block.replace(separator + "\n", "\n")
    count = block.count(separator, 0, block.index("\n")) + 1
    if '"' in block or count > width:
        return None
    content = block.encode("utf-8", "replace")
    # With all but separators and line ends deleted, every line must look the same.
    marks = content.translate(None, bytes(set(range(256)) - {ord(separator), ord("\n")}))
    if marks != (separator * (count - 1) + "\n").encode() * (len(marks) // count):
        return None
    if b"\n\n" in b"\n" + content.translate(None, b" \t" + separator.encode()):
        return None
    cells = block[:-1].replace("\n", separator).split(separator)
    columns = [cells[column::count] for column in range(count)] if count > 1 else [cells]
    return columns + [[""] * len(columns[0])] * (width - count)


def _chunks(text: TextFile, blocks: Iterator[str], line: int, dialect: _Dialect) -> Iterator[Chunk]:
    """Split blocks of text into chunks, the fast way where possible.

    `line` lines come before the first block.
    """
    for block in filter(None, blocks):
        columns = _split_fast(block, dialect)
        if columns is not None:
            yield Chunk(columns, np.arange(len(columns[0])) + line + 1, {}, text.done)
        elif dialect.separator == SPACES:
            yield _split_at_spaces(block, line, dialect.width, text.done)
        elif '"' not in block:
            yield from _split_with_csv(text, io.StringIO(block), line, dialect)
        else:  # a quoted cell may run on into the next block
            lines = (one for part in chain([block], blocks) for one in io.StringIO(part))
            yield from _split_with_csv(text, lines, line, dialect)
            return
        line += block.count("\n") if columns is None else len(columns[0])


def _split_at_spaces(block: str, before: int, width: int, done: float) -> Chunk:
    """Split a block whose cells are separated by spaces. `before` is the number of lines above it."""
    rows = [spaces.split_to_width(line, width) for line in block[:-1].split("\n")]
    chunk = chunk_of(rows, range(before + 1, before + len(rows) + 1), width, done)
    # With spaces, a missing cell leaves no trace, and the later cells would move into the wrong columns.
    lengths = (len(rows[number - before - 1]) for number in chunk.numbers.tolist())
    short = {
        index: f"it has {length} cell{'s' if length > 1 else ''}, but the others have {width}"
        for index, length in enumerate(lengths)
        if length < width
    }
    return chunk._replace(errors={**chunk.errors, **short})


def _contains_row(cell: str, dialect: _Dialect) -> bool:
    """Return whether a quoted cell that spans several lines seems to contain a row of data.

    That happens when two stray quotes, such as ditto marks, enclose the rows between them.
    """
    lines = [line.split(dialect.separator) for line in cell.split("\n")]
    figures = any(cell_kind(part) is CellKind.NUMBER for line in lines[1:] for part in line)
    return figures and cell.count(dialect.separator) >= dialect.width - 1


def _split_with_csv(text: TextFile, lines: Iterator[str], before: int, dialect: _Dialect) -> Iterator[Chunk]:
    """Split lines with the csv module, which handles quotes. `before` is the number of lines above them."""
    reader = csv.reader(lines, delimiter=dialect.separator, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    numbers, start = [], before + 1
    try:
        for row in reader:
            if before + reader.line_num > start and any(_contains_row(cell, dialect) for cell in row):
                raise csv.Error("a quote runs on over the row below")
            rows.append(row[:-1] if dialect.trailing and row and not row[-1].strip() else row)
            numbers.append(start)
            start = before + reader.line_num + 1
            if len(rows) == CHUNK_ROWS:
                yield chunk_of(rows, numbers, dialect.width, text.done)
                rows, numbers = [], []
    except csv.Error as error:
        hint = "Close each quote, and double a quote that is inside a cell."
        place = text.place._replace(line=start)
        raise input_error(f"the row cannot be split into cells: {error}", hint, place) from None
    yield chunk_of(rows, numbers, dialect.width, text.done)
