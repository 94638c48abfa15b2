"""Follows the rows of a per-row check from one point within the tolerances to another.

A tolerance can reorder, rename, add or remove derived rows. For example, a longer step moves the station
`joint at 20 mm` to 21 mm. A row keeps the name that it has in the nominal part, so that a waiver still
finds it.
"""

from functools import cached_property

import numpy as np

from designcheck.evaluation.arrays import TRUE, Data, Mask
from designcheck.evaluation.checks import Verdict
from designcheck.evaluation.rows.row_names import cells_at, identities, name_of, names_of
from designcheck.results.status import SKIPPED

# Stands in place of a status where there is no finding at all. It is lower than every status.
NO_FINDING = np.int8(-1)


def present_rows(verdict: Verdict, size: int) -> tuple[Data, Mask]:
    """Return the identity of each row of a per-row check, and whether the row exists.

    An identity is a number that stays with a row when rows are sorted or filtered. Both arrays are indexed by
    row, and then by the `size` parts or points that were evaluated together.
    """
    if verdict.rows is None:
        return np.zeros((0, size), int), np.zeros((0, size), bool)
    rows, shape = verdict.rows, (verdict.rows.length, size)
    present = TRUE if rows.present is None else rows.present.reshape(rows.length, -1)
    return np.broadcast_to(identities(rows), shape), np.broadcast_to(present, shape)


def by_identity(verdict: Verdict, wanted: Data, size: int) -> tuple[Data, Data]:
    """Return the status and utilization of the rows with the `wanted` identities, which must be sorted.

    A row that does not exist counts as skipped.
    """
    status, utilization = np.full((len(wanted), size), SKIPPED), np.full((len(wanted), size), np.nan)
    if verdict.by_row and len(wanted):
        found, present = present_rows(verdict, size)
        slots = np.minimum(np.searchsorted(wanted, found), len(wanted) - 1)
        rows, elements = np.nonzero(present & (wanted[slots] == found))
        status[slots[rows, elements], elements] = cells_at(verdict.by_row.status, rows, elements)
        utilization[slots[rows, elements], elements] = cells_at(verdict.by_row.utilization, rows, elements)
    return status, utilization


class TrackedRows:
    """Gives each row of a per-row check a number that is the same at every point within the tolerances.

    The rows of the nominal part come first, in their own order. The next number, `no_row`, stands for the
    check's finding at a point that has no rows. Rows that exist only at other points follow as they are met.
    `size` is the number of parts that are judged together.
    """

    def __init__(self, nominal: Verdict, size: int) -> None:
        self._nominal, self._size = nominal, size
        self.no_row = nominal.rows.length if nominal.rows else 0
        # By identity: the number of a row that the nominal part lacks, and its name in each part.
        self._added: dict[int, tuple[int, Data]] = {}

    @property
    def count(self) -> int:
        return self.no_row + 1 + len(self._added)

    def aligned(self, verdict: Verdict, points: int) -> tuple[Data, Data]:
        """Return the status and utilization of a verdict, indexed by point, row number and part.

        The verdict's elements are all the parts at the first point, then all at the second, and so on.
        """
        size = self._size
        rows, elements, numbers = self._locate(verdict, points)
        shape = points, self.count, size
        status, utilization = np.full(shape, NO_FINDING), np.full(shape, np.nan)
        status[:, self.no_row] = np.broadcast_to(verdict.status, points * size).reshape(points, size)
        if verdict.by_row:
            point, part = np.divmod(elements, size)
            status[point, self.no_row, part] = NO_FINDING
            status[point, numbers, part] = cells_at(verdict.by_row.status, rows, elements)
            utilization[point, numbers, part] = cells_at(verdict.by_row.utilization, rows, elements)
        return status, utilization

    def position(self, verdict: Verdict, number: int) -> int:
        """Return where the row with this number stands among the rows of one part at one point."""
        rows, _, numbers = self._locate(verdict, 1)
        return int(rows[(numbers == number).argmax()])

    def _locate(self, verdict: Verdict, points: int) -> tuple[Data, Data, Data]:
        """Return three arrays, with an item for each row that exists in each part at each point.

        They hold the row's position in the verdict, the index of its pair of a point and a part, and the
        number that the row has at all points.
        """
        rows, elements, identity, keys = self._existing_rows(verdict, points)
        nominal_keys, nominal_rows = self._nominal_index
        found = np.searchsorted(nominal_keys, keys)
        numbers, is_new = nominal_rows[found], nominal_keys[found] != keys
        for new in np.unique(identity[is_new]).tolist():
            here = is_new & (identity == new)
            numbers[here] = self._add(new, verdict, rows[here], elements[here])
        return rows, elements, numbers

    def _existing_rows(self, verdict: Verdict, points: int) -> tuple[Data, Data, Data, Data]:
        """Return four arrays, with an item for each row that exists in each part at each point.

        They hold the row's position in the verdict, the index of its pair of a point and a part, its
        identity, and a key. The key is the same at every point for the same row of the same part.
        """
        found, present = present_rows(verdict, points * self._size)
        elements, rows = np.nonzero(present.T)
        identity = found[rows, elements]
        return rows, elements, identity, identity * self._size + elements % self._size

    @cached_property
    def _nominal_index(self) -> tuple[Data, Data]:
        """The sorted keys of the nominal part's rows, and the position of each row.

        One very large key is added at the end, so that `searchsorted` always returns a valid index.
        """
        rows, _, _, keys = self._existing_rows(self._nominal, 1)
        order = np.argsort(keys)
        return np.append(keys[order], np.iinfo(np.int64).max), np.append(rows[order], -1)

    def _add(self, identity: int, verdict: Verdict, rows: Data, elements: Data) -> int:
        """Number a row that the nominal part lacks. It keeps its name from the first point that has it."""
        assert verdict.rows
        number, names = self._added.setdefault(identity, (self.count, np.full(self._size, "", object)))
        parts, first = np.unique(elements % self._size, return_index=True)
        unnamed = names[parts] == ""
        names[parts[unnamed]] = names_of(verdict.rows, rows[first[unnamed]], elements[first[unnamed]])
        return number

    def names(self, numbers: Data, parts: Data) -> Data:
        """Return the name of each row in the matching part. It is empty where the part has no such row."""
        names = np.full(len(numbers), "", dtype=object)
        if rows := self._nominal.rows:
            own = numbers < self.no_row
            if rows.present is not None:
                own[own] = cells_at(rows.present, numbers[own], parts[own])
            if self._size == 1:  # the names of a single part are cached, and all its checks share them
                names[own] = [name_of(rows, number) for number in numbers[own].tolist()]
            else:
                names[own] = names_of(rows, numbers[own], parts[own])
        for number, added in self._added.values():
            here = numbers == number
            names[here] = added[parts[here]]
        return names
