"""What an override keeps and drops, and what a lock stops."""

import pytest

import designcheck
from support import SHAFT, refused, spec, statuses, values, write

BASE = """\
    id: base
    title: Base
    source: The book
    inputs:
      size: {above: 0}
      life: {optional: true}
      years: {optional: true, excludes: [life]}
      factor: {default: 2}
      grade: {choices_from: grades.name, aliases: {first: a, second: b}, default: a}
    rows:
      loads:
        optional: true
        columns: {force: {}, share: {default: 1}}
    tables:
      grades: {keys: [name], columns: {name: word, strength: number}, rows: [[a, 10], [b, 20]]}
    functions:
      halved: {of: [x], is: x / 2}
    formulas:
      strength: {settable: true, is: "grades[grade].strength"}
      allowed: {is: strength / factor}
      fit: {is: halved(size), valid: size <= 10, source: The fit}
      kind_of: {select: grade, options: {a: 1, b: 2}}
      total: {when: given(loads), is: sum(loads.force * loads.share)}
    checks:
      stress: {require: fit <= allowed, message: "Needs {allowed}", clause: "4.1"}
      wear: {when: given(life), require: life <= 100}
"""


def layered(*bodies, **inputs):
    """The result of the last of some rule files, each of which includes the one before."""
    write("0.yaml", BASE)
    for number, body in enumerate(bodies, 1):
        write(f"{number}.yaml", f"id: layer{number}\ntitle: L\ninclude: [./{number - 1}.yaml]\n{body}")
    return designcheck.check(spec(f"./{len(bodies)}.yaml", inputs)).results[0]


@pytest.mark.parametrize(
    "body",
    [
        "inputs: {life: {override: Ours, default: 200}}",
        "inputs: {life: {override: Ours, default: 200, locked: true}}",
        "formulas: {life: {override: Ours, is: 50 * size}}",
    ],
)
def test_a_value_that_an_override_supplies_counts_as_given(folder, body):
    assert statuses(layered(body, size=4))["wear"] == "fail"


def test_a_supplied_default_gives_way_to_its_alternative(folder):
    body = "inputs: {life: {override: Ours, default: 200}}\nchecks: {age: {require: years < 5}}"
    assert statuses(layered(body, size=4, years=1))["wear"] == "skipped"


def test_an_input_that_becomes_a_formula_keeps_its_bounds(folder):
    body = "inputs: {outer: {}}\nformulas: {size: {override: Ours, is: outer - 5}}"
    assert values(layered(body, outer=9))["fit"] == 2
    assert "`size` must give a value above 0" in str(refused(layered, body, outer=3))


def test_inherited_cases_keep_their_range(folder):
    body = "formulas: {fit: {override: Ours, valid: size <= 100, cases: [{when: size > 50, is: 1}]}}"
    assert [statuses(layered(body, size=size))["stress"] for size in (8, 10.5, 60)] == [
        "pass",
        "unknown",
        "pass",
    ]


@pytest.mark.parametrize("change", ["options: {b: 7}", "cases: [{when: grade == 'b', is: 7}]"])
def test_the_options_that_an_override_leaves_out_stay(folder, change):
    body = f"formulas:\n  kind_of:\n    override: Ours\n    {change}"
    assert [values(layered(body, size=1, grade=grade))["kind_of"] for grade in "ab"] == [1, 7]


def test_new_choices_replace_those_from_a_table(folder):
    body = "inputs: {grade: {override: Approved, choices: [a]}}\nformulas: {kind_of: {override: One, is: 1}}"
    assert layered(body, size=1, grade="first")
    assert "not one of its choices" in str(refused(layered, body, size=1, grade="b"))


def test_a_new_requirement_is_not_told_in_the_old_words(folder):
    finding = layered("checks: {stress: {override: Ours, require: fit <= 1}}", size=4)["stress"]
    assert (finding.source, finding.clause) == ("", "") and "Needs 5" not in finding.message
    assert layered("source: Ours\nchecks: {stress: {override: Ours, title: T}}", size=4)["stress"].source == (
        "The book"
    )


def test_rows_keep_the_columns_that_an_override_leaves_out(folder):
    body = "rows: {loads: {override: Ours, columns: {share: {override: Ours, default: 3}}}}"
    assert values(layered(body, size=1, loads=[{"force": 2}]))["total"] == 6


@pytest.mark.parametrize(
    "body",
    [
        "rows: {loads: {override: Ours, columns: {share: {override: Ours, locked: true}}}}",
        "formulas: {loads.share: {override: Ours, is: 1 + 0 * loads.force}}",
    ],
)
def test_a_spec_cannot_give_a_column_that_is_locked_or_computed(folder, body):
    assert values(layered(body, size=1, loads=[{"force": 2}]))["total"] == 2
    assert "share" in str(refused(layered, body, size=1, loads=[{"force": 2, "share": 0.1}]))


