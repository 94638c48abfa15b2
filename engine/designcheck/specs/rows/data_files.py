"""What a history and a table of rows share, where a spec takes them from a file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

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


def open_file(fields: Fields, expected: Expected, locate: Locate) -> tuple[Path, Sheet]:
    name = as_text(fields["file"], "`file`")
    path = locate(name, name.place)
    if path.stat().st_size > limits.ROW_FILE_BYTES:
        cause = f"the file is larger than the limit of {limits.ROW_FILE_BYTES >> 30} GiB"
        raise input_error(cause, "Split it.")
    return path, read_table(
        path, expected, as_text(fields["sheet"], "`sheet`") if "sheet" in fields else None
    )


def counted(before: int, chunk: Chunk) -> int:
    if (count := before + len(chunk.numbers)) > limits.ROWS:
        raise input_error(f"there are more rows than the limit of {limits.ROWS}", "Split the file.")
    return count


def refuse_first(errors: Sequence[tuple[int, str]], chunk: Chunk, sheet: Sheet) -> None:
    """`errors` pairs indices into the chunk with their causes."""
    if errors:
        index, cause = min(errors, key=lambda error: error[0])
        row = int(chunk.numbers[index])
        raise input_error(
            f"row {row}: {cause}", "", Place(sheet.place.file, row if sheet.place.file else None)
        )


def rows_from(path: Path, columns: dict[str, Any], record: DataFile, **details: Any) -> Rows:
    rows = Rows(columns, file=shown_path(path), digest=file_digest(path), **details)
    rows.record = record
    return rows
