"""Detects US customary units, for rules that use a different formula or table for inch sizes."""

import re

_NAMES = (
    "in|inch|inches|ft|foot|feet|yd|yards?|thou|mils?|[uµμ]in|microinch(?:es)?"
    "|(?:in|ft)?k?lb[fms]?(?:in|ft)?|pounds?|oz[fm]?|kips?|slugs?|[km]?psi|[km]si|psf|hp|btu"
    "|deg ?[fr]|° ?[fr]|f|fahrenheit"
)
# One of the names as a whole word, as in `2in` but not `min`; or a sign for feet, inches or Fahrenheit.
_US_UNIT = re.compile(rf"(?<![^\W\d])(?:{_NAMES})(?![a-z])|[\"'′″”℉]", re.IGNORECASE)


def in_us_units(text: str) -> bool:
    """Return whether text such as `1.5 in` names a US unit. The text must be a valid quantity or unit."""
    return bool(_US_UNIT.search(text))
