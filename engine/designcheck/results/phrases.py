"""Messages whose numbers are formatted late, so that one message can be printed in any system of units."""

from typing import NamedTuple

from designcheck.units.display import System, quantity_text
from designcheck.units.unit import Unit


class Figure(NamedTuple):
    """A number in a message. `value` is in SI, and `unit` is the unit that its rule declares."""

    value: float
    unit: Unit
    digits: int = 4


Phrase = tuple[str | Figure, ...]


def phrase_text(phrase: Phrase, system: System | None = None) -> str:
    """Return the phrase as text. For example, `("it is ", Figure(0.04, mm))` gives `it is 40 mm`."""
    return "".join(
        part if isinstance(part, str) else quantity_text(part.value, part.unit, system, part.digits)
        for part in phrase
    )
