"""Abaqus's field output reports."""

import re
from collections.abc import Iterator
from itertools import chain, pairwise
from pathlib import Path

from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import Sheet
from designcheck.data.models.listing import Lines, Page, Row, mostly_numbers, read_listing
from designcheck.errors import Place

_RULE = re.compile(r"\s*-{10,}\s*")
_STEP = re.compile(r"\s*Step: *(.*)")
_FRAME = re.compile(r"\s*Frame: *([^:]*)")
_PART = re.compile(r"Field Output reported .* for (?:part|region): *(.*)")
_LOCATION = re.compile(r"\s*(Loc \d+) *: [^:]*(?:: *([^,]*))?")
_AT_LOCATION = re.compile(r"@(Loc \d+)")
_LOWER_WORD = re.compile(r"@Loc \d+|\S+")
_FOOTER = re.compile(r"\s*(Minimum|Maximum|Total|At |Int Pt|Node\b|Face\b)")


def _headings(upper: str, lower: str, locations: dict[str, str]) -> list[str]:
    """A name may hold spaces, and fill its column. It ends where the word below it does."""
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


def _rows(lines: Lines, _place: Place) -> Iterator[Row]:
    page: Page | None = None
    step = frame = part = ""
    locations: dict[str, str] = {}
    # A table that is wider than the page folds its header, and each of its rows, over several lines.
    folds, header_end, footer, folded = 1, 0, False, list[list[str]]()
    window = pairwise(pairwise(chain([(0, "")] * 2, lines)))
    for ((above, upper), (_, lower)), (_, (number, line)) in window:
        cells = line.split()
        if _RULE.fullmatch(line) and "@Loc" in lower:
            headings = _headings(upper, lower, locations)
            if page and above <= header_end + 2 and not footer and all("@" in name for name in headings):
                page, folds = page._replace(headings=[*page.headings, *headings]), folds + 1
            else:
                titles = {"part": part, "step": ", ".join(filter(None, (step, frame))), "section point": ""}
                page, folds = Page(above, headings, titles, "section point"), 1
            header_end, footer = number, False
        elif found := _STEP.match(line):
            step = found[1].strip()
        elif found := _FRAME.match(line):
            frame = " ".join(found[1].split()).lower()
        elif found := _PART.search(line):
            part = found[1].strip()
        elif found := _LOCATION.match(line):
            locations[found[1]] = f"{found[2].strip()} ({found[1]})" if found[2] else found[1]
        elif _FOOTER.match(line) and "@Loc" not in line:
            footer = True
        elif page and (cells[0][0].isdecimal() or mostly_numbers(cells)) and not (footer and folds > 1):
            folded.append(cells)
            if len(folded) == folds:
                yield Row(page, number - folds + 1, list(chain(*folded)))
                folded = []
            continue
        if page and folded:
            yield Row(page, number - 1, list(chain(*folded)))
            folded = []
    if page and folded:
        yield Row(page, number, list(chain(*folded)))


def read(path: Path, expected: Expected) -> Sheet:
    return read_listing(path, expected, _rows)
