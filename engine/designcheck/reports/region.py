"""Draws the feasible region of a sweep: which candidates pass, over its first two axes."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.design.sweep import Sweep, SweepResult
from designcheck.errors import Place, input_error, require_extra
from designcheck.files.output import replacing
from designcheck.files.text import shown_path
from designcheck.gate.tables.verdict_columns import heading_of
from designcheck.units.display import System, rounded, shown_unit, unit_label

_PICTURE_CELLS = 400, 400
_BLOCKED = ("#f3d9d4", "#f6e7c1", "#dcdcf0", "#e8d5e8", "#d5e6ee", "#e6e0d4", "#eeeeee")
_HATCHES = ("//", "\\\\", "..", "xx", "--", "||", "")


class Region(NamedTuple):
    """A grid of cells over the first two axes of a sweep.

    A cell passes if any candidate in it passes. Otherwise `blockers` has the check that stops most of them.
    """

    titles: list[str]
    ticks: list[list[str]]
    passing: NDArray[np.bool_]
    blockers: NDArray[np.int32]
    best: tuple[int, int] | None


def region_of(study: Sweep, swept: SweepResult, system: System | None, most: tuple[int, int]) -> Region:
    """Reduce a sweep to a grid with at most `most` cells across and up."""
    shape = (*study.shape, 1)[:2]
    starts = [
        np.unique(np.linspace(0, n, min(n, m), endpoint=False).astype(int))
        for n, m in zip(shape, most, strict=True)
    ]
    passing = np.asarray(swept.passing.reshape(*shape, -1).any(axis=2))
    for axis, own in enumerate(starts):
        passing = np.logical_or.reduceat(passing, own, axis=axis)
    sample = swept.governing.reshape(*shape, -1)[np.ix_(*starts)]
    kinds = np.unique(sample)
    blockers = kinds[
        np.argmax(
            [(sample == kind).sum(axis=2) * (kind >= 0) + (sample == kind).any(axis=2) for kind in kinds],
            axis=0,
        )
    ]
    titles, ticks = ["", ""], [[""], [""]]
    for position, own in enumerate(starts[: len(study.shape)]):
        titles[position], ticks[position] = _labels(study, position, own, system)
    best = None
    if len(swept.ranked):
        across, up = (*np.unravel_index(swept.ranked[0], study.shape), 0)[:2]
        best = (
            int(np.searchsorted(starts[0], across, "right")) - 1,
            int(np.searchsorted(starts[1], up, "right")) - 1,
        )
    return Region(titles, ticks, passing, blockers, best)


def _labels(
    study: Sweep, position: int, indices: NDArray[np.intp], system: System | None
) -> tuple[str, list[str]]:
    if position == len(study.axes):
        return "catalogue entry", [str(index + 1) for index in indices]
    varied, values, _ = study.axes[position]
    if isinstance(values, list):
        return varied.name, [values[index] for index in indices]
    unit = shown_unit(varied.step.unit, system)
    return heading_of(varied.name, unit_label(unit.text)), [
        rounded(unit.from_si(values[index])) for index in indices
    ]


def require_picture_kind(path: Path) -> None:
    require_extra("report", "matplotlib")
    if path.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise input_error(
            "this kind of picture cannot be drawn",
            "End its name in .png, .svg or .pdf.",
            Place(shown_path(path)),
        )


def draw_region(study: Sweep, swept: SweepResult, path: Path, system: System | None) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure
    from matplotlib.patches import PathPatch
    from matplotlib.path import Path as Outline

    region = region_of(study, swept, system, _PICTURE_CELLS)
    names = np.array([study.blocker(index) for index in range(-1, len(study.batch.criteria))])[
        region.blockers + 1
    ]
    areas = [("passes", region.passing, "#3f9b6d", "")]
    for number, name in enumerate(np.unique(names[~region.passing])):
        style = _BLOCKED[number % len(_BLOCKED)], _HATCHES[number % len(_HATCHES)]
        areas.append((f"stopped by {name}", ~region.passing & (names == name), *style))
    with rc_context({"text.parse_math": False, "hatch.linewidth": 0.4, "svg.hashsalt": "designcheck"}):
        figure = Figure((8, 5), layout="constrained")
        axes = figure.add_subplot()
        square = np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) - 0.5
        for label, cells, colour, hatch in areas:
            if cells.any():
                outline = Outline.make_compound_path_from_polys(np.argwhere(cells)[:, None] + square)
                axes.add_artist(PathPatch(outline, fc=colour, ec="#777777", hatch=hatch, lw=0, label=label))
        if region.best:
            axes.plot(*region.best, "*", ms=15, mfc="white", mec="black", label="best")
        for axis, title, ticks in zip((axes.xaxis, axes.yaxis), region.titles, region.ticks, strict=True):
            every = -(-len(ticks) // 12)
            axis.set_ticks(range(0, len(ticks), every), ticks[::every])
            axis.set_label_text(title)
        axes.set(xlim=(-0.5, len(region.ticks[0]) - 0.5), ylim=(-0.5, len(region.ticks[1]) - 0.5))
        axes.set_title(
            "Feasible region" + ", at the best of the other inputs" * (len(study.shape) > 2), loc="left"
        )
        figure.legend(loc="outside right upper", frameon=False)
        with replacing(path) as draft:
            figure.savefig(draft, dpi=130, format=path.suffix.lower()[1:])
