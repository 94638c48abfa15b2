"""A check's status and utilization, for one part and for a table alike."""

from math import inf, nan

import pytest

import designcheck
from designcheck.evaluation.outputs.summary import evaluation_of
from support import probe, refused, spec

SINGLE = """
    inputs: {a: {}, b: {}}
    formulas: {low: {is: b, valid: b < 5}}
    checks: {it: {%s}, other: {require: a != 99}}
"""
ROWS = """
    inputs: {a: {}, b: {default: 0}}
    formulas: {low: {is: b, valid: b < 5}}
    rows:
      parts:
        columns: {size: {}}
        table:
          - {name: first, when: a > 0 and low < 6, size: a}
          - {name: second, when: a > 2, size: 12 - a}
    checks: {it: {%s}, other: {require: a != 99}}
"""


def assert_judged(rules, expected):
    """`expected` has a status and a utilization for each `a` and `b`, and perhaps the place."""
    findings = [probe(rules, a=a, b=b)["it"] for a, b in expected]
    columns = dict(zip("ab", map(list, zip(*expected, strict=True)), strict=True))
    table = designcheck.check_table(spec("./probe.yaml", {}), columns)
    for row, (finding, (status, utilization, *place)) in enumerate(
        zip(findings, expected.values(), strict=True)
    ):
        assert (finding.status, table["status"][row]) == (status, "pass" if status == "skipped" else status)
        found = [nan if finding.utilization is None else finding.utilization, table["utilization"][row]]
        assert found == pytest.approx([utilization] * 2, nan_ok=True)
        if place:
            assert [finding.at, table["at"][row]] == place * 2


def test_a_ratio_keeps_1_as_the_limit_whatever_the_signs(folder):
    expected = {
        (0.2, 0.5): ("pass", 0.4),
        (0.5, 0.2): ("fail", 2.5),
        (0, 0.5): ("pass", 0),
        (0, 0): ("pass", 0),
        (0.5, 0): ("fail", inf),
        (0, -2): ("fail", inf),
        (0.5, -2): ("fail", inf),
        (-2, 0.5): ("pass", 0),
        (-2, 0): ("pass", 0),
        (-2, -2): ("pass", 1),
        (-8, -2): ("pass", 0.25),
        (-2, -8): ("fail", 4),
    }
    assert_judged(SINGLE % "require: a <= b", expected)


@pytest.mark.parametrize(
    ("check", "expected"),
    [
        ("require: a >= b", {(4, 1): ("pass", 0.25), (1, 4): ("fail", 4)}),
        ("require: a == b", {(1, 1): ("pass", nan), (1, 2): ("fail", nan)}),
        ("require: not a <= b", {(2, 1): ("pass", nan), (1, 2): ("fail", nan)}),
        ("require: 1 <= a <= b", {(2, 8): ("pass", 0.5), (0.5, 8): ("fail", 2), (6, 2): ("fail", 3)}),
        ("require: a * inf <= b * inf", {(1, 1): ("unknown", nan)}),
        ("require: a <= 4 and b <= 4", {(1, 2): ("pass", 0.5), (8, 2): ("fail", 2), (1, 6): ("fail", 1.5)}),
        (
            "require: a <= 4 or low <= 2",
            {(3, 9): ("pass", 0.75), (3, 1): ("pass", 0.75), (8, 1): ("pass", 0.5), (8, 3): ("fail", 1.5)},
        ),
        ("require: (a <= 4 or a >= 8) and low <= 10", {(1, 6): ("unknown", 0.6), (6, 1): ("fail", 4 / 3)}),
        ("require: a <= 4, advisory: true", {(2, 0): ("pass", 0.5), (8, 0): ("warn", 2)}),
        ("require: a <= 4, valid: b < 1", {(2, 0): ("pass", 0.5), (8, 1): ("unknown", 2)}),
        (
            "require: low <= 8, when: a > 1",
            {(0, 6): ("skipped", nan), (2, 6): ("unknown", 0.75), (2, 4): ("pass", 0.5)},
        ),
        ("require: a <= 8, when: low < 1", {(2, 2): ("skipped", nan), (2, 6): ("unknown", nan)}),
        ("require: a <= b, utilization: false", {(1, 2): ("pass", nan), (2, 1): ("fail", nan)}),
    ],
)
def test_a_single_check(check, expected, folder):
    assert_judged(SINGLE % check, expected)


