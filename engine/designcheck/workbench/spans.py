"""Finds where each value of a YAML or JSON text starts and ends."""

import json
import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, Literal, NamedTuple

import yaml

from designcheck.files.yaml_document import Empty, Fields, Items, Node, parse_documents

# A spec as plain data: text, None, lists and mappings.
Data = Any

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ANCHOR_AND_TAG = re.compile(r"(?:[&!][^\s,\]}]*\s*(?:#.*\s+)*)*")
_ENDS = (yaml.SequenceEndEvent, yaml.MappingEndEvent)
_SURROGATE = re.compile(r"\\ud[89a-f][0-9a-f]{2}", re.IGNORECASE)


class Span(NamedTuple):
    """The position of one value in the text.

    `start` lies after any YAML anchor. A block mapping or list ends with its last line, including a comment
    there. `style` is a scalar's quote mark, or the opening bracket of `{...}` or `[...]`.
    """

    kind: Literal["scalar", "alias", "mapping", "list"]
    start: int
    end: int
    style: str = ""
    entries: tuple["Entry", ...] = ()

    @property
    def is_block(self) -> bool:
        return self.kind in ("mapping", "list") and not self.style


class Entry(NamedTuple):
    """One entry of a mapping or a list, from its key or dash to the end of its value."""

    start: int
    end: int
    key: str
    key_end: int
    value: Span


def plain(node: Node) -> Data:
    if isinstance(node, Fields):
        return {str(key): plain(value) for key, value in node.items()}
    if isinstance(node, Items):
        return [plain(item) for item in node]
    return None if isinstance(node, Empty) else str(node)


# Every edit starts from the same text, and the text that it gives is read back and then checked. So the last
# few texts are kept in their parsed form, which nothing may change.
parsed = lru_cache(maxsize=4)(parse_documents)


@lru_cache(maxsize=2)
def document_spans(text: str) -> list[Span]:
    """Return the span of each document in a valid text. Like `parse_documents`, skip empty documents."""
    # YAML refuses the surrogate pairs with which JSON escapes an emoji. Each is replaced by an escape of the
    # same length, so that no position moves.
    events = iter(yaml.parse(_SURROGATE.sub(r"\\u0020", text), _Loader))
    reader = _Reader(text, events)
    spans = [reader.span(next(events)) for event in events if type(event) is yaml.DocumentStartEvent]
    nulls = ("", "~", "null", "Null", "NULL")
    return [span for span in spans if text[span.start : span.end] not in nulls]


class _Reader(NamedTuple):
    text: str
    events: Iterator[Any]

    def span(self, event: Any) -> Span:
        start, end = event.start_mark.index, event.end_mark.index
        if type(event) is yaml.AliasEvent:
            return Span("alias", start, end)
        if (event.anchor or event.tag) and (found := _ANCHOR_AND_TAG.match(self.text, start)):
            start = found.end()
        if type(event) is yaml.ScalarEvent:
            start = min(start, end)
            return Span("scalar", start, start + len(self.text[start:end].rstrip()), event.style or "")
        is_list = type(event) is yaml.SequenceStartEvent
        entries: list[Entry] = []
        while type(inner := next(self.events)) not in _ENDS:
            after = entries[-1].end if entries else start
            entry = self._item(inner, after, event.flow_style) if is_list else self._pair(inner)
            entries.append(entry if event.flow_style else entry._replace(end=self._line_end(entry.end)))
        kind: Literal["list", "mapping"] = "list" if is_list else "mapping"
        if event.flow_style:
            return Span(kind, start, inner.end_mark.index, self.text[start], tuple(entries))
        return Span(kind, entries[0].start, entries[-1].end, "", tuple(entries))

    def _pair(self, event: Any) -> Entry:
        key, value = self.span(event), self.span(next(self.events))
        typed = self.text[key.start : key.end]
        name = json.loads(typed) if key.style == '"' and _SURROGATE.search(typed) else None
        return Entry(
            event.start_mark.index, value.end, name or getattr(event, "value", typed), key.end, value
        )

    def _item(self, event: Any, after: int, flow: bool) -> Entry:
        start, value = event.start_mark.index, self.span(event)
        if not flow and (before := re.compile(r"(?:\s|#.*)*").match(self.text, after)):
            start = before.end()
        return Entry(start, value.end, "", start, value)

    def _line_end(self, position: int) -> int:
        found = self.text.find("\n", position)
        return len(self.text) if found < 0 else found
