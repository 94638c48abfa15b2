"""Numbers that remember where a rule file wrote them, wherever functions and includes then take them."""

import re
from functools import cached_property

from designcheck.errors import Place
from designcheck.files.yaml_document import place_of
from designcheck.units.unit import Unit

FIGURE = re.compile(r"(?<![\w.])\.?\d")


class Literal(float):
    """A value in SI, written as `figure` in `unit`, `offset` characters into `expression`.

    It pickles as a plain float, so that a cached plan carries none of this.
    """

    figure: str
    unit: Unit
    expression: str
    offset: int

    def __new__(cls, figure: str, unit: Unit, expression: str, offset: int) -> "Literal":
        self = super().__new__(cls, unit.to_si(float(figure)))
        self.figure, self.unit, self.expression, self.offset = figure, unit, expression, offset
        return self

    def __reduce__(self) -> tuple[type[float], tuple[float]]:
        return float, (float(self),)

    @cached_property
    def origin(self) -> tuple[Place, int]:
        """Its expression's place, and how many figures come before it there.

        That is the same for every copy of one written number, even where the names around it were changed.
        """
        return place_of(self.expression), len(FIGURE.findall(self.expression, 0, self.offset))

    def negated(self) -> "Literal":
        return Literal(f"-{self.figure}", self.unit, self.expression, self.offset)

    def in_unit(self, unit: Unit) -> "Literal":
        return Literal(self.figure, unit, self.expression, self.offset)
