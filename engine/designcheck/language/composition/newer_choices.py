"""Keeps a user's rule file working when a built-in input gains choices that the file could not know."""

from collections.abc import Iterable, Mapping, Sequence
from typing import TypeVar

from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.overrides import as_cases
from designcheck.language.composition.released import released_choices

_G = TypeVar("_G", bound=m.Givable)


def with_newer_choices(file: m.RuleFile, built_in: Iterable[m.RuleFile]) -> m.RuleFile:
    """A user's file, in which a list of all the released choices, or a `select` over them, is still whole."""
    choices = {
        name: one.choices
        for other in built_in
        for name, one in (*other.inputs.items(), *other.formulas.items())
        if one.choices and released_choices(name)
    }
    inputs = {name: _widened(name, one, choices) for name, one in file.inputs.items()}
    formulas = {name: _guarded(_widened(name, one, choices), choices) for name, one in file.formulas.items()}
    return file.model_copy(update={"inputs": inputs, "formulas": formulas})


def _newer_ones_lacking(name: str, known: Iterable[str], choices: Mapping[str, Sequence[str]]) -> list[str]:
    """None where a released choice is lacking too, which is then the author's own doing."""
    lacking = [word for word in choices.get(name, ()) if word not in known]
    return lacking if released_choices(name).isdisjoint(lacking) else []


def _widened(name: str, own: _G, choices: Mapping[str, Sequence[str]]) -> _G:
    if own.override and own.choices and (newer := _newer_ones_lacking(name, own.choices, choices)):
        return own.model_copy(update={"choices": [*own.choices, *newer]})
    return own


def _guarded(formula: m.Formula, choices: Mapping[str, Sequence[str]]) -> m.Formula:
    """For a newer choice the last option stands in, and findings on it are unknown."""
    select = formula.select
    if not (select and formula.options and (newer := _newer_ones_lacking(select, formula.options, choices))):
        return formula
    *first, last = as_cases(formula)
    known = placed_text(f"{select} not in {[str(word) for word in newer]}", place_of(select))
    cases = [*first, last.model_copy(update={"valid": known})]
    return formula.model_copy(update={"cases": cases, "select": None, "options": None})
