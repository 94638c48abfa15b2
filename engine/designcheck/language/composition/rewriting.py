"""Finds and replaces the names in the texts of a rule file, before the file is compiled."""

import re
from collections.abc import Callable, Collection, Mapping
from typing import Any, Literal, NamedTuple, TypeVar

from designcheck.errors import InputError
from designcheck.files.yaml_document import Text
from designcheck.language import model as m
from designcheck.language.bodies import visible_lets
from designcheck.language.syntax.mentions import Mention, Span, find_mentions

_T = TypeVar("_T")
# A namespace and a name, such as ("tables", "materials"). Each namespace has names of its own.
Name = tuple[str, str]
_Kind = Literal["formula", "formula or choice", "prose", "value", "check", "value or check", "table column"]

# What the texts under each key hold. Any other key holds formulas, or prose if its type is a plain `str`.
_KINDS: dict[str, _Kind] = {
    **dict.fromkeys(("default", "table"), "formula or choice"),
    **dict.fromkeys(("message", "unknown"), "prose"),
    **dict.fromkeys(("headings", "helpers", "kept"), "value or check"),
    "like": "value",
    **dict.fromkeys(("check", "checks"), "check"),
    "choices_from": "table column",
}
# These keys hold no names of the rule set, or only the short names of columns and arguments.
_SKIPPED_KEYS = {
    "id", "include", "rules", "without", "of", "unit", "choices", "aliases", "clause", "because", "carry",
    "tables", "examples", "fit", "sort_by", "other_columns", "conversions", "occurrences", "shown_in",
    "without_checks", "without_notes",
}  # fmt: skip
_KEYS_THAT_SEE_LETS = ("is_", "cases", "select", "options", "when", "valid")
_NAME_IN_PROSE = re.compile(r"(?<=[`{])[\w.]+(?=[`}])")


class Passage(NamedTuple):
    """One text of a rule file, such as a formula or a message.

    `arguments` and `lets` are the local names that it may use: a function's arguments, and `let` names.
    """

    text: str
    kind: _Kind
    arguments: tuple[str, ...] = ()
    lets: tuple[str, ...] = ()

    def mentions(self) -> tuple[Mention, ...]:
        """Return the names in the text if it is a formula, and nothing otherwise."""
        if self.kind not in ("formula", "formula or choice"):
            return ()
        try:
            return find_mentions(self.text, frozenset((*self.arguments, *visible_lets(self.text, self.lets))))
        except InputError:
            if self.kind == "formula":
                raise
            return ()  # a choice without quotes, such as `AISI 1045 CD`


class _ChangedText(Text):
    """A text that `rewritten` has changed. `original` is the text as it stands in the rule file."""

    original: str


def as_written(text: str) -> str:
    """Return a text as it stands in its rule file, before any names in it were changed.

    Use this to test whether a text is a choice written without quotes. Renaming treats such a choice as a
    formula: if a value `sharp` is renamed, the choice `sharp-shoulder` becomes `builtin_sharp-shoulder`.
    """
    return text.original if isinstance(text, _ChangedText) else text


_Change = Callable[[Passage], str]
_FORMULA = Passage("", "formula")


def rewritten(node: _T, change: _Change, outer: Passage = _FORMULA) -> _T:
    """Return a copy of part of a rule file, in which each text is replaced by `change` of that text.

    A changed text keeps its file and line, for errors. `outer` gives the kind of the texts in `node`, such as
    formula or prose, and the local names that they may use.
    """
    result: Any = node
    if isinstance(node, m.Model):
        keys = node.model_fields_set - _SKIPPED_KEYS
        result = node.model_copy(update={key: _rewritten_field(node, key, change, outer) for key in keys})
    elif isinstance(node, dict):
        result = {name: rewritten(value, change, outer) for name, value in node.items()}
    elif isinstance(node, list | tuple):
        result = type(node)(rewritten(item, change, outer) for item in node)
    elif isinstance(node, Text):
        if (text := change(Passage(node, *outer[1:]))) != node:
            result = _ChangedText(text)
            result.place, result.original = node.place, as_written(node)
    elif isinstance(node, str):
        result = change(Passage(node, "prose"))
    return result  # type: ignore[no-any-return]


def _rewritten_field(model: m.Model, key: str, change: _Change, outer: Passage) -> Any:
    value = getattr(model, key)
    inner = Passage("", _KINDS.get(key, "formula"), outer.arguments, outer.lets)
    if isinstance(model, m.Body) and key in ("let", *_KEYS_THAT_SEE_LETS):
        inner = Passage("", "formula", tuple(getattr(model, "of", ())), tuple(model.let))
        if key == "let":  # each may use only those before it
            return {
                name: rewritten(text, change, inner._replace(lets=inner.lets[:index]))
                for index, (name, text) in enumerate(model.let.items())
            }
    elif isinstance(model, m.Input) and key == "default" and value in (model.choices or ()):
        return value
    elif isinstance(model, m.Check) and key in ("from_", "or_from"):
        inner = Passage("", "check")
    elif isinstance(model, m.Rows) and key == "table" and "name" not in model.columns:
        prose = Passage("", "prose")
        return value and [
            {cell: rewritten(text, change, prose if cell == "name" else inner) for cell, text in row.items()}
            for row in value
        ]
    return rewritten(value, change, inner)


def passages(model: m.Model, keys: Collection[str]) -> list[Passage]:
    """Return the texts under these keys of a definition, other than prose."""
    found = []

    def collect(passage: Passage) -> str:
        if passage.kind != "prose":
            found.append(passage)
        return passage.text

    for key in keys:
        if getattr(model, key, None):
            _rewritten_field(model, key, collect, _FORMULA)
    return found


def replace_spans(text: str, replacements: Mapping[Span, str]) -> str:
    """Return the text with each span replaced. The spans must not overlap."""
    for (start, end), replacement in sorted(replacements.items(), reverse=True):
        text = text[:start] + replacement + text[end:]
    return text


def renamed(name: Name, names: Mapping[Name, str]) -> str:
    """Return what a name is called after the renaming in `names`.

    If a set of rows or an instance is renamed, so are its members: `holes.size` becomes `builtin_holes.size`.
    """
    namespace, text = name
    if name in names or namespace not in ("values", "checks"):
        return names.get(name, text)
    owner, dot, member = text.partition(".")
    rows = names.get(("values", owner)) if namespace == "values" else None
    return (rows or names.get(("instances", owner), owner)) + dot + member if dot else text


def with_names(node: _T, names: Mapping[Name, str]) -> _T:
    """Return a copy of part of a rule file, in which every mention of the keys of `names` is renamed."""

    def change(passage: Passage) -> str:
        text = passage.text
        if not any(name in text for _, name in names):  # saves parsing nearly every formula
            return text
        match passage.kind:
            case "prose":
                return _NAME_IN_PROSE.sub(lambda found: renamed(("values", found[0]), names), text)
            case "value":
                return renamed(("values", text), names)
            case "check":
                return renamed(("checks", text), names)
            case "value or check":
                return names.get(("checks", text)) or renamed(("values", text), names)
            case "table column":
                table, dot, column = text.partition(".")
                return renamed(("tables", table), names) + dot + column
        mentions = passage.mentions()
        return replace_spans(text, {one.span: renamed((one.namespace, one.name), names) for one in mentions})

    return rewritten(node, change)
