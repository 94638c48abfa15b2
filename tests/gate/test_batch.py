"""What is kept of each candidate: its worst finding, with the place and the cause."""

from math import nan

import numpy as np
import pytest

import designcheck
from designcheck.evaluation.program import Program
from designcheck.gate.loaded_spec import load_spec_to_vary
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import ROW_STATUSES
from designcheck.gate.workspace import Workspace
from support import spec, write

RULES = """
    id: test/probe
    title: Probe
    inputs: {a: {at_least: 0}, b: {at_least: 0, valid: b < 50}, c: {}, spare: {kind: feature, default: 0}}
    rows: {parts: {columns: {size: {}}, table: [{name: left, size: c}, {name: right, size: 1}]}}
    checks:
      odd: {require: a != 7}
      first: {require: b <= 10}
      fits: {require: parts.size <= 10}
      last: {require: a <= 10}
      advised: {require: c <= 8, advisory: true, when: c > 7}
      spared: {require: spare <= 1, when: a > 99}
"""
# a, b, c and spare; then the status, utilization, check, place and cause; and all the checks that block.
CANDIDATES = [
    ((2, 5, 0, 0), ("pass", 0.5, "first", "", ""), ""),
    ((5, 5, 0, 0), ("pass", 0.5, "first", "", ""), ""),
    ((0, 0, 0, 0), ("pass", 0.1, "fits", "right", ""), ""),
    ((2, 0, 6, 0), ("pass", 0.6, "fits", "left", ""), ""),
    ((9, 0, 6, 0), ("pass", 0.9, "last", "", ""), ""),
    ((7, 0, 0, 0), ("fail", nan, "odd", "", ""), "odd"),
    ((7, 20, 0, 0), ("fail", 2, "first", "", ""), "odd first"),
    ((0, 0, 10, 0), ("warn", 1.25, "advised", "", ""), ""),
    ((0, 60, 0, 0), ("unknown", 6, "first", "", "`b` is used outside"), "first"),
    ((11, 60, 0, 0), ("fail", 1.1, "last", "", ""), "first last"),
    ((7, 60, 0, 0), ("fail", nan, "odd", "", ""), "odd first"),
    ((0, 0, 0, 1), ("unknown", nan, "unused-input", "", "no check reads it"), "unused-input"),
    ((0, 60, 0, 1), ("unknown", 6, "first", "", "`b` is used outside"), "first unused-input"),
    ((-1, -1, 0, 0), ("error", nan, "", "", "`a` must be"), "error"),
    ((0, -1, 0, 0), ("error", nan, "", "", "`b` must be"), "error"),
]


def judged(candidates, strict=False):
    write("probe.yaml", RULES)
    batch = Batch(load_spec_to_vary(spec("./probe.yaml", {}), Workspace(), strict), table=True)
    columns = zip(("a", "b", "c", "spare"), np.array(candidates, float).T, strict=True)
    result = batch.judge(
        {(0, name): data for name, data in columns}, len(candidates), blockers=True, each=True
    )
    return result, [criterion.name for criterion in batch.criteria]


@pytest.mark.parametrize("at_once", [100, 2])
def test_the_worst_finding_is_kept(at_once, folder, monkeypatch):
    monkeypatch.setattr(Program, "batch_size", at_once)
    result, checks = judged([inputs for inputs, _, _ in CANDIDATES])
    for row, (inputs, (status, utilization, check, place, cause), blocking) in enumerate(CANDIDATES):
        found = ROW_STATUSES[result.status[row]], [*checks, ""][result.governing[row]], result.place_of(row)
        assert found == (status, check, place), inputs
        assert result.utilization[row] == pytest.approx(utilization, nan_ok=True), inputs
        assert cause in result.cause_of(row) and (result.cause[row] == -1) == (not cause), inputs
        assert " ".join(np.array([*checks, "error"])[result.blocked[:, row]]) == blocking, inputs


@pytest.mark.parametrize("b", ["20", "20 ± 0.01"])
def test_the_cause_is_the_first_range_and_a_nan_only_if_there_is_none(b, folder):
    rules = """
        id: test/causes
        title: Causes
        inputs: {a: {valid: a < 5}, b: {valid: b < 50}, c: {}}
        rows: {parts: {columns: {size: {}}, table: [{name: left, size: 1}, {name: right, size: 2}]}}
        checks: {fits: {require: parts.size * sqrt(c) <= 1000 - a - b}}
    """
    write("causes.yaml", rules)
    columns = {"a": [9, 1, 1], "b": [60, 60, 20], "c": [-1, -1, -1]}
    causes = designcheck.check_table(spec("./causes.yaml", {"b": b}), columns)["cause"]
    for cause, words in zip(
        causes, ("`a` is used outside", "`b` is used outside", "not a number"), strict=True
    ):
        assert words in cause


def test_the_cause_is_found_at_the_worst_end_of_a_tolerance(folder):
    rules = """
        id: test/ends
        title: Ends
        inputs: {a: {}, b: {}}
        formulas: {total: {is: a + b, valid: a + b < 50}}
        checks: {fits: {require: total <= 1000}}
    """
    write("ends.yaml", rules)
    # With `a` at 9, the total is 49 at the nominal value and 54 at the upper end.
    table = designcheck.check_table(spec("./ends.yaml", {"b": "40 ± 5"}), {"a": [1, 9]})
    assert list(table["status"]) == ["pass", "unknown"]
    assert "`total`" in table["cause"][1]


def test_each_checks_own_finding_is_kept_and_a_warning_blocks_if_strict(folder):
    result, _ = judged([(2, 5, 10, 0)], strict=True)
    statuses = [ROW_STATUSES[status] for status in result.each.status[:, 0]]
    assert statuses == ["pass"] * 4 + ["warn", "skipped", "skipped"]
    assert result.each.utilization[:5, 0] == pytest.approx([nan, 0.5, 1, 0.2, 1.25], nan_ok=True)
    assert list(np.flatnonzero(result.blocked)) == [4]
