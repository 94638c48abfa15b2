"""Parses which inputs `size` and `sweep` vary, and the values to try for them."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck import limits
from designcheck.compiler.plan import Plan, Step
from designcheck.design.subject import Subject, find_inputs
from designcheck.errors import NOWHERE, error_context, input_error
from designcheck.evaluation.arrays import Data
from designcheck.gate.tables.candidates import us_units_key
from designcheck.specs.inputs.routing import route
from designcheck.specs.inputs.values import parse_value
from designcheck.units.customary import in_us_units
from designcheck.units.numerals import split_number, tidy
from designcheck.units.quantities import parse_quantity

Floats = NDArray[np.float64]
_SLACK = 1e-9


class Varied(NamedTuple):
    """One or more inputs that are varied together. `inputs` pairs each with the number of its rule set."""

    name: str
    inputs: tuple[tuple[int, Step], ...]

    @property
    def step(self) -> Step:
        return self.inputs[0][1]


class Axis(NamedTuple):
    """One axis of a sweep. `values` are SI numbers or words, and `data` holds them as `Batch` takes them."""

    varied: Varied
    values: Floats | list[str]
    data: dict[tuple[int, str], Floats]


def varied_inputs(names: str, subject: Subject | Sequence[Plan]) -> Varied:
    """Find the inputs or parameters in a text such as `width,height`. They must all be of the same kind."""
    keys = [name.strip() for name in names.split(",")]
    found = (
        find_inputs(key, subject) if isinstance(subject, Subject) else route(key, subject) for key in keys
    )
    varied = Varied(", ".join(keys), tuple(pair for pairs in found for pair in pairs))
    for _, step in varied.inputs:
        if step.rows:
            raise input_error(f"`{step.name}` takes rows, and cannot be varied", "Vary a single value.")
        if (step.kind, step.unit.dimension) != (varied.step.kind, varied.step.unit.dimension):
            cause = f"`{varied.step.name}` and `{step.name}` cannot take the same value"
            raise input_error(cause, "Tie together only inputs of one kind.")
    return varied


def with_units(texts: Sequence[str]) -> list[str]:
    """If only one unit is written, add it to the bare numbers, as in `20, 25, 30 mm`."""
    units = [split_number(tidy(text[: limits.QUANTITY_CHARACTERS]))[1] for text in texts]
    shared = max(units) if len(set(units) - {""}) == 1 else ""
    return [text if unit else f"{text} {shared}" for text, unit in zip(texts, units, strict=True)]


def quantities(texts: Sequence[str], step: Step) -> Floats:
    return np.array([parse_quantity(text, step.unit, step.difference) for text in with_units(texts)])


def items(text: str) -> list[str]:
    """Split a list of values that was typed on the command line.

    If the text has a semicolon, or a comma followed by a space, only those separate the values. So `2,5; 3`
    has two values, and the first has a decimal comma. Otherwise every comma separates, as in `4,5,6`.
    """
    if re.search(r"\d,\d", text) and re.search(r"[^\d\s],\S", text):
        raise input_error(
            f"the commas in `{text}` could separate or be decimal", "Put `;` between the values."
        )
    parts = re.split(";|, " if re.search(";|, ", text) else ",", text)
    return [part.strip() for part in parts if part.strip()]


def stride(text: str, step: Step) -> float:
    if (size := parse_quantity(text, step.unit, difference=True)) <= 0:
        raise input_error(f"the step `{text}` is not above zero", "Give a positive step.")
    return size


def check_candidate_count(count: float) -> None:
    if not count <= limits.CANDIDATES:
        cause = f"that makes {count:.3g} candidates, beyond the limit of {limits.CANDIDATES}"
        raise input_error(cause, "Take a coarser step or a narrower range, or vary fewer inputs.")


def multiples(low: float, high: float, step: float, origin: float) -> Floats:
    """Return the values from low to high that are a whole number of steps from the origin."""
    check_candidate_count((high - low) / step)
    first, last = math.ceil((low - origin) / step - _SLACK), math.floor((high - origin) / step + _SLACK)
    return origin + step * (float(first) + np.arange(last - first + 1.0))


def ends(texts: Sequence[str], step: Step) -> tuple[float, float]:
    low, high = quantities(texts, step).tolist()
    if not low < high:
        raise input_error(f"`{texts[0]}` is not below `{texts[1]}`", "Give the low end first.")
    return low, high


def parse_axis(text: str, subject: Subject) -> Axis:
    """Parse `name=LOW:HIGH:STEP` or `name=A,B,C`. A choice or a flag alone means all its values."""
    names, _, written = text.partition("=")
    varied, plans = varied_inputs(names, subject), subject.input_plans
    step = varied.step
    with error_context(f"`--vary {text}`", NOWHERE):
        if step.kind != "number":
            words = (
                [word.strip() for word in written.split(",")]
                if written
                else list(step.choices or ("false", "true"))
            )
            data: dict[tuple[int, str], Data] = {
                (index, own.name): np.array([parse_value(word, own, plans[index]) for word in words])
                for index, own in varied.inputs
            }
            return Axis(varied, words, data)
        if len(parts := written.split(":")) == 3:
            *both, size = with_units(parts)
            low, high = ends(both, step)
            values = multiples(low, high, stride(size, step), low)
        elif len(parts) == 1 and items(written):
            values = quantities(items(written), step)
        else:
            raise input_error(
                "it needs its values", f"Write `{names}=LOW:HIGH:STEP` or `{names}=A,B,C`, with units."
            )
    data = {(index, own.name): values for index, own in varied.inputs}
    texts = with_units(items(written)) if len(parts) == 1 else [written]
    for index, own in varied.inputs:
        if own.name in plans[index].asks_units:
            data[us_units_key(index, own.name)] = np.resize(list(map(in_us_units, texts)), len(values))
    return Axis(varied, values, data)
