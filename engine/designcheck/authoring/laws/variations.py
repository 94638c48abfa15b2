"""Makes the parts on which the laws are tried: a rule set's examples, and random variations of them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import permutations
from random import Random

import numpy as np

from designcheck.authoring.laws.bench import Bench, Judged
from designcheck.authoring.laws.loads import stated_loads
from designcheck.authoring.laws.parts import Part, Slot
from designcheck.authoring.laws.rewordings import reworded
from designcheck.compiler.plan import Step
from designcheck.errors import InputError
from designcheck.language.model import Example
from designcheck.language.syntax.tree import rows_of
from designcheck.results.status import PASS

# How often a variation is drawn again if the method does not hold for it.
_ATTEMPTS = 12
# A varied number is rounded to this many digits, so that a printed spec is easy to read.
_DIGITS = 3


def example_parts(bench: Bench, examples: Sequence[Example]) -> list[Judged]:
    """Return the examples whose inputs are valid, with their findings."""
    parts = []
    for example in examples:
        try:
            given = bench.load(example.inputs).cases[0].given[0]
        except InputError:
            continue
        parts.append(bench.judge(Part.of(bench.plan, example.inputs, given)))
    return [judged for judged in parts if judged.evaluation]


def example_values(examples: Sequence[Judged]) -> dict[str, list[float]]:
    """Return the numbers that the examples give each input and column."""
    values: dict[str, list[float]] = {}
    for part, *_ in examples:
        for slot in part.numbers():
            values.setdefault(slot.name, []).append(part.number(slot))
    return values


class Variations:
    """Draws parts that differ from an example, or from an earlier variation, in a few ways.

    A sign is never reversed at random. So a method that is meant only for tension is not tried in
    compression, unless an example does that.
    """

    def __init__(self, bench: Bench, examples: Sequence[Judged], random: Random) -> None:
        self.bench, self.plan, self.random = bench, bench.plan, random
        self.examples, self.drawn = list(examples), list[Judged]()
        self.values = example_values(examples)
        self.moves: list[Callable[[Judged], Part | None]] = [
            *[self._scale_a_number, self._add_an_input, self._change_a_choice] * 2,
            self._match_two_numbers,
            self._borrow_an_input,
            self._drop_an_input,
            self._scale_the_loads,
            self._reword,
        ]

    def take(self, count: int) -> Iterator[Judged]:
        """Yield up to `count` variations. With the same seed, a longer run starts with the same ones."""
        for _ in range(count):
            judged = self.random.choice(self.random.choice([self.examples, self.drawn or self.examples]))
            start = judged
            for _ in range(self.random.randint(1, 4)):
                judged = self._moved(judged)
            if judged is not start:
                self.drawn.append(judged)
                yield judged

    def _moved(self, judged: Judged) -> Judged:
        for _ in range(_ATTEMPTS):
            part = self.random.choice(self.moves)(judged)
            if not part or part.texts == judged.part.texts:
                continue
            new = self.bench.judge(part)
            # Nobody would state a load only to override it, so a given value takes the place of that load.
            if replaced := new.overridden_loads - judged.overridden_loads:
                new = self.bench.judge(part.without(slot for name in replaced for slot in part.stated(name)))
            if _is_sound(new, judged):
                return new
        return judged

    def _factor(self) -> float:
        return float(2 ** self.random.uniform(-1, 1))

    def _with_number(self, part: Part, slot: Slot, value: float) -> Part:
        step = self.plan.steps[slot.name]
        return (
            part.with_values({slot: round(value)})
            if step.input.whole
            else part.with_values({slot: value}, _DIGITS)
        )

    def _scale_a_number(self, judged: Judged) -> Part | None:
        if not (slots := judged.part.numbers()):
            return None
        slot = self.random.choice(slots)
        return self._with_number(judged.part, slot, judged.part.number(slot) * self._factor())

    def _match_two_numbers(self, judged: Judged) -> Part | None:
        """Set a load to zero or to another load. Either can change its kind, as when a cycle turns steady."""
        part, steps = judged.part, self.plan.steps
        loads = [slot for slot in part.numbers() if steps[slot.name].input.load]
        pairs = [
            (one, other)
            for one, other in permutations(loads, 2)
            if one.row == other.row and steps[one.name].unit == steps[other.name].unit
        ]
        if not pairs:
            return None
        one, other = self.random.choice(pairs)
        return part.with_values({one: self.random.choice([0, part.number(other)])})

    def _scale_the_loads(self, judged: Judged) -> Part | None:
        """Bring the part near its limit, where a fault changes the verdict."""
        part, highest = judged.part, float(judged.findings.highest[0])
        factor = float(f"{self.random.uniform(0.4, 1) / highest:.2g}") if highest else 1
        return part.with_values({slot: part.number(slot) * factor for slot in stated_loads(part)})

    def _open_slots(self, part: Part, *kinds: str) -> list[Slot]:
        steps = (step for step in self.plan.steps.values() if step.kind in kinds)
        return [slot for step in steps for slot in part.slots(step)]

    def _change_a_choice(self, judged: Judged) -> Part | None:
        if not (slots := self._open_slots(judged.part, "choice", "flag")):
            return None
        slot = self.random.choice(slots)
        choices = self.plan.steps[slot.name].choices or ("true", "false")
        return judged.part.with_texts({slot: self.random.choice(choices)})

    def _add_an_input(self, judged: Judged) -> Part | None:
        """State a number that the part leaves out, with those that it needs. Loads are chosen most often."""
        part = judged.part
        if not (slots := [slot for slot in self._open_slots(part, "number") if slot not in part.texts]):
            return None
        steps = [self.plan.steps[slot.name] for slot in slots]
        weights = [4 if step.input.load else 1 if step.role == "formula" else 2 for step in steps]
        (slot,) = self.random.choices(slots, weights)
        needed = [one for one in slots if one.name in self.plan.steps[slot.name].input.needs]
        for one in (slot, *needed):
            part = self._with_number(part, one, self._guess(judged, one) * self._factor())
        return part

    def _guess(self, judged: Judged, slot: Slot) -> float:
        """Return a likely value: an example's, the assumed one, or a share of some value of the same kind."""
        step = self.plan.steps[slot.name]
        if known := [value for value in self.values.get(step.name, ()) if value]:
            return self.random.choice(known)
        if (own := judged.value(slot)) and np.isfinite(own):
            return float(own)
        values = (judged.value(Slot(other.name)) for other in self._alike(step))
        usable = [abs(float(value)) for value in values if value and np.isfinite(value)]
        if usable and not step.unit.is_plain:
            return self.random.choice(usable) * self.random.uniform(0.05, 0.5)
        return step.unit.factor * (1 if step.unit.is_plain else 10 ** self.random.uniform(0, 2))

    def _alike(self, step: Step) -> Iterator[Step]:
        for other in self.plan.free_of_variables():
            if other.kind == "number" and not other.per_row and other.unit.dimension == step.unit.dimension:
                yield other

    def _borrow_an_input(self, judged: Judged) -> Part | None:
        """Take some inputs from another example, which may make sense only together."""
        part, other = judged.part, self.random.choice(self.examples).part
        names = list(dict.fromkeys(rows_of(slot.name) or slot.name for slot in other.texts))
        new = [name for name in names if not part.stated(name)]
        chosen = new if new and self.random.random() < 0.5 else self.random.sample(names, min(1, len(names)))
        kept = part.without(slot for name in chosen for slot in part.stated(name))
        return Part(
            self.plan,
            kept.texts | {slot: other.texts[slot] for name in chosen for slot in other.stated(name)},
        )

    def _drop_an_input(self, judged: Judged) -> Part | None:
        pieces = list(judged.part.smaller())
        return judged.part.without(self.random.choice(pieces)) if pieces else None

    def _reword(self, judged: Judged) -> Part | None:
        rewordings = self.plan.laws.rewordings
        return reworded(self.random.choice(rewordings), self.random.random(), judged) if rewordings else None


def _is_sound(new: Judged, old: Judged) -> bool:
    """Return whether a variation is a real part, for which the method holds as far as it did before.

    A utilization that falls to zero under the same loads shows a part that cannot exist, such as a bar whose
    hole is wider than the bar. Nor may it have more overridden loads.
    """
    before, after = old.findings, new.findings
    if not new.evaluation or after.undecided.sum() > before.undecided.sum():
        return False
    vanished = (before.levels > 0) & (after.utilization == 0) & (after.status == PASS)
    impossible = vanished.any() and stated_loads(new.part) == stated_loads(old.part)
    return not impossible and new.overridden_loads <= old.overridden_loads
