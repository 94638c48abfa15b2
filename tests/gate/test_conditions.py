"""Where several rule sets check one part, each takes its temperature and speed, or says why it need not."""

import random

import pytest

import designcheck
from support import SHAFT, spec, write

CONDITION = "{unit: degC, kind: condition, ordinary: [-20 degC, 50 degC]}"
# How a second rule set may treat the temperature, and whether it has then answered for it.
SECOND = {
    "silent": ("{}", "", "", False),
    "takes but ignores": ("{temperature: {unit: degC}}", "", "", False),
    "reads": ("{temperature: {unit: degC}}", " and temperature < 900 degC", "", True),
    "disregards": ("{}", "", "[{inputs: [temperature], because: Heat is harmless}]", True),
    "disregards elsewhere": (
        "{}",
        "",
        "[{inputs: [temperature], when: force > 9, because: No matter}]",
        False,
    ),
}


def write_pair(second, first_reads):
    inputs, reads, disregards, _ = SECOND[second]
    write(
        "first.yaml",
        f"id: first\ntitle: First\ninputs: {{force: {{kind: load}}, temperature: {CONDITION}}}\n"
        f"checks: {{a: {{require: force < 5{' and temperature < 900 degC' * first_reads}}}}}",
    )
    inputs = inputs.replace("{", "{force: {kind: load}, ", 1)
    write(
        "second.yaml",
        f"id: second\ntitle: Second\ninputs: {inputs}\ndisregards: {disregards or '[]'}\n"
        f"checks: {{b: {{require: force < 5{reads}}}}}",
    )


@pytest.mark.parametrize("first_reads", [True, False])
@pytest.mark.parametrize("second", SECOND)
def test_a_part_passes_only_if_every_rule_set_answers_for_its_condition(second, first_reads, folder):
    write_pair(second, first_reads)
    rng = random.Random(3)
    for _ in range(25):
        degrees, spread = rng.randint(-60, 120), rng.choice([0, 0, 15])
        text = f"{degrees} ± {spread} degC" if spread else f"{degrees} degC"
        rules = rng.sample(["./first.yaml", "./second.yaml"], 2)
        part = spec(rules, {"force": 1, "temperature": text})
        if rng.random() < 0.5:
            part = spec(
                rules, {"force": 1, "temperature": "20 degC"}, cases={"a": {}, "b": {"temperature": text}}
            )
        expected = SECOND[second][3] or (degrees - spread >= -20 and degrees + spread <= 50)
        assert bool(designcheck.check(part)) == expected, part
        if not spread:
            table = designcheck.check_table(spec(rules, {"force": 1}), {"temperature [degC]": [degrees, 20]})
            assert list(table["status"]) == ["pass" if expected else "unknown", "pass"], part


@pytest.mark.parametrize(
    ("second", "words"), [("silent", "it has no input"), ("takes but ignores", "no check of it reads")]
)
def test_the_finding_says_whether_the_rule_set_has_the_input(second, words, folder):
    write_pair(second, True)
    part = spec(["./first.yaml", "./second.yaml"], {"force": 1, "temperature": "200 degC"})
    (unused,) = designcheck.check(part).results[1].ledger
    assert unused.outcome == "idle" and words in unused.reason


def test_a_rule_set_with_its_own_value_of_one_condition_still_answers_for_the_next(folder):
    inputs = "force: {kind: load}, temperature: {kind: condition}"
    check = "checks: {a: {require: force < 5}}"
    write("first.yaml", f"id: first\ntitle: T\ninputs: {{{inputs}, speed: {{kind: condition}}}}\n{check}")
    write("second.yaml", f"id: second\ntitle: T\ninputs: {{{inputs}}}\n{check}")
    given = {"force": 1, "first:temperature": 200, "second:temperature": 20, "speed": 9}
    ledger = designcheck.check(spec(["./first.yaml", "./second.yaml"], given)).results[1].ledger
    assert [one.input for one in ledger if one.outcome == "idle"] == ["speed"]


def test_the_line_that_the_finding_names_settles_it(folder):
    write_pair("silent", True)
    rules = ["./first.yaml", "./second.yaml"]
    finding = designcheck.check(spec(rules, {"force": 1, "temperature": "200 degC"})).results[1][
        "unused-input"
    ]
    assert finding.status == "unknown" and "write `first:temperature`" in finding.advice
    run = designcheck.check(spec(rules, {"force": 1, "first:temperature": "200 degC"}))
    assert run and run.results[1].notes == ("`temperature` is left out. The spec gives it only to `first`",)


@pytest.mark.parametrize("shaft", ["static/member", "fatigue/member"])
@pytest.mark.parametrize(("temperature", "passes"), [("40 degC", True), ("150 degC", False)])
def test_a_rule_for_a_hub_is_not_silent_about_a_hot_shaft(shaft, temperature, passes, folder):
    write(
        "hub.yaml",
        "id: hub\ntitle: Hub\ninputs: {torque: {unit: N*m, kind: load}}\n"
        "checks: {grip: {require: torque < 1 kN*m}}",
    )
    inputs = {"material": "AISI 1045 CD", "diameter": "40 mm", "torque": "50 N*m", "temperature": temperature}
    surface = {"surface": "machined"} if shaft == "fatigue/member" else {}
    assert bool(designcheck.check(spec([shaft, "./hub.yaml"], inputs | surface))) == passes


def test_an_ordinary_turning_shaft_with_a_key_passes():
    inputs = SHAFT | {
        "key_length": "60 mm",
        "key_yield_strength": "400 MPa",
        "hub_yield_strength": "400 MPa",
        "speed": "1450 rpm",
        "temperature": "35 degC",
    }
    assert designcheck.check(spec(["fatigue/member", "static/member", "hub/key"], inputs))


def test_a_condition_with_a_value_for_each_rule_set_does_not_hide_the_next_one(folder):
    for name, inputs, reads in (
        ("first", f"inside: {CONDITION}, outside: {CONDITION}", "max(inside, outside)"),
        ("second", "inside: {unit: degC}", "inside"),
    ):
        write(
            f"{name}.yaml",
            f"id: {name}\ntitle: T\ninputs: {{force: {{kind: load}}, {inputs}}}\n"
            f"checks: {{a: {{require: 'force < 5 and {reads} < 900 degC'}}}}",
        )
    for outside, passes in (("20 degC", True), ("200 degC", False)):
        inputs = {"force": 1, "inside": "20 degC", "second:inside": "30 degC", "outside": outside}
        assert bool(designcheck.check(spec(["./first.yaml", "./second.yaml"], inputs))) == passes


@pytest.mark.parametrize(("own", "overridden"), [(["first"], False), (["first", "second"], True)])
def test_a_plain_input_is_overridden_only_if_each_rule_set_has_its_own(own, overridden, folder):
    write_pair("silent", True)
    inputs = {"force": 1, "temperature": "20 degC"} | {f"{name}:force": 2 for name in own}
    result = designcheck.check(spec(["./first.yaml", "./second.yaml"], inputs)).results[0]
    assert any("`force` is overridden" in note for note in result.notes) == overridden


def test_a_rule_set_that_reads_its_own_default_has_not_left_a_condition_out(folder):
    write_pair("reads", True)
    second = folder / "second.yaml"
    second.write_text(second.read_text().replace("{unit: degC}", "{unit: degC, default: 20 degC}"))
    run = designcheck.check(
        spec(["./first.yaml", "./second.yaml"], {"force": 1, "first:temperature": "200 degC"})
    )
    assert run and not run.results[1].ledger
