"""Keeps a user's table rows working when a built-in table gains columns, bands or rows."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from designcheck.errors import input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.definitions import is_new, row_cells
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.releases import Release, TableRecord
from designcheck.units.numerals import folded

_Row = dict[str, Any]
_Key = tuple[str, ...]


class _History(NamedTuple):
    """What a built-in table looked like in earlier releases, for a table that the user changes."""

    # Its columns in each release that had it, oldest first.
    layouts: list[Sequence[str]]
    # The built-in tables of the first release that had it. The user could see their rows.
    seen: Mapping[str, TableRecord]


class _UserRows(NamedTuple):
    """What the user's files put into one built-in table."""

    # The key of each row, with its first cell as the user spelled it.
    keys: dict[_Key, str]
    replace_table: bool
    seen: Mapping[str, TableRecord]


def adapt_tables(files: Mapping[Path, m.RuleFile], releases: Sequence[Release]) -> dict[Path, m.RuleFile]:
    """Convert the user's rows to the present layouts, and remove later built-in rows with the same keys."""
    own = {path: file for path, file in files.items() if not is_built_in(path)}
    built_in = {path: file for path, file in files.items() if path not in own}
    tables = {name: one for file in built_in.values() for name, one in file.tables.items() if one.columns}
    changed = {name for file in own.values() for name, one in file.tables.items() if not is_new(one)}
    ids = [file.id for file in built_in.values()]
    history = {name: _history(name, ids, releases) for name in changed & tables.keys()}
    own = {path: _convert_tables(file, tables, history) for path, file in own.items()}
    added = {name: _user_rows(name, [*own.values()], tables[name], past) for name, past in history.items()}
    if added := {name: rows for name, rows in added.items() if tables[name].keys}:
        built_in = {path: _remove_later_rows(file, tables, added) for path, file in built_in.items()}
    return {**files, **own, **built_in}


def _history(name: str, ids: Sequence[str], releases: Sequence[Release]) -> _History:
    present = releases[-1].tables(ids)
    tables = [_moved_tables(release, present) | release.tables(ids) for release in releases]
    first = next((index for index, past in enumerate(tables) if name in past), len(releases) - 1)
    seen = tables[first if releases[first].protects_rows else first - 1]
    return _History([past[name].columns for past in tables if name in past], seen)


def _moved_tables(release: Release, present: Mapping[str, TableRecord]) -> dict[str, TableRecord]:
    """Return the `present` tables as an earlier release had them, in whichever file they were then.

    A table matches only if it has the same name and key columns, and no column that the present one lacks.
    The name alone is not enough, since an unrelated table may have it too.
    """
    return {
        name: old
        for file in release.files.values()
        for name, old in file.tables.items()
        if (new := present.get(name)) and old.keys == new.keys and set(old.columns) <= set(new.columns)
    }


def _convert_tables(
    file: m.RuleFile, built_in: Mapping[str, m.Table], history: Mapping[str, _History]
) -> m.RuleFile:
    tables = {
        name: _convert_table(name, table, built_in[name], history[name])
        for name, table in file.tables.items()
        if name in history and table.rows and not is_new(table)
    }
    return file.model_copy(update={"tables": file.tables | tables})


def _convert_table(name: str, own: m.Table, present: m.Table, history: _History) -> m.Table:
    """Rewrite rows that were written for an earlier layout of the table as mappings from column to cell."""
    if not history.layouts or history.layouts[0] == list(present.columns):
        return own
    added = {column: unit for column, unit in present.columns.items() if column not in history.layouts[0]}
    defaults: _Row = {"source": own.source} if "source" in added and own.source else {}
    if present.band in added:
        defaults[present.band] = "inf"
    layouts = {len(columns): columns for columns in ([list(own.columns)] if own.columns else history.layouts)}
    sources = {} if "source" in present.columns else present.sources | own.sources
    rows: list[Any] = []
    for row in own.rows:
        if (cells := _cells_by_layout(row, layouts, sources)) is None:
            rows.append(row)  # it is refused when the table is read
            continue
        if own.extend and (first := history.seen.get(name)) and not first.band:
            _require_new_key(name, cells, first)
        rows.append({**cells, **{column: cell for column, cell in defaults.items() if column not in cells}})
    columns = {"columns": {**added, **own.columns}} if own.columns else {}
    return own.model_copy(update={"rows": rows, **columns})


