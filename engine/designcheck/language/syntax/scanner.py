"""Reads the tokens of a formula: numbers with their units, quoted choices and operators."""

import math
import re
from collections.abc import Callable
from functools import cache
from typing import TypeVar

from designcheck import limits
from designcheck.errors import InputError, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.literals import Literal
from designcheck.language.syntax.tree import Tree
from designcheck.units.spelling import is_common_unit, parse_unit
from designcheck.units.unit import PLAIN, Unit

_T = TypeVar("_T")
# This is many times faster than the cache in `re`. It stays small, since only the parser supplies patterns.
_compiled: Callable[[str | re.Pattern[str]], re.Pattern[str]] = cache(re.compile)
NUMBER = re.compile(r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?")
NAME = re.compile(r"[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*")
WORD = re.compile(r"'([^']*)'|\"([^\"]*)\"")
_UNIT_START = re.compile(r" *(?!(?:and|or|not)\b|in *\[)(?=[^\W\d]|[%°]|1/)")
# A reciprocal unit, as in `11e-6 1/K`, is one part, so that its `K` is never taken for a name.
_UNIT_PART = re.compile(
    r"([*/·]?)((?:(?<= )1/)?°?[^\W\d]+[²³⁴]?|[%°])(?![\w(\[]|\.[^\W\d])(?:(?:\^|\*\*)-?\d+(?:\.\d+)?)?"
)
_NEXT_FACTOR = re.compile(rf"\s*[*/]\s*({NAME.pattern})(?![\w.(\[])")


class Scanner:
    """A position in the text of a formula, with methods that read the next token."""

    # If true, the spaces in `500 N * m` settle that `m` is a name and not more of the unit.
    spaces_end_a_unit = True

    def __init__(self, text: str) -> None:
        self.text = text
        self.at = 0
        self.depth = 0

    def skip(self) -> int:
        """Move past any spaces, and return the new position."""
        while self.text[self.at : self.at + 1].isspace():
            self.at += 1
        return self.at

    def take(self, pattern: str | re.Pattern[str], skip: bool = True) -> re.Match[str] | None:
        """If the next token matches the pattern, move past it and return the match."""
        found = _compiled(pattern).match(self.text, self.skip() if skip else self.at)
        if found:
            self.at = found.end()
        return found

    def expect(self, pattern: str | re.Pattern[str], what: str) -> re.Match[str]:
        """Read a token that must match the pattern. `what` describes it in the error."""
        if found := self.take(pattern):
            return found
        raise self.unexpected(what)

    def error(self, cause: str, hint: str, at: int | None = None) -> InputError:
        place = place_of(self.text)
        if place.column and "\n" not in self.text and len(self.text) < 100:
            place = place._replace(column=place.column + (self.at if at is None else at))
        return input_error(cause, hint, place)

    def unexpected(self, wanted: str) -> InputError:
        rest = self.text[self.at : self.at + 20]
        cause = f"expected {wanted}, but found `{rest}`" if rest else f"expected {wanted} at the end"
        return self.error(cause, "Write arithmetic with + - * / **, and compare with <= >= == and or.")

    def deeper(self) -> None:
        """Count one more level of nesting, and raise InputError beyond the limit."""
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            cause = f"the expression is deeper than the limit of {limits.EXPRESSION_DEPTH} operations"
            raise self.error(cause, "Split it into several formulas.")

    def separated(self, item: Callable[[], _T], closing: str) -> tuple[_T, ...]:
        """Read items that are separated by commas, and then the closing bracket."""
        items = [item()]
        while self.take(","):
            items.append(item())
        self.expect(re.escape(closing), f"`,` or `{closing}`")
        return tuple(items)

    def word(self) -> str:
        found = self.expect(WORD, "a choice in quotes")
        return found[1] or found[2] or ""

    def unit_must_continue(self) -> bool:
        """Tell whether the text ahead can only be more of the current unit, and not arithmetic.

        That is so if it has a part like `/°C` or `·K`, which is not valid in a formula.
        """
        at = self.at
        while (part := _UNIT_PART.match(self.text, at)) and part[1]:
            if part[1] == "·" or not NAME.match(part[2]):
                return True
            at = part.end()
        return False

    def quantity(self, figure: str, start: int, is_name: Callable[[str], bool]) -> Tree:
        """Read the unit, if any, after the number `figure`. `is_name` tells names from units."""
        if math.isinf(float(figure)):
            raise self.error(f"{figure} is too large a number", "Write `inf` if you mean it.", start)
        if not self.take(_UNIT_START, skip=False):
            return t.Number(Literal(figure, PLAIN, self.text, start), figure)
        begin, followed_by = self.at, None
        # A unit continues across `*` and `/` that have no spaces around them, and ends before a known name.
        while part := _UNIT_PART.match(self.text, self.at):
            if self.at > begin and not part[1]:
                break
            if self.at > begin and part[1] in ("*", "/") and is_name(part[2]):
                followed_by = _unit_named(part[2])
                break
            self.at = part.end()
        if self.at == begin:
            raise self.unexpected("an operator or a unit")
        if not self.spaces_end_a_unit and (factor := _NEXT_FACTOR.match(self.text, self.at)):
            followed_by = _unit_named(factor[1])
        try:
            unit = parse_unit(self.text[begin : self.at])
        except InputError as error:
            cause, hint, _ = error.problems[0]
            raise self.error(cause, f"{hint} To multiply, write `*`.", begin) from None
        return t.Number(Literal(figure, unit, self.text, start), figure, unit, followed_by)


def _unit_named(name: str) -> Unit | None:
    try:
        return parse_unit(name) if is_common_unit(name) else None
    except InputError:
        return None
