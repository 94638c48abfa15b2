"""`Sheet`, the form in which every reader returns a file: headings, and the rows in chunks."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import chain, zip_longest
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.data.columns.mesh import Mesh
from designcheck.errors import Place, Problem, input_error

# The rows in a chunk of text cells, and in a chunk of a binary format, whose numbers take less memory.
CHUNK_ROWS = 2**17
TYPED_ROWS = 2**19
# The descriptions of the lines that are skipped above the data, and of the statistics below them.
TITLES, STATISTICS = "title or settings", "statistics of the rows above"


class Chunk(NamedTuple):
    """Consecutive rows of a table, stored by column. Blank rows are left out.

    - `columns`: each is a list of strings, a NumPy array or a Polars series.
    - `numbers`: the line or row number that each row has in the file.
    - `errors`: for each row that could not be split into cells, its index in the chunk and the reason.
    - `done`: the fraction of the file that has been read so far, from 0 to 1.
    - `uncut`: the cells of each row in `errors`, as they were before the row was fitted to the columns.
    """

    columns: Sequence[Any]
    numbers: NDArray[np.int64]
    errors: Mapping[int, str]
    done: float
    uncut: Mapping[int, Sequence[str]] = {}


class PassedOver(NamedTuple):
    """A part of a file that was skipped. `what` describes it.

    The lines are None if the format has none. `last_line` alone is None if the part runs to the end.
    """

    what: str
    first_line: int | None = None
    last_line: int | None = None

    def __str__(self) -> str:
        what, first, last = self
        if first is None:
            return what
        lines = f"line {first}" if first == last else f"lines {first} to {last or 'the end'}"
        return f"{lines}: {what}"


def pass_over(passed: list[PassedOver], part: PassedOver, last_read: int) -> None:
    """Add a part to `passed`. It extends a like part before it, unless the line `last_read` lies between."""
    if passed and passed[-1].what == part.what and (passed[-1].last_line or 0) > last_read:
        passed[-1] = passed[-1]._replace(last_line=part.last_line)
    else:
        passed.append(part)


class Layout(NamedTuple):
    """What a reader found out about a file. A field that does not apply to the format is empty.

    - `format`: the name of the format, such as "text" or "Parquet".
    - `sheet`: the name of the worksheet that was read.
    - `separator`: the name of the separator between cells, such as "comma".
    - `passed_over`: the skipped parts. The list is complete only after the last chunk has been read.
    """

    format: str = ""
    sheet: str = ""
    encoding: str = ""
    separator: str = ""
    passed_over: Sequence[PassedOver] = ()


class Signal(NamedTuple):
    """The samples of one recorded channel.

    `timing` is any value that identifies the time base: two channels were sampled at the same instants if
    their `timing` is equal.
    """

    samples: NDArray[Any]
    timing: Any = ()


class Sheet(NamedTuple):
    """A data file that is open for reading: its headings, and an iterator over its rows.

    - `place`: the file, and the line of the header.
    - `chunks`: the rows. They can be read only once.
    - `semicolons`: true if semicolons separate the cells, which suggests a decimal comma.
    - `typed`: true if the format stores numbers as numbers, and not as text.
    - `signals`: for a recording, whose channels may differ in length and timing, a function that loads the
      channels at the given positions.
    - `mesh`: for finite-element results, a function that loads the mesh.
    - `in_doubt`: the positions of workbook columns with text such as `9.000`, which may be 9 or 9000.
    - `title_units`: the units that the lines above the header mention, as in `All values in ksi`.
    - `title_factor`: the error to raise if a title such as `Cycles in thousands` is not allowed for.
    - `reread`: if numbers may be stored as text, a function that yields the rows again from the start.
    - `marks`: a function that returns the decimal marks which the rows may hold, without splitting them.
    - `margin`: the number of empty columns on the left of a worksheet, which have no heading here.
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
    title_factor: Problem | None = None
    reread: Callable[[], Iterator[Chunk]] | None = None
    marks: Callable[[], set[str]] = lambda: {",", "."}
    margin: int = 0


def typed_chunk(columns: Sequence[Any], start: int, total: int) -> Chunk:
    """Make a chunk from arrays that begin at the row index `start` of a table with `total` rows."""
    end = start + len(columns[0])
    return Chunk(columns, np.arange(start + 1, end + 1), {}, end / total)


def pieces_of(chunk: Chunk, size: int) -> Iterator[Chunk]:
    """Cut a chunk into chunks of `size` rows."""
    for start in range(0, len(chunk.numbers), size):
        rows = slice(start, start + size)
        invalid = [at for at in range(size) if start + at in chunk.errors] if chunk.errors else []
        errors = {at: chunk.errors[start + at] for at in invalid}
        uncut = {at: chunk.uncut[start + at] for at in invalid if start + at in chunk.uncut}
        yield Chunk([one[rows] for one in chunk.columns], chunk.numbers[rows], errors, chunk.done, uncut)


def joined(pieces: Sequence[Chunk]) -> Chunk:
    """Join chunks of text into one."""
    errors, uncut, start = dict[int, str](), dict[int, Sequence[str]](), 0
    for piece in pieces:
        errors |= {start + at: cause for at, cause in piece.errors.items()}
        uncut |= {start + at: cells for at, cells in piece.uncut.items()}
        start += len(piece.numbers)
    columns = [list(chain(*parts)) for parts in zip(*(one.columns for one in pieces), strict=True)]
    return Chunk(columns, np.concatenate([one.numbers for one in pieces]), errors, pieces[-1].done, uncut)


def chunks_at(sheet: Sheet, positions: Sequence[int]) -> Iterator[Chunk]:
    """Yield chunks that have only the columns at `positions`, in that order.

    The channels of a recording must have been sampled at the same instants; otherwise this is an error.
    """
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
    """Make a chunk of `width` columns from rows of text, whose line numbers are `numbers`.

    Blank rows are dropped, and short rows are padded. A row with too many cells gets an error, and its extra
    cells are joined to the last one.
    """
    kept = [index for index, row in enumerate(rows) if "".join(row).strip()]
    filled, errors, uncut = [rows[index] for index in kept], {}, {}
    for index, row in enumerate(filled):
        if len(row) > width:
            errors[index] = (
                f"it has {len(row)} cells, but the header has {width}. Quote a cell that holds the separator"
            )
            uncut[index], filled[index] = row, [*row[: width - 1], ",".join(row[width - 1 :])]
    columns = [list(column) for column in zip_longest(*filled, fillvalue="")]
    columns += [[""] * len(filled)] * (width - len(columns))
    return Chunk(columns, np.array(numbers, dtype=np.int64)[kept], errors, done, uncut)
