"""Sentences with values in them, kept apart so that they can be said in any units."""

from designcheck.compiler.plan import Template
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import open_scope
from designcheck.evaluation.scope import Diagnostic
from designcheck.language.syntax import tree as t
from designcheck.results.phrases import Figure, Phrase


def datum(evaluation: Evaluation, name: str, data: Data, digits: int = 4) -> str | Figure:
    """One datum of the named step, as a word or a figure."""
    step = evaluation.plan.steps[name]
    if step.kind == "flag":
        return "true" if data else "false"
    if step.kind == "choice":
        return evaluation.program.words[int(data)] if data == data else "undefined"
    return Figure(float(data), step.unit, digits)


def shown(evaluation: Evaluation, name: str, digits: int = 4) -> str | Figure:
    """A name's value; or the name, where that is an array. `rows.name` is that of the row which is open."""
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
    parts = [shown(evaluation, part, digits) if index % 2 else part for index, part in enumerate(template)]
    for index in range(1, len(template), 2):
        # Over arrays there is no one figure, and "`width` (`width`)" says nothing.
        if parts[index] == f"`{template[index]}`" and template[index - 1].endswith(" ("):
            before, after = str(parts[index - 1]), str(parts[index + 1])
            parts[index - 1 : index + 2] = (
                (before[:-2], "", after[1:]) if after[:1] == ")" else (before, "…", after)
            )
    return tuple(parts)


def diagnostic_phrase(evaluation: Evaluation, diagnostic: Diagnostic) -> Phrase:
    subject = "the check" if diagnostic.name.startswith("check:") else f"`{diagnostic.name}`"
    if diagnostic.kind == "range":
        figures = [part for name in diagnostic.shown for part in (f"; {name} is ", shown(evaluation, name))]
        return (f"{subject} is used outside {diagnostic.detail}", *figures)
    if diagnostic.kind == "unsolved":
        return (f"{subject} could not be found: {diagnostic.detail}",)
    if diagnostic.kind == "nan":
        return (f"{subject} rests on something that is not a number",)
    return (f"{subject} has no value for these inputs",)
