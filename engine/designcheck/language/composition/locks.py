"""Stops a rule file from getting round another's lock by overriding something else."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from designcheck.errors import Place, input_error
from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.rewriting import Name, names_in, texts

# The keys that decide a definition's value.
_BODY = ("default", "is_", "cases", "select", "options", "let", "require", "table", "counted", "rows")


class Override(NamedTuple):
    name: Name
    old: m.Definition
    new: m.Definition
    place: Place


def _body(definition: m.Definition) -> list[str]:
    return list(texts([getattr(definition, key, None) for key in _BODY]))


def _rests_on(start: m.Definition, definitions: Mapping[Name, m.Definition], varied: str = "") -> set[Name]:
    """The names that a definition reads, however far down, but for those under an `at` that sets `varied`."""
    setting = re.compile(rf",\s*{re.escape(varied)}\s*=(?!=)")
    found: set[Name] = set()
    pending = [start]
    for definition in pending:
        for text in [] if isinstance(definition, m.Table) else _body(definition):
            if not (varied and setting.search(text)):
                names = (names_in(text) & definitions.keys()) - found
                found |= names
                pending += [definitions[name] for name in names]
    return found


def require_lock_kept(
    locked: Name, by: str, override: Override, definitions: Mapping[Name, m.Definition]
) -> None:
    """Refuse an override that changes what a locked name is computed from, or leaves that name unread."""
    name, old, new, place = override
    if _body(old) == _body(new):
        return
    open_to_specs = isinstance(old, m.Input) or getattr(old, "settable", False)
    if not open_to_specs and name in _rests_on(definitions[locked], definitions):
        cause = f"`{name[1]}` goes into `{locked[1]}`, which is locked by `{by}`"
        raise input_error(cause, "Remove this override.", place)
    if locked in _rests_on(old, definitions) - _rests_on(new, definitions, locked[1]):
        cause = f"`{name[1]}` would no longer rest on `{locked[1]}`, which is locked by `{by}`"
        raise input_error(cause, f"Use `{locked[1]}` in it as it is, or remove this override.", place)


def column_lock(name: str, column: m.Input, by: str) -> m.Constraint:
    """A spec gives its rows whole, so a locked column is one whose cells must all be its default."""
    value = f"'{column.default}'" if column.choices or column.choices_from else column.default
    require = {"true": name, "false": f"not {name}"}.get(value or "", f"{name} == {value}")
    return m.Constraint(
        require=placed_text(require, place_of(column.default)),
        message=f"`{name.rpartition('.')[2]}` is locked at {column.default} by `{by}`",
        mend="Remove it.",
    )
