"""Reads and changes the names in a rule file's expressions, before they are parsed."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any, TypeVar

from designcheck.files.yaml_document import Text, placed_text
from designcheck.language import model as m

_T = TypeVar("_T")
# A namespace and a name. Values, tables, functions, checks and diagrams each have their own names.
Name = tuple[str, str]

# Keys that hold no expression, though the model reads them as it reads one.
_WORDS = {
    "rules",
    "without",
    "like",
    "sort_by",
    "id",
    "include",
    "unit",
    "choices",
    "aliases",
    "clause",
    "because",
    "carry",
    "tables",
    "examples",
    "fit",
    "other_columns",
    "conversions",
    "occurrences",
}
# Keys that hold words, with names between braces.
TEMPLATES = ("message", "unknown", "name")
_NAMESPACES = {"(": "functions", "[": "tables"}
# Choices, quantities and a table's column come first, so that no name is seen within them.
_TOKEN = re.compile(
    r"""'[^']*'|"[^"]*"|[\d.]+(?:[eE][+-]?\d+)? *\w*|([A-Za-z_]\w*(?:\.[A-Za-z_]\w*)?)(?=\s*([(\[])?)"""
)
_QUOTED = re.compile(r"(?<=[`{])[\w.]+(?=[`}])")


def rewritten(node: _T, change: Callable[[str, str], str], key: str = "") -> _T:
    """The model with `change(key, text)` applied to each text in it. The texts keep their places."""
    result: Any = node
    if isinstance(node, m.Model):
        keys = node.model_fields_set - _WORDS
        result = node.model_copy(update={key: rewritten(getattr(node, key), change, key) for key in keys})
    elif isinstance(node, dict):
        result = {name: rewritten(value, change, key) for name, value in node.items()}
    elif isinstance(node, list | tuple):
        result = type(node)(rewritten(item, change, key) for item in node)
    elif isinstance(node, Text):
        result = placed_text(change(key, node), node.place)
    elif isinstance(node, str):
        result = change("message", node)
    return result  # type: ignore[no-any-return]


def renamed(name: Name, names: Mapping[Name, str]) -> str:
    """A column follows its rows to their new name."""
    namespace, text = name
    rows, dot, column = text.partition(".") if namespace == "values" else (text, "", "")
    return names.get(name) or names.get((namespace, rows), rows) + dot + column


def with_names(node: _T, names: Mapping[Name, str]) -> _T:
    """The model with each mention of these names replaced."""

    def token(found: re.Match[str]) -> str:
        return renamed(_name(found), names) if found[1] else found[0]

    def change(key: str, text: str) -> str:
        if key in TEMPLATES:
            return _QUOTED.sub(lambda found: renamed(("values", found[0]), names), text)
        if key == "check":
            return renamed(("checks", text), names)
        if key == "headings":
            return names.get(("checks", text)) or renamed(("values", text), names)
        if key == "choices_from":
            table, dot, column = text.partition(".")
            return renamed(("tables", table), names) + dot + column
        return _TOKEN.sub(token, text)

    return rewritten(node, change)


def _name(token: re.Match[str]) -> Name:
    return _NAMESPACES.get(token[2], "values"), token[1]


def texts(node: object) -> Iterator[str]:
    """Every expression within a part of a definition."""
    if isinstance(node, Text):
        yield node
    elif isinstance(node, m.Model):
        yield from texts([getattr(node, key) for key in node.model_fields_set - _WORDS])
    elif isinstance(node, dict | list | tuple):
        for item in node.values() if isinstance(node, dict) else node:
            yield from texts(item)


def names_in(text: str) -> set[Name]:
    return {_name(token) for token in _TOKEN.finditer(text) if token[1]}
