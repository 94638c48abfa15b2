"""Turns the expression trees of a plan into nested Python functions that call NumPy.

No source code is generated, so nothing from a rule file can reach `eval`.
"""

import operator
import threading
from collections.abc import Callable
from functools import cached_property, partial
from typing import Any, TypeVar

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.evaluation import logic
from designcheck.evaluation.arrays import ARRAYS, FALSE, NAN, TRUE, Data, anywhere
from designcheck.evaluation.input_limits import limits_of, plausibility
from designcheck.evaluation.lookup import TableIndex, lookup
from designcheck.evaluation.rows import aggregates as rows
from designcheck.evaluation.rows.derived_rows import derived
from designcheck.evaluation.rows.row_scope import is_filled
from designcheck.evaluation.rows.windows import this_row, window
from designcheck.evaluation.scope import Code, Diagnostic, StepCode, Trace, Variation
from designcheck.evaluation.solvers.numerics import numeric
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.functions import FUNCTIONS
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse

_T = TypeVar("_T")
# Threads may share a program. They do no harm by linking a step twice, but a word must get only one number.
_ADDING_A_WORD = threading.Lock()
_OPERATORS: dict[str, Callable[[Data, Data], Data]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}
# On arrays, multiplying is several times faster than the general power function.
_POWERS: dict[float, Callable[[Data], Data]] = {
    2: lambda base: base * base,
    3: lambda base: base * base * base,
    4: lambda base: (square := base * base) * square,
}


