"""Finds the values that a spec gives in place of a formula which would have used a lock or a floor.

Such a value may replace a formula of the rule set or of an instance, and may be a column of rows.
"""

from collections.abc import Container, Iterable, Mapping
from functools import reduce
from operator import or_

import numpy as np

from designcheck.compiler.plan import Plan
from designcheck.evaluation.arrays import Data, Mask, anywhere
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.gate.validation.replaced_formulas import names_below, replaced_formulas
from designcheck.language.syntax import tree as t

# Nearly every value depends on the inputs of these kinds, such as a material or a method. So they limit no
# cell of other rows: a shaft of a prescribed steel may still have a notch with a given stress concentration.
FAR_REACHING = ("load", "feature", "condition", "property", "option")


def _depends_on(plan: Plan) -> dict[str, int]:
    """Return what each step depends on, as bits. `Links` omits the columns that a `sum` or a `max` reads."""
    columns: dict[str, int] = {}
    for name, step in plan.steps.items():
        own = step.links.bit if step.role == "column" else 0
        columns[name] = reduce(or_, (columns.get(read, 0) for read in step.links.reads), own)
    return {name: step.links.bit | step.links.depends_on | columns[name] for name, step in plan.steps.items()}


def _within_rows(plan: Plan, depends_on: Mapping[str, int]) -> dict[str, int]:
    """Return `depends_on` without what an instance for each row reads only through the host's rows.

    For example, a bearing's catalogue factors depend on its load, and that on nearly every input of a shaft.
    """
    found = {name: step.links.bit for name, step in plan.steps.items()}
    for name, step in plan.steps.items():
        if step.per_row and step.binding:
            reads = (*step.links.reads, *step.binding.sources)
            found[name] = reduce(or_, (found.get(read, 0) for read in reads), found[name])
        elif not (step.per_row or step.rows):
            found[name] = depends_on[name]
    return found


def _dependencies(_: Program, plan: Plan) -> dict[str, int]:
    """Return what the formula of each settable value depends on, here or in an instance, as bits of steps."""
    depends_on = _depends_on(plan)
    within = _within_rows(plan, depends_on)
    found = {name: depends_on[name] for name, step in plan.steps.items() if step.role == "formula"}
    for step in plan.steps.values():
        if step.binding and step.binding.fallback:
            reads = reduce(or_, (within[read] for read in t.names_in(step.binding.fallback)), 0)
            found |= {name: found.get(name, 0) | reads for name in step.binding.sources}
    return found


def given_in_place_of(evaluation: Evaluation, source: str, left_open: Container[str]) -> list[str]:
    """Return the given values, other than `left_open`, that replace a formula which would use `source`."""
    steps, columns = evaluation.plan.steps, _given_columns(evaluation)
    depends_on, own = evaluation.program.once(evaluation.plan, _dependencies), steps[source]
    if own.role == "column" and source not in columns:
        return []
    candidates = [
        name
        for name in (*evaluation.given, *(column for column in columns if steps[column].may_be_blank))
        if depends_on.get(name, 0) & own.links.bit
        and name != source
        and name not in left_open
        and (t.rows_of(name) == t.rows_of(source) or own.input.kind not in FAR_REACHING)
        and (name not in columns or anywhere(filled(evaluation, name)))
    ]
    replaced = replaced_formulas(evaluation, candidates)
    found = [source]
    for reached in found:  # the list grows, since one given value may go into the formula of another
        for name, (trace, reads) in replaced.items():
            missing = {diagnostic.name for diagnostic in trace.diagnostics if diagnostic.kind == "missing"}
            # If the value itself is missing, no formula applies here, and it has to be given.
            if name in found or any(name in _names_in_spec(evaluation.plan, one) for one in missing):
                continue
            if missing or reached in reads or reached in names_below(trace):
                found.append(name)
    return found[1:]


def _names_in_spec(plan: Plan, name: str) -> tuple[str, ...]:
    """Return the names under which a spec gives a value, such as `keys.key_width` for `key.key_width`."""
    step = plan.steps.get(name)
    return step.binding.sources if step and step.binding else (name,)


def _given_columns(evaluation: Evaluation) -> list[str]:
    """Return the columns of the spec's own rows. A series is left out, since it is only read whole."""
    sets = (evaluation.plan.steps[name].rows for name in evaluation.given)
    return [column for rows in sets if rows and not rows.series for column in rows.columns]


def data_of(evaluation: Evaluation, name: str) -> Data:
    """Return the value of an input, or the cells of a column by row and part."""
    if rows := t.rows_of(name):
        return evaluation.scope.along(evaluation.trace(rows).data.columns[name])
    return evaluation.trace(name).data


def filled(evaluation: Evaluation, column: str) -> Mask:
    return ~np.isnan(data_of(evaluation, column))


def checks_on(plan: Plan, names: Iterable[str]) -> set[str]:
    """Return the checks whose requirement depends on any of these values."""
    depends_on, bits = _depends_on(plan), reduce(or_, (plan.steps[name].links.bit for name in names))
    return {
        name
        for name, check in plan.checks.items()
        if any(depends_on[read] & bits for read in t.names_in(check.require))
    }
