"""Writes one step or check as a block: symbol = formula = numbers = result, with its reasons and source."""

import re
from collections.abc import Sequence

from designcheck.compiler.plan import Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.templates import phrase_part
from designcheck.explain.calculation import Calculation, reason_text
from designcheck.explain.rounding import Rounding
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.by_hand import by_hand
from designcheck.reports.calculation.references import References
from designcheck.reports.calculation.titles import name_of_row
from designcheck.reports.calculation.typesetting import Run, Typesetter, fits, number, pieces
from designcheck.results.phrases import phrase_text
from designcheck.results.records import Finding
from designcheck.units.display import System

# The `station.` of `station.diameter`.
_PREFIX = re.compile(r"\b(?:[a-z]\w*\.)+(?=[a-z])")
_OVER_ROWS = {"sum": "Sum", "min": "Minimum", "max": "Maximum"}


class EquationWriter:
    """Writes the calculations of one evaluation, which must be passed to it in dependency order.

    A concise report passes `reasons_given`, the reasons that it has printed so far. They are not repeated,
    and labels and symbols replace the rule file's names. A full report passes None, and shows the names.
    """

    def __init__(
        self,
        evaluation: Evaluation,
        system: System | None,
        references: References,
        reasons_given: set[Tree] | None = None,
    ) -> None:
        self.evaluation, self.system, self.references = evaluation, system, references
        self.steps, self.reasons_given = evaluation.plan.steps, reasons_given
        self.shows_names = reasons_given is None
        self.rounding = Rounding(evaluation, system)
        self.symbols = Typesetter(self.steps)
        self.figures = Typesetter(self.steps, figures=True)

    def _as_shown(self, formula: Tree, numbers: Tree | None) -> Tree:
        return formula if self.shows_names else by_hand(formula, numbers)

    def check(self, calculation: Calculation, finding: Finding) -> Block:
        numbers, _ = self.rounding.printed(calculation)
        assert calculation.formula and numbers
        sides = {
            "formula": self.symbols.run(self._as_shown(calculation.formula, numbers)),
            "numbers": [["mo", ":"], *self.figures.run(numbers)],
        }
        if isinstance(calculation.formula, t.Name) and not self.shows_names:
            sides = {}  # the check only requires a flag, and the line above gives that flag's reasons
        outcome = b.status(finding.status) + b.text(f"  {wording.percent(finding.utilization)}")
        return self._block(calculation, b.text(finding.title, "strong"), sides, outcome)

    def result(self, calculation: Calculation, step: Step) -> Cell:
        """Return just `symbol = result`, or an empty cell for a flag or a choice."""
        result = self.rounding.printed(calculation).result
        return b.maths(pieces([self.symbols.name(step.name), ["mo", "="], *number(result)])) if result else []

    def value(self, calculation: Calculation, step: Step) -> Block:
        numbers, result = self.rounding.printed(calculation)
        label = b.text(step.doc.label if self.shows_names else b.label_of(step))
        formula, data = calculation.formula, calculation.trace.data
        assert formula
        if result is None:
            word = (
                _yes_or_no(data)
                if step.kind == "flag"
                else phrase_text((phrase_part(self.evaluation, step.name, data),))
            )
            return self._block(calculation, label, {}, b.text(word, "strong"))
        formula = self._as_shown(formula, numbers)
        sides, origin = {"symbol": [self.symbols.name(step.name)]}, ""
        is_bare = isinstance(formula, t.Lookup) or (isinstance(formula, t.Number) and not formula.text)
        if self._repeats_symbol(formula, step):
            origin = self._origin(calculation, formula)
        elif not (is_bare or formula == numbers or _repeats_result(formula, result)):
            sides["formula"] = [["mo", "="], *self.symbols.run(formula)]
        if numbers and not _repeats_result(numbers, result):
            sides["numbers"] = [["mo", "="], *self.figures.run(numbers)]
        return self._block(calculation, label, sides | {"result": [["mo", "="], *number(result)]}, [], origin)

    def _repeats_symbol(self, formula: Tree, step: Step) -> bool:
        """Tell whether the line would read `T = T` or `T = Σ T`, because two names share one symbol."""
        match formula:
            case t.Name(name) | t.Aggregate("sum" | "min" | "max", _, (t.Name(name),)):
                return self.symbols.name(name) == self.symbols.name(step.name)
        return False

    def _origin(self, calculation: Calculation, formula: Tree) -> str:
        """Say in words where a value comes from, such as `From pulley`, in place of its formula."""
        if self.shows_names:
            return f"From {unparse(formula)}"
        if not isinstance(formula, t.Aggregate):
            return ""
        for part in calculation.parts:
            is_term = part.subject.name in t.names_in(*formula.terms)
            if is_term and part.trace.data == calculation.trace.data and (name := name_of_row(part.context)):
                return f"From {name}"
        return f"{_OVER_ROWS[formula.function]} of all rows: {b.label_of(self.steps[formula.rows])}"

    def _labelled(self, reason: Tree) -> str:
        """Say a flag or a choice by its label, as in `Self-weight included` or `Section: round`.

        Return an empty string for a reason that is better written as a formula.
        """
        match reason:
            case t.Name(name) | t.Logic("not", (t.Name(name),)):
                step, holds = self.steps[name], isinstance(reason, t.Name)
                if self.shows_names and not step.doc.about:
                    return ""
                label = b.label_of(step)
                is_statement = holds and step.doc.about and not label.startswith("Whether ")
                return label if is_statement else f"{label}: {_yes_or_no(holds)}"
            case t.Comparison(("==",), (t.Name(name), t.Word(word))) if not self.shows_names:
                return f"{b.label_of(self.steps[name])}: {word}"
        return ""

    def _since(self, conditions: Sequence[Tree]) -> Cell:
        """Write conditions as one sentence, such as `Since d ≤ 51 mm and t > 3 mm`."""
        if self.shows_names:
            return b.own_text(wording.reasons_text(map(reason_text, conditions)))
        cell, in_line = Cell(), Typesetter(self.steps, fractions=0)
        for condition in conditions:
            cell += b.text(" and " if cell else "Since ") + b.maths(pieces(in_line.run(condition)))
        return cell

    def _notes(self, calculation: Calculation, origin: str) -> Cell:
        reasons = [reason for reason in calculation.reasons if reason not in (self.reasons_given or ())]
        if self.reasons_given is not None:
            self.reasons_given.update(reasons)
        labels = {reason: self._labelled(reason) for reason in reasons}
        remarks = [phrase_text(remark, self.system).replace("`", "") for remark in calculation.remarks]
        if not self.shows_names:
            remarks = [_PREFIX.sub("", remark).replace("_", " ") for remark in remarks]
        sentences = [
            *map(b.own_text, (origin, *labels.values())),
            self._since([reason for reason in reasons if not labels[reason]]),
            *map(b.own_text, remarks),
        ]
        return [inline for cell in sentences if cell for inline in (*b.text(". "), *cell)][1:]

    def _block(
        self, calculation: Calculation, label: Cell, sides: dict[str, Run], outcome: Cell, origin: str = ""
    ) -> Block:
        return {
            "kind": "step",
            "code": calculation.subject.name if self.shows_names else "",
            "name": calculation.subject.name,
            "check": not isinstance(calculation.subject, Step),
            "about": label,
            "sides": [
                {"role": role, "pieces": pieces(run), "long": not fits(run)} for role, run in sides.items()
            ],
            "outcome": outcome,
            "notes": self._notes(calculation, origin),
            "source": b.own_text(self.references.cite(calculation.sources)),
            "flawed": bool(calculation.trace.diagnostics),
        }


def _yes_or_no(holds: object) -> str:
    return "yes" if holds else "no"


def _repeats_result(tree: Tree, result: t.Number) -> bool:
    """Tell whether an expression only says the result again, as `-(5 MPa)` and `abs(0)` do."""
    return re.sub(r"abs\((?=0\))|[()]", "", unparse(tree)) in (unparse(result), *["0"] * (result.value == 0))
