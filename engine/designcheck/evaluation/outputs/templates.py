"""Builds messages from the values of an evaluation, as phrases (see `results/phrases.py`)."""

from collections.abc import Iterator

from designcheck.compiler.plan import Condition, Plan, Template
from designcheck.evaluation.arrays import Data, anywhere
from designcheck.evaluation.evaluation import RESTS_ON, Evaluation
from designcheck.evaluation.links.following import tolerance_values
from designcheck.evaluation.outputs.private_names import formula_text, name_text, private_label
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import nearest_row_scope
from designcheck.evaluation.scope import Diagnostic
from designcheck.files.text import split_first_sentence
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.unparse import unparse
from designcheck.results.phrases import Figure, Phrase


def phrase_part(evaluation: Evaluation, name: str, data: Data, digits: int = 4) -> str | Figure:
    """Convert one value of the named step for a message: to a word, or to a number with its unit."""
    step = evaluation.plan.steps[name]
    if step.kind == "flag":
        return "true" if data else "false"
    if step.kind == "choice":
        return evaluation.program.words[int(data)] if data == data else "undefined"
    return Figure(float(data), step.unit, digits)


def value_for_message(evaluation: Evaluation, name: str, digits: int = 4) -> str | Figure:
    """Return the value of a name for a message. If the value is an array, return the name instead.

    A name such as `loads.name` gives the name of the row that is being evaluated.
    """
    if name not in evaluation.plan.steps and name not in evaluation.given:
        scope = nearest_row_scope(evaluation.scope, t.rows_of(name))
        return name_of(scope.rows, scope.part) if scope and scope.is_single else "a row"
    trace = evaluation.trace(name)
    if getattr(trace.data, "ndim", 1):
        return f"`{name}`"
    # In a table, other parts may lack a value that the parts with this message have.
    if trace.diagnostics and not anywhere(~trace.where("missing", "absent")):
        return "not given"
    return phrase_part(evaluation, name, trace.data, digits)


def toleranced_value(evaluation: Evaluation, name: str) -> str | Figure:
    """Return the value of a toleranced input, or of a toleranced parameter or linked input."""
    if name in evaluation.given:
        return value_for_message(evaluation, name, 6)
    step, data = tolerance_values(evaluation.given, evaluation.given)[name]
    return Figure(float(data), step.unit, 6)


def fill_template(evaluation: Evaluation, template: Template, digits: int = 4) -> Phrase:
    """Return a message template with each name replaced by its value."""
    parts = [
        value_for_message(evaluation, part, digits) if index % 2 else part
        for index, part in enumerate(template)
    ]
    for index in range(1, len(template), 2):
        # An array has no single value to print. Drop the brackets rather than print "`width` (`width`)".
        if parts[index] == f"`{template[index]}`" and template[index - 1].endswith(" ("):
            before, after = str(parts[index - 1]), str(parts[index + 1])
            parts[index - 1 : index + 2] = (
                (before[:-2], "", after[1:]) if after[:1] == ")" else (before, "…", after)
            )
    return tuple(parts)


def broken_range(plan: Plan, diagnostic: Diagnostic) -> Condition | None:
    """Return the `valid` condition whose formula ends the text of an out-of-range diagnostic.

    Return None if the text ends with no such formula, for example because it gives the range in words.
    """
    if step := plan.steps.get(diagnostic.name):
        branches = step.tree.branches if isinstance(step.tree, t.Cases) else ()
        ranges = tuple(Condition(one, ()) for one in t.present(step.valid, *(one.valid for one in branches)))
    else:
        check = plan.checks.get(diagnostic.name.removeprefix("check:"))
        ranges = check.ranges if check else ()
    return next((one for one in ranges if diagnostic.detail.endswith(f"`{unparse(one.holds)}`")), None)


def _range_figures(evaluation: Evaluation, names: tuple[str, ...]) -> Iterator[str | Figure]:
    """Yield the parts of a message that show the values a `valid` condition reads: "; diameter is 300 mm".

    A flag that a spec cannot give is left out, because the description of the range already says it.
    """
    for name in names:
        label = private_label(evaluation.plan, name)
        if not (label and evaluation.plan.steps[name].kind == "flag"):
            yield from (f"; {label or name} is ", value_for_message(evaluation, name))


def diagnostic_phrase(evaluation: Evaluation, diagnostic: Diagnostic) -> Phrase:
    """Return the message that explains a diagnostic to the user."""
    plan = evaluation.plan
    subject = "the check" if diagnostic.name.startswith("check:") else name_text(plan, diagnostic.name)
    if diagnostic.detail.startswith(RESTS_ON):
        return (f"{subject} {diagnostic.detail}",)
    if diagnostic.kind == "range" and "utilization(" in diagnostic.name:
        # A repeated check has no range of its own that a reader could look up.
        return (plan.steps[diagnostic.name].doc.valid_for,)
    if diagnostic.kind == "range":
        # The values belong after the first sentence. Any further sentences are advice.
        extent, advice = split_first_sentence(diagnostic.detail)
        if broken := broken_range(plan, diagnostic):
            extent = extent.replace(f"`{unparse(broken.holds)}`", formula_text(plan, broken.holds))
        figures = _range_figures(evaluation, diagnostic.shown)
        return (f"{subject} is used outside {extent}", *figures, advice)
    if diagnostic.kind == "unsolved":
        return (f"{subject} could not be found: {diagnostic.detail}",)
    if diagnostic.kind == "nan":
        return (f"{subject} depends on a value that is not a number",)
    return (f"{subject} has no value for these inputs",)
