"""Values that are clear by themselves, but take a second meaning from the spec or the rule set."""

import re
from collections.abc import Iterable, Iterator

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import InputError, Problem, input_error
from designcheck.files.yaml_document import Fields, Items, Node, Text
from designcheck.specs.inputs.given import Given
from designcheck.units.display import quantity_text

_START = r"(?<![\w.,])"
_DECIMAL_COMMA = re.compile(rf"{_START}(?![1-9]\d{{0,2}},\d{{3}}(?!\d))[\d.]*\d,\d+(?![\d.,])")
_GROUPED = re.compile(rf"{_START}([1-9]\d{{0,2}})\.(\d{{3}})(?![\d.,eE])")
_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-|\s\+[^-]+-")
_NO_NUMBERS = ("name", "file", "column", "sheet", "carry")
_WIDEST_TOLERANCE = 0.5


def _texts(node: Node) -> Iterator[Text]:
    if isinstance(node, Text):
        yield node
    elif isinstance(node, Items):
        yield from (text for item in node for text in _texts(item))
    elif isinstance(node, Fields):
        yield from (text for key, item in node.items() if key not in _NO_NUMBERS for text in _texts(item))


def refuse_thousands_points(inputs: Iterable[Fields]) -> None:
    """Whoever writes `30,0 mm` may mean half a million by `500.000`."""
    texts = [text for fields in inputs for text in _texts(fields)]
    comma = next((text for text in texts if "," in text and _DECIMAL_COMMA.search(text)), None)
    problems = []
    for text in texts if comma else ():
        if found := _GROUPED.search(text):
            whole, small = found[1] + found[2], f"{found[1]},{found[2]}".rstrip("0").rstrip(",")
            cause = f"`{found[0]}` could mean {whole} or {small}, since `{comma}` has a decimal comma"
            problems.append(
                Problem(cause, "Use one decimal mark, and no point between thousands.", text.place)
            )
    if problems:
        raise InputError(*problems)


def refuse_amplitude(given: Given, step: Step, plan: Plan) -> None:
    """On a load that can cycle, `10 ± 85 kN` is more likely a mean and an amplitude than a tolerance."""
    if not (given.limits and step.input.load and _PLUS_MINUS.search(given.text)):
        return
    low, high = given.limits
    if high - low <= 2 * _WIDEST_TOLERANCE * abs(given.data) * (1 + 1e-9):
        return
    for name, other in plan.steps.items():
        least = f"{name.removesuffix('_max')}_min"
        paired = step.name in other.input.excludes or name == f"{step.name}_max"
        if paired and name.endswith("_max") and other.input.settable and least in plan.steps:
            first, last = (quantity_text(end, step.unit, digits=6) for end in given.limits)
            raise input_error(
                f"`{given.text}` could be a load that cycles, or a steady one that is known only roughly",
                f"If it cycles, write `{name}: {last}` and `{least}: {first}`. "
                f"If it is steady, write `{step.name}: {first} to {last}`.",
            )
