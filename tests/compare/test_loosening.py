"""`diff` against parts that pass more easily without being any better."""

import json
from pathlib import Path

import pytest

from support import WAIVER, commit_all, examples, shaft, spec, write

ADDED_KEYS = ("requirements", "advisory", "waivers")


def found(cli, kind, *sides):
    done = cli("diff", *sides, "--format", "json")
    changes = [change for result in json.loads(done.out)["results"] for change in result["changes"]]
    names = list(dict.fromkeys(change["name"] for change in changes if change["kind"] == kind))
    assert done.status == bool(names), changes
    return names


def save_as_released(cli, name):
    document = json.loads(cli("check", f"{name}.yaml", "--format", "json").out)
    for result in document["results"]:
        for key in ADDED_KEYS:
            del result[key]
    Path(f"{name}.json").write_text(json.dumps(document))
    return f"{name}.json"


@pytest.mark.parametrize(
    ("old", "new", "lowered"),
    [
        ({}, {"required_safety": 1.2}, ["required_safety"]),
        ({"required_safety": 2}, {}, ["required_safety"]),
        ({"required_safety": "1.6 ± 0.2"}, {"required_safety": 1.7}, ["required_safety"]),
        ({"reliability": "99 %"}, {"reliability": "90 %", "diameter": "39 mm"}, ["reliability"]),
        ({"required_life": 1e5}, {"required_life": 1e4}, ["required_life"]),
        ({}, {"required_life": 1e4}, ["required_life"]),
        ({}, {"required_safety": 1.6}, []),
        ({"required_safety": 1.2}, {}, []),
        ({"required_life": 1e4}, {}, []),
        ({"reliability": "99 %"}, {"reliability": 0.99, "diameter": "45 mm"}, []),
    ],
)
def test_a_lowered_requirement_exits_1(cli, folder, old, new, lowered):
    write("old.yaml", shaft(**old)), write("new.yaml", shaft(**new))
    saved = [save_as_released(cli, name) for name in ("old", "new")]
    for sides in (("old.yaml", "new.yaml"), (saved[0], "new.yaml"), saved):
        assert found(cli, "requirement lowered", *sides) == lowered


def test_a_finite_life_that_hides_a_thinner_shaft_is_seen(cli, folder):
    write("old.yaml", shaft()), write("new.yaml", shaft(diameter="30 mm", required_life=1e4))
    done = cli("diff", "old.yaml", "new.yaml")
    assert done.status == 1 and done.out.count("required_life") == 1 and "1 lowered requirement" in done.out


OWN = """\
id: own
title: Own
inputs:
  stress: {default: 10, kind: load}
  strength: {}
  size: {}
  required_safety: {default: 2}
  max_sag: {}
  gap: {default: 5, kind: requirement, stricter: lower}
  hardness: {kind: requirement}
rows:
  spans: {columns: {sag: {}, allowed: {kind: requirement, stricter: lower}}}
checks:
  strong: {require: strength / stress >= required_safety}
  stiff: {require: 1 / size <= max_sag and size <= gap}
  hard: {require: hardness <= 100}
  big: {require: size >= 1}
  spans: {require: max(spans.sag / spans.allowed) <= 1}
"""
SPANS = [{"sag": 1, "allowed": 2}, {"sag": 2, "allowed": 4}]
PART = {"stress": 10, "strength": 50, "size": 2, "max_sag": 1, "hardness": 50, "spans": SPANS}


@pytest.mark.parametrize(
    ("edit", "inputs", "lowered"),
    [
        (("default: 2", "default: 1.5"), {}, ["required_safety"]),
        (("default: 5", "default: 6"), {}, ["gap"]),
        (("size >= 1", "size >= 0.5"), {}, ["big"]),
        (("size >= 1", "size >= 1, advisory: true"), {}, ["big"]),
        ((), {"max_sag": 2}, ["max_sag"]),
        ((), {"spans": [SPANS[0], {"sag": 2, "allowed": 5}]}, ["spans, row 2, allowed"]),
        (("size >= 1", "size >= 1.5"), {"max_sag": 0.9, "gap": 4}, []),
        ((), {"strength": 90, "size": 3, "stress": 5, "spans": SPANS[::-1]}, []),
    ],
)
def test_requirements_of_a_users_own_rules(cli, folder, edit, inputs, lowered):
    write("own.yaml", OWN), write("part.yaml", spec("./own.yaml", PART))
    commit_all()
    write("own.yaml", OWN.replace(*edit) if edit else OWN)
    write("part.yaml", spec("./own.yaml", PART | inputs))
    assert found(cli, "requirement lowered", "HEAD") == lowered


