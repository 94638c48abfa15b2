"""What became of an input that no check read: by case, by tolerance, and by a table's row."""

from textwrap import dedent

import pytest

import designcheck
from support import SHAFT, probe, spec, write

RULES = """
    inputs:
      force: {unit: N, kind: load}
      cyclic: {default: false}
      extra: {%s}
    checks:
      holds: {require: force <= 10 N}
      lasts: {when: cyclic, require: %s}
"""
FEATURE = RULES % ("kind: feature", "extra <= 5")
WHILE_LIGHT = "    disregards: [{inputs: [extra], when: force < 5 N, because: It is light}]\n"


def outcomes(inputs, rules="./probe.yaml", **more):
    """By result, the ledger's outcome for each input."""
    results = designcheck.check(spec(rules, inputs, **more)).results
    return [{unused.input: unused.outcome for unused in result.ledger} for result in results]


def rows(inputs, table):
    return list(designcheck.check_table(spec("./probe.yaml", inputs), table)["status"])


def test_a_reason_to_disregard_must_hold_all_through_the_tolerances(folder):
    assert probe(FEATURE + WHILE_LIGHT, force="3 ± 1 N", extra=2)
    assert outcomes({"force": "4.5 ± 1 N", "extra": 2}) == [{"extra": "idle"}]
    assert rows({"force": "3 ± 1 N", "extra": 2}, {"force [N]": [3, 4.5]}) == ["pass", "unknown"]


def test_where_the_reason_ends_it_is_enough_that_a_check_reads_the_input(folder):
    rules = FEATURE.replace("when: cyclic", "when: force >= 5 N") + WHILE_LIGHT
    assert probe(rules, force="4.5 ± 1 N", extra=2)
    assert probe(rules, force="4.5 ± 1 N", extra=6)["lasts"].status == "fail"


def test_one_cases_reason_to_disregard_does_not_cover_another(folder):
    probe(FEATURE + WHILE_LIGHT, force="1 N")
    cases = {"light": {"force": "1 N"}, "heavy": {"force": "6 N"}}
    assert outcomes({"extra": 2}, cases=cases) == [{"extra": "disregarded"}, {"extra": "idle"}]


@pytest.mark.parametrize(
    ("keys", "require", "neutral", "other"),
    [
        ("kind: feature, default: false", "not extra", False, True),
        ("kind: feature, choices: [none, keyed], default: none", "extra == 'none'", "none", "keyed"),
        ("kind: requirement, default: false", "not extra", False, True),
        ("kind: requirement, default: true", "not extra", False, True),
        ("kind: requirement, stricter: lower, flag: true", "extra", True, False),
        ("kind: requirement, stricter: lower, at_least: 0, at_most: 1", "extra > 0.1", 1, 0),
        ("kind: load, default: 3", "extra < 5", 0, 3),
    ],
)
def test_a_value_that_asks_for_nothing_stops_nothing(keys, require, neutral, other, folder):
    assert probe(RULES % (keys, require), force="1 N", extra=neutral)
    assert outcomes({"force": "1 N", "extra": other}) == [{"extra": "idle"}]
    assert rows({"force": "1 N"}, {"extra": [neutral, other]}) == ["pass", "unknown"]


SET = """
    inputs:
      force: {unit: N, kind: load}
      radius: {kind: feature}
      odds: {kind: requirement}
      cyclic: {default: true}
    formulas:
      notch: {settable: true, is: radius * odds}
      strength: {settable: true, unit: N, is: 10 N / notch}
    checks:
      holds: {require: force <= 10 N}
      lasts: {when: cyclic, require: force <= strength}
"""


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"notch": 1}, {"radius": "superseded", "odds": "superseded"}),
        ({"strength": "5 N"}, {"radius": "superseded", "odds": "idle"}),
        ({"strength": "5 N", "notch": 1}, dict.fromkeys(["radius", "odds", "notch"], "superseded")),
        ({"notch": 1, "cyclic": False}, {"radius": "idle", "odds": "idle", "notch": "harmless"}),
    ],
)
def test_only_a_value_that_counts_overrides_and_a_requirement_only_by_its_own_factor(
    inputs, expected, folder
):
    result = probe(SET, force="1 N", radius=1, odds=1, **inputs)
    assert {unused.input: unused.outcome for unused in result.ledger} == expected


def test_a_base_input_that_one_case_overrides_is_accounted_for_in_the_others(folder):
    probe(SET, force="1 N", notch=1)
    cases = {"static": {"cyclic": False}, "a": {"notch": 1}, "b": {"notch": 2}}
    assert outcomes({"force": "1 N", "radius": 1}, cases=cases) == [{}, *[{"radius": "superseded"}] * 2]


