import cmath
import math
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import designcheck
from support import refused, result_of, spec, statuses, values

PART = {
    "material": "ASTM A36",
    "electrode": "E70",
    "leg": "6 mm",
    "thickness_1": "10 mm",
    "thickness_2": "10 mm",
}
points = st.builds(complex, st.integers(-150, 150), st.integers(-150, 150))


def apart(segments):
    """No two come near to lying on one line."""
    return all(
        max(abs(((end - a) / (b - a)).imag) * abs(b - a) for end in other) > 2
        for (a, b), other in permutations(segments, 2)
    )


lines = st.tuples(points, points).filter(lambda ends: abs(ends[0] - ends[1]) > 4)
runs = st.lists(lines, min_size=1, max_size=4).filter(apart)
loads = st.tuples(points, st.integers(1, 90), points, points, st.integers(-90, 90), st.integers(0, 90))


def pair(name, vector, unit):
    return {f"{name}_x": f"{vector.real} {unit}", f"{name}_y": f"{vector.imag} {unit}"}


def peak(segments, load, turn=1, shift=0):
    """Points and vectors in the plane are complex numbers, so that turning one is a product."""
    force, force_z, place, moment, moment_z, height = load
    moved = [(turn * start + shift, turn * end + shift) for start, end in segments]
    rows = [
        {"x1": f"{a.real} mm", "y1": f"{a.imag} mm", "x2": f"{b.real} mm", "y2": f"{b.imag} mm"}
        for a, b in moved
    ]
    inputs = (
        pair("force", turn * force, "kN")
        | pair("moment", turn * moment, "N*m")
        | pair("load", turn * place + shift, "mm")
    )
    inputs |= {"force_z": f"{force_z} kN", "moment_z": f"{moment_z} N*m", "load_z": f"{height} mm"}
    return values(result_of("weld/fillet", **PART, segments=rows, **inputs))["peak_line_force"]


@given(runs, loads, points, st.floats(0, math.tau))
def test_moving_and_turning_a_group_with_its_loads_leaves_the_peak_force(segments, load, shift, angle):
    assert peak(segments, load, cmath.rect(1, angle), 40 * shift) == pytest.approx(
        peak(segments, load), rel=1e-6
    )


@given(runs, loads, st.floats(0.05, 0.95))
def test_subdividing_leaves_the_peak_force(segments, load, share):
    halves = [half for a, b in segments for half in ((a + share * (b - a), a), (a + share * (b - a), b))]
    assert peak(halves, load) == pytest.approx(peak(segments, load), rel=1e-6)


def handbook(b, d):
    """Length, centroid, and the unit moments in torsion and bending: Shigley, Tables 9-1 and 9-2."""
    y = d**2 / (b + 2 * d)
    return {
        "line": (d, 0, d / 2, d**3 / 12, d**3 / 12),
        "two-vertical": (2 * d, b / 2, d / 2, d * (3 * b**2 + d**2) / 6, d**3 / 6),
        "two-horizontal": (2 * b, b / 2, d / 2, b * (3 * d**2 + b**2) / 6, b * d**2 / 2),
        "angle": (
            b + d,
            b**2 / (2 * (b + d)),
            d**2 / (2 * (b + d)),
            ((b + d) ** 4 - 6 * b**2 * d**2) / (12 * (b + d)),
            d**3 * (4 * b + d) / (12 * (b + d)),
        ),
        "channel": (
            2 * b + d,
            b**2 / (2 * b + d),
            d / 2,
            (8 * b**3 + 6 * b * d**2 + d**3) / 12 - b**4 / (2 * b + d),
            d**2 * (6 * b + d) / 12,
        ),
        "u": (
            b + 2 * d,
            b / 2,
            y,
            (8 * d**3 + 6 * d * b**2 + b**3) / 12 - d**4 / (2 * d + b),
            2 * d**3 / 3 - 2 * d**2 * y + (b + 2 * d) * y**2,
        ),
        "box": (2 * (b + d), b / 2, d / 2, (b + d) ** 3 / 6, d**2 * (3 * b + d) / 6),
        "circle": (math.pi * d, 0, 0, 2 * math.pi * (d / 2) ** 3, math.pi * (d / 2) ** 3),
    }


