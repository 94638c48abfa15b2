"""`repeat`, which makes a definition several times with other words in it."""

import pytest

from designcheck.language.rule_file import parse_rule_file
from support import refused

SIDES = 'repeat: [{SIDE: left, OTHER: right, "#": 1}, {SIDE: right, OTHER: left, "#": 2}]\n'


def read(body):
    return parse_rule_file(f"id: t\ntitle: T\n{body}".encode(), "t.yaml")


@pytest.mark.parametrize(
    ("short", "full"),
    [
        (
            SIDES + 'formulas: {SIDE_gap: {symbol: "g_#", is: span - OTHER_length}, span: {is: 2}}',
            "formulas: {left_gap: {symbol: g_1, is: span - right_length},\n"
            "  right_gap: {symbol: g_2, is: span - left_length}, span: {is: 2}}",
        ),
        (
            SIDES + "constraints: [{require: SIDE_gap > 0, message: m, concerns: [SIDE_gap, span]}]",
            "constraints: [{require: left_gap > 0, message: m, concerns: [left_gap, span]},\n"
            "  {require: right_gap > 0, message: m, concerns: [right_gap, span]}]",
        ),
        (
            SIDES + "report: {headings: {Gaps: [span, SIDE_gap, fit]}}",
            "report: {headings: {Gaps: [span, left_gap, right_gap, fit]}}",
        ),
        (
            SIDES + "checks: {SIDE-a: {require: x, advice: Move the SIDE end}, SIDE-b: {like: SIDE-a}}",
            "checks: {left-a: {require: x, advice: Move the left end},\n"
            "  right-a: {require: x, advice: Move the right end},\n"
            "  left-b: {like: left-a}, right-b: {like: right-a}}",
        ),
        (
            'repeat: [{LOAD: axial, LOAD_: axial_}, {LOAD: bending, LOAD_: ""}]\n'
            "inputs: {LOAD_limit: {about: LOAD limit}}",
            "inputs: {axial_limit: {about: axial limit}, limit: {about: bending limit}}",
        ),
        (
            SIDES + 'examples: [{name: "SIDE #1", inputs: {}, error: e}]',
            'examples: [{name: "SIDE #1", inputs: {}, error: e}]',
        ),
    ],
)
def test_a_repeated_definition_is_the_same_as_its_copies_written_out(short, full):
    assert read(short) == read(full)


@pytest.mark.parametrize(
    ("body", "cause", "line"),
    [
        ("repeat: [{side: left}]", "`side` cannot be a placeholder", 3),
        ("repeat: [{SIDE: [left]}]", "`SIDE` cannot stand for this", 3),
        ("repeat: [{SIDE: " + "x" * 61 + "}]", "`SIDE` cannot stand for this", 3),
        ("repeat:\n- {SIDE: a, END: b}\n- {SIDE: c}", "only some entries of `repeat` give `END`", 5),
        ("repeat: []", "needs 1 to 12 entries", 3),
        ("repeat: [{}]", "needs 1 to 12 entries", 3),
        ("repeat: [" + "{SIDE: a}," * 13 + "]", "needs 1 to 12 entries", 3),
        (SIDES + "inputs:\n  left_gap: {}\n  SIDE_gap: {}", "gives `left_gap` a second time", 6),
        (SIDES + "formulas:\n  SIDE_gap: {is: 1, let: {left: 1, SIDE: 2}}", "gives `left` a second time", 5),
        (
            SIDES + "formulas:\n  gap: {is: SIDE_gap}",
            "`SIDE` is a placeholder, but this definition is not",
            5,
        ),
    ],
)
def test_a_wrong_repeat_is_refused_at_its_line(body, cause, line):
    (problem,) = refused(read, body).problems
    assert cause in problem.cause and problem.place.line == line
