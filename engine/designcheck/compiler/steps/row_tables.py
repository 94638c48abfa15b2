"""Compiles the `table` of a set of rows, which lists rows or makes them from other rows."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from designcheck.compiler.plan import RowEntry, RowSource, Step
from designcheck.compiler.steps.blanks import ALWAYS, NEVER, Blanks
from designcheck.compiler.templates import parse_template
from designcheck.errors import did_you_mean, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.rewriting import as_written
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import Vocabulary, parse
from designcheck.language.syntax.tree import Tree
from designcheck.language.typecheck import Checker

_KEYS = ("when", "name", "for_each", "up_to")
_WORDS = re.compile(r"\w[\w -]*\w")


def with_table(step: Step, model: m.Rows, names: Vocabulary, blanks: Blanks) -> Step:
    """Return the step with its table. The other steps must exist, to know which cells can be blank."""
    assert step.rows
    columns = {name.rpartition(".")[2]: blanks.steps[name] for name in step.rows.columns}
    for column in model.sort_by:
        if column not in columns or columns[column].may_be_blank or not model.table:
            hint = "Name columns of `table` that are never blank."
            raise input_error(f"the rows cannot be sorted by `{column}`", hint, place_of(column))
    if model.table is None:
        return step
    table = tuple(_parse_entry(row, columns, names, blanks) for row in model.table)
    sort_by = tuple(columns[column].name for column in model.sort_by)
    return step._replace(rows=step.rows._replace(table=table, sort_by=sort_by))


def _parse_entry(
    row: Mapping[str, str], columns: Mapping[str, Step], names: Vocabulary, blanks: Blanks
) -> RowEntry:
    for key in row:
        if key == "copy" and key not in columns:
            raise input_error("`copy` must be a list", f"Write `copy: [{row[key]}]`.", place_of(key))
        if key not in columns and key not in _KEYS:
            hint = did_you_mean(key, [*columns, *_KEYS, "copy"])
            raise input_error(f"`{key}` is an unknown name", hint, place_of(key))
    # Only `when` was reserved from the start, so a column may have the name of one of the other keys.
    own = {key: row[key] for key in _KEYS if key in row and (key == "when" or key not in columns)}
    source = _for_each_source(own, blanks.steps)
    rows = source.name if source and source.rows else ""
    written = {
        short: _parse_cell(row[short], column, names, rows)
        for short, column in columns.items()
        if short in row
    }
    for short, column in columns.items():
        if short not in row and column.tree is None and not column.may_be_blank:
            raise input_error(f"a row lacks the column `{short}`", "Add it.", place_of(next(iter(row), "")))
    return entry_of(written, columns, blanks)._replace(
        when=parse(own.get("when", "true"), names, per_row=filter(None, [rows])),
        for_each=source.name if source else "",
        up_to=parse(own["up_to"], names) if "up_to" in own else None,
        name=parse_template(own.get("name", ""), names, rows),
        needed=not (source and source.input.optional),
    )


def _parse_cell(cell: str, column: Step, names: Vocabulary, rows: str) -> Tree:
    """Parse a cell, which is a formula or one of the column's choices without quotes, as in `notch: keyseat`.

    If the word is both a choice and the name of a value, it means the value in a user's file. In a built-in
    file it means the choice, so that a user cannot change the cell by defining a value of that name.
    """
    written, place = str(as_written(cell)), place_of(cell)
    if written in column.choices and (cell not in names or is_built_in(Path(place.file or ""))):
        return t.Word(written)
    if column.choices and cell not in names and _WORDS.fullmatch(cell):
        cause = f"`{cell}` is an unknown name, and not a choice of `{column.name}`"
        raise input_error(cause, did_you_mean(cell, column.choices), place)
    return parse(cell, names, per_row=filter(None, [rows]))


def entry_of(written: Mapping[str, Tree], columns: Mapping[str, Step], blanks: Blanks) -> RowEntry:
    """Return an entry with the `written` cells. Any other cell takes its column's default, or is blank."""
    cells = [
        written.get(short) or column.tree or t.Required(column.name) for short, column in columns.items()
    ]
    filled = (
        ALWAYS if not column.may_be_blank else blanks.filled(cell) if short in written else NEVER
        for (short, column), cell in zip(columns.items(), cells, strict=True)
    )
    return RowEntry(ALWAYS, tuple(cells), tuple(filled))


def _for_each_source(keys: Mapping[str, str], steps: Mapping[str, Step]) -> Step | None:
    """Return the rows or the variable that an entry's `for_each` names, or None if it has no `for_each`."""
    if not keys.keys() & {"for_each", "up_to"}:
        return None
    source = steps.get(keys.get("for_each", ""))
    if not source or source.role != ("variable" if "up_to" in keys else "rows"):
        hint = "Name a set of rows; or, with `up_to`, a variable that counts from 1."
        place = place_of(keys.get("for_each") or keys["up_to"])
        raise input_error("`for_each` has nothing to run over", hint, place)
    return source


def trees_of_table(source: RowSource) -> Iterator[Tree]:
    """Yield trees that read everything the table reads, for finding dependencies. They are never evaluated.

    An entry with `for_each` is wrapped in an aggregate or an `at`, since the table as a whole does not depend
    on one row or on the counting variable.
    """
    for entry in source.table or ():
        shown = [t.Name(name) for name in entry.name[1::2] if name != f"{entry.for_each}.name"]
        terms = (entry.when, *entry.cells, *entry.filled, *shown)
        if entry.up_to:
            body = t.Call("row", (t.Name(entry.for_each), *terms))
            yield t.Substitution(body, (entry.for_each,), (entry.up_to,))
        elif entry.for_each:
            yield t.Aggregate("row", entry.for_each, terms)
        else:
            yield from terms


def check_table(source: RowSource, checker: Checker) -> None:
    """Raise InputError if a condition or a cell of the table has the wrong type."""
    for entry in source.table or ():
        checker.expect(entry.when, "flag")
        if entry.up_to:
            checker.plain(entry.up_to, "`up_to`")
            checker.plain(t.Name(entry.for_each), "the variable that counts the rows")
        for column, cell in zip(source.columns, entry.cells, strict=True):
            if checker.common(t.Name(column), cell).kind == "choice":
                checker.has_words(t.Name(column), checker.type_of(cell).words)
    for column in source.sort_by:
        checker.expect(t.Name(column), "number")
