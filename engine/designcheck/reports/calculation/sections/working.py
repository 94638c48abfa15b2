"""The working of a concise report: the calculation as it would be written by hand.

Its lines stand under the rule file's headings. Each check is worked for the case, tolerance corner and row
in which it is worst. What an earlier line has shown is not shown again.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from designcheck.compiler.plan import Plan, Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.key_results import key_results
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.explain.calculation import Calculation, in_order
from designcheck.explain.concise import ConciseDerivation, headings_of, is_alias, is_printed
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.equations import EquationWriter
from designcheck.reports.calculation.listings import Listings
from designcheck.reports.calculation.references import References
from designcheck.reports.calculation.row_listings import RowValues, declared_tables
from designcheck.reports.calculation.sections.comparison import case_blocks
from designcheck.reports.calculation.titles import titled_blocks
from designcheck.reports.diagrams.figures import drawing_of, figures_of
from designcheck.results.components import CaseFinding, Component, worst
from designcheck.results.records import Result
from designcheck.units.display import System

_LEFT_OUT = "Terms that are zero and factors that are 1 are left out."


class _Part(NamedTuple):
    """The part in one case, at one corner of its tolerances."""

    label: str
    derivation: ConciseDerivation
    writer: EquationWriter
    seen: set[Calculation]


class Working:
    """Writes the working of one component, and remembers what it has shown."""

    def __init__(self, system: System | None, references: References) -> None:
        self.system, self.references = system, references
        self._derive = cache(ConciseDerivation)
        self._parts: dict[Evaluation, _Part] = {}
        # Each formula that has been shown, with the label of the case and corner that first showed it.
        self._formulas: dict[Hashable, str] = {}
        self._values: dict[tuple[str, str], str] = {}
        self._tables = RowValues(system)
        self._reasons: set[Tree] = set()
        self._drawn: set[str] = set()

    def blocks(self, component: Component) -> Iterator[Block]:
        by_check = component.by_check()
        for rule_set in component.rule_sets:
            results = [result for result in component.results if result.rule_set == rule_set]
            plan = evaluation_of(results[0]).plan
            governing = {
                name: worst(by_check[rule_set, name]) for name in plan.checks if (rule_set, name) in by_check
            }
            governing = {name: one for name, one in governing.items() if one.finding.status != "skipped"}
            main = worst(governing.values()).result if governing else results[0]
            title = f"Working: {plan.title}" if len(component.rule_sets) > 1 else "Working"
            yield b.heading(
                3, title, b.text(_LEFT_OUT if rule_set == component.rule_sets[0] else "", "quiet")
            )
            if governing:
                yield from self._sections(plan, governing, main)
            nominal = self._part_at(evaluation_of(main), main.case, "")
            worked = list(self._key_results(main, nominal))
            listings = Listings(main, self.system)
            further = (
                name
                for name in listings.further_names()
                if (name, plan.steps[name].defined_in) not in self._values
                and main.values[name].value not in (0, 1)
                and not is_alias(nominal.derivation.of_value(name).formula)
            )
            yield from listings.further(further, worked)
            yield from case_blocks(results, self._derive, self.system)
            yield from self._figures(main, len(results) > 1)

    def of_finding(self, outcome: CaseFinding) -> Iterator[Block]:
        """Yield the working behind one finding. A skipped check or an unused input has none."""
        plan, finding = evaluation_of(outcome.result).plan, outcome.finding
        if finding.check in plan.checks and finding.status != "skipped":
            yield from self._sections(plan, {finding.check: outcome}, outcome.result)

    def _key_results(self, result: Result, part: _Part) -> Iterator[Block]:
        """Yield the working of the first page's results that no check needs, for the nominal part."""
        evaluation = evaluation_of(result)
        steps = (one.step for one in key_results(result) if not one.step.per_row)
        names = [step.name for step in steps if (step.name, step.defined_in) not in self._values]
        results = [part.derivation.of_value(name) for name in names if name not in evaluation.used]
        return self._steps(part, results, {})

    def _is_new(self, step: Step, calculation: Calculation) -> bool:
        """Record the step's value, and tell whether it differs from the one that was last shown."""
        key = step.name, step.defined_in
        before, self._values[key] = self._values.get(key), repr(calculation.trace.data)
        return before != self._values[key]

    def _part(self, outcome: CaseFinding) -> _Part:
        corner = wording.corner_text(outcome.finding, self.system).replace("_", " ")
        return self._part_at(evaluation_of(outcome.finding), outcome.result.case, corner)

    def _part_at(self, evaluation: Evaluation, case: str | None, corner: str) -> _Part:
        if evaluation not in self._parts:
            label = ", ".join(filter(None, (wording.case_text(case), corner and f"at {corner}")))
            writer = EquationWriter(evaluation, self.system, self.references, self._reasons)
            self._parts[evaluation] = _Part(label, self._derive(evaluation), writer, set())
        return self._parts[evaluation]

    def _sections(self, plan: Plan, governing: dict[str, CaseFinding], case: Result) -> Iterator[Block]:
        """Yield each heading with its lines. `governing` has each check's worst finding."""
        parts = {name: self._part(outcome) for name, outcome in governing.items()}
        checks = {
            name: part.derivation.of_check(name, governing[name].finding._row) for name, part in parts.items()
        }
        # The main part is the corner of the governing case at which most checks are worst.
        corners = Counter(evaluation_of(one.finding) for one in governing.values() if one.result is case)
        main = self._parts[corners.most_common(1)[0][0]]
        needed = list(in_order([one for name, one in checks.items() if parts[name] is main], set()))
        # A value that only another case needs still goes under its usual heading, if it is the same in both.
        for other in in_order([one for name, one in checks.items() if parts[name] is not main], set()):
            if isinstance(step := other.subject, Step) and step.kind == "number" and not other.context.outer:
                own = main.derivation.of_value(step.name)
                if (own.formula, own.trace.data) == (other.formula, other.trace.data):
                    needed.append(own)
        for heading in headings_of(plan):
            stages = [(main, main.derivation.find_named(needed, heading.names))]
            for name in (name for name in heading.names if name in checks):
                if stages[-1][0] is not parts[name]:
                    stages.append((parts[name], []))
                stages[-1][1].append(checks[name])
            written = [(part, list(self._steps(part, results, governing))) for part, results in stages]
            written[0][1].extend(
                declared_tables(case, main.derivation.evaluation, heading.names, self.system)
            )
            for index, (part, blocks) in enumerate(pair for pair in written if pair[1]):
                yield b.heading(
                    5 if index else 4, "" if index else heading.title, b.own_text(part.label, "quiet")
                )
                yield from blocks

    def _steps(
        self, part: _Part, results: Sequence[Calculation], governing: dict[str, CaseFinding]
    ) -> Iterator[Block]:
        """Yield the lines that lead to the `results` and have not been shown yet, and then their tables."""
        derivation, outline = part.derivation, part.derivation.evaluation.plan.outline
        compared = {one for last in results if not isinstance(last.subject, Step) for one in last.parts}
        calculations = in_order(
            results, part.seen, lambda one: derivation.is_first_row(one) or one in compared
        )
        in_tables = {name for _, names in outline.columns for name in names if name in outline.result_only}
        printed = [
            one
            for one in calculations
            # If a check only requires a flag, that flag's reasons are all the working there is.
            if (is_printed(one) or (one in compared and one.reasons))
            and (one in compared or one.subject.name not in in_tables)
        ]
        yield from titled_blocks(
            printed, lambda run: self._lines(part, run, compared, governing), self.system
        )
        yield from self._tables.after(part.derivation.evaluation, printed)

    def _lines(
        self,
        part: _Part,
        run: Iterable[Calculation],
        compared: set[Calculation],
        governing: dict[str, CaseFinding],
    ) -> Iterator[Block]:
        """Yield a block for each calculation in `run`, except for values that the report has already shown.

        If the formula was shown before with other numbers, only the result is given. The values in
        `compared`, which a check reads directly, are not shortened in that way.
        """
        again: list[Cell] = []
        for calculation in run:
            subject = calculation.subject
            if isinstance(subject, Step):
                assert calculation.formula
                result = part.writer.result(calculation, subject)
                working = subject.name, unparse(calculation.formula), tuple(calculation.remarks)
                known = working in self._formulas
                same_part = self._formulas.setdefault(working, part.label) == part.label
                # This formula has been shown for one row, and a table lists the other rows of that part.
                per_row = t.rows_of(subject.name) in subject.per_row
                in_table = known and same_part and per_row and calculation not in compared
                if not self._is_new(subject, calculation) or in_table:
                    continue
                if known and result and not (calculation in compared or calculation.trace.diagnostics):
                    again.append(result)
                    continue
                block = part.writer.value(calculation, subject)
            else:
                block = part.writer.check(calculation, governing[subject.name].finding)
            yield from b.results_again(again)
            again.clear()
            yield block
        yield from b.results_again(again)

    def _figures(self, result: Result, name_case: bool) -> Iterator[Block]:
        """Yield the result's diagrams, except the drawing on the first page and any already shown."""
        if on_first_page := drawing_of(result, self.system):
            self._drawn.add(on_first_page.svg)
        figures = [figure for figure in figures_of(result, self.system) if figure.svg not in self._drawn]
        self._drawn.update(figure.svg for figure in figures)
        if figures:
            nominal = "nominal sizes" if any(finding.corner for finding in result.findings) else None
            yield b.figures(figures, wording.case_text(result.case) if name_case else None, nominal)
