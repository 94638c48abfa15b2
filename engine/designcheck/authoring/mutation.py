"""Changes each constant of a rule file in turn, and finds those that no example notices."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from designcheck.authoring.constants import Kind, Origin, Use, is_exempt, lines_of, place_in, uses_in
from designcheck.authoring.coverage import Trial
from designcheck.authoring.examples import run_example
from designcheck.authoring.mutants import FACTORS, Mutant, Mutation, Recorder
from designcheck.compiler.cache import compile_plan
from designcheck.compiler.plan import Plan
from designcheck.errors import Place, Problem, input_error, listed
from designcheck.evaluation.program import Program
from designcheck.files.project import Project
from designcheck.gate.workspace import Workspace
from designcheck.language.model import Example

_HINTS: dict[Kind, str] = {
    "constant": "Add an example with a value that depends on it.",
    "threshold": "Add an example within 10 % of it, whose result would differ on its other side.",
    "cell": "Add an example that reads it.",
}


class Survivor(NamedTuple):
    """A constant that can be changed without any example failing."""

    place: Place
    kind: Kind
    figure: str


class Mutations(NamedTuple):
    tried: int
    survivors: list[Survivor]

    def problems(self) -> Iterator[Problem]:
        """Yield one problem for each line and kind of constant, so that a row of a table gives only one."""
        for (_, kind), alike in groupby(self.survivors, lambda each: (each.place[:2], each.kind)):
            group = list(alike)
            what = f"the {kind}{'s' if group[1:] else ''} {listed(each.figure for each in group)}"
            yield Problem(f"no example notices a change of 10 % in {what}", _HINTS[kind], group[0].place)


def mutate(trial: Trial, workspace: Workspace, only: Sequence[Path] = ()) -> Mutations:
    """Change each constant in turn, run the examples, and report the changes that no example notices.

    The constants are those in the files and folders in `only`. By default they are those of each rule file
    whose examples the trial ran in full (`Trial.judged`).
    """
    chosen = _within(only, (plan for plan, _ in trial.plans)) if only else trial.judged
    files = {file: lines_of(file) for file in chosen}
    unnoticed: dict[Origin, Survivor] = {}
    noticed: set[Origin] = set()
    # A number in a shared file is tried in the smallest rule set first, whose examples are the fastest.
    for plan, examples in sorted(trial.plans, key=lambda pair: len(pair[0].steps)):
        if chosen.isdisjoint(source.path for source in plan.sources):
            continue
        path = Path(plan.sources[-1].path)
        # Compile again, because a cached plan does not record where its numbers were written.
        placed = compile_plan(path, workspace.library(path.parent))
        uses: dict[Origin, list[Use]] = {}
        for use in uses_in(placed):
            origin = use.literal.origin
            lines = files.get(origin[0].file or "")
            if lines and origin not in noticed and not is_exempt(lines, use.literal):
                uses.setdefault(origin, []).append(use)
                if origin not in unnoticed:
                    unnoticed[origin] = Survivor(place_in(lines, use.literal), use.kind, use.literal.figure)
        if uses:
            suite = _Suite(placed, examples, workspace.config(path.parent).project, uses)
            noticed.update(filter(suite.notices, sorted(uses)))
    return Mutations(len(unnoticed), sorted(unnoticed[origin] for origin in unnoticed.keys() - noticed))


def _within(paths: Sequence[Path], plans: Iterable[Plan]) -> set[str]:
    sources = {source.path for plan in plans for source in plan.sources}
    files: set[str] = set()
    for path in paths:
        if not (found := {file for file in sources if Path(file).is_relative_to(path.resolve())}):
            hint = "Give `--only` the path of a rule file, or of a folder of them."
            raise input_error(f"no rule set that is tested uses `{path}`", hint)
        files |= found
    return files


class _Suite:
    """A rule set's examples, each with the mutations that change something which it computes."""

    def __init__(
        self, plan: Plan, examples: Sequence[Example], project: Project, uses: Mapping[Origin, list[Use]]
    ) -> None:
        self.program, self.project, self.uses = Program(plan), project, uses
        self.examples: list[tuple[Example, set[Mutation]]] = []
        recorder = Recorder(plan, uses)
        for example in examples:
            run_example(recorder, example, project)
            self.examples.append((example, recorder.take_effective()))

    def notices(self, origin: Origin) -> bool:
        """Return whether an example fails when one constant is changed by 10 % wherever it is used."""
        mutant = cache(lambda factor: Mutant(self.program, self.uses[origin], factor))
        for index, (example, effective) in enumerate(self.examples):
            for factor in FACTORS:
                if (origin, factor) in effective and run_example(
                    mutant(factor), example, self.project
                ).failures:
                    # Try this example first next time, since it is likely to notice nearby constants too.
                    self.examples.insert(0, self.examples.pop(index))
                    return True
        return False
