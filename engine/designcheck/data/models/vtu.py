"""Reads a VTK unstructured grid (`.vtu`) with meshio, as a table with a row for each point or cell."""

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
from designcheck.data.columns.headers import Expected, count_expected
from designcheck.data.columns.mesh import Mesh, load_meshio
from designcheck.data.columns.sheet import TYPED_ROWS, Chunk, Layout, PassedOver, Sheet, typed_chunk
from designcheck.data.models.result_columns import named_components
from designcheck.errors import Place, input_error
from designcheck.files.text import shown_path

_TAG = re.compile(
    rb"<(Piece|PointData|CellData|DataArray|AppendedData|Points|Cells|FieldData)\b([^<>]{0,9999})>"
)
_ATTRIBUTE = re.compile(r"""(\w+)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
# The names of arrays in which exporters keep the solver's own node numbers.
_NODE_NUMBERS = ("node_id", "GlobalNodeId", "GlobalNodeID", "NodeId", "ansys_node_num")

Columns = dict[str, NDArray[Any]]


class _Outline(NamedTuple):
    """What the file's XML declares. meshio drops the names of components, and silently drops damaged arrays.

    `points` and `cells` are counts. `arrays` holds the XML attributes of each array, by section (`PointData`
    or `CellData`) and then by the array's name.
    """

    points: int
    cells: int
    arrays: dict[str, dict[str, dict[str, str]]]


def _read_outline(path: Path) -> _Outline:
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
    """Split the declared arrays into one column for each component.

    Raise `ValueError` if one is incomplete.
    """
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


def _with_location(name: str, numbers: NDArray[Any], places: NDArray[Any], columns: Columns) -> Columns:
    """Return `columns` with new columns in front that say where each row is in the model.

    The first is headed `name` and holds the node or element `numbers`. Then come `x`, `y` and `z`, from the
    coordinates in `places`.
    """
    return {name: numbers, **dict(zip("xyz", places.T, strict=False)), **columns}


def _load(path: Path, expected: Expected) -> tuple[Columns, Mesh, list[str]]:
    """Read the file, in the worker process. Return the columns, the mesh and the names of the unused arrays.

    The rows are the points, the cells or both, depending on where the expected results are stored.
    """
    outline, grid = _read_outline(path), load_meshio().vtu.read(path)
    nodal = _columns(grid.point_data, outline.arrays["PointData"], outline.points)
    nodes = next((nodal.pop(name) for name in _NODE_NUMBERS if name in nodal), np.arange(outline.points))
    mesh = Mesh(nodes, grid.points, [(block.type, block.data) for block in grid.cells], grid.point_data)
    joined = {name: np.concatenate(blocks) for name, blocks in grid.cell_data.items()}
    elemental = _columns(joined, outline.arrays["CellData"], outline.cells)
    loads = Expected(expected.loads)
    on_points, on_cells = _expected_headings(nodal, loads), _expected_headings(elemental, loads)
    if not (on_points or on_cells):
        on_points, on_cells = _expected_headings(nodal, expected), _expected_headings(elemental, expected)
    nodal = _with_location("node", nodes, grid.points, nodal)
    if not on_cells:
        return nodal, mesh, list(outline.arrays["CellData"])
    centres = np.concatenate([grid.points[block.data].mean(axis=1) for block in grid.cells])
    elemental = _with_location("element", np.arange(outline.cells), centres, elemental)
    if not on_points:
        return elemental, mesh, list(outline.arrays["PointData"])
    # A single total, such as a von Mises stress, may be on the cells while the components are on the points,
    # or the reverse. The total then becomes a column of the components' rows, to be compared with them.
    if len(on_cells) == 1 < len(on_points):
        (total,) = on_cells
        nodal[total] = np.fmax(_max_at_points(elemental[total], mesh), nodal.get(total, np.nan))
        return nodal, mesh, [name for name in outline.arrays["CellData"] if name != total]
    if len(on_points) == 1 < len(on_cells):
        (total,) = on_points
        elemental[total] = np.fmax(_max_at_cells(nodal[total], mesh), elemental.get(total, np.nan))
        return elemental, mesh, [name for name in outline.arrays["PointData"] if name != total]
    # Other inputs on the points, such as a temperature, are needed in the rows of the cells too.
    for name in set(_expected_headings(nodal, expected)) - {*on_points, *elemental}:
        elemental[name] = _max_at_cells(nodal[name], mesh)
    return _stack(nodal, elemental), mesh, []


def _expected_headings(columns: Columns, expected: Expected) -> list[str]:
    """Return the headings of the columns that have an expected name."""
    pairs = zip(columns, named_components(list(columns)), strict=True)
    return [heading for heading, name in pairs if count_expected([name], expected)]


def _max_at_points(values: NDArray[Any], mesh: Mesh) -> NDArray[np.float64]:
    """Return for each point the greatest value among the cells that it belongs to."""
    greatest, start = np.full(len(mesh.points), np.nan), 0
    for _, corners in mesh.cells:
        np.fmax.at(greatest, corners, values[start : start + len(corners), None])
        start += len(corners)
    return greatest


def _max_at_cells(values: NDArray[Any], mesh: Mesh) -> NDArray[Any]:
    """Return for each cell the greatest value among its points."""
    return np.concatenate([values[corners].max(axis=1) for _, corners in mesh.cells])


def _stack(upper: Columns, lower: Columns) -> Columns:
    """Join the rows of the points and of the cells into one table, with NaN where a column is missing.

    Both are checked, because values at points are smoothed, and values of cells miss the peak at the surface.
    """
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
