"""Says why a check is skipped, for its own finding and for the ledger's finding on an unused input."""

from designcheck.compiler.plan import Check
from designcheck.evaluation.arrays import anywhere
from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.private_names import formula_text
from designcheck.evaluation.rows.row_scope import nearest_row_scope
from designcheck.language.syntax import tree as t


def why_skipped(evaluation: Evaluation, check: Check, subject: str = "") -> str:
    """Return the reason for the first of a check's conditions that does not hold, in any part or row.

    If the rule file gives no reason, the text is "applies only when ...", after the `subject`.
    """
    in_row = bool(nearest_row_scope(evaluation.scope, check.rows))
    for holds, (reason,) in check.conditions:
        fails: t.Tree = t.Logic("not", (holds,))
        if t.open_rows(holds) and not in_row:
            fails = t.Aggregate("any", check.rows, (fails,))
        if anywhere(evaluation.compute(fails).data):
            return reason or f"{subject}applies only when {formula_text(evaluation.plan, holds)}"
    return f"there are no `{check.rows}`"
