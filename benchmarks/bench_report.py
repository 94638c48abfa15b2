"""How long a report takes, and how that grows with the number of components."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench_check import SHAFT, against_sympy, write_shafts
from harness import DESIGNCHECK, Figure, best_times, command


def measure(scratch: Path) -> Iterator[Figure]:
    for kind in ("html", "pdf"):
        output = ("--output", scratch / f"report.{kind}")
        command(*DESIGNCHECK, "report", SHAFT.parent, *output)
        slowest = max(
            against_sympy("report", spec, *output, repeats=2) for spec in SHAFT.parent.glob("*.yaml")
        )
        yield Figure(f"Report on the slowest example spec as {kind.upper()}, over `import sympy`", slowest, 8)
        runs = [
            partial(command, *DESIGNCHECK, "report", write_shafts(scratch, count), *output)
            for count in (10, 100)
        ]
        few, many = best_times(*runs, repeats=1)
        yield Figure("On 100 components, over 10", many / few, 10)
