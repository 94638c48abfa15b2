"""The finite-element mesh that a file of results may hold beside its columns."""

from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.errors import require_extra


class Mesh(NamedTuple):
    """A finite-element mesh.

    - `nodes`: the solver's number for each point.
    - `points`: the coordinates of each point.
    - `cells`: for each type of element, meshio's name for it and an array of indices into `points`.
    - `point_data`: the file's own arrays of values at the points, by name.
    """

    nodes: NDArray[Any]
    points: NDArray[np.float64]
    cells: Sequence[tuple[str, Any]]
    point_data: Mapping[str, NDArray[Any]] = {}


def positions_of(wanted: NDArray[Any], numbers: NDArray[Any]) -> NDArray[np.intp]:
    """Return the index in `numbers` of each number in `wanted`, or -1 where it is absent."""
    if not len(numbers):
        return np.full(wanted.shape, -1)
    order = np.argsort(numbers, kind="stable")
    found = order[np.searchsorted(numbers, wanted, sorter=order).clip(max=len(order) - 1)]
    return np.where(numbers[found] == wanted, found, -1)


def load_meshio() -> ModuleType:
    """Import and return the optional meshio library, patched to handle 15-node wedges."""
    require_extra("tables", "meshio")
    import meshio

    # meshio lists the quadratic wedge in all its tables except this one.
    meshio._mesh.topological_dimension.setdefault("wedge15", 3)
    module: ModuleType = meshio
    return module
