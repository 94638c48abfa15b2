"""What the two bolt codes say beside their findings: notes and assumptions."""

import pytest

from support import result_of, statuses

GRID = {"count_x": 2, "count_y": 2, "pitch_x": "80 mm", "pitch_y": "80 mm", "edge_x": "50 mm"}
GRID |= {"edge_y": "50 mm", "thread": "M20", "thickness": "20 mm", "material": "S355"}
CODES = {"bolt/en-1993-1-8": {"grade": "8.8"}, "bolt/aisc-360": {"grade": "A325M", "method": "lrfd"}}
EN, AISC = CODES


def joint(code, **inputs):
    return result_of(code, **GRID | CODES[code] | inputs)


def notes_with(words, result):
    return [note for note in map(str, result.notes) if words in note]


def assumed(result):
    return set(result.assumed)


@pytest.mark.parametrize("code", CODES)
def test_one_note_says_that_the_plate_is_not_checked(code):
    assert len(notes_with("plate_width", joint(code, force_x="100 kN"))) == 1
    assert not joint(code, force_x="100 kN", plate_width="180 mm", plate_axis="x").notes
    assert not joint(code, force_z="100 kN").notes


@pytest.mark.parametrize(
    ("code", "inputs", "checks"),
    [
        # An M20 resists 141 kN of tension to EN, and 146 kN to AISC.
        (EN, {"force_z": "400 kN"}, ["tension"]),
        (AISC, {"force_z": "400 kN"}, ["tension"]),
        (EN, {"force_z": "360 kN"}, []),
        (EN, {"force_z": "400 kN", "prying_force": "0 kN"}, []),
        (EN, {"force_z": "600 kN"}, []),
        # A ply of 5 mm is punched at 99 kN.
        (EN, {"force_z": "300 kN", "thickness": "5 mm"}, ["punching"]),
        # The interaction rises from 0.64 + 0.30 to 0.64 + 0.46.
        (EN, {"force_z": "240 kN", "force_x": "240 kN"}, ["combined"]),
        # The slip resistance falls from 39 kN to 31 kN, and from 55 kN to 43 kN.
        (EN, {"force_z": "200 kN", "force_x": "140 kN", "slip_factor": 0.5}, ["slip"]),
        (AISC, {"force_z": "200 kN", "force_x": "200 kN", "slip_factor": 0.5}, ["slip"]),
    ],
)
def test_a_note_names_each_check_that_prying_would_fail(code, inputs, checks):
    notes = notes_with("prying_force", joint(code, **inputs))
    assert [note.split("`")[1] for note in notes] == checks


@pytest.mark.parametrize("code", CODES)
def test_the_hole_and_the_outer_plies_are_listed_as_assumed(code):
    assert "thick_outer_plies" not in assumed(joint(code, force_x="100 kN"))
    assert {"hole_diameter", "thick_outer_plies"} <= assumed(joint(code, force_x="100 kN", shear_planes=2))


def test_outer_plies_that_are_checked_are_not_assumed():
    result = joint(EN, force_x="100 kN", shear_planes=2, outer_thickness="10 mm")
    assert "thick_outer_plies" not in assumed(result)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"thread": "M12", "hole_diameter": "14 mm"}, "3.6.1(5)"),
        ({"slip_factor": 0.5, "slip_partial_factor": 1.1}, "ultimate loads"),
    ],
)
def test_a_note_says_what_the_eurocode_still_needs(inputs, words):
    assert notes_with(words, joint(EN, force_x="50 kN", **inputs))
    assert not notes_with(words, joint(EN, force_x="50 kN", slip_factor=0.5))


def test_a_note_says_when_the_instantaneous_centre_cannot_be_used():
    chosen = {"shear_method": "instantaneous-centre", "force_y": "50 kN"}
    assert notes_with("elastic method", joint(AISC, **chosen))
    assert notes_with("elastic method", joint(AISC, **chosen, load_x="100 mm", force_x="5 kN"))
    assert not notes_with("elastic method", joint(AISC, **chosen, load_x="100 mm"))


