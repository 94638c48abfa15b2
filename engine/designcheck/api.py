"""The functions that Python programs call."""

from collections.abc import Sequence

from designcheck.evaluation.results import IncompleteRun, Run
from designcheck.studies.run import Options, run_checks
from designcheck.studies.tolerances import Distribution, MonteCarlo
from designcheck.studies.workspace import SpecSource, Workspace


def check(
    spec: SpecSource,
    /,
    *more: SpecSource,
    strict: bool | None = None,
    select: Sequence[str] = (),
    ignore: Sequence[str] = (),
    samples: int | None = None,
    seed: int = 0,
    distribution: Distribution = "uniform",
    allow_outside: bool = False,
) -> Run:
    """Check spec files, folders of them, or mappings, as `designcheck check` does.

    The run is true only if the gate passes. Wrong input raises `IncompleteRun`, an `InputError` that lists
    every problem and holds the results of the other specs.
    """
    study = None if samples is None else MonteCarlo(samples, seed, distribution)
    run = run_checks([spec, *more], Workspace(allow_outside), Options(strict, select, ignore, study))
    if run.errors:
        error = IncompleteRun(*run.errors)
        error.run = run
        raise error
    return run
