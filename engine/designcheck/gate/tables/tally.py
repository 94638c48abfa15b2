"""Counts a table's rows by status, and keeps the few rows that the terminal lists."""

from typing import NamedTuple

import numpy as np

from designcheck.data.columns.sheet import Chunk
from designcheck.gate.tables.batch_result import ERROR, ROW_STATUSES, BatchResult
from designcheck.gate.tables.design_table import Designs
from designcheck.results.status import blocks
from designcheck.results.tables import spot_text


class ListedRow(NamedTuple):
    """A row to show in the terminal. `utilization` and `criterion` are -1 if it has none."""

    status: int
    utilization: float
    row: int
    label: str
    criterion: int
    cause: str
    at: str


class Tally:
    """Holds the number of rows with each status, the `most` worst rows, and the first `most` errors."""

    def __init__(self, most: int, designs: Designs) -> None:
        self.most, self.label_column, self.strict = most, designs.label_column(), designs.batch.strict
        self.places = designs.layout.places if designs.layout.places.of_a_model else None
        self.counts = np.zeros(len(ROW_STATUSES), np.int64)
        self.worst: list[ListedRow] = []
        self.errors: list[ListedRow] = []

    def has_blocking_rows(self) -> bool:
        """Return whether any row does not pass or has an error."""
        return bool(blocks(np.flatnonzero(self.counts), self.strict).any())

    def add(self, chunk: Chunk, judged: BatchResult) -> None:
        self.counts += np.bincount(judged.status, minlength=len(ROW_STATUSES))
        ratios = np.nan_to_num(judged.utilization, nan=-1.0, posinf=np.inf)

        def row(index: int) -> ListedRow:
            cell = None if self.label_column is None else chunk.columns[self.label_column][index]
            label = "" if cell is None else str(cell)[:40]
            if self.places:
                label = spot_text(self.places.spot(chunk, index))
            figures = int(judged.status[index]), float(ratios[index]), int(chunk.numbers[index])
            return ListedRow(
                *figures, label, int(judged.governing[index]), judged.cause_of(index), judged.place_of(index)
            )

        self.errors += map(
            row, np.flatnonzero(judged.status == ERROR)[: self.most - len(self.errors)].tolist()
        )
        for status in range(ERROR):
            rows = np.flatnonzero(judged.status == status)
            if len(rows) > self.most > 0:
                rows = rows[ratios[rows] >= np.partition(ratios[rows], -self.most)[-self.most]]
            self.worst += map(row, rows[np.argsort(-ratios[rows], kind="stable")][: self.most].tolist())
        self.worst = sorted(self.worst, key=lambda one: (-one.status, -one.utilization, one.row))[: self.most]
