"""Reads a table of candidates for a whole machine, such as a list of motors, for `sweep --catalogue`."""

from collections.abc import Iterator, Sequence
from typing import Any

from designcheck.data.columns.headers import key_of, split_heading
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.design.machine import Machine
from designcheck.design.subject import find_inputs
from designcheck.errors import Problem, error_context, input_error
from designcheck.evaluation.arrays import Data
from designcheck.gate.tables.candidates import us_units_key
from designcheck.gate.tables.design_table import cells_in_us_units
from designcheck.specs.columns.column_reader import Column, ColumnReader
from designcheck.specs.columns.matching import heading_unit
from designcheck.specs.columns.table_options import FLAGS
from designcheck.specs.columns.unread_columns import Carried, carried_columns


class MachineDesigns:
    """A table whose headings name what `--vary` would, such as `drive.yaml:power [kW]`.

    The file may be left out of a heading if only one file has that name. Other columns are only shown.
    """

    def __init__(self, machine: Machine, sheet: Sheet, carry: Sequence[str]) -> None:
        self.machine, self.sheet, self._carry = machine, sheet, carry
        self.carried = Carried()
        self._columns: dict[tuple[int, str], Column] = {}
        for position, heading in enumerate(sheet.headings):
            with error_context(f"the column `{heading}`", sheet.place):
                for key, column in self._columns_for(position, heading):
                    if self._columns.setdefault(key, column) is not column:
                        raise input_error("it gives the same input as another", "Keep one of the two.")
        if not self._columns:
            hint = "Head a column as in `drive.yaml:power [kW]`."
            raise input_error("no column gives a parameter or an input", hint, sheet.place)
        self._reader, self._started = ColumnReader(sheet, list(self._columns.values())), False

    def _columns_for(self, position: int, heading: str) -> Iterator[tuple[tuple[int, str], Column]]:
        name, plans = split_heading(heading)[0], self.machine.input_plans
        if key_of(heading) in map(key_of, self._carry) or not (":" in name or self.machine.files_with(name)):
            return
        for index, step in find_inputs(name, self.machine):
            if step.rows:
                raise input_error("it takes rows, which do not fit in a cell", "Give them in the spec.")
            yield (index, step.name), Column(position, step, plans[index], heading_unit(heading, step))

    def read(self, chunk: Chunk) -> tuple[dict[tuple[int, str], Data], list[tuple[Any, Problem]]]:
        """Return the inputs that a chunk gives, and each reading error with the indices of its rows."""
        if not self._started:
            read, plans = [one.position for one in self._columns.values()], self.machine.input_plans
            self.carried = carried_columns(self.sheet, chunk, read, plans, self._carry, advice=FLAGS)
            self._started = True
        candidates: dict[tuple[int, str], Data] = {}
        errors: list[tuple[Any, Problem]] = [(row, Problem(cause)) for row, cause in chunk.errors.items()]
        for (index, name), column in self._columns.items():
            cells = self._reader.cells(chunk.columns[column.position])
            candidates[index, name], bad = self._reader.parse(column, cells)
            errors += [(rows, Problem(f"`{name}`: {cause}")) for rows, cause in bad]
            if name in column.plan.asks_units:
                candidates[us_units_key(index, name)] = cells_in_us_units(cells, column.unit)
        return candidates, errors
