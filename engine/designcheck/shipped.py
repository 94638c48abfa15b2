"""Where the built-in rules and schemas are: in the checkout, or inside the installed package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_HOME = _PACKAGE / "_shipped" if (_PACKAGE / "_shipped").is_dir() else _PACKAGE.parents[1]

RULES = _HOME / "rules"
SCHEMAS = _HOME / "schemas"
