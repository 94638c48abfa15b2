"""`size` and `sweep` over parameters and folders. A bar of diameter d carries Sy π d³ / (16 √3 · 1.5)."""

import json
import math

import pytest

from support import spec, write


def capacity(diameter):
    return 400 * math.pi * diameter**3 / 16 / math.sqrt(3) / 1.5 / 1000


def bar(name, inputs, **more):
    inputs = {"yield_strength": "400 MPa", "diameter": "30 mm"} | inputs
    write(f"parts/{name}.yaml", spec("static/member", inputs, **more) | {"component": name.upper()})


@pytest.fixture(autouse=True)
def machine(folder):
    write("parts/drive.yaml", {"parameters": {"rated": "500 N*m"}})
    bar("a", {"torque": "= drive.rated"}, links={"drive": "drive.yaml"})
    bar("b", {"diameter": "40 mm", "torque": "= 3 * a.torque"}, links={"a": "a.yaml"})


@pytest.fixture
def run(cli):
    def command(line):
        return json.loads(cli(*line.split(), "--format", "json").out)

    return command


RATING = "size parts --vary drive.yaml:rated --between 10Nm 2000Nm"


@pytest.mark.parametrize("name", ["drive.yaml:rated", "parts/drive.yaml:rated", "rated"])
def test_the_rating_names_the_part_that_sets_it(run, name):
    found = run(f"size parts --vary {name} --between 10Nm 2000Nm")
    assert found["value"] == pytest.approx(capacity(40) / 3)
    assert (found["component"], found["file"], found["governing"]) == ("B", "parts/b.yaml", "strength")


def test_one_spec_is_sized_by_a_parameter_of_its_link(run):
    for name in ("drive.yaml:rated", "drive.rated"):
        assert run(f"size parts/a.yaml --vary {name} --between 10Nm 2000Nm")["value"] == pytest.approx(
            capacity(30)
        )


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("parts --vary a.torque=1,2Nm", "Write `a.yaml:torque`"),
        ("parts --vary a.drive.rated=1,2Nm", "Write `drive.yaml:rated`"),
        ("parts --vary rated=1,2Nm --values a.static_safety", "Write `parts/a.yaml:static_safety`"),
        ("parts/b.yaml --vary a.torque=1,2Nm", "holds that file too, and write `parts/a.yaml:torque`"),
        ("parts/b.yaml --vary a.yaml:torque=1,2Nm", "holds that file too, and write `parts/a.yaml:torque`"),
        ("parts/a.yaml --vary drive.ratd=1,2Nm", "Did you mean `rated`?"),
    ],
)
def test_a_name_that_goes_through_a_link_gets_the_form_that_works(cli, line, said):
    done = cli("sweep", *line.split())
    assert done.status == 2
    assert said in done.err


def test_a_warning_at_the_end_of_the_range_is_not_taken_for_a_failure(cli):
    rules = {"id": "soft", "title": "Soft", "inputs": {"x": {}}}
    checks = {"hard": {"require": "x <= 10"}, "soft": {"require": "x <= 1", "advisory": True}}
    write("soft.yaml", rules | {"checks": checks})
    done = cli("size", write("part.yaml", spec("./soft.yaml", {"x": 3})), "--vary", "x", "--sizes", "2,3")
    assert "with 200 % used (only a warning)" in done.out


def test_a_part_that_nothing_varies_must_pass_too(run):
    bar("c", {"torque": "5000 N*m"})
    found = run(RATING)
    assert found["value"] is None
    assert (found["blocking"][0]["component"], found["blocking"][0]["everywhere"]) == ("C", True)


def test_a_case_keeps_its_own_value_for_a_parameter(run):
    write(
        "parts/drive.yaml",
        {"parameters": {"rated": "1 N*m"}, "cases": {"run": {}, "jam": {"rated": "700 N*m"}}},
    )
    assert run(RATING)["value"] is None
    assert run(f"{RATING} --case run")["value"] == pytest.approx(capacity(40) / 3)


def test_a_varied_input_of_one_part_reaches_the_parts_that_read_it(run):
    bar("a", {"torque": "1 N*m"}, cases={"light": {}, "heavy": {"torque": "2 N*m"}})
    found = run("size parts --vary a.yaml:torque --between 10Nm 2000Nm")
    assert (found["value"], found["component"]) == (pytest.approx(capacity(40) / 3), "B")


def test_sizes_follow_a_varied_parameter_and_its_tolerance(run):
    bar("a", {"diameter": "= seat + 5 mm", "torque": f"{capacity(30)} N*m"}, parameters={"seat": "40 ± 1 mm"})
    assert run("size parts/a.yaml --vary seat --between 10mm 90mm")["value"] == pytest.approx(26)
    assert (
        "Vary `seat` instead"
        in run("size parts/a.yaml --vary diameter --between 10mm 90mm")["errors"][0]["message"]
    )


def test_a_parameter_that_no_check_rests_on_is_refused(run):
    write("parts/drive.yaml", {"parameters": {"rated": "500 N*m", "spare": "1 mm"}})
    found = run("size parts --vary drive.yaml:spare --between 1mm 2mm")
    assert "no check of these parts depends on `spare`" in found["errors"][0]["message"]


def test_a_sweep_ranks_the_candidates_of_a_folder(run):
    vary = "--vary drive.yaml:rated=600,700,900Nm b.yaml:diameter=40,50mm"
    found = run(f"sweep parts {vary} --maximize drive.yaml:rated --values b.yaml:torque")
    best = found["best"][0]
    assert (best["drive.yaml:rated [N*m]"], best["b.yaml:diameter [mm]"], best["part"]) == (700, 50, "A")
    assert best["b.yaml:torque [N*m]"] == pytest.approx(2100)
    assert (found["passing"], found["stopped_by"]) == (3, {"B: strength": 2, "A: strength": 1})


def test_a_part_that_blocks_only_next_to_the_limit_is_not_missed(run):
    """The search closes in with part B alone. Part C then fails in a narrow band around B's limit."""
    limit = capacity(40) / 3
    torque = f"= if(abs(drive.rated - {limit} N*m) < 0.01 N*m, 9000 N*m, 1 N*m)"
    bar("c", {"torque": torque}, links={"drive": "drive.yaml"})
    found = run(RATING)
    assert (found["value"], found["component"]) == (pytest.approx(limit - 0.01), "C")


@pytest.mark.parametrize("subject", ["parts/a.yaml", "parts"])
def test_a_value_under_two_names_does_not_shift_the_next_column(run, subject):
    values = "parts/a.yaml:torque,a.yaml:torque,a.yaml:diameter"
    (best,) = run(f"sweep {subject} --vary drive.yaml:rated=100Nm --values {values}")["best"]
    assert best["parts/a.yaml:torque [N*m]"] == best["a.yaml:torque [N*m]"] == pytest.approx(100)
    assert best["a.yaml:diameter [mm]"] == pytest.approx(30)
