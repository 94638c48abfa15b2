"""Parses YAML and JSON into nodes that remember their file, line and column.

Every scalar stays text. Only the code that uses a value knows whether `no` is a word or a flag, and whether
`010` is a name or a number.
"""

import datetime
import json
import os
import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import Any

import yaml

from designcheck import limits
from designcheck.errors import NOWHERE, InputError, Place, did_you_mean, input_error

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
# The halves of a number that YAML has split at its decimal comma: `0` and `5 mm` from `[0,5 mm]`.
_INTEGER, _DIGIT, _WITH_UNIT = re.compile(r"[-+]?\d+"), re.compile(r"\d"), re.compile(r"\d+ *[^\d\s.eE]")
# In JSON, an escaped backslash, or (in group 1) a character that is escaped as a surrogate pair.
_ESCAPES = re.compile(r"\\\\|(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})", re.IGNORECASE)
# Causes of syntax errors that are hard to see in an editor: a pattern for the line, the cause and the hint.
_HIDDEN_MISTAKES = (
    (r"^ *\t", "the line is indented with a tab", "Indent with spaces."),
    (r"(^ *|:)[\xa0\u2000-\u200b\u202f\u3000]", "this is not an ordinary space", "Type the space again."),
    (r"^```", "a Markdown fence was copied with it", "Remove this line."),
)
_NULLS = {"", "~", "null", "Null", "NULL"}
_PLAIN_TAGS = {
    None,
    "!",
    *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "map", "seq")),
}


class Text(str):
    """A YAML scalar: a string that knows its place in the file."""

    place: Place = NOWHERE


class Empty:
    """A YAML null, or the value of a key that has nothing after it."""

    place: Place = NOWHERE


class Items(list["Node"]):
    """A YAML list that knows its place in the file."""

    place: Place = NOWHERE


class Fields(dict[str, "Node"]):
    """A YAML mapping that knows its place in the file. Its keys are `Text`, so they have places too."""

    place: Place = NOWHERE


class Samples:
    """An array that a Python caller passed.

    It is not split into nodes, as it may hold millions of numbers.
    """

    place: Place = NOWHERE

    def __init__(self, array: Any) -> None:
        self.array = array


Node = Text | Empty | Items | Fields | Samples


def place_of(value: object) -> Place:
    """Return the place of a node, or `NOWHERE` for any other value."""
    return getattr(value, "place", NOWHERE)


def placed_text(text: str, place: Place) -> Text:
    node = Text(text)
    node.place = place
    return node


def _nesting_error(place: Place) -> InputError:
    return input_error(f"this is nested deeper than the limit of {limits.NESTING}", "Flatten it.", place)


class _Builder:
    """Builds nodes from the events of the YAML parser, and enforces the limits on depth and size.

    PyYAML's own composer is not used, because it recurses in C with no limit on depth.
    """

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        # By anchor: its node, and the number of values that an alias to it adds to the document.
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def node(self, event: Any, depth: int = 0) -> Node:
        """Build the node that starts with `event`, and consume the events of its children."""
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if type(event) is yaml.AliasEvent:
            return self._alias(str(event.anchor), place)
        if depth > limits.NESTING:
            raise _nesting_error(place)
        if event.tag not in _PLAIN_TAGS:
            raise input_error(
                f"the YAML tag `{event.tag}` is not supported", "Remove it, or quote the text.", place
            )
        count = self.count
        self._count_values(1, place)
        node: Node
        if type(event) is yaml.ScalarEvent:
            node = Empty() if not event.style and event.value in _NULLS else Text(event.value)
        elif type(event) is yaml.SequenceStartEvent:
            node = Items(self._children(yaml.SequenceEndEvent, depth))
            for before, after in pairwise(node) if event.flow_style else ():
                _refuse_split_number(before, after, _WITH_UNIT)
        else:
            node = self._fields(self._children(yaml.MappingEndEvent, depth))
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - count
        return node

    def _children(self, end: type, depth: int) -> Iterator[Node]:
        while type(event := next(self.events)) is not end:
            yield self.node(event, depth + 1)

    def _count_values(self, count: int, place: Place) -> None:
        self.count += count
        if self.count > limits.YAML_VALUES:
            cause = f"with its aliases expanded, the file passes the limit of {limits.YAML_VALUES} values"
            raise input_error(cause, "Put long lists in a table file, and use fewer aliases.", place)

    def _alias(self, anchor: str, place: Place) -> Node:
        if anchor not in self.anchors:
            raise input_error(
                f"the alias `*{anchor}` has no anchor before it", f"Define `&{anchor}` first.", place
            )
        node, size = self.anchors[anchor]
        self._count_values(size, place)
        return node

    def _fields(self, nodes: Iterator[Node]) -> Fields:
        """Build a mapping from alternating keys and values. Refuse duplicate keys, and apply `<<` merges."""
        fields = Fields()
        for key, value in zip(nodes, nodes, strict=True):
            if not isinstance(key, Text):
                raise input_error("a key must be a name", "Write `name: value`.", key.place)
            if isinstance(value, Empty) and fields:
                _refuse_split_number(next(reversed(fields.values())), key, _DIGIT)
            if key in fields:
                first = next(place_of(other) for other in fields if other == key)
                cause = f"`{key}` is a duplicate key: it also stands on line {first.line}"
                raise input_error(cause, "Keep one of the two.", key.place)
            fields[key] = value
        merged = fields.pop("<<", Items())
        for base in merged if isinstance(merged, Items) else [merged]:
            for name, value in as_fields(base, "what `<<` merges").items():
                fields.setdefault(name, value)
        return fields


