"""Reads a spec's waivers. A waiver records who accepts a finding, for what reason, and until when."""

import datetime
from dataclasses import dataclass
from typing import Annotated

from designcheck.errors import Place, error_context, input_error, listed
from designcheck.files.yaml_document import Node, as_fields, as_text
from designcheck.json_keys import NOT_IN_JSON, Key
from designcheck.units.quantities import parse_quantity
from designcheck.units.unit import PLAIN

# A `max_utilization` this high without `%` is refused: `110` almost certainly means 110 %.
_MAX_BARE_RATIO = 10
_REQUIRED = ("check", "reason", "approved_by", "expires")
WAIVER_KEYS = (*_REQUIRED, "case", "at", "max_utilization")


@dataclass(frozen=True, kw_only=True)
class Waiver:
    """An approved acceptance of the findings of one check.

    - `case`, `at`: the case, and the row or place, that it is limited to. None means all.
    - `expires`: the last day on which it applies.
    - `max_utilization`: the highest utilization to which it applies, or None for no limit.
    - `place`: where it is written in the spec.
    """

    check: Annotated[str, NOT_IN_JSON]
    case: Annotated[str | None, NOT_IN_JSON]
    at: Annotated[str | None, NOT_IN_JSON] = None
    reason: str
    approved_by: str
    expires: datetime.date
    max_utilization: float | None
    place: Annotated[Place, Key(inline=("line",))]


def read_waiver(node: Node) -> Waiver:
    from designcheck.specs.dates import parse_date  # its patterns take long to compile

    fields = as_fields(node, "a waiver", WAIVER_KEYS)
    if lacking := [key for key in _REQUIRED if key not in fields]:
        hint = "A waiver names its check, the reason, who approved it and when it expires."
        raise input_error(f"the waiver lacks {listed(lacking)}", hint, node.place)
    texts = {key: as_text(value, f"the waiver's `{key}`") for key, value in fields.items()}
    with error_context("`expires`", texts["expires"].place):
        expires = parse_date(texts["expires"])
    ceiling = None
    if text := texts.get("max_utilization"):
        with error_context("`max_utilization`", text.place):
            ceiling = parse_quantity(text, PLAIN)
            if ceiling <= 0 or (ceiling >= _MAX_BARE_RATIO and "%" not in text):
                raise input_error(
                    f"`{text}` is not a likely ratio", "Write a ratio or a percentage, as in `110 %`."
                )
    return Waiver(
        check=texts["check"].strip(),
        case=str(texts["case"]) if "case" in texts else None,
        at=texts["at"].strip() if "at" in texts else None,
        reason=texts["reason"].strip(),
        approved_by=texts["approved_by"].strip(),
        expires=expires,
        max_utilization=ceiling,
        place=node.place,
    )
