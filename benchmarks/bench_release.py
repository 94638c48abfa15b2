"""Times the same work on this checkout and on the latest release, to show whether a change is slower."""

import compileall
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from bench_check import write_shafts
from harness import DESIGNCHECK, ROOT, Figure, best_times, command

COMMIT = "a23c731"
# The aim is "no slower". The margin allows for noise.
TARGET = 1.1
TOLERANCED = {
    "material": "AISI 1045 CD",
    "surface": "machined",
    "diameter": "40 ± 0.2 mm",
    "bending_moment": "300 N*m ± 10 %",
    "torque": "200 N*m ± 10 %",
}


def export_release(scratch: Path) -> dict[str, str]:
    """Export the release from git into `scratch/release`. Return the environment that runs it."""
    archive = subprocess.check_output(["git", "-C", ROOT, "archive", COMMIT, "engine", "rules", "specs"])
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(scratch / "release", filter="data")
    compileall.compile_dir(scratch / "release" / "engine", quiet=1)
    return {
        "PYTHONPATH": str(scratch / "release" / "engine"),
        "DESIGNCHECK_CACHE_DIR": str(scratch / "release-cache"),
    }


def table_times(environment: dict[str, str]) -> dict[str, float]:
    """Time the tables in a fresh process, so that one version cannot affect the other's memory."""
    arguments = [sys.executable, ROOT / "benchmarks" / "time_table.py"]
    return json.loads(subprocess.check_output(arguments, env=os.environ | environment))


def measure(scratch: Path) -> Iterator[Figure]:
    release = export_release(scratch)
    rounds = [(table_times({}), table_times(release)) for _ in range(2)]
    for name in rounds[0][0]:
        new, old = (min(times[name] for times in version) for version in zip(*rounds, strict=True))
        yield Figure(f"A table of `{name}` rows, over the release", new / old, TARGET)

    reducer = scratch / "release" / "specs" / "reducer-shaft.yaml"
    shaft, many = scratch / "release" / "specs" / "conveyor-shaft.yaml", write_shafts(scratch, 1000)
    loose = scratch / "toleranced.json"
    loose.write_text(json.dumps({"component": "Shaft", "rules": "fatigue/member", "inputs": TOLERANCED}))
    works = {
        "A warm check": (5, "check", shaft),
        "1 000 spec files as text": (3, "check", many),
        "1 000 spec files as JSON": (3, "check", many, "--format", "json"),
        "A sweep of 100 000 shafts with three tolerances": (
            2,
            "sweep",
            loose,
            "--vary",
            "diameter=30:60:0.0003mm",
        ),
        "A warm check of a whole shaft": (5, "check", reducer),
        "`explain` of a whole shaft": (3, "explain", reducer, "fatigue"),
        "An HTML report": (3, "report", shaft, "--output", scratch / "report.html"),
        "An HTML report of a whole shaft": (3, "report", reducer, "--output", scratch / "report.html"),
    }
    for environment in ({}, release):
        command(*DESIGNCHECK, "check", shaft, reducer, environment=environment)
    for name, (repeats, *arguments) in works.items():
        run = partial(command, *DESIGNCHECK, *arguments)
        new, old = best_times(run, partial(run, environment=release), repeats=repeats)
        yield Figure(f"{name}, over the release", new / old, TARGET)

    def cold(spec: Path, environment: dict[str, str]) -> None:
        empty = {"DESIGNCHECK_CACHE_DIR": tempfile.mkdtemp(dir=scratch)}
        command(*DESIGNCHECK, "check", spec, environment=environment | empty)

    for spec in (shaft, reducer):
        new, old = best_times(partial(cold, spec, {}), partial(cold, spec, release), repeats=3)
        yield Figure(f"A check of `{spec.name}` with an empty cache, over the release", new / old, TARGET)
