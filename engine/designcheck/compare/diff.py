"""Finds what changed between two runs. Both are read as JSON, so either of them can be a saved result."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping
from pathlib import PurePosixPath

from designcheck.compare.changes import Change, Changed, Part, regresses
from designcheck.compare.effects import Effects
from designcheck.compare.findings import finding_changes, is_same
from designcheck.compare.loosening import (
    Json,
    figure,
    input_text,
    loosened_waivers,
    lowered_requirements,
    named_value_text,
)
from designcheck.compare.numbered_rows import renumbered_references
from designcheck.compare.rerun import CheckedSpecs


def _by_part(document: Json) -> dict[Part, list[Json]]:
    parts = defaultdict(list)
    for result in document["results"]:
        parts[result["file"] or "", result["component"]].append(result)
    return parts


def _match_parts(old: list[Part], new: list[Part]) -> dict[Part, Part]:
    """Return the old part that matches each new part. A part is a spec's path and a component's name.

    Both are compared first, then less and less of them, such as only the name. In this way a moved file or a
    renamed component is recognised. A match counts only if it is the only one possible.
    """
    keys: list[Callable[[Part], Hashable]] = [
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


def _index_results(
    results: list[Json], replaced: Json, renamed: Mapping[str | None, str] | None = None
) -> dict[tuple[str | None, str, int], Json]:
    """Index a part's results by case, rule set and occurrence: 1, or 2 if that pair comes again, and so on.

    `replaced` maps the id of a rule set to that of the one which replaces it. Results are indexed under the
    replacement, so that the two rule sets are compared with each other. `renamed` gives some cases
    another name.
    """
    seen: Counter[tuple[str | None, str]] = Counter()
    keyed: dict[tuple[str | None, str, int], Json] = {}
    for result in results:
        rule_set: str = result["rule_set"]
        key = (renamed or {}).get(result["case"], result["case"]), str(replaced.get(rule_set, rule_set))
        seen[key] += 1
        keyed[*key, seen[key]] = result
    return keyed


def _renamed_cases(old: list[Json], new: list[Json]) -> dict[str | None, str]:
    """If a spec or its links have gained `cases`, return the new name of each old case that is still there.

    For example, the spec's only case may now be `running`, or its case `worn` may now be `worn, running`.
    """
    olds, news = (dict.fromkeys(result["case"] for result in side) for side in (old, new))
    renamed: dict[str | None, str] = {}
    for case in [case for case in olds if case not in news]:
        words = set(case.split(", ") if case else ())
        longer = [
            one for one in new if one["case"] not in olds and words < set((one["case"] or "").split(", "))
        ]
        if same := _same_case([one for one in old if one["case"] == case], longer):
            renamed[case] = same
    return renamed


def _same_case(old: list[Json], new: list[Json]) -> str | None:
    """Return the first of the new cases that has the inputs of the old one."""
    by_rule_set = {result["rule_set"]: result for result in old}
    is_old_part: dict[str | None, bool] = {}
    for result in new:
        before = by_rule_set.get(result["rule_set"]) or by_rule_set.get(result.get("replaces"))
        if before and result["case"] is not None:
            is_old_part[result["case"]] = is_old_part.get(result["case"], True) and _has_same_inputs(
                before, result
            )
    return next((case for case, same in is_old_part.items() if same), None)


def _has_same_inputs(old: Json, new: Json) -> bool:
    """Return whether two results are of the same part. An input that is typed at its default is no change."""
    for change in _input_changes(old, new):
        values = [result["values"].get(change.name, {}).get("value") for result in (old, new)]
        is_typed = [change.name in result["inputs"] for result in (old, new)]
        is_default = any(change.name in result["assumed"] for result in (old, new))
        if change.kind == "input" and not (is_default and (not any(is_typed) or is_same(*values))):
            return False
    return True


def compare(
    old: Json, new: Json, old_specs: CheckedSpecs | None = None, new_specs: CheckedSpecs | None = None
) -> list[Changed]:
    """Return the results that changed between two runs. Those with a regression come first.

    With the specs of a side, changes are also judged by their effect. A saved result has none.
    """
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
        earlier = olds[pairs[part]] if part in pairs else []
        before = _index_results(earlier, replaced, _renamed_cases(earlier, results))
        effects = Effects(old_specs, pairs.get(part, part), new_specs, part)
        after = _index_results(results, {})
        for key in {**before, **after}:
            case, rule_set, _ = key
            cases = [other[0] for other in (before if key in after else after)]
            what = "the component" if not before else "the rule set" if case in cases else "the case"
            if key not in after:
                changes = [Change("disappeared", what)]
            elif key not in before:
                changes = [Change("added", what), *finding_changes({"findings": []}, after[key], quiet=True)]
            else:
                changes = effects.added_to(
                    list(_result_changes(before[key], after[key])), before[key], after[key]
                )
            if changes:
                changed.append(Changed(*part, case, rule_set, changes))
    return sorted(
        changed,
        key=lambda one: (not regresses(one), not any(c.remark for c in one.changes), one.file, one.component),
    )


def _result_changes(old: Json, new: Json) -> Iterator[Change]:
    yield from (Change("requirement lowered", *change) for change in lowered_requirements(old, new))
    yield from (Change("waiver loosened", *change) for change in loosened_waivers(old, new))
    yield from _input_changes(old, new)
    yield from renumbered_references(old, new)
    yield from _parameter_changes(old, new)
    if (before := _describe_table(old)) != (after := _describe_table(new)):
        yield Change("input", "table", before, after)
    yield from finding_changes(old, new)
    if old["component"] != new["component"]:
        yield Change("input", "component", old["component"], new["component"])


def _describe_table(result: Json) -> str | None:
    """Summarise the spec's `table` in one line, which changes whenever its data change."""
    if "table" not in result:
        return None
    read = (column["name"] for column in result["files"]["table"]["columns"] if column["read_as"])
    return f"{result['table']['count']} rows of {', '.join(read)}, hash {result['table']['hash'][:12]}"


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
                yield from _row_changes(name, old["rows"][name], new["rows"][name], rules_differ)
                continue
            values = [result["values"].get(name, {}).get("value") for result in (old, new)]
            if is_same(*values) and name not in toleranced:
                continue  # the same value in another unit
            if "." in name and old["inputs"][name] == new["inputs"][name]:
                continue  # the value of a cell's formula is listed with its rows
        if before != after:
            yield Change("input", name, before, after)


