"""Evaluates `solve`, which finds one unknown for each row from one linear equation for each row."""

import numpy as np

from designcheck import limits
from designcheck.evaluation.arrays import NAN, TRUE, Data, Mask
from designcheck.evaluation.rows.row_scope import RowScope, whole
from designcheck.evaluation.scope import Code, Diagnostic, Trace

# Above this condition number, rounding leaves fewer than four correct digits in the solution.
_WORST_CONDITION = 1e12


def solve(trace: Trace, equations: RowScope, coefficient: Code, right_side: Code) -> Data:
    """Return the unknown of each row. The scope `equations` has all the rows along axis 0.

    Each unknown depends on every equation, so a diagnostic in one row applies to all the rows of that part.
    """
    if equations.rows.length > limits.SOLVED_ROWS:
        reason = f"it has more equations than the limit of {limits.SOLVED_ROWS}"
        trace.flag(Diagnostic("unsolved", trace.name, reason))
        return NAN
    unknowns = whole(equations, equations.rows)
    in_system = unknowns.present & equations.present
    left = unknowns.run(coefficient, trace.name, in_system)
    right = equations.run(right_side, trace.name, equations.present)

    system = Trace(trace.name, equations)
    system.adopt(left)
    for part in (system, right):
        trace.share_inner(part)
        trace.reads.update(dict.fromkeys(part.reads, TRUE))
        for diagnostic, where in part.diagnostics.items():
            trace.flag(diagnostic._replace(shown=()), equations.spread(where).any(axis=0))

    # A row that a part does not have gets the equation "unknown = 0", which leaves the others unchanged.
    count = equations.rows.length
    identity = np.eye(count).reshape(count, *equations.shape)
    matrix = np.moveaxis(np.where(in_system, left.data, identity), (0, 1), (-1, -2))
    vector = np.moveaxis(equations.spread(np.where(equations.present, right.data, 0.0)), 0, -1)
    solution, singular = _solution(matrix, vector)
    reason = "its equations do not have exactly one solution"
    trace.flag(Diagnostic("unsolved", trace.name, reason), singular & ~trace.where("missing", "absent"))
    return np.moveaxis(solution, -1, 0)


def _solution(matrix: Data, vector: Data) -> tuple[Data, Mask]:
    """Solve a stack of systems. Also return the mask of the singular ones, whose solution is NaN."""
    # Each equation is scaled to a largest coefficient of 1, so that its size cannot affect the condition.
    scale = np.abs(matrix).max(axis=-1, keepdims=True)
    matrix, identity = matrix / scale, np.eye(matrix.shape[-1])
    # NumPy refuses the whole stack if one matrix is singular or not finite, so those are replaced first.
    singular = ~np.isfinite(matrix).all(axis=(-2, -1))
    matrix = np.where(singular[..., None, None], identity, matrix)
    singular = singular | (np.linalg.cond(matrix) > _WORST_CONDITION)
    matrix = np.where(singular[..., None, None], identity, matrix)
    solution = np.linalg.solve(matrix, vector[..., None] / scale)[..., 0]
    return np.where(singular[..., None], np.nan, solution), singular
