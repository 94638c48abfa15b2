"""Lays out and draws which part of a machine feeds which.

The files stand in rows, each below those that it reads. An arrow that skips a row passes through a gap in
it, and all arrows from one file share that gap.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from graphlib import TopologicalSorter
from itertools import pairwise
from pathlib import PurePath
from statistics import fmean
from typing import NamedTuple

import numpy as np

from designcheck.reports.diagrams.canvas import BLUE, GREY, INK, Box, Canvas, Stroke, text_width
from designcheck.reports.diagrams.figures import Figure
from designcheck.reports.diagrams.markers import VERDICTS
from designcheck.reports.wording import percent, plural
from designcheck.results.components import Component, components_of
from designcheck.results.records import Run

# Sizes in points. The width is that of a page's text.
_WIDTH, _BOX_WIDTH, _BOX_HEIGHT, _GAP, _ROW_PITCH = 490, 106, 38, 11, 66
_MOST_IN_A_ROW, _MOST_DRAWN, _SWEEPS = 4, 28, 3
_FAINT = "#a9b1ba"

# For each file, the files that it links to, each with the names that formulas read from it.
Sources = dict[str, dict[str, list[str]]]


class Part(NamedTuple):
    """One file in the drawing. A file of shared parameters has no `name`.

    `status` is that of its worst finding, or empty if the run did not check it.
    """

    file: str
    name: str | None
    status: str
    utilization: float | None
    box: Box


class Feed(NamedTuple):
    """An arrow from the file that is read to the file that reads it. Each point is `x + 1j * y`."""

    source: str
    target: str
    points: tuple[complex, ...]


class FeedLayout(NamedTuple):
    parts: list[Part]
    feeds: list[Feed]


class _Slot(NamedTuple):
    """A place in a row: the box of a file, or a gap for the arrows that come from it."""

    file: str
    row: int
    is_box: bool


def sources_of(run: Run) -> Sources:
    """Return what each of the run's files reads. A file that is only linked to has an entry too."""
    sources: Sources = {result.file or "": {} for result in run.results}
    for link in (link for result in run.results for link in result.links):
        sources.setdefault(link.file, {})
        reads = sources.setdefault(link.linked_from or "", {}).setdefault(link.file, [])
        reads += [name for name in link.reads if name not in reads]
    return sources


def files_in_order(sources: Sources) -> list[str]:
    """Return the files so that each comes after those that feed it."""
    sorter, files = TopologicalSorter(sources), list[str]()
    sorter.prepare()
    while ready := sorter.get_ready():
        files += sorted(ready)
        sorter.done(*ready)
    return files


def _rows(sources: Sources) -> dict[str, int]:
    """Put each file in the first row that has room, below all the files that feed it."""
    rows: dict[str, int] = {}
    for file in files_in_order(sources):
        row = max((rows[source] + 1 for source in sources[file]), default=0)
        while list(rows.values()).count(row) == _MOST_IN_A_ROW:
            row += 1
        rows[file] = row
    return rows


def _spread(row: Sequence[_Slot]) -> dict[_Slot, float]:
    """Return the middle of each slot of a row that is centred on the page."""
    boxes = _BOX_WIDTH * np.array([slot.is_box for slot in row])
    widths = boxes + np.clip((_WIDTH - boxes.sum()) / len(row), _GAP, 3 * _GAP)
    return dict(zip(row, np.cumsum(widths) - widths / 2 + (_WIDTH - widths.sum()) / 2, strict=True))


def _middles(neighbours: Mapping[_Slot, set[_Slot]]) -> dict[_Slot, float]:
    """Return the x of each slot. Few arrows cross if each row is sorted by where its neighbours are."""
    numbers = sorted({slot.row for slot in neighbours})
    rows = [[slot for slot in neighbours if slot.row == number] for number in numbers]
    middles = {slot: x for row in rows for slot, x in _spread(row).items()}

    def wanted(slot: _Slot, side: int) -> float:
        beside = [middles[one] for one in neighbours[slot] if one.row == slot.row + side]
        return fmean(beside or [middles[slot]])

    for _ in range(_SWEEPS):
        for side, in_turn in ((1, rows[::-1]), (-1, rows)):
            for row in in_turn:
                middles |= _spread(sorted(row, key=lambda slot: (wanted(slot, side), middles[slot])))
    return middles


