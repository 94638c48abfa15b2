"""The names and units of a history's channels, from the lines above its samples."""

import re
from collections.abc import Iterable, Sequence

from designcheck.data.columns.headers import Expected, Header, Row, count_named, filled
from designcheck.data.columns.signal_units import (
    is_clock,
    is_measured_unit,
    is_unit,
    split_units,
    stem,
    units_in_text,
)
from designcheck.data.text.shapes import COMMENT, Kind, Shape, kind_of

_NAMES_LABEL = re.compile(r"((channel|signal) ?names?|channels?|signals?|names?|kanal|canal):?", re.I)
_UNITS_LABEL = re.compile(
    r"((y|y[_ ]axis|vertical|eng|engineering|physical|channel|signal|stress|data)[_ .]*)?"
    r"(units?|einheit(en)?|unités?|unidad(es)?|unità)(?P<each>[_ ]?label)? *([:=] *(?P<unit>.*))?",
    re.IGNORECASE,
)
_TIME = re.compile(r"time|zeit|t$", re.IGNORECASE)
_CLOCK_UNIT = re.compile(r"ts|rn|[dhmsy]+([-:./ ][dhmsyf]+)+", re.IGNORECASE)


def _cells(row: Row) -> list[str]:
    """A header is often written as a comment."""
    cells = [cell.strip() for cell in row]
    if cells and (mark := COMMENT.match(cells[0])) and cells[0] != "#":
        cells[0] = cells[0][mark.end() :]
    return cells


def _unbracketed(cell: str) -> str:
    if label := _UNITS_LABEL.fullmatch(cell):
        cell = label["unit"] or ""
    return cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()", "<>", "{}") else cell


def may_be_header(row: Row, shape: Shape, expected: Expected) -> bool:
    """It has words above the columns of numbers."""
    cells = _cells(row)
    if not filled(cells) or _UNITS_LABEL.fullmatch(cells[0]):
        return False
    kinds = [kind_of(cell) for cell in cells]
    named = [position for position, cell in enumerate(cells) if cell and re.search(r"[^-=_*+ ]", cell)]
    lacking = set(shape.numeric) - {0, *named}
    if lacking and named and named[-1] >= len(shape.kinds):
        return False  # the words stand over other columns than the numbers do
    if count_named(cells, expected):
        return 2 * len(named) > len(shape.numeric) or len(named) > 1
    # Loggers number their channels. One low number alone is rather a setting.
    numbered = all(cell.isdecimal() and (len(cells) > 2 or int(cell[:9]) > 2) for cell in cells[1:])
    if len(cells) > 1 and numbered and is_clock(stem(cells[0])) and len(set(cells)) == len(cells):
        return True
    if Kind.NUMBER in kinds or Kind.STAMP in kinds:
        return False
    return bool(named) and (not lacking or 2 * len(named) > len(shape.numeric))


def is_plainly_header(row: Row) -> bool:
    """Of a row that may be a header: it starts as headers do, or has units with its names."""
    cells = _cells(row)
    if len(cells) > 1 and (is_clock(stem(cells[0])) or _NAMES_LABEL.fullmatch(cells[0])):
        return True
    return any(name and any(map(is_unit, units)) for name, units in map(split_units, cells))


def label_column(headings: Row, shape: Shape) -> int:
    """The column of the time, or the one in which the header has its own label."""
    names = {position: stem(name) for position, name in enumerate(headings[: len(shape.kinds)])}
    if is_clock(names.get(0, "")):
        return 0
    timed = (at for at, name in names.items() if _TIME.match(name) or _NAMES_LABEL.fullmatch(name))
    return next((at for at in timed if shape.kinds[at] in (Kind.NUMBER, Kind.STAMP)), 0)


def _holds_units(row: Row, shape: Shape) -> bool:
    width = len(shape.kinds)
    # Oscilloscopes write settings beside the units, in columns that the samples do not have.
    cells = filled(_cells(row[:width] if len(row) > width + 1 else row))
    if not cells or any(kind_of(cell) is Kind.NUMBER and cell != "1" for cell in cells):
        return False
    known = [
        _unbracketed(cell) != cell or is_unit(cell) or cell == "-" or bool(_CLOCK_UNIT.fullmatch(cell))
        for cell in cells
    ]
    if len(row) > 1 and any(map(is_measured_unit, cells)):
        return True
    return 2 * sum(known) >= len(known) and len(row) >= width


