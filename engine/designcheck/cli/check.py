"""`designcheck check`."""

import sys
from dataclasses import replace
from pathlib import Path

from designcheck.cli.formats import rendered, targets
from designcheck.cli.options import (
    AllowOutside,
    Ignore,
    Paths,
    Samples,
    Seed,
    Select,
    Spread,
    Strict,
    Texts,
    Units,
)
from designcheck.cli.terminal import show, show_problems
from designcheck.cli.wildcards import expanded
from designcheck.errors import Problems
from designcheck.files.output import refuse_overwrite, write_whole
from designcheck.gate.run import Options, run_checks
from designcheck.gate.verdict.sampling import MonteCarlo
from designcheck.gate.workspace import Workspace
from designcheck.reports.terminal.findings import component_lines, run_text, tally_line


def check(
    *paths: Path,
    format: Texts = (),
    output: Paths = (),
    strict: Strict = None,
    units: Units = None,
    select: Select = (),
    ignore: Ignore = (),
    samples: Samples = None,
    seed: Seed = 0,
    distribution: Spread = "uniform",
    allow_outside: AllowOutside = False,
) -> int:
    """Check specs against their rule sets.

    Exits with 0 if every part passes, 1 if one does not, and 2 if the input is wrong.

    Parameters
    ----------
    paths
        Spec files, or folders to search. By default, those that the settings name, or the working folder.
    format
        One of text (the default), json, junit, sarif, github and markdown. For several, repeat it and
        give each a file, as in `--format github --format junit=report.xml`.
    output
        Write the format to this file. The terminal then shows the text.
    """
    files, terminal = targets(format, output)
    workspace = Workspace(allow_outside)
    study = None if samples is None else MonteCarlo(samples, seed, distribution)
    options = Options(strict, select, ignore, study)
    run = run_checks(expanded(paths), workspace, options)
    units = units or workspace.display_units()
    passing = []
    if not run and "text" in (terminal, *(name for name, _ in files)):
        from designcheck.design.remedy import remedies

        passing = remedies(run, workspace, options, units)
    unwritten = Problems()
    for index, (name, path) in enumerate(files):
        with unwritten.collecting():
            # Two paths can be recognised as one file only once it exists, so test just before each write.
            refuse_overwrite(path, *workspace.files_read(), *(earlier for _, earlier in files[:index]))
            write_whole(path, run_text(run, units, passing) if name == "text" else rendered(run, name, units))
    run = replace(run, errors=(*run.errors, *unwritten))
    if terminal == "text":
        show(component_lines(run, units, passing))
    if terminal in ("text", "junit", "sarif", "markdown"):
        show_problems(run.errors)
    if terminal == "text":
        show([tally_line(run)])
    else:
        sys.stdout.write(rendered(run, terminal, units))
    return run.exit_status
