"""Adds the verdict columns to a mapping, a pandas frame or a Polars frame."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.gate.tables.verdict_columns import Added, Words, kept_headings

# A column of this many cells is worth a table of all groups of its words, if there are few such groups.
_LONG, _MOST_GROUPS = 2**15, 2**12


def as_array(column: Words | NDArray[Any]) -> NDArray[Any]:
    if not isinstance(column, Words):
        return column
    words, codes = np.array([*column.words, ""], dtype=object), column.codes
    if len(codes) >= _LONG:
        low, high = int(codes.min()), int(codes.max())
        if low == high:
            return np.broadcast_to(words[[low]], len(codes)).copy()  # several times faster than `np.full`
        if ((is_high := codes == high) | (codes == low)).all():
            return _by_bits(words[[low, high]], is_high)
        for width in (4, 2):
            if (high - low + 1) ** width <= _MOST_GROUPS:
                return _by_groups(words[np.arange(low, high + 1)], codes - low, width)
    cells: NDArray[Any] = words[codes]
    return cells


def _by_bits(two_words: NDArray[Any], is_second: NDArray[np.bool_]) -> NDArray[Any]:
    """Return a column of two words, such as `pass` and `fail`. One byte looks up eight cells at once."""
    groups = two_words[np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1)]
    cells: NDArray[Any] = groups.take(np.packbits(is_second), axis=0).reshape(-1)[: len(is_second)]
    return cells


def _by_groups(words: NDArray[Any], codes: NDArray[Any], width: int) -> NDArray[Any]:
    """Return `words[codes]`. NumPy copies objects twice as fast if it looks up `width` of them at once."""
    numbers = np.zeros(-(-len(codes) // width) * width, np.int16)
    numbers[: len(codes)] = codes
    groups = words[:, None]
    while groups.shape[1] < width:
        numbers = numbers[::2] * len(groups) + numbers[1::2]
        groups = np.hstack([groups.repeat(len(groups), axis=0), np.tile(groups, (len(groups), 1))])
    cells: NDArray[Any] = groups.take(numbers, axis=0).reshape(-1)[: len(codes)]
    return cells


def _series(name: str, column: Any) -> Any:
    import polars as pl

    if isinstance(column, Words):
        return pl.Series(name, [*column.words, None], pl.String).gather(column.codes)
    if isinstance(column, pl.Series):
        return column.alias(name)
    return (
        pl.Series(name, column, pl.String)
        if isinstance(column, list)
        else pl.Series(name, column, nan_to_null=True)
    )


def polars_frame(headings: Sequence[str], columns: Sequence[Any], added: Added) -> Any:
    import polars as pl

    pairs = [*zip(kept_headings(headings, added), columns, strict=True), *added.items()]
    return pl.DataFrame([_series(name, column) for name, column in pairs])


def table_with_verdicts(table: Any, headings: Sequence[str], columns: Sequence[Any], added: Added) -> Any:
    """Return a table of the same type as `table`, with the verdict columns added."""
    if type(table).__module__.startswith("polars"):
        return polars_frame(headings, columns, added)
    names, arrays = kept_headings(headings, added), {name: as_array(column) for name, column in added.items()}
    if hasattr(table, "assign"):
        own = [old if str(old) == new else new for old, new in zip(table.columns, names, strict=True)]
        return table.set_axis(own, axis=1).assign(**arrays)
    return {**dict(zip(names, columns, strict=True)), **arrays}