FACTOR = "inputs: {factor: {override: Ours, locked: true}}"
CHECK = "checks: {stress: {override: Ours, locked: true}}"
ROW = "tables: {grades: {extend: true, rows: [[c, 99]]}}"


@pytest.mark.parametrize(
    ("lock", "way_round"),
    [
        (FACTOR, "formulas: {allowed: {override: Lax, is: strength}}"),
        (FACTOR, "checks: {stress: {override: Lax, require: fit <= strength}}"),
        (FACTOR, "checks: {stress: {override: Lax, require: 'fit <= at(allowed, factor = 1)'}}"),
        (FACTOR, "checks: {stress: {override: Lax, require: 'fit <= maximum(allowed, factor, 1, 2)'}}"),
        (FACTOR, "formulas: {allowed: {override: Lax, let: {factor: 1}, is: strength / factor}}"),
        (CHECK, "formulas: {fit: {override: Lax, is: size / 10}}"),
        (CHECK, "functions: {halved: {override: Lax, of: [x], is: x / 10}}"),
        (CHECK, "tables: {grades: {override: Lax, rows: [[a, 99], [b, 99]]}}"),
        ("tables: {grades: {extend: true, locked: true}}", ROW),
        ("rows: {loads: {override: Ours, locked: true}}", "formulas: {loads.share: {override: Lax, is: 0}}"),
    ],
)
def test_a_further_rule_set_cannot_get_round_a_lock(folder, lock, way_round):
    assert "locked by `layer1`" in str(refused(layered, lock, way_round, size=4))


@pytest.mark.parametrize("key", ["when: big", "valid: big", "also_valid: [{valid: big, unknown: Small}]"])
def test_a_further_rule_set_cannot_change_where_a_locked_check_applies(folder, key):
    lock = (
        f"formulas: {{big: {{is: size > 1}}}}\nchecks: {{slim: {{require: size < 3, {key}, locked: true}}}}"
    )
    way_round = "formulas: {big: {override: Lax, is: size > 100}}"
    assert "`big` goes into `slim`" in str(refused(layered, lock, way_round, size=4))


@pytest.mark.parametrize(("key", "status"), [("when: size > 100", "skipped"), ("advisory: true", "warn")])
def test_only_its_own_lock_keeps_a_check_binding(folder, key, status):
    relaxed = f"checks: {{stress: {{override: Lax, {key}}}}}"
    more = "\nchecks: {big: {require: size > 1}}"
    assert (
        statuses(layered(FACTOR.replace("locked", "default: 3, locked") + more, relaxed, size=10))["stress"]
        == status
    )
    assert "locked by `layer1`" in str(refused(layered, CHECK, relaxed, size=10))


LIMITS = """\
use: {other: {rules: ./0.yaml, with: {size: 3 * size}, without_checks: [stress]}}
rows: {spots: {settable: false, columns: {at: {}}, table: [{at: size}]}}
tables: {gaps: {band: up_to, columns: {up_to: number, gap: mm}, rows: [[0, 9], [5, 1]]}}
functions: {ratio: {of: [a, b], is: a / b}}
formulas:
  small: {is: size, valid: size < 2}
  used: {is: "utilization('inner')"}
checks:
  inner: {require: size <= 2, advisory: true}
  limit: {locked: true, %s}
"""


@pytest.mark.parametrize(
    ("check", "way_round"),
    [
        ("require: small <= 9", "formulas: {small: {override: Lax, valid: true}}"),
        ("require: 'ratio(size, 2) <= 1'", "functions: {ratio: {override: Lax, of: [b, a]}}"),
        (
            "require: 'gaps[size].gap >= 2 mm'",
            "tables: {gaps: {override: Lax, columns: {up_to: number, gap: m}}}",
        ),
        ("require: 'gaps[size].gap >= 2 mm'", "tables: {gaps: {override: Lax, interpolate: up_to}}"),
        ("require: max(spots.at) <= 1", "rows: {spots: {override: Lax, table: [{at: 1}]}}"),
        (
            "require: other.kind_of * other.size <= 9",
            "use: {other: {override: Lax, rules: ./0.yaml, with: {size: 1}}}",
        ),
        ("require: used <= 1", "checks: {inner: {override: Lax, require: size <= 9}}"),
    ],
)
def test_all_that_a_locked_check_rests_on_is_locked_with_it(folder, check, way_round):
    assert layered(LIMITS % check, size=4)["limit"].status in ("fail", "unknown")
    assert "locked by `layer1`" in str(refused(layered, LIMITS % check, way_round, size=4))


