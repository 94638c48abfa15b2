"""Judges the parts that the laws try. It uses the same path to a verdict as `check` and `sweep`."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.authoring.laws.findings import Findings
from designcheck.authoring.laws.parts import Part, Slot, present_rows
from designcheck.errors import InputError, Problems
from designcheck.evaluation.arrays import Data, anywhere
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import exists
from designcheck.evaluation.program import Program
from designcheck.evaluation.shared_values import SharedValues
from designcheck.gate.ledger.accounts import UNUSED_INPUT, Entry
from designcheck.gate.loaded_spec import LoadedSpec
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import ERROR
from designcheck.gate.verdict.judge import CaseOutcome, Judge
from designcheck.gate.verdict.waivers import Waivers
from designcheck.gate.workspace import Workspace
from designcheck.language.syntax import tree as t
from designcheck.results.status import SKIPPED, UNKNOWN
from designcheck.specs.rows.row_cells import row_keys
from designcheck.specs.spec import spec_from_mapping

# The values that some slots take together, step by step. All the arrays have the same length.
Series = Mapping[Slot, NDArray[np.float64]]


class Judged(NamedTuple):
    """One part with its findings. If its inputs are refused, `refusal` says why and it has no evaluation."""

    part: Part
    findings: Findings
    evaluation: Evaluation | None = None
    unused: Sequence[Entry] = ()
    refusal: str = ""

    @property
    def overridden_loads(self) -> set[str]:
        """The loads that no check reads, because the part gives a value that would be computed from them."""
        steps = self.part.plan.steps
        return {one.name for one in self.unused if one.outcome == "superseded" and steps[one.name].input.load}

    def view(self, slot: Slot) -> Evaluation | None:
        """Return the evaluation in which the slot has a single value: for a cell, that of its row."""
        if slot.row is None or not self.evaluation:
            return self.evaluation
        rows = self.part.rows(name := t.rows_of(slot.name))
        if slot.row not in rows:
            return None
        return self.evaluation.in_row(
            name, present_rows(self.evaluation.trace(name).data)[rows.index(slot.row)]
        )

    def value(self, slot: Slot) -> Data | None:
        """Return the value that a slot has, whether it is stated, assumed or computed."""
        return self.compute(t.Name(slot.name, self.part.plan.steps[slot.name].per_row), slot)

    def compute(self, tree: t.Tree, slot: Slot) -> Data | None:
        """Return the value of a formula for the part or for the slot's row, or None if it has none."""
        view = self.view(slot)
        trace = view and view.compute(tree)
        return trace.data if trace and exists(trace) and trace.data == trace.data else None

    def holds(self, condition: t.Tree | None, slot: Slot) -> bool:
        """Return whether a condition is true. For rows other than the slot's own, any row will do."""
        if condition is None:
            return True
        for rows in t.open_rows(condition) - ({t.rows_of(slot.name)} if slot.row is not None else set()):
            condition = t.Aggregate("any", rows, (condition,))
        return bool(self.compute(condition, slot))


