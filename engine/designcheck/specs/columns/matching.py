"""Which input each column of a table of designs gives."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.data.columns.headers import Expected, alias_key, key_of, split_heading
from designcheck.errors import Place, Problems, error_context, input_error
from designcheck.specs.inputs.routing import route
from designcheck.units.numerals import folded
from designcheck.units.quantities import typed_unit
from designcheck.units.spelling import is_common_unit
from designcheck.units.unit import Unit


class InputColumn(NamedTuple):
    """The column at `position` gives `step` of the spec's rule set number `rule_set`."""

    position: int
    heading: str
    rule_set: int
    step: Step
    unit: Unit | None


def inputs_by_name(plans: Sequence[Plan]) -> dict[str, Step]:
    """By their short and their qualified names."""
    steps = [
        (plan.id, step)
        for plan in plans
        for step in plan.steps.values()
        if step.input.settable or step.input.locked
    ]
    return {name: step for rule_set, step in steps for name in (step.name, f"{rule_set}:{step.name}")}


def aliases_of(steps: Mapping[str, Step]) -> dict[str, str]:
    """The names of the steps, by the other headings that their rule files declare."""
    return {
        alias_key(heading): name
        for name, step in steps.items()
        if ":" not in name
        for heading in step.input.headings
    }


def alias_named(heading: str, steps: Mapping[str, Step], aliases: Mapping[str, str]) -> str | None:
    """One that is declared with a unit needs one: `ID [mm]` is a bore, but `ID` is a label."""
    key = alias_key(heading)
    if not (name := aliases.get(key)):
        return None
    bare = any(alias_key(one) == key and not split_heading(one)[1] for one in steps[name].input.headings)
    return name if bare or is_common_unit(split_heading(heading)[1]) else None


def aliased(headings: Sequence[str], steps: Mapping[str, Step]) -> list[str | None]:
    """The step that each heading names. Another heading for it counts only where its own name is absent."""
    names, aliases = {folded(name): name for name in steps}, aliases_of(steps)
    own = [names.get(key_of(heading)) for heading in headings]
    others = (alias_named(heading, steps, aliases) for heading in headings)
    return [name or (None if other in own else other) for name, other in zip(own, others, strict=True)]


def expected_columns(plans: Sequence[Plan], mapped: Iterable[str] = ()) -> Expected:
    """`mapped` are the headings of columns whose input the user has named."""
    inputs = inputs_by_name(plans)
    names = aliases_of(inputs) | {folded(name): name for name in inputs}
    kinds = {key: inputs[name].kind == "number" for key, name in names.items()}
    numbers = frozenset(key for key, number in kinds.items() if number)
    loads = frozenset(key for key, name in names.items() if inputs[name].input.load)
    own = frozenset(map(key_of, mapped))
    return Expected(numbers | own, frozenset(kinds) - numbers, loads=loads | own)


def input_columns(headings: Sequence[str], plans: Sequence[Plan], place: Place) -> list[InputColumn]:
    names, problems = aliased(headings, inputs_by_name(plans)), Problems()
    found: dict[tuple[int, str], InputColumn] = {}
    seen: set[str] = set()
    # A column addressed to one rule set outranks the same one addressed to all.
    for position, heading in sorted(enumerate(headings), key=lambda pair: ":" in key_of(pair[1])):
        name = names[position] or cell_named(heading, plans)
        with problems.collecting(), error_context(f"the column `{heading}`", place):
            if name in seen:
                raise input_error("it gives the same input as another", "Keep one of the two.")
            if name:
                seen.add(name)
                for index, step in route(name, plans):
                    found[index, step.name] = InputColumn(
                        position, heading, index, step, _unit(heading, step)
                    )
    problems.raise_any()
    return list(found.values())


def cell_named(heading: str, plans: Sequence[Plan]) -> str | None:
    """The heading's name, if that is a cell's, such as `steps.seat.diameter`."""
    name = split_heading(heading)[0]
    return name if any(plan.steps.column_of(name.rpartition(":")[2]) for plan in plans) else None


def _unit(heading: str, step: Step) -> Unit | None:
    text = split_heading(heading)[1]
    if step.rows:
        raise input_error("it takes rows, which do not fit in a cell", "Give them in the spec.")
    if step.kind != "number" or not (text or step.unit.is_plain):
        return None
    return typed_unit(text, step.unit, step.difference)
