"""Every datum is a NumPy scalar or an array, and a mask says to which of its elements something applies."""

from typing import Any

import numpy as np

Data = Any
Mask = Any
TRUE, FALSE, NAN = np.True_, np.False_, np.float64("nan")
TOLERANCE = 1e-9


def anywhere(mask: Mask) -> bool:
    return bool(mask.any() if type(mask) is np.ndarray else mask)


# NumPy joins a mask to a scalar twenty times slower than to another mask.
def both(first: Mask, second: Mask) -> Mask:
    if first is TRUE or second is FALSE:
        return second
    return first if second is TRUE or first is FALSE else first & second


def either(first: Mask, second: Mask) -> Mask:
    if first is FALSE or second is TRUE:
        return second
    return first if second is FALSE or first is TRUE else first | second


def choose(mask: Mask, chosen: Data, other: Data) -> Data:
    return np.where(mask, chosen, other) if type(mask) is np.ndarray else chosen if mask else other


def at_greatest(values: Data, scores: Data) -> Data:
    """Along the first axis, the value where the score is first greatest."""
    if scores.ndim != 2 or not len(scores) <= 16 < scores.shape[1]:
        return np.take_along_axis(values, scores.argmax(axis=0)[None], axis=0)[0]
    # `argmax` would make a call for each element.
    below, count = scores < scores.max(axis=0), scores.shape[1]
    passed, row = below[0], below[0].astype(np.int8)
    for lower in below[1:]:
        row += (passed := passed & lower)
    return values.take(row * np.intp(count) + np.arange(count))