def _refuse_split_number(before: Node, after: Node, rest: re.Pattern[str]) -> None:
    """Raise an error if two neighbouring values are really one number with a decimal comma.

    Between brackets, YAML reads `0,5 mm` as `0` and `5 mm`. `rest` is the pattern for the second half.
    """
    if (
        isinstance(before, Text)
        and isinstance(after, Text)
        and _INTEGER.fullmatch(before)
        and rest.match(after)
    ):
        _, line, column = before.place
        if after.place[1:] == (line, (column or 0) + len(before) + 1):
            cause = f"`{before},{after}` reads as two values, since it is between brackets"
            raise input_error(
                cause, "Use a decimal point; or, for two values, a space after the comma.", before.place
            )


def _join_surrogates(pair: re.Match[str]) -> str:
    """Replace a surrogate pair by its character. JSON escapes an emoji like that, but YAML rejects it."""
    return pair[0] if pair[1] is None else str(json.loads(f'"{pair[1]}"'))


def parse_documents(text: str, file: str) -> list[Node]:
    """Parse YAML or JSON text, and return the root node of each document that is not empty."""
    if file.lower().endswith(".json"):
        text = _ESCAPES.sub(_join_surrogates, text)
    try:
        events = iter(yaml.parse(text, _Loader))
        builder = _Builder(events, file)
        nodes = [builder.node(next(events)) for event in events if type(event) is yaml.DocumentStartEvent]
    except (yaml.YAMLError, UnicodeError) as error:
        raise _syntax_error(error, text, file) from None
    return [node for node in nodes if not isinstance(node, Empty)]


def _syntax_error(error: Exception, text: str, file: str) -> InputError:
    """Turn a PyYAML error into an `InputError`, with the likely cause if that is hard to see."""
    mark = getattr(error, "problem_mark", None)
    place = Place(file, mark.line + 1, mark.column + 1) if mark else Place(file)
    reason = getattr(error, "problem", None) or getattr(error, "reason", None) or error
    if "nesting depth" in str(reason):  # the parser looks ahead, and may meet its own limit first
        return _nesting_error(place)
    lines = text.split("\n")
    # The parser often reports the line after the mistake, so the line before is searched too.
    for number in (mark.line, mark.line - 1) if mark else ():
        for pattern, cause, hint in _HIDDEN_MISTAKES if 0 <= number < len(lines) else ():
            if found := re.search(pattern, lines[number]):
                return input_error(
                    f"this is not valid YAML: {cause}", hint, Place(file, number + 1, found.end())
                )
    hint = "Indent with spaces, close every bracket, and quote text that holds `:`, `#` or `{`."
    return input_error(f"this is not valid YAML: {reason}", hint, place)


def from_python(value: object, depth: int = 0) -> Node:
    """Convert Python data to the nodes that the same data would give if it were read from a file."""
    if depth > limits.NESTING:
        raise _nesting_error(NOWHERE)
    if isinstance(value, Node):
        return value
    if value is None:
        return Empty()
    if isinstance(value, Mapping):
        return Fields({Text(key): from_python(item, depth + 1) for key, item in value.items()})
    if isinstance(value, list | tuple):
        return Items(from_python(item, depth + 1) for item in value)
    if getattr(value, "ndim", 0):
        return Samples(value)
    if isinstance(value, datetime.date):
        return Text(value.isoformat())
    if isinstance(value, os.PathLike):
        return Text(os.fspath(value))
    return Text(str(value).lower() if isinstance(value, bool) else value)


def _shape_error(node: Node, what: str, shape: str) -> InputError:
    cause = (
        f"{what} is empty"
        if isinstance(node, Empty | Text) and not _has_text(node)
        else f"{what} must be {shape}"
    )
    return input_error(cause, f"Give {shape}, or remove it.", node.place)


def _has_text(node: Node) -> bool:
    return isinstance(node, Text) and bool(node.strip())


def as_text(node: Node, what: str) -> Text:
    """Return the node if it is a scalar that is not blank. Otherwise raise an error that calls it `what`."""
    if isinstance(node, Text) and node.strip():
        return node
    raise _shape_error(node, what, "a single value")


def as_items(node: Node, what: str) -> Items:
    """Return the node if it is a list. Otherwise raise an error that calls it `what`."""
    if isinstance(node, Items):
        return node
    raise _shape_error(node, what, "a list")


def as_fields(node: Node, what: str, keys: tuple[str, ...] | None = None) -> Fields:
    """Return the node if it is a mapping. Otherwise raise an error that calls it `what`.

    If `keys` is given, any other key is an error too.
    """
    if not isinstance(node, Fields):
        raise _shape_error(node, what, "a mapping of names to values")
    for key in node:
        if keys is not None and key not in keys:
            raise input_error(f"`{key}` is not a key of {what}", did_you_mean(key, keys), place_of(key))
    return node
