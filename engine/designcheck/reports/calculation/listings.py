"""Lists single values as tables: the inputs, and the results that no check needs."""

from collections.abc import Iterable, Iterator, Sequence

from designcheck.evaluation.outputs.defaults import default_phrase
from designcheck.evaluation.outputs.summary import evaluation_of, exists, summary_of
from designcheck.evaluation.outputs.templates import phrase_part, value_for_message
from designcheck.evaluation.scope import with_dependencies
from designcheck.explain.rounding import DIGITS
from designcheck.language.syntax import tree as t
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.row_listings import row_table, symbol_cell
from designcheck.reports.wording import case_text
from designcheck.results.phrases import phrase_text
from designcheck.results.records import Result
from designcheck.specs.rows.row_cells import has_cell
from designcheck.units.display import System, unit_label

_UNUSED = {"superseded": "overridden", "disregarded": "left out"}


def value_table(rows: Iterable[list[Cell]]) -> list[Block]:
    """Return a table whose rows hold a symbol, a label, a name and a value."""
    return b.table([("", 0.45), ("", 2.8), ("", 1.9), ("", 2.2)], rows)


def _is_only_a_default(formula: t.Tree) -> bool:
    """Tell whether all branches of a formula give its default, so that a typed value overrides nothing."""
    branches = formula.branches if isinstance(formula, t.Cases) else ()
    return any(one.label == t.ASSUMED for one in branches) and len({one.value for one in branches}) == 1


class Listings:
    """Makes the tables of one result. A part with tolerances is listed at its nominal sizes."""

    def __init__(self, result: Result, system: System | None) -> None:
        self.result, self.system = result, system
        self.evaluation = evaluation_of(result)
        self.steps = self.evaluation.plan.steps
        self.caveat = "for the nominal part" if any(finding.corner for finding in result.findings) else ""

    def value(self, name: str) -> str:
        if self.steps[name].per_row and name in self.result.assumed:
            return phrase_text(default_phrase(self.evaluation, name, DIGITS), self.system)
        return (
            ""
            if self.steps[name].rows
            else phrase_text((value_for_message(self.evaluation, name, DIGITS),), self.system)
        )

    def entries(self) -> dict[str, str]:
        """Map each input to its text: as it was typed, or else as it is assumed."""
        typed = {name: self.stated(name) for name in self.result.inputs}
        return typed | {name: self.value(name) for name in self.result.assumed}

    def stated(self, name: str) -> str:
        """Return an input as it was typed. A formula comes with its value, which may differ between cases."""
        text = self.result.inputs[name]
        return f"{text} = {self.value(name)}" if self.evaluation.given[name].formula else text

    def named(self, name: str, code: str) -> list[Cell]:
        """Return the first cells of a step's row: its symbol, its label, and its name in the spec."""
        step = self.steps[name]
        # A blank keeps the column of symbols, so that all such tables line up.
        symbol = symbol_cell(self.evaluation, step) or b.text(" ")
        label = b.text(b.label_of(step))
        if "." in name and has_cell(name, self.evaluation.given):  # such as `steps.seat.diameter`
            label += b.in_turn([" (", name.partition(".")[2].rpartition(".")[0], ")"], "quiet")
        return [symbol, label, b.text(code, "code")]

    def inputs(self, names: Iterable[str]) -> Iterator[Block]:
        if rows := [[*self.named(name, name), self.as_typed(name) + self.remark(name)] for name in names]:
            yield b.heading(5, "Inputs")
            yield from value_table(rows)

    def as_typed(self, name: str) -> Cell:
        """Return an input as it was typed, followed by its value in the report's units if that differs."""
        given, value = self.evaluation.given.get(name), self.value(name)
        if given is None:
            return b.text(b.in_words(value)) + b.text("  assumed", "strong")
        typed = b.own_text(given.text)
        same = unit_label(given.text).replace(" ", "") == value.replace(" ", "")
        if given.formula and not self.steps[name].rows:
            return b.text(value) + b.own_text(given.text, "below")
        if self.steps[name].kind != "number":
            return b.text(b.in_words(value)) if self.steps[name].kind == "flag" else typed
        if same:
            return b.text(value)
        typed, unit = b.own_text(unit_label(given.text)), value.partition(" ")[2]
        in_its_unit = unit_label(given.text).endswith(f" {unit}") if unit else given.limits
        return (
            typed
            if in_its_unit
            else typed + b.text(f"  {'nominal' if given.limits else '='} {value}", "quiet")
        )

    def remark(self, name: str) -> Cell:
        """Say that an input was not used and why, or that it overrides a value the rules could compute."""
        for entry in self.result.ledger:
            if entry.input == name:
                return b.text(f"  {_UNUSED.get(entry.outcome, 'not used')}", "strong") + b.text(
                    "" if entry.outcome == "harmless" else entry.reason, "below"
                )
        step = self.steps[name]
        if name not in self.evaluation.given or step.role != "formula" or not step.tree or step.input.load:
            return []
        if _is_only_a_default(step.tree):
            return []
        trace = self.evaluation.compute(step.tree)
        if any(one.kind == "missing" and one.name in ("", name) for one in trace.diagnostics):
            return []
        # The formula may only lead back to the given value, as when coils follow from a given rate.
        if any(one.name == name for one in with_dependencies(trace.reads)):
            return []
        own = (
            phrase_text((" of ", phrase_part(self.evaluation, name, trace.data)), self.system)
            if exists(trace)
            else ""
        )
        return b.text("  override", "strong") + b.text(own, "quiet")

    def rows(self, name: str) -> Iterator[Block]:
        columns = [own if "." in own else f"{name}.{own}" for own in self.result.rows[name].values]
        return row_table(self.evaluation, name, columns, self.system, self.caveat)

    def further_names(self) -> list[str]:
        """List the computed numbers that no check uses, for the report to show as further results.

        Constants and the rule file's `helpers` are left out. So is a value that a spec could set and that no
        formula reads, such as an unused property of the material.
        """
        steps = (self.steps[name] for name, value in self.result.values.items() if value.origin == "computed")
        wanted = summary_of(self.result).output_dependencies - self.evaluation.used.keys()
        return [
            step.name
            for step in steps
            if step.name in wanted
            and step.kind == "number"
            and step.links.reads
            and step.name not in self.evaluation.plan.outline.helpers
            and not (step.links.output and step.input.settable)
        ]

    def further(self, names: Iterable[str], worked: Sequence[Block] = ()) -> Iterator[Block]:
        """Yield the results that no check needs: the lines in `worked`, and a table of the `names`."""
        marks = {name: " (extrapolated)" if self.result.values[name].extrapolated else "" for name in names}
        rows = [[*self.named(name, name), b.text(self.value(name) + mark)] for name, mark in marks.items()]
        if rows or worked:
            remarks = "no check depends on these", case_text(self.result.case), self.caveat
            yield b.heading(4, "Further results", b.own_text(", ".join(filter(None, remarks)), "quiet"))
            yield from worked
            yield from value_table(rows)
