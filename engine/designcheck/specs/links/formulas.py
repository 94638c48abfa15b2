"""Parses a spec's formula with the rule language's parser, and checks it against the input that it gives."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache

from designcheck.compiler.plan import Step
from designcheck.errors import input_error
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import parse_spec_formula
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import Checker, constant, hidden_unit_hint, refuse_bare_zero
from designcheck.specs.links.meanings import Meaning, counts_radians, systems_of, turns_in
from designcheck.units import dimensions
from designcheck.units.dimensions import Dimension

# The other nodes need a rule set: its rows, its tables or its inputs.
_ALLOWED = (t.Number, t.Word, t.Truth, t.Name, t.Operation, t.Call, t.Comparison, t.Logic, t.Among, t.Cases)
OVER_ROWS = ("sum", "mean", "min", "max")
_GIVE_AN_ANGLE = ("asin", "acos", "atan", "atan2")
_TAKE_AN_ANGLE = ("sin", "cos", "tan", "sec")
_KEEP_THE_UNIT = ("abs", "min", "max", "hypot")
_LENGTH = (0, 1, 0, *dimensions.NUMBER[3:])
_GIVE_ITS_UNIT = "Multiply it by its unit, as in `* 1 deg` or `* 1 rad`."
# A torque, a force, a power and a velocity, by their exponents of kg, m and s.
_NEED_RADIANS = ((1, 2, -2), (1, 1, -2), (1, 2, -3), (0, 1, -1))


class _Names(frozenset[str]):
    """A spec's own names. Any name with a dot counts too, since it is looked up after parsing."""

    def __contains__(self, name: object) -> bool:
        return "." in str(name) or super().__contains__(name)


@lru_cache(maxsize=4096)
def parse_formula(text: str, own_names: frozenset[str]) -> tuple[Tree, tuple[str, ...]]:
    """Parse text such as `= seat + 7 mm`. Return its tree, and the names that it reads."""
    if "±" in text or "+/-" in text:
        hint = "Put the tolerance on a parameter, and use that parameter in the formula."
        raise input_error("a formula takes no tolerance", hint)
    tree = _over_linked_rows(parse_spec_formula(text[1:], _Names(own_names)))
    for node in t.walk(tree):
        if not isinstance(node, _ALLOWED):
            hint = "Use arithmetic, `if` and the mathematical functions, or move it into a rule file."
            raise input_error(f"`{unparse(node)}` can stand only in a rule file", hint)
    return _speeds_in_turns(tree), tuple(t.names_in(tree))


def _over_linked_rows(tree: Tree) -> Tree:
    """Turn `max(shaft.bearings.reaction)` into a name of the link: `shaft.max(bearings.reaction)`."""
    match tree:
        case t.Aggregate(function, _, (t.Name(name),)) if function in OVER_ROWS and name.count(".") > 1:
            link, _, column = name.partition(".")
            return t.Name(f"{link}.{function}({column})")
    rebuilt: Tree = t.rebuilt(tree, _over_linked_rows)
    return rebuilt


def _speeds_in_turns(tree: Tree) -> Tree:
    if isinstance(tree, t.Number):
        return tree._replace(value=tree.value / (math.tau if counts_radians(tree.unit) else 1))
    rebuilt: Tree = t.rebuilt(tree, _speeds_in_turns)
    return rebuilt


@lru_cache(maxsize=4096)
def check_formula(
    text: str, own_names: frozenset[str], operands: tuple[Meaning, ...]
) -> tuple[Meaning, bool]:
    """Check a formula's dimensions. `operands` are the meanings of the names that `parse_formula` lists.

    Return the meaning of the result, and whether it lacks a factor of 2π.
    """
    tree, names = parse_formula(text, own_names)
    known = dict(zip(names, operands, strict=True))
    checker = Checker({name: meaning.type for name, meaning in known.items()}, {})
    found = checker.type_of(tree)
    adds = isinstance(tree, t.Operation) and tree.operator == "+"
    if adds and all(checker.type_of(term).scale == "reading" for term in t.children(tree)):
        raise input_error("it adds two temperatures", "Write a temperature difference in `K`.")
    numbers = [node for node in t.walk(tree) if isinstance(node, t.Number)]
    systems = [*(one.us_units for one in operands), *(systems_of(n.unit, n.unit.text) for n in numbers)]
    turns, has_pi = _rotation(tree, known, checker)
    lacks_pi = any(_lacks_pi(term, known, checker) for term in _summands(tree))
    if _needs_radians(found.dimension):  # it is a finished quantity, whatever it was made from
        turns, has_pi = (turns, False) if lacks_pi else (0, False)
    elif not turns and found.dimension not in (dimensions.NUMBER, _LENGTH):
        has_pi = False  # the `pi` in an area or a mass does not turn a speed into radians
    _require_angles(tree, known, checker)
    return Meaning(found, turns, has_pi, _is_angle(tree, known), frozenset().union(*systems)), lacks_pi


