"""Reads from a record's annotations which keys the record has in JSON (see `designcheck/json_keys.py`)."""

from dataclasses import is_dataclass
from functools import cache, cached_property
from inspect import get_annotations
from types import NoneType
from typing import Annotated, Any, NamedTuple, get_args, get_origin

from designcheck.json_keys import Key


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
    """Return a record's fields and properties that are written to JSON, in the order of their keys.

    A property comes before the field that its `Key(before=...)` names, or else after the last field.
    """
    fields, properties = _annotations(record)
    found = [_member(name, hint, not name.startswith("_")) for name, hint in fields.items()]
    for name, hint in properties.items():
        member = _member(name, hint, written_by_default=False)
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


def _member(attribute: str, hint: Any, written_by_default: bool) -> Member:
    key = Key(written=written_by_default)
    if get_origin(hint) is Annotated and isinstance(get_args(hint)[-1], Key):
        *parts, key = get_args(hint)
        # Python merges nested annotations, so `Annotated[AnyFloat, Key()]` has three arguments.
        hint = Annotated[tuple(parts)] if len(parts) > 1 else parts[0]
    return Member(key.name or attribute.removeprefix("_"), attribute, hint, key)
