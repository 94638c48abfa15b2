"""Reads and validates the lookup tables of a rule file."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from designcheck.errors import Place, did_you_mean, error_context, input_error
from designcheck.files.project import DataPath
from designcheck.files.yaml_document import place_of
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.literals import Literal
from designcheck.units.spelling import parse_unit
from designcheck.units.unit import PLAIN, Unit

if TYPE_CHECKING:
    from designcheck.language import model as m

Cell = float | str | None
_Written = Sequence[str | None] | Mapping[str, str]


class TableFile(NamedTuple):
    """A data file that holds rows of a table. The rule file `named_in`, or else the settings, name it.

    `notes` say which of its lines were not read.
    """

    data: DataPath
    digest: str
    name: str
    named_in: str = ""
    notes: tuple[str, ...] = ()


class Table(NamedTuple):
    """A lookup table. Its numbers are in SI units, and a column of words has None as its unit.

    The columns in `keys` pick rows by words. `axis` is the numeric column that holds the upper limit of each
    band, or along which the table is `interpolated`.
    """

    name: str
    about: str
    source: str
    units: dict[str, Unit | None]
    keys: tuple[str, ...]
    axis: str
    interpolated: bool
    rows: tuple[dict[str, Cell], ...]
    # The source of each row. It is empty where the row has the table's source.
    row_sources: tuple[str, ...] = ()
    files: tuple[TableFile, ...] = ()
    # True if the table is meant for a project's own rows, and its rule file has only made-up ones.
    is_catalogue: bool = False

    def source_of(self, row: int) -> str:
        return self.row_sources[row] or self.source

    @property
    def index_columns(self) -> tuple[str, ...]:
        return (*self.keys, self.axis) if self.axis else self.keys

    def words(self, column: str) -> tuple[str, ...]:
        """Return the distinct words in a column, in order."""
        return tuple(dict.fromkeys(cell for row in self.rows if isinstance(cell := row[column], str)))


class DataColumn(NamedTuple):
    """How to find and read one column of a lookup table in a data file. A flag is stored as 1 or 0."""

    name: str
    unit: Unit | None
    headings: tuple[str, ...] = ()
    choices: tuple[str, ...] = ()
    flag: bool = False
    plausible: tuple[float, float] | None = None


class PlacedRow(NamedTuple):
    """A row with the place where it is written. `source` is empty if the row has the table's source."""

    cells: dict[str, Cell]
    place: Place
    source: str = ""


class FileRows(NamedTuple):
    """The rows of a data file, and the notes on its other lines."""

    rows: list[PlacedRow]
    notes: tuple[str, ...]


RowReader = Callable[[DataPath, Table, Sequence[DataColumn]], FileRows]


def empty_table(name: str, model: "m.Table") -> Table:
    """Return a table with its columns, but without its rows."""
    units = {str(column): _column_unit(unit) for column, unit in model.columns.items()}
    axis = model.band or model.interpolate or ""
    if not (model.keys or axis) or (model.band and model.interpolate) or not (model.rows or model.data):
        raise input_error(
            "a table needs rows and a way to pick one", "Give `keys`, or one of `band` and `interpolate`."
        )
    for column in filter(None, (*model.keys, axis, *model.data_columns)):
        if column not in units:
            raise input_error(f"there is no column `{column}`", did_you_mean(column, units), place_of(column))
        if column in (*model.keys, axis) and (units[column] is None) == (column == axis):
            hint = "`keys` must be columns of `word`. `band` and `interpolate` must be columns of numbers."
            raise input_error(f"`{column}` cannot pick a row this way", hint, place_of(column))
    keys = tuple(map(str, model.keys))
    return Table(name, model.about, model.source, units, keys, str(axis), bool(model.interpolate), ())


def written_rows(table: Table, model: "m.Table") -> Iterator[PlacedRow]:
    """Yield the rows that are listed in the rule file."""
    for number, written in enumerate(model.rows, 1):
        place = place_of(next(iter(written), None))
        with error_context(f"row {number}", place):
            cells, source = _split_source(written, table, model.sources)
            row = _read_row(cells, table)
        yield PlacedRow(row, place, source)


def with_rows(table: Table, rows: Sequence[PlacedRow]) -> Table:
    """Return the table with these rows. Refuse rows that are out of order, or that repeat a key."""
    last: dict[tuple[Cell, ...], Cell] = {}
    for number, (row, place, _) in enumerate(rows, 1):
        key, position = tuple(row[column] for column in table.keys), row.get(table.axis, 0.0)
        if key in last and not (table.axis and float(position or 0) > float(last[key] or 0)):
            cause = (
                f"`{table.axis}` does not rise" if table.axis else f"there is already a row for `{key[0]}`"
            )
            hint = "Put the rows in rising order, and give each only once."
            raise input_error(f"row {number}: {cause}", hint, place)
        last[key] = position
    return table._replace(
        rows=tuple(row.cells for row in rows), row_sources=tuple(row.source for row in rows)
    )


def _column_unit(text: str) -> Unit | None:
    with error_context("a column", place_of(text)):
        return None if text == "word" else PLAIN if text == "number" else parse_unit(str(text))


def _split_source(written: _Written, table: Table, sources: Mapping[str, str]) -> tuple[_Written, str]:
    """Return a row's cells and its own source, which it may name in an extra cell or under `source`."""
    if isinstance(written, Mapping):
        if "source" in table.units or "source" not in written:
            return written, ""
        key = written["source"]
        return {column: cell for column, cell in written.items() if column != "source"}, sources.get(
            key, str(key)
        )
    if len(written) == len(table.units) + 1 and (source := sources.get(written[-1] or "")):
        return written[:-1], source
    return written, ""


def _read_row(written: _Written, table: Table) -> dict[str, Cell]:
    cells: Mapping[str, str | None]
    if isinstance(written, Mapping):
        cells = written
    elif len(written) == len(table.units):
        cells = dict(zip(table.units, written, strict=True))
    else:
        raise input_error(
            f"it has {len(written)} cells for {len(table.units)} columns", "Write `null` for an empty cell."
        )
    for column in cells.keys() - table.units.keys():
        raise input_error(f"there is no column `{column}`", did_you_mean(column, table.units))
    for column in table.index_columns:
        if cells.get(column) is None:
            raise input_error(f"it lacks `{column}`", "Add it.")
    return {column: read_cell(cells.get(column), unit) for column, unit in table.units.items()}


def read_cell(text: str | None, unit: Unit | None) -> Cell:
    if text is None or unit is None:
        return text and str(text)
    from designcheck.language.syntax.parser import parse  # a cached plan needs tables, but no parser

    number = parse(text, ())
    if not isinstance(number, t.Number) or (number.unit.text and number.unit.dimension != unit.dimension):
        raise input_error(
            f"`{text}` is not {unit.kind}", "Write a number, alone or with its unit.", place_of(text)
        )
    if number.unit.text:
        return number.value
    return number.value.in_unit(unit) if isinstance(number.value, Literal) else unit.to_si(number.value)
