"""How time and memory grow when the input is ten times as large. The cost of starting is subtracted."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from harness import DESIGNCHECK, Figure, best_times, command, peak_memory

SHAFT = {"material": "AISI 1045 CD", "surface": "machined", "diameter": "40 mm", "torque": "200 N*m"}
DETAIL = {"detail_category": "71 MPa", "fatigue_partial_factor": 1}
# Linear growth gives 10. The margin allows for noise, and for CPU caches that the larger size outgrows.
TARGET = 13


def cases(count: int, _: Path) -> dict[str, Any]:
    loads = {f"case {number}": {"bending_moment": f"{100 + number / 100} N*m"} for number in range(count)}
    return {"rules": "fatigue/member", "inputs": SHAFT, "cases": loads}


def listed_rows(count: int, _: Path) -> dict[str, Any]:
    blocks = [{"amplitude": f"{10 + number / 1e4} MPa", "cycles": 10} for number in range(count)]
    return {"rules": "weld/en-1993-1-9", "inputs": {**DETAIL, "blocks": blocks}}


def formulas(count: int, scratch: Path) -> dict[str, Any]:
    steps = {
        f"f{number}": {"is": f"2 * f{number // 2} / 3 + 1" if number else "a"} for number in range(count)
    }
    rules = {
        "id": "own",
        "title": "Own",
        "inputs": {"a": {}},
        "formulas": steps,
        "checks": {"ok": {"require": "f0 > 0"}},
    }
    (scratch / f"rules-{count}.json").write_text(json.dumps(rules))
    return {"rules": f"./rules-{count}.json", "inputs": {"a": 1}}


SIZES: list[tuple[str, Callable[[int, Path], dict[str, Any]], int]] = [
    ("cases", cases, 1_000),
    ("listed rows", listed_rows, 10_000),
    ("formulas, compiled", formulas, 1_000),
]


def measure(scratch: Path) -> Iterator[Figure]:
    (no_cache := scratch / "not-a-folder").touch()
    for name, make, size in SIZES:
        calls = []
        for count in (1, size, 10 * size):
            (spec := scratch / f"spec-{count}.json").write_text(
                json.dumps({"component": "Part", **make(count, scratch)})
            )
            calls.append((*DESIGNCHECK, "check", spec))
        environment = {"DESIGNCHECK_CACHE_DIR": str(no_cache)} if make is formulas else {}
        base, small, large = best_times(
            *(partial(command, *call, environment=environment) for call in calls), repeats=2
        )
        yield Figure(f"Time for {10 * size} {name}, over {size}", (large - base) / (small - base), TARGET)
        base, small, large = (peak_memory(*call, environment=environment) for call in calls)
        yield Figure(f"Memory for {10 * size} {name}, over {size}", (large - base) / (small - base), TARGET)
