"""YAML as text with places. No scalar is resolved here: only its reader knows if `no` or `010` is a word."""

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
_WHOLE, _DIGIT, _WITH_UNIT = re.compile(r"[-+]?\d+"), re.compile(r"\d"), re.compile(r"\d+ *[^\d\s.eE]")
_ESCAPES = re.compile(r"\\\\|(\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2})", re.IGNORECASE)
_UNSEEN_CAUSES = (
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
    place: Place = NOWHERE


class Empty:
    """A null, or a key with nothing after it."""

    place: Place = NOWHERE


class Items(list["Node"]):
    place: Place = NOWHERE


class Fields(dict[str, "Node"]):
    """A mapping whose keys are `Text`, so that they have places too."""

    place: Place = NOWHERE


class Samples:
    """An array that a Python caller passed, kept whole since it may hold millions of numbers."""

    place: Place = NOWHERE

    def __init__(self, array: Any) -> None:
        self.array = array


Node = Text | Empty | Items | Fields | Samples


def place_of(value: object) -> Place:
    return getattr(value, "place", NOWHERE)


def placed_text(text: str, place: Place) -> Text:
    node = Text(text)
    node.place = place
    return node


def _too_deep(place: Place) -> InputError:
    return input_error(f"this is nested deeper than the limit of {limits.NESTING}", "Flatten it.", place)


class _Builder:
    """Builds from parser events, not by the composer, which recurses in C with no limit on depth."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def node(self, event: Any, depth: int = 0) -> Node:
        place = Place(self.file, event.start_mark.line + 1, event.start_mark.column + 1)
        if type(event) is yaml.AliasEvent:
            return self._alias(str(event.anchor), place)
        if depth > limits.NESTING:
            raise _too_deep(place)
        if event.tag not in _PLAIN_TAGS:
            raise input_error(
                f"the YAML tag `{event.tag}` is not supported", "Remove it, or quote the text.", place
            )
        count = self.count
        self._grow(1, place)
        node: Node
        if type(event) is yaml.ScalarEvent:
            node = Empty() if not event.style and event.value in _NULLS else Text(event.value)
        elif type(event) is yaml.SequenceStartEvent:
            node = Items(self._until(yaml.SequenceEndEvent, depth))
            for before, after in pairwise(node) if event.flow_style else ():
                _refuse_split_number(before, after, _WITH_UNIT)
        else:
            node = self._fields(self._until(yaml.MappingEndEvent, depth))
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - count
        return node

    def _until(self, end: type, depth: int) -> Iterator[Node]:
        while type(event := next(self.events)) is not end:
            yield self.node(event, depth + 1)

    def _grow(self, count: int, place: Place) -> None:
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
        self._grow(size, place)
        return node

    def _fields(self, nodes: Iterator[Node]) -> Fields:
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
    """Between brackets, YAML takes the comma of `0,5 mm` for the end of a value."""
    if (
        isinstance(before, Text)
        and isinstance(after, Text)
        and _WHOLE.fullmatch(before)
        and rest.match(after)
    ):
        _, line, column = before.place
        if after.place[1:] == (line, (column or 0) + len(before) + 1):
            cause = f"`{before},{after}` reads as two values, since it stands between brackets"
            raise input_error(
                cause, "Use a decimal point; or, for two values, a space after the comma.", before.place
            )


def _surrogates_joined(pair: re.Match[str]) -> str:
    """JSON escapes an emoji as two halves, which YAML does not accept."""
    return pair[0] if pair[1] is None else str(json.loads(f'"{pair[1]}"'))


def parse_documents(text: str, file: str) -> list[Node]:
    """The documents of a YAML or JSON file, less the empty ones."""
    if file.lower().endswith(".json"):
        text = _ESCAPES.sub(_surrogates_joined, text)
    try:
        events = iter(yaml.parse(text, _Loader))
        builder = _Builder(events, file)
        nodes = [builder.node(next(events)) for event in events if type(event) is yaml.DocumentStartEvent]
    except (yaml.YAMLError, UnicodeError) as error:
        raise _syntax_error(error, text, file) from None
    return [node for node in nodes if not isinstance(node, Empty)]


def _syntax_error(error: Exception, text: str, file: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    place = Place(file, mark.line + 1, mark.column + 1) if mark else Place(file)
    said = getattr(error, "problem", None) or getattr(error, "reason", None) or error
    if "nesting depth" in str(said):  # the parser looks ahead, and may meet its own limit first
        return _too_deep(place)
    lines = text.split("\n")
    # The parser often stumbles only on the line after the cause.
    for number in (mark.line, mark.line - 1) if mark else ():
        for pattern, cause, hint in _UNSEEN_CAUSES if 0 <= number < len(lines) else ():
            if found := re.search(pattern, lines[number]):
                return input_error(
                    f"this is not valid YAML: {cause}", hint, Place(file, number + 1, found.end())
                )
    hint = "Indent with spaces, close every bracket, and quote text that holds `:`, `#` or `{`."
    return input_error(f"this is not valid YAML: {said}", hint, place)


def from_python(value: object, depth: int = 0) -> Node:
    """The nodes that the same data would give if it were read from a file."""
    if depth > limits.NESTING:
        raise _too_deep(NOWHERE)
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


def _wrong_shape(node: Node, what: str, shape: str) -> InputError:
    cause = (
        f"{what} is empty"
        if isinstance(node, Empty | Text) and not _filled(node)
        else f"{what} must be {shape}"
    )
    return input_error(cause, f"Give {shape}, or remove it.", node.place)


def _filled(node: Node) -> bool:
    return isinstance(node, Text) and bool(node.strip())


def as_text(node: Node, what: str) -> Text:
    if isinstance(node, Text) and node.strip():
        return node
    raise _wrong_shape(node, what, "a single value")


def as_items(node: Node, what: str) -> Items:
    if isinstance(node, Items):
        return node
    raise _wrong_shape(node, what, "a list")


def as_fields(node: Node, what: str, keys: tuple[str, ...] | None = None) -> Fields:
    """The node as a mapping; with `keys`, one that has no others."""
    if not isinstance(node, Fields):
        raise _wrong_shape(node, what, "a mapping of names to values")
    for key in node:
        if keys is not None and key not in keys:
            raise input_error(f"`{key}` is not a key of {what}", did_you_mean(key, keys), place_of(key))
    return node
