"""Keeps a user's rule file working when the built-in ones gain a name that it already had.

The user's keeps the name. The built-in one is renamed throughout the built-in files, so that their formulas
and checks go on as they were.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.released import is_released, released_names
from designcheck.language.composition.rewriting import Name, renamed, with_names

SECTIONS = {
    **dict.fromkeys(("inputs", "rows", "variables", "formulas"), "values"),
    **{section: section for section in ("tables", "functions", "checks", "diagrams")},
    "use": "instances",
}


def definitions(file: m.RuleFile) -> Iterator[tuple[Name, m.Definition]]:
    for section, namespace in SECTIONS.items():
        yield from (((namespace, name), one) for name, one in getattr(file, section).items())
    for rows, model in file.rows.items():
        yield from ((("values", f"{rows}.{name}"), column) for name, column in model.columns.items())


def new_names(
    own: Sequence[m.RuleFile], built_in: Sequence[m.RuleFile], included: Iterable[Sequence[m.RuleFile]]
) -> dict[Name, str]:
    """What to call each built-in name that gives way to one of the user's.

    `included` holds each built-in file that the user's files name, followed by all that it includes. Where
    that file is itself newer, the user wrote with its names in sight, so a clash stays an error.
    """
    taken = {
        name
        for file in own
        for name, one in definitions(file)
        if not (one.override or getattr(one, "extend", False))
    }
    clashes = taken & {name for file in built_in for name, _ in definitions(file)}
    for files in included:
        if is_released(files[0].id):
            clashes = {name for name in clashes if name[1] not in released_names(files[0].id, name[0])}
        else:
            clashes -= {name for file in files for name, _ in definitions(file)}
    names = {}
    for namespace, name in clashes:
        rows, dot, last = name.rpartition(".")
        if namespace in ("checks", "diagrams"):
            names[namespace, name] = f"builtin-{name}"
        elif (namespace, rows) not in clashes:
            names[namespace, name] = f"{rows}{dot}builtin_{last}"
    return names


def with_new_names(file: m.RuleFile, names: Mapping[Name, str]) -> m.RuleFile:
    def keyed(fields: Mapping[str, Any], namespace: str, prefix: str = "") -> dict[str, Any]:
        return {
            placed_text(renamed((namespace, prefix + key), names)[len(prefix) :], place_of(key)): value
            for key, value in fields.items()
        }

    file = with_names(file, names)
    sections = {section: keyed(getattr(file, section), space) for section, space in SECTIONS.items()}
    for name, rows in sections["rows"].items():
        update: dict[str, Any] = {}
        if rows.columns:
            update["columns"] = keyed(rows.columns, "values", f"{name}.")
        if rows.table:
            update["table"] = [keyed(row, "values", f"{name}.") for row in rows.table]
        sections["rows"][name] = rows.model_copy(update=update)
    return file.model_copy(update=sections)
