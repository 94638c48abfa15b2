"""Keeps the worst finding of each candidate in a batch, while the outcomes come in."""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.errors import Problem
from designcheck.evaluation.arrays import FALSE, Data, Mask, anywhere
from designcheck.gate.tolerances.row_tracking import TrackedRows
from designcheck.gate.verdict.worst import Worst
from designcheck.results.status import SKIPPED, STATUSES, blocks

# A candidate's status is stored as its index in this tuple.
ROW_STATUSES = (*STATUSES, "error")
ERROR = np.int8(len(STATUSES))


def place_numbers(places: dict[str, int], names: Iterable[str]) -> NDArray[np.int32]:
    """Return the number of each name of a row, and -1 for no name. A new name is added to `places`."""
    return np.array([places.setdefault(name, len(places)) if name else -1 for name in names], np.int32)


class BatchResult(NamedTuple):
    """The verdicts of a batch. The last axis of every array has one item for each candidate."""

    # The finding that governs. Its `source` is a number in `Batch.criteria`.
    worst: Worst
    # The finding of each criterion, along the first axis. It is empty unless `each` was asked for.
    each: Worst
    # Whether each criterion blocks, and in a last row whether there is an error. Empty unless asked for.
    blocked: NDArray[np.bool_]
    # Why the status is `error` or `unknown`: an index in `causes`, or -1.
    cause: NDArray[np.int32]
    causes: list[Problem]
    # The row that governs: a number in `places`, or -1. It is empty unless there is a per-row check.
    at: NDArray[np.int32]
    places: dict[str, int]
    # The values that were asked for, by case and name.
    values: dict[tuple[str | None, str], NDArray[np.float64]]
    # The candidates that the kernel left to the tracing evaluator. All others have only finite inputs.
    traced: NDArray[np.intp] | slice = slice(None)

    @classmethod
    def empty(
        cls, size: int, each: int, blocked: int, has_rows: bool, values: Iterable[tuple[str | None, str]]
    ) -> "BatchResult":
        """Return a result with no finding yet. `each` and `blocked` are the lengths of those first axes."""
        return cls.allocated(size, each, blocked, has_rows, values).reset()

    @classmethod
    def allocated(
        cls, size: int, each: int, blocked: int, has_rows: bool, values: Iterable[tuple[str | None, str]]
    ) -> "BatchResult":
        """Return a result as `empty` does, but leave its arrays unwritten."""
        worst, of_each = (
            Worst(np.empty(shape, np.int8), np.empty(shape), np.empty(shape, np.int32))
            for shape in (size, (each, size))
        )
        cause, at = np.empty(size, np.int32), np.empty(size * has_rows, np.int32)
        by_name = {key: np.empty(size) for key in values}
        return cls(worst, of_each, np.empty((blocked, size), bool), cause, [], at, {}, by_name)

    def reset(self) -> "BatchResult":
        for data in (self.worst.status, self.each.status):
            data.fill(SKIPPED)
        for data in (self.worst.utilization, self.each.utilization, *self.values.values()):
            data.fill(np.nan)
        for data in (self.worst.source, self.each.source, self.cause, self.at):
            data.fill(-1)
        self.blocked.fill(False)
        return self

    def arrays(self) -> list[NDArray[Any]]:
        """Return views of all the data, each with one item for each candidate."""
        each = [row for data in self.each for row in data]
        at = [self.at] if len(self.at) else []
        return [*self.worst, *each, *self.blocked, self.cause, *at, *self.values.values()]

    @property
    def status(self) -> NDArray[np.int8]:
        return np.asarray(self.worst.status)

    @property
    def utilization(self) -> NDArray[np.float64]:
        return np.asarray(self.worst.utilization)

    @property
    def governing(self) -> NDArray[np.int32]:
        """The number of each candidate's worst criterion, or -1 if it has none."""
        return np.asarray(self.worst.source)

    def view(self, piece: slice) -> "BatchResult":
        """Return the result for a slice of the candidates. It shares its arrays with the whole result."""
        return BatchResult(
            self.worst.take(piece),
            self.each.take((..., piece)),
            self.blocked[:, piece],
            self.cause[piece],
            self.causes,
            self.at[piece],
            self.places,
            {key: data[piece] for key, data in self.values.items()},
        )

    def record(self, criterion: int, status: Data, utilization: Data, strict: bool) -> Mask:
        """Record the finding of one criterion, and return where it is the worst so far."""
        if len(self.blocked):
            self.blocked[criterion] |= blocks(status, strict)
        if not anywhere(status):
            return FALSE
        finding = Worst(status, utilization, criterion)
        if len(self.each.status):
            self.each.take(criterion).update(finding)
        worse = self.worst.update(finding)
        if self.causes:
            self.cause[worse] = -1
        if len(self.at):
            self.at[worse] = -1
        return worse

    def include(self, part: "BatchResult", first: int, name: str) -> None:
        """Record the result of one more spec, whose criteria start at the number `first`."""
        if len(self.blocked) > 1:
            self.blocked[first : first + len(part.blocked) - 1] = part.blocked[:-1]
        self.blocked[-1] |= part.blocked[-1] if len(self.blocked) > 1 else part.blocked.any(axis=0)
        worse = self.worst.update(part.worst._replace(source=part.governing + first))
        np.copyto(self.cause, np.where(part.cause < 0, -1, part.cause + len(self.causes)), where=worse)
        self.causes.extend(one._replace(cause=f"{name}: {one.cause}") for one in part.causes)
        if len(self.at):
            numbers = place_numbers(self.places, [*part.places, ""])
            np.copyto(self.at, numbers[part.at] if len(part.at) else -1, where=worse)
        for key, data in part.values.items():
            self.record_value(key, data)

    def record_place(self, rows: TrackedRows, row: Data, where: Mask) -> None:
        """Record which row of a per-row check governs."""
        parts = np.flatnonzero(where)
        names = rows.names(np.broadcast_to(row, where.shape)[parts], parts)
        self.at[parts] = place_numbers(self.places, names.tolist())

    def record_value(self, key: tuple[str | None, str], data: Data) -> None:
        self.values[key][:] = data

    def record_cause(self, problem: Problem, where: Mask) -> None:
        if anywhere(where):
            self.causes.append(problem)
            np.copyto(self.cause, len(self.causes) - 1, where=where)

    def record_error(self, problem: Problem, where: Mask) -> None:
        """Give some candidates the status `error`. Each keeps the cause of its first error."""
        self.record_cause(problem, where & (self.status != ERROR))
        np.copyto(self.status, ERROR, where=where)

    def refuse(self, rows: Any, problem: Problem) -> None:
        """Replace the verdicts of some candidates by an error, such as a cell that could not be read."""
        self.causes.append(problem)
        self.status[rows], self.cause[rows] = ERROR, len(self.causes) - 1
        self.clear(rows)

    def clear(self, rows: Any) -> None:
        """Remove the numbers and the governing check of candidates that have an error."""
        self.governing[rows] = -1
        if len(self.at):
            self.at[rows] = -1
        for data in (self.utilization, *self.values.values()):
            data[rows] = np.nan

    def cause_of(self, index: int) -> str:
        return self.causes[self.cause[index]].message if self.cause[index] >= 0 else ""

    def place_of(self, index: int) -> str:
        return [*self.places, ""][self.at[index]] if len(self.at) else ""

    def errors(self) -> list[Problem]:
        """Return the distinct causes of the candidates that have an error."""
        return [self.causes[index] for index in np.unique(self.cause[self.status == ERROR])]
