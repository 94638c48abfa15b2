"""Draws the nodes of a finite-element model, seen along its axes and coloured by utilization."""

from collections.abc import Sequence
from itertools import combinations

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.reports.diagrams.canvas import GREY, INK, Box, Canvas, Stroke, text_width

_WIDTH, _HEIGHT, _GAP = 494.0, 150.0, 44.0
# The highest utilization of each colour. The colours differ in lightness too, for black-and-white print.
_BANDS = {0.25: "#dbe6f2", 0.5: "#a9c4e0", 0.75: "#6f9fcd", 0.9: "#f0c05a", 1.0: "#e07b28", np.inf: "#a31616"}
# A model thinner than this share of its size is shown from one side only.
_FLAT = 0.15
_CIRCLE = np.exp(2j * np.pi * np.arange(17) / 16)
_OCTAGON = np.exp(2j * np.pi * (np.arange(8) + 0.5) / 8)


def _views(sizes: Data) -> list[tuple[int, int]]:
    """Return each view's horizontal and vertical axis. A solid model has three views, a flat model one."""
    deep = np.flatnonzero(sizes >= _FLAT * sizes.max())
    first, second = sorted(np.argsort(-sizes, kind="stable")[:2].tolist())
    return list(combinations(range(3), 2)) if len(deep) == 3 else [(first, second)]


def _dots(canvas: Canvas, places: Data, utilization: Data) -> None:
    """Draw a dot for each node. Where nodes overlap, the worst one is drawn, and on top."""
    order = np.argsort(-utilization)
    seen = order[np.unique(np.round(places[order] / 2), return_index=True)[1]]
    area = max(np.ptp(places.real), 1) * max(np.ptp(places.imag), 1)
    radius = np.clip(0.5 * np.sqrt(area / len(seen)), 1.7, 3.5)
    bands = np.searchsorted(list(_BANDS), utilization[seen])
    for band, colour in enumerate(_BANDS.values()):
        canvas.path((place + radius * _OCTAGON for place in places[seen[bands == band]]), None, colour)


def _axes(canvas: Canvas, corner: complex, view: tuple[int, int]) -> None:
    for axis, heading in zip(view, (1, -1j), strict=True):
        canvas.arrow(corner, corner + 16 * heading, Stroke(GREY))
        canvas.text("xyz"[axis], corner + 21 * heading, colour=GREY)


def _legend(canvas: Canvas, left: float) -> None:
    y, tops = canvas.extent.bottom + 12, [f"{100 * top:.0f} %" for top in list(_BANDS)[:-1]]
    for label, colour in zip(
        [*(f"to {top}" for top in tops), f"above {tops[-1]}"], _BANDS.values(), strict=True
    ):
        canvas.path([complex(left, y) + Box(0, -3, 10, 3).corners], None, colour)
        canvas.text(label, complex(left + 13, y), "start")
        left += text_width(label) + 24


def node_map(cloud: Data, peaks: Sequence[Sequence[float]]) -> str:
    """Return the map as SVG.

    `cloud` has a row of x, y, z and utilization for each node. `peaks` are the positions of the hot spots,
    which are marked 1, 2, 3 and so on.
    """
    low, sizes = cloud[:, :3].min(axis=0), np.ptp(cloud[:, :3], axis=0)
    views, canvas = _views(sizes), Canvas(_WIDTH)
    widths, height = [sizes[across] for across, _ in views], max(sizes[up] for _, up in views)
    room = _WIDTH - _GAP * (len(views) + 1)
    scale = 1 / (max(sum(widths) / room, height / _HEIGHT) or 1)
    left = (_WIDTH - scale * sum(widths) - _GAP * (len(views) - 1)) / 2
    for (across, up), width in zip(views, widths, strict=True):
        onto = np.zeros(3, complex)
        onto[across], onto[up] = scale, -1j * scale
        _dots(canvas, left + (cloud[:, :3] - low) @ onto, cloud[:, 3])
        _axes(canvas, complex(left - 12, 12), (across, up))
        for number, peak in reversed(list(enumerate(peaks, 1))):
            if np.isfinite(place := left + (np.array(peak) - low) @ onto):
                canvas.line(place, place + 8 - 8j, stroke=Stroke(INK))
                canvas.path([place + 8 - 8j + 5.5 * _CIRCLE], Stroke(INK), "#ffffff")
                canvas.text(str(number), place + 8 - 8j)
        left += scale * width + _GAP
    _legend(canvas, 70)
    return canvas.svg()
