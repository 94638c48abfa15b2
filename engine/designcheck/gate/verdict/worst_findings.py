"""The findings of a single evaluation, for callers that have no case and no ledger."""

from designcheck.evaluation.evaluation import Evaluation
from designcheck.gate.verdict.outcomes import judge_rule_set
from designcheck.gate.verdict.sampling import MonteCarlo
from designcheck.gate.verdict.wording.findings import findings_of
from designcheck.gate.verdict.wording.results import require_reportable
from designcheck.results.records import Finding

__all__ = ["MonteCarlo", "worst_findings"]


def worst_findings(nominal: Evaluation) -> list[Finding]:
    """Return each finding at its worst point within the tolerances, before any waiver."""
    outcome = judge_rule_set(nominal)
    require_reportable(outcome)
    return [finding for check in outcome.checks for finding in findings_of(outcome, check)]
