import pytest
import yaml

import designcheck
from support import ROOT, probe, spec

WARM = """
inputs:
  temperature: {unit: degC}
checks:
  warm:
    require: temperature >= 10 degC
    utilization: false
    valid: temperature <= 80 degC
    unknown: The oil's data end below {temperature}
"""


def test_a_check_may_have_no_utilization(folder):
    findings = [probe(WARM, temperature=f"{degrees} degC")["warm"] for degrees in (20, 0)]
    assert [(finding.status, finding.utilization) for finding in findings] == [("pass", None), ("fail", None)]


def test_a_check_says_in_its_own_words_why_it_is_out_of_range(folder):
    finding = probe(WARM, temperature="90 degC")["warm"]
    assert (finding.status, finding.message) == ("unknown", "The oil's data end below 90 °C")


PRIVATE = """
inputs: {x: {}, extra: {kind: feature, default: 0}}
formulas:
  is_hot: {about: Hot part. True above 5., is: x > 5}
  half: {about: Half the size; only a step on the way, is: x / 2, valid: x < 20 or not is_hot}
checks:
  ranged: {require: x <= 100, valid: not is_hot}
  worded: {require: x <= 200, valid: not is_hot, unknown: "It is too hot for {half}"}
  cold: {require: extra <= 1, when: not is_hot}
  flag: {require: not is_hot}
  small: {require: half <= 4}
"""


def test_a_message_gives_the_label_of_a_private_value_and_not_its_name(folder):
    messages = {finding.check: finding.message for finding in probe(PRIVATE, x=6, extra=1).findings}
    assert messages.pop("unused-input").endswith('it applies only when not "Hot part"')
    assert messages == {
        "ranged": 'the check is used outside its range, not "Hot part"',
        "worded": "It is too hot for 3",
        "cold": 'applies only when not "Hot part"',
        "flag": 'not "Hot part" does not hold',
        "small": '"Half the size": 3, needs at most 4',
    }
    assert probe(PRIVATE, x=30)["small"].message.startswith(
        '"Half the size" is used outside its range, x < 20 or not "Hot part"; x is 30'
    )


@pytest.mark.parametrize(
    ("check", "cause"),
    [
        ("ranged", 'the check is used outside its range, not "Hot part"'),
        ("worded", 'It is too hot for "Half the size"'),
    ],
)
def test_a_table_gives_the_same_reason_without_the_values_that_vary(check, cause, folder):
    probe(PRIVATE, x=1)
    part = designcheck.compile_spec(spec("./probe.yaml", {}), select=[check])
    assert list(designcheck.check_table(part, {"x": [1, 6]})["cause"]) == ["", cause]


def test_a_table_names_a_value_of_the_checks_own_rows(folder):
    rules = """
        inputs: {x: {}}
        rows: {parts: {columns: {size: {}}, table: [{name: left, size: x}, {name: right, size: 1}]}}
        checks:
          fits: {require: parts.size <= 9, valid: parts.size < 5, unknown: "No data for {parts.size}"}
    """
    assert probe(rules, x=6)["fits@left"].message == "No data for 6"
    table = designcheck.check_table(spec("./probe.yaml", {}), {"x": [1, 6]})
    assert list(table["cause"]) == ["", "No data for `parts.size`"]


def test_an_unused_input_is_given_the_reason_why_its_check_is_skipped():
    """The shaft's `life` has several conditions, and the one that fails is about each bearing."""
    part = yaml.safe_load((ROOT / "specs" / "reducer-shaft.yaml").read_text(encoding="utf-8"))
    for bearing in part["inputs"]["bearings"]:
        del bearing["dynamic_rating"], bearing["static_rating"]
    message = designcheck.check(part).results[0]["unused-input@required_hours"].message
    assert message.endswith("`life` is skipped, since the bearing has no `dynamic_rating`")


def test_an_unused_input_is_given_the_labels_of_the_branch_that_would_read_it(folder):
    rules = """
        inputs: {x: {}, extra: {kind: feature, default: 0}}
        formulas:
          half: {about: Half the size, is: x / 2}
          total: {about: Total size, cases: [{when: half > 5, is: x + extra}, {otherwise: x}]}
        checks: {small: {require: total <= 20}}
    """
    message = probe(rules, x=6, extra=1)["unused-input"].message
    assert message.endswith('"Total size" would, if "Half the size" > 5')
