"""The points within a part's tolerances at which a check may be worst: the corners, and some between them."""

import itertools
from collections.abc import Iterable, Mapping

import numpy as np

from designcheck import limits
from designcheck.errors import input_error
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.program import Program
from designcheck.gate.tolerances.row_tracking import by_identity, present_rows
from designcheck.specs.inputs.given import Given

Inputs = Mapping[str, Given]
# A value for each toleranced input.
Point = dict[str, Data]

# A tolerance narrower than this share of its value is searched only if some check bends across it.
_WIDE, _STRAIGHT = 0.2, 0.05
_SCAN, _ZOOM, _ZOOMS = np.linspace(0, 1, 65), np.linspace(-1, 1, 9), 8
_NOISE = 1e-10


def toleranced(given: Inputs) -> dict[str, tuple[Data, Data]]:
    return {name: entry.limits for name, entry in given.items() if entry.limits}


def at_point(given: Inputs, point: Point) -> dict[str, Given]:
    return {**given, **{name: given[name]._replace(data=data) for name, data in point.items()}}


def corners_of(given: Inputs) -> list[Point]:
    ranges = toleranced(given)
    if len(ranges) > limits.TOLERANCED_INPUTS:
        cause = f"{len(ranges)} inputs have tolerances, beyond the limit of {limits.TOLERANCED_INPUTS}"
        hint = "Give the less important ones at their worst value."
        raise input_error(cause, hint, given[list(ranges)[-1]].place)
    ends = [(np.float64(low), np.float64(high)) for low, high in ranges.values()]
    return [dict(zip(ranges, corner, strict=True)) for corner in itertools.product(*ends)]


def points_to_try(
    program: Program,
    given: Inputs,
    size: int | None = None,
    checks: Iterable[str] | None = None,
    by_row: bool = False,
) -> list[Point]:
    """Every corner; the worst point of each check that is worst between the limits; and last the nominal.

    With `by_row`, each row of a check has a worst point of its own.
    """
    ranges, corners = toleranced(given), corners_of(given)
    if not ranges:
        return corners
    # A drawing's nominal size may lie outside its limits, as in 40 +0.05/+0.02 mm.
    nominal = {name: np.clip(given[name].data, low, high) for name, (low, high) in ranges.items()}
    between = _Search(program, given, size or 1, checks, by_row).worst_points()
    if size is None:
        between = [{name: values[0] for name, values in point.items()} for point in between]
    return [*corners, *between, nominal]


def _rows_of(program: Program, given: Inputs, size: int, checks: Iterable[str]) -> dict[str, Data]:
    """The identities of the nominal part's rows, for each check that has rows."""
    names = [name for name in checks if program.plan.checks[name].rows]
    verdicts = Evaluation(program, given, size=size).verdicts if names else {}
    found = {name: present_rows(verdicts[name], size) for name in names}
    return {name: np.unique(rows[present]) for name, (rows, present) in found.items() if present.any()}


