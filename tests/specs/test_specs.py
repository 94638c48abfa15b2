import json

import pytest
import yaml

import designcheck
from support import SHAFT, refused, shaft, spec, statuses, values, write

TEXT = """\
component: Shaft
rules: fatigue/member
inputs:
  material: AISI 1045 CD
  surface: machined
  diameter: 40 mm
  bending_moment: 300 N*m
"""


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("diameter: 40 mm", "diameter: 40", 6, "Add one, as in `40 mm`"),
        ("diameter: 40 mm", "diameter: 0 mm", 6, "must be above 0 mm"),
        ("diameter: 40 mm", "diameter:", 6, "is empty"),
        ("diameter:", "diamter:", 6, "Did you mean `diameter`?"),
        ("machined", "machnied", 5, "Did you mean `machined`?"),
        ("inputs:", "input:", 3, "Did you mean `inputs`?"),
        ("member", "membr", 2, "Did you mean `fatigue/member`?"),
        ("300 N*m", "300 N*m\n  diameter: 80 mm", 8, "also stands on line 6"),
        ("300 N*m", "0 N*m", 7, "there is no load"),
        ("300 N*m", "300 N*m\n  fatigue_safety: 9", 8, "is a result"),
        ("300 N*m", "300 N*m\n  axial_amplitude: 9 kN", 8, "Did you mean `axial_force_amplitude`?"),
        ("300 N*m", "300 N*m\n  torque: 5 N*m\n  power: 1 kW\n  speed: 9 Hz", 9, "are alternatives"),
        ("  surface", "\tsurface", 5, "indented with a tab"),
        ("surface: ", "surface:\u00a0", 5, "not an ordinary space"),
        ("40 mm", "!!python/object/apply:os.getcwd []", 6, "tag"),
        ("300 N*m", "300 N*m\ncases: {a: {torque: 1,5 N*m}}", 8, "reads as two values"),
        ("300 N*m", "300 N*m\nformat: 2", 8, "format that this release does not know"),
    ],
)
def test_bad_input_exits_2_with_file_line_and_mend(cli, folder, old, new, line, said):
    write("shaft.yaml", TEXT.replace(old, new))
    done = cli("check", "shaft.yaml", "--format", "json")
    report = json.loads(done.out)
    assert (done.status, report["status"], report["results"]) == (2, "error", [])
    assert (report["errors"][0]["file"], report["errors"][0]["line"]) == ("shaft.yaml", line)
    assert said in report["errors"][0]["message"]


def test_all_missing_inputs_are_listed_at_once():
    error = refused(designcheck.check, spec("fatigue/member", {"bending_moment": "1 N*m"}))
    assert all(f"`{name}` is missing" in str(error) for name in ("diameter", "surface", "ultimate_strength"))


def test_a_case_overrides_inputs_and_null_takes_one_away():
    cases = {"running": {}, "starting": {"torque": None, "torque_max": "500 N*m", "torque_min": 0}}
    running, starting = designcheck.check(shaft() | {"cases": cases}).results
    assert (running.case, values(running)["torque_max"]) == ("running", 200)
    assert (starting.case, values(starting)["torque_max"]) == ("starting", 500)


def test_an_input_that_no_case_uses_gets_a_note():
    inputs = {
        "material": "AISI 1045 CD",
        "diameter": "20 mm",
        "effective_length": "1 m",
        "poisson_ratio": 0.3,
    }
    cases = {"push": {"axial_force": "-1 kN"}, "pull": {"axial_force": "1 kN"}}
    run = designcheck.check(spec("static/member", inputs, cases=cases))
    assert [result.notes for result in run.results] == [
        ("`poisson_ratio` is given, but nothing uses it",)
    ] * 2


def test_a_spec_on_which_no_check_runs_is_an_error():
    assert "no check ran" in str(refused(designcheck.check, spec("materials", {"material": "St37"})))


def test_out_of_range_is_unknown_and_exits_1(cli, folder):
    write("shaft.yaml", shaft(temperature="1200 degC"))
    assert cli("check", "shaft.yaml").status == 1
    (result,) = designcheck.check("shaft.yaml").results
    assert set(statuses(result).values()) == {"unknown"}
    assert result.values["temperature_factor"] == (0.549, "", "computed", True)
    assert result["fatigue"].input == "temperature"


