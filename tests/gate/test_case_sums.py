"""Sums over a part's cases, with a rule set whose terms are easy to work out by hand."""

from pathlib import Path

import pytest

import designcheck
from designcheck.evaluation.program import Program
from support import WAIVER, refused, spec, statuses, values, write

WEAR = """
    id: test/wear
    title: Wear
    inputs:
      force: {unit: N, kind: load}
      hours: {unit: h, kind: requirement, optional: true}
      width: {unit: mm, default: 1 mm}
      colour: {default: 1}
      limit: {default: 1}
    formulas:
      wear: {when: given(hours), is: force / (100 N) * hours / (1 h) * (1 mm) / width}
      total: {is: wear, over_cases: {may_differ: [hours], once_for: [hours], up_to: 1}}
      added: {over_cases: {terms_of: total}}
    checks:
      alone: {require: force * colour / colour <= 1 kN}
      own: {when: given(hours), require: wear <= 1}
      together: {when: known(added) and added >= 2, require: total <= limit}
    """
TWO = {"a": {"force": "60 N", "hours": "1 h"}, "b": {"force": "30 N", "hours": "2 h"}}


@pytest.fixture(autouse=True)
def _rules(folder):
    write("wear.yaml", WEAR)


def part(cases, inputs=None, **more):
    return spec("./wear.yaml", inputs or {"width": "1 mm"}, cases=cases, **more)


def together(cases, inputs=None, **more):
    """Return the utilization of each finding of the sum that is not skipped, by case."""
    results = designcheck.check(part(cases, inputs, **more)).results
    found = (
        (one.case, finding) for one in results for finding in one.findings if finding.check == "together"
    )
    return {case: round(finding.utilization, 9) for case, finding in found if finding.status != "skipped"}


def test_of_several_sums_under_max_only_the_greatest_is_listed():
    more = "      double: {is: 2 * wear, over_cases: {may_differ: [hours]}}\n    checks:"
    both = "'max(total, double) <= limit'"
    write("wear.yaml", WEAR.replace("    checks:", more).replace("total <= limit", both))
    message = designcheck.check(part(TWO)).results[0].findings[-1].message
    assert message.endswith("by case: a 1.2, b 1.2") and "a 0.6" not in message


def test_the_sum_gives_one_finding_that_lists_its_terms():
    first, second = designcheck.check(part(TWO)).results
    assert (statuses(first)["together"], statuses(second)["together"]) == ("fail", "skipped")
    assert first.findings[-1].message.endswith("By case: a 0.6, b 0.6")
    assert values(first)["total"] == values(second)["total"] == pytest.approx(1.2)
    assert set(first.inputs) == {"force", "hours", "width"}
    assert not (first.ledger or first.notes)


def test_without_cases_only_the_json_lists_the_check():
    run = designcheck.check(spec("./wear.yaml", TWO["a"]))
    (result,), saved = run.results, run.to_dict()
    assert list(statuses(result)) == ["alone", "own"]
    assert "total" not in result.values
    listed = {one["check"]: one["status"] for one in saved["results"][0]["findings"]}
    assert listed == {"alone": "pass", "own": "pass", "together": "skipped"}
    assert saved["counts"]["skipped"] == 1


def test_a_check_that_is_not_selected_is_not_listed():
    saved = designcheck.check(spec("./wear.yaml", TWO["a"]), ignore=["together"]).to_dict()
    assert [one["check"] for one in saved["results"][0]["findings"]] == ["alone", "own"]


def test_a_case_without_a_term_or_above_the_limit_adds_nothing():
    others = {"idle": {"force": "90 N"}, "over": {"force": "101 N", "hours": "1 h"}}
    assert together(others | TWO) == {"a": 1.2}
    assert together(others | {"a": TWO["a"]}) == {}


def test_cases_that_inherit_the_duration_count_once_at_their_worst():
    inheriting = {"low": {"force": "20 N"}, "high": {"force": "50 N"}, "same": {"force": "50 N"}}
    assert together(inheriting, {"hours": "1 h"}) == {}
    assert together(inheriting | {"b": TWO["b"]}, {"hours": "1 h"}) == {"high": 1.1}


def test_cases_of_another_part_get_their_own_sum():
    wide = {f"wide {name}": case | {"width": "4 mm"} for name, case in TWO.items()}
    assert together(TWO | wide) == {"a": 1.2, "wide a": 0.3}


@pytest.mark.parametrize("change", [{"width": "0.1 cm"}, {"colour": 2}])
def test_a_restated_default_or_an_input_without_effect_does_not_part_the_cases(change):
    assert together(TWO | {"b": TWO["b"] | change}, {"limit": 1}) == {"a": 1.2}


def test_cases_with_no_term_at_all_have_no_sum():
    assert together({"a": {"force": "60 N"}, "b": {"force": "30 N"}}) == {}


def test_a_term_exactly_at_the_limit_counts():
    assert together(TWO | {"b": {"force": "100 N", "hours": "1 h"}}) == {"a": 1.6}


def test_a_case_adds_nothing_where_the_sums_condition_is_false():
    write("wear.yaml", WEAR.replace("{is: wear, over", "{when: force > 20 N, is: wear, over"))
    assert together(TWO | {"light": {"force": "10 N", "hours": "3 h"}}) == {"a": 1.2}


def test_cases_that_set_the_duration_through_a_parameter_each_count():
    cases = {"a": {"force": "60 N", "time": "1 h"}, "b": {"force": "30 N", "time": "2 h"}}
    assert together(cases, {"hours": "= time"}, parameters={"time": "1 h"}) == {"a": 1.2}


