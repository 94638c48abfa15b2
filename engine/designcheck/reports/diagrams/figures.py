"""Draws the diagrams of a result."""

from typing import NamedTuple

from designcheck.compiler.plan import Diagram
from designcheck.evaluation.evaluation import ignore_float_errors
from designcheck.evaluation.outputs.diagrams import Plot, plot_of
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.files.text import one_line
from designcheck.reports.diagrams.layout import draw, is_wide
from designcheck.results.records import Result
from designcheck.units.display import System


class Figure(NamedTuple):
    """A finished diagram.

    `drawing` is true for a picture of the part, and false for a chart. A figure that is not `wide` takes half
    of a page's width.
    """

    name: str
    title: str
    svg: str
    drawing: bool
    wide: bool


def _figure(plot: Plot, result: Result, system: System | None = None) -> Figure:
    statuses = {
        (finding.check, finding.at): finding.unwaived or finding.status for finding in result.findings
    }
    if result.table:  # The diagrams show one row of the table, so only that row's findings apply.
        statuses = {
            (check, None): status for (check, at), status in statuses.items() if at == result.table.shown.name
        }
    with ignore_float_errors():
        svg = draw(plot, statuses, system)
    left_out = max(series.left_out for panel in plot.panels for series in panel.series)
    title = one_line(plot.diagram.title) + (f", with {left_out} rows not drawn" if left_out else "")
    return Figure(plot.diagram.name, title, svg, plot.diagram.drawing, is_wide(plot))


def _diagrams(result: Result) -> list[Diagram]:
    """Return the result's diagrams: first the drawings of the part, and then the charts.

    A drawing that the rule set declares itself comes before one from a file that it includes.
    """
    diagrams = evaluation_of(result).plan.diagrams
    return [*(one for one in diagrams[::-1] if one.drawing), *(one for one in diagrams if not one.drawing)]


def figures_of(result: Result, system: System | None = None) -> list[Figure]:
    """Draw every diagram that applies to the part, at its nominal sizes."""
    plots = (plot_of(evaluation_of(result), diagram) for diagram in _diagrams(result))
    return [_figure(plot, result, system) for plot in plots if plot]


def drawing_of(result: Result, system: System | None = None) -> Figure | None:
    """Draw the first drawing of the part, without the charts below it. Return None if there is none."""
    bare = (one._replace(panels=one.panels[:1]) for one in _diagrams(result) if one.drawing)
    plots = (plot_of(evaluation_of(result), diagram) for diagram in bare)
    return next((_figure(plot, result, system) for plot in plots if plot), None)
