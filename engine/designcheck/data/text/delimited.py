"""Reads text tables whose cells are separated by commas, semicolons, tabs, bars or spaces.

Polars is not used, because it cannot report the line number of a row, or that a row has a cell too many.
"""

import csv
import io
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.data.columns.headers import Expected, Row
from designcheck.data.columns.sheet import CHUNK_ROWS, Chunk, Layout, Sheet, chunk_of, joined
from designcheck.data.text import spaces
from designcheck.data.text.code_pages import TextFile
from designcheck.data.text.data_rows import sheet_of
from designcheck.data.text.separators import SEPARATOR_NAMES, SPACES, best_split
from designcheck.data.text.shapes import CellKind, cell_kind
from designcheck.data.text.tecplot import refuse_block_packing
from designcheck.errors import InputError, Place, input_error

_BLOCK, _SMALL_BLOCK, _HEAD_CHARACTERS = 2**22, 2**17, 2**20
# Rows are turned into columns this many at a time. With a list for each row of a whole chunk, Python's
# garbage collector would take half of the time.
_PIECE_ROWS = 256
_QUOTED_COMMA = re.compile(r'"[-+ \d.\']*\d,\d')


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


def _blocks(text: TextFile, skipped: int) -> Iterator[str]:
    """Yield the text in blocks of whole lines, without the first `skipped` lines."""
    for block in text.blocks():
        if skipped:
            *above, block = block.split("\n", skipped)
            skipped -= len(above)
        if block:
            # A file that was made by joining several files can have byte order marks in the middle.
            yield block.replace("\ufeff", "")


def _head(text: TextFile, skipped: int) -> str:
    """Return the lines from which the separator and the header are found."""
    head = ""
    for block in _blocks(text, skipped):
        if "\0" in block:
            raise input_error("this is not a text table", "Save it as CSV, xlsx or Parquet.", text.place)
        if len(head := head + block) > _HEAD_CHARACTERS:
            break
    return head[: head.find("\n", _HEAD_CHARACTERS) + 1 or None]


def read(path: Path, expected: Expected) -> Sheet:
    """Open a text table or history. Its separator and header are found from the first lines."""
    text = TextFile(path, expected, _HEAD_CHARACTERS)
    head = _head(text, expected.part.skipped)
    _refuse_too_wide(head, text.place)
    refuse_block_packing(head, text.place)
    split = best_split(head, expected, text.place)
    header, width = split.data_start.header, len(split.data_start.header.headings)
    padded = [len(row) == width + 1 and not row[-1].strip() for row in split.data]
    dialect = _Dialect(split.separator, width, 2 * sum(padded) > len(padded))
    above = expected.part.skipped + header.start

    def chunks(small: bool) -> Iterator[Chunk]:
        again = TextFile(path, expected, _SMALL_BLOCK if small else _BLOCK)
        return _chunks(again, _blocks(again, above), above, dialect)

    def marks() -> set[str]:
        found = set()
        for block in _blocks(TextFile(path, expected, _SMALL_BLOCK), above):
            found |= {"."} if "." in block else set()
            if "," in block and (split.separator != "," or ('"' in block and _QUOTED_COMMA.search(block))):
                found.add(",")
        return found

    layout = Layout(encoding=text.encoding, separator=SEPARATOR_NAMES[split.separator] if width > 1 else "")
    sheet = sheet_of(split.rows, split.data_start, chunks, expected, text.place, layout)
    return sheet._replace(semicolons=split.separator == ";", marks=marks)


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
    for block in blocks:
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
    cells = enumerate(rows[number - before - 1] for number in chunk.numbers.tolist())
    short = {index: row for index, row in cells if len(row) < width}
    errors = {
        index: f"it has {len(row)} cell{'s' if len(row) > 1 else ''}, but the others have {width}"
        for index, row in short.items()
    }
    return chunk._replace(errors={**chunk.errors, **errors}, uncut={**chunk.uncut, **short})


def _contains_row(cell: str, dialect: _Dialect) -> bool:
    """Return whether a quoted cell that spans several lines seems to contain a row of data.

    That happens when two stray quotes, such as ditto marks, enclose the rows between them.
    """
    lines = [line.split(dialect.separator) for line in cell.split("\n")]
    figures = any(cell_kind(part) is CellKind.NUMBER for line in lines[1:] for part in line)
    return figures and cell.count(dialect.separator) >= dialect.width - 1


def _split_with_csv(text: TextFile, lines: Iterator[str], before: int, dialect: _Dialect) -> Iterator[Chunk]:
    """Split lines with the csv module, which handles quotes. `before` is the number of lines above them."""
    pieces = _csv_pieces(text, lines, before, dialect)
    while part := list(islice(pieces, CHUNK_ROWS // _PIECE_ROWS)):
        yield joined(part)


def _csv_pieces(text: TextFile, lines: Iterator[str], before: int, dialect: _Dialect) -> Iterator[Chunk]:
    reader = csv.reader(lines, delimiter=dialect.separator, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    numbers, start = [], before + 1
    try:
        for row in reader:
            if before + reader.line_num > start and any(_contains_row(cell, dialect) for cell in row):
                raise _unsplit("a quote runs on over the row below", text.place._replace(line=start))
            rows.append(row[:-1] if dialect.trailing and row and not row[-1].strip() else row)
            numbers.append(start)
            start = before + reader.line_num + 1
            if len(rows) == _PIECE_ROWS:
                yield chunk_of(rows, numbers, dialect.width, text.done)
                rows, numbers = [], []
    except csv.Error:
        cause = "a quote is open or misplaced, or a cell is too long"
        raise _unsplit(cause, text.place._replace(line=start)) from None
    yield chunk_of(rows, numbers, dialect.width, text.done)


def _unsplit(cause: str, place: Place) -> InputError:
    hint = "Close each quote, and double a quote that is inside a cell."
    return input_error(f"the row cannot be split into cells: {cause}", hint, place)
