"""What every kind of table file is read into."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.data.columns.mesh import Mesh
from designcheck.errors import Place, input_error

CHUNK_ROWS = 2**17
TYPED_ROWS = 2**19
TITLES = "title or settings"
TOTAL = re.compile(r"((grand )?totals?|sum|summe|gesamt):?", re.IGNORECASE)


class Chunk(NamedTuple):
    """Consecutive rows, less the empty ones. A column is a list of text, an array or a Polars series.

    `numbers` are the rows' own in the file. `errors` says, by index, why a row could not be split into cells.
    `done` is the share of the file that has been read.
    """

    columns: Sequence[Any]
    numbers: NDArray[np.int64]
    errors: Mapping[int, str]
    done: float


class PassedOver(NamedTuple):
    """A part of a file that was not read. It has lines if the file does."""

    what: str
    first_line: int | None = None
    last_line: int | None = None


class Layout(NamedTuple):
    """How a file was understood. `passed_over` is complete once the last chunk has been read."""

    format: str = ""
    sheet: str = ""
    encoding: str = ""
    separator: str = ""
    passed_over: Sequence[PassedOver] = ()


class Signal(NamedTuple):
    """A channel's samples. Two channels were sampled at the same instants if their `timing` is equal."""

    samples: NDArray[Any]
    timing: Any = ()


class Sheet(NamedTuple):
    """`place` is that of the header. `semicolons` tells of a file from where the comma is the decimal mark.
    In a `typed` table, numbers are not text. The columns `in_doubt` hold text such as `9.000`, whose mark
    no other column can settle. `title_units` are those named above the header.

    Where each column has a length and a timing of its own, `signals` loads those at some positions.
    """

    place: Place
    headings: list[str]
    chunks: Iterator[Chunk]
    semicolons: bool = False
    typed: bool = False
    layout: Layout = Layout()
    signals: Callable[[Sequence[int]], Iterator[Signal]] | None = None
    mesh: Callable[[], Mesh] | None = None
    in_doubt: frozenset[int] = frozenset()
    title_units: Sequence[str] = ()


def typed_chunk(columns: Sequence[Any], start: int, total: int) -> Chunk:
    end = start + len(columns[0])
    return Chunk(columns, np.arange(start + 1, end + 1), {}, end / total)


def chunks_at(sheet: Sheet, positions: Sequence[int]) -> Iterator[Chunk]:
    """Chunks of just these columns, in this order."""
    if sheet.signals is None:
        for chunk in sheet.chunks:
            yield chunk._replace(columns=[chunk.columns[position] for position in positions])
        return
    signals = list(sheet.signals(positions))
    length = len(signals[0].samples)
    for position, signal in zip(positions, signals, strict=True):
        if len(signal.samples) != length or not np.array_equal(signal.timing, signals[0].timing):
            first, other = sheet.headings[positions[0]], sheet.headings[position]
            cause = f"`{first}` and `{other}` were not sampled at the same instants"
            raise input_error(cause, "Export them on one time base.", sheet.place)
    for start in range(0, length, TYPED_ROWS):
        yield typed_chunk([signal.samples[start : start + TYPED_ROWS] for signal in signals], start, length)


def chunk_of(rows: Sequence[Sequence[str]], numbers: Sequence[int], width: int, done: float) -> Chunk:
    """Rows of text as columns. Cells beyond the header's width are kept, joined to the last one."""
    kept = [index for index, row in enumerate(rows) if "".join(row).strip()]
    filled, errors = [rows[index] for index in kept], {}
    for index, row in enumerate(filled):
        if len(row) > width:
            errors[index] = (
                f"it has {len(row)} cells, but the header has {width}. Quote a cell that holds the separator"
            )
            filled[index] = [*row[: width - 1], ",".join(row[width - 1 :])]
    columns = [list(column) for column in zip_longest(*filled, fillvalue="")]
    columns += [[""] * len(filled)] * (width - len(columns))
    return Chunk(columns, np.array(numbers, dtype=np.int64)[kept], errors, done)