@pytest.mark.parametrize(
    ("valid", "status"),
    [
        ("2 <= size <= 8 and factor > 1", "pass"),
        ("1 <= size <= 3 and factor > 1.5", "unknown"),
        ("0 <= size <= 8 and factor > 1", None),
        ("1 <= size <= 10 and factor > 1", None),
        ("1 <= size <= 9 and factor > 0", None),
        ("1 <= size <= 9 or factor > 1", None),
        ("1 <= size <= 9 and life > 1", None),
        ("1 <= size <= 9", None),
    ],
)
def test_a_range_below_a_locked_check_may_only_get_narrower(folder, valid, status):
    lock = (
        "formulas: {small: {is: size, valid: 1 <= size <= 9 and factor > 1}}\n"
        "checks: {limit: {require: small <= 9, locked: true}}"
    )
    ours = f"formulas: {{small: {{override: Ours, valid: {valid}}}}}"
    if status:
        assert layered(lock, ours, size=4)["limit"].status == status
    else:
        assert "locked by `layer1`" in str(refused(layered, lock, ours, size=4))


def test_the_words_of_what_a_locked_check_rests_on_may_change(folder):
    reworded = "formulas: {small: {override: Ours, about: Small size, source: Our handbook}}"
    assert layered(LIMITS % "require: small <= 9", reworded, size=1)["limit"].status == "pass"


def test_a_further_rule_set_may_build_on_a_lock(folder):
    more = """formulas:
      allowed: {override: Stricter, is: 0.5 * strength / factor}
      bare: {is: 'at(allowed, factor = 1)'}"""
    found = values(layered(FACTOR, more, size=4))
    assert (found["allowed"], found["bare"]) == (2.5, 5)


def test_a_lock_does_not_reach_a_value_that_is_named_like_an_argument(folder):
    lock = "formulas: {x: {is: 1}}\n" + CHECK  # `stress` calls `halved(x)`
    assert values(layered(lock, "formulas: {x: {override: Ours, is: 2}}", size=4))["x"] == 2


def test_a_supplied_value_does_not_change_a_choice_that_reads_like_given(folder):
    first = """formulas: {asked: {is: "if(given (life), 'given(life)', 'no')"}}"""
    second = "inputs: {life: {override: Ours, default: 50}}"
    assert values(layered(first, second, size=4))["asked"] == "given(life)"


def test_a_house_life_is_checked_as_a_typed_one_is(folder):
    body = "inputs: {required_life: {override: Ours, default: 1e4}}"
    write("house.yaml", f"id: house/shaft\ntitle: House\ninclude: [fatigue/member]\n{body}")
    run = designcheck.check(
        spec("./house.yaml", SHAFT), spec("fatigue/member", SHAFT | {"required_life": 1e4})
    )
    house, typed = (result["fatigue"].utilization for result in run.results)
    assert house == typed


GRADE = "inputs: {grade: {override: Ours, locked: true}}"


@pytest.mark.parametrize(
    ("bodies", "inputs"),
    [
        ([GRADE], {"strength": 99}),
        (["inputs: {life: {override: Ours, default: 50, locked: true}}"], {"years": 1}),
        ([FACTOR, "formulas: {allowed: {override: Lax, settable: true}}"], {"allowed": 99}),
    ],
)
def test_a_spec_cannot_give_what_takes_the_place_of_a_lock(folder, bodies, inputs):
    assert "would take the place of" in str(refused(layered, *bodies, size=4, **inputs))


def test_the_file_with_the_lock_may_leave_a_value_open(folder):
    assert layered(FACTOR, size=4, strength=99)
    assert layered(
        GRADE + "\nformulas: {strength: {override: Tests count, settable: true}}", size=4, strength=99
    )


@pytest.mark.parametrize("column", ["grade", "strength"])
def test_a_table_cannot_get_round_a_lock(folder, cli, column):
    layered(GRADE, size=4)
    write("part.yaml", spec("./1.yaml", {"size": 4}))
    write("rows.csv", f"{column}\n{'b' if column == 'grade' else 99}\n")
    done = cli("table", "part.yaml", "rows.csv")
    assert done.status == 2 and "locked" in done.out + done.err


def test_an_override_of_an_instances_input_is_told_to_use_like(folder):
    inner = "inputs: {size: {}, factor: {default: 2}}\nchecks: {ok: {require: size > factor}}"
    write("inner.yaml", f"id: inner\ntitle: Inner\n{inner}")
    write("host.yaml", "id: host\ntitle: Host\nuse: {part: {rules: ./inner.yaml}}")
    house = "id: own\ntitle: Own\ninclude: [./host.yaml]\ninputs: {factor: {%s, default: 3}}"
    write("own.yaml", house % "override: Stricter")
    assert "`like: part.factor`" in str(refused(designcheck.check, spec("./own.yaml", {"size": 2.5})))
    write("own.yaml", house % "like: part.factor")
    assert not designcheck.check(spec("./own.yaml", {"size": 2.5}))
