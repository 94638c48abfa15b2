"""Keeps a user's rule file working when a built-in value gains choices that its author could not know."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.definitions import definitions
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.overrides import as_cases
from designcheck.language.composition.releases import Release
from designcheck.units.numerals import folded

_G = TypeVar("_G", bound=m.Givable)
_B = TypeVar("_B", bound=m.Body)


class _Choices(NamedTuple):
    """The choices of a built-in value, in the first release that had the value and in this release.

    `table` names the lookup table that the choices come from. It is empty if they are a plain list.
    """

    first: Collection[str]
    present: Sequence[str]
    table: str = ""

    def added_beyond(self, listed: Iterable[str]) -> list[str]:
        """Return the choices that later releases added and that are missing from `listed`.

        The result is empty if `listed` also lacks an original choice, because it was then never meant to be
        complete, or is a mistake that must be reported.
        """
        known = set(map(folded, listed))
        missing = [word for word in self.present if folded(word) not in known]
        return [] if any(word in self.first for word in missing) else missing


def allow_added_choices(
    files: Mapping[Path, m.RuleFile],
    instances: Mapping[str, str],
    own_names: Collection[str],
    releases: Sequence[Release],
) -> dict[Path, m.RuleFile]:
    """Adapt the user's files, so that a list or a `select` that covered all the choices is still complete.

    `instances` gives the id of each instance's built-in rule set. `own_names` are the user's own values.
    """
    own = {path: file for path, file in files.items() if not is_built_in(path)}
    choices: dict[str, _Choices] = {}
    for instance, rule_set in instances.items():
        for name, one in _choices_in([rule_set], releases).items():
            choices[name] = choices[f"{instance}.{name}"] = one
    choices |= _choices_in([file.id for path, file in files.items() if path not in own], releases)
    choices = _apply_user_changes(choices, own.values(), own_names)
    return {**files, **{path: _adapt_file(file, choices) for path, file in own.items()}}


def _choices_in(ids: Sequence[str], releases: Sequence[Release]) -> dict[str, _Choices]:
    history = [release.choices(ids) for release in releases]
    written = {name: one for file in releases[-1].with_includes(ids) for name, one in file.choices.items()}
    return {
        name: _Choices(
            first=next(past[name] for past in history if past.get(name)),
            present=words,
            table=source.partition(".")[0] if isinstance(source := written[name], str) else "",
        )
        for name, words in history[-1].items()
        if words
    }


def _apply_user_changes(
    choices: Mapping[str, _Choices], own: Iterable[m.RuleFile], own_names: Collection[str]
) -> dict[str, _Choices]:
    """Return `choices`, the built-in choices by value name, adjusted for the user's files `own`.

    A value is removed if the user decides its choices: by defining the value, by overriding their table, or
    by an override that takes them from a table or lists them in place of one. A user's input that is `like` a
    built-in value is added, with the choices of that value.
    """
    found = {name: one for name, one in choices.items() if name not in own_names}
    for (namespace, name), definition in (item for file in own for item in definitions(file)):
        if namespace == "tables" and definition.override:
            found = {value: one for value, one in found.items() if one.table != name}
        elif isinstance(definition, m.Givable) and (definition.choices or definition.choices_from):
            if name in found and (found[name].table or definition.choices_from):
                del found[name]
        elif isinstance(definition, m.Input) and definition.like and definition.like in choices:
            found[name] = choices[definition.like]
    return found


def _adapt_file(file: m.RuleFile, choices: Mapping[str, _Choices]) -> m.RuleFile:
    inputs = {name: _extend_list(one, choices.get(name)) for name, one in file.inputs.items()}
    formulas = {
        name: _complete_select(_extend_list(one, choices.get(name)), choices)
        for name, one in file.formulas.items()
    }
    functions = {
        name: one if one.select in one.of else _complete_select(one, choices)
        for name, one in file.functions.items()
    }
    return file.model_copy(update={"inputs": inputs, "formulas": formulas, "functions": functions})


def _extend_list(own: _G, choices: _Choices | None) -> _G:
    """Add the later choices to an override that repeats all the original ones in order to add its own."""
    if own.override and own.choices and choices and (added := choices.added_beyond(own.choices)):
        return own.model_copy(update={"choices": [*own.choices, *added]})
    return own


def _complete_select(body: _B, choices: Mapping[str, _Choices]) -> _B:
    """Complete a user's `select` that lacks options only for choices that later releases added.

    The last option becomes the fallback, so that the file still compiles. That option is marked as not
    `valid` for the added choices, so a finding that depends on it is unknown for them.
    """
    select = body.select
    if not (select and body.options and select in choices):
        return body
    if not (added := choices[select].added_beyond(body.options)):
        return body
    *first, last = as_cases(body)  # type: ignore[arg-type]
    known = placed_text(f"{select} not in {[str(word) for word in added]}", place_of(select))
    cases = [*first, last.model_copy(update={"valid": known})]
    return body.model_copy(update={"cases": cases, "select": None, "options": None})
