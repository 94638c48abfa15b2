"""What solvers' printed listings share: pages of numbers, each under its own header and titles."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import chain, groupby, islice
from pathlib import Path
from typing import NamedTuple

from designcheck import limits
from designcheck.data.columns.headers import Expected, count_named
from designcheck.data.columns.sheet import Chunk, Layout, PassedOver, Sheet, chunk_of
from designcheck.data.models.result_columns import column_sets
from designcheck.data.text.code_pages import Text
from designcheck.errors import Place, input_error, listed

_BLOCK, _CHUNK_ROWS = 2**22, 2**15
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?|\*{4,20}|[-+]?(nan|inf|infinity)", re.IGNORECASE)

Lines = Iterator[tuple[int, str]]


class Page(NamedTuple):
    """`titles` become columns: what the lines above say of each row, such as its step.

    Columns that repeat under a label after `@` become rows, with the label in the column `repeats`.
    """

    line: int
    headings: Sequence[str]
    titles: Mapping[str, str]
    repeats: str = "step"


class Row(NamedTuple):
    page: Page
    line: int
    cells: list[str]


def mostly_numbers(cells: Sequence[str]) -> bool:
    """A spoilt row is still a row, which must be refused and not taken for a title."""
    return 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) > len(cells)


def read_listing(path: Path, expected: Expected, rows_of: Callable[[Lines, Place], Iterator[Row]]) -> Sheet:
    """The tables that have an expected column. Others, such as those of displacements, are passed over."""
    text = Text(path, expected, _BLOCK)
    passed: list[PassedOver] = []

    def rows() -> Iterator[Row]:
        return rows_of(_lines(text), text.place)

    pages = (page for page, _ in groupby(rows(), _page_of))
    if (opening := next(pages, None)) is None:
        raise input_error("the listing has no table of results", "Export it again.", text.place)
    first = next((page for page in chain([opening], pages) if _is_wanted(page, expected)), opening)
    headings = _headings(first)
    records = _records(rows(), headings, expected, text.place, passed)

    def chunks() -> Iterator[Chunk]:
        while part := list(islice(records, _CHUNK_ROWS)):
            numbers, cells, causes = zip(*part, strict=True)
            errors = {index: cause for index, cause in enumerate(causes) if cause}
            yield chunk_of(cells, numbers, len(headings), text.done)._replace(errors=errors)

    layout = Layout(encoding=text.encoding, passed_over=passed)
    return Sheet(text.place._replace(line=first.line), headings, chunks(), layout=layout)


def _page_of(row: Row) -> Page:
    return row.page


def _lines(text: Text) -> Lines:
    lines = (line for block in text.blocks() for line in block[:-1].split("\n"))
    for number, line in enumerate(lines, 1):
        if len(line) > limits.LISTING_LINE:
            cause = f"the line is longer than the limit of {limits.LISTING_LINE} characters"
            raise input_error(cause, "Export fewer columns.", text.place._replace(line=number))
        if line.strip():
            yield number, line


def _headings(page: Page) -> list[str]:
    names, sets = column_sets(page.headings)
    return [*names, *dict.fromkeys([*page.titles, *([page.repeats] if any(sets) else [])])]


def _is_wanted(page: Page, expected: Expected) -> bool:
    return bool(count_named(column_sets(page.headings)[0], expected))


def _records(
    rows: Iterable[Row], headings: list[str], expected: Expected, place: Place, passed: list[PassedOver]
) -> Iterator[tuple[int, list[str], str]]:
    """Each row's line, its cells in the order of the `headings`, and what is wrong with it."""
    steps_read: set[str] = set()
    others: dict[str, Page] = {}
    for page, own in groupby(rows, _page_of):
        names, sets = column_sets(page.headings)
        step = page.titles.get("step", "")
        if sorted(_headings(page)) != sorted(headings):
            if _is_wanted(page, expected):
                cause = f"this table has other columns than the first: {listed(names[:12])}"
                hint = "Export the same columns throughout, or put each table in a file of its own."
                raise input_error(cause, hint, place._replace(line=page.line))
            _pass_over(f"a table of {', '.join(names[:12])}", page.line, max(row.line for row in own), passed)
            others.setdefault(step, page)
            continue
        steps_read.add(step)
        width, extras, picks = len(page.headings), [""], []
        for label, positions in sets.items():
            titles = {**page.titles, page.repeats: label} if label else page.titles
            added = headings[len(names) :]
            start = width + len(extras)
            extras += [titles[name] for name in added]
            picks.append([*_in_order(names, positions, headings, width), *range(start, width + len(extras))])
        for _, line, cells in own:
            cause = "" if len(cells) == width else f"it has {len(cells)} cells, but the header has {width}"
            whole = [*(cells + [""] * width)[:width], *extras] if cause else cells + extras
            for pick in picks:
                yield line, [whole[position] for position in pick], cause
    for step, page in others.items():
        if step and step not in steps_read and "" not in steps_read:
            cause = f"the step `{step}` has none of the results that are read in the others"
            hint = "Export the same results for every step, or leave this one out."
            raise input_error(cause, hint, place._replace(line=page.line))


def _in_order(names: list[str], positions: list[int | None], headings: list[str], blank: int) -> list[int]:
    """A later page may have its columns in another order."""
    pairs = sorted(zip(names, positions, strict=True), key=lambda pair: headings.index(pair[0]))
    ordered = positions if names == headings[: len(names)] else [position for _, position in pairs]
    return [blank if position is None else position for position in ordered]


def _pass_over(what: str, first: int, last: int, passed: list[PassedOver]) -> None:
    if passed and passed[-1].what == what:
        passed[-1] = passed[-1]._replace(last_line=last)
    else:
        passed.append(PassedOver(what, first, last))
