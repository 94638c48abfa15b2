"""Builds the columns that a check adds to a table, such as `status` and `utilization`."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from designcheck.gate.tables.batch import Batch, OutputValue
from designcheck.gate.tables.batch_result import ROW_STATUSES, BatchResult


class Words(NamedTuple):
    """A column of text, stored as an index into `words` for each cell. -1 stands for an empty cell."""

    words: Sequence[str]
    codes: NDArray[np.integer[Any]]


Added = dict[str, Words | NDArray[np.float64]]


def heading_of(name: str, unit: str) -> str:
    return f"{name} [{unit}]" if unit else name


def value_column(batch: Batch, output: OutputValue, data: NDArray[np.float64]) -> Words | NDArray[np.float64]:
    if output.step.kind == "number":
        figures: NDArray[np.float64] = output.step.reported_unit.from_si(data)
        return figures
    words = (
        ["false", "true"] if output.step.kind == "flag" else batch.cases[0].programs[output.rule_set].words
    )
    return Words(words, np.nan_to_num(data, nan=-1).astype(np.int32))


def added_columns(batch: Batch, judged: BatchResult) -> Added:
    """Return the verdict columns, and a column for each requested value, taken from the governing case."""
    cases = [case.name or "" for case in batch.cases]
    added: Added = {
        "status": Words(ROW_STATUSES, judged.status),
        "utilization": judged.utilization,
        "governing": Words([criterion.name for criterion in batch.criteria], judged.governing),
    }
    if batch.has_row_checks:
        places = {place: code for code, place in enumerate(filter(None, dict.fromkeys(judged.at)))}
        added["at"] = Words(list(places), np.array([places.get(place, -1) for place in judged.at], np.int32))
    case = None
    if batch.spec.cases:
        case = judged.governing // max(1, len(batch.criteria) // len(cases))
        added["case"] = Words(cases, case)
    added["cause"] = Words([problem.message for problem in judged.causes], judged.cause)
    for output in batch.outputs:
        by_case = [judged.values[one.name, output.name] for one in batch.cases]
        data = by_case[0] if case is None else np.stack(by_case)[case, np.arange(len(case))]
        added[heading_of(output.name, output.step.reported_unit.text)] = value_column(batch, output, data)
    return added


def kept_headings(headings: Sequence[str], added: Collection[str]) -> list[str]:
    """Return the table's own headings, renaming any that is empty, repeated, or equal to an added one."""
    taken, kept = set(added), []
    for number, heading in enumerate(headings, 1):
        name = heading or f"column {number}"
        while name in taken:
            name += " (input)"
        taken.add(name)
        kept.append(name)
    return kept
