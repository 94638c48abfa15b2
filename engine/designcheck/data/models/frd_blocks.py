"""The blocks of CalculiX's `.frd` file. Its numbers have fixed widths, so a minus sign joins two of them."""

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
_KEY, _FIELD = 3, 12
# The width of a node's number, by the last field of a block's first line.
_NUMBER_WIDTHS = {b"0": 5, b"1": 10}
_PIECE = 2**23
_FREQUENCY, _BUCKLING = b"2", b"4"
# On Windows an exponent has three digits, and a negative number then overflows its field.
_FIGURE = re.compile(rb"-?\d\.\d+E[-+]\d{2,3}?(?=[-\s]|\d\.|$)|-?(?:NAN|INF)", re.IGNORECASE)


class Block(NamedTuple):
    """`start` and `end` are the offsets of its records, and `line` is that of the first of them.

    Results of one instant share a `frame`. A `mode` is a shape of vibration or buckling, at any scale.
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
    nodes: NDArray[np.int64]
    values: NDArray[np.float64]
    lines: NDArray[np.int64]


def damaged(path: Path, cause: str, line: int | None = None) -> InputError:
    hint = "Let the job run to its end, and copy the whole file."
    return input_error(f"this is not a readable .frd file: {cause}", hint, Place(shown_path(path), line))


@contextmanager
def _mapped(path: Path) -> Iterator[mmap.mmap]:
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        yield content


def _opened(path: Path, text: bytes, line: int, step: list[bytes]) -> Block:
    if (width := _NUMBER_WIDTHS.get(text.rstrip()[-1:])) is None:
        hint = "Ask for `*NODE FILE` and `*EL FILE`, in place of `*NODE OUTPUT` and `*ELEMENT OUTPUT`."
        raise input_error("the results are binary, which is not read", hint, Place(shown_path(path), line))
    if not text.startswith(b"  100C"):
        return Block(NODES if text.startswith(b"    2C") else ELEMENTS, int(text[24:36]), width)
    kind, frame = text[56:58].strip(), int(text[58:63])
    mode = kind == _FREQUENCY or (kind == _BUCKLING and float(text[12:24]) != 0)
    # In a buckling step, the step's own number is not written.
    known = len(step) == 4 and kind != _BUCKLING
    number, increment = (step[3].decode(), step[2].decode()) if known else (f"result set {frame}", "")
    return Block("", int(text[24:36]), width, (), frame, number, increment, mode)


def index(path: Path) -> list[Block]:
    """Every block, without its records. A file that lacks its last line may lack its worst step."""
    blocks: list[Block] = []
    block, step, line = None, list[bytes](), 0
    with _mapped(path) as content:
        while text := content.readline():
            line += 1
            try:
                if text.strip() == b"9999" and not content.read(100).strip():
                    return blocks
                if text.startswith(b"    1PSTEP"):
                    step = text.split()
                elif text.startswith((b"    2C", b"    3C", b"  100C")):
                    block = _opened(path, text, line, step)
                elif block and text.startswith(b" -4"):
                    block = block._replace(name=text[5:13].decode().strip())
                elif block and text.startswith(b" -5"):
                    if text[33:38].strip() != b"1":  # else it is left for the viewer to compute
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
                raise damaged(path, "this line is not understood", line) from None
            if len(blocks) > limits.RESULT_BLOCKS:
                cause = f"there are more blocks of results than the limit of {limits.RESULT_BLOCKS}"
                raise input_error(cause, "Write fewer increments.", Place(shown_path(path), line))
    raise damaged(path, "it is cut short, so steps may be missing")


def _pieces(content: mmap.mmap, start: int, end: int) -> Iterator[bytes]:
    while start < end:
        stop = content.find(b"\n -1", start + _PIECE, end) + 1 or end
        yield content[start:stop]
        start = stop


def texts(path: Path, block: Block) -> Iterator[bytes]:
    """The block's records, some at a time."""
    with _mapped(path) as content:
        yield from _pieces(content, block.start, block.end)


def _by_width(piece: bytes, number_width: int, count: int) -> tuple[Any, Any] | None:
    """The fast way, where each record is one full line."""
    fields = [("key", f"S{_KEY}"), ("node", f"S{number_width}"), ("values", f"S{_FIELD}", (count,))]
    with suppress(ValueError):
        table = np.frombuffer(piece.replace(b"\r", b""), np.dtype([*fields, ("end", "S1")]))
        if (table["key"] == b" -1").all() and (table["end"] == b"\n").all():
            return table["node"].astype(np.int64), table["values"].astype(float)
    return None


def _by_line(path: Path, piece: bytes, block: Block, count: int, line: int) -> Records:
    nodes, rows, lines = [], list[list[bytes]](), []
    start = _KEY + block.number_width
    for number, text in enumerate(piece.split(b"\n")[:-1], line):
        if text.startswith(b" -1") and text[_KEY:start].strip().isdigit():
            nodes.append(int(text[_KEY:start]))
            rows.append([])
            lines.append(number)
        elif not (rows and text.startswith(b" -2")):
            raise damaged(path, "this line is not understood", number)
        if _FIGURE.sub(b"", text[start:]).strip():
            raise damaged(path, "this line holds something other than numbers", number)
        rows[-1] += _FIGURE.findall(text[start:])
    for number, row in zip(lines, rows, strict=True):
        if len(row) != count:
            raise damaged(path, f"this node has {len(row)} numbers, not {count}", number)
    return Records(np.array(nodes), np.array(rows).astype(float), np.array(lines))


def records(path: Path, block: Block) -> Iterator[Records]:
    """The nodes of a block, with their coordinates or results."""
    count, line, total = 3 if block.name == NODES else len(block.components), block.line, 0
    for piece in texts(path, block):
        plain = _by_width(piece, block.number_width, count)
        found = (
            Records(*plain, np.arange(len(plain[0])) + line)
            if plain
            else _by_line(path, piece, block, count, line)
        )
        line, total = line + piece.count(b"\n"), total + len(found.nodes)
        yield found
    if total != block.size:
        raise damaged(path, f"a block has {total} nodes, but says that it has {block.size}", block.line)
