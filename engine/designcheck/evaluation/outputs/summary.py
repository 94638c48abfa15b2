"""Collects the values, rows, assumptions and notes that the result of one part shows."""

import math
from collections.abc import Iterable, Iterator
from functools import cached_property

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.data.columns.record import DataFile, passed_over_note
from designcheck.evaluation.arrays import Data, anywhere
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.defaults import inputs_of_instances, row_defaults
from designcheck.evaluation.outputs.named_values import named_values
from designcheck.evaluation.outputs.notes import notes_of
from designcheck.evaluation.outputs.requirements import requirements_of
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_scope import piece
from designcheck.evaluation.scope import Trace, with_dependencies
from designcheck.evaluation.shared_values import common_scope_of
from designcheck.results.links import NamedValue
from designcheck.results.phrases import Phrase
from designcheck.results.records import Finding, Requirement, Result, RowSummary, Value
from designcheck.specs.inputs.given import Rows
from designcheck.units.display import figure_in

# A set of up to 200 rows is listed in full. Of a longer set, only the first 10 rows are listed.
_ALL_ROWS, _FIRST_ROWS = 200, 10


def _formulas_by_rows(program: Program, _: object) -> dict[str, list[Step]]:
    """Group the formulas and columns that a result shows by their set of rows.

    Formulas with a single value are under the key "".
    """
    formulas: dict[str, list[Step]] = {"": []}
    for step in program.plan.free_of_variables():
        if step.role in ("formula", "column") and not step.doc.drawing and len(step.per_row) < 2:
            formulas.setdefault("".join(step.per_row), []).append(step)
    return formulas


def _inputs(program: Program, _: object) -> list[Step]:
    return [program.steps[name] for name in program.plan.declared if program.steps[name].role == "input"]


def _instances_per_row(program: Program, _: object) -> set[str]:
    """Return the names of the instances (`use`) that exist once for each row of a set."""
    return {step.binding.instance for step in program.steps.values() if step.binding and step.per_row}


def exists(trace: Trace) -> bool:
    """Return whether the trace has a value, which means that no element is missing or absent."""
    return not (trace.diagnostics and anywhere(trace.where("missing", "absent")))


def plain_value(program: Program, step: Step, data: Data) -> float | str | bool:
    """Convert one datum to a Python value: a number in the step's reported unit, a bool, or a word."""
    if step.kind == "number":
        return figure_in(step.reported_unit, float(data))
    if step.kind == "flag":
        return bool(data)
    return program.words[int(data)] if data == data else ""


def value_of(evaluation: Evaluation, trace: Trace) -> Value:
    """Return the `Value` record for the trace of a single part."""
    step = evaluation.plan.steps[trace.name]
    extrapolated = bool(trace.diagnostics) and anywhere(trace.where("range"))
    value = plain_value(evaluation.program, step, trace.data)
    return Value(value, step.reported_unit.text, trace.origin, extrapolated)