class Bench:
    """Judges parts by one rule set. `checks` names the rows of every `Findings` that it returns."""

    def __init__(self, program: Program, workspace: Workspace) -> None:
        self.program, self.plan, self.workspace = program, program.plan, workspace
        self.checks = (*self.plan.checks, UNUSED_INPUT)
        # How many parts have been judged.
        self.count = 0

    def load(self, inputs: Mapping[str, Any]) -> LoadedSpec:
        """Make a spec of some inputs. Its data files are beside the rule file, as those of an example are."""
        spec = spec_from_mapping({"component": "Part", "rules": self.plan.id, "inputs": inputs})
        spec = spec._replace(folder=Path(self.plan.sources[-1].path).parent)
        return LoadedSpec(spec, self.workspace.load_cases(spec, (self.program,)), [self.plan], [None], False)

    def judge(self, part: Part) -> Judged:
        """Judge one part, as `check` would judge its spec."""
        self.count += 1
        outcomes: list[CaseOutcome] = []
        try:
            loaded, problems = self.load(part.inputs()), Problems()
            judge = Judge(loaded, Waivers(loaded.spec, loaded.plans), SharedValues())
            unused = judge.run(loaded.cases, None, {}, outcomes.append, problems)
            problems.raise_any()
            if errors := outcomes[0].errors:
                raise InputError(errors[0].problem)
        except InputError as error:
            return Judged(part, self._refused(1), refusal=error.problems[0].cause)
        (outcome,) = outcomes[0].rule_sets
        worst = [check.of_each_part() for check in outcome.checks.values()]
        # A row that is unknown may be worse than the rows that fail, so their utilization is not the check's.
        statuses = [
            UNKNOWN if np.any(check.status == UNKNOWN) else one.status
            for check, one in zip(outcome.checks.values(), worst, strict=True)
        ]
        idle = any(entry.outcome == "idle" and anywhere(entry.where) for entry in unused)
        findings = Findings(
            np.vstack([*statuses, UNKNOWN if idle else SKIPPED]),
            np.vstack([*(one.utilization for one in worst), np.nan]),
        )
        return Judged(part, findings, outcome.nominal, unused)

    def scan(self, part: Part, several: Sequence[Series]) -> list[Findings]:
        """Judge the part at each step of each series. Series that state the same inputs share one table."""
        found: dict[int, Findings] = {}
        tables: dict[frozenset[Slot], list[int]] = {}
        for index, series in enumerate(several):
            if any(map(part.is_sample, series)):  # A table cannot vary the samples of a history.
                parts = (part.with_values(step_of(series, step)) for step in range(_length(series)))
                found[index] = Findings.joined([self.judge(one).findings for one in parts])
            else:
                added = frozenset(slot for slot in series if not self._has_value(part, slot))
                tables.setdefault(added, []).append(index)
        for added, indices in tables.items():
            chosen = [several[index] for index in indices]
            findings = self._table(part.with_values({slot: chosen[0][slot][0] for slot in added}), chosen)
            ends = np.cumsum([0, *map(_length, chosen)])
            found |= {index: findings.take(slice(*ends[i : i + 2])) for i, index in enumerate(indices)}
        return [found[index] for index in range(len(several))]

    def _has_value(self, part: Part, slot: Slot) -> bool:
        # A formula can ask whether an input is given, but a cell with a default always counts as given.
        return slot in part.texts or (slot.row is not None and self.plan.steps[slot.name].tree is not None)

    def _table(self, part: Part, several: Sequence[Series]) -> Findings:
        size = sum(map(_length, several))
        self.count += size
        try:
            loaded = self.load(part.inputs())
            given, candidates = loaded.cases[0].given[0], {}
            for slot in dict.fromkeys(slot for series in several for slot in series):
                if slot.row is None:
                    name, own = slot.name, given[slot.name].data
                else:
                    rows, _, column = slot.name.rpartition(".")
                    index = part.rows(rows).index(slot.row)
                    name = f"{rows}.{list(row_keys(given[rows].data))[index]}.{column}"
                    own = given[rows].data.columns[slot.name][index]
                candidates[0, name] = np.hstack(
                    [one.get(slot, np.full(_length(one), own)) for one in several]
                )
            judged = Batch(loaded).judge(candidates, size, each=True)
        except InputError:
            return self._refused(size)
        return Findings(np.where(judged.status == ERROR, ERROR, judged.each.status), judged.each.utilization)

    def _refused(self, size: int) -> Findings:
        return Findings(np.full((len(self.checks), size), ERROR), np.full((len(self.checks), size), np.nan))


def step_of(series: Series, step: int) -> dict[Slot, float]:
    return {slot: float(values[step]) for slot, values in series.items()}


def _length(series: Series) -> int:
    return len(next(iter(series.values())))
