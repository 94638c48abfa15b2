"""Comparisons at their edges, and branches that count only for the elements that take them."""

import numpy as np
import pytest

import designcheck
from designcheck.evaluation.logic import COMPARE
from designcheck.evaluation.outputs.summary import evaluation_of
from support import probe, refused, spec


@pytest.mark.parametrize("right", [-1e6, -0.5, 0, 0.5, 1e6])
def test_values_within_rounding_are_equal_as_scalars_and_as_arrays(right):
    for step, order in [(-2e-9, -1), (-5e-10, 0), (0, 0), (5e-10, 0), (2e-9, 1)]:
        left = right + step * abs(right) if right else order * 1e-300
        expected = {
            "<": order < 0,
            "<=": order <= 0,
            "==": order == 0,
            "!=": order != 0,
            ">=": order >= 0,
            ">": order > 0,
        }
        for one in (np.float64(left), np.full(2, left)):
            for other in (np.float64(right), np.full(2, float(right))):
                found = {operator: np.all(compare(one, other)) for operator, compare in COMPARE.items()}
                assert found == expected


def test_equality_of_one_element_does_not_depend_on_the_others():
    left = np.array([1, 1 + 1e-12, 2])
    assert list(COMPARE["=="](left, np.float64(1))) == [True, True, False]
    assert list(COMPARE["=="](left[:2], np.ones(2))) == [True, True]


def outcomes(formula, xs):
    """The value of a formula for each `x`, or `unknown`: in a table, and the same one by one."""
    rules = f"""
        inputs: {{x: {{}}}}
        formulas:
          low: {{is: x, valid: x < 5}}
          y: {formula}
        checks: {{it: {{require: y <= 100}}}}
    """
    singly = [probe(rules, x=x)["it"] for x in xs]
    table = designcheck.check_table(spec("./probe.yaml", {}), {"x": xs})

    def outcome(status, utilization):
        return status if status == "unknown" else round(100 * utilization)

    found = list(map(outcome, table["status"], table["utilization"]))
    assert found == [outcome(one.status, one.utilization) for one in singly]
    return found


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("2 < x <= 6", [2, 1, 1, 2]),
        ("x < 5 and low > 2", [2, 1, 2, 2]),
        ("x < 7 and low > 2", [2, 1, "unknown", 2]),
        ("x > 5 or low > 2", [2, 1, 1, 1]),
        ("x > 7 or low > 2", [2, 1, "unknown", 1]),
        ("x > 0 and x > 2 and x < 7", [2, 1, 1, 2]),
        ("sqrt(x - 2) > 1.5", ["unknown", 2, 1, 1]),
        ("1.5 < sqrt(x - 2)", ["unknown", 2, 1, 1]),
    ],
)
def test_a_term_counts_only_where_it_can_change_the_outcome(condition, expected, folder):
    assert outcomes(f'{{is: "if({condition}, 1, 2)"}}', [1, 3, 6, 8]) == expected


@pytest.mark.parametrize(
    ("cases", "expected"),
    [
        ("{when: x < 2, is: 10}, {when: x < 5, is: low}, {otherwise: 20}", [10, 3, 20, 20]),
        ("{when: x > 7, is: 10}, {when: x > 90, is: 30}, {otherwise: low}", [1, 3, "unknown", 10]),
        ("{when: x > 5, is: 10}, {when: low > 2, is: 30}, {otherwise: 20}", [20, 30, 10, 10]),
        ("{when: x > 5, is: 10, valid: x > 7}, {otherwise: 20, valid: x < 2}", [20, *["unknown"] * 2, 10]),
        ("{when: x > 5, is: 10}, {when: x > 0, is: 30}, {otherwise: low}", [30, 30, 10, 10]),
    ],
)
def test_only_the_branch_taken_counts(cases, expected, folder):
    assert outcomes(f"{{cases: [{cases}]}}", [1, 3, 6, 8]) == expected


@pytest.mark.parametrize(
    ("formula", "asked"),
    [
        ("if(a > 1, b + c, b + d)", "ab"),
        ("if(a > 1, 2, b)", "ab"),
        ("if(a > 1, 2, 3)", "a"),
        ("(-if(a > 1, 2, 3))", "a"),
        ("if(a > 1 or b > 1, 2, 3)", "a"),
        ("if(a >= 1 or b >= 1, 2, 3)", "a"),
        ("if(a > 1 and b > 1, 2, 3)", "a"),
        ("if(x > 0 or a > 1, b, c)", "b"),
        ("if(not if(a > 1, b > 1, c > 1), 2, 3)", "a"),
    ],
)
def test_an_undecided_condition_asks_for_what_every_branch_needs(formula, asked, folder):
    rules = f"""
        inputs: {{x: {{}}, a: {{}}, b: {{}}, c: {{}}, d: {{}}}}
        checks: {{it: {{require: "x * {formula} <= 9"}}}}
    """
    said = str(refused(probe, rules, x=1))
    assert "".join(name for name in "abcd" if f"`{name}`" in said) == asked


def test_the_branches_after_the_one_taken_read_nothing(folder):
    rules = "inputs: {x: {}, b: {}}\nchecks: {it: {require: 'if(x > 0, 1, b) <= 9'}}"
    assert set(evaluation_of(probe(rules, x=1, b=1)).used) == {"x"}


def test_a_choice_that_has_no_value_selects_no_option(folder):
    rules = """
        inputs: {x: {}}
        formulas:
          grade: {choices: [a, b], when: x > 5, is: "if(x > 7, 'a', 'b')"}
          y: {select: grade, options: {a: 1, b: 2}}
        checks: {it: {require: 2 * y <= 9}}
    """
    assert [probe(rules, x=x)["it"].status for x in (1, 6)] == ["unknown", "pass"]


def test_a_choice_with_one_option_is_asked_for(folder):
    rules = """
        inputs: {x: {}, grade: {choices: [a]}}
        formulas: {y: {select: grade, options: {a: 1}}}
        checks: {it: {require: x <= y}}
    """
    assert "`grade`" in str(refused(probe, rules, x=1))
