"""The words of the built-in rules: their labels, and the messages that their examples give."""

import re

import pytest
import yaml

import designcheck
from support import ROOT, RULE_SETS, SHAFT, plan_of, probe, result_of

FILES = [
    path.relative_to(ROOT / "rules").with_suffix("").as_posix()
    for path in sorted((ROOT / "rules").rglob("*.yaml"))
]
LONGEST_LABEL = 65
NOT_A_TERM = re.compile(r"^(A|An|The|Whether|How|What|Which|Where)\b|\b(it|its|that|their|there)\b", re.I)
# These names are ordinary terms of the field, and limits on inputs are stated in them.
PLAIN_TERMS = {"grip", "shaft_length"}


def rule_file(name):
    text = (ROOT / "rules" / f"{name}.yaml").read_text(encoding="utf-8")
    return yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def values_in(rules):
    """The name and the definition of each input, variable, formula, set of rows and column."""
    for section in ("inputs", "variables", "formulas", "rows"):
        for name, definition in rules.get(section, {}).items():
            if isinstance(definition, dict):
                yield name, definition
                yield from definition.get("columns", {}).items()


def messages_of(rule_set, inputs):
    try:
        result = result_of(rule_set, **inputs)
    except designcheck.InputError as error:
        return [problem.message for problem in error.problems]
    findings = [text for one in result.findings for text in (one.message, one.advice, one.caveat)]
    return [*findings, *result.notes, *(entry.reason for entry in result.ledger)]


def names_in(message):
    """The words that are written as code: in backquotes, with an underscore, or as in `; hot is true`."""
    return {
        *re.findall(r"`([\w.]+)`", message),
        *re.findall(r"[\w.]*_\w+", message),
        *re.findall(r"; ([\w.]+) is ", message),
    }


@pytest.mark.parametrize("name", FILES)
def test_a_label_is_a_short_term_that_stands_alone(name):
    for value, definition in values_in(rule_file(name)):
        label = re.split(r"[.;] ", definition.get("about", ""))[0]
        assert len(label) <= LONGEST_LABEL and not NOT_A_TERM.search(label), f"{value}: {label}"


@pytest.mark.parametrize("name", FILES)
def test_every_condition_that_a_finding_can_show_has_its_reason_in_words(name):
    rules = rule_file(name)
    for value, definition in values_in(rules):
        if any("valid" in part for part in (definition, *definition.get("cases", []))):
            assert definition.get("valid_for"), value
    for check, definition in rules.get("checks", {}).items():
        assert "valid" not in definition or definition.get("unknown") or "like" in definition, check
        assert "when" not in definition or definition.get("skipped"), check
    for constraint in rules.get("constraints", []):
        assert constraint.get("mend"), constraint["message"]


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_no_message_names_a_value_that_a_spec_cannot_give(rule_set):
    plan = plan_of(rule_set)
    private = {
        name for name, step in plan.steps.items() if not (step.input.settable or step.role == "column")
    }
    for example in rule_file(rule_set)["examples"]:
        for message in messages_of(rule_set, example["inputs"]):
            shown = names_in(message) & (private - PLAIN_TERMS)
            assert not shown, f"{example['name']}: {message}"


@pytest.mark.parametrize(
    "override",
    [
        "formulas: {size_factor: {override: Ours, valid: diameter < 20 mm}}",
        "formulas: {size_factor: {override: Ours, cases: [{otherwise: 0.8, valid: diameter < 20 mm}]}}",
    ],
)
def test_an_override_with_its_own_range_does_not_inherit_the_words_for_the_old_one(folder, override):
    checks = "checks: {yield: {override: Ours, valid: diameter < 30 mm}}"
    result = probe(f"include: [fatigue/member]\n{override}\n{checks}", **SHAFT)
    messages = {finding.check: finding.message for finding in result.findings}
    assert "diameter < 20 mm" in messages["fatigue"] and "diameter < 30 mm" in messages["yield"]
