"""The tables of ISO 286 against the standard's own formulas, and a fit beside a fatigue check."""

from itertools import pairwise
from math import sqrt

import pytest

import designcheck
from support import result_of, spec

FIT = {"yield_strength": "400 MPa", "hub_yield_strength": "400 MPa", "hub_diameter": "900 mm"}
FIT |= {"length": "50 mm", "friction": 0.1, "torque": "1 N*m"}
MAIN_STEPS = [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500]
STEPS = [30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500]

# ISO 286 in µm, with a column for each band of diameters. It is typed apart from the rule file's tables.
TOLERANCES = """
to 6 10 18 30 50 80 120 180 250 315 400 500
IT5 5 6 8 9 11 13 15 18 20 23 25 27
IT6 8 9 11 13 16 19 22 25 29 32 36 40
IT7 12 15 18 21 25 30 35 40 46 52 57 63
IT8 18 22 27 33 39 46 54 63 72 81 89 97
"""
DEVIATIONS = """
to 6 10 14 18 24 30 40 50 65 80 100 120 140 160 180 200 225 250 280 315 355 400 450 500
p 12 15 18 18 22 22 26 26 32 32 37 37 43 43 43 50 50 50 56 56 62 62 68 68
r 15 19 23 23 28 28 34 34 41 43 51 54 63 65 68 77 80 84 94 98 108 114 126 132
s 19 23 28 28 35 35 43 43 53 59 71 79 92 100 108 122 130 140 158 170 190 208 232 252
t - - - - - 41 48 54 66 75 91 104 122 134 146 166 180 196 218 240 268 294 330 360
u 23 28 33 33 41 48 60 70 87 102 124 144 170 190 210 236 258 284 315 350 390 435 490 540
v - - - 39 47 55 68 81 102 120 146 172 202 228 252 284 310 340 385 425 475 530 595 660
x 28 34 40 45 54 64 80 97 122 146 178 210 248 280 310 350 385 425 475 525 590 660 740 820
y - - - - 63 75 94 114 144 174 214 254 300 340 380 425 470 520 580 650 730 820 920 1000
z 35 42 50 60 73 88 112 136 172 210 258 310 365 415 465 520 575 640 710 790 900 1000 1100 1250
"""


def micrometres(fit, diameter, name):
    return result_of("hub/press-fit", **FIT, fit=fit, diameter=f"{diameter} mm").values[name].value


def cells(table):
    """Yield each row's name and each cell, at the least and at the greatest diameter of the cell's band."""
    (_, *limits), *rows = map(str.split, table.strip().splitlines())
    for name, *figures in rows:
        for (low, high), figure in zip(pairwise([3, *map(int, limits)]), figures, strict=True):
            yield from ((name, diameter, figure) for diameter in (low + 0.01, high))


def test_every_tolerance_is_that_of_the_standard():
    for grade, diameter, figure in cells(TOLERANCES):
        found = micrometres(f"H7/s{grade[2]}", diameter, "shaft_tolerance")
        assert found == pytest.approx(int(figure)), (grade, diameter)


def test_every_deviation_is_that_of_the_standard():
    for shaft, diameter, figure in cells(DEVIATIONS):
        if figure == "-":
            with pytest.raises(designcheck.InputError, match="do not have"):
                micrometres(f"H7/{shaft}6", diameter, "shaft_deviation")
        else:
            found = micrometres(f"H7/{shaft}6", diameter, "shaft_deviation")
            assert found == pytest.approx(int(figure)), (shaft, diameter)


@pytest.mark.parametrize(("grade", "units"), [(5, 7), (6, 10), (7, 16), (8, 25)])
def test_a_tolerance_grade_is_a_multiple_of_the_tolerance_unit(grade, units):
    for low, high in pairwise(MAIN_STEPS):
        mean = sqrt(low * high)
        expected = units * (0.45 * mean ** (1 / 3) + 0.001 * mean)
        found = micrometres(f"H7/s{grade}", high, "shaft_tolerance")
        assert found == pytest.approx(expected, rel=0.03, abs=0.8), high


@pytest.mark.parametrize(
    ("shaft", "slope"), {"t": 0.63, "u": 1, "v": 1.25, "x": 1.6, "y": 2, "z": 2.5}.items()
)
def test_a_shaft_deviation_grows_with_the_diameter_as_the_standard_defines_it(shaft, slope):
    for low, high in pairwise(STEPS):
        expected = micrometres("H7/s6", high, "hole_tolerance") + slope * sqrt(low * high)
        assert micrometres(f"H7/{shaft}6", high, "shaft_deviation") == pytest.approx(expected, rel=0.03), high


@pytest.mark.parametrize(("low", "high"), list(pairwise([3, 6, 10, 14, 18, 24, *STEPS])))
def test_the_shafts_p_r_and_s_are_as_the_standard_defines_them(low, high):
    p, r, s = (round(micrometres(f"H7/{shaft}6", high, "shaft_deviation")) for shaft in "prs")
    it7, it8 = (round(micrometres(f"H{grade}/s6", high, "hole_tolerance")) for grade in (7, 8))
    assert 0 <= p - it7 <= 5
    if high <= 50:
        assert 1 <= s - it8 <= 4
    else:
        assert s == pytest.approx(it7 + 0.4 * sqrt(low * high), rel=0.015)
    assert r == pytest.approx(sqrt(p * s), rel=0.015, abs=1)


def test_a_fit_that_the_standard_leaves_empty_gives_one_error():
    with pytest.raises(designcheck.InputError) as caught:
        result_of("hub/press-fit", **FIT, fit="H7/t6", diameter="20 mm")
    [problem] = caught.value.problems
    assert "H7/t6" in str(problem)


def test_a_fatigue_notch_does_not_stop_the_fit_but_a_keyseat_or_bending_does():
    def passes(**inputs):
        shaft = {"ultimate_strength": "600 MPa", "surface": "machined", "diameter": "40 mm"}
        fit = {"fit": "H7/s6", "shaft_roughness": "2 um", "hub_roughness": "2 um"}
        return bool(designcheck.check(spec(["hub/press-fit", "fatigue/member"], FIT | shaft | fit | inputs)))

    assert passes(shear_notch_factor=1.5)
    assert not passes(notch="keyseat")
    assert not passes(bending_moment="1 N*m")


def test_a_diameter_at_a_limit_is_read_in_the_band_that_ends_there():
    assert micrometres("H7/s6", 65, "shaft_deviation") == pytest.approx(53)
    assert micrometres("H7/s6", 65.01, "shaft_deviation") == pytest.approx(59)


@pytest.mark.parametrize(
    "given", [{}, {"fit": "H7/k6"}, {"fit": "S7/h6"}, {"fit": "H7/s6", "interference": "0.02 mm"}]
)
def test_a_spec_needs_either_a_fit_from_the_tables_or_an_interference(given):
    with pytest.raises(designcheck.InputError, match="interference"):
        result_of("hub/press-fit", **FIT, diameter="40 mm", **given)
