"""Checks that the kinds and dimensions in a formula agree, before anything is evaluated."""

import math
import operator
from collections.abc import Callable, Iterable, Mapping
from typing import Literal, NamedTuple

from designcheck import limits
from designcheck.errors import InputError, did_you_mean, input_error, listed
from designcheck.language.lookup_tables import Table
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.functions import FUNCTIONS
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.units import dimensions
from designcheck.units.dimensions import Dimension
from designcheck.units.unit import Unit

Kind = Literal["number", "flag", "choice", "rows", "any"]
_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}


class Type(NamedTuple):
    """The type of a value: its kind, and its dimension or its possible choices (`words`).

    A bare 0 or `inf` has None as its dimension, and fits any. `scale` tells a temperature of 30 °C
    ("reading") from a rise of 30 K ("difference"). A bare 0 has the scale "zero", since beside a temperature
    it could mean 0 K or 0 °C.
    """

    kind: Kind
    dimension: Dimension | None = None
    words: tuple[str, ...] = ()
    scale: Literal["", "reading", "difference", "zero"] = ""

    def __str__(self) -> str:
        if self.kind == "number":
            return dimensions.describe(self.dimension or dimensions.NUMBER)
        return {"flag": "true or false", "choice": "a choice", "rows": "a set of rows"}.get(self.kind, "")


FLAG = Type("flag")
PLAIN = Type("number", dimensions.NUMBER)


def number_in(unit: Unit, difference: bool = False) -> Type:
    """Return the type of a number in this unit. `difference` marks a temperature difference."""
    return Type(
        "number", unit.dimension, scale="difference" if difference else "reading" if unit.offset else ""
    )


def constant(tree: Tree) -> float | None:
    """Return the value of a tree that has only numbers and arithmetic, or None for any other tree."""
    if isinstance(tree, t.Number):
        return tree.value
    if not isinstance(tree, t.Operation):
        return None
    terms = [value for term in tree.terms if (value := constant(term)) is not None]
    if len(terms) < len(tree.terms):
        return None
    try:
        return -terms[0] if len(terms) == 1 else _ARITHMETIC[tree.operator](*terms)
    except (ArithmeticError, ValueError):
        raise input_error(f"`{unparse(tree)}` has no finite value", "Check the numbers.") from None


def hidden_unit_hint(trees: Iterable[Tree]) -> str:
    """Return a hint for a wrong dimension if a name hides a unit, as a value `m` does in `500 N*m`, or ""."""
    for node in (node for tree in trees for node in t.walk(tree)):
        if isinstance(node, t.Number) and node.followed_by:
            name = node.followed_by.text
            return (
                f"After `{unparse(node)}`, `{name}` is read as the value named `{name}`, not as a unit. "
                f"Rename that value, or write the unit as `(1 {name})`."
            )
    return ""


def _mismatch(first: Tree, one: Type, second: Tree, other: Type) -> InputError:
    cause = f"dimension mismatch: `{unparse(first)}` is {one}, but `{unparse(second)}` is {other}"
    hint = "Give each number its unit, as in `20 mm`, or divide by a unit, as in `x / (1 mm)`."
    return input_error(cause, hidden_unit_hint((first, second)) or hint)


def refuse_bare_zero(*types: Type) -> None:
    if {"reading", "zero"} <= {one.scale for one in types}:
        raise input_error("a bare 0 beside a temperature could be 0 K or 0 degC", "Write its unit.")


def _last_factor(tree: Tree) -> Tree:
    """Return the rightmost operand of an arithmetic tree."""
    while isinstance(tree, t.Operation) and tree.operator != "**":
        tree = tree.terms[-1]
    return _last_factor(tree.terms[1]) if isinstance(tree, t.Operation) else tree


