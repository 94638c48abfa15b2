"""Builds the lookup tables of a rule set, from the rows in its rule files and in data files."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from designcheck.compiler.steps.parsing import choices_from, parse_range
from designcheck.errors import input_error
from designcheck.files.project import DataPath
from designcheck.files.text import file_digest, shown_path
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.library import Library
from designcheck.language.lookup_tables import (
    DataColumn,
    PlacedRow,
    Table,
    TableFile,
    empty_table,
    with_rows,
    written_rows,
)
from designcheck.units.numerals import folded


def compile_table(name: str, model: m.Table, library: Library, earlier: Mapping[str, Table]) -> Table:
    """Return a table with all its rows. Its `data_columns` may take their choices from `earlier` tables."""
    table = empty_table(name, model)._replace(is_catalogue=model.placeholder)
    files, columns = list(_files_of(name, model, library)), list(_data_columns(table, model, earlier))
    rows = [] if files and model.placeholder else list(written_rows(table, model))
    for index, file in enumerate(files):
        assert library.read_rows
        read, notes = library.read_rows(file.data, table, columns)
        rows += _new_rows(table, rows, read)
        files[index] = file._replace(notes=notes)
    source = "" if files and model.placeholder else table.source
    return with_rows(table, rows)._replace(files=tuple(files), source=source)


def _files_of(name: str, model: m.Table, library: Library) -> Iterator[TableFile]:
    """Yield the data files that the rule files name for a table, and then those that the settings name."""
    for one in model.data_files:
        place = place_of(one.file)
        path = library.project.admit(one.file, Path(place.file or "").parent, place)
        data = DataPath(str(path), *(text and str(text) for text in (one.sheet, one.rows, one.header)))
        yield TableFile(data, file_digest(path), str(one.file), place.file or "")
    for data in (data for table, data in library.project.tables if table == name):
        if model.locked:
            cause = f"it is locked, so the settings cannot add the rows of {shown_path(Path(data.path))}"
            raise input_error(cause, "Remove it from `[tables]`.")
        yield TableFile(data, file_digest(Path(data.path)), Path(data.path).name)


def _data_columns(table: Table, model: m.Table, earlier: Mapping[str, Table]) -> Iterator[DataColumn]:
    for name, unit in table.units.items():
        own = model.data_columns.get(name) or m.DataColumn.model_construct()
        low, high = parse_range("plausible", *own.plausible) if own.plausible else (None, None)
        if low and high and not (unit and low.unit.dimension == high.unit.dimension == unit.dimension):
            raise input_error(f"`plausible` does not fit the column `{name}`", "Give it the column's unit.")
        choices = choices_from(own.choices_from, earlier) if own.choices_from else ()
        plausible = (float(low.value), float(high.value)) if low and high else None
        yield DataColumn(name, unit, tuple(map(str, own.headings)), choices, own.flag, plausible)


def _new_rows(table: Table, known: Sequence[PlacedRow], read: Sequence[PlacedRow]) -> list[PlacedRow]:
    """Return the rows of a file, without those that repeat an earlier row. Refuse one that contradicts it.

    Keys are compared as a spec's words are, so `NU205` and `NU 205` are one key.
    """

    def key_of(row: PlacedRow) -> tuple[str, ...]:
        return tuple(folded(str(row.cells[column])) for column in table.keys)

    firsts, new = {key_of(row): row for row in reversed(known)}, []
    for row in read:
        first = firsts.setdefault(key_of(row), row)
        if first is row or table.axis:
            new.append(row._replace(cells=row.cells | {key: first.cells[key] for key in table.keys}))
        elif differing := [
            name for name, cell in row.cells.items() if name not in table.keys and cell != first.cells[name]
        ]:
            other = first.source or table.source or "the rule file"
            cause = f"`{row.cells[table.keys[0]]}` is already listed with another `{differing[0]}` ({other})"
            raise input_error(cause, "Keep one of the two rows, or give each a name of its own.", row.place)
    return new
