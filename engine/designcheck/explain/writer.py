"""Writes a formula out on the branch that it took: as the author has it, and with its numbers in."""

from functools import reduce
from typing import Protocol

import numpy as np

from designcheck.compiler.plan import Step, Steps
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.phrases import diagnostic_phrase
from designcheck.explain.calculation import Calculation, Setting, in_row, varied
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import Checker
from designcheck.results.phrases import Figure, Phrase
from designcheck.units import dimensions
from designcheck.units.spelling import parse_unit
from designcheck.units.unit import PLAIN

_ROWS_WRITTEN_OUT = 8
_OPPOSITES = {"<=": ">", ">=": "<", "<": ">=", ">": "<=", "==": "!=", "!=": "=="}
_METHODS = {
    "root": "The root is found numerically",
    "integral": "The integral is found numerically",
    "maximum": "The maximum is found numerically",
    "argmax": "The maximum is found numerically",
}


class Calculations(Protocol):
    """Where a writer gets the calculations that its own rests on."""

    evaluation: Evaluation
    steps: Steps

    def of_value(self, name: str, setting: Setting | None = None) -> Calculation: ...

    def leading_row(self, tree: t.Aggregate, setting: Setting) -> int: ...


class Writer:
    """Fills in one calculation. `write_out` gives a tree as a formula and with its numbers."""

    def __init__(self, derivation: Calculations, calculation: Calculation) -> None:
        self.derivation, self.calculation = derivation, calculation
        self.evaluation, self.steps = derivation.evaluation, derivation.steps
        self._deciders: list[Calculation] = []

    def write(self, tree: Tree, valid: Tree | None, source: str) -> None:
        own = self.calculation
        own.formula, own.numbers = self.write_out(tree, own.written_in or own.setting)
        if valid:
            self._reasons(valid, own.setting)
        own.remarks += [
            diagnostic_phrase(self.evaluation.within(own.setting.scope), diagnostic)
            for diagnostic in own.trace.diagnostics
            if diagnostic.name == own.trace.name
        ]
        own.sources = list(dict.fromkeys(own.sources or filter(None, [source])))
        own.reasons, own.remarks = list(dict.fromkeys(own.reasons)), list(dict.fromkeys(own.remarks))
        own.parts = [part for part in dict.fromkeys(own.parts + self._deciders) if part is not own]

    def _data(self, tree: Tree, setting: Setting) -> Data:
        return self.evaluation.compute(tree, setting.scope).data

    def _value(self, tree: Tree, setting: Setting) -> Tree:
        """The tree's value as a leaf, in the unit that suits it."""
        data = self._data(tree, setting)
        if isinstance(tree, t.Name) or (isinstance(tree, t.Numeric) and tree.function in ("root", "argmax")):
            step = self.steps[tree.name if isinstance(tree, t.Name) else tree.variable]
            kind, unit = step.kind, step.unit
        else:
            types = {name: step.type for name, step in self.steps.items()}
            found = Checker(types, self.evaluation.plan.tables).type_of(tree)
            own = getattr(self.calculation.subject, "unit", None) or PLAIN
            dimension = found.dimension or dimensions.NUMBER
            unit = (
                own
                if own.dimension == dimension and not own.is_plain
                else parse_unit(dimensions.usual_unit(dimension))
            )
            kind = "number" if found.kind == "any" else found.kind
        if kind == "choice":
            return t.Word(self.evaluation.program.words[int(data)] if data == data else "")
        return t.Truth(bool(data)) if kind == "flag" else t.Number(float(data), "", unit)

    def write_out(self, tree: Tree, setting: Setting) -> tuple[Tree, Tree]:
        match tree:
            case t.Name(name):
                self.calculation.parts.append(self.derivation.of_value(name, setting))
                return tree, self._value(tree, setting)
            case t.Cases(branches):
                return self._taken(branches, setting)
            case t.Lookup():
                return tree, self._looked_up(tree, setting)
            case t.Aggregate():
                return self._aggregate(tree, setting)
            case t.Window("running_sum", _, (term,)):
                return tree._replace(terms=(self.write_out(term, setting)[0],)), self._value(tree, setting)
            case t.Window() | t.This():
                return tree, self._value(tree, setting)
            case t.Substitution(body, names, values):
                written = [self.write_out(value, setting)[0] for value in values]
                inner = varied(
                    self.evaluation,
                    setting,
                    {name: self._data(value, setting) for name, value in zip(names, values, strict=True)},
                )
                formula, numbers = self.write_out(body, inner)
                return t.Substitution(formula, names, tuple(written)), numbers
            case t.Numeric():
                return self._numeric(tree, setting), self._value(tree, setting)
            case t.Fold(rows, body, variable, start):
                self.write_out(start, setting)
                self.calculation.remarks.append((f"Row by row through {rows}, in order",))
                return t.Fold(rows, body, variable, start), self._value(tree, setting)
            case t.Logic(_, terms) if not isinstance(self.calculation.subject, Step):
                return self._requirements(tree, terms, setting)
            case t.Comparison() | t.Logic() | t.Among() | t.Given() | t.Known() if isinstance(
                self.calculation.subject, Step
            ):
                self.calculation.reasons += self._reasons(tree, setting)
                return (truth := self._value(tree, setting)), truth
            case t.Given() | t.Known() | t.Required():
                return tree, tree
        pairs = [self.write_out(child, setting) for child in t.children(tree)]
        formulas, numbers_ = iter(pair[0] for pair in pairs), iter(pair[1] for pair in pairs)
        return t.rebuilt(tree, lambda _: next(formulas)), t.rebuilt(tree, lambda _: next(numbers_))

    def _requirements(self, tree: t.Logic, terms: tuple[Tree, ...], setting: Setting) -> tuple[Tree, Tree]:
        """The terms of a check that decide it, less those that only ask what is given."""
        if tree.operator == "or":
            terms = next(((term,) for term in terms if self._data(term, setting)), terms)
        pairs = [self.write_out(term, setting) for term in terms]
        pairs = [pair for pair in pairs if t.names_in(pair[0])] or pairs
        if len(pairs) == 1 and tree.operator != "not":
            return pairs[0]
        formulas, numbers = zip(*pairs, strict=True)
        return t.Logic(tree.operator, formulas), t.Logic(tree.operator, numbers)

    def _taken(self, branches: tuple[t.Branch, ...], setting: Setting) -> tuple[Tree, Tree]:
        passed_over: list[str] = []
        for branch in branches:
            reasons = self._reasons(branch.when, setting) if branch.when else passed_over
            if branch.when is None or self._data(branch.when, setting):
                break
            passed_over += reasons
        self.calculation.reasons += reasons
        self.calculation.sources += filter(None, [branch.source])
        if branch.valid:
            self._reasons(branch.valid, setting)
        return self.write_out(branch.value, setting)

    def _reasons(self, condition: Tree, setting: Setting) -> list[str]:
        """The true statements that decide a condition. What it reads goes after the formula's own parts."""
        parts = self.calculation.parts
        count, reasons = len(parts), self._statements(condition, setting)
        self._deciders += parts[count:]
        del parts[count:]
        return reasons

    def _statements(self, condition: Tree, setting: Setting) -> list[str]:
        """What a spec gives is plain from its inputs, and goes unsaid."""
        if isinstance(condition, t.Logic):
            reasons = []
            for term in condition.terms:
                reasons += (own := self._statements(term, setting))
                if bool(self._data(term, setting)) == (condition.operator == "or"):
                    return own
            return reasons
        holds = bool(self._data(condition, setting))
        if isinstance(condition, t.Given | t.Known | t.Truth):
            return []
        if isinstance(condition, t.Comparison | t.Among):
            pairs = [self.write_out(term, setting) for term in t.children(condition)]
            if isinstance(word := pairs[0][1], t.Word):
                return [f"{unparse(pairs[0][0])} is {word.text}"] * (not isinstance(pairs[0][0], t.Word))
            assert isinstance(condition, t.Comparison)
            formulas = tuple(formula for formula, _ in pairs)
            if not t.names_in(*formulas):
                return []
            if holds or len(formulas) == 2:
                operators = condition.operators if holds else (_OPPOSITES[condition.operators[0]],)
                return [unparse(t.Comparison(operators, formulas))]
        else:
            self.write_out(condition, setting)
        return [unparse(condition if holds else t.Logic("not", (condition,)))]

    def _looked_up(self, tree: t.Lookup, setting: Setting) -> Tree:
        table = self.evaluation.plan.tables[tree.table]
        for key in tree.keys:
            self.write_out(key, setting)
        with ignore_float_errors():
            position = self.evaluation.program.table(tree.table).locate(
                [self._data(key, setting) for key in tree.keys]
            )
        low, high, unit = table.rows[position.low], table.rows[position.high], table.units[tree.column]
        where: Phrase = (", ".join(str(high[key]) for key in table.keys),)
        if along := table.units.get(table.axis):
            ends = [Figure(float(row[table.axis] or 0), along, 6) for row in (low, high)]
            where += (", " * bool(table.keys),)
            if table.interpolated and unit and low is not high:
                cells = [Figure(float(row[tree.column] or 0), unit, 6) for row in (low, high)]
                where += ("between ", cells[0], " at ", ends[0], " and ", cells[1], " at ", ends[1])
            elif ends[1].value == np.inf:
                where += ("the last band",)
            else:
                where += ("at " if table.interpolated else "up to ", ends[1])
        self.calculation.remarks.append((f"Table {table.name}: ", *where))
        self.calculation.sources += filter(None, [table.source_of(position.high)])
        return t.Number(float(self._data(tree, setting)), "", unit) if unit else self._value(tree, setting)

    def _aggregate(self, tree: t.Aggregate, setting: Setting) -> tuple[Tree, Tree]:
        self.calculation.parts.append(self.derivation.of_value(tree.rows, setting))
        value, rows = self._value(tree, setting), setting.scope.get(tree.rows).data
        if not (tree.terms and rows and rows.length):
            return tree, value
        row = self.derivation.leading_row(tree, setting)
        inner = in_row(setting, tree.rows, row)
        if tree.function in ("any", "all", "first"):
            self._reasons(tree.terms[0], inner)
            return tree, value
        pairs = [self.write_out(term, inner) for term in tree.terms]
        formula = tree._replace(terms=tuple(pair[0] for pair in pairs))
        if tree.function == "at_max":
            self.calculation.remarks.append(("In ", *inner.label))
            return formula, pairs[0][1]
        if rows.length > _ROWS_WRITTEN_OUT:
            self.calculation.remarks.append((f"Over {rows.length} rows",))
            return formula, value
        # The other rows give their numbers, but not their steps.
        aside = type(self)(
            self.derivation, Calculation(self.calculation.subject, self.calculation.trace, setting)
        )
        terms = tuple(
            aside.write_out(tree.terms[0], in_row(setting, tree.rows, other))[1]
            for other in range(rows.length)
            if other == row or rows.present is None or rows.present[other].any()
        )
        if tree.function in ("min", "max"):
            return formula, t.Call(tree.function, terms) if len(terms) > 1 else terms[0]
        total = reduce(lambda left, right: t.Operation("+", (left, right)), terms)
        count = t.Number(float(len(terms)), str(len(terms)))
        return formula, total if tree.function == "sum" else t.Operation("/", (total, count))

    def _numeric(self, tree: t.Numeric, setting: Setting) -> Tree:
        """Its body is worked through at the root or the maximum; for an integral, at the low end."""
        low, high = (self.write_out(end, setting)[0] for end in (tree.low, tree.high))
        place = (
            tree.low
            if tree.function == "integral"
            else tree._replace(function=tree.function.replace("maximum", "argmax"), fallback=None)
        )
        data = self._data(place, setting)
        if data != data and tree.fallback:
            self.calculation.remarks.append(
                (f"There is no root in the range, so it is {unparse(tree.fallback)}",)
            )
            return tree._replace(low=low, high=high)
        self.calculation.remarks.append((_METHODS[tree.function],))
        inner = varied(self.evaluation, setting, {tree.variable: data})
        body = self.write_out(tree.body, inner)[0] if data == data else tree.body
        return tree._replace(body=body, low=low, high=high)