def _header_row(rows: Sequence[Row], shape: Shape, expected: Expected) -> int | None:
    """The lowest row with the names asked for; else the lowest that is plainly a header; else the lowest."""
    used = [index for index, row in enumerate(rows) if filled(row)]
    possible = [index for index in used if may_be_header(rows[index], shape, expected)]
    named = [index for index in possible if count_named(_cells(rows[index]), expected)]
    above = dict(zip(used[1:], used, strict=False))
    units = [index for index in possible if above.get(index) in possible and _holds_units(rows[index], shape)]
    named = [index for index in named if index not in units or above[index] not in named]
    possible = [index for index in possible if index not in units or index in named or _timed(rows[index])]
    plain = [index for index in possible if is_plainly_header(rows[index])]
    over_units = [above[index] for index in units if index not in possible and above[index] in possible]
    if named and (named[-1] in plain or not plain or plain[-1] < named[-1]):
        return named[-1]
    return max(plain + over_units[:1] or possible, default=None)


def _timed(row: Row) -> bool:
    """`t, F` is a header, though `F` may be a unit."""
    return is_clock(stem(_cells(row)[0]))


def _units_by_row(rows: Sequence[Row], header: int | None, shape: Shape) -> dict[int, list[str]]:
    """Each row that is labelled as units, and the first other one that holds them, a cell to a column."""
    found, width = {}, len(shape.kinds)
    for index, cells in enumerate(map(_cells, rows)):
        if cells and (label := _UNITS_LABEL.fullmatch(cells[0])):
            stated = filled([label["unit"] or "", *cells[1:]])
            in_title = not label["each"] and (header is None or index < header)
            if len(stated) == 1 and (in_title or width == 1):
                found[index] = [
                    "" if width > 1 and column == 0 and in_title else stated[0] for column in range(width)
                ]
            else:
                found[index] = [label["unit"] or "", *cells[1:]]
    nearby = range(len(rows)) if header is None else [*range(header + 1, len(rows)), *range(header)[-1:]]
    for index in nearby if not found else ():
        if _holds_units(rows[index], shape):
            return {index: _cells(rows[index])}
    return found


def _units_in(rows: Iterable[Row]) -> list[str]:
    return [unit for row in rows for unit in units_in_text(", ".join(row))]


def headings_with_units(rows: Sequence[Row], header: int | None, names: Row, shape: Shape) -> Header:
    """`rows` are all those above the samples."""
    by_row, headings, width = _units_by_row(rows, header, shape), _cells(names), len(shape.kinds)
    if len(filled(headings)) == width + 1 and _NAMES_LABEL.fullmatch(headings[0]):
        # The labels of these rows stand in a column that the samples do not have.
        headings = headings[1:]
        by_row = {index: units[-width:] for index, units in by_row.items()}
    others = [row for index, row in enumerate(rows) if index != header and index not in by_row]
    aligned = [row for row in others if len(filled(row)) >= width]
    in_titles = _units_in(filled(row) for row in others if len(filled(row)) < width)
    numeric = set(shape.numeric)
    for column, name in enumerate(headings):
        own = split_units(name)[1]
        units = [_unbracketed(cells[column]) for cells in by_row.values() if column < len(cells)]
        if not (own or any(units)) and column in numeric and (width == 1 or not is_clock(name)):
            units = in_titles + _units_in([row[0], *row[column : column + 1]] for row in aligned)
        extra = [
            f"[{unit}]"
            for unit in dict.fromkeys(units)
            if unit and unit not in own and not (own and unit == "-")
        ]
        headings[column] = " ".join([name, *extra]).strip()
    return Header(headings, header, len(rows), 0, tuple(by_row))


def with_units_beside(header: Header, samples: Sequence[Row], shape: Shape) -> Header:
    """Some loggers write the unit after each number, in a column of its own."""
    headings = list(header.headings)
    for column in (column for column in shape.numeric if column + 1 < min(len(headings), len(shape.kinds))):
        if shape.kinds[column + 1] is Kind.WORD:
            cells = dict.fromkeys(row[column + 1].strip() for row in samples if len(row) >= len(shape.kinds))
            fits = is_unit if _UNITS_LABEL.fullmatch(headings[column + 1]) else is_measured_unit
            headings[column] = " ".join(
                [headings[column], *(f"[{cell}]" for cell in cells if fits(cell))]
            ).strip()
    return header._replace(headings=headings)


def read_preamble(rows: Sequence[Row], shape: Shape, expected: Expected) -> Header:
    header = _header_row(rows, shape, expected)
    names = [""] * len(shape.kinds) if header is None else rows[header]
    found = headings_with_units(rows, header, names, shape)
    return found._replace(recognised=count_named(_cells(names), expected))
