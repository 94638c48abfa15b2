"""`shaft/din-743`: random sections against the separate calculation, its ranges, and its use for rows."""

import random

import pytest

from calculations.din_743 import SPLINES, STEELS, din_743
from calculations.units import in_si
from support import examples, probe, refused, result_of, statuses

RULES = "shaft/din-743"
SHOULDER = examples(RULES)[0]
PLAIN = {"shoulder_diameter": None, "notch_radius": None}
STRONG = {"material": None, "ultimate_strength": "1250 MPa", "yield_strength": "1100 MPa"}
BOTH = {"fatigue", "yield"}


def section(**changes):
    return {name: value for name, value in (SHOULDER | changes).items() if value is not None}


def random_section(draw):
    d = 10 ** draw.uniform(0.7, 2.4)
    larger, radius = f"{d * draw.uniform(1.005, 1.7)} mm", f"{d * 10 ** draw.uniform(-2.3, -0.7)} mm"
    notches = [
        {},
        {"notch_factor": 1.7},
        {"shoulder_diameter": larger, "notch_radius": radius},
        {"groove_diameter": larger, "notch_radius": radius, "bore": f"{0.4 * d} mm"},
        {"hole_diameter": f"{d * draw.uniform(0.02, 0.3)} mm"},
        {"notch": draw.choice(["keyseat", "two-keyseats", "press-fit", *SPLINES])},
        {"notch": "ring-groove", "groove_diameter": larger, "notch_radius": radius, "groove_width": "2 mm"},
    ]
    inputs = {
        "material": draw.choice([name for group in STEELS.values() for name in group]),
        "diameter": f"{d} mm",
        "roughness_rz": f"{10 ** draw.uniform(-0.5, 2)} um",
        "peak_factor": draw.uniform(1, 3),
        "overload_case": draw.choice([1, 2]),
        "hard_surface": draw.random() < 0.4,
        "rotating": draw.random() < 0.5,
    }
    for load, size, unit in (
        ("axial", 30 * d**2, "N"),
        ("moment", d**3 / 150, "N*m"),
        ("torque", d**3 / 150, "N*m"),
    ):
        low, high = sorted(draw.uniform(-size, size) for _ in range(2))
        inputs |= {f"{load}_min": f"{low} {unit}", f"{load}_max": f"{high} {unit}"}
    return inputs | draw.choice(notches)


@pytest.mark.parametrize("seed", range(50))
def test_a_random_section_has_the_values_of_the_separate_calculation(seed):
    inputs = random_section(random.Random(seed))
    expected, values = din_743(**in_si(inputs)), result_of(RULES, **inputs).values
    names = [name for name in expected if inputs["hard_surface"] or not name.startswith("crack")]
    found = {name: values[name].value * in_si(f"1 {values[name].unit or 1}") for name in names}
    assert found == pytest.approx({name: expected[name] for name in names}, rel=1e-9)


@pytest.mark.parametrize(
    ("changes", "unknown", "words"),
    [
        ({"temperature": "151 degC"}, BOTH, "temperature"),
        ({"temperature": "-41 degC", "hard_surface": True}, {*BOTH, "cracking"}, "temperature"),
        ({"stock_size": "501 mm"}, BOTH, "stock_size"),
        ({"speed": "6001 rpm"}, {"fatigue"}, "speed"),
        ({"bore": "21 mm"}, BOTH, "bore"),
        (PLAIN | {"hole_diameter": "13 mm"}, BOTH, "hole_diameter"),
        (PLAIN | {"hole_diameter": "4 mm", "bore": "5 mm"}, BOTH, "bore"),
        ({"roughness_rz": "201 um"}, {"fatigue"}, "roughness_rz"),
        ({"diameter": "41 mm", "hardening_factor": 1.15}, {"fatigue"}, "hardening_factor"),
        (PLAIN | STRONG | {"notch": "keyseat"}, {"fatigue"}, "1200 MPa"),
        (STRONG | {"ultimate_strength": "1310 MPa", "hard_surface": True}, {"cracking"}, "crack_strength"),
        ({"material": "18CrNiMo7-6", "hard_surface": False}, BOTH, "hardened_core"),
        ({"material": "18CrNiMo7-6", "hard_surface": False, "hardened_core": True}, set(), ""),
        ({"material": "31CrMoV9", "hard_surface": False}, set(), ""),
    ],
)
def test_a_range_reaches_the_findings_that_rest_on_it_and_no_others(changes, unknown, words):
    findings = [one for one in result_of(RULES, **section(**changes)).findings if one.status == "unknown"]
    assert {one.check for one in findings} == unknown
    assert all(words in one.message for one in findings)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"material": "AISI 1045 CD"}, "reference_ultimate_strength"),
        ({"material": None}, "`material` is missing"),
        ({"material": None, "steel_group": "tempered"}, "`reference_yield_strength` is missing"),
        ({"material": None, "ultimate_strength": "800 MPa"}, "`yield_strength` is missing"),
        ({"material": "31CrMoV9"}, "`hard_surface` is missing"),
        ({"roughness_rz": None}, "`roughness_rz` is missing"),
        ({"peak_factor": None}, "`peak_factor` is missing"),
        ({"required_yield_safety": 1.1}, "at least 1.2"),
        ({"notch": "keyseat"}, "alternatives"),
        ({"shoulder_diameter": None, "groove_diameter": "43 mm", "notch": "ring-groove"}, "groove_width"),
    ],
)
def test_an_impossible_or_incomplete_section_is_refused(changes, words):
    assert words in str(refused(result_of, RULES, **section(**changes)))


