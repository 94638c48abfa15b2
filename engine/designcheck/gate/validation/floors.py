"""Refuses a given value that is milder than a floor allows, such as a factor in place of a reliability.

The engine does not know which way a value is mild. So it checks the part again without the
given value, and with the input at its floor. No check may be easier than it is there.

The input, the given value or both may be columns of rows, such as `bearings.contamination_factor` and
`bearings.life_factor`.
"""

from collections.abc import Iterable, Iterator, Mapping
from copy import copy
from functools import reduce
from operator import or_

import numpy as np

from designcheck.compiler.plan import Floor, Plan
from designcheck.errors import Problem, listed
from designcheck.evaluation.arrays import FALSE, NAN, TOLERANCE, TRUE, Data, Mask, anywhere, both, choose
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_scope import whole
from designcheck.gate.validation.masked_error import MaskedError
from designcheck.gate.validation.replaced_formulas import names_below, replaced_formulas
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.unparse import unparse
from designcheck.results.status import PASS, SKIPPED
from designcheck.specs.inputs.given import Given

# Handbooks print a factor to three digits, and such a figure must still meet the floor that it stands for.
_ROUNDING = 0.002
# How far past a bound the part is tried, as a fraction of the bound, to see which side is the mild one.
_STEP = 0.02
# Inputs of these kinds describe the part. With every `steps.diameter` at its floor, it is another part.
_OF_THE_PART = ("load", "feature", "condition", "property")


def floor_errors(evaluation: Evaluation) -> Iterator[MaskedError]:
    """Yield an error if the given values are milder than the floors, or cannot be compared with them."""
    chains = {
        floor: names for floor in evaluation.plan.floors if (names := _given_in_place_of(evaluation, floor))
    }
    if not chains:
        return
    at_floors: dict[str, Data] = {}
    applying: dict[Floor, Mask] = {}
    for floor, names in chains.items():
        limit, moved = _limit(evaluation, floor), _cells_to_move(evaluation, floor.name, names)
        if anywhere(applies := _shuts_out_milder_values(evaluation, floor, limit, moved, names)):
            own = at_floors.get(floor.name, _data(evaluation, floor.name))
            at_floors[floor.name], applying[floor] = choose(both(applies, moved), limit, own), applies
    if applying:
        names = list(dict.fromkeys(name for floor in applying for name in chains[floor]))
        errors = _compare(evaluation, _changed(evaluation, names, at_floors), names, next(iter(applying)))
        for where, problem in errors:
            if anywhere(where := where & reduce(or_, applying.values())):
                yield MaskedError(where, problem)


def _depends_on(plan: Plan) -> dict[str, int]:
    """Return what each step depends on, as bits. `Links` omits the columns that a `sum` or a `max` reads."""
    columns: dict[str, int] = {}
    for name, step in plan.steps.items():
        own = step.links.bit if step.role == "column" else 0
        columns[name] = reduce(or_, (columns.get(read, 0) for read in step.links.reads), own)
    return {name: step.links.bit | step.links.depends_on | columns[name] for name, step in plan.steps.items()}


def _dependencies(_: Program, plan: Plan) -> dict[str, int]:
    """Return what the formula of each settable value depends on, here or in an instance, as bits of steps."""
    depends_on = _depends_on(plan)
    found = {name: depends_on[name] for name, step in plan.steps.items() if step.role == "formula"}
    for step in plan.steps.values():
        for name in step.binding.sources if step.binding and step.binding.fallback else ():
            found[name] = found.get(name, 0) | depends_on[step.name]
    return found


def _given_in_place_of(evaluation: Evaluation, floor: Floor) -> list[str]:
    """Return the given values that replace a formula which would have used the input that has the floor."""
    steps, columns = evaluation.plan.steps, _given_columns(evaluation)
    if t.rows_of(floor.name) and floor.name not in columns:
        return []
    depends_on, own = evaluation.program.once(evaluation.plan, _dependencies), steps[floor.name]
    candidates = [
        name
        for name in (*evaluation.given, *(column for column in columns if steps[column].may_be_blank))
        if depends_on.get(name, 0) & own.links.bit
        and name not in (floor.name, *floor.left_open)
        and (t.rows_of(name) == t.rows_of(floor.name) or own.input.kind not in _OF_THE_PART)
        and (name not in columns or anywhere(_filled(evaluation, name)))
    ]
    replaced = replaced_formulas(evaluation, candidates)
    found = [floor.name]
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


def _data(evaluation: Evaluation, name: str) -> Data:
    """Return the value of an input, or the cells of a column by row and part."""
    if rows := t.rows_of(name):
        return evaluation.scope.along(evaluation.trace(rows).data.columns[name])
    return evaluation.trace(name).data


def _filled(evaluation: Evaluation, column: str) -> Mask:
    return ~np.isnan(_data(evaluation, column))


