"""Changes each constant of a rule file in turn, and finds those that no example notices."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np

from designcheck.authoring.constants import Kind, Origin, Use, is_exempt, lines_of, place_in, scaled, uses_in
from designcheck.authoring.coverage import Trial
from designcheck.authoring.examples import run_example
from designcheck.compiler.cache import compile_plan
from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Place, Problem, input_error, listed
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.lookup import Position, TableIndex
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import StepCode
from designcheck.files.project import Project
from designcheck.gate.workspace import Workspace
from designcheck.language.model import Example

_FACTORS = (1.1, 0.9)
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
    for plan, examples in trial.plans:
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
                unnoticed[origin] = Survivor(place_in(lines, use.literal), use.kind, use.literal.figure)
        suite = _Suite(placed, examples, workspace.config(path.parent).project)
        noticed.update(origin for origin, copies in uses.items() if suite.notices(copies))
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
    """A rule set's examples, each with the steps and table rows that it reads."""

    def __init__(self, plan: Plan, examples: Sequence[Example], project: Project) -> None:
        self.plan, self.project = plan, project
        self.examples = [(example, _Recorder(plan)) for example in examples]
        for example, recorder in self.examples:
            run_example(recorder, example, project)

    def notices(self, uses: list[Use]) -> bool:
        """Return whether an example fails when one constant is changed by 10 % wherever it is used."""
        reaching = [pair for pair in self.examples if any(map(pair[1].reads, uses))]
        for factor in _FACTORS if reaching else ():
            mutant = Program(scaled(self.plan, uses, factor))
            for pair in reaching:
                if run_example(mutant, pair[0], self.project).failures:
                    # Try this example first next time, since it is likely to notice nearby constants too.
                    self.examples = [pair, *(other for other in self.examples if other is not pair)]
                    return True
        return False


class _Recorder(Program):
    """A program that records which formulas are computed and which rows of its tables are read."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        self._computed: set[str] = set()
        self._indexes: dict[str, _RecordingIndex] = {}

    def code(self, step: Step) -> StepCode:
        self._computed.add(step.name)
        return super().code(step)

    def table(self, name: str) -> TableIndex:
        if name not in self._indexes:
            self._indexes[name] = _RecordingIndex(self.plan.tables[name], self.word_code)
        return self._indexes[name]

    def reads(self, use: Use) -> bool:
        if use.field == "tables":
            index = self._indexes.get(str(use.key))
            return index is not None and not index.read.isdisjoint(use.rows)
        # A column's default is read with the inputs, and never computed.
        return use.field != "steps" or use.key in self._computed or self.steps[str(use.key)].role == "column"


class _RecordingIndex(TableIndex):
    read: frozenset[int] = frozenset()

    def locate(self, keys: Sequence[Data]) -> Position:
        position = super().locate(keys)
        self.read |= {*np.unique(position.low).tolist(), *np.unique(position.high).tolist()}
        return position
