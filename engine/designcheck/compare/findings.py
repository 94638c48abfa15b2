"""Matches the findings of two results, and tells how each one changed."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

from designcheck.compare.changes import Change
from designcheck.compare.loosening import Json
from designcheck.gate.ledger.accounts import UNUSED_INPUT
from designcheck.results.status import STATUSES, blocks

# A waiver accepts a finding as it was. It may grow by this much utilization, which is one percentage point.
_WAIVED_GROWTH = 0.01
# The number in the name of a place, such as `shoulder at 45 mm`.
_FIGURE = re.compile(r"(?<= )-?[\d.]+(?= \S)")


def is_same(old: Any, new: Any) -> bool:
    numbers = all(isinstance(value, float | int) for value in (old, new))
    return math.isclose(old, new, rel_tol=1e-9) if numbers else bool(old == new)


def _blocks(finding: Json | None, result: Json) -> bool:
    """Return whether the finding stops the part from passing."""
    return bool(finding and blocks(STATUSES.index(finding["status"]), result["strict"]))


def _severity(finding: Json) -> tuple[int, float]:
    return STATUSES.index(finding["status"]), float(finding["utilization"] or 0)


def _match_findings(old: Json, new: Json) -> Iterator[tuple[Json | None, Json | None]]:
    """Yield pairs of an old and a new finding for the same check and place. Either of the two may be None.

    If a check has one finding on each side, they match even at different places. For example, the worst row
    of a table may have changed.
    """
    checks: dict[str, tuple[dict[str | None, Json], dict[str | None, Json]]] = defaultdict(lambda: ({}, {}))
    for side, result in enumerate((old, new)):
        for finding in result["findings"]:
            checks[finding["check"]][side][None if "rows" in finding else finding.get("at")] = finding
    for before, after in checks.values():
        if len(before) == len(after) == 1:
            yield from zip(before.values(), after.values(), strict=True)
        else:
            before = _follow_moved(before, after)
            yield from ((before.get(at), after.get(at, after.get(None))) for at in {**before, **after})


def _follow_moved(before: dict[str | None, Json], after: dict[str | None, Json]) -> dict[str | None, Json]:
    """Return the old findings by their new places, as when `shoulder at 45 mm` is now `shoulder at 50 mm`."""
    arrived: dict[str, list[str]] = defaultdict(list)
    for at in after:
        if at and at not in before:
            arrived[_FIGURE.sub("", at)].append(at)
    followed: dict[str | None, Json] = {}
    for at, finding in before.items():
        alike = (
            arrived[_FIGURE.sub("", at)]
            if at and at not in after and finding["check"] != UNUSED_INPUT
            else []
        )
        followed[alike.pop(0) if alike else at] = finding
    return followed


def finding_changes(old: Json, new: Json, quiet: bool = False) -> Iterator[Change]:
    """Yield a change for each finding that differs between two results.

    With `quiet`, a new finding is reported only if it stops the part from passing or is waived. This is for a
    result that is new as a whole, in which every finding is new.
    """
    for pair in _match_findings(old, new):
        before, after = (one if one and one["status"] != "skipped" else None for one in pair)
        if not (finding := after or before):
            continue
        check = _name(finding)
        if after is None:
            # When an `unused-input` finding goes away, the input is being used. That is not a lost check.
            yield Change(
                "better" if finding["check"] == UNUSED_INPUT else "disappeared", check, before, pair[1]
            )
        elif _blocks(after, new) and not _blocks(before, old):
            yield Change("newly failing", check, before, after)
        elif after["status"] == "waived" and not _was_accepted(before, after, old):
            yield Change("newly waived", check, before, after)
        elif before is None:
            if not quiet:
                yield Change("added", check, None, after)
        elif after["status"] == "waived" and _has_grown(before, after):
            yield Change("waived finding grew", check, before, after)
        elif after["status"] == "waived" and before["waiver"] | {"line": 0} != after["waiver"] | {"line": 0}:
            yield Change("waiver changed", check, before, after)
        elif before["status"] != after["status"] or not is_same(before["utilization"], after["utilization"]):
            yield Change("worse" if _severity(after) > _severity(before) else "better", check, before, after)


def _was_accepted(before: Json | None, after: Json, old: Json) -> bool:
    """Return whether a waived finding was waived before, or is a new check's repeat of one that was."""
    if before or any(one["check"] == after["check"] for one in old["findings"]):
        return bool(before and before["status"] == "waived")
    return any(
        one["status"] == "waived"
        and one["waiver"] | {"line": 0} == after["waiver"] | {"line": 0}
        and not _has_grown(one, after)
        for one in old["findings"]
    )


def _has_grown(before: Json, after: Json) -> bool:
    """Return whether a waived finding is worse by more than a point, or can no longer be measured."""
    if before["utilization"] is None or after["utilization"] is None:
        return before["utilization"] is not None
    return float(after["utilization"]) > float(before["utilization"]) + _WAIVED_GROWTH + 1e-9


def eased_findings(old: Json, new: Json) -> Iterator[tuple[str, Json, Json | None]]:
    """Yield the name and both sides of each finding that is easier in the new result. Waivers are ignored."""
    for before, after in _match_findings(old, new):
        if before and before["status"] != "skipped" and _has_eased(before, after):
            yield _name(before), before, after


def _has_eased(before: Json, after: Json | None) -> bool:
    if not after or after["status"] == "skipped":
        return True
    was, now = (one.get("unwaived") or one["status"] for one in (before, after))
    if now == "unknown":
        return False  # the part still cannot pass, and its utilization means little
    if STATUSES.index(now) < STATUSES.index(was):
        return True
    ratios = before["utilization"], after["utilization"]
    return None not in ratios and float(ratios[1]) < float(ratios[0]) and not is_same(*ratios)


def _name(finding: Json) -> str:
    return "@".join(filter(None, (finding["check"], finding.get("at"))))