class Checker:
    """Finds the type of a tree from the types of its names, and raises InputError if its parts disagree."""

    def __init__(self, types: Mapping[str, Type], tables: Mapping[str, Table]) -> None:
        self.types = types
        self.tables = tables

    def expect(self, tree: Tree, kind: Kind) -> Type:
        """Return the tree's type, which must be of this kind."""
        found = self.type_of(tree)
        if found.kind not in (kind, "any"):
            wanted = {"number": "a number", "flag": "a condition", "choice": "a choice", "rows": "rows"}[kind]
            hint = "Compare it, as in `a >= b`." if kind == "flag" else f"Put {wanted} there."
            raise input_error(f"`{unparse(tree)}` is {found}, where {wanted} is needed", hint)
        return found._replace(kind=kind)

    def plain(self, tree: Tree, role: str) -> None:
        """Require a number with no dimension. `role` says what it is for, such as "an exponent"."""
        found = self.expect(tree, "number")
        if found.dimension not in (None, dimensions.NUMBER):
            hint = f"Divide it by its unit, as in `x / (1 {dimensions.usual_unit(found.dimension or ())})`."
            cause = f"{role} must have no dimension, but `{unparse(tree)}` is {found}"
            raise input_error(cause, hidden_unit_hint([tree]) or hint)

    def common(self, *trees: Tree, kind: Kind | None = None, scales: bool = True) -> Type:
        """Return the one type that all the trees have. Raise InputError if they differ."""
        shared, witness = Type("any"), trees[0]
        types = [self.expect(tree, kind) if kind else self.type_of(tree) for tree in trees]
        refuse_bare_zero(*types)
        for tree, found in zip(trees, types, strict=True):
            if found.kind == "any":
                continue
            clash = shared.dimension and found.dimension and shared.dimension != found.dimension
            if clash or shared.kind not in ("any", found.kind):
                raise _mismatch(witness, shared, tree, found)
            if scales and {shared.scale, found.scale} == {"reading", "difference"}:
                cause = f"of `{unparse(witness)}` and `{unparse(tree)}`, only one is a temperature difference"
                raise input_error(cause, "Write a difference in `K`.")
            witness = witness if shared.dimension else tree
            words = tuple(dict.fromkeys(shared.words + found.words))
            scale = shared.scale or ("" if found.scale == "zero" else found.scale)
            shared = Type(found.kind, shared.dimension or found.dimension, words, scale)
        if shared.dimension is None and any(one.scale == "zero" for one in types):
            return shared._replace(scale="zero")
        return shared

    def type_of(self, tree: Tree) -> Type:
        match tree:
            case t.Number(value, _, unit):
                fits_any = not unit.text and (value == 0 or math.isinf(value))
                return Type("number", scale="" if value else "zero") if fits_any else number_in(unit)
            case t.Word(text):
                return Type("choice", words=(text,))
            case t.Truth() | t.Given():
                return FLAG
            case t.Name(name) | t.This(_, t.Name(name)):
                return self.types[name]
            case t.Window("solve", _, (coefficient, right_side)):
                return self._operation(t.Operation("/", (right_side, coefficient)))
            case t.Window(_, rows, terms):
                self.expect(t.Name(rows), "rows")
                kind: Kind | None = "number" if tree.function == "running_sum" else None
                return self.common(*terms, kind=kind) if terms else PLAIN
            case t.Required():
                return Type("any")
            case t.Operation():
                return self._operation(tree)
            case t.Call():
                return self._call(tree)
            case t.Comparison():
                return self._comparison(tree)
            case t.Logic(_, terms):
                return self.common(*terms, kind="flag")
            case t.Among(term, words):
                self.has_words(term, words)
                return FLAG
            case t.Known(term):
                self.type_of(term)
                return FLAG
            case t.Cases(branches):
                for condition in (
                    part for branch in branches for part in (branch.when, branch.valid) if part
                ):
                    self.expect(condition, "flag")
                self._covers_choices(branches)
                return self.common(*(branch.value for branch in branches))
            case t.Lookup():
                return self._lookup(tree)
            case t.Aggregate():
                return self._aggregate(tree)
            case t.Substitution(body, names, values):
                for name, given in zip(names, values, strict=True):
                    if self.common(t.Name(name), given).kind == "choice":
                        self.has_words(t.Name(name), self.type_of(given).words)
                return self.type_of(body)
            case t.Numeric():
                return self._numeric(tree)
            case t.Fold(_, body, variable, start):
                return self.common(t.Name(variable), start, body, kind="number")
        raise AssertionError(tree)

    def _operation(self, tree: t.Operation) -> Type:
        if len(tree.terms) == 1:
            return self.expect(tree.terms[0], "number")
        readings = [term for term in tree.terms if isinstance(term, t.Number) and term.unit.offset]
        if readings and tree.operator != "-":
            cause = f"`{unparse(readings[0])}` is a reading on a scale, and cannot be added or multiplied"
            raise input_error(cause, "Write a temperature difference in `K`.")
        if tree.operator in ("*", "/"):
            self._refuse_name_like_unit(*tree.terms)
        if tree.operator == "**":
            return self._power(*tree.terms)
        left, right = (self.expect(term, "number") for term in tree.terms)
        if tree.operator in "+-":
            if tree.operator == "-":
                refuse_bare_zero(left, right)
            if left.dimension and right.dimension and left.dimension != right.dimension:
                raise _mismatch(tree.terms[0], left, tree.terms[1], right)
            result = Type("number", left.dimension or right.dimension)
            count = (left.scale, right.scale).count("reading")
            if count == 2:
                return result._replace(scale="difference" if tree.operator == "-" else "")
            return result._replace(scale="reading" if count else "")
        if left.dimension is None or right.dimension is None:
            return Type("number")
        divisor = right.dimension if tree.operator == "*" else dimensions.power(right.dimension, -1)
        return Type("number", dimensions.multiply(left.dimension, divisor))

    def _refuse_name_like_unit(self, left: Tree, right: Tree) -> None:
        """Refuse `500 N*m` if there is a length named `m`, since both readings have the same dimension.

        If the name and the unit differ in dimension, the wrong reading gives a dimension mismatch anyway.
        """
        number = _last_factor(left)
        if isinstance(number, t.Number) and (unit := number.followed_by):
            name = right.terms[0] if isinstance(right, t.Operation) and right.operator == "**" else right
            if unit.dimension in (self.type_of(name).dimension, self.type_of(right).dimension):
                word = unit.text
                cause = f"after `{unparse(number)}`, `{word}` could be the unit or the value named `{word}`"
                hint = (
                    f"For the unit, rename that value or write `(1 {word})`. "
                    f"For the value, write `({unparse(number)})` in brackets."
                )
                raise input_error(cause, hint)

    def _covers_choices(self, branches: tuple[t.Branch, ...]) -> None:
        """Raise InputError if the branches come from a `select` that lacks an option for one of its choices.

        A `select` is recognised by a comparison in its last branch. `cases` and `if` end with a fallback.
        """
        if isinstance(last := branches[-1].when, t.Comparison):
            covered = [branch.when.terms[1] for branch in branches if isinstance(branch.when, t.Comparison)]
            words = self.expect(last.terms[0], "choice").words
            if lacking := [word for word in words if t.Word(word) not in covered]:
                hint = "Give each choice a formula, or use `cases`."
                raise input_error(f"its `options` lack {listed(lacking)}", hint)

    def _power(self, base: Tree, exponent: Tree) -> Type:
        self.plain(exponent, "an exponent")
        fixed = constant(exponent)
        if fixed is None:
            self.plain(base, "the base of a variable power")
            return PLAIN
        if not abs(fixed) <= limits.EXPONENT:
            raise input_error(f"the exponent {fixed:g} is beyond the limit of {limits.EXPONENT}", "Check it.")
        constant(t.Operation("**", (base, exponent)))
        dimension = self.expect(base, "number").dimension
        return Type("number", dimension and dimensions.power(dimension, fixed))

    def _call(self, tree: t.Call) -> Type:
        rule, terms = FUNCTIONS[tree.function].rule, tree.terms
        if rule == "plain" or tree.function == "eigenvalue":
            self.plain(terms[0], f"the {'first ' * (len(terms) > 1)}argument of `{tree.function}`")
            terms = terms[1:]
        shared = self.common(*terms, kind="number") if terms else PLAIN
        if rule == "root":
            return Type("number", shared.dimension and dimensions.power(shared.dimension, 0.5))
        return shared if rule == "same" else PLAIN

    def _comparison(self, tree: t.Comparison) -> Type:
        ordering = set(tree.operators) - {"==", "!="}
        if self.common(*tree.terms, kind="number" if ordering else None).kind == "choice":
            for one, other in zip(tree.terms, tree.terms[1:], strict=False):
                word, term = (one, other) if isinstance(one, t.Word) else (other, one)
                if isinstance(word, t.Word):
                    self.has_words(term, (word.text,))
        return FLAG

    def has_words(self, term: Tree, words: tuple[str, ...]) -> None:
        """Raise InputError unless each of the words is a choice that the term can have."""
        choices = self.expect(term, "choice").words
        for word in words:
            if word not in choices:
                raise input_error(
                    f"`{word}` is not a choice of `{unparse(term)}`", did_you_mean(word, choices)
                )

    def _lookup(self, tree: t.Lookup) -> Type:
        if tree.table not in self.tables:
            raise input_error(f"there is no table `{tree.table}`", did_you_mean(tree.table, self.tables))
        table = self.tables[tree.table]
        if tree.column not in table.units:
            cause = f"the table `{tree.table}` has no column `{tree.column}`"
            raise input_error(cause, did_you_mean(tree.column, table.units))
        if len(tree.keys) != len(table.index_columns):
            hint = f"Write `{tree.table}[{', '.join(table.index_columns)}]`."
            raise input_error(f"the table `{tree.table}` takes {len(table.index_columns)} keys", hint)
        for key, column in zip(tree.keys, table.index_columns, strict=True):
            if unit := table.units[column]:
                self.common(key, t.Number(1.0, "1", unit), kind="number")
            elif not set(self.expect(key, "choice").words) & set(table.words(column)):
                cause = f"no row of `{tree.table}` matches `{unparse(key)}`"
                raise input_error(cause, did_you_mean(unparse(key), table.words(column)))
        unit = table.units[tree.column]
        if unit is None and table.interpolated:
            raise input_error(f"`{tree.column}` holds words, which cannot be interpolated", "Use a `band`.")
        return number_in(unit) if unit else Type("choice", words=table.words(tree.column))

    def _aggregate(self, tree: t.Aggregate) -> Type:
        self.expect(t.Name(tree.rows), "rows")
        if tree.function == "count":
            return PLAIN
        if tree.function == "at_max":
            self.expect(tree.terms[1], "number")
            return self.type_of(tree.terms[0])
        found = self.expect(tree.terms[0], "flag" if tree.function in ("any", "all", "first") else "number")
        return PLAIN if tree.function == "first" else found

    def _numeric(self, tree: t.Numeric) -> Type:
        ends = (tree.low, tree.high, *([tree.fallback] if tree.fallback else []))
        along = self.common(t.Name(tree.variable), *ends, kind="number")
        body = self.expect(tree.body, "number")
        if tree.function == "integral" and body.dimension and along.dimension:
            return Type("number", dimensions.multiply(body.dimension, along.dimension))
        return along if tree.function in ("root", "argmax") else body
