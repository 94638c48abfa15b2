"""`designcheck rules`."""

from pathlib import Path

from cyclopts import App

from designcheck.cli.options import AllowOutside
from designcheck.cli.terminal import show
from designcheck.errors import Problem, refusal
from designcheck.files.text import read_bytes
from designcheck.language.library import is_part
from designcheck.language.reader import parse_rule_file
from designcheck.reports.text import Line, problem_lines
from designcheck.reports.wording import plural
from designcheck.studies.examples import Coverage, examples_of, run_example
from designcheck.studies.workspace import Workspace

app = App(name="rules", help="List, read, draw and test rule sets.")
app.command("designcheck.cli.graph:graph", name="graph")


@app.command(name="list")
def list_rule_sets(*, allow_outside: AllowOutside = False) -> int:
    """List the built-in rule sets and those of this project."""
    library = Workspace(allow_outside).library()
    paths = {name: library.paths[name] for name in library.rule_sets()}
    width = max(map(len, paths))
    titles = {name: parse_rule_file(read_bytes(path), str(path)).title for name, path in paths.items()}
    show([(f"{name:<{width}}  ", "bold"), (title, "")] for name, title in titles.items())
    return 0


def _rule_sets(names: tuple[str, ...], workspace: Workspace) -> list[str]:
    found = []
    for name in names:
        if Path(name).is_dir() and name not in workspace.library().paths:
            found += [str(path) for path in sorted(Path(name).rglob("*.y*ml")) if not is_part(path)]
        else:
            found.append(name)
    return found if names else workspace.library().rule_sets()


@app.command
def test(*names: str, strict: bool = False, allow_outside: AllowOutside = False) -> int:
    """Run the examples in rule files, and report each check or branch that none reaches.

    Parameters
    ----------
    names
        Rule sets, rule files or folders of them. Without any: every rule set.
    strict
        Fail if a check or branch is unreached.
    """
    workspace, coverage = Workspace(allow_outside), Coverage()
    failures: list[Problem] = []
    lines: list[Line] = []
    files, total, failed = set(), 0, 0
    for name in _rule_sets(names, workspace):
        program = workspace.named_rule_set(name)
        plan, path = program.plan, Path(program.plan.sources[-1].path)
        outcomes = [
            run_example(program, example, workspace.config(path.parent).project)
            for example in examples_of(plan)
        ]
        coverage.add(plan, outcomes)
        # A part is shared, so its branches are judged only when all that may reach them are run.
        folders = [Path(name).resolve() for name in names if Path(name).is_dir()]
        files |= {
            s.path for s in plan.sources if not names or any(map(Path(s.path).is_relative_to, folders))
        } | {str(path)}
        wrong = [outcome for outcome in outcomes if outcome.failures]
        failures += [
            p._replace(cause=f"example `{o.example.name}`: {p.cause}") for o in wrong for p in o.failures
        ]
        total, failed = total + len(outcomes), failed + len(wrong)
        verdict = ("FAIL", "bold red") if wrong else ("pass", "green") if outcomes else ("none", "yellow")
        lines.append([verdict, (f"  {plan.id}  ", "bold"), (plural(len(outcomes), "example"), "dim")])
    unreached = coverage.unreached(files)
    lines += [[], *(line for problem in unreached for line in problem_lines(problem, "warning"))]
    lines += [line for problem in failures for line in problem_lines(problem)]
    reach = f"{len(unreached)} unreached" if unreached else "every check and branch reached"
    show([*lines, [(f"{total - failed} passed, {failed} failed; {reach}", "bold")]])
    if not total:
        raise refusal("there is no example to run", "Add `examples` to the rule file.")
    return int(bool(failures or (strict and unreached)))