class _Search:
    """Scans along one input at a time from each check's worst corner, and closes in on what is worse.

    A point is a column of shares, from 0 at an input's low limit to 1 at its high one.
    """

    def __init__(
        self, program: Program, given: Inputs, size: int, checks: Iterable[str] | None, by_row: bool
    ) -> None:
        self.program, self.given, self.size = program, given, size
        names = list(program.plan.checks if checks is None else checks)
        self.rows = _rows_of(program, given, size, names) if by_row else {}
        # A check stands here once for each of its rows.
        self.checks = [name for name in names for _ in self.rows.get(name, [None])]
        ranges = toleranced(given)
        self.names = list(ranges)
        self.low, self.high = (
            np.array([np.broadcast_to(ends[side], size) for ends in ranges.values()]) for side in (0, 1)
        )

    def _values(self, elements: Data, shares: Data) -> Point:
        values = self.low[:, elements] * (1 - shares) + self.high[:, elements] * shares
        return dict(zip(self.names, values, strict=True))

    def _scores(self, elements: Data, shares: Data) -> Data:
        """How bad each check is at each point: by its status, and then by its utilization."""
        scores = np.empty((len(self.checks), len(elements)))
        for start in range(0, len(elements), self.program.batch_size):
            part = slice(start, start + self.program.batch_size)
            chosen = elements[part]
            given = {name: entry.take(chosen) for name, entry in self.given.items()}
            point = self._values(chosen, shares[:, part])
            evaluation = Evaluation(self.program, at_point(given, point), size=len(chosen))
            for check in dict.fromkeys(self.checks):
                verdict, first = evaluation.verdicts[check], self.checks.index(check)
                status, utilization = verdict[:2]
                if check in self.rows:
                    status, utilization = by_identity(verdict, self.rows[check], len(chosen))
                own = slice(first, first + self.checks.count(check))
                scores[own, part] = 2 * status + 1 - 1 / (1 + np.fmax(utilization, 0))
        return scores

    def _everywhere(self, elements: Data, points: Data) -> Data:
        """The scores of the same points for each element, by check, point and element."""
        scores = self._scores(np.tile(elements, points.shape[1]), np.repeat(points, len(elements), axis=1))
        return scores.reshape(len(self.checks), points.shape[1], len(elements))

    def _worth_searching(self) -> Data:
        """By check, input and element. Across a narrow tolerance, most checks run straight to one end."""
        count = len(self.names)
        points = 0.5 + np.hstack([np.zeros((count, 1)), -np.eye(count), np.eye(count)]) / 2
        middle, below, above = np.split(
            self._everywhere(np.arange(self.size), points), [1, count + 1], axis=1
        )
        bends = abs(middle - (below + above) / 2) > _STRAIGHT * abs(above - below) + _NOISE
        wide = self.high - self.low > _WIDE * np.maximum(abs(self.low), abs(self.high))
        # Rows are many, so each is searched only for its own sake.
        alone = np.array([check in self.rows for check in self.checks], bool)[:, None, None]
        return np.where(alone, bends, (bends & ~alone).any(axis=0)) | wide

    def _starts(self, elements: Data) -> tuple[Data, Data]:
        """The worst of the corners and the centre, and its score, for each check and element in turn."""
        points = np.array([*itertools.product((0.0, 1.0), repeat=len(self.names)), [0.5] * len(self.names)]).T
        groups = np.array_split(elements, -(-len(elements) * points.shape[1] // 2**20))
        found = [self._everywhere(group, points) for group in groups if len(group)]
        worst = np.hstack([scores.argmax(axis=1) for scores in found]).ravel()
        return points[:, worst], np.hstack([scores.max(axis=1) for scores in found]).ravel()

    def worst_points(self) -> list[Point]:
        worth = self._worth_searching()
        chosen = np.flatnonzero(worth.any(axis=(0, 1)))
        if not (len(chosen) and self.checks):
            return []
        shares, scores = self._starts(chosen)
        checks, elements = (
            np.repeat(np.arange(len(self.checks)), len(chosen)),
            np.tile(chosen, len(self.checks)),
        )

        def move(axis: int, jobs: Data, tried: Data) -> None:
            """`tried` has a row of shares along the axis for each job, which moves to the worst of them."""
            points = np.repeat(shares[:, jobs], tried.shape[1], axis=1)
            points[axis] = tried.ravel()
            found = self._scores(np.repeat(elements[jobs], tried.shape[1]), points)
            own = found.reshape(len(self.checks), *tried.shape)[checks[jobs], np.arange(len(jobs))]
            worse = own.max(axis=1) > scores[jobs] + _NOISE
            shares[axis, jobs[worse]] = tried[worse, own[worse].argmax(axis=1)]
            scores[jobs[worse]] = own[worse].max(axis=1)

        # A second round lets the inputs move together.
        for axis in [*range(len(self.names))] * min(2, len(self.names)):
            jobs, width = np.flatnonzero(worth[checks, axis, elements] & (scores > 0)), _SCAN[1]
            move(axis, jobs, np.tile(_SCAN, (len(jobs), 1)))
            for _ in range(_ZOOMS):
                move(axis, jobs, np.clip(shares[axis, jobs, None] + width * _ZOOM, 0, 1))
                jobs, width = jobs[shares[axis, jobs] % 1 != 0], width * (_ZOOM[1] - _ZOOM[0])
        points = []
        for own in np.split(shares, len(self.checks), axis=1):
            if (own % 1 != 0).any():
                whole = np.full(self.low.shape, 0.5)
                whole[:, chosen] = own
                points.append(self._values(np.arange(self.size), whole))
        return points
