"""Reads the columns of a table as inputs of one spec, and judges its rows chunk by chunk."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.data.columns.record import passed_over_note
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.models.node_columns import IdentityColumns
from designcheck.errors import Problem, input_error, listed
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.kernel.kernel import Scaled
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import BatchResult
from designcheck.gate.tables.candidates import Candidates, us_units_key
from designcheck.gate.verdict.waivers import NamedParts
from designcheck.specs.columns.cells import Cells, as_cells, column_numbers, has_own_units
from designcheck.specs.columns.column_reader import Column, ColumnReader
from designcheck.specs.columns.matching import InputColumn
from designcheck.specs.columns.table_columns import TableColumns
from designcheck.specs.columns.table_options import TableOptions
from designcheck.specs.columns.unread_columns import Carried
from designcheck.specs.inputs.given import Given
from designcheck.units.customary import in_us_units
from designcheck.units.display import quantity_text
from designcheck.units.unit import Unit

# A solver may average a total, such as the von Mises stress, separately from its components. The file's total
# may then exceed the total of its components by this factor.
_AVERAGING = 1.02
# If the file has all components, a missing one cannot be the cause, so a larger excess is accepted.
_AVERAGING_OF_ALL = 1.1
# Each error that was found in reading, with the indices of its rows.
_Errors = list[tuple[Any, Problem]]


class Designs:
    """A table whose rows are variants of one spec. `columns` are those of its columns that are inputs."""

    def __init__(self, batch: Batch, sheet: Sheet, options: TableOptions) -> None:
        self.batch, self.sheet = batch, sheet
        self.layout = TableColumns(sheet, batch.input_plans, options, in_spec=bool(batch.spec.table))
        self.columns = self.layout.inputs
        self._reader = ColumnReader(sheet, list(map(self._to_read, (*self.columns, *self.layout.totals))))
        self._peaks: dict[int, NDArray[np.float64]] = {}
        self.carried = Carried()
        self._loads = [(one.rule_set, one.step.name) for one in self.columns if one.step.input.load]
        self._loaded = False
        batch.varied.of_a_model = self.layout.of_a_model and bool(self._loads)
        self._started = False
        for column in self.columns:
            if all(
                batch.varied.case_overrides(case.name, column.rule_set, column.step.name)
                for case in batch.cases
            ):
                cause = f"the column `{column.heading}` would not count, since every case gives that input"
                raise input_error(cause, "Take it out of the cases, or out of the table.", sheet.place)

    def _to_read(self, column: InputColumn) -> Column:
        return Column(column.position, column.step, self.batch.input_plans[column.rule_set], column.unit)

    def read(self, chunk: Chunk) -> tuple[dict[tuple[int, str], Data], _Errors]:
        """Return the inputs that a chunk gives, and each reading error with the indices of its rows."""
        candidates, of_columns = self._read(chunk)
        return {key: data[:] for key, data in candidates.items()}, _errors(chunk, of_columns, slice(None))

    def _read(self, chunk: Chunk) -> tuple[dict[tuple[int, str], Data], list[Callable[[Any], _Errors]]]:
        """Return the inputs that a chunk gives, and for each column a function that gives its errors.

        That function takes the rows which the kernel left out, since only those can be NaN or infinite.
        """
        if not self._started:
            self.carried = self.layout.carried(chunk)
        candidates, errors = {}, []
        for column in reversed(self.columns):
            own = self._reader.cells(chunk.columns[column.position])
            if not self._started and column.step.kind == "number" and not (column.unit or has_own_units(own)):
                raise self.layout.no_unit(column)
            candidates[column.rule_set, column.step.name], bad = self._parse(column, own)
            if column.step.name in self.batch.input_plans[column.rule_set].asks_units:
                key = us_units_key(column.rule_set, column.step.name)
                candidates[key] = cells_in_us_units(own, column.unit)
            errors.append(bad)
        self._started = True
        for total in self.layout.totals:
            self._require_total_matches(total, chunk, candidates)
        return candidates, errors

    def _parse(self, column: InputColumn, cells: Cells) -> tuple[Data, Callable[[Any], _Errors]]:
        step, unit = column.step, column.unit
        # A column of stored numbers is converted by the kernel, which saves two passes over it.
        plain = step.kind == "number" and step.unit.text != "%" and unit and not unit.offset
        if isinstance(cells, list) or not (plain and unit):
            data, bad = self._reader.parse(self._to_read(column), cells)
            return data, lambda _: [(rows, Problem(f"`{step.name}`: {cause}")) for rows, cause in bad]

        def errors(traced: Any) -> _Errors:
            bad = self._reader.parse(self._to_read(column), cells[traced]).errors
            return [
                (np.arange(len(cells))[traced][rows], Problem(f"`{step.name}`: {why}")) for rows, why in bad
            ]

        return Scaled(cells, unit.factor), errors

    def judge(self, chunk: Chunk) -> BatchResult:
        return self.read_and_judge(chunk, self.named_rows(chunk), each=False)[1]

    def named_rows(self, chunk: Chunk) -> NamedParts:
        """Return, for each name that a waiver gives in `at`, which rows of the chunk have that name."""
        names = {waiver.at for waiver in self.batch.spec.waivers if waiver.at}
        return {name: _rows_named(self.layout.places, chunk, name) for name in names}

    def read_and_judge(self, chunk: Chunk, named: NamedParts, each: bool) -> tuple[Candidates, BatchResult]:
        """Return the inputs that the chunk gives, and its verdicts. A row that cannot be read gets an error.

        With `each`, the verdicts keep the finding of every check, and not only the worst of each row.
        """
        if not (size := len(chunk.numbers)):
            self.carried = self.layout.carried(chunk)
        candidates, of_columns = self._read(chunk) if size else ({}, [])
        # The first rows nearly always settle it.
        loads = (candidates[key][rows].any() for rows in (slice(100), slice(None)) for key in self._loads)
        self._loaded = self._loaded or not size or any(loads)
        judged = self.batch.judge(candidates, size, each=each, named=named)
        for rows, problem in _errors(chunk, of_columns, judged.traced):
            judged.refuse(rows, problem._replace(place=self.sheet.place))
        return candidates, judged

    def require_load(self) -> None:
        """Refuse a model in which no node carries a load. Call this after the last chunk."""
        if self.batch.varied.of_a_model and not self._loaded:
            cause = "there is no load to check: every one in the table is zero"
            raise input_error(cause, "Export a step in which the part is loaded.", self.sheet.place)

    def remarks(self) -> Iterator[str]:
        """Yield notes on which of a model's results are missing, and which lines were not read."""
        lacking = [name for name in self.layout.lacking() if name not in self.batch.spec.inputs]
        if lacking and self.layout.of_a_model:
            yield f"No column gives {listed(lacking, 'or')}."
        yield from passed_over_note(self.sheet.place.file, self.sheet.layout.passed_over)

    def unused(self) -> list[str]:
        """Return the headings of the input columns that no check has read in any row so far."""
        used = {one.heading for one in self.columns if (one.rule_set, one.step.name) in self.batch.used}
        return list(dict.fromkeys(one.heading for one in self.columns if one.heading not in used))

    def _require_total_matches(self, total: InputColumn, chunk: Chunk, candidates: Candidates) -> None:
        """Refuse a file whose own total is well above the total computed from its components.

        For example, a higher von Mises stress in the file shows that a stress component was not exported.
        """
        lacking, carry = self.layout.lacking(), self.layout.options.advice.carry
        if total.unit is None:
            if lacking:
                raise self.layout.no_unit(total)
            return
        cells, program = as_cells(chunk.columns[total.position]), self.batch.cases[0].programs[total.rule_set]
        stated = self._reader.parse(self._to_read(total), cells).data
        given = {
            name: Given(data[:])
            for (index, name), data in candidates.items()
            if index == total.rule_set and name in program.steps
        }
        computed = Evaluation(program, given, size=len(stated)).trace(total.step.name).data
        found = np.fmax.reduce(np.broadcast_arrays(stated, computed), axis=1)
        peaks = self._peaks[total.position] = np.fmax(found, self._peaks.get(total.position, 0))
        if peaks[0] > (_AVERAGING if lacking else _AVERAGING_OF_ALL) * peaks[1]:
            high, low = (quantity_text(float(peak), total.step.unit) for peak in peaks)
            cause = f"the column `{total.heading}` reaches {high}, but those that are read give only {low}"
            hint = (
                f"Export {listed(lacking)} too, or this column alone. If they are zero, {carry}."
                if lacking
                else f"Step, unit or averaging may differ. Export it alone; or, if the others hold, {carry}."
            )
            raise input_error(cause, hint, self.sheet.place)

    def label_column(self) -> int | None:
        """Return the position of the first column that is not an input. Its cells are used to name rows."""
        read = {column.position for column in self.columns}
        return next((position for position in range(len(self.sheet.headings)) if position not in read), None)


