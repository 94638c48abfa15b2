"""Adds up a value over a part's cases, for the formulas that have `over_cases`.

An evaluation sees only one case. So the sums are found first, and each case is given them with its inputs.
A check on a sum is then an ordinary check, and waivers, tables and reports need no code for it.
"""

from collections.abc import Collection, Hashable, Iterator, Sequence
from contextlib import suppress

import numpy as np

from designcheck.compiler.plan import OverCases, Plan, Step
from designcheck.errors import InputError
from designcheck.evaluation.arrays import NAN, TOLERANCE, TRUE, Data, anywhere
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.links.following import formula_of
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import Scope, Trace
from designcheck.evaluation.shared_values import SharedValues
from designcheck.gate.tolerances.points import TolerancePoints
from designcheck.gate.tolerances.worst_case import Inputs, toleranced
from designcheck.gate.workspace import LoadCase
from designcheck.language.syntax import tree as t
from designcheck.specs.inputs.given import Given, Rows
from designcheck.specs.rows.row_cells import cell_as_given, has_cell


def with_sums(
    cases: Sequence[LoadCase], size: int | None = None, shared_values: SharedValues | None = None
) -> Sequence[LoadCase]:
    """Return the cases of `size` parts, or of one part, with the sums over the cases among their inputs."""
    if len(cases) < 2:
        return cases
    given = [list(case.given) for case in cases]
    for index, program in enumerate(cases[0].programs):
        for step, rule in program.once(program.plan, _sums):
            with ignore_float_errors():
                found = _Sum(step, rule, cases, index, size, shared_values).values()
            for inputs, values in zip(given, found, strict=False):
                inputs[index] = inputs[index] | values
    return [case._replace(given=inputs) for case, inputs in zip(cases, given, strict=True)]


def _sums(_: Program, plan: Plan) -> list[tuple[Step, OverCases]]:
    """Return the formulas that are sums. Those of an instance are left out, as its checks on them are."""
    steps = (step for step in plan.steps.values() if not step.binding)
    return [(step, rule) for step in steps if (rule := step.over_cases) and not rule.terms_of]


def set_by(given: Inputs, names: Collection[str]) -> frozenset[Hashable]:
    """Return the cases, of whichever file, that set these inputs or what their formulas rest on."""
    found: set[tuple[str, str | None]] = set()
    for entry in (given[name] for name in names if name in given):
        if formula := formula_of(entry):
            found |= {(one.key.file, one.key.case) for one in formula.variable.below(formula.changed)}
        else:
            found.add(("", entry.source.case))
    return frozenset(pair for pair in found if pair[1])


def _where_known(trace: Trace) -> Data:
    return np.where(trace.where("missing", "absent"), np.nan, trace.data)


