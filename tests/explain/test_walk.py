"""The derivation tree: what it says was chosen, and the value of each node."""

import pytest

from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.explain.calculation import in_groups, in_order
from designcheck.explain.derivation import Derivation
from designcheck.explain.walk import Walk
from designcheck.language.syntax.unparse import unparse
from support import probe

RULES = """
inputs:
  x: {}
  y: {default: 1}
variables:
  u: {}
rows:
  loads: {columns: {force: {}}}
formulas:
  stepped: {cases: [{when: x < 1, is: 0}, {when: x < 9, is: 2 * x}, {when: x < 99, is: 5}, {otherwise: 7}]}
  least: {is: "min(10 * x, x + 1, 7)"}
  varied: {is: "at(stepped, x = 50)"}
  loads.twice: {is: 2 * loads.force}
  loads.scaled: {is: y * loads.force}
  loads.before: {is: "previous(loads.twice, -x)"}
  smallest: {is: min(loads.twice)}
  carried: {is: "fold(10 * u + loads.force, u = x)"}
  solved: {is: "root(u**2 - x, u, 0, 9)"}
  both: {is: "sum(loads.twice + loads.scaled) + at(sum(loads.twice + loads.scaled), y = 3)"}
"""


@pytest.fixture
def evaluation(folder):
    return evaluation_of(probe(RULES, x=4, loads=[{"force": force} for force in (5, 3, 8)]))


@pytest.mark.parametrize(
    ("name", "chosen", "value"),
    [
        ("stepped", "2 * x", 8),
        ("least", "x + 1", 5),
        ("varied", "stepped", 5),
        ("smallest", "loads.twice", 6),
    ],
)
def test_a_node_says_what_it_chose(evaluation, name, chosen, value):
    node = Walk(evaluation).definition(name).formula
    assert (unparse(node.chosen.tree), node.chosen.value, node.value) == (chosen, value, value)


def test_no_condition_is_tested_after_the_one_that_holds(evaluation):
    tested = Walk(evaluation).definition("stepped").formula.tested
    assert [(unparse(one.tree), one.value) for one in tested] == [("x < 1", False), ("x < 9", True)]


def test_a_window_reads_its_neighbour_or_its_fallback(evaluation):
    walk = Walk(evaluation)
    nodes = (walk.definition("loads.before", walk.root.in_row("loads", row)).formula for row in range(3))
    assert [node.chosen.value for node in nodes] == [-4, 10, 6]


def test_a_fold_has_its_states_and_a_root_has_its_body_at_the_solution(evaluation):
    walk = Walk(evaluation)
    assert [state.value for state in walk.definition("carried").formula.states] == [4, 45, 453, 4538]
    assert walk.definition("solved").formula.body.context.values == {"u": pytest.approx(2)}


def test_a_rows_value_is_worked_again_only_where_it_changes(evaluation):
    worked = [one.subject.name for one in in_order([Derivation(evaluation).of_value("both")], set())]
    assert (worked.count("loads.twice"), worked.count("loads.scaled")) == (1, 2)


@pytest.mark.parametrize(
    ("last", "groups"),
    [("a1 + b1", [["b1"], ["a1", "a2"]]), ("a1 + b2", [["a1"], ["b1", "b2"], ["a2"]])],
)
def test_a_group_is_split_only_where_another_must_stand_in_between(folder, last, groups):
    formulas = f"{{a1: {{is: 2 * x}}, b1: {{is: 3 * x}}, b2: {{is: a1 * b1}}, a2: {{is: {last}}}}}"
    derivation = Derivation(evaluation_of(probe(f"inputs:\n  x: {{}}\nformulas: {formulas}", x=1)))
    calculations = [one for one in in_order([derivation.of_value("a2")], set()) if one.formula]
    found = in_groups(calculations, lambda one: one.subject.name[0])
    assert [[one.subject.name for one in group] for group in found] == groups
