"""Stops a rule file from avoiding a lock in another file by overriding some other definition."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from designcheck.errors import InputError, Place, input_error
from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.rewriting import Name, passages
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.mentions import Mention
from designcheck.language.syntax.parser import parse

# The keys that decide a definition's value.
_BODY = ("default", "is_", "cases", "select", "options", "let", "require", "table", "counted", "rows")
# The other keys with formulas that can change a finding. `with` holds the inputs of an instance.
_CONDITIONS = ("when", "valid", "also_valid", "for_each", "with_")
# The keys without formulas that can change one, such as the order of arguments or the units of a table.
_SETTINGS = (
    *("of", "over_cases", "sort_by", "rules", "without", "without_checks"),
    *("keys", "band", "interpolate", "data"),
)


class Override(NamedTuple):
    """A definition before and after an override, with the place where the override is written."""

    name: Name
    old: m.Definition
    new: m.Definition
    place: Place


def _texts(definition: m.Definition, keys: tuple[str, ...] = _BODY) -> list[str]:
    return [passage.text for passage in passages(definition, keys)]


def _meaning(definition: m.Definition) -> list[object]:
    """Return all of a definition that can change a finding. Its labels, messages and sources cannot."""
    settings = [getattr(definition, key, None) for key in _SETTINGS]
    # The texts leave out the keys of a mapping, which say what each text is for.
    labels = [list(getattr(definition, key, None) or ()) for key in ("options", "let", "with_")]
    units = list(definition.columns.items()) if isinstance(definition, m.Table) else []
    return [_texts(definition, _BODY + _CONDITIONS), settings, labels, units]


def _is_within(new: t.Tree, old: t.Tree) -> bool:
    """Return whether `new` is the condition `old`, with each limit that differs moved inwards."""
    if isinstance(new, t.Logic) and isinstance(old, t.Logic) and new.operator == old.operator == "and":
        return len(new.terms) == len(old.terms) and all(map(_is_within, new.terms, old.terms))
    if not (isinstance(new, t.Comparison) and isinstance(old, t.Comparison)):
        return new == old

    def rises(low: t.Tree, high: t.Tree) -> bool:
        if isinstance(low, t.Number) and isinstance(high, t.Number):
            return low.value <= high.value
        return low == high

    def is_stricter(index: int, operator: str) -> bool:
        (left, right), (old_left, old_right) = new.terms[index : index + 2], old.terms[index : index + 2]
        if operator in ("<", "<="):
            return rises(old_left, left) and rises(right, old_right)
        if operator in (">", ">="):
            return rises(left, old_left) and rises(old_right, right)
        return (left, right) == (old_left, old_right)

    return new.operators == old.operators and all(is_stricter(*one) for one in enumerate(new.operators))


def _only_narrows_range(old: m.Definition, new: m.Definition) -> bool:
    """Return whether an override only moves limits of `valid` inwards, which can make no finding pass."""
    if not (isinstance(old, m.Formula) and isinstance(new, m.Formula) and old.valid and new.valid):
        return False
    if _meaning(old) != _meaning(new.model_copy(update={"valid": old.valid})):
        return False
    names = {one.name for passage in passages(old, ("valid",)) for one in passage.mentions()}
    try:
        return _is_within(parse(new.valid, names), parse(old.valid, names))
    except InputError:
        return False  # the new range uses other names


def _reached(
    start: m.Definition,
    definitions: Mapping[Name, m.Definition],
    names_in: Callable[[m.Definition], Iterable[Name]],
) -> set[Name]:
    """Return the names that a definition uses, directly or through other definitions."""
    found: set[Name] = set()
    pending = [start]
    for definition in pending:
        names = set() if isinstance(definition, m.Table) else definitions.keys() & names_in(definition)
        pending += [definitions[name] for name in names - found]
        found |= names
    return found


def _computed_from(
    start: m.Definition, definitions: Mapping[Name, m.Definition], skip: Callable[[Mention], bool]
) -> set[Name]:
    """Return the names that go into a definition's value, leaving out each formula with a name to `skip`."""

    def names_in(definition: m.Definition) -> Iterator[Name]:
        for mentions in (passage.mentions() for passage in passages(definition, _BODY)):
            if not any(map(skip, mentions)):
                yield from ((one.namespace, one.name) for one in mentions)

    return _reached(start, definitions, names_in)


def _all_names_in(definition: m.Definition) -> Iterator[Name]:
    """Yield each name in a definition's formulas and conditions, and the rows or instance that has it."""
    texts = passages(definition, _BODY + _CONDITIONS)
    names: list[Name] = [(one.namespace, one.name) for passage in texts for one in passage.mentions()]
    names += [("checks", text) for text in _texts(definition, ("from_", "or_from"))]
    yield from names
    for owner in (name.partition(".")[0] for _, name in names if "." in name):
        yield from (("values", owner), ("instances", owner))


def stops_using(override: Override, name: Name, definitions: Mapping[Name, m.Definition]) -> bool:
    """Return whether a definition depended on the value of `name` before the override, but does not after."""
    if _texts(override.old) == _texts(override.new):
        return False
    # `at(allowed, factor = 1)` and `maximum(allowed, factor, 1, 2)` name `factor`, but ignore its value.
    before = _computed_from(
        override.old, definitions, lambda one: one.name == name[1] and one.use == "scanned"
    )
    after = _computed_from(override.new, definitions, lambda one: one.name == name[1] and one.use != "read")
    return name in before - after


def require_lock_kept(
    locked: Name, by: str, override: Override, definitions: Mapping[Name, m.Definition]
) -> None:
    """Raise InputError if an override weakens the lock that the rule file `by` puts on the name `locked`.

    That is so if the override changes something that the locked name rests on, or if the overridden
    formula stops using the locked name.
    """
    name, old, new, place = override
    if _meaning(old) == _meaning(new) or _only_narrows_range(old, new):
        return
    open_to_specs = isinstance(old, m.Input) or getattr(old, "settable", False)
    if not open_to_specs and name in _reached(definitions[locked], definitions, _all_names_in):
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
