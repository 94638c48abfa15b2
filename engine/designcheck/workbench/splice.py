"""Changes a spec's text to hold new data, and leaves every other character as it was.

A YAML writer would lay the whole file out afresh, so that one edit would show as many in a review.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import zip_longest

from designcheck.errors import InputError, input_error
from designcheck.workbench.spans import Data, Entry, Span, document_spans, parsed, plain
from designcheck.workbench.writing import Writer

_MERGE = "<<"
_COMMENT = re.compile(r"([ \t]+)(#.*)")

# An entry's index in the old text (None for a new entry), and its new text.
_Written = tuple[int | None, str]


def spliced(text: str, file: str, index: int, data: Data) -> str:
    """Return the text, changed so that its document at `index` holds `data`."""
    old = plain(parsed(text, file)[index])
    with suppress(InputError):
        # The first pass leaves YAML aliases alone, since most get the right value from their edited anchor.
        for aliases in (False, True, True):
            if old != data:
                span = document_spans(text)[index]
                splicer = _Splicer(text, Writer(file.lower().endswith(".json")), aliases)
                text = text[: span.start] + splicer.value(span, old, data, False) + text[span.end :]
                old = plain(parsed(text, file)[index])
    if old != data:
        raise input_error(
            "this edit cannot be written without changing what other lines mean",
            "Undo it, and make it in the Text tab. An alias may name what you removed.",
        )
    return text


class _Splicer:
    def __init__(self, text: str, writer: Writer, aliases: bool) -> None:
        self.text, self.writer, self.aliases = text, writer, aliases

    def value(self, span: Span, old: Data, new: Data, flow: bool) -> str:
        if old == new or (span.kind == "alias" and not self.aliases):
            return self.text[span.start : span.end]
        if _keeps_shape(span, new):
            written = list(
                self._pairs(span, old, new) if span.kind == "mapping" else self._items(span, old, new)
            )
            return self._block(span, written) if span.is_block else self._flow(span, written)
        if span.kind == "scalar" and isinstance(new, str):
            return " " * (span.start == span.end) + self.writer.scalar(new, flow, span.style)
        return " " * (span.start == span.end) + self.writer.inline(new, flow)

    def _indent(self, position: int) -> str:
        return " " * (position - self.text.rfind("\n", 0, position) - 1)

    def _entry(self, span: Span, entry: Entry, old: Data, new: Data, key: str | None = None) -> str:
        """Return the new text of one entry. If `key` is given, the entry is renamed to it."""
        inner, text = entry.value, self.text
        head = text[entry.start : entry.key_end] if key is None else self.writer.key(key)
        between, tail = text[entry.key_end : inner.start], text[inner.end : entry.end]
        is_reshaped = old != new and not _keeps_shape(inner, new) and inner.kind != "alias"
        # The first entry of a section such as `inputs: {}` starts a block, so that each gets a line.
        is_reshaped |= old == {} != new and not self._indent(entry.start) and inner.kind != "alias"
        if is_reshaped and span.is_block and entry.key and (inner.is_block or isinstance(new, dict | list)):
            comment = _COMMENT.match(between.removeprefix(":")) or _COMMENT.match(tail)
            return head + self.writer.after_key(new, self._indent(entry.start), comment[0] if comment else "")
        value = self.value(inner, old, new, not span.is_block)
        if (comment := _COMMENT.match(tail)) and len(comment[1]) > 1 and "\n" not in value and old != new:
            # A comment that was lined up with others stays in its column.
            tail = " " * max(1, len(comment[1]) + inner.end - inner.start - len(value)) + comment[2]
        return head + between + value + tail

    def _pairs(self, span: Span, old: Data, new: Data) -> Iterator[_Written]:
        own = {entry.key for entry in span.entries}
        gone, added = [key for key in old if key not in new], [key for key in new if key not in old]
        renamed = _renamed_keys(gone, added, old, new)
        unmerged = self.aliases and not own.issuperset(gone)
        for number, entry in enumerate(span.entries):
            if entry.key == _MERGE:
                if not unmerged:
                    yield number, self.text[entry.start : entry.end]
            elif entry.key in new:
                yield number, self._entry(span, entry, old[entry.key], new[entry.key])
            elif key := renamed.get(entry.key):
                own.add(key)
                yield number, self._entry(span, entry, old[entry.key], new[key], key)
        for key, value in new.items():
            if key not in own and (key not in old or unmerged or (self.aliases and old[key] != value)):
                if span.is_block:
                    yield None, self.writer.key(key) + self.writer.after_key(value, self._indent(span.start))
                else:
                    yield None, f"{self.writer.key(key)}: {self.writer.inline(value)}"

    def _items(self, span: Span, old: Data, new: Data) -> Iterator[_Written]:
        for before, after in _paired(old, new):
            if before is not None:
                yield before, self._entry(span, span.entries[before], old[before], new[after])
            elif not span.is_block:
                yield None, self.writer.inline(new[after])
            elif new[after] and isinstance(new[after], dict) and span.entries[-1].value.is_block:
                indent = self._indent(span.entries[-1].value.start)
                lines = (
                    self.writer.key(key) + self.writer.after_key(one, indent)
                    for key, one in new[after].items()
                )
                yield None, "-".ljust(len(indent) - len(self._indent(span.start))) + f"\n{indent}".join(lines)
            else:
                yield None, f"- {self.writer.inline(new[after], flow=False)}"

    def _block(self, span: Span, written: list[_Written]) -> str:
        """Join the entries of a block mapping or list. Comment lines stay, even above a removed entry."""
        entries, line = span.entries, f"\n{self._indent(span.start)}"
        parts, done = [], 0

        def lead(number: int) -> str:
            return self.text[entries[number - 1].end : entries[number].start] if number else line

        def comments_up_to(number: int) -> str:
            return "".join(lead(skipped).rpartition("\n")[0] for skipped in range(done, number))

        for number, text in written:
            if number is None:
                parts.append(line + text)
            else:
                parts.append(comments_up_to(number) + lead(number) + text)
                done = number + 1
        return ("".join(parts) + comments_up_to(len(entries))).lstrip() if written else "{}"

    def _flow(self, span: Span, written: list[_Written]) -> str:
        entries, text = span.entries, self.text
        if not (entries and written):
            return span.style + ", ".join(own for _, own in written) + text[span.end - 1]
        starts = [*(entry.start for entry in entries[1:]), span.end - 1]
        gaps = [text[entry.end : start] for entry, start in zip(entries, starts, strict=True)]
        opening, closing = text[span.start : entries[0].start], gaps[-1]
        line_each = "\n" in opening or (len(gaps) > 1 and all("\n" in gap for gap in gaps[:-1]))
        usual = f",\n{self._indent(entries[-1].start)}" if line_each else ", "
        parts = [opening]
        for position, (number, own) in enumerate(written, 1):
            gap = "" if number is None else gaps[number]
            if position == len(written):
                gap = gap if "#" in gap else _COMMENT.sub("", closing)
            elif number is None or number == len(entries) - 1:
                comment = gap.lstrip(",").rpartition("\n")[0]
                gap = f",{comment}\n{self._indent(entries[-1].start)}" if "#" in gap else usual
            parts.append(own + gap)
        return "".join(parts) + text[span.end - 1]


def _renamed_keys(gone: list[str], added: list[str], old: Data, new: Data) -> dict[str, str]:
    """Return the new name of each key that was renamed, so that it keeps its line and its comment.

    That is a load case, if one mapping is removed and one is added, or a cell whose row has another name.
    """
    if len(gone) == len(added) == 1 and type(old[gone[0]]) is type(new[added[0]]) is dict:
        return {gone[0]: added[0]}
    renamed, cells = {}, [key for key in added if "." in key]
    for key in gone:
        if same := next((cell for cell in cells if "." in key and new[cell] == old[key]), None):
            renamed[key] = same
            cells.remove(same)
    return renamed


def _keeps_shape(span: Span, new: Data) -> bool:
    """Tell whether a mapping or list can be edited entry by entry to hold `new`, and need not be replaced.

    `new` must be of the same kind. It may be empty only if the old text has brackets, since YAML can write an
    empty mapping or list only as `{}` or `[]`.
    """
    alike = isinstance(new, dict) if span.kind == "mapping" else span.kind == "list" and isinstance(new, list)
    return alike and bool(new or not span.is_block)


def _paired(old: list[Data], new: list[Data]) -> Iterator[tuple[int | None, int]]:
    """Yield the old index and the new index of each new row.

    The old index is None for an added row. Rows are matched by their name, or else by their content.
    """

    def identities(rows: list[Data]) -> list[str]:
        named = (row.get("name", row) if isinstance(row, dict) else row for row in rows)
        return [json.dumps(row, sort_keys=True) for row in named]

    for _, start, stop, first, last in SequenceMatcher(None, identities(old), identities(new)).get_opcodes():
        pairs = zip_longest(range(start, stop), range(first, last))
        yield from ((before, after) for before, after in pairs if after is not None)
