"""Lays out one diagram: a chart or a drawing, any panels below it, and their axes and legends."""

import numpy as np

from designcheck.compiler.plan import Axis
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.outputs.diagrams import Plot, PlottedPanel, Range, Series
from designcheck.reports.diagrams.canvas import FONT_SIZE, GREY, Box, Canvas, Stroke, shortened, text_width
from designcheck.reports.diagrams.markers import Marker
from designcheck.reports.diagrams.pen import Key, Pen, Statuses
from designcheck.reports.diagrams.scales import Frame, Scale, figures, span
from designcheck.units.display import System, shown_unit, unit_label

_NARROW, _WIDE = 240.0, 494.0
_CHART_HEIGHT, _DRAWING_HEIGHT, _PANEL_HEIGHT = 120.0, 125.0, 58.0
_AXIS_ROOM, _DRAWING_MARGIN, _LINE = 40.0, 75.0, FONT_SIZE + 2.5
_GRID, _EDGE, _QUIET = Stroke("#e1e5ea", 0.5), Stroke(GREY, 0.6), "#55606c"


def is_wide(plot: Plot) -> bool:
    return plot.diagram.drawing or len(plot.panels) > 1


def _covered_coordinates(series: Series, values: Data) -> Data:
    """Return the coordinates that an axis must cover to show the whole series."""
    if series.layer.kind == "circle":
        return np.hstack([values - series.size[:, None], values + series.size[:, None]])
    if series.layer.kind in ("bars", "region") and values is series.y:
        return np.append(values.clip(0) if series.layer.vary else values, 0)
    return np.hstack([values - 0.5, values + 0.5]) if series.layer.kind == "bars" else values


