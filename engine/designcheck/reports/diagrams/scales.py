"""Maps values to positions on the sheet, and chooses the round numbers to mark on an axis."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from designcheck.evaluation.arrays import Data
from designcheck.units.display import rounded
from designcheck.units.unit import Unit

_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LARGEST, _MARGIN = 1e100, 0.04


def figures(values: Data, unit: Unit, log: bool) -> Data:
    """Convert SI values to the axis's unit, and take logarithms if `log`. What cannot be drawn is NaN."""
    shown = unit.from_si(np.asarray(values, dtype=float))
    drawable = (abs(shown) < _LARGEST) & ((shown > 1 / _LARGEST) | (not log))
    shown = np.where(drawable, shown, np.nan)
    return np.log10(shown) if log else shown


def span(parts: Iterable[Data], stated: Data) -> tuple[float, float]:
    """Return the two ends of an axis. An end that is not stated lies a little beyond what is drawn."""
    drawn = np.concatenate([stated, *(part.ravel() for part in parts)])
    drawn = drawn[np.isfinite(drawn)]
    low, high = (drawn.min(), drawn.max()) if drawn.size else (0.0, 1.0)
    flat = high - low <= 1e-9 * max(abs(low), abs(high))
    margin = (abs(high) / 10 or 1.0) if flat else _MARGIN * (high - low)
    first, last = np.where(np.isnan(stated), [low - margin, high + margin], stated)
    return (first, last) if first != last else (first, last + margin)


class Scale(NamedTuple):
    """One axis. It maps SI values onto the positions from `start` to `end` on the sheet.

    The ends of the axis, `low` and `high`, are in `unit`. They are base-10 logarithms if `log` is true.
    """

    unit: Unit
    log: bool
    low: float
    high: float
    start: float
    end: float

    @property
    def factor(self) -> float:
        return (self.end - self.start) / (self.high - self.low)

    def place(self, values: Data) -> Data:
        return self.start + (figures(values, self.unit, self.log) - self.low) * self.factor

    def widened(self, factor: float) -> "Scale":
        """Return the scale widened about its middle, so that one unit is `factor` points long."""
        middle, half = (self.low + self.high) / 2, abs(self.end - self.start) / factor / 2
        return self._replace(low=middle - half, high=middle + half)

    def ticks(self, spacing: float) -> list[tuple[float, str]]:
        """Return the position and label of each tick. Ticks are at least about `spacing` points apart."""
        low, high = sorted((self.low, self.high))
        most = max(2.0, abs(self.end - self.start) / spacing)
        marks = _logarithmic(low, high, most) if self.log else _linear(low, high, most)
        return [
            (self.start + (figure - self.low) * self.factor, label)
            for figure, label in marks
            if low - 1e-9 * (high - low) <= figure <= high + 1e-9 * (high - low)
        ]


def _linear(low: float, high: float, most: float) -> list[tuple[float, str]]:
    least = (high - low) / most
    decade = 10 ** math.floor(math.log10(least))
    step = next(decade * multiple for multiple in (1, 2, 5, 10) if decade * multiple >= least)
    marks = (step * count for count in range(math.floor(low / step), math.ceil(high / step) + 1))
    return [(mark, rounded(mark, 10).replace("-", "−")) for mark in marks]


def _logarithmic(low: float, high: float, most: float) -> list[tuple[float, str]]:
    decades = range(math.floor(low), math.ceil(high) + 1)
    if high - low > 2.5:
        stride = math.ceil((high - low) / (1.7 * most))
        return [(power, "10" + str(power).translate(_SUPERSCRIPTS)) for power in decades[::stride]]
    if high - low > 0.9:
        marks = [(multiple * 10.0**power, "") for power in decades for multiple in (1, 2, 5)]
    else:
        marks = _linear(10**low, 10**high, most)
    return [(math.log10(mark), rounded(mark, 6)) for mark, _ in marks if mark > 0]


class Frame(NamedTuple):
    x: Scale
    y: Scale

    def place(self, x: Data, y: Data) -> Data:
        return self.x.place(x) + 1j * self.y.place(y)

    def length(self, size: Data) -> Data:
        """Convert a length in SI units to points, by the scale of the x axis."""
        return abs(size / self.x.unit.to_si(1.0) * self.x.factor)
