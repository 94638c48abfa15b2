"""A data file's text. A Windows code page leaves no mark, but digits are the same in all of them."""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.data.columns.headers import Expected, count_named
from designcheck.data.columns.signal_units import is_unit
from designcheck.errors import Place, input_error
from designcheck.files.text import marked_encoding, shown_path, unix_lines

# Western, Central European, Cyrillic, Greek, Turkish, DOS, Japanese, Chinese and Korean, by preference.
_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp850", "cp932", "gbk", "cp949")
_BYTES_JUDGED, _LINES_JUDGED = 2**18, 100
_UNIT = re.compile(r'(?<![^\[(,;|\t"\s])[^\[\](),;|"\s]+')


def _understood(lines: list[bytes], page: str, expected: Expected) -> set[str]:
    """The units, and the names asked for, that have more than ASCII in them and make sense in this page."""
    found = set()
    for line in (line.decode(page, "replace") for line in lines):
        words = (word.lstrip("+-.0123456789") for word in _UNIT.findall(line))
        found |= {word for word in words if not word.isascii() and is_unit(word)}
        cells = (cell.strip('" ') for cell in [*re.split("[,;|\t]", line), *line.split()])
        found |= {cell for cell in cells if not cell.isascii() and count_named([cell], expected)}
    return {word.replace("μ", "µ") for word in found}


def code_page(content: bytes, expected: Expected, place: Place) -> str:
    """The first page that gives every unit and name that any does. The others differ only in labels."""
    lines = [line[:2000] for line in content[:_BYTES_JUDGED].splitlines() if not line.isascii()][
        :_LINES_JUDGED
    ]
    readings = {page: _understood(lines, page, expected) for page in _PAGES}
    best = max(readings, key=lambda page: len(readings[page]))
    for page, words in readings.items():
        if len(words) == len(readings[best]) and words != readings[best]:
            one, other = min(readings[best] - words), min(words - readings[best])
            cause = f"the encoding is not UTF-8: the file has `{one}` in {best}, but `{other}` in {page}"
            raise input_error(cause, "Save it as UTF-8.", place)
    return best


def _is_mostly_utf_8(text: str) -> bool:
    """A stray byte does not make a code page of the rest."""
    return 2 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore"))


class Text:
    """A file's text in blocks of whole lines, and how much of it has been read."""

    def __init__(self, path: Path, expected: Expected, block: int) -> None:
        self.path, self.expected, self.block = path, expected, block
        self.place = Place(shown_path(path))
        self.encoding = "utf-8"
        self.done = 0.0

    def blocks(self) -> Iterator[str]:
        size = self.path.stat().st_size
        with self.path.open("rb") as raw:
            marked = marked_encoding(raw.read(4))
            raw.seek(0)
            for block in self._marked(raw, marked) if marked else self._unmarked(raw):
                self.done = raw.tell() / size
                block = unix_lines(block).removesuffix("\x1a")
                yield block if block.endswith("\n") else block + "\n"

    def _marked(self, raw: io.BufferedReader, encoding: str) -> Iterator[str]:
        self.encoding = encoding.removesuffix("-sig")
        stream = io.TextIOWrapper(raw, encoding, newline="\n")
        try:
            while block := stream.read(self.block) + stream.readline():
                yield block
        except UnicodeError:
            cause = f"the file is marked as {encoding}, but is damaged"
            raise input_error(cause, "Save it again as UTF-8.", self.place) from None

    def _unmarked(self, raw: io.BufferedReader) -> Iterator[str]:
        while content := raw.read(self.block) + raw.readline():
            block = content.decode(self.encoding, "replace")
            if self.encoding == "utf-8" and "\ufffd" in block and not _is_mostly_utf_8(block):
                self.encoding = code_page(content, self.expected, self.place)
                block = content.decode(self.encoding, "replace")
            yield block
