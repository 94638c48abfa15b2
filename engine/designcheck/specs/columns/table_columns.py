"""Decides what each column of a table of designs, or of finite-element results, is used for."""

import re
from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from functools import cache

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.data.columns.headers import alias_key, key_of, split_heading
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.data.models.node_columns import IdentityColumns
from designcheck.data.models.result_columns import named_components
from designcheck.errors import Problem, Problems, error_context, input_error, listed
from designcheck.specs.columns.cells import CELLS_EXAMINED, as_cells, parse_bare_numbers
from designcheck.specs.columns.matching import (
    InputColumn,
    fits_unit,
    input_columns,
    inputs_by_name,
    is_total,
    mapped_headings,
    match_headings,
    unit_from_option,
)
from designcheck.specs.columns.table_options import TableOptions
from designcheck.specs.columns.unread_columns import Carried, carried_columns
from designcheck.units.numerals import folded
from designcheck.units.spelling import parse_unit

_SYMMETRIC = {"xy": "yx", "yx": "xy", "yz": "zy", "zy": "yz", "zx": "xz", "xz": "zx"}


class TableColumns:
    """The use of each column of a table that is checked against `plans`.

    - `inputs`: the columns that are read as inputs.
    - `totals`: columns that could be inputs but follow from other columns, as a von Mises stress follows from
      the six components. They are only compared with the computed value.
    - `places`: the columns that identify a row, such as node numbers and coordinates.
    - `of_a_model`: true if the table holds finite-element results, and not designs.

    `in_spec` is true if the table is a spec's own `table`.
    """

    def __init__(self, sheet: Sheet, plans: Sequence[Plan], options: TableOptions, in_spec: bool) -> None:
        self.sheet, self.plans, self.options = sheet, plans, options
        self._steps = inputs_by_name(plans)
        self._carry = [carry for plan in plans for carry in plan.carry]
        self._names = named_components(sheet.headings)
        self._duplicates = self._symmetric_duplicates()
        self._mapped = mapped_headings(sheet, options.map, self._steps, plans)
        carried = {position for position, one in enumerate(sheet.headings) if options.carries(one)}
        self._carried = carried - self._mapped.keys()
        names = [
            self._mapped.get(position, "" if position in self._carried | self._duplicates else name)
            for position, name in enumerate(self._names)
        ]
        found = [self._with_unit(column) for column in input_columns(names, plans, sheet.place)]
        given = {column.step.name for column in found}
        self.totals = [one for one in found if self._carry and _follows_from(one.step, given)]
        self.inputs = [one for one in found if one not in self.totals]
        self.places = IdentityColumns(sheet.headings, {column.position for column in found})
        renamed = any(key_of(one.heading) != folded(one.step.name) for one in self.inputs)
        self.of_a_model = self.places.of_a_model or bool(self._carry and (renamed or in_spec))

    def _symmetric_duplicates(self) -> set[int]:
        """Return the positions of the columns that repeat a symmetric component, as `S_yx` repeats `S_xy`."""
        keys, seen, later = map(alias_key, self._names), set(), set()
        for position, (key, name) in enumerate(
            zip(keys, match_headings(self._names, self._steps), strict=True)
        ):
            if name and key[-2:] in _SYMMETRIC and (name, key[:-2] + _SYMMETRIC[key[-2:]]) in seen:
                later.add(position)
            seen.add((name, key))
        return later

    def _with_unit(self, column: InputColumn) -> InputColumn:
        """Return the column with its heading in the file, and with the option `unit` if it needs one."""
        heading = self.sheet.headings[column.position]
        unit = column.unit or unit_from_option(self.sheet, heading, column.step, self.options.unit)
        return column._replace(heading=heading, unit=unit)

    def no_unit(self, column: InputColumn) -> Exception:
        """Return the error for a column that needs a unit and has none."""
        own, heading = column.step.unit.text, split_heading(column.heading)[0]
        set_unit = self.options.advice.unit.format(own)
        hint = f"Give it the heading `{heading} [{own}]`; or, if that is its unit, {set_unit}."
        if self.options.unit:
            hint = f"{self.options.unit} does not measure it. Map it to `{column.step.name} [{own}]`."
        return input_error(f"the column `{column.heading}` has no unit", hint, self.sheet.place)

    def lacking(self) -> list[str]:
        """Return the names of the loads, such as stress components, that this table has no column for.

        Only loads that have `headings`, in a rule set with `carry`, are considered: those are the ones that a
        finite-element program exports. A load is not missing if the table gives an alternative that
        `excludes` it.
        """
        read = {column.step.name: column.step for column in self.inputs}
        loads = [step for plan in self.plans if plan.carry for step in plan.steps.values() if step.input.load]
        return [
            name
            for name in dict.fromkeys(
                step.name for step in loads if step.role == "input" and step.input.headings
            )
            if name not in read and not any(name in step.input.excludes for step in read.values())
        ]

    def carried(self, chunk: Chunk) -> Carried:
        """Return the columns that are not read, with any warnings. `chunk` is the table's first chunk.

        Raise an error if an unread column may be an input, or if no column is read at all.
        """
        read = {column.position for column in self.inputs}
        unread = set(range(len(self._names))) - read
        accepted = {*self._carried, *self._duplicates, *(column.position for column in self.totals)}
        if self.of_a_model:
            accepted |= self.places.positions() | set(filter(self._is_other_result, unread))
        problems, carried = Problems(), Carried()
        with problems.collecting():
            carried = carried_columns(
                self.sheet, chunk, read | accepted, self.plans, (), advice=self.options.advice
            )
        if not problems:
            problems += filter(None, (self._possible_load(one, chunk) for one in sorted(unread - accepted)))
        problems.raise_any()
        if not read:
            use_map = self.options.advice.map
            hint = f"Put an input and its unit in each heading, as in `diameter [mm]`; or {use_map}."
            raise input_error(
                "no column of the table is an input of the spec's rule sets", hint, self.sheet.place
            )
        headings = tuple(self.sheet.headings[position] for position in sorted(unread))
        return Carried(
            headings, (*carried.warnings, *self._unused_unit_warning(), *self._single_component_warning())
        )

    def _matches(self, position: int, patterns: Iterable[str]) -> bool:
        """Return whether a column's heading matches a wildcard pattern from a rule file's `carry`."""
        keys = alias_key(self._names[position]), alias_key(self.sheet.headings[position])
        return any(fnmatchcase(key, _pattern_key(one)) for one in patterns for key in keys)

    def _is_other_result(self, position: int) -> bool:
        """Return whether an unread column of finite-element results is safe to ignore.

        The rule file lists patterns for such headings. A match in `carry.always`, such as a displacement, is
        safe unless it has the unit of a load. A match in `carry.derived`, such as a principal stress, is safe
        if no load column is missing, or if the table has a combined value, such as the von Mises stress, to
        compare the components with.
        """
        unit = split_heading(self._names[position])[1]
        if self._matches(position, (one for carry in self._carry for one in carry.always)):
            return not (unit and any(fits_unit(unit, one.step) for one in self.inputs if one.step.input.load))
        derived = self._matches(position, (one for carry in self._carry for one in carry.derived))
        return derived and bool(self.totals or not self.lacking())

    def _possible_load(self, position: int, chunk: Chunk) -> Problem | None:
        """Return a problem if an unread column of numbers may be a load, although no unit shows that.

        It may be one if its heading matches `carry.never` or `carry.derived` in a rule file. It also may if
        its heading has no unit, the user gave the option `unit`, and some load has no column.
        """
        heading, cells = self.sheet.headings[position], as_cells(chunk.columns[position][:CELLS_EXAMINED])
        filled = [cell for cell in cells if cell.strip()] if isinstance(cells, list) else []
        words = isinstance(cells, list) and not (filled and _are_numbers(filled))
        if words or not self._carry:
            return None
        if self._matches(position, (one for carry in self._carry for one in (*carry.never, *carry.derived))):
            cause = f"the column `{heading}` is named like a load, but is not read"
        elif self.options.unit and (lacking := self.lacking()) and not split_heading(heading)[1]:
            cause = f"the column `{heading}` is not understood, and no column gives {listed(lacking, 'or')}"
        else:
            return None
        advice = self.options.advice
        return Problem(
            cause, f"If it gives an input, {advice.map}. If not, {advice.carry}.", self.sheet.place
        )

    def _single_component_warning(self) -> list[Problem]:
        """Return a warning if finite-element results give just one load component, such as `S_xx`.

        The export is then probably incomplete. There is no warning if the table also has a combined value,
        such as the von Mises stress.
        """
        loads = {one.heading for one in self.inputs if one.step.input.load}
        if not (self.of_a_model and len(loads) == 1 and self.lacking()) or self.totals:
            return []
        cause = f"only one component, `{loads.pop()}`, is checked, as the table has no other"
        return [
            Problem(cause, f"Export {listed(self.lacking())} too, unless they are zero.", self.sheet.place)
        ]

    def _unused_unit_warning(self) -> list[Problem]:
        """Warn if the option `unit` is given, but every column is read in another unit of its own."""
        if not (unit := self.options.unit):
            return []
        with error_context("the table's unit", self.sheet.place):
            stated = parse_unit(unit).to_si(np.float64(1))
        fitting = [one.unit for one in self.inputs if one.unit and fits_unit(unit, one.step)]
        if any(np.isclose(own.to_si(np.float64(1)), stated, atol=0) for own in fitting):
            return []
        cause = f"no column is read in {unit}, since each has a unit of its own"
        return [Problem(cause, "Leave the unit out.", self.sheet.place)]


@cache
def _pattern_key(pattern: str) -> str:
    """Normalize a wildcard pattern as `alias_key` does a heading, but keep the hyphen in `[0-9]`."""
    parts = re.split(r"(\[[^\]]*\])", pattern)
    return "".join(part.casefold() if part[:1] == "[" else folded(part).replace(".", "") for part in parts)


def _follows_from(step: Step, given: set[str]) -> bool:
    """Return whether `step` is a formula that the rule set computes from some of the `given` inputs."""
    return is_total(step) and not given.isdisjoint(step.input.excludes)


def _are_numbers(cells: list[str]) -> bool:
    return parse_bare_numbers(cells, "point") is not None or parse_bare_numbers(cells, "comma") is not None
