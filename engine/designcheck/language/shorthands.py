"""Writes out the shorthands of a rule file: `groups`, `columns_like`, `copy`, `with_columns` and `like`.

This happens on the YAML of one file, before it is validated. Includes, overrides and locks therefore see the
same definitions as if the author had typed them in full, and never need to know of the shorthands.
A part with the wrong shape is left as it is, for the model to refuse.
"""

from collections.abc import Iterator, Mapping

from designcheck.errors import did_you_mean, input_error
from designcheck.files.yaml_document import (
    Fields,
    Items,
    Node,
    Text,
    as_fields,
    as_items,
    as_text,
    place_of,
    placed_text,
)

_Groups = Mapping[str, list[Text]]


def expand_shorthands(file: Fields) -> Fields:
    """Return the fields of a rule file with every shorthand written out. The argument is not changed."""
    file = _copy(file)
    groups: dict[str, list[Text]] = {}
    for name, members in as_fields(file.pop("groups", Fields()), "`groups`").items():
        # Without repeats, groups that contain groups cannot double in size with each line.
        groups[name] = list(dict.fromkeys(_names(members, f"the group `{name}`", groups)))
    declared: dict[str, dict[str, Node]] = {}
    for name, rows in _entries(file, "rows"):
        _add_columns_like(rows, groups)
        declared[name] = {}
        for short, column in _entries(rows, "columns"):
            if short in groups:  # a list that names the column would leave it out
                cause = f"`{short}` is the name of both a group and a column"
                raise input_error(cause, "Rename the group.", place_of(short))
            _expand_column(column, declared, as_fields(file["rows"], "`rows`"))
            declared[name][short] = column
        _expand_table(rows, groups)
    for _, instance in _entries(file, "use"):
        _expand_with_columns(instance, groups)
    checks: dict[str, Node] = {}
    for name, check in _entries(file, "checks"):
        if "like" in check:
            like = as_text(check.pop("like"), "`like`")
            _inherit(check, _earlier(checks, like, like, "check"), like)
        checks[name] = check
    return file


def _copy(fields: Fields) -> Fields:
    copy = Fields(fields)
    copy.place = fields.place
    return copy


def _entries(parent: Fields, key: str) -> Iterator[tuple[str, Fields]]:
    """Yield the definitions under a key. Each is first replaced by a copy, since YAML aliases share nodes."""
    if isinstance(section := parent.get(key), Fields):
        section = parent[key] = _copy(section)
        for name, entry in section.items():
            if isinstance(entry, Fields):
                entry = section[name] = _copy(entry)
                yield name, entry


def _names(node: Node, what: str, groups: _Groups) -> list[Text]:
    """Read a list of names, in which the name of a group stands for its members."""
    names = [as_text(item, f"a name in {what}") for item in as_items(node, what)]
    return [member for name in names for member in groups.get(name, [name])]


def _add(fields: Fields, name: Text, value: Node, shorthand: str) -> None:
    if name in fields:
        raise input_error(f"`{shorthand}` gives `{name}` a second time", "Keep one of the two.", name.place)
    fields[name] = value


def _own_section(parent: Fields, key: str, place_like: Node) -> Fields:
    """Return the mapping under a key as a copy that may be changed, and add it if there is none."""
    section = _copy(as_fields(parent[key], f"`{key}`")) if key in parent else Fields()
    parent[placed_text(key, place_of(place_like))] = section
    return section


def _add_columns_like(rows: Fields, groups: _Groups) -> None:
    """Turn `columns_like: {station: [notch]}` into `notch: {like: station.notch, optional: true}`."""
    if "columns_like" not in rows:
        return
    sources = as_fields(rows.pop("columns_like"), "`columns_like`")
    columns = _own_section(rows, "columns", sources)
    for source, names in sources.items():
        for name in _names(names, f"`columns_like.{source}`", groups):
            keys = {"like": f"{source}.{name}", "optional": "true"}
            column = Fields({placed_text(k, name.place): placed_text(v, name.place) for k, v in keys.items()})
            _add(columns, name, column, "columns_like")


def _expand_column(column: Fields, declared: Mapping[str, Mapping[str, Node]], all_rows: Fields) -> None:
    """Give a column the keys of the column that its `like` names, if that is in rows of this file.

    Any other `like`, such as one that names a column of an instance, is left for the compiler.
    """
    if isinstance(like := column.get("like"), Text):
        rows, _, short = like.partition(".")
        if rows in all_rows:
            del column["like"]
            _inherit(column, _earlier(declared.get(rows, {}), short, like, "column"), like)


def _earlier(definitions: Mapping[str, Node], name: str, like: Text, what: str) -> Fields:
    if name not in definitions:
        hint = (
            did_you_mean(name, definitions) if definitions else f"Name a {what} that stands above this one."
        )
        raise input_error(f"there is no {what} `{like}` earlier in this file", hint, like.place)
    return as_fields(definitions[name], f"`{like}`")


def _inherit(own: Fields, other: Fields, like: Text) -> None:
    """Give a definition the keys of the one that it is `like`, except `override` and `locked`."""
    # An override gets keys such as `valid` from another file. A new definition would silently lack them.
    if "override" in other and "override" not in own:
        cause = f"`{like}` is an override, so `like` would copy only the keys that it changes"
        raise input_error(cause, "Write out the keys of this definition instead.", like.place)
    for key, value in other.items():
        if key not in ("override", "locked"):
            own.setdefault(key, value)


def _expand_table(rows: Fields, groups: _Groups) -> None:
    """Turn `{for_each: gears, copy: [at]}` into `{for_each: gears, at: gears.at}`."""
    if not isinstance(table := rows.get("table"), Items):
        return
    table = rows["table"] = Items(table)
    table.place = rows.place
    for index, entry in enumerate(table):
        # A single value under `copy` is the cell of a column with that name.
        if isinstance(entry, Fields) and isinstance(entry.get("copy"), Items):
            entry = table[index] = _copy(entry)
            _copy_columns(entry, "copy", entry, groups)


def _expand_with_columns(instance: Fields, groups: _Groups) -> None:
    """Turn `with_columns: [torque]` into `with: {torque: keys.torque}`, where `for_each` is `keys`."""
    if "with_columns" in instance:
        _copy_columns(instance, "with_columns", _own_section(instance, "with", instance), groups)


def _copy_columns(entry: Fields, shorthand: str, target: Fields, groups: _Groups) -> None:
    """For each name that the shorthand lists, give the target a formula that reads that column."""
    names = entry.pop(shorthand)
    if "for_each" not in entry or "up_to" in entry:
        cause = f"`{shorthand}` has no rows to take its columns from"
        raise input_error(cause, "Name a set of rows in `for_each`, beside it.", names.place)
    rows = as_text(entry["for_each"], "`for_each`")
    for name in _names(names, f"`{shorthand}`", groups):
        _add(target, name, placed_text(f"{rows}.{name}", name.place), shorthand)
