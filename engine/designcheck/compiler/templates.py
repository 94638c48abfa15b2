"""Parses text that shows values, such as the message `Slope {bearings.slope}`."""

import re

from designcheck.compiler.plan import Template
from designcheck.errors import did_you_mean, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language.syntax.parser import Vocabulary

PLACEHOLDER = re.compile(r"\{([^{}]*)\}")


def rows_shown(text: str, names: Vocabulary) -> str:
    """Return the set of rows whose values the text shows, or an empty name if there is none."""
    return next((rows for name in PLACEHOLDER.findall(text) for rows in names.get(name, ())), "")


def parse_template(text: str, names: Vocabulary, rows: str = "") -> Template:
    """Split a text into plain parts and names, which alternate.

    The text may show single values, the values of one row of `rows`, and that row's name as in
    `{loads.name}`.
    """
    parts = PLACEHOLDER.split(" ".join(text.split()))
    parts[1::2] = [names.shared.get(name, name) for name in parts[1::2]]
    shown = [name for name, own in names.items() if name not in names.row_sets and own in ((), (rows,))]
    for name in parts[1::2]:
        if name not in shown and not (rows and name == f"{rows}.name"):
            raise input_error(f"`{name}` is an unknown name", did_you_mean(name, shown), place_of(text))
    return tuple(parts) if text else ()
