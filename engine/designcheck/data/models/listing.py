"""Joins the pages of a solver's printed listing into one table, for the Abaqus, Ansys and COMSOL readers.

Each of those readers only has to yield the data rows, each with the `Page` that it is on.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, groupby, islice
from pathlib import Path
from typing import NamedTuple

from designcheck import limits
from designcheck.data.columns.headers import Expected, count_expected
from designcheck.data.columns.sheet import Chunk, Layout, PassedOver, Sheet, chunk_of
from designcheck.data.models.result_columns import column_sets
from designcheck.data.text.code_pages import TextFile
from designcheck.errors import Place, input_error, listed

_BLOCK, _CHUNK_ROWS = 2**22, 2**15
# A number, or what a solver prints in its place: `NaN`, or asterisks if it does not fit its field.
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|\*{4,20}|[-+]?(nan|inf|infinity)", re.IGNORECASE)

# The lines of a file that are not blank, with their line numbers.
Lines = Iterator[tuple[int, str]]


class Page(NamedTuple):
    """The header and titles that apply to some consecutive rows of a listing.

    - `line`: the line number of the header.
    - `titles`: what the lines above the header say about the rows, such as `{"step": "2"}`. Each title
      becomes a column.
    - `label_column`: the name of the column for labels after `@`. Headings such as `S @ t=1` and `S @ t=2`
      become two rows with one column `S`, and `t=1` and `t=2` go in this column.
    """

    line: int
    headings: Sequence[str]
    titles: Mapping[str, str]
    label_column: str = "step"


class ListingRow(NamedTuple):
    page: Page
    line: int
    cells: list[str]


def mostly_numbers(cells: Sequence[str]) -> bool:
    """Return whether most cells are numbers. A row with an invalid cell must not be skipped as a title."""
    return 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) > len(cells)


def read_listing(
    path: Path, expected: Expected, rows_of: Callable[[Lines, Place], Iterator[ListingRow]]
) -> Sheet:
    """Read the tables of a listing that have an expected column. Skip others, such as displacements.

    `rows_of` is the solver's own parser, which yields the data rows among the lines.
    """
    text = TextFile(path, expected, _BLOCK)
    passed: list[PassedOver] = []

    def rows() -> Iterator[ListingRow]:
        return rows_of(_lines(text), text.place)

    pages = (page for page, _ in groupby(rows(), _page_of))
    if (opening := next(pages, None)) is None:
        raise input_error("the listing has no table of results", "Export it again.", text.place)
    first = next((page for page in chain([opening], pages) if _is_wanted(page, expected)), opening)
    headings = _headings(first)
    records = _table_rows(rows(), headings, expected, text.place, passed)

    def chunks() -> Iterator[Chunk]:
        while part := list(islice(records, _CHUNK_ROWS)):
            numbers, cells, causes = zip(*part, strict=True)
            errors = {index: cause for index, cause in enumerate(causes) if cause}
            yield chunk_of(cells, numbers, len(headings), text.done)._replace(errors=errors)

    layout = Layout(encoding=text.encoding, passed_over=passed)
    return Sheet(text.place._replace(line=first.line), headings, chunks(), layout=layout)


def _page_of(row: ListingRow) -> Page:
    return row.page


def _lines(text: TextFile) -> Lines:
    lines = (line for block in text.blocks() for line in block[:-1].split("\n"))
    for number, line in enumerate(lines, 1):
        if len(line) > limits.LISTING_LINE:
            cause = f"the line is longer than the limit of {limits.LISTING_LINE} characters"
            raise input_error(cause, "Export fewer columns.", text.place._replace(line=number))
        if line.strip():
            yield number, line


def _headings(page: Page) -> list[str]:
    """Return the columns that a page gives: its own names, then its titles, then any column of labels."""
    names, sets = column_sets(page.headings)
    return [*names, *dict.fromkeys([*page.titles, *([page.label_column] if any(sets) else [])])]


def _is_wanted(page: Page, expected: Expected) -> bool:
    return bool(count_expected(column_sets(page.headings)[0], expected))


def _table_rows(
    rows: Iterable[ListingRow],
    headings: list[str],
    expected: Expected,
    place: Place,
    passed: list[PassedOver],
) -> Iterator[tuple[int, list[str], str]]:
    """Yield the line number, the cells and the error message (or "") of each row of a solver's listing.

    Only the tables that have the columns `headings` are read, and the cells come in that order. Any other
    table is skipped, and recorded in `passed`. Raise an error if skipping could hide a load: if the table has
    an expected column, or if every table of a load step is skipped.
    """
    steps_read: set[str] = set()
    others: dict[str, Page] = {}
    for page, page_rows in groupby(rows, _page_of):
        names, sets = column_sets(page.headings)
        step = page.titles.get("step", "")
        if sorted(_headings(page)) != sorted(headings):
            if _is_wanted(page, expected):
                cause = f"this table has other columns than the first: {listed(names[:12])}"
                hint = "Export the same columns throughout, or put each table in a file of its own."
                raise input_error(cause, hint, place._replace(line=page.line))
            _record_skipped(
                f"a table of {', '.join(names[:12])}", page.line, max(row.line for row in page_rows), passed
            )
            others.setdefault(step, page)
            continue
        steps_read.add(step)
        # Each pick lists the cells of one output row, as positions in the row's own cells followed by
        # `extras`. The first extra is an empty cell, for a column that a label lacks.
        width, extras, picks = len(page.headings), [""], []
        for label, positions in sets.items():
            titles = {**page.titles, page.label_column: label} if label else page.titles
            added = headings[len(names) :]
            start = width + len(extras)
            extras += [titles[name] for name in added]
            picks.append([*_reorder(names, positions, headings, width), *range(start, width + len(extras))])
        for _, line, cells in page_rows:
            cause = "" if len(cells) == width else f"it has {len(cells)} cells, but the header has {width}"
            whole = [*(cells + [""] * width)[:width], *extras] if cause else cells + extras
            for pick in picks:
                yield line, [whole[position] for position in pick], cause
    for step, page in others.items():
        if step and step not in steps_read and "" not in steps_read:
            cause = f"the step `{step}` has none of the results that are read in the others"
            hint = "Export the same results for every step, or leave this one out."
            raise input_error(cause, hint, place._replace(line=page.line))


def _reorder(names: list[str], positions: list[int | None], headings: list[str], blank: int) -> list[int]:
    """Sort a page's column positions into the order of `headings`, since pages may differ in their order.

    A column that is missing gets the position `blank`.
    """
    pairs = sorted(zip(names, positions, strict=True), key=lambda pair: headings.index(pair[0]))
    ordered = positions if names == headings[: len(names)] else [position for _, position in pairs]
    return [blank if position is None else position for position in ordered]


def _record_skipped(what: str, first: int, last: int, passed: list[PassedOver]) -> None:
    """Record a skipped range of lines. It is merged with the previous one if both are described alike."""
    if passed and passed[-1].what == what:
        passed[-1] = passed[-1]._replace(last_line=last)
    else:
        passed.append(PassedOver(what, first, last))
