"""`designcheck rules`."""

import sys
from typing import Literal

from cyclopts import App

from designcheck.authoring import mutation
from designcheck.authoring.coverage import Trial, try_rule_sets
from designcheck.authoring.graph import dot_text, graph_of, mermaid_text
from designcheck.authoring.laws.search import try_laws
from designcheck.authoring.reference import markdown_page
from designcheck.authoring.schemas import schema_text, spec_schema
from designcheck.cli.options import AllowOutside, Flag, Paths
from designcheck.cli.terminal import show
from designcheck.cli.wildcards import expanded
from designcheck.errors import input_error
from designcheck.evaluation.program import Program
from designcheck.files.text import read_bytes
from designcheck.gate.workspace import Workspace
from designcheck.language.rule_file import parse_rule_file
from designcheck.reports.terminal.reference import terminal_page
from designcheck.reports.terminal.rule_tests import law_lines, mutation_lines, trial_lines

rules = App(name="rules", help="List, read, draw and test rule sets.")


@rules.command(name="list")
def list_rule_sets(*, allow_outside: AllowOutside = False) -> int:
    """List the built-in rule sets and those of this project."""
    library = Workspace(allow_outside).library()
    paths = {name: library.paths[name] for name in library.rule_sets()}
    width = max(map(len, paths))
    titles = {name: parse_rule_file(read_bytes(path), str(path)).title for name, path in paths.items()}
    show([(f"{name:<{width}}  ", "bold"), (title, "")] for name, title in titles.items())
    return 0


@rules.command(name="show")
def show_rule_set(
    name: str,
    /,
    *,
    format: Literal["text", "markdown", "schema"] = "text",
    allow_outside: AllowOutside = False,
) -> int:
    """Show a rule set's checks, inputs and formulas, with their sources.

    Parameters
    ----------
    name
        A rule set's id, or the path of its file.
    format
        `text` is for the terminal, `markdown` is a reference page with the tables, and `schema` is a JSON
        Schema for the rule set's specs.
    """
    plan = Workspace(allow_outside).named_rule_set(name).plan
    if format == "text":
        show(terminal_page(plan))
    else:
        sys.stdout.write(markdown_page(plan) if format == "markdown" else schema_text(spec_schema(plan)))
    return 0


@rules.command
def graph(
    name: str,
    /,
    *,
    format: Literal["dot", "mermaid"] = "dot",
    only: str | None = None,
    allow_outside: AllowOutside = False,
) -> int:
    """Write the graph of which values depend on which, for Graphviz or Mermaid to draw.

    Parameters
    ----------
    name
        A rule set's id, or the path of its file.
    format
        `dot` for Graphviz, or `mermaid`.
    only
        Keep only this value or check, and the values that it depends on.
    """
    nodes = graph_of(Workspace(allow_outside).named_rule_set(name).plan, only)
    sys.stdout.write(dot_text(nodes) if format == "dot" else mermaid_text(nodes))
    return 0


@rules.command
def test(
    *names: str,
    strict: Flag = False,
    mutate: Flag = False,
    only: Paths = (),
    laws: Flag = False,
    variations: int | None = None,
    seed: int | None = None,
    allow_outside: AllowOutside = False,
) -> int:
    """Run the examples in rule files, and report each check or branch that no example reaches.

    Exits with 1 if an example fails or a law is broken, and with 2 if the input is wrong.

    Parameters
    ----------
    names
        Rule sets, rule files or folders of them. By default, every rule set is tested.
    strict
        Also fail if a check, a branch or a mutated number is not tested.
    mutate
        Also change each constant and table cell in turn, and report those that no example notices.
    only
        With `--mutate`, change only the numbers in this file or folder. It may be an included file.
    laws
        Also vary the examples, and fail if the rule set breaks a law that every method must keep.
    variations
        With `--laws`, how many variations of the examples to try for each rule set. By default 3 to 100.
    seed
        With `--laws`, the seed of the random variations. The default is 0.
    """
    if not laws and (variations is not None or seed is not None):
        raise input_error("`--variations` and `--seed` set how the laws are tried", "Add `--laws`.")
    if variations is not None and variations < 0:
        raise input_error("`--variations` is negative", "Give 0 to try only the examples, or more.")
    if only and not mutate:
        raise input_error("`--only` chooses the files to mutate", "Add `--mutate`.")
    workspace = Workspace(allow_outside)
    trial = try_rule_sets(expanded(names), workspace)
    show(trial_lines(trial))
    if trial.failures:
        if mutate:
            show([[("Nothing was mutated: the examples must pass first.", "bold")]])
        if laws:
            show([[("No law was tried: the examples must pass first.", "bold")]])
        return 1
    broken = laws and _try_laws(trial, workspace, variations, seed or 0)
    if mutate:
        mutations = mutation.mutate(trial, workspace, only)
        show(mutation_lines(mutations))
        if strict and mutations.survivors:
            return 1
    return int(broken or (strict and bool(trial.unreached)))


def _try_laws(trial: Trial, workspace: Workspace, variations: int | None, seed: int) -> bool:
    """Try the laws on each rule set, print what they find as it comes, and return whether one is broken."""
    show([[]])
    breaches = 0
    for plan, examples in trial.plans:
        outcome = try_laws(Program(plan), examples, workspace, variations, seed)
        show(law_lines(outcome))
        breaches += len(outcome.breaches)
    summary = {0: "No law is broken", 1: "1 breach of the laws"}.get(
        breaches, f"{breaches} breaches of the laws"
    )
    show([[], [(f"{summary} (seed {seed})", "bold")]])
    return bool(breaches)
