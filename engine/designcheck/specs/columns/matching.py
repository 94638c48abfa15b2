"""Matches the headings of a table's columns to the inputs of rule sets, by name or by alias.

An alias is another heading that a rule file declares for an input, such as `OD` for an outer diameter.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.data.columns.column_names import find_column
from designcheck.data.columns.headers import Expected, alias_key, key_of, split_heading
from designcheck.data.columns.sheet import Sheet
from designcheck.errors import InputError, Place, Problems, did_you_mean, error_context, input_error
from designcheck.specs.inputs.routing import route
from designcheck.units.numerals import folded
from designcheck.units.quantities import typed_unit
from designcheck.units.spelling import is_common_unit
from designcheck.units.unit import Unit


class InputColumn(NamedTuple):
    """A column that gives an input.

    - `position`: the index of the column in the table.
    - `rule_set`: the index of the rule set among those of the spec.
    - `step`: the input.
    - `unit`: the unit of the column's numbers. It is None if they need one and the heading has none, and for
      a choice or a flag.
    """

    position: int
    heading: str
    rule_set: int
    step: Step
    unit: Unit | None


def inputs_by_name(plans: Sequence[Plan]) -> dict[str, Step]:
    """Return the inputs of the plans, each under both `name` and `rule/set:name`.

    Locked inputs, which a spec may not set, are included so that a column with such a name is recognised.
    """
    steps = [
        (plan.id, step)
        for plan in plans
        for step in plan.steps.values()
        if step.input.settable or step.input.locked
    ]
    return {name: step for rule_set, step in steps for name in (step.name, f"{rule_set}:{step.name}")}


def aliases_of(steps: Mapping[str, Step]) -> dict[str, str]:
    """Return the name of the input for each alias, which is another heading that its column may have.

    The aliases are normalized by `alias_key`, so `O.D.` is stored as `od`.
    """
    return {
        alias_key(heading): name
        for name, step in steps.items()
        if ":" not in name
        for heading in step.input.headings
    }


def input_for_alias(heading: str, steps: Mapping[str, Step], aliases: Mapping[str, str]) -> str | None:
    """Return the name of the input for which the heading is an alias, or None.

    An alias that is declared with a unit matches only a heading with a unit: `ID [mm]` is an inner diameter,
    but `ID` is a label.
    """
    key = alias_key(heading)
    if not (name := aliases.get(key)):
        return None
    bare = any(alias_key(one) == key and not split_heading(one)[1] for one in steps[name].input.headings)
    return name if bare or is_common_unit(split_heading(heading)[1]) else None


def match_headings(headings: Sequence[str], steps: Mapping[str, Step]) -> list[str | None]:
    """Return the name of the input that each heading gives, or None for a heading that gives none.

    An alias counts only if no column has the input's own name.
    """
    names, aliases = {folded(name): name for name in steps}, aliases_of(steps)
    own = [names.get(key_of(heading)) for heading in headings]
    others = (input_for_alias(heading, steps, aliases) for heading in headings)
    return [name or (None if other in own else other) for name, other in zip(own, others, strict=True)]


def expected_columns(plans: Sequence[Plan], mapped: Iterable[str] = ()) -> Expected:
    """Return the column names by which a reader can recognise the header of a table for these plans.

    `mapped` are the headings that the user has mapped to inputs.
    """
    inputs = inputs_by_name(plans)
    names = aliases_of(inputs) | {folded(name): name for name in inputs}
    kinds = {key: inputs[name].kind == "number" for key, name in names.items()}
    numbers = frozenset(key for key, number in kinds.items() if number)
    loads = frozenset(key for key, name in names.items() if inputs[name].input.load)
    own = frozenset(map(key_of, mapped))
    totals = frozenset(key for key in loads - own if is_total(inputs[names[key]]))
    return Expected(numbers | own, frozenset(kinds) - numbers, designs=True, loads=loads | own, totals=totals)


def is_total(step: Step) -> bool:
    """Return whether a rule set computes `step` from the inputs that it `excludes`, if those are given."""
    return step.role == "formula" and bool(step.input.excludes)


def input_columns(headings: Sequence[str], plans: Sequence[Plan], place: Place) -> list[InputColumn]:
    """Return the columns that give inputs, with an entry for each rule set that takes the input."""
    names, problems = match_headings(headings, inputs_by_name(plans)), Problems()
    found: dict[tuple[int, str], InputColumn] = {}
    seen: set[str] = set()
    # A column headed `rule/set:name` comes last, so that it overrides one headed `name`.
    for position, heading in sorted(enumerate(headings), key=lambda pair: ":" in key_of(pair[1])):
        name = names[position] or cell_name_in(heading, plans)
        with problems.collecting(), error_context(f"the column `{heading}`", place):
            if name in seen:
                raise input_error("it gives the same input as another", "Keep one of the two.")
            if name:
                seen.add(name)
                for index, step in route(name, plans):
                    if step.rows:
                        raise input_error(
                            "it takes rows, which do not fit in a cell", "Give them in the spec."
                        )
                    unit = heading_unit(heading, step)
                    found[index, step.name] = InputColumn(position, heading, index, step, unit)
    problems.raise_any()
    return list(found.values())


def mapped_headings(
    sheet: Sheet, pairs: Mapping[str, str], steps: Mapping[str, Step], plans: Sequence[Plan] = ()
) -> dict[int, str]:
    """Check the option `map`, which assigns columns to inputs, and return new headings by position.

    For example, mapping the column `D [mm]` to `diameter` gives it the heading `diameter [mm]`. A column may
    be mapped to one of `steps`, or to a cell of the rows of `plans`.
    """
    mapped, known = {}, set(map(folded, steps))
    for column, target in pairs.items():
        position, (name, unit) = find_column(sheet, column, ""), split_heading(target)
        own = split_heading(sheet.headings[position])[1]
        with error_context(f"the column `{column}`", sheet.place):
            if folded(name) not in known and not cell_name_in(name, plans):
                names = [one for one in steps if ":" not in one]
                raise input_error(
                    f"it is mapped to `{name}`, which is not an input", did_you_mean(name, names)
                )
            if position in mapped:
                raise input_error("it is mapped twice", "Keep one of the two.")
            if own and unit and own != unit:
                raise input_error(f"it is in {own}, but is mapped in {unit}", "Leave that unit out.")
        mapped[position] = f"{name} [{own or unit}]" if own or unit else name
    return mapped


def unit_from_option(sheet: Sheet, heading: str, step: Step, unit: str) -> Unit | None:
    """Return the unit that the option `unit` gives to a column without one, or None if it does not fit.

    It is an error if the file's title names a different unit of the same dimension.
    """
    if not (unit and fits_unit(unit, step)):
        return None
    stated = typed_unit(unit, step.unit, step.difference)
    for other in (one for one in sheet.title_units if fits_unit(one, step)):
        if not math.isclose(typed_unit(other, step.unit).factor, stated.factor):
            cause = f"the title names {other}, but `{heading}` would be read in {unit}"
            raise input_error(cause, "Correct the unit, or put it in the heading.", sheet.place)
    return stated


def converts(unit: str, wanted: Unit) -> bool:
    """Return whether the text `unit` names a unit that can be converted to `wanted`."""
    try:
        return bool(typed_unit(unit, wanted))
    except InputError:
        return False


def fits_unit(unit: str, step: Step) -> bool:
    """Return whether `step` is a number that can be given in `unit`."""
    return step.kind == "number" and converts(unit, step.unit)


def cell_name_in(heading: str, plans: Sequence[Plan]) -> str | None:
    """Return the heading without its unit if it names a cell of a row, as `steps.seat.diameter` does."""
    name = split_heading(heading)[0]
    return name if any(plan.steps.column_of(name.rpartition(":")[2]) for plan in plans) else None


def heading_unit(heading: str, step: Step) -> Unit | None:
    """Return the unit of a column that gives the input `step`, parsed from its heading.

    Return None if the input is a choice or a flag, or if it needs a unit and the heading has none.
    """
    text = split_heading(heading)[1]
    if step.kind != "number" or not (text or step.unit.is_plain):
        return None
    return typed_unit(text, step.unit, step.difference)
