"""Writes out the definitions that a rule file's `repeat` makes several times, with other words in them.

With `repeat: [{GEAR: pinion}, {GEAR: wheel}]`, the formula `GEAR_diameter` becomes `pinion_diameter` and
`wheel_diameter`. Every copy keeps the place of its original, so an error points at the line that was written.
"""

import re
from collections.abc import Iterator

from designcheck import limits
from designcheck.errors import input_error, listed
from designcheck.files.yaml_document import (
    Fields,
    Items,
    Node,
    Text,
    as_fields,
    as_items,
    place_of,
    placed_text,
)

_PLACEHOLDER = re.compile(r"[A-Z][A-Z_]{2,}|#")
_WORD = re.compile(r"[\w .,'-]{0,60}")
# The keys of a rule file in which nothing is repeated.
_LEFT_ALONE = ("id", "include", "examples")

_Words = dict[str, str]


def expand_repeats(file: Fields) -> Fields:
    """Return the fields of a rule file without `repeat`, and with the copies that it asks for."""
    if "repeat" not in file:
        return file
    repeats = _Repeats(as_items(file["repeat"], "`repeat`"))
    sections = (key for key in file if key != "repeat")
    expanded = Fields(
        {key: file[key] if key in _LEFT_ALONE else repeats.expand(file[key]) for key in sections}
    )
    expanded.place = file.place
    return expanded


def _words(entry: Node) -> _Words:
    words = {}
    for placeholder, word in as_fields(entry, "an entry of `repeat`").items():
        if not _PLACEHOLDER.fullmatch(placeholder):
            hint = "Use `#`, or a word of three or more capitals, such as `GEAR`."
            raise input_error(f"`{placeholder}` cannot be a placeholder", hint, place_of(placeholder))
        if not (isinstance(word, Text) and _WORD.fullmatch(word)):
            hint = 'Give a name or a few words. For nothing, write "".'
            raise input_error(f"`{placeholder}` cannot stand for this", hint, word.place)
        words[str(placeholder)] = str(word)
    return words


def _texts(node: Node) -> Iterator[str]:
    if isinstance(node, Text):
        yield node
    elif isinstance(node, Fields | Items):
        for child in (*node, *node.values()) if isinstance(node, Fields) else node:
            yield from _texts(child)


def _add(fields: Fields, name: str, value: Node) -> None:
    if name in fields:
        hint = "Define it once, with a placeholder that differs in every entry of `repeat`."
        raise input_error(f"`repeat` gives `{name}` a second time", hint, place_of(name))
    fields[name] = value


class _Repeats:
    """Repeats each definition with a placeholder in its name, and each other list item that holds one."""

    def __init__(self, entries: Items) -> None:
        self.copies = [_words(entry) for entry in entries]
        if not (0 < len(entries) <= limits.REPEATS and self.copies[0]):
            hint = "Write, for example, `repeat: [{GEAR: pinion}, {GEAR: wheel}]`."
            raise input_error(f"`repeat` needs 1 to {limits.REPEATS} entries with words", hint, entries.place)
        for entry, words in zip(entries, self.copies, strict=True):
            if odd := sorted(words.keys() ^ self.copies[0].keys()):
                cause = f"only some entries of `repeat` give {listed(odd)}"
                raise input_error(cause, "Give every entry the same placeholders.", entry.place)
        # The longest comes first, since one placeholder may start with another.
        self.pattern = re.compile("|".join(sorted(self.copies[0], key=len, reverse=True)))

    def expand(self, node: Node) -> Node:
        expanded: Items | Fields
        if isinstance(node, Items):
            expanded = Items(copy for item in node for copy in self._copies_of_item(item))
        elif isinstance(node, Fields):
            expanded = Fields()
            for key, value in node.items():
                for name, copy in self._copies_of_entry(key, value):
                    _add(expanded, name, copy)
        elif isinstance(node, Text) and (found := self.pattern.search(node)):
            cause = f"`{found[0]}` is a placeholder, but this definition is not repeated"
            raise input_error(cause, "Put a placeholder in its name, or write the word itself.", node.place)
        else:
            return node
        expanded.place = node.place
        return expanded

    def _copies_of_item(self, item: Node) -> list[Node]:
        if any(map(self.pattern.search, _texts(item))):
            return [self._filled(item, words) for words in self.copies]
        return [item]

    def _copies_of_entry(self, key: str, value: Node) -> list[tuple[str, Node]]:
        if self.pattern.search(key):
            return [(self._text(key, words), self._filled(value, words)) for words in self.copies]
        return [(key, self.expand(value))]

    def _text(self, text: str, words: _Words) -> Text:
        return placed_text(self.pattern.sub(lambda found: words[found[0]], text), place_of(text))

    def _filled(self, node: Node, words: _Words) -> Node:
        filled: Items | Fields
        if isinstance(node, Items):
            filled = Items(self._filled(item, words) for item in node)
        elif isinstance(node, Fields):
            filled = Fields()
            for key, value in node.items():
                _add(filled, self._text(key, words), self._filled(value, words))
        else:
            return self._text(node, words) if isinstance(node, Text) else node
        filled.place = node.place
        return filled
