"""A table of text to which a program has appended more, each time under the same header."""

from collections.abc import Iterator

import numpy as np

from designcheck.data.columns.sheet import Chunk, Sheet


def without_repeated_headers(sheet: Sheet) -> Iterator[Chunk]:
    """A header that differs in anything stays, and is refused as a row."""
    first = sheet.headings[0]
    for chunk in sheet.chunks:
        if not first or first not in "".join(chunk.columns[0]):
            yield chunk
            continue
        rows = zip(*chunk.columns, strict=True)
        kept = [index for index, row in enumerate(rows) if [cell.strip() for cell in row] != sheet.headings]
        columns = [[column[index] for index in kept] for column in chunk.columns]
        errors = {new: chunk.errors[old] for new, old in enumerate(kept) if old in chunk.errors}
        yield Chunk(columns, chunk.numbers[np.array(kept, np.intp)], errors, chunk.done)
