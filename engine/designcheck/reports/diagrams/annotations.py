"""Draws dimensions, loads and supports on a drawing. They keep one size, whatever the part's scale."""

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.reports.diagrams.canvas import BLUE, GREY, INK, RUST, Box, Canvas, Stroke, text_width
from designcheck.reports.diagrams.labels import LINE, TEXT, Label, Labels

SIDES = {"above": -1j, "below": 1j, "left": -1 + 0j, "right": 1 + 0j}
_THIN, _EXTENSION, _LOAD = Stroke(BLUE, 0.5), Stroke(GREY, 0.4), Stroke(RUST, 1.4)
_ARROW, _TURN, _SUPPORT, _LANE = 28.0, 13.0, 9.0, 14.0


class Annotations:
    """Adds annotations around a part. `part` is the box around the part's outline.

    A dimension that is given a side is drawn on that side, outside the part and its supports. Dimensions that
    would overlap go on separate parallel lines, called lanes.
    """

    def __init__(self, canvas: Canvas, labels: Labels, part: Box) -> None:
        self.canvas, self.labels, self.part = canvas, labels, part
        self._occupied: list[Data] = [part.corners]
        self._side_dimensions: list[tuple[str, complex, complex, str]] = []
        self._dimension_texts: list[tuple[str, Box, bool]] = []
        self._lanes: dict[str, list[list[tuple[float, float]]]] = {}

    def _line(self, points: Data, stroke: Stroke) -> None:
        self.canvas.path([points], stroke)
        self.labels.cover_line(points)

    def arrow(self, tail: complex, tip: complex, stroke: Stroke) -> None:
        self.canvas.arrow(tail, tip, stroke)
        self.labels.cover_line(np.array([tail, tip]))
        self._occupied.append(np.array([tail, tip]))

    def force(self, text: str, place: complex, heading: complex) -> None:
        """Draw a force. Its arrow starts at `place` if it points away from the part, and else ends there."""
        heading /= abs(heading)
        pulls = ((place - self.part.centre) / heading).real > 1e-6
        tail = place if pulls else place - _ARROW * heading
        tip = tail + _ARROW * heading
        self.canvas.arrow(tail, tip, _LOAD)
        for edge in (-2j, 2j):
            self.labels.cover_line(np.array([tail, tip]) + edge * heading)
        self.labels.add(Label(text, tip, heading, RUST) if pulls else Label(text, tail, -heading, RUST))

    def _curved_arrow(self, text: str, arc: Data, label_at: complex, centre: complex) -> None:
        self._line(arc[:-2], _LOAD)
        self.canvas.arrowhead(arc[-1], arc[-1] - arc[-4], RUST, 7)
        self.labels.add(Label(text, label_at, label_at - centre, RUST))

    def moment(self, text: str, place: complex, size: float) -> None:
        outward = 1 if place.real >= self.part.centre.real else -1
        arc = place + outward * _TURN * np.exp(-1j * np.sign(size) * np.linspace(-1.7, 1.7, 24))
        self._curved_arrow(text, arc, arc[12], place)

    def torque(self, text: str, place: complex, size: float) -> None:
        """Draw a torque as a curved arrow around the x axis, which looks like a narrow ellipse from the side.

        If `size` is positive, the arrow runs downwards on the side nearer to the viewer.
        """
        angles = np.linspace(-2.5, 2.2, 30)
        arc = place + 0.4 * _TURN * np.cos(angles) + 1.25j * _TURN * np.sign(size) * np.sin(angles)
        self._curved_arrow(text, arc, place - 1.25j * _TURN, place)

    def support(self, text: str, place: complex, side: str) -> None:
        outward = SIDES[side or "below"] * _SUPPORT
        triangle = place + outward * np.array([0, 1 + 0.6j, 1 - 0.6j])
        self.canvas.path([triangle], Stroke(INK, 0.8), "white")
        self.labels.cover(Box.around(triangle), LINE)
        self.wall("", place + outward * np.array([1 + 0.9j, 1 - 0.9j]), side or "below")
        self.labels.add(Label(text, place + outward * (1 - 1j), -1j * outward))

    def wall(self, text: str, ends: Data, side: str) -> None:
        outward = SIDES[side or "below"]
        roots = np.linspace(ends[0], ends[-1], int(min(abs(ends[-1] - ends[0]), 600) / 4) + 2)
        hatching = roots[:, None] + outward * np.array([0, 3.5 + 3.5j])
        self.canvas.path(hatching, Stroke(INK, 0.5))
        self._line(ends, Stroke(INK, 0.9))
        self.labels.cover(Box.around(hatching), LINE)
        self._occupied.append(hatching.ravel())
        self.labels.add(Label(text, ends.mean() + 4 * outward, outward))

    def _dimension_line(self, first: complex, second: complex) -> None:
        """Draw a line with two arrowheads. They go outside the ends if they do not fit between."""
        heading = (second - first) / abs(second - first)
        inward = heading if abs(second - first) < 12 else -heading
        reach = 8 * heading if inward == heading else 0
        self._line(np.array([first - reach, second + reach]), _THIN)
        self.canvas.arrowhead(first, inward, BLUE, 4.5)
        self.canvas.arrowhead(second, -inward, BLUE, 4.5)

    def dimension(self, text: str, first: complex, second: complex, side: str) -> None:
        if side:
            self._side_dimensions.append((text, first, second, side))
            return
        self._dimension_line(first, second)
        top, bottom = sorted((first, second), key=lambda end: end.imag)
        if bottom.imag - top.imag > 30:  # The text goes beside the upper half, clear of a centre line.
            self.labels.add(Label(text, 0.75 * top + 0.25 * bottom, 1, BLUE))
        elif abs(bottom.real - top.real) > bottom.imag - top.imag:
            self.labels.add(Label(text, (top + bottom) / 2, -1j, BLUE))
        else:
            self.labels.add(Label(text, top, -1j, BLUE))

    def finish(self) -> None:
        """Draw the dimensions at the sides. The shortest go nearest the part, so that few lines cross."""
        for dimension in sorted(dict.fromkeys(self._side_dimensions), key=lambda one: abs(one[2] - one[1])):
            self._draw_side_dimension(*dimension)
        for text, box, upright in self._dimension_texts:
            self.canvas.path([box.corners], None, "white")
            self.canvas.text(text, box.centre, colour=BLUE, upright=upright)
            self.labels.cover(box, TEXT)

    def _draw_side_dimension(self, text: str, first: complex, second: complex, side: str) -> None:
        # Dividing by `outward` turns the drawing, so that the same code serves all four sides.
        outward = SIDES[side]
        ends = np.array([first, second]) / outward
        low, high = sorted(ends.imag)
        if high - low < 0.1:
            return
        middle, half = (low + high) / 2, 0.48 * text_width(text)
        if high - low < half:  # The line is too short for its text, which goes beyond its end.
            middle = high + 2 + half
        start, stop = min(low, middle - half), max(high, middle + half)
        lanes = self._lanes.setdefault(side, [])
        free = (lane for lane in lanes if all(stop <= a + 0.1 or start >= b - 0.1 for a, b in lane))
        if (lane := next(free, None)) is None:
            lanes.append(lane := [])
        lane.append((start, stop))
        edge = (np.concatenate(self._occupied) / outward).real.max()
        depth = edge + _LANE * (lanes.index(lane) + 1) + 2
        for end in ends:
            self._line(np.array([end + 2, complex(depth + 2, end.imag)]) * outward, _EXTENSION)
        self._dimension_line(complex(depth, low) * outward, complex(depth, high) * outward)
        # The text goes above its line, or to the left of it.
        centre = complex(depth + (5.5 if side in ("above", "left") else -5.5), middle)
        box = Box.around((centre + np.array([-4 - 1j * half, 4 + 1j * half])) * outward)
        self._dimension_texts.append((text, box, side in ("above", "below")))
