"""What was released keeps working. Each folder here was made with one release: never edit them."""

import json
import shutil
from functools import cache
from pathlib import Path

import pytest

import designcheck
from designcheck import shipped
from designcheck.language.composition import library, releases
from released import surface
from support import plan_of

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/surface.json"))


@cache
def saved(release, name="surface"):
    return json.loads((HERE / release / f"{name}.json").read_text(encoding="utf-8"))


def each(section):
    return [(release, key) for release in RELEASES for key in saved(release)[section]]


@pytest.fixture
def in_the_project(release, monkeypatch):
    monkeypatch.chdir(HERE / release / "project")


def test_each_earlier_release_has_a_folder():
    recorded = {path.stem.partition("-")[2] for path in releases.RECORDS.glob("*.jsonl")}
    assert recorded - {designcheck.__version__} <= set(RELEASES) <= recorded


@pytest.mark.parametrize("release", RELEASES)
def test_python_names_and_signatures(release):
    old, new = saved(release)["python"], surface.python_names()
    for name, kinds in old["functions"].items():
        now = new["functions"][name]
        for kind, parameters in kinds.items():
            kept = set(parameters) <= set(now[kind]) if kind == "keyword_only" else parameters == now[kind]
            assert kept, (name, kind)
        added = {one for kind in now for one in now[kind] if one not in kinds.get(kind, ())}
        assert all("=" in one for one in added), name
    for name, members in old["classes"].items():
        assert set(members) <= set(new["classes"][name]), name
    # A longer tuple would break every program that unpacks one.
    assert old["tuples"].items() <= new["tuples"].items()
    assert isinstance(designcheck.__version__, str)


@pytest.mark.parametrize(("release", "command"), each("flags"))
def test_flags(release, command):
    assert set(saved(release)["flags"][command]) - set(surface.flags(command)) == set()


@pytest.mark.parametrize(("release", "command"), each("json"))
def test_json_keys(cli, in_the_project, release, command):
    document, old = json.loads(cli(*command.split()).out), saved(release)["json"][command]
    assert set(old) - surface.keys(document) == set()
    assert "/schema_version" not in old or document["schema_version"] == 1


@pytest.mark.parametrize(("release", "rule_set"), each("rule_sets"))
def test_names_units_and_choices_of_the_built_in_rule_sets(release, rule_set):
    old, new = saved(release)["rule_sets"][rule_set], surface.rule_set(plan_of(rule_set))
    assert old["units"].items() - new["units"].items() == set()
    assert set(old["inputs"]) - set(new["inputs"]) == set()
    assert {name: set(words) - set(new["choices"][name]) for name, words in old["choices"].items()} == {
        name: set() for name in old["choices"]
    }
    assert set(old["checks"]) - set(new["checks"]) == set()


@pytest.mark.parametrize(("release", "rule_set"), each("rule_sets"))
def test_a_record_has_the_inputs_that_its_release_had(release, rule_set):
    paths = sorted(releases.RECORDS.glob("*.jsonl"))
    (record,) = (
        one for one, path in zip(releases.past_releases(), paths, strict=True) if release in path.name
    )
    different = set(record.files[rule_set].inputs) ^ set(saved(release)["rule_sets"][rule_set]["inputs"])
    assert {name for name in different if "." not in name} == set()


def assert_released_results(release):
    """Check the project in the working folder, and return its results."""
    run = designcheck.check("parts").to_dict()
    for old, new in zip(saved(release, "result")["results"], run["results"], strict=True):
        findings = {(finding["check"], finding.get("at")): finding for finding in new["findings"]}
        if not any("at" in finding for finding in old["findings"]):  # the first release named no places
            findings = {(check, None): finding for (check, _), finding in findings.items()}
        for finding in old["findings"]:
            now = findings[finding["check"], finding.get("at")]
            assert now["status"] == finding["status"]
            assert now["utilization"] == pytest.approx(finding["utilization"])
        values = {name: value["value"] for name, value in old["values"].items()}
        assert {name: new["values"].get(name, {}).get("value") for name in values} == pytest.approx(values)
        assert (new["status"], new["spec_hash"]) == (old["status"], old["spec_hash"])
        assert not any("builtin_" in note for note in new["notes"])
    return {result["component"]: result for result in run["results"]}


@pytest.mark.parametrize("release", RELEASES)
def test_a_released_project_gives_the_released_results(in_the_project, release):
    assert_released_results(release)


@pytest.mark.parametrize("release", RELEASES)
def test_a_released_rule_file_passes_its_examples_and_a_saved_result_is_compared(
    cli, in_the_project, release
):
    assert cli("rules", "test", "house").status == 0
    done = cli("diff", "../result.json", "parts", "--format", "json")
    kinds = {change["kind"] for result in json.loads(done.out)["results"] for change in result["changes"]}
    assert done.status == 0 and kinds <= {"rules", "added"}


# Names that the house rules of a23c731 have, as a later release might add them. Each would change a result.
LATER_SHAFT = """
id: shaft/later
title: Later
part: true
include: [shaft/stations]
rows:
  steps: {override: Adds a column., columns: {coating: {unit: mm, default: 1 mm}}}
  seats: {columns: {size: {}}, table: [{size: 4}]}
functions:
  overhang: {of: [x], is: 2 * x}
formulas:
  peak_safety: {is: overhang(peak_factor) + sum(seats.size) + max(steps.coating) / (1 mm)}
checks:
  peak: {require: peak_safety >= 1}
"""
LATER_MEMBER = """
id: fatigue/later
title: Later
part: true
inputs:
  peak_factor: {default: 1}
checks:
  low-peak: {require: peak_factor <= 1}
"""


@pytest.mark.parametrize("release", ["0.1.0-a23c731"])
def test_house_rules_survive_when_the_built_in_files_gain_their_names(
    in_the_project, release, tmp_path, monkeypatch, request
):
    rules = shutil.copytree(shipped.RULES, tmp_path / "rules")
    for rule_set, part in (("shaft/stepped", LATER_SHAFT), ("fatigue/member", LATER_MEMBER)):
        later, path = f"{rule_set.partition('/')[0]}/later", rules / f"{rule_set}.yaml"
        (rules / f"{later}.yaml").write_text(part)
        text = path.read_text(encoding="utf-8").replace("\ninclude: [", f"\ninclude: [{later}, ")
        path.write_text(text, encoding="utf-8")
    monkeypatch.setattr(shipped, "RULES", rules)
    library._built_in.cache_clear()
    request.addfinalizer(library._built_in.cache_clear)

    results = assert_released_results(release)
    shaft, journal = results["Fan shaft"], results["Roller journal"]
    assert shaft["values"]["builtin_peak_safety"]["value"] == pytest.approx(2 * 1 + 4 + 1)
    for result, check in ((shaft, "builtin-peak"), (shaft, "station.low-peak"), (journal, "fillet.low-peak")):
        assert {finding["status"] for finding in result["findings"] if finding["check"] == check} == {"pass"}
