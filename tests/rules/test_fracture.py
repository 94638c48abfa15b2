from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations.fracture import crack
from calculations.fracture.geometry import Part, newman_raju
from calculations.units import in_si
from support import result_of, statuses, values

STEEL = {"yield_strength": "900 MPa", "toughness": "60 MPa*m^0.5", "stress_max": "150 MPa"}
CYCLE = {"stress_min": "0 MPa", "steel_type": "martensitic"}


@pytest.mark.parametrize(
    ("geometry", "shape", "deepest", "side"),
    [
        ("surface", (0.5, 0.6, 0.2), 1.0900, 0.9450),
        ("corner", (0.5, 0.6, 0.2), 1.4228, 1.0859),
        ("embedded", (0.5, 0.6, 0.2), 0.9247, 0.6205),
        ("surface", (2, 0.3, 0.45), 0.4383, 0.6916),
        ("corner", (2, 0.3, 0.45), 0.6409, 0.9111),
        ("embedded", (2, 0.3, 0.45), 0.4305, 0.6080),
    ],
)
def test_the_calculation_of_newman_and_rajus_factor(geometry, shape, deepest, side):
    found = [newman_raju(geometry, *shape, angle)[0] for angle in (pi / 2, 0)]
    assert found == pytest.approx([deepest, side], abs=1e-4)


@settings(max_examples=30)
@given(
    st.sampled_from(["surface", "corner", "embedded"]),
    st.sampled_from([("handbook", 1), ("newman-raju", 2)]),
    st.floats(0.1, 1),
    st.floats(0.02, 0.5),
    st.floats(0.001, 0.9),
)
def test_an_elliptical_crack_grows_as_calculated(geometry, solution, slenderness, width, share):
    shape = {"geometry": geometry, "solution": solution[0], "aspect_ratio": slenderness * solution[1]}
    size = share * Part(**shape, width=width, thickness=0.02).limit()
    sizes = {"width": f"{width} m", "thickness": "20 mm", "crack_size": f"{size} m"}
    inputs = STEEL | CYCLE | shape | sizes | {"required_life": 1}
    found, expected = values(result_of("fracture/crack", **inputs)), crack(**in_si(inputs))
    for name in ("geometry_factor", "fracture_safety", "growth_life"):
        assert found[name] == pytest.approx(expected[name], rel=1e-3), name


def test_a_life_that_ends_with_the_range_can_pass_but_not_fail():
    flaw = (
        STEEL
        | CYCLE
        | {"geometry": "surface", "aspect_ratio": 0.2, "thickness": "20 mm", "crack_size": "3 mm"}
    )
    short, long = (result_of("fracture/crack", **flaw, required_life=life)["growth"] for life in (100, 1e6))
    assert (short.status, long.status) == ("pass", "unknown")
    assert "holds only to 4 mm" in long.message
    ended = result_of("fracture/crack", **flaw, required_life=1e6, final_crack_size="4 mm")
    assert statuses(ended)["growth"] == "fail"


def test_a_crack_past_its_final_size_has_no_life():
    flaw = {"geometry": "edge", "crack_size": "3 mm", "final_crack_size": "2 mm", "required_life": 1}
    result = result_of("fracture/crack", **STEEL, **CYCLE, **flaw)
    assert (values(result)["growth_life"], statuses(result)["growth"]) == (0, "fail")


def test_the_transition_has_no_utilization():
    flaw = {"geometry": "edge", "crack_size": "1 mm", "transition_temperature": "-20 degC"}
    finding = result_of("fracture/crack", **STEEL, **flaw, temperature="-30 degC")["transition"]
    assert (finding.status, finding.utilization) == ("fail", None)
