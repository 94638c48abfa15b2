"""Rows that a spec takes from a table file."""

from collections.abc import Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.data.columns.headers import Expected, key_of, split_heading
from designcheck.data.columns.record import data_file
from designcheck.data.columns.sheet import TOTAL, Chunk, Sheet
from designcheck.errors import Place, error_context, input_error, listed, nearest
from designcheck.files.yaml_document import Fields, Items, Node, as_fields, as_text
from designcheck.language.syntax.tree import Truth
from designcheck.specs.columns.cells import Cells, as_cells, decimal_mark, has_own_units, read_cells
from designcheck.specs.columns.matching import aliased, aliases_of
from designcheck.specs.columns.table_options import Advice
from designcheck.specs.columns.unread_columns import Carried, carried_columns, fits_unit
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.conversions import converted, obtainable, occurring
from designcheck.specs.rows.counted_rows import refuse_shares, refuse_unread_factors
from designcheck.specs.rows.data_files import counted, open_file, refuse_first, rows_from
from designcheck.specs.rows.row_columns import LABEL, Locate, columns_of, default_of, givable_columns
from designcheck.units.numerals import folded
from designcheck.units.quantities import typed_unit
from designcheck.units.unit import Unit

_KEYS = ("file", "sheet", "carry")
_MOST_PLACES = 1000


class _Column(NamedTuple):
    step: Step
    position: int
    unit: Unit | None


def read_row_file(node: Fields, step: Step, plan: Plan, locate: Locate, advice: Advice) -> Rows:
    fields = as_fields(node, "a reference to a file", _KEYS)
    if "file" not in fields:
        raise input_error("it needs a `file`", "Give a list, or `{file: data.csv}`.")
    steps = givable_columns(step, plan)
    path, sheet = open_file(fields, Expected(frozenset([*map(folded, steps), *aliases_of(steps)])), locate)
    carry = _names(fields.get("carry", Items()))
    positions = _positions(sheet, steps, carry)
    first = next(sheet.chunks, None)
    labels = [position for position, heading in enumerate(sheet.headings) if key_of(heading) == LABEL]
    read = [*positions.values(), *labels]
    carried = carried_columns(sheet, first, read, [plan], carry, steps, advice) if first else Carried()
    if first and step.input.occurrences in positions:
        refuse_shares(sheet, first, positions[step.input.occurrences])
        unread = set(map(key_of, carried.headings)) - set(map(key_of, carry))
        refuse_unread_factors(sheet, first, unread, advice)
    with error_context("the header", sheet.place):
        known = obtainable(step, positions)
    _require_columns(sheet, columns_of(step, plan), known, positions, carry, advice)
    sheet = sheet._replace(chunks=chain([first] if first else [], sheet.chunks))
    columns = {
        short: _Column(steps[short], at, _unit(sheet, at, steps[short])) for short, at in positions.items()
    }
    rows = _read(sheet, columns, step, plan, path)
    rows.carried, rows.warnings = carried
    return rows


def _names(node: Node) -> list[str]:
    return [as_text(item, "`carry`") for item in (node if isinstance(node, Items) else [node])]


def _unit(sheet: Sheet, position: int, step: Step) -> Unit | None:
    heading = sheet.headings[position]
    written = split_heading(heading)[1]
    if step.kind != "number" or not (written or step.unit.is_plain):
        return None
    with error_context(f"the column `{heading}`", sheet.place):
        return typed_unit(written, step.unit, step.difference)


def _positions(sheet: Sheet, steps: Mapping[str, Step], carry: Sequence[str]) -> dict[str, int]:
    carried, positions = set(map(key_of, carry)), dict[str, int]()
    for position, (heading, short) in enumerate(
        zip(sheet.headings, aliased(sheet.headings, steps), strict=True)
    ):
        if short and key_of(heading) not in carried:
            if short in positions:
                raise input_error(f"the column `{heading}` stands twice", "Keep one.", sheet.place)
            positions[short] = position
    return positions