def _limit(evaluation: Evaluation, floor: Floor) -> Data:
    rows = t.rows_of(floor.name)
    scope = whole(evaluation.scope, evaluation.trace(rows).data) if rows else evaluation.scope
    with ignore_float_errors():
        return scope.run(evaluation.program.once(floor.bound.limit, Program.link)).data


def _cells_to_move(evaluation: Evaluation, name: str, replacing: list[str]) -> Mask:
    """Return the rows in which a column is put at its floor: those that give one of the `replacing` values.

    If such a value is not in the same set of rows, it stands for all the cells that are filled.
    """
    if not (rows := t.rows_of(name)):
        return TRUE
    return reduce(or_, (_filled(evaluation, one if t.rows_of(one) == rows else name) for one in replacing))


def _changed(evaluation: Evaluation, without: Iterable[str], values: Mapping[str, Data]) -> Evaluation:
    """Evaluate the part again, without some inputs or columns, and with other values for some."""
    steps, scope = evaluation.plan.steps, evaluation.scope
    changes = {name: NAN for name in without if t.rows_of(name)} | dict(values)
    # A cell that is an input of its own would be written over its changed column.
    cells = [name for name in evaluation.given if (one := steps.column_of(name)) and one.name in changes]
    given = {name: entry for name, entry in evaluation.given.items() if name not in (*without, *cells)}
    for name, data in changes.items():
        if rows := t.rows_of(name):
            own = copy(given[rows].data)
            own.columns = own.columns | {
                name: np.broadcast_to(data, (own.length, scope.size)[: 1 + scope.rank])
            }
            name, data = rows, own
        given[name] = given[name]._replace(data=data) if name in given else Given(data)
    return Evaluation(evaluation.program, given, evaluation.place, scope.size if scope.rank else None)


def _shuts_out_milder_values(
    evaluation: Evaluation, floor: Floor, limit: Data, moved: Mask, names: list[str]
) -> Mask:
    """Return where a bound shuts out milder values. A least diameter shuts out only worse ones."""
    own = _data(evaluation, floor.name)
    step = _STEP * abs(choose(limit == 0, own, limit))
    at, beyond = (
        _changed(evaluation, names, {floor.name: choose(moved, value, own)})
        for value in (limit, limit - step if floor.bound.operator[0] == ">" else limit + step)
    )
    checks = checks_on(evaluation.plan, names)
    return _is_easier(beyond, at, checks, TOLERANCE) | ~_is_easier(at, beyond, checks, TOLERANCE)


def checks_on(plan: Plan, names: Iterable[str]) -> set[str]:
    """Return the checks whose requirement depends on any of these values."""
    depends_on, bits = _depends_on(plan), reduce(or_, (plan.steps[name].links.bit for name in names))
    return {
        name
        for name, check in plan.checks.items()
        if any(depends_on[read] & bits for read in t.names_in(check.require))
    }


def _is_easier(one: Evaluation, other: Evaluation, checks: Iterable[str], margin: float) -> Mask:
    """Return where any of the checks, in any row, is easier to meet in `one` than in `other`."""
    found = FALSE
    for name in checks:
        first, second = one.all_verdicts[name], other.all_verdicts[name]
        if first.by_row and second.by_row and first.by_row.status.shape == second.by_row.status.shape:
            first, second = first.by_row, second.by_row
        easier = first.utilization < second.utilization * (1 - margin)
        easier = easier | ((first.status <= PASS) & (second.status > PASS) & np.isnan(first.utilization))
        easier = easier | ((first.status == SKIPPED) & (second.status > SKIPPED))
        found = found | (easier.any(axis=0) if easier.ndim > one.scope.rank else easier)
    return found


def _compare(
    evaluation: Evaluation, at_floor: Evaluation, names: list[str], floor: Floor
) -> Iterator[MaskedError]:
    used = [name for name in names if name in evaluation.used] or names
    subject = f"{listed(used)} {'is' if len(used) == 1 else 'are'}"
    place = evaluation.place_of(t.rows_of(name) or name for name in used)
    limit = f"`{floor.name}` {floor.bound.words} {unparse(floor.bound.limit)}"
    rule = f"the floor of `{floor.set_by}` ({limit})"
    reason = f" The rule set says: {floor.reason}" if floor.reason else ""
    unknown, lacking = FALSE, dict[str, None]()
    for name, verdict in at_floor.all_verdicts.items():
        unknown = unknown | (verdict.trace.where() & ~evaluation.all_verdicts[name].trace.where())
        lacking |= {one.name: None for one in verdict.trace.diagnostics if one.kind == "missing"}
    hint = (
        f"Give {listed(lacking)} too."
        if lacking
        else "Remove it, and give the values that it is calculated from."
    )
    yield MaskedError(
        unknown, Problem(f"{subject} given, and cannot be compared with {rule}", hint + reason, place)
    )
    milder = _is_easier(evaluation, at_floor, evaluation.all_verdicts, _ROUNDING) & ~unknown
    hint = f"Remove it, or give a stricter value.{reason}"
    yield MaskedError(milder, Problem(f"{subject} milder than {rule} allows", hint, place))
