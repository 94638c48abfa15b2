"""Reads a spec's `table` once, to find the row at which each check is worst in each case."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from designcheck import limits
from designcheck.data.columns.record import DataFile, data_file
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.models.node_columns import Spot
from designcheck.errors import InputError, Problem, input_error
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.gate.tables.candidates import Candidates
from designcheck.gate.tables.design_table import Designs
from designcheck.gate.tables.hot_spots import HotSpots
from designcheck.gate.tables.node_counts import NodeCounts
from designcheck.gate.tolerances.row_tracking import NO_FINDING
from designcheck.gate.verdict.worst import Worst
from designcheck.results.status import FAIL, UNKNOWN, WAIVED, WARN
from designcheck.results.tables import RowCounts
from designcheck.specs.columns.table_options import TableOptions

_COUNTED = (FAIL, UNKNOWN, WARN, WAIVED)
# The most findings, which is rows times criteria, that are held at once.
_ELEMENTS = 2**20
_MOST_ERRORS = 3


class WorstRow(NamedTuple):
    """The row at which a check is worst, with its inputs. `finding.source` is its number among all rows."""

    finding: Worst
    spot: Spot
    inputs: Candidates


class Scan:
    """Judges all rows of a table, and keeps only the worst rows and the counts.

    `worst_rows` has a dictionary for each criterion. A row that a waiver names, such as `node 3`, is kept
    under that name, so that it cannot hide the next worst row. The worst of all other rows is under None.
    """

    def __init__(self, batch: Batch, sheet: Sheet, options: TableOptions) -> None:
        self.batch, self.sheet = batch, sheet
        self.designs = Designs(batch, sheet, options)
        self.places = self.designs.layout.places
        self.hot_spots, self._counts = HotSpots(batch, self.places), NodeCounts(self.places)
        self.worst_rows: list[dict[str | None, WorstRow]] = [{} for _ in batch.criteria]
        self.rows = 0
        self._errors: list[Problem] = []
        self._invalid_rows = 0
        for chunk in self._pieces():
            self._add(chunk)
            self.rows += len(chunk.numbers)
            if self.rows > limits.ROWS:
                cause = f"there are more rows than the limit of {limits.ROWS}"
                raise input_error(cause, "Split the file.", sheet.place)
        self._require_valid_rows()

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
        named = self.designs.named_rows(chunk)
        candidates, judged = self.designs.read_and_judge(chunk, named, each=True)
        if (invalid := np.flatnonzero(judged.status == ERROR)).size or self._invalid_rows:
            self._invalid_rows += len(invalid)
            self._errors += (
                self._error(chunk, judged, row)
                for row in invalid[: _MOST_ERRORS - len(self._errors)].tolist()
            )
            return
        self._counts.add(chunk)
        self.hot_spots.add(chunk, judged)
        for criterion, (case, rule_set, check) in enumerate(self.batch.keys):
            status, utilization, _ = judged.each.take(criterion)
            waivers = self.batch.waivers.in_force(rule_set, case, check)
            waived_rows = {waiver.at: named[waiver.at] for waiver in waivers if waiver.at}
            others = ~np.any([np.zeros(len(status), bool), *waived_rows.values()], axis=0)
            for counted in _COUNTED:
                self._counts.mark((criterion, counted), others & (status == counted))
            for name, rows in [(None, others), *waived_rows.items()]:
                if not rows.any():
                    continue
                worst = Worst.among(np.where(rows, status, NO_FINDING), utilization)
                known, row = self.worst_rows[criterion].get(name), int(worst.source)
                if known is None or worst.rank > known.finding.rank:
                    self.worst_rows[criterion][name] = WorstRow(
                        worst._replace(source=self.rows + row),
                        self.places.spot(chunk, row),
                        {key: data[row] for key, data in candidates.items()},
                    )

    def _error(self, chunk: Chunk, judged: BatchResult, row: int) -> Problem:
        problem, spot = judged.causes[int(judged.cause[row])], self.places.spot(chunk, row)
        if problem.place != self.sheet.place and (judged.cause == judged.cause[row]).all():
            return problem  # every row has this error, so it lies in the spec
        subject = " in ".join(filter(None, (spot.name, spot.step)))
        line = None if self.sheet.typed else spot.line
        return Problem(f"{subject}: {problem.cause}", problem.mend, self.sheet.place._replace(line=line))

    def _require_valid_rows(self) -> None:
        """Refuse the whole table if a row cannot be judged, because that row might be the worst."""
        if self._invalid_rows > _MOST_ERRORS and any(
            one.place.file == self.sheet.place.file for one in self._errors
        ):
            cause = f"{self._invalid_rows} of the {self.rows} rows cannot be checked"
            hint = "Correct them, or export only the nodes that have results."
            self._errors.append(Problem(cause, hint, self.sheet.place))
        if self._errors:
            raise InputError(*self._errors)
        if not self.rows:
            raise input_error("the table has no rows", "Add one below the header.", self.sheet.place)
        self.designs.require_load()

    def counts(self, criterion: int) -> RowCounts:
        """Return how many nodes or rows have each status, leaving out those that a waiver names."""
        fail, unknown, warn, waived = (self._counts.count((criterion, status)) for status in _COUNTED)
        return RowCounts(
            self._counts.total, fail, unknown, warn, waived, self.worst_rows[criterion][None].spot
        )

    def data_file(self) -> DataFile:
        """Return the record of how the file was read, for the result."""
        facts = {column.position: {"read_as": column.step.name} for column in self.designs.columns}
        return data_file(self.sheet, self.rows, facts)
