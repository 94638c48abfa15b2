"""Finds inputs that cannot be judged: those that conflict, are impossible, are missing, or have no load."""

from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from operator import or_

import numpy as np

from designcheck.compiler.plan import Bound, Constraint, Step
from designcheck.errors import Place, Problem, listed
from designcheck.evaluation.arrays import FALSE, TRUE, Data, Mask, anywhere, either
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.logic import COMPARE
from designcheck.evaluation.outputs.templates import fill_template, phrase_part
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_scope import pieces, whole
from designcheck.evaluation.scope import Code, Scope, Trace, with_dependencies
from designcheck.gate.validation.floors import floor_errors
from designcheck.gate.validation.formulas import formula_errors
from designcheck.gate.validation.locks import lock_problems
from designcheck.gate.validation.masked_error import MaskedError, describe_row, where_invalid
from designcheck.gate.validation.missing import missing_inputs
from designcheck.language.syntax import tree as t
from designcheck.results.phrases import phrase_text
from designcheck.results.status import SKIPPED


def rule_set_errors(evaluation: Evaluation) -> list[MaskedError]:
    """Return the input errors for one rule set. An error that may cause others comes before them."""
    with ignore_float_errors():
        errors = [
            *(MaskedError(TRUE, problem) for problem in lock_problems(evaluation)),
            *_combination_errors(evaluation),
        ]
        of_formulas = list(formula_errors(evaluation))
        errors = [*of_formulas, *(errors or _unless(of_formulas, iter(impossible_values(evaluation))))]
        errors = [*errors, *missing_inputs(evaluation, errors), *_no_load(evaluation)]
        return errors + _unless(errors, floor_errors(evaluation))


def impossible_values(evaluation: Evaluation) -> list[MaskedError]:
    """Return an error for each bound and each constraint that the inputs break."""
    errors = list(_given_out_of_bounds(evaluation))
    errors += _unless(errors, _defaults_out_of_bounds(evaluation))
    return errors + _unless(errors, _constraints(evaluation))


def case_errors(evaluations: Sequence[Evaluation]) -> list[MaskedError]:
    """Return all input errors of one case, given its evaluation by each of the spec's rule sets."""
    errors = [error for evaluation in evaluations for error in rule_set_errors(evaluation)]
    statuses = (verdict.status for evaluation in evaluations for verdict in evaluation.verdicts.values())
    return errors + no_check_errors(statuses, evaluations[0].place, errors)


def no_check_errors(
    statuses: Iterable[Data], place: Place, earlier: Sequence[MaskedError]
) -> list[MaskedError]:
    """Return an error for the parts that have no earlier error and in which all `statuses` are `skipped`."""
    checked = reduce(either, (status > SKIPPED for status in statuses), where_invalid(earlier))
    if not anywhere(unchecked := ~checked):
        return []
    hint = "Give the inputs that a check needs to apply, or select a check that does."
    return [MaskedError(unchecked, Problem("no check ran", hint, place))]


def _unless(causes: Sequence[MaskedError], effects: Iterator[MaskedError]) -> list[MaskedError]:
    """Return the errors in `effects`, limited to the parts that have none of the errors in `causes`.

    An error that may only follow from an earlier one would mislead the user.
    """
    if not causes:
        return list(effects)
    valid = ~where_invalid(causes)
    return [MaskedError(where & valid, problem) for where, problem in effects if anywhere(where & valid)]


def _combination_errors(evaluation: Evaluation) -> Iterator[MaskedError]:
    """Yield an error for each input that is given without one it `needs`, or with one it `excludes`."""
    given = evaluation.given
    reported: set[str] = set()
    for name, entry in given.items():
        step = evaluation.plan.steps[name]
        if lacking := [other for other in step.input.needs if other not in given]:
            yield MaskedError(
                TRUE, Problem(f"`{name}` is given without {listed(lacking)}", "Give both.", entry.place)
            )
        for other in step.input.excludes:
            if other in given and not reported & {name, other}:
                reported |= {name, other}
                hint = "Keep one of the two. In a case, `null` takes an input away."
                place = max(entry.place, given[other].place, key=lambda place: place.line or 0)
                yield MaskedError(
                    TRUE, Problem(f"`{name}` and `{other}` are alternatives, but both are given", hint, place)
                )


