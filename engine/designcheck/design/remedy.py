"""Suggests, for a part that fails, the nearest value of one size at which it would pass."""

import time
from collections.abc import Iterator
from contextlib import suppress
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from designcheck.design.axes import Floats, Varied, varied_inputs
from designcheck.errors import InputError, Problems
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.gate.loaded_spec import load_spec_to_vary
from designcheck.gate.run import Options
from designcheck.gate.tables.batch import Batch
from designcheck.gate.workspace import Workspace
from designcheck.results.components import components_of
from designcheck.results.records import Finding, Result, Run
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.row_cells import cell_as_given, row_keys
from designcheck.units.display import System, rounded, shown_unit
from designcheck.units.spelling import parse_unit
from designcheck.units.unit import Unit

# The CPU time that the search may take, for all the parts of a run together.
_BUDGET_SECONDS = 0.5
_MOST_PARTS, _MOST_ROWS, _MOST_CELLS, _DIGITS = 5, 5_000, 30, 3
_RATIOS = np.geomspace(1, 3, 17)[1:]
_LENGTH = parse_unit("m").dimension


class Remedy(NamedTuple):
    """A change that makes every check pass in every case: the input `name` set to `value`, in SI."""

    finding: Finding
    name: str
    value: float
    unit: Unit


def remedies(run: Run, workspace: Workspace, options: Options, system: System | None) -> list[Remedy]:
    """Return remedies for the worst few parts. The search has a time limit, so that it delays no verdict."""
    search = _Search(time.process_time() + _BUDGET_SECONDS, system)
    found: list[Remedy] = []
    for component in components_of(run)[:_MOST_PARTS]:
        governing = component.governing
        if not (component.file and governing and governing.finding.status == "fail") or search.is_over():
            continue
        if (sizes := list(_sizes(governing.finding))) and not any(map(_has_long_rows, component.results)):
            specs = workspace.specs([component.file], Problems())
            named = [spec for spec in specs if spec.component == component.name]
            with suppress(InputError):
                if len(named) == 1:
                    batch = Batch(load_spec_to_vary(named[0], workspace, *options[:3]))
                    found += filter(None, [search.first(batch, governing.finding, sizes)])
    return found


class _Search(NamedTuple):
    deadline: float
    system: System | None

    def is_over(self) -> bool:
        return time.process_time() > self.deadline

    def first(self, batch: Batch, finding: Finding, sizes: list[list[str]]) -> Remedy | None:
        """Try to make the part pass by changing one length, and return the first change that works.

        Each item of `sizes` names one input, or the cells of one column. Of a column, only the cell with the
        most effect is tried. Return None if nothing works, or if the time is up.
        """
        given = evaluation_of(finding).given
        for names in takewhile(lambda _: not self.is_over(), sizes):
            now = {name: float(cell_as_given(name, given).data) for name in names}
            name = names[0] if len(names) == 1 else _most_effective(batch, now)
            varied = varied_inputs(name, batch.plans)
            unit = shown_unit(varied.step.unit, self.system)
            if value := self._nearest(batch, varied, now[name], unit):
                return Remedy(finding, name, value, unit)
        return None

    def _passing(self, batch: Batch, varied: Varied, values: Floats, unit: Unit) -> Floats:
        """Round the values to what a user would type, and return those that pass, in the same order."""
        if self.is_over():
            return values[:0]
        typed = dict.fromkeys(float(rounded(unit.from_si(value), _DIGITS)) for value in values)
        values = unit.to_si(np.array(list(typed)))
        candidates = {(index, step.name): values for index, step in varied.inputs}
        passing: Floats = values[~batch.judge(candidates, len(values), blockers=True).blocked.any(axis=0)]
        return passing

    def _nearest(self, batch: Batch, varied: Varied, value: float, unit: Unit) -> float | None:
        """Return the passing value nearest to `value`, within a factor of 3 either way."""
        coarse = self._passing(batch, varied, value * np.column_stack([_RATIOS, 1 / _RATIOS]).ravel(), unit)
        if not coarse.size:
            return None
        before = coarse[0] * _RATIOS[0] ** np.sign(abs(value) - abs(coarse[0]))
        fine = self._passing(batch, varied, np.linspace(before, coarse[0], 100), unit)
        return float(fine[0] if fine.size else coarse[0])


def _most_effective(batch: Batch, now: dict[str, float]) -> str:
    """Return the cell that lowers the utilization most when it is made a little larger."""
    enlarged = np.array(list(now.values()))[:, None] * (1 + (_RATIOS[0] - 1) * np.eye(len(now)))
    candidates = {
        (index, step.name): values
        for name, values in zip(now, enlarged, strict=True)
        for index, step in varied_inputs(name, batch.plans).inputs
    }
    return list(now)[np.nan_to_num(batch.judge(candidates, len(now)).utilization, nan=np.inf).argmin()]


def _has_long_rows(result: Result) -> bool:
    given = evaluation_of(result).given.values()
    return any(isinstance(entry.data, Rows) and entry.data.length > _MOST_ROWS for entry in given)


def _sizes(finding: Finding) -> Iterator[list[str]]:
    """Yield the lengths in the spec that could be changed to fix a finding.

    They come from the finding's input and its check's `concerns`. Each is a list of names: one for an input,
    such as `["diameter"]`, or one for each filled cell of a column.
    """
    evaluation = evaluation_of(finding)
    steps, given = evaluation.plan.steps, evaluation.given
    check = evaluation.plan.checks.get(finding.check)
    for name in dict.fromkeys(filter(None, (finding.input, *(check.concerns if check else ())))):
        rows, _, column = name.rpartition(".")
        if steps[name].unit.dimension != _LENGTH:
            continue
        if name in given:
            yield [name]
        elif rows in given and name in given[rows].data.columns and given[rows].data.length <= _MOST_CELLS:
            cells = (f"{rows}.{key}.{column}" for key in row_keys(given[rows].data))
            if filled := [cell for cell in cells if np.isfinite(cell_as_given(cell, given).data)]:
                yield filled
