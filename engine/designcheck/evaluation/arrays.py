"""Data, masks and axes: the conventions that let the same code evaluate one part or a million.

Data is a NumPy scalar or array, with numbers in SI. An element is one position in that array, such as one
design of a table. A value that is the same for all elements stays a scalar.

A mask is boolean data that selects elements. For diameters of `[20, 40, 60]` mm, the condition
`diameter > 30 mm` has the mask `[False, True, True]`. The scalars `TRUE` and `FALSE` select all elements and
none. Code often tests for them with `is`, to skip work on arrays.

A new axis is always added at the front, so that existing values broadcast against it unchanged. For 1000
designs of a shaft with 3 loads:

    ()           the yield strength, which is the same in all designs
    (1000,)      the diameter, which differs between designs
    (3, 1)       the force of each load
    (3, 1000)    the stress from each load in each design; a sum over the loads removes axis 0

While the kernel records an evaluation, a `RecordedArray` stands in for each array that differs between
elements. So test for an array with `type(data) in ARRAYS`.
"""

from typing import Any

import numpy as np

# `RecordedArray` adds itself when it is imported, so that a check of one part need not import the kernel.
ARRAYS: set[type] = {np.ndarray}
Data = Any
Mask = Any
TRUE, FALSE, NAN = np.True_, np.False_, np.float64("nan")
# Two numbers count as equal if their relative difference is below this. It absorbs rounding errors.
TOLERANCE = 1e-9
# Up to this length, looking for zeros in a mask's bytes takes less time than `any` or `all` needs to start.
_SHORT_MASK = 512


def is_recorded(data: Data) -> bool:
    """Return whether the data is a `RecordedArray`."""
    return type(data) in ARRAYS and type(data) is not np.ndarray


def anywhere(mask: Mask) -> bool:
    """Return whether the mask selects at least one element. Any whole number but zero counts as true."""
    if type(mask) is np.ndarray and mask.size <= _SHORT_MASK:
        return bool(mask.tobytes().strip(b"\0"))
    return bool(mask.any() if type(mask) in ARRAYS else mask)


def simplest(mask: Mask) -> Mask:
    """Return `TRUE` in place of a short mask that selects all its elements, so that the shortcuts apply."""
    is_short = type(mask) is np.ndarray and 0 < mask.size <= _SHORT_MASK
    return TRUE if is_short and b"\0" not in mask.tobytes() else mask


def both(first: Mask, second: Mask) -> Mask:
    """Return `first & second`. `TRUE` and `FALSE` get a shortcut, because NumPy is slow with a scalar."""
    if first is TRUE or second is FALSE or first is second:
        return second
    return first if second is TRUE or first is FALSE else first & second


def either(first: Mask, second: Mask) -> Mask:
    """Return `first | second`, with the same shortcut as `both`."""
    if first is FALSE or second is TRUE or first is second:
        return second
    return first if second is FALSE or first is TRUE else first | second


def choose(mask: Mask, chosen: Data, other: Data) -> Data:
    """Return `chosen` where the mask is true and `other` elsewhere. Unlike `np.where`, it keeps scalars."""
    return np.where(mask, chosen, other) if type(mask) in ARRAYS else chosen if mask else other


def with_axis(data: Data) -> Data:
    """Return the data with a new axis 0 of length 1."""
    return (data if type(data) in ARRAYS else np.asarray(data))[None]


def fingerprint(data: Data) -> object:
    """Return something that is equal for two pieces of data only if they are the same."""
    return data.nodes.tolist() if is_recorded(data) else (np.shape(data), np.asarray(data).tobytes())


def entries(table: Data, index: Data) -> Data:
    """Return `table[index]`. NumPy would not let a `RecordedArray` see that it is used as an index."""
    return index.entries_of(table) if is_recorded(index) else table[index]


def at_greatest(values: Data, scores: Data) -> Data:
    """Return the value at the greatest score along axis 0. Of equal scores, the first one wins."""
    if is_recorded(values) or scores.ndim != 2 or not len(scores) <= 16 < scores.shape[1]:
        return np.take_along_axis(values, scores.argmax(axis=0)[None], axis=0)[0]
    # With few rows and many elements, `argmax` is slow. Count the rows before the greatest score instead.
    below, count = scores < scores.max(axis=0), scores.shape[1]
    passed, row = below[0], below[0].astype(np.int8)
    for lower in below[1:]:
        row += (passed := passed & lower)
    return values.take(row * np.intp(count) + np.arange(count))
