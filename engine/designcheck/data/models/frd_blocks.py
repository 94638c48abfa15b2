"""Parses the blocks of a CalculiX `.frd` file: its nodes, its elements, and each result of each increment.

The numbers are in fields of fixed width, so there is no space before a minus sign. The first characters of a
line give its type: `2C`, `3C` and `100C` open a block of nodes, elements or results; `-4` names the result
and `-5` a component; `-1` starts a record and `-2` continues it; `-3` ends the block; `9999` ends the file.
"""

import mmap
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck import limits
from designcheck.errors import InputError, Place, input_error
from designcheck.files.text import shown_path

NODES, ELEMENTS = "nodes", "elements"
# The widths of a record's type, such as ` -1`, and of each value.
_KEY_WIDTH, _VALUE_WIDTH = 3, 12
# The width of a node number, by the format flag that ends a block's first line. Other flags mean binary.
_NUMBER_WIDTHS = {b"0": 5, b"1": 10}
_PIECE_BYTES = 2**23
# The codes of the types of analysis whose results are mode shapes.
_FREQUENCY, _BUCKLING = b"2", b"4"
# One value, such as `-1.23456E+02`. On Windows the exponent has three digits, so a negative value overflows
# its field, and the values must be found by this pattern.
_VALUE = re.compile(rb"-?\d\.\d+E[-+]\d{2,3}?(?=[-\s]|\d\.|$)|-?(?:NAN|INF)", re.IGNORECASE)


class FrdBlock(NamedTuple):
    """The description of one block, without its records.

    - `name`: `NODES`, `ELEMENTS`, or the name of a result such as `STRESS`.
    - `size`: the number of records that the block says it has.
    - `number_width`: the width of the field for a node number.
    - `frame`: a number that all the results of one instant share.
    - `mode`: true for a vibration or buckling mode shape, whose scale is arbitrary.
    - `start`, `end`: the byte offsets of the records in the file.
    - `line`: the line number of the first record.
    """

    name: str
    size: int
    number_width: int
    components: tuple[str, ...] = ()
    frame: int = 0
    step: str = ""
    increment: str = ""
    mode: bool = False
    start: int = 0
    end: int = 0
    line: int = 0


class Records(NamedTuple):
    """Some records of a block: the node number, the values and the line number of each."""

    nodes: NDArray[np.int64]
    values: NDArray[np.float64]
    lines: NDArray[np.int64]


def damaged_error(path: Path, cause: str, line: int | None = None) -> InputError:
    hint = "Let the job run to its end, and copy the whole file."
    return input_error(f"this is not a readable .frd file: {cause}", hint, Place(shown_path(path), line))


@contextmanager
def _memory_map(path: Path) -> Iterator[mmap.mmap]:
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        yield content


def _parse_block_header(path: Path, text: bytes, line: int, step: list[bytes]) -> FrdBlock:
    """Parse the first line of a block. `step` holds the fields of the last `1PSTEP` line."""
    if (width := _NUMBER_WIDTHS.get(text.rstrip()[-1:])) is None:
        hint = "Ask for `*NODE FILE` and `*EL FILE`, in place of `*NODE OUTPUT` and `*ELEMENT OUTPUT`."
        raise input_error("the results are binary, which is not read", hint, Place(shown_path(path), line))
    if not text.startswith(b"  100C"):
        return FrdBlock(NODES if text.startswith(b"    2C") else ELEMENTS, int(text[24:36]), width)
    kind, frame = text[56:58].strip(), int(text[58:63])
    mode = kind == _FREQUENCY or (kind == _BUCKLING and float(text[12:24]) != 0)
    # CalculiX does not write the step number in a buckling step.
    known = len(step) == 4 and kind != _BUCKLING
    number, increment = (step[3].decode(), step[2].decode()) if known else (f"result set {frame}", "")
    return FrdBlock("", int(text[24:36]), width, (), frame, number, increment, mode)


