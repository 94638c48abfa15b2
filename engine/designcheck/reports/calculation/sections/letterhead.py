"""The letterhead with its logo, and the block for signatures."""

import base64
import re
from pathlib import Path

from designcheck import limits
from designcheck.errors import InputError, Place, input_error
from designcheck.files.text import one_line, read_bytes, shown_path
from designcheck.reports.calculation.blocks import Block, Logo
from designcheck.specs.report_settings import ReportSettings

_FORMATS = {"png": rb"\x89PNG\r\n", "jpeg": rb"\xff\xd8\xff", "svg+xml": rb"(?s).{0,2000}?<svg[\s>]"}
_LINK = re.compile(rb"""href\s*=\s*(?!["'](#|data:))""")


def unusable_logo(file: str, cause: str = "the logo cannot be read as a picture") -> InputError:
    return input_error(cause, "Save it as one PNG, JPEG or SVG file.", Place(file))


def read_logo(path: Path) -> Logo:
    """Read a PNG, JPEG or SVG logo. An SVG may not link to another file, since a report stands alone."""
    content = read_bytes(path, limits.LOGO_BYTES)
    kind = next((kind for kind, start in _FORMATS.items() if re.match(start, content)), None)
    if kind is None:
        raise unusable_logo(shown_path(path))
    if kind == "svg+xml" and _LINK.search(content):
        raise unusable_logo(shown_path(path), "the logo links to another file")
    return Logo(shown_path(path), content, f"data:image/{kind};base64,{base64.b64encode(content).decode()}")


def letterhead(title: str, date: str, settings: ReportSettings) -> Block:
    return {
        "kind": "letterhead",
        "title": one_line(title),
        "company": one_line(settings.company),
        "date": date,
    }


def signatures(settings: ReportSettings) -> Block:
    names = {
        "Prepared by": settings.prepared_by,
        "Checked by": settings.checked_by,
        "Approved by": settings.approved_by,
    }
    return {
        "kind": "signatures",
        "roles": [{"role": role, "name": one_line(name)} for role, name in names.items()],
    }
