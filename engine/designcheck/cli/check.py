"""`designcheck check`."""

import sys
from pathlib import Path
from typing import Literal

from designcheck.cli.options import AllowOutside, Ignore, Select, Strict, Units
from designcheck.cli.terminal import show, show_problems
from designcheck.files.output import write_whole
from designcheck.reports.json_format import dumps, run_document
from designcheck.reports.text import plain, run_lines
from designcheck.studies.run import Options, run_checks
from designcheck.studies.tolerances import Distribution, MonteCarlo
from designcheck.studies.workspace import Workspace


def check(
    *paths: Path,
    format: Literal["text", "json"] = "text",
    output: Path | None = None,
    strict: Strict = None,
    units: Units = None,
    select: Select = (),
    ignore: Ignore = (),
    samples: int | None = None,
    seed: int = 0,
    distribution: Distribution = "uniform",
    allow_outside: AllowOutside = False,
) -> int:
    """Check specs against their rule sets.

    Exits with 0 if the gate passes, 1 if it does not, and 2 if the input is wrong.

    Parameters
    ----------
    paths
        Spec files, or folders to search. Without any: those in the settings, or the working folder.
    format
        How to write the findings.
    output
        Write to this file instead of the terminal.
    samples
        Also estimate the probability of failure, from this many random parts within the tolerances.
    seed
        The seed of those samples.
    distribution
        How a toleranced input is spread between its limits; normal puts them at three sigma.
    """
    workspace = Workspace(allow_outside)
    study = None if samples is None else MonteCarlo(samples, seed, distribution)
    run = run_checks(paths, workspace, Options(strict, select, ignore, study))
    units = units or workspace.display_units()
    if output:
        write_whole(output, dumps(run_document(run)) if format == "json" else plain(run_lines(run, units)))
    if format == "json" and not output:
        sys.stdout.write(dumps(run_document(run)))
    else:
        show_problems(run.errors)
        show(run_lines(run, units, errors=False))
    return run.exit_status