@given(st.floats(5, 900), st.floats(5, 900))
def test_every_pattern_has_the_handbooks_closed_form(width, depth):
    names = ("weld_length", "centroid_x", "centroid_y", "unit_polar_moment", "unit_moment_x")
    for pattern, expected in handbook(width, depth).items():
        size = {"width": f"{width} mm", "depth": f"{depth} mm", "diameter": f"{depth} mm"}
        found = values(result_of("weld/fillet", **PART, pattern=pattern, **size, force_y="1 kN"))
        assert [found[name] for name in names] == pytest.approx(expected, rel=1e-9), pattern


@given(st.floats(-0.02, 0.02) | st.floats(0, math.tau))
def test_a_circle_has_one_peak_force_whichever_way_the_load_points(angle):
    # Shear of 10 kN and a torque of 400 N*m add on one side: 10000/(80π) + 400000 × 40/(2π × 40³).
    force = pair("force", cmath.rect(10, angle + math.pi / 2), "kN")
    found = values(
        result_of("weld/fillet", **PART, pattern="circle", diameter="80 mm", moment_z="400 N*m", **force)
    )
    assert found["peak_line_force"] == pytest.approx(125 / math.pi + 125 / math.pi, rel=1e-9)
    assert complex(found["critical_x"], found["critical_y"]) == pytest.approx(cmath.rect(40, angle), abs=1e-3)


def test_a_weld_that_cannot_carry_a_moment_fails_in_fatigue_too():
    cycle = {"load_ratio": -1, "weld_detail": "t-butt"}
    result = result_of("weld/fillet", **PART, pattern="line", depth="100 mm", moment_y="1 N*m", **cycle)
    assert statuses(result)["weld-shear"] == statuses(result)["fatigue"] == "fail"
    assert "cannot carry the moment" in result.notes[0]
    assert "weld/en-1993-1-9" in result["fatigue"].caveat


def test_a_quarter_inch_meets_6_35_mm_and_lies_in_its_band():
    plates = {"thickness_1": "19.05 mm", "thickness_2": "19.05 mm", "size_table": "inch", "leg": "6.35 mm"}
    result = result_of("weld/fillet", **PART | plates, pattern="line", depth="100 mm", force_y="1 kN")
    assert (values(result)["min_leg"], statuses(result)["min-size"]) == (pytest.approx(6.35), "pass")


@pytest.mark.parametrize(("group", "said"), [({}, "`pattern` is missing"), ({"segments": []}, "it is empty")])
def test_no_segments(group, said):
    assert said in str(refused(result_of, "weld/fillet", **PART, **group, force_y="1 kN"))


def test_a_load_angle_that_the_force_does_not_have_is_not_believed():
    joint = {
        "method": "lrfd",
        "pattern": "two-horizontal",
        "width": "100 mm",
        "depth": "80 mm",
        "load_angle": "90 deg",
    }
    along, across = (
        result_of("weld/aisc-360", **PART, **joint, **{force: "9 kN"}) for force in ("force_x", "force_y")
    )
    assert (statuses(along)["weld-strength"], statuses(across)["weld-strength"]) == ("unknown", "pass")
    assert '"Angle between the given force and the welds" is 0°' in along["weld-strength"].message


def test_one_weld_to_the_handbook_and_to_two_codes():
    group = {"pattern": "box", "width": "80 mm", "depth": "120 mm", "force_z": "60 kN"}
    codes = {
        "weld/aisc-360:method": "asd",
        "weld/en-1993-1-8:method": "directional",
        "throat": "4 mm",
        "steel_grade": "S235",
    }
    rules = ["weld/fillet", "weld/aisc-360", "weld/en-1993-1-8"]
    run = designcheck.check(spec(rules, PART | group | codes | {"ultimate_strength": "360 MPa"}))
    assert [result.rule_set for result in run.results] == rules
    assert [values(result)["peak_line_force"] for result in run.results] == pytest.approx([150] * 3)
    assert [values(result).get("method") for result in run.results] == [None, "asd", "directional"]
