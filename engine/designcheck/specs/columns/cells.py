"""Parses the cells of a column into an array of SI values, and reports each cell that cannot be read."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import InputError, input_error
from designcheck.specs.inputs.values import parse_value
from designcheck.units.numerals import split_number, tidy
from designcheck.units.quantities import LARGEST_BARE_SHARE, parse_quantity
from designcheck.units.unit import PLAIN, Unit

# The cells of one column: strings, or an array of floats if the file stores numbers.
Cells = list[str] | NDArray[Any]
# The decimal mark of a table. `unknown` means that nothing suggests a decimal comma. `either` means that the
# evidence is mixed, so that both `1,200` and `1.200` are ambiguous.
Mark = Literal["point", "comma", "either", "unknown"]
# How many of a column's first cells are examined to judge what the column holds.
CELLS_EXAMINED = 200

# A number such as `1,200` or `1.200`, whose separator could be a decimal mark or a thousands separator.
_GROUPED = re.compile(r"([-+]?[1-9]\d{0,2})([.,])(\d{3})(?![\d.,eED])(.*)")
_SHEET_ERROR = re.compile(r"#(N/A|[A-Z/0_]+[!?])")
# For each mark, a number that proves it to be the decimal mark: `1,5` or `1.200,50`, but not `1,200`.
_DECIMAL = {
    mark: re.compile(
        rf"^ *[-+]?(?![1-9]\d{{0,2}}[{mark}]\d{{3}}(?![\d.,eED]))[\d{group}]*[{mark}]\d+(?![\d.,])",
        re.M,
    )
    for mark, group in (",.", ".,")
}


class ParsedCells(NamedTuple):
    """The values of a column, and its errors.

    Each error is the indices of some cells and the reason why they are invalid. Those cells are NaN or false.
    """

    data: NDArray[Any]
    errors: list[tuple[NDArray[np.intp], str]]


def as_cells(column: Any) -> Cells:
    """Convert a list, an array or a Polars or pandas series to floats if it is numeric, else to strings."""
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


def marks_in(columns: Iterable[Cells], marks: Iterable[str]) -> set[str]:
    """Return those of the `marks` that some number in the columns proves to be a decimal mark."""
    text = "\n".join("\n".join(column) for column in columns if isinstance(column, list))
    return {mark for mark in marks if mark in text and _DECIMAL[mark].search(text)}


def apply_decimal_mark(text: str, mark: Mark) -> str:
    """Use the table's decimal mark to decide what an ambiguous number such as `1,200` or `1.200` means.

    - With the mark "point", `1,200` becomes `1200`, and `1.200` stays.
    - With "comma", `1,200` becomes `1.200`, and `1.200` is an error.
    - With "either", which means that the table's evidence is mixed, both are errors.

    Other text, and all text if the mark is "unknown", is returned unchanged.
    """
    found = _GROUPED.fullmatch(text)
    if not found or mark == "unknown" or (mark == "point" and found[2] == "."):
        return text
    whole, separator, rest, unit = found.groups()
    if separator == "," and mark != "either":
        return f"{whole}{'.' * (mark == 'comma')}{rest}{unit}"
    point = f"{whole}.{rest}".rstrip("0").rstrip(".")
    hint = "Save the table with one decimal mark and no thousands separator."
    raise input_error(f"`{whole}{separator}{rest}` could mean {whole}{rest} or {point}", hint)


def require_value(cell: str) -> None:
    """Refuse a cell that is empty, or that holds a spreadsheet's error or a formula without its value."""
    if not cell.strip():
        raise input_error("the cell is empty", "Fill it.")
    if _SHEET_ERROR.fullmatch(cell):
        raise input_error(f"the cell holds the error `{cell}`", "Correct its formula.")
    if cell.startswith("="):
        hint = "Open the file in a spreadsheet program, have it calculated, and save it."
        raise input_error(f"the formula `{cell[:60]}` has no saved value", hint)


