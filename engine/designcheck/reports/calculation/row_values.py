"""The working shows one row of a set. These tables give the values of all its rows."""

from collections.abc import Iterator, Sequence

from designcheck.compiler.plan import Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.explain.calculation import Calculation
from designcheck.explain.contexts import Context
from designcheck.reports.calculation.blocks import Block
from designcheck.reports.calculation.row_tables import ALL_ROWS, row_table
from designcheck.results.phrases import say
from designcheck.results.records import Result
from designcheck.units.display import System

_FEW_COLUMNS = 4


def declared_tables(
    result: Result, evaluation: Evaluation, names: Sequence[str], system: System | None
) -> Iterator[Block]:
    """Those whose columns the rule file gives. Of the rows that share a finding, the worst stands for all."""
    plan = evaluation.plan
    for rows, columns in plan.outline.columns:
        data = evaluation.trace(rows).data if rows in names else None
        if not (data and data.length):
            continue
        checks = {name for name, check in plan.checks.items() if check.rows == rows}
        worst = {one._row for one in result.findings if one.check in checks and one._row is not None}
        chosen = sorted(row for row in worst if row < data.length)
        unworked = any(name in plan.outline.result_only for name in columns)
        remark = "the full report works every column" if unworked else ""
        yield from row_table(evaluation, rows, columns, system, remark, chosen=chosen or None)


class RowValues:
    """For the other sets: each value that the working names, once."""

    def __init__(self, system: System | None) -> None:
        self.system = system
        self._shown: set[str] = set()

    def after(self, evaluation: Evaluation, printed: Sequence[Calculation]) -> Iterator[Block]:
        steps = evaluation.plan.steps
        for rows, (setting, columns) in _named(evaluation, printed).items():
            data = evaluation.trace(rows).data
            if data and len(data.columns) <= _FEW_COLUMNS:  # a zero among them says where the row is
                columns |= {name for name in data.columns if steps[name].kind == "number"}
            columns -= self._shown
            if rows in evaluation.given and data.length <= ALL_ROWS:
                columns -= set(data.columns)
            if data and data.length > 1 and columns and rows not in dict(evaluation.plan.outline.columns):
                self._shown |= columns
                ordered = sorted(columns, key=lambda name: steps[name].links.bit)
                label = say(setting.label, self.system).replace("_", " ")
                yield from row_table(
                    evaluation, rows, ordered, self.system, label and f"for {label}", setting.scope
                )


def _named(evaluation: Evaluation, printed: Sequence[Calculation]) -> dict[str, tuple[Context, set[str]]]:
    """Of an instance's many values, only those that its checks compare."""
    free = {step.name for step in evaluation.plan.free_of_variables()}
    found: dict[str, tuple[Context, set[str]]] = {}
    for reader in printed:
        for own in (reader, *reader.parts):
            step, outer = own.subject, own.context.outer
            if not (isinstance(step, Step) and step.kind == "number" and step.name in free and outer):
                continue
            of_instance = step.binding and step.name.rpartition(".")[0] not in step.per_row
            if len(step.per_row) == 1 and not (of_instance and isinstance(reader.subject, Step)):
                found.setdefault(step.per_row[0], (outer, set()))[1].add(step.name)
    return found
