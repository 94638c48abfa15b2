"""A long column of words is built in groups, and must still have each cell's own word."""

import numpy as np
import pytest

from designcheck.gate.tables.verdict_columns import Words
from designcheck.reports.tables.frames import as_array


@pytest.mark.parametrize("used", [*(range(-1, end) for end in (0, 1, 2, 7, 8, 63, 64)), [1, 5], [1, 3, 5]])
def test_each_cell_gets_its_word(used):
    words = [f"word {number}" for number in range(max(used) + 1)]
    codes = np.random.default_rng(len(used)).choice(used, 40_003).astype(np.int8)
    cells, with_empty = as_array(Words(words, codes)), [*words, ""]
    assert cells.dtype == object and cells.flags.writeable
    assert cells.tolist() == [with_empty[code] for code in codes]
