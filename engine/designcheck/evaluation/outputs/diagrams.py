"""Computes the curves, shapes and points of a diagram, in SI. `reports/diagrams/` draws them."""

from typing import NamedTuple

import numpy as np

from designcheck.compiler.plan import Axis, Diagram, Layer, Panel
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.summary import exists
from designcheck.evaluation.outputs.templates import phrase_part, value_for_message
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import piece
from designcheck.evaluation.scope import Scope
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.results.phrases import Figure, Phrase

_CURVE_POINTS, _DRAWN_CURVE_POINTS = 241, 961
_MAX_ROWS = 2_000

# The two ends of an axis. An end that the rule file does not state is NaN.
Range = tuple[float, float]


class Series(NamedTuple):
    """The coordinates of one layer of a diagram.

    `x` and `y` have a row for each item that is drawn, such as a curve or an arrow, and a column for each of
    its points. NaN marks a gap. Each item has a label and a `size`, which is a complex number if it has a
    direction. `places` links the items to findings, by the findings' `at`. `left_out` is the number of rows
    of a long set that are not drawn.
    """

    layer: Layer
    x: Data
    y: Data
    size: Data
    labels: list[Phrase]
    places: list[str | None]
    left_out: int


class PlottedPanel(NamedTuple):
    axis: Axis
    y_range: Range
    series: tuple[Series, ...]


class Plot(NamedTuple):
    diagram: Diagram
    x_range: Range
    panels: tuple[PlottedPanel, ...]


def plot_of(evaluation: Evaluation, diagram: Diagram) -> Plot | None:
    """Compute a diagram for one part, leaving out the layers that lack inputs.

    Return None if the diagram does not apply to this part, or if its first panel is empty.
    """
    if not _holds(evaluation, diagram.when):
        return None
    first, *below = (_plot_panel(evaluation, diagram, panel) for panel in diagram.panels)
    panels = (first, *(panel for panel in below if panel.series))
    return Plot(diagram, _range(evaluation, diagram.x), panels) if first.series else None


def _plot_panel(evaluation: Evaluation, diagram: Diagram, panel: Panel) -> PlottedPanel:
    with ignore_float_errors():
        series = tuple(filter(None, (_series(evaluation, diagram, panel, layer) for layer in panel.layers)))
    return PlottedPanel(panel.y, _range(evaluation, panel.y), series)


def _holds(evaluation: Evaluation, when: Tree | None) -> bool:
    return when is None or (exists(trace := evaluation.compute(when)) and bool(trace.data))


def _number(evaluation: Evaluation, tree: Tree | None) -> float:
    """Return the value of an expression, or NaN if it is missing or not finite."""
    trace = tree and evaluation.compute(tree)
    return float(trace.data) if trace and exists(trace) and np.isfinite(trace.data) else np.nan


def _range(evaluation: Evaluation, axis: Axis) -> Range:
    return _number(evaluation, axis.low), _number(evaluation, axis.high)


def _cells(evaluation: Evaluation, tree: Tree, scope: Scope) -> Data:
    """Return the value of an expression for each row or point of the scope, with NaN where it has none."""
    trace = evaluation.compute(tree, scope)
    return np.broadcast_to(np.where(trace.where("missing", "absent"), np.nan, trace.data), scope.size)


def _series(evaluation: Evaluation, diagram: Diagram, panel: Panel, layer: Layer) -> Series | None:
    """Compute one layer. Return None if it does not apply or has nothing to draw."""
    if not (layer.when and t.open_rows(layer.when)) and not _holds(evaluation, layer.when):
        return None
    scope, left_out = evaluation.scope, 0
    names = [""]
    places: list[str | None] = [None]
    if layer.vary:
        low, high = _number(evaluation, layer.low), _number(evaluation, layer.high)
        wide = min(low, high) > 0 and (diagram.x.log or panel.y.log or high > 20 * low)
        length = _DRAWN_CURVE_POINTS if diagram.drawing else _CURVE_POINTS
        if np.isnan(high - low):
            return None
        scope = scope.varied(
            {layer.vary: (np.geomspace if wide else np.linspace)(low, high, length)}, length, "searched"
        )
    elif layer.rows:
        chosen, left_out = _chosen_rows(evaluation, layer)
        if not len(chosen):
            return None
        rows = evaluation.trace(layer.rows).data
        scope = piece(scope, rows, chosen)
        names = [rows.labels[row] if rows.labels else "" for row in chosen]
        places = [name_of(rows, int(row)) if layer.checks else None for row in chosen]
    figures = np.stack([_cells(evaluation, tree, scope) for point in layer.points for tree in point])
    x, y = figures[0::2], figures[1::2]
    if layer.kind == "bars":
        x = chosen[None] + 1.0
    if not (np.isfinite(x) & np.isfinite(y)).any():
        return None
    if layer.vary or layer.kind in ("curve", "region"):
        scope, names = evaluation.scope, [""]
    else:
        x, y = x.T, y.T
    across, *up = [_cells(evaluation, tree, scope) for tree in layer.size] or [np.ones(len(x))]
    labels = _labels(evaluation, layer, scope, names)
    if layer.kind == "dimension" and layer.label == ("",):
        labels = [(Figure(length, diagram.x.unit),) for length in _dimension_lengths(layer, x, y)]
    return Series(layer, x, y, across + 1j * up[0] if up else across, labels, places, left_out)


def _dimension_lengths(layer: Layer, x: Data, y: Data) -> Data:
    """Return the length that each dimension line shows.

    A dimension above or below the part is horizontal, and one at its left or right is vertical.
    """
    across = 0 if layer.side in ("left", "right") else x[:, 1] - x[:, 0]
    return np.hypot(across, 0 if layer.side in ("above", "below") else y[:, 1] - y[:, 0])


def _labels(evaluation: Evaluation, layer: Layer, scope: Scope, rows: list[str]) -> list[Phrase]:
    """Return the label of each item, with the names in the layer's template replaced by their values."""

    def column(name: str) -> list[str | Figure]:
        if name not in evaluation.plan.steps:
            return list(rows)
        if not evaluation.plan.steps[name].per_row:
            return [value_for_message(evaluation, name)] * len(rows)
        cells = _cells(evaluation, t.Name(name), scope)
        return [phrase_part(evaluation, name, cell) if cell == cell else "" for cell in cells]

    parts = (column(part) if index % 2 else [part] * len(rows) for index, part in enumerate(layer.label))
    return list(zip(*parts, strict=True))


def _chosen_rows(evaluation: Evaluation, layer: Layer) -> tuple[Data, int]:
    """Return the numbers of the rows to draw, and how many rows are left out.

    Of a very long set, this takes evenly spaced rows, and the rows with each column's least and greatest
    value.
    """
    rows = evaluation.trace(layer.rows).data
    if rows is None or not rows.length:
        return np.arange(0), 0
    chosen = np.arange(rows.length)
    if rows.length > _MAX_ROWS:
        extremes = [find(cells) for cells in rows.columns.values() for find in (np.argmin, np.argmax)]
        chosen = np.union1d(np.linspace(0, rows.length - 1, _MAX_ROWS).astype(int), extremes)
    part = piece(evaluation.scope, rows, chosen)
    holds = _cells(evaluation, layer.when, part) == 1 if layer.when else True
    return chosen[part.spread(part.present & holds)], rows.length - len(chosen)
