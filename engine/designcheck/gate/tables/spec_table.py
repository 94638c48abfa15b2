"""A spec with a `table`. The rows at which its checks are worst are checked as parts, and make one result."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from designcheck import limits
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.node_columns import Spot
from designcheck.data.reader import read_table
from designcheck.errors import Problem, did_you_mean, error_context, input_error
from designcheck.evaluation.outputs.summary import plain_value
from designcheck.files.text import file_digest
from designcheck.gate.compiled_spec import CompiledSpec
from designcheck.gate.ledger.accounts import UNUSED_INPUT
from designcheck.gate.selection import Selection
from designcheck.gate.tables.table_scan import Scan, Worst
from designcheck.gate.verdict.batch import Batch
from designcheck.gate.workspace import LoadCase, Workspace
from designcheck.results.records import Finding, Result, Unused, severity
from designcheck.results.status import SKIPPED
from designcheck.results.tables import MESH_NOTE, CheckedTable, RowCounts, counts_text, place_text
from designcheck.specs.binding import BoundInputs
from designcheck.specs.columns.matching import expected_columns
from designcheck.specs.columns.table_options import SpecTable
from designcheck.specs.spec import Spec
from designcheck.units.display import figure_in

_LEAST_LIKELY = 0.002

# The results of some cases, before any waiver.
Judge = Callable[[Sequence[LoadCase]], list[Result]]


class TableSpec(CompiledSpec):
    """For callers that do go through the table, which `CompiledSpec` refuses."""

    def __init__(self, spec: Spec, workspace: Workspace, selection: Selection, strict: bool | None) -> None:
        self._spec = spec
        self._cases = self._all_cases = workspace.load_cases(spec)
        self._plans = [program.plan for program in self._cases[0].programs]
        self._checks = [selection.checks(plan) for plan in self._plans]
        self._strict = workspace.config(spec.folder).strict if strict is None else strict


def table_path(spec: Spec, table: SpecTable, workspace: Workspace) -> Path:
    with error_context("`table`", table.file.place):
        return workspace.locate(spec, table.file, table.file.place)


def _opened(path: Path, table: SpecTable, batch: Batch) -> Sheet:
    if path.stat().st_size > limits.ROW_FILE_BYTES:
        cause = f"the table is larger than the limit of {limits.ROW_FILE_BYTES >> 30} GiB"
        raise input_error(cause, "Split it.", table.place)
    if batch.has_places:
        cause = "these rules give a finding for each of their own rows, so they take no `table`"
        raise input_error(cause, "Use `designcheck table` on a spec without the key.", table.place)
    return read_table(path, expected_columns(batch.plans, table.options.map), table.sheet)


class ScannedTable:
    def __init__(self, spec: Spec, workspace: Workspace, selection: Selection, strict: bool | None) -> None:
        assert spec.table
        self.table, self.path = spec.table, table_path(spec, spec.table, workspace)
        self.batch = Batch(TableSpec(spec, workspace, selection, strict), table=True)
        self.scan = Scan(self.batch, _opened(self.path, self.table, self.batch), self.table.options)
        self.warnings = [*self.scan.designs.carried.warnings, *self._doubts_of_unit()]

    def _doubts_of_unit(self) -> Iterator[Problem]:
        """A file in MPa that is read in Pa would pass whatever it held."""
        unit, spots = self.table.options.unit, self.scan.hot_spots.found
        if unit and spots and spots[0].utilization < _LEAST_LIKELY:
            cause = f"read in {unit}, no row reaches {100 * _LEAST_LIKELY:g} % of any limit"
            yield Problem(cause, "Check that this is the file's unit.", self.table.place)

    def _criteria(self, case: str | None, rule_set: str) -> dict[str, int]:
        return {key[2]: number for number, key in enumerate(self.batch.keys) if key[:2] == (case, rule_set)}

    def cases_at(self, row: Worst) -> list[LoadCase]:
        """The spec's cases, as if that row's inputs were typed in it."""
        return [
            case._replace(
                given=self._bound(case.given, case.name, row), base=self._bound(case.base, None, row)
            )
            for case in self.batch.cases
        ]

    def _bound(self, inputs: BoundInputs, case: str | None, row: Worst) -> BoundInputs:
        bound = self.batch.with_candidates(inputs, case, row.inputs)
        for _, _, index, step, unit in self.scan.designs.columns:
            if (entry := bound[index].get(step.name)) and entry.source.varied:
                if unit:
                    text = f"{figure_in(unit, float(entry.data)):.6g} {unit.text}".strip()
                else:
                    value = plain_value(self.batch.cases[0].programs[index], step, entry.data)
                    text = f"{value:.6g} {step.unit.text}" if isinstance(value, float) else str(value)
                tolerance = f", with the tolerance of {entry.text}" if entry.limits else ""
                bound[index][step.name] = entry._replace(text=text + tolerance, place=self.table.place)
        return bound

    def worst_case(self, case: str | None, index: int, check: str, place: str) -> tuple[LoadCase, Spot]:
        """At the row that is named; or the worst for the check, or for any if the name is a value's."""
        criteria = self._criteria(case, self.batch.plans[index].id)
        numbers = [criteria[check]] if check in criteria else criteria.values()
        rows = [row for number in numbers for row in self.scan.worst[number].values()]
        if place and place not in (names := [row.spot.name for row in rows]):
            raise input_error(f"`{check}` has no finding at `{place}`", did_you_mean(place, names))
        row = max((row for row in rows if place in ("", row.spot.name)), key=lambda row: row[:2])
        return next(one for one in self.cases_at(row) if one.name == case), row.spot

    def results(self, judge: Judge) -> Iterator[Result]:
        rows = {row.number: row for groups in self.scan.worst for row in groups.values()}

        @cache
        def judged(number: int) -> dict[tuple[str | None, str], Result]:
            return {(result.case, result.rule_set): result for result in judge(self.cases_at(rows[number]))}

        file, digest, spots = self.scan.record(), file_digest(self.path), self.scan.hot_spots
        for case in self.batch.cases:
            for plan, checks in zip(self.batch.plans, self.batch.checks, strict=True):
                key, criteria = (case.name, plan.id), self._criteria(case.name, plan.id)
                found = [
                    (self._placed(finding, row, None if name else self.scan.counts(criteria[check])), row)
                    for check in (*(plan.checks if checks is None else checks), UNUSED_INPUT)
                    for name, row in self.scan.worst[criteria[check]].items()
                    if check != UNUSED_INPUT or row.status != SKIPPED
                    for finding in judged(row.number)[key].findings
                    if finding.check == check
                ]
                if found:
                    _, row = max(found, key=lambda pair: (pair[1].status, severity(pair[0])))
                    noun = self.scan.places.noun
                    table = CheckedTable(file, digest, noun, row.spot, tuple(spots.found), spots.cloud)
                    yield self._result(
                        judged(row.number)[key], [finding for finding, _ in found], table, case
                    )

    def _placed(self, finding: Finding, row: Worst, counts: RowCounts | None) -> Finding:
        if finding.check == UNUSED_INPUT or finding.status == "skipped":
            return finding
        tally = f"; {counts_text(counts, self.scan.places.noun)}" if counts else ""
        phrase = (*finding._phrase, place_text(row.spot) + tally)
        return replace(finding, at=row.spot.name, rows=counts, _phrase=phrase)

    def _result(self, shown: Result, findings: list[Finding], table: CheckedTable, case: LoadCase) -> Result:
        designs, index = self.scan.designs, [plan.id for plan in self.batch.plans].index(shown.rule_set)
        replaced = [
            Unused(name, "superseded", f"the column `{column.heading}` gives it")
            for column in designs.columns
            if column.rule_set == index
            and (name := column.step.name) in case.given[index]
            and not self.batch.overridden(case.name, index, name)
            and not case.given[index][name].limits
        ]
        notes = [
            *(f"`{one.input}` is overridden: {one.reason}" for one in replaced),
            *designs.remarks(),
            *([MESH_NOTE] if designs.layout.of_a_model else []),
            *([f"Only {table.shown.name} is sampled."] if shown.sampling else []),
        ]
        return replace(
            shown,
            findings=tuple(findings),
            ledger=(*shown.ledger, *replaced),
            table=table,
            _notes=(*shown._notes, *((note,) for note in notes)),
        )
