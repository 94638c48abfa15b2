"""A base value that every case replaces is never checked. It stops the pass if the base alone would fail."""

from collections.abc import Iterator, Sequence

import numpy as np

from designcheck.errors import Place, Problem
from designcheck.evaluation.arrays import FALSE, TRUE, Data, Mask, anywhere
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.evaluation.scope import reached
from designcheck.gate.ledger.accounts import Entry
from designcheck.gate.tolerances.worst_case import Inputs, at_point, points_to_try
from designcheck.gate.validation.input_errors import rule_set_errors
from designcheck.gate.verdict.waivers import Waivers
from designcheck.results.status import UNKNOWN
from designcheck.specs.binding import BoundInputs
from designcheck.specs.inputs.given import Given
from designcheck.specs.rows.row_cells import cell_as_given, has_cell


def dropped_base_values(
    programs: Sequence[Program],
    base: BoundInputs,
    cases: dict[str | None, BoundInputs],
    waivers: Waivers | None,
    size: int | None = None,
    least_blocking: np.int8 = UNKNOWN,
) -> Iterator[Entry]:
    """Entries of the first case, for the base values on which a check of the base alone fails."""
    for index, (program, given) in enumerate(zip(programs, base, strict=True)):
        others = [bound[index] for bound in cases.values()]
        # A cell that a case sets has a value in the base too, and in each case that keeps the row.
        cells = {name for other in others for name in other if "." in name}
        given, *others = (
            one | {name: cell_as_given(name, one) for name in cells if has_cell(name, one)}
            for one in (given, *others)
        )
        dropped = {
            name: _dropped(entry, [other.get(name) for other in others]) for name, entry in given.items()
        }
        if not any(map(anywhere, dropped.values())):
            continue
        for check, where, reads in _failures(program, given, others, waivers, size, least_blocking):
            for name in [name for name in dropped if name in reads]:
                if anywhere(failing := dropped[name] & where):
                    cause = (
                        f"no case keeps the base's `{name}`, and with it the part would not pass `{check}`"
                    )
                    hint = "Add a case that keeps it, such as `base: {}`; or move it into the cases."
                    problem = Problem(cause, hint, given[name].place)
                    yield Entry(next(iter(cases)), index, name, "idle", failing, problem)
                    dropped[name] = dropped[name] & ~failing


def _dropped(base: Given, in_cases: Sequence[Given | None]) -> Mask:
    """A case that states the same value again keeps it."""
    if any(own and own.source == base.source for own in in_cases):
        return FALSE
    dropped = TRUE
    for own in filter(None, in_cases):
        same = own.data == base.data
        for end, other in zip(_ends(own), _ends(base), strict=True):
            same = same & (end == other)
        dropped = dropped & np.logical_not(same)
    return dropped


def _ends(given: Given) -> tuple[Data, Data]:
    return given.limits or (given.data, given.data)


def _filled_in(base: Inputs, case: Inputs) -> Inputs:
    """A cell goes with its rows."""
    return {**{name: one for name, one in case.items() if name.partition(".")[0] not in base}, **base}


def _failures(
    program: Program,
    base: Inputs,
    cases: Sequence[Inputs],
    waivers: Waivers | None,
    size: int | None,
    least_blocking: np.int8,
) -> Iterator[tuple[str, Mask, set[str]]]:
    """Each check that stops the base, where, and what it reads. The cases fill in what the base lacks."""
    undecided: Mask = TRUE
    for number, given in enumerate((base, *(_filled_in(base, case) for case in cases))):
        wrong = FALSE
        for point in points_to_try(program, given, size):
            evaluation = Evaluation(program, at_point(given, point), Place(), size)
            for error in rule_set_errors(evaluation):
                wrong = wrong | error.where
            for check, verdict in evaluation.verdicts.items():
                if waivers:
                    verdict = waivers.waived(verdict, program.plan.id, None, check)
                if anywhere(failing := undecided & ~wrong & (verdict.status >= least_blocking)):
                    yield check, failing, {trace.name for trace in reached([verdict.trace])}
        if number == 0 and not anywhere(undecided := wrong):
            return
