import numpy as np
import pytest

from designcheck.language.syntax.eigenvalues import eigenvalue


def ranked(*entries):
    return [eigenvalue(rank, *map(np.float64, entries)) for rank in (1, 2, 3)]


@pytest.mark.parametrize("mean", [0, 1e6])
@pytest.mark.parametrize("gap", [0, 1e-12, 1e-8, 1e-4, 0.5, 1 - 1e-8, 1])
def test_they_stay_accurate_as_two_come_together(gap, mean):
    expected = 2e8 * (mean + np.array([1, gap, 0]))
    turns = np.linalg.qr(np.random.default_rng(1).normal(size=(200, 3, 3))).Q
    matrices = turns * expected @ turns.mT
    entries = [matrices[:, row, column] for row, column in ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0))]
    for rank, value in enumerate(expected, 1):
        assert abs(eigenvalue(rank, *entries) - value).max() < 1e-14 * expected[0]


def test_what_is_zero_is_exactly_zero():
    assert ranked(-7e7, 0, 0, 0, 0, 0)[:2] == [0, 0]
    assert ranked(8e7, -3e7, 0, 5e7, 0, 0)[1] == 0
    assert ranked(0, 0, 0, 0, 0, 0) == [0, 0, 0]
    assert ranked(-3e7, -3e7, -3e7, 0, 0, 0) == [-3e7] * 3


def test_there_is_none_of_a_fourth_rank_or_of_what_is_not_finite():
    with np.errstate(all="ignore"):
        assert np.isnan(eigenvalue(4, *np.arange(6.0)))
        for bad in (np.nan, np.inf):
            assert np.isnan([ranked(bad, 0, 0, 0, 0, 0), ranked(1, 2, 3, 0, bad, 0)]).all()
