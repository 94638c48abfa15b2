"""Numbers that remember where they are written in a rule file, so that mutation testing can change them."""

import re
from functools import cached_property

from designcheck.errors import Place
from designcheck.files.yaml_document import place_of
from designcheck.units.unit import Unit

FIGURE = re.compile(r"(?<![\w.])\.?\d")


class Literal(float):
    """A value in SI units that was written as `figure` and `unit`, at `offset` in the text `expression`.

    It is pickled as a plain float, so a cached plan does not store these fields.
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
        """Identify the written number by its formula's place, and by how many numbers come before it there.

        All copies of the number have the same origin, even if the names around it were renamed.
        """
        return place_of(self.expression), len(FIGURE.findall(self.expression, 0, self.offset))

    def negated(self) -> "Literal":
        return Literal(f"-{self.figure}", self.unit, self.expression, self.offset)

    def in_unit(self, unit: Unit) -> "Literal":
        return Literal(self.figure, unit, self.expression, self.offset)
