"""Describes a rule set's inputs, formulas and checks, for `rules show` and for the reference pages."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from designcheck.authoring.laws.statements import LAWS
from designcheck.compiler.plan import Check, OverCases, Plan, Step, Template, Use
from designcheck.language.kinds import MUST_COUNT
from designcheck.language.lookup_tables import Cell, Table
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.unparse import unparse
from designcheck.units.display import figure_in, rounded
from designcheck.units.unit import Unit


class Entry(NamedTuple):
    """The description of one input, formula, check or instance. The texts mark code with backquotes."""

    name: str
    unit: str
    about: str
    details: list[str]


def _quoted(names: tuple[str, ...]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _sentence(text: str) -> str:
    return " ".join(text.split()).rstrip(".") + "." if text.strip() else ""


def input_steps(plan: Plan) -> list[Step]:
    """Return the steps that a spec may give: first the inputs, and then the settable formulas."""
    steps = [plan.steps[name] for name in plan.declared if plan.steps[name].input.settable]
    return sorted(steps, key=lambda step: step.role == "formula")


def default_text(tree: t.Tree) -> str:
    """Return a default as it would be typed in a spec, where a choice has no quotes."""
    return tree.text if isinstance(tree, t.Word) else unparse(tree)


def _input_rules(step: Step) -> Iterator[str]:
    """Yield a sentence for each rule about giving this value: its choices, default, bounds and so on."""
    if step.choices:
        yield f"One of {_quoted(step.choices)}."
    elif step.kind == "flag":
        yield "True or false."
    if step.tree is not None and step.role != "formula":
        yield f"{'Locked at' if step.input.locked else 'Default'} `{default_text(step.tree)}`."
    elif step.input.optional:
        yield "Optional."
    if step.input.bounds:
        limits = (f"{bound.words} `{unparse(bound.limit)}`" for bound in step.input.bounds)
        yield f"Must be {' and '.join(limits)}."
    if step.input.plausible:
        yield "Plausible from `{}` to `{}`.".format(*map(unparse, step.input.plausible))
    if step.input.needs:
        yield f"Must be given together with {_quoted(step.input.needs)}."
    if step.input.excludes:
        yield f"Cannot be given together with {_quoted(step.input.excludes)}."
    if step.input.kind in MUST_COUNT:
        kind = "data that a check must use" if step.input.kind == "data" else f"a {step.input.kind}"
        yield f"Counts as {kind}."
    if step.input.kind == "condition":
        ordinary = step.input.ordinary
        unless = ", unless it is from `{}` to `{}`".format(*map(unparse, ordinary)) if ordinary else ""
        yield f"Other rule sets that check the same part must take it into account too{unless}."


def input_summary(step: Step) -> str:
    """Return a one-line description of an input, for a tooltip in an editor or in the workbench."""
    unit = f"In {step.unit.text} or another unit of that kind." if not step.unit.is_plain else ""
    computed = "Computed unless given." if step.role == "formula" else ""
    rules = [rule for rule in _input_rules(step) if not rule.startswith("One of")]
    return " ".join(filter(None, (_sentence(step.doc.about), unit, computed, *rules)))


def _formula_lines(step: Step) -> Iterator[str]:
    """Yield a line for each case of a formula, with its condition, range and source."""
    assert step.tree
    if step.over_cases:
        yield from _sum_lines(step.tree, step.over_cases)
        return
    branches = step.tree.branches if isinstance(step.tree, t.Cases) else (t.Branch(None, step.tree),)
    for branch in branches:
        value = "must be given" if isinstance(branch.value, t.Required) else f"`{unparse(branch.value)}`"
        when = f"If `{unparse(branch.when)}`: " if branch.when else "Otherwise: " * (len(branches) > 1)
        valid = f", valid for `{unparse(branch.valid)}`" if branch.valid else ""
        yield when + value + valid + (f" ({branch.source})" if branch.source else "")


def _sum_lines(term: t.Tree, rule: OverCases) -> Iterator[str]:
    if rule.terms_of:
        yield f"The number of terms in `{rule.terms_of}`, in the first of its cases."
        return
    others = f" and in {_quoted(rule.may_differ)}" if rule.may_differ else ""
    which = f"have the same {_quoted(rule.same)}" if rule.same else f"differ only in their loads{others}"
    yield f"The sum of `{unparse(term)}` over the cases that {which}."
    if rule.once_for:
        yield f"Cases that do not give their own {_quoted(rule.once_for)} count once, at their worst."
    if math.isfinite(rule.up_to):
        yield f"A case whose value is above {rule.up_to:g} adds nothing."


def _conditions(item: Step | Check) -> Iterator[str]:
    """Yield sentences that say when a value or a check applies, where it is valid, and what its source is."""
    if when := item.over_cases.when if isinstance(item, Step) and item.over_cases else item.when:
        yield f"Only when `{unparse(when)}`."
    if item.valid:
        yield f"Valid for `{unparse(item.valid)}`."
    if source := item.doc.source if isinstance(item, Step) else item.source:
        yield f"Source: {_sentence(source)}"


def _step_entry(step: Step) -> Entry:
    if step.role == "formula":
        rules = " ".join(("A spec may give it instead.", *_input_rules(step))) if step.input.settable else ""
        details = [*_formula_lines(step), rules]
    else:
        kind = step.rows and ("A series of values." if step.rows.series else "Rows, with the columns below.")
        details = [" ".join(filter(None, (kind, *_input_rules(step))))]
    details += [
        f"`{target}` can be computed as `{unparse(tree)}`." for target, tree in step.input.conversions
    ]
    if step.input.headings:
        details.append(f"In a table, its column may also be named {', '.join(step.input.headings)}.")
    return Entry(
        step.name,
        "" if step.percent else step.unit.text,
        step.doc.about,
        [*filter(None, details), *_conditions(step)],
    )


def _check_entry(check: Check) -> Entry:
    title = (
        check.title + (f" (clause {check.clause})" if check.clause else "") + ", advisory" * check.advisory
    )
    remarks = filter(
        None, (_sentence(check.caveat), check.advice and f"If it fails: {_sentence(check.advice)}")
    )
    return Entry(check.name, "", title, [f"`{unparse(check.require)}`", *_conditions(check), *remarks])


def _use_entry(use: Use) -> Entry:
    how = f"`{use.rule_set}`" + (f", for each of `{use.for_each}`." if use.for_each else ".")
    return Entry(
        use.name, "", use.about, [how, *(f"`{name} = {unparse(value)}`" for name, value in use.bound)]
    )


def _message_text(template: Template) -> str:
    """Return a message with "…" in place of each value that it would show."""
    return "".join("…" if index % 2 else part for index, part in enumerate(template)).replace(" (…)", "")


def sections(plan: Plan) -> dict[str, list[Entry]]:
    """Return the entries under each heading: checks, the groups of inputs, instances and formulas."""
    declared = [
        step for step in map(plan.steps.__getitem__, plan.declared) if not (step.doc.drawing or step.binding)
    ]
    group_of = {name: title for title, names in plan.outline.inputs for name in names}
    inputs: dict[str, list[Step]] = {f"Inputs: {title.lower()}": [] for title, _ in plan.outline.inputs}
    for step in declared:
        if step.role in ("input", "rows"):
            heading = f"Inputs: {group_of[step.name].lower()}" if step.name in group_of else "Calculated rows"
            columns = (plan.steps[column] for column in (step.rows.columns if step.rows else ()))
            inputs.setdefault(heading, []).extend((step, *columns, *step.input.other_columns))
    return {
        "Checks": [_check_entry(check) for check in plan.checks.values()],
        **{heading: list(map(_step_entry, steps)) for heading, steps in inputs.items()},
        **({"Instances": [_use_entry(use) for use in plan.uses]} if plan.uses else {}),
        "Formulas": [_step_entry(step) for step in declared if step.role in ("formula", "variable")],
    }


def law_exceptions(plan: Plan) -> list[str]:
    """Return a paragraph for each reason to break the laws: the reason, and where each law does not hold."""
    reasons: dict[str, dict[str, list[str]]] = {}
    for one in plan.laws.exceptions:
        checks = f" in {_quoted(one.checks)}" if one.checks else ""
        when = f", if `{unparse(one.when)}`" if one.when else ""
        places = reasons.setdefault(one.because, {}).setdefault(LAWS[one.law], [])
        places.append(f"{_quoted(one.inputs)}{checks}{when}")
    return [" ".join([_sentence(reason), *map(_excepted, laws.items())]) for reason, laws in reasons.items()]


def _excepted(entry: tuple[str, list[str]]) -> str:
    law, places = entry
    return f"{law.removesuffix('.')}, except for {'; and for '.join(dict.fromkeys(places))}."


def markdown_row(*cells: str) -> str:
    """Return one row of a Markdown table."""
    texts = (" ".join(cell.split()).replace("|", "\\|") for cell in cells)
    return f"| {' | '.join(texts)} |"


def _cell(cell: Cell, unit: Unit | None) -> str:
    return rounded(figure_in(unit, cell), 6) if unit and isinstance(cell, float) else str(cell or "")


def _table_lines(table: Table) -> Iterator[str]:
    """Yield the Markdown for one of the rule set's lookup tables."""
    way = "Values are interpolated along" if table.interpolated else "Each row holds up to and including its"
    remarks = (
        _sentence(table.about),
        table.axis and f"{way} `{table.axis}`.",
        table.source and f"Source: {_sentence(table.source)}",
    )
    yield from (f"### `{table.name}`", "", " ".join(filter(None, remarks)), "")
    heads = [f"{name} [{unit.text}]" if unit and unit.text else name for name, unit in table.units.items()]
    rows = [[_cell(row[column], unit) for column, unit in table.units.items()] for row in table.rows]
    if any(table.row_sources):
        heads.append("source")
        rows = [[*cells, table.source_of(number)] for number, cells in enumerate(rows)]
    yield from (markdown_row(*heads), "|---" * len(heads) + "|", *(markdown_row(*cells) for cells in rows))
    yield ""