@pytest.mark.parametrize("counts", [(1, 2), (2, 1), (3, 1), (1, 5), (3, 3), (4, 12)])
def test_the_instantaneous_centre_is_found_from_the_least_to_the_greatest_eccentricity(counts):
    chosen = {"shear_method": "instantaneous-centre", "count_x": counts[0], "count_y": counts[1]}
    coefficients = []
    for arm in (1e-4, 0.01, 1, 40, 80, 1000, 1e5):
        result = joint(AISC, **chosen, force_y="0.01 kN", load_x=f"{arm} mm")
        assert statuses(result)["shear"] == "pass"
        coefficients.append(result.values["group_coefficient"].value)
    assert coefficients == sorted(coefficients, reverse=True)
    # With no eccentricity, every bolt reaches the end of its curve: (1 - exp(-3.4)) ** 0.55.
    assert coefficients[0] == pytest.approx(0.9815 * counts[0] * counts[1], rel=1e-4)


@pytest.mark.parametrize("size", [16, 20, 22, 24, 27, 30, 36])
@pytest.mark.parametrize(("grade", "strength"), [("A325M", 830), ("A490M", 1040)])
def test_a_metric_pretension_is_seven_tenths_of_the_bolts_strength(size, grade, strength):
    values = joint(AISC, thread=f"M{size}", grade=grade, slip_factor=0.3, force_x="1 kN").values
    assert values["preload"].value == pytest.approx(0.7 * strength * values["stress_area"].value, rel=0.005)


# The thread, the pretensions of groups A and B in kip, and the least edge distance in inches.
INCH_SIZES = [
    ("1/2-13", 12, 15, 3 / 4),
    ("5/8-11", 19, 24, 7 / 8),
    ("3/4-10", 28, 35, 1),
    ("7/8-9", 39, 49, 9 / 8),
    ("1-8", 51, 64, 5 / 4),
    ("1 1/8-7", 64, 80, 3 / 2),
    ("1 1/4-7", 81, 102, 13 / 8),
    ("1 3/8-6", 97, 121, 1.25 * 11 / 8),
    ("1 1/2-6", 118, 148, 1.25 * 3 / 2),
]


@pytest.mark.parametrize(("thread", "group_a", "group_b", "edge"), INCH_SIZES)
def test_each_inch_bolt_has_the_pretension_and_edge_distance_of_the_code(thread, group_a, group_b, edge):
    for grade, kips in (("A325", group_a), ("A490", group_b)):
        result = joint(AISC, thread=thread, grade=grade, slip_factor=0.3, force_x="1 kN")
        assert statuses(result)["slip"] == "pass"
        assert result.values["preload"].value == pytest.approx(kips * 4448.2216)
        assert result.values["min_edge"].value == pytest.approx(edge * 25.4)


def message(result, check):
    (finding,) = (one for one in result.findings if one.check == check)
    return str(finding.message)


@pytest.mark.parametrize(
    ("code", "inputs", "words"),
    [
        (EN, {"count_y": 1, "edge_x": "20 mm"}, "edge distance is 20 mm, needs 26.4 mm"),
        (EN, {"count_y": 1, "pitch_x": "45 mm"}, "pitch along x is 45 mm, needs 48.4 mm"),
        (EN, {"pitch_x": "50 mm", "pitch_y": "51 mm"}, "pitch along y is 51 mm, needs 52.8 mm"),
        (AISC, {"count_x": 1, "count_y": 1}, "edge distance is 50 mm, needs 26 mm"),
        (AISC, {"count_x": 1, "pitch_y": "50 mm"}, "pitch along y is 50 mm, needs 53.33 mm"),
    ],
)
def test_the_spacing_message_names_the_distance_that_governs(code, inputs, words):
    assert message(joint(code, force_x="10 kN", **inputs), "spacing") == f"The {words}"


@pytest.mark.parametrize("check", ["slip", "spacing"])
def test_a_bolt_beyond_the_tables_is_told_so_once(check):
    result = joint(AISC, thread="M39", slip_factor=0.3, force_x="10 kN")
    assert statuses(result)[check] == "unknown"
    assert message(result, check).count("outside") == 1
