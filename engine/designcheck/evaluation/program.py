"""A plan made runnable: each tree becomes nested closures over NumPy. No code is generated or executed."""

import operator
from collections.abc import Callable
from functools import cached_property, partial
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.evaluation import logic
from designcheck.evaluation.arrays import FALSE, NAN, TRUE, Data, anywhere
from designcheck.evaluation.input_limits import limits_of, plausibility
from designcheck.evaluation.lookup import TableIndex, lookup
from designcheck.evaluation.rows import aggregates as rows
from designcheck.evaluation.rows.derived_rows import derived
from designcheck.evaluation.rows.row_scope import is_filled
from designcheck.evaluation.rows.windows import this_row, window
from designcheck.evaluation.scope import Code, Diagnostic, StepCode, Trace, Variation
from designcheck.evaluation.solvers.numerics import numeric
from designcheck.language.composition.library import is_built_in
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.functions import FUNCTIONS
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse

_T = TypeVar("_T")
_OPERATORS: dict[str, Callable[[Data, Data], Data]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}
# Several times faster on arrays than a general power.
_POWERS: dict[float, Callable[[Data], Data]] = {
    2: lambda base: base * base,
    3: lambda base: base * base * base,
    4: lambda base: (square := base * base) * square,
}


class Program:
    """A compiled rule set. It pickles as its plan."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.steps = plan.steps
        self.words = list(plan.words)
        self.asks_units = plan.asks_units
        self.whole_rows = frozenset([*plan.ordered_rows, *(check.rows for check in plan.checks.values())]) - {
            ""
        }
        self.smooth = _smooth_formulas(plan)
        self._codes = {word: np.float64(code) for code, word in enumerate(plan.words)}
        self._steps: dict[str, StepCode] = {}
        self._limits: dict[tuple[str, Variation], list[Code]] = {}
        self._tables: dict[str, TableIndex] = {}
        self._linked: dict[tuple[int, object], tuple[Any, Any]] = {}

    def __reduce__(self) -> tuple[type["Program"], tuple[Plan]]:
        return Program, (self.plan,)

    @cached_property
    def batch_size(self) -> int:
        """How many candidates to evaluate at once, so that their arrays stay in the CPU's cache.

        A root or an integral adds an axis of hundreds of points, and rows that are kept whole add theirs.
        """
        if self.whole_rows:
            return 2**9
        trees = (step.tree for step in self.steps.values() if step.tree and not step.doc.drawing)
        return 2**11 if any(type(node) is t.Numeric for tree in trees for node in t.walk(tree)) else 2**15

    def word_code(self, word: str) -> Data:
        """The number that a choice is computed with."""
        if word not in self._codes:
            self._codes[word] = np.float64(len(self.words))
            self.words.append(word)
        return self._codes[word]

    def table(self, name: str) -> TableIndex:
        if name not in self._tables:
            self._tables[name] = TableIndex(self.plan.tables[name], self.word_code)
        return self._tables[name]

    def once(self, part: Any, make: Callable[["Program", Any], _T]) -> _T:
        """What `make` builds from a part of the plan, kept for the next spec."""
        key = id(part), make
        if key not in self._linked:
            self._linked[key] = part, make(self, part)  # holding the part keeps its id its own
        made: _T = self._linked[key][1]
        return made

    def code(self, step: Step) -> StepCode:
        code = self._steps.get(step.name)
        if code is None:
            value = self._row_source(step) if step.rows else self._optional(step.code)
            code = self._steps[step.name] = StepCode(
                value, self._optional(step.when), self.validity(step.valid), plausibility(step, self.steps)
            )
        return code

    def limits(self, name: str, variation: Variation) -> list[Code]:
        """Code that flags a varied name where a spec could not give it that value, or is out of range."""
        if (name, variation) not in self._limits:
            step = self.steps[name]
            valid = self.code(step).valid if step.role == "input" else None
            self._limits[name, variation] = [*limits_of(step, variation, self.link), *filter(None, [valid])]
        return self._limits[name, variation]

    def validity(self, valid: Tree | None) -> Code | None:
        """Code that flags the elements outside a range."""
        if valid is None:
            return None
        holds = self.link(valid)

        def code(trace: Trace) -> None:
            if anywhere(outside := ~holds(trace)):
                step = self.steps.get(trace.name)
                extent = step.doc.valid_for.strip() if step and step.doc.valid_for else f"`{unparse(valid)}`"
                trace.flag(
                    Diagnostic("range", trace.name, f"its range, {extent}", self._shown(valid)), outside
                )

        return code

    def _shown(self, *trees: Tree) -> tuple[str, ...]:
        steps, rows = (self.steps[name] for name in t.names_in(*trees)), t.open_rows(*trees)
        return tuple(step.name for step in steps if rows.issuperset(step.per_row) and not step.rows)

    def _row_source(self, step: Step) -> Code | None:
        assert step.rows
        if step.rows.repeats:
            return rows.counted(step.name, step.rows.history, self.link(step.rows.repeats))
        if step.rows.table is None:
            return None
        if step.rows.derived:
            return derived(step.rows, self.link, self.words)
        return rows.from_table(
            step.rows, [(self.link(row.when), self._all(row.cells)) for row in step.rows.table]
        )

    def _given(self, step: Step) -> Code:
        name = step.name
        if step.role == "column":
            return lambda trace: is_filled(trace.scope, name)
        bound = self.link(step.binding.given) if step.binding and step.binding.given else _constant(FALSE)
        return lambda trace: TRUE if name in trace.scope.given else bound(trace)

    def _optional(self, tree: Tree | None) -> Code | None:
        return None if tree is None else self.link(tree)

    def _all(self, trees: tuple[Tree, ...]) -> list[Code]:
        return [self.link(tree) for tree in trees]

    def link(self, tree: Tree) -> Code:
        match tree:
            case t.Number(value):
                return _constant(np.float64(value))
            case t.Word(text):
                return _constant(self.word_code(text))
            case t.Truth(truth):
                return _constant(TRUE if truth else FALSE)
            case t.Name(name):
                return _reading(name)
            case t.Required(name):
                return _required(name, FALSE if self.steps[name].kind == "flag" else NAN)
            case t.Operation("**", (base, t.Number(exponent))) if exponent in _POWERS:
                return _applied(_POWERS[exponent], [self.link(base)])
            case t.Operation(symbol, (t.Number(value), term)):
                return _applied(partial(_OPERATORS[symbol], np.float64(value)), [self.link(term)])
            case t.Operation(symbol, terms):
                return _applied(_OPERATORS[symbol] if len(terms) == 2 else operator.neg, self._all(terms))
            case t.Call(function, terms):
                return _applied(FUNCTIONS[function].compute, self._all(terms))
            case t.Comparison(("==",), (term, t.Word(text))):
                return self.link(t.Among(term, (text,)))
            case t.Comparison(operators, terms):
                return logic.comparison(operators, self._all(terms))
            case t.Logic("not", terms):
                return _applied(operator.invert, self._all(terms))
            case t.Logic(word, terms):
                return logic.junction(word, self._all(terms))
            case t.Among(term, words):
                return _among(self.link(term), [self.word_code(word) for word in words])
            case t.Given(name, us_units=True):
                return lambda trace: trace.scope.us_units.get(name, FALSE)
            case t.Given(name):
                return self._given(self.steps[name])
            case t.Known(term):
                attempt = self.link(term)
                return lambda trace: ~trace.scope.run(attempt, trace.name).where("missing", "absent")
            case t.Cases(branches):
                return logic.cases([self._arm(branch) for branch in branches])
            case t.Lookup(table, keys, column):
                return lookup(self.table(table), self._all(keys), column, self._shown(*keys))
            case t.Aggregate(function, name, terms):
                return rows.aggregate(function, name, self._all(terms))
            case t.Window(function, name, terms):
                return window(function, name, self._all(terms))
            case t.This(name, term):
                return this_row(name, term.name)
            case t.Substitution(body, names, values):
                return _substitution(self.link(body), dict(zip(names, self._all(values), strict=True)))
            case t.Numeric(function, body, variable, low, high, fallback):
                ends = self.link(low), self.link(high), self._optional(fallback)
                return numeric(function, self.link(body), variable, *ends)
            case t.Fold(name, body, variable, start):
                return rows.fold(name, self.link(body), variable, self.link(start))
        raise AssertionError(tree)

    def _arm(self, branch: t.Branch) -> logic.Arm:
        return logic.Arm(
            self._optional(branch.when), self.link(branch.value), self.validity(branch.valid), branch
        )


def _smooth_formulas(plan: Plan) -> frozenset[str]:
    """A user's file may override what an included formula rests on, and its author could not know how."""
    steps = [step for step in plan.steps.values() if step.smooth]
    if steps and not all(is_built_in(Path(source.path)) for source in plan.sources):
        steps = [step for step in steps if step.defined_in == plan.id and not step.doc.override]
    return frozenset(step.name for step in steps)


