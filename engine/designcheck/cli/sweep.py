"""`designcheck sweep`."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Literal

from cyclopts import Parameter, validators

from designcheck.cli.options import (
    AllowOutside,
    Carry,
    Case,
    Excel,
    HeaderLine,
    Ignore,
    RowLines,
    Select,
    Sheet,
    Strict,
    Texts,
    Units,
    names_in,
)
from designcheck.cli.terminal import progress, show, show_problems
from designcheck.data.columns.file_part import file_part
from designcheck.data.columns.record import passed_over_note
from designcheck.data.columns.sheet import Sheet as OpenFile
from designcheck.data.reader import read_table
from designcheck.design.axes import parse_axis
from designcheck.design.machine_designs import MachineDesigns
from designcheck.design.subject import Subject, load_subject
from designcheck.design.sweep import Sweep, read_catalogue
from designcheck.errors import Problem, input_error
from designcheck.files.output import refuse_overwrite
from designcheck.gate.run import Options
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.design_table import Designs
from designcheck.gate.workspace import Workspace
from designcheck.reports.region import draw_region, require_picture_kind
from designcheck.reports.tables.dialect import EXCEL_CSV, PLAIN_CSV, excel_dialect
from designcheck.reports.tables.files import require_writable_kind, write_table
from designcheck.reports.tables.frames import polars_frame
from designcheck.reports.terminal.sweep import sweep_document, sweep_lines
from designcheck.results.json_format import dumps
from designcheck.specs.columns.matching import expected_columns
from designcheck.specs.columns.table_options import TableOptions

_WRITTEN_AT_ONCE = 2**18


def sweep(
    spec: Path,
    /,
    *,
    vary: Annotated[Texts, Parameter(consume_multiple=True)] = (),
    catalogue: Annotated[Path | None, Parameter(alias="--catalog")] = None,
    minimize: Annotated[str | None, Parameter(alias="--rank")] = None,
    maximize: str | None = None,
    values: Texts = (),
    top: Annotated[int, Parameter(validator=validators.Number(gte=1))] = 10,
    output: Path | None = None,
    excel: Excel = False,
    plot: Path | None = None,
    format: Literal["text", "json"] = "text",
    case: Case = None,
    carry: Carry = (),
    sheet: Sheet = None,
    rows: RowLines = None,
    header: HeaderLine = None,
    units: Units = None,
    strict: Strict = None,
    select: Select = (),
    ignore: Ignore = (),
    allow_outside: AllowOutside = False,
) -> int:
    """Try a grid or a catalogue of candidates, and rank those that pass.

    A tolerance moves with its input, and waivers do not count.

    Exits with 0 if a candidate passes, 1 if none does, and 2 if the input is wrong.

    Parameters
    ----------
    spec
        A spec, or a folder whose specs must all pass.
    vary
        Inputs and their values: `diameter=20:60:2mm`, `leg=4,5,6mm`, `wire=music,A229`, or just `wire`.
        A parameter may be varied too, as in `drive.yaml:power=10:30:5kW`.
    catalogue
        A table with a candidate in each row, to try at every point of the grid.
        For a folder, each heading names a file, as in `drive.yaml:power [kW]`.
    minimize
        Rank by this value, least first. Without a ranking, the candidate with the most margin comes first.
    maximize
        Rank by this value, greatest first.
    values
        Show these values too.
    top
        How many of the best to show.
    output
        Write every candidate that passes to this .csv, .tsv, .xlsx or .parquet file, best first.
    plot
        Draw the region that passes, over the first two varied inputs, to a .png, .svg or .pdf file.
    format
        How to write the ranking.
    """
    if minimize and maximize:
        raise input_error("a sweep has one ranking", "Give `--minimize` or `--maximize`.")
    for path, require_kind in ((output, require_writable_kind), (plot, require_picture_kind)):
        if path:
            require_kind(path)
    workspace, rank = Workspace(allow_outside), minimize or maximize
    shown = [*filter(None, [rank]), *names_in(values)]
    subject = load_subject(spec, workspace, Options(strict, select, ignore), case, shown)
    for path in filter(None, (output, plot)):
        refuse_overwrite(path, *filter(None, [catalogue]), *workspace.files_read())
    part = file_part(sheet, rows, header)
    table = catalogue and read_table(catalogue, expected_columns(subject.input_plans), part)
    dialect = PLAIN_CSV if not excel else excel_dialect(table) if table else EXCEL_CSV
    designs = _designs(subject, table, names_in(carry)) if table else None
    listed = read_catalogue(designs) if designs else None
    show_problems(designs.carried.warnings if designs else (), "warning")
    if table:
        show_problems(map(Problem, passed_over_note(table.place.file, table.layout.passed_over)), "note")
    study = Sweep(subject, [parse_axis(text, subject) for text in vary], listed, bool(rank), bool(maximize))
    with progress("Trying candidates") as advance:
        swept = study.run(advance)
    units = units or workspace.display_units()
    if output:
        starts = range(0, max(1, len(swept.ranked)), _WRITTEN_AT_ONCE)
        parts = (study.columns(swept.ranked[start : start + _WRITTEN_AT_ONCE]) for start in starts)
        write_table(output, (polars_frame([], [], columns) for columns in parts), dialect=dialect)
    if plot:
        draw_region(study, swept, plot, units)
    if format == "json":
        sys.stdout.write(dumps(sweep_document(study, swept, top)))
    else:
        show(sweep_lines(study, swept, top, units))
    return int(not len(swept.ranked))


def _designs(subject: Subject, table: OpenFile, carry: Sequence[str]) -> Designs | MachineDesigns:
    if isinstance(subject, Batch):
        return Designs(subject, table, TableOptions(carry=carry))
    return MachineDesigns(subject, table, carry)
