"""Saves an edited text with the file's own encoding and line ends, and never over someone else's change."""

import codecs
import hashlib
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher, unified_diff
from itertools import islice, pairwise
from pathlib import Path

from designcheck.errors import InputError, Place, input_error
from designcheck.files.output import replacing
from designcheck.files.text import decode, marked_encoding, read_bytes, shown_path

_LINE = re.compile(r"([^\r\n]*)(\r\r\n|\r\n|\r|\n|\Z)")
_MARKED = ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be", "utf-8")


class ChangedOnDiskError(Exception):
    """The file has changed on disk since the page opened it."""


def version_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _encoding(content: bytes) -> tuple[bytes, str]:
    """Return the file's byte order mark, which may be empty, and the codec of the bytes after it."""
    for codec in _MARKED:
        if content.startswith(mark := "\N{BYTE ORDER MARK}".encode(codec)):
            return mark, codec
    with suppress(UnicodeError):
        content.decode(codec := marked_encoding(content) or "utf-8")
        return b"", codec
    return b"", "cp1252"


def encoded_like(original: bytes, text: str) -> bytes:
    """Encode a text that has Unix line ends like the original file. Each line keeps the end that it had."""
    mark, codec = _encoding(original)
    lines = _LINE.findall(original.removeprefix(mark).decode(codec, "replace"))
    old, ends = [line for line, _ in lines], [end for _, end in lines if end]
    new = text.split("\n")
    new_ends = [max(set(ends), key=ends.count, default="\n")] * len(new)
    for start, first, size in (
        SequenceMatcher(None, old, new).get_matching_blocks() if len(set(ends)) > 1 else ()
    ):
        kept = ends[start : start + size]
        new_ends[first : first + len(kept)] = kept
    written = "".join(line + end for line, end in zip(new, [*new_ends[:-1], ""], strict=True))
    with suppress(UnicodeError, InputError):
        if decode(content := mark + written.encode(codec), "") == text:
            return content
    # The file's code page cannot hold the new text safely. The mark tells Windows that this is UTF-8.
    return codecs.BOM_UTF8 + written.encode("utf-8", "replace")


def save(path: Path, version: str, text: str) -> str:
    """Replace the file if it still has that version, and return its new version."""

    def unchanged() -> bytes:
        if not path.is_file() or version_of(content := read_bytes(path)) != version:
            raise ChangedOnDiskError
        return content

    content = encoded_like(unchanged(), text)
    if not os.access(path, os.W_OK):
        raise input_error("the file is read-only", "Check it out, or allow writing.", Place(shown_path(path)))
    with replacing(path) as draft:
        with draft.open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        shutil.copymode(path, draft)
        unchanged()  # Test again, since writing to a network drive takes a while.
    return version_of(content)


def _changes(base: list[str], other: list[str]) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    for tag, start, stop, first, last in SequenceMatcher(None, base, other, autojunk=False).get_opcodes():
        if tag == "replace" and stop - start == last - first:
            yield from ((start + n, start + n + 1, (other[first + n],)) for n in range(stop - start))
        elif tag != "equal":
            yield start, stop, tuple(other[first:last])


def merged(base: str, mine: str, theirs: str) -> str | None:
    """Apply both sets of changes to the base text. Return None if they change the same line."""
    lines = base.split("\n")
    changes = sorted({*_changes(lines, mine.split("\n")), *_changes(lines, theirs.split("\n"))})
    if any(after[0] < before[1] for before, after in pairwise(changes)):
        return None
    for start, stop, new in reversed(changes):
        lines[start:stop] = new
    return "\n".join(lines)


def changed_lines(old: str, new: str) -> list[str]:
    """Return the removed and the added lines, each starting with `-` or `+`."""
    lines = islice(unified_diff(old.split("\n"), new.split("\n"), n=0, lineterm=""), 2, None)
    return [line for line in lines if not line.startswith("@@")]
