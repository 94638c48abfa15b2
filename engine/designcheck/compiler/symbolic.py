"""Uses sympy to combine the constants of a formula, so that fewer array operations are left.

Sympy would cancel x/x and 0*x, and so turn a NaN into a number. Here each mention of a name, and each zero or
infinity, is a symbol of its own, which leaves nothing to cancel.
"""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import reduce
from typing import Any

import sympy
from sympy.core.parameters import distribute

from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.typecheck import constant

_SAFE = (1e-100, 1e100)


class _UnsafeConstant(Exception):
    """Combining the constants gave a number that is not real, or is too large or too small to be safe."""


def to_sympy(tree: Tree, leaf: Callable[[Tree], Any]) -> Any:
    """Return the tree's arithmetic as a sympy expression. `leaf` converts every other kind of node."""
    match tree:
        case t.Number(value) if value and math.isfinite(value):
            return (
                sympy.Integer(int(value)) if value == int(value) and abs(value) < 10 else sympy.Float(value)
            )
        case t.Operation(_, (term,)):
            return -to_sympy(term, leaf)
        case t.Operation(operator, terms) if operator != "**" or _is_small_integer(terms[1]):
            left, right = (to_sympy(term, leaf) for term in terms)
            if operator == "**":
                return left**right
            if operator in "+-":
                return left + right if operator == "+" else left - right
            return left * right if operator == "*" else left / right
    return leaf(tree)


def _is_small_integer(exponent: Tree) -> bool:
    """Tell whether sympy may see this power. It must not simplify (x**0.5)**2, which is NaN for x < 0."""
    return constant(exponent) in range(-4, 5)


def simplified(tree: Tree) -> Tree:
    """Return an equivalent tree in which the constants of each product are combined into one."""
    if isinstance(tree, t.Cases):
        # Conditions stay as written, since findings quote them.
        return t.Cases(tuple(branch._replace(value=simplified(branch.value)) for branch in tree.branches))
    if isinstance(tree, t.Operation) and _count_constants(tree) > 1:
        leaves: list[Tree] = []

        def leaf(node: Tree) -> Any:
            leaves.append(t.rebuilt(node, simplified) if isinstance(node, t.Operation) else simplified(node))
            return sympy.Symbol(str(len(leaves) - 1))

        with suppress(_UnsafeConstant), distribute(False):
            expression = to_sympy(tree, leaf)
            if len(expression.free_symbols) == len(leaves):
                return _from_sympy(expression, leaves)
    rebuilt: Tree = t.rebuilt(tree, simplified)
    return rebuilt


def _count_constants(tree: Tree) -> int:
    """Count the constant factors of a product or quotient."""
    if isinstance(tree, t.Operation) and tree.operator in ("*", "/"):
        return sum(map(_count_constants, tree.terms))
    return int(constant(tree) is not None)


def _from_sympy(expression: Any, leaves: list[Tree]) -> Tree:
    def chain(operator: str, parts: list[Any]) -> Tree:
        trees = [_from_sympy(part, leaves) for part in parts] or [t.Number(1.0)]
        return reduce(lambda left, right: t.Operation(operator, (left, right)), trees)

    if expression.is_Symbol:
        return leaves[int(expression.name)]
    if expression.is_number:
        if not (expression.is_real and _SAFE[0] < abs(float(expression)) < _SAFE[1]):
            raise _UnsafeConstant
        return t.Number(float(expression))
    if expression.is_Add:
        return chain("+", list(expression.args))
    factors = sympy.Mul.make_args(expression)
    below = [factor for factor in factors if factor.is_Pow and factor.exp.is_Integer and factor.exp < 0]
    above = [factor for factor in factors if factor not in below]
    if below:
        return t.Operation("/", (chain("*", above), chain("*", [1 / factor for factor in below])))
    if not (expression.is_Mul or expression.is_Pow):
        raise _UnsafeConstant
    return chain("*" if expression.is_Mul else "**", list(expression.args))
