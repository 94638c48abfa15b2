"""Writes a formula as an engineer would: without zeros, flags, helpers, and second names for a value."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce

from designcheck.compiler.plan import Step
from designcheck.explain.calculation import Calculation, Setting
from designcheck.explain.tidying import Term, Tidier
from designcheck.explain.writer import Calculations, Writer
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree

# In nodes. A longer helper keeps its own line, and a longer sum gives just a number for each row.
_LONGEST_HELPER, _LONGEST_SUM = 30, 50
TINY, _ROUNDING = 1e-9, 1e-13
_PLAIN = (t.Name, t.Number, t.Word, t.Operation)


def is_alias(formula: Tree | None) -> bool:
    negated = isinstance(formula, t.Operation) and len(formula.terms) == 1
    return isinstance(next(t.children(formula)) if formula and negated else formula, t.Name)


def _summands(tree: Tree) -> list[Tree]:
    is_sum = isinstance(tree, t.Operation) and tree.operator == "+"
    return [*_summands(tree.terms[0]), tree.terms[1]] if is_sum and isinstance(tree, t.Operation) else [tree]


class ConciseWriter(Writer):
    """Its calculation's `parts` are just those that the formula or its reasons name."""

    def __init__(self, derivation: Calculations, calculation: Calculation) -> None:
        super().__init__(derivation, calculation)
        self._tidier = Tidier(self._value_of)
        outline = self.evaluation.plan.outline
        self._helpers, self._kept = outline.helpers, outline.kept
        # Within a sum or an integral, what is zero in one row or at one point need not be so at the next.
        self._fixed_depth = math.inf
        self._varying = set(outline.kept)
        # So too in a formula for each row, which is shown for one row but must read true for all.
        if self._is_of_rows(calculation.subject.name) and calculation.setting.outer:
            self._fixed_depth = calculation.setting.outer.scope.depth
            if (written_in := calculation.written_in) and written_in.outer:
                self._fixed_depth = written_in.outer.scope.depth

    def _is_of_rows(self, name: str) -> bool:
        """As `loads.moment` is. A value of an instance is worked like that of a single part."""
        rows = self.steps.get(t.rows_of(name))
        return bool(rows and rows.rows)

    def _is_zero_in_every_row(self, part: Calculation, name: t.Name) -> bool:
        outer = part.setting.outer
        if not (outer and outer.scope.depth <= self._fixed_depth and len(name.rows) == 1):
            return False
        in_all = t.Aggregate("all", name.rows[0], (t.Comparison(("==",), (name, t.Number(0.0))),))
        return bool(part.trace.data == 0 and self.evaluation.compute(in_all, outer.scope).data)

    def _is_rounding_noise(self, part: Calculation) -> bool:
        """Such as what a cosine of 90° leaves."""
        tiny = isinstance(part.trace.data, float) and 0 < abs(part.trace.data) < TINY
        return bool(tiny and part.numbers and self._tidier.is_zero(Term(part.numbers, part.numbers)))

    def write(self, tree: Tree, valid: Tree | None, source: str) -> None:
        own = self.calculation
        if own.subject.name in self.evaluation.plan.outline.result_only and isinstance(own.subject, Step):
            own.formula = own.numbers = self._value(t.Name(own.subject.name), own.setting)
            own.remarks, own.sources = [("Worked in the full report",)], list(filter(None, [source]))
            return
        super().write(tree, valid, source)
        whole = own.formula.name if isinstance(own.formula, t.Name) and isinstance(own.subject, Step) else ""
        if (
            whole in self._helpers
            and (helper := self.derivation.of_value(whole, own.written_in or own.setting)).formula
        ):
            own.formula, own.numbers = self._taken_over(helper)
        named = {*t.names_in(own.formula), *re.findall(r"[\w.]+", " ".join(own.reasons))}
        own.parts = [part for part in own.parts if part.subject.name in named]

    def _value_of(self, term: Term) -> float:
        if self._varying.intersection(t.names_in(term.formula)):
            return math.nan
        return float(self.evaluation.compute(term.numbers).data)

    def write_out(self, tree: Tree, setting: Setting) -> tuple[Tree, Tree]:
        if isinstance(tree, t.Name):
            return self._named(tree, setting)
        term = Term(*super().write_out(tree, setting))
        if isinstance(tree, t.Call) and tree.function == "eigenvalue":
            self.calculation.remarks.append(
                ("eig(k, …) is the k-th greatest eigenvalue of the symmetric matrix",)
            )
        if isinstance(tree, t.Lookup):
            return tree._replace(
                keys=tuple(self.write_out(key, setting)[0] for key in tree.keys)
            ), term.numbers
        return self._tidier.tidied(term) if isinstance(tree, t.Operation | t.Call) else term

    def _named(self, name: t.Name, setting: Setting) -> tuple[Tree, Tree]:
        part, step = self.derivation.of_value(name.name, setting), self.steps[name.name]
        varies = setting.scope.get(name.name).depth > self._fixed_depth
        flawed = any(diagnostic.name == step.name for diagnostic in part.trace.diagnostics)
        hidden = (
            step.role == "formula" and step.kind == "number" and not flawed and step.name not in self._kept
        )
        if hidden and step.tree and part.formula:
            own_symbol = varies or part.trace.origin == "default" or self._is_of_rows(step.name)
            if is_alias(part.formula) and part.numbers and not own_symbol:
                self.calculation.parts += part.parts
                return part.formula, part.numbers
            if step.name in self._helpers and sum(1 for _ in t.walk(part.formula)) <= _LONGEST_HELPER:
                return self.write_out(step.tree, setting) if varies else self._taken_over(part)
        if varies and not self._is_zero_in_every_row(part, name):
            self._varying.add(step.name)
        formula, numbers = super().write_out(name, setting)
        return formula, t.Number(0.0, "", step.unit) if self._is_rounding_noise(part) else numbers

    def _taken_over(self, helper: Calculation) -> tuple[Tree, Tree]:
        assert helper.formula
        own = self.calculation
        own.parts += helper.parts
        own.reasons += helper.reasons
        own.remarks += helper.remarks
        return helper.formula, helper.numbers or self._value(helper.formula, helper.setting)

    def _statements(self, condition: Tree, setting: Setting) -> list[str]:
        """Only a choice or a threshold is worth saying. A computed flag gives its own reasons."""
        if isinstance(condition, t.Comparison) and set(t.names_in(condition)).intersection(self._helpers):
            return []
        match condition:
            case t.Name(name) | t.Among(t.Name(name)) if name in self._helpers:
                return []
            case t.Name(name) if self.steps[name].role == "formula":
                flag = self.derivation.of_value(name, setting)
                self.calculation.parts += flag.parts
                return list(flag.reasons)
            case t.Comparison(_, terms) if not all(isinstance(term, _PLAIN) for term in terms):
                return []
            case t.Comparison(operators, terms) if not any(isinstance(term, t.Word) for term in terms):
                bounds = [self._data(term, setting) for term in terms if not t.names_in(term)]
                if operators[0] in ("==", "!=") or any(abs(bound) in (0, math.inf) for bound in bounds):
                    return []
            case t.Among(term) if not isinstance(term, t.Name):
                return []
            case t.Lookup() | t.Aggregate() | t.Cases() | t.Window():
                return []
        return super()._statements(condition, setting)

    def _looked_up(self, tree: t.Lookup, setting: Setting) -> Tree:
        value = super()._looked_up(tree, setting)
        self.calculation.remarks[-1] = ("Table: ", *self.calculation.remarks[-1][1:])
        return value

    @contextmanager
    def _varying_below(self, setting: Setting) -> Iterator[None]:
        before = self._fixed_depth, set(self._varying)
        self._fixed_depth = min(self._fixed_depth, setting.scope.depth)
        yield
        self._fixed_depth = before[0]
        if self._fixed_depth == math.inf:
            self._varying = before[1]

    def _aggregate(self, tree: t.Aggregate, setting: Setting) -> tuple[Tree, Tree]:
        with self._varying_below(setting):
            formula, numbers = super()._aggregate(tree, setting)
        if (
            tree.function == "at_max"
            and isinstance(formula, t.Aggregate)
            and not t.names_in(formula.terms[1])
        ):
            formula = formula.terms[0]  # a condition picks the row, and a remark names it
        if isinstance(numbers, t.Call) and numbers.function == tree.function:
            numbers = numbers._replace(terms=tuple(self._shortened(list(numbers.terms), tree, setting)))
            numbers = self._tidier.tidied(Term(numbers, numbers)).numbers
        if tree.function == "sum":
            sizes = [abs(self.evaluation.compute(term).data) for term in _summands(numbers)]
            least = _ROUNDING * max(filter(math.isfinite, sizes), default=0)
            terms = [term for term, size in zip(_summands(numbers), sizes, strict=True) if not size <= least]
            terms = self._shortened(terms, tree, setting)
            numbers = reduce(
                lambda left, right: t.Operation("+", (left, right)), terms or [t.Number(0.0, "0")]
            )
        return formula, numbers

    def _shortened(self, terms: list[Tree], whole: t.Aggregate, setting: Setting) -> list[Tree]:
        total = self._value(whole, setting)
        if not isinstance(total, t.Number) or sum(1 for term in terms for _ in t.walk(term)) <= _LONGEST_SUM:
            return terms
        return [total._replace(value=float(self.evaluation.compute(term).data)) for term in terms]

    def _numeric(self, tree: t.Numeric, setting: Setting) -> Tree:
        with self._varying_below(setting):
            return super()._numeric(tree, setting)