def _constant(data: Data) -> Code:
    return lambda _: data


def _reading(name: str) -> Code:
    def code(trace: Trace) -> Data:
        other = trace.scope.traces.get(name) or trace.scope.get(name)
        if other.diagnostics or trace.mask is not TRUE:
            return trace.read(other)
        trace.reads[other] = TRUE  # the commonest step of all, so it is spared a call
        return other.data

    return code


def _required(name: str, nothing: Data) -> Code:
    def code(trace: Trace) -> Data:
        trace.flag(Diagnostic("missing", name))
        return nothing

    return code


def _applied(function: Callable[..., Data], terms: list[Code]) -> Code:
    first, last = terms[0], terms[-1]
    if len(terms) == 1:
        return lambda trace: function(first(trace))
    if len(terms) == 2:
        return lambda trace: function(first(trace), last(trace))
    return lambda trace: function(*[term(trace) for term in terms])


def _among(term: Code, codes: list[Data]) -> Code:
    members = set(codes)

    def code(trace: Trace) -> Data:
        data = term(trace)
        if type(data) is not np.ndarray:
            return TRUE if data in members else FALSE
        return data == codes[0] if len(codes) == 1 else np.isin(data, codes)

    return code


def _substitution(body: Code, bindings: dict[str, Code]) -> Code:
    def code(trace: Trace) -> Data:
        values = {name: value(trace) for name, value in bindings.items()}
        scope = trace.scope.varied(values)
        inner = scope.run(body, trace.name)
        trace.adopt(inner)
        return inner.data

    return code
