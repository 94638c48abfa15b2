"""Recognises the columns that identify a row of results: its node or element, position and load step."""

import re
from collections.abc import Collection, Sequence
from typing import Annotated, Any, NamedTuple

from designcheck.data.columns.headers import alias_key, split_heading
from designcheck.data.columns.sheet import Chunk
from designcheck.json_keys import Key

# For each role that a column can have, a pattern for its heading, as `alias_key` gives it.
_ROLES = {
    "node": r"(node|point|grid)(id|number|label|no|nr)?|nid|globalnodeid|vtkoriginalpointids",
    "element": r"(element|elem|cell)(id|number|label|no|nr)?|eid|vtkoriginalcellids",
    "label": r"id|name|label",
    "part": r"part|instance|partinstancename|blockname",
    "step": r"(load|time|sub)?step|frame|increment|time|loadcase",
    "detail": r"int|intpt|ip|integrationpoint|sectionpoint",
    "coordinate": r"[xyz](location|coord|coordinate)?|points:?[012]|(coord)?coord?(inate)?s?[123xyz]",
}
_MAX_CHARACTERS = 80


class Spot(NamedTuple):
    """Where one row of a table is in the model, as text for reports."""

    name: Annotated[str, Key("The name of the row, such as `node 17`.")]
    detail: Annotated[str, Key("The integration point, or the face of a shell.")]
    position: Annotated[tuple[str, ...], Key("The coordinates, each with its unit if it has one.")]
    step: str  # the load step or time, such as `step 2`
    line: Annotated[int, Key("The line in the file, or the number of the row if the format has no lines.")]


def cell_text(column: Any, index: int) -> str:
    """Return a cell as short text. A whole number has no decimal point, and NaN gives ""."""
    cell = column[index]
    if not isinstance(cell, str) and hasattr(cell, "is_integer"):
        cell = None if cell != cell else int(cell) if cell.is_integer() else f"{cell:.6g}"
    return "" if cell is None else " ".join(str(cell).split())[:_MAX_CHARACTERS]


class IdentityColumns:
    """The columns of a table that say which node, element or load step each row is about.

    They are found by their headings. The columns at the positions `read` give inputs, and are left out.

    - `roles`: for each kind of such column, as "node" or "coordinate", the positions of those columns.
    - `named_by`: the kind that gives each row its name: "node", "element", "label" or None.
    """

    def __init__(self, headings: Sequence[str], read: Collection[int] = ()) -> None:
        self.headings = headings
        keys = {position: alias_key(one) for position, one in enumerate(headings) if position not in read}
        self.roles = {
            role: [position for position, key in keys.items() if re.fullmatch(pattern, key)]
            for role, pattern in _ROLES.items()
        }
        self.named_by = next((role for role in ("node", "element", "label") if self.roles[role]), None)

    @property
    def of_a_model(self) -> bool:
        """Whether the table holds finite-element results: it has nodes, elements or coordinates."""
        return self.named_by in ("node", "element") or len(self.roles["coordinate"]) > 1

    @property
    def noun(self) -> str:
        """What to call a row in messages: "element", "node" or "row"."""
        return "element" if self.named_by == "element" else "node" if self.of_a_model else "row"

    def positions(self) -> set[int]:
        """Return the positions of all the columns that have a role."""
        return {position for positions in self.roles.values() for position in positions}

    def spot(self, chunk: Chunk, index: int) -> Spot:
        """Return the name, coordinates and load step of the row at `index` in the chunk, for reports."""

        def cells(role: str) -> list[tuple[str, str, str]]:
            texts = ((one, cell_text(chunk.columns[one], index)) for one in self.roles[role])
            return [(*split_heading(self.headings[one]), text) for one, text in texts if text]

        line = int(chunk.numbers[index])
        names = [f"{role} {cell[2]}" for role in ("node", "element") for cell in cells(role)[:1]]
        labels = [f"{self.noun} {text}" if text.isdecimal() else text for *_, text in cells("label")]
        name = " of ".join([[*names, *labels, f"row {line}"][0], *(text for *_, text in cells("part"))])
        details = [
            f"integration point {text}" if text.isdecimal() and heading[0] in "Ii" else text
            for heading, _, text in cells("detail")
        ]
        position = tuple(f"{_round_text(text)} {unit}".strip() for _, unit, text in cells("coordinate")[:3])
        steps = [
            text if text.lower().startswith(("load case", heading.lower())) else f"{heading.lower()} {text}"
            for heading, _, text in cells("step")
        ]
        return Spot(name, ", ".join([*names[1:], *details]), position, ", ".join(steps), line)


def _round_text(text: str) -> str:
    """Round a number that is given as text to six significant digits. Other text is returned unchanged."""
    try:
        return f"{float(text.replace(',', '.')):.6g}"
    except ValueError:
        return text
