"""The mesh that a file of finite-element results holds beside its numbers."""

from collections.abc import Mapping, Sequence
from types import ModuleType
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.errors import require_extra


class Mesh(NamedTuple):
    """`nodes` number the `points`. `cells` pair the name of a shape in meshio with indices into those."""

    nodes: NDArray[Any]
    points: NDArray[np.float64]
    cells: Sequence[tuple[str, Any]]
    point_data: Mapping[str, NDArray[Any]] = {}


def positions_of(wanted: NDArray[Any], numbers: NDArray[Any]) -> NDArray[np.intp]:
    """Where each wanted number stands among the `numbers`, or -1."""
    if not len(numbers):
        return np.full(wanted.shape, -1)
    order = np.argsort(numbers, kind="stable")
    found = order[np.searchsorted(numbers, wanted, sorter=order).clip(max=len(order) - 1)]
    return np.where(numbers[found] == wanted, found, -1)


def load_meshio() -> ModuleType:
    require_extra("tables", "meshio")
    import meshio

    # It knows the quadratic wedge in all its tables but this one.
    meshio._mesh.topological_dimension.setdefault("wedge15", 3)
    module: ModuleType = meshio
    return module