def _parameter_changes(old: Json, new: Json) -> Iterator[Change]:
    """Yield each parameter that is typed differently, in whichever file, and each link to another case."""
    before, after = (
        {name: one for name, one in result.get("formulas", {}).items() if one["is_parameter"]}
        for result in (old, new)
    )
    for name in [name for name in after if name in before and before[name]["text"] != after[name]["text"]]:
        yield Change("input", name, named_value_text(before[name]), named_value_text(after[name]))
    cases = {link["name"]: link["case"] for link in old.get("links", ())}
    for link in new.get("links", ()):
        if link["left_out"] and cases.get(link["name"]) not in (None, link["case"]):
            yield Change("input", f"the case of {link['name']}", cases[link["name"]], link["case"])


def _row_changes(name: str, old: Json, new: Json, rules_differ: bool) -> Iterator[Change]:
    """Yield each changed cell of a set of rows. If cells cannot be compared, yield one change for the set.

    A result omits a column whose cells are all blank. Under other rules, it may not have that column at all.
    """
    given = {
        column: cells
        for column, cells in (old["columns"] | new["columns"]).items()
        if cells["given"] and (not rules_differ or (column in old["columns"] and column in new["columns"]))
    }
    if old["count"] == new["count"] and all(len(one["values"]) == new["count"] for one in given.values()):
        blank = {"values": [None] * new["count"]}
        for column, cells in given.items():
            pairs = zip(*(rows["columns"].get(column, blank)["values"] for rows in (old, new)), strict=False)
            for row, pair in enumerate(pairs, 1):
                if not is_same(*pair):
                    was, now = (None if cell is None else figure(cell, cells["unit"]) for cell in pair)
                    yield Change("input", f"{name}, row {row}, {column}", was, now)
    elif old["hash"] != new["hash"]:
        yield Change(
            "input", name, *(f"{rows['count']} rows, hash {rows['hash'][:12]}" for rows in (old, new))
        )