class Program:
    """A plan that is ready to run. One program serves every spec that uses its rule set.

    `link` turns an expression tree into a function of a trace. For the tree of `2 * width`, the result is in
    effect this:

        lambda trace: 2 * trace.read(trace.scope.get("width"))

    A step is linked when it is first needed, and its function is cached. The program holds no values; those
    are in a `Scope`. Functions cannot be pickled, so a program is pickled as its plan.

    - `words` lists the words of all choices. A choice is computed as the index of its word in this list.
    - `whole_rows` names the sets of rows that must not be split into pieces, because a formula depends on
      their order or a check has a finding for each row.
    - `smooth` names the formulas whose roots and integrals may use the faster methods of `solvers/smooth.py`.
    """

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.steps = plan.steps
        self.words = list(plan.words)
        self.asks_units = plan.asks_units
        checked_rows = [check.rows for check in plan.checks.values() if check.rows]
        self.whole_rows = frozenset([*plan.ordered_rows, *checked_rows])
        self.smooth = _smooth_formulas(plan)
        self._codes = {word: np.float64(code) for code, word in enumerate(plan.words)}
        self._steps: dict[str, StepCode] = {}
        self._limits: dict[tuple[str, Variation], list[Code]] = {}
        self._tables: dict[str, TableIndex] = {}
        self._bits: dict[tuple[str, ...], int] = {}
        self._linked: dict[tuple[int, object], tuple[Any, Any]] = {}

    def __reduce__(self) -> tuple[type["Program"], tuple[Plan]]:
        return Program, (self.plan,)

    @cached_property
    def batch_size(self) -> int:
        """The number of candidates to evaluate at once, so that their arrays fit the CPU's cache.

        It is smaller if the rule set adds an axis: for the points of a root or an integral, or for a set of
        rows that cannot be split.
        """
        if self.whole_rows:
            return 2**9
        trees = (step.tree for step in self.steps.values() if step.tree and not step.doc.drawing)
        return 2**11 if any(type(node) is t.Numeric for tree in trees for node in t.walk(tree)) else 2**15

    def word_code(self, word: str) -> Data:
        """Return the number that represents a word of a choice. A new word gets the next number."""
        if word not in self._codes:
            with _ADDING_A_WORD:
                if word not in self._codes:
                    self.words.append(word)
                    self._codes[word] = np.float64(len(self.words) - 1)
        return self._codes[word]

    def table(self, name: str) -> TableIndex:
        if name not in self._tables:
            self._tables[name] = TableIndex(self.plan.tables[name], self.word_code)
        return self._tables[name]

    def bits_of(self, names: tuple[str, ...]) -> int:
        """Return the set of these steps, as the sum of their bits."""
        if names not in self._bits:
            self._bits[names] = sum(self.steps[name].links.bit for name in names)
        return self._bits[names]

    def once(self, part: Any, make: Callable[["Program", Any], _T]) -> _T:
        """Return `make(self, part)` for a part of the plan. The result is cached for later specs."""
        key = id(part), make
        if key not in self._linked:
            # The cache holds the part too, so that Python cannot reuse its id for another object.
            self._linked[key] = part, make(self, part)
        made: _T = self._linked[key][1]
        return made

    def code(self, step: Step) -> StepCode:
        """Return the runnable parts of a step. The first call links them."""
        code = self._steps.get(step.name)
        if code is None:
            value = self._link_rows(step) if step.rows else self._link_optional(step.code)
            code = self._steps[step.name] = StepCode(
                value,
                self._link_optional(step.when),
                self.validity(step.valid),
                plausibility(step, self.steps),
            )
        return code

    def limits(self, name: str, variation: Variation) -> list[Code]:
        """Return the functions that flag a varied name if its value is outside its bounds or valid range."""
        if (name, variation) not in self._limits:
            step = self.steps[name]
            valid = self.code(step).valid if step.role == "input" else None
            self._limits[name, variation] = [*limits_of(step, variation, self.link), *filter(None, [valid])]
        return self._limits[name, variation]

    def validity(self, valid: Tree | None) -> Code | None:
        """Return a function that flags the elements for which the `valid` condition is false."""
        if valid is None:
            return None
        holds = self.link(valid)

        def code(trace: Trace) -> None:
            if anywhere(outside := ~holds(trace)):
                step = self.steps.get(trace.name)
                extent = step.doc.valid_for.strip() if step and step.doc.valid_for else f"`{unparse(valid)}`"
                trace.flag(
                    Diagnostic("range", trace.name, f"its range, {extent}", self._names_to_show(valid)),
                    outside,
                )

        return code

    def _names_to_show(self, *trees: Tree) -> tuple[str, ...]:
        """Return the names in the trees whose values a message can print.

        That excludes sets of rows, and the columns that an aggregate in the tree runs over.
        """
        steps, rows = (self.steps[name] for name in t.names_in(*trees)), t.open_rows(*trees)
        return tuple(step.name for step in steps if rows.issuperset(step.per_row) and not step.rows)

    def _link_rows(self, step: Step) -> Code | None:
        """Return the function that computes a set of rows, or None if only a spec can give them."""
        assert step.rows
        if step.rows.repeats:
            return rows.counted(step.name, step.rows.history, self.link(step.rows.repeats))
        if step.rows.table is None:
            return None
        if step.rows.derived:
            return derived(step.rows, self.link, self.words)
        return rows.from_table(
            step.rows, [(self.link(row.when), self._link_all(row.cells)) for row in step.rows.table]
        )

    def _link_given(self, step: Step) -> Code:
        """Return the function for `given(name)`. For a column, it tells which cells are filled."""
        name = step.name
        if step.role == "column":
            return lambda trace: is_filled(trace.scope, name)
        bound = self.link(step.binding.given) if step.binding and step.binding.given else _constant(FALSE)
        return lambda trace: TRUE if name in trace.scope.given else bound(trace)

    def _link_optional(self, tree: Tree | None) -> Code | None:
        return None if tree is None else self.link(tree)

    def _link_all(self, trees: tuple[Tree, ...]) -> list[Code]:
        return [self.link(tree) for tree in trees]

    def link(self, tree: Tree) -> Code:
        """Return a function that evaluates the tree for a trace."""
        match tree:
            case t.Number(value):
                return _constant(np.float64(value))
            case t.Word(text):
                return _constant(self.word_code(text))
            case t.Truth(truth):
                return _constant(TRUE if truth else FALSE)
            case t.Name(name):
                return _read_name(name)
            case t.Required(name):
                return _required(name, FALSE if self.steps[name].kind == "flag" else NAN)
            case t.Operation("**", (base, t.Number(exponent))) if exponent in _POWERS:
                return _apply(_POWERS[exponent], [self.link(base)])
            case t.Operation(symbol, (t.Number(value), term)):
                return _apply(partial(_OPERATORS[symbol], np.float64(value)), [self.link(term)])
            case t.Operation(symbol, terms):
                return _apply(_OPERATORS[symbol] if len(terms) == 2 else operator.neg, self._link_all(terms))
            case t.Call(function, terms):
                return _apply(FUNCTIONS[function].compute, self._link_all(terms))
            case t.Comparison(("==",), (term, t.Word(text))):
                return self.link(t.Among(term, (text,)))
            case t.Comparison(operators, terms):
                return logic.comparison(operators, self._link_all(terms))
            case t.Logic("not", terms):
                return _apply(operator.invert, self._link_all(terms))
            case t.Logic(word, terms):
                return logic.junction(word, [self.link(terms[0]), *map(self._link_later, terms[1:])])
            case t.Among(term, words):
                return _among(self.link(term), [self.word_code(word) for word in words])
            case t.Given(name, us_units=True):
                return lambda trace: trace.scope.us_units.get(name, FALSE)
            case t.Given(name):
                return self._link_given(self.steps[name])
            case t.Known(term):
                attempt = self.link(term)
                return lambda trace: ~trace.scope.run(attempt, trace.name).where("missing", "absent")
            case t.Cases(branches):
                return logic.cases([self._link_branch(branch) for branch in branches])
            case t.Lookup(table, keys, column):
                return lookup(self.table(table), self._link_all(keys), column, self._names_to_show(*keys))
            case t.Aggregate(function, name, terms):
                return rows.aggregate(function, name, self._link_all(terms))
            case t.Window(function, name, terms):
                return window(function, name, self._link_all(terms))
            case t.This(name, term):
                return this_row(name, term.name)
            case t.Substitution(body, names, values):
                return _substitution(self.link(body), dict(zip(names, self._link_all(values), strict=True)))
            case t.Numeric(function, body, variable, low, high, fallback):
                ends = self.link(low), self.link(high), self._link_optional(fallback)
                return numeric(function, self.link(body), variable, *ends)
            case t.Fold(name, body, variable, start):
                return rows.fold(name, self.link(body), variable, self.link(start))
        raise AssertionError(tree)

    def _link_branch(self, branch: t.Branch) -> logic.Arm:
        when, valid = self._link_optional(branch.when), self.validity(branch.valid)
        return logic.Arm(when, self._link_later(branch.value), valid, branch)

    def _link_later(self, tree: Tree) -> Code:
        """Return a function that links the tree when it is first called. Most branches are never taken."""
        if isinstance(tree, t.Name | t.Number):
            return self.link(tree)
        linked: Code | None = None

        def code(trace: Trace) -> Data:
            nonlocal linked
            linked = linked or self.link(tree)
            return linked(trace)

        return code


