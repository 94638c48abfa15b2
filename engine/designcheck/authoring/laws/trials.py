"""A trial is one test of one law: a change to a part, and what that change must not do."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from random import Random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.authoring.laws.bench import Bench, Judged, Series, step_of
from designcheck.authoring.laws.findings import SLIGHT, Findings, Masks, helps
from designcheck.authoring.laws.parts import Part, Slot
from designcheck.compiler.plan import LawException, Step
from designcheck.errors import Place
from designcheck.language.kinds import LawName
from designcheck.language.syntax.tree import rows_of

# A series of a small rule set gets the most steps. A large one is slower, and gets fewer.
_MOST_STEPS, _FEWEST_STEPS, _STEPS_BY_SIZE = 600, 16, 20_000
# A history is judged one step at a time.
_STEPS_OF_A_HISTORY = 6


class Trial(NamedTuple):
    """One test of a law, on the values in `slots`.

    `change` makes the second part from the first, or returns None if it does not apply. `fault` says which
    checks break the law, of which only `checks` count. `action` says in words what the change is.
    """

    law: LawName
    slots: tuple[Slot, ...]
    action: str
    part: Part
    change: Callable[[Judged], Part | None]
    fault: Callable[[Judged, Judged], Masks]
    checks: Sequence[str] | None = None
    place: Place | None = None


class Context(NamedTuple):
    """What every law needs. `examples` holds the values that the examples give each input or column."""

    bench: Bench
    random: Random
    examples: dict[str, list[float]]

    def steps(self, kind: str) -> list[Step]:
        """Return the inputs, settable formulas and columns of one kind, such as `load`."""
        return [step for step in self.bench.plan.steps.values() if step.input.kind == kind]

    def typical(self, step: Step) -> float:
        """Return the size of a usual value: the least that an example gives, or else 1 in its unit."""
        return min(
            (abs(value) for value in self.examples.get(step.name, ()) if value), default=step.unit.factor
        )

    def factors(self, lowest: float, highest: float, history: bool = False) -> NDArray[np.float64]:
        """Return round factors that rise evenly between two limits. They include 1, and vary by seed."""
        count = min(max(_STEPS_BY_SIZE // len(self.bench.plan.steps), _FEWEST_STEPS), _MOST_STEPS)
        count = _STEPS_OF_A_HISTORY if history else count
        spread = lowest * (highest / lowest) ** ((np.arange(count) + self.random.random()) / count)
        return np.unique([1.0, *(float(f"{factor:.3g}") for factor in spread)])

    def exceptions(self, law: LawName, slots: Iterable[Slot]) -> list[tuple[LawException, Slot]]:
        """Return the exceptions to a law that name any of the slots, each with that slot."""
        return [
            (one, slot)
            for slot in slots
            for one in self.bench.plan.laws.exceptions
            if one.law == law and (slot.name in one.inputs or rows_of(slot.name) in one.inputs)
        ]

    def counted(self, law: LawName, slots: Iterable[Slot], checks: Sequence[str] | None = None) -> Masks:
        """Return which checks must keep a law, leaving out those that an exception always excuses."""
        names = self.bench.checks
        excused = {
            name for one, _ in self.exceptions(law, slots) if not one.when for name in one.checks or names
        }
        return np.array([(checks is None or name in checks) and name not in excused for name in names])


def comparing(rule: Callable[[Findings, Findings], Masks]) -> Callable[[Judged, Judged], Masks]:
    """Return a `fault` that needs only the findings of the two parts."""
    return lambda before, after: rule(before.findings, after.findings)


def setting(values: dict[Slot, float]) -> Callable[[Judged], Part]:
    """Return a `change` that gives some slots these values."""
    return lambda judged: judged.part.with_values(values)


class Ladder(NamedTuple):
    """Values that make a part worse at each step, so that no step may help it."""

    law: LawName
    action: str
    series: Series
    checks: Sequence[str] | None = None


def ladder_trials(context: Context, part: Part, ladder: Ladder, findings: Findings) -> Iterator[Trial]:
    """Yield trials for the steps of a ladder that seem to help."""
    counted = context.counted(ladder.law, ladder.series, ladder.checks)[:, None]
    # A ladder may cross a range where the method does not hold. Compare the steps on both sides of it too.
    runs = (np.flatnonzero(~findings.refused), np.flatnonzero(findings.decided))
    low, high = np.unique(np.hstack([[run[:-1], run[1:]] for run in runs]), axis=1)
    before, after = findings.take(low), findings.take(high)
    # One step may be very short, so it counts if it is part of a fall that is more than slight.
    peaks = np.maximum.accumulate(np.where(findings.undecided, 0, findings.levels), axis=1)
    fallen = after.levels < peaks[:, low] * (1 - SLIGHT)
    helped = (helps(before, after) | (helps(before, after, by=0) & fallen)) & counted
    drop = np.where(helped, 1 - after.levels / np.maximum(before.levels, 1e-9), 0).max(axis=0)
    for pair in _suspects(helped, drop + (after.passes & ~before.passes)):
        first, second = step_of(ladder.series, low[pair]), step_of(ladder.series, high[pair])
        start = part.with_values(first)
        change, fault = partial(_next_step, second), comparing(partial(helps, by=0))
        yield Trial(ladder.law, tuple(first), ladder.action, start, change, fault, ladder.checks)


def _suspects(helped: Masks, clarity: NDArray[np.float64]) -> list[int]:
    """Return the steps that are worth a trial, the clearest first.

    An exception may excuse one stretch of a ladder and not another. So each stretch in which the same checks
    are helped gives its clearest step, its first and its last.
    """
    starts = np.flatnonzero((helped[:, 1:] != helped[:, :-1]).any(axis=0)) + 1
    stretches = (one for one in np.split(np.arange(len(clarity)), starts) if helped[:, one].any())
    steps = {int(step) for one in stretches for step in (one[clarity[one].argmax()], one[0], one[-1])}
    return sorted(steps, key=lambda step: (-clarity[step], step))


def _next_step(values: dict[Slot, float], judged: Judged) -> Part:
    """Return the part one step up a ladder. A load that was taken out to shorten the spec stays out."""
    return judged.part.with_values({slot: one for slot, one in values.items() if slot in judged.part.texts})