def test_with_same_only_those_inputs_part_the_cases():
    write("wear.yaml", WEAR.replace("may_differ: [hours]", "same: [colour]"))
    assert together(TWO | {"b": TWO["b"] | {"width": "2 mm"}}) == {"a": 0.9}
    assert together(TWO | {"b": TWO["b"] | {"colour": 2}}) == {}


def test_cases_that_both_lack_an_optional_input_add_up_and_list_only_their_own_terms():
    rules = WEAR.replace("colour: {default: 1}", "colour: {default: 1}\n      coat: {optional: true}")
    coated = "/ width * coated}\n      coated: {is: 'if(given(coat), coat, 1)'}"
    write("wear.yaml", rules.replace("/ width}", coated))
    cases = {"coated": TWO["a"] | {"coat": 0.5}} | TWO
    assert together(cases, {"limit": 1}) == {"a": 1.2}
    assert designcheck.check(part(cases)).results[1].findings[-1].message.endswith("By case: a 0.6, b 0.6")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"pads": [{"name": "top", "share": 1}]}, {"a": 1.2}),
        ({"pads": [{"name": "top", "share": 0.5}]}, {}),
        ({"pads.top.share": 1}, {"a": 1.2}),
        ({"pads.top.share": 0.5}, {}),
    ],
)
def test_rows_and_cells_part_the_cases_only_if_their_values_differ(change, expected):
    rules = WEAR.replace("    formulas:", "    rows: {pads: {columns: {share: {}}}}\n    formulas:")
    write("wear.yaml", rules.replace("/ width}", "/ width * sum(pads.share)}"))
    assert together(TWO | {"b": TWO["b"] | change}, {"pads": [{"name": "top", "share": 1}]}) == expected


def test_a_case_that_changes_the_check_gets_its_own_finding():
    assert together(TWO | {"b": TWO["b"] | {"limit": 0.5}}, {"limit": 2}) == {"a": 0.6, "b": 2.4}


def test_each_case_adds_its_worst_term_within_the_tolerances():
    assert together(TWO, {"width": "1.3 ± 0.3 mm"}) == {"a": 1.2}


def test_a_waiver_covers_the_sum_up_to_its_ceiling():
    def status(ceiling):
        waivers = [WAIVER | {"check": "together", "max_utilization": ceiling}]
        return statuses(designcheck.check(part(TWO, waivers=waivers)).results[0])["together"]

    assert (status("125 %"), status("115 %")) == ("waived", "fail")


@pytest.mark.parametrize("width", ["2 mm", "2 ± 0.01 mm"])
def test_each_row_of_a_table_gets_the_verdict_of_its_own_spec(cli, width):
    # The case `c` is the same part as the others only in the row that has its width.
    cases = TWO | {"c": {"force": "100 N", "hours": "1 h", "width": "2 mm"}}
    widths = [0.5, 1, 1.5, 2, 3]
    write("part.yaml", part(cases, {"width": width}))
    write("widths.csv", "width [mm]\n" + "".join(f"{one}\n" for one in widths))
    cli("table", "part.yaml", "widths.csv", "--output", "out.csv")
    rows = [line.split(",") for line in Path("out.csv").read_text().splitlines()]
    assert [row[rows[0].index("status")] for row in rows[1:]] == ["fail", "fail", "pass", "fail", "pass"]


def test_size_finds_where_the_sum_is_met(cli):
    write("part.yaml", part(TWO))
    assert "1.2 mm" in cli("size", "part.yaml", "--vary", "width", "--between", "0.7mm", "3mm").out


def test_explain_shows_the_terms_even_for_one_case(cli):
    write("part.yaml", part(TWO))
    assert "total = 1.2  (by case: a 0.6, b 0.6)" in cli("explain", "part.yaml", "total", "--case", "b").out


def test_a_spec_cannot_give_the_sum():
    assert "`total`" in str(refused(designcheck.check, part(TWO, {"total": 0})))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("may_differ: [hours]", "may_differ: [hour]", "`hour` is an unknown name"),
        ("terms_of: total", "terms_of: total, up_to: 1", "takes no other key"),
        ("{is: wear, over", "{is: wear, settable: true, over", "a spec cannot give"),
    ],
)
def test_a_wrong_sum_is_refused(old, new, words):
    write("wear.yaml", WEAR.replace(old, new))
    assert words in str(refused(designcheck.check, part(TWO)))


@pytest.mark.parametrize("at_once", [100, 2])
def test_the_worst_term_may_be_at_the_high_limit(at_once, monkeypatch):
    monkeypatch.setattr(Program, "batch_size", at_once)
    assert together(TWO | {"a": {"force": "35 ± 25 N", "hours": "1 h"}}) == {"a": 1.2}


@pytest.mark.parametrize(
    ("rates", "expected"),
    [
        # The formula gives rates of 1 and 2. The terms are 0.6 and 0.3 times the rate.
        ((None, None), {"a": 1.2}),
        ((1, None), {"a": 1.2}),
        ((None, 2), {"a": 1.2}),
        ((1, 1), {"a": 0.9}),
        ((None, 1), {}),
    ],
)
def test_typing_what_a_formula_gives_does_not_make_a_case_another_part(rates, expected):
    rate = "      rate: {settable: true, is: 60 N / force}\n      total: {is: wear * rate,"
    write("wear.yaml", WEAR.replace("      total: {is: wear,", rate))
    cases = {
        name: {"force": force, "hours": "1 h"} | ({"rate": rate} if rate else {})
        for name, force, rate in zip("ab", ("60 N", "30 N"), rates, strict=True)
    }
    assert together(cases) == pytest.approx(expected)
