"""Converts the language's operators and functions to sympy, and evaluates sympy expressions with NumPy.

No code is generated, so nothing from a rule file is ever executed.
"""

import operator
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
import sympy

from designcheck.evaluation.arrays import Data
from designcheck.explain.walk import Node
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.functions import FUNCTIONS

_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": operator.pow,
}
_SAME_NAME = (
    "exp",
    "log",
    "sin",
    "cos",
    "tan",
    "sec",
    "asin",
    "acos",
    "atan",
    "atan2",
    "sinh",
    "cosh",
    "tanh",
)
# The functions of the language that sympy can differentiate.
SMOOTH: dict[str, Callable[..., Any]] = {
    **{name: getattr(sympy, name) for name in (*_SAME_NAME, "sqrt")},
    "ln": sympy.log,
    "log10": lambda term: sympy.log(term) / sympy.Float(np.log(10)),
    "hypot": lambda *terms: sympy.sqrt(sympy.Add(*(term**2 for term in terms))),
    "normal_quantile": lambda share: sympy.Float(np.sqrt(2)) * sympy.erfinv(2 * share - 1),
}
_NUMERIC: dict[Any, Callable[..., Data]] = {
    **{getattr(sympy, name): FUNCTIONS[name].compute for name in _SAME_NAME},
    sympy.Add: lambda *terms: reduce(np.add, terms),
    sympy.Mul: lambda *terms: reduce(np.multiply, terms),
    sympy.Pow: np.power,
    sympy.Abs: np.abs,
    sympy.sign: np.sign,
    sympy.erfinv: lambda term: FUNCTIONS["normal_quantile"].compute((term + 1) / 2) / np.sqrt(2),
}


def number(value: Data) -> Any:
    """Return a sympy number. Whole numbers stay exact, so that powers and roots cancel."""
    value = float(value)
    return sympy.Integer(int(value)) if value.is_integer() and abs(value) < 1e6 else sympy.Float(value)


def has_closed_form(node: Node) -> bool:
    tree = node.tree
    return isinstance(tree, t.Operation) or (isinstance(tree, t.Call) and tree.function in ("abs", *SMOOTH))


def closed_form(node: Node, terms: Sequence[Any]) -> Any:
    """Apply the node's operator or function to sympy `terms`.

    `abs(x)` becomes `x`, `-x` or 0, according to the sign that x has for the part being explained.
    """
    if isinstance(node.tree, t.Operation):
        return -terms[0] if len(terms) == 1 else _OPERATORS[node.tree.operator](*terms)
    assert isinstance(node.tree, t.Call)
    if node.tree.function == "abs":
        return int(np.sign(node.terms[0].value)) * terms[0]
    return SMOOTH[node.tree.function](*terms)


def eigenvalues(entries: Sequence[Any]) -> list[Any]:
    """Return the eigenvalues of the symmetric 3 × 3 matrix with the entries xx, yy, zz, xy, yz and zx.

    With shear in one plane only, Mohr's circle gives them. Otherwise the cubic is solved by cosines.
    """
    normal, shear = entries[:3], entries[3:]
    planes = [axis for axis in range(3) if shear[axis] != 0]
    if not planes:
        return list(normal)
    if len(planes) == 1:
        first, second, third = (normal[(planes[0] + step) % 3] for step in range(3))
        radius = sympy.sqrt(((first - second) / 2) ** 2 + shear[planes[0]] ** 2)
        return [(first + second) / 2 + radius, (first + second) / 2 - radius, third]
    mean = sympy.Add(*normal) / 3
    (xx, yy, zz), (xy, yz, zx) = (entry - mean for entry in normal), shear
    size = sympy.sqrt((xx**2 + yy**2 + zz**2 + 2 * (xy**2 + yz**2 + zx**2)) / 6)
    determinant = xx * yy * zz + 2 * xy * yz * zx - xx * yz**2 - yy * zx**2 - zz * xy**2
    angle = sympy.acos(determinant / (2 * size**3)) / 3
    return [mean + 2 * size * sympy.cos(angle + sympy.Float(2 * np.pi * turn / 3)) for turn in range(3)]


def evaluate(expression: Any, point: Mapping[Any, Data]) -> Data:
    """Compute a sympy expression. `point` gives a number or an array for each of its symbols."""
    known = dict(point)

    def value(node: Any) -> Data:
        if node not in known:
            if node.args:
                known[node] = _NUMERIC[node.func](*map(value, node.args))
            else:
                known[node] = np.float64(node) if node.is_extended_real else np.float64("nan")
        return known[node]

    with np.errstate(all="ignore"):
        return value(expression)


def term_count(expression: Any, known: dict[Any, int]) -> int:
    """Count the terms that the expression has when it is written out in full.

    Sympy stores a repeated part only once, so `known` caches the counts. Without it, the time is exponential.
    """
    if expression not in known:
        known[expression] = 1 + sum(term_count(part, known) for part in expression.args)
    return known[expression]
