"""Tables of designs: against hand-written NumPy and zen-engine, and from 1 to 10 million rows."""

import json
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import baselines
import numpy as np
import polars as pl
from harness import DESIGNCHECK, Figure, best_times, command, peak_memory

import designcheck

ROWS, ZEN_ROWS = 1_000_000, 10_000
CHECKS = (
    (baselines.SHAFT, baselines.shaft_rows, baselines.shaft_by_hand, baselines.SHAFT_FORMULAS),
    (baselines.SPRING, baselines.spring_rows, baselines.spring_by_hand, baselines.SPRING_FORMULAS),
)


def measure(scratch: Path) -> Iterator[Figure]:
    spec = scratch / "shaft.json"
    spec.write_text(json.dumps(baselines.SHAFT))
    runs = []
    for count in (ROWS, 10 * ROWS):
        pl.DataFrame(baselines.shaft_rows(count)).write_parquet(scratch / f"{count}.parquet")
        runs.append(
            partial(
                command,
                *DESIGNCHECK,
                "table",
                spec,
                scratch / f"{count}.parquet",
                "--output",
                scratch / "out.parquet",
            )
        )
    small, large = best_times(*runs, repeats=2)
    yield Figure("10 million rows from Parquet to Parquet, over 1 million", large / small, 12)
    yield Figure("Peak memory of that run", peak_memory(*runs[1].args), 1, unit="GB")

    for spec, make_rows, by_hand, formulas in CHECKS:
        rows = make_rows(ROWS)
        own = partial(designcheck.check_table, spec, rows)
        hand = partial(by_hand, *rows.values())
        zen = baselines.by_zen(formulas, {name: column[:ZEN_ROWS] for name, column in rows.items()})
        passes = np.isin(own()["status"], ["pass", "warn"])
        if not (
            0.05 < passes.mean() < 0.95 and (passes == hand()).all() and (passes[:ZEN_ROWS] == zen()).all()
        ):
            raise RuntimeError("the three do not give the same verdicts")
        own_time, hand_time, zen_time = best_times(own, hand, zen)
        yield Figure(
            f"`check_table` on 1 million `{spec['rules']}` rows, over hand-written NumPy",
            own_time / hand_time,
            4,
        )
        yield Figure(
            "Its rows a second, over zen-engine's batch call",
            ROWS / own_time / (ZEN_ROWS / zen_time),
            100,
            at_least=True,
        )
