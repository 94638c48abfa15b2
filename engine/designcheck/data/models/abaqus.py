"""Reads Abaqus field output reports (`.rpt`).

Each table has two header lines, with the names above and locations such as `@Loc 1` below, and then a line of
dashes. The lines above it name the step, the frame and the part.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import chain, pairwise
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.listing import Lines, ListingRow, Page, mostly_numbers, read_listing
from designcheck.data.models.mode_shapes import frame_kind
from designcheck.errors import Place

_DASHES = re.compile(r"\s*-{10,}\s*")
_STEP = re.compile(r"\s*Step: *(.*)")
_FRAME = re.compile(r"\s*Frame: *([^:]*)")
_PART = re.compile(r"Field Output reported .* for (?:part|region): *(.*)")
# A line that defines a location: `Loc 1 : Integration point values at shell ... : SNEG, (fraction = -1.0)`.
_LOCATION = re.compile(r"\s*(Loc \d+) *: [^:]*(?:: *([^,]*))?")
_AT_LOCATION = re.compile(r"@(Loc \d+)")
_LOWER_WORD = re.compile(r"@Loc \d+|\S+")
# The lines of statistics below a table.
_FOOTER = re.compile(r"\s*(Minimum|Maximum|Total|At |Int Pt|Node\b|Face\b)")


def _headings(upper: str, lower: str, locations: dict[str, str]) -> list[str]:
    """Join the two header lines of a table into one heading for each column.

    `upper` has the names, such as `S.Mises`. `lower` says where in the element each value is, as in `@Loc 1`,
    and `locations` has the longer text for that. The heading is then `S.Mises @ SNEG (Loc 1)`.

    A name may contain a space, and two names may be only one space apart. Columns are aligned on the right,
    so a name ends where a word in the lower line ends.
    """
    ends = {word.end() for word in _LOWER_WORD.finditer(lower)}
    names: list[str] = []
    end = None
    for word in re.finditer(r"\S+", upper):
        if end is not None and word.start() == end + 1 and end not in ends:
            names[-1] += f" {word[0]}"
        else:
            names.append(word[0])
        end = word.end()
    labels = [locations.get(location, location) for location in _AT_LOCATION.findall(lower)]
    plain = max(0, len(names) - len(labels))
    return names[:plain] + [f"{name} @ {label}" for name, label in zip(names[plain:], labels, strict=False)]


def _below_results(values: list[str], headings: Sequence[str]) -> list[str]:
    """Return a cell for each heading, with the values under the results. The labels have no extremes."""
    labels = sum("@" not in heading for heading in headings)
    return [*[""] * labels, *values, *[""] * (len(headings) - labels - len(values))]


def _rows(lines: Lines, _place: Place) -> Iterator[ListingRow]:
    """Yield the data rows of the report, each with the header and titles that apply to it."""
    page: Page | None = None
    step = frame = part = not_stresses = ""
    locations: dict[str, str] = {}
    # A table that is wider than the page wraps its header, and each row, over `lines_per_row` lines.
    lines_per_row, header_end, footer, row_lines = 1, 0, False, list[list[str]]()
    results_on_first_line = 0
    # Each line comes with the two before it, which are the header if this line is the line of dashes.
    window = pairwise(pairwise(chain([(0, "")] * 2, lines)))
    for ((upper_number, upper), (_, lower)), (_, (number, line)) in window:
        cells = line.split()
        if _DASHES.fullmatch(line) and "@Loc" in lower:
            headings = _headings(upper, lower, locations)
            if (
                page
                and upper_number <= header_end + 2
                and not footer
                and all("@" in name for name in headings)
            ):
                page, lines_per_row = page._replace(headings=[*page.headings, *headings]), lines_per_row + 1
            else:
                titles = {"part": part, "step": ", ".join(filter(None, (step, frame))), "section point": ""}
                page, lines_per_row = Page(upper_number, headings, titles, "section point", not_stresses), 1
                results_on_first_line = lower.count("@Loc")
            header_end, footer = number, False
        elif found := _STEP.match(line):
            step = found[1].strip()
        elif found := _FRAME.match(line):
            frame = " ".join(found[1].split()).lower()
            not_stresses = frame_kind(line[found.start(1) :])
        elif found := _PART.search(line):
            part = found[1].strip()
        elif found := _LOCATION.match(line):
            locations[found[1]] = f"{found[2].strip()} ({found[1]})" if found[2] else found[1]
        elif _FOOTER.match(line) and "@Loc" not in line:
            footer = True
            if page and cells[0] in ("Minimum", "Maximum") and len(cells) - 1 == results_on_first_line:
                yield ListingRow(page, number, _below_results(cells[1:], page.headings), is_extreme=True)
        elif (
            page and (cells[0][0].isdecimal() or mostly_numbers(cells)) and not (footer and lines_per_row > 1)
        ):
            row_lines.append(cells)
            if len(row_lines) == lines_per_row:
                yield ListingRow(page, number - lines_per_row + 1, list(chain(*row_lines)))
                row_lines = []
            continue
        if page and row_lines:
            yield ListingRow(page, number - 1, list(chain(*row_lines)))
            row_lines = []
    if page and row_lines:
        yield ListingRow(page, number, list(chain(*row_lines)))


def read(path: Path, expected: Expected) -> Sheet:
    return read_listing(path, expected, _rows, appended=True)
