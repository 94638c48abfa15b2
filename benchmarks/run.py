"""Run the benchmarks and print their figures as a table: python benchmarks/run.py [NAME...]

Without a name, all of them run except `release`, which compares this checkout with the latest release.
"""

import compileall
import importlib
import os
import sys
import tempfile
import time
import traceback
from pathlib import Path

import designcheck

HERE = Path(__file__).parent


def meets_targets(name: str) -> bool:
    """Run one benchmark and print its figures. If it crashes, the other benchmarks still run."""
    start, met = time.perf_counter(), True
    try:
        with tempfile.TemporaryDirectory() as scratch:
            for figure in importlib.import_module(f"bench_{name}").measure(Path(scratch)):
                target = f"{'at least' if figure.at_least else 'at most'} {figure.target:g} {figure.unit}"
                target += "" if figure.met else ", MISSED"
                print(f"| {figure.name} | {figure.value:.3g} {figure.unit} | {target} |", flush=True)
                met = met and figure.met
    except Exception:
        traceback.print_exc()
        met = False
    print(f"`{name}` took {time.perf_counter() - start:.0f} s", file=sys.stderr)
    return met


def main(names: list[str]) -> int:
    known = sorted(path.stem.removeprefix("bench_") for path in HERE.glob("bench_*.py"))
    if set(names) - set(known):
        sys.exit(f"The benchmarks are: {', '.join(known)}")
    usual = [name for name in known if name != "release"]
    compileall.compile_dir(Path(designcheck.__file__).parent, quiet=1)
    print("| Figure | Measured | Target |\n|---|---|---|")
    with tempfile.TemporaryDirectory() as cache:
        os.environ["DESIGNCHECK_CACHE_DIR"] = cache
        missed = [name for name in names or usual if not meets_targets(name)]
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
