"""`designcheck diff`."""

import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Literal

from designcheck.cli.options import AllowOutside, Strict
from designcheck.cli.terminal import show, show_problems
from designcheck.compare.changes import regresses
from designcheck.compare.diff import compare
from designcheck.compare.loosening import Json
from designcheck.compare.revisions import load_side
from designcheck.errors import Place, Problem
from designcheck.files.output import refuse_overwrite, write_whole
from designcheck.gate.run import Options
from designcheck.reports.diff import diff_document, diff_lines, diff_markdown
from designcheck.reports.terminal.lines import plain
from designcheck.results.json_format import dumps


def diff(
    old: str,
    new: str | None = None,
    /,
    *,
    format: Literal["text", "json", "markdown"] = "text",
    output: Path | None = None,
    strict: Strict = None,
    allow_outside: AllowOutside = False,
) -> int:
    """Show what changed between two revisions: inputs, margins, failures, waivers and removed checks.

    Exits with 1 if something newly fails or has disappeared, a requirement was lowered, the rules were
    eased, a waiver is new or looser, or a waived finding grew; with 2 if the input is wrong.

    Parameters
    ----------
    old
        The earlier state: a spec, a folder, a saved JSON result, or a git revision such as `main` or
        `HEAD~1:specs/shaft.yaml`.
    new
        The later state, in any of the same forms. By default, the project's specs as they are on disk.
    format
        The format of the list of changes.
    output
        Write the changes to this file.
    """
    with ExitStack() as cleanup:
        before = load_side(old, new, Options(strict), allow_outside, cleanup)
        after = load_side(new, old, Options(strict), allow_outside, cleanup)
        changes = compare(before.document, after.document, before.specs, after.specs)
    errors = [*([] if before.past else before.document["errors"]), *after.document["errors"]]
    status = 2 if errors else int(any(map(regresses, changes)))
    earlier = _problems(before.document["errors"] if before.past else [])
    show_problems((Problem(f"in {old}: {problem}") for problem in earlier), "warning")
    show_problems(after.warnings, "warning")
    show_problems(problems := _problems(errors))
    # "Nothing changed" would be wrong if a spec could not be checked.
    lines = list(diff_lines(changes)) if changes or not errors else []
    if format == "json":
        text = dumps(diff_document(changes, ("pass", "fail", "error")[status], errors))
    elif format == "markdown":
        text = diff_markdown(changes, list(map(str, problems)))
    else:
        text = plain(lines)
    if output:
        refuse_overwrite(output, *before.files_read, *after.files_read)
        write_whole(output, text)
    if output or format == "text":
        show(lines)
    else:
        sys.stdout.write(text)
    return status


def _problems(errors: list[Json]) -> list[Problem]:
    """Turn the errors of a JSON result back into problems that can be printed."""
    return [
        Problem(error["message"], "", Place(error["file"], error["line"], error["column"]))
        for error in errors
    ]
