"""Writes the report as PDF/A with typst. The template reads the document as data, and runs none of it."""

import json
import re
import unicodedata
from pathlib import Path

import typst

from designcheck.errors import input_error
from designcheck.reports.calculation.blocks import Document
from designcheck.reports.calculation.sections.letterhead import unusable_logo

_TEMPLATE = Path(__file__).with_name("report.typ")
# Matches anything but Latin, Greek and Cyrillic letters and the signs that typst's own fonts have.
_BEYOND_OWN_FONTS = re.compile("[^\x00-\u04ff\u1e00-\u22ff✓✗]")
_NO_GLYPH = re.compile(r'the text [`"]+(.*?)[`"]+ could not be displayed', re.DOTALL)
_FONTS = {
    "ARABIC": "Noto Naskh Arabic",
    "EXTENDED": "Noto Naskh Arabic",
    "CJK": "Noto Sans CJK",
    "HIRAGANA": "Noto Sans CJK",
    "KATAKANA": "Noto Sans CJK",
    "HANGUL": "Noto Sans CJK",
}


def _compile(data: str, stamp: int, system_fonts: bool) -> bytes:
    pdf = typst.compile(
        _TEMPLATE.read_bytes(),
        sys_inputs={"document": data},
        ignore_system_fonts=not system_fonts,
        pdf_standards=["a-2b"],  # PDF/A also makes a missing glyph an error, and not an empty box
        timestamp=stamp,
    )
    assert isinstance(pdf, bytes)
    return pdf


def pdf_of(document: Document) -> bytes:
    """Return the PDF. System fonts are used only if needed, so that every machine writes the same bytes."""
    logo = document.logo
    data = json.dumps(document._asdict() | {"logo": logo and list(logo.content)}, ensure_ascii=False)
    lacking = None
    for system_fonts in (True,) if _BEYOND_OWN_FONTS.search(data) else (False, True):
        try:
            return _compile(data, document.stamp, system_fonts)
        except typst.TypstError as error:
            if lacking := _NO_GLYPH.search(str(error)):
                continue
            if logo and re.search("image|SVG", str(error)):
                raise unusable_logo(logo.file) from None
            raise
    assert lacking
    letter = (lacking[1] or "?")[0]
    name = unicodedata.name(letter, "unnamed character")
    script = name.split()[0]
    is_letter = unicodedata.category(letter)[0] in "LMN"
    font = _FONTS.get(
        script, f"Noto Sans {script.title()}" if is_letter else "Noto Emoji or Noto Sans Symbols"
    )
    cause = f"no installed font has `{lacking[1]}` (U+{ord(letter):04X}, {name.lower()})"
    raise input_error(cause, f"Install a font that does, such as {font}; or write the report as HTML.")
