"""Writes the message of a finding: the values that were compared, or why it is skipped or unknown."""

import math
from collections.abc import Iterator

import numpy as np

from designcheck.compiler.plan import Check, Plan, Template
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.private_names import formula_text, name_text, private_label
from designcheck.evaluation.outputs.templates import broken_range, diagnostic_phrase, fill_template
from designcheck.evaluation.scope import Diagnostic, Trace, with_dependencies
from designcheck.gate.skipped_checks import why_skipped
from designcheck.language.syntax import tree as t
from designcheck.results.phrases import Figure, Phrase, phrase_text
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
        return (why_skipped(evaluation, check),)
    terms = _terms_of_sums(evaluation, check) if check.over_cases else ()
    if status == "unknown":
        return (*_why_unknown(evaluation, trace), *terms)
    return (*_result(evaluation, check, status, utilization), *terms)


def _terms_of_sums(evaluation: Evaluation, check: Check) -> Iterator[str]:
    """Yield a sentence that says what each case adds, for each sum that the check compares.

    If it compares the `max` of several sums, only the greatest matters.
    """
    steps = evaluation.plan.steps
    sums = [name for name in t.names_in(check.require) if steps[name].over_cases and name in evaluation.given]
    several = len(sums) > 1
    for call in t.walk(check.require):
        if isinstance(call, t.Call) and call.function == "max":
            rivals = [name for name in sums if name in t.names_in(call)]
            lesser = sorted(rivals, key=lambda name: -np.max(evaluation.given[name].data))[1:]
            sums = [name for name in sums if name not in lesser]
    for name in sums:
        subject = f"{name_text(evaluation.plan, name)} by case" if several else "By case"
        yield f". {subject}: {evaluation.given[name].text}"


def _result(evaluation: Evaluation, check: Check, status: Status, utilization: float | None) -> Phrase:
    digits = 4
    if status != "pass" and utilization and 1 < utilization < 1.002:
        # With too few digits, the message would say that 1.5 is less than 1.5.
        digits = 2 - math.floor(math.log10(utilization - 1))
    if check.message:
        return fill_template(evaluation, check.message, digits)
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


def cause_in_table(evaluation: Evaluation, diagnostic: Diagnostic) -> str:
    """Return why a check is unknown, as one text for many rows. So it quotes no value that varies."""
    plan = evaluation.plan
    template = _own_words(plan, diagnostic)
    if not template:
        return phrase_text(diagnostic_phrase(evaluation, diagnostic._replace(shown=())))
    # A value that differs between the check's own rows has no meaning outside them, so it is only named.
    merged = [template[0]]
    for name, text in zip(template[1::2], template[2::2], strict=True):
        if name in plan.steps and plan.steps[name].per_row:
            merged[-1] += name_text(plan, name) + text
        else:
            merged += [name, text]
    labels = {f"`{name}`": name_text(plan, name) for name in merged[1::2]}
    parts = fill_template(evaluation, tuple(merged))
    return phrase_text(tuple(labels.get(part, part) if isinstance(part, str) else part for part in parts))


def _why_unknown(evaluation: Evaluation, trace: Trace) -> Phrase:
    plan = evaluation.plan
    diagnostics = [diagnostic for diagnostic in trace.diagnostics if diagnostic.kind != "nan"]
    if not diagnostics:
        nans = [read for read in with_dependencies([trace])[1:] if read.data != read.data]
        # A NaN spreads upwards, so the lowest value in the graph is where it began.
        if origin := min(nans, key=lambda read: plan.steps[read.name].links.bit, default=None):
            return (f"{name_text(plan, origin.name)} is not a number for these inputs",)
    # A reason that also came through an `at` is there a second time, without the values to show.
    repeats = {one._replace(shown=()) for one in diagnostics if one.shown}
    worded = [(one, _own_words(plan, one)) for one in diagnostics or trace.diagnostics if one not in repeats]
    # A value that the check's own words already put out of range is not named again for a table's range.
    quoted = {template[1::2] for _, template in worded if template[1::2]}
    reasons = [
        fill_template(evaluation, template) if template else diagnostic_phrase(evaluation, one)
        for one, template in worded
        if template or one.shown not in quoted
    ]
    return tuple(part for reason in reasons[:_MOST_REASONS] for part in (". Also: ", *reason))[1:]


def _own_words(plan: Plan, diagnostic: Diagnostic) -> Template:
    """Return the rule file's `unknown` text, if the diagnostic says that a check is outside its range."""
    broken = broken_range(plan, diagnostic)
    return broken.otherwise if broken else ()
