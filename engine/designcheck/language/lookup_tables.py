"""Reads and validates the lookup tables of a rule file."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from designcheck.errors import did_you_mean, error_context, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.literals import Literal
from designcheck.units.spelling import parse_unit
from designcheck.units.unit import PLAIN, Unit

if TYPE_CHECKING:
    from designcheck.language import model as m

Cell = float | str | None
_Written = Sequence[str | None] | Mapping[str, str]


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

    def source_of(self, row: int) -> str:
        return self.row_sources[row] or self.source

    @property
    def index_columns(self) -> tuple[str, ...]:
        return (*self.keys, self.axis) if self.axis else self.keys

    def words(self, column: str) -> tuple[str, ...]:
        """Return the distinct words in a column, in order."""
        return tuple(dict.fromkeys(cell for row in self.rows if isinstance(cell := row[column], str)))


def read_table(name: str, model: "m.Table") -> Table:
    units = {str(column): _column_unit(unit) for column, unit in model.columns.items()}
    axis = model.band or model.interpolate or ""
    if not (model.keys or axis) or (model.band and model.interpolate) or not model.rows:
        raise input_error(
            "a table needs rows and a way to pick one", "Give `keys`, or one of `band` and `interpolate`."
        )
    for column in filter(None, (*model.keys, axis)):
        if column not in units:
            raise input_error(f"there is no column `{column}`", did_you_mean(column, units), place_of(column))
        if (units[column] is None) == (column == axis):
            hint = "`keys` must be columns of `word`. `band` and `interpolate` must be columns of numbers."
            raise input_error(f"`{column}` cannot pick a row this way", hint, place_of(column))
    keys = tuple(map(str, model.keys))
    table = Table(name, model.about, model.source, units, keys, str(axis), bool(model.interpolate), ())
    last: dict[tuple[Cell, ...], Cell] = {}
    rows, sources = [], []
    for number, written in enumerate(model.rows, 1):
        place = place_of(next(iter(written), None))
        with error_context(f"row {number}", place):
            cells, source = _split_source(written, table, model.sources)
            rows.append(row := _read_row(cells, table))
            sources.append(source)
            key, position = tuple(row[column] for column in keys), row.get(axis, 0.0)
            if key in last and not (axis and float(position or 0) > float(last[key] or 0)):
                cause = f"`{axis}` does not rise" if axis else f"there is already a row for `{key[0]}`"
                raise input_error(cause, "Put the rows in rising order, and give each only once.")
            last[key] = position
    return table._replace(rows=tuple(rows), row_sources=tuple(sources))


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
    return {column: _read_cell(cells.get(column), unit) for column, unit in table.units.items()}


def _read_cell(text: str | None, unit: Unit | None) -> Cell:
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
