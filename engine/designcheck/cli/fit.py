"""`designcheck fit`."""

import sys
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from designcheck.cli.options import (
    AllowOutside,
    Carry,
    ColumnUnit,
    HeaderLine,
    RowLines,
    Sheet,
    Texts,
    Units,
    names_in,
)
from designcheck.cli.terminal import show, show_problems
from designcheck.data.columns.file_part import file_part
from designcheck.design.fit.declaration import load_model
from designcheck.errors import NOWHERE, error_context, input_error
from designcheck.files.output import refuse_overwrite
from designcheck.gate.workspace import Workspace
from designcheck.reports.region import require_picture_kind
from designcheck.results.json_format import dumps
from designcheck.specs.columns.table_options import TableOptions, read_map
from designcheck.units.quantities import parse_quantity
from designcheck.units.unit import PLAIN


def fit(
    model: str,
    table: Path,
    /,
    *,
    reliability: str = "95%",
    confidence: str = "75%",
    settings: Annotated[Texts, Parameter(name="--set")] = (),
    plot: Path | None = None,
    format: Literal["text", "json"] = "text",
    unit: ColumnUnit = None,
    map: Texts = (),
    carry: Carry = (),
    sheet: Sheet = None,
    rows: RowLines = None,
    header: HeaderLine = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> int:
    """Fit a curve to test results, and give a design curve to paste into a spec.

    Parameters
    ----------
    model
        `fatigue/basquin`, `fatigue/equivalent-stress`, `fracture/paris`, or one of your own.
    table
        A CSV, xlsx or Parquet file with a test in each row.
    reliability
        The share of parts that are to be on the safe side of the design curve.
    confidence
        The statistical confidence with which the design curve has that reliability.
    settings
        Hold a constant or another input at a value, such as `slope=3` or `reference_cycles=2e6`.
    plot
        Draw the tests and both curves, to this .png, .svg or .pdf file.
    format
        The format of the fitted constants.
    map
        Read a column as one of the model's, as in `--map S=amplitude`. Repeat the option for each column.
    """
    # These imports load SciPy, which `--help` should not have to wait for.
    from designcheck.design.fit.curve import Curve
    from designcheck.design.fit.fitting import fit_curve
    from designcheck.reports.fit_plot import draw_fit
    from designcheck.reports.terminal.fit import fit_document, fit_lines

    probabilities = (
        _parse_probability("--reliability", reliability),
        _parse_probability("--confidence", confidence),
    )
    if plot:
        require_picture_kind(plot)
        refuse_overwrite(plot, table)
    workspace, options = Workspace(allow_outside), TableOptions(unit or "", read_map(map), names_in(carry))
    fitted = fit_curve(
        Curve(
            load_model(model, workspace),
            table,
            _parse_settings(settings),
            file_part(sheet, rows, header),
            options,
        ),
        *probabilities,
    )
    units = units or workspace.display_units()
    if plot:
        draw_fit(fitted, plot, units)
    show_problems(fitted.warnings, "warning")
    if format == "json":
        sys.stdout.write(dumps(fit_document(fitted)))
    else:
        show(fit_lines(fitted, units))
    return 0


def _parse_probability(option: str, text: str) -> float:
    with error_context(f"`{option}`", NOWHERE):
        share = parse_quantity(text, PLAIN)
        if not 0.5 <= share < 1:
            raise input_error("it must be at least 50 % and below 100 %", "Write it as `95%` or `0.95`.")
    return share


def _parse_settings(settings: tuple[str, ...]) -> dict[str, str]:
    """Turn options such as `--set slope=3` into `{"slope": "3"}`."""
    held = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not value or name in held:
            raise input_error(f"`--set {setting}` is unclear", "Give each input once, as in `--set slope=3`.")
        held[name] = value
    return held
