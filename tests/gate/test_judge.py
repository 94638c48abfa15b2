"""A spec and the same spec as a row of a table get the same verdict."""

import random

import pytest

import designcheck
from support import WAIVER, refused, spec, write

FIRST = """
    id: test/first
    title: First
    inputs:
      x: {at_least: 0}
      y: {default: 0}
      extra: {kind: feature, default: 0}
    rows:
      parts:
        sort_by: [size]
        columns: {size: {}}
        table:
          - {name: left, size: y, when: y > 1}
          - {name: "at {y}", size: 12 - 2 * abs(y - 7), when: y > 2}
          - {name: left, size: 11, when: y > 12}
    checks:
      low: {require: x <= 10, valid: x < 15}
      odd: {require: x != 3}
      advised: {require: x >= 4, advisory: true, valid: not 2 < x < 2.5}
      fits: {require: parts.size <= 10, valid: parts.size < 13}
      spared: {require: extra <= 1, when: x > 8}
"""
SECOND = """
    id: test/second
    title: Second
    inputs: {x: {}, z: {default: 1, above: 0}, life: {kind: requirement, default: 0}}
    checks:
      low: {require: x * z <= 20}
      lasts: {require: life <= 5, when: z > 1}
"""
RULES = ["./first.yaml", "./second.yaml"]
# From the best to the worst.
STATUSES = ["skipped", "pass", "waived", "warn", "unknown", "fail"]


@pytest.fixture(autouse=True)
def _rules(folder):
    write("first.yaml", FIRST)
    write("second.yaml", SECOND)


def random_spec(seed):
    """Return a spec, the options to check it with, and its `x`, which is what a table's column replaces."""
    choose = random.Random(seed).choice
    rules = RULES[: choose([1, 2])]

    def typed(value):
        return f"{value}{choose(['', '', '', ' ± 0.5', ' ± 2', ' +2/+1'])}"

    x = choose([1, 3, 5, 5, 7, 9, 9, 11, 14])
    inputs = {"x": typed(x), "y": typed(choose([0, 2, 3, 5, 9, 11, 13]))} | choose([{}, {}, {"extra": 0.5}])
    if len(rules) == 2:
        inputs |= choose([{}, {"z": typed(2.5)}, {"life": 3}, {"z": 2, "life": 6}])
    cases = choose([{}, {}, {"a": {}, "b": {"y": typed(4)}}, {"a": {"y": 0}}, {"a": {"x": 9}, "b": {}}])
    waivers = [
        WAIVER
        | choose([{"check": check} for check in ("low", "test/first:low", "advised", "fits", "odd")])
        | choose([{}, {}, {"max_utilization": 1.15}, {"max_utilization": 1.4}])
        | choose([{}] * 5 + [{"expires": "2001-01-01"}] + [{"case": name} for name in cases])
        for _ in range(choose([0, 2, 4]))
    ]
    waivers += choose([[], [WAIVER | {"check": "fits", "at": choose(["left", "at 5", "at 9"])}]])
    options = {"strict": choose([False, True]), "select": choose([[], [], ["fits"], ["test/first"], ["low"]])}
    more = {key: value for key, value in {"cases": cases, "waivers": waivers}.items() if value}
    return spec(rules, inputs, **more), options, x


def verdict_of_spec(part, **options):
    """Return the status and utilization of the worst finding."""
    try:
        findings = [one for result in designcheck.check(part, **options).results for one in result.findings]
    except designcheck.InputError:
        return "error", -1
    status, utilization = max(
        (STATUSES.index(one.status), -1 if one.utilization is None else one.utilization) for one in findings
    )
    return STATUSES[status], utilization


def verdict_of_row(part, x, others=(), **options):
    table = designcheck.check_table(designcheck.compile_spec(part, **options), {"x": [x, *others]})
    utilization = table["utilization"][0]
    return table["status"][0], pytest.approx(utilization if utilization == utilization else -1)


def verdict(part, x, **options):
    """Return the verdict of a spec, after making sure that a table agrees."""
    found = verdict_of_spec(part, **options)
    assert found == verdict_of_row(part, x, **options)
    return found


def test_random_specs_get_the_same_verdict_alone_and_in_a_table():
    statuses = set()
    for seed in range(120):
        part, options, x = random_spec(seed)
        found = verdict_of_spec(part, **options)
        assert found == verdict_of_row(part, x, [[], [6, 12]][seed % 2], **options), (seed, part, options)
        statuses.add(found[0])
    assert statuses == {*STATUSES[1:], "error"}


def test_points_give_the_same_verdict_one_at_a_time():
    """A large table evaluates each point by itself, and a small one evaluates them together."""
    part = spec(RULES[0], {"x": "5 ± 0.1", "y": "11.5 ± 1"})
    assert verdict_of_row(part, 5, [5] * 600) == verdict(part, 5) == ("fail", 1.25)


