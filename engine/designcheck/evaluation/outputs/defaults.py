"""Finds and describes the default values that a result assumes.

An instance of another rule set (`use`) may exist once for each row, and take a default in only some rows.
"""

import numpy as np

from designcheck.compiler.plan import Step
from designcheck.evaluation.arrays import Data, Mask
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.templates import phrase_part, value_for_message
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import whole
from designcheck.language.syntax import tree as t
from designcheck.results.phrases import Phrase
from designcheck.results.status import SKIPPED

_MAX_LISTED = 3


def inputs_of_instances(program: Program, _: object) -> list[Step]:
    """Return the inputs of instances that take a default when they are not given."""
    return [
        step
        for step in program.steps.values()
        if step.binding
        and step.binding.given
        and len(step.per_row) < 2
        and isinstance(step.tree, t.Cases)
        and step.tree.branches[-1].label == t.ASSUMED
    ]


def row_defaults(evaluation: Evaluation, step: Step) -> dict[int, Data]:
    """Return the default value by row number, for the rows that take the default and are checked."""
    assert step.binding and step.binding.given
    rows = evaluation.trace(step.per_row[0]).data
    if not (rows and rows.length):
        return {}
    scope = whole(evaluation.scope, rows)
    with ignore_float_errors():
        trace = scope.get(step.name)
        given = scope.run(evaluation.program.once(step.binding.given, Program.link)).data
    taken = scope.present & ~given & ~trace.where("missing", "absent") & _checked_rows(evaluation, step)
    values = scope.spread(trace.data)
    return {int(row): values[row] for row in np.flatnonzero(scope.spread(taken))}


def _checked_rows(evaluation: Evaluation, step: Step) -> Mask:
    """Return the mask of rows in which a check that reads the step applies.

    If no check on these rows reads the step, then an aggregate does, and all the rows count.
    """
    applies = [
        verdict.by_row.status != SKIPPED
        for name, verdict in evaluation.all_verdicts.items()
        if verdict.by_row
        and evaluation.plan.checks[name].rows in step.per_row
        and step.name in verdict.trace.inner
    ]
    return np.any(applies, axis=0) if applies else np.True_


def default_phrase(evaluation: Evaluation, name: str, digits: int = 4) -> Phrase:
    """Describe the default value of a name, such as `2 mm`, or `1 mm or 2 mm at collar and seat`.

    The rows are named only if the default does not apply to all of them.
    """
    step = evaluation.plan.steps[name]
    if not step.per_row:
        return (value_for_message(evaluation, name, digits),)
    defaults, rows = row_defaults(evaluation, step), evaluation.trace(step.per_row[0]).data
    values = [phrase_part(evaluation, name, data, digits) for data in sorted(set(defaults.values()))]
    if len(values) > _MAX_LISTED:
        phrase: Phrase = (values[0], " to ", values[-1])
    else:
        phrase = tuple(part for value in values for part in (" or ", value))[1:]
    if len(defaults) == rows.length:
        return phrase
    if len(defaults) > _MAX_LISTED:
        return (*phrase, f" in {len(defaults)} rows")
    return (*phrase, " at " + " and ".join(name_of(rows, row) for row in defaults))
