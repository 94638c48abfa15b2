"""Builds messages from the values of an evaluation, as phrases (see `results/phrases.py`)."""

import re
from collections.abc import Iterator

from designcheck.compiler.plan import Template
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import open_scope
from designcheck.evaluation.scope import Diagnostic
from designcheck.language.syntax import tree as t
from designcheck.results.phrases import Figure, Phrase

# The end of a sentence that another one follows. It does not match in `Fig. A-15`, `Eq. 6` or `e.g. steel`.
_SENTENCE_END = re.compile(r"\. [A-Z][a-z ]")


def datum(evaluation: Evaluation, name: str, data: Data, digits: int = 4) -> str | Figure:
    """Convert one value of the named step for a message: to a word, or to a number with its unit."""
    step = evaluation.plan.steps[name]
    if step.kind == "flag":
        return "true" if data else "false"
    if step.kind == "choice":
        return evaluation.program.words[int(data)] if data == data else "undefined"
    return Figure(float(data), step.unit, digits)


def shown(evaluation: Evaluation, name: str, digits: int = 4) -> str | Figure:
    """Return the value of a name for a message. If the value is an array, return the name instead.

    A name such as `loads.name` gives the name of the row that is open.
    """
    if name not in evaluation.plan.steps and name not in evaluation.given:
        scope = open_scope(evaluation.scope, t.rows_of(name))
        return name_of(scope.rows, scope.part) if scope and scope.is_single else "a row"
    trace = evaluation.trace(name)
    if getattr(trace.data, "ndim", 1):
        return f"`{name}`"
    if trace.diagnostics and trace.where("missing", "absent").any():
        return "not given"
    return datum(evaluation, name, trace.data, digits)


def filled(evaluation: Evaluation, template: Template, digits: int = 4) -> Phrase:
    """Return a message template with each name replaced by its value."""
    parts = [shown(evaluation, part, digits) if index % 2 else part for index, part in enumerate(template)]
    for index in range(1, len(template), 2):
        # An array has no single value to print. Drop the brackets rather than print "`width` (`width`)".
        if parts[index] == f"`{template[index]}`" and template[index - 1].endswith(" ("):
            before, after = str(parts[index - 1]), str(parts[index + 1])
            parts[index - 1 : index + 2] = (
                (before[:-2], "", after[1:]) if after[:1] == ")" else (before, "…", after)
            )
    return tuple(parts)


def _label_of_result(evaluation: Evaluation, name: str) -> str:
    """Return the quoted label of a value that a spec cannot give. Any other value gives an empty string."""
    step = evaluation.plan.steps.get(name)
    if step is None or step.input.settable or step.role == "column" or not step.doc.about:
        return ""
    return f'"{step.doc.label}"'


def _range_figures(evaluation: Evaluation, names: tuple[str, ...]) -> Iterator[str | Figure]:
    """Yield the values that a range depends on. A computed flag is left out: the range's words cover it."""
    for name in names:
        label = _label_of_result(evaluation, name)
        if not (label and evaluation.plan.steps[name].kind == "flag"):
            yield from (f"; {label or name} is ", shown(evaluation, name))


def diagnostic_phrase(evaluation: Evaluation, diagnostic: Diagnostic) -> Phrase:
    """Return the message that explains a diagnostic to the user."""
    subject = "the check" if diagnostic.name.startswith("check:") else f"`{diagnostic.name}`"
    subject = _label_of_result(evaluation, diagnostic.name) or subject
    if diagnostic.kind == "range":
        # The values belong after the first sentence. Any further sentences are advice.
        end = found.start() if (found := _SENTENCE_END.search(diagnostic.detail)) else len(diagnostic.detail)
        extent, advice = diagnostic.detail[:end], diagnostic.detail[end:]
        figures = _range_figures(evaluation, diagnostic.shown)
        return (f"{subject} is used outside {extent}", *figures, advice)
    if diagnostic.kind == "unsolved":
        return (f"{subject} could not be found: {diagnostic.detail}",)
    if diagnostic.kind == "nan":
        return (f"{subject} depends on a value that is not a number",)
    return (f"{subject} has no value for these inputs",)
