"""Adds the verdict columns to a mapping, a pandas frame or a Polars frame."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from designcheck.gate.tables.verdict_columns import Added, Words, kept_headings


def as_array(column: Words | NDArray[Any]) -> NDArray[Any]:
    if not isinstance(column, Words):
        return column
    words, codes = np.array([*column.words, ""], dtype=object), column.codes
    if len(codes) and codes.min() == codes.max():
        same = np.empty(len(codes), dtype=object)
        same.fill(words[codes[0]])  # five times faster than `np.full`
        return same
    cells: NDArray[Any] = words[codes]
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
