"""The columns of a set of rows, whether a spec lists the rows or names a file."""

from collections.abc import Callable
from pathlib import Path

import numpy as np

from designcheck.compiler.plan import Plan, Step
from designcheck.errors import Place, input_error
from designcheck.language.syntax import tree as t

# Finds a file that a spec names, if the spec may read it.
Locate = Callable[[str, Place], Path]
LABEL = "name"


def columns_of(step: Step, plan: Plan) -> dict[str, Step]:
    """The columns by their short names."""
    assert step.rows
    return {name.partition(".")[2]: plan.steps[name] for name in step.rows.columns}


def givable_columns(step: Step, plan: Plan) -> dict[str, Step]:
    """Those, and the others that a spec may give in their place."""
    return columns_of(step, plan) | {
        other.name.rpartition(".")[2]: other for other in step.input.other_columns
    }


def default_of(column: Step, plan: Plan) -> np.float64 | np.bool_:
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
