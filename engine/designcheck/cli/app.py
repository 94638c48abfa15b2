"""The command line. Each command's module is loaded only when it is called."""

import os
import sys
from collections.abc import Sequence
from itertools import pairwise

from cyclopts import App, CycloptsError, Parameter

from designcheck._version import __version__
from designcheck.cli.terminal import show_problems
from designcheck.errors import InputError, Problem
from designcheck.results.records import Run

_COMMANDS = (
    "check",
    "serve",
    "explain",
    "report",
    "diff",
    "size",
    "sweep",
    "table",
    "fit",
    "inspect",
    "new",
    "materials",
    "rules",
)

app = App(
    name="designcheck",
    help="Check mechanical parts against rule sets: shafts, gears, bearings, bolts, welds, springs and more.",
    version=f"designcheck {__version__}",
    default_parameter=Parameter(negative=()),
    result_action="return_value",
    suppress_keyboard_interrupt=False,
)
for _name in _COMMANDS:
    app.command(f"designcheck.cli.{_name}:{_name}", name=_name)


def _refuse(problems: Sequence[Problem], arguments: Sequence[str]) -> int:
    """Print the errors and return exit status 2. With `--format json`, also write them as JSON."""
    pairs = {f"{flag}={value}" for flag, value in pairwise(arguments)}
    if "--format=json" in {*pairs, *arguments}:
        from designcheck.results.json_format import dumps, run_document

        sys.stdout.write(dumps(run_document(Run(errors=tuple(problems)))))
    show_problems(problems)
    return 2


def run(arguments: Sequence[str]) -> int:
    """Run one command, and return its exit status."""
    if not arguments or arguments[0] in ("--help", "-h"):
        for name in _COMMANDS:
            _ = app[name]  # The help shows a command's summary only once its module is loaded.
    try:
        status = app(arguments, exit_on_error=False, print_error=False)
    except InputError as error:
        return _refuse(error.problems, arguments)
    except CycloptsError as error:
        command = " ".join(["designcheck", *(error.command_chain or ())])
        return _refuse([Problem(str(error), f"See `{command} --help`.")], arguments)
    except BrokenPipeError:
        raise
    except Exception as error:
        if os.environ.get("DESIGNCHECK_DEBUG"):
            raise
        # Python exits with 1 after a crash, which a CI job would take for "a check failed".
        hint = "If your input is correct, report this with the traceback that DESIGNCHECK_DEBUG=1 prints."
        return _refuse([Problem(f"designcheck could not finish: {error!r}", hint)], arguments)
    if status is None:  # Only the help or the version was shown, so nothing was checked.
        return 0 if {"--help", "-h", "--version"}.intersection(arguments) else 2
    return int(status)