@pytest.mark.parametrize(
    ("column", "cells", "passes"),
    [
        ("kind: load", [0, 0], True),
        ("kind: load", [0, 3], False),
        ("kind: feature, default: 1", [1, None], True),
        ("kind: feature, default: 1", [2, None], False),
        ("kind: feature, optional: true", [None, None], True),
        ("kind: feature, optional: true", [None, 0], False),
        ("kind: load, optional: true", [None, 0], True),
        ("kind: property", [1, 2], True),
    ],
)
def test_a_column_that_no_check_reads(column, cells, passes, folder):
    rules = f"""
        inputs: {{force: {{kind: load}}}}
        rows: {{parts: {{columns: {{size: {{}}, extra: {{{column}}}}}}}}}
        checks: {{holds: {{require: force <= sum(parts.size)}}}}
    """
    parts = [{"size": 1} if cell is None else {"size": 1, "extra": cell} for cell in cells]
    assert bool(probe(rules, force=1, parts=parts)) == passes


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"shared": 1, "own": 1, "notch": 1}, [{}, {"own": "idle", "notch": "idle"}]),
        ({"shared": 1, "own": 0, "size": 2}, [{}, {}]),
        ({"shared": 0, "own": 1, "other": 1}, [{}, {}]),
        ({"shared": 1, "one:own": 1, "two:other": 1}, [{}, {}]),
        ({"shared": 1, "one:own": 1}, [{}, {"own": "idle"}]),
        ({"shared": 1, "own": 1, "two:other": 1}, [{"other": "idle"}, {"own": "idle"}]),
    ],
)
def test_two_rule_sets_that_share_a_load(inputs, expected, folder):
    load = {"kind": "load", "default": 0}
    more = {"notch": {"kind": "feature", "default": 0}, "size": {"kind": "property", "default": 0}}
    for name, own in {"one": {"own": load, **more}, "two": {"other": load}}.items():
        check = {"require": f"shared + {' + '.join(own)} <= 9"}
        rules = {"id": name, "title": name, "inputs": {"shared": load, **own}, "checks": {"it": check}}
        write(f"{name}.yaml", rules)
    assert outcomes(inputs, ["./one.yaml", "./two.yaml"]) == expected


def test_a_fillet_that_is_mild_only_on_the_nominal_shaft_or_in_one_case_stops_the_pass():
    """The estimate for a rounded shoulder is for a radius of a tenth of the diameter."""
    fillet = SHAFT | {"notch": "rounded-shoulder", "notch_radius": "4.5 mm"}
    assert outcomes(fillet | {"notch_radius": "0.5 to 8.5 mm"}, "fatigue/member") == [
        {"notch_radius": "idle"}
    ]
    found = outcomes(fillet, "fatigue/member", cases={"thin": {}, "thick": {"diameter": "100 mm"}})
    assert found == [{"notch_radius": "disregarded"}, {"notch_radius": "idle"}]


def test_a_reason_to_disregard_another_rule_sets_input_must_hold_through_the_tolerances_too(folder):
    write("one.yaml", "id: one\ntitle: One\n" + dedent(FEATURE))
    other = (
        "id: two\ntitle: Two\ninputs: {force: {unit: N, kind: load}}\nchecks: {it: {require: force < 9 N}}\n"
    )
    write("two.yaml", other + dedent(WHILE_LIGHT))
    for force, outcome in [("3 ± 1 N", "disregarded"), ("4.5 ± 1 N", "idle")]:
        inputs = {"force": force, "extra": 2, "cyclic": True}
        assert outcomes(inputs, ["./one.yaml", "./two.yaml"]) == [{}, {"extra": outcome}]


def test_an_input_has_one_entry_and_a_reason_that_does_not_hold_gives_none(folder):
    result = probe(FEATURE + WHILE_LIGHT, force="6 N", extra=2)
    assert [(one.input, one.outcome) for one in result.ledger] == [("extra", "idle")]


def test_a_given_value_masks_a_column_only_in_the_rows_that_use_it(folder):
    probe(SET, force="1 N", notch=1)
    table = {"radius": [2, 2], "cyclic": [True, False]}
    assert rows({"force": "1 N", "radius": 1, "notch": 1}, table) == ["error", "unknown"]