def test_a_folder_is_searched_and_one_bad_file_stops_no_other(cli, folder):
    write("specs/a.yaml", yaml.safe_dump_all([shaft(), shaft(diameter="28 mm")]))
    write("specs/deep/b.json", json.dumps(shaft()))
    write("specs/misspelt.yaml", TEXT.replace("component", "compnent"))
    write("specs/workflow.yaml", "name: CI\non: push\njobs: {}")
    write("specs/rules.yaml", "id: own\ntitle: Own\ninputs: {}\nchecks: {}")
    done = cli("check", "specs", "--format", "json")
    report = json.loads(done.out)
    assert done.status == 2
    assert [result["status"] for result in report["results"]] == ["pass", "fail", "pass"]
    assert [error["file"] for error in report["errors"]] == ["specs/misspelt.yaml"]


def test_a_run_that_finds_no_spec_exits_2(cli, folder):
    done = cli("check")
    assert done.status == 2 and "no spec was found" in done.err


@pytest.mark.parametrize(
    ("file", "head"), [("designcheck.toml", ""), ("pyproject.toml", "[tool.designcheck]\n")]
)
def test_settings_name_rules_specs_units_and_strictness(cli, folder, file, head):
    write(file, head + 'rules = ["house"]\nspecs = ["parts"]\nunits = "us"\nstrict = true\n')
    write(
        "house/slim.yaml",
        (
            "id: house/slim\ntitle: Slim\ninputs: {size: {unit: mm}}\n"
            "checks: {slim: {require: size <= 1 in, advisory: true}}"
        ),
    )
    write("parts/pin.yaml", spec("house/slim", {"size": "50.8 mm"}))
    write("elsewhere.yaml", shaft(diameter="0 mm"))
    done = cli("check")
    assert done.status == 1 and "2 in" in done.out
    assert cli("check", "--no-strict").status == 0


def test_a_misspelt_setting_is_an_error(cli, folder):
    write("designcheck.toml", "\nstrickt = true")
    write("shaft.yaml", shaft())
    done = cli("check", "shaft.yaml")
    assert done.status == 2 and "designcheck.toml:2:1" in done.err and "Did you mean `strict`?" in done.err


@pytest.mark.parametrize(
    "way", ["../outside/history.csv", "{outside}/history.csv", "link.csv", "..\\outside\\history.csv"]
)
def test_a_spec_reads_nothing_outside_its_project_unless_allowed(cli, folder, monkeypatch, way):
    write("outside/history.csv", "stress [MPa]\n0\n100\n")
    (folder / "project" / ".git").mkdir(parents=True)
    (folder / "project" / "link.csv").symlink_to(folder / "outside" / "history.csv")
    history = {"file": way.format(outside=folder / "outside")}
    inputs = {"detail_category": "71 MPa", "fatigue_partial_factor": 1, "history": history}
    write("project/part.yaml", spec("weld/en-1993-1-9", inputs))
    monkeypatch.chdir("project")
    done = cli("check", "part.yaml")
    assert done.status == 2 and "outside the project" in done.err
    assert cli("check", "part.yaml", "--allow-outside").status == 0


@pytest.mark.parametrize(
    "files",
    [
        {"part.yaml": spec("../own.yaml", SHAFT)},
        {"part.yaml": spec("./in.yaml", SHAFT), "in.yaml": "id: in\ntitle: In\ninclude: [../own.yaml]"},
        {"part.yaml": spec("own", SHAFT), "designcheck.toml": 'rules = [".."]'},
    ],
)
def test_nor_a_rule_file_outside_it(cli, folder, monkeypatch, files):
    write("own.yaml", "id: own\ntitle: Own\ninclude: [fatigue/member]")
    for name, content in files.items():
        write(f"project/{name}", content)
    monkeypatch.chdir("project")
    assert cli("check", "part.yaml", "--allow-outside").status == 0
    done = cli("check", "part.yaml")
    assert done.status == 2 and "outside the project" in done.err


@pytest.mark.parametrize("link", ["part.yaml", "designcheck.toml"])
def test_nor_what_a_link_leads_to(cli, folder, monkeypatch, link):
    write("secret.txt", "token: [swordfish")
    write("project/part.yaml", shaft())
    (folder / "project" / link).unlink(missing_ok=True)
    (folder / "project" / link).symlink_to(folder / "secret.txt")
    monkeypatch.chdir("project")
    done = cli("check", "part.yaml")
    assert done.status == 2 and "outside the project" in done.err and "swordfish" not in done.err


def test_nor_gits_own_files(cli, folder):
    write(".git/config", "0\nswordfish\n")
    inputs = {
        "detail_category": "71 MPa",
        "fatigue_partial_factor": 1,
        "history": {"file": ".git/config", "unit": "MPa"},
    }
    write("part.yaml", spec("weld/en-1993-1-9", inputs))
    done = cli("check", "part.yaml")
    assert done.status == 2 and "git's own files" in done.err
