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
        (
            *("gate/ledger/accounts", "gate/ledger/stated", "gate/ledger/usage", "gate/ledger/cells_read"),
            *("gate/validation/replaced_formulas", "gate/verdict/base_case"),
        ),
        (
            *("gate/test_ledger", "gate/test_cells_read", "gate/test_usage", "gate/test_conditions"),
            "gate/test_base_case",
        ),
    ),
    "judge": Target(
        ("gate/verdict/judge", "gate/verdict/outcomes", "gate/verdict/worst"),
        (
            *("gate/test_judge", "gate/test_batch", "gate/test_places", "gate/test_waivers"),
            *("gate/test_worst_case", "gate/test_worst", "gate/test_links", "evaluation/test_checks"),
        ),
    ),
    "waivers": Target(
        ("gate/verdict/waivers",), ("gate/test_waivers", "gate/test_judge", "evaluation/test_utilization")
    ),
    "floors": Target(
        ("gate/validation/floors", "gate/validation/locks", "gate/validation/bypasses"),
        ("gate/test_floors", "language/test_overrides"),
    ),
    "sums": Target(("gate/verdict/case_sums",), ("gate/test_case_sums",)),
    "links": Target(("gate/verdict/linked", "gate/links/unread"), ("gate/test_links",)),
    "worst-case": Target(
        (
            *("gate/tolerances/worst_case", "gate/tolerances/points", "gate/tolerances/row_tracking"),
            "gate/tolerances/hidden_peaks",
        ),
        ("gate/test_worst_case", "gate/test_places", "gate/test_judge", "gate/test_tolerance_law"),
    ),
    "statuses": Target(
        ("gate/tables/batch", "gate/tables/batch_result", "results/records", "results/status"),
        ("gate/test_batch", "gate/test_judge", "gate/test_links", "results/test_records"),
        ("*record", "*record_[cep]*", "*blocks", "*severity", "*__bool__", "*__getitem__"),
    ),
    "kernel": Target(
        (
            *("gate/tables/batch_kernel", "evaluation/kernel/kernel"),
            *("evaluation/kernel/ranges", "evaluation/kernel/simplify"),
        ),
        ("evaluation/test_kernel", "evaluation/test_kernel_proofs", "gate/test_kernel_law"),
    ),
}
# Some kinds of mutation are off: a changed string decides no verdict, and a value set to None only crashes.
SETTINGS = """
[tool.mutmut]
source_paths = ["src"]
also_copy = ["rules", "schemas"]
only_mutate = {modules}
pytest_add_cli_args_test_selection = {tests}
pytest_add_cli_args = [
    "-p", "no:cacheprovider", "-p", "no:unraisableexception", "--assert=plain", "--tb=no",
    "--basetemp=../temporary",
]
disable_mutation_types = ["string", "argument", "assignment", "lambda"]
# A process that forks after it has used Polars hangs, which would count as noticing the change.
process_isolation = "forkserver"
timeout_multiplier = 4
timeout_constant = 5
use_git_change_detection = false
"""
# This is added to the copy's `conftest.py`. A mutant's run ends at the first test that fails, so the quickest
# tests go first. They are timed in mutmut's first run, by CPU time, which a busy machine does not change.
CONFTEST = """
import json
import pkgutil
import time
from pathlib import Path

import designcheck

TIMES = Path(__file__).with_name("seconds.json")
# What is imported here is not imported again for each mutant.
for module in pkgutil.walk_packages(designcheck.__path__, "designcheck."):
    if module.name.split(".")[1] in ("api", "compiler", "evaluation", "gate", "specs"):
        __import__(module.name)


def seconds():
    return json.loads(TIMES.read_bytes()) if TIMES.exists() else {{}}


@pytest.fixture(autouse=True)
def _timed(request):
    start = time.process_time()
    yield
    if os.environ.get("MUTANT_UNDER_TEST") == "stats":
        TIMES.write_text(json.dumps(seconds() | {{request.node.nodeid: time.process_time() - start}}))


def pytest_collection_modifyitems(items):
    if known := seconds():
        quick = (item for item in items if known.get(item.nodeid, 0) <= float("{slowest}"))
        items[:] = sorted(quick, key=lambda item: known.get(item.nodeid, 0))
"""
RUN_COMMANDS = """
import sys
from mutmut.__main__ import cli

for command in sys.argv[1:]:
    cli(command.split(), standalone_mode=False)
"""


def copy_project(target: Target, slowest: float) -> None:
    shutil.rmtree(COPY, ignore_errors=True)
    for folder, name in {"engine": "src", "rules": "rules", "schemas": "schemas", "tests": "tests"}.items():
        shutil.copytree(ROOT / folder, COPY / name, ignore=shutil.ignore_patterns("__pycache__"))
    settings = SETTINGS.format(
        modules=[f"src/designcheck/{module}.py" for module in target.modules],
        tests=[f"tests/{test}.py" for test in target.tests],
    )
    project = (ROOT / "pyproject.toml").read_text(encoding="utf-8")
    (COPY / "pyproject.toml").write_text(project + settings, encoding="utf-8")
    with (COPY / "tests" / "conftest.py").open("a", encoding="utf-8") as conftest:
        conftest.write(CONFTEST.format(slowest=slowest))


def mutmut(*commands: str) -> str:
    """Run commands of mutmut in one process, and return what they print."""
    own = {"DESIGNCHECK_TEST_CACHE": str(ROOT / "build" / "plans"), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    command = [sys.executable, "-c", RUN_COMMANDS, *commands]
    done = subprocess.run(command, cwd=COPY, env=own | os.environ, capture_output=True, encoding="utf-8")
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    return done.stdout


def mutate(target: Target, tenths: int, seed: int, workers: int, slowest: float) -> Counter[str]:
    """Run some tenths of the mutants, chosen by the last digit of their number, and count the outcomes."""
    copy_project(target, slowest)
    digits = "".join(random.Random(seed).sample("0123456789", tenths))
    patterns = " ".join(f"{function}__mutmut_*[{digits}]" for function in target.functions)
    mutmut(f"run --max-children={workers} {patterns}")
    outcomes = dict(line.strip().split(": ") for line in mutmut("results --all=true").splitlines())
    doubtful = [name for name, outcome in outcomes.items() if outcome not in ("killed", "not checked")]
    print(mutmut(*(f"show {name}" for name in doubtful)), end="", flush=True)
    return Counter(outcomes.values())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=TARGETS, action="append")
    parser.add_argument("--tenths", type=int, choices=range(1, 11), default=10, help="how many to run")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--workers", type=int, default=1)
    parser.add_argument(
        "--slowest", type=float, default="inf", help="leave out tests that take more CPU time"
    )
    options = parser.parse_args()
    for name in options.only or TARGETS:
        counts = mutate(TARGETS[name], options.tenths, options.seed, options.workers, options.slowest)
        outcomes = ", ".join(f"{count} {outcome}" for outcome, count in counts.most_common())
        print(f"{name}: {counts.total()} made, {outcomes}", flush=True)


if __name__ == "__main__":
    main()
