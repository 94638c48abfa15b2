"""Lists what one rule file defines, and builds the `FileRecord` that describes the file in a release."""

from collections.abc import Iterator
from typing import Any

from designcheck.language import model as m
from designcheck.language.composition.releases import FileRecord, TableRecord
from designcheck.language.composition.rewriting import Name

# The namespace of each section of a rule file. An instance cannot have the name of a value, since a formula
# reads `left.diameter` in the same way whether `left` is an instance or a set of rows.
NAMESPACES = {
    **dict.fromkeys(("inputs", "rows", "variables", "formulas"), "values"),
    **{section: section for section in ("tables", "functions", "checks", "diagrams")},
    "use": "values",
}


def definitions(file: m.RuleFile) -> Iterator[tuple[Name, m.Definition]]:
    """Yield each definition in the file with its name. A column is a value that is named `rows.column`."""
    for section, namespace in NAMESPACES.items():
        yield from (((namespace, name), one) for name, one in getattr(file, section).items())
    for rows, model in file.rows.items():
        yield from ((("values", f"{rows}.{name}"), column) for name, column in model.columns.items())


def is_new(definition: m.Definition) -> bool:
    """Return whether the definition introduces its name, as opposed to overriding or extending one."""
    return not (definition.override or getattr(definition, "extend", False))


def row_cells(row: list[Any] | dict[str, str], table: m.Table) -> dict[str, Any]:
    """Return the cells of a table's row by column, whether the row was written as a list or as a mapping."""
    return row if isinstance(row, dict) else dict(zip(table.columns, row, strict=False))


def file_record(file: m.RuleFile) -> FileRecord:
    """Return a summary of what a built-in rule file defines: its names, choices and table layouts.

    The record's `inputs` are left empty, since they are needed only in the records of past releases.
    """
    names: dict[str, list[str]] = {}
    choices: dict[str, list[str] | str] = {}
    for (namespace, name), definition in definitions(file):
        names.setdefault(namespace, []).append(name)
        if isinstance(definition, m.Givable) and (words := definition.choices or definition.choices_from):
            choices[name] = words
    return FileRecord(
        id=file.id,
        include=file.include,
        names=names,
        choices=choices,
        tables={name: _table_record(table) for name, table in file.tables.items() if table.columns},
    )


def _table_record(table: m.Table) -> TableRecord:
    keys = (tuple(row_cells(row, table).get(column) or "" for column in table.keys) for row in table.rows)
    return TableRecord(list(table.columns), table.keys, table.band or "", list(dict.fromkeys(keys)))
