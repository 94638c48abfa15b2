"""Finds the numbers that are written in a plan's rule files, and changes one, for `rules test --mutate`.

The plan is walked as nested tuples and dictionaries, so a new construct of the language needs no code here.
"""

from collections.abc import Iterator
from itertools import islice, product
from pathlib import Path
from typing import Any, Literal, NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Place
from designcheck.files.text import decode, read_bytes
from designcheck.language.lookup_tables import Table
from designcheck.language.syntax import literals
from designcheck.language.syntax import tree as t

# A threshold is a number in a comparison or the limit of a band. A cell is any other number in a table.
Kind = Literal["constant", "threshold", "cell"]
# The place of an expression, and how many numbers come before this one in it.
Origin = tuple[Place, int]
_EXEMPTION = "# no mutate"
# Numbers in these fields affect no value or finding of an example. `code` is only a simplified `tree`.
_SKIPPED_FIELDS = {"code", "diagrams", "disregards", "doc", "input", "notes"}


class Use(NamedTuple):
    """One place in a plan where a number from a rule file occurs.

    `field` and `key` say where: "steps" and "area" mean `plan.steps["area"]`. For a number in a table,
    `cells` are the rows and columns whose lookups it affects.
    """

    literal: literals.Literal
    kind: Kind
    field: str
    key: str | int
    cells: frozenset[tuple[int, str]] = frozenset()


def uses_in(plan: Plan) -> Iterator[Use]:
    """Yield each occurrence of a written number that can affect a value or a finding. Zeros are left out."""
    for field, part in _fields(plan):
        entries = part.items() if isinstance(part, dict) else enumerate(part) if type(part) is tuple else ()
        for key, entry in entries:
            if isinstance(entry, Table):
                yield from _cells(entry, key)
            else:
                yield from (Use(literal, kind, field, key) for literal, kind in _literals(entry, "constant"))


def _fields(record: Any) -> Iterator[tuple[str, Any]]:
    """Yield the name and value of each field of a plan's named tuple that may hold numbers worth changing.

    Fields whose numbers cannot affect a result, such as documentation and diagrams, are skipped.
    """
    if isinstance(record, Step) and record.doc.drawing:
        return
    # The limits of a search for a root or a maximum only enclose the answer, and do not affect it.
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


def origins_in(tree: t.Tree) -> set[Origin]:
    return {literal.origin for literal, _ in _literals(tree, "constant")}


def _cells(table: Table, key: str | int) -> Iterator[Use]:
    for number, row in enumerate(table.rows):
        for column, cell in row.items():
            limit = column == table.axis and not table.interpolated
            for literal, kind in _literals(cell, "threshold" if limit else "cell"):
                # A band's limit, or a point to interpolate from, also affects lookups in the next row.
                rows = (number, number + 1) if column == table.axis else (number,)
                columns = table.units if column in (table.axis, *table.keys) else [column]
                yield Use(literal, kind, "tables", key, frozenset(product(rows, columns)))


def scaled(plan: Plan, uses: list[Use], factor: float) -> Plan:
    """Return a copy of the plan in which one written number is multiplied by `factor`.

    `uses` are all the occurrences of that number. It is scaled in the unit in which it was written, which
    matters for a temperature.
    """
    for use in {(use.field, use.key): use for use in uses}.values():
        entries = getattr(plan, use.field)
        entry = scaled_in(entries[use.key], use.literal.origin, factor)
        if isinstance(entry, Step):
            entry = entry._replace(code=entry.tree)  # the simplified code may have merged it with others
        if isinstance(entries, dict):
            changed: Any = type(entries)({**entries, use.key: entry})
        else:
            changed = tuple(entry if key == use.key else old for key, old in enumerate(entries))
        plan = plan._replace(**{use.field: changed})
    return plan


def scaled_in(node: Any, origin: Origin, factor: float) -> Any:
    """Return a copy of any part of a plan, with the number from `origin` multiplied by `factor`."""
    if isinstance(node, literals.Literal):
        return node.unit.to_si(float(node.figure) * factor) if node.origin == origin else node
    if isinstance(node, dict):
        return {key: scaled_in(part, origin, factor) for key, part in node.items()}
    if isinstance(node, tuple):
        parts = [scaled_in(part, origin, factor) for part in node]
        return tuple(parts) if type(node) is tuple else type(node)(*parts)
    return node


def lines_of(file: str) -> list[str]:
    return decode(read_bytes(Path(file)), file).split("\n")


def place_in(lines: list[str], literal: literals.Literal) -> Place:
    """Return the line and column of a number in its rule file.

    YAML joins the lines of an expression, so only the expression's start is known, and how many numbers come
    before this one. That many numbers are skipped in the file's `lines`.
    """
    start, before = literal.origin
    first, column = start.line or 1, (start.column or 1) - 1
    places = (
        Place(start.file, number, found.start() + 1)
        for number, line in enumerate(lines[first - 1 :], first)
        for found in literals.FIGURE.finditer(line.partition(" #")[0], column if number == first else 0)
    )
    return next(islice(places, before, None), start)


def is_exempt(lines: list[str], literal: literals.Literal) -> bool:
    """Return whether the first line of the number's expression has the comment `# no mutate`."""
    return _EXEMPTION in lines[(literal.origin[0].line or 1) - 1]