def _cells_by_layout(
    row: Any, layouts: Mapping[int, Sequence[str]], sources: Mapping[str, str]
) -> _Row | None:
    """Read a list of cells in the layout that has as many columns. An extra cell may name a source."""
    if isinstance(row, dict):
        return row
    if len(row) - 1 in layouts and row[-1] in sources:
        return dict(zip([*layouts[len(row) - 1], "source"], row, strict=True))
    return dict(zip(layouts[len(row)], row, strict=True)) if len(row) in layouts else None


def _require_new_key(name: str, cells: _Row, first: TableRecord) -> None:
    """Raise InputError if a user's row repeats a key that the built-in table had in its first release.

    That was an error while the table had one row for each key. If the table has since gained bands (several
    rows for a key, by size for example), the row would silently be taken for one more band.
    """
    if first.keys and tuple(cells.get(column) for column in first.keys) in set(map(tuple, first.rows)):
        cause = f"`{name}` already has a row for `{cells[first.keys[0]]}`"
        raise input_error(cause, "Give yours a name of its own.", place_of(cells[first.keys[0]]))


def _user_rows(name: str, own: Sequence[m.RuleFile], built_in: m.Table, history: _History) -> _UserRows:
    tables = [file.tables[name] for file in own if name in file.tables]
    rows = [row_cells(row, built_in) for table in tables for row in table.rows]
    keys = {_key(row, built_in): row.get(built_in.keys[0], "") for row in rows if built_in.keys}
    return _UserRows(keys, any(table.override and table.rows for table in tables), history.seen)


def _key(row: _Row, table: m.Table) -> _Key:
    return tuple(folded(row.get(column) or "") for column in table.keys)


def _remove_later_rows(
    file: m.RuleFile, built_in: Mapping[str, m.Table], added: Mapping[str, _UserRows]
) -> m.RuleFile:
    """Return a built-in file without the table rows that a later release added for keys the user has too.

    The aliases of its inputs are updated, so that they name the user's rows instead.
    """
    tables = {}
    for name, table in file.tables.items():
        whole, removed = built_in.get(name, table), _keys_to_remove(name, added)
        kept = [row for row in table.rows if _key(row_cells(row, whole), whole) not in removed]
        tables[name] = table.model_copy(update={"rows": kept}) if name in added or kept else table
    inputs = {name: _redirect_aliases(one, added) for name, one in file.inputs.items()}
    return file.model_copy(update={"tables": tables, "inputs": inputs})


def _keys_to_remove(table: str, added: Mapping[str, _UserRows]) -> set[_Key]:
    """Return the keys whose rows must be removed from a built-in table, because the user has rows for them.

    Suppose that a user added the steel S355 to a table, and a later release adds an S355 too. The built-in
    row is removed, so that the user's still applies. S355 is also removed from any table that is newer than
    the extended one, so that data for two different steels are not mixed. The rows that the extended table
    had from the start are kept.
    """
    keys: set[_Key] = set()
    for name, rows in added.items():
        if table not in rows.seen:
            keys |= rows.keys.keys()
        elif table == name:
            keys |= rows.keys.keys() - {tuple(map(folded, key)) for key in rows.seen[table].rows}
    return keys


def _redirect_aliases(choice: m.Input, added: Mapping[str, _UserRows]) -> m.Input:
    """Update the aliases of an input whose choices come from a table in which the user has rows.

    An alias for one of those rows gets the user's spelling of its key. If the user replaced the whole table,
    the aliases for rows that it does not have are dropped.
    """
    rows = added.get((choice.choices_from or "").partition(".")[0])
    if not (rows and choice.aliases):
        return choice
    aliases = {
        alias: rows.keys.get((folded(word),), word)
        for alias, word in choice.aliases.items()
        if not rows.replace_table or (folded(word),) in rows.keys
    }
    return choice.model_copy(update={"aliases": aliases})
