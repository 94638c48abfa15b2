"""Varies one field of a draft, to plot the utilization against it and to show which values pass."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import numpy as np

from designcheck.design import axes
from designcheck.design.machine import Machine
from designcheck.design.sizing import Sizing, passing_figure
from designcheck.errors import InputError, input_error
from designcheck.gate.tables.batch import Criterion
from designcheck.gate.tables.batch_result import ERROR, BatchResult
from designcheck.language.syntax.tree import Number
from designcheck.reports.diagrams.scales import Scale
from designcheck.reports.wording import percent
from designcheck.results.status import STATUSES, UNKNOWN
from designcheck.specs.inputs.values import parse_value
from designcheck.units.display import figure_in, rounded, unit_label
from designcheck.units.unit import Unit
from designcheck.workbench.standard_sizes import sizes_between
from designcheck.workbench.varied_field import VariedField

Json = dict[str, Any]
_POINTS, _REACH, _DIGITS, _HIGHEST = 121, 2.0, 4, 1e6


class Study:
    """Varies one field. `unit` is the unit that it is typed in, if it is known."""

    def __init__(self, field: VariedField, unit: Unit | None) -> None:
        self.name, self.batch, self.varied, self.given = field
        self.step = self.varied.step
        self.unit = unit or self.step.unit
        self.parts = self.batch.batches if isinstance(self.batch, Machine) else [self.batch]

    def _text(self, value: float, digits: int = _DIGITS) -> str:
        return f"{rounded(figure_in(self.unit, value), digits)} {unit_label(self.unit.text)}".strip()

    def _to_type(self, value: float) -> str:
        """Return the text to put in the field for a value, including the field's tolerance."""
        text, given = self._text(value, 12), self.given
        if not (given and given.limits):
            return text
        label = unit_label(self.unit.text)
        one_percent = (given.data - given.zero) / 100
        scale = one_percent if given.relative else self.unit.to_si(1.0) - self.unit.to_si(0.0)
        below, above = (rounded(abs((end - given.data) / scale), 6) for end in given.limits)
        tolerance = f"± {above}" if below == above else f"+{above}/-{below}"
        if given.relative:
            return f"{text} {tolerance} %"
        return f"{text.removesuffix(label).strip()} {tolerance} {label}".strip()

    def _usual_range(self) -> tuple[float, float]:
        value = float(self.given.data) if self.given else 0.0
        if not value:
            raise input_error(f"`{self.name}` has no value to start from", "Give both ends of the range.")
        ends = (value / _REACH, value * _REACH)
        low, high = sorted(self.unit.to_si(float(rounded(self.unit.from_si(end), 2))) for end in ends)
        for bound in self.step.input.bounds:
            if isinstance(bound.limit, Number) and low < (limit := float(bound.limit.value)) < high:
                low, high = (limit, high) if ">" in bound.operator else (low, limit)
        return low, high

    def _judge(self, values: axes.Floats) -> BatchResult:
        candidates = {(index, step.name): values for index, step in self.varied.inputs}
        if isinstance(self.batch, Machine):
            return self.batch.judge(candidates, len(values), blockers=True)
        return self.batch.judge(candidates, len(values), blockers=True, each=True)

    def _governing(self, judged: BatchResult, candidate: int) -> Criterion | None:
        return self.batch.criteria[judged.governing[candidate]] if judged.governing[candidate] >= 0 else None

    def _title(self, criterion: Criterion | None, with_case: bool = True) -> str:
        if criterion is None:
            return ""
        rule_set, _, name = criterion.name.rpartition(":")
        part = next(one for one in self.parts if criterion.file in (None, one.spec.place.file))
        checks = (plan.checks.get(name) for plan in part.plans if rule_set in ("", plan.id))
        title = next((check.title for check in checks if check), name)
        case = criterion.case if with_case and len(part.cases) > 1 else None
        return ", ".join(filter(None, (criterion.part, title, rule_set, case)))

    def _limit(self, side: str, value: float, governing: Criterion | None, cause: str | None) -> Json:
        """Describe the least or the greatest value that passes. `governing` or `cause` stops the next."""
        return {
            "side": side,
            "value": value,
            "text": self._text(value, 12),
            "typed": self._to_type(value),
            "governing": self._title(governing),
            "cause": cause,
        }

    def _limits(self, low: float, high: float, passing: Any) -> Iterator[Json]:
        """Yield the least and the greatest value that pass, except where the end of the range passes."""
        for greatest, end in ((False, 0), (True, -1)):
            # For a negative load, `Sizing` calls the value farthest from zero the greatest.
            flipped = self.step.input.load and -low > high
            sizing = Sizing(self.batch, self.varied, greatest != flipped)
            if not passing[end]:
                sized = sizing.between(low, high, _POINTS // 2)
                if sized.value is None:
                    return
                value = self.unit.to_si(passing_figure(sized.value, self.unit, _DIGITS, sizing.passes))
                yield self._limit("greatest" if greatest else "least", value, sized.governing, sized.cause)

    def _standard_limits(self, sizes: axes.Floats, judged: BatchResult) -> Iterator[Json]:
        """Yield the least and the greatest of these sizes that pass, except at an end of the range."""
        passing = np.flatnonzero(~judged.blocked.any(axis=0))
        for side, end, step in (("least", 0, -1), ("greatest", -1, 1)) if len(passing) else ():
            if 0 <= (beyond := int(passing[end]) + step) < len(sizes):
                value = float(sizes[passing[end]])
                yield self._limit(side, value, self._governing(judged, beyond), judged.cause_of(beyond))

    def _points(self, texts: Iterable[tuple[str, str]], judged: BatchResult) -> Iterator[Json]:
        """Describe each judged candidate. `texts` has the text to show for each, and the text to type."""
        for number, (text, typed) in enumerate(texts):
            status, share = judged.status[number], float(judged.utilization[number])
            yield {
                "text": text,
                "typed": typed,
                "status": "error" if status == ERROR else STATUSES[status],
                "passes": not judged.blocked[:, number].any(),
                "used": percent(None if math.isnan(share) else share),
                "governing": self._title(self._governing(judged, number)),
                "cause": judged.cause_of(number),
            }

    def _shares(self, judged: BatchResult) -> dict[str, axes.Floats]:
        """Return each check's highest utilization over the cases, which is NaN wherever it is unknown.

        Several parts have too many checks to tell apart, so they get one curve, of the worst.
        """
        if isinstance(self.batch, Machine):
            return {
                "Worst check": np.where(np.isin(judged.status, (ERROR, UNKNOWN)), np.nan, judged.utilization)
            }
        shares: dict[str, Any] = {}
        gaps: dict[str, Any] = {}
        for number, criterion in enumerate(self.batch.criteria):
            title = self._title(criterion, with_case=False)
            gaps[title] = gaps.get(title, judged.status == ERROR) | (judged.each.status[number] == UNKNOWN)
            worst = np.fmax(shares.get(title, np.nan), judged.each.utilization[number])
            shares[title] = np.where(gaps[title], np.nan, worst)
        return shares

    def _curves(self, judged: BatchResult) -> Iterator[Json]:
        for title, shares in self._shares(judged).items():
            if not np.isnan(shares).all():
                yield {
                    "title": title,
                    "shares": [None if y != y else y for y in shares.clip(0, _HIGHEST).tolist()],
                }

    def _require_effect(self, judged: BatchResult) -> None:
        if (judged.status == ERROR).all():
            raise InputError(*judged.errors())
        self.batch.require_used(step.name for _, step in self.varied.inputs)

    def choices(self) -> Json:
        """Judge each choice of the input, such as each thread or each row of a catalogue."""
        words, plans = self.step.choices or ("false", "true"), self.batch.input_plans
        candidates = {
            (index, step.name): np.array([parse_value(word, step, plans[index]) for word in words])
            for index, step in self.varied.inputs
        }
        judged = self.batch.judge(candidates, len(words), blockers=True)
        self._require_effect(judged)
        return {"name": self.name, "choices": list(self._points(zip(words, words, strict=True), judged))}

    def over(self, ends: Sequence[str], sizes: str = "") -> Json:
        """Return the plot's data for a range. `ends` are as typed, or empty for a default range.

        Each `x` in the data runs from 0 to 1 across the range. With `sizes`, such as `R20`, the limits are
        the least and the greatest of those sizes that pass.
        """
        low, high = axes.ends(ends, self.step) if all(ends) else self._usual_range()
        figures = np.linspace(self.unit.from_si(low), self.unit.from_si(high), _POINTS)
        neat = (
            np.round(figures) if self.step.input.whole else [float(rounded(one, _DIGITS)) for one in figures]
        )
        values = np.unique(self.unit.to_si(np.array(neat)))
        judged = self._judge(values)
        self._require_effect(judged)
        texts = ((self._text(value), self._to_type(value)) for value in values.tolist())
        if sizes:
            standard = sizes_between(sizes, low, high, self.step, self.unit)
            tried = self._judge(standard)
            limits = self._standard_limits(standard, tried)
            sizes_tried = list(
                self._points(((self._text(one, 6), self._to_type(one)) for one in standard), tried)
            )
        else:
            limits, sizes_tried = self._limits(low, high, ~judged.blocked.any(axis=0)), []
        return {
            "name": self.name,
            "sizes": sizes_tried,
            "unit": unit_label(self.unit.text),
            "ends": [self._text(low, 12), self._text(high, 12)],
            "ticks": Scale(self.unit, False, figures[0], figures[-1], 0, 1).ticks(0.1),
            "now": self.given
            and {"x": (self.given.data - low) / (high - low), "text": self._text(self.given.data)},
            "x": ((values - low) / (high - low)).tolist(),
            "points": list(self._points(texts, judged)),
            "curves": list(self._curves(judged)),
            "limits": [limit | {"x": (limit["value"] - low) / (high - low)} for limit in limits],
        }
