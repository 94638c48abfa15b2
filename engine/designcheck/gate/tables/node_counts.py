"""Counts the nodes of a table. A node counts once, even if it has a row for each load step or shell face."""

from collections import defaultdict
from collections.abc import Hashable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from designcheck.data.columns.sheet import Chunk
from designcheck.data.models.node_columns import IdentityColumns
from designcheck.specs.columns.cells import as_cells, column_numbers

# Each part of an assembly numbers its own nodes, so each gets a range of keys.
_NUMBERS_IN_A_PART = 2.0**36


class NodeCounts:
    """Counts the distinct nodes in a table, and in named sets of its rows, such as those that fail."""

    def __init__(self, places: IdentityColumns) -> None:
        self.places = places
        self._keys: list[NDArray[np.float64]] = []
        self._parts: dict[object, int] = {}
        self._marked: dict[Hashable, dict[int, NDArray[np.uint8]]] = defaultdict(dict)

    def add(self, chunk: Chunk) -> None:
        keys, roles = -chunk.numbers.astype(float), self.places.roles
        if self.places.of_a_model and self.places.named_by:
            numbers = column_numbers(chunk.columns[roles[self.places.named_by][0]])
            keys = np.where(np.isnan(numbers), keys, numbers)
            for position in roles["part"][:1]:
                cells = as_cells(chunk.columns[position])
                codes = [self._parts.setdefault(str(cell), len(self._parts)) for cell in cells]
                keys += _NUMBERS_IN_A_PART * np.array(codes)
        self._keys.append(keys)

    def mark(self, name: Hashable, rows: NDArray[np.bool_]) -> None:
        """Add some rows of the latest chunk to the named set. They are stored as one bit each."""
        if rows.any():
            self._marked[name][len(self._keys) - 1] = np.packbits(rows)

    @cached_property
    def total(self) -> int:
        return _count_distinct(self._keys)

    def count(self, name: Hashable) -> int:
        marked = self._marked[name].items()
        if self.total == sum(map(len, self._keys)):
            return sum(int(np.bitwise_count(bits).sum()) for _, bits in marked)
        chunks = ((self._keys[number], np.unpackbits(bits).view(bool)) for number, bits in marked)
        return _count_distinct([keys[rows[: len(keys)]] for keys, rows in chunks])


def _count_distinct(parts: list[NDArray[np.float64]]) -> int:
    if not parts:
        return 0
    keys = np.concatenate(parts)
    keys.sort()
    return 1 + int(np.count_nonzero(keys[1:] != keys[:-1]))