def test_a_waiver_that_is_exceeded_at_one_point_covers_no_point():
    """The check is unknown up to 200 %. Elsewhere it only warns, but it reaches 400 % there."""
    waivers = [WAIVER | {"check": "advised", "max_utilization": 2.5}]
    assert verdict(spec(RULES[0], {"x": "2 ± 1"}, waivers=waivers), 2, select=["advised"])[0] == "unknown"


def test_waived_rows_of_one_name_are_one_finding():
    """One row named `left` fails at 110 %, and the other is unknown at 130 %."""
    waivers = [WAIVER | {"check": "fits"}]
    assert verdict(spec(RULES[0], {"x": 5, "y": 13}, waivers=waivers), 5) == ("waived", 1.1)


def test_an_unused_input_blocks_only_if_a_check_of_its_rule_set_is_selected():
    part = spec(RULES, {"x": 5, "life": 3})
    assert verdict(part, 5, select=["test/first"]) == ("pass", 0.8)
    assert verdict(part, 5, ignore=["test/second"]) == ("pass", 0.8)
    assert verdict(part, 5, select=["test/second:low"]) == ("unknown", -1)


def test_a_check_need_not_apply_at_every_point():
    """`spared` applies above 8, so at the high limit and not at the low one."""
    assert verdict(spec(RULES[0], {"x": "9 ± 2", "extra": 0.5}), 9, select=["spared"]) == ("pass", 0.5)
    assert verdict(spec(RULES[0], {"x": "9 ± 2", "extra": 2}), 9, select=["spared"]) == ("fail", 2)


def test_a_part_is_refused_if_no_check_applies_at_any_point():
    """`spared` applies to the nominal 9, but every part lies between 7 and 8."""
    part = spec(RULES[0], {"x": "9 -1/-2", "extra": 2})
    assert verdict(part, 9, select=["spared"])[0] == "error"
    assert "no check ran" in str(refused(designcheck.check, part, select=["spared"]))


def test_a_nominal_value_outside_its_limits_is_tested_and_names_the_rows():
    assert verdict(spec(RULES[0], {"x": "-0.5 +2/+1"}), -0.5)[0] == "error"
    waivers = [WAIVER | {"check": "fits", "at": "at 5"}]
    assert verdict(spec(RULES[0], {"x": 5, "y": "5 +2/+1"}, waivers=waivers), 5) == ("waived", 1.2)


def test_a_row_that_peaks_between_the_limits_is_found_behind_a_row_that_does_not():
    """`flat` governs at both limits and in the middle. `peaked` reaches 12 at x = 100.5."""
    rules = """
        id: test/peak
        title: Peak
        inputs: {x: {}}
        rows:
          parts:
            columns: {size: {}}
            table: [{name: flat, size: 9}, {name: peaked, size: 12 - 7 * abs(x - 100.5)}]
        checks: {fits: {require: parts.size <= 10}}
    """
    write("peak.yaml", rules)
    assert verdict(spec("./peak.yaml", {"x": "100 ± 1"}), 100) == ("fail", pytest.approx(1.2))


def test_only_the_row_of_a_table_that_is_impossible_within_its_tolerance_is_an_error():
    """The low limit of `x` must be at least 0."""
    part = spec(RULES[0], {"x": "5 ± 0.5", "y": 3})
    table = designcheck.check_table(part, {"x": [5, 0.2, 6, 7]})
    assert list(table["status"]) == ["pass", "error", "pass", "pass"]
    assert "at the corner x = -0.3" in str(refused(designcheck.check, spec(RULES[0], {"x": "0.2 ± 0.5"})))


def test_a_table_gives_the_cause_of_a_finding_that_is_unknown_only_within_the_tolerance():
    table = designcheck.check_table(
        designcheck.compile_spec(spec(RULES[0], {"x": "5 ± 0.1"}), select=["advised"]), {"x": [5, 1.95]}
    )
    assert list(table["status"]) == ["pass", "unknown"] and "range" in table["cause"][1]


def test_a_ceiling_below_100_percent_covers_an_unknown_finding_that_stays_under_it():
    """`low` is unknown from 4 on, where it has reached 40 % to 45 %."""
    write("first.yaml", FIRST.replace("valid: x < 15", "valid: x < 4"))
    part = spec(RULES[0], {"x": "4 ± 0.5"}, waivers=[WAIVER | {"check": "low", "max_utilization": 0.5}])
    assert verdict(part, 4, select=["low"]) == ("waived", 0.45)


def test_a_finding_names_its_worst_point_and_the_samples_are_counted():
    (result,) = designcheck.check(spec(RULES[0], {"x": "10 ± 1", "y": "1 ± 0.1"}), samples=400).results
    assert result["low"].corner["x"].value == 11
    assert result.sampling.probability == pytest.approx(0.5, abs=0.1)
