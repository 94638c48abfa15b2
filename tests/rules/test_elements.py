"""The tables of bearings, keys and bolts, held to the patterns that their standards follow."""

from fractions import Fraction
from itertools import pairwise

import pytest
import yaml

import designcheck
from support import ROOT, examples, result_of, spec, statuses, values


def table(rule_file, name):
    rules = yaml.safe_load((ROOT / "rules" / f"{rule_file}.yaml").read_text(encoding="utf-8"))
    return rules["tables"][name]["rows"]


def test_the_equivalent_load_of_a_ball_bearing_has_no_step_where_thrust_starts_to_count():
    for _, e, y in table("bearing/catalogue", "thrust_factors"):
        assert 0.56 + y * e == pytest.approx(1, abs=0.007)


# For each series: the greatest shaft for a key, and then the key's width, its height and the seat's depth.
KEY_SERIES = {
    "metric": "8 2 2 1.2, 10 3 3 1.8, 12 4 4 2.5, 17 5 5 3, 22 6 6 3.5, 30 8 7 4, 38 10 8 5, 44 12 8 5, "
    "50 14 9 5.5, 58 16 10 6, 65 18 11 7, 75 20 12 7.5, 85 22 14 9, 95 25 14 9, 110 28 16 10, "
    "130 32 18 11, 150 36 20 12, 170 40 22 13, 200 45 25 15, 230 50 28 17",
    "inch": "7/16 3/32 3/32 3/64, 9/16 1/8 1/8 1/16, 7/8 3/16 3/16 3/32, 5/4 1/4 1/4 1/8, "
    "11/8 5/16 5/16 5/32, 7/4 3/8 3/8 3/16, 9/4 1/2 1/2 1/4, 11/4 5/8 5/8 5/16, 13/4 3/4 3/4 3/8",
}


@pytest.mark.parametrize(("series", "unit", "smallest"), [("metric", 1, 6), ("inch", 25.4, 8)])
def test_each_key_serves_from_just_above_one_shaft_up_to_the_next(series, unit, smallest):
    key = examples("hub/key")[0] | {"key_standard": series, "key_ends": "square"}
    for row in KEY_SERIES[series].split(","):
        largest, *sizes = (float(Fraction(size)) * unit for size in row.split())
        for diameter in (smallest, largest):
            found = result_of("hub/key", **key | {"diameter": f"{diameter:.4f} mm"}).values
            assert [
                found[name].value for name in ("key_width", "key_height", "keyseat_depth")
            ] == pytest.approx(sizes)
        smallest = largest + 0.01


def test_thrust_on_a_bearing_that_takes_none_is_one_error():
    bearing = examples("bearing/rolling")[0] | {"type": "cylindrical-roller", "axial_force": "1 kN"}
    with pytest.raises(designcheck.InputError) as raised:
        result_of("bearing/rolling", **bearing)
    (problem,) = raised.value.problems
    assert "takes no thrust" in problem.message


def test_keys_grow_with_the_shaft_and_sink_about_three_fifths_into_it():
    rows = table("hub/metric-keys", "metric_keys")
    for smaller, larger in pairwise(rows):
        assert smaller[0] < larger[0] and smaller[1] < larger[1]
        assert smaller[2] <= larger[2] and smaller[3] <= larger[3]
    for diameter, width, height, depth in rows:
        assert 0.21 < width / diameter < 0.34
        assert 0.57 < depth / height < 0.65
    for diameter, width in table("hub/key", "inch_keys"):
        assert 0.2 <= width / diameter < 0.235


COARSE_PITCHES = {3: 0.5, 4: 0.7, 5: 0.8, 6: 1, 8: 1.25, 10: 1.5, 12: 1.75, 14: 2, 16: 2, 18: 2.5, 20: 2.5}
COARSE_PITCHES |= {22: 2.5, 24: 3, 27: 3, 30: 3.5, 33: 3.5, 36: 4, 39: 4}


def test_each_thread_has_the_sizes_that_its_name_says():
    for name, form, diameter, pitch, per_inch in table("bolt/threads", "threads"):
        if form == "metric":
            size, _, fine = name[1:].partition("x")
            assert (diameter, pitch) == (float(size), float(fine or COARSE_PITCHES[int(size)]))
        else:
            size, _, count = name.partition("-")
            assert (diameter, per_inch) == (f"{float(sum(map(Fraction, size.split()))):g} in", int(count))


@pytest.mark.parametrize(
    ("thread", "area"), [("M12", 84.3), ("M16", 157), ("M22", 303), ("M24", 353), ("M30", 561), ("M36", 817)]
)
def test_stress_areas_are_those_of_design_tables(thread, area):
    inputs = {**examples("bolt/tension")[0], "thread": thread}
    assert values(result_of("bolt/tension", **inputs))["stress_area"] == pytest.approx(area, rel=0.003)


