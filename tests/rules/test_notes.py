"""The notes that say what a static, crack, weld or spring finding rests on. Examples cannot test them."""

import pytest

from support import result_of

CRACK = {"geometry": "edge", "crack_size": "1 mm", "stress_max": "120 MPa", "toughness": "80 MPa*m^0.5"}
CRACK |= {"yield_strength": "355 MPa"}
GROWING = CRACK | {"stress_min": "0 MPa", "required_life": 10, "paris_exponent": 3, "paris_rate": "7e-12 m"}
BORE = CRACK | {"geometry": "hole-surface", "aspect_ratio": 1, "width": "90 mm", "thickness": "20 mm"}
WALL = CRACK | {"crack_size": "20 mm", "thickness": "50 mm"}
LEVER = {"material": "S355", "section": "rectangle", "width": "10 mm", "height": "100 mm"}
IRON = {"material": "ASTM A48 class 30", "diameter": "30 mm", "torque": "10 N*m", "shear_concentration": 2}
PULLED = {"material": "AISI 1020 HR", "stress_x": "600 MPa", "stress_y": "600 MPa", "stress_z": "550 MPa"}
LAP = {"material": "ASTM A36", "electrode": "E70", "leg": "5 mm", "thickness_1": "6 mm"}
LAP |= {"thickness_2": "12 mm", "pattern": "two-horizontal", "width": "100 mm", "depth": "80 mm"}
CODE_LAP = LAP | {"method": "asd", "force_x": "70 kN"}


@pytest.mark.parametrize(
    ("rule_set", "part", "words", "without_note"),
    [
        ("fracture/crack", CRACK, "1.2 times the yield strength", {"ultimate_strength": "470 MPa"}),
        ("fracture/crack", CRACK, "The section parts first", {"toughness": "20 MPa*m^0.5"}),
        ("fracture/crack", WALL, "give that size as `width`", {"width": "50 mm"}),
        ("fracture/crack", WALL, "give that size as `width`", {"crack_size": "4 mm"}),
        ("fracture/crack", BORE, "`hole_diameter`", {"hole_diameter": "10 mm"}),
        (
            "fracture/crack",
            GROWING | {"paris_rate": "7e-10 m"},
            "`paris_reference`",
            {"paris_rate": "6e-10 m"},
        ),
        ("fracture/crack", GROWING | {"final_crack_size": "5 mm"}, "`final_", {"final_crack_size": "5 m"}),
        (
            "fracture/crack",
            GROWING | {"width": "10 mm", "stress_max": "200 MPa"},
            "where the net section yields",
            {"toughness": "20 MPa*m^0.5"},
        ),
        ("static/member", LEVER | {"bending_moment": "1 N*m"}, "10 times", {"effective_length": "1 m"}),
        ("static/member", LEVER | {"bending_moment": "1.2 kN*m"}, "40 times", {"bending_moment": "1 kN*m"}),
        ("static/member", IRON | {"bending_moment": "250 N*m"}, "unnotched", {"bending_moment": "0 N*m"}),
        ("static/member", IRON | {"axial_force": "9 kN"}, "unnotched", {"stress_concentration": 2}),
        ("static/stress", PULLED, "may still crack", {"material": "AISI 1050 CD"}),
        ("static/stress", PULLED, "may still crack", {"stress_z": "0 MPa"}),
        ("weld/fillet", LAP | {"force_x": "70 kN"}, "`weld_sides: 1`", {"weld_sides": 2}),
        ("weld/fillet", LAP | {"force_x": "70 kN"}, "`weld_sides: 1`", {"force_x": "130 kN"}),
        ("weld/fillet", LAP | {"force_x": "75 kN"}, "`plate_area`", {"force_x": "70 kN"}),
        ("weld/aisc-360", CODE_LAP, "`weld_sides: 1`", {"force_x": "50 kN"}),
        ("weld/aisc-360", CODE_LAP, "`along_edge: false`", {"along_edge": True}),
    ],
)
def test_a_note_appears_only_where_it_applies(rule_set, part, words, without_note):
    def says(inputs):
        return any(words in note for note in result_of(rule_set, **inputs).notes)

    assert says(part) and not says(part | without_note)
