"""Decodes a data file block by block, and guesses its code page if it is not Unicode.

The guess cannot change a number, because digits are the same in every code page. It matters only for units
such as `µm` and for column names.
"""

import io
import re
from collections.abc import Iterator
from pathlib import Path

from designcheck.data.columns.headers import Expected, count_expected
from designcheck.data.columns.signal_units import is_unit
from designcheck.errors import Place, input_error
from designcheck.files.text import marked_encoding, shown_path, unix_lines

# In order of preference: Western, Central European, Cyrillic, Greek, Turkish, DOS, Japanese, Chinese, Korean.
_PAGES = ("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp850", "cp932", "gbk", "cp949")
_BYTES_EXAMINED, _LINES_EXAMINED = 2**18, 100
# A word that may be a unit: it follows an opening bracket, a separator, a quote or a space, or starts the
# line.
_UNIT = re.compile(r'(?<![^\[(,;|\t"\s])[^\[\](),;|"\s]+')


def _recognised_words(lines: list[bytes], page: str, expected: Expected) -> set[str]:
    """Return the non-ASCII units and expected names that the lines hold when decoded with this page."""
    found = set()
    for line in (line.decode(page, "replace") for line in lines):
        words = (word.lstrip("+-.0123456789") for word in _UNIT.findall(line))
        found |= {word for word in words if not word.isascii() and is_unit(word)}
        cells = (cell.strip('" ') for cell in [*re.split("[,;|\t]", line), *line.split()])
        found |= {cell for cell in cells if not cell.isascii() and count_expected([cell], expected)}
    return {word.replace("μ", "µ") for word in found}


def _guess_code_page(content: bytes, expected: Expected, place: Place) -> str:
    """Return the code page in which the most units and expected column names are recognised.

    Raise an error if another page gives as many but different ones, because the choice would then matter.
    """
    lines = [line[:2000] for line in content[:_BYTES_EXAMINED].splitlines() if not line.isascii()][
        :_LINES_EXAMINED
    ]
    words_by_page = {page: _recognised_words(lines, page, expected) for page in _PAGES}
    best = max(words_by_page, key=lambda page: len(words_by_page[page]))
    for page, words in words_by_page.items():
        if len(words) == len(words_by_page[best]) and words != words_by_page[best]:
            one, other = min(words_by_page[best] - words), min(words - words_by_page[best])
            cause = f"the encoding is not UTF-8: the file has `{one}` in {best}, but `{other}` in {page}"
            raise input_error(cause, "Save it as UTF-8.", place)
    return best


def _is_mostly_utf_8(text: str) -> bool:
    """Return whether at least half of the non-ASCII characters were valid UTF-8.

    One damaged byte must not cause a UTF-8 file to be read in a Windows code page.
    """
    return 2 * text.count("\ufffd") <= len(text) - len(text.encode("ascii", "ignore"))


class TextFile:
    """A text file that is read in blocks of whole lines, each about `block_size` long.

    While it is read, `encoding` holds the encoding found so far, and `done` the fraction that has been read.
    """

    def __init__(self, path: Path, expected: Expected, block_size: int) -> None:
        self.path, self.expected, self.block_size = path, expected, block_size
        self.place = Place(shown_path(path))
        self.encoding = "utf-8"
        self.done = 0.0

    def blocks(self) -> Iterator[str]:
        """Yield the text from the start of the file, with Unix line ends. Each block ends with one."""
        size = self.path.stat().st_size
        with self.path.open("rb") as raw:
            marked = marked_encoding(raw.read(4))
            raw.seek(0)
            for block in (
                self._blocks_in_encoding(raw, marked) if marked else self._blocks_guessing_encoding(raw)
            ):
                self.done = raw.tell() / size
                block = unix_lines(block).removesuffix("\x1a")
                yield block if block.endswith("\n") else block + "\n"

    def _blocks_in_encoding(self, raw: io.BufferedReader, encoding: str) -> Iterator[str]:
        self.encoding = encoding.removesuffix("-sig")
        stream = io.TextIOWrapper(raw, encoding, newline="\n")
        try:
            while block := stream.read(self.block_size) + stream.readline():
                yield block
        except UnicodeError:
            cause = f"the file is marked as {encoding}, but is damaged"
            raise input_error(cause, "Save it again as UTF-8.", self.place) from None

    def _blocks_guessing_encoding(self, raw: io.BufferedReader) -> Iterator[str]:
        """Decode as UTF-8 until a block clearly is not UTF-8, and from there on with a guessed code page."""
        while content := raw.read(self.block_size) + raw.readline():
            block = content.decode(self.encoding, "replace")
            if self.encoding == "utf-8" and "\ufffd" in block and not _is_mostly_utf_8(block):
                self.encoding = _guess_code_page(content, self.expected, self.place)
                block = content.decode(self.encoding, "replace")
            yield block
