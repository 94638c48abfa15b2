"""The calculations that one part's values and checks rest on."""

from collections.abc import Iterable, Iterator

import numpy as np

from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.summary import exists
from designcheck.evaluation.rows.row_names import DerivedRows
from designcheck.evaluation.rows.row_scope import open_scope, pieces
from designcheck.evaluation.stack import with_room
from designcheck.evaluation.verdict import judge_here
from designcheck.explain.calculation import Calculation, Setting, in_order, in_row, varied
from designcheck.explain.writer import Writer
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.results.phrases import Phrase


class Derivation:
    """The calculations of one part. Of a set of rows, the one that counts most is worked through."""

    writer = Writer

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.steps = evaluation.plan.steps
        self.root = Setting(evaluation.scope)
        self._done: dict[tuple[str, Phrase], Calculation] = {}
        self._rows: dict[tuple[str, Phrase], int] = {}

    def of_value(self, name: str, setting: Setting | None = None) -> Calculation:
        setting = setting or self.root
        with ignore_float_errors():
            trace = setting.scope.get(name)
        while setting.outer and setting.scope.depth > trace.depth:
            setting = setting.outer
        if (key := (name, setting.label)) not in self._done:
            step = self.steps[name]
            self._done[key] = calculation = Calculation(step, trace, setting)
            if step.role == "column":
                cell, calculation.written_in = self._cell(name, setting)
                if cell and t.names_in(cell) and exists(trace):
                    with_room(self.writer(self, calculation).write, cell, None, step.doc.source)
            elif step.tree and trace.origin != "given" and name not in setting.names and exists(trace):
                with_room(self.writer(self, calculation).write, step.tree, step.valid, step.doc.source)
            elif step.rows and trace.origin != "given":
                calculation.parts += (self.of_value(read.name, setting) for read in trace.reads)
        return self._done[key]

    def _cell(self, column: str, setting: Setting) -> tuple[Tree | None, Setting | None]:
        """The formula that fills a column of the setting's row, and the setting of the row that it reads."""
        name = t.rows_of(column)
        source, scope, outer = self.steps[name].rows, open_scope(setting.scope, name), setting.outer
        if not (source and source.table and scope and outer) or name in self.evaluation.given:
            return None, None
        index = source.columns.index(column)
        if not isinstance(scope.rows, DerivedRows):
            entries = [
                entry for entry in source.table if self.evaluation.compute(entry.when, outer.scope).data
            ]
            return entries[scope.part].cells[index], None
        number, row = map(int, scope.rows.located(np.intp(scope.part), 0))
        entry = source.table[scope.rows.blocks[number].entry]
        while outer.outer and outer.scope.depth > setting.scope.get(name).depth:
            outer = outer.outer
        if entry.up_to:
            return entry.cells[index], varied(self.evaluation, outer, {entry.for_each: np.float64(row + 1)})
        return entry.cells[index], in_row(outer, entry.for_each, row) if entry.for_each else outer

    def of_check(self, name: str, row: int | None = None) -> Calculation:
        """Of a check with a finding for each row: that row, or else the worst."""
        check, verdict = self.evaluation.plan.checks[name], self.evaluation.verdicts[name]
        setting = self.root
        if verdict.by_row:
            setting = in_row(self.root, check.rows, int(verdict.worst_row()) if row is None else row)
            with ignore_float_errors():
                verdict = judge_here(self.evaluation.program, setting.scope, check)
        calculation = Calculation(check, verdict.trace, setting)
        if verdict.status and (setting is not self.root or not check.rows):
            self.writer(self, calculation).write(check.require, check.valid, check.source)
        return calculation

    def worked_through(self, checks: Iterable[str]) -> Iterator[Calculation]:
        """The checks, after all that they rest on. That comes in the rule files' order, which groups it."""
        tops = [self.of_check(name) for name in checks]
        own = [one for one in in_order(tops, set()) if one.setting is self.root and one not in tops]
        return in_order([*sorted(own, key=lambda one: self.steps[one.subject.name].links.bit), *tops], set())

    def leading_row(self, tree: t.Aggregate, setting: Setting) -> int:
        """For an extreme, its row. Otherwise one row for all aggregates, so that its steps stand together."""
        key, extreme = (tree.rows, setting.label), tree.function in ("max", "min", "at_max")
        if extreme or key not in self._rows:
            best, row = -np.inf, 0
            for part in pieces(setting.scope, setting.scope.get(tree.rows).data):
                cells = part.spread(self.evaluation.compute(tree.terms[-1], part).data).astype(float)
                scores = np.nan_to_num(-cells if tree.function == "min" else cells if extreme else abs(cells))
                scores = np.where(part.present, scores, -np.inf)
                if scores.max() > best:
                    best, row = scores.max(), part.start + int(scores.argmax())
            self._rows.setdefault(key, row)
            return row
        return self._rows[key]
