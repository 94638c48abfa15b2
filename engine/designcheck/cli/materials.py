"""`designcheck materials`."""

from designcheck.authoring.materials import matching
from designcheck.cli.options import AllowOutside, Units
from designcheck.cli.terminal import show
from designcheck.errors import input_error
from designcheck.gate.workspace import Workspace
from designcheck.reports.terminal.materials import material_lines


def materials(
    *words: str, rules: str = "materials", units: Units = None, allow_outside: AllowOutside = False
) -> int:
    """List the materials that a spec can name, with their strengths and sources.

    Parameters
    ----------
    words
        List only those with these words in their name, class or source: `4140`, `stainless`, `typical`.
    rules
        List the materials of this rule set, such as a house rule set that adds your own.
    """
    workspace = Workspace(allow_outside)
    found = matching(workspace.named_rule_set(rules).plan, wanted := " ".join(words))
    if not found:
        hint = "A spec can give its `ultimate_strength`, `yield_strength` and `material_class` instead."
        raise input_error(f"no material matches `{wanted}`", hint)
    show(material_lines(found, units or workspace.display_units()))
    return 0