def _given_out_of_bounds(evaluation: Evaluation) -> Iterator[MaskedError]:
    for step in evaluation.program.once(evaluation.plan, _bounded_steps):
        if step.role == "column":
            if t.rows_of(step.name) in evaluation.given:
                scope = whole(evaluation.scope, evaluation.trace(t.rows_of(step.name)).data)
                yield from _breaches(evaluation, step, scope, TRUE)
        elif step.name in evaluation.given:
            yield from _breaches(evaluation, step, evaluation.scope, TRUE)


def _defaults_out_of_bounds(evaluation: Evaluation) -> Iterator[MaskedError]:
    for step in evaluation.program.once(evaluation.plan, _bounded_steps):
        if step.role == "input" and step.name not in evaluation.given and step.name in evaluation.used:
            yield from _breaches(evaluation, step, evaluation.scope, evaluation.used[step.name])


def _bounded_steps(program: Program, _: object) -> list[Step]:
    return [step for step in program.steps.values() if step.input.bounds or step.input.whole]


def _where_certain(evaluation: Evaluation, trace: Trace, breach: Mask) -> Mask:
    """Return the mask of the parts in `breach` that count as breaking a bound or a constraint.

    A part is left out if the test read a value that is missing. If it read one outside its valid range, the
    part is left out only where a finding reports a range too, since it would otherwise pass.
    """
    if not trace.diagnostics:
        return breach
    reported = reduce(either, (one.trace.where("range") for one in evaluation.all_verdicts.values()), FALSE)
    return breach & ~trace.where("missing", "absent") & ~(trace.where("range") & reported)


def _breaches(evaluation: Evaluation, step: Step, scope: Scope, counts: Mask) -> Iterator[MaskedError]:
    own = scope.get(step.name)
    if step.input.whole:
        broken = _where_certain(evaluation, own, own.data != np.round(own.data)) & counts
        if anywhere(broken):
            yield _breach(evaluation, step, own.data, broken, "a whole number")
    for bound in step.input.bounds:
        if type(bound.limit) is t.Number and COMPARE[bound.operator](own.data, bound.limit.value) is TRUE:
            continue  # a fast path for the usual case, a constant bound that holds
        limit = scope.run(evaluation.program.once(bound.limit, Program.link))
        if not anywhere(broken := ~COMPARE[bound.operator](own.data, limit.data)):
            continue
        if own.origin != "given":
            broken = _where_certain(evaluation, own, broken)
        if anywhere(broken := _where_certain(evaluation, limit, broken) & counts):
            wanted = _bound_text(evaluation, step, bound, limit.data)
            yield _breach(evaluation, step, own.data, broken, wanted)
            counts = counts & ~broken  # other parts may still break the next bound


def _bound_text(evaluation: Evaluation, step: Step, bound: Bound, limit: Data) -> str:
    if isinstance(bound.limit, t.Number) or np.ndim(limit):
        return bound.text
    # The limit keeps its names, such as `grip`, since the examples of users' rule files may look for them.
    return f"{bound.text} ({phrase_text((phrase_part(evaluation, step.name, limit, 6),))})"


def _breach(evaluation: Evaluation, step: Step, data: Data, broken: Mask, wanted: str) -> MaskedError:
    rows, _, short = step.name.rpartition(".")
    subject, place = f"`{short}`", evaluation.place_of([step.name])
    if rows:
        row = int(broken.reshape(len(broken), -1).any(axis=1).argmax())
        where, place = describe_row(evaluation, rows, row)
        subject = f"{subject} in {where}"
        data, broken = data[row], broken.any(axis=0)
    elif step.name not in evaluation.given:
        subject = f"the default of {subject}"
    found = "" if np.ndim(data) else f", but is {phrase_text((phrase_part(evaluation, step.name, data, 6),))}"
    hint = "For a percentage, add `%`." if step.unit.text == "%" else "Check the value and its unit."
    return MaskedError(broken, Problem(f"{subject} must be {wanted}{found}", hint, place))


def _breach_code(program: Program, constraint: Constraint) -> Code:
    return program.link(constraint.breach)


