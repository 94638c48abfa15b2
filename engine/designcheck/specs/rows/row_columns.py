"""Looks up the columns of a set of rows and their defaults, for listed rows and files alike."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Place, input_error
from designcheck.language.syntax import tree as t

# A function that returns the path of a file that a spec names, or raises an error if it may not be read.
Locate = Callable[[str, Place], Path]
# The key, or column, that holds the name of a row.
LABEL = "name"


def columns_of(step: Step, plan: Plan) -> dict[str, Step]:
    """Return the columns of a set of rows by their short names, such as `force` for `loads.force`."""
    assert step.rows
    return {name.partition(".")[2]: plan.steps[name] for name in step.rows.columns}


def givable_columns(step: Step, plan: Plan) -> dict[str, Step]:
    """Return, by short name, the columns that a spec may give for the set of rows `step`.

    These are the set's own columns, and those that can be converted to them, as `range` to `amplitude`.
    """
    return columns_of(step, plan) | {
        other.name.rpartition(".")[2]: other for other in step.input.other_columns
    }


def default_of(column: Step, plan: Plan) -> np.float64 | np.bool_:
    """Return the value of a cell that is left out: the column's default, or NaN if it may be blank.

    Raise an error if the column is required.
    """
    match column.tree:
        case t.Number(value):
            return np.float64(value)
        case t.Truth(truth):
            return np.bool_(truth)
        case t.Word(word):
            return np.float64(plan.words.index(word))
    if column.may_be_blank:
        return np.float64("nan")
    raise input_error(f"it lacks `{column.name.partition('.')[2]}`", "Add it.")
