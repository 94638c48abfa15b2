import json
import os
import pickle
import subprocess
import sys

import pytest

import designcheck
from designcheck.gate.workspace import Workspace
from support import COMMAND, SPECS, shaft, spec, write

RULES = "id: own\ntitle: Own\ninclude: [./base.yaml]\nchecks: {ok: {require: size <= most}}"
BASE = "id: base\ntitle: Base\ninputs: {size: {unit: mm}, most: {unit: mm, default: %s mm}}"


@pytest.fixture
def cache(folder, monkeypatch):
    monkeypatch.setenv("DESIGNCHECK_CACHE_DIR", str(folder / "cache"))
    return folder / "cache"


def test_a_warm_check_loads_none_of_the_heavy_libraries():
    designcheck.check(*SPECS)
    heavy = "scipy sympy pint pydantic polars matplotlib rich jsonschema"
    script = f"""
import sys
from designcheck.cli.app import run
status = run(["check", *sys.argv[1:]])
sys.exit(f"{{status}} {{[name for name in {heavy.split()} if name in sys.modules]}}")
"""
    assert (
        subprocess.run([sys.executable, "-c", script, *SPECS], capture_output=True, text=True).stderr
        == "1 []\n"
    )


def test_a_change_in_an_included_file_counts_at_once(cache):
    write("own.yaml", RULES)
    for most, passes in ((5, True), (3, False), (5, True)):
        write("base.yaml", BASE % most)
        os.utime("base.yaml", (0, 0))
        assert bool(designcheck.check(spec("./own.yaml", {"size": "4 mm"}))) == passes


def test_a_stored_plan_is_the_compiled_one(cache):
    # The name `a` and the word `a` are equal as tuples, and so are 0 and -0.
    rules = """
        id: own
        title: Own
        inputs: {a: {}, kind: {choices: [a, b]}}
        formulas: {one: {is: "if(kind == 'a', atan2(-0, a), atan2(0, a))"}}
        checks: {ok: {require: one < 1}}
    """
    write("own.yaml", rules)
    for name in ("./own.yaml", "hub/key"):
        compiled, stored = (Workspace().program(name).plan for _ in range(2))
        assert stored is not compiled
        assert repr(stored) == repr(compiled)


def test_a_later_run_reuses_the_program_only_while_its_files_are_unchanged(cache):
    write("own.yaml", RULES)
    write("base.yaml", BASE % 5)
    _, stored, again = (Workspace().program("./own.yaml") for _ in range(3))
    assert again is stored
    write("base.yaml", BASE % 3)
    assert not designcheck.check(spec("./own.yaml", {"size": "4 mm"}))


class Trap:
    def __reduce__(self):
        return open, ("sprung", "w")


@pytest.mark.parametrize(
    "damage",
    [
        lambda content: b"",
        lambda content: content[: len(content) // 2],
        lambda content: content.replace(b"goodman", b"gerberr"),
        lambda content: content[:32] + pickle.dumps(Trap()),
    ],
)
def test_a_damaged_cache_changes_nothing(cache, folder, damage):
    expected = designcheck.check(shaft()).to_dict()
    (plan,) = cache.iterdir()
    plan.write_bytes(damage(plan.read_bytes()))
    assert designcheck.check(shaft()).to_dict() == expected
    assert not (folder / "sprung").exists()


def test_a_cache_that_cannot_be_written_changes_nothing(cache):
    cache.write_text("a file, where a folder should be")
    assert designcheck.check(shaft())


def test_parallel_runs_share_an_empty_cache(cache):
    write("shaft.yaml", shaft())
    runs = [
        subprocess.Popen([*COMMAND, "check", "shaft.yaml", "--format", "json"], stdout=subprocess.PIPE)
        for _ in range(4)
    ]
    outputs = {run.communicate()[0] for run in runs}
    assert [json.loads(output)["status"] for output in outputs] == ["pass"]
    assert len(list(cache.iterdir())) == 1