def scan_blocks(path: Path) -> list[FrdBlock]:
    """Scan the file, and return its blocks without reading their records.

    A file without its closing line is refused, because the worst step may be the one that is missing.
    """
    blocks: list[FrdBlock] = []
    block, step, line = None, list[bytes](), 0
    with _memory_map(path) as content:
        while text := content.readline():
            line += 1
            try:
                if text.strip() == b"9999" and not content.read(100).strip():
                    return blocks
                if text.startswith(b"    1PSTEP"):
                    step = text.split()
                elif text.startswith((b"    2C", b"    3C", b"  100C")):
                    block = _parse_block_header(path, text, line, step)
                elif block and text.startswith(b" -4"):
                    block = block._replace(name=text[5:13].decode().strip())
                elif block and text.startswith(b" -5"):
                    if text[33:38].strip() != b"1":  # 1 marks a component that has no stored values
                        block = block._replace(components=(*block.components, text[5:13].decode().strip()))
                elif block and text.startswith((b" -1", b" -3")):
                    start = content.tell() - len(text)
                    if not (end := content.find(b"\n -3", start - 1) + 1):
                        break
                    blocks.append(block._replace(start=start, end=end, line=line))
                    line += sum(piece.count(b"\n") for piece in _pieces(content, start, end))
                    content.seek(end)
                    content.readline()
                    block = None
                elif text.strip() and not text.startswith(b"    1"):
                    raise ValueError
            except ValueError:
                raise damaged_error(path, "this line is not understood", line) from None
            if len(blocks) > limits.RESULT_BLOCKS:
                cause = f"there are more blocks of results than the limit of {limits.RESULT_BLOCKS}"
                raise input_error(cause, "Write fewer increments.", Place(shown_path(path), line))
    raise damaged_error(path, "it is cut short, so steps may be missing")


def _pieces(content: mmap.mmap, start: int, end: int) -> Iterator[bytes]:
    """Yield the bytes from `start` to `end` in pieces of about 8 MiB, each cut at the start of a record."""
    while start < end:
        stop = content.find(b"\n -1", start + _PIECE_BYTES, end) + 1 or end
        yield content[start:stop]
        start = stop


def block_pieces(path: Path, block: FrdBlock) -> Iterator[bytes]:
    """Yield the text of a block's records, in pieces that hold whole records."""
    with _memory_map(path) as content:
        yield from _pieces(content, block.start, block.end)


def _parse_fixed_width(piece: bytes, number_width: int, count: int) -> tuple[Any, Any] | None:
    """Parse records quickly as fixed-width fields. Return None unless each record is one full line."""
    fields = [
        ("key", f"S{_KEY_WIDTH}"),
        ("node", f"S{number_width}"),
        ("values", f"S{_VALUE_WIDTH}", (count,)),
    ]
    with suppress(ValueError):
        table = np.frombuffer(piece.replace(b"\r", b""), np.dtype([*fields, ("end", "S1")]))
        if (table["key"] == b" -1").all() and (table["end"] == b"\n").all():
            return table["node"].astype(np.int64), table["values"].astype(float)
    return None


def _parse_lines(path: Path, piece: bytes, block: FrdBlock, count: int, line: int) -> Records:
    """Parse records line by line, each with `count` values.

    This is slower, but can say which line is wrong.
    """
    nodes, rows, lines = [], list[list[bytes]](), []
    start = _KEY_WIDTH + block.number_width
    for number, text in enumerate(piece.split(b"\n")[:-1], line):
        if text.startswith(b" -1") and text[_KEY_WIDTH:start].strip().isdigit():
            nodes.append(int(text[_KEY_WIDTH:start]))
            rows.append([])
            lines.append(number)
        elif not (rows and text.startswith(b" -2")):
            raise damaged_error(path, "this line is not understood", number)
        if _VALUE.sub(b"", text[start:]).strip():
            raise damaged_error(path, "this line holds something other than numbers", number)
        rows[-1] += _VALUE.findall(text[start:])
    for number, row in zip(lines, rows, strict=True):
        if len(row) != count:
            raise damaged_error(path, f"this node has {len(row)} numbers, not {count}", number)
    return Records(np.array(nodes), np.array(rows).astype(float), np.array(lines))


def read_records(path: Path, block: FrdBlock) -> Iterator[Records]:
    """Yield the nodes of a block with their coordinates or results, a piece of the file at a time."""
    count, line, total = 3 if block.name == NODES else len(block.components), block.line, 0
    for piece in block_pieces(path, block):
        plain = _parse_fixed_width(piece, block.number_width, count)
        found = (
            Records(*plain, np.arange(len(plain[0])) + line)
            if plain
            else _parse_lines(path, piece, block, count, line)
        )
        line, total = line + piece.count(b"\n"), total + len(found.nodes)
        yield found
    if total != block.size:
        raise damaged_error(path, f"a block has {total} nodes, but says that it has {block.size}", block.line)
