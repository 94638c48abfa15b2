"""Rows made from rows, and values that rest on their order."""

import numpy as np
import pytest

from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.specs.inputs.given import Given
from support import probe, refused, values

pytestmark = pytest.mark.usefixtures("folder")

RULES = """
    inputs: {shift: {default: 0}, cut: {default: 0}}
    rows:
      steps: {columns: {length: {}, radius: {optional: true}}}
      loads: {optional: true, columns: {at: {}, force: {}}}
      places:
        settable: false
        sort_by: [at]
        columns: {at: {}, radius: {optional: true}}
        table:
          - {for_each: steps, when: steps.end > cut, name: "end at {steps.end}",
             at: steps.end, radius: steps.radius}
          - {for_each: loads, at: loads.at + shift}
          - {name: start, at: 0}
    formulas:
      steps.end: {is: running_sum(steps.length)}
      places.gap: {is: "places.at - previous(places.at, -1)"}
      places.ahead: {is: "next(places.at, 99)"}
      places.moment: {is: "sum(loads.force * max(0, places.at - loads.at))"}
      places.later: {is: "sum(if(places.at > this(places.at), 1, 0))"}
      places.own: {is: "if(given(places.radius), places.radius, 0) * row_number(places)"}
      weighted: {is: sum(places.own + places.gap * places.later + places.ahead)}
    checks: {some: {require: weighted > 0}}
    """
STEPS = [{"length": 2, "radius": 5}, {"length": 3}, {"length": 4, "radius": 7}]
LOADS = [{"name": "gear", "at": 4, "force": 10}, {"at": 2, "force": 1}]


def test_rows_are_joined_filtered_sorted_and_named():
    places = probe(RULES, steps=STEPS, loads=LOADS).rows["places"]
    assert places.labels == ("start", "end at 2", "row 2 of loads", "gear", "end at 5", "end at 9")
    assert places.values["at"] == [0, 2, 2, 4, 5, 9]
    assert places.values["gap"] == [1, 2, 0, 2, 1, 4]
    assert places.values["ahead"] == [2, 2, 4, 5, 9, 99]
    assert places.values["moment"] == [0, 0, 0, 2, 13, 57]
    assert places.values["later"] == [5, 3, 3, 2, 1, 0]
    assert places.values["own"] == [0, 10, 0, 0, 0, 42]
    assert probe(RULES, steps=STEPS, cut=2).rows["places"].labels == ("start", "end at 5", "end at 9")


def by_hand(shift, cut):
    rows = [(end, radius) for end, radius in [(2, 5), (5, 0), (9, 7)] if end > cut]
    rows = sorted([*rows, (4 + shift, 0), (2 + shift, 0), (0, 0)], key=lambda row: row[0])
    at = [-1, *(row[0] for row in rows), 99]
    return sum(
        radius * n + (x - at[n - 1]) * sum(other > x for other, _ in rows) + at[n + 1]
        for n, (x, radius) in enumerate(rows, 1)
    )


def test_each_design_of_an_array_has_rows_and_an_order_of_its_own():
    one = evaluation_of(probe(RULES, steps=STEPS, loads=LOADS))
    shifts, cuts = (grid.ravel() for grid in np.meshgrid(np.arange(-3.0, 8), [0.0, 3, 6, 10]))
    given = {**one.given, "shift": Given(shifts), "cut": Given(cuts)}
    batch = Evaluation(one.program, given, size=len(cuts))
    assert batch.trace("weighted").data.tolist() == list(map(by_hand, shifts, cuts))
    assert not batch.trace("weighted").diagnostics


def answer(formula, **more):
    rules = f"""
        inputs: {{k: {{default: 1}}}}
        variables: {{n: {{}}}}
        rows:
          steps: {{columns: {{length: {{}}, radius: {{optional: true}}}}}}
          none: {{table: [], columns: {{x: {{}}}}}}
          grid: {{settable: false, columns: {{x: {{}}}}, table: [{{for_each: n, up_to: 2 * k, x: n**2}}]}}
        formulas:
          steps.end: {{is: running_sum(k * steps.length)}}
          steps.scaled: {{is: "at(steps.end, k = steps.length)"}}
          steps.ranged: {{is: steps.length, valid: steps.length != 3}}
          answer:
            is: {formula}
        checks: {{finite: {{require: answer < inf}}}}
        """
    return probe(rules, steps=STEPS, **more)


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("sum(steps.scaled)", 2 * 2 + 3 * 5 + 4 * 9),
        ("at(max(steps.end), k = 2) + max(steps.end)", 27),
        ("root(max(steps.end) - 36, k, 0, 10)", 4),
        ("fold(n + steps.end, n = 0)", 16),
        ("sum(none.x) + count(none)", 0),
        ("sum(grid.x) + at(sum(grid.x), k = 2)", 5 + 30),
        ("max(if(row_number(steps) == 1, running_sum(steps.ranged), 0))", 2),
    ],
)
def test_windows_follow_what_is_varied(formula, value):
    result = answer(formula)
    assert values(result)["answer"] == pytest.approx(value)
    assert result["finite"].status == "pass"


def test_a_running_sum_carries_a_doubt_to_the_rows_after_it():
    assert (
        answer("max(if(row_number(steps) == 3, running_sum(steps.ranged), 0))")["finite"].status == "unknown"
    )


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("sum(steps.radius)", "`radius` is missing"),
        ("sum(steps.length * grid.x)", "one set of rows"),
        ("sum(steps.length * this(steps.length))", "no row to stand for"),
        ("sum(if(given(steps.length), 1, 0))", "never blank"),
    ],
)
def test_refusals(formula, said):
    assert said in str(refused(answer, formula))
