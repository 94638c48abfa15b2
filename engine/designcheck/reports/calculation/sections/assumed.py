"""The table of the defaults that were assumed, with how far each moves the checks."""

from collections.abc import Iterator

from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.evaluation.outputs.templates import phrase_part
from designcheck.explain.assumptions import Effect, effects_of, ranked
from designcheck.reports import wording
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.listings import Listings
from designcheck.results.components import CaseFinding, Component, worst
from designcheck.results.phrases import phrase_text
from designcheck.results.records import severity
from designcheck.units.display import System


def _ranked_effects(component: Component, rule_set: str) -> list[tuple[Effect, CaseFinding]]:
    """Return one effect for each assumption that matters, with the finding that it moves.

    Each check is tried in the case and at the corner where it is worst. In a short start-up, for example, no
    assumption would seem to matter to a bearing's life.
    """
    worst_of: dict[str, CaseFinding] = {}
    for (own, check), outcomes in component.by_check().items():
        measured = [
            one for one in outcomes if one.finding.utilization is not None and one.finding.status != "unknown"
        ]
        if own == rule_set and measured:
            worst_of[check] = worst(measured)
    checks_at: dict[Evaluation, list[str]] = {}
    for check, outcome in worst_of.items():
        checks_at.setdefault(evaluation_of(outcome.finding), []).append(check)
    if not worst_of:
        return []
    effects = (
        effect
        for evaluation, checks in checks_at.items()
        for effect in effects_of(evaluation, worst_of[checks[0]].result.assumed, checks)
    )
    return [(one, worst_of[one.check]) for one in ranked(effects, worst(worst_of.values()).finding.check)]


def _row(effect: Effect, outcome: CaseFinding, system: System | None) -> list[Cell]:
    listings, (name, other, _, before, after) = Listings(outcome.result, system), effect
    change = " → ".join(wording.percent(used, 1) for used in (before, after))
    return [
        *listings.named(name, name)[:2],
        b.text(b.in_words(listings.value(name))),
        b.text(b.in_words(phrase_text((phrase_part(listings.evaluation, name, other),), system))),
        b.text(outcome.finding.title),
        b.text(change, "strong" if outcome.finding.status == "pass" and after > 1 else ""),
    ]


def assumption_blocks(component: Component, system: System | None) -> Iterator[Block]:
    """Yield the assumed defaults, ranked by their effect. The rule set of the worst finding comes first."""
    rows: dict[str, list[Cell]] = {}
    outcomes = sorted(component.outcomes, key=lambda one: severity(one.finding), reverse=True)
    for rule_set in dict.fromkeys(one.result.rule_set for one in outcomes):
        for effect, outcome in _ranked_effects(component, rule_set):
            rows.setdefault(effect.name, _row(effect, outcome, system))
    rest = dict.fromkeys(
        f"{b.label_of(evaluation_of(result).plan.steps[name])} = {b.in_words(value)}"
        for result in component.results
        for name, value in (item.split(" ", 1) for item in wording.assumptions(result, system))
        if name not in rows
    )
    if rows or rest:
        yield b.heading(
            4, "Assumed", b.text("by how far each moves the governing check" if rows else "", "quiet")
        )
    heads = [
        ("", 0),
        ("Assumption", 3.6),
        ("Value", 1),
        ("If it were", 1.3),
        ("Check", 1.7),
        ("Utilization", 0),
    ]
    yield from b.table(heads, rows.values())
    if rest:
        yield b.paragraph(b.text(f"{'Also assumed: ' if rows else ''}{'; '.join(rest)}.", "quiet"))
