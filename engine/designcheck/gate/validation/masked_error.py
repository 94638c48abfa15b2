"""Describes an input error that only some of the parts in an evaluation may have."""

from collections.abc import Iterable
from functools import reduce
from operator import or_
from typing import NamedTuple

import numpy as np

from designcheck.errors import Place, Problem
from designcheck.evaluation.arrays import FALSE, Mask
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.rows.row_names import names_of, source_row
from designcheck.specs.inputs.given import Rows


class MaskedError(NamedTuple):
    """An input error, and the mask of the parts that have it."""

    where: Mask
    problem: Problem


def where_invalid(errors: Iterable[MaskedError]) -> Mask:
    """Return the mask of the parts that have at least one of the errors."""
    return reduce(or_, (error.where for error in errors), FALSE)


def describe_row(evaluation: Evaluation, name: str, row: int, element: int = 0) -> tuple[str, Place]:
    """Return words for a row, such as "row 2 of `steps` (seat)", and its place in the spec.

    A derived row is described by the spec's row that it comes from. The words are empty for a row that has
    neither such a source nor a name.
    """
    rows: Rows = evaluation.trace(name).data
    source, place, number = source_row(rows, row, element)
    label = names_of(rows, np.array([row]), element)[0]
    unnamed = label == f"row {number + 1} of {source}"
    if source not in evaluation.given:
        return "" if unnamed else label, evaluation.place_of([name])
    where = f"row {number + 1} of `{source}`" + ("" if unnamed else f" ({label})")
    return where, place if place.line else evaluation.place_of([source])
