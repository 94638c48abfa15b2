"""Writes the message of a finding: the values that were compared, or why it is skipped or unknown."""

import math

from designcheck.compiler.plan import Check, Step, Template
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.phrases import diagnostic_phrase, filled, shown
from designcheck.evaluation.rows.row_scope import open_scope
from designcheck.evaluation.scope import Diagnostic, Trace, reached
from designcheck.gate.private_names import formula_text, name_text, private_label
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.unparse import unparse
from designcheck.results.phrases import Figure, Phrase, say
from designcheck.results.status import Status

_NEEDS = {
    "<=": "at most",
    ">=": "at least",
    "<": "less than",
    ">": "more than",
    "==": "exactly",
    "!=": "other than",
}
_MOST_REASONS = 3


def message(
    evaluation: Evaluation, check: Check, trace: Trace, status: Status, utilization: float | None
) -> Phrase:
    """Return the message of one finding. For a per-row check, `evaluation` and `trace` are of its row."""
    if status == "skipped":
        return (_why_skipped(evaluation, check),)
    if status == "unknown":
        return _why_unknown(evaluation, check, trace)
    digits = 4
    if status != "pass" and utilization and 1 < utilization < 1.002:
        # With too few digits, the message would say that 1.5 is less than 1.5.
        digits = 2 - math.floor(math.log10(utilization - 1))
    if check.message:
        return filled(evaluation, check.message, digits)
    plan = evaluation.plan
    if not (check.unit and isinstance(check.require, t.Comparison)):
        return (f"{formula_text(plan, check.require)} {'holds' if status == 'pass' else 'does not hold'}",)
    operators, terms = check.require
    sides = [Figure(float(evaluation.compute(term).data), check.unit, digits) for term in terms]
    if len(sides) == 2:
        subject = check.title
        if isinstance(terms[0], t.Name):
            subject = private_label(plan, terms[0].name) or terms[0].name
        return (f"{subject}: ", sides[0], f", needs {_NEEDS[operators[0]]} ", sides[1])
    chain = [
        part for operator, side in zip(operators, sides[1:], strict=True) for part in (f" {operator} ", side)
    ]
    return (f"{check.title}: needs ", sides[0], *chain)


def cause_in_table(evaluation: Evaluation, check: Check, diagnostic: Diagnostic) -> str:
    """Return why a check is unknown, as one text for many rows. So it quotes no value that varies."""
    plan, template = evaluation.plan, _own_words(check, diagnostic)
    if not template:
        return say(_describe(evaluation, check, diagnostic._replace(shown=())))
    # A value that differs between the check's own rows has no meaning outside them, so it is only named.
    merged = [template[0]]
    for name, text in zip(template[1::2], template[2::2], strict=True):
        if name in plan.steps and plan.steps[name].per_row:
            merged[-1] += name_text(plan, name) + text
        else:
            merged += [name, text]
    labels = {f"`{name}`": name_text(plan, name) for name in merged[1::2]}
    parts = filled(evaluation, tuple(merged))
    return say(tuple(labels.get(part, part) if isinstance(part, str) else part for part in parts))


def _why_skipped(evaluation: Evaluation, check: Check) -> str:
    in_row = bool(open_scope(evaluation.scope, check.rows))
    for holds, (reason,) in check.conditions:
        if (in_row or not t.open_rows(holds)) and not evaluation.compute(holds).data:
            return reason or f"applies only when {formula_text(evaluation.plan, holds)}"
    return f"there are no `{check.rows}`"


def _why_unknown(evaluation: Evaluation, check: Check, trace: Trace) -> Phrase:
    plan = evaluation.plan
    diagnostics = [diagnostic for diagnostic in trace.diagnostics if diagnostic.kind != "nan"]
    if not diagnostics:
        nans = [read for read in reached([trace])[1:] if read.data != read.data]
        # A NaN spreads upwards, so the lowest value in the graph is where it began.
        if origin := min(nans, key=lambda read: plan.steps[read.name].links.bit, default=None):
            return (f"{name_text(plan, origin.name)} is not a number for these inputs",)
    reasons = [
        filled(evaluation, template)
        if (template := _own_words(check, diagnostic))
        else _describe(evaluation, check, diagnostic)
        for diagnostic in (diagnostics or list(trace.diagnostics))[:_MOST_REASONS]
    ]
    return tuple(part for reason in reasons for part in (". Also, ", *reason))[1:]


def _own_words(check: Check, diagnostic: Diagnostic) -> Template:
    """Return the rule file's `unknown` text, if the diagnostic says that the check is outside its range."""
    for holds, otherwise in check.ranges if diagnostic.name == f"check:{check.name}" else ():
        if otherwise and diagnostic.detail.endswith(f"`{unparse(holds)}`"):
            return otherwise
    return ()


def _describe(evaluation: Evaluation, check: Check, diagnostic: Diagnostic) -> Phrase:
    """Return the standard words for a diagnostic, with labels in place of private names."""
    plan, detail = evaluation.plan, diagnostic.detail
    step = plan.steps.get(diagnostic.name)
    for tree in _valid_ranges(step) if step else [condition.holds for condition in check.ranges]:
        detail = detail.replace(f"`{unparse(tree)}`", formula_text(plan, tree))
    labels = {name: label for name in diagnostic.shown if (label := private_label(plan, name))}
    public = tuple(name for name in diagnostic.shown if name not in labels)
    first, *rest = diagnostic_phrase(evaluation, diagnostic._replace(detail=detail, shown=public))
    rest += (part for name, label in labels.items() for part in (f"; {label} is ", shown(evaluation, name)))
    return (str(first).replace(f"`{diagnostic.name}`", name_text(plan, diagnostic.name), 1), *rest)


def _valid_ranges(step: Step) -> list[t.Tree]:
    branches = step.tree.branches if isinstance(step.tree, t.Cases) else ()
    return t.present(step.valid, *(branch.valid for branch in branches))
