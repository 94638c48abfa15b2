"""Resolves the formulas of one spec in one case, into variables that know what they rest on."""

import math
from collections.abc import Callable, Iterator, Mapping
from copy import copy
from functools import cached_property
from typing import NamedTuple

from designcheck import limits
from designcheck.compiler.plan import Step
from designcheck.errors import InputError, Place, Problem, Problems, did_you_mean, input_error
from designcheck.evaluation.links.calculated import Calculated
from designcheck.evaluation.links.following import Formula
from designcheck.evaluation.links.variables import Key, Variable
from designcheck.evaluation.program import Program
from designcheck.files.yaml_document import Node
from designcheck.gate.links.exports import Exports
from designcheck.gate.links.filled_in import FilledIn, filled_in
from designcheck.gate.links.link_names import row_named
from designcheck.gate.links.linked_part import Part
from designcheck.language.syntax.tree import Tree
from designcheck.specs.binding import BoundInputs, parse_input
from designcheck.specs.inputs.given import Given, Rows, Source
from designcheck.specs.inputs.values import read_value
from designcheck.specs.links.formulas import check_formula, parse_formula, require_fit
from designcheck.specs.links.meanings import (
    calculated_parameter,
    meaning_of,
    plan_of_steps,
    systems_of,
    typed_parameter,
)
from designcheck.specs.links.written import FormulaText, formulas_in
from designcheck.specs.rows.row_cells import cell_as_given, locate_cell, row_keys
from designcheck.specs.rows.row_columns import Locate
from designcheck.units.display import quantity_text


class Contents(NamedTuple):
    """What one spec states in one case, with its formulas still unresolved.

    - `file` identifies the spec, and `place` is where the case is written.
    - `parameters` has the value of each parameter, with the case that sets it. `declared` has its base value.
    """

    file: str
    case: str | None
    place: Place
    programs: tuple[Program, ...]
    given: BoundInputs
    parameters: Mapping[str, tuple[Node, str | None]]
    declared: Mapping[str, Node]