@pytest.mark.parametrize(
    ("typed", "pitch"),
    [
        ("m12", 1.75),
        ("M12 x 1.75", 1.75),
        ("M12×1.25", 1.25),
        ("1/2-13 UNC-2A", 25.4 / 13),
        ("1-1/4-12", 25.4 / 12),
    ],
)
def test_threads_are_read_as_people_write_them(typed, pitch):
    inputs = {**examples("bolt/tension")[0], "thread": typed}
    assert values(result_of("bolt/tension", **inputs))["pitch"] == pytest.approx(pitch)


def test_a_property_class_names_its_strengths():
    for grade, strength, shear_factor in table("bolt/en-resistances", "bolt_classes"):
        assert strength == 100 * int(float(grade))
        assert shear_factor == (0.6 if grade in ("4.6", "5.6", "8.8") else 0.5)
    for grade, _, proof, ultimate, _ in table("bolt/tension-grades", "grades"):
        if not grade.startswith("SAE"):
            hundreds, tenths = map(int, grade.split("."))
            assert 1 <= ultimate / (100 * hundreds) <= 1.05
            assert 0.89 < proof / (10 * hundreds * tenths) < 0.97


KSI = 6.894757
# The least and the greatest size, and then the proof strength, the tensile strength and the endurance limit.
GRADES = [
    ("4.6", "M3", "M39", 225, 400, None),
    ("4.8", "M3", "M39", 310, 420, None),
    ("5.6", "M3", "M39", 280, 500, None),
    ("5.8", "M3", "M39", 380, 520, None),
    ("6.8", "M3", "M39", 440, 600, None),
    ("8.8", "M3", "M16", 580, 800, 129),
    ("8.8", "M18", "M39", 600, 830, 129),
    ("10.9", "M3", "M39", 830, 1040, 162),
    ("12.9", "M3", "M39", 970, 1220, 190),
    ("SAE 5", "1/4-20", "1-8", 85 * KSI, 120 * KSI, 18.6 * KSI),
    ("SAE 5", "1 1/8-7", "1 1/2-6", 74 * KSI, 105 * KSI, 16.3 * KSI),
    ("SAE 8", "1/4-20", "1 1/2-6", 120 * KSI, 150 * KSI, 23.2 * KSI),
]


@pytest.mark.parametrize(("grade", "least", "greatest", "proof", "ultimate", "endurance"), GRADES)
def test_each_grade_has_the_strengths_of_its_standard(grade, least, greatest, proof, ultimate, endurance):
    bolt = {"grade": grade, "force_max": "1 kN", "force_min": "0 kN", "joint_constant": 0.2}
    bolt |= {} if endurance else {"endurance_limit": "50 MPa"}
    for thread in (least, greatest):
        result = result_of("bolt/tension", **bolt, thread=thread)
        found = [values(result)[name] for name in ("proof_strength", "ultimate_strength", "endurance_limit")]
        assert found == pytest.approx([proof, ultimate, endurance or 50])
        assert "unknown" not in statuses(result).values()


def test_pretension_is_seven_tenths_of_the_tensile_strength():
    coarse = {0.5: 13, 0.625: 11, 0.75: 10, 0.875: 9, 1: 8, 1.125: 7, 1.25: 7, 1.375: 6, 1.5: 6}
    for diameter, group_a, group_b, edge in table("bolt/aisc-sizes", "bolt_sizes"):
        area = 0.7854 * (diameter - 0.9743 / coarse[diameter]) ** 2
        assert (group_a, group_b) == pytest.approx((0.7 * 120 * area, 0.7 * 150 * area), abs=0.6)
        assert 1.25 <= edge / diameter <= 1.5


@pytest.mark.parametrize("rule_set", ["bolt/en-1993-1-8", "bolt/aisc-360"])
def test_a_grid_and_the_same_bolts_listed_share_a_load_alike(rule_set):
    grid = {**examples(rule_set)[0], "count_x": 2, "count_y": 3, "pitch_x": "90 mm", "pitch_y": "80 mm"}
    listed = {name: value for name, value in grid.items() if not name.startswith(("count", "pitch"))}
    listed["bolts"] = [{"x": f"{x} mm", "y": f"{y} mm"} for x in (-45, 45) for y in (-80, 0, 80)]
    shears = [values(result_of(rule_set, **inputs))["bolt_shear"] for inputs in (grid, listed)]
    assert shears[0] == pytest.approx(shears[1])


def test_a_key_and_its_keyseat_can_share_a_spec():
    shaft = {"surface": "machined", "notch": "keyseat", "bending_moment": "20 N*m"}
    assert designcheck.check(spec(["hub/key", "fatigue/member"], {**examples("hub/key")[0], **shaft}))
