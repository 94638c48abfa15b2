"""Checks a spec that has a `table`, such as the stresses at the nodes of a finite-element model.

A scan finds the row at which each check is worst. Each such row is then judged again as a single part, so
that its findings have messages and its values can be explained. Together they make one result.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np

from designcheck import limits
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.node_columns import Spot
from designcheck.data.reader import read_table
from designcheck.errors import Problem, Problems, did_you_mean, error_context, input_error
from designcheck.evaluation.outputs.summary import plain_value
from designcheck.files.text import file_digest
from designcheck.gate.ledger.accounts import UNUSED_INPUT
from designcheck.gate.loaded_spec import load_spec
from designcheck.gate.selection import Selection
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.table_scan import Scan, WorstRow
from designcheck.gate.verdict.case_sums import with_sums
from designcheck.gate.verdict.wording.results import PartOutcome, ResultBuilder
from designcheck.gate.workspace import LoadCase, Workspace
from designcheck.results.records import Finding, Result, Unused, severity
from designcheck.results.status import SKIPPED
from designcheck.results.tables import MESH_NOTE, CheckedTable, RowCounts, counts_text, place_text
from designcheck.specs.binding import BoundInputs
from designcheck.specs.columns.matching import expected_columns
from designcheck.specs.columns.table_options import SpecTable
from designcheck.specs.spec import Spec
from designcheck.units.display import figure_in

# If no row reaches this utilization, the table was probably read in the wrong unit.
_LEAST_LIKELY_UTILIZATION = 0.002


def table_path(spec: Spec, table: SpecTable, workspace: Workspace) -> Path:
    with error_context("`table`", table.file.place):
        return workspace.locate(spec, table.file, table.file.place)


def _open_table(path: Path, table: SpecTable, batch: Batch) -> Sheet:
    if path.stat().st_size > limits.ROW_FILE_BYTES:
        cause = f"the table is larger than the limit of {limits.ROW_FILE_BYTES >> 30} GiB"
        raise input_error(cause, "Split it.", table.place)
    if batch.has_row_checks:
        cause = "these rules give a finding for each of their own rows, so they take no `table`"
        raise input_error(cause, "Use `designcheck table` on a spec without the key.", table.place)
    return read_table(path, expected_columns(batch.input_plans, table.options.map), table.part)


class ScannedTable:
    """A spec whose `table` has been read and scanned for its worst rows."""

    def __init__(self, spec: Spec, workspace: Workspace, selection: Selection, strict: bool | None) -> None:
        assert spec.table
        self.table, self.path = spec.table, table_path(spec, spec.table, workspace)
        self.loaded = load_spec(spec, workspace, selection, strict)
        self.batch = Batch(self.loaded, table=True)
        self.scan = Scan(self.batch, _open_table(self.path, self.table, self.batch), self.table.options)
        self.warnings = [*self.scan.designs.carried.warnings, *self._unit_warnings()]

    def worst_case(self, case: str | None, index: int, check: str, place: str) -> tuple[LoadCase, Spot]:
        """Return a case with the inputs of one row, and where that row is.

        The row is the one named `place`, or else the worst for `check` in rule set number `index`. If `check`
        is the name of a value, it is the worst row for any check.
        """
        criteria = self._criteria(case, self.batch.plans[index].id)
        numbers = [criteria[check]] if check in criteria else criteria.values()
        rows = [row for number in numbers for row in self.scan.worst_rows[number].values()]
        if place and place not in (names := [row.spot.name for row in rows]):
            raise input_error(f"`{check}` has no finding at `{place}`", did_you_mean(place, names))
        row = max((row for row in rows if place in ("", row.spot.name)), key=lambda row: row.finding.rank)
        return next(one for one in with_sums(self._cases_at(row)) if one.name == case), row.spot

    def results(self, builder: ResultBuilder) -> Iterator[Result]:
        """Yield a result for each case and rule set. Its values are those of the row that governs."""
        rows = {row.finding.source: row for by_name in self.scan.worst_rows for row in by_name.values()}

        @cache
        def outcomes_at(number: int) -> dict[tuple[str | None, str], PartOutcome]:
            row, problems = rows[number], Problems()
            parts = builder.judge_part(self._cases_at(row), {row.spot.name: np.True_}, problems)
            problems.raise_any()
            return {(part.case.name, part.rule_set.nominal.plan.id): part for part in parts}

        file, digest, spots = self.scan.data_file(), file_digest(self.path), self.scan.hot_spots
        for case in self.batch.cases:
            for plan, checks in zip(self.batch.plans, self.loaded.checks, strict=True):
                key, criteria = (case.name, plan.id), self._criteria(case.name, plan.id)
                found = [
                    (self._at_row(finding, row, None if name else self.scan.counts(criteria[check])), row)
                    for check in (*(plan.checks if checks is None else checks), UNUSED_INPUT)
                    for name, row in self.scan.worst_rows[criteria[check]].items()
                    if check != UNUSED_INPUT or row.finding.status != SKIPPED
                    for finding in outcomes_at(row.finding.source)[key].findings(check)
                ]
                if found:
                    _, row = max(found, key=lambda pair: _rank(*pair))
                    result = builder.result(outcomes_at(row.finding.source)[key], (one for one, _ in found))
                    noun = self.scan.places.noun
                    table = CheckedTable(file, digest, noun, row.spot, tuple(spots.found), spots.cloud)
                    yield self._with_table(result, table, case)

    def _unit_warnings(self) -> Iterator[Problem]:
        """Warn if the spec states the table's unit, and every row is then far below its limits.

        The unit is probably wrong. A file in MPa that is read in Pa would pass whatever it held.
        """
        unit, spots = self.table.options.unit, self.scan.hot_spots.found
        if unit and spots and spots[0].utilization < _LEAST_LIKELY_UTILIZATION:
            cause = f"read in {unit}, no row reaches {100 * _LEAST_LIKELY_UTILIZATION:g} % of any limit"
            yield Problem(cause, "Check that this is the file's unit.", self.table.place)

    def _criteria(self, case: str | None, rule_set: str) -> dict[str, int]:
        """Return the number of the criterion for each check of a rule set in a case."""
        return {key[2]: number for number, key in enumerate(self.batch.keys) if key[:2] == (case, rule_set)}

    def _cases_at(self, row: WorstRow) -> list[LoadCase]:
        """Return the spec's cases as they would be if the row's inputs were typed in the spec."""
        cases = self.batch.varied.cases_with(row.inputs)
        return [
            case._replace(given=self._as_typed(case.given), base=self._as_typed(case.base)) for case in cases
        ]

    def _as_typed(self, inputs: BoundInputs) -> BoundInputs:
        """Return the inputs, with those from the table's row made to look as if they were typed in the spec.

        Each gets a text for reports, such as `120 MPa`. Its place becomes the line of the spec's `table` key.
        """
        typed = [dict(given) for given in inputs]
        for _, _, index, step, unit in self.scan.designs.columns:
            if index < len(inputs) and (entry := inputs[index].get(step.name)) and entry.source.varied:
                if unit:
                    text = f"{figure_in(unit, float(entry.data)):.6g} {unit.text}".strip()
                else:
                    value = plain_value(self.batch.cases[0].programs[index], step, entry.data)
                    text = f"{value:.6g} {step.unit.text}" if isinstance(value, float) else str(value)
                tolerance = f", with the tolerance of {entry.text}" if entry.limits else ""
                typed[index][step.name] = entry._replace(text=text + tolerance, place=self.table.place)
        return typed

    def _at_row(self, finding: Finding, row: WorstRow, counts: RowCounts | None) -> Finding:
        """Add the row's name and position to a finding, and how many rows have each status."""
        if finding.check == UNUSED_INPUT or finding.status == "skipped":
            return finding
        tally = f"; {counts_text(counts, self.scan.places.noun)}" if counts else ""
        phrase = (*finding._phrase, place_text(row.spot) + tally)
        return replace(finding, at=row.spot.name, rows=counts, _phrase=phrase)

    def _with_table(self, result: Result, table: CheckedTable, case: LoadCase) -> Result:
        """Add the table to a result, with notes on the spec's inputs that its columns override."""
        designs, index = self.scan.designs, [plan.id for plan in self.batch.plans].index(result.rule_set)
        overridden = [
            Unused(name, "superseded", f"the column `{column.heading}` gives it")
            for column in designs.columns
            if column.rule_set == index
            and (name := column.step.name) in case.given[index]
            and not self.batch.varied.case_overrides(case.name, index, name)
            and not case.given[index][name].limits
        ]
        notes = [
            *(f"`{one.input}` is overridden: {one.reason}" for one in overridden),
            *designs.remarks(),
            *([MESH_NOTE] if designs.layout.of_a_model else []),
            *([f"Only {table.shown.name} is sampled."] if result.sampling else []),
        ]
        return replace(
            result,
            ledger=(*result.ledger, *overridden),
            table=table,
            _notes=(*result._notes, *((note,) for note in notes)),
        )


def _rank(finding: Finding, row: WorstRow) -> tuple[int, tuple[int, float]]:
    """Return a sort key for a finding. Waived findings are ordered as they would be without a waiver."""
    return row.finding.status, severity(replace(finding, status=finding.unwaived or finding.status))
