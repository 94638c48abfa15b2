"""Draws the layers of one panel."""

import itertools
import re
from collections.abc import Mapping

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.evaluation.outputs.diagrams import Series
from designcheck.reports.diagrams import markers
from designcheck.reports.diagrams.annotations import Annotations
from designcheck.reports.diagrams.canvas import BLUE, GREEN, GREY, INK, RUST, Box, Canvas, Stroke, shortened
from designcheck.reports.diagrams.labels import FILL, LINE, Label, Labels
from designcheck.reports.diagrams.markers import Marker
from designcheck.reports.diagrams.scales import Frame
from designcheck.results.phrases import Figure, Phrase, phrase_text
from designcheck.results.status import STATUSES, Status
from designcheck.units.display import System, figure_in, rounded

# The status of each finding, keyed by its check and by the row or place that it is about.
Statuses = Mapping[tuple[str, str | None], Status]
# The sample that a legend shows for a layer: a line, a marker, or the colour of an area.
Key = Stroke | Marker | str

OUTLINES = ("curve", "region", "line", "bars", "shape", "box", "circle")
_CENTRE, _SHADE = Stroke(GREY, 0.5, "9 2 1.5 2"), "#dcebe2"
_CHART = {
    "strong": Stroke(INK, 1.6),
    "normal": Stroke(BLUE, 1.0),
    "dashed": Stroke(RUST, 1.0, "5 2.5"),
    "faint": Stroke(GREY, 0.8),
}
_DRAWING = {
    "strong": Stroke(INK, 1.6),
    "normal": Stroke(INK, 0.8),
    "dashed": Stroke(INK, 0.6, "3 2"),
    "faint": Stroke(GREY, 0.6),
}
_FILLS = {"strong": "#3d4854", "normal": "#e1e6eb", "faint": "#f3f5f7", "hollow": "white"}
_FAINT_DASHES = ("", "1 1.5", "4 1.5 1 1.5", "8 2")
_MINUS = re.compile(r"(?<!\S)-(?=\d)")
_MOST_LINES_AVOIDED, _MANY_POINTS = 200, 80