def _errors(chunk: Chunk, of_columns: Sequence[Callable[[Any], _Errors]], traced: Any) -> _Errors:
    errors = [error for of_column in of_columns for error in of_column(traced)]
    return [*errors, *((row, Problem(cause)) for row, cause in chunk.errors.items())]


def _rows_named(places: IdentityColumns, chunk: Chunk, name: str) -> NDArray[np.bool_]:
    """Return which rows of a chunk have a name such as `node 3`.

    Naming a row is slow, so only rows that contain a number or a text from the name are named and compared.
    """
    figures = [float(digits) for digits in re.findall(r"\d{1,15}", name)]
    likely = np.isin(chunk.numbers, figures)
    for position in (*places.roles["node"], *places.roles["element"], *places.roles["label"]):
        cells = as_cells(chunk.columns[position])
        likely |= np.isin(column_numbers(cells), figures)
        if isinstance(cells, list) and position in places.roles["label"]:
            likely |= np.array([" ".join(cell.split()) in name for cell in cells], bool)
    rows = np.flatnonzero(likely)
    likely[rows] = [places.spot(chunk, row).name == name for row in rows.tolist()]
    return likely


def cells_in_us_units(cells: Cells, unit: Unit | None) -> NDArray[np.bool_]:
    """Return which cells are in US units. A unit in a cell takes priority over the unit in the heading."""
    by_heading = bool(unit and in_us_units(unit.text))
    if not isinstance(cells, list):
        return np.full(len(cells), by_heading)
    found = {cell: in_us_units(cell) if has_own_units([cell]) else by_heading for cell in set(cells)}
    return np.array([found[cell] for cell in cells], bool)
