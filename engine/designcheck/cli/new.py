"""`designcheck new`."""

import sys
from pathlib import Path

from designcheck.authoring.starter import starter_for
from designcheck.cli.options import AllowOutside
from designcheck.errors import Place, input_error
from designcheck.files.output import write_whole
from designcheck.gate.workspace import Workspace


def new(rule_set: str, /, *, output: Path | None = None, allow_outside: AllowOutside = False) -> int:
    """Write a commented example spec for a rule set, ready to check and to edit.

    Parameters
    ----------
    rule_set
        A rule set's id, or the path of its file. `designcheck rules list` shows the ids.
    output
        Write to this new file instead of the terminal.
    """
    workspace = Workspace(allow_outside)
    text = starter_for(workspace.named_rule_set(rule_set), workspace, output.parent if output else Path())
    if output is None:
        sys.stdout.write(text)
    elif output.exists():
        raise input_error("the file already exists", "Name a new one.", Place(str(output)))
    else:
        write_whole(output, text)
    return 0
