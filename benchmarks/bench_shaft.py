"""A whole shaft: a warm check, and one with ten times the steps and loads."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench_check import against_sympy
from bench_growth import TARGET
from harness import DESIGNCHECK, ROOT, Figure, best_times, command

import designcheck

REDUCER = ROOT / "specs" / "reducer-shaft.yaml"


def write_shaft(scratch: Path, count: int) -> Path:
    """A shaft of that many steps, with a load on each."""
    length = 700 / count
    steps = [
        {"length": f"{length} mm", "diameter": f"{50 + 5 * (number % 2)} mm", "fillet": "1 mm"}
        for number in range(count)
    ]
    loads = [
        {"at": f"{(number + 0.5) * length} mm", "vertical": f"{-2000 / count} N", "mass": f"{20 / count} kg"}
        for number in range(count)
    ]
    bearings = [{"at": at, "type": "deep-groove-ball"} for at in ("20 mm", "600 mm")]
    inputs = {"material": "AISI 1045 CD", "surface": "machined", "speed": "500 rpm"}
    inputs |= {"steps": steps, "bearings": bearings, "loads": loads}
    spec = {"component": "Shaft", "rules": "shaft/stepped", "inputs": inputs}
    (path := scratch / f"shaft-{count}.json").write_text(json.dumps(spec))
    return path


def measure(scratch: Path) -> Iterator[Figure]:
    command(*DESIGNCHECK, "check", REDUCER)
    yield Figure("Warm check of a seven-step shaft, over `import sympy`", against_sympy("check", REDUCER), 1)
    paths = {count: write_shaft(scratch, count) for count in (1, 7, 70, 700)}
    small, medium = best_times(*(partial(command, *DESIGNCHECK, "check", paths[count]) for count in (7, 70)))
    yield Figure("Check of a shaft with 70 steps and loads, over one with 7", medium / small, 2)
    # A command's start-up time varies by more than 70 steps take, so these run in this process.
    base, medium, large = best_times(*(partial(designcheck.check, paths[count]) for count in (1, 70, 700)))
    yield Figure("Time for 700 steps and loads, over 70", (large - base) / (medium - base), TARGET)
