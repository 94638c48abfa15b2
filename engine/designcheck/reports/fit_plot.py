"""Plots test results with their fitted mean curve and design curve, on logarithmic axes."""

from pathlib import Path
from typing import Any

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.design.fit.fitting import Fit
from designcheck.evaluation.arrays import Data
from designcheck.files.output import replacing
from designcheck.reports.terminal.fit import design_terms
from designcheck.specs.inputs.given import Rows
from designcheck.units.display import System, quantity_text, rounded, shown_unit, unit_label

_COLOURS = ("#1f5fa8", "#c2571a", "#2e7d4f", "#8a4fa0", "#8c6d1f", "#1a8a96")
_POINTS = 100


def _groups(fit: Fit, system: System | None) -> list[tuple[str, Data, int]]:
    """Split the tests into one group for each curve to draw, such as one for each stress ratio.

    A group has a label, a mask of its tests, and the index of the test whose conditions the curve is drawn
    for. If there are more stress ratios than colours, only some get a curve, and each test joins the nearest.
    """
    by, tests = fit.curve.model.by, fit.curve.tests
    if by is None:
        return [("", np.ones(tests.length, bool), 0)]
    cells = tests.columns[by.name]
    levels = np.unique(cells)
    drawn = levels[np.unique(np.linspace(0, len(levels) - 1, len(_COLOURS)).round().astype(int))]
    nearest, sign = abs(cells[:, None] - drawn).argmin(axis=1), "=" if len(drawn) == len(levels) else "≈"
    return [
        (
            f"{_title(by)} {sign} {quantity_text(level, by.unit, system)}",
            nearest == n,
            int((cells == level).argmax()),
        )
        for n, level in enumerate(drawn)
    ]


def _title(step: Step) -> str:
    return step.name.partition(".")[2].replace("_", " ").capitalize()


def draw_fit(fit: Fit, path: Path, system: System | None) -> None:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    curve, model, columns = fit.curve, fit.curve.model, fit.curve.tests.columns
    along = (model.y if model.x is model.measured else model.x).name
    beyond = ">" if model.x is model.measured else "^"
    with rc_context({"text.parse_math": False, "svg.hashsalt": "designcheck"}):
        figure = Figure((8, 5), layout="constrained")
        axes = figure.add_subplot(xscale="log", yscale="log")

        def plot(cells: dict[str, Data], where: Any, *form: str, **style: Any) -> None:
            x, y = (
                shown_unit(step.unit, system).from_si(cells[step.name][where]) for step in (model.x, model.y)
            )
            axes.plot(x, y, *form, **style)

        for (label, own, row), colour in zip(_groups(fit, system), _COLOURS, strict=False):
            plot(columns, own & ~curve.runouts, "o", color=colour, ms=5, label=label or "Test")
            plot(columns, own & curve.runouts, beyond, color=colour, mfc="white", ms=7)
            line = {name: np.full(_POINTS, cells[row]) for name, cells in columns.items()}
            line[along] = np.linspace(columns[along][own].min(), columns[along][own].max(), _POINTS)
            for constants, dashes in ((fit.mean, "-"), (fit.design, "--")):
                predicted = curve.predict(constants, Rows(line))
                # Near a threshold the curve goes to infinity, which would stretch the axis too far.
                near = predicted < 30 * columns[model.measured.name].max()
                plot({**line, model.measured.name: predicted}, near, dashes, color=colour, lw=1.3)
        if curve.runouts.any():
            axes.plot([], [], beyond, color="black", mfc="white", ms=7, label="Run-out")
        axes.plot([], [], "-", color="black", lw=1.3, label="Mean")
        axes.plot([], [], "--", color="black", lw=1.3, label="Design")
        for axis, step in ((axes.xaxis, model.x), (axes.yaxis, model.y)):
            _label_axis(axis, step, system)
        axes.grid(which="both", color="#e4e4e4", lw=0.5)
        axes.set_title(f"{model.program.plan.title}\nDesign: {design_terms(fit)}", loc="left", fontsize=11)
        figure.legend(loc="outside right upper", frameon=False)
        with replacing(path) as draft:
            figure.savefig(draft, dpi=130, format=path.suffix.lower()[1:])


def _label_axis(axis: Any, step: Step, system: System | None) -> None:
    from matplotlib.ticker import LogLocator, MaxNLocator, NullFormatter

    unit = unit_label(shown_unit(step.unit, system).text)
    axis.set_label_text(f"{_title(step)} [{unit}]" if unit else _title(step))
    low, high = axis.get_view_interval()
    if high < 30 * low:
        axis.set_major_locator(
            MaxNLocator(7, steps=[1, 2, 5, 10]) if high < 5 * low else LogLocator(subs=(1, 2, 5))
        )
    axis.set_major_formatter(
        lambda value, _: rounded(value) if 1e-3 <= value < 1e4 else _power_of_ten_text(value)
    )
    axis.set_minor_formatter(NullFormatter())


def _power_of_ten_text(value: float) -> str:
    mantissa, _, exponent = f"{value:e}".partition("e")
    power = "10" + str(int(exponent)).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return power if float(mantissa) == 1 else f"{float(mantissa):g}×{power}"
