"""`utilization` repeats checks under other conditions, and `waived_with` shares their waivers."""

import pytest

import designcheck
from support import WAIVER, probe, refused, spec, statuses, values, write

pytestmark = pytest.mark.usefixtures("folder")

HOOKS = """
inputs:
  factor: {default: 1}
  overload: {default: 2}
rows:
  hooks:
    least: 0
    columns: {force: {unit: N, kind: load}, rated: {default: true}}
formulas:
  hooks.load: {unit: N, is: factor * hooks.force}
  overloaded: {is: "at(utilization('hook', 'total'), factor = overload)"}
checks:
  hook: {when: hooks.rated, require: hooks.load <= 100 N, valid: hooks.load < 500 N}
  total: {require: 1000 N >= sum(hooks.load) and factor < 100}
  overload:
    require: overloaded <= 1
    waived_with: {checks: [hook, total], when: overload <= 1}
"""


def hooks(*newtons, **cells):
    return [{"name": f"hook {force}", "force": f"{force} N", **cells} for force in newtons]


def test_the_worst_row_of_the_worst_check_counts():
    result = probe(HOOKS, hooks=hooks(10, 60))
    assert values(result)["overloaded"] == pytest.approx(1.2)
    assert statuses(result) == {"hook": "pass", "total": "pass", "overload": "fail"}


@pytest.mark.parametrize(("checks", "expected"), [("'hook'", [0.2, 1.2]), ("'total'", [0.14, 0.14])])
def test_with_a_set_of_rows_each_row_has_its_own_value(checks, expected):
    own = f'formulas:\n  hooks.overloaded: {{is: "at(utilization({checks}, hooks), factor = overload)"}}'
    result = probe(HOOKS.replace("formulas:", own), hooks=hooks(10, 60))
    assert result.rows["hooks"].values["overloaded"] == pytest.approx(expected)


def test_a_skipped_check_counts_as_nothing():
    assert values(probe(HOOKS, hooks=hooks(10, 60, rated=False)))["overloaded"] == pytest.approx(0.14)


def test_a_check_that_would_be_unknown_makes_the_repeat_unknown():
    finding = probe(HOOKS, hooks=hooks(60), overload=10).findings[-1]
    assert finding.status == "unknown"
    assert "`hook` would be unknown" in finding.message


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("'hook', 'total'", "'hok'", "there is no check `hok`"),
        ("'hook', 'total'", "factor", "takes the names of checks"),
        ("'hook', 'total'", "'hook', 'overload'", "form a cycle"),
        ("require: overloaded", "require: utilization('hook')", "only a formula can use"),
        ("checks: [hook, total]", "checks: [hok]", "`hok` is an unknown name"),
    ],
)
def test_mistakes_are_refused(old, new, words):
    assert words in str(refused(probe, HOOKS.replace(old, new), hooks=hooks(10)))


@pytest.mark.parametrize(
    ("forces", "overload", "status"),
    [
        ((10, 120), "1", "waived"),
        ((10, 120), "0.95 ± 0.04", "waived"),
        ((10, 120), "1.1", "fail"),
        ((10, 120), "0.95 ± 0.1", "fail"),
        ((110, 120), "1", "fail"),
    ],
)
def test_a_repeated_failure_is_waived_only_if_it_adds_nothing(forces, overload, status):
    write("hooks.yaml", f"id: test/hooks\ntitle: Hooks\n{HOOKS}")
    waiver = {**WAIVER, "check": "hook", "at": "hook 120"}
    part = spec("./hooks.yaml", {"hooks": hooks(*forces), "overload": overload}, waivers=[waiver])
    (result,) = designcheck.check(part).results
    assert statuses(result)["overload"] == status


@pytest.mark.parametrize(
    ("total", "waived", "status"),
    [
        ("require: 100 N >=", ["hook"], "fail"),
        ("advisory: true, require: 100 N >=", ["hook"], "fail"),
        ("require: 100 N >=", ["hook", "total"], "waived"),
    ],
)
def test_a_repeat_is_waived_only_if_every_check_that_it_repeats_is(total, waived, status):
    write("hooks.yaml", f"id: test/hooks\ntitle: Hooks\n{HOOKS.replace('require: 1000 N >=', total)}")
    part = spec("./hooks.yaml", {"hooks": hooks(10, 120), "overload": 1})
    (result,) = designcheck.check(part | {"waivers": [WAIVER | {"check": one} for one in waived]}).results
    assert statuses(result)["overload"] == status


def test_each_row_of_a_table_shares_a_waiver_or_not_by_itself():
    write("hooks.yaml", f"id: test/hooks\ntitle: Hooks\n{HOOKS}")
    part = spec("./hooks.yaml", {"hooks": hooks(10, 120)}, waivers=[WAIVER | {"check": "hook"}])
    table = designcheck.check_table(part, {"overload": [1, 1.1, 0.5]})
    assert list(table["status"]) == ["waived", "fail", "waived"]