def test_a_failure_that_rests_on_the_assumed_rotation_says_so():
    result = result_of(RULES, **section(bending_moment="800 N*m", peak_factor=1))
    assert statuses(result)["fatigue"] == "fail" and "rotating: false" in " ".join(result.notes)


def test_each_row_can_be_a_section_with_its_own_notch(folder):
    rules = """
        groups:
          own: [diameter, shoulder_diameter, notch_radius, notch, hole_diameter, bending_moment, torque]
        rows:
          places: {columns_like: {place: [own]}}
        use:
          place: {rules: shaft/din-743, for_each: places, with_columns: [own]}
        checks:
          fatigue: {from: place.fatigue}
        """
    shared = {"material": "C45 QT", "roughness_rz": "6.3 um", "peak_factor": 2, "stock_size": "48 mm"}
    loaded = {"diameter": "40 mm", "bending_moment": "320 N*m", "torque": "400 N*m"}
    notches = [
        {"shoulder_diameter": "48 mm", "notch_radius": "2 mm"},
        {"notch": "keyseat"},
        {"hole_diameter": "4 mm"},
        {},
    ]
    result = probe(rules, **shared, places=[loaded | notch for notch in notches])
    found = [one.utilization for one in result.findings if one.check == "fatigue"]
    alone = [din_743(**in_si(shared | loaded | notch))["fatigue_safety"] for notch in notches]
    assert found == pytest.approx([1.5 / safety for safety in alone])


# Between bearings 200 mm apart, the load of 3 kN in the middle bends the shaft by 75 N*m at 50 mm.
SHAFT = {
    "method": "din-743",
    "material": "C45 QT",
    "roughness_rz": "6.3 um",
    "peak_factor": 2,
    "speed": "500 rpm",
    "gravity": False,
    "steps": [{"length": "200 mm", "diameter": "30 mm"}],
    "bearings": [{"at": at, "type": "self-aligning"} for at in ("0 mm", "200 mm")],
    "loads": [{"at": "100 mm", "vertical": "3 kN"}],
}
HARD = {"material": "18CrNiMo7-6", "hard_surface": True, "hardening_factor": 1.1}
GROOVE = {"root_diameter": "27 mm", "notch_radius": "0.4 mm"}
AS_GROOVE = {"diameter": "27 mm", "groove_diameter": "30 mm", "notch_radius": "0.4 mm"}
RING = {"notch": "ring-groove", "groove_width": "1.6 mm"}


@pytest.mark.parametrize(
    ("shared", "row", "alone"),
    [
        ({}, {"notch": "press-fit"}, {"notch": "press-fit"}),
        ({}, {"hole_diameter": "5 mm"}, {"hole_diameter": "5 mm"}),
        ({}, {"stress_concentration": 2.5, "notch_radius": "1 mm"}, {"notch_factor": 2.5}),
        ({}, GROOVE, AS_GROOVE),
        ({}, GROOVE | RING, AS_GROOVE | RING),
        (HARD, GROOVE, AS_GROOVE | {"treated_throughout": False}),
        (HARD | {"treated_throughout": True}, GROOVE, AS_GROOVE),
    ],
)
def test_a_station_of_a_whole_shaft_is_rated_as_that_section_alone(shared, row, alone):
    inputs = SHAFT | shared
    result = result_of("shaft/stepped", **inputs, notches=[{"name": "notch", "at": "50 mm", **row}])
    expected = din_743(**in_si(inputs | {"diameter": "30 mm", "bending_moment": "75 N*m"} | alone))
    found = {one.check: one for one in result.findings if one.at == "notch"}
    for check in BOTH:
        assert found[check].utilization == pytest.approx(1.5 / expected[f"{check}_safety"])
        assert found[check].source == "DIN 743"
    assert result.values["yield_strength"].value == pytest.approx(expected["yield_strength"] / 1e6)
    assert "unused-input" not in statuses(result)
    assert [one.status for one in result.findings if one.check == "cracking"] == [
        "pass" if shared else "skipped"
    ]


