"""The rows of a check that gives a finding for each, followed from one point of the tolerances to another.

A row keeps the name that it has in the nominal part, though a length that moves it would change that name.
"""

import numpy as np

from designcheck.evaluation.arrays import TRUE, Data, Mask
from designcheck.evaluation.rows.row_names import cells_at, identities, names_of
from designcheck.evaluation.verdict import Verdict
from designcheck.results.status import SKIPPED


def present_rows(verdict: Verdict, size: int) -> tuple[Data, Mask]:
    """By row and element: the row's identity, and whether the element has it."""
    if verdict.rows is None:
        return np.zeros((0, size), int), np.zeros((0, size), bool)
    rows, shape = verdict.rows, (verdict.rows.length, size)
    present = TRUE if rows.present is None else rows.present.reshape(rows.length, -1)
    return np.broadcast_to(identities(rows), shape), np.broadcast_to(present, shape)


def by_identity(verdict: Verdict, wanted: Data, size: int) -> tuple[Data, Data]:
    """The status and utilization of the rows `wanted`, which rise. One that is not there is skipped."""
    status, utilization = np.full((len(wanted), size), SKIPPED), np.full((len(wanted), size), np.nan)
    if verdict.by_row and len(wanted):
        found, present = present_rows(verdict, size)
        slots = np.minimum(np.searchsorted(wanted, found), len(wanted) - 1)
        rows, elements = np.nonzero(present & (wanted[slots] == found))
        status[slots[rows, elements], elements] = cells_at(verdict.by_row.status, rows, elements)
        utilization[slots[rows, elements], elements] = cells_at(verdict.by_row.utilization, rows, elements)
    return status, utilization


def place_names(verdict: Verdict, rows: Data, elements: Data, nominal: Verdict) -> Data:
    """The names of these rows, each for its element."""
    assert verdict.rows
    if verdict.rows is nominal.rows or nominal.rows is None:
        return names_of(verdict.rows, rows, elements)
    own = cells_at(identities(verdict.rows), rows, elements)
    every = np.arange(nominal.rows.length)[:, None]
    same = cells_at(identities(nominal.rows), every, elements) == own
    if nominal.rows.present is not None:
        same &= cells_at(nominal.rows.present, every, elements)
    known = same.any(axis=0)
    names = np.empty(len(rows), dtype=object)
    names[known] = names_of(nominal.rows, same.argmax(axis=0)[known], elements[known])
    names[~known] = names_of(verdict.rows, rows[~known], elements[~known])
    return names
