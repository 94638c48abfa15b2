"""Writes a tree as the text of a formula, for messages and reference pages."""

from designcheck.language.syntax import tree as t
from designcheck.language.syntax.expansions import contract_aggregate
from designcheck.language.syntax.tree import Tree

_RANK = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "**": 8}
_COMPARISON, _SIGNED, _ATOM = 4, 7, 9


def precedence(tree: Tree) -> int:
    """Return how tightly the tree's operator binds. A term that binds less than its parent needs brackets."""
    match tree:
        case t.Operation(_, (_,)):
            return _SIGNED
        case t.Operation(operator, _) | t.Logic(operator, _):
            return _RANK[operator]
        case t.Comparison() | t.Among():
            return _COMPARISON
        case t.Number(_, text, unit) if unit.text or text.startswith("-"):
            return _SIGNED
    return _ATOM


def _inside(tree: Tree, least: int) -> str:
    """Write a term, in brackets if its precedence is below `least`."""
    return unparse(tree) if precedence(tree) >= least else f"({unparse(tree)})"


def _call(function: str, *terms: Tree | str | None) -> str:
    texts = [term if isinstance(term, str) else unparse(term) for term in terms if term is not None]
    return f"{function}({', '.join(texts)})"


def _cases(branches: tuple[t.Branch, ...]) -> str:
    first, *rest = branches
    if first.when is None or not rest:
        return unparse(first.value)
    return _call("if", first.when, first.value, _cases(tuple(rest)))


def unparse(tree: Tree) -> str:
    rank = precedence(tree)
    match contract_aggregate(tree) if isinstance(tree, t.Aggregate) else tree:
        case t.Number(value, text, unit):
            return f"{text or repr(value)} {unit.text}".strip()
        case t.Word(text):
            return f"'{text}'"
        case t.Truth(truth):
            return str(truth).lower()
        case t.Name(name):
            return name
        case t.Required():
            return "required"
        case t.Operation(_, (term,)):
            return f"-{_inside(term, rank + 1)}"
        case t.Operation("**", (base, exponent)):
            return f"{_inside(base, _ATOM)}**{_inside(exponent, _SIGNED)}"
        case t.Operation(operator, terms):
            return f"{_inside(terms[0], rank)} {operator} {_inside(terms[1], rank + 1)}"
        case t.Logic("not", terms):
            return f"not {_inside(terms[0], rank + 1)}"
        case t.Logic(operator, terms):
            return f" {operator} ".join(_inside(term, rank + 1) for term in terms)
        case t.Comparison(operators, terms):
            pairs = zip(("", *(f" {operator} " for operator in operators)), terms, strict=True)
            return "".join(operator + _inside(term, rank + 1) for operator, term in pairs)
        case t.Among(term, words):
            return f"{_inside(term, rank + 1)} in [{', '.join(map(repr, words))}]"
        case t.Call(function, terms):
            return _call(function, *terms)
        case t.Given(name, _, us_units):
            return _call("us_units" if us_units else "given", name)
        case t.This(_, term):
            return _call("this", term)
        case t.Known(term):
            return _call("known", term)
        case t.Cases(branches):
            return _cases(branches)
        case t.Lookup(table, keys, column):
            return f"{table}[{', '.join(map(unparse, keys))}].{column}"
        case t.Aggregate(function, rows, terms) | t.Window(function, rows, terms):
            return _call(function, *(terms or [rows]))
        case t.Substitution(body, names, values):
            bindings = zip(names, values, strict=True)
            return _call("at", body, *(f"{name} = {unparse(value)}" for name, value in bindings))
        case t.Numeric(function, body, variable, low, high, fallback):
            return _call(function, body, variable, low, high, fallback)
        case t.Fold(_, body, variable, start):
            return _call("fold", body, f"{variable} = {unparse(start)}")
    raise AssertionError(tree)
