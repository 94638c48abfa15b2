"""The `Unit` record, which converts between a number in that unit and the SI value that the engine uses."""

from typing import Any, NamedTuple

from designcheck.units import dimensions
from designcheck.units.dimensions import Dimension


class Unit(NamedTuple):
    """A unit of measurement. The SI value of a number is `number * factor + offset`.

    - `text`: the unit as it was written, such as `N/mm^2`.
    - `offset`: zero, except for temperature scales such as °C.
    - `angle`, `turns`: the exponents of radians and of revolutions. SI gives these no dimension, but they are
      needed to tell `rad/s` from `rpm`.
    """

    text: str
    factor: float
    dimension: Dimension
    offset: float = 0.0
    angle: float = 0.0
    turns: float = 0.0

    def to_si(self, figure: Any) -> Any:
        return figure * self.factor + self.offset if self.offset else figure * self.factor

    def from_si(self, value: Any) -> Any:
        return (value - self.offset) / self.factor if self.offset else value / self.factor

    @property
    def is_plain(self) -> bool:
        """Whether a value may be typed without a unit: it has no dimension and is not an angle."""
        return self.dimension == dimensions.NUMBER and not self.angle

    @property
    def kind(self) -> str:
        """What the unit measures, in words for a message, such as "a length"."""
        if self.dimension == dimensions.NUMBER and self.angle:
            return "an angle"
        return dimensions.describe(self.dimension)


# The unit of a plain number.
PLAIN = Unit("", 1.0, dimensions.NUMBER)
