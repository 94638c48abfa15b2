"""Joins the pages of a solver's printed listing into one table, for the Abaqus, Ansys and COMSOL readers.

Each of those readers only has to yield the data rows, each with the `Page` that it is on.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import count, groupby, islice
from pathlib import Path
from typing import NamedTuple

from designcheck import limits
from designcheck.data.columns.headers import Expected, count_expected
from designcheck.data.columns.sheet import STATISTICS, Chunk, Layout, PassedOver, Sheet, chunk_of, pass_over
from designcheck.data.models.extremes import Extremes
from designcheck.data.models.mode_shapes import no_load_step
from designcheck.data.models.result_columns import column_sets
from designcheck.data.text.code_pages import TextFile
from designcheck.errors import Place, input_error, listed

_BLOCK, _CHUNK_ROWS = 2**22, 2**15
# No row of a table is folded over more lines than this.
_LINES_OF_A_ROW = 100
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
    - `not_stresses`: what the results are if they are not those of a load step, such as `MODE_SHAPES`.
    - `skipped_columns`: the positions of the columns for which that holds. With none, it holds for all.
    """

    line: int
    headings: Sequence[str]
    titles: Mapping[str, str]
    label_column: str = "step"
    not_stresses: str = ""
    skipped_columns: tuple[int, ...] = ()

    @property
    def is_skipped(self) -> bool:
        return bool(self.not_stresses) and not self.skipped_columns


class ListingRow(NamedTuple):
    """A row of a table. With `is_extreme`, it is a minimum or maximum that is printed below the rows."""

    page: Page
    line: int
    cells: list[str]
    is_extreme: bool = False


def mostly_numbers(cells: Sequence[str]) -> bool:
    """Return whether most cells are numbers. A row with an invalid cell must not be skipped as a title."""
    return 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) > len(cells)


def read_listing(
    path: Path,
    expected: Expected,
    rows_of: Callable[[Lines, Place], Iterator[ListingRow]],
    appended: bool = False,
) -> Sheet:
    """Read the tables of a listing that have an expected column. Skip others, such as displacements.

    `rows_of` is the solver's own parser, which yields the data rows among the lines. `appended` is true
    if the solver adds each export to the end of the same file. Its tables may then differ in the columns that
    are not expected, and the sheet has the columns of them all.
    """
    text = TextFile(path, expected, _BLOCK)
    passed: list[PassedOver] = []

    lines = _start_of_each_table(_lines(text)) if appended else _lines(text)
    first, later = _first_page(
        (page for page, _ in groupby(rows_of(lines, text.place), _page_of)), expected, text.place
    )
    pages = [first, *(page for page in later if _joins(page, first, expected))] if appended else [first]
    headings = _headings(pages)
    records = _table_rows(rows_of(_lines(text), text.place), first, headings, expected, text.place, passed)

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


def _start_of_each_table(lines: Lines) -> Lines:
    """Yield the lines without the later rows of each table, so that all the headers can be found quickly."""
    rows = 0
    for number, line in lines:
        rows = rows + 1 if line.lstrip()[0] in "0123456789-" else 0
        if rows <= _LINES_OF_A_ROW:
            yield number, line


def _first_page(pages: Iterator[Page], expected: Expected, place: Place) -> tuple[Page, Iterator[Page]]:
    """Return the first page of a load step that has an expected column, and the pages that follow it.

    If no page has such a column, return the first page of a load step.
    """
    opening = skipped = None
    for page in pages:
        if page.is_skipped:
            skipped = page if skipped is None or _expected_names(page, expected) else skipped
        elif _expected_names(page, expected):
            return page, pages
        else:
            opening = opening or page
    if skipped and (opening is None or _expected_names(skipped, expected)):
        raise no_load_step(skipped.not_stresses, place._replace(line=skipped.line))
    if opening is None:
        raise input_error("the listing has no table of results", "Export it again.", place)
    return opening, pages


def _column_sets(page: Page) -> tuple[list[str], dict[str, list[int | None]]]:
    """Return `column_sets` for the columns of a page that are not skipped."""
    kept = sorted(set(range(len(page.headings))) - set(page.skipped_columns))
    names, sets = column_sets([page.headings[position] for position in kept])
    return names, {label: [at if at is None else kept[at] for at in one] for label, one in sets.items()}


def _numbered(names: Iterable[str]) -> list[tuple[str, int]]:
    """Pair each name with the number of times that it has come so far, to tell repeated names apart."""
    counters = defaultdict[str, Iterator[int]](count)
    return [(name, next(counters[name])) for name in names]


