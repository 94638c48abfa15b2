"""Finds the names and units of a history's channels in its preamble, the lines above the first sample.

A data logger may write titles, settings, a row of names and a row of units there, in any order.
"""

import re
from collections.abc import Iterable, Sequence

from designcheck.data.columns.headers import Expected, Header, Row, count_expected, filled_cells
from designcheck.data.columns.signal_units import (
    bare_name,
    is_measured_unit,
    is_time_column,
    is_unit,
    split_units,
    units_in_text,
)
from designcheck.data.text.shapes import COMMENT, CellKind, RowShape, cell_kind

# The first cell of a row of channel names: `Channel name:`, `Signals`, `Kanal`.
_NAMES_LABEL = re.compile(r"((channel|signal) ?names?|channels?|signals?|names?|kanal|canal):?", re.I)
# The first cell of a row of units: `Units`, `Eng. unit: MPa`, `Einheit`. The group `unit` is a unit in the
# same cell. The group `each` matches in LabVIEW's `Y_Unit_Label`, which has a cell for each column.
_UNITS_LABEL = re.compile(
    r"((y|y[_ ]axis|vertical|eng|engineering|physical|channel|signal|stress|data)[_ .]*)?"
    r"(units?|einheit(en)?|unités?|unidad(es)?|unità)(?P<each>[_ ]?label)? *([:=] *(?P<unit>.*))?",
    re.IGNORECASE,
)
_TIME = re.compile(r"time|zeit|t$", re.IGNORECASE)
# What loggers write as the unit of a time or record column: `TS`, `RN`, or a format such as `hh:mm:ss`.
_TIME_UNIT = re.compile(r"ts|rn|[dhmsy]+([-:./ ][dhmsyf]+)+", re.IGNORECASE)


def _clean_cells(row: Row) -> list[str]:
    """Return a row's cells without outer spaces or a leading comment sign, as in `# time, load`."""
    cells = [cell.strip() for cell in row]
    if cells and (mark := COMMENT.match(cells[0])) and cells[0] != "#":
        cells[0] = cells[0][mark.end() :]
    return cells


def _bare_unit(cell: str) -> str:
    """Return the unit in a cell without its label or brackets: `Unit: MPa` and `[MPa]` give `MPa`."""
    if label := _UNITS_LABEL.fullmatch(cell):
        cell = label["unit"] or ""
    return cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()", "<>", "{}") else cell


def may_be_header(row: Row, shape: RowShape, expected: Expected) -> bool:
    """Return whether a row could be the header of a history whose samples have this `shape`.

    It could if it has names in enough of the columns in which the samples have numbers.
    """
    cells = _clean_cells(row)
    if not filled_cells(cells) or _UNITS_LABEL.fullmatch(cells[0]):
        return False
    kinds = [cell_kind(cell) for cell in cells]
    named = [position for position, cell in enumerate(cells) if cell and re.search(r"[^-=_*+ ]", cell)]
    unnamed = set(shape.numeric) - {0, *named}
    if unnamed and named and named[-1] >= len(shape.kinds):
        return False  # the names are in other columns than the numbers
    if count_expected(cells, expected):
        return 2 * len(named) > len(shape.numeric) or len(named) > 1
    # Loggers may number their channels, as in `Time, 101, 102`. But `Time, 1` is more likely a setting.
    numbered = all(cell.isdecimal() and (len(cells) > 2 or int(cell[:9]) > 2) for cell in cells[1:])
    if len(cells) > 1 and numbered and is_time_column(bare_name(cells[0])) and len(set(cells)) == len(cells):
        return True
    if CellKind.NUMBER in kinds or CellKind.TIMESTAMP in kinds:
        return False
    return bool(named) and (not unnamed or 2 * len(named) > len(shape.numeric))


def is_clearly_header(row: Row) -> bool:
    """Return whether a row has clear signs of being a history's header, and not a title or a setting.

    The signs are a first cell such as `Time` or `Channels`, or a name with a unit, such as `Load [kN]`.
    """
    cells = _clean_cells(row)
    if len(cells) > 1 and (is_time_column(bare_name(cells[0])) or _NAMES_LABEL.fullmatch(cells[0])):
        return True
    return any(name and any(map(is_unit, units)) for name, units in map(split_units, cells))


def label_column(headings: Row, shape: RowShape) -> int:
    """Return the position of the column in which rows that are not samples have their label, such as `Mean`.

    That is the time column, or the column headed by a label such as `Channel`, or else the first column.
    """
    names = {position: bare_name(name) for position, name in enumerate(headings[: len(shape.kinds)])}
    if is_time_column(names.get(0, "")):
        return 0
    timed = (at for at, name in names.items() if _TIME.match(name) or _NAMES_LABEL.fullmatch(name))
    return next((at for at in timed if shape.kinds[at] in (CellKind.NUMBER, CellKind.TIMESTAMP)), 0)


def _is_unit_row(row: Row, shape: RowShape) -> bool:
    """Return whether a row looks like a row of units for samples with this shape."""
    width = len(shape.kinds)
    # Oscilloscopes write settings beside the units, in columns that the samples do not have.
    cells = filled_cells(_clean_cells(row[:width] if len(row) > width + 1 else row))
    if not cells or any(cell_kind(cell) is CellKind.NUMBER and cell != "1" for cell in cells):
        return False
    known = [
        _bare_unit(cell) != cell or is_unit(cell) or cell == "-" or bool(_TIME_UNIT.fullmatch(cell))
        for cell in cells
    ]
    if len(row) > 1 and any(map(is_measured_unit, cells)):
        return True
    return 2 * sum(known) >= len(known) and len(row) >= width