def _needs_radians(dimension: Dimension | None) -> bool:
    return dimension is not None and dimension[:3] in _NEED_RADIANS and not any(dimension[3:])


def _alternatives(tree: Tree) -> tuple[Tree, ...]:
    """Return the terms of a sum, or the values that a function such as `max` or `if` chooses from."""
    if isinstance(tree, t.Cases):
        return tuple(branch.value for branch in tree.branches)
    if isinstance(tree, t.Operation) and tree.operator in "+-":
        return tree.terms
    return tree.terms if isinstance(tree, t.Call) and tree.function in _KEEP_THE_UNIT else ()


def _summands(tree: Tree) -> Iterator[Tree]:
    for term in _alternatives(tree):
        yield from _summands(term)
    if not _alternatives(tree):
        yield tree


def _rotation(tree: Tree, known: Mapping[str, Meaning], checker: Checker) -> tuple[float, bool]:
    """Return `Meaning.turns` and `Meaning.has_pi` of a tree."""
    if alternatives := [_rotation(term, known, checker) for term in _alternatives(tree)]:
        # A term that lacks its `pi` decides, so that a correct term beside it cannot hide it.
        return max(alternatives, key=lambda one: (bool(one[0]), one[1] != bool(one[0])))
    match tree:
        case t.Number(_, text, unit):
            return turns_in(unit), text == "pi"
        case t.Name(name):
            return known[name].turns, known[name].has_pi
        case t.Operation("**", (base, exponent)):
            turns, has_pi = _rotation(base, known, checker)
            return turns * (constant(exponent) or 0), has_pi
        case t.Operation(operator, (left, right)):
            (first, one), (second, other) = _rotation(left, known, checker), _rotation(right, known, checker)
            # A plain number, such as the cycles that a speed gives in some time, is no speed any more.
            is_plain = checker.type_of(tree).dimension == dimensions.NUMBER
            return 0 if is_plain else first + second if operator == "*" else first - second, one or other
        case t.Call("sqrt", (term,)):
            turns, has_pi = _rotation(term, known, checker)
            return turns / 2, has_pi
    return 0, False


def _lacks_pi(tree: Tree, known: Mapping[str, Meaning], checker: Checker) -> bool:
    """Return whether a product makes a torque, force, power or velocity from a speed, with no `pi`."""
    turns, has_pi = _rotation(tree, known, checker)
    if has_pi or not turns:
        return False
    return any(
        _rotation(node, known, checker)[0] and _needs_radians(checker.type_of(node).dimension)
        for node in t.walk(tree)
    )


def _is_angle(tree: Tree, known: Mapping[str, Meaning]) -> bool:
    match tree:
        case t.Number(_, _, unit):
            return bool(unit.angle) and not any(unit.dimension)
        case t.Name(name):
            return known[name].is_angle
        case t.Call(function) if function in _GIVE_AN_ANGLE:
            return True
        case t.Operation("*", terms):
            return any(_is_angle(term, known) for term in terms)
        case t.Operation("/", (above, below)):
            return _is_angle(above, known) and not _is_angle(below, known)
    return any(_is_angle(term, known) for term in _alternatives(tree))


def _require_angles(tree: Tree, known: Mapping[str, Meaning], checker: Checker) -> None:
    """Refuse `cos(30)`, which would be taken in radians."""
    for node in t.walk(tree):
        if isinstance(node, t.Call) and node.function in _TAKE_AN_ANGLE:
            term = node.terms[0]
            if not (constant(term) == 0 or _is_angle(term, known) or _rotation(term, known, checker)[1]):
                cause = f"`{node.function}` takes an angle, but `{unparse(term)}` is a plain number"
                raise input_error(cause, _GIVE_ITS_UNIT)


def require_fit(meaning: Meaning, step: Step, trees: Iterable[Tree]) -> None:
    """Refuse a formula whose result is not what the input `step` measures.

    `trees` are the formula and those that it rests on. They are read only to find the cause of a refusal.
    """
    found, wanted = meaning.type, step.type
    if found.kind != wanted.kind or found.dimension not in (None, wanted.dimension):
        what = step.unit.kind if step.kind == "number" else wanted
        hint = hidden_unit_hint(trees) or "Check the formula, and give each number in it its unit."
        raise input_error(f"the formula gives {found}, but this is {what}", hint)
    refuse_bare_zero(found, wanted)
    if {found.scale, wanted.scale} == {"reading", "difference"}:
        cause = "of the formula and the input, only one is a temperature difference"
        raise input_error(cause, "Write a difference in `K`, and a temperature in `degC`.")
    is_plain = found.dimension == dimensions.NUMBER and not (meaning.is_angle or meaning.has_pi)
    if step.unit.angle and is_plain:
        raise input_error("the formula gives a plain number, but this is an angle", _GIVE_ITS_UNIT)