def _require_columns(
    sheet: Sheet,
    steps: Mapping[str, Step],
    known: set[str],
    positions: Mapping[str, int],
    carry: Sequence[str],
    advice: Advice,
) -> None:
    lacking = {short: step for short, step in steps.items() if short not in known}
    for short, step in lacking.items():
        if step.tree is None:
            close = nearest(short, sheet.headings)
            needed = [name for name, one in steps.items() if one.tree is None]
            hint = f"Rename `{close}`." if close else f"Its header needs {listed(needed)}."
            raise input_error(f"the table has no column `{short}`", hint, sheet.place)
    # A column that is left out takes its default, so one of its kind must not go unread under another name.
    carried = set(map(key_of, carry))
    for position, heading in enumerate(sheet.headings):
        unit = (
            "" if position in positions.values() or key_of(heading) in carried else split_heading(heading)[1]
        )
        for short, step in lacking.items() if unit else ():
            if fits_unit(unit, step):
                hint = f"If it is `{short}`, rename it. If not, {advice.carry}."
                raise input_error(f"the column `{heading}` would not be read", hint, sheet.place)


def _cells(
    sheet: Sheet, chunk: Chunk, columns: Mapping[str, _Column], plan: Plan, first: bool
) -> dict[str, Any]:
    errors = list(chunk.errors.items())
    if any(TOTAL.fullmatch(str(column[-1]).strip()) for column in chunk.columns if isinstance(column, list)):
        errors.append((len(chunk.numbers) - 1, "it is a total of the others. Remove it."))
    cells = {short: as_cells(chunk.columns[column.position]) for short, column in columns.items()}
    mark, data = decimal_mark(cells.values(), sheet.semicolons), {}
    for short, (step, position, unit) in columns.items():
        if first and step.kind == "number" and not (unit or has_own_units(cells[short])):
            name = split_heading(sheet.headings[position])[0]
            raise input_error(
                f"the column `{name}` has no unit", f"Head it `{name} [{step.unit.text}]`.", sheet.place
            )
        own_mark = "either" if position in sheet.in_doubt else mark
        data[short], bad = read_cells(cells[short], step, plan, unit, own_mark)
        # People mark the rows where a flag is true, and leave the others blank.
        if step.may_be_blank or (isinstance(step.tree, Truth) and not default_of(step, plan)):
            blank = _blank(cells[short])
            data[short] = np.where(blank, default_of(step, plan), data[short])
            bad = [(indices[~blank[indices]], cause) for indices, cause in bad if not blank[indices].all()]
        errors += [(int(indices[0]), cause) for indices, cause in bad]
    refuse_first(errors, chunk, sheet)
    return data


def _blank(cells: Cells) -> Any:
    return (
        np.array([not cell.strip() for cell in cells], bool) if isinstance(cells, list) else np.isnan(cells)
    )


def _facts(short: str, column: _Column, data: Any) -> dict[str, Any]:
    data = data[data == data] if column.step.may_be_blank else data
    if column.step.kind != "number" or not len(data):
        return {"read_as": short}
    unit = column.unit or column.step.unit
    ends = tuple(float(f"{unit.from_si(end):.12g}") for end in (data.min(), data.max()))
    return {"read_as": short, "numbers": len(data), "range": ends}


def _read(sheet: Sheet, columns: Mapping[str, _Column], step: Step, plan: Plan, path: Path) -> Rows:
    keys, steps = list(map(key_of, sheet.headings)), givable_columns(step, plan)
    parts: dict[str, list[Any]] = {short: [np.empty(0, bool)] for short in columns}
    numbers: list[int] = []
    labels: list[str] = []
    count = 0
    for chunk in sheet.chunks:
        cells, errors = converted(step, steps, _cells(sheet, chunk, columns, plan, first=not count))
        refuse_first(errors, chunk, sheet)
        for short, data in cells.items():
            parts.setdefault(short, []).append(data)
        if (count := counted(count, chunk)) <= _MOST_PLACES:
            numbers += chunk.numbers.tolist()
            labels += map(str, chunk.columns[keys.index(LABEL)]) if LABEL in keys else []
    found = {short: np.concatenate(parts.pop(short)) for short in list(parts)}
    arrays = {
        column.name: found[short]
        if short in found
        else np.full(count, default_of(column, plan) if count else 0)
        for short, column in columns_of(step, plan).items()
    }
    facts = {column.position: _facts(short, column, found[short]) for short, column in columns.items()}
    if count > _MOST_PLACES:
        numbers, labels = [], []
    places = tuple(Place(sheet.place.file, number) for number in numbers)
    record, present = data_file(sheet, count, facts), occurring(step, arrays)
    return rows_from(path, arrays, record, present=present, places=places, labels=tuple(labels))
