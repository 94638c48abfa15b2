"""The language's functions in sympy, and a sympy expression in numbers. No code is generated from either."""

from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
import sympy

from designcheck.evaluation.arrays import Data
from designcheck.language.syntax.functions import FUNCTIONS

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
    """Whole numbers stay exact, so that powers and roots cancel."""
    value = float(value)
    return sympy.Integer(int(value)) if value.is_integer() and abs(value) < 1e6 else sympy.Float(value)


def eigenvalues(entries: Sequence[Any]) -> list[Any]:
    """Of the symmetric matrix xx, yy, zz, xy, yz, zx: by Mohr's circle where it can be, else by cosines."""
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


def evaluated(expression: Any, point: Mapping[Any, Data]) -> Data:
    """The expression with these numbers or arrays for its symbols."""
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
    """As it would be written out. Sympy shares repeated parts, so counting them anew could take for ever."""
    if expression not in known:
        known[expression] = 1 + sum(term_count(part, known) for part in expression.args)
    return known[expression]
