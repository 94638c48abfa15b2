"""Files as bytes and as text."""

import codecs
import hashlib
import os
from pathlib import Path

from designcheck import limits
from designcheck.errors import Place, refusal

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def shown_path(path: str | Path) -> str:
    """A path as a user would type it: from the working folder, where it lies below that."""
    text, here = str(path), f"{Path.cwd()}{os.sep}"
    return text.removeprefix(here).replace(os.sep, "/")


def read_bytes(path: Path, limit: int = limits.FILE_BYTES) -> bytes:
    place = Place(shown_path(path))
    try:
        if not path.is_file():
            cause = "this is not a file" if path.exists() else "there is no such file"
            raise refusal(cause, "Check the path.", place)
        if path.stat().st_size > limit:
            raise refusal(f"the file is larger than the limit of {limit >> 20} MiB", "Split it.", place)
        return path.read_bytes()
    except OSError as error:
        raise refusal(f"the file cannot be read: {error.strerror}", "Check its permissions.", place) from None


def decode(content: bytes, file: str, strict: bool = True) -> str:
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "utf-8-sig")
    try:
        return content.decode(encoding, "strict" if strict else "replace")
    except UnicodeDecodeError as error:
        place = Place(file, content.count(b"\n", 0, error.start) + 1)
        raise refusal("the file is not UTF-8 text", "Save it as UTF-8.", place) from None


def content_digest(content: bytes) -> str:
    """SHA-256, with line ends as on Unix so that a checkout on Windows has the same hash."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()