class Worksheet:
    """The variables of one spec in one case. `links` has the worksheet of each link in that case."""

    part: Part
    exports: Exports

    def __init__(self, contents: Contents, links: Mapping[str, "Worksheet"]) -> None:
        self.contents, self.links = contents, links
        self.own_names = frozenset([*contents.parameters, *(name for one in contents.given for name in one)])
        self.parameters: dict[str, Variable] = {}
        self._inputs: dict[tuple[int, str], Variable] = {}
        self.links_read: dict[str, dict[str, None]] = {}
        # As in `Formula`. The case None stands for the file in whichever case is reached first.
        self.prefixes = {(contents.file, None): "", (contents.file, contents.case): ""}
        routes = [
            (key, f"{name}.{prefix}") for name, link in links.items() for key, prefix in link.prefixes.items()
        ]
        for key, prefix in sorted(routes, key=lambda route: route[1].count(".")):
            self.prefixes.setdefault(key, prefix)
        self._open: list[str] = []
        self._reported: set[Problem] = set()
        self._locate: Locate | None = None

    def resolve(self, locate: Locate, problems: Problems) -> Part:
        """Compute every parameter and formula. An input whose formula has an error is left out."""
        contents, self._locate = self.contents, locate
        for name in contents.parameters:
            with problems.collecting():
                self.parameter(name)
        resolved = [dict(given) for given in contents.given]
        for index, given in enumerate(resolved):
            for name in [name for name, entry in given.items() if entry.unresolved is not None]:
                try:
                    self._put(name, self.input(index, name), given)
                except InputError as error:
                    problems.extend(error.problems)
                    del given[name]
        self._locate = None  # it cannot be pickled
        self.part = Part(
            contents.file, contents.place, contents.programs, resolved, frozenset(contents.parameters)
        )
        self.exports = Exports(self.part, contents.case, self.parameters, self.input)
        return self.part

    def _put(self, name: str, variable: Variable, given: dict[str, Given]) -> None:
        """Give an input the value of its variable."""
        formula, entry = Formula(variable, self.prefixes, variable.nominal), variable.given
        # What rests on a value of one case belongs to that case, as it would if it were typed in.
        if any(one.key.case for one in variable.closure):
            entry = entry._replace(source=entry.source._replace(case=self.contents.case))
        given[name] = entry._replace(data=variable.nominal.data, formula=formula)
        if isinstance(variable, FilledIn):
            given.update(
                variable.cells | {cell: one for cell, one in given.items() if cell in variable.cells}
            )
        elif "." in name:
            set_name, row, column = locate_cell(name, given)
            rows = copy(given[set_name].data)
            rows.columns = rows.columns | {column: rows.columns[column].copy()}
            rows.columns[column][row] = variable.nominal.data
            given[set_name] = given[set_name]._replace(data=rows)

    def parameter(self, name: str) -> Variable:
        if name not in self.parameters:
            node, case = self.contents.parameters[name]
            key = Key(self.contents.file, name, case)
            self.parameters[name] = self._define(name, node.place, lambda: self._parameter(key, node))
            self.parameters[name].is_parameter = True
        return self.parameters[name]

    def _parameter(self, key: Key, node: Node) -> Variable:
        source = Source(key.case)
        if isinstance(node, FormulaText):
            return self._calculated(key, Given(None, str(node), node.place, source=source))
        operands = self._operands_inside(key, node)
        node = filled_in(node, operands)
        step, declared = typed_parameter(key.name, node), self.contents.declared[key.name]
        if key.case and not step.unit.text and not any(formulas_in(declared)):
            step = typed_parameter(key.name, declared)  # a case may set a load to a bare 0
        given = read_value(node, step, plan_of_steps("", ()))._replace(source=source)
        return (FilledIn if operands else Variable)(
            key, step, (), given, meaning_of(step, systems_of(step.unit, given.text)), operands
        )

    def input(self, index: int, name: str) -> Variable:
        """Return the variable of an input that the spec states, or of a cell of its rows."""
        if (index, name) not in self._inputs:
            stated = self.contents.given[index]
            if name not in stated and stated[name.partition(".")[0]].data is None:
                stated = self.part.given[index]  # the rows were read only after their formulas were filled in
            entry = stated[name] if name in stated else cell_as_given(name, stated)
            if name not in stated:
                rows, row, column = locate_cell(name, stated)
                entry = entry._replace(text=stated[rows].data.texts.get((row, column), ""))
            self._inputs[index, name] = self._define(
                name, entry.place, lambda: self._input(index, name, entry)
            )
        return self._inputs[index, name]

    def _input(self, index: int, name: str, entry: Given) -> Variable:
        plan, key = self.contents.programs[index].plan, Key(self.contents.file, name, entry.source.case)
        step = plan.steps[name]
        if entry.unresolved is None:
            return Variable(key, step, plan.words, entry, meaning_of(step, systems_of(step.unit, entry.text)))
        node, entry = entry.unresolved, entry._replace(unresolved=None)
        if isinstance(node, FormulaText):
            return self._calculated(key, entry, step, plan.words)
        assert self._locate
        operands = self._operands_inside(key, node)
        read = parse_input(filled_in(node, operands), step, plan, self._locate)
        given = read.pop(name)._replace(source=entry.source)
        meaning = meaning_of(step, frozenset().union(*(one.meaning.us_units for one in operands.values())))
        variable = FilledIn(key, step, plan.words, given, meaning, operands)
        variable.cells = {cell: one._replace(source=entry.source) for cell, one in read.items()}
        return variable

    def _operands_inside(self, key: Key, node: Node) -> dict[str, Variable]:
        """Return a variable for each formula inside a mapping or a list, by its text."""
        return {
            str(text): self._calculated(
                key._replace(name=f"{key.name} {text}"), Given(None, str(text), text.place)
            )
            for text in formulas_in(node)
        }

    def _define(self, name: str, place: Place, make: Callable[[], Variable]) -> Variable:
        """Make the variable of a name, and refuse a circle or too long a chain of formulas."""
        if name in self._open:
            circle = " -> ".join([*self._open[self._open.index(name) :], name])
            raise input_error(f"the formulas form a circle: {circle}", "Give one of them a number.", place)
        self._open.append(name)
        try:
            variable = make() if len(self._open) <= limits.SPEC_FORMULA_DEPTH else None
            if variable is None or variable.height > limits.SPEC_FORMULA_DEPTH * 2:
                cause = f"formulas rest on each other deeper than the limit of {limits.SPEC_FORMULA_DEPTH}"
                raise input_error(cause, "Shorten the chain.")
            variable.case = self.contents.case
            return variable
        except InputError as error:
            # The problem of an operand is reported only under that operand's name.
            problems = (
                one
                if one in self._reported
                else Problem(
                    f"`{name}`: " + one.cause.removeprefix(f"`{name}`: "),
                    one.mend,
                    one.place if one.place.line else place,
                )
                for one in error.problems
            )
            named = InputError(*problems)
            self._reported.update(named.problems)
            raise named from None
        finally:
            self._open.pop()

    def _calculated(
        self, key: Key, given: Given, step: Step | None = None, words: tuple[str, ...] = ()
    ) -> Variable:
        """Make the variable of a formula. `step` is the input that it gives, or None for a parameter."""
        operands = {name: self._operand(name) for name in self._names_in(given.text)}
        meanings = tuple(operand.meaning for operand in operands.values())
        meaning, lacks_pi = check_formula(given.text, self.own_names, meanings)
        if step:
            require_fit(meaning, step, self._trees(given.text, operands))
        else:
            step, words = calculated_parameter(key.name, meaning), meaning.type.words
        variable = Calculated(key, step, words, given, meaning, operands, self.own_names)
        if lacks_pi:
            value = float(variable.nominal.data)
            written, meant = (
                quantity_text(one, step.unit) for one in (value, value * math.tau**meaning.turns)
            )
            raise input_error(
                f"a speed counts turns, so the formula gives {written}; in radians it would give {meant}",
                "For radians, write `(2 * pi * speed)`. For turns or cycles, write `(speed / (1 rev))`.",
            )
        return variable

    def _trees(self, text: str, operands: Mapping[str, Variable]) -> Iterator[Tree]:
        """Yield the tree of a formula, and those of all the formulas that it rests on."""
        yield parse_formula(text, self.own_names)[0]
        for one in (one for operand in operands.values() for one in operand.closure):
            if isinstance(one, Calculated):
                yield parse_formula(one.given.text, one.own_names)[0]

    def _names_in(self, text: str) -> tuple[str, ...]:
        try:
            return parse_formula(text, self.own_names)[1]
        except InputError as error:
            problem = error.problems[0]
            for name in {name for one in self.contents.programs for name in one.steps} | {*self.links}:
                if problem.cause == f"`{name}` is an unknown name":
                    hint = (
                        f"It is a link. Name one of its values, as in `{name}.speed`."
                        if name in self.links
                        else "A formula reads what the spec states. Give it in `inputs` or `parameters`."
                    )
                    raise InputError(problem._replace(mend=hint)) from None
            raise

    def _operand(self, name: str) -> Variable:
        """Return the variable that a name in one of this spec's formulas stands for."""
        if name in self.contents.parameters:
            return self.parameter(name)
        first, _, rest = name.partition(".")
        if first in self.links:
            self.links_read.setdefault(first, {})[rest] = None
            return self.links[first].exports.get(rest, first)
        having = [index for index, given in enumerate(self.contents.given) if first in given]
        if not having:
            raise input_error(f"`{first}` is not a link of this spec", did_you_mean(first, self.links))
        if len({self.contents.given[index][first].text for index in having}) > 1:
            cause = f"the spec gives `{first}` a different value for each rule set"
            raise input_error(cause, "Put the value that you mean in a parameter.")
        return self.input(having[0], self._cell(having[0], name))

    def _cell(self, index: int, name: str) -> str:
        """Return the key of a cell from its name in a formula. Any other name is returned as it is."""
        first, _, rest = name.partition(".")
        steps, rows = self.contents.programs[index].steps, self.contents.given[index][first].data
        if not (rest or steps[first].rows):
            return name
        word, _, short = rest.partition(".")
        if not (isinstance(rows, Rows) and f"{first}.{short}" in rows.columns):
            hint = (
                f"Name a cell that the spec lists, as in `{first}.NAME.COLUMN`." if steps[first].rows else ""
            )
            raise input_error(f"`{name}` is not one value of this spec", hint)
        return f"{first}.{list(row_keys(rows))[row_named(word, rows)]}.{short}"

    @cached_property
    def closure(self) -> list["Worksheet"]:
        """This worksheet and all that it links to, directly or not."""
        return list(dict.fromkeys([self, *(one for link in self.links.values() for one in link.closure)]))
