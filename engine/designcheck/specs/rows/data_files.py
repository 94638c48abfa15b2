"""Helpers that `histories.py` and `row_files.py` share to read a data file that a spec names."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from designcheck import limits
from designcheck.data.columns.headers import Expected
from designcheck.data.columns.record import data_file
from designcheck.data.columns.sheet import Chunk, Sheet, chunks_at
from designcheck.data.columns.signal_units import split_units
from designcheck.data.reader import WITH_LINES, read_table
from designcheck.errors import Place, input_error
from designcheck.files.text import file_digest, shown_path
from designcheck.files.yaml_document import Fields, as_text
from designcheck.language.syntax.tree import Truth
from designcheck.specs.columns.cells import has_own_units
from designcheck.specs.columns.column_reader import Column, ColumnReader
from designcheck.specs.columns.table_options import read_part
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.row_columns import Locate, default_of


def open_file(fields: Fields, expected: Expected, locate: Locate) -> tuple[Path, Sheet]:
    """Open the part of a data file that `fields` names. Return the file's path and its sheet."""
    name = as_text(fields["file"], "`file`")
    path = locate(name, name.place)
    if path.stat().st_size > limits.ROW_FILE_BYTES:
        cause = f"the file is larger than the limit of {limits.ROW_FILE_BYTES >> 30} GiB"
        raise input_error(cause, "Split it.")
    return path, read_table(path, expected, read_part(fields))


def refuse_first_error(errors: Sequence[tuple[int, str]], chunk: Chunk, sheet: Sheet) -> None:
    """Raise an error for the first invalid row, if any. Each error is an index in the chunk and a cause."""
    if errors:
        index, cause = min(errors, key=lambda error: error[0])
        row = int(chunk.numbers[index])
        place = Place(sheet.place.file, row if sheet.place.file else None)
        # A remark that is not clearly a footnote is refused like any row without numbers.
        has_lines = sheet.layout.format in WITH_LINES and "`rows" not in cause
        hint = "If the line is not data, choose the lines with `rows`." if has_lines else ""
        raise input_error(f"row {row}: {cause}", hint, place)


class FileRows(ColumnReader):
    """Reads columns in which every row must be valid, and keeps the record of what was read."""

    count = 0

    def chunks(self, extra: Sequence[int] = ()) -> Iterator[tuple[Chunk, list[Any]]]:
        """Yield each chunk, with the values of each column. Its last columns are those at `extra`."""
        self._facts: list[tuple[int, float, float]] = [(0, np.inf, -np.inf)] * len(self.columns)
        for chunk in chunks_at(self.sheet, [*(column.position for column in self.columns), *extra]):
            errors = list(chunk.errors.items())
            values = [self._values(*pair, errors) for pair in zip(self.columns, chunk.columns, strict=False)]
            refuse_first_error(errors, chunk, self.sheet)
            self.count += len(chunk.numbers)
            if self.count > limits.ROWS:
                raise input_error(f"there are more rows than the limit of {limits.ROWS}", "Split the file.")
            for at, (column, data) in enumerate(zip(self.columns, values, strict=True)):
                if len(data := data[data == data] if column.step.may_be_blank else data):
                    count, low, high = self._facts[at]
                    self._facts[at] = count + len(data), min(low, data.min()), max(high, data.max())
            yield chunk, values

    def _values(self, column: Column, stored: Any, errors: list[tuple[int, str]]) -> Any:
        """Return the values of one column in a chunk, and add its first invalid cells to `errors`."""
        step, cells = column.step, self.cells(stored)
        if not self.count and step.kind == "number":
            self._require_one_unit(
                column, has_own_units(cells) if column.scaled or not column.unit else False
            )
        data, bad = self.parse(column, cells)
        # People often mark only the rows where a flag is true, and leave the others blank.
        if step.may_be_blank or (isinstance(step.tree, Truth) and not default_of(step, column.plan)):
            blank = (
                np.array([not one.strip() for one in cells]) if isinstance(cells, list) else np.isnan(cells)
            )
            data = np.where(blank, default_of(step, column.plan), data)
            bad = [(indices[~blank[indices]], cause) for indices, cause in bad if not blank[indices].all()]
        errors += [(int(indices[0]), cause) for indices, cause in bad]
        return data

    def _require_one_unit(self, column: Column, in_cells: bool) -> None:
        """Raise an error if a column has no unit, or has both a `scale` and units in its cells."""
        name = split_units(self.sheet.headings[column.position])[0] or column.step.name.partition(".")[2]
        if column.scaled and in_cells:
            cause = f"the column `{name}` has a `scale`, and units in its cells"
            raise input_error(cause, "Put the unit in the heading.", self.sheet.place)
        if not (column.unit or in_cells):
            hint = f"Give it the heading `{name} [{column.step.unit.text}]`"
            hint += ", or give `unit` in the spec." if self.history else "."
            raise input_error(f"the column `{name}` has no unit", hint, self.sheet.place)

    def rows(self, path: Path, arrays: dict[str, Any], read_as: Sequence[str], **details: Any) -> Rows:
        """Make `Rows` that record how the file was read. `details` are further arguments of `Rows`."""
        facts: dict[int, dict[str, Any]] = {}
        for column, use, (count, *ends) in zip(self.columns, read_as, self._facts, strict=True):
            facts[column.position] = {"read_as": use}
            if column.step.kind == "number" and count:
                unit = column.unit or column.step.unit
                span = tuple(float(f"{unit.from_si(np.float64(end)):.12g}") for end in ends)
                facts[column.position] |= {"numbers": count, "range": span}
        rows = Rows(arrays, file=shown_path(path), digest=file_digest(path), **details)
        rows.records = (data_file(self.sheet, self.count, facts),)
        return rows
