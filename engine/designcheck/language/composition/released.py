"""What the built-in rule files defined when format 1 was released. `released.json` is never changed."""

import json
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple


class ReleasedTable(NamedTuple):
    columns: list[str]
    band: str
    keys: list[list[str]]


@cache
def _released() -> Any:
    return json.loads(Path(__file__).with_name("released.json").read_bytes())


def is_released(rule_file: str) -> bool:
    return rule_file in _released()["files"]


def released_names(rule_file: str, namespace: str) -> set[str]:
    """The names that including the file brought in."""
    file = _released()["files"][rule_file]
    included = (released_names(other, namespace) for other in file.get("include", ()))
    return set(file.get(namespace, ())).union(*included)


def released_choices(name: str) -> set[str]:
    """Those that any released rule file listed for the name."""
    return set(_released()["choices"].get(name, ()))


def released_table(name: str) -> ReleasedTable | None:
    table = _released()["tables"].get(name)
    return ReleasedTable(**table) if table else None
