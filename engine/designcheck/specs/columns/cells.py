"""A column's cells to the data that the engine computes with, and the cause for each that cannot be read."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import InputError, input_error
from designcheck.specs.inputs.values import parse_value
from designcheck.units.numerals import split_figure, tidy
from designcheck.units.quantities import LARGEST_BARE_SHARE, parse_quantity
from designcheck.units.unit import PLAIN, Unit

Cells = list[str] | NDArray[Any]
# The decimal mark that a table shows itself to use. With `either`, neither `1,200` nor `1.200` is clear.
Mark = Literal["point", "comma", "either", "unknown"]

_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,eE])(.*)")
_SHEET_ERROR = re.compile(r"#(N/A|[A-Z/0_]+[!?])")
_DECIMAL = {
    mark: re.compile(
        rf"^ *[-+]?(?![1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\d.,eE]))[\d{group}]*[{mark}]\d+(?![\d.,])", re.M
    )
    for mark, group in (",.", ".,")
}


class Reading(NamedTuple):
    """`errors` pairs the indices of cells with what is wrong with them."""

    data: NDArray[Any]
    errors: list[tuple[NDArray[np.intp], str]]


def as_cells(column: Any) -> Cells:
    """A list, an array, or a Polars or pandas series, as numbers or else as text."""
    if hasattr(column, "to_numpy"):
        dtype = getattr(column, "dtype", None)
        nested = hasattr(dtype, "is_nested") and column.dtype.is_nested()
        # NumPy lacks some of Polars' types, and would spread a list or a structure over a second axis.
        wide = str(dtype) in ("Int128", "UInt128")
        column = column.to_list() if nested or wide else column.to_numpy()
    if isinstance(column, np.ma.MaskedArray):
        column = column.tolist()
    if isinstance(column, np.ndarray):
        if column.dtype.kind in "fiu" and column.ndim == 1:
            return np.asarray(column, dtype=float)
        column = (
            column.tolist()
            if column.dtype.kind in "UObVS" or column.ndim > 1
            else column.astype(str).tolist()
        )
    kinds = set(map(type, column))
    if kinds <= {float, int, np.float64}:
        with suppress(OverflowError):
            return np.array(column, dtype=float)
    return list(column) if kinds <= {str} else ["" if cell is None else str(cell) for cell in column]


def decimal_mark(columns: Iterable[Cells], semicolons: bool) -> Mark:
    """What the columns of numbers say of their decimal mark."""
    text = "\n".join("\n".join(column) for column in columns if isinstance(column, list))
    if "," not in text and not semicolons:
        return "unknown"
    comma, point = (mark in text and bool(_DECIMAL[mark].search(text)) for mark in ",.")
    if comma != point:
        return "comma" if comma else "point"
    return "either" if comma or semicolons else "unknown"


def settled(text: str, mark: Mark) -> str:
    """Text such as `1,200` with its separator made plain, where the rest of the table settles it."""
    found = _GROUPED.fullmatch(text)
    if not found or mark == "unknown" or (mark == "point" and found[2] == "."):
        return text
    whole, separator, rest, unit = found.groups()
    if separator == "," and mark != "either":
        return f"{whole}{'.' * (mark == 'comma')}{rest}{unit}"
    point = f"{whole}.{rest}".rstrip("0").rstrip(".")
    hint = "Save the table with one decimal mark and no thousands separator."
    raise input_error(f"`{whole}{separator}{rest}` could mean {whole}{rest} or {point}", hint)


def _each_distinct(cells: list[str], parse: Callable[[str], Any], nothing: np.generic) -> Reading:
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    values, causes = np.full(len(codes), nothing), {}
    for cell, code in codes.items():
        try:
            if not cell.strip():
                raise input_error("the cell is empty", "Fill it.")
            if _SHEET_ERROR.fullmatch(cell):
                raise input_error(f"the cell holds the error `{cell}`", "Correct its formula.")
            if cell.startswith("="):
                hint = "Open the file in a spreadsheet program, have it calculated, and save it."
                raise input_error(f"the formula `{cell[:60]}` has no saved value", hint)
            values[code] = parse(cell)
        except InputError as error:
            causes[code] = error.problems[0].message
    where = np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells))
    bad = np.flatnonzero(np.isin(where, list(causes)))
    bad = bad[np.argsort(where[bad], kind="stable")]
    groups = np.split(bad, np.flatnonzero(np.diff(where[bad])) + 1) if causes else []
    return Reading(values[where], list(zip(groups, causes.values(), strict=True)))


def plain_figures(cells: list[str], mark: Mark) -> NDArray[np.float64] | None:
    """The fast way, for a column of nothing but bare numbers."""
    if mark in ("comma", "either"):
        text = "\0".join(cells)
        if "." in text or (mark == "either" and "," in text) or text.count("\0") != len(cells) - 1:
            return None
        cells = text.replace(",", ".").split("\0")
    if cells and "D" in cells[0]:  # Fortran's exponent
        cells = [cell.replace("D", "E") for cell in cells]
    try:
        return np.array(cells, dtype=float)
    except ValueError:
        return None


def column_figures(column: Any) -> NDArray[np.float64]:
    """A column that only numbers or places rows, with NaN for what is no number."""
    cells = as_cells(column)
    if not isinstance(cells, list):
        return cells
    if (figures := plain_figures(cells, "point")) is not None:
        return figures
    singles = (plain_figures([cell.replace(",", ".")], "point") for cell in cells)
    return np.array([np.nan if one is None else one[0] for one in singles])


def has_own_units(cells: Cells) -> bool:
    for cell in cells[:1000] if isinstance(cells, list) else ():
        with suppress(InputError):
            if split_figure(tidy(cell[:200]))[1]:
                return True
    return False


def read_cells(cells: Cells, step: Step, plan: Plan, unit: Unit | None, mark: Mark = "unknown") -> Reading:
    """`unit` is the column's. A cell may have one of its own, and must where the column has none."""
    if step.kind != "number":
        words = cells if isinstance(cells, list) else [f"{cell:g}" if cell == cell else "" for cell in cells]
        nothing = np.False_ if step.kind == "flag" else np.float64("nan")
        return _each_distinct(words, lambda cell: parse_value(cell, step, plan), nothing)
    figures = plain_figures(cells, mark) if isinstance(cells, list) else cells
    if (
        figures is not None
        and unit == PLAIN
        and step.unit.text == "%"
        and (figures > LARGEST_BARE_SHARE).any()
    ):
        figures = None  # so that each such cell is refused by itself
    if figures is not None and unit is not None:
        with np.errstate(over="ignore"):
            data = unit.to_si(figures)
        if (sound := np.isfinite(data)).all():
            return Reading(data, [])
        cause = "the cell is empty, NaN or infinite. Give a number."
        return Reading(np.where(sound, data, np.nan), [(np.flatnonzero(~sound), cause)])

    def parse(cell: str) -> float:
        text = settled(tidy(cell[:1000]).removeprefix("'"), mark)
        return parse_quantity(text, step.unit, step.difference, unit)

    return _each_distinct(list(map(str, cells)), parse, np.float64("nan"))
