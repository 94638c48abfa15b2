"""VTK's unstructured grids, through meshio: a row for each point, or for each cell."""

import mmap
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from functools import partial
from html import unescape
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck import limits
from designcheck.data import worker
from designcheck.data.columns.headers import Expected, count_named
from designcheck.data.columns.mesh import Mesh, load_meshio
from designcheck.data.columns.sheet import TYPED_ROWS, Chunk, Layout, PassedOver, Sheet, typed_chunk
from designcheck.data.models.result_columns import named_components
from designcheck.errors import Place, input_error
from designcheck.files.text import shown_path

_TAG = re.compile(
    rb"<(Piece|PointData|CellData|DataArray|AppendedData|Points|Cells|FieldData)\b([^<>]{0,9999})>"
)
_ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_NODE_NUMBERS = ("node_id", "GlobalNodeId", "GlobalNodeID", "NodeId", "ansys_node_num")

Columns = dict[str, NDArray[Any]]


class _Outline(NamedTuple):
    """What the file declares, since meshio drops the names of components, and any array that is damaged."""

    points: int
    cells: int
    arrays: dict[str, dict[str, dict[str, str]]]


def _outline(path: Path) -> _Outline:
    points = cells = pieces = 0
    arrays: dict[str, dict[str, dict[str, str]]] = {"PointData": {}, "CellData": {}}
    section, counts = "", Counter[tuple[str, str]]()
    with path.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as content:
        end = content.find(b"<AppendedData")
        tags = _TAG.findall(content, 0, len(content) if end < 0 else end)
    for tag, text in tags:
        keys = {key: unescape(one or other) for key, one, other in _ATTRIBUTE.findall(text.decode())}
        if tag == b"Piece":
            pieces += 1
            points, cells = points + int(keys["NumberOfPoints"]), cells + int(keys["NumberOfCells"])
        elif tag != b"DataArray":
            section = tag.decode()
        elif section in arrays:
            arrays[section][keys["Name"]] = keys
            counts[section, keys["Name"]] += 1
    if odd := [name for (_, name), count in counts.items() if count != pieces]:
        raise ValueError(f"`{odd[0]}` does not come once in each piece")
    return _Outline(points, cells, arrays)


def _columns(arrays: Mapping[str, Any], declared: dict[str, dict[str, str]], length: int) -> Columns:
    columns = {}
    for name, keys in declared.items():
        if name not in arrays or len(arrays[name]) != length:
            raise ValueError(f"the array `{name}` cannot be read whole")
        components = arrays[name].reshape(length, -1).T
        for number, component in enumerate(components):
            own = keys.get(f"ComponentName{number}")
            heading = name if len(components) == 1 else f"{name}_{own}" if own else f"{name}:{number}"
            if heading in columns:
                raise ValueError(f"`{heading}` comes twice")
            columns[heading] = component
    return columns


def _located(name: str, numbers: NDArray[Any], places: NDArray[Any], columns: Columns) -> Columns:
    return {name: numbers, **dict(zip("xyz", places.T, strict=False)), **columns}


