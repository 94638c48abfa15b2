"""Hands each of a spec's inputs to the rule sets that have it, case by case."""

from collections.abc import Sequence

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import InputError, Problems, blaming, did_you_mean, listed, refusal
from designcheck.files.document import Empty, Fields, Node, place_of
from designcheck.inputs.given import Given
from designcheck.inputs.rows import Locate, read_rows
from designcheck.inputs.values import read_value

# The inputs of each of a spec's rule sets, in their order.
Bound = list[dict[str, Given]]


def split_qualified(key: str, plans: Sequence[Plan]) -> tuple[list[int], str]:
    """The rule sets that `name` or `rule/set:name` speaks to, and the name."""
    qualifier, _, name = (part.strip() for part in key.rpartition(":"))
    chosen = [index for index, plan in enumerate(plans) if qualifier in ("", plan.id)]
    if not chosen:
        mend = did_you_mean(qualifier, [plan.id for plan in plans])
        raise refusal(f"`{qualifier}` is not a rule set of this spec", mend, place_of(key))
    return chosen, name


def route(key: str, plans: Sequence[Plan]) -> list[tuple[int, Step]]:
    """The rule sets that take an input, each with its step."""
    chosen, name = split_qualified(key, plans)
    found = [(index, plans[index].steps[name]) for index in chosen if name in plans[index].steps]
    for _, step in found:
        if step.locked:
            mend = f"Remove it. The rule set says: {step.override}" if step.override else "Remove it."
            raise refusal(f"`{name}` is locked by `{step.defined_in}`", mend, place_of(key))
    if takers := [(index, step) for index, step in found if step.settable]:
        return takers
    if found:
        raise refusal(f"`{name}` is a result, and cannot be given", "Remove it.", place_of(key))
    names = [step.name for index in chosen for step in plans[index].steps.values() if step.settable]
    cause = f"`{name}` is not an input of {listed((plans[index].id for index in chosen), 'or')}"
    raise refusal(cause, did_you_mean(name, names), place_of(key))


def bind(inputs: Fields, plans: Sequence[Plan], locate: Locate, base: Bound | None = None) -> Bound:
    """Read a spec's inputs; or, with the result of that as `base`, those of one of its cases."""
    bound = [dict(given) for given in base] if base else [{} for _ in plans]
    problems = Problems()
    # An input addressed to one rule set outranks the same one addressed to all.
    for key in sorted(inputs, key=lambda key: ":" in key):
        try:
            for index, step in route(key, plans):
                if ":" not in key and f"{plans[index].id}:{key}" in inputs:
                    continue
                if base and isinstance(inputs[key], Empty):
                    bound[index].pop(step.name, None)
                else:
                    bound[index][step.name] = _read(inputs[key], step, plans[index], locate, len(plans) > 1)
        except InputError as error:
            problems.extend(error.problems)
    problems.raise_any()
    return bound


def _read(node: Node, step: Step, plan: Plan, locate: Locate, several: bool) -> Given:
    with blaming(f"`{plan.id}:{step.name}`" if several and step.choices else f"`{step.name}`", node.place):
        return read_rows(node, step, plan, locate) if step.rows else read_value(node, step, plan)
