import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import designcheck
from support import SHAFT, refused, result_of, spec, statuses, values

CRITERIA = ["goodman", "gerber", "soderberg", "asme-elliptic", "morrow", "smith-dolan"]
MM_PER_IN, N_PER_LBF = 25.4, 4.4482216152605


@given(
    diameter=st.floats(5, 280),
    step=st.floats(1.02, 2.2),
    fillet=st.floats(0.01, 0.3),
    strength=st.floats(350, 1700),
    moment=st.floats(1, 9000),
    torque=st.floats(0, 9000),
    heat=st.floats(-60, 450),
    criterion=st.sampled_from(CRITERIA),
)
def test_the_same_shaft_in_si_and_in_us_units(
    diameter, step, fillet, strength, moment, torque, heat, criterion
):
    def checked(length, stress, turning, temperature):
        return result_of(
            "fatigue/member",
            surface="ground",
            criterion=criterion,
            diameter=length(diameter),
            shoulder_diameter=length(step * diameter),
            notch_radius=length(fillet * diameter),
            ultimate_strength=stress(strength),
            yield_strength=stress(0.8 * strength),
            bending_moment=turning(moment),
            torque=turning(round(torque, 3)),
            temperature=temperature,
        )

    si = checked("{} mm".format, "{} MPa".format, "{} N*m".format, f"{heat} degC")
    us = checked(
        lambda mm: f"{mm / MM_PER_IN} in",
        lambda mpa: f"{mpa * MM_PER_IN**2 / N_PER_LBF} psi",
        lambda nm: f"{nm * 1000 / MM_PER_IN / N_PER_LBF} lb-in",
        f"{heat * 1.8 + 32} °F",
    )
    assert statuses(us) == statuses(si)
    assert [one.utilization for one in us.findings] == pytest.approx([one.utilization for one in si.findings])


@pytest.mark.parametrize(
    ("criterion", "strength"), list(zip(CRITERIA, [500, 500, 400, 400, 845, 500], strict=True))
)
def test_each_criterion_holds_at_both_of_its_ends(criterion, strength):
    def safety(high, low):
        part = {"ultimate_strength": "500 MPa", "yield_strength": "400 MPa", "endurance_limit": "200 MPa"}
        pair = {"axial_stress_max": f"{high} MPa", "axial_stress_min": f"{low} MPa"}
        return values(result_of("fatigue/stress", criterion=criterion, **part, **pair))["fatigue_safety"]

    assert safety(100, 100) == pytest.approx(strength / 100)
    assert safety(100.000001, -100) == pytest.approx(2)


def test_a_fit_out_of_range_counts_only_where_its_load_acts():
    # With x = 0.2, the groove is within the fit for tension, and below those for bending and torsion.
    groove = {**SHAFT, "groove_diameter": "42 mm", "notch_radius": "5 mm"}
    assert statuses(result_of("fatigue/member", **groove))["fatigue"] == "unknown"
    pulled = {**groove, "bending_moment": "0 N*m", "torque": "0 N*m", "axial_force": "10 kN"}
    assert statuses(result_of("fatigue/member", **pulled))["fatigue"] == "pass"


def test_aluminium_needs_a_required_life():
    inputs = {**SHAFT, "material": "7075-T6", "endurance_limit": "120 MPa", "fatigue_fraction": 0.8}
    assert "`required_life` is missing" in str(refused(result_of, "fatigue/member", **inputs))


@given(st.integers(-200, 900), st.integers(1, 499), st.integers(1, 499), st.booleans())
def test_a_shaft_has_the_moment_of_a_simple_beam_wherever_its_origin_lies(origin, load, station, turned):
    first, second = (origin + 500, origin) if turned else (origin, origin + 500)
    result = result_of(
        "fatigue/shaft",
        **{key: SHAFT[key] for key in ("material", "surface", "diameter")},
        bearing_1=f"{first} mm",
        bearing_2=f"{second} mm",
        position=f"{origin + station} mm",
        loads=[{"at": f"{origin + load} mm", "vertical": "-3 kN", "horizontal": "4 kN"}],
    )
    near, far = sorted((load, station))
    assert values(result)["bending_moment"] == pytest.approx(5 * near * (500 - far) / 500)


def test_a_station_that_sees_no_load_passes_and_says_why():
    part = {key: SHAFT[key] for key in ("material", "surface", "diameter")}
    loads = [{"at": "100 mm", "vertical": "1 kN"}]
    result = result_of("fatigue/shaft", **part, bearing_1=0, bearing_2="300 mm", position="3 m", loads=loads)
    assert values(result)["fatigue_safety"] == math.inf
    assert "beyond every force and bearing" in " ".join(result.notes)


def test_the_order_of_blocks_counts_for_manson_but_not_for_miner():
    part = {
        "ultimate_strength": "76 ksi",
        "yield_strength": "60 ksi",
        "endurance_limit": "30 ksi",
        "fatigue_fraction": 0.9,
    }
    blocks = [{"amplitude": "48 ksi", "cycles": 4000}, {"amplitude": "38 ksi", "cycles": 60000}]
    down, up = (
        values(result_of("fatigue/spectrum", **part, blocks=order, next_amplitude="32 ksi"))
        for order in (blocks, blocks[::-1])
    )
    assert down["remaining_cycles_miner"] == pytest.approx(up["remaining_cycles_miner"])
    assert down["remaining_cycles_manson"] != pytest.approx(up["remaining_cycles_manson"], rel=0.01)


