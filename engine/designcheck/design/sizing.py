"""Finds the least value of an input at which every check passes, or the greatest value of a load."""

from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import NamedTuple

import numpy as np

from designcheck.design.axes import Floats, Varied
from designcheck.design.machine import Machine
from designcheck.design.subject import Subject
from designcheck.errors import InputError, input_error
from designcheck.gate.tables.batch import Criterion
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.results.status import UNKNOWN
from designcheck.units.unit import Unit

_SCAN, _CUTS, _CLOSE_ENOUGH = 1001, 33, 1e-10
_CUTS_OF_A_MACHINE = 129
_MOST_CANDIDATES_AT_ONCE = 2**15
# In a range up to this long, every whole number is tried.
_MOST_WHOLE_NUMBERS = 10**6


class Blocker(NamedTuple):
    """A check that blocks some candidates, or an input error if `criterion` is None.

    `low` and `high` are the least and greatest values that it blocks.
    """

    criterion: Criterion | None
    cause: str
    low: float
    high: float
    everywhere: bool


class SizingResult(NamedTuple):
    """The answer of a search. `value` is in SI. If nothing passes, it is None and `blockers` say why.

    `governing` is the check that blocks the next better candidate. If the value is `at_end` of the range, it
    is the check with the highest utilization instead. `at` names that check's row, and `cause` gives the
    reason if it is unknown or the next candidate is impossible.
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
    """Searches for the least value that passes, or for the `greatest`, which is the default for a load.

    For a negative load, the greatest value is the one farthest from zero.
    """

    def __init__(self, batch: Subject, varied: Varied, greatest: bool | None) -> None:
        self.batch, self.varied = batch, varied
        self.greatest = varied.step.input.load if greatest is None else greatest
        self._passes: dict[float, bool] = {}

    def _judge(self, values: Floats, parts: set[int] | None = None) -> BatchResult:
        """Judge the values. Of a machine, judge only the `parts` with these numbers, if any are given."""
        candidates = {(index, step.name): values for index, step in self.varied.inputs}
        if isinstance(self.batch, Machine):
            return self.batch.judge(candidates, len(values), blockers=True, only=parts)
        return self.batch.judge(candidates, len(values), blockers=True)

    def _ordered(self, values: Floats) -> Floats:
        """Return the values with the most desirable first."""
        rising = np.unique(values)
        negative_load = self.varied.step.input.load and -rising[0] > rising[-1]
        return rising[::-1] if self.greatest != negative_load else rising

    def _possible(self, values: Floats) -> Floats:
        """Round the values if the input takes only whole numbers."""
        return np.rint(values) if self.varied.step.input.whole else values

    def among(self, values: Floats) -> SizingResult:
        """Return the best of these values that passes."""
        ordered = self._ordered(values)
        for start in range(0, len(ordered), _MOST_CANDIDATES_AT_ONCE):
            passing = ~self._judge(ordered[start : start + _MOST_CANDIDATES_AT_ONCE]).blocked.any(axis=0)
            if passing.any():
                index = start + int(passing.argmax())
                return self._result_at(ordered[index], ordered[index - 1] if index else None)
        return self._result_without_pass(
            ordered[np.unique(np.linspace(0, len(ordered) - 1, _SCAN).astype(int))]
        )

    def between(self, low: float, high: float, points: int = _SCAN) -> SizingResult:
        """Return the best value in a range that passes. A scan of `points` values is refined to find it."""
        if whole := self.varied.step.input.whole:
            low, high = np.ceil(low), np.floor(high + 1e-9)
            if low > high:
                raise input_error("no whole number lies between the two ends", "Widen the range.")
            if high - low <= _MOST_WHOLE_NUMBERS:
                return self.among(np.arange(low, high + 1))
        if isinstance(self.batch, Machine):
            # Each round through all the parts takes long, whatever the number of values in it.
            points = min(points, self.batch.piece // 2)
        # Scan on a logarithmic scale too, so that the low end of a very wide range is not missed.
        ratios = np.geomspace(low, high, points) if low * high > 0 else np.empty(0)
        scan = self._ordered(self._possible(np.concatenate((np.linspace(low, high, points), ratios))))
        floor = 1.0 if whole else 1e-15 * (high - low)
        if found := self._first_pass(scan, floor, quick=isinstance(self.batch, Machine)):
            result = self._result_at(*found)
            if self.passes(found[0]):
                return result
            found = self._first_pass(scan, floor)
        return self._result_at(*found) if found else self._result_without_pass(scan)

    def _first_pass(
        self, values: Floats, floor: float, quick: bool = False, parts: set[int] | None = None
    ) -> tuple[float, float | None] | None:
        """Return the first value that passes, and the value just before it.

        If two neighbours are blocked by different checks, a narrow range between them may pass, so it is
        searched too. `floor` is the smallest interval that is divided further.

        A `quick` search closes in on a pass with only the `parts` of a machine that block the value before
        it. The caller must then see whether the other parts pass there too.
        """
        blocked = self._judge(values, parts).blocked
        if not blocked[:, 0].any():
            return values[0], None
        for index in np.flatnonzero(~(blocked[:, :-1] & blocked[:, 1:]).any(axis=0)):
            before, after = values[index : index + 2]
            if abs(after - before) > max(_CLOSE_ENOUGH * abs(after), floor):
                cuts, few = _CUTS, parts
                if isinstance(self.batch, Machine):
                    cuts = _CUTS_OF_A_MACHINE
                    if quick and not blocked[:, index + 1].any():
                        few = self.batch.parts_of(blocked[:, index]) or parts
                finer = self._possible(np.linspace(before, after, cuts))
                if found := self._first_pass(finer, floor, quick, few):
                    return found
            elif not blocked[:, index + 1].any():
                return after, before
        return None

    def passes(self, value: float) -> bool:
        if value not in self._passes:
            self._passes[value] = not self._judge(np.array([value])).blocked.any()
        return self._passes[value]

    def _result_at(self, value: float, before: float | None) -> SizingResult:
        # The rounded figures that the output will ask about are judged in the same round.
        unit = self.varied.step.reported_unit
        figures = [unit.to_si(one) for digits in (4, 8) for one in _rounded(unit.from_si(value), digits)]
        values = [value, *figures, value if before is None else before]
        judged = self._judge(np.array(values))
        self._passes |= {one: not judged.blocked[:, number].any() for number, one in enumerate(values)}
        self._require_effect()
        criterion = self.batch.criteria[judged.governing[-1]] if judged.governing[-1] >= 0 else None
        cause = judged.cause_of(-1).removeprefix(f"{criterion.part}: " if criterion else "")
        if criterion and judged.status[-1] == UNKNOWN:
            candidate = {(index, step.name): np.float64(values[-1]) for index, step in self.varied.inputs}
            cause = self.batch.why_unknown(candidate, judged.governing[-1], judged.place_of(-1)) or cause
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
        self.batch.require_used(step.name for _, step in self.varied.inputs)

    def _result_without_pass(self, values: Floats) -> SizingResult:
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


def _rounded(exact: float, digits: int) -> list[float]:
    """Return a number rounded up and rounded down, the nearer one first."""
    roundings = ROUND_CEILING, ROUND_FLOOR
    near = (float(Context(digits, rounding).create_decimal(Decimal(float(exact)))) for rounding in roundings)
    return sorted(near, key=lambda figure: abs(figure - exact))


def passing_figure(value: float, unit: Unit, digits: int, passes: Callable[[float], bool]) -> float:
    """Return the value in `unit`, with as few digits as still pass, so that it can be typed in a spec."""
    exact = float(unit.from_si(value))
    for precision in range(digits, 16):
        for figure in _rounded(exact, precision):
            if passes(unit.to_si(figure)):
                return figure
    return exact
