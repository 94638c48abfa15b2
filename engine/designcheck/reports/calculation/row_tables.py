"""A set of rows as a table."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.phrases import datum
from designcheck.evaluation.rows.row_scope import RowScope, piece, pieces
from designcheck.evaluation.scope import Scope
from designcheck.explain.contexts import row_name
from designcheck.explain.rounding import DIGITS
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.typesetting import Typesetter
from designcheck.results.phrases import Figure
from designcheck.units.display import System, figure_in, rounded, shown_unit, unit_label

_MOST_COLUMNS, ALL_ROWS, _SOME_ROWS = 10, 40, 10
# With a unit, a figure this small is what rounding left of a zero.
_NOISE = 1e-11
_MINUS = str.maketrans("-", "−")


def symbol_cell(evaluation: Evaluation, step: Step) -> Cell:
    return b.maths([Typesetter(evaluation.plan.steps).name(step.name)]) if step.doc.symbol else []


def unit_cell(step: Step, system: System | None) -> Cell:
    label = unit_label(shown_unit(step.unit, system).text)
    return b.text(f" [{label}]" if label else "", "quiet")


def figure_text(evaluation: Evaluation, step: Step, data: Data, system: System | None) -> str:
    """Without its unit."""
    if data != data:
        return "–"
    said = datum(evaluation, step.name, data)
    if not isinstance(said, Figure):
        return said
    return (
        rounded(figure_in(shown_unit(step.unit, system), said.value), DIGITS)
        .translate(_MINUS)
        .replace("minus ", "−")
        .replace("infinite", "∞")
    )


def _greatest(scope: Scope, name: str, column: str) -> Data:
    found = []
    for part in pieces(scope, scope.get(name).data):
        with ignore_float_errors():
            cells = np.nan_to_num(abs(part.spread(part.get(column).data)))
        found += [(cells[row], part.start + row) for row in np.argsort(-cells, kind="stable")[:_SOME_ROWS]]
    return np.array([row for _, row in sorted(found, key=lambda pair: -pair[0])[:_SOME_ROWS]])


def _chosen(evaluation: Evaluation, scope: Scope, name: str, columns: Sequence[str]) -> tuple[Data, str]:
    """Of many rows: those in which the last computed column is greatest, or else the first."""
    steps, count = evaluation.plan.steps, scope.get(name).data.length
    if count <= ALL_ROWS:
        return np.arange(count), ""
    if computed := [one for one in columns if steps[one].role == "formula" and steps[one].kind == "number"]:
        said = f"of {count} rows, the {_SOME_ROWS} with the greatest {b.spoken(computed[-1])}"
        return _greatest(scope, name, computed[-1]), said
    return np.arange(_SOME_ROWS), f"the first {_SOME_ROWS} of {count} rows"


def _column(evaluation: Evaluation, part: RowScope, step: Step, system: System | None) -> list[Cell]:
    """Its heading and its cells; nothing if all are blank."""
    trace = part.get(step.name)
    cells = part.spread(trace.data)
    if step.kind == "number" and any(step.unit.dimension):
        cells = np.where(abs(step.unit.from_si(cells)) < _NOISE, step.unit.offset, cells)
    blank = np.broadcast_to(trace.where("missing", "absent"), cells.shape)
    if blank.all():
        return []
    head = symbol_cell(evaluation, step) + unit_cell(step, system) + b.text(b.spoken(step.name), "below")
    texts = (
        "–" if gone else figure_text(evaluation, step, cell, system)
        for cell, gone in zip(cells, blank, strict=True)
    )
    return [head, *map(b.text, texts)]


def _width(cells: Sequence[Cell]) -> int:
    """In letters, with room for a heading."""
    return 2 + max([7, *(len(inline["text"]) for cell in cells for inline in cell)])


def row_table(
    evaluation: Evaluation,
    name: str,
    columns: Sequence[str],
    system: System | None,
    remark: str = "",
    scope: Scope | None = None,
    chosen: Sequence[int] | None = None,
) -> Iterator[Block]:
    scope, steps = scope or evaluation.scope, evaluation.plan.steps
    with ignore_float_errors():
        rows = scope.get(name).data
        numbers, cut = (np.array(chosen), "") if chosen else _chosen(evaluation, scope, name, columns)
        part = piece(scope, rows, numbers)
        filled = [cells for one in columns if (cells := _column(evaluation, part, steps[one], system))]
    if not filled:
        return
    aside = ", ".join(filter(None, (rows.file, cut, remark)))
    yield b.heading(5, b.brief(steps[name].doc.about) or name, b.own_text(aside, "quiet"))
    labels = [b.own_text(row_name(rows, row) or str(row + 1)) for row in numbers]
    per_table = math.ceil(len(filled) / math.ceil(len(filled) / _MOST_COLUMNS))
    for start in range(0, len(filled), per_table):
        own = filled[start : start + per_table]
        body = zip(labels, *(cells[1:] for cells in own), strict=True)
        yield from b.table([("", 0), *((cells[0], _width(cells[1:])) for cells in own)], body, dense=True)
