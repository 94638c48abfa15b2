"""The laws of features.

- Having a feature that could be left out never helps, and nor does a worse size.
- Leaving out a feature's size is no better than stating a bad one.
"""

from collections.abc import Iterator
from functools import partial

import numpy as np

from designcheck.authoring.laws.bench import Judged
from designcheck.authoring.laws.findings import Findings, Masks, helps
from designcheck.authoring.laws.parts import Part, Slot
from designcheck.authoring.laws.trials import Context, Ladder, Trial, ladder_trials
from designcheck.compiler.plan import Feature, Plan, Size, Step
from designcheck.errors import listed


def feature_trials(context: Context, judged: Judged) -> Iterator[Trial]:
    part = judged.part
    for feature in _features(part.plan):
        for slots in _occurrences(part, feature):
            action = f"adding {listed(feature.inputs)}"
            texts = {slot: part.texts[slot] for slot in slots}
            change = partial(_with_feature, texts, list(part.texts), feature.inputs[0])
            fault = partial(_new_feature_helps, part.plan.steps[feature.inputs[0]], slots[0])
            yield Trial("feature", slots, action, part.without(slots), change, fault, feature.checks)


def _features(plan: Plan) -> list[Feature]:
    """Return the features that the rule files list, and each other input of `kind: feature` by itself."""
    named = {name for feature in plan.laws.features for name in feature.inputs}
    others = (step for step in plan.steps.values() if step.name not in named and _can_be_left_out(step))
    return [*plan.laws.features, *(Feature((step.name,), tuple(plan.checks)) for step in others)]


def _can_be_left_out(step: Step) -> bool:
    # Something else takes the place of a settable formula, and of rows that a `table` can make.
    replaced = step.role == "formula" or (step.rows and (step.rows.table or not step.input.optional))
    return step.input.kind == "feature" and not replaced


def _occurrences(part: Part, feature: Feature) -> list[tuple[Slot, ...]]:
    """Return the slots of each place where the part states the feature's first input. A row is a place."""
    by_row: dict[int | None, list[Slot]] = {}
    for slot in (slot for name in feature.inputs for slot in part.stated(name)):
        by_row.setdefault(slot.row, []).append(slot)
    first = set(part.stated(feature.inputs[0]))
    return [tuple(slots) for slots in by_row.values() if slots[0] in first]


def _with_feature(texts: dict[Slot, str], order: list[Slot], name: str, judged: Judged) -> Part:
    """Return the part with a feature put back. A feature that is a whole row returns to its place."""
    part = judged.part
    if not part.plan.steps[name].rows:
        return part.with_texts(texts)
    joined = part.texts | texts
    return Part(part.plan, {slot: joined[slot] for slot in order if slot in joined})


def _new_feature_helps(step: Step, slot: Slot, before: Judged, after: Judged) -> Masks:
    """Return where a feature helps. If a size is assumed for it, the part has that feature either way."""
    is_size = step.kind == "number" and step.role != "formula" and not step.unit.is_plain
    assumed = before.value(slot) if is_size else None
    return _helps_the_part(before, after) & (not assumed or not np.isfinite(assumed))


def _helps_the_part(before: Judged, after: Judged) -> Masks:
    """Return where a finding is better. A part with an `unknown` is incomplete, and is not compared."""
    return helps(before.findings, after.findings) & before.findings.decided & after.findings.decided


def size_trials(context: Context, judged: Judged) -> Iterator[Trial]:
    part = judged.part
    sizes = [
        (size, slot, values)
        for size in part.plan.laws.sizes
        for slot in part.slots(part.plan.steps[size.input])
        if judged.holds(size.when, slot) and len(values := _ever_worse(context, judged, size, slot))
    ]
    found = context.bench.scan(part, [{slot: values} for _, slot, values in sizes])
    for (size, slot, values), findings in zip(sizes, found, strict=True):
        ladder = Ladder("worse-size", f"making `{size.input}` {size.worse}", {slot: values}, size.checks)
        for trial in ladder_trials(context, part, ladder, findings):
            yield trial._replace(change=partial(_if_it_is_a_size, size, slot, trial))
        if part.plan.steps[size.input].role != "formula":  # A formula is computed if it is left out.
            yield from _missing_size(part, size, ladder, findings)


def _if_it_is_a_size(size: Size, slot: Slot, trial: Trial, judged: Judged) -> Part | None:
    """Make the trial's change only where the size's `when` holds, which a shortened spec may not keep."""
    return trial.change(judged) if judged.holds(size.when, slot) else None


def _ever_worse(context: Context, judged: Judged, size: Size, slot: Slot) -> np.ndarray:
    """Return values of a size from good to bad, around the part's own or else around a typical one."""
    step = judged.part.plan.steps[size.input]
    if slot not in judged.part.texts and step.role == "formula":
        return np.array([])
    own = judged.value(slot)
    values = (own if own and np.isfinite(own) else context.typical(step)) * context.factors(1 / 20, 20)
    values = np.unique(np.round(values) if step.input.whole else values)
    return values if size.worse == "larger" else values[::-1]


def _missing_size(part: Part, size: Size, ladder: Ladder, found: Findings) -> Iterator[Trial]:
    """Yield a trial that leaves out the worst size for which the method holds."""
    ((slot, values),) = ladder.series.items()
    for step in np.flatnonzero(found.decided)[-1:]:

        def left_out(judged: Judged) -> Part | None:
            has_feature = slot in judged.part.texts and judged.holds(size.when, slot)
            return judged.part.without([slot]) if has_feature else None

        def fault(before: Judged, after: Judged) -> Masks:
            return _helps_the_part(before, after) & _still_has_feature(size, slot, after)

        bad = part.with_values({slot: values[step]})
        yield Trial("missing-size", (slot,), f"leaving out `{size.input}`", bad, left_out, fault, size.checks)


def _still_has_feature(size: Size, slot: Slot, judged: Judged) -> bool:
    """Return whether a part that leaves out a size has the feature. A bore of size 0 is no bore."""
    if size.when is not None:
        return judged.holds(size.when, slot)
    is_the_feature = judged.part.plan.steps[size.input].input.kind == "feature" and size.worse == "larger"
    return not (is_the_feature and judged.value(slot) == 0)