def test_turning_strict_off_lowers_the_bar(cli, folder):
    write("part.yaml", shaft()), write("designcheck.toml", "strict = true")
    commit_all()
    write("designcheck.toml", "strict = false")
    assert found(cli, "requirement lowered", "HEAD") == ["strict"]


NARROW = WAIVER | {"max_utilization": "130 %", "case": "thin"}


def waived(*waivers):
    return shaft() | {"cases": {"thin": {"diameter": "28 mm"}, "thick": {}}, "waivers": list(waivers)}


@pytest.mark.parametrize(
    ("waivers", "loosened"),
    [
        ([NARROW | {"expires": "2199-01-02"}], ["fatigue"]),
        ([NARROW | {"max_utilization": "131 %"}], ["fatigue"]),
        ([WAIVER | {"case": "thin"}], ["fatigue"]),
        ([WAIVER | {"max_utilization": "130 %"}], ["fatigue"]),
        ([NARROW, NARROW | {"expires": "2200-01-01"}], ["fatigue"]),
        ([NARROW, WAIVER | {"check": "yield"}], ["yield"]),
        ([NARROW | {"expires": "2198-01-01", "max_utilization": 1.29, "reason": "Another"}], []),
        ([NARROW | {"check": "fatigue/member:fatigue"}], []),
    ],
)
def test_a_waiver_that_is_later_higher_or_wider_exits_1(cli, folder, waivers, loosened):
    write("old.yaml", waived(NARROW)), write("new.yaml", waived(*waivers))
    assert found(cli, "waiver loosened", "old.yaml", "new.yaml") == loosened


def test_a_released_result_shows_a_later_waiver(cli, folder):
    write("old.yaml", waived(NARROW)), write("new.yaml", waived(NARROW | {"expires": "2199-01-02"}))
    saved = save_as_released(cli, "old")
    assert found(cli, "waiver loosened", saved, "old.yaml") == []
    assert found(cli, "waiver loosened", saved, "new.yaml") == ["fatigue"]


@pytest.mark.parametrize(("factor", "lowered"), [(1, ["reliability"]), (0.8, [])])
def test_a_milder_factor_in_place_of_a_requirement_lowers_it(cli, folder, factor, lowered):
    write("old.yaml", shaft(reliability="99 %"))  # a factor of 0.814
    write("new.yaml", shaft(reliability="99 %", reliability_factor=factor))
    assert found(cli, "requirement lowered", "old.yaml", "new.yaml") == lowered
    assert not found(cli, "requirement lowered", "new.yaml", "new.yaml")


@pytest.mark.parametrize(("limit", "looser"), [("0.05 rad", True), ("0.0009 rad", False)])
def test_a_cell_that_comes_or_goes_is_held_against_what_a_blank_stands_for(cli, folder, limit, looser):
    inputs = examples("shaft/stepped")[0]  # its ball bearing is allowed 0.001 rad
    first, second = inputs["bearings"]
    bearings = [first | {"slope_limit": limit, "dynamic_rating": "50 kN"}, second]
    write("blank.yaml", spec("shaft/stepped", inputs))
    write("filled.yaml", spec("shaft/stepped", inputs | {"bearings": bearings}))
    cell = ["bearings, row A, slope_limit"]
    assert found(cli, "requirement lowered", "blank.yaml", "filled.yaml") == (cell if looser else [])
    assert found(cli, "requirement lowered", "filled.yaml", "blank.yaml") == ([] if looser else cell)
