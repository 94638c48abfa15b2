"""What rows are called, where they were written, and how to know one again when the inputs have moved.

Each function takes an array of rows, and the element of the evaluation that each is meant for.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.errors import NOWHERE, Place
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.rows.row_scope import ComputedRows
from designcheck.specs.inputs.given import Rows
from designcheck.units.display import quantity_text

_DIGITS = 5


class Shown(NamedTuple):
    """A value in a row's name. Without a step, it is the name of the row that this one was made from."""

    step: Step | None = None
    data: Data = None


class Block(NamedTuple):
    """The rows that one entry of a table offers, before they are filtered and sorted."""

    entry: int
    length: int
    source: Rows | None
    name: tuple[str | Shown, ...]


class DerivedRows(ComputedRows):
    """`origins` tell of each row which it is among those of all the blocks in turn."""

    def __init__(
        self,
        columns: dict[str, Data],
        present: Data,
        origins: Data,
        blocks: Sequence[Block],
        entries: int,
        words: Sequence[str],
    ) -> None:
        super().__init__(columns, present)
        self.origins, self.blocks, self.entries, self.words = origins, blocks, entries, words
        del self.labels, self.places

    @cached_property
    def labels(self) -> tuple[str, ...]:  # type: ignore[override]
        return tuple(names_of(self, np.arange(self.length)))

    @cached_property
    def places(self) -> tuple[Place, ...]:  # type: ignore[override]
        return tuple(written(self, row)[1] for row in range(self.length))

    @cached_property
    def starts(self) -> Data:
        return np.cumsum([0, *(block.length for block in self.blocks)])

    def located(self, rows: Data, elements: Data) -> tuple[Data, Data]:
        """The block that each row came from, and its number within that."""
        origins = cells_at(self.origins, rows, elements)
        blocks = np.searchsorted(self.starts, origins, side="right") - 1
        return blocks, origins - self.starts[blocks]


def cells_at(cells: Data, rows: Data, elements: Data) -> Data:
    """Of an array by row and perhaps by element."""
    if cells.ndim == 1:
        return cells[rows]
    return cells[rows, elements if cells.shape[1] > 1 else 0]


def names_of(rows: Rows, numbers: Data, elements: Data = 0) -> Data:
    elements = np.broadcast_to(elements, np.shape(numbers))
    if not isinstance(rows, DerivedRows):
        distinct, where = np.unique(numbers, return_inverse=True)
        return np.array([_own_name(rows, row) for row in distinct], dtype=object)[where]
    names = np.full(len(numbers), "", dtype=object)
    blocks, within = rows.located(numbers, elements)
    for number in set(blocks.tolist()):
        block, here = rows.blocks[number], blocks == number
        for part in block.name:
            names[here] += (
                part if isinstance(part, str) else _said(rows, block, part, within[here], elements[here])
            )
    for index in np.flatnonzero(names == ""):
        names[index] = f"row {numbers[index] + 1} of {rows.name}"
    return names


def name_of(rows: Rows, row: int) -> str:
    return rows.labels[row] if isinstance(rows, DerivedRows) else _own_name(rows, row)


def _own_name(rows: Rows, row: int) -> str:
    return (rows.labels and rows.labels[row].strip()) or f"row {row + 1} of {rows.name}"


def _said(rows: DerivedRows, block: Block, part: Shown, numbers: Data, elements: Data) -> Data:
    if (step := part.step) is None:
        assert block.source
        return names_of(block.source, numbers, elements)
    distinct, where = np.unique(cells_at(part.data, numbers, elements), return_inverse=True)
    if step.kind == "number":
        texts = [quantity_text(float(value), step.unit, None, _DIGITS) for value in distinct]
    elif step.kind == "flag":
        texts = [str(value).lower() for value in distinct]
    else:
        texts = [rows.words[int(value)] if value == value else "" for value in distinct]
    return np.array(texts, dtype=object)[where]


def written(rows: Rows, row: int, element: int = 0) -> tuple[str, Place, int]:
    """The set that a row was made from in the first place, where the spec has that row, and its number."""
    while isinstance(rows, DerivedRows):
        block, row = map(int, rows.located(np.intp(row), element))
        if (source := rows.blocks[block].source) is None:
            return "", NOWHERE, row
        rows = source
    return rows.name, rows.places[row] if row < len(rows.places) else NOWHERE, row


def identities(rows: Rows) -> Data:
    """By row and element, a number that stays with a row though it moves in the order or others drop out."""
    if not isinstance(rows, DerivedRows):
        return np.arange(rows.length)[:, None]
    offered = [
        (identities(block.source) if block.source else np.arange(block.length)[:, None]) * rows.entries
        + block.entry
        for block in rows.blocks
    ]
    if not offered:
        return np.zeros((0, 1), int)
    width = max(part.shape[1] for part in offered)
    joined = np.concatenate([np.broadcast_to(part, (len(part), width)) for part in offered])
    return np.take_along_axis(joined, rows.origins.reshape(rows.length, -1), axis=0)