def _smooth_formulas(plan: Plan) -> frozenset[str]:
    """Return the names of the formulas whose `smooth` declaration can be trusted.

    A user's rule file may override a dependency of an included formula, and so give it a jump or a kink. So
    if any file is a user's, only the declarations on the top file's own formulas are trusted.
    """
    steps = [step for step in plan.steps.values() if step.smooth]
    if steps and plan.house_files:
        steps = [step for step in steps if step.defined_in == plan.id and not step.doc.override]
    return frozenset(step.name for step in steps)


def _constant(data: Data) -> Code:
    return lambda _: data


def _read_name(name: str) -> Code:
    def code(trace: Trace) -> Data:
        other = trace.scope.traces.get(name) or trace.scope.get(name)
        if other.diagnostics or trace.mask is not TRUE:
            return trace.read(other)
        # This is `trace.read` for the usual case. Reading a name is so frequent that saving the call pays.
        trace.reads[other] = TRUE
        return other.data

    return code


def _required(name: str, placeholder: Data) -> Code:
    """Return a function that reports the name as missing. It stands where the spec must give the value."""

    def code(trace: Trace) -> Data:
        trace.flag(Diagnostic("missing", name))
        return placeholder

    return code


def _apply(function: Callable[..., Data], terms: list[Code]) -> Code:
    first, last = terms[0], terms[-1]
    if len(terms) == 1:
        return lambda trace: function(first(trace))
    if len(terms) == 2:
        return lambda trace: function(first(trace), last(trace))
    return lambda trace: function(*[term(trace) for term in terms])


def _among(term: Code, codes: list[Data]) -> Code:
    """Return a function that tests whether a choice is one of the words with these codes."""
    members = set(codes)

    def code(trace: Trace) -> Data:
        data = term(trace)
        if type(data) not in ARRAYS:
            return TRUE if data in members else FALSE
        return data == codes[0] if len(codes) == 1 else np.isin(data, codes)

    return code


def _substitution(body: Code, bindings: dict[str, Code]) -> Code:
    """Return the function for `at(body, name = value)`, which evaluates the body in a child scope."""

    def code(trace: Trace) -> Data:
        values = {name: value(trace) for name, value in bindings.items()}
        scope = trace.scope.with_values(values)
        inner = scope.run(body, trace.name)
        trace.adopt(inner)
        return inner.data

    return code