class Summary:
    """Computes the details of a result on request.

    It evaluates every formula that has its inputs, even one that no check needs.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.formulas = evaluation.program.once(evaluation.plan, _formulas_by_rows)
        self.inputs = evaluation.program.once(evaluation.plan, _inputs)

    def _existing_traces(self, steps: Iterable[Step]) -> list[Trace]:
        """Evaluate the steps, and return the traces of those that have a value."""
        scope = self.evaluation.scope
        with ignore_float_errors():
            traces = [scope.traces.get(step.name) or scope.get(step.name) for step in steps]
        return [trace for trace in traces if not trace.diagnostics or exists(trace)]

    @cached_property
    def output_dependencies(self) -> set[str]:
        """The computed outputs and all their dependencies.

        An output is a key result, or a formula that nothing reads.
        """
        listed = self.evaluation.plan.outline.results
        outputs = self._existing_traces(
            step for step in self.formulas[""] if step.links.output or step.name in listed
        )
        return {
            trace.name for trace in with_dependencies(trace for trace in outputs if trace.origin != "given")
        }

    def uses(self, name: str) -> bool:
        """Return whether a check or an output depends on the name."""
        return name in self.evaluation.used or name in self.output_dependencies

    def values(self) -> dict[str, Value]:
        """Return the formulas that have a single value, and the inputs that are given or read."""
        evaluation = self.evaluation
        by_row = evaluation.program.once(evaluation.plan, _instances_per_row)
        # An instance for each row also has values that are the same in all rows. Show only those in use.
        steps = (
            step
            for step in self.formulas[""]
            if not (step.binding and step.binding.instance in by_row and step.name not in evaluation.used)
        )
        computed = self._values_of(steps)
        names = {read.name for trace in computed for read in trace.reads}.union(
            evaluation.used, evaluation.given
        )
        cells = [evaluation.plan.steps[name] for name in evaluation.given if "." in name]
        inputs = self._values_of(step for step in (*self.inputs, *cells) if step.name in names)
        return {trace.name: value for trace, value in (inputs | computed).items()}

    def _values_of(self, steps: Iterable[Step]) -> dict[Trace, Value]:
        """Return the values of the steps that have one. The parts of a run share those that are the same."""
        scope, found = self.evaluation.scope, {}
        common = common_scope_of(scope)
        reported, shared = (common.reported, common.traces) if common else ({}, {})
        with ignore_float_errors():
            traces = [scope.traces.get(step.name) or scope.get(step.name) for step in steps]
        for trace in traces:
            if trace in reported:
                value = reported[trace]
            else:
                value = value_of(self.evaluation, trace) if exists(trace) else None
                if shared.get(trace.name) is trace:
                    reported[trace] = value
            if value:
                found[trace] = value
        return found

    def assumed(self) -> tuple[str, ...]:
        """Return the names whose default values a check depends on."""
        used, trace_of = self.evaluation.used, self.evaluation.scope.get
        of_instances = self.evaluation.program.once(self.evaluation.plan, inputs_of_instances)
        names = dict.fromkeys([*self.evaluation.plan.declared, *(step.name for step in of_instances)])
        single = [
            name
            for name in names
            if name in used and trace_of(name).origin == "default" and exists(trace_of(name))
        ]
        by_row = [
            step.name
            for step in of_instances
            if step.per_row and step.name in self._used_by_row and row_defaults(self.evaluation, step)
        ]
        return (*single, *by_row)

    def rows(self) -> dict[str, RowSummary]:
        """Return a summary of each set of rows that is given or used, unless it is empty."""
        names = [
            name for name in self.formulas if name and (name in self.evaluation.given or self.uses(name))
        ]
        sets = {name: self.evaluation.trace(name).data for name in names}
        return {name: self._summarise_rows(name, rows) for name, rows in sets.items() if rows and rows.length}

    def files(self) -> dict[str, DataFile]:
        """Return how each data file was read. Several for one input are named `history`, `history 2`, ..."""
        return {
            f"{name} {number}" if number > 1 else name: record
            for name, entry in self.evaluation.given.items()
            for number, record in enumerate(entry.data.records if isinstance(entry.data, Rows) else (), 1)
        }

    @cached_property
    def _used_by_row(self) -> set[str]:
        """The names that the checks depend on inside child scopes, such as the formulas for each row."""
        traces = with_dependencies(verdict.trace for verdict in self.evaluation.all_verdicts.values())
        return {name for trace in traces for name in trace.inner}

    def _summarise_rows(self, name: str, rows: Rows) -> RowSummary:
        program, long = self.evaluation.program, rows.length > _ALL_ROWS
        part = piece(self.evaluation.scope, rows, slice(_FIRST_ROWS if long else None))
        given = tuple(column.partition(".")[2] for column in rows.columns if name in self.evaluation.given)
        digest = rows.digest or (rows.fingerprint() if given else "")
        summary = RowSummary(rows.length, rows.labels[: part.shape[0]], {}, {}, {}, rows.file, digest, given)
        for step in self.formulas[name]:
            if step.binding and step.name not in self._used_by_row:
                continue
            with ignore_float_errors():
                trace = part.get(step.name)
            if not (lacking := part.spread(trace.where("missing", "absent"))).all():
                short = step.name.removeprefix(f"{name}.")
                summary.units[short] = step.reported_unit.text
                cells = zip(part.spread(trace.data), lacking, strict=True)
                summary.values[short] = [
                    math.nan if gap else plain_value(program, step, cell) for cell, gap in cells
                ]
                if long and step.role == "column" and step.kind == "number":
                    low, high = (
                        figure_in(step.reported_unit, float(end(rows.columns[step.name])))
                        for end in (np.nanmin, np.nanmax)
                    )
                    summary.ranges[short] = low, high
        return summary

    def requirements(self) -> dict[str, Requirement]:
        return requirements_of(self.evaluation)

    def named_values(self) -> dict[str, NamedValue]:
        return named_values(self.evaluation)

    def advisory(self) -> list[str]:
        """Return the names of the checks that warn instead of failing."""
        return [name for name, check in self.evaluation.plan.checks.items() if check.advisory]

    def notes(self) -> Iterator[Phrase]:
        evaluation = self.evaluation
        yield from notes_of(evaluation)
        for name, entry in evaluation.given.items():
            if isinstance(entry.data, Rows) and entry.data.carried:
                yield (f"`{name}` does not read these columns of its file: {', '.join(entry.data.carried)}",)
        for file in self.files().values():
            yield from ((note,) for note in passed_over_note(file.file, file.passed_over))
        # Each instance of a rule set has its own copy of a lookup table.
        yield from dict.fromkeys((note,) for file in evaluation.plan.data_files for note in file.notes)


def summary_of(result: Result) -> Summary:
    assert isinstance(result._summary, Summary)
    return result._summary


def evaluation_of(record: Result | Finding) -> Evaluation:
    """Return the evaluation that a result or a finding came from.

    For a finding, the toleranced inputs in that evaluation have their worst values for its check.
    """
    evaluation = summary_of(record).evaluation if isinstance(record, Result) else record._evaluation
    assert isinstance(evaluation, Evaluation)
    return evaluation
