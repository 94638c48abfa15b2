import pytest

import designcheck
from support import SHAFT, probe, refused, spec, statuses, values, write

INPUTS = "inputs:\n  force: {unit: N}\n  size: {unit: mm}\n  kind: {choices: [a, b], default: a}\n"


def formula(body):
    return probe(f"{INPUTS}formulas:\n  result: {body}\n", force="6 N", size="2 mm")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3 * 4 ** 0.5", 8),
        ("-2 ** 2", -4),
        ("2 ^ 3 ^ 2", 512),
        ("8 / 4 / 2", 1),
        ("force / size / (1 N/mm)", 3),
        ("sin(30 deg) + 50 %", 1),
        ("60 rpm * 1 s", 1),
        ("if(0.25 in == 6.35 mm, 1, 0)", 1),
        ("if(kind in ['b'] or not 1 mm < size <= 2 mm, 1, 0)", 0),
        ("normal_quantile(97.5 %)", 1.959964),
        ("ceil(0.1 * 3 / 0.3)", 1),
    ],
)
def test_expressions(folder, text, expected):
    assert values(formula(f'{{is: "{text}"}}'))["result"] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("{is: forse}", "Did you mean `force`?"),
        ("{is: 2 * result}", "cycle: result -> result"),
        ("{unit: N, is: force + size}", "dimension mismatch"),
        ("{unit: MPa, is: force / size}", "declare `unit: N/mm`"),
        ("{is: log(size)}", "must have no dimension"),
        ("{is: size ** (force / (1 N))}", "base of a variable power"),
        ("{cases: [{when: size > 1 mm, is: 1}]}", "no fallback"),
        ("{is: \"if(kind == 'c', 1, 2)\"}", "`c` is not a choice"),
        ("{select: kind, options: {a: 1}}", "lack `b`"),
        ("{is: \"__import__('os')\"}", "not a function"),
        ("{is: force.__class__}", "unknown name"),
        ("{is: 9 ** 9 ** 9}", "beyond the limit"),
        ("{iss: 1}", "Did you mean `is`?"),
    ],
)
def test_a_wrong_formula_is_refused_at_its_line(folder, body, said):
    error = refused(formula, body)
    assert said in str(error)
    assert error.problems[0].place.file.endswith("probe.yaml")
    assert error.problems[0].place.line == 9


@pytest.mark.parametrize(
    "text", ["(size - 2 mm) / (size - 2 mm)", "0 * (1 mm / (size - 2 mm))", "sqrt(1 - size / (1 mm)) ** 2"]
)
def test_no_simplification_turns_a_nan_into_a_pass(folder, text):
    rules = f"{INPUTS}formulas:\n  result: {{is: '{text}'}}\nchecks:\n  ok: {{require: result <= 5}}"
    assert statuses(probe(rules, size="2 mm")) == {"ok": "unknown"}


def test_a_result_that_rests_on_an_unset_variable_is_refused(folder):
    rules = "variables: {x: {}}\nformulas: {result: {is: 2 * x}}"
    assert "the variable `x`, which nothing sets" in str(refused(probe, rules))


def test_only_the_branch_taken_needs_its_inputs_and_its_range(folder):
    rules = """\
        inputs:
          size: {unit: mm}
          other: {unit: mm}
        formulas:
          result:
            unit: mm
            cases: [{when: size > 5 mm, is: other, valid: other < 1 mm}, {otherwise: size}]
        checks:
          ok: {require: result <= 9 mm}
    """
    assert statuses(probe(rules, size="2 mm")) == {"ok": "pass"}
    assert "`other` is missing" in str(refused(probe, rules, size="6 mm"))
    outside = probe(rules, size="6 mm", other="3 mm")
    assert (statuses(outside), outside.values["result"]) == ({"ok": "unknown"}, (3, "mm", "computed", True))


TABLE = """\
inputs: {size: {unit: mm}}
tables:
  bands: {band: size, columns: {size: mm, k: number}, rows: [[10, 1], [1 in, 2]]}
  curve: {interpolate: size, columns: {size: mm, k: number}, rows: [[10, 1], [20, 3]]}
formulas:
  banded: {is: 'bands[size].k'}
  smooth: {is: 'curve[size].k'}
checks: {ok: {require: banded > 0}}
"""


@pytest.mark.parametrize(
    ("size", "banded", "smooth"),
    [
        ("10 mm", (1, False), (1, False)),
        ("15 mm", (2, False), (2, False)),
        ("25.4 mm", (2, False), (3, True)),
        ("26 mm", (2, True), (3, True)),
        ("5 mm", (1, False), (1, True)),
    ],
)
def test_tables_never_clamp_silently(folder, size, banded, smooth):
    found = probe(TABLE, size=size).values
    assert (found["banded"].value, found["banded"].extrapolated) == banded
    assert (found["smooth"].value, found["smooth"].extrapolated) == pytest.approx(smooth)


def house(body, **inputs):
    write("house.yaml", f"id: house/shaft\ntitle: House\ninclude: [fatigue/member]\n{body}")
    return designcheck.check(spec("./house.yaml", SHAFT | inputs)).results[0]


def test_redefining_a_name_needs_a_reason(folder):
    assert "already defined by `fatigue/point`" in str(
        refused(house, "inputs: {required_safety: {default: 2}}")
    )
    assert values(house("inputs: {required_safety: {override: Ours, default: 2}}"))["required_safety"] == 2


def test_a_floor_lets_a_spec_only_raise_a_factor(folder):
    body = "inputs: {required_safety: {override: Ours, default: 2, at_least: 2}}"
    assert values(house(body, required_safety=3))["required_safety"] == 3
    assert "at least 2" in str(refused(house, body, required_safety=1.5))


def test_a_lock_holds_against_specs_and_further_rule_sets(folder):
    body = "inputs: {required_safety: {override: House standard 4, default: 2, locked: true}}"
    assert "House standard 4" in str(refused(house, body, required_safety=1.2))
    write(
        "lax.yaml",
        "id: lax\ntitle: Lax\ninclude: [./house.yaml]\ninputs: {required_safety: {override: No, default: 1}}",
    )
    assert "is locked by `house/shaft`" in str(refused(designcheck.check, spec("./lax.yaml", SHAFT)))


def test_a_cycle_of_includes_is_shown(folder):
    write("a.yaml", "id: a\ntitle: A\ninclude: [./b.yaml]")
    write("b.yaml", "id: b\ntitle: B\ninclude: [./a.yaml]")
    assert "a.yaml -> b.yaml -> a.yaml" in str(refused(designcheck.check, spec("./a.yaml", {})))


def test_rules_test_tells_of_a_wrong_example_and_of_what_none_reaches(cli, folder):
    rules = """\
        id: pin
        title: Pin
        inputs: {size: {unit: mm}}
        formulas:
          k: {cases: [{when: size > 5 mm, is: 2}, {otherwise: 1}]}
        checks: {ok: {require: k <= 1}}
        examples: [{name: small, inputs: {size: 2 mm}, values: {k: VALUE}, findings: {ok: pass}}]
    """
    write("pin.yaml", rules.replace("VALUE", "1"))
    done = cli("rules", "test", "pin.yaml")
    assert (done.status, cli("rules", "test", "pin.yaml", "--strict").status) == (0, 1)
    assert "the branch `size > 5 mm` of `k`" in done.out and "`ok` to fail" in done.out
    write("pin.yaml", rules.replace("VALUE", "1.01"))
    done = cli("rules", "test", "pin.yaml")
    assert done.status == 1 and "`k` is 1, expected 1.01" in done.out
