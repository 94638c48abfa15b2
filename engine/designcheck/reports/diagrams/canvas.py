"""Draws lines, shapes and text as SVG.

A position is a complex number `x + 1j * y`, measured in typographic points, with y running down.
"""

import re
from collections.abc import Iterable
from html import escape
from typing import NamedTuple

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.files.text import one_line

INK, BLUE, GREY, GREEN, RUST = "#1d2733", "#1f5fa8", "#7d8793", "#2e7d4f", "#b3541e"
FONT_SIZE = 8.5
_LONGEST_TEXT, _FAR = 70, 1e5
_SUBSCRIPT = re.compile(r"(?<!\w)([^\W\d_])_(\w+)")


class Stroke(NamedTuple):
    colour: str = INK
    width: float = 0.6
    dashes: str = ""
    rounded: bool = False


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Data) -> "Box":
        return cls(points.real.min(), points.imag.min(), points.real.max(), points.imag.max())

    @property
    def centre(self) -> complex:
        return complex(self.left + self.right, self.top + self.bottom) / 2

    @property
    def corners(self) -> Data:
        left, top, right, bottom = self
        return np.array([left, right, right, left]) + 1j * np.array([top, top, bottom, bottom])


def shortened(text: str) -> str:
    text = one_line(text).strip()
    return text if len(text) <= _LONGEST_TEXT else text[: _LONGEST_TEXT - 1] + "…"


def text_width(text: str) -> float:
    """Estimate a text's width in points. The estimate is generous, since the viewer chooses the font."""
    narrow = sum(letter in " .,:;'_iljtfr()[]·-" for letter in text)
    wide = sum(letter in "mwMWØ%" or letter > "\u2e80" for letter in text)
    return FONT_SIZE * (0.58 * len(text) - 0.26 * narrow + 0.34 * wide)


class Canvas:
    """Collects SVG elements. `extent` is a box that grows to hold all that is drawn outside a clip."""

    def __init__(self, width: float) -> None:
        self.extent = Box(0, np.inf, width, -np.inf)
        self._elements: list[str] = []
        self._clipping = False

    def _grow_extent(self, box: Box) -> None:
        if not self._clipping:
            self.extent = Box(*map(min, self.extent[:2], box[:2]), *map(max, self.extent[2:], box[2:]))

    def clip(self, box: Box | None) -> None:
        """Cut off what is drawn next at the edges of `box`, until this is called with None.

        A nested `svg` element does the clipping. A `clipPath` would need an id, which could clash with that
        of another diagram on the same page.
        """
        self._clipping = box is not None
        if box is None:
            self._elements.append("</svg>")
            return
        x, y, width, height = (
            f"{size:.1f}" for size in (box.left, box.top, box.right - box.left, box.bottom - box.top)
        )
        self._elements.append(
            f'<svg x="{x}" y="{y}" width="{width}" height="{height}" viewBox="{x} {y} {width} {height}">'
        )

    def path(self, strokes: Iterable[Data], stroke: Stroke | None, fill: str = "") -> None:
        """Draw a line through each array of points. A NaN leaves a gap. With `fill`, each line is closed."""
        commands = []
        for points in map(np.asarray, strokes):
            drawn = np.isfinite(points)
            if not drawn.any():
                continue
            joined = np.concatenate([[False], drawn[:-1]])[drawn]
            points = points[drawn].real.clip(-_FAR, _FAR) + 1j * points[drawn].imag.clip(-_FAR, _FAR)
            self._grow_extent(Box.around(points))
            commands += [
                f"{' ' if goes_on else 'M'}{point.real:.1f},{point.imag:.1f}"
                for point, goes_on in zip(points.tolist(), joined.tolist(), strict=True)
            ]
            commands.append("Z" if fill else "")
        look = f' fill="{fill}"' if fill else ""
        if stroke:
            look += f' stroke="{stroke.colour}" stroke-width="{stroke.width:.2f}"'
            look += f' stroke-dasharray="{stroke.dashes}"' if stroke.dashes else ""
            look += ' stroke-linecap="round"' if stroke.rounded else ""
        if commands:
            self._elements.append(f'<path d="{"".join(commands)}"{look}/>')

    def line(self, *points: complex, stroke: Stroke) -> None:
        self.path([np.array(points)], stroke)

    def arrowhead(self, tip: complex, heading: complex, colour: str, length: float = 5) -> None:
        back = -length * heading / abs(heading)
        self.path([tip + back * np.array([0, 1 + 0.27j, 1 - 0.27j])], None, colour)

    def arrow(self, tail: complex, tip: complex, stroke: Stroke) -> None:
        heading = (tip - tail) / abs(tip - tail)
        head = min(4 + 2.2 * stroke.width, abs(tip - tail))
        self.line(tail, tip - 0.8 * head * heading, stroke=stroke)
        self.arrowhead(tip, heading, stroke.colour, head)

    def text(
        self, text: str, place: complex, anchor: str = "middle", colour: str = INK, upright: bool = True
    ) -> None:
        """Draw text, centred vertically on `place`. In a name like `M_a`, the `a` becomes a subscript."""
        width = text_width(text)
        start = {"start": 0, "middle": -width / 2, "end": -width}[anchor]
        outline = Box(start, -FONT_SIZE / 2, start + width, FONT_SIZE / 2).corners
        self._grow_extent(Box.around(place + outline * (1 if upright else -1j)))
        lowered = _SUBSCRIPT.sub(
            r'\1<tspan baseline-shift="-1.6" font-size="6.5">\2</tspan>', escape(text, quote=False)
        )
        turn = "" if upright else f' transform="rotate(-90 {place.real:.1f} {place.imag:.1f})"'
        self._elements.append(
            f'<text x="{place.real:.1f}" y="{place.imag + 0.33 * FONT_SIZE:.1f}" text-anchor="{anchor}" '
            f'fill="{colour}"{turn}>{lowered}</text>'
        )

    def svg(self) -> str:
        left, top, right, bottom = self.extent if np.isfinite(self.extent).all() else Box(0, 0, 1, 1)
        width, height = f"{right - left + 6:.0f}", f"{bottom - top + 8:.0f}"
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}pt" height="{height}pt" '
            f'viewBox="{left - 3:.0f} {top - 4:.0f} {width} {height}" fill="none" stroke-linejoin="round" '
            f'font-family="Helvetica, Arial, sans-serif" font-size="{FONT_SIZE}">'
            f"{''.join(self._elements)}</svg>"
        )
