"""Writes a formula out in some of its inputs, on the branches that one part takes.

The engine evaluates the part alongside. It picks each branch, row and table entry, and gives a number for
all that does not rest on those inputs.
"""

import operator
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import sympy

from designcheck import limits
from designcheck.compiler.plan import Step
from designcheck.errors import InputError, input_error
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.scope import reached
from designcheck.evaluation.stack import with_room
from designcheck.explain.closed_forms import SMOOTH, eigenvalues, evaluated, number, term_count
from designcheck.explain.frames import Frame
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}
_NUMERICS = {"root": "a root", "integral": "an integral", "maximum": "a search", "argmax": "a search"}


class Expansion:
    """`point` has the values of the symbols. `cells` has those of given rows that are symbols, by row."""

    def __init__(
        self, evaluation: Evaluation, point: Mapping[Any, Data], cells: Mapping[tuple[str, int], Any]
    ) -> None:
        self.evaluation, self.point, self.cells = evaluation, point, cells
        self.steps = evaluation.plan.steps
        self._sizes: dict[Any, int] = {}
        self._within = ""

    def value(self, tree: Tree, frame: Frame) -> Data:
        return self.evaluation.compute(tree, frame.scope).data

    def of(self, tree: Tree, frame: Frame) -> Any:
        match tree:
            case t.Number(value):
                return number(value)
            case t.Name(name):
                return self._name(name, frame)
            case t.This(rows, term):
                return self.of(term, frame.in_row_of(rows)[0])
            case t.Operation(_, (term,)):
                return -self.of(term, frame)
            case t.Cases(branches):
                taken = next(one for one in branches if not one.when or self.value(one.when, frame))
                return self.of(taken.value, frame)
        # What is left over is a flag, a choice or a count, which changes only with the branch.
        written = self._written(tree, frame) if self._may_vary(tree, frame) else None
        return written if written is not None and written.free_symbols else number(self.value(tree, frame))

    def _may_vary(self, tree: Tree, frame: Frame) -> bool:
        return any(self.steps[name].links.rests_on & frame.varying for name in t.names_in(tree))

    def _varies(self, tree: Tree, frame: Frame) -> bool:
        """On the branches taken. A column that a formula fills counts if it may vary on any."""
        traces = reached([self.evaluation.compute(tree, frame.scope)])
        read = {trace.name for trace in traces}
        within = read.union(*(trace.inner or () for trace in traces))
        for step in (self.steps[name] for name in within & self.steps.keys()):
            if step.role == "column" and step.links.rests_on & frame.varying:
                return True
            if step.name in read and step.links.bit & frame.varying:
                return True
        return False

    def _written(self, tree: Tree, frame: Frame) -> Any:
        match tree:
            case t.Operation(symbol, terms):
                left, right = (self.of(term, frame) for term in terms)
                return _OPERATORS[symbol](left, right) if _is_finite(symbol, left, right) else None
            case t.Call():
                return self._call(tree, frame)
            case t.Lookup():
                return self._lookup(tree, frame)
            case t.Substitution(body, names, values):
                scope = frame.scope.varied(
                    {name: self.value(one, frame) for name, one in zip(names, values, strict=True)}
                )
                written = {name: self.of(one, frame) for name, one in zip(names, values, strict=True)}
                return self.of(body, Frame(scope, written, frame))
            case t.Aggregate("sum" | "mean" | "min" | "max" | "at_max") if self._has_few_rows(tree, frame):
                return self._aggregate(tree, frame)
            case t.Window("running_sum" | "previous" | "next") if self._has_few_rows(tree, frame):
                return self._window(tree, frame)
            case t.Fold() if self._has_few_rows(tree, frame):
                return self._fold(tree, frame)
            case t.Numeric(function) if self._varies(tree, frame):
                raise self._refusal(f"is found by {_NUMERICS[function]}, in numbers")
        return None

    def _refusal(self, why: str) -> InputError:
        hint = "Ask for a value that comes before it, or use `sweep` for a table of it."
        return input_error(f"there is no formula to write, since `{self._within}` {why}", hint)

    def _small(self, expression: Any) -> Any:
        if term_count(expression, self._sizes) > limits.FORMULA_TERMS:
            raise self._refusal(f"written out passes the limit of {limits.FORMULA_TERMS} terms")
        return expression

    def _name(self, name: str, frame: Frame) -> Any:
        if name not in frame.known:
            step, outer, self._within = self.steps[name], self._within, name
            frame.known[name] = self._small(with_room(self._step, step, frame))
            self._within = outer
        return frame.known[name]

    def _step(self, step: Step, frame: Frame) -> Any:
        if step.kind == "number" and step.links.rests_on & frame.varying:
            if (home := frame.home_of(step)) is not frame:
                return self._name(step.name, home)
            if step.role == "column":
                if (key := (step.name, frame.in_row_of(t.rows_of(step.name))[1])) in self.cells:
                    return self.cells[key]
                if cell := frame.cell(step, self.value):
                    return self.of(*cell)
            elif step.tree and step.name not in frame.scope.given:
                return self.of(step.tree, frame)
        return number(frame.scope.get(step.name).data)

    def _call(self, tree: t.Call, frame: Frame) -> Any:
        (function, terms), value = tree, self.value(tree, frame)
        if function in ("floor", "ceil", "sign") or not np.isfinite(value):
            return None
        if function in ("min", "max"):
            return self.of(next(term for term in terms if self.value(term, frame) == value), frame)
        parts = [self.of(term, frame) for term in terms]
        if not any(part.free_symbols for part in parts):
            return None
        if function == "abs":
            return int(np.sign(self.value(terms[0], frame))) * parts[0] if value else sympy.Abs(parts[0])
        if function == "eigenvalue":
            return min(eigenvalues(parts[1:]), key=lambda one: abs(evaluated(one, self.point) - value))
        if function in ("sqrt", "hypot"):
            return self._root(parts[0] if function == "sqrt" else sympy.Add(*(part**2 for part in parts)))
        return SMOOTH[function](*parts)

    def _root(self, square: Any) -> Any:
        """With the squared factors taken out, which sympy does only where it knows their sign."""
        outside, inside = [], []
        for factor in sympy.Mul.make_args(square):
            base, exponent = factor.as_base_exp()
            if exponent.is_even and (sign := np.sign(evaluated(base, self.point))) in (-1, 1):
                outside.append((int(sign) * base) ** (exponent // 2))
            else:
                inside.append(factor)
        return sympy.Mul(*outside) * sympy.sqrt(sympy.Mul(*inside))

    def _lookup(self, tree: t.Lookup, frame: Frame) -> Any:
        index = self.evaluation.program.table(tree.table)
        low, high, _, outside = index.locate([self.value(key, frame) for key in tree.keys])
        if not index.table.interpolated or outside:
            return None
        stretch = [low, max(high, low + 1)]  # on the first node, the first stretch
        start, end = index.columns[index.table.axis][stretch]
        first, last = index.columns[tree.column][stretch]
        if not end > start:
            return None
        along = self.of(tree.keys[-1], frame) - number(start)
        return number(first) + number((last - first) / (end - start)) * along

    def _has_few_rows(self, tree: t.Aggregate | t.Window | t.Fold, frame: Frame) -> bool:
        """Many will do only where nothing about them varies."""
        many = frame.scope.get(tree.rows).data.length > limits.FORMULA_ROWS
        if many and self._varies(tree, frame):
            raise self._refusal(f"runs over more rows than the limit of {limits.FORMULA_ROWS}")
        return not many

    def _aggregate(self, tree: t.Aggregate, frame: Frame) -> Any:
        rows = frame.rows(tree.rows).values()
        if tree.function in ("sum", "mean"):
            total = sympy.Add(*(self.of(tree.terms[0], row) for row in rows))
            return total if tree.function == "sum" else total / len(rows)
        pick = min if tree.function == "min" else max
        return self.of(tree.terms[0], pick(rows, key=lambda row: self.value(tree.terms[-1], row)))

    def _window(self, tree: t.Window, frame: Frame) -> Any:
        opener, own = frame.in_row_of(tree.rows)
        rows = (opener if opener is frame.parent else frame).rows(tree.rows)
        if tree.function == "running_sum":
            return sympy.Add(*(self.of(tree.terms[0], rows[row]) for row in rows if row <= own))
        before, after = [row for row in rows if row < own], [row for row in rows if row > own]
        neighbour = before[-1:] if tree.function == "previous" else after[:1]
        return self.of(tree.terms[0], rows[neighbour[0]]) if neighbour else self.of(tree.terms[1], frame)

    def _fold(self, tree: t.Fold, frame: Frame) -> Any:
        value, expression = self.value(tree.start, frame), self.of(tree.start, frame)
        for row in frame.rows(tree.rows).values():
            inner = Frame(row.scope.below({tree.variable: value}), {tree.variable: expression}, row)
            value, expression = self.value(tree.body, inner), self._small(self.of(tree.body, inner))
        return expression


def _is_finite(symbol: str, left: Any, right: Any) -> bool:
    """Sympy has other ideas than floating point of x / 0 and of 0 to a power."""
    by_zero = (symbol == "/" and right == 0) or (symbol == "**" and left == 0)
    return not (by_zero or {left, right} & {sympy.oo, -sympy.oo})
