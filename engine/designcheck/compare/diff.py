"""Finds what changed between two runs. Both are read as JSON, so either of them can be a saved result."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from pathlib import PurePosixPath
from typing import Any, Literal, NamedTuple

from designcheck.compare.loosening import Json, figure, input_text, loosened_waivers, lowered_requirements
from designcheck.gate.ledger.accounts import UNUSED_INPUT
from designcheck.results.status import STATUSES

Kind = Literal[
    "newly failing",
    "disappeared",
    "requirement lowered",
    "newly waived",
    "waiver loosened",
    "waiver changed",
    "input",
    "rules",
    "worse",
    "better",
    "added",
]
# With any of these changes a part has become worse, or may pass without having become better.
REGRESSIONS: tuple[Kind, ...] = (
    "newly failing",
    "disappeared",
    "requirement lowered",
    "newly waived",
    "waiver loosened",
)
# A part is identified by its file and the name of its component.
_Part = tuple[str, str]
# The number in the name of a place, such as `shoulder at 45 mm`.
_FIGURE = re.compile(r"(?<= )-?[\d.]+(?= \S)")


class Change(NamedTuple):
    """One difference between the runs.

    `name` is an input, a check, or words such as "the case" for something that was added or removed.
    `old` and `new` are findings for a check, and text otherwise.
    """

    kind: Kind
    name: str
    old: str | Json | None = None
    new: str | Json | None = None


class Changed(NamedTuple):
    """The changes in one result. `case` and `rule_set` are None if the whole component has disappeared."""

    file: str
    component: str
    case: str | None
    rule_set: str | None
    changes: list[Change]


def _by_part(document: Json) -> dict[_Part, list[Json]]:
    parts = defaultdict(list)
    for result in document["results"]:
        parts[result["file"] or "", result["component"]].append(result)
    return parts


def _match_parts(old: list[_Part], new: list[_Part]) -> dict[_Part, _Part]:
    """Return the old part that matches each new part. A part is a spec's path and a component's name.

    Both are compared first, then less and less of them, such as only the name. In this way a moved file or a
    renamed component is recognised. A match counts only if it is the only one possible.
    """
    keys: list[Callable[[_Part], Hashable]] = [
        lambda part: part,
        lambda part: (PurePosixPath(part[0]).name, part[1]),
        lambda part: (part[0].split("/", 1)[-1], part[1]),
        lambda part: part[1],
        lambda part: PurePosixPath(part[0]).name,
    ]
    pairs = {new[0]: old[0]} if len(old) == len(new) == 1 else {}
    for key_of in keys:
        taken = set(pairs.values())
        olds, news = [part for part in old if part not in taken], [part for part in new if part not in pairs]
        old_counts, new_counts = Counter(map(key_of, olds)), Counter(map(key_of, news))
        known = {key_of(part): part for part in olds}
        pairs |= {
            part: known[key] for part in news if old_counts[key := key_of(part)] == new_counts[key] == 1
        }
    return pairs


def _index_results(results: list[Json], replaced: Json) -> dict[tuple[str | None, str, int], Json]:
    """Index a part's results by case, rule set and occurrence: 1, or 2 if that pair comes again, and so on.

    `replaced` maps the id of a rule set to that of the one which replaces it. Results are indexed under the
    replacement, so that the two rule sets are compared with each other.
    """
    seen: Counter[tuple[str | None, str]] = Counter()
    keyed = {}
    for result in results:
        rule_set: str = result["rule_set"]
        seen[key := (result["case"], str(replaced.get(rule_set, rule_set)))] += 1
        keyed[*key, seen[key]] = result
    return keyed


def compare(old: Json, new: Json) -> list[Changed]:
    """Return the results that changed between two runs. Those with a regression come first."""
    olds, news = _by_part(old), _by_part(new)
    pairs = _match_parts(list(olds), list(news))
    unreadable = {error["file"] for error in new["errors"]}
    changed = [
        Changed(*part, None, None, [Change("disappeared", "the component")])
        for part in olds.keys() - pairs.values()
        if part[0] not in unreadable
    ]
    for part, results in news.items():
        replaced = {result["replaces"]: result["rule_set"] for result in results if "replaces" in result}
        before = _index_results(olds[pairs[part]], replaced) if part in pairs else {}
        after = _index_results(results, {})
        for key in {**before, **after}:
            case, rule_set, _ = key
            cases = [other[0] for other in (before if key in after else after)]
            what = "the component" if not before else "the rule set" if case in cases else "the case"
            if key not in after:
                changes = [Change("disappeared", what)]
            elif key not in before:
                changes = [Change("added", what), *_finding_changes({"findings": []}, after[key], quiet=True)]
            else:
                changes = list(_result_changes(before[key], after[key]))
            if changes:
                changed.append(Changed(*part, case, rule_set, changes))
    return sorted(changed, key=lambda one: (not regresses(one), one.file, one.component))


def _result_changes(old: Json, new: Json) -> Iterator[Change]:
    yield from (Change("requirement lowered", *change) for change in lowered_requirements(old, new))
    yield from (Change("waiver loosened", *change) for change in loosened_waivers(old, new))
    yield from _input_changes(old, new)
    if (before := _describe_table(old)) != (after := _describe_table(new)):
        yield Change("input", "table", before, after)
    yield from _finding_changes(old, new)
    if old["component"] != new["component"]:
        yield Change("input", "component", old["component"], new["component"])


def _describe_table(result: Json) -> str | None:
    """Summarise the spec's `table` in one line, which changes whenever its data change."""
    if "table" not in result:
        return None
    read = (column["name"] for column in result["files"]["table"]["columns"] if column["read_as"])
    return f"{result['table']['count']} rows of {', '.join(read)}, hash {result['table']['hash'][:12]}"


