"""What would make a file of counted rows, such as a spectrum, look lighter than it is."""

import re
from collections.abc import Collection

import numpy as np

from designcheck.data.columns.headers import key_of, split_heading
from designcheck.data.columns.sheet import Chunk, Sheet
from designcheck.errors import input_error
from designcheck.specs.columns.cells import as_cells, column_figures
from designcheck.specs.columns.table_options import Advice

_FACTOR_OR_MEAN = re.compile("fa[ck]tor|multipl|scal(e|ing)|weight|passes|repe[at]|mean|average|avg|offset")
_SHARE = re.compile("%|‰|percent|pct", re.IGNORECASE)
_CELLS_SAMPLED = 200


def refuse_shares(sheet: Sheet, chunk: Chunk, position: int) -> None:
    """The column at `position` says how often each row occurs."""
    heading, cells = sheet.headings[position], as_cells(chunk.columns[position][:_CELLS_SAMPLED])
    if any(map(_SHARE.search, [heading, *(cells if isinstance(cells, list) else ())])):
        cause = f"the column `{heading}` holds shares, not counts"
        raise input_error(cause, "Multiply each by the total, and give the counts.", sheet.place)


def refuse_unread_factors(sheet: Sheet, chunk: Chunk, unread: Collection[str], advice: Advice) -> None:
    """`unread` are the keys of the headings that are neither read nor named in `carry`."""
    for heading, column in zip(sheet.headings, chunk.columns, strict=True):
        key, unit = key_of(heading), split_heading(heading)[1]
        suspect = key in unread and unit in ("", "%") and _FACTOR_OR_MEAN.search(key)
        if suspect and np.isfinite(column_figures(column[:_CELLS_SAMPLED])).any():
            cause = f"the column `{heading}` is named like a factor or a mean, but is not read"
            hint = f"Work it into the columns that are read; or, if it does not count, {advice.carry}."
            raise input_error(cause, hint, sheet.place)
