"""Runs the examples of rule sets, and finds the checks and branches that no example reaches."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from designcheck.authoring.examples import Outcome, examples_of, run_example
from designcheck.compiler.plan import Check, Plan
from designcheck.errors import Place, Problem, input_error
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import with_dependencies
from designcheck.gate.workspace import Workspace
from designcheck.language.composition.library import is_built_in, is_rule_set
from designcheck.language.model import Example
from designcheck.language.syntax import tree as t


class Trial(NamedTuple):
    """The results of running the examples of some rule sets.

    `judged` are the rule files whose coverage is known, because every rule set that may include them was run.
    """

    outcomes: dict[str, list[Outcome]]
    unreached: list[Problem]
    plans: list[tuple[Plan, list[Example]]]
    judged: set[str]

    @property
    def failures(self) -> list[Problem]:
        return [
            problem._replace(cause=f"example `{example.name}`: {problem.cause}")
            for outcomes in self.outcomes.values()
            for example, failures, _ in outcomes
            for problem in failures
        ]


def _as_shipped(program: Program, workspace: Workspace) -> Program:
    """Return a built-in rule set without the project's catalogues, since its examples use made-up rows."""
    path = Path(program.plan.sources[-1].path)
    if program.plan.data_files and is_built_in(path):
        return workspace.program(program.plan.id, path.parent)
    return program


def try_rule_sets(names: Sequence[str], workspace: Workspace) -> Trial:
    """Run the examples of the named rule sets, rule files or folders. Without names, run those of all."""
    folders = {name: Path(name).resolve() for name in names if Path(name).is_dir()}
    chosen = [name for name in names if name not in folders] if names else workspace.library().rule_sets()
    chosen += [
        str(path)
        for folder in folders.values()
        for path in sorted(folder.rglob("*.y*ml"))
        if is_rule_set(path)
    ]
    coverage, outcomes, plans = _Coverage(), {}, []
    judged: set[str] = set()
    for program in (_as_shipped(workspace.named_rule_set(name), workspace) for name in chosen):
        plan, paths = program.plan, [Path(source.path) for source in program.plan.sources]
        project = workspace.config(paths[-1].parent).project
        own = [run_example(program, example, project) for example in examples_of(plan)]
        outcomes[plan.id if plan.id not in outcomes else str(paths[-1])] = own
        plans.append((plan, [outcome.example for outcome in own]))
        coverage.add(plan, own)
        # Other rule sets may cover an included file, so judge it only if all of them are being run.
        shared = [path for path in paths if not names or any(map(path.is_relative_to, folders.values()))]
        judged.update(map(str, (paths[-1], *shared)))
    if not any(outcomes.values()):
        raise input_error("there is no example to run", "Add `examples` to the rule file.")
    return Trial(outcomes, coverage.unreached(judged), plans, judged)


def _status_if_not_met(check: Check) -> str:
    """Return the status of a part that does not meet the check.

    A check that repeats its requirement in `valid` only screens parts, and can never show that one fails.
    """
    valid = check.valid
    if check.require in (valid.terms if isinstance(valid, t.Logic) and valid.operator == "and" else (valid,)):
        return "unknown"
    return "warn" if check.advisory else "fail"


class _Coverage:
    """Records what the examples reach. A branch in a shared file is covered if any rule set reaches it."""

    def __init__(self) -> None:
        self._wanted: dict[tuple[Place, str], str] = {}
        self._reached: set[tuple[Place, str]] = set()

    def add(self, plan: Plan, outcomes: list[Outcome]) -> None:
        for check in plan.checks.values():
            for outcome in ("pass", _status_if_not_met(check)):
                verb = "be unknown" if outcome == "unknown" else outcome
                self._wanted[check.place, outcome] = f"no example expects the check `{check.name}` to {verb}"
        for step in (step for step in plan.steps.values() if not step.binding):
            for branch in step.tree.branches if isinstance(step.tree, t.Cases) else ():
                if branch.label and not isinstance(branch.value, t.Required):
                    self._wanted[branch.place, step.name] = (
                        f"no example reaches the branch `{branch.label}` of `{step.name}`"
                    )
        for example, failures, evaluation in outcomes:
            if evaluation and not failures:
                self._reached.update(
                    (plan.checks[name].place, status) for name, status in _expected(example, plan)
                )
                self._credit(evaluation, example)

    def _credit(self, evaluation: Evaluation, example: Example) -> None:
        """Mark as covered the branches that the example's expected values and findings depend on.

        Other branches do not count even if they ran, because the example would not notice a fault in them.
        """
        roots = [evaluation.verdicts[name].trace for name, _ in _expected(example, evaluation.plan)]
        roots += [evaluation.trace(name) for name in example.values]
        for trace in with_dependencies(roots):
            self._reached.update((branch.place, trace.name) for branch in trace.branches)
            self._reached.update(trace.inner_branches)

    def unreached(self, files: set[str]) -> list[Problem]:
        """Return a problem for each check status and branch in these files that no example reaches."""
        unreached = sorted(key for key in self._wanted.keys() - self._reached if key[0].file in files)
        return [Problem(self._wanted[key], "Add an example that does.", key[0]) for key in unreached]


def _expected(example: Example, plan: Plan) -> list[tuple[str, str]]:
    """Return each check that an example names, with its expected status. `unused-input` is left out."""
    pairs = [(key.partition("@")[0], status) for key, status in example.findings.items()]
    return [(name, status) for name, status in pairs if name in plan.checks]