def _parse_distinct(cells: list[str], parse: Callable[[str], Any], placeholder: np.generic) -> ParsedCells:
    """Parse the cells by calling `parse` once for each distinct text. An invalid cell gets `placeholder`."""
    codes = {cell: code for code, cell in enumerate(dict.fromkeys(cells))}
    values, causes = np.full(len(codes), placeholder), {}
    for cell, code in codes.items():
        try:
            require_value(cell)
            values[code] = parse(cell)
        except InputError as error:
            causes[code] = error.problems[0].message
    where = np.fromiter(map(codes.__getitem__, cells), np.intp, len(cells))
    # Group the indices of the invalid cells by their text, in the same order as `causes`.
    bad = np.flatnonzero(np.isin(where, list(causes)))
    bad = bad[np.argsort(where[bad], kind="stable")]
    groups = np.split(bad, np.flatnonzero(np.diff(where[bad])) + 1) if causes else []
    return ParsedCells(values[where], list(zip(groups, causes.values(), strict=True)))


def parse_bare_numbers(cells: list[str], mark: Mark) -> NDArray[np.float64] | None:
    """Convert a column of bare numbers to floats quickly. Return None if any cell is something else."""
    if mark in ("comma", "either"):
        text = "\0".join(cells)
        if "." in text or (mark == "either" and "," in text) or text.count("\0") != len(cells) - 1:
            return None
        cells = text.replace(",", ".").split("\0")
    if cells and "D" in cells[0]:  # a column of Fortran's numbers, such as 1.5D+02, is quick too
        cells = [cell.replace("D", "E") for cell in cells]
    try:
        return np.array(cells, dtype=float)
    except ValueError:
        return None


def column_numbers(column: Any) -> NDArray[np.float64]:
    """Convert a column to floats, with NaN for each cell that is not a number, and no errors.

    This is for columns that are not inputs, such as node numbers and coordinates.
    """
    cells = as_cells(column)
    if not isinstance(cells, list):
        return cells
    if (figures := parse_bare_numbers(cells, "point")) is not None:
        return figures
    singles = (parse_bare_numbers([cell.replace(",", ".")], "point") for cell in cells)
    return np.array([np.nan if one is None else one[0] for one in singles])


def has_own_units(cells: Cells) -> bool:
    """Return whether any of the first cells has a unit after its number, as in `40 mm`."""
    for cell in cells[:1000] if isinstance(cells, list) else ():
        with suppress(InputError):
            if split_number(tidy(cell[:200]))[1]:
                return True
    return False


def read_cells(
    cells: Cells, step: Step, plan: Plan, unit: Unit | None, mark: Mark = "unknown"
) -> ParsedCells:
    """Parse a column that gives the input `step`, which may be a number, a choice or a flag.

    `unit` is the unit in the column's heading. A cell may state a unit of its own, and must if `unit` is
    None.
    """
    if step.kind != "number":
        words = cells if isinstance(cells, list) else [f"{cell:g}" if cell == cell else "" for cell in cells]
        placeholder = np.False_ if step.kind == "flag" else np.float64("nan")
        return _parse_distinct(words, lambda cell: parse_value(cell, step, plan), placeholder)
    return read_numbers(cells, step, unit, mark)


def read_numbers(cells: Cells, step: Step, unit: Unit | None, mark: Mark) -> ParsedCells:
    """Parse a column that gives the number `step`. The arguments are those of `read_cells`."""
    figures = parse_bare_numbers(cells, mark) if isinstance(cells, list) else cells
    if (
        figures is not None
        and unit == PLAIN
        and step.unit.text == "%"
        and (figures > LARGEST_BARE_SHARE).any()
    ):
        figures = None  # parse cell by cell, so that each one that lacks its % gets an error
    if figures is not None and unit is not None:
        with np.errstate(over="ignore"):
            data = unit.to_si(figures)
        if (finite := np.isfinite(data)).all():
            return ParsedCells(data, [])
        cause = "the cell is empty, NaN or infinite. Give a number."
        return ParsedCells(np.where(finite, data, np.nan), [(np.flatnonzero(~finite), cause)])

    def parse(cell: str) -> float:
        text = apply_decimal_mark(tidy(cell[:1000]).removeprefix("'"), mark)
        return parse_quantity(text, step.unit, step.difference, unit)

    return _parse_distinct(list(map(str, cells)), parse, np.float64("nan"))
