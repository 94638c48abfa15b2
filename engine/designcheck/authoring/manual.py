"""The validation manual: each rule set's published figures beside those that the engine gives."""

import math
from collections.abc import Iterator, Mapping, Sequence

from designcheck.authoring.examples import Outcome
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.phrases import shown
from designcheck.results.phrases import say
from designcheck.specs.inputs.values import parse_value
from designcheck.units.display import rounded
from designcheck.units.numerals import split_figure, tidy
from designcheck.units.quantities import typed_unit

_OPENING = """\
<!-- Generated from the rule files' examples. Do not edit. -->

# Validation

Each rule file carries examples, and `designcheck rules test` runs them on your own installation. Their
figures are of two kinds.

- **Published** figures were printed in a book or given by another program. All are listed below, beside
  ours. Books round as they go, so an example may allow more than the usual 0.2 %.
- **Computed** figures come from the plain Python in [`tests/calculations/`](../tests/calculations), which
  uses nothing of the engine. It was written within this project, from the same sources as the rules: it
  catches a slip in a formula, but not a misreading of the source.

[`rules test --mutate`](testing-rules.md#mutation) shows which constants the examples hold.
"""


def manual_page(outcomes: Mapping[str, Sequence[Outcome]]) -> str:
    """`outcomes` are those of each rule set's examples."""
    lines = [_OPENING, "| Rule set | Published figures | Greatest difference | Computed figures |"]
    lines.append("|---|--:|--:|--:|")
    sections = []
    for name, own in outcomes.items():
        rows = [row for outcome in own for row in _published(outcome)]
        computed = sum(len(example.values) for example, _, _ in own if not example.published)
        differences = [abs(difference) for _, difference in rows if difference is not None]
        greatest = _percent(max(differences)).lstrip("+") if differences else ""
        link = f"[`{name}`](reference/{name}.md)"
        lines.append(_row(link, str(len(rows) or "none"), greatest, str(computed)))
        sections += ["", f"## {name}", "", *_section([cells for cells, _ in rows])]
    return "\n".join([*lines, *sections, ""])


def _section(rows: list[str]) -> list[str]:
    if not rows:
        return ["It has no published figures."]
    return ["| Source | Value | Printed | Ours | Difference |", "|---|---|--:|--:|--:|", *rows]


def _published(outcome: Outcome) -> Iterator[tuple[str, float | None]]:
    example, _, evaluation = outcome
    if example.published and evaluation:
        source = f"{example.published}: *{example.name}*"
        for name, printed in example.values.items():
            ours, difference = _compared(evaluation, name, printed)
            percent = "" if difference is None else _percent(difference)
            yield _row(source, f"`{name}`", printed, ours, percent), difference
            source = ""


def _compared(evaluation: Evaluation, name: str, printed: str) -> tuple[str, float | None]:
    """Our figure in the printed one's unit, and the share by which it is greater."""
    step, found = evaluation.plan.steps[name], evaluation.trace(name).data
    if step.kind != "number" or not math.isfinite(found):
        return say((shown(evaluation, name),)), None
    written = split_figure(tidy(printed))[1]
    unit = typed_unit(written, step.unit, step.difference)
    ours, theirs = (
        float(unit.from_si(data)) for data in (found, parse_value(printed, step, evaluation.plan))
    )
    if not theirs:
        return f"{rounded(round(ours, 6))} {written}".strip(), None
    return f"{rounded(ours, 5)} {written}".strip(), ours / theirs - 1


def _percent(share: float) -> str:
    return f"{100 * share:+.2f} %" if abs(share) >= 5e-5 else "0.00 %"


def _row(*cells: str) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"