@pytest.mark.parametrize(
    ("changes", "unused"),
    [
        ({"reliability": "99 %", "misc_factor": 0.8, "surface": "ground"}, {"reliability", "misc_factor"}),
        (
            {"method": "shigley", "surface": "ground", "overload_case": 1},
            {"roughness_rz", "peak_factor", "overload_case"},
        ),
    ],
)
def test_the_inputs_of_the_other_method_stop_the_pass(changes, unused):
    findings = result_of("shaft/stepped", **SHAFT | changes).findings
    assert {one.at for one in findings if one.check == "unused-input"} == unused


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"material": "AISI 1045 CD"}, "does not list"),
        ({"required_safety": 1.1}, "at least 1.2"),
        ({"method": "shigley", "material": "16MnCr5"}, "only with `method: din-743`"),
        (
            {"method": "shigley", "notches": [{"at": "50 mm", "notch": "press-fit"}]},
            "only with `method: din-743`",
        ),
    ],
)
def test_a_whole_shaft_is_refused_what_its_method_cannot_rate(changes, words):
    assert words in str(refused(result_of, "shaft/stepped", **SHAFT | changes))


def test_a_shoulder_without_a_fillet_is_unknown():
    steps = [{"length": "20 mm", "diameter": "25 mm"}, {"length": "180 mm", "diameter": "30 mm"}]
    findings = result_of("shaft/stepped", **SHAFT | {"steps": steps}).findings
    assert {(one.check, one.at) for one in findings if one.status == "unknown"} == {
        (check, "shoulder at 20 mm") for check in BOTH
    }


def test_a_shaft_whose_peak_comes_often_is_told_so_once():
    assert "peak_is_rare" in result_of("shaft/stepped", **SHAFT).assumed
    findings = result_of("shaft/stepped", **SHAFT, peak_is_rare=False).findings
    assert {
        (one.status, str(one.message).count("1000 peaks")) for one in findings if one.check == "yield"
    } == {("unknown", 1)}


@pytest.mark.parametrize(("peak_factor", "rows"), [(1.5, []), (1.8, ["key"]), (2.2, ["key", "left"])])
def test_a_key_or_bearing_that_would_fail_at_the_peak_gets_a_note(peak_factor, rows):
    # The key bears 2 * 135 N*m / (30 mm * 30 mm * 3 mm) = 100 MPa, so it has a safety factor of 2.5 for 1.5.
    # The left bearing carries 1.5 kN, so it has a static safety of 2 for 1.
    key = {"key_length": "38 mm", "key_yield_strength": "400 MPa", "hub_yield_strength": "250 MPa"}
    left, right = SHAFT["bearings"]
    changes = {
        "peak_factor": peak_factor,
        "bearings": [left | {"name": "left", "static_rating": "3 kN"}, right],
        "loads": [SHAFT["loads"][0] | {"torque": "135 N*m"}, {"at": "0 mm", "balance": True}],
        "keys": [{"name": "key", "at": "100 mm", **key}],
    }
    notes = result_of("shaft/stepped", **SHAFT | changes).notes
    assert [note.partition(":")[0] for note in notes if "would fail at the peak" in note] == rows


def test_a_bound_on_an_input_of_the_whole_shaft_blames_no_row():
    error = str(refused(result_of, "shaft/stepped", **SHAFT, required_safety=1.1))
    assert "`required_safety` must be at least 1.2, but is 1.1" in error
    assert "row " not in error


def test_a_steel_that_the_standard_does_not_list_gives_one_error():
    assert "is missing" not in str(refused(result_of, "shaft/stepped", **SHAFT | {"material": "C45 N"}))


def test_a_groove_width_under_shigleys_method_is_told_which_method_reads_it():
    inputs = SHAFT | {"method": "shigley", "surface": "ground", "notches": [{"at": "50 mm", **RING}]}
    findings = result_of("shaft/stepped", **inputs).findings
    (finding,) = (one for one in findings if one.at == "notches.groove_width")
    assert "`method: din-743`" in finding.advice


def test_a_repeat_of_an_unknown_check_says_so_in_plain_words():
    changes = {
        "temperature": "200 degC",
        "torque_ratio": 0,
        "loads": [SHAFT["loads"][0] | {"torque": "50 N*m"}, {"at": "0 mm", "balance": True}],
    }
    findings = result_of("shaft/stepped", **SHAFT | changes).findings
    (finding,) = (one for one in findings if one.check == "low-torque")
    assert "`fatigue` would be unknown when it is repeated for this check" in finding.message
    assert "outside its range" not in finding.message
