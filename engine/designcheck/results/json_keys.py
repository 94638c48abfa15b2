"""Reads from a record's annotations which keys the record has in JSON.

Both the JSON (`json_format.py`) and its schema (`schema.py`) are made from these keys. A record is a named
tuple or a dataclass. Each public field is a key, in the order of the fields. A `Key` in the annotation
changes how the field is written, and makes a key of a property or of a private field too:

    class Part(NamedTuple):
        name: str
        digest: Annotated[str, Key("The hash of the file.", name="hash", omit_empty=True)]
        points: Annotated[Any, NOT_IN_JSON]

`Part("shaft", "3f9a", ...)` is written as `{"name": "shaft", "hash": "3f9a"}`.
"""

from dataclasses import is_dataclass
from functools import cache, cached_property
from inspect import get_annotations
from types import NoneType
from typing import Annotated, Any, NamedTuple, get_args, get_origin

from designcheck.data.columns.record import DataColumn
from designcheck.data.models.node_columns import Spot
from designcheck.errors import Problem
from designcheck.specs.waivers import Waiver

# JSON has no infinity and no NaN, so a float of this type may be written as "inf", "-inf" or null.
AnyFloat = Annotated[float, "may be infinite or NaN"]


class Key(NamedTuple):
    """How a field or a property is written in JSON.

    - `about` is the description of the key in the schema.
    - `name` is the name of the key. By default it is the attribute's name, without a leading underscore.
    - `before` names the field that a property comes before. Other properties follow the last field.
    - `omit_empty` leaves the key out if its value is None, or, for a type without None, empty or false.
    - `added_later` marks a key that results saved by an earlier release lack. The schema does not require it.
    - `inline` writes the keys of a nested record in place of this key: all of them, or those that it lists.
    """

    about: str = ""
    name: str = ""
    before: str = ""
    omit_empty: bool = False
    added_later: bool = False
    inline: bool | tuple[str, ...] = False
    written: bool = True


NOT_IN_JSON = Key(written=False)

# These records belong to lower layers, which cannot import `Key`. Their fields and types are still read from
# their own annotations.
_KEYS_OF_LOWER_LAYERS: dict[type, dict[str, Key]] = {
    Problem: {"cause": NOT_IN_JSON, "mend": NOT_IN_JSON, "place": Key(inline=True), "message": Key()},
    Waiver: {"check": NOT_IN_JSON, "case": NOT_IN_JSON, "at": NOT_IN_JSON, "place": Key(inline=("line",))},
    DataColumn: {
        "unit": Key("The unit that the file states."),
        "numbers": Key("How many numbers the column holds, if it was read."),
        "range": Key("The least and the greatest of those numbers, in the file's own unit."),
    },
    Spot: {
        "name": Key("The name of the row, such as `node 17`."),
        "detail": Key("The integration point, or the face of a shell."),
        "position": Key("The coordinates, each with its unit if it has one."),
        "line": Key("The line in the file, or the number of the row if the format has no lines."),
    },
}


class Member(NamedTuple):
    """One key of a record's JSON object. `path` leads from the record to the value, as in `place.line`."""

    name: str
    path: str
    annotation: Any
    key: Key

    @property
    def allows_none(self) -> bool:
        return NoneType in get_args(self.annotation)


def is_record(annotation: Any) -> bool:
    return isinstance(annotation, type) and (is_dataclass(annotation) or hasattr(annotation, "_fields"))


@cache
def members_of(record: type) -> list[Member]:
    """Return the members of a record's JSON object, in the order in which they are written."""
    members = []
    for member in _attributes(record):
        if not member.key.inline:
            members.append(member)
            continue
        members += [
            inner._replace(path=f"{member.path}.{inner.path}")
            for inner in members_of(member.annotation)
            if member.key.inline is True or inner.name in member.key.inline
        ]
    return members


def _attributes(record: type) -> list[Member]:
    """Return the fields and properties that are written, with each property at its place among the fields."""
    fields, properties = _annotations(record)
    found = [_member(record, name, hint, not name.startswith("_")) for name, hint in fields.items()]
    for name, hint in properties.items():
        member = _member(record, name, hint, written_by_default=False)
        place = [other.path for other in found].index(member.key.before) if member.key.before else len(found)
        found.insert(place, member)
    return [member for member in found if member.key.written]


def _annotations(record: type) -> tuple[dict[str, Any], dict[str, Any]]:
    """Return the annotations of the fields and those of the properties, including inherited ones."""
    fields, properties = {}, {}
    for base in reversed(record.__mro__):
        fields.update(get_annotations(base, eval_str=True))
        for name, attribute in vars(base).items():
            if isinstance(attribute, property | cached_property):
                getter: Any = attribute.fget if isinstance(attribute, property) else attribute.func
                properties[name] = get_annotations(getter, eval_str=True)["return"]
    return fields, properties


def _member(record: type, attribute: str, hint: Any, written_by_default: bool) -> Member:
    key = _KEYS_OF_LOWER_LAYERS.get(record, {}).get(attribute, Key(written=written_by_default))
    if get_origin(hint) is Annotated and isinstance(get_args(hint)[-1], Key):
        *parts, key = get_args(hint)
        # Python merges nested annotations, so `Annotated[AnyFloat, Key()]` has three arguments.
        hint = Annotated[tuple(parts)] if len(parts) > 1 else parts[0]
    return Member(key.name or attribute.removeprefix("_"), attribute, hint, key)