class Pen:
    """Draws the layers of a diagram on a canvas.

    If `drawing` is true, the diagram is a picture of the part, and labels go beside the shapes. Otherwise it
    is a chart, and the labels are collected in `legend`.
    """

    def __init__(
        self, canvas: Canvas, frame: Frame, statuses: Statuses, system: System | None, drawing: bool
    ) -> None:
        self.canvas, self.frame, self.drawing = canvas, frame, drawing
        self.statuses, self.system = statuses, system
        self.legend: dict[str, Key] = {}
        self.omits_units = False
        self.labels = Labels(canvas.extent.right)
        self._dashes, self._markers = itertools.cycle(_FAINT_DASHES), itertools.cycle(markers.PLAIN)
        self._marker_of: dict[str, Marker] = {}

    def draw(self, layers: tuple[Series, ...], area: Box) -> None:
        """Draw the outlines, then the annotations, points and labels. A chart is cut off at `area`."""
        if not self.drawing:
            self.canvas.clip(area)
        outlines = [self._outline(series) for series in layers if series.layer.kind in OUTLINES]
        if not self.drawing:
            self.canvas.clip(None)
        drawn = np.concatenate([[], *(points[np.isfinite(points)] for points in outlines)])
        annotations = Annotations(self.canvas, self.labels, Box.around(drawn) if drawn.size else area)
        for series in layers:
            if series.layer.kind not in (*OUTLINES, "point"):
                self._annotate(series, annotations)
        annotations.finish()
        for series in layers:
            if series.layer.kind == "point":
                self._points(series, area)
        self.labels.write(self.canvas)

    def _texts(self, series: Series) -> list[str]:
        labels = (self._without_units(label, series.layer.kind) for label in series.labels)
        return [_MINUS.sub("−", shortened(phrase_text(label, self.system))) for label in labels]

    def _without_units(self, label: Phrase, kind: str) -> Phrase:
        """Drop the unit from a plain dimension and from a diameter after `Ø`, as a drawing does."""
        parts, unit = list(label), self.frame.x.unit
        for index, part in enumerate(label):
            bare = (kind == "dimension" and len(label) == 1) or (
                index and str(label[index - 1]).endswith("Ø")
            )
            if self.drawing and bare and isinstance(part, Figure) and part.unit.dimension == unit.dimension:
                parts[index], self.omits_units = rounded(figure_in(unit, part.value), part.digits), True
        return tuple(parts)

    def _stroke(self, style: str) -> Stroke:
        strokes = _DRAWING if self.drawing else _CHART
        if style == "faint" and not self.drawing:
            return strokes[style]._replace(dashes=next(self._dashes))
        return _CENTRE if style == "centre" else strokes.get(style, strokes["normal"])

    def _name(self, series: Series, key: Key, places: Data) -> None:
        for text, place in zip(self._texts(series), places.tolist(), strict=False):
            if self.drawing:
                self.labels.add(Label(text, place))
            elif text:
                self.legend.setdefault(text, key)

    def _outline(self, series: Series) -> Data:
        layer, points = series.layer, self.frame.place(series.x, series.y)
        stroke, middles = self._stroke(layer.style), points[:, points.shape[1] // 2]
        key: Key = stroke
        if layer.kind in ("region", "bars"):
            key = self._area(series, points)
        elif layer.kind in ("curve", "line") and layer.size:
            for line, width in zip(points, self.frame.length(series.size), strict=True):
                self._band(line, max(width, 1.0), layer.style)
        elif layer.kind in ("curve", "line"):
            self.canvas.path(points, stroke)
        else:
            points, key = self._closed(series, points), _FILLS.get(layer.style, "none")
            edge = _DRAWING["normal"] if layer.style == "strong" else _DRAWING.get(layer.style, stroke)
            for shape in points[np.isfinite(points).all(axis=1)]:
                self.canvas.path([shape], edge, key)
                self.labels.cover(Box.around(shape), LINE if layer.style == "strong" else FILL)
            points, middles = np.hstack([points, points[:, :1]]), points.mean(axis=1)
        for line in points[:_MOST_LINES_AVOIDED]:
            self.labels.cover_line(line)
        self._name(series, key, middles)
        return points.ravel()

    def _band(self, line: Data, width: float, style: str) -> None:
        """Draw a line whose thickness is to scale, such as a wire or a weld."""
        # A helix is drawn in half turns. The far halves come first, so that the near ones cover them.
        turning = np.flatnonzero(np.diff(np.diff(line.imag) > 0)) + 1
        helix = len(turning) > 4
        ends = itertools.pairwise([0, *(turning if helix else ()), len(line) - 1])
        halves = [line[start : stop + 1] for start, stop in ends]
        for strokes in (halves[::2], halves[1::2]):
            self.canvas.path(strokes, Stroke(GREY if style == "faint" else INK, width, rounded=helix))
            if width > 2.5:
                self.canvas.path(strokes, Stroke(_FILLS.get(style, "white"), width - 1.4, rounded=helix))
        for offset in markers.polygon(4) * width / 2:
            self.labels.cover_line(line + offset)

    def _closed(self, series: Series, points: Data) -> Data:
        if series.layer.kind == "circle":
            return points + self.frame.length(series.size)[:, None] * markers.polygon(72)
        if series.layer.kind == "box":
            return points.real[:, [0, 1, 1, 0]] + 1j * points.imag[:, [0, 0, 1, 1]]
        return points

    def _area(self, series: Series, points: Data) -> str:
        y = self.frame.y
        floor = 1j * (y.start if y.log else y.place(0.0))
        if series.layer.kind == "bars":
            half = self.frame.x.factor * (0.35 if len(points) <= 30 else 0.5)
            feet = points.real + floor
            self.canvas.path(np.hstack([feet - half, points - half, points + half, feet + half]), None, BLUE)
            return BLUE
        edge = points[np.isfinite(points)]
        if series.layer.vary:
            edge = edge.real + 1j * np.minimum(edge.imag, floor.imag)
        if edge.size:
            self.canvas.path([np.concatenate([edge, edge[[-1, 0]].real + floor])], None, _SHADE)
            self.canvas.path([edge], Stroke(GREEN, 0.7))
        return _SHADE

    def _status(self, series: Series, row: str | None) -> str:
        """Return the worst status of the checks that a layer names, or an empty string if there is none.

        If a check has a finding for each row, only the finding of the row named `row` counts.
        """
        found = [
            self.statuses.get((check, row)) or self.statuses.get((check, None))
            for check in series.layer.checks
        ]
        return max(filter(None, found), key=STATUSES.index, default="")

    def _points(self, series: Series, area: Box) -> None:
        places, texts = self.frame.place(series.x, series.y)[:, 0], self._texts(series)
        statuses = np.array([self._status(series, row) for row in series.places])
        within = (abs(places.real - area.centre.real) < area.right - area.centre.real + 1) & (
            abs(places.imag - area.centre.imag) < area.bottom - area.centre.imag + 1
        )
        for status in ("", *STATUSES):
            chosen = places[(statuses == status) & within]
            if not chosen.size:
                continue
            if status not in markers.VERDICTS and texts[0] not in self._marker_of:
                self._marker_of[texts[0]] = next(self._markers)
            marker = markers.VERDICTS.get(status) or self._marker_of[texts[0]]
            marker.draw(self.canvas, chosen, small=places.size > _MANY_POINTS)
            for place in chosen[:_MANY_POINTS].tolist():
                self.labels.cover(Box.around(place + np.array([-2 - 2j, 2 + 2j])), LINE)
            name = "" if self.drawing else texts[0]
            if name or marker.verdict:
                entry = f"{name} ({marker.verdict})" if name and marker.verdict else name or marker.verdict
                self.legend.setdefault(entry, marker)
        if self.drawing:
            for text, place in zip(texts, places.tolist(), strict=True):
                self.labels.add(Label(text, place, 1 - 1j, points=True))

    def _annotate(self, series: Series, annotations: Annotations) -> None:
        layer, strokes = series.layer, self.frame.place(series.x, series.y)
        stroke = Stroke(RUST, 1.6) if layer.style == "strong" else _CHART.get(layer.style, _CHART["normal"])
        for text, points, size in zip(self._texts(series), strokes, series.size, strict=True):
            if not (np.isfinite(points).all() and np.isfinite(size)):
                continue
            first, last = complex(points[0]), complex(points[-1])
            match layer.kind:
                case "arrow" if abs(last - first) > 0.5:
                    annotations.arrow(first, last, stroke)
                    if self.drawing:
                        self.labels.add(Label(text, last, last - first))
                    elif text:
                        self.legend.setdefault(text, stroke)
                case "dimension" if abs(last - first) > 0.01:
                    annotations.dimension(text, first, last, layer.side)
                case "force" if size:
                    annotations.force(text, first, complex(size).conjugate())
                case "moment" if size:
                    annotations.moment(text, first, size)
                case "torque" if size:
                    annotations.torque(text, first, size)
                case "support":
                    annotations.support(text, first, layer.side)
                case "wall":
                    annotations.wall(text, points, layer.side)
                case "label":
                    self.labels.add(Label(text, first, 0.3 - 1j, points=True))
