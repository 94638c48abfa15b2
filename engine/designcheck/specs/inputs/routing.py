"""Which of a spec's rule sets an input's name speaks to."""

from collections.abc import Sequence

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import did_you_mean, input_error, listed
from designcheck.files.yaml_document import place_of


def split_qualified(key: str, plans: Sequence[Plan]) -> tuple[list[int], str]:
    """The rule sets that `name` or `rule/set:name` speaks to, and the name."""
    qualifier, _, name = (part.strip() for part in key.rpartition(":"))
    chosen = [index for index, plan in enumerate(plans) if qualifier in ("", plan.id)]
    # A set that replaces another, or otherwise builds on it, answers to its name too.
    chosen = chosen or [
        index for index, plan in enumerate(plans) if any(source.id == qualifier for source in plan.sources)
    ]
    if not chosen:
        hint = did_you_mean(qualifier, [plan.id for plan in plans])
        raise input_error(f"`{qualifier}` is not a rule set of this spec", hint, place_of(key))
    return chosen, name


def route(key: str, plans: Sequence[Plan]) -> list[tuple[int, Step]]:
    """The rule sets that take an input, each with its step."""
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
    if takers := [(index, step) for index, step in found if step.input.settable]:
        return takers
    if found and found[0][1].role == "column":
        rows, _, column = name.rpartition(".")
        hint = f"Name one row, as in `{rows}.NAME.{column}`; a row without a name goes by its number."
        raise input_error(f"`{name}` is a whole column", hint, place_of(key))
    if found:
        raise input_error(f"`{name}` is a result, and cannot be given", "Remove it.", place_of(key))
    names = [step.name for index in chosen for step in plans[index].steps.values() if step.input.settable]
    rows, row = name.partition(".")[0], name.rpartition(".")[0]
    for owner in (plans[index].steps.get(rows) for index in chosen if row not in ("", rows)):
        if owner and owner.rows:
            names = [f"{row}.{column.rpartition('.')[2]}" for column in owner.rows.columns]
    cause = f"`{name}` is not an input of {listed((plans[index].id for index in chosen), 'or')}"
    raise input_error(cause, did_you_mean(name, names), place_of(key))
