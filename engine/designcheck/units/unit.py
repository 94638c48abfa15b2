"""A unit: the map between a figure and the SI value that the engine computes with."""

from typing import Any, NamedTuple

from designcheck.units import dimensions
from designcheck.units.dimensions import Dimension


class Unit(NamedTuple):
    """`angle` and `turns` are the exponents of radians and revolutions, which SI leaves out."""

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
        """Whether a bare number can stand for a value in this unit."""
        return self.dimension == dimensions.NUMBER and not self.angle

    @property
    def kind(self) -> str:
        if self.dimension == dimensions.NUMBER and self.angle:
            return "an angle"
        return dimensions.describe(self.dimension)


PLAIN = Unit("", 1.0, dimensions.NUMBER)
