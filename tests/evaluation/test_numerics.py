import math

import numpy as np
import pytest

from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.specs.inputs.given import Given
from support import probe, statuses, values

pytestmark = pytest.mark.usefixtures("folder")


def solved(formula, a=2):
    return probe(
        f"""
        inputs: {{a: {{}}}}
        variables: {{x: {{}}, y: {{}}}}
        formulas:
          answer:
            is: {formula}
        checks: {{finite: {{require: answer < inf}}}}
        """,
        a=a,
    )


CLOSED_FORMS = [
    ("root(x**2 - a, x, 0, 10)", math.sqrt),
    ("root(sin(a * x), x, 0.1, 20)", lambda a: math.pi / a),
    ("root(x - 1e7 * a, x, 1, inf)", lambda a: 1e7 * a),
    ("root(x - 1e-9 * a, x, 0, 1)", lambda a: 1e-9 * a),
    ("root(x - a, x, a, 10)", lambda a: a),
    ("root(x**2 + a, x, 0, 10, 7 * a)", lambda a: 7 * a),
    ("integral(a * x**2, x, 0, 3)", lambda a: 9 * a),
    ("integral(a * x**2, x, 3, 0)", lambda a: -9 * a),
    ("integral(x**-2, x, 1e-9 * a, 1)", lambda a: 1e9 / a - 1),
    ("integral(1 / sqrt(x), x, 0, a)", lambda a: 2 * math.sqrt(a)),
    ("integral(abs(x - 1), x, 0, a)", lambda a: 0.5 + (a - 1) ** 2 / 2),
    ("integral(1 / x, x, a, a) + 1", lambda a: 1),
    ("maximum(3 * cos(x) + a * sin(x), x, 0, 2 * pi)", lambda a: math.hypot(3, a)),
    ("argmax(x * exp(-a * x), x, 0, 5)", lambda a: 1 / a),
    ("maximum(a - x, x, 0, 5)", lambda a: a),
    ("root(integral(2 * x, x, 0, y) - a, y, 0, 5)", math.sqrt),
    ("at(a**2, a = 3) + a", lambda a: 9 + a),
]


@pytest.mark.parametrize(("formula", "exact"), CLOSED_FORMS)
def test_one_part_and_an_array_meet_the_closed_form(formula, exact):
    result = solved(formula)
    assert values(result)["answer"] == pytest.approx(exact(2), rel=2e-6)
    assert statuses(result) == {"finite": "pass"}
    many = np.linspace(1.5, 4, 70)
    batch = Evaluation(evaluation_of(result).program, {"a": Given(many)}, size=len(many))
    assert batch.trace("answer").data * np.ones(70) == pytest.approx([exact(a) for a in many], rel=2e-6)
    assert not batch.trace("answer").diagnostics


@pytest.mark.parametrize(
    "formula",
    [
        "root(x**2 + a, x, 0, 10)",
        "root(1 / (x - a - 0.123), x, 0, 10)",
        "root(sqrt(1 - x) + a, x, 0, 10, 5)",
        "root(sqrt(x - 1) - a, x, 0, 10, 5)",
        "root(x - a, x, 10, 0)",
        "integral(a / x, x, 0, 1)",
        "integral(a / (x - 0.3)**2, x, 0, 1)",
        "integral(sqrt(x - a), x, 0, 3)",
        "maximum(log(x - a), x, 0, 3)",
    ],
)
def test_a_failure_to_converge_is_unknown(formula):
    assert statuses(solved(formula)) == {"finite": "unknown"}


RANGED = """
    inputs: {size: {unit: mm}, limit: {unit: mm^2}}
    formulas:
      area: {unit: mm^2, is: size**2, valid: size <= 10 mm, settable: true}
      critical: {unit: mm, is: "root(area - limit, size, 0 mm, 100 mm, inf)"}
    checks: {small: {require: size <= critical}}
    """


def test_a_range_counts_at_the_root_and_not_along_the_search():
    assert statuses(probe(RANGED, size="2 mm", limit="25 mm^2")) == {"small": "pass"}
    assert statuses(probe(RANGED, size="2 mm", limit="400 mm^2")) == {"small": "unknown"}


def test_a_given_value_stays_constant_as_a_name_varies():
    assert values(probe(RANGED, size="2 mm", limit="25 mm^2", area="1 mm^2"))["critical"] == math.inf
