"""Writes the validation page, which compares published figures with those that designcheck computes."""

import math
from collections.abc import Iterator, Mapping, Sequence

from designcheck.authoring.examples import Outcome
from designcheck.authoring.reference import markdown_row
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.templates import value_for_message
from designcheck.results.phrases import phrase_text
from designcheck.specs.inputs.values import parse_value
from designcheck.units.display import rounded
from designcheck.units.numerals import split_number, tidy
from designcheck.units.quantities import typed_unit

_OPENING = """\
<!-- Generated from the rule files' examples. Do not edit. -->

# Validation

Every built-in rule set has worked examples. `designcheck rules test` runs them on your own installation.
The figures that the examples expect are of two kinds.

- **Published** figures were printed in a book or given by another program. This page lists all of them, each
  beside the figure that designcheck computes. They must usually agree within 0.2 %. Some examples allow more,
  because books round their intermediate results.
- **Computed** figures come from separate Python code in [`tests/calculations/`](../tests/calculations), which
  does not use the engine. This project wrote that code from the same sources as the rules. So it can find a
  typing mistake in a formula, but it cannot find a source that was misunderstood.

[`rules test --mutate`](authoring/testing.md#mutation) changes each constant in the rules, and reports those
for which no example then fails.
"""


def validation_page(outcomes: Mapping[str, Sequence[Outcome]]) -> str:
    """Return the page as Markdown. `outcomes` has the outcomes of the examples for each rule set's id."""
    lines = [_OPENING, "| Rule set | Published figures | Greatest difference | Computed figures |"]
    lines.append("|---|--:|--:|--:|")
    sections = []
    for name, own in outcomes.items():
        rows = [row for outcome in own for row in _published_rows(outcome)]
        computed = sum(len(example.values) for example, _, _ in own if not example.published)
        differences = [abs(difference) for _, difference in rows if difference is not None]
        greatest = _percent(max(differences)).lstrip("+") if differences else ""
        link = f"[`{name}`](reference/rule-sets/{name}.md)"
        lines.append(markdown_row(link, str(len(rows) or "none"), greatest, str(computed)))
        sections += ["", f"## {name}", "", *_section([cells for cells, _ in rows])]
    return "\n".join([*lines, *sections, ""])


def _section(rows: list[str]) -> list[str]:
    if not rows:
        return ["This rule set has no published figures."]
    return ["| Source | Value | Published | designcheck | Difference |", "|---|---|--:|--:|--:|", *rows]


def _published_rows(outcome: Outcome) -> Iterator[tuple[str, float | None]]:
    """Yield a row of the table for each published figure of an example, with the relative difference."""
    example, _, evaluation = outcome
    if example.published and evaluation:
        source = f"{example.published}: *{example.name}*"
        for name, printed in example.values.items():
            ours, difference = _compare_figure(evaluation, name, printed)
            percent = "" if difference is None else _percent(difference)
            yield markdown_row(source, f"`{name}`", printed, ours, percent), difference
            source = ""


def _compare_figure(evaluation: Evaluation, name: str, printed: str) -> tuple[str, float | None]:
    """Return the computed value in the unit of the published one, and their relative difference.

    The difference is None if the value is not a finite number, or if the published figure is zero.
    """
    step, found = evaluation.plan.steps[name], evaluation.trace(name).data
    if step.kind != "number" or not math.isfinite(found):
        return phrase_text((value_for_message(evaluation, name),)), None
    written = split_number(tidy(printed))[1]
    unit = typed_unit(written, step.unit, step.difference)
    ours, theirs = (
        float(unit.from_si(data)) for data in (found, parse_value(printed, step, evaluation.plan))
    )
    if not theirs:
        return f"{rounded(round(ours, 6))} {written}".strip(), None
    return f"{rounded(ours, 5)} {written}".strip(), ours / theirs - 1


def _percent(share: float) -> str:
    return f"{100 * share:+.2f} %" if abs(share) >= 5e-5 else "0.00 %"
