"""Helpers that `histories.py` and `row_files.py` share to read a data file that a spec names."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from numpy.typing import NDArray

from designcheck import limits
from designcheck.data.columns.headers import Expected
from designcheck.data.columns.record import DataFile
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.reader import read_table
from designcheck.errors import Place, input_error
from designcheck.files.text import file_digest, shown_path
from designcheck.files.yaml_document import Fields, as_text
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.row_columns import Locate
from designcheck.units.unit import Unit


def open_file(fields: Fields, expected: Expected, locate: Locate) -> tuple[Path, Sheet]:
    """Open the data file that `fields` names under `file` and `sheet`. Return its path and its sheet."""
    name = as_text(fields["file"], "`file`")
    path = locate(name, name.place)
    if path.stat().st_size > limits.ROW_FILE_BYTES:
        cause = f"the file is larger than the limit of {limits.ROW_FILE_BYTES >> 30} GiB"
        raise input_error(cause, "Split it.")
    return path, read_table(
        path, expected, as_text(fields["sheet"], "`sheet`") if "sheet" in fields else None
    )


def count_rows(before: int, chunk: Chunk) -> int:
    """Return the number of rows read so far, with this chunk added. Raise an error beyond the limit."""
    if (count := before + len(chunk.numbers)) > limits.ROWS:
        raise input_error(f"there are more rows than the limit of {limits.ROWS}", "Split the file.")
    return count


def refuse_first_error(errors: Sequence[tuple[int, str]], chunk: Chunk, sheet: Sheet) -> None:
    """Raise an error for the first invalid row, if any.

    Each of `errors` is an index in the chunk and a cause.
    """
    if errors:
        index, cause = min(errors, key=lambda error: error[0])
        row = int(chunk.numbers[index])
        raise input_error(
            f"row {row}: {cause}", "", Place(sheet.place.file, row if sheet.place.file else None)
        )


def value_range(data: NDArray[Any], unit: Unit) -> tuple[float, float]:
    """Return the least and the greatest of some SI values, converted to `unit` and rounded to 12 digits."""
    least, greatest = (float(f"{unit.from_si(end):.12g}") for end in (data.min(), data.max()))
    return least, greatest


def rows_from_file(path: Path, columns: dict[str, Any], record: DataFile, **details: Any) -> Rows:
    """Make `Rows` that record the file they came from. `details` are further arguments of `Rows`."""
    rows = Rows(columns, file=shown_path(path), digest=file_digest(path), **details)
    rows.record = record
    return rows
