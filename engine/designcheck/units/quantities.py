"""A typed quantity to its SI value, with its tolerance if it has one."""

import math
import re
from functools import lru_cache
from typing import NamedTuple

from designcheck import limits
from designcheck.errors import input_error
from designcheck.units import dimensions
from designcheck.units.numerals import split_figure, tidy
from designcheck.units.spelling import settle_unit
from designcheck.units.unit import PLAIN, Unit

# Above this, a share with no `%` is a percentage that has lost its sign.
LARGEST_BARE_SHARE = 2
_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-")
_DEVIATIONS = re.compile(r"(.+?) ([+-] ?[^/+-]+?) ?[/ ] ?([+-].+|0(?: .*)?)")
_RANGE = re.compile(r"(.+?) ?(?:\.{2,3}|…| to ) ?(.+)")
_FEET_AND_INCHES = re.compile(
    r"""(\d+) ?(?:ft\.?|feet|foot|['′]) ?-? ?(\d.*?) ?(?:in\.?|inch(?:es)?|["″”]|'')"""
)


class Toleranced(NamedTuple):
    nominal: float
    limits: tuple[float, float] | None = None
    relative: bool = False


def typed_unit(text: str, wanted: Unit, difference: bool = False) -> Unit:
    """The unit that a quantity, a header or an option names; as a `difference`, without its offset."""
    if not text and not wanted.is_plain:
        raise input_error(f"it is {wanted.kind}, and needs a unit", f"Add one, such as `{wanted.text}`.")
    unit = settle_unit(text, wanted) if text else PLAIN
    return unit._replace(offset=0.0) if difference else unit


def _tidied(text: str) -> str:
    if len(text) > limits.QUANTITY_CHARACTERS:
        cause = f"the value is longer than the limit of {limits.QUANTITY_CHARACTERS} characters"
        raise input_error(cause, "Write a number and its unit, as in `40 mm`.")
    text = tidy(text).lstrip("Øø⌀∅ ")
    if (
        (found := _FEET_AND_INCHES.fullmatch(text))
        and (inches := split_figure(found[2]))[0] < 12
        and not inches[1]
    ):
        return f"{12 * float(found[1]) + inches[0]!r} in"
    return text


def _to_si(figure: float, unit: str, wanted: Unit, difference: bool) -> float:
    if not unit and not wanted.is_plain:
        if figure == 0 and (difference or wanted.dimension != dimensions.TEMPERATURE):
            return 0.0
        raise input_error(f"{figure:g} has no unit", f"Add one, as in `{figure:g} {wanted.text}`.")
    if not unit and wanted.text == "%" and abs(figure) > LARGEST_BARE_SHARE:
        raise input_error(
            f"{figure:g} as a share is {100 * figure:g} %", f"For a percentage, add `%`: `{figure:g} %`."
        )
    value = float(typed_unit(unit, wanted, difference).to_si(figure))
    if math.isinf(value):
        raise input_error(f"{figure:g} {unit} is too large", "Check its exponent.")
    return value


def parse_quantity(text: str, wanted: Unit, difference: bool = False, bare: Unit | None = None) -> float:
    """The SI value of text such as `1 1/2 in`, which must measure what `wanted` does.

    `bare` is the unit of a number that has none, as under the heading of a column.
    """
    text = _tidied(text)
    if _PLUS_MINUS.search(text):
        raise input_error(f"`{text}` has a tolerance, which is not taken here", "Give one value.")
    figure, unit = split_figure(text)
    return _to_si(figure, unit or (bare.text if bare else ""), wanted, difference)


@lru_cache(maxsize=4096)
def parse_toleranced(text: str, wanted: Unit, difference: bool = False) -> Toleranced:
    """As `parse_quantity`, and `36.3 ± 0.1 mm`, `40 mm +/- 2 %`, `40 +0.1/-0.2 mm`, `39 to 41 mm`."""
    text = _tidied(text)
    if found := _RANGE.fullmatch(text):
        (first, own), (last, unit) = map(split_figure, found.groups())
        low, high = _to_si(first, own or unit, wanted, difference), _to_si(last, unit, wanted, difference)
        if low > high:
            raise input_error(f"`{text}` runs backwards", "Put the least value first.")
        return Toleranced(low / 2 + high / 2, (low, high))
    if found := _DEVIATIONS.fullmatch(text):
        middle, *deviations = found.groups()
    elif len(parts := _PLUS_MINUS.split(text)) == 2 and not parts[1].strip().startswith("-"):
        middle, deviations = parts[0], [parts[1], f"-{parts[1].strip()}"]
    else:
        return Toleranced(parse_quantity(text, wanted, difference))
    figure, unit = split_figure(middle.strip().lstrip("("))
    spreads = [split_figure(part.strip().replace(")", " ", text.startswith("("))) for part in deviations]
    last_unit = spreads[-1][1] or spreads[0][1]
    # `90 ± 2 %` of a percentage is two points; of anything else, a share of the nominal value.
    relative = last_unit == "%" and wanted.text != "%"
    if last_unit == "%" and not relative and not unit and figure <= 1:
        raise input_error(f"`{text}` mixes a fraction and a percentage", "Write it like `90 ± 2 %`.")
    nominal = _to_si(figure, unit or ("" if relative else last_unit), wanted, difference)
    if relative:
        size = abs(figure) * typed_unit(unit, wanted).factor if figure else 0.0
        ends = [nominal + size * spread / 100 for spread, _ in spreads]
    else:
        ends = [nominal + _to_si(spread, own or last_unit or unit, wanted, True) for spread, own in spreads]
    return Toleranced(nominal, (min(ends), max(ends)), relative)
