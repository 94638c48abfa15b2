"""Works out how to convert a history's channel to the quantity that its rule set needs.

The channel may have the right dimension already. Otherwise the spec gives a `scale`, such as `207 GPa` for a
strain or `2 MPa/kN` for a force, and the units of the two must multiply to the right dimension.
"""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

from designcheck.compiler.plan import Step
from designcheck.data.columns.signal_units import split_units, standard_spelling
from designcheck.errors import InputError, input_error
from designcheck.units.numerals import folded, split_number, tidy
from designcheck.units.quantities import typed_unit
from designcheck.units.spelling import resolve_unit
from designcheck.units.unit import PLAIN, Unit

_NO_UNIT = ("-", "1", "")
# Names that show that a column without a unit is not a stress or a load: `Strain 1`, `Voltage`, `Time`.
_RAW_NAME = re.compile(r"(strain|dehnung|voltage|time|zeit|x_value)[\s_\d]*", re.IGNORECASE)
# A factor in a heading, as in `Stress x1000`, `Load (10^3)` or `Load in thousands`.
_MULTIPLE = re.compile(r"[\s(][x×*] ?10+\b|\b10(\^|\*\*)|\(1e[-+]?\d|thousands", re.IGNORECASE)
# The end of a scale that says which unit of strain it is for, as in `MPa/(um/m)` or `MPa/%`.
_PER_PLAIN = re.compile(r"/ ?\(?[a-z]?m/m|/ ?%")


class Scaling(NamedTuple):
    """How to convert a channel: each cell is read in `unit`, and then multiplied by `factor`.

    `unit` is None if each cell must state its own unit.
    """

    unit: Unit | None
    factor: float = 1.0


def _spelling(unit: str) -> str:
    """Return a logger's unit in a spelling that can be parsed.

    `-`, `1` and "" become the plain ratio `m/m`.
    """
    return "m/m" if unit in _NO_UNIT else standard_spelling(unit)


def _parse_if_compatible(unit: str, wanted: Unit) -> Unit | None:
    """Return the parsed unit if it has the same dimension as `wanted`, or else None."""
    try:
        return resolve_unit(unit, wanted)
    except InputError:
        return None


def _is_same_unit(one: str, other: str) -> bool:
    """Return whether two spellings are the same unit, as `MPa` and `N/mm^2` are."""
    if _spelling(one) == _spelling(other):
        return True
    ratio = _parse_if_compatible(f"({_spelling(one)})/({_spelling(other)})", PLAIN)
    return ratio is not None and math.isclose(ratio.factor, 1, rel_tol=1e-9)


def _conflict_error(units: Sequence[str], stated: str | None) -> InputError:
    if stated is None or len(units) > 2:
        return input_error(f"the file says that it is in {' and in '.join(units[:2])}", "Correct the file.")
    return input_error(f"it is in {units[0]}, but `unit` says {stated}", "Correct one of the two.")


def _needs_scale_error(cause: str, unit: str, step: Step) -> InputError:
    """Return an error whose hint says which unit the `scale` of a channel in `unit` must have."""
    if _parse_if_compatible(_spelling(unit), PLAIN) and "V" not in unit:
        return input_error(cause, f"Give its `scale`: for a strain, the modulus, in {step.unit.text}.")
    return input_error(cause, f"Give its `scale`, in {step.unit.text or '1'}/({unit}).")


def _unscaled_unit(heading: str, stated: str | None, step: Step) -> Unit | None:
    """Return the unit of a channel that has no `scale`, from its heading and the spec's `stated` unit.

    Return None if it needs a unit and neither gives one. Raise an error if they disagree, or if the channel
    needs a scale.
    """
    name, written = split_units(heading)
    own_name = folded(name) == folded(step.name.partition(".")[2])
    if _RAW_NAME.fullmatch(name) and not (written or step.unit.is_plain or own_name):
        raise input_error(
            f"its name says that it is not {step.unit.kind}",
            "Name another `column`, or give its own `unit` and a `scale`.",
        )
    if _MULTIPLE.search(name):
        raise input_error(
            "its name holds a factor", "Give that as its `scale`; or `scale: 1`, if it is not a factor."
        )
    for unit in written:
        if not _parse_if_compatible(_spelling(unit), step.unit):
            shown = "a plain number" if unit in _NO_UNIT else f"in {unit}"
            raise _needs_scale_error(f"it is {shown}, which is not {step.unit.kind}", unit, step)
    texts = [*written, stated] if stated else written
    if not texts:
        return PLAIN if step.unit.is_plain else None
    first, *others = (typed_unit(_spelling(text), step.unit, step.difference) for text in texts)
    if any(not math.isclose(one.factor, first.factor) or one.offset != first.offset for one in others):
        raise _conflict_error(texts, stated)
    return first


def _product_unit(scale: str, unit: str) -> str:
    """Return the product of a scale's unit and its channel's unit, as text.

    A unit that is not known can still cancel: `MPa/foo` times `foo` is `MPa`.
    """
    for written in (f"/{unit}", f"/({unit})"):
        if unit and scale.endswith(written):
            return standard_spelling(scale.removesuffix(written)) or "m/m"
    factors = [f"1{scale}" if scale.startswith("/") else scale, unit]
    return "*".join(f"({_spelling(factor)})" for factor in factors if factor) or "m/m"


def _scale_factor(scale: str, unit: str, step: Step) -> float:
    """Return the factor that converts a channel's numbers, which are in `unit`, to SI values of `step`."""
    figure, own = split_number(tidy(scale[:200]))
    if figure == 0:
        raise input_error("its `scale` is 0", "Correct it, or leave the channel out.")
    product = _parse_if_compatible(_product_unit(own, unit), step.unit)
    if product is None and not unit:
        raise input_error("it has no unit", f"Give the `unit` that its `scale` of {scale} applies to.")
    # A bridge output in mV/V has no dimension, like a strain, but a modulus does not convert it to a stress.
    if product is None or ("V/V" in unit and "V" not in own):
        raise _needs_scale_error(f"{scale} times {unit} is not {step.unit.kind}", unit, step)
    # With a channel in µm/m, `0.207 MPa` is too small for a modulus. It may be meant for each µm/m.
    small = _parse_if_compatible(_spelling(unit), PLAIN)
    if small and small.factor < 1e-4 and own and not _PER_PLAIN.search(standard_spelling(own)):
        per_one = abs(figure) * product.factor / small.factor
        if not step.unit.is_plain and per_one < 1000 * step.unit.factor:
            hint = f"Write `{figure:g} {own}/({unit})`, or `{figure:g} {own}/(m/m)`."
            raise input_error(f"the `scale` of {scale} may be for each {unit}, or for each m/m", hint)
    return figure * product.factor


def scaling_of(heading: str, stated: str | None, scale: str | None, step: Step) -> Scaling:
    """Return how to convert the channel with this heading to the input `step`.

    `stated` and `scale` are the `unit` and `scale` that the spec gives. The unit must agree with the file's.
    """
    if scale is None:
        return Scaling(_unscaled_unit(heading, stated, step))
    units = [*split_units(heading)[1], *([stated] if stated else [])]
    if not all(_is_same_unit(units[0], other) for other in units[1:]):
        raise _conflict_error(units, stated)
    return Scaling(PLAIN, _scale_factor(scale, units[0] if units else "", step))