def _constraints(evaluation: Evaluation) -> Iterator[MaskedError]:
    for constraint in evaluation.plan.constraints:
        breach = evaluation.program.once(constraint, _breach_code)
        if constraint.rows:
            yield from _broken_rows(evaluation, constraint, breach)
            continue
        trace = evaluation.scope.run(breach)
        if anywhere(broken := _where_certain(evaluation, trace, trace.data)):
            cause = phrase_text(fill_template(evaluation, constraint.message, 5))
            yield MaskedError(broken, Problem(cause, constraint.hint, _place(evaluation, constraint, trace)))


def _place(evaluation: Evaluation, constraint: Constraint, *traces: Trace) -> Place:
    """Return where the spec gives an input that the constraint concerns, or else one that it has read."""
    return evaluation.place_of([*constraint.concerns, *(read.name for read in with_dependencies(traces))])


def _broken_rows(evaluation: Evaluation, constraint: Constraint, breach: Code) -> Iterator[MaskedError]:
    """Yield an error for the first row that breaks the constraint in each part."""
    rows = evaluation.scope.get(constraint.rows)
    left = _where_certain(evaluation, rows, TRUE)
    for part in pieces(evaluation.scope, rows.data) if rows.data else ():
        trace = part.run(breach, "", part.present)
        if not anywhere(broken := _where_certain(evaluation, trace, trace.data) & part.present & left):
            continue
        broken = part.spread(broken)
        first, left = broken.argmax(axis=0), left & ~broken.any(axis=0)
        for number in np.unique(first[broken.any(axis=0)]):
            where, row = (first == number) & broken.any(axis=0), int(number) + part.start
            cause = phrase_text(fill_template(evaluation.in_row(constraint.rows, row), constraint.message, 5))
            subject, place = describe_row(evaluation, constraint.rows, row, int(np.argmax(where)))
            if place is evaluation.place:
                place = _place(evaluation, constraint, trace, rows)
            yield MaskedError(
                where, Problem(f"{subject}: {cause}" if subject else cause, constraint.hint, place)
            )


def _loads(evaluation: Evaluation) -> dict[str, Mask]:
    """Return, for each given load, the mask of the parts in which it is not zero."""
    loads: dict[str, Mask] = {}
    for name, entry in evaluation.given.items():
        step = evaluation.plan.steps[name]
        if step.input.load and step.rows:
            rows = evaluation.trace(name).data
            columns = [column for column in step.rows.columns if evaluation.plan.steps[column].input.load]
            loads[name] = reduce(or_, (_any_not_zero(rows.columns[column]) for column in columns), FALSE)
        elif step.input.load:
            loads[name] = TRUE if entry.source.of_a_model else entry.data != 0
    for name in evaluation.program.once(evaluation.plan, _computed_loads):
        loads[name] = evaluation.trace(name).data != 0
    return loads


def _computed_loads(program: Program, _: object) -> list[str]:
    """Return the formulas that are loads although a spec cannot give them, such as a part's own weight."""
    formulas = (step for step in program.steps.values() if step.role == "formula" and not step.per_row)
    return [step.name for step in formulas if step.input.load and not step.input.settable]


def _any_not_zero(cells: Data) -> Mask:
    """Return where a column has a cell that is neither zero nor blank (NaN)."""
    if cells.ndim == 1 and (abs(cells[:100]) > 0).any():
        return TRUE  # the rest of a long history need not be read
    return ((cells > 0) | (cells < 0)).any(axis=0)


def _load_names(program: Program, _: object) -> list[str]:
    return [
        name
        for name in program.plan.declared
        if program.steps[name].input.load and program.steps[name].input.settable
    ]


def _no_load(evaluation: Evaluation) -> Iterator[MaskedError]:
    names = evaluation.program.once(evaluation.plan, _load_names)
    if evaluation.plan.needs_load and anywhere(
        unloaded := ~reduce(either, _loads(evaluation).values(), FALSE)
    ):
        cause = f"there is no load for `{evaluation.plan.id}` to check: every one is zero or absent"
        yield MaskedError(
            unloaded, Problem(cause, f"Give {listed(names, 'or')}.", evaluation.place_of(names))
        )
