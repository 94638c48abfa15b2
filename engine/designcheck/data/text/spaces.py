"""Columns that stand apart by spaces, where a heading or a time may have a space of its own."""

import re
from collections.abc import Iterator

import numpy as np

from designcheck.data.columns.signal_units import is_unit
from designcheck.data.text.shapes import COMMENT, DATE, TIME

_CELL = re.compile(rf'"([^"]*)"(?!\S)|({DATE} {TIME}(?!\S)|\S+)')
_BRACKET_AFTER_SPACE = re.compile(r"(?<=\S) +(?=[\[(])")
_STARTS_WITH_FIGURE = re.compile(r'\s*"?[-+]?[.,]?\d')


def split_spaces(line: str) -> list[str]:
    if mark := COMMENT.match(line):
        line = mark[0].strip() + line[mark.end() :]
    return [quoted or plain for quoted, plain in _CELL.findall(line)]


def _ways(line: str) -> Iterator[list[str]]:
    mark = COMMENT.match(line)
    text = (mark[0].strip() + line[mark.end() :] if mark else line).strip()
    yield re.split(r"\s{2,}|\t", text)
    # A unit belongs to the name before it, in brackets or not.
    joined = _BRACKET_AFTER_SPACE.sub("\0", re.sub(r"(?i)(?<=date) +(?=time)", "\0", text))
    yield [cell.replace("\0", " ") for cell in re.findall(r"(?:\[[^\[\]]*\]|\([^()]*\)|\S)+", joined)]
    yield (words := split_spaces(text))
    if len(words) % 2 == 0 and all(map(is_unit, words[1::2])):
        yield [f"{name} [{unit}]" for name, unit in zip(words[::2], words[1::2], strict=True)]
    yield line.split()


def fit_spaces(line: str, width: int) -> list[str]:
    """A line as `width` cells, if there is a way. A line of words that has none stays whole."""
    cells = split_spaces(line)
    if _STARTS_WITH_FIGURE.match(line) or not cells:
        return cells
    if len(cells) == width and '"' in line:
        return cells
    return next((way for way in _ways(line) if len(way) == width), [line.strip()])


def split_plainly(block: str, width: int) -> list[list[str]] | None:
    """The columns of a block whose every line is `width` bare cells."""
    if not block.isascii() or any(mark in block for mark in '"#%!(['):
        return None
    content = np.frombuffer(block.encode(), np.uint8)
    blank = content <= ord(" ")
    ends = np.flatnonzero(~blank[:-1] & blank[1:])
    per_line = np.diff(np.searchsorted(ends, np.flatnonzero(content == ord("\n"))), prepend=0)
    cells = block.split()
    if (per_line != width).any() or len(cells) != len(ends):
        return None
    return [cells[column::width] for column in range(width)]
