"""Runs mutmut over the code that decides a verdict, and prints each change that no test notices.

mutmut looks for a package under `src/`, so it works on a copy in `build/mutation/`. It does not mutate
properties, or code outside functions.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
from collections import Counter
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
COPY = ROOT / "build" / "mutation"


class Target(NamedTuple):
    """Modules to mutate, and the tests to run. Only functions that match a pattern in `functions` change."""

    modules: tuple[str, ...]
    tests: tuple[str, ...]
    functions: tuple[str, ...] = ("*",)


TARGETS = {
    "verdict": Target(
        ("evaluation/checks", "evaluation/logic"), ("evaluation/test_checks", "evaluation/test_logic")
    ),
    "ledger": Target(
        ("gate/ledger/accounts", "gate/ledger/stated", "gate/ledger/usage", "gate/verdict/base_case"),
        ("gate/test_ledger", "gate/test_cells_read", "gate/test_usage", "gate/test_base_case"),
    ),
    "judge": Target(
        ("gate/verdict/judge", "gate/verdict/outcomes", "gate/verdict/worst"),
        (
            "gate/test_judge",
            "gate/test_batch",
            "gate/test_places",
            "gate/test_waivers",
            "gate/test_worst_case",
        ),
    ),
    "waivers": Target(("gate/verdict/waivers",), ("gate/test_waivers", "gate/test_judge")),
    "worst-case": Target(
        ("gate/tolerances/worst_case", "gate/tolerances/points", "gate/tolerances/row_tracking"),
        ("gate/test_worst_case", "gate/test_places", "gate/test_judge"),
    ),
    "statuses": Target(
        ("gate/tables/batch", "gate/tables/batch_result", "results/records", "results/status"),
        ("gate/test_batch", "results/test_records"),
        ("*record*", "*blocks", "*severity", "*__bool__", "*__getitem__"),
    ),
}
# Some kinds of mutation are off: a changed string decides no verdict, and a value set to None only crashes.
SETTINGS = """
[tool.mutmut]
source_paths = ["src"]
also_copy = ["rules", "schemas"]
only_mutate = {modules}
pytest_add_cli_args_test_selection = {tests}
pytest_add_cli_args = ["-p", "no:cacheprovider", "--assert=plain", "--tb=no", "--basetemp=../temporary"]
disable_mutation_types = ["string", "argument", "assignment", "lambda"]
timeout_multiplier = 4
use_git_change_detection = false
"""


def copy_project(target: Target) -> None:
    shutil.rmtree(COPY, ignore_errors=True)
    for folder, name in {"engine": "src", "rules": "rules", "schemas": "schemas", "tests": "tests"}.items():
        shutil.copytree(ROOT / folder, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    settings = SETTINGS.format(
        modules=[f"src/designcheck/{module}.py" for module in target.modules],
        tests=[f"tests/{test}.py" for test in target.tests],
    )
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    (COPY / "pyproject.toml").write_text(project + settings, encoding="utf-8")


def mutmut(*arguments: str) -> str:
    own = {"DESIGNCHECK_TEST_CACHE": str(ROOT / "build" / "plans"), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, "-c", "from mutmut.__main__ import cli; cli()", *arguments]
    done = subprocess.run(command, cwd=COPY, env=own | os.environ, capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    return done.stdout


def mutate(target: Target, tenths: int, seed: int, workers: int) -> Counter[str]:
    """Run some tenths of the mutants, chosen by the last digit of their number, and count the outcomes."""
    copy_project(target)
    digits = "".join(random.Random(seed).sample("0123456789", tenths))
    patterns = [f"{function}__mutmut_*[{digits}]" for function in target.functions]
    mutmut("run", f"--max-children={workers}", *patterns)
    outcomes = dict(line.strip().split(": ") for line in mutmut("results", "--all=true").splitlines())
    for name, outcome in outcomes.items():
        if outcome in ("survived", "no tests"):
            print(mutmut("show", name), flush=True)
    return Counter(outcomes.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=TARGETS, action="append")
    parser.add_argument("--tenths", type=int, choices=range(1, 11), default=10, help="how many to run")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--workers", type=int, default=1)
    options = parser.parse_args()
    for name in options.only or TARGETS:
        counts = mutate(TARGETS[name], options.tenths, options.seed, options.workers)
        outcomes = ", ".join(f"{count} {outcome}" for outcome, count in counts.most_common())
        print(f"{name}: {counts.total()} made, {outcomes}", flush=True)


if __name__ == "__main__":
    main()