def _headings(pages: Sequence[Page]) -> list[str]:
    """Return the columns that pages give: their own names, then their titles and any column of labels."""
    own, added = list[tuple[str, int]](), list[str]()
    for page in pages:
        names, sets = _column_sets(page)
        own += _numbered(names)
        added += [*page.titles, *([page.label_column] if any(sets) else [])]
    return [*(name for name, _ in dict.fromkeys(own)), *dict.fromkeys(added)]


def _expected_names(page: Page, expected: Expected) -> list[str]:
    """Return the names of a page's columns that are read. A total beside its components is only compared."""
    names = sorted(name for name in _column_sets(page)[0] if count_expected([name], expected))
    others = [name for name in names if not count_expected([name], Expected(expected.totals))]
    return others if count_expected(others, Expected(expected.loads)) else names


def _joins(page: Page, first: Page, expected: Expected) -> bool:
    """Return whether a page has the expected columns of the first page, or all its columns if none is."""
    if page.is_skipped:
        return False
    if names := _expected_names(first, expected):
        return _expected_names(page, expected) == names
    return sorted(_headings([page])) == sorted(_headings([first]))


def _picks(page: Page, headings: Sequence[str]) -> tuple[list[str], list[list[int]]]:
    """Return the extra cells that a page adds to each of its rows, and a pick for each row that this gives.

    A pick has the position of each of the `headings`, in the row's own cells followed by the extra ones. The
    first extra cell is empty, for a column that this table or label lacks. The others are the titles.
    """
    (names, sets), width, extras, picks = _column_sets(page), len(page.headings), [""], []
    for label, positions in sets.items():
        titles = {**page.titles, page.label_column: label} if label else page.titles
        start = width + len(extras)
        extras += titles.values()
        sources = [*positions, *range(start, width + len(extras))]
        found = dict(zip(_numbered([*names, *titles]), sources, strict=True))
        picks.append([width if (at := found.get(key)) is None else at for key in _numbered(headings)])
    return extras, picks


def _table_rows(
    rows: Iterable[ListingRow],
    first: Page,
    headings: list[str],
    expected: Expected,
    place: Place,
    passed: list[PassedOver],
) -> Iterator[tuple[int, list[str], str]]:
    """Yield the line number, the cells and the error message (or "") of each row of a solver's listing.

    Only the tables that join the page `first` are read, and their cells come in the order of `headings`. Any
    other table is skipped, and recorded in `passed`. Raise an error if skipping could hide a load: if the
    table has an expected column, if every table of a load step is skipped, or if rows are missing.
    """
    steps_read: set[str] = set()
    others: dict[str, Page] = {}
    last_read, table, extremes = 0, None, Extremes((), expected)

    def skip(what: str, page: Page, page_rows: Iterable[ListingRow]) -> None:
        pass_over(passed, PassedOver(what, page.line, max(row.line for row in page_rows)), last_read)

    for page, page_rows in groupby(rows, _page_of):
        if page.is_skipped:
            skip(page.not_stresses, page, page_rows)
            continue
        names, step = _column_sets(page)[0], page.titles.get("step", "")
        if not (_joins(page, first, expected) and Counter(_headings([page])) <= Counter(headings)):
            if _expected_names(page, expected):
                cause = f"this table has other columns than the first: {listed(names[:12])}"
                hint = "Export the same columns throughout, or put each table in a file of its own."
                raise input_error(cause, hint, place._replace(line=page.line))
            skip(f"a table of {', '.join(names[:12])}", page, page_rows)
            others.setdefault(step, page)
            continue
        steps_read.add(step)
        if page.skipped_columns:
            passed.append(PassedOver(f"the columns of {page.not_stresses}"))
        if table != (step, page.headings):
            table, extremes = (step, page.headings), Extremes(page.headings, expected)
        width, (extras, picks) = len(page.headings), _picks(page, headings)
        for _, line, cells, is_extreme in page_rows:
            if is_extreme:
                extremes.require_reached(cells, place._replace(line=line))
                pass_over(passed, PassedOver(STATISTICS, line, line), last_read)
                continue
            last_read = line
            cause = "" if len(cells) == width else f"it has {len(cells)} cells, but the header has {width}"
            whole = [*(cells + [""] * width)[:width], *extras] if cause else cells + extras
            extremes.add(whole)
            for pick in picks:
                yield line, [whole[position] for position in pick], cause
    for step, page in others.items():
        if step and step not in steps_read and "" not in steps_read:
            cause = f"the step `{step}` has none of the results that are read in the others"
            hint = "Export the same results for every step, or leave this one out."
            raise input_error(cause, hint, place._replace(line=page.line))