def _part(file: str, name: str | None, components: Sequence[Component], middle: complex) -> Part:
    own = [one for one in components if (one.file or "") == file]
    finding = own[0].governing.finding if own and own[0].governing else None
    if own:
        name = own[0].name if len(own) == 1 else plural(len(own), "part")
    left, top = middle.real - _BOX_WIDTH / 2, middle.imag - _BOX_HEIGHT / 2
    box = Box(left, top, left + _BOX_WIDTH, top + _BOX_HEIGHT)
    return Part(
        file,
        name,
        finding.status if finding else "",
        finding.utilization if finding else None,
        box,
    )


def feed_layout(run: Run) -> FeedLayout | None:
    """Return the boxes and arrows, or None if the run has no links, or too many files for one page."""
    sources = sources_of(run)
    if not any(sources.values()) or len(sources) > _MOST_DRAWN:
        return None
    boxes = {file: _Slot(file, row, True) for file, row in _rows(sources).items()}
    routes = {}
    neighbours = defaultdict(set, {box: set[_Slot]() for box in boxes.values()})
    for source, target in sorted((linked, file) for file in sources for linked in sources[file]):
        gaps = (_Slot(source, row, False) for row in range(boxes[source].row + 1, boxes[target].row))
        routes[source, target] = route = [boxes[source], *gaps, boxes[target]]
        for upper, lower in pairwise(route):
            neighbours[upper].add(lower)
            neighbours[lower].add(upper)
    middles = {
        slot: complex(x, slot.row * _ROW_PITCH + _BOX_HEIGHT / 2) for slot, x in _middles(neighbours).items()
    }
    half, feeds = 0.5j * _BOX_HEIGHT, []
    for (source, target), route in routes.items():
        # The arrows into one box arrive side by side, in the order of the places that they come from.
        before = sorted(middles[one].real for one in neighbours[route[-1]] if one.row < route[-1].row)
        shift = (
            (before.index(middles[route[-2]].real) - (len(before) - 1) / 2) * _BOX_WIDTH / (len(before) + 2)
        )
        through = (middles[gap] + end for gap in route[1:-1] for end in (-half, half))
        feeds.append(
            Feed(source, target, (middles[route[0]] + half, *through, middles[route[-1]] - half + shift))
        )
    components = components_of(run)
    names = {link.file: link.component for result in run.results for link in result.links}
    parts = [_part(file, names.get(file), components, middles[slot]) for file, slot in boxes.items()]
    return FeedLayout(parts, feeds)


def _fitted(text: str, width: float) -> str:
    """Cut a text to fit a width. The estimate of its width is generous, so a little more is allowed."""
    kept = text[:40]
    while text_width(kept) > 1.1 * width:
        kept = kept[:-1]
    return text if kept == text else kept[:-1] + "…"


def _draw_part(canvas: Canvas, part: Part) -> None:
    marker, box = VERDICTS.get(part.status), part.box
    canvas.path(
        [box.corners], Stroke(marker.colour if marker else GREY, 0.9), "white" if part.status else "#f1f4f7"
    )
    first = complex(box.centre.real, box.top + (8 if part.status else 13))
    canvas.text(_fitted(part.name or "Shared parameters", _BOX_WIDTH), first)
    canvas.text(_fitted(PurePath(part.file).name, _BOX_WIDTH), first + 11j, colour=GREY)
    said = f"{marker.verdict if marker else part.status}  {percent(part.utilization)}"
    if part.status:
        canvas.text(said, first + 22j, colour=marker.colour if marker else INK)


def feed_figure(run: Run) -> Figure | None:
    """Draw the layout, with each part's worst finding in its box."""
    if not (layout := feed_layout(run)):
        return None
    canvas, share = Canvas(_WIDTH), np.linspace(0, 1, 17)
    shared = {part.file for part in layout.parts if part.name is None}
    for feed in sorted(layout.feeds, key=lambda feed: feed.source not in shared):
        *points, tip = feed.points
        bends = (
            one + (other - one).real * share**2 * (3 - 2 * share) + 1j * (other - one).imag * share
            for one, other in pairwise([*points, tip - 5j])
        )
        # Shared parameters reach nearly every part. Faint arrows let those between the parts stand out.
        stroke = Stroke(_FAINT, 0.5) if feed.source in shared else Stroke(BLUE, 1.1)
        canvas.path([np.concatenate(list(bends))], stroke)
        canvas.arrowhead(tip, 1j, stroke.colour)
    for part in layout.parts:
        _draw_part(canvas, part)
    return Figure("feeds", "Which part feeds which", canvas.svg(), drawing=True, wide=True)
