"""Goes through a spec's `table` once, to find the row at which each check is worst in each case."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck import limits
from designcheck.data.columns.record import DataFile, data_file
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.models.node_columns import Spot
from designcheck.errors import InputError, Problem, input_error
from designcheck.gate.tables.design_table import Designs
from designcheck.gate.tables.hot_spots import HotSpots
from designcheck.gate.tables.node_counts import NodeCounts
from designcheck.gate.verdict.batch import Batch, Candidates
from designcheck.gate.verdict.batch_result import ERROR, BatchResult
from designcheck.results.status import FAIL, UNKNOWN, WAIVED, WARN
from designcheck.results.tables import RowCounts
from designcheck.specs.columns.table_options import TableOptions

_COUNTED = (FAIL, UNKNOWN, WARN, WAIVED)
# Rows times criteria that are judged at once.
_ELEMENTS, _MOST_ERRORS = 2**20, 3


class Worst(NamedTuple):
    """A row, by its `number` among all those read, with the inputs that it gives."""

    status: int
    utilization: float
    number: int
    spot: Spot
    inputs: Candidates


class Scan:
    """`worst` is by criterion, and then by a name that a waiver singles out, or None for all other rows."""

    def __init__(self, batch: Batch, sheet: Sheet, options: TableOptions) -> None:
        self.batch, self.sheet = batch, sheet
        self.designs = Designs(batch, sheet, options)
        self.places = self.designs.layout.places
        self.hot_spots, self._counts = HotSpots(batch, self.places), NodeCounts(self.places)
        self.worst: list[dict[str | None, Worst]] = [{} for _ in batch.criteria]
        self.rows = 0
        self._errors: list[Problem] = []
        self._unsound = 0
        for chunk in self._pieces():
            self._add(chunk)
            self.rows += len(chunk.numbers)
            if self.rows > limits.ROWS:
                cause = f"there are more rows than the limit of {limits.ROWS}"
                raise input_error(cause, "Split the file.", sheet.place)
        self._require_sound()

    def _pieces(self) -> Iterator[Chunk]:
        size = max(1024, _ELEMENTS // len(self.batch.criteria))
        for chunk in self.sheet.chunks:
            for start in range(0, len(chunk.numbers), size):
                part = slice(start, start + size)
                errors = {row - start: why for row, why in chunk.errors.items() if start <= row < part.stop}
                yield Chunk(
                    [column[part] for column in chunk.columns], chunk.numbers[part], errors, chunk.done
                )

    def _add(self, chunk: Chunk) -> None:
        candidates, judged = self.designs.judge_each(chunk)
        if (unsound := np.flatnonzero(judged.status == ERROR)).size or self._unsound:
            self._unsound += len(unsound)
            self._errors += (
                self._error(chunk, judged, row)
                for row in unsound[: _MOST_ERRORS - len(self._errors)].tolist()
            )
            return
        self._counts.add(chunk)
        self.hot_spots.add(chunk, judged)
        for number, key in enumerate(self.batch.keys):
            case, rule_set, check = key
            status, utilization = judged.each_status[number], judged.each_utilization[number]
            rest = np.ones(len(status), bool)
            groups: dict[str | None, NDArray[np.bool_]] = {None: rest}
            for waiver in self.batch.waivers.covering(rule_set, case, check):
                if waiver.at:
                    groups[waiver.at] = judged.named[waiver.at]
                    rest &= ~judged.named[waiver.at]
            for counted in _COUNTED:
                self._counts.mark((number, counted), rest & (status == counted))
            for name, rows in groups.items():
                if (row := _worst_row(status, utilization, rows)) is not None:
                    rank = int(status[row]), float(np.nan_to_num(utilization[row], nan=-np.inf))
                    if name not in self.worst[number] or rank > self.worst[number][name][:2]:
                        inputs = {key: data[row] for key, data in candidates.items()}
                        spot = self.places.spot(chunk, row)
                        self.worst[number][name] = Worst(*rank, self.rows + row, spot, inputs)

    def _error(self, chunk: Chunk, judged: BatchResult, row: int) -> Problem:
        problem, spot = judged.causes[int(judged.cause[row])], self.places.spot(chunk, row)
        if problem.place != self.sheet.place and (judged.cause == judged.cause[row]).all():
            return problem  # the spec is at fault
        subject = " in ".join(filter(None, (spot.name, spot.step)))
        line = None if self.sheet.typed else spot.line
        return Problem(f"{subject}: {problem.cause}", problem.mend, self.sheet.place._replace(line=line))

    def _require_sound(self) -> None:
        """A row that cannot be judged may be the worst."""
        if self._unsound > _MOST_ERRORS and any(
            one.place.file == self.sheet.place.file for one in self._errors
        ):
            cause = f"{self._unsound} of the {self.rows} rows cannot be checked"
            hint = "Correct them, or export only the nodes that have results."
            self._errors.append(Problem(cause, hint, self.sheet.place))
        if self._errors:
            raise InputError(*self._errors)
        if not self.rows:
            raise input_error("the table has no rows", "Add one below the header.", self.sheet.place)
        self.designs.require_load()

    def counts(self, criterion: int) -> RowCounts:
        fail, unknown, warn, waived = (self._counts.count((criterion, status)) for status in _COUNTED)
        return RowCounts(self._counts.total, fail, unknown, warn, waived, self.worst[criterion][None].spot)

    def record(self) -> DataFile:
        facts = {column.position: {"read_as": column.step.name} for column in self.designs.columns}
        return data_file(self.sheet, self.rows, facts)


def _worst_row(
    status: NDArray[np.int8], utilization: NDArray[np.float64], rows: NDArray[np.bool_]
) -> int | None:
    if not rows.any():
        return None
    worst = np.flatnonzero(rows & (status == status.max(where=rows, initial=0)))
    return int(worst[np.nan_to_num(utilization[worst], nan=-np.inf).argmax()])
