"""One step or check as a block: symbol = formula = numbers = result, with its branch and its source."""

import re

from designcheck.compiler.plan import Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.phrases import datum
from designcheck.explain.calculation import Calculation, reason_text
from designcheck.explain.rounding import Rounding
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.references import References
from designcheck.reports.calculation.typesetting import Run, Typesetter, fits, number, pieces
from designcheck.results.phrases import say
from designcheck.results.records import Finding
from designcheck.units.display import System

_NAME = re.compile(r"\b([A-Za-z]\w*(?:\.\w+)*)")
_PREFIX = re.compile(r"\b(?:[a-z]\w*\.)+(?=[a-z])")


class StepWriter:
    """Takes the calculations of one evaluation, in dependency order.

    With `said`, the reasons given so far, it is brief: it repeats none, and uses words in place of names.
    """

    def __init__(
        self,
        evaluation: Evaluation,
        system: System | None,
        references: References,
        said: set[str] | None = None,
    ) -> None:
        self.evaluation, self.system, self.references, self.said = evaluation, system, references, said
        self.rounding = Rounding(evaluation, system)
        self.symbols = Typesetter(evaluation.plan.steps)
        self.figures = Typesetter(evaluation.plan.steps, figures=True)

    def check(self, calculation: Calculation, finding: Finding) -> Block:
        numbers, _ = self.rounding.printed(calculation)
        assert calculation.formula and numbers
        sides = {
            "formula": self.symbols.run(calculation.formula),
            "numbers": [["mo", ":"], *self.figures.run(numbers)],
        }
        outcome = b.status(finding.status) + b.text(f"  {wording.percent(finding.utilization)}")
        return self._block(calculation, b.text(finding.title, "strong"), sides, outcome)

    def result(self, calculation: Calculation, step: Step) -> Cell:
        """Just symbol = result; nothing for a flag or a choice."""
        result = self.rounding.printed(calculation).result
        return b.maths(pieces([self.symbols.name(step.name), ["mo", "="], *number(result)])) if result else []

    def value(self, calculation: Calculation, step: Step) -> Block:
        numbers, result = self.rounding.printed(calculation)
        about = b.text(
            step.doc.about.strip() if self.said is None else b.brief(step.doc.about) or b.spoken(step.name)
        )
        formula, data = calculation.formula, calculation.trace.data
        assert formula
        if result is None:
            word = (
                say((datum(self.evaluation, step.name, data),))
                if step.kind == "choice"
                else "yes"
                if data
                else "no"
            )
            return self._block(calculation, about, {}, b.text(word, "strong"))
        sides = {"symbol": [self.symbols.name(step.name)]}
        bare = isinstance(formula, t.Lookup) or (isinstance(formula, t.Number) and not formula.text)
        if not (bare or _says_only(formula, result)):
            sides["formula"] = [["mo", "="], *self.symbols.run(formula)]
        if numbers and not _says_only(numbers, result):
            sides["numbers"] = [["mo", "="], *self.figures.run(numbers)]
        return self._block(calculation, about, sides | {"result": [["mo", "="], *number(result)]}, [])

    def _in_symbols(self, reasons: str) -> Cell:
        cell: Cell = []
        for part in _NAME.split(reasons):
            step = self.evaluation.plan.steps.get(part)
            has_symbol = step and step.kind == "number" and step.doc.symbol
            cell += b.maths([self.symbols.name(part)]) if has_symbol else b.own_text(_spoken(part))
        return cell

    def _block(self, calculation: Calculation, about: Cell, sides: dict[str, Run], outcome: Cell) -> Block:
        remarks = (say(remark, self.system).replace("`", "") for remark in calculation.remarks)
        label = say(calculation.context.label, self.system)
        reasons = [
            reason for reason in map(reason_text, calculation.reasons) if reason not in (self.said or ())
        ]
        if self.said is None:
            notes = b.own_text(". ".join(filter(None, (wording.reasons_text(reasons), *remarks))))
        else:
            self.said.update(reasons)
            since, rest, label = self._in_symbols(wording.reasons_text(reasons)), ". ".join(remarks), ""
            notes = since + b.own_text(_spoken(f". {rest}" if since and rest else rest))
        return {
            "kind": "step",
            "inner": False,
            "code": calculation.subject.name if self.said is None else "",
            "name": calculation.subject.name,
            "check": not isinstance(calculation.subject, Step),
            "about": about,
            "sides": [
                {"role": role, "pieces": pieces(run), "long": not fits(run)} for role, run in sides.items()
            ],
            "outcome": outcome,
            "setting": b.own_text(label and f"For {label}"),
            "notes": notes,
            "source": b.own_text(self.references.cite(calculation.sources)),
            "flawed": bool(calculation.trace.diagnostics),
        }


def _spoken(text: str) -> str:
    return _PREFIX.sub("", text).replace("_", " ")


def _says_only(tree: Tree, result: t.Number) -> bool:
    """Whether the tree is just the result again, as `-(5 MPa)` and `abs(0)` are."""
    return re.sub(r"abs\((?=0\))|[()]", "", unparse(tree)) in (unparse(result), *["0"] * (result.value == 0))
