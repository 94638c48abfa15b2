"""Writes a run as SARIF 2.1.0, in the subset that GitHub's code scanning takes.

Passes and waived findings are only counted, since GitHub would show a suppressed result as an alert.
"""

import hashlib
import json
import re
from collections import Counter
from typing import Any
from urllib.parse import quote

from designcheck._version import __version__
from designcheck.errors import Place, Problem
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.files.project import repository_path
from designcheck.files.text import one_line
from designcheck.reports import wording
from designcheck.results.json_format import strict_number
from designcheck.results.records import Finding, Result, Run, count_statuses
from designcheck.units.display import System

Json = dict[str, Any]
_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
# The key is not `primaryLocationLineHash`, because GitHub computes that one and warns if ours differs.
_FINGERPRINT = "designcheck/v1"
_INPUT_RULE = "designcheck/input"


def _message(text: str) -> Json:
    """Escape text for a SARIF message, in which braces hold arguments and `[text](target)` is a link."""
    text = one_line(text).replace("{", "{{").replace("}", "}}")
    return {"text": re.sub(r"[\\\[\]]", r"\\\g<0>", text) if "](" in text else text}


def _rule(name: str, title: str, description: str, advice: str, level: str) -> Json:
    return {
        "id": name,
        "shortDescription": _message(title[:1000]),
        "fullDescription": _message(description[:1000]),
        "help": _message(advice),
        "defaultConfiguration": {"level": level},
    }


def _check_rule(name: str, finding: Finding) -> Json:
    description = ". ".join(filter(None, (finding.title, finding.source)))
    check = evaluation_of(finding).plan.checks.get(finding.check)
    level = "warning" if check and check.advisory else "error"
    return _rule(name, finding.title, description, finding.advice or description, level)


def _locations(place: Place) -> list[Json]:
    artifact = {
        "uri": quote(repository_path(place.file or "."), errors="surrogateescape"),
        "uriBaseId": "%SRCROOT%",
    }
    region = {"startLine": place.line or 1, "startColumn": place.column or 1}
    return [{"physicalLocation": {"artifactLocation": artifact, "region": region}}]


class _Log:
    def __init__(self) -> None:
        self.rules: dict[str, Json] = {}
        self.results: list[Json] = []
        self._seen: Counter[str] = Counter()

    def add(
        self, rule: str, level: str, text: str, place: Place, identity: list[Any], **properties: Any
    ) -> None:
        """Add one result.

        Its fingerprint leaves out line numbers and figures, so that GitHub keeps the same alert while the
        spec is edited.
        """
        named = json.dumps([place.file and repository_path(place.file), rule, *identity])
        digest = hashlib.sha256(named.encode()).hexdigest()[:32]
        self._seen[digest] += 1
        self.results.append(
            {
                "ruleId": rule,
                "ruleIndex": list(self.rules).index(rule),
                "level": level,
                "message": _message(text),
                "locations": _locations(place),
                "partialFingerprints": {_FINGERPRINT: f"{digest}:{self._seen[digest]}"},
                "properties": properties,
            }
        )

    def add_finding(self, result: Result, finding: Finding, system: System | None) -> None:
        rule = f"{result.rule_set}:{finding.check}"
        if rule not in self.rules:
            self.rules[rule] = _check_rule(rule, finding)
        if finding.status in ("fail", "unknown", "warn"):
            place = f", at {finding.at}" if finding.at else ""
            self.add(
                rule,
                "error" if finding.blocks(result.strict) else "warning",
                f"{wording.subject(result)}{place}: {wording.full_message(finding, system)}",
                Place(result.file, finding.line, finding.column),
                [result.component, result.case, *filter(None, [finding.at])],
                at=finding.at,
                status=finding.status,
                utilization=strict_number(finding.utilization),
                specHash=result.spec_hash,
                ruleSetHash=result.rule_set_hash,
            )

    def add_error(self, problem: Problem) -> None:
        about = "A spec, rule file or table is wrong, so its part was not checked"
        self.rules.setdefault(
            _INPUT_RULE, _rule(_INPUT_RULE, "Wrong input", about, "Fix it as the message says.", "error")
        )
        self.add(_INPUT_RULE, "error", problem.message, problem.place, [re.sub(r"\d+", "", problem.cause)])


def sarif_text(run: Run, system: System | None = None) -> str:
    log = _Log()
    for problem in run.errors:
        log.add_error(problem)
    for result, finding in wording.findings_worst_first(run):
        log.add_finding(result, finding, system)
    notifications = [
        {"level": "warning", "message": _message(problem.message), "locations": _locations(problem.place)}
        for problem in run.warnings
    ]
    hashes = {
        "specHashes": {repository_path(result.file or "."): result.spec_hash for result in run.results},
        "ruleSetHashes": {result.rule_set: result.rule_set_hash for result in run.results},
    }
    sarif_run = {
        "tool": {
            "driver": {"name": "designcheck", "version": __version__, "rules": list(log.rules.values())}
        },
        "invocations": [{"executionSuccessful": not run.errors, "toolExecutionNotifications": notifications}],
        "columnKind": "unicodeCodePoints",
        "results": log.results,
        "properties": {"counts": count_statuses(run), **hashes},
    }
    return (
        json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [sarif_run]}, indent=1, allow_nan=False)
        + "\n"
    )
