"""CalculiX's results: a row for each node in each increment of each step."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.data.columns.headers import Expected, count_named
from designcheck.data.columns.mesh import Mesh, positions_of
from designcheck.data.columns.sheet import Chunk, Layout, PassedOver, Sheet
from designcheck.data.models.frd_blocks import ELEMENTS, NODES, Block, damaged, index, records, texts
from designcheck.errors import Place, input_error, listed
from designcheck.files.text import shown_path

# By the number of its type: meshio's name of a shape, and which of the file's nodes come in VTK's order.
_SHAPES: dict[int, tuple[str, Sequence[int]]] = {
    1: ("hexahedron", range(8)),
    2: ("wedge", range(6)),
    3: ("tetra", range(4)),
    4: ("hexahedron20", [*range(12), *range(16, 20), *range(12, 16)]),
    5: ("wedge15", [*range(9), *range(12, 15), *range(9, 12)]),
    6: ("tetra10", range(10)),
    7: ("triangle", range(3)),
    8: ("triangle6", range(6)),
    9: ("quad", range(4)),
    10: ("quad8", range(8)),
    11: ("line", range(2)),
    12: ("line3", range(3)),
}
_Table = tuple[NDArray[np.int64], NDArray[np.float64]]


def _headings(block: Block) -> tuple[str, ...]:
    return (block.name,) if len(block.components) == 1 else block.components


def _whole(path: Path, blocks: Sequence[Block], width: int) -> _Table:
    parts = [part for block in blocks for part in records(path, block)]
    nodes = np.concatenate([np.zeros(0, np.int64), *(part.nodes for part in parts)])
    return nodes, np.concatenate([np.zeros((0, width)), *(part.values for part in parts)])


def _at(nodes: NDArray[np.int64], table: _Table) -> NDArray[np.float64]:
    """The table's columns at these nodes; NaN where it has none."""
    found = positions_of(nodes, table[0])
    values = np.full((table[1].shape[1], len(nodes)), np.nan)
    values[:, found >= 0] = table[1][found[found >= 0]].T
    return values


def _labels(blocks: Sequence[Block]) -> list[str]:
    """An increment, or a block's name, is told only where it tells blocks apart."""
    frames = Counter(step for step, _ in {(block.step, block.frame) for block in blocks})
    return [
        block.step
        + (f", increment {block.increment}" if frames[block.step] > 1 and block.increment else "")
        + (f", {block.name}" if block.name != blocks[0].name else "")
        for block in blocks
    ]


def _refuse_partial(results: Sequence[Block], main: Sequence[Block], place: Place) -> None:
    name, steps = main[0].name, {block.step for block in main}
    for block in results:
        if block.name == f"{name}I":
            cause = "the results are complex, and neither their real nor their imaginary part is the peak"
            raise input_error(cause, "Export them at their worst phase.", place._replace(line=block.line))
        if block.name == "DISP" and block.step not in steps:
            cause = f"step {block.step} has displacements but no `{name}`, so it cannot be checked"
            raise input_error(cause, "Ask for that output in every step.", place._replace(line=block.line))


def _passed_over(blocks: Sequence[Block], read: Sequence[Block], nodes: int) -> Iterator[PassedOver]:
    names = {block.name for block in blocks if not block.mode} - {
        NODES,
        ELEMENTS,
        *(one.name for one in read),
    }
    if names:
        yield PassedOver(f"the results {', '.join(sorted(names))}")
    if modes := {block.frame for block in blocks if block.mode}:
        yield PassedOver(f"mode shapes ({len(modes)}), whose scale is arbitrary")
    if (lacking := nodes - min(block.size for block in read)) > 0:
        yield PassedOver(f"{lacking} of the {nodes} nodes, which have no results")


def read(path: Path, expected: Expected) -> Sheet:
    place, blocks = Place(shown_path(path)), index(path)
    results = [block for block in blocks if block.components and not block.mode]
    if not results:
        hint = "Ask for `S` under `*EL FILE` in a step with loads. A mode shape has no scale."
        raise input_error("the file has no results of a load step", hint, place)
    wanted = [block for block in results if count_named(_headings(block), expected)]
    if expected.numbers and not wanted:
        names = listed(dict.fromkeys(block.name for block in results))
        raise input_error(f"no input is among the results, {names}", "Ask for `S` under `*EL FILE`.", place)
    # The widest results give the rows, and the others that are asked for are looked up by node.
    widest = _headings(max(wanted or results, key=lambda block: len(block.components)))
    main = [block for block in results if _headings(block) == widest]
    _refuse_partial(results, main, place)
    others: dict[tuple[str, ...], dict[int, list[Block]]] = defaultdict(lambda: defaultdict(list))
    for block in wanted:
        if _headings(block) != widest:
            others[_headings(block)][block.frame].append(block)
    coordinates = _whole(path, [block for block in blocks if block.name == NODES], 3)

    def chunks() -> Iterator[Chunk]:
        for block, label in zip(main, _labels(main), strict=True):
            beside = [_whole(path, frames[block.frame], len(names)) for names, frames in others.items()]
            for nodes, values, lines in records(path, block):
                looked_up = [column for table in beside for column in _at(nodes, table)]
                columns = [nodes, [label] * len(nodes), *_at(nodes, coordinates), *values.T, *looked_up]
                yield Chunk(columns, lines, {}, block.end / blocks[-1].end)

    headings = ["node", "step", "x", "y", "z", *widest, *(name for names in others for name in names)]
    layout = Layout(passed_over=list(_passed_over(blocks, [*main, *wanted], len(coordinates[0]))))
    mesh = partial(_mesh, path, blocks, coordinates)
    return Sheet(place, headings, chunks(), typed=True, layout=layout, mesh=mesh)


def _elements(path: Path, block: Block) -> Iterator[tuple[int, list[int]]]:
    """The type and the nodes of each."""
    width = block.number_width
    for piece in texts(path, block):
        for record in (b"\n" + piece).split(b"\n -1")[1:]:
            first, *rest = record.splitlines()
            fields = b"".join(line[3:].rstrip() for line in rest)
            nodes = [int(fields[start : start + width]) for start in range(0, len(fields), width)]
            yield int(first[width : width + 5]), nodes


def _mesh(path: Path, blocks: Sequence[Block], coordinates: _Table) -> Mesh:
    shapes: dict[str, list[Any]] = defaultdict(list)
    for block in blocks:
        try:
            for kind, nodes in _elements(path, block) if block.name == ELEMENTS else ():
                name, order = _SHAPES[kind]
                shapes[name].append([nodes[position] for position in order])
        except (ValueError, LookupError):
            raise damaged(path, "an element is not understood", block.line) from None
    cells = [(name, positions_of(np.array(rows), coordinates[0])) for name, rows in shapes.items()]
    if any((indices < 0).any() for _, indices in cells):
        raise damaged(path, "an element has a node that the file lacks")
    return Mesh(*coordinates, cells)
