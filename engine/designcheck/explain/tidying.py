"""Drops from a formula what would not be written by hand: terms that are zero, and factors that are 1.

The formula and its numbers change together, so the one is still the other with its values put in.
"""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import NamedTuple

from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree

# The cosine of 90° comes out as 6e-17, and what it multiplies may be large.
_ROUNDING, _SMALL = 1e-15, 1e-6


class Term(NamedTuple):
    formula: Tree
    numbers: Tree

    @property
    def operator(self) -> str:
        """The operation or function that it is, with `neg` for a minus sign; or nothing."""
        if isinstance(self.formula, t.Operation):
            return self.formula.operator if len(self.formula.terms) > 1 else "neg"
        return self.formula.function if isinstance(self.formula, t.Call) else ""

    @property
    def parts(self) -> list["Term"]:
        return list(map(Term, t.children(self.formula), t.children(self.numbers)))

    @property
    def literal(self) -> float | None:
        """Its value, if it is a plain number in the formula itself."""
        plain = isinstance(self.formula, t.Number) and not self.formula.unit.text
        return self.formula.value if plain and isinstance(self.formula, t.Number) else None


def _literal(value: float) -> Term:
    number = t.Number(value, f"{value:g}")
    return Term(number, number)


def _operation(operator: str, *terms: Term) -> Term:
    formulas, numbers = zip(*terms, strict=True)
    return Term(t.Operation(operator, formulas), t.Operation(operator, numbers))


def _call(function: str, *terms: Term) -> Term:
    formulas, numbers = zip(*terms, strict=True)
    return Term(t.Call(function, formulas), t.Call(function, numbers))


def _negated(term: Term) -> Term:
    return term.parts[0] if term.operator == "neg" else _operation("-", term)


def _factors(term: Term) -> list[Term]:
    return [factor for part in term.parts for factor in _factors(part)] if term.operator == "*" else [term]


def _product(factors: Sequence[Term]) -> Term:
    return reduce(lambda left, right: _operation("*", left, right), factors) if factors else _literal(1)


def _as_power(term: Term) -> tuple[Term, float]:
    exponent = term.parts[1].literal if term.operator == "**" else None
    return (term.parts[0], exponent) if exponent and exponent == round(exponent) else (term, 1)


def _cancelled(above: Term, below: Term) -> Term:
    """As `d**4 / d` is `d**3`."""
    tops, bottoms = _factors(above), _factors(below)
    for bottom in list(bottoms):
        base, power = _as_power(bottom)
        for index, (own_base, own_power) in enumerate(map(_as_power, tops)):
            if own_base == base and own_power >= power > 0:
                left = own_power - power
                tops[index : index + 1] = (
                    [] if not left else [base] if left == 1 else [_operation("**", base, _literal(left))]
                )
                bottoms.remove(bottom)
                break
    if len(bottoms) == len(_factors(below)):
        return _operation("/", above, below)
    return _operation("/", _product(tops), _product(bottoms)) if bottoms else _product(tops)


class Tidier:
    """`value_of` gives NaN for a term that has no one value, as within a sum over rows."""

    def __init__(self, value_of: Callable[[Term], float]) -> None:
        self.value_of = value_of

    def is_zero(self, term: Term) -> bool:
        value = self.value_of(term)
        if value == 0 or (term.operator in ("sin", "cos") and abs(value) < _ROUNDING):
            return True
        if abs(value) > _SMALL:
            return False
        if term.operator in ("+", "-"):
            return all(map(self.is_zero, term.parts))
        if term.operator in ("*", "neg", "abs"):
            return any(map(self.is_zero, term.parts))
        return term.operator == "/" and self.is_zero(term.parts[0])

    def _is_one(self, term: Term) -> bool:
        """A metre is 1 in SI too, but it carries a unit."""
        numbers = [node for node in t.walk(term.numbers) if isinstance(node, t.Number)]
        return all(not any(number.unit.dimension) for number in numbers) and self.value_of(term) == 1

    def tidied(self, term: Term) -> Term:
        """Its parts are tidy already."""
        match term.operator, term.parts if term.operator else []:
            case "+" | "-", [left, right]:
                return self._sum(term.operator, left, right)
            case "neg", [inner]:
                return _negated(inner)
            case "*", [left, right] if left == right and not self._is_one(left):
                return _operation("**", left, _literal(2))
            case "*", factors:
                return _product([factor for factor in factors if not self._is_one(factor)] or factors[:1])
            case "/", [above, below]:
                return self._quotient(above, below)
            case "**", [base, exponent] if self._is_one(exponent):
                return base
            case "**", [base, exponent] if exponent.literal == 2 and base.operator in ("neg", "abs"):
                return _operation("**", base.parts[0], exponent)
            case "abs", [inner]:
                return self._size(inner)
            case "sqrt", [inner] if inner.operator == "**" and inner.parts[1].literal == 2:
                return self._size(inner.parts[0])
            case "hypot", parts:
                kept = [part for part in parts if not self.is_zero(part)] or parts[:1]
                kept = [part.parts[0] if part.operator == "neg" else part for part in kept]
                return _call("hypot", *kept) if len(kept) > 1 else self._size(kept[0])
            case "min" | "max", parts:
                return self._extreme(term, parts)
        return term

    def _sum(self, operator: str, left: Term, right: Term) -> Term:
        if self.is_zero(right):
            return left
        if self.is_zero(left):
            return right if operator == "+" else _negated(right)
        if right.operator == "neg":
            operator, right = "+" if operator == "-" else "-", right.parts[0]
        if operator == "+" and right.operator == "-" and right.parts[1] == left:
            return right.parts[0]
        if operator == "+" and left == right:
            return _operation("*", _literal(2), left)
        return _operation(operator, left, right)

    def _quotient(self, above: Term, below: Term) -> Term:
        if self._is_one(below):
            return above
        if above.literal == 1 and below.operator == "/":
            return _operation("/", *reversed(below.parts))
        return _cancelled(above, below)

    def _size(self, term: Term) -> Term:
        term = term.parts[0] if term.operator == "neg" else term
        return (
            term
            if term.operator in ("abs", "hypot", "sqrt") or self.value_of(term) >= 0
            else _call("abs", term)
        )

    def _extreme(self, term: Term, parts: list[Term]) -> Term:
        """A floor of zero that is not reached, or an infinite ceiling, says nothing."""
        value = self.value_of(term)
        idle = [own for own in (0, math.inf, -math.inf) if own != value and not math.isnan(value)]
        kept = [part for part in dict.fromkeys(parts) if self.value_of(part) not in idle] or parts
        return _call(term.operator, *kept) if len(kept) > 1 else kept[0]
