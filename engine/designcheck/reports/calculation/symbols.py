"""Converts a rule file's LaTeX symbols to `Math`: nested lists that use MathML's tags."""

import html
import re
import unicodedata
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element

# A tag, then its text or its children: ["msub", ["mi", "S"], ["mi", "y"]].
Math = list[Any]
_CHILDREN = {"msub": 2, "msup": 2, "msubsup": 3, "mover": 2, "mfrac": 2}
_ACCENTS = {
    "^": "\N{COMBINING CIRCUMFLEX ACCENT}",
    "¯": "\N{COMBINING MACRON}",
    "~": "\N{COMBINING TILDE}",
    "˙": "\N{COMBINING DOT ABOVE}",
}
_LONGEST = 100


def is_symbol(name: str) -> bool:
    """Tell whether a name can serve as a symbol, as `a` and `p1` can."""
    return bool(re.fullmatch(r"[A-Za-z]\d*", name))


def word(name: str) -> Math:
    """Typeset a name that has no symbol. `a` and `p1` become letters, and anything longer becomes text."""
    if is_symbol(name):
        return ["msub", ["mi", name[0]], ["mn", name[1:]]] if name[1:] else ["mi", name]
    return ["mtext", name.replace("_", " ")]


def _convert(element: Element, script: bool = False) -> Math:
    """Convert MathML to `Math`. Attributes are dropped, so a rule file cannot add a link or a style."""
    children = [
        _convert(child, script or (index > 0 and element.tag != "mrow"))
        for index, child in enumerate(element)
    ]
    if not children:
        text = html.unescape(element.text or "")
        tag = "mi" if element.tag == "mi" and len(text) == 1 and not (script and text.isascii()) else "mtext"
        return [tag, text]
    if element.tag == "mover" and children[0][0] == "mi" and children[1][1] in _ACCENTS:
        return ["accent", children[0], children[1][1], _ACCENTS[children[1][1]]]
    if _CHILDREN.get(element.tag) == len(children) and element.tag != "mover":
        return [element.tag, *children]
    if all(child[0] == "mtext" for child in children):
        return ["mtext", "".join(child[1] for child in children)]
    return children[0] if len(children) == 1 else ["mrow", *children]


@lru_cache(maxsize=2048)
def symbol(latex: str, name: str) -> Math:
    """Typeset a LaTeX symbol. Use the `name` if the LaTeX is absent, too long, unreadable or has macros."""
    if not latex or len(latex) > _LONGEST or re.search(r"\\(re)?newcommand|\\def|\\DeclareMath", latex):
        return word(name)
    try:
        return _convert(convert_to_element("".join(c for c in latex if unicodedata.category(c)[0] != "C")))
    except Exception:  # the library raises many unrelated types for LaTeX that it cannot read
        return word(name)
