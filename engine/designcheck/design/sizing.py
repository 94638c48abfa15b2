"""The least value of an input at which every check passes, or the greatest of a load."""

from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

import numpy as np

from designcheck.design.axes import Floats, Varied
from designcheck.errors import InputError
from designcheck.gate.tables.batch import Batch, Criterion
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.units.unit import Unit

_SCAN, _CUTS, _CLOSE_ENOUGH = 1001, 33, 1e-10
_MOST_CANDIDATES_AT_ONCE = 2**15


class Blocker(NamedTuple):
    """What stops candidates from passing, and the least and greatest of those that it stops."""

    criterion: Criterion | None
    cause: str
    low: float
    high: float
    everywhere: bool


class SizingResult(NamedTuple):
    """`value` is in SI, and None if nothing passes.

    `governing` is what stops the next candidate; or, `at_end` of the range, the check that is used most.
    `cause` says why, where that check does not simply fail, and `at` names its row.
    """

    varied: Varied
    greatest: bool
    value: float | None = None
    governing: Criterion | None = None
    cause: str = ""
    utilization: float | None = None
    at_end: bool = False
    blockers: tuple[Blocker, ...] = ()
    at: str = ""


class Sizing:
    """Candidates are tried in order of preference: rising, or falling where the `greatest` is wanted.

    The greatest of a negative load is the one farthest from zero.
    """

    def __init__(self, batch: Batch, varied: Varied, greatest: bool | None) -> None:
        self.batch, self.varied = batch, varied
        self.greatest = varied.step.input.load if greatest is None else greatest

    def _judge(self, values: Floats) -> BatchResult:
        candidates = {(index, step.name): values for index, step in self.varied.takers}
        return self.batch.judge(candidates, len(values), blockers=True)

    def _ordered(self, values: Floats) -> Floats:
        rising = np.unique(values)
        negative_load = self.varied.step.input.load and -rising[0] > rising[-1]
        return rising[::-1] if self.greatest != negative_load else rising

    def among(self, values: Floats) -> SizingResult:
        ordered = self._ordered(values)
        for start in range(0, len(ordered), _MOST_CANDIDATES_AT_ONCE):
            passing = ~self._judge(ordered[start : start + _MOST_CANDIDATES_AT_ONCE]).blocked.any(axis=0)
            if passing.any():
                index = start + int(passing.argmax())
                return self._found(ordered[index], ordered[index - 1] if index else None)
        return self._nothing(ordered[np.unique(np.linspace(0, len(ordered) - 1, _SCAN).astype(int))])

    def between(self, low: float, high: float, points: int = _SCAN) -> SizingResult:
        if self.varied.step.input.whole:
            return self.among(np.arange(np.ceil(low), min(high, low + 1e6) + 1e-9))
        # Even ratios too, so that a range of many decades is searched throughout.
        ratios = np.geomspace(low, high, points) if low * high > 0 else np.empty(0)
        scan = self._ordered(np.concatenate((np.linspace(low, high, points), ratios)))
        found = self._first_pass(scan, 1e-15 * (high - low))
        return self._found(*found) if found else self._nothing(scan)

    def _first_pass(self, values: Floats, floor: float) -> tuple[float, float | None] | None:
        """The first value that passes, and the one before it.

        Where two neighbours are stopped by different checks, a window may lie between them.
        """
        blocked = self._judge(values).blocked
        if not blocked[:, 0].any():
            return values[0], None
        for index in np.flatnonzero(~(blocked[:, :-1] & blocked[:, 1:]).any(axis=0)):
            before, after = values[index : index + 2]
            if abs(after - before) > max(_CLOSE_ENOUGH * abs(after), floor):
                if found := self._first_pass(np.linspace(before, after, _CUTS), floor):
                    return found
            elif not blocked[:, index + 1].any():
                return after, before
        return None

    def passes(self, value: float) -> bool:
        return not self._judge(np.array([value])).blocked.any()

    def _found(self, value: float, before: float | None) -> SizingResult:
        judged = self._judge(np.array([value] if before is None else [value, before]))
        self._require_effect()
        criterion = self.batch.criteria[judged.governing[-1]] if judged.governing[-1] >= 0 else None
        cause = judged.cause_of(-1)
        utilization = None if np.isnan(judged.utilization[0]) else float(judged.utilization[0])
        return SizingResult(
            self.varied,
            self.greatest,
            float(value),
            criterion,
            cause,
            utilization,
            before is None,
            at=judged.place_of(-1),
        )

    def _require_effect(self) -> None:
        self.batch.require_used(step.name for _, step in self.varied.takers)

    def _nothing(self, values: Floats) -> SizingResult:
        judged = self._judge(values)
        causes = judged.errors()
        if (judged.status == ERROR).all():
            raise InputError(*causes)
        self._require_effect()
        blocked = judged.blocked.copy()
        blocked[:-1] &= ~blocked[-1]
        blockers = [
            Blocker(
                criterion,
                "" if criterion else causes[0].message,
                float(values[row].min()),
                float(values[row].max()),
                bool((row | blocked[-1]).all()),
            )
            for criterion, row in zip([*self.batch.criteria, None], blocked, strict=True)
            if row.any()
        ]
        blockers.sort(key=lambda blocker: not blocker.everywhere)
        return SizingResult(self.varied, self.greatest, blockers=tuple(blockers))


def passing_figure(value: float, unit: Unit, digits: int, passes: Callable[[float], bool]) -> float:
    """The value as a figure of few digits that still passes, so that it can be copied into the spec."""
    exact = float(unit.from_si(value))
    for precision in range(digits, 16):
        near = [
            float(Context(precision, rounding).create_decimal(Decimal(exact)))
            for rounding in (ROUND_CEILING, ROUND_FLOOR)
        ]
        for figure in sorted(near, key=lambda figure: abs(figure - exact)):
            if passes(unit.to_si(figure)):
                return figure
    return exact
