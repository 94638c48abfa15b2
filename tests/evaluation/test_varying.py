"""Varying a name means what typing that value would."""

import sys

import numpy as np
import pytest

from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.specs.inputs.given import Given
from support import probe, spec, statuses, values, write

pytestmark = pytest.mark.usefixtures("folder")


def answer(formula, **inputs):
    return probe(
        f"""
        inputs:
          a: {{}}
          extra: {{optional: true}}
          ranged: {{default: 1, valid: ranged <= 10}}
          bounded: {{default: 1, above: 0, below: 5 * a}}
          inner: {{default: 1, below: a}}
          likely: {{default: 1, plausible: [0.5, 10]}}
          teeth: {{default: 20, whole: true}}
          safe: {{default: 1, below: answer}}
        variables: {{x: {{}}}}
        formulas:
          twice: {{is: 2 * a}}
          asks: {{is: "if(given(extra), 100, 1)"}}
          answer:
            is: {formula}
        checks: {{finite: {{require: answer < inf}}}}
        """,
        **{"a": 2, **inputs},
    )


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("at(asks, extra = 3) + asks", 101),
        ("root(asks - extra, extra, 0, 200)", 100),
        ("at(root(a + twice - 30, a, 0, 100), twice = 5)", 25),
        ("at(integral(a + twice, a, 0, 2), twice = 5)", 12),
        ("at(at(a + twice, a = 1), twice = 5)", 6),
        ("integral(bounded, bounded, 0, 10)", 50),
        ("integral(likely, likely, 0, 10)", 50),
        ("root(teeth - 2.5, teeth, 0, 10)", 2.5),
        ("root(likely + 1, likely, 0, 10, 7)", 7),
        ("at(safe, safe = 3)", 3),
    ],
)
def test_a_varied_name_is_given_and_stays_so_further_in(formula, value):
    result = answer(formula)
    assert values(result)["answer"] == pytest.approx(value)
    assert statuses(result) == {"finite": "pass"}


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("at(2 * ranged, ranged = 11)", "ranged <= 10"),
        ("at(2 * bounded, bounded = 0)", "above 0"),
        ("at(2 * bounded, bounded = 10)", "below `5 * a`"),
        ("at(2 * likely, likely = 11)", "plausible"),
        ("at(2 * teeth, teeth = 2.5)", "a whole number"),
        ("at(a - inner, a = 1)", "below `a`"),
        ("root(ranged - 11, ranged, 0, 20)", "ranged <= 10"),
        ("root(bounded - 11, bounded, 0, 20)", "below `5 * a`"),
        ("root(likely - 11, likely, 0, 20)", "plausible"),
        ("integral(ranged, ranged, 0, 11)", "ranged <= 10"),
        ("maximum(bounded, bounded, 1, 11)", "below `5 * a`"),
    ],
)
def test_its_range_bounds_and_plausibility_hold(formula, said):
    finding = answer(formula, inner=1.5)["finite"]
    assert finding.status == "unknown"
    assert said in finding.message


STEPS = [
    ("if(x < 10 * a, 1, 1 / 16)", lambda a: 10 * a + (100 - 10 * a) / 16),
    ("if(50 + a < x < 50.3 + a, 11, 1)", lambda a: 103),
    ("floor(x / a)", lambda a: a * (n := 100 // a) * (n - 1) / 2 + n * (100 - a * n)),
    ("if(x < a, 1 / sqrt(x), 0)", lambda a: 2 * a**0.5),
    ("sign(x - 10 * a) + 2", lambda a: 300 - 20 * a),
]


@pytest.mark.parametrize(("body", "exact"), STEPS)
def test_an_integral_over_steps(body, exact):
    result = answer(f"integral({body}, x, 0, 100)", a=3.7)
    assert values(result)["answer"] == pytest.approx(exact(3.7), rel=1e-6)
    many = np.linspace(1.5, 4, 23)
    batch = Evaluation(evaluation_of(result).program, {"a": Given(many)}, size=len(many))
    assert batch.trace("answer").data == pytest.approx([exact(a) for a in many], rel=1e-6)
    assert not batch.trace("answer").diagnostics


def test_a_chain_of_500_formulas_leaves_the_recursion_limit_alone(cli):
    formulas = {f"f{n}": {"is": f"if(f{n - 1} > 0, f{n - 1} + 1, 0)"} for n in range(1, 500)}
    rules = {"inputs": {"f0": {}}, "formulas": formulas, "checks": {"long": {"require": "f499 <= 1000"}}}
    write("chain.yaml", {"id": "test/chain", "title": "Chain", **rules})
    write("spec.yaml", spec("./chain.yaml", {"f0": 1}))
    limit = sys.getrecursionlimit()
    assert "f499: 500" in cli("check", "spec.yaml", "--format", "json").out
    assert "f0 +1 % -> utilization +0.002 %" in cli("explain", "spec.yaml", "long").out
    assert sys.getrecursionlimit() == limit


def test_the_far_end_of_a_long_chain_gives_no_numpy_warning():
    chain = "".join(f"  f{n}: {{is: f{n - 1} + 1}}\n" for n in range(1, 400))
    rules = (
        f"inputs: {{x: {{}}}}\nformulas:\n  f0: {{is: 1 / x}}\n{chain}checks: {{it: {{require: f399 <= 9}}}}"
    )
    assert probe(rules, x=0)["it"].status == "fail"


def test_a_formula_that_an_outer_scope_fixes_is_not_computed_again_in_an_inner_one():
    rules = "inputs: {x: {}}\nformulas: {f: {is: 3 * x}, y: {is: f + x}}\nchecks: {it: {require: y < 9}}"
    outer = evaluation_of(probe(rules, x=1)).scope.below({"f": np.float64(100)})
    assert outer.below({"x": np.float64(5)}).get("y").data == 105
