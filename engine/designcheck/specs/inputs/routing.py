"""Finds which of a spec's rule sets take an input, whose key is `name` or `rule/set:name`."""

from collections.abc import Sequence

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import did_you_mean, input_error, listed
from designcheck.files.yaml_document import place_of


def split_qualified(key: str, plans: Sequence[Plan]) -> tuple[list[int], str]:
    """Split a key into the indices of the plans that it applies to, and the name without its prefix.

    A plain `name` applies to all the plans, and `rule/set:name` to that rule set.
    """
    qualifier, _, name = (part.strip() for part in key.rpartition(":"))
    chosen = [index for index, plan in enumerate(plans) if qualifier in ("", plan.id)]
    # A rule set that replaces or includes another can be addressed by the other's id too.
    chosen = chosen or [
        index for index, plan in enumerate(plans) if any(source.id == qualifier for source in plan.sources)
    ]
    if not chosen:
        hint = did_you_mean(qualifier, [plan.id for plan in plans])
        raise input_error(f"`{qualifier}` is not a rule set of this spec", hint, place_of(key))
    return chosen, name


def route(key: str, plans: Sequence[Plan]) -> list[tuple[int, Step]]:
    """Return the index and the step of each plan that takes the input `key`.

    Raise an error if the name is unknown, locked, a computed result or a whole column.
    """
    chosen, name = split_qualified(key, plans)
    found = [
        (index, plans[index].steps[name])
        for index in chosen
        if name in plans[index].steps or plans[index].steps.column_of(name)
    ]
    for _, step in found:
        if step.input.locked:
            hint = f"Remove it. The rule set says: {step.doc.override}" if step.doc.override else "Remove it."
            raise input_error(f"`{name}` is locked by `{step.defined_in}`", hint, place_of(key))
    if settable := [(index, step) for index, step in found if step.input.settable]:
        return settable
    if found and found[0][1].role == "column":
        rows, _, column = name.rpartition(".")
        hint = f"Name one row, as in `{rows}.NAME.{column}`; for a row without a name, use its number."
        raise input_error(f"`{name}` is a whole column", hint, place_of(key))
    names = [step.name for index in chosen for step in plans[index].steps.values() if step.input.settable]
    if found:
        raise input_error(
            f"`{name}` is a result, and cannot be given", _instead_of(name, names), place_of(key)
        )
    rows, row = name.partition(".")[0], name.rpartition(".")[0]
    for owner in (plans[index].steps.get(rows) for index in chosen if row not in ("", rows)):
        if owner and owner.rows:
            names = [f"{row}.{column.rpartition('.')[2]}" for column in owner.rows.columns]
    cause = f"`{name}` is not an input of {listed((plans[index].id for index in chosen), 'or')}"
    raise input_error(cause, did_you_mean(name, names), place_of(key))


def _instead_of(result: str, inputs: Sequence[str]) -> str:
    """Return the hint for a result that a spec gives. It may be meant as a load, which must not get lost."""
    words = set(result.split("_"))
    if longer := dict.fromkeys(name for name in inputs if words <= set(name.split("_"))):
        return f"Did you mean {listed(longer, 'or')}?"
    return "Give the inputs that it is calculated from instead."
