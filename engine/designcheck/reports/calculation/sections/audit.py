"""The working of a full report: every step of every case, for an audit."""

from collections.abc import Hashable, Iterable, Iterator

from designcheck.compiler.plan import Step
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.explain.calculation import Calculation
from designcheck.explain.derivation import Derivation
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block
from designcheck.reports.calculation.equations import EquationWriter
from designcheck.reports.calculation.listings import Listings
from designcheck.reports.calculation.references import References
from designcheck.reports.calculation.titles import titled_blocks
from designcheck.reports.diagrams.figures import figures_of
from designcheck.results.components import Component
from designcheck.results.records import Finding
from designcheck.units.display import System

_NOT_REPEATED = "Inputs that all cases share are not repeated, nor is anything that has not changed."


class Audit:
    """Writes the full working of one component, and remembers what it has shown."""

    def __init__(self, system: System | None, references: References) -> None:
        self.system, self.references = system, references
        self._last: dict[Hashable, str] = {}

    def _changed(self, key: Hashable, content: object) -> bool:
        """Record the content for a key, and tell whether it differs from what was last shown for that key."""
        before, self._last[key] = self._last.get(key), repr(content)
        return before != self._last[key]

    def blocks(self, component: Component) -> Iterator[Block]:
        results, rule_sets = component.results, component.rule_sets
        for rule_set in rule_sets:
            cases = [Listings(result, self.system) for result in results if result.rule_set == rule_set]
            shared = set.intersection(*(set(case.entries().items()) for case in cases))
            for case in cases:
                names = [
                    case.result.case and f"Case: {case.result.case}",
                    rule_set if len(rule_sets) > 1 else "",
                ]
                if any(names):
                    yield b.heading(3, ", ".join(filter(None, names)))
                if self._last:
                    yield b.paragraph(b.text(_NOT_REPEATED, "quiet"))
                yield from case.inputs(
                    name
                    for name, entry in case.entries().items()
                    if case is cases[0] or (name, entry) not in shared
                )
                yield from self._case(case)

    def _case(self, case: Listings) -> Iterator[Block]:
        for name, rows in case.result.rows.items():
            if self._changed(("rows", name), rows):
                yield from case.rows(name)
        corners: dict[Evaluation, list[Finding]] = {}
        for finding in case.result.findings:
            if finding.status != "skipped" and finding.check in case.evaluation.plan.checks:
                corners.setdefault(evaluation_of(finding), []).append(finding)
        for evaluation, findings in corners.items():
            yield from self._steps(evaluation, findings)
        values = case.result.values
        yield from case.further(name for name in case.further_names() if self._changed(name, values[name]))
        drawn = figures_of(case.result, self.system)
        if figures := [figure for figure in drawn if self._changed(("diagram", figure.name), figure.svg)]:
            yield b.figures(figures, case.caveat)

    def _steps(self, evaluation: Evaluation, findings: list[Finding]) -> Iterator[Block]:
        corner = max((wording.corner_text(finding, self.system) for finding in findings), key=len)
        yield b.heading(4, "Steps", b.text(corner and f"at the corner {corner}", "quiet"))
        writer = EquationWriter(evaluation, self.system, self.references)
        by_check = {finding.check: finding for finding in findings}

        def write(calculations: Iterable[Calculation]) -> Iterator[Block]:
            for calculation in calculations:
                subject = calculation.subject
                if not isinstance(subject, Step):
                    yield writer.check(calculation, by_check[subject.name])
                    continue
                block = writer.value(calculation, subject)
                if self._changed(
                    (subject.name, "inner") if calculation.context.outer else subject.name, block
                ):
                    yield block

        calculations = Derivation(evaluation).of_checks_in_order(by_check)
        worked = [one for one in calculations if one.formula and one.trace.origin != "default"]
        yield from titled_blocks(worked, write, self.system)