class _Sheet:
    def __init__(self, plot: Plot, statuses: Statuses, system: System | None) -> None:
        self.plot, self.statuses, self.system = plot, statuses, system
        self.width = _WIDE if is_wide(plot) else _NARROW
        self.canvas = Canvas(self.width)
        left, right = (_DRAWING_MARGIN,) * 2 if plot.diagram.drawing else (_AXIS_ROOM, 8.0)
        drawn = [_covered_coordinates(series, series.x) for panel in plot.panels for series in panel.series]
        self.x = self._scale(plot.diagram.x, plot.x_range, drawn, left, self.width - right)

    def _scale(self, axis: Axis, stated: Range, drawn: list[Data], start: float, end: float) -> Scale:
        unit = shown_unit(axis.unit, self.system)
        ends = span((figures(part, unit, axis.log) for part in drawn), figures(stated, unit, axis.log))
        return Scale(unit, axis.log, *ends, start, end)

    def _title(self, axis: Axis) -> str:
        unit = unit_label(shown_unit(axis.unit, self.system).text)
        return shortened(axis.label) + (f" [{unit}]" if unit else "")

    def _panel(self, panel: PlottedPanel, top: float, height: float, to_scale: bool) -> tuple[Frame, Box]:
        drawn = [_covered_coordinates(series, series.y) for series in panel.series]
        y = self._scale(panel.axis, panel.y_range, drawn, top + height, top)
        if to_scale:
            factor = min(abs(self.x.factor), abs(y.factor))
            self.x, y = self.x.widened(factor), y.widened(factor)
        return Frame(self.x, y), Box(self.x.start, top, self.x.end, top + height)

    def drawing(self, panel: PlottedPanel) -> None:
        frame, area = self._panel(panel, 0, _DRAWING_HEIGHT, to_scale=True)
        pen = Pen(self.canvas, frame, self.statuses, self.system, drawing=True)
        pen.draw(panel.series, area)
        line = self.canvas.extent.bottom + _LINE
        self.legend(pen.legend, line)
        if pen.omits_units:
            unit = "inches" if self.x.unit.text == "in" else unit_label(self.x.unit.text)
            self.canvas.text(f"Dimensions in {unit}", complex(self.x.end, line), "end", _QUIET)

    def chart(self, panel: PlottedPanel, top: float, height: float, to_scale: bool = False) -> dict[str, Key]:
        frame, area = self._panel(panel, top, height, to_scale)
        levels = frame.y.ticks(16 if height > _PANEL_HEIGHT else 10)
        self.canvas.path((np.array([area.left, area.right]) + 1j * y for y, _ in levels), _GRID)
        self.canvas.path((x + 1j * np.array([area.top, area.bottom]) for x, _ in self._x_ticks()), _GRID)
        self.canvas.path([area.corners[[0, 3, 2]]], _EDGE)
        for y, label in levels:
            self.canvas.text(label, complex(area.left - 3, y), "end", _QUIET)
        if len(self.plot.panels) == 1:
            room = max((text_width(label) for _, label in levels), default=0) + 11
            self.canvas.text(
                self._title(panel.axis), complex(area.left - room, area.centre.imag), upright=False
            )
        pen = Pen(self.canvas, frame, self.statuses, self.system, drawing=False)
        pen.draw(panel.series, area)
        return pen.legend

    def stacked(self, panel: PlottedPanel, height: float, to_scale: bool) -> float:
        """Draw a chart below all that is drawn, under one line of title and legend. Return its bottom y."""
        title, line = self._title(panel.axis), max(self.canvas.extent.bottom, 0) + _LINE
        keys = self.chart(panel, line + 8, height, to_scale)
        self.canvas.text(title, complex(self.x.start, line), "start")
        x = self.x.start + text_width(title) + 16
        if len(keys) > 1 or any(isinstance(key, Marker) for key in keys.values()):
            for name, key in keys.items():
                x = self._legend_entry(name, key, complex(x, line))
        return line + 8 + height

    def _x_ticks(self) -> list[tuple[float, str]]:
        ticks = self.x.ticks(26)
        widest = max((text_width(label) for _, label in ticks), default=0)
        ticks = self.x.ticks(widest + 8) if widest > 18 else ticks
        counted = any(series.layer.kind == "bars" for panel in self.plot.panels for series in panel.series)
        return [(x, label) for x, label in ticks if not counted or label.isdecimal()]

    def x_axis(self, bottom: float) -> None:
        for x, label in self._x_ticks():
            self.canvas.text(label, complex(x, bottom + 8), colour=_QUIET)
        middle = (self.x.start + self.x.end) / 2
        self.canvas.text(self._title(self.plot.diagram.x), complex(middle, bottom + 8 + _LINE))

    def _legend_entry(self, name: str, key: Key, place: complex) -> float:
        """Draw one entry of a legend. Return the x at which the next entry may start."""
        if isinstance(key, Marker):
            key.draw(self.canvas, np.array([place + 9]))
        elif isinstance(key, Stroke):
            self.canvas.line(place, place + 14, stroke=key)
        else:
            self.canvas.path([place + Box(0, -3, 14, 3).corners], _EDGE, key)
        self.canvas.text(name, place + 17, "start", _QUIET)
        return place.real + text_width(name) + 24

    def legend(self, keys: dict[str, Key], y: float) -> None:
        x = left = self.x.start if self.plot.diagram.drawing else 4.0
        for name, key in keys.items():
            if x > left and x + 17 + text_width(name) > self.width:
                x, y = left, y + _LINE
            x = self._legend_entry(name, key, complex(x, y))


def draw(plot: Plot, statuses: Statuses, system: System | None) -> str:
    sheet, diagram = _Sheet(plot, statuses, system), plot.diagram
    first, *below = plot.panels
    if diagram.drawing:
        sheet.drawing(first)
    elif below:
        sheet.stacked(first, _CHART_HEIGHT, diagram.to_scale)
    else:
        keys = sheet.chart(first, 0, _CHART_HEIGHT, diagram.to_scale)
        sheet.x_axis(_CHART_HEIGHT)
        sheet.legend(keys, sheet.canvas.extent.bottom + _LINE)
    if ends := [sheet.stacked(panel, _PANEL_HEIGHT, False) for panel in below]:
        sheet.x_axis(ends[-1])
    return sheet.canvas.svg()
