"""Stops a rule file from avoiding a lock in another file by overriding some other definition."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from designcheck.errors import Place, input_error
from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.rewriting import Name, passages
from designcheck.language.syntax.mentions import Mention

# The keys that decide a definition's value.
_BODY = ("default", "is_", "cases", "select", "options", "let", "require", "table", "counted", "rows")
# The keys that decide where a check applies, and where it is in range.
_CONDITIONS = ("when", "valid", "also_valid")


class Override(NamedTuple):
    """A definition before and after an override, with the place where the override is written."""

    name: Name
    old: m.Definition
    new: m.Definition
    place: Place


def _body_texts(definition: m.Definition) -> list[str]:
    return [passage.text for passage in passages(definition, _BODY)]


def _dependencies(
    start: m.Definition,
    definitions: Mapping[Name, m.Definition],
    skip: Callable[[Mention], bool] = lambda _: False,
    keys: tuple[str, ...] = _BODY,
) -> set[Name]:
    """Return the names that a definition uses under these `keys`, directly or through other formulas.

    A formula is left out whole if `skip` is true for any name in it.
    """
    found: set[Name] = set()
    pending = [start]
    for definition in pending:
        own_keys = keys if definition is start else _BODY
        for passage in [] if isinstance(definition, m.Table) else passages(definition, own_keys):
            mentions = passage.mentions()
            if not any(map(skip, mentions)):
                names = ({(one.namespace, one.name) for one in mentions} & definitions.keys()) - found
                found |= names
                pending += [definitions[name] for name in names]
    return found


def stops_using(override: Override, name: Name, definitions: Mapping[Name, m.Definition]) -> bool:
    """Return whether a definition depended on the value of `name` before the override, but does not after."""
    if _body_texts(override.old) == _body_texts(override.new):
        return False
    # `at(allowed, factor = 1)` and `maximum(allowed, factor, 1, 2)` name `factor`, but ignore its value.
    before = _dependencies(
        override.old, definitions, lambda one: one.name == name[1] and one.use == "scanned"
    )
    after = _dependencies(override.new, definitions, lambda one: one.name == name[1] and one.use != "read")
    return name in before - after


def require_lock_kept(
    locked: Name, by: str, override: Override, definitions: Mapping[Name, m.Definition]
) -> None:
    """Raise InputError if an override weakens the lock that the rule file `by` puts on the name `locked`.

    That is so if the override changes something that the locked name is computed from, or if the overridden
    formula stops using the locked name.
    """
    name, old, new, place = override
    if _body_texts(old) == _body_texts(new):
        return
    open_to_specs = isinstance(old, m.Input) or getattr(old, "settable", False)
    keys = _BODY + _CONDITIONS if locked[0] == "checks" else _BODY
    if not open_to_specs and name in _dependencies(definitions[locked], definitions, keys=keys):
        cause = f"`{name[1]}` goes into `{locked[1]}`, which is locked by `{by}`"
        raise input_error(cause, "Remove this override.", place)
    if stops_using(override, locked, definitions):
        cause = f"`{name[1]}` would no longer depend on `{locked[1]}`, which is locked by `{by}`"
        raise input_error(cause, f"Use `{locked[1]}` in it as it is, or remove this override.", place)


def column_lock(name: str, column: m.Input, by: str) -> m.Constraint:
    """Return the constraint that locks a column: every cell in it must equal the column's default."""
    value = f"'{column.default}'" if column.choices or column.choices_from else column.default
    require = {"true": name, "false": f"not {name}"}.get(value or "", f"{name} == {value}")
    return m.Constraint(
        require=placed_text(require, place_of(column.default)),
        message=f"`{name.rpartition('.')[2]}` is locked at {column.default} by `{by}`",
        mend="Remove it.",
    )
