"""Places each label where it hides the least.

The sheet is divided into small cells. Each cell has a cost, which is higher where a line or a text is already
drawn. A label tries positions around its point, and takes the cheapest.
"""

import cmath
from typing import NamedTuple

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.reports.diagrams.canvas import FONT_SIZE, GREY, INK, Box, Canvas, Stroke, text_width

FILL, LINE, TEXT = 0.04, 12.0, 60.0
_CELL, _CELLS, _ORIGIN = 2.0, 480, complex(-220, -300)
_DISTANCES = (3, 11, 20, 31, 44, 58, 74, 92)
_HEADINGS = [cmath.rect(1, turn * cmath.pi / 6) for turn in range(12)]
_MOST_LABELS = 120


class Label(NamedTuple):
    """A text to put near `place`, if possible in the direction `towards`.

    If `points` is true, the text keeps its distance, and a leader line joins it to the place.
    """

    text: str
    place: complex
    towards: complex = -1j
    colour: str = INK
    points: bool = False


def _cell(coordinate: float) -> int:
    return min(max(int(coordinate / _CELL), 0), _CELLS - 1)


class Labels:
    def __init__(self, width: float) -> None:
        self.width = width
        self.waiting: list[Label] = []
        self._costs = np.zeros((_CELLS, _CELLS), dtype=np.float32)

    def _cells(self, box: Box) -> Data:
        left, right = (_cell(x - _ORIGIN.real) for x in (box.left, box.right))
        top, bottom = (_cell(y - _ORIGIN.imag) for y in (box.top, box.bottom))
        return self._costs[left : right + 1, top : bottom + 1]

    def _cells_along(self, points: Data) -> tuple[Data, Data]:
        """Return the indices of the cells that a line passes through."""
        points = points[np.isfinite(points)]
        along = np.concatenate([[0], np.cumsum(abs(np.diff(points)))])
        count = int(min(along[-1] / _CELL, 4000)) + 2
        samples = (np.interp(np.linspace(0, along[-1], count), along, points) - _ORIGIN) / _CELL
        return samples.real.clip(0, _CELLS - 1).astype(int), samples.imag.clip(0, _CELLS - 1).astype(int)

    def cover(self, box: Box, cost: float) -> None:
        cells = self._cells(box)
        np.maximum(cells, cost, out=cells)

    def cover_line(self, points: Data) -> None:
        if np.isfinite(points).any():
            cells = self._cells_along(points)
            self._costs[cells] = np.maximum(self._costs[cells], LINE)

    def add(self, label: Label) -> None:
        if label.text and cmath.isfinite(label.place) and len(self.waiting) < _MOST_LABELS:
            self.waiting.append(label)

    def _cost(self, label: Label, box: Box, end: complex) -> float:
        beyond = max(-box.left, box.right - self.width, 0)
        cost = float(self._cells(box).sum()) + 3 * beyond
        if abs(end - label.place) > _DISTANCES[0] + 1:
            steps = (
                np.linspace(0, 1, int(abs(end - label.place) / 4) + 2)[1:] * (end - label.place)
                + label.place
                - _ORIGIN
            )
            crossed = (self._costs[_cell(step.real), _cell(step.imag)] for step in steps.tolist())
            cost += sum(TEXT for own in crossed if own == TEXT)
        return cost

    def _best_position(self, label: Label) -> tuple[Box, complex]:
        """Return the cheapest box for the label, and the point at which its leader line ends."""
        half = complex(text_width(label.text) / 2 + 1, FONT_SIZE / 2)
        towards = label.towards / abs(label.towards)
        best = np.inf, Box(0, 0, 0, 0), label.place
        for distance in _DISTANCES[label.points :]:
            for heading in _HEADINGS:
                detour = 0.5 * distance + 12 * abs(heading - towards)
                if detour >= best[0]:
                    continue
                end = label.place + distance * heading
                centre = end + complex(
                    half.real * max(-1, min(1, 2 * heading.real)),
                    half.imag * max(-1, min(1, 2 * heading.imag)),
                )
                box = Box(*(part for at in (centre - half, centre + half) for part in (at.real, at.imag)))
                if (cost := detour + self._cost(label, box, end)) < best[0]:
                    best = cost, box, end
        return best[1:]

    def write(self, canvas: Canvas) -> None:
        for label in dict.fromkeys(self.waiting):
            box, end = self._best_position(label)
            if abs(end - label.place) > _DISTANCES[0] + 1:
                canvas.line(label.place, end, stroke=Stroke(GREY, 0.5))
                self.cover_line(np.array([label.place, end]))
            # The text is anchored at the leader's end, so that no gap opens if the font is narrow.
            if end.real < box.left + 1:
                canvas.text(label.text, complex(box.left + 1, box.centre.imag), "start", label.colour)
            elif end.real > box.right - 1:
                canvas.text(label.text, complex(box.right - 1, box.centre.imag), "end", label.colour)
            else:
                canvas.text(label.text, box.centre, "middle", label.colour)
            self.cover(box, TEXT)
        self.waiting.clear()
