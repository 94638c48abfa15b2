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

from designcheck.compiler.plan import Floor
from designcheck.errors import Problem, listed
from designcheck.evaluation.arrays import FALSE, NAN, TOLERANCE, TRUE, Data, Mask, anywhere, both, choose
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_scope import whole
from designcheck.gate.validation.bypasses import checks_on, data_of, filled, given_in_place_of
from designcheck.gate.validation.masked_error import MaskedError
from designcheck.language.syntax import tree as t
from designcheck.results.status import PASS, SKIPPED
from designcheck.specs.inputs.given import Given

# Handbooks print a factor to three digits, and such a figure must still meet the floor that it stands for.
_ROUNDING = 0.002
# How far past a bound the part is tried, as a fraction of the bound, to see which side is the mild one.
_STEP = 0.02


def floor_errors(evaluation: Evaluation) -> Iterator[MaskedError]:
    """Yield an error if the given values are milder than the floors, or cannot be compared with them."""
    steps = evaluation.plan.steps
    # A formula for each row cannot be put at its floor.
    floors = (
        one
        for one in evaluation.plan.floors
        if steps[one.name].role == "column" or not steps[one.name].per_row
    )
    chains = {
        one: names for one in floors if (names := given_in_place_of(evaluation, one.name, one.left_open))
    }
    if not chains:
        return
    at_floors: dict[str, Data] = {}
    applying: dict[Floor, Mask] = {}
    for floor, names in chains.items():
        limit, moved = _limit(evaluation, floor), _cells_to_move(evaluation, floor.name, names)
        if anywhere(applies := _shuts_out_milder_values(evaluation, floor, limit, moved, names)):
            own = at_floors.get(floor.name, data_of(evaluation, floor.name))
            at_floors[floor.name], applying[floor] = choose(both(applies, moved), limit, own), applies
    if applying:
        names = list(dict.fromkeys(name for floor in applying for name in chains[floor]))
        errors = _compare(evaluation, _changed(evaluation, names, at_floors), names, next(iter(applying)))
        for where, problem in errors:
            if anywhere(where := where & reduce(or_, applying.values())):
                yield MaskedError(where, problem)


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
    return reduce(or_, (filled(evaluation, one if t.rows_of(one) == rows else name) for one in replacing))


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
    own = data_of(evaluation, floor.name)
    step = _STEP * abs(choose(limit == 0, own, limit))
    at, beyond = (
        _changed(evaluation, names, {floor.name: choose(moved, value, own)})
        for value in (limit, limit - step if floor.bound.operator[0] == ">" else limit + step)
    )
    checks = checks_on(evaluation.plan, names)
    return _is_easier(beyond, at, checks, TOLERANCE) | ~_is_easier(at, beyond, checks, TOLERANCE)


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
    limit = f"`{floor.name}` {floor.bound.text}"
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
