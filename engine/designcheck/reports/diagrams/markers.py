"""The markers of points. They differ in shape as well as in colour, for black-and-white copies."""

from typing import NamedTuple

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.reports.diagrams.canvas import GREEN, INK, Canvas, Stroke


def polygon(corners: int, turn: float = 0.0) -> Data:
    """Return the corners of a regular polygon on the unit circle.

    One corner is at the top. `turn` rotates the polygon by that fraction of the angle between two corners.
    """
    return -1j * np.exp(2j * np.pi * (np.arange(corners) + turn) / corners)


_CROSS = np.concatenate([np.array([0.3 - 0.3j, 1.15 - 0.3j, 1.15 + 0.3j]) * 1j**arm for arm in range(4)])


class Marker(NamedTuple):
    """A marker's shape and colour. It is filled if it shows a `verdict`, and is an outline otherwise."""

    outline: Data
    colour: str = INK
    verdict: str = ""

    def draw(self, canvas: Canvas, places: Data, small: bool = False) -> None:
        radius = (4.0 if self.verdict else 2.9) * (0.5 if small else 1)
        stroke, fill = (Stroke("white", 0.5), self.colour) if self.verdict else (Stroke(INK, 0.7), "white")
        canvas.path(np.unique(places)[:, None] + radius * self.outline, stroke, fill)


PLAIN = [Marker(shape) for shape in (polygon(4, 0.5), polygon(3), polygon(3, 0.5), _CROSS, polygon(3, 0.25))]
VERDICTS = {
    "pass": Marker(0.85 * polygon(16), GREEN, "passes"),
    "warn": Marker(1.15 * polygon(3), "#b26a00", "warns"),
    "unknown": Marker(1.1 * polygon(4), "#7b3fa0", "unknown"),
    "fail": Marker(1.15 * _CROSS * 1j**0.5, "#c62828", "fails"),
}
