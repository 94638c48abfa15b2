"""`designcheck table`."""

from collections import deque
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from cyclopts import Parameter, validators

from designcheck.cli.options import (
    AllowOutside,
    Carry,
    ColumnUnit,
    Excel,
    HeaderLine,
    Ignore,
    RowLines,
    Select,
    Sheet,
    Strict,
    Texts,
    names_in,
)
from designcheck.cli.terminal import progress, show, show_problems
from designcheck.data.columns.file_part import file_part
from designcheck.data.columns.sheet import Chunk
from designcheck.data.reader import read_table
from designcheck.errors import input_error
from designcheck.files.output import refuse_overwrite
from designcheck.gate.loaded_spec import load_spec
from designcheck.gate.selection import Selection
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.gate.tables.design_table import Designs
from designcheck.gate.tables.spec_table import table_path
from designcheck.gate.tables.tally import Tally
from designcheck.gate.tables.verdict_columns import added_columns
from designcheck.gate.workspace import Workspace
from designcheck.reports.tables.dialect import PLAIN_CSV, excel_dialect
from designcheck.reports.tables.files import require_writable_kind, write_table
from designcheck.reports.tables.frames import polars_frame
from designcheck.reports.tables.grid import write_grid
from designcheck.reports.terminal.table import table_lines
from designcheck.specs.columns.matching import expected_columns
from designcheck.specs.columns.table_options import SpecTable, TableOptions, read_map
from designcheck.specs.spec import Spec


def table(
    spec: Path,
    table: Path | None = None,
    /,
    *,
    output: Path | None = None,
    excel: Excel = False,
    values: Texts = (),
    unit: ColumnUnit = None,
    map: Texts = (),
    carry: Carry = (),
    sheet: Sheet = None,
    rows: RowLines = None,
    header: HeaderLine = None,
    worst: Annotated[int, Parameter(validator=validators.Number(gte=0))] = 5,
    strict: Strict = None,
    select: Select = (),
    ignore: Ignore = (),
    allow_outside: AllowOutside = False,
) -> int:
    """Check every row of a table. Each row overrides some inputs of one spec.

    Exits with 0 if every row passes, 1 if one does not, and 2 if a row or the table is wrong.

    Parameters
    ----------
    spec
        The spec that gives the rule sets, and the inputs that the rows share.
    table
        A CSV, xlsx or Parquet file, with headings such as "diameter [mm]"; or the results of a finite-element
        model. The default is the spec's own `table`.
    output
        Write the table here with its verdicts, as .csv, .tsv, .xlsx or .parquet; or a model as .vtu.
    values
        Add a column for each of these values, such as `fatigue_safety,life`.
    map
        Read a column as an input, as in `--map Sxy=shear_xy`. Repeat the option for each column.
    worst
        How many of the worst rows to show.
    """
    on_mesh = output is not None and output.suffix.lower() == ".vtu"
    if output and not on_mesh:
        require_writable_kind(output)
    workspace, selection = Workspace(allow_outside), Selection(select, ignore)
    part, options = workspace.one_spec(spec), TableOptions(unit or "", read_map(map), names_in(carry))
    chosen = file_part(sheet, rows, header)
    if part.table:
        table, options = _own_table(part, part.table, table, options, workspace)
        chosen = part.table.part.overridden_by(chosen)
    if table is None:
        raise input_error("no table is named", "Name one after the spec, or give the spec a `table`.")
    batch = Batch(load_spec(part, workspace, selection, strict), table=True, values=names_in(values))
    selection.require_matched()
    if output:
        refuse_overwrite(output, table, *workspace.files_read())
    source = read_table(table, expected_columns(batch.input_plans, options.map), chosen)
    dialect = excel_dialect(source) if excel else PLAIN_CSV
    designs = Designs(batch, source, options)
    tally = Tally(worst, designs)

    def verdicts() -> Iterator[tuple[Chunk, BatchResult]]:
        with progress("Checking rows") as advance:
            for chunk in source.chunks:
                tally.add(chunk, judged := designs.judge(chunk))
                yield chunk, judged
                advance(chunk.done)
        if not tally.counts.any():
            raise input_error("the table has no rows", "Add one below the header.", source.place)
        designs.require_load()

    if output is None:
        deque(verdicts(), maxlen=0)
    elif on_mesh:
        write_grid(output, designs, verdicts())
    else:
        frames = (
            polars_frame(source.headings, chunk.columns, added_columns(batch, judged))
            for chunk, judged in verdicts()
        )
        write_table(output, frames, source.typed, dialect)
    show_problems(designs.carried.warnings, "warning")
    show(table_lines(designs, tally, output))
    return 2 if tally.counts[ERROR] else int(tally.has_blocking_rows())


def _own_table(
    spec: Spec, own: SpecTable, named: Path | None, flags: TableOptions, workspace: Workspace
) -> tuple[Path, TableOptions]:
    """Return the path of the spec's own table, and its column options merged with the command line's."""
    path, options = table_path(spec, own, workspace), own.options
    if named and not (named.exists() and named.samefile(path)):
        cause = f"the spec has a `table` of its own, which `{named}` would leave unchecked"
        raise input_error(cause, "Name no table here, or use a spec without that key.", own.place)
    if flags.unit and options.unit and flags.unit != options.unit:
        cause = f"the spec's `table` is in {options.unit}, but `--unit` says {flags.unit}"
        raise input_error(cause, "Keep one of the two.", own.place)
    mapped, carried = {**options.map, **flags.map}, [*options.carry, *flags.carry]
    return path, options._replace(unit=options.unit or flags.unit, map=mapped, carry=carried)
