"""The worst point of a tolerance may lie anywhere between its limits."""

from itertools import product

import numpy as np
import pytest

import designcheck
from designcheck.evaluation.program import Program
from designcheck.gate.tolerances.worst_case import _spread_points
from support import probe, shaft, spec


def rules(demand, valid="true"):
    return f"""
        inputs: {{x: {{}}, y: {{default: 0}}}}
        formulas: {{demand: {{is: "{demand}", valid: "{valid}"}}}}
        checks: {{low: {{require: demand <= 10}}, rising: {{require: x <= 1000}}}}
    """


@pytest.mark.parametrize(
    ("demand", "inputs", "greatest"),
    [
        ("min(x * 9, 100 - x) / 8", {"x": "0 to 100"}, 11.25),  # a kink at 10
        ("min(x * 199, 100 - x) / 8", {"x": "0 to 100"}, 12.4375),  # one nearer the end than the scan's step
        ("12 - (x - 100.3)**2", {"x": "100 ± 1"}, 12),  # a crest within a narrow tolerance
        ("if(x > 100.2, 212, 200) - 2 * x + 0.4", {"x": "100 ± 1"}, 12),  # the edge of a band
        ("12 - abs(x - 3) - abs(y - 7)", {"x": "0 to 10", "y": "0 to 10"}, 12),
        ("x - 89 - (y - 100.3)**2", {"x": "100 ± 1", "y": "100 ± 1"}, 12),  # only the second bends
        ("if(-4.6 < x < -4.4, 12, 1)", {"x": "-5 to -1"}, 12),  # a band that ends and middle both miss
        ("y * x * (4 - x)", {"x": "0 to 5", "y": "0 to 3"}, 12),
        ("12 - ((x - 100.8)**2)**0.5", {"x": "100 ± 1"}, 12),  # a kink in plain arithmetic, near a limit
        ("12 - ((x + 1.05)**2)**0.5 / 10", {"x": "-5 to -1"}, 12),  # nearly straight, in a wide tolerance
        ("if(100.601 < x < 100.611, 12, 1)", {"x": "100 ± 1"}, 12),  # a band between two steps of the scan
    ],
)
def test_a_crest_between_the_limits_is_found(demand, inputs, greatest, folder):
    result = probe(rules(demand), **inputs)
    assert (result["low"].status, result["low"].utilization) == (
        "fail",
        pytest.approx(greatest / 10, rel=1e-4),
    )
    table = designcheck.check_table(spec("./probe.yaml", inputs), {"x": [result.values["x"].value] * 2})
    assert table["utilization"] == pytest.approx([greatest / 10] * 2, rel=1e-4)


def test_a_status_outranks_a_utilization(folder):
    """Out of range at the low end, where least is used."""
    finding = probe(rules("x", "x >= 2"), x="1 to 5")["low"]
    assert finding.status == "unknown" and finding.corner["x"].value < 2
    assert probe(rules("x", "not 2 < x < 2.5"), x="1 to 5")["low"].status == "unknown"


@pytest.mark.parametrize("at_once", [2**22, 1])
def test_rows_of_a_table_are_searched_each_by_itself(at_once, folder, monkeypatch):
    monkeypatch.setattr("designcheck.gate.tolerances.worst_case._MOST_SCORES_AT_ONCE", at_once)
    probe(rules("12 - abs(x - y)"), x="0 ± 1")
    table = designcheck.check_table(
        spec("./probe.yaml", {"x": "0 ± 1"}), {"x": [50, 50, 50], "y": [50.3, 54, 49.2]}
    )
    assert table["utilization"] == pytest.approx([1.2, 0.9, 1.2], rel=1e-4)


@pytest.mark.parametrize("tolerance", ["30 ± 1 mm", "60 mm ± 3.33333333 %"])
def test_a_row_keeps_the_specs_tolerance(tolerance):
    table = designcheck.check_table(shaft(diameter=tolerance), {"diameter [mm]": np.array([30.0])})
    assert table["utilization"][0] == pytest.approx(
        designcheck.check(shaft(diameter="29 mm")).results[0]["fatigue"].utilization
    )


@pytest.mark.parametrize("x", ["1 to 5", "-5 to -1"])
def test_a_status_outranks_a_utilization_in_another_batch_of_points(x, folder, monkeypatch):
    monkeypatch.setattr(Program, "batch_size", 1)
    assert probe(rules("abs(x)", "abs(x) >= 2"), x=x)["low"].status == "unknown"


CREST = "x / 200 + exp(-((x - 100.6) / 0.05)**2)"


def test_a_narrow_crest_on_a_slope_is_found_in_a_users_formula_and_in_a_specs(folder):
    """At the limits and in the middle it looks like a straight line, but it reaches 1.503."""
    assert probe(rules(CREST), x="100 ± 1")["low"].utilization == pytest.approx(0.1503, rel=1e-3)
    probe(rules("x"), x=1)
    part = spec("./probe.yaml", {"x": f"= {CREST.replace('x -', 'p -').replace('x /', 'p /')}"})
    (result,) = designcheck.check(part | {"parameters": {"p": "100 ± 1"}}).results
    assert result["low"].utilization == pytest.approx(0.1503, rel=1e-3)


def test_spread_points_lie_within_the_tolerances_and_cover_each_edge():
    points = _spread_points(np.array([True, False, True]))
    assert ((points >= 0) & (points <= 1)).all() and (points[1] == 0.5).all()
    for (fixed, free), limit in product([(0, 2), (2, 0)], [0, 1]):
        along = np.sort(points[free, points[fixed] == limit])
        assert np.diff([0, *along, 1]).max() < 1 / 64


def test_a_band_in_a_specs_formula_is_found_even_between_two_steps_of_the_scan(folder):
    """The scan tries 100.594 and 100.625."""
    probe(rules("x"), x=1)
    part = spec("./probe.yaml", {"x": "= if(100.601 < p < 100.611, 12, 1)"}, parameters={"p": "100 ± 1"})
    (result,) = designcheck.check(part).results
    assert (result["low"].status, result["low"].utilization) == ("fail", pytest.approx(1.2))
