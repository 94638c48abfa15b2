"""Each range that the kernel proves holds every value, and each short cut gives what the long way gives."""

from itertools import combinations_with_replacement, product
from math import inf, nan

import numpy as np
import pytest

from designcheck.evaluation.arrays import anywhere, choose, entries
from designcheck.evaluation.kernel.graph import Node
from designcheck.evaluation.kernel.kernel import Kernel
from designcheck.evaluation.kernel.ranges import range_of

UNARY = [np.absolute, np.sqrt, np.exp, np.log, np.arccos, np.sin, np.cos, np.tan, np.isinf, np.isfinite]
BINARY = [np.add, np.subtract, np.multiply, np.divide, np.power, np.fmax, np.minimum, np.less, np.less_equal]


def spans(edges):
    """Yield nodes between any two of the edges, each with the values that it may have."""
    for (low, high), may_be_nan in product(combinations_with_replacement(edges, 2), (False, True)):
        node = Node(np.dtype(float))
        node.low, node.high, node.nan = low, high, may_be_nan
        yield node, [one for one in edges if low <= one <= high] + [nan] * may_be_nan


@pytest.mark.parametrize("operation", UNARY + BINARY)
def test_a_range_holds_every_value(operation):
    edges = [-inf, -2.0, 0.0, 0.5, inf] if operation.nin == 2 else [-inf, -2.0, -1.0, 0.0, 0.5, 1.5, 4.0, inf]
    for terms in product(list(spans(edges)), repeat=operation.nin):
        nodes, values = zip(*terms, strict=True)
        values = [values[0]] * operation.nin if nodes[0] is nodes[-1] else np.meshgrid(*values)
        with np.errstate(all="ignore"):
            found = operation(*values)
            low, high, may_be_nan = range_of(operation, nodes, found.dtype)
        assert np.where(found != found, may_be_nan, (low <= found) & (found <= high)).all(), values


def test_a_whole_number_that_may_overflow_has_any_value():
    node = Node(np.dtype(np.int8))
    node.low, node.high, node.nan = 0, 100, False
    assert range_of(np.multiply, (node, node), node.dtype) == (-128, 127, False)
    assert range_of(np.negative, (node,), node.dtype) == (-100, 0, False)


def guarded(condition, then):
    """Return a function that assumes the condition to be false, as if no row of a sample needed it."""
    return lambda x, y: choose(condition(x, y), -7.0, then(x, y)) if anywhere(condition(x, y)) else then(x, y)


SHORT_CUTS = {
    "minus a negative": lambda x, y: (x - (-y)) * 8 + (x + (-y)),
    "half of a double": lambda x, y: (x + x) / 2 + (x + y) / 2,
    "root of a square": lambda x, y: np.sqrt(x * x) + np.sqrt(x * y),
    "power of a lost zero": lambda x, y: (x * 0) ** y,
    "greatest beside NaN": lambda x, y: np.maximum(x + 9, np.sqrt(y)),
    "NaN in a sum": lambda x, y: np.fmax(x, np.float64(nan)) + np.isnan(y + np.float64(nan)),
    "sign of the greater zero": lambda x, y: 1 / np.maximum(x * x, -(y * y)),
    "the same, swapped": lambda x, y: 1 / np.maximum(-(y * y), x * x),
    "a table of NaN": lambda x, y: np.fmax(entries(np.full(3, nan), np.searchsorted(VALUES[:2], x)), y),
    "two multiples": lambda x, y: np.maximum(x * 2, x * 3) + np.maximum(x * y, y * 3),
    "a factor in both products": lambda x, y: np.maximum(x * 9, (y * 4) * x),
    "after neither": guarded(lambda x, y: ~((x > 1) | (y > 1)), lambda x, y: 1.0 * (x > 1) + 2.0 * (y > 1)),
    "choice of masks": lambda x, y: 1.0 * choose(x < y, x < 1, y < 1),
    "after less": guarded(lambda x, y: x < 1, lambda x, y: 1.0 * (x > 1) + (x >= 1)),
    "after less or equal": guarded(lambda x, y: x <= 1, lambda x, y: 1.0 * (x > 1) + (x < 2)),
    "after not": guarded(lambda x, y: ~(np.sqrt(x) <= y), lambda x, y: 1.0 * (np.sqrt(x) < y) + (y >= 1)),
    "after not both": guarded(lambda x, y: ~((np.sqrt(x) < 2) & (y > 0)), lambda x, y: 1.0 * (y > 1)),
    "after unequal": guarded(lambda x, y: np.sqrt(x) != np.sqrt(x), lambda x, y: np.fmax(np.sqrt(x), y)),
}
VALUES = np.array([-3, -1, 0, 1, 2, 3], float)


@pytest.mark.parametrize("name", SHORT_CUTS)
def test_a_short_cut_changes_no_row(name):
    function, certain_rows = SHORT_CUTS[name], 0
    with np.errstate(all="ignore"):
        for own in product([VALUES, VALUES[:2], VALUES[2:], VALUES[3:]], repeat=2):
            kernel = Kernel(lambda x, y: [function(x, y)], [np.array([2.0, 3]), np.array([3.0, 2])])
            columns = [grid.ravel() for grid in np.meshgrid(*own)]
            found, certain = np.empty(len(columns[0])), np.ones(len(columns[0]), bool)
            certain[kernel.run(columns, [found])] = False
            np.testing.assert_array_equal(found[certain], function(*columns)[certain], str(own))
            certain_rows += certain.sum()
    assert certain_rows


def test_a_row_is_in_doubt_if_any_of_its_cells_is_no_number():
    kernel = Kernel(lambda x, y: [x + y], [np.array([1.0, 2])] * 2)
    assert kernel.run([np.array([nan, 1, 1]), np.array([1, inf, 1])], [np.empty(3)]).tolist() == [0, 1]


@pytest.mark.parametrize("values", [[0.5, 0.9], [-0.9, -0.5], [-5, 0.5]])
@pytest.mark.parametrize("sample", [[1.0, 2], [-2, -1.0]])
def test_the_calls_for_a_chunk_hold_for_all_its_values(values, sample):
    def function(x):
        return 1.0 * (x > 0.7) + 2.0 * (x < -0.7)

    column, found = np.array(values), np.empty(2)
    Kernel(lambda x: [function(x)], [np.array(sample)]).run([column], [found])
    assert found.tolist() == function(column).tolist()


@pytest.mark.parametrize("value", [0.5, 2.0])
def test_the_range_of_an_inexact_function_allows_for_its_last_digit(value):
    node = Node(np.dtype(float))
    node.low, node.high, node.nan = value, value, False
    low, high, _ = range_of(np.log, (node,), node.dtype)
    assert low < np.log(value) < high
