"""Keeps mode shapes, and the parts of a harmonic result, from being checked as stresses.

A mode shape has no scale. The real and the imaginary part of a harmonic result are both below its peak. Such
results are skipped beside real load steps, and a file with nothing else is refused.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from designcheck.data.columns.headers import key_of
from designcheck.data.columns.sheet import Chunk, PassedOver, Sheet, pass_over
from designcheck.errors import InputError, Place, input_error

MODE_SHAPES = "mode shapes, whose scale is arbitrary"
HARMONIC_PARTS = "the parts of a complex harmonic result, which are not its peak"
MODES_OR_PARTS = "mode shapes or the parts of a harmonic result, which are not real stresses"

_SUSPECT = re.compile("mode|freq", re.IGNORECASE)
_MODE_FRAME = re.compile(r"\s*Mode\s+\d", re.IGNORECASE)
_HARMONIC_FRAME = re.compile(r"Freq(uency)?\s*=", re.IGNORECASE)


def no_load_step(what: str, place: Place) -> InputError:
    """Return the error for a file whose only results are `what`, which is one of the texts above."""
    hint = "Export a step with real loads. For a harmonic load, export the stresses at their worst phase."
    return input_error(f"the file has no results of a load step, only {what}", hint, place)


@lru_cache(maxsize=1024)
def frame_kind(title: str) -> str:
    """Say why an Abaqus frame with this title is not checked, or return "" if it is part of a load step.

    The titles are like `Mode 1: Value = 3.9E+05 Freq = 100.0` and `Increment 2: Frequency = 50.0`.
    """
    return (
        MODE_SHAPES if _MODE_FRAME.match(title) else HARMONIC_PARTS if _HARMONIC_FRAME.search(title) else ""
    )


def only_load_steps(sheet: Sheet) -> Sheet:
    """Return the sheet without the rows whose `Frame` is not part of a load step, as in an Abaqus CSV."""
    position = next((at for at, heading in enumerate(sheet.headings) if key_of(heading) == "frame"), None)
    if position is None or sheet.signals:
        return sheet
    passed = list(sheet.layout.passed_over)

    def chunks() -> Iterator[Chunk]:
        skipped: list[PassedOver] = []
        last_read = 0
        for chunk in sheet.chunks:
            titles = chunk.columns[position]
            # In most files this column only counts the samples.
            if isinstance(titles, np.ndarray) or not _SUSPECT.search("".join(map(str, titles))):
                last_read = int(chunk.numbers[-1])
                yield chunk
                continue
            kinds = [frame_kind(str(title)) for title in titles]
            for kind, line in zip(kinds, chunk.numbers.tolist(), strict=True):
                if kind:
                    pass_over(skipped, PassedOver(kind, line, line), last_read)
                else:
                    last_read = line
            if kept := [index for index, kind in enumerate(kinds) if not kind]:
                yield _select(chunk, kept)
        if skipped and not last_read:
            raise no_load_step(skipped[0].what, sheet.place._replace(line=skipped[0].first_line))
        passed[:] = [*sheet.layout.passed_over, *skipped]

    return sheet._replace(chunks=chunks(), layout=sheet.layout._replace(passed_over=passed))


def _select(chunk: Chunk, rows: list[int]) -> Chunk:
    indices = np.array(rows)
    columns = [[one[row] for row in rows] if isinstance(one, list) else one[indices] for one in chunk.columns]
    errors = {index: chunk.errors[row] for index, row in enumerate(rows) if row in chunk.errors}
    return chunk._replace(columns=columns, numbers=chunk.numbers[indices], errors=errors)
