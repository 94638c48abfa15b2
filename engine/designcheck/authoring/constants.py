"""The constants of a plan: which count, where they were written, and the plan with one of them changed.

Records are walked by their shape, so a new construct of the language needs nothing here.
"""

from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any, Literal, NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Place
from designcheck.files.text import decode, read_bytes
from designcheck.language.lookup_tables import Table
from designcheck.language.syntax import literals
from designcheck.language.syntax import tree as t

Kind = Literal["constant", "threshold", "cell"]
Origin = tuple[Place, int]
_EXEMPTION = "# no mutate"
# These change no value and no finding of an example. `code` repeats `tree`.
_SKIPPED_FIELDS = {"code", "diagrams", "disregards", "doc", "input", "notes"}


class Use(NamedTuple):
    """A written number within `key` of a plan's `field`. A cell counts where one of `rows` is read."""

    literal: literals.Literal
    kind: Kind
    field: str
    key: str | int
    rows: tuple[int, ...] = ()


def uses_in(plan: Plan) -> Iterator[Use]:
    for field, part in _fields(plan):
        entries = part.items() if isinstance(part, dict) else enumerate(part) if type(part) is tuple else ()
        for key, entry in entries:
            if isinstance(entry, Table):
                yield from _cells(entry, key)
            else:
                yield from (Use(literal, kind, field, key) for literal, kind in _literals(entry, "constant"))


def _fields(record: Any) -> Iterator[tuple[str, Any]]:
    if isinstance(record, Step) and record.doc.drawing:
        return
    # The ends of a search only have to hold the answer between them.
    searches = isinstance(record, t.Numeric) and record.function != "integral"
    for field, part in zip(record._fields, record, strict=True):
        if field not in _SKIPPED_FIELDS and not (searches and field in ("low", "high")):
            yield field, part


def _literals(node: Any, kind: Kind) -> Iterator[tuple[literals.Literal, Kind]]:
    if isinstance(node, literals.Literal):
        if float(node.figure):
            yield node, kind
    elif isinstance(node, tuple | dict):
        if hasattr(node, "_fields"):
            parts = [part for _, part in _fields(node)]
        else:
            parts = list(node.values() if isinstance(node, dict) else node)
        for part in parts:
            yield from _literals(part, "threshold" if isinstance(node, t.Comparison) else kind)


def _cells(table: Table, key: str | int) -> Iterator[Use]:
    for number, row in enumerate(table.rows):
        for column, cell in row.items():
            limit = column == table.axis and not table.interpolated
            for literal, kind in _literals(cell, "threshold" if limit else "cell"):
                # Moving a limit or a node also moves what fell just after it.
                rows = (number, number + 1) if column == table.axis else (number,)
                yield Use(literal, kind, "tables", key, rows)


def scaled(plan: Plan, uses: list[Use], factor: float) -> Plan:
    """The plan with one written number, of which these are all the uses, multiplied as it was typed."""
    for use in {(use.field, use.key): use for use in uses}.values():
        entries = getattr(plan, use.field)
        entry = _scaled(entries[use.key], use.literal.origin, factor)
        if isinstance(entry, Step):
            entry = entry._replace(code=entry.tree)  # simplifying has merged the constants
        if isinstance(entries, dict):
            changed: Any = {**entries, use.key: entry}
        else:
            changed = tuple(entry if key == use.key else old for key, old in enumerate(entries))
        plan = plan._replace(**{use.field: changed})
    return plan


def _scaled(node: Any, origin: Origin, factor: float) -> Any:
    if isinstance(node, literals.Literal):
        return node.unit.to_si(float(node.figure) * factor) if node.origin == origin else node
    if isinstance(node, dict):
        return {key: _scaled(part, origin, factor) for key, part in node.items()}
    if isinstance(node, tuple):
        parts = [_scaled(part, origin, factor) for part in node]
        return tuple(parts) if type(node) is tuple else type(node)(*parts)
    return node


def lines_of(file: str) -> list[str]:
    return decode(read_bytes(Path(file)), file).split("\n")


def place_in(lines: list[str], literal: literals.Literal) -> Place:
    """Where the figure stands. YAML folds an expression's lines, so it is found by counting figures."""
    start, before = literal.origin
    first, column = start.line or 1, (start.column or 1) - 1
    places = (
        Place(start.file, number, found.start() + 1)
        for number, line in enumerate(lines[first - 1 :], first)
        for found in literals.FIGURE.finditer(line.partition(" #")[0], column if number == first else 0)
    )
    return next(islice(places, before, None), start)


def is_exempt(lines: list[str], literal: literals.Literal) -> bool:
    """Whether a comment on the first line of its expression says that no example can notice it."""
    return _EXEMPTION in lines[(literal.origin[0].line or 1) - 1]
