"""Writes a table a chunk at a time, as CSV, Parquet or xlsx. Excel will run none of it as a formula."""

import codecs
import math
import re
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from designcheck.errors import Place, input_error, require_extra
from designcheck.files.output import replacing
from designcheck.files.text import shown_path
from designcheck.reports.tables.dialect import PLAIN_CSV, Dialect

_FORMULA = r"^\s*[-=+@]|^[\t\r]"
_SIGNED_NUMBER = r"^\s*[-+](\d+[.,]?\d*|[.,]\d+)([eE][-+]?\d+)?\s*$"
# A number that loses nothing as a float: `007` and a long serial number stay text.
_EXACT_NUMBER = r"^(-?(0|[1-9]\d{0,14})(\.\d+)?([eE][-+]?\d{1,2})?)?$"
_SHEET_ROWS, _CELL_CHARACTERS = 2**20 - 1, 2**15 - 1


def _write_csv(frames: Iterable[Any], path: Path, dialect: Dialect) -> None:
    import polars as pl

    def escaped(column: pl.Series) -> pl.Series:
        """Put an apostrophe before text that a spreadsheet would take for a formula."""
        if dialect.decimal_comma and (column.dtype.is_float() or column.dtype.is_decimal()):
            return column.cast(pl.String).str.replace(".", ",", literal=True)
        if column.dtype.is_numeric() or column.dtype in (pl.Date, pl.Datetime, pl.Time, pl.Boolean):
            return column
        column = _text(column)
        risky = column.str.contains(_FORMULA) & ~column.str.contains(_SIGNED_NUMBER)
        return pl.select(pl.when(risky).then("'" + column).when(column != "").then(column)).to_series()

    with path.open("wb") as file:
        if dialect.byte_order_mark:
            file.write(codecs.BOM_UTF8)
            file.flush()
        for number, frame in enumerate(frames):
            names = [f"'{name}" if re.search(_FORMULA, name) else name for name in frame.columns]
            safe = pl.DataFrame(
                [escaped(column).alias(name) for name, column in zip(names, frame, strict=True)]
            )
            safe.write_csv(file, include_header=not number, separator=dialect.separator)


def _text(column: Any) -> Any:
    import polars as pl

    if column.dtype.is_nested() or column.dtype in (pl.Binary, pl.Object, pl.Duration):
        return pl.Series(
            column.name, [cell if cell is None else str(cell) for cell in column.to_list()], pl.String
        )
    return column.cast(pl.String)


def _write_temporary_parts(frames: Iterable[Any], folder: Path, typed: bool) -> tuple[list[Path], list[Any]]:
    """Write each frame to a temporary file, and return those files and a list of casts.

    The casts turn each text column that held only numbers into a numeric column. Which columns those are is
    known only after the last frame.
    """
    import polars as pl

    parts: list[Path] = []
    numeric: dict[str, bool] = {}
    whole: dict[str, bool] = {}
    for frame in frames:
        for column in () if typed else frame:
            if column.dtype == pl.String and numeric.get(column.name, True) and (column != "").any():
                numeric[column.name] = column.str.contains(_EXACT_NUMBER).all()
                whole[column.name] = whole.get(column.name, True) and not column.str.contains("[.eE]").any()
        parts.append(folder / f"{len(parts)}.parquet")
        frame.write_parquet(parts[-1], compression="lz4", statistics=False, row_group_size=2**16)
    kinds = {name: pl.Int64 if whole[name] else pl.Float64 for name in numeric if numeric[name]}
    return parts, [
        pl.nth(frame.get_column_index(name)).cast(kind, strict=False) for name, kind in kinds.items()
    ]


def _write_parquet(parts: list[Path], casts: list[Any], path: Path) -> None:
    import polars as pl

    pl.scan_parquet(parts, glob=False, hive_partitioning=False).with_columns(casts).sink_parquet(path)


def _write_xlsx(parts: list[Path], casts: list[Any], path: Path) -> None:
    import polars as pl
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": parts[0].parent}) as book:
        sheet, row = book.add_worksheet("Results"), 0
        for part in parts:
            frame = pl.read_parquet(part, glob=False, hive_partitioning=False).with_columns(casts)
            if row + frame.height > _SHEET_ROWS:
                raise input_error(f"a sheet holds only {_SHEET_ROWS} rows", "Write CSV or Parquet instead.")
            for column, name in enumerate(() if row else frame.columns):
                sheet.set_column(column, column, min(40, max(12, len(name) + 4)))
                sheet.write_string(0, column, name, book.add_format({"bold": True}))
            for cells in frame.iter_rows():
                row += 1
                for column, cell in enumerate(cells):
                    _write_cell(sheet, row, column, cell)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, row, frame.width - 1)


def _write_cell(sheet: Any, row: int, column: int, cell: object) -> None:
    if isinstance(cell, bool):
        sheet.write_boolean(row, column, cell)
    elif (isinstance(cell, float) and math.isfinite(cell)) or (isinstance(cell, int) and abs(cell) < 10**15):
        sheet.write_number(row, column, cell)
    elif cell not in (None, ""):
        if len(text := str(cell)) > _CELL_CHARACTERS:
            raise input_error(
                f"row {row + 1} has a cell too long for a sheet", "Write CSV or Parquet instead."
            )
        # xlsxwriter would take text of this shape for its own rich-text markup.
        sheet.write_string(
            row, column, f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text
        )


_SPOOLING: dict[str, Callable[[list[Path], list[Any], Path], None]] = {
    ".parquet": _write_parquet,
    ".xlsx": _write_xlsx,
}
_DELIMITED = (".csv", ".tsv")


def require_writable_kind(path: Path) -> None:
    require_extra("tables", "polars", *["xlsxwriter"] * (path.suffix.lower() == ".xlsx"))
    if path.suffix.lower() not in (*_DELIMITED, *_SPOOLING):
        hint = "End its name in .csv, .tsv, .xlsx or .parquet; or in .vtu, for the `table` of a model."
        raise input_error("this kind of table cannot be written", hint, Place(shown_path(path)))


def write_table(path: Path, frames: Iterable[Any], typed: bool = False, dialect: Dialect = PLAIN_CSV) -> None:
    """Write one or more Polars frames as one table, in the format of the path's suffix.

    In Parquet and xlsx, a text column that holds only numbers is written as numbers. Set `typed` if the
    columns already have the right types.
    """
    suffix = path.suffix.lower()
    with replacing(path) as draft:
        if suffix in _DELIMITED:
            _write_csv(frames, draft, dialect._replace(separator="\t") if suffix == ".tsv" else dialect)
        else:
            # Beside the output, since the system's temporary folder may be held in memory.
            with tempfile.TemporaryDirectory(prefix=".designcheck-", dir=draft.parent) as folder:
                _SPOOLING[suffix](*_write_temporary_parts(frames, Path(folder), typed), draft)
