"""Rainflow counting against the `rainflow` package, and a whole spectrum check on a long history."""

import json
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import polars as pl
import rainflow
from harness import DESIGNCHECK, Figure, best_times, peak_memory

from designcheck.evaluation.counting.rainflow import count_cycles

SAMPLES = 10_000_000


def measure(scratch: Path) -> Iterator[Figure]:
    history = np.random.default_rng(1).normal(30, 50, SAMPLES)
    np.save(scratch / "history.npy", history)
    pl.DataFrame({"stress": history}).write_csv(scratch / "history.csv", float_precision=3)
    for name in ("history.npy", "history.csv"):
        inputs = {
            "material": "AISI 1045 CD",
            "endurance_limit": "200 MPa",
            "history": {"file": name, "unit": "MPa"},
        }
        spec, output = scratch / "spec.json", scratch / "result.json"
        spec.write_text(json.dumps({"component": "Link", "rules": "fatigue/spectrum", "inputs": inputs}))
        memory = peak_memory(*DESIGNCHECK, "check", spec, "--format", "json", "--output", output)
        yield Figure(
            f"Peak memory of a spectrum check on 10 million samples from {name[-3:]}", memory, 1.5, unit="GB"
        )
    yield Figure("Its JSON", output.stat().st_size / 1000, 20, unit="kB")
    own, other = best_times(
        lambda: count_cycles(history, repeats=False),
        lambda: sum(1 for _ in rainflow.extract_cycles(history)),
        repeats=1,
    )
    yield Figure("Counting them, times faster than the `rainflow` package", other / own, 10, at_least=True)
