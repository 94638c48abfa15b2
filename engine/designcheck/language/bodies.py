"""Parses the body of a formula or a function: `is`, `cases`, or `select` with `options`."""

from collections.abc import Callable, Iterable

from designcheck.errors import input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree

Parse = Callable[[str], Tree]


def visible_lets(text: str, lets: Iterable[str]) -> list[str]:
    """Return the `let` names that a formula's text may use: those that are written in the same file as it.

    An override can inherit `let` names from another file. If the override's author writes `ratio` for an
    input, an inherited `let` that is also called `ratio` must not take its place.
    """
    file = place_of(text).file
    return [name for name in lets if file in (None, place_of(name).file)]


def parse_body(model: m.Body, value: Parse, condition: Parse) -> Tree:
    """Return the body as one tree. `value` parses its formulas, and `condition` its conditions."""
    if [model.is_, model.cases, model.select].count(None) != 2 or bool(model.select) != bool(model.options):
        raise input_error("it needs one formula", "Give `is`, or `cases`, or `select` with `options`.")
    if model.select and model.options:
        choice = condition(model.select)
        return t.Cases(tuple(_option(choice, word, value(text)) for word, text in model.options.items()))
    if model.cases is None:
        return value(model.is_ or "")
    if [case.when is None for case in model.cases] != [False] * (len(model.cases) - 1) + [True]:
        raise input_error("its `cases` have no fallback at their end", "End them with one `otherwise`.")
    return t.Cases(tuple(_case(case, value, condition) for case in model.cases))


def _option(choice: Tree, word: str, value: Tree) -> t.Branch:
    chosen = t.Comparison(("==",), (choice, t.Word(str(word))))
    return t.Branch(chosen, value, label=str(word), place=place_of(word))


def _case(case: m.Case, value: Parse, condition: Parse) -> t.Branch:
    return t.Branch(
        condition(case.when) if case.when else None,
        value(case.is_ or case.otherwise or case.assume or ""),
        condition(case.valid) if case.valid else None,
        case.source,
        str(case.when or (t.ASSUMED if case.assume else "otherwise")),
        place_of(case.when or case.otherwise or case.assume),
    )
