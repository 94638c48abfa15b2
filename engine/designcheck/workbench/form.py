"""Builds the form for any rule set: its inputs, in the groups that the rule set gives them."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from designcheck.authoring.reference import default_text, input_summary
from designcheck.compiler.plan import Plan, Step
from designcheck.evaluation.outputs.summary import evaluation_of, exists
from designcheck.evaluation.outputs.templates import value_for_message
from designcheck.language.syntax import tree as t
from designcheck.reports.calculation.blocks import spoken
from designcheck.reports.calculation.symbols import symbol
from designcheck.results.phrases import phrase_text
from designcheck.results.records import Result
from designcheck.specs.rows.row_columns import columns_of, givable_columns
from designcheck.units.display import System, quantity_text, shown_unit, unit_label
from designcheck.workbench.choice_facts import facts_of
from designcheck.workbench.draft import Draft

Json = dict[str, Any]
_Source = tuple[str, str, str | None]
WAIVER_COLUMNS = [
    {"name": "check", "required": True, "help": "The name of the check, such as `fatigue`."},
    {"name": "reason", "required": True, "width": 26, "help": "Why the finding is accepted."},
    {"name": "approved_by", "required": True, "help": "Who accepted it."},
    {"name": "expires", "required": True, "help": "The waiver's last day, such as `2030-06-30`."},
    {"name": "case", "help": "The waiver applies only to this load case."},
    {"name": "at", "help": "The waiver applies only at this place."},
    {"name": "max_utilization", "help": "The highest utilization that is accepted, such as `110 %`."},
]


def _description(step: Step, name: str) -> str:
    """Return the words to show beside a field: its label, or its help if the label only repeats the name."""
    return step.doc.help if step.doc.label.lower() == spoken(name) else step.doc.label


def _default(step: Step, system: System | None) -> str | None:
    """Return a constant default in the unit that is shown beside its field.

    Someone who types 200 over a default of `207 GPa` would otherwise get 200 MPa.
    """
    if step.role == "formula" or not isinstance(step.tree, t.Number | t.Word | t.Truth):
        return None
    if isinstance(step.tree, t.Number) and step.unit.text:
        return quantity_text(step.tree.value, step.unit, system)
    return default_text(step.tree)


def _field(step: Step, name: str, plan: Plan, system: System | None) -> Json:
    summary = input_summary(step).removeprefix(f"{spoken(name).capitalize()}. ")  # the page shows the name
    return {
        "name": name,
        "about": _description(step, name),
        "help": " ".join(filter(None, (summary, step.doc.hint.strip()))),
        "symbol": symbol(step.doc.symbol, name) if step.doc.symbol else None,
        "kind": step.kind,
        "unit": unit_label(shown_unit(step.unit, system).text),
        "choices": ["true", "false"] if step.kind == "flag" else step.choices,
        "facts": facts_of(step, plan, system),
        "default": _default(step, system),
        "locked": step.input.locked,
        "load": step.input.load,
    }


def _columns(step: Step, plan: Plan, system: System | None) -> Iterator[Json]:
    own = columns_of(step, plan)
    for name, column in givable_columns(step, plan).items():
        required = name in own and column.tree is None and not column.may_be_blank
        yield _field(column, name, plan, system) | {"required": required}


def form_of(plans: Sequence[Plan], system: System | None) -> list[Json]:
    """Return the form's groups of fields. An input that several rule sets share appears only once."""
    groups: dict[str, list[Json]] = {}
    fields: dict[str, Json] = {}
    for plan in plans:
        for title, names in plan.outline.inputs:
            for step in (plan.steps[name] for name in names if name not in fields):
                field = fields[step.name] = _field(step, step.name, plan, system)
                if step.rows:
                    field |= {"columns": list(_columns(step, plan, system)), "series": step.rows.series}
                groups.setdefault(title, []).append(field)
    return [{"title": title, "fields": own} for title, own in groups.items()]


def _sources(plan: Plan, rows: str, lead: str = "", tail: str = "") -> Iterator[_Source]:
    """Yield each set of listed rows whose names appear in the names of `rows`, as in `places_of`."""
    step = plan.steps[rows]
    if step.input.settable:
        yield rows, lead, tail
    for entry in step.rows.table or () if step.rows else ():
        if entry.for_each in plan.steps and plan.steps[entry.for_each].rows:
            name = entry.name or ("", "", "")
            parts = [".*" if index % 2 else re.escape(part) for index, part in enumerate(name)]
            if len(name) > 1 and all(part in plan.steps for part in name[1::2]):
                pattern = lead + "".join(parts) + tail
                yield from ((listed, pattern, None) for listed, *_ in _sources(plan, entry.for_each))
            for index in range(1, len(name), 2):
                if name[index] not in plan.steps:  # it stands for the name of the row that it is made from
                    before, after = "".join(parts[:index]), "".join(parts[index + 1 :])
                    yield from _sources(plan, entry.for_each, lead + before, after + tail)


def places_of(plans: Sequence[Plan]) -> dict[str, list[_Source]]:
    """Return, for each check, the sets of rows that give its places their names.

    Each set comes with regular expressions for the text before and after a row's name. The page uses them to
    keep a waiver's `at` on its row. If a place is named by a value, as `shoulder at 45 mm` is, the first
    expression matches the whole name, and the second is None.
    """
    found: dict[str, set[_Source]] = {}
    for plan in plans:
        for check in plan.checks.values():
            if check.rows:
                found.setdefault(check.name, set()).update(_sources(plan, check.rows))
    return {check: sorted(sources, key=str) for check, sources in found.items()}


def _stand_ins(result: Result, system: System | None) -> Iterator[tuple[str, Json]]:
    evaluation = evaluation_of(result)
    plan = evaluation.plan
    for step in (plan.steps[name] for _, names in plan.outline.inputs for name in names):
        counts = step.name in evaluation.used and step.name not in evaluation.given
        if counts and not (step.rows or step.per_row) and exists(evaluation.trace(step.name)):
            text = phrase_text((value_for_message(evaluation, step.name),), system)
            yield step.name, {"text": text, "assumed": step.name in result.assumed}


def stand_ins(draft: Draft, system: System | None) -> dict[str, dict[str, Json]]:
    """Return the values to show in empty fields: the defaults and computed values that the checks used.

    They are keyed by the spec's own case, then by input. Without cases, the key is the empty string.
    """
    found: dict[str, dict[str, Json]] = {}
    for result in draft.run.results:
        own = found.setdefault(draft.own_case(result.case) or "", {})
        for name, value in _stand_ins(result, system):
            if value["text"] not in own.setdefault(name, value)["text"].split(" / "):
                own[name]["text"] += f" / {value['text']}"
    return found