class _Sum:
    """One sum of one rule set. Its arrays are indexed by case and part, and NaN stands for no term."""

    def __init__(
        self,
        step: Step,
        rule: OverCases,
        cases: Sequence[LoadCase],
        index: int,
        size: int | None,
        shared_values: SharedValues | None,
    ) -> None:
        self.step, self.rule, self.cases, self.size = step, rule, cases, size
        self.program, self.shared_values = cases[0].programs[index], shared_values
        self.inputs = [case.given[index] for case in cases]

    def values(self) -> list[dict[str, Given]]:
        """Return the sum and the number of its terms for each case, or an empty list if there is no term."""
        by_case = [self._term(given) for given in self.inputs]
        if not any(anywhere(term == term) for term in by_case):
            return []
        terms, groups = np.broadcast_arrays(np.array(np.broadcast_arrays(*by_case)), self._groups())
        terms = self._once_each(terms, groups)
        parts = np.arange(terms.shape[1])
        totals, counts = np.zeros(terms.shape), np.zeros(terms.shape)
        np.add.at(totals, (groups, parts), np.where(terms == terms, terms, 0))
        np.add.at(counts, (groups, parts), terms == terms)
        totals, counts = totals[groups, parts], counts[groups, parts]
        values = [
            {self.step.name: self._given(case, total, self._terms_text(terms, groups, number))}
            for number, (case, total) in enumerate(zip(self.cases, totals, strict=True))
        ]
        for step in self.program.steps.values():
            if step.over_cases and step.over_cases.terms_of == self.step.name and not step.binding:
                shown = counts * self._first_cases(terms, groups, step.name)
                for own, case, count in zip(values, self.cases, shown, strict=True):
                    own[step.name] = self._given(case, count)
        return values

    def _given(self, case: LoadCase, data: Data, text: str = "") -> Given:
        return Given(data if len(data) == self.size else data[0], text, case.place)

    def _scope(self, given: Inputs) -> Scope:
        return Evaluation(
            self.program, given, size=self.size, shared_values=self.shared_values, judged=False
        ).scope

    def _term(self, given: Inputs) -> Data:
        """Return the term of one case. With tolerances, it is the greatest that counts at any point."""
        term = self._term_in(self._scope(given))
        if toleranced(given) and anywhere(term == term):
            with suppress(InputError):  # the error is reported when the case itself is judged
                nominal = Evaluation(self.program, given, size=self.size, shared_values=self.shared_values)
                points, found = TolerancePoints(nominal, self.size, self.shared_values), []
                for group in points.groups():
                    at_points = self._counting(self._term_in(points.evaluate(group).scope))
                    shape = len(group), self.size or 1
                    found += [np.fmax.reduce(np.resize(at_points, shape))]
                return np.fmax.reduce(found)
        return np.atleast_1d(self._counting(term))

    def _term_in(self, scope: Scope) -> Data:
        assert self.step.code
        applies = self._value(scope, self.rule.when) == 1 if self.rule.when else TRUE
        return np.where(applies, self._value(scope, self.step.code), np.nan) if anywhere(applies) else NAN

    def _value(self, scope: Scope, tree: t.Tree) -> Data:
        return _where_known(scope.run(self.program.once(tree, Program.link)))

    def _counting(self, term: Data) -> Data:
        return np.where(term <= self.rule.up_to * (1 + TOLERANCE), term, np.nan)

    def _groups(self) -> Data:
        """Return, for each case and part, the number of the first case that it is added to."""
        compared = [
            (self._input_in_each_case(name), self._keeps_formula(name)) for name in self._inputs_to_compare()
        ]
        groups = np.zeros((len(self.cases), self.size if self.size and compared else 1), int)
        for number in range(len(self.cases)):
            alike = np.ones((number + 1, groups.shape[1]), bool)
            for data, kept in compared:
                equal = np.isclose(data[: number + 1], data[number], TOLERANCE, 0, equal_nan=True)
                alike &= equal | (kept[: number + 1] & kept[number])
            groups[number] = number
            groups[number] = groups[alike.argmax(axis=0), np.arange(groups.shape[1])]
        return groups

    def _keeps_formula(self, name: str) -> Data:
        """Return where a case leaves a value to its formula, or only types what the formula gives."""
        if self.program.steps[name].role != "formula":
            return np.zeros((len(self.cases), 1), bool)
        found = [np.ones(1, bool)] * len(self.cases)
        for number, given in enumerate(self.inputs):
            if name in given:
                others = {other: entry for other, entry in given.items() if other != name}
                computed = _where_known(self._scope(others).get(name))
                found[number] = np.atleast_1d(np.isclose(given[name].data, computed, TOLERANCE, 0))
        return np.array(np.broadcast_arrays(*found))

    def _inputs_to_compare(self) -> Iterator[str]:
        """Yield the inputs that some case changes, and that must be equal in cases that are added."""
        steps = self.program.plan.steps
        for name in dict.fromkeys(name for given in self.inputs for name in given):
            if len({id(given[name].data) if name in given else None for given in self.inputs}) == 1:
                continue
            # A cell counts as its whole set of rows.
            step = steps[name.partition(".")[0]]
            may_differ = step.input.load or step.name in self.rule.may_differ
            matters = step.links.bit & self.step.links.depends_on and not may_differ
            if step.name in self.rule.same if self.rule.same else matters:
                yield name

    def _input_in_each_case(self, name: str) -> Data:
        """Return an input as an array. A default counts as if typed, and equal rows get one number."""
        has_default = name in self.program.steps and self.program.steps[name].role == "input"
        numbers: dict[str, int] = {}
        found = []
        for given in self.inputs:
            if name in given:
                data = given[name].data
            elif "." in name and has_cell(name, given):
                data = cell_as_given(name, given).data
            else:
                data = _where_known(self._scope(given).get(name)) if has_default else NAN
            if isinstance(data, Rows):
                data = numbers.setdefault(data.digest or data.fingerprint(), len(numbers))
            found.append(np.atleast_1d(np.asarray(data, float)))
        return np.array(np.broadcast_arrays(*found))

    def _once_each(self, terms: Data, groups: Data) -> Data:
        """Keep only the greatest term among cases that take the inputs of `once_for` from the same place."""
        if not self.rule.once_for:
            return terms
        return np.where(self._leading(terms, groups, self.rule.once_for), terms, np.nan)

    def _first_cases(self, terms: Data, groups: Data, count: str) -> Data:
        """Return a mask of the first case in each sum, which is the one that reports a check on it.

        A case that sets an input of that check is marked too, since its finding may differ.
        """
        checks = self.program.plan.checks.values()
        read = [t.names_in(check.require, check.when, check.valid) for check in checks]
        inputs = {name for names in read if count in names for name in names}
        return self._leading(np.where(terms == terms, 0, np.nan), groups, inputs)

    def _leading(self, scores: Data, groups: Data, inputs: Collection[str]) -> Data:
        """Mark the first case with the highest score, among those of a group that share these inputs."""
        rivals: dict[Hashable, list[int]] = {}
        for number, given in enumerate(self.inputs):
            rivals.setdefault(set_by(given, inputs), []).append(number)
        leads, parts = np.zeros(scores.shape, bool), np.arange(scores.shape[1])
        for numbers in rivals.values():
            highest = np.full(scores.shape, np.nan)
            np.fmax.at(highest, (groups[numbers], parts), scores[numbers])
            for number in numbers:
                leads[number] = scores[number] == highest[groups[number], parts]
                highest[groups[number][leads[number]], parts[leads[number]]] = np.nan
        return leads

    def _terms_text(self, terms: Data, groups: Data, number: int) -> str:
        """Return the terms of a single part's sum, as in "loaded 0.73, overloaded 0.77"."""
        if self.size is not None:
            return ""
        added = np.flatnonzero((groups[:, 0] == groups[number, 0]) & (terms[:, 0] == terms[:, 0])).tolist()
        unit = self.step.unit
        return ", ".join(
            f"{self.cases[one].name} {unit.from_si(terms[one, 0]):.3g} {unit.text}".strip() for one in added
        )