def regresses(changed: Changed) -> bool:
    """Return whether any of the changes is a regression, for which `designcheck diff` exits with 1."""
    return any(change.kind in REGRESSIONS for change in changed.changes)


def _same(old: Any, new: Any) -> bool:
    numbers = all(isinstance(value, float | int) for value in (old, new))
    return math.isclose(old, new, rel_tol=1e-9) if numbers else bool(old == new)


def _input_changes(old: Json, new: Json) -> Iterator[Change]:
    """Yield the changes to the inputs and to the rules, including any default that the rules changed."""
    rules_differ = old["rule_set_hash"] != new["rule_set_hash"]
    if rules_differ:
        yield Change("rules", new["rule_set"], old["rule_set_hash"][:12], new["rule_set_hash"][:12])
    if old["strict"] != new["strict"]:
        yield Change("rules", "strict", figure(old["strict"]), figure(new["strict"]))
    toleranced = {
        name for result in (old, new) for finding in result["findings"] for name in finding.get("corner", ())
    }
    defaults = [name for name in new["assumed"] if rules_differ and name in old["assumed"]]
    for name in dict.fromkeys([*new["inputs"], *old["inputs"], *defaults]):
        before, after = input_text(old, name), input_text(new, name)
        if name in old["inputs"] and name in new["inputs"]:
            if name in old["rows"] and name in new["rows"]:
                yield from _row_changes(name, old["rows"][name], new["rows"][name])
                continue
            values = [result["values"].get(name, {}).get("value") for result in (old, new)]
            if _same(*values) and name not in toleranced:
                continue  # the same value in another unit
        if before != after:
            yield Change("input", name, before, after)


def _row_changes(name: str, old: Json, new: Json) -> Iterator[Change]:
    """Yield each changed cell of a set of rows. If cells cannot be compared, yield one change for the set."""
    given = [
        column for column, cells in new["columns"].items() if cells["given"] and column in old["columns"]
    ]
    complete = all(len(new["columns"][column]["values"]) == new["count"] for column in given)
    if old["count"] == new["count"] and complete:
        for column in given:
            unit = new["columns"][column]["unit"]
            pairs = zip(old["columns"][column]["values"], new["columns"][column]["values"], strict=False)
            for row, (before, after) in enumerate(pairs, 1):
                if not _same(before, after):
                    yield Change(
                        "input", f"{name}, row {row}, {column}", figure(before, unit), figure(after, unit)
                    )
    elif old["hash"] != new["hash"]:
        yield Change(
            "input", name, *(f"{rows['count']} rows, hash {rows['hash'][:12]}" for rows in (old, new))
        )


def _blocks(finding: Json | None, result: Json) -> bool:
    """Return whether the finding stops the part from passing."""
    status = finding and finding["status"]
    return status in ("fail", "unknown") or (status == "warn" and result["strict"])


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


def _finding_changes(old: Json, new: Json, quiet: bool = False) -> Iterator[Change]:
    """Yield a change for each finding that differs between two results.

    With `quiet`, a new finding is reported only if it stops the part from passing or is waived. This is for a
    result that is new as a whole, in which every finding is new.
    """
    for pair in _match_findings(old, new):
        before, after = (one if one and one["status"] != "skipped" else None for one in pair)
        if not (finding := after or before):
            continue
        check = "@".join(filter(None, (finding["check"], finding.get("at"))))
        if after is None:
            # When an `unused-input` finding goes away, the input is being used. That is not a lost check.
            yield Change(
                "better" if finding["check"] == UNUSED_INPUT else "disappeared", check, before, pair[1]
            )
        elif _blocks(after, new) and not _blocks(before, old):
            yield Change("newly failing", check, before, after)
        elif after["status"] == "waived" and not (before and before["status"] == "waived"):
            yield Change("newly waived", check, before, after)
        elif before is None:
            if not quiet:
                yield Change("added", check, None, after)
        elif after["status"] == "waived" and before["waiver"] | {"line": 0} != after["waiver"] | {"line": 0}:
            yield Change("waiver changed", check, before, after)
        elif before["status"] != after["status"] or not _same(before["utilization"], after["utilization"]):
            yield Change("worse" if _severity(after) > _severity(before) else "better", check, before, after)
