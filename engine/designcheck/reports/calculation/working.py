"""A component's working: its inputs, its calculation step by step, and its diagrams."""

import re
from collections.abc import Iterator, Sequence

from designcheck.compiler.plan import Step
from designcheck.evaluation.diagrams import plots_of
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.phrases import datum, say, shown
from designcheck.evaluation.results import Finding, Result, RowSummary, Value
from designcheck.evaluation.summary import exists
from designcheck.language import tree as t
from designcheck.language.unparse import unparse
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.diagrams import draw
from designcheck.reports.calculation.typesetting import Run, Typesetter, fits, number, pieces
from designcheck.studies.derivation import Calculation, Derivation
from designcheck.studies.rounding import DIGITS, Printed, Rounding
from designcheck.units.display import System, figure_in, rounded, shown_unit, unit_label

_MOST_COLUMNS, _ALL_ROWS, _FIRST_ROWS = 8, 40, 10


class Working:
    """What an earlier case or corner has shown, number for number, is not shown again."""

    def __init__(self, system: System | None) -> None:
        self.system = system
        self._shown: set[str] = set()

    def _new(self, *content: object) -> bool:
        key = repr(content)
        new = key not in self._shown
        self._shown.add(key)
        return new

    def blocks(self, results: Sequence[Result]) -> Iterator[Block]:
        yield b.heading(2, f"Calculation: {results[0].component}", new_page=True)
        several = len({result.rule_set for result in results}) > 1
        for position, result in enumerate(results):
            label = ", ".join(filter(None, (result.case, result.rule_set * several)))
            yield from [b.heading(3, f"Case: {label}" if result.case is not None else label)] * bool(label)
            if position:
                yield b.paragraph(
                    b.text("Inputs and steps that are the same as above are not repeated.", "quiet")
                )
            yield from self._inputs(result)
            for name, rows in result.rows.items():
                yield from self._rows(result, name, rows)
            yield from self._calculation(result)
            yield from self._diagrams(result)
        for plan in {result.rule_set: result._evaluation.plan for result in results}.values():
            yield from b.bullets(
                f"Not covered by {plan.id}",
                (item.replace("`", "") for item in plan.not_covered if not plan.standard),
            )

    def _value(self, evaluation: Evaluation, name: str) -> str:
        return say((shown(evaluation, name, DIGITS),), self.system)

    def _named(self, evaluation: Evaluation, step: Step) -> list[Cell]:
        sign = b.maths([Typesetter(evaluation.plan.steps).name(step.name)]) if step.symbol else []
        return [sign, b.text(step.name, "code"), b.text(step.about.strip())]

    def _inputs(self, result: Result) -> Iterator[Block]:
        evaluation, rows = result._evaluation, []
        for name in (*result.inputs, *result.assumed):
            step, typed = evaluation.plan.steps[name], result.inputs.get(name)
            value = "" if step.rows else self._value(evaluation, name)
            converted = typed and step.kind == "number" and not _reads_alike(typed, value)
            sign = "nominal" if typed and evaluation.given[name].limits else "="
            cell = b.own_text(typed or value) + b.text(f"{sign} {value}" if converted else "", "below")
            basis = b.text("assumed", "strong") if typed is None else self._basis(evaluation, step)
            if self._new(result.rule_set, name, cell):
                rows.append([*self._named(evaluation, step), cell, basis])
        yield from [b.heading(4, "Inputs")] * bool(rows)
        yield from b.table([("", 0), ("Name", 0), ("Meaning", 4), ("Value", 2), ("Basis", 1.4)], rows)

    def _basis(self, evaluation: Evaluation, step: Step) -> Cell:
        """A given value overrides a formula, unless the rule would have asked for it."""
        if step.role == "formula" and step.tree and not step.load:
            trace = evaluation.compute(step.tree)
            if not any(flaw.kind == "missing" and flaw.name in ("", step.name) for flaw in trace.flaws):
                own = exists(trace) and say((datum(evaluation, step.name, trace.data),), self.system)
                return b.text("override", "strong") + b.text(f"of {own}" if own else "", "below")
        return b.text("given", "quiet")

    def _rows(self, result: Result, name: str, rows: RowSummary) -> Iterator[Block]:
        steps = result._evaluation.plan.steps
        if not self._new(name, rows):
            return
        count = rows.total if rows.total <= _ALL_ROWS else _FIRST_ROWS
        asides = [
            rows.file,
            f"the first {count} of {rows.total} rows" * (count < rows.total),
            _nominal(result),
        ]
        yield b.heading(
            4,
            steps[name].about.strip() or name,
            b.own_text(", ".join(filter(None, [name, *asides])), "quiet"),
        )
        names = list(rows.values)
        per_table = -(-len(names) // -(-len(names) // _MOST_COLUMNS))
        for start in range(0, len(names), per_table):
            part = names[start : start + per_table]
            heads = [
                (self._column_head(steps[f"{name}.{column}"], result._evaluation), 1.0) for column in part
            ]
            body = [
                [
                    b.own_text(f"{row + 1} {rows.labels[row] if rows.labels else ''}".strip()),
                    *(b.text(self._cell(rows, column, row, steps[f"{name}.{column}"])) for column in part),
                ]
                for row in range(count)
            ]
            yield from b.table([("Row", 0), *heads], body, dense=True)

    def _column_head(self, step: Step, evaluation: Evaluation) -> Cell:
        sign = b.maths([Typesetter(evaluation.plan.steps).name(step.name)]) if step.symbol else []
        unit = unit_label(shown_unit(step.unit, self.system).text)
        return (
            sign
            + b.text(f" [{unit}]" * bool(unit))
            + b.text(step.name.partition(".")[2].replace("_", " "), "below")
        )

    def _cell(self, rows: RowSummary, column: str, row: int, step: Step) -> str:
        cell = rows.values[column][row]
        if not isinstance(cell, float):
            return wording.value_text(Value(cell, "", "computed"))
        return rounded(figure_in(shown_unit(step.unit, self.system), step.reported_unit.to_si(cell)), DIGITS)

    def _calculation(self, result: Result) -> Iterator[Block]:
        corners: dict[Evaluation, list[Finding]] = {}
        for finding in result.findings:
            if finding.status != "skipped":
                corners.setdefault(finding._evaluation, []).append(finding)
        worked: set[str] = set()
        for evaluation, findings in corners.items():
            derivation, rounding = Derivation(evaluation), Rounding(evaluation, self.system)
            corner = ", ".join(
                dict.fromkeys(
                    f"{name} {self._value(evaluation, name)}" for one in findings for name in one.corner
                )
            )
            yield b.heading(4, "Steps", b.text(f"at the corner {corner}" * bool(corner), "quiet"))
            by_check = {finding.check: finding for finding in findings}
            for calculation in derivation.worked_through(by_check):
                subject = calculation.subject
                if calculation.setting.outer is None:
                    worked.add(subject.name)
                if calculation.formula is not None and calculation.trace.origin != "default":
                    judged = None if isinstance(subject, Step) else by_check[subject.name]
                    block = self._step(calculation, rounding.printed(calculation), evaluation, judged)
                    yield from [block] * (bool(judged) or self._new(block | {"setting": None}))
        evaluation, others = result._evaluation, result._summary.behind_outputs - worked
        rows = [
            [
                *self._named(evaluation, step),
                b.text(self._value(evaluation, name) + " (extrapolated)" * value.extrapolated),
            ]
            for name, value in result.values.items()
            if name in others
            and (step := evaluation.plan.steps[name]).kind == "number"
            and value.origin == "computed"
            if step.reads and not (step.output and step.settable) and self._new(result.rule_set, name, value)
        ]
        yield from [b.heading(4, "Further results", b.text("no check rests on these", "quiet"))] * bool(rows)
        yield from b.table([("", 0), ("Name", 0), ("Meaning", 4), ("Value", 1.6)], rows)

    def _step(
        self, calculation: Calculation, printed: Printed, evaluation: Evaluation, finding: Finding | None
    ) -> Block:
        subject, steps, formula = calculation.subject, evaluation.plan.steps, calculation.formula
        assert formula
        written = Typesetter(steps).run(formula)
        figures = Typesetter(steps, figures=True).run(printed.numbers) if printed.numbers else []
        sides: list[tuple[str, Run]] = [("formula", written), ("numbers", [["mo", ":"], *figures])]
        outcome: Cell = []
        if finding:
            outcome = b.status(finding.status) + b.text(f"  {wording.percent(finding.utilization)}")
        elif printed.result is None:
            sides, outcome = [], b.text(say((_word(evaluation, calculation),)), "strong")
        else:
            result = number(printed.result)
            bare = (
                isinstance(formula, t.Lookup)
                or written == result
                or not (t.names_in(formula) or printed.result.value)
            )
            repeats = printed.numbers and re.sub("[()]", "", unparse(printed.numbers)) == unparse(
                printed.result
            )
            runs = {
                "formula": [] if bare else written,
                "numbers": [] if repeats else figures,
                "result": result,
            }
            sides = [("symbol", [Typesetter(steps).name(subject.name)])]
            sides += [(role, [["mo", "="], *run]) for role, run in runs.items() if run]
        remarks = [say(remark, self.system).replace("`", "") for remark in calculation.remarks]
        notes = filter(None, (wording.reasons_text(calculation.reasons), *remarks))
        label = say(calculation.setting.label, self.system)
        return {
            "kind": "step",
            "name": subject.name,
            "check": bool(finding),
            "about": b.text(
                subject.about.strip() if isinstance(subject, Step) else subject.title,
                "strong" * bool(finding),
            ),
            "sides": [{"role": role, "pieces": pieces(run), "long": not fits(run)} for role, run in sides],
            "outcome": outcome,
            "setting": b.own_text(f"For {label}" * bool(label)),
            "notes": b.own_text(
                ". ".join(note[0].upper() + note[1:] if note[0] != "`" else note for note in notes)
            ),
            "source": b.own_text("; ".join(calculation.sources)),
            "flawed": bool(calculation.trace.flaws),
        }

    def _diagrams(self, result: Result) -> Iterator[Block]:
        statuses = {finding.check: finding.unwaived or finding.status for finding in result.findings}
        nominal = _nominal(result) and f", {_nominal(result)}"
        figures = []
        for plot in plots_of(result._evaluation):
            if self._new(plot.diagram.name, [(one.x.tobytes(), one.y.tobytes()) for one in plot.series]):
                sampled = max(series.left_out for series in plot.series)
                caption = plot.diagram.title + nominal + f"; {sampled} rows are not drawn" * bool(sampled)
                figures.append(
                    {"svg": draw(plot, statuses, self.system), "caption": wording.one_line(caption)}
                )
        yield from [{"kind": "figures", "figures": figures}] * bool(figures)


def _nominal(result: Result) -> str:
    return "for the nominal part" * any(finding.corner for finding in result.findings)


def _word(evaluation: Evaluation, calculation: Calculation) -> str:
    data = calculation.trace.data
    if isinstance(calculation.subject, Step) and calculation.subject.kind == "flag":
        return "yes" if data else "no"
    return evaluation.program.words[int(data)] if data == data else "undefined"


def _reads_alike(typed: str, value: str) -> bool:
    return unit_label(typed).replace(" ", "") == value.replace(" ", "")
