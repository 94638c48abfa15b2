"""The nodes of a finite-element model: against pyLife, and ten million of them from a file."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np
import polars as pl
from by_hand.workload import MODEL, require_same_verdicts
from harness import DESIGNCHECK, Figure, best_times, peak_memory
from pylife.stress import equistress

import designcheck

NODES = 1_000_000


def by_pylife(equivalent: Callable[..., np.ndarray], rows: dict[str, np.ndarray]) -> np.ndarray:
    xx, yy, zz, xy, yz, zx = rows.values()
    return equivalent(xx, yy, zz, xy, zx, yz) <= 355 / 1.5


def measure(scratch: Path) -> Iterator[Figure]:
    rows = MODEL.rows(NODES)
    for theory, peer, target in (("von-mises", equistress.mises, 3), ("tresca", equistress.tresca, 0.5)):
        spec = designcheck.compile_spec({**MODEL.spec, "inputs": {**MODEL.inputs, "theory": theory}})
        own, other = partial(designcheck.check_table, spec, rows), partial(by_pylife, peer, rows)
        require_same_verdicts(own(), other())
        own_time, other_time = best_times(own, other, repeats=3)
        name = f"1 million nodes by `{theory}`, over pyLife's `equistress.{peer.__name__}`"
        yield Figure(name, own_time / other_time, target)

    nodes = {"node": np.arange(1, 10 * NODES + 1), **MODEL.rows(10 * NODES)}
    pl.DataFrame(nodes).write_parquet(scratch / "nodes.parquet", compression="uncompressed")
    (spec := scratch / "model.json").write_text(
        json.dumps({**MODEL.spec, "table": {"file": "nodes.parquet"}})
    )
    memory = peak_memory(*DESIGNCHECK, "check", spec)
    yield Figure("Peak memory of a check of 10 million nodes from Parquet", memory, 1, unit="GB")