BAR = {"material": "AISI 1045 CD", "surface": "machined", "diameter": "30 mm"}
FILLET = {"diameter": "40 mm", "shoulder_diameter": "48 mm", "notch_radius": "1 mm"}
IRON = {"material": "ASTM A48 class 30", **FILLET}
SAGGING = {**BAR, "axial_stress_amplitude": "20 MPa", "bending_stress_amplitude": "0 MPa"}
TWISTED = {"material": "AISI 1045 CD", "endurance_limit": "130 MPa"}
SPECTRUM = {**TWISTED, "blocks": [{"amplitude": "75 MPa", "cycles": 1e7}]}


@pytest.mark.parametrize(
    ("rules", "inputs", "words", "without"),
    [
        # At 450 N*m the turning bar has 221.8 / 169.8 = 1.31, and at 300 N*m it has 1.96.
        ("member", {**BAR, "bending_moment": "450 N*m"}, "`rotating: false`", {"bending_moment": "300 N*m"}),
        ("member", {**BAR, "bending_moment": "450 N*m"}, "`rotating: false`", {"rotating": True}),
        ("stress", {**SAGGING, "bending_stress_mean": "150 MPa"}, "`rotating: true`", {"rotating": False}),
        # Kt is 2.40 by the chart and 2.63 by Tipton, which gives safety factors of 1.57 and 1.45.
        ("member", {**BAR, **FILLET, "bending_moment": "425 N*m"}, "Tipton", {"shoulder_fit": "handbook"}),
        ("member", {**BAR, **FILLET, "bending_moment": "425 N*m"}, "Tipton", {"bending_moment": "400 N*m"}),
        (
            "stress",
            {**TWISTED, "shear_stress_amplitude": "75 MPa"},
            "endurance_kind",
            {"endurance_kind": "shear"},
        ),
        (
            "member",
            {**BAR, "bending_moment": "300 N*m", "torque": "50 N*m", "shear_concentration": 2},
            "unnotched",
            {"bending_moment": "0 N*m"},
        ),
        (
            "member",
            {**BAR, "torque_amplitude": "110 N*m", "axial_concentration": 3},
            "unnotched",
            {"stress_concentration": 2},
        ),
        ("spectrum", {**SPECTRUM, "loading": "torsion"}, "endurance_kind", {"loading": "bending"}),
        ("spectrum", {**SPECTRUM, "notch_factor": 1.1}, "nominal", {"notch_factor": 1}),
    ],
)
def test_a_note_names_the_input_that_a_verdict_rests_on(rules, inputs, words, without):
    assert words in " ".join(result_of(f"fatigue/{rules}", **inputs).notes)
    assert words not in " ".join(result_of(f"fatigue/{rules}", **inputs | without).notes)


def test_a_brittle_shoulder_that_passes_only_by_the_chart_gets_a_note():
    # 213.7 MPa over 57.3 MPa is 3.73, which leaves 1.55 with Kt = 2.40 and 1.42 with Kt = 2.63.
    assert "Tipton" in " ".join(result_of("static/member", **IRON, bending_moment="360 N*m").notes)
    assert "Tipton" not in " ".join(result_of("static/member", **IRON, bending_moment="300 N*m").notes)


def test_given_stresses_assume_no_rotation():
    result = result_of("fatigue/stress", **BAR, bending_stress_amplitude="50 MPa")
    assert "rotating" not in result.assumed
    assert values(result)["effective_diameter"] == 30


@pytest.mark.parametrize("other", ["bending_moment", "moment_max", "moment_min"])
def test_two_forms_of_one_load_are_refused(other):
    loads = {"moment_amplitude": "100 N*m", other: "100 N*m"}
    assert "alternatives" in str(refused(result_of, "fatigue/member", **BAR, **loads))


def test_cases_in_hours_add_up_and_other_stations_do_not():
    # With 1.5 times the stress, 500 N*m uses 0.73 of the life in 110 000 turns, and 600 N*m 0.77 in 28 000.
    cases = {
        "loaded": {"bending_moment": "500 N*m", "required_hours": "110 min", "speed": "1000 rpm"},
        "overloaded": {"bending_moment": "600 N*m", "required_hours": "280 min", "speed": "100 rpm"},
        "elsewhere": {"bending_moment": "500 N*m", "required_life": 110000, "diameter": "31 mm"},
    }
    results = designcheck.check(spec("fatigue/member", BAR, cases=cases)).results
    assert [statuses(one)["combined-damage"] for one in results] == ["unknown", "skipped", "skipped"]
    assert values(results[0])["total_life_used"] == pytest.approx(1.5, abs=0.01)
    assert "once in each turn" in " ".join(results[0].notes)


@pytest.mark.parametrize(("life", "noted"), [(110000, True), (70000, False)])
def test_a_note_says_if_cases_that_are_said_to_add_up_are_kept_apart(life, noted):
    # Both cases inherit their life, so they count once. 500 N*m uses 0.73 of the life in 110 000 turns.
    inputs = BAR | {"bending_moment": "500 N*m", "required_life": life, "cases_add_up": True}
    run = designcheck.check(spec("fatigue/member", inputs, cases={"a": {}, "b": {"torque": "1 N*m"}}))
    assert run and ("Not every case is added" in " ".join(run.results[0].notes)) == noted


def test_a_temperature_out_of_range_is_named_once():
    result = result_of("fatigue/member", **BAR, bending_moment="100 N*m", temperature="500 degC")
    assert {result[check].message for check in ("fatigue", "yield")} == {
        "The temperature (500 °C) is outside the method's range of −40 °C to 400 °C"
    }
