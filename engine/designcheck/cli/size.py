"""`designcheck size`."""

import sys
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter

from designcheck.cli.options import (
    AllowOutside,
    Case,
    Ignore,
    Select,
    Strict,
    Texts,
    Units,
)
from designcheck.cli.terminal import show
from designcheck.design import axes
from designcheck.design.sizing import Sizing, SizingResult
from designcheck.design.subject import load_subject
from designcheck.errors import NOWHERE, error_context, input_error
from designcheck.gate.run import Options
from designcheck.gate.workspace import Workspace
from designcheck.reports.terminal.sizing import size_document, size_lines
from designcheck.results.json_format import dumps


def size(
    spec: Path,
    /,
    *,
    vary: str,
    between: Annotated[tuple[str, str] | None, Parameter(allow_leading_hyphen=True)] = None,
    step: str | None = None,
    sizes: Annotated[Texts, Parameter(consume_multiple=True)] = (),
    greatest: Annotated[bool | None, Parameter(negative="--least")] = None,
    case: Case = None,
    format: Literal["text", "json"] = "text",
    units: Units = None,
    strict: Strict = None,
    select: Select = (),
    ignore: Ignore = (),
    allow_outside: AllowOutside = False,
) -> int:
    """Find the least size at which every check passes in every case, or the greatest load.

    A tolerance moves with its input, and waivers do not count.

    Exits with 0 if a value passes, 1 if none does, and 2 if the input is wrong.

    Parameters
    ----------
    spec
        A spec, or a folder whose specs must all pass.
    vary
        An input or a parameter. Write `drive.yaml:power` for one in another file, and `width,height` to give
        several the same value.
    between
        The low and the high end of the search, such as `20mm 60mm`.
    step
        Try only whole multiples of this.
    sizes
        Try only these stock sizes, such as `25,30,35,40mm`.
    greatest
        Find the greatest value or the least. The default is the greatest for a load, and otherwise the least.
    format
        How to write the answer.
    """
    workspace = Workspace(allow_outside)
    subject = load_subject(spec, workspace, Options(strict, select, ignore), case)
    sizing = Sizing(subject, axes.varied_inputs(vary, subject), greatest)
    sized = _search(sizing, between, step, axes.items(";".join(sizes)))
    if format == "json":
        sys.stdout.write(dumps(size_document(sizing, sized)))
    else:
        show(size_lines(sizing, sized, units or workspace.display_units()))
    return int(sized.value is None)


def _search(
    sizing: Sizing, between: tuple[str, str] | None, step: str | None, sizes: list[str]
) -> SizingResult:
    varied = sizing.varied.step
    if varied.kind != "number":
        raise input_error(f"`{varied.name}` is not a number", "Use `designcheck sweep` to try each choice.")
    if not (between or sizes) or (step and sizes):
        raise input_error(
            "it is unclear what to try", "Give `--between LOW HIGH`, with or without `--step`; or `--sizes`."
        )
    with error_context(f"`{varied.name}`", NOWHERE):
        low, high = axes.ends(between, varied) if between else (-float("inf"), float("inf"))
        values = axes.quantities(sizes, varied) if sizes else None
        if step:
            values = axes.multiples(low, high, axes.stride(step, varied), varied.unit.offset)
    if values is None:
        return sizing.between(low, high)
    values = values[(values >= low - 1e-9 * abs(low)) & (values <= high + 1e-9 * abs(high))]
    if not len(values):
        raise input_error("no step or size lies between the two ends", "Widen `--between`.")
    return sizing.among(values)
