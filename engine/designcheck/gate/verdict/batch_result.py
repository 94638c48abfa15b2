"""The worst finding of each of many candidates, kept as the findings come in."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.errors import Problem
from designcheck.evaluation.arrays import FALSE, Data, Mask, anywhere, both
from designcheck.results.status import STATUSES

# A candidate's status is its index here.
ROW_STATUSES = (*STATUSES, "error")
ERROR = np.int8(len(STATUSES))


class BatchResult(NamedTuple):
    """For each candidate: its worst finding, and the cause if that is `error` or `unknown`.

    `governing` indexes the batch's criteria, and `cause` indexes `causes`; -1 stands for none.
    `blocked` has a row for each criterion, and a last one for errors. `values` are by case and name.
    `at` names the row of the worst finding; it is empty unless a check gives a finding for each row.
    `each_status` and `each_utilization` have a row for each criterion, if that was asked for. `named` are the
    candidates that bear the names in waivers.
    """

    status: NDArray[np.int8]
    utilization: NDArray[np.float64]
    governing: NDArray[np.int32]
    cause: NDArray[np.int32]
    causes: list[Problem]
    blocked: NDArray[np.bool_]
    values: dict[tuple[str | None, str], NDArray[np.float64]]
    at: NDArray[np.object_]
    each_status: NDArray[np.int8]
    each_utilization: NDArray[np.float64]
    named: Mapping[str, NDArray[np.bool_]]

    def record(self, number: int, own: Data, ratio: Data, least_blocking: np.int8, part: slice) -> Mask:
        """Keep one criterion's status and utilization where they are the worst so far, and say where."""
        status, utilization, governing, cause = (data[part] for data in self[:4])
        if len(self.blocked):
            self.blocked[number, part] |= own >= least_blocking
        if not anywhere(own):
            return FALSE
        if len(self.each_status):
            _keep_worse(self.each_status[number, part], self.each_utilization[number, part], own, ratio)
        worse = _keep_worse(status, utilization, own, ratio)
        # Arithmetic, since a masked copy stalls on a mask that follows no pattern.
        governing += worse * (number - governing)
        if self.causes:
            cause[worse] = -1
        if len(self.at):
            self.at[part][worse] = ""
        return worse

    def blame(self, problem: Problem, where: Mask, part: slice) -> None:
        if anywhere(where):
            self.causes.append(problem)
            np.copyto(self.cause[part], len(self.causes) - 1, where=where)

    def record_error(self, problem: Problem, where: Mask, part: slice) -> None:
        """A candidate keeps the cause of its first error."""
        self.blame(problem, where & (self.status[part] != ERROR), part)
        np.copyto(self.status[part], ERROR, where=where)

    def refuse(self, where: Any, problem: Problem) -> None:
        self.causes.append(problem)
        self.status[where], self.cause[where] = ERROR, len(self.causes) - 1
        self.blank(where)

    def blank(self, where: Any) -> None:
        """A candidate in error has no figures, and no check governs it."""
        self.governing[where] = -1
        if len(self.at):
            self.at[where] = ""
        for data in (self.utilization, *self.values.values()):
            data[where] = np.nan

    def cause_of(self, index: int) -> str:
        return self.causes[self.cause[index]].message if self.cause[index] >= 0 else ""

    def place_of(self, index: int) -> str:
        return str(self.at[index]) if len(self.at) else ""

    def errors(self) -> list[Problem]:
        return [self.causes[index] for index in np.unique(self.cause[self.status == ERROR])]


def _keep_worse(status: Data, utilization: Data, own: Data, ratio: Data) -> Mask:
    own = np.full_like(status, own)  # NumPy is slow to compare small integers with a scalar
    higher = both(~(ratio <= utilization), ratio == ratio)
    worse = (own > status) | both(own == status, higher)
    np.maximum(status, own, out=status)
    # Mostly the worse finding has the higher utilization, and `where` stalls on a mask with no pattern.
    if anywhere(worse != higher):
        np.copyto(utilization, ratio, where=worse)
    else:
        np.fmax(utilization, ratio, out=utilization)
    return worse
