"""`designcheck inspect`."""

import sys
from pathlib import Path
from typing import Literal

from designcheck.cli.options import Flag, HeaderLine, RowLines, Sheet
from designcheck.cli.terminal import show, show_problems
from designcheck.data.columns.file_part import file_part
from designcheck.gate.workspace import Workspace
from designcheck.reports.terminal.data_files import data_file_lines
from designcheck.results.json_format import data_file_document, dumps
from designcheck.specs.columns.inspection import inspect_file


def inspect(
    file: Path,
    /,
    *,
    sheet: Sheet = None,
    rows: RowLines = None,
    header: HeaderLine = None,
    table: Flag = False,
    rules: str = "static/stress",
    format: Literal["text", "json"] = "text",
) -> int:
    """Show how a data file is read: its columns, units and ranges, and the lines that are skipped.

    Parameters
    ----------
    file
        A history, a spectrum or a catalogue, in any format that a spec can name.
    table
        Read it as a table, in which every row below the header counts, and not as a history.
    rules
        For finite-element results, the rule set whose inputs are looked for.
    format
        The format of the output.
    """
    record, problems = inspect_file(
        file, file_part(sheet, rows, header), table, lambda: Workspace().named_rule_set(rules).plan
    )
    if format == "json":
        sys.stdout.write(dumps(data_file_document(record)))
    else:
        show(data_file_lines(record))
    show_problems(problems, "warning")
    return 0
