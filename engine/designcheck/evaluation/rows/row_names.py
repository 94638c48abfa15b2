"""Finds the name of a row, its place in the spec, and an identity that stays the same when the inputs change.

Derived rows can have a different order in each element. So several functions take two arrays of equal length:
row numbers, and the element that each row number refers to.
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


class NamePart(NamedTuple):
    """A value that is printed in a row's name. With no `step`, it stands for the name of the source row."""

    step: Step | None = None
    data: Data = None


class Block(NamedTuple):
    """The rows that one entry of a rule's `table` gives, before they are filtered and sorted."""

    entry: int
    length: int
    source: Rows | None
    name: tuple[str | NamePart, ...]


class DerivedRows(ComputedRows):
    """Rows that were made from other rows, with a record of where each came from.

    `origins` has each row's index in the joined blocks, before filtering and sorting. `entries` is the number
    of entries in the rule's `table`.
    """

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
        # The base class sets these, which would hide the cached properties below.
        del self.labels, self.places

    @cached_property
    def labels(self) -> tuple[str, ...]:  # type: ignore[override]
        return tuple(names_of(self, np.arange(self.length)))

    @cached_property
    def places(self) -> tuple[Place, ...]:  # type: ignore[override]
        return tuple(source_row(self, row)[1] for row in range(self.length))

    @cached_property
    def starts(self) -> Data:
        """The index at which each block starts in the joined blocks, followed by their total length."""
        return np.cumsum([0, *(block.length for block in self.blocks)])

    def located(self, rows: Data, elements: Data) -> tuple[Data, Data]:
        """Return the block that each row came from, and the row's index within that block."""
        origins = cells_at(self.origins, rows, elements)
        blocks = np.searchsorted(self.starts, origins, side="right") - 1
        return blocks, origins - self.starts[blocks]


def cells_at(cells: Data, rows: Data, elements: Data) -> Data:
    """Return `cells[rows, elements]`, also for an array that is the same for all elements."""
    if cells.ndim == 1:
        return cells[rows]
    return cells[rows, elements if cells.shape[1] > 1 else 0]


def names_of(rows: Rows, numbers: Data, elements: Data = 0) -> Data:
    """Return the names of the rows with these numbers. A row with no name is called like `row 2 of loads`."""
    elements = np.broadcast_to(elements, np.shape(numbers))
    if not isinstance(rows, DerivedRows):
        distinct, where = np.unique(numbers, return_inverse=True)
        return np.array([_label_or_number(rows, row) for row in distinct], dtype=object)[where]
    names = np.full(len(numbers), "", dtype=object)
    blocks, within = rows.located(numbers, elements)
    for number in set(blocks.tolist()):
        block, here = rows.blocks[number], blocks == number
        for part in block.name:
            names[here] += (
                part
                if isinstance(part, str)
                else _part_texts(rows, block, part, within[here], elements[here])
            )
    for index in np.flatnonzero(names == ""):
        names[index] = f"row {numbers[index] + 1} of {rows.name}"
    return names


def name_of(rows: Rows, row: int) -> str:
    """Return the name of one row of a single part."""
    return rows.labels[row] if isinstance(rows, DerivedRows) else _label_or_number(rows, row)


def _label_or_number(rows: Rows, row: int) -> str:
    return (rows.labels and rows.labels[row].strip()) or f"row {row + 1} of {rows.name}"


def _part_texts(rows: DerivedRows, block: Block, part: NamePart, numbers: Data, elements: Data) -> Data:
    """Return the text of one part of the name, for each of the given rows of a block."""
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


def source_row(rows: Rows, row: int, element: int = 0) -> tuple[str, Place, int]:
    """Follow a derived row back to its source, and return (name of the set, place in the spec, row number).

    The name is empty for a row that the rule file itself adds.
    """
    while isinstance(rows, DerivedRows):
        block, row = map(int, rows.located(np.intp(row), element))
        if (source := rows.blocks[block].source) is None:
            return "", NOWHERE, row
        rows = source
    return rows.name, rows.places[row] if row < len(rows.places) else NOWHERE, row


def identities(rows: Rows) -> Data:
    """Return a number for each row and element that identifies the row, whatever the order or the filter.

    For example, a tolerance may move a load past a shoulder. Their rows swap places, but keep their numbers.
    """
    if not isinstance(rows, DerivedRows):
        return np.arange(rows.length)[:, None]
    by_block = [
        (identities(block.source) if block.source else np.arange(block.length)[:, None]) * rows.entries
        + block.entry
        for block in rows.blocks
    ]
    if not by_block:
        return np.zeros((0, 1), int)
    width = max(part.shape[1] for part in by_block)
    joined = np.concatenate([np.broadcast_to(part, (len(part), width)) for part in by_block])
    return np.take_along_axis(joined, rows.origins.reshape(rows.length, -1), axis=0)
