"""Writes the result of `designcheck fit`, for the terminal and as JSON."""

from collections.abc import Iterator, Mapping
from typing import Any

from designcheck.data.columns.record import passed_over_note
from designcheck.design.fit.fitting import Fit
from designcheck.errors import listed
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.outputs.summary import plain_value
from designcheck.reports.terminal.lines import Line, aligned
from designcheck.reports.wording import plural
from designcheck.units.display import System, quantity_text, rounded, shown_unit

# A limit of the tested range keeps more digits, so that rounding cannot put a test outside the range.
_FITTED_DIGITS, _HELD_DIGITS = 6, 10


def design_terms(fit: Fit) -> str:
    return f"{100 * fit.reliability:g} % reliability at {100 * fit.confidence:g} % confidence"


def _value(fit: Fit, name: str, data: Data) -> float | bool | str:
    return plain_value(fit.curve.model.program, fit.curve.steps[name], data)


def _as_typed(fit: Fit, name: str, system: System | None) -> str:
    """Write one constant of the design curve as a user would type it in a spec."""
    step, data = fit.curve.steps[name], fit.design[name]
    if step.kind != "number":
        return str(_value(fit, name, data)).lower() if step.kind == "flag" else str(_value(fit, name, data))
    fitted = name in fit.curve.start
    systems: list[System | None] = [system] if system or fitted else [None, "us"]
    digits = _FITTED_DIGITS if fitted else _HELD_DIGITS
    units = (shown_unit(step.unit, each) for each in systems)
    # The shorter figure is in the unit that the table used: 91.4 ksi, and not 630.1808166 MPa.
    figure, unit = min(
        ((rounded(u.from_si(data), digits), u.text) for u in units), key=lambda pair: len(pair[0])
    )
    return f"{figure} {unit}".strip()


def fit_lines(fit: Fit, system: System | None) -> Iterator[Line]:
    curve, plan = fit.curve, fit.curve.model.program.plan
    runouts = curve.tests.length - fit.failures
    counts = plural(curve.tests.length, "test") + (f", {plural(runouts, 'run-out')}" if runouts else "")
    yield [(f"{curve.place}  ", "bold"), (f"{plan.title}  ", ""), (counts, "dim")]
    yield []
    rows: list[Line] = [[("", ""), ("mean", "dim"), ("design", "dim")]]
    for name in curve.start:
        mean, design = (
            quantity_text(each[name], curve.steps[name].unit, system) for each in (fit.mean, fit.design)
        )
        rows.append([(name, ""), (mean, ""), (design, "bold" if name == curve.model.shift else "")])
    yield from aligned(rows)
    yield []
    measured, factor = curve.model.measured.name.partition(".")[2], 10 ** (fit.tolerance_factor * fit.scatter)
    side = "below" if curve.model.safe_side < 0 else "above"
    yield [(f"  Scatter {rounded(fit.scatter, 3)} in log10 of `{measured}`.", "")]
    yield [
        (
            f"  For {design_terms(fit)}, the design lies {rounded(fit.tolerance_factor, 3)} times that ",
            "",
        ),
        (f"{side} the mean: a factor of {rounded(factor, 3)}.", ""),
    ]
    if curve.tests.carried:
        yield [(f"  Not read: {listed(curve.tests.carried)}.", "dim")]
    for file in curve.tests.records:
        yield from ([(f"  {note}", "dim")] for note in passed_over_note(file.file, file.passed_over))
    yield []
    yield [
        ("  # The design curve, to paste under a spec's `inputs`. The mean curve is not for design.", "dim")
    ]
    yield from ([(f"  {name}: {_as_typed(fit, name, system)}", "")] for name in fit.design)


def fit_document(fit: Fit) -> dict[str, Any]:
    def inputs(values: Mapping[str, Data]) -> dict[str, Any]:
        return {
            name: {"value": _value(fit, name, data), "unit": fit.curve.steps[name].reported_unit.text}
            for name, data in values.items()
        }

    curve = fit.curve
    return {
        "model": curve.model.program.plan.id,
        "source": curve.model.source,
        "file": curve.place.file,
        "tests": curve.tests.length,
        "failures": fit.failures,
        "fitted": list(curve.start),
        "inputs": inputs(fit.mean),
        "scatter": fit.scatter,
        "design": {
            "reliability": fit.reliability,
            "confidence": fit.confidence,
            "tolerance_factor": fit.tolerance_factor,
            "inputs": inputs(fit.design),
        },
        "carried": list(curve.tests.carried),
        "warnings": [problem.message for problem in fit.warnings],
    }
