"""Finds base values that every case replaces, and with which the part would not pass.

For example, a spec gives `force: 9 kN` in `inputs` and `force: 1 kN` in its only case. No case checks the
9 kN, although a reader would think so. If the part would fail at 9 kN, the ledger stops it from passing.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from designcheck.errors import Problem
from designcheck.evaluation.arrays import FALSE, TRUE, Data, Mask, anywhere
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import with_dependencies
from designcheck.gate.ledger.accounts import Entry
from designcheck.gate.tolerances.worst_case import Inputs
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.gate.validation.masked_error import where_invalid
from designcheck.gate.verdict.outcomes import RuleSetOutcome, judge_rule_set
from designcheck.gate.verdict.waivers import Waivers
from designcheck.gate.workspace import LoadCase
from designcheck.results.status import blocks
from designcheck.specs.inputs.given import Given
from designcheck.specs.rows.row_cells import cell_as_given, has_cell


def dropped_base_values(
    cases: Sequence[LoadCase], size: int | None, waivers: Waivers, strict: bool
) -> Iterator[Entry]:
    """Yield a ledger entry for each value in `inputs` that every case replaces, and that would not pass.

    A value counts if a check reads it and does not pass with the spec's `inputs`. The entry is reported in
    the first case.
    """
    first = cases[0]
    for index, program in enumerate(first.programs):
        base, *in_cases = _with_cells([first.base[index], *(case.given[index] for case in cases)])
        dropped = {
            name: _where_dropped(entry, [given.get(name) for given in in_cases])
            for name, entry in base.items()
        }
        if not any(map(anywhere, dropped.values())):
            continue
        for check, where, reads in _blocking_checks(program, base, in_cases, size, waivers, strict):
            for name in [name for name in dropped if name in reads]:
                if anywhere(failing := dropped[name] & where):
                    cause = (
                        f"no case keeps the base's `{name}`, and with it the part would not pass `{check}`"
                    )
                    hint = "Add a case that keeps it, such as `base: {}`; or move it into the cases."
                    yield Entry(
                        first.name, index, name, "idle", failing, Problem(cause, hint, base[name].place)
                    )
                    dropped[name] = dropped[name] & ~failing


def _with_cells(base_and_cases: Sequence[dict[str, Given]]) -> list[Inputs]:
    """Make each cell that a case sets, such as `steps.seat.diameter`, an input wherever its row exists."""
    cells = {name for given in base_and_cases[1:] for name in given if "." in name}
    return [
        given | {name: cell_as_given(name, given) for name in cells if has_cell(name, given)}
        for given in base_and_cases
    ]


def _where_dropped(base: Given, in_cases: Sequence[Given | None]) -> Mask:
    """Return where no case keeps a base value. A case that states the same value again keeps it."""
    if any(own and own.source == base.source for own in in_cases):
        return FALSE
    dropped = TRUE
    for own in filter(None, in_cases):
        same = own.data == base.data
        for limit, base_limit in zip(_limits(own), _limits(base), strict=True):
            same = same & (limit == base_limit)
        dropped = dropped & np.logical_not(same)
    return dropped


def _limits(given: Given) -> tuple[Data, Data]:
    return given.limits or (given.data, given.data)


def _blocking_checks(
    program: Program,
    base: Inputs,
    in_cases: Sequence[Inputs],
    size: int | None,
    waivers: Waivers,
    strict: bool,
) -> Iterator[tuple[str, Mask, set[str]]]:
    """Yield each check that the base does not pass, for which parts, and the names that the check reads.

    A base that is invalid by itself, for example because it lacks an input, is completed from each case.
    """
    undecided: Mask = TRUE
    for given in (base, *(_complete(base, case) for case in in_cases)):
        nominal = Evaluation(program, given, size=size)
        outcome = waivers.apply(judge_rule_set(nominal, size), None, {})
        if outcome.points:  # the outcome leaves out the invalid points, and the valid ones still count
            invalid, judged = where_invalid(error for _, error in outcome.errors), undecided
        else:
            invalid = where_invalid(rule_set_errors(nominal))
            judged = undecided & ~invalid
        for name, check in outcome.checks.items():
            if anywhere(failing := judged & blocks(check.of_each_part().status, strict)):
                # For a single part, the ledger takes a scalar and not an array of one item.
                yield name, failing if size else TRUE, _names_read(outcome, name)
        if given is base and not anywhere(undecided := invalid):
            return


def _complete(base: Inputs, case: Inputs) -> Inputs:
    """Add the case's inputs that the base lacks. A cell is added only together with its set of rows."""
    return {**{name: one for name, one in case.items() if name.partition(".")[0] not in base}, **base}


def _names_read(outcome: RuleSetOutcome, check: str) -> set[str]:
    """Return the names that a check reads at any point within the tolerances."""
    points = outcome.points
    evaluations = map(points.evaluate, points.groups()) if points else [outcome.nominal]
    return {
        trace.name
        for evaluation in evaluations
        for trace in with_dependencies([evaluation.verdicts[check].trace])
    }