def _load(path: Path, expected: Expected) -> tuple[Columns, Mesh, list[str]]:
    """Runs in the worker. The arrays that it names are those of the points or cells that give no rows."""
    outline, grid = _outline(path), load_meshio().vtu.read(path)
    nodal = _columns(grid.point_data, outline.arrays["PointData"], outline.points)
    nodes = next((nodal.pop(name) for name in _NODE_NUMBERS if name in nodal), np.arange(outline.points))
    mesh = Mesh(nodes, grid.points, [(block.type, block.data) for block in grid.cells], grid.point_data)
    joined = {name: np.concatenate(blocks) for name, blocks in grid.cell_data.items()}
    elemental = _columns(joined, outline.arrays["CellData"], outline.cells)
    loads = Expected(expected.loads)
    on_points, on_cells = _named(nodal, loads), _named(elemental, loads)
    if not (on_points or on_cells):
        on_points, on_cells = _named(nodal, expected), _named(elemental, expected)
    nodal = _located("node", nodes, grid.points, nodal)
    if not on_cells:
        return nodal, mesh, list(outline.arrays["CellData"])
    centres = np.concatenate([grid.points[block.data].mean(axis=1) for block in grid.cells])
    elemental = _located("element", np.arange(outline.cells), centres, elemental)
    if not on_points:
        return elemental, mesh, list(outline.arrays["PointData"])
    # A total beside components cannot make rows of its own. As a column, it is held against them.
    if len(on_cells) == 1 < len(on_points):
        (total,) = on_cells
        nodal[total] = np.fmax(_at_points(elemental[total], mesh), nodal.get(total, np.nan))
        return nodal, mesh, [name for name in outline.arrays["CellData"] if name != total]
    if len(on_points) == 1 < len(on_cells):
        (total,) = on_points
        elemental[total] = np.fmax(_at_cells(nodal[total], mesh), elemental.get(total, np.nan))
        return elemental, mesh, [name for name in outline.arrays["PointData"] if name != total]
    # Such as a temperature, which the cells' rows need too.
    for name in set(_named(nodal, expected)) - {*on_points, *elemental}:
        elemental[name] = _at_cells(nodal[name], mesh)
    return _stacked(nodal, elemental), mesh, []


def _named(columns: Columns, expected: Expected) -> list[str]:
    pairs = zip(columns, named_components(list(columns)), strict=True)
    return [heading for heading, name in pairs if count_named([name], expected)]


def _at_points(values: NDArray[Any], mesh: Mesh) -> NDArray[np.float64]:
    """For each point, the greatest value of its cells."""
    greatest, start = np.full(len(mesh.points), np.nan), 0
    for _, corners in mesh.cells:
        np.fmax.at(greatest, corners, values[start : start + len(corners), None])
        start += len(corners)
    return greatest


def _at_cells(values: NDArray[Any], mesh: Mesh) -> NDArray[Any]:
    """For each cell, the greatest value of its points."""
    return np.concatenate([values[corners].max(axis=1) for _, corners in mesh.cells])


def _stacked(upper: Columns, lower: Columns) -> Columns:
    """Values at points are smoothed, and those of cells miss the surface, so both are checked."""
    blanks = [np.full(len(table["x"]), np.nan) for table in (upper, lower)]
    return {
        name: np.concatenate([upper.get(name, blanks[0]), lower.get(name, blanks[1])])
        for name in {**upper, **lower}
    }


def read(path: Path, expected: Expected) -> Sheet:
    place, size = Place(shown_path(path)), path.stat().st_size
    if size > limits.MESH_BYTES:
        cause = f"the mesh is larger than the limit of {limits.MESH_BYTES >> 30} GiB"
        raise input_error(cause, "Save its points as CSV or Parquet, which are read in chunks.", place)
    load_meshio()
    try:
        seconds = limits.BINARY_SECONDS + size / 2**20
        columns, mesh, others = worker.call("meshio", seconds, partial(_load, path, expected))
    except worker.UnreadableError as error:
        cause = f"this is not a readable .vtu file: {str(error).splitlines()[0][:200]}"
        raise input_error(cause, "Save it again from ParaView, as one unstructured grid.", place) from None

    def chunks() -> Iterator[Chunk]:
        total = len(columns["x"])
        for start in range(0, total, TYPED_ROWS):
            yield typed_chunk(
                [column[start : start + TYPED_ROWS] for column in columns.values()], start, total
            )

    kind = "cells" if "node" in columns else "points"
    passed = [PassedOver(f"the arrays of the {kind}: {', '.join(others[:12])}")] if others else []
    return Sheet(
        place, list(columns), chunks(), typed=True, layout=Layout(passed_over=passed), mesh=lambda: mesh
    )
