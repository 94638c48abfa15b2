"""Reads, decodes and hashes text files, and makes a user's text safe to print.

An encoding is guessed only where a wrong guess cannot change a result.
"""

import codecs
import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from designcheck import limits
from designcheck.errors import Place, input_error

# Windows gives the same error for a file that is open in another program as for one without permission.
CLOSE_IT = "If it is open in Excel or another program, close it. Otherwise check its permissions."
# `No` and `Sec` are listed with a capital, since a sentence may well end in "no" or "sec".
_ABBREVIATIONS = {"approx", "e.g", "eq", "eqs", "fig", "i.e", "max", "min", "min/max", "No", "Sec"}
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
# A file in a Windows code page does not say which one it uses. `_WESTERN` matches the non-ASCII bytes that
# are safe to read as Western European (cp1252): signs that the Central European page shares, such as ° and ±;
# signs that make sense only in the Western page, such as the ² of `mm²`; and accented letters inside a word,
# which cannot change a result.
_LETTERS = "À-ÖÙ-öø-ÿŠšŽžŒœ".encode("cp1252")
_SIGNS = "°±µ·\xa0§©®«»‘’“”•–—…™‰€".encode("cp1252")
_IN_CONTEXT = "(?<=[^a-z]m|mm|cm|in|ft|/s)[²³](?![a-z])|(?<![A-Za-z])(?:[¼½¾×]|Ø|à(?= )|º(?=[CF]))"
_WESTERN = b"[%b]|(?<=[A-Za-z])[%b]{1,2}|[%b]{1,2}(?=[A-Za-z])|" % (_SIGNS, _LETTERS, _LETTERS)
_WESTERN += _IN_CONTEXT.encode("cp1252")
_NON_ASCII = re.compile(b"[\x80-\xff]")


def shown_path(path: str | Path) -> str:
    """Return a path for messages: with forward slashes, and relative to the working folder if inside it."""
    text = str(path)
    here = f"{Path.cwd()}{os.sep}" if Path(path).is_absolute() else ""
    return text.removeprefix(here).replace(os.sep, "/")


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Guard a `with` block that reads `path`, and turn any `OSError` into an `InputError`.

    Anything but a regular file is refused, because reading a pipe or a device could block for ever.
    """
    try:
        if not path.is_file():
            cause = "this is not a file" if path.exists() else "there is no such file"
            raise input_error(cause, "Check the path.", Place(shown_path(path)))
        yield
    except OSError as error:
        cause = f"the file cannot be read: {error.strerror}"
        hint = CLOSE_IT if isinstance(error, PermissionError) else "Check its permissions."
        raise input_error(cause, hint, Place(shown_path(path))) from None


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    """Return the content of a file. Raise an error if it is unreadable or has more than `limit` bytes."""
    with reading(path):
        if path.stat().st_size > limit:
            cause = f"the file is larger than the limit of {limit >> 20} MiB"
            raise input_error(cause, "Split it.", Place(shown_path(path)))
        return path.read_bytes()


def marked_encoding(content: bytes) -> str | None:
    """Return the Unicode encoding that a file's first bytes show, or None if they show none.

    They show it by a byte order mark. Without one, a single zero among the first two bytes means UTF-16.
    """
    if encoding := next((name for mark, name in _BYTE_ORDER_MARKS if content.startswith(mark)), None):
        return encoding
    if len(content) > 1 and (content[0] == 0) != (content[1] == 0):  # UTF-16 without a byte order mark
        return "utf-16-be" if content[0] == 0 else "utf-16-le"
    return None


def unix_lines(text: str) -> str:
    """Convert all line ends to LF. CR CR LF counts as one: it is a Windows line end converted twice."""
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def decode(content: bytes, file: str, strict: bool = True) -> str:
    """Return a file's content as text with Unix line ends. `file` is its name, for error messages.

    Bytes that cannot be decoded are an error. If `strict` is false, they become U+FFFD instead.
    """
    return unix_lines(_decode_bytes(content, file, strict))


def _decode_bytes(content: bytes, file: str, strict: bool) -> str:
    """Decode a file in the encoding that its first bytes show, or else as UTF-8.

    If it is not valid UTF-8, read it as Western European (cp1252), provided that a wrong guess cannot change
    a result: it has only such characters as `°` and accented letters inside words. Otherwise raise an error.
    """
    encoding = marked_encoding(content)
    try:
        return content.decode(encoding or "utf-8", "strict" if strict else "replace").removesuffix("\x1a")
    except UnicodeDecodeError as error:
        line = content[: error.start].decode(encoding or "utf-8", "replace").count("\n") + 1
    if encoding:
        raise input_error(
            f"the file is marked as {encoding}, but is damaged", "Save it again as UTF-8.", Place(file, line)
        )
    rest = re.sub(_WESTERN, b"", content)  # Few files get here, so the pattern is not compiled on import.
    if unsure := _NON_ASCII.search(rest):
        cause = f"the encoding is not UTF-8, and the byte 0x{unsure[0].hex()} differs between code pages"
        raise input_error(cause, "Save it as UTF-8.", Place(file, rest.count(b"\n", 0, unsure.start()) + 1))
    return content.decode("cp1252")


def content_digest(content: bytes) -> str:
    """Return the SHA-256 hash of the content with Unix line ends, so that it is the same on Windows."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def file_digest(path: Path) -> str:
    """Return the SHA-256 hash of a file of any size, read in blocks.

    Text is hashed with Unix line ends. As in git, a file with a zero byte near its start is binary, and is
    hashed unchanged; the exception is UTF-16 or UTF-32 with a byte order mark.
    """
    digest = hashlib.sha256()
    with path.open("rb") as file:
        head = file.read(8000)
    marked = next((name for mark, name in _BYTE_ORDER_MARKS[:4] if head.startswith(mark)), None)
    if b"\0" in head and not marked:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    # Latin-1 maps each byte to one character and back, so text mode changes only the line ends.
    with path.open(encoding=marked or "latin-1", errors="replace") as text:
        while block := text.read(2**20):
            digest.update(block.encode("utf-8" if marked else "latin-1"))
    return digest.hexdigest()


# Control characters, line separators, lone surrogates, and the marks that change the direction of text.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]+")


def one_line(text: str) -> str:
    """Make a user's text safe to print: it cannot start a new line or command a terminal or CI runner."""
    text = _UNPRINTABLE.sub(" ", text)
    # GitHub Actions and Azure Pipelines treat these as commands anywhere in a line.
    return text.replace("##[", "## [").replace("##vso[", "## vso[") if "##" in text else text


def split_first_sentence(text: str) -> tuple[str, str]:
    """Split a text just before the full stop that ends its first sentence.

    The full stop of a usual abbreviation, as in `Fig. A-15`, `Eq. 6` or `e.g. steel`, does not end one.
    """
    for stop in re.finditer(r"\. ", text):
        word = text[: stop.start()].rpartition(" ")[2].lstrip("([")
        if _ABBREVIATIONS.isdisjoint((word, word.lower())):
            return text[: stop.start()], text[stop.start() :]
    return text, ""
