"""From the unit that a history's file states to the one that its rule set wants."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from designcheck.compiler.plan import Step
from designcheck.data.columns.signal_units import plain_spelling, split_units
from designcheck.errors import InputError, input_error
from designcheck.units.numerals import folded, split_figure, tidy
from designcheck.units.quantities import typed_unit
from designcheck.units.spelling import settle_unit
from designcheck.units.unit import PLAIN, Unit

_NO_UNIT = ("-", "1", "")
_RAW_NAME = re.compile(r"(strain|dehnung|voltage|time|zeit|x_value)[\s_\d]*", re.IGNORECASE)
_MULTIPLE = re.compile(r"[\s(][x×*] ?10+\b|\b10(\^|\*\*)|\(1e[-+]?\d|thousands", re.IGNORECASE)
_PER_PLAIN = re.compile(r"/ ?\(?[a-z]?m/m|/ ?%")


class Scaling(NamedTuple):
    """A cell is read in `unit`, which is None if the cell must bring its own, and multiplied by `factor`."""

    unit: Unit | None
    factor: float = 1.0


def _spelt(unit: str) -> str:
    return "m/m" if unit in _NO_UNIT else plain_spelling(unit)


def _fitted(unit: str, wanted: Unit) -> Unit | None:
    try:
        return settle_unit(unit, wanted)
    except InputError:
        return None


def _is_same(one: str, other: str) -> bool:
    if _spelt(one) == _spelt(other):
        return True
    ratio = _fitted(f"({_spelt(one)})/({_spelt(other)})", PLAIN)
    return ratio is not None and math.isclose(ratio.factor, 1, rel_tol=1e-9)


def _conflict(units: Sequence[str], stated: str | None) -> InputError:
    if stated is None or len(units) > 2:
        return input_error(f"the file says that it is in {' and in '.join(units[:2])}", "Correct the file.")
    return input_error(f"it is in {units[0]}, but `unit` says {stated}", "Correct one of the two.")


def _needs_scale(cause: str, unit: str, step: Step) -> InputError:
    if _fitted(_spelt(unit), PLAIN) and "V" not in unit:
        return input_error(cause, f"Give its `scale`: for a strain, the modulus, in {step.unit.text}.")
    return input_error(cause, f"Give its `scale`, in {step.unit.text or '1'}/({unit}).")


def _unscaled(heading: str, stated: str | None, step: Step) -> Unit | None:
    name, written = split_units(heading)
    own_name = folded(name) == folded(step.name.partition(".")[2])
    if _RAW_NAME.fullmatch(name) and not (written or step.unit.is_plain or own_name):
        raise input_error(
            f"its name says that it is not {step.unit.kind}",
            "Name another `column`, or give its own `unit` and a `scale`.",
        )
    if _MULTIPLE.search(name):
        raise input_error(
            "its name holds a factor", "Give that as its `scale`; or `scale: 1`, if it is none."
        )
    for unit in written:
        if not _fitted(_spelt(unit), step.unit):
            shown = "a plain number" if unit in _NO_UNIT else f"in {unit}"
            raise _needs_scale(f"it is {shown}, which is not {step.unit.kind}", unit, step)
    texts = [*written, stated] if stated else written
    if not texts:
        return PLAIN if step.unit.is_plain else None
    first, *others = (typed_unit(_spelt(text), step.unit, step.difference) for text in texts)
    if any(not math.isclose(one.factor, first.factor) or one.offset != first.offset for one in others):
        raise _conflict(texts, stated)
    return first


def _product(scale: str, unit: str) -> str:
    """The unit of a scale times that of its channel. One that is not known can still cancel."""
    for written in (f"/{unit}", f"/({unit})"):
        if unit and scale.endswith(written):
            return plain_spelling(scale.removesuffix(written)) or "m/m"
    factors = [f"1{scale}" if scale.startswith("/") else scale, unit]
    return "*".join(f"({_spelt(factor)})" for factor in factors if factor) or "m/m"


def _factor(scale: str, unit: str, step: Step) -> float:
    figure, own = split_figure(tidy(scale[:200]))
    if figure == 0:
        raise input_error("its `scale` is 0", "Correct it, or leave the channel out.")
    product = _fitted(_product(own, unit), step.unit)
    if product is None and not unit:
        raise input_error("it has no unit", f"Give the `unit` that its `scale` of {scale} applies to.")
    # A bridge's mV/V is a plain number too, but it is not the strain.
    if product is None or ("V/V" in unit and "V" not in own):
        raise _needs_scale(f"{scale} times {unit} is not {step.unit.kind}", unit, step)
    small = _fitted(_spelt(unit), PLAIN)
    if small and small.factor < 1e-4 and own and not _PER_PLAIN.search(plain_spelling(own)):
        per_one = abs(figure) * product.factor / small.factor
        if not step.unit.is_plain and per_one < 1000 * step.unit.factor:
            hint = f"Write `{figure:g} {own}/({unit})`, or `{figure:g} {own}/(m/m)`."
            raise input_error(f"the `scale` of {scale} may be for each {unit}, or for each m/m", hint)
    return figure * product.factor


def scaling_of(heading: str, stated: str | None, scale: str | None, step: Step) -> Scaling:
    """`stated` is the spec's word on the column's unit, which must agree with the file's."""
    if scale is None:
        return Scaling(_unscaled(heading, stated, step))
    units = [*split_units(heading)[1], *([stated] if stated else [])]
    if not all(_is_same(units[0], other) for other in units[1:]):
        raise _conflict(units, stated)
    return Scaling(PLAIN, _factor(scale, units[0] if units else "", step))
