"""Keeps a user's table rows working when a built-in table gains columns, bands or the same rows."""

from collections.abc import Mapping, Sequence
from typing import Any

from designcheck.errors import input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.released import released_table
from designcheck.units.numerals import folded

_Row = dict[str, Any]


def _key(row: _Row, table: m.Table) -> tuple[str, ...]:
    return tuple(folded(row.get(column) or "") for column in table.keys)


def in_present_layout(file: m.RuleFile, built_in: Mapping[str, m.Table]) -> m.RuleFile:
    """A user's file, with the rows that it wrote for a released table fitted to that table as it is now."""
    tables = dict(file.tables)
    for name, table in file.tables.items():
        if (table.extend or table.override) and name in built_in and table.rows:
            tables[name] = _fitted(name, table, built_in[name])
    return file.model_copy(update={"tables": tables})


def _fitted(name: str, own: m.Table, present: m.Table) -> m.Table:
    released = released_table(name)
    if not released or released.columns == list(present.columns):
        return own
    added = {column: unit for column, unit in present.columns.items() if column not in released.columns}
    filled: _Row = {"source": own.source} if "source" in added and own.source else {}
    if present.band in added:
        filled[present.band] = "inf"
    layouts = [list(own.columns)] if own.columns else [released.columns, list(present.columns)]
    by_length = {len(columns): columns for columns in layouts}
    rows: list[Any] = []
    for row in own.rows:
        if isinstance(row, list) and len(row) not in by_length:
            rows.append(row)  # refused when the table is read
            continue
        cells = row if isinstance(row, dict) else dict(zip(by_length[len(row)], row, strict=True))
        if (
            own.extend
            and [cells.get(column) for column in present.keys] in released.keys
            and not released.band
        ):
            cause = f"`{name}` already has a row for `{cells[present.keys[0]]}`"
            raise input_error(cause, "Give yours a name of its own.", place_of(cells[present.keys[0]]))
        rows.append({**cells, **{column: cell for column, cell in filled.items() if column not in cells}})
    columns = {"columns": {**added, **own.columns}} if own.columns else {}
    return own.model_copy(update={"rows": rows, **columns})


def without_rows_of(
    file: m.RuleFile, own: Sequence[m.RuleFile], built_in: Mapping[str, m.Table]
) -> m.RuleFile:
    """A built-in file, less the newer rows that the user's files have too, in whichever newer table."""
    taken: dict[str, dict[tuple[str, ...], str]] = {}
    replaced = set()
    for name, table in (item for user in own for item in user.tables.items()):
        if (table.extend or table.override) and name in built_in and (keys := built_in[name].keys):
            rows = [_cells(row, built_in[name]) for row in table.rows]
            taken.setdefault(name, {}).update(
                {_key(row, built_in[name]): row.get(keys[0], "") for row in rows}
            )
            if table.override and table.rows:
                replaced.add(name)
    if not taken:
        return file
    anywhere = {key for keys in taken.values() for key in keys}
    tables = {}
    for name, table in file.tables.items():
        whole, released = built_in.get(name, table), released_table(name)
        gone = anywhere
        if released:
            gone = taken.get(name, {}).keys() - {tuple(map(folded, key)) for key in released.keys}
        kept = [row for row in table.rows if _key(_cells(row, whole), whole) not in gone]
        tables[name] = table.model_copy(update={"rows": kept}) if name in taken or kept else table
    inputs = {name: _with_aliases_to(one, taken, replaced) for name, one in file.inputs.items()}
    return file.model_copy(update={"tables": tables, "inputs": inputs})


def _cells(row: Any, table: m.Table) -> _Row:
    return row if isinstance(row, dict) else dict(zip(table.columns, row, strict=False))


def _with_aliases_to(
    choice: m.Input, taken: Mapping[str, Mapping[tuple[str, ...], str]], replaced: set[str]
) -> m.Input:
    """Aliases lead to the user's row, as the user spelt it, and to none that went with a replaced table."""
    table = (choice.choices_from or "").partition(".")[0]
    if table not in taken or not choice.aliases:
        return choice
    aliases = {
        alias: taken[table].get((folded(word),), word)
        for alias, word in choice.aliases.items()
        if table not in replaced or (folded(word),) in taken[table]
    }
    return choice.model_copy(update={"aliases": aliases})
