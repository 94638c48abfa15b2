"""A run as strict JSON. `schemas/result.json` describes it."""

import json
import math
from typing import Any

from designcheck._version import __version__
from designcheck.data.columns.record import DataFile
from designcheck.data.models.node_columns import Spot
from designcheck.errors import Problem
from designcheck.results.records import Finding, Requirement, Result, RowSummary, Run, Value, count_statuses
from designcheck.results.tables import CheckedTable
from designcheck.specs.waivers import Waiver

SCHEMA_VERSION = 1


def strict_number(value: Any) -> Any:
    """JSON has no infinity and no NaN."""
    if isinstance(value, float) and not math.isfinite(value):
        return None if math.isnan(value) else "inf" if value > 0 else "-inf"
    return value


def dumps(document: object) -> str:
    return json.dumps(document, allow_nan=False, check_circular=False) + "\n"


def value_document(value: Value) -> dict[str, Any]:
    figure, unit, origin, extrapolated = value
    document = {"value": strict_number(figure), "unit": unit, "origin": origin}
    return {**document, "extrapolated": True} if extrapolated else document


def _rows(rows: RowSummary) -> dict[str, Any]:
    columns = {
        name: {
            "unit": unit,
            "given": name in rows.given,
            "values": list(map(strict_number, rows.values[name])),
        }
        | dict(zip(("min", "max"), rows.ranges.get(name, ()), strict=False))
        for name, unit in rows.units.items()
    }
    extras = {"names": list(rows.labels), "file": rows.file, "hash": rows.digest}
    return {"count": rows.total, "columns": columns, **{key: value for key, value in extras.items() if value}}


def data_file_document(file: DataFile) -> dict[str, Any]:
    columns = [{**column._asdict(), "range": column.range and list(column.range)} for column in file.columns]
    return {
        **file._asdict(),
        "columns": columns,
        "passed_over": [part._asdict() for part in file.passed_over],
    }


def _waiver(waiver: Waiver) -> dict[str, Any]:
    return {
        "reason": waiver.reason,
        "approved_by": waiver.approved_by,
        "expires": waiver.expires.isoformat(),
        "max_utilization": waiver.max_utilization,
        "line": waiver.place.line,
    }


def _reach(waiver: Waiver) -> dict[str, Any]:
    return {"check": waiver.check.rpartition(":")[2].strip(), "case": waiver.case, "at": waiver.at}


def _requirement(requirement: Requirement) -> dict[str, Any]:
    return {key: strict_number(value) for key, value in requirement._asdict().items() if value is not None}


def _spot(spot: Spot) -> dict[str, Any]:
    return {**spot._asdict(), "position": list(spot.position)}


def _table(table: CheckedTable) -> dict[str, Any]:
    hot_spots = [
        _spot(spot) | {"check": check, "case": case, "status": status, "utilization": strict_number(ratio)}
        for spot, check, case, status, ratio, _ in table.hot_spots
    ]
    file = {"file": table.file.file, "hash": table.digest, "count": table.file.rows}
    return {**file, "shown": _spot(table.shown), "hot_spots": hot_spots}


def _finding(finding: Finding) -> dict[str, Any]:
    extras = {
        "caveat": finding.caveat,
        "clause": finding.clause,
        "corner": {name: value_document(value) for name, value in finding.corner.items()},
        "waiver": finding.waiver and _waiver(finding.waiver),
        "unwaived": finding.unwaived,
        "rows": finding.rows and {**finding.rows._asdict(), "worst": _spot(finding.rows.worst)},
    }
    return {
        "check": finding.check,
        "at": finding.at,
        "title": finding.title,
        "status": finding.status,
        "utilization": strict_number(finding.utilization),
        "message": finding.message,
        "advice": finding.advice,
        "source": finding.source,
        "input": finding.input,
        "line": finding.line,
        **{key: value for key, value in extras.items() if value},
    }


def _result(result: Result) -> dict[str, Any]:
    sampling = result.sampling and {**result.sampling._asdict(), "interval": list(result.sampling.interval)}
    return {
        "component": result.component,
        "file": result.file,
        "line": result.line,
        "case": result.case,
        "rule_set": result.rule_set,
        "status": result.status,
        "strict": result.strict,
        "meta": result.meta,
        "spec_hash": result.spec_hash,
        "rule_set_hash": result.rule_set_hash,
        "inputs": result.inputs,
        "values": {name: value_document(value) for name, value in result.values.items()},
        "rows": {name: _rows(rows) for name, rows in result.rows.items()},
        "files": {name: data_file_document(file) for name, file in result.files.items()},
        "findings": [_finding(finding) for finding in result.findings],
        "assumed": list(result.assumed),
        "notes": list(result.notes),
        "requirements": {name: _requirement(one) for name, one in result._summary.requirements().items()},
        "advisory": result._summary.advisory(),
        "waivers": [_waiver(waiver) | _reach(waiver) for waiver in result._waivers],
        "ledger": [unused._asdict() for unused in result.ledger],
        **({"replaces": result._replaces} if result._replaces else {}),
        **({"table": _table(result.table)} if result.table else {}),
        **({"sampling": sampling} if sampling else {}),
    }


def problem_document(problem: Problem) -> dict[str, Any]:
    return {**problem.place._asdict(), "message": problem.message}


def run_document(run: Run) -> dict[str, Any]:
    return {
        "schema_version": SCHEMA_VERSION,
        "engine_version": __version__,
        "status": run.status,
        "counts": count_statuses(run),
        "results": [_result(result) for result in run.results],
        "errors": [problem_document(problem) for problem in run.errors],
        "warnings": [problem_document(problem) for problem in run.warnings],
    }


def json_text(run: Run, _system: object = None) -> str:
    """Values are in their rules' own units, whatever the system."""
    return dumps(run_document(run))