def markdown_page(plan: Plan) -> str:
    """Return the reference page of a rule set."""
    lines = [
        "<!-- Generated from the rule files. Do not edit. -->",
        "",
        f"# `{plan.id}`: {plan.title}",
        "",
        plan.about,
        "",
    ]
    lines += [f"Standard: {plan.standard}.", ""] * bool(plan.standard)
    if plan.not_covered:
        lines += ["## Not covered", "", *(f"- {_sentence(item)}" for item in plan.not_covered), ""]
    for heading, entries in sections(plan).items():
        rows = [
            markdown_row(f"`{name}`" + f" [{unit}]" * bool(unit), about, "<br>".join(details))
            for name, unit, about, details in entries
        ]
        if rows:
            lines += [f"## {heading}", "", "| Name | Meaning | Definition |", "|---|---|---|", *rows, ""]
    if plan.constraints:
        lines += [
            "## Input errors",
            "",
            "A spec is refused with one of these messages if its inputs do not fit together.",
            "",
            *dict.fromkeys(f"- {_sentence(_message_text(one.message))}" for one in plan.constraints),
            "",
        ]
    if plan.disregards:
        items = [f"- {_quoted(one.inputs)}: {_sentence(one.because)}" for one in plan.disregards]
        opening = (
            "If no check uses one of these inputs, the part can still pass, for the reason that is given."
        )
        lines += ["## Disregarded inputs", "", opening, "", *dict.fromkeys(items), ""]
    if exceptions := law_exceptions(plan):
        opening = "The method breaks a law of `designcheck rules test --laws` here, for a physical reason."
        lines += ["## Exceptions to the laws", "", opening, "", *(f"- {item}" for item in exceptions), ""]
    read = {
        node.table
        for step in plan.steps.values()
        if step.tree and not step.binding
        for node in t.walk(step.tree)
        if isinstance(node, t.Lookup)
    }
    if tables := [table for name, table in plan.tables.items() if name in read]:
        lines += ["## Tables", "", *(line for table in tables for line in _table_lines(table))]
    return "\n".join(lines)