@pytest.mark.parametrize(
    ("base", "case", "outcome"),
    [
        ({"notch": 1}, {"odds": 2}, "idle"),
        ({}, {"notch": 1, "odds": 2}, "superseded"),
        ({"notch": 1}, {"odds": 2, "spare": 1}, "superseded"),
    ],
)
def test_a_cases_own_requirement_is_overridden_only_by_its_own_value(base, case, outcome, folder):
    rules = SET.replace("    checks:", "      spare: {settable: true, is: 2 * odds}\n    checks:")
    probe(rules.replace("force <= 10 N}", "not given(spare) or spare < 9}"), force="1 N", notch=1)
    assert outcomes({"force": "1 N"} | base, cases={"a": case}) == [{"odds": outcome}]


@pytest.mark.parametrize(("kind", "expected"), [("property", {"grade": "superseded"}), ("option", {})])
def test_a_choice_is_overridden_in_part_by_a_given_property(kind, expected, folder):
    rules = f"""
        inputs: {{grade: {{kind: property, choices: [a, b]}}, size: {{kind: property}}}}
        formulas:
          strength: {{settable: true, kind: {kind}, is: "size * if(grade == 'a', 1, 2)"}}
          stiffness: {{select: grade, options: {{a: 1, b: 2}}}}
        checks: {{holds: {{require: size <= strength * stiffness}}}}
    """
    result = probe(rules, grade="a", size=1, strength=3)
    assert {one.input: one.outcome for one in result.ledger} == expected


def write_two():
    """Write two rule sets with the same inputs. Only the first reads `extra`."""
    inputs = {"force": {"kind": "load"}, "extra": {"kind": "data", "default": 0}}
    for name, require in {"one": "force + extra <= 9", "two": "force <= 9"}.items():
        rules = {"id": name, "title": name, "inputs": inputs, "checks": {"it": {"require": require}}}
        write(f"{name}.yaml", rules)
    return ["./one.yaml", "./two.yaml"]


def test_data_need_be_read_by_only_one_of_the_rule_sets_that_share_a_load(folder):
    assert outcomes({"force": 1, "extra": 1}, write_two()) == [{}, {}]


def test_a_plain_input_is_overridden_only_if_every_rule_set_has_its_own(folder):
    rules = write_two()
    assert outcomes({"force": 1, "one:force": 2, "two:force": 3}, rules) == [{"force": "superseded"}, {}]
    assert outcomes({"force": 1, "one:force": 2}, rules) == [{}, {}]


def test_the_finding_names_the_skipped_check_and_gives_the_inputs_own_advice(folder):
    rules = RULES % ("kind: feature, if_unused: Make it cyclic.", "extra <= 5")
    finding = probe(rules, force="1 N", extra=2)["unused-input"]
    assert "`lasts` is skipped" in finding.message and finding.advice == "Make it cyclic."


def test_a_formula_of_the_same_name_does_not_read_another_rule_sets_input(folder):
    """Above 5 N the reason ends, and the second rule set reads only its own `extra`."""
    write("one.yaml", "id: one\ntitle: One\n" + dedent(FEATURE))
    other = """
        id: two
        title: Two
        inputs: {force: {unit: N, kind: load}}
        formulas: {extra: {is: force / (1 N)}}
        checks: {it: {require: force < 9 N}, heavy: {when: force >= 5 N, require: extra < 9}}
    """
    write("two.yaml", dedent(other) + dedent(WHILE_LIGHT))
    inputs = {"force": "4.5 ± 1 N", "one:extra": 2, "cyclic": True}
    assert outcomes(inputs, ["./one.yaml", "./two.yaml"]) == [{}, {"extra": "idle"}]


@pytest.mark.parametrize(("demand", "blamed"), [("if(exact, fine, force)", False), ("force", True)])
def test_a_skipped_check_is_not_blamed_for_what_a_running_one_passes_over_too(demand, blamed, folder):
    rules = f"""
        inputs:
          {{force: {{}}, extra: {{kind: feature}}, cyclic: {{default: false}}, exact: {{default: false}}}}
        formulas: {{fine: {{is: force * extra}}}}
        checks:
          holds: {{require: "{demand} <= 10"}}
          lasts: {{when: cyclic, require: "if(exact, fine, force) <= 5"}}
    """
    assert ("`lasts` is skipped" in probe(rules, force=1, extra=2)["unused-input"].message) == blamed


def test_an_unread_column_gives_its_own_advice(folder):
    rules = """
        rows: {parts: {columns: {size: {}, extra: {kind: load, if_unused: Weigh it.}}}}
        checks: {holds: {require: sum(parts.size) <= 9}}
    """
    assert probe(rules, parts=[{"size": 1, "extra": 1}])["unused-input"].advice == "Weigh it."
