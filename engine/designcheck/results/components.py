"""Groups the results of a run for display: by component, and within a component by check."""

from collections.abc import Iterable
from typing import NamedTuple

from designcheck.results.records import Finding, Result, Run, severity


class CaseFinding(NamedTuple):
    """A finding together with its result, which tells its case and its rule set."""

    result: Result
    finding: Finding

    @property
    def where(self) -> str:
        """The place and the case of the finding, such as `at the pinion, start-up`."""
        finding = self.finding
        place = finding.at and (finding.at if finding.at == finding.input else f"at {finding.at}")
        return ", ".join(filter(None, (place, self.result.case)))


def worst(outcomes: Iterable[CaseFinding]) -> CaseFinding:
    return max(outcomes, key=lambda outcome: severity(outcome.finding))


class Component:
    """All the results of one spec, one for each case and rule set. `governing` is their worst finding."""

    def __init__(self, results: list[Result]) -> None:
        self.results = results
        self.name, self.file = results[0].component, results[0].file
        self.cases = list(dict.fromkeys(result.case for result in results))
        self.rule_sets = list(dict.fromkeys(result.rule_set for result in results))
        self.outcomes = [CaseFinding(result, finding) for result in results for finding in result.findings]
        self.governing = worst(self.outcomes) if self.outcomes else None

    def __bool__(self) -> bool:
        return all(self.results)

    @property
    def severity(self) -> tuple[int, float]:
        return severity(self.governing.finding) if self.governing else (0, 0.0)

    def by_check(self) -> dict[tuple[str, str], list[CaseFinding]]:
        """Return the findings grouped by (rule set, check), in the order of the rule files."""
        groups: dict[tuple[str, str], list[CaseFinding]] = {}
        for outcome in sorted(self.outcomes, key=lambda one: self.rule_sets.index(one.result.rule_set)):
            groups.setdefault((outcome.result.rule_set, outcome.finding.check), []).append(outcome)
        return groups

    def merge_remarks(self, remarks: Iterable[tuple[Result, str]]) -> list[tuple[str, str]]:
        """Merge remarks with the same text, so that one which applies to several cases is shown once.

        Return pairs of the case names, joined as text, and the remark. The names are "" for a remark that
        applies to every case.
        """
        cases_of: dict[str, dict[str | None, None]] = {}
        for result, remark in remarks:
            cases_of.setdefault(remark, {})[result.case] = None
        return [
            ("" if len(cases) == len(self.cases) else join_some(list(filter(None, cases))), remark)
            for remark, cases in cases_of.items()
        ]


def join_some(names: list[str], most: int = 6, separator: str = ", ") -> str:
    """Join the first `most` names and count the others, as in `a, b, c and 4 more`."""
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return separator.join(names[:most]) + rest


def components_of(run: Run) -> list[Component]:
    """Return one component for each spec of the run, starting with the worst."""
    grouped: dict[tuple[str | None, str, int], list[Result]] = {}
    for result in run.results:
        # Two specs of one file may have the same name. Their `meta` objects tell them apart.
        grouped.setdefault((result.file, result.component, id(result.meta)), []).append(result)
    return sorted(map(Component, grouped.values()), key=lambda component: component.severity, reverse=True)
