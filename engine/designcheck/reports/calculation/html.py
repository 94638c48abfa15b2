"""Writes the report as one HTML file, with its maths as MathML and its diagrams as SVG."""

import re
from html import escape
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from designcheck.reports.calculation.blocks import Document
from designcheck.reports.calculation.symbols import Math

_TOKENS = {
    "unit": '<mtext class="unit">{}</mtext>',
    "open": '<mo stretchy="false" lspace="0" rspace="0">{}</mo>',
    "close": '<mo stretchy="false" lspace="0" rspace="0">{}</mo>',
    "sign": '<mo form="prefix">{}</mo>',
    "large": '<mo largeop="true">{}</mo>',
    "mo": '<mo form="infix" stretchy="false">{}</mo>',
}


def _is_tall(math: Math) -> bool:
    return math[0] in ("mfrac", "large") or any(_is_tall(part) for part in math[1:] if isinstance(part, list))


def _mathml(math: Math) -> str:
    match math:
        case ["thin"]:
            return '<mspace width="0.15em"></mspace>'
        case ["fenced", marks, body]:
            stretchy = str(_is_tall(body)).lower()
            left, right = (f'<mo stretchy="{stretchy}" lspace="0" rspace="0">{mark}</mo>' for mark in marks)
            return f"<mrow>{left}{_mathml(body)}{right}</mrow>"
        case ["accent", base, mark, _]:
            return f'<mover accent="true">{_mathml(base)}<mo stretchy="false">{mark}</mo></mover>'
        case [tag, str(text)]:
            return _TOKENS.get(tag, f"<{tag}>{{}}</{tag}>").format(escape(text))
    return f"<{math[0]}>{''.join(map(_mathml, math[1:]))}</{math[0]}>"


def html_of(document: Document) -> str:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["mathml"] = lambda math: Markup(f'<math displaystyle="true">{_mathml(math)}</math>')
    environment.filters["svg"] = lambda svg: Markup(re.sub(r' xmlns(:xlink)?="[^"]*"', "", svg, count=2))
    return environment.get_template("report.html").render(document._asdict())
