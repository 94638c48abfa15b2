"""Which of two findings is worse."""

from itertools import product
from math import nan

import numpy as np
import pytest

from designcheck.gate.verdict.worst import Worst
from designcheck.results.status import FAIL, PASS, UNKNOWN

# From the best to the worst.
FINDINGS = [(PASS, nan), (PASS, 0), (PASS, 0.5), (UNKNOWN, nan), (UNKNOWN, 3), (FAIL, nan), (FAIL, 1.5)]


def finding(number, source):
    status, utilization = FINDINGS[number]
    return Worst(np.array([status]), np.array([utilization], float), np.array([source], np.int32))


def test_every_way_of_comparing_keeps_the_worse_finding_and_on_a_tie_the_first():
    for first, second in product(range(len(FINDINGS)), repeat=2):
        one, other, is_worse = finding(first, 3), finding(second, 5), second > first
        expected = finding(max(first, second), 5 if is_worse else 3)
        among = Worst.among(*(np.stack(pair) for pair in zip(one[:2], other[:2], strict=True)))
        np.testing.assert_equal(tuple(among), (*expected[:2], [int(is_worse)]))
        np.testing.assert_equal(one.updated(other), (expected, [is_worse]))
        assert (other.take(0).rank > one.take(0).rank) == is_worse
        assert one.update(other) == [is_worse]
        np.testing.assert_equal(one, expected)


def test_a_part_that_has_no_finding_yet_has_no_source():
    assert Worst.empty(1).take(0) == pytest.approx((0, nan, -1), nan_ok=True)
