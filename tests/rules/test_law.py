"""The law, as properties of every built-in rule set. A new set is covered through its own examples."""

import json
import math
import random
from fnmatch import fnmatchcase
from functools import cache

import pytest

import designcheck
from designcheck.evaluation.outputs.summary import evaluation_of
from support import RULE_SETS, examples, plan_of, result_of, spec, write

STATUSES = ["skipped", "pass", "warn", "unknown", "fail"]
# Where raising an input may lower a utilization: by rule set, input and check.
RELIEF = {
    ("*", "*_min", "*"): "Raising the low end of a cycle narrows it",
    ("static/stress", "*", "*"): "A stress can bring the state nearer to hydrostatic",
    ("fatigue/tensor", "stress_?", "*"): "A stress can bring the state nearer to hydrostatic",
    ("weld/*", "force_?", "*"): "One load can oppose another at the critical point",
    ("weld/*", "moment_?", "*"): "One load can oppose another at the critical point",
    ("fracture/toughness-test", "force_q", "force-ratio"): "The greatest force is divided by it",
    ("fracture/toughness-test", "force_q", "toughness"): "A specimen that bears more is tougher",
}


def attempt(rule_set, inputs):
    try:
        return result_of(rule_set, **inputs)
    except designcheck.InputError:
        return None


@cache
def passing(rule_set):
    """Up to three of its examples that pass, with their results."""
    pairs = [(inputs, result) for inputs in examples(rule_set) if (result := attempt(rule_set, inputs))]
    assert pairs, "Give the rule set an example that passes."
    return random.Random(rule_set).sample(pairs, min(3, len(pairs)))


def typed(step, figure):
    return f"{figure!r} {step.reported_unit.text}".strip()


def trials(rule_set, step, result):
    """Values to try: those of other examples, and some about the present one or across what is plausible."""
    if step.kind != "number":
        return list(step.choices[:8] or ["true", "false"])
    texts = [inputs[step.name] for inputs in examples(rule_set) if step.name in inputs][:2]
    now = result.values.get(step.name)
    now = now.value if now and 0 < abs(now.value) < math.inf else 10.0
    return texts + [typed(step, now * factor) for factor in (1.3, 0.7, 30, 0.03, 1e4)]


def outcome(result, without):
    values = {name: value.value for name, value in result.values.items() if name != without}
    return values, [(finding.check, finding.status, finding.utilization) for finding in result.findings]


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_any_input_that_is_added_changes_something_or_is_accounted_for(rule_set):
    inputs, before = passing(rule_set)[0]
    silent = []
    for name, step in plan_of(rule_set).steps.items():
        if name in inputs or not step.input.settable or step.rows:
            continue
        for text in trials(rule_set, step, before):
            after = attempt(rule_set, {**inputs, name: text})
            if after is None or name in [unused.input for unused in after.ledger]:
                break
            if outcome(after, name) != outcome(before, name):
                break
        else:
            # It may be read and yet change nothing here, as the lesser of two terms of a maximum does.
            silent += [] if name in evaluation_of(after).used else [name]
    assert not silent


def raised(step, value):
    """A tenth stricter, or further from zero."""
    if step.percent and step.input.kind == "requirement" and value < 1:
        return typed(step, value + (1 - value) / 10)
    return typed(step, value / 1.1 if step.input.stricter == "lower" else value * 1.1)


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_raising_a_load_a_requirement_or_a_notch_lowers_no_utilization(rule_set):
    fallen, tried = set(), 0
    for inputs, before in passing(rule_set):
        for name, (value, *_) in before.values.items():
            step = plan_of(rule_set).steps[name]
            notch = name.endswith(("concentration", "notch_factor"))
            if not (
                step.input.settable
                and step.kind == "number"
                and (notch or step.input.kind in ("load", "requirement"))
            ):
                continue
            if (after := attempt(rule_set, {**inputs, name: raised(step, value)})) is None:
                continue
            tried += 1
            now = {(finding.check, finding.at): finding.utilization for finding in after.findings}
            for finding in before.findings:
                old, new = finding.utilization, now.get((finding.check, finding.at))
                if old and new is not None and new < old * (1 - 1e-6):
                    fallen.add((rule_set, name, finding.check))
    unexplained = [
        one for one in fallen if not any(all(map(fnmatchcase, one, pattern)) for pattern in RELIEF)
    ]
    assert not unexplained
    assert tried or not any(step.input.kind == "requirement" for step in plan_of(rule_set).steps.values())


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_check_table_sweep_and_check_table_agree_on_a_part_with_tolerances(rule_set, cli, folder):
    inputs, result = passing(rule_set)[0]
    steps, used = plan_of(rule_set).steps, evaluation_of(result).used
    names = [
        name
        for name in inputs
        if steps[name].kind == "number" and name in used and not steps[name].input.whole
    ]
    names = [name for name in names if result.values[name].value and not steps[name].percent]
    random.Random(rule_set).shuffle(names)
    name = next(
        name for name in names if attempt(rule_set, {**inputs, name: f"{inputs[name]} ± 3 %"}) is not None
    )
    step = steps[name]
    write("part.yaml", spec(rule_set, {**inputs, name: f"{typed(step, result.values[name].value)} ± 3 %"}))
    figures = [result.values[name].value * factor for factor in (1, 0.7, 1.5)]

    singles = [attempt(rule_set, {**inputs, name: f"{typed(step, figure)} ± 3 %"}) for figure in figures]
    worst = [
        max(
            ((finding.status, finding.utilization or 0) for finding in one.findings),
            key=lambda pair: (STATUSES.index(pair[0]), pair[1]),
        )
        if one is not None
        else ("error", 0)
        for one in singles
    ]
    heading = f"{name} [{step.unit.text}]"
    table = designcheck.check_table("part.yaml", {heading: figures})
    assert list(table["status"]) == [status for status, _ in worst]
    for found, (status, utilization) in zip(table["utilization"], worst, strict=True):
        assert not utilization or status == "unknown" or found == pytest.approx(utilization, rel=1e-6)

    write("rows.csv", "\n".join([heading, *map(repr, figures)]))
    expected = 2 if None in singles else int(not all(singles))
    assert cli("table", "part.yaml", "rows.csv").status == expected
    varied = f"{name}={';'.join(typed(step, figure) for figure in figures)}"
    assert json.loads(cli("sweep", "part.yaml", "--vary", varied, "--format", "json").out)["passing"] == sum(
        map(bool, singles)
    )