@pytest.mark.parametrize(
    ("check", "expected"),
    [
        (
            "require: parts.size <= 8",
            {
                (0, 0): ("skipped", nan),
                (2, 0): ("pass", 0.25, "first"),
                (5, 0): ("pass", 0.875, "second"),
                (10, 0): ("fail", 1.25, "first"),
                (1, 5): ("unknown", 0.125, "first"),
                (1, 7): ("unknown", nan),
            },
        ),
        ("require: parts.size <= 8, valid: parts.size > 3", {(10, 0): ("fail", 1.25, "first")}),
        ("require: parts.size <= 20, valid: parts.size > 3", {(10, 0): ("unknown", 0.1, "second")}),
        ("require: parts.size <= 8", {(1, 0): ("pass", 0.125), (1, 7): ("unknown", nan)}),
        ("require: sqrt(parts.size - 6) <= 8, valid: parts.size < 9", {(10, 0): ("unknown", 0.25, "first")}),
        ("require: parts.size != 2", {(10, 0): ("fail", nan, "second")}),
        ("require: parts.size <= 8, when: parts.size < 6", {(10, 0): ("pass", 0.25, "second")}),
        ("require: parts.size <= 8, when: a > 1", {(1, 0): ("skipped", nan), (2, 0): ("pass", 0.25)}),
    ],
)
def test_the_worst_row_governs_by_status_and_then_by_utilization(check, expected, folder):
    assert_judged(ROWS % check, expected)


@pytest.mark.parametrize(
    ("check", "row", "utilization"),
    [
        ("require: parts.size <= 8", 0, 1.25),
        ("require: parts.size <= 20, valid: parts.size > 3", 1, 0.1),
        ("require: 1 <= parts.size", 1, 0.5),
        ("require: sqrt(parts.size - 6) <= 8, valid: parts.size < 9", 0, 0.25),
    ],
)
def test_a_verdict_holds_the_utilization_of_its_worst_row(check, row, utilization, folder):
    verdict = evaluation_of(probe(ROWS % check, a=10)).verdicts["it"]
    assert (verdict.worst_row(), verdict.utilization) == (row, utilization)


def test_zero_is_at_most_zero_beside_a_row_that_fails(folder):
    assert_judged(SINGLE % "require: a <= b", {(0, 0): ("pass", 0), (2, 1): ("fail", 2)})


def test_rows_are_needed_only_where_their_check_applies(folder):
    rules = """
        inputs: {a: {valid: a > 0}}
        rows: {parts: {columns: {size: {}}}}
        checks: {it: {require: parts.size <= 8, when: a > 1}, other: {require: not given(parts)}}
    """
    assert [probe(rules, a=a)["it"].status for a in (1, 0)] == ["skipped", "unknown"]
    assert "`parts`" in str(refused(probe, rules, a=2))
    assert probe(rules.replace("{columns", "{optional: true, columns"), a=2)["it"].status == "skipped"


def test_a_skipped_check_reads_nothing_of_its_requirement(folder):
    result = probe(SINGLE % "require: b <= 8, when: a > 1", a=0, b=1)
    assert set(evaluation_of(result).used) == {"a"}


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("steel, as in Fig. A-15", "its range, steel, as in Fig. A-15; b is 7"),
        ("small parts, e.g. pins. Give a test value.", "small parts, e.g. pins; b is 7. Give a test value."),
    ],
)
def test_the_values_follow_the_first_sentence_about_a_range(folder, words, message):
    low = f"{{is: b, valid: b < 5, valid_for: '{words}'}}"
    result = probe(
        f"inputs: {{b: {{}}}}\nformulas: {{low: {low}}}\nchecks: {{it: {{require: low < 9}}}}", b=7
    )
    assert message in result["it"].message