def _find_header_row(rows: Sequence[Row], shape: RowShape, expected: Expected) -> int | None:
    """Return the index of the header among the rows above the samples, or None if there is none.

    Among the rows that could be a header, the order of preference is:

    - The last row with an expected column name. It loses only if a later row passes `is_clearly_header` and
      it does not.
    - The last row that passes `is_clearly_header`, or that has a row of units directly below it.
    - The last of the others.

    A row of units below a header is not chosen.
    """
    used = [index for index, row in enumerate(rows) if filled_cells(row)]
    possible = [index for index in used if may_be_header(rows[index], shape, expected)]
    named = [index for index in possible if count_expected(_clean_cells(rows[index]), expected)]
    above = dict(zip(used[1:], used, strict=False))
    units = [index for index in possible if above.get(index) in possible and _is_unit_row(rows[index], shape)]
    named = [index for index in named if index not in units or above[index] not in named]
    possible = [
        index for index in possible if index not in units or index in named or _starts_with_time(rows[index])
    ]
    clear = [index for index in possible if is_clearly_header(rows[index])]
    over_units = [above[index] for index in units if index not in possible and above[index] in possible]
    if named and (named[-1] in clear or not clear or clear[-1] < named[-1]):
        return named[-1]
    return max(clear + over_units[:1] or possible, default=None)


def _starts_with_time(row: Row) -> bool:
    """Return whether a row starts with the name of a time column.

    This shows that the row `t, F` is a header, although `t` and `F` are also units.
    """
    return is_time_column(bare_name(_clean_cells(row)[0]))


def _find_unit_rows(rows: Sequence[Row], header: int | None, shape: RowShape) -> dict[int, list[str]]:
    """Find the rows of units. Return the index of each, with its cells aligned to the columns.

    These are all the rows with a label such as `Units:`. If there is none, it is the first row that looks
    like units, either below the header or directly above it.
    """
    found, width = {}, len(shape.kinds)
    for index, cells in enumerate(map(_clean_cells, rows)):
        if cells and (label := _UNITS_LABEL.fullmatch(cells[0])):
            stated = filled_cells([label["unit"] or "", *cells[1:]])
            in_title = not label["each"] and (header is None or index < header)
            if len(stated) == 1 and (in_title or width == 1):
                found[index] = [
                    "" if width > 1 and column == 0 and in_title else stated[0] for column in range(width)
                ]
            else:
                found[index] = [label["unit"] or "", *cells[1:]]
    nearby = range(len(rows)) if header is None else [*range(header + 1, len(rows)), *range(header)[-1:]]
    for index in nearby if not found else ():
        if _is_unit_row(rows[index], shape):
            return {index: _clean_cells(rows[index])}
    return found


def _units_in_titles(rows: Iterable[Row]) -> list[str]:
    return [unit for row in rows for unit in units_in_text(", ".join(row))]


def headings_with_units(rows: Sequence[Row], header: int | None, names: Row, shape: RowShape) -> Header:
    """Return a header whose headings are `names`, each with every unit that the preamble gives for it.

    `rows` are all the rows above the samples, and `header` is the index of the row of names. A unit in a
    title is used only for a column that has no other. Conflicting units are all kept, to be refused later.
    """
    by_row, headings, width = _find_unit_rows(rows, header, shape), _clean_cells(names), len(shape.kinds)
    if len(filled_cells(headings)) == width + 1 and _NAMES_LABEL.fullmatch(headings[0]):
        # The rows of names and units start with a label, in an extra column that the samples do not have.
        headings = headings[1:]
        by_row = {index: units[-width:] for index, units in by_row.items()}
    others = [row for index, row in enumerate(rows) if index != header and index not in by_row]
    aligned = [row for row in others if len(filled_cells(row)) >= width]
    in_titles = _units_in_titles(filled_cells(row) for row in others if len(filled_cells(row)) < width)
    numeric = set(shape.numeric)
    for column, name in enumerate(headings):
        own = split_units(name)[1]
        units = [_bare_unit(cells[column]) for cells in by_row.values() if column < len(cells)]
        if not (own or any(units)) and column in numeric and (width == 1 or not is_time_column(name)):
            units = in_titles + _units_in_titles([row[0], *row[column : column + 1]] for row in aligned)
        extra = [
            f"[{unit}]"
            for unit in dict.fromkeys(units)
            if unit and unit not in own and not (own and unit == "-")
        ]
        headings[column] = " ".join([name, *extra]).strip()
    return Header(headings, header, len(rows), 0, tuple(by_row))


def add_units_from_next_column(header: Header, samples: Sequence[Row], shape: RowShape) -> Header:
    """Add units to the headings where a logger writes them in the next column, as in the row `12.5, MPa`."""
    headings = list(header.headings)
    for column in (column for column in shape.numeric if column + 1 < min(len(headings), len(shape.kinds))):
        if shape.kinds[column + 1] is CellKind.WORD:
            cells = dict.fromkeys(row[column + 1].strip() for row in samples if len(row) >= len(shape.kinds))
            fits = is_unit if _UNITS_LABEL.fullmatch(headings[column + 1]) else is_measured_unit
            headings[column] = " ".join(
                [headings[column], *(f"[{cell}]" for cell in cells if fits(cell))]
            ).strip()
    return header._replace(headings=headings)


def read_preamble(rows: Sequence[Row], shape: RowShape, expected: Expected) -> Header:
    """Return the header of a history, with its units, from the rows above the first sample."""
    header = _find_header_row(rows, shape, expected)
    names = [""] * len(shape.kinds) if header is None else rows[header]
    found = headings_with_units(rows, header, names, shape)
    return found._replace(recognised=count_expected(_clean_cells(names), expected))
