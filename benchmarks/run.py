"""Run the benchmarks and print their figures as a table: python benchmarks/run.py [NAME...]"""

import compileall
import importlib
import os
import sys
import tempfile
from pathlib import Path

import designcheck

HERE = Path(__file__).parent


def main(names: list[str]) -> int:
    known = sorted(path.stem.removeprefix("bench_") for path in HERE.glob("bench_*.py"))
    if set(names) - set(known):
        sys.exit(f"The benchmarks are: {', '.join(known)}")
    compileall.compile_dir(Path(designcheck.__file__).parent, quiet=1)
    print("| Figure | Measured | Target |\n|---|---|---|")
    missed = 0
    for name in names or known:
        with tempfile.TemporaryDirectory() as scratch:
            os.environ["DESIGNCHECK_CACHE_DIR"] = str(Path(scratch, "cache"))
            for figure in importlib.import_module(f"bench_{name}").measure(Path(scratch)):
                target = f"{'at least' if figure.at_least else 'at most'} {figure.target:g} {figure.unit}"
                target += "" if figure.met else ", MISSED"
                print(f"| {figure.name} | {figure.value:.4g} {figure.unit} | {target} |", flush=True)
                missed += not figure.met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
