"""A bound that a house rule puts on an included input also holds for the values calculated from it."""

import pytest

import designcheck
from support import SHAFT, examples, refused, spec, write

FLOOR = "inputs: {reliability: {override: House standard 4, default: 99 %, at_least: 99 %}}"


def house(body=FLOOR, includes="fatigue/member"):
    write("house/shaft.yaml", f"id: house/shaft\ntitle: House\ninclude: [{includes}]\n{body}")


def check(**inputs):
    return designcheck.check(spec("./house/shaft.yaml", SHAFT | inputs))


@pytest.fixture(autouse=True)
def project(folder):
    house()


# At 99 % the factor is 0.814, and the endurance limit 315 × 0.817 × 0.836 × 0.814 = 175 MPa.
@pytest.mark.parametrize(
    "inputs",
    [
        {"reliability_factor": 1},
        {"reliability_factor": 0.83},
        {"reliability_factor": "0.7 to 0.9"},
        {"endurance_limit": "185 MPa"},
        {"endurance_limit": "200 MPa", "reliability_factor": 1},
    ],
)
def test_a_milder_value_is_refused(inputs):
    assert "milder than the floor of `house/shaft` (`reliability` at least 99 %)" in str(
        refused(check, **inputs)
    )


@pytest.mark.parametrize(
    "inputs",
    [
        {"reliability_factor": 0.814},
        {"reliability_factor": 0.7},
        {"endurance_limit": "165 MPa"},
        {"surface_factor": 1},
    ],
)
def test_a_value_at_the_floor_or_stricter_is_accepted(inputs):
    assert check(**inputs)


def test_the_floor_counts_and_not_the_default():
    house(FLOOR.replace("default: 99 %", "default: 99.99 %"))
    assert check(reliability_factor=0.8)


def test_a_value_that_cannot_be_compared_is_refused():
    inputs = {name: value for name, value in SHAFT.items() if name != "surface"} | {
        "endurance_limit": "400 MPa"
    }
    assert "Give `surface` too" in str(refused(designcheck.check, spec("./house/shaft.yaml", inputs)))


def test_only_settable_in_the_same_file_leaves_a_value_open():
    house(FLOOR + "\nformulas: {endurance_limit: {override: Reworded, about: Limit}}")
    assert refused(check, endurance_limit="300 MPa")
    opened = "\nformulas: {endurance_limit: {override: Measured, settable: true}}"
    write("later.yaml", f"id: later\ntitle: Later\ninclude: [./house/shaft.yaml]{opened}")
    assert refused(designcheck.check, spec("./later.yaml", SHAFT | {"endurance_limit": "300 MPa"}))
    house(FLOOR + opened)
    assert check(endurance_limit="300 MPa") and refused(check, reliability_factor=1)


@pytest.mark.parametrize(("least", "accepted"), [("90 %", False), ("99.9 %", True)])
def test_a_later_rule_file_may_only_raise_a_floor(least, accepted):
    body = f"inputs: {{reliability: {{override: Ours, default: {least}, at_least: {least}}}}}"
    write("later.yaml", f"id: later\ntitle: Later\ninclude: [./house/shaft.yaml]\n{body}")
    part = spec("./later.yaml", SHAFT)
    assert designcheck.check(part) if accepted else "by the floor" in str(refused(designcheck.check, part))


def later(body):
    write("later.yaml", f"id: later\ntitle: Later\n{body}")
    return designcheck.check(spec("./later.yaml", SHAFT))


INCLUDE = "include: [./house/shaft.yaml]\n"
USE = "use: {seat: {rules: ./house/shaft.yaml, with: {reliability_factor: %s}}}"


@pytest.mark.parametrize(
    "body",
    [
        INCLUDE + "formulas: {reliability_factor: {override: Ours, is: 1}}",
        USE % "1",
        "use: {seat: {rules: ./house/shaft.yaml}}\nformulas: {reliability_factor: {is: 1}}",
    ],
)
def test_a_later_rule_file_must_keep_using_a_requirement_with_a_floor(body):
    assert "`reliability_factor` would no longer depend on `reliability`" in str(refused(later, body))
    house(FLOOR + "\nformulas: {reliability_factor: {override: Measured, settable: true}}")
    assert later(body).results


def test_a_later_check_must_keep_using_a_requirement_with_a_floor():
    house("inputs: {required_safety: {override: House standard 4, default: 2, at_least: 2}}")
    body = INCLUDE + "checks: {fatigue: {override: Ours, require: fatigue_safety >= %s}}"
    assert "`fatigue` would no longer depend on `required_safety`" in str(refused(later, body % "1.2"))
    assert later(body % "1.2 * required_safety").results
    assert later(INCLUDE + "inputs: {required_yield_safety: {override: Ours, default: 3}}").results


def test_an_instance_may_pass_on_a_value_that_is_compared_with_the_floor():
    body = USE % "factor" + "\ninputs: {factor: {optional: true}}"
    assert later(body).results
    assert "milder than" in str(refused(designcheck.check, spec("./later.yaml", SHAFT | {"factor": 1})))


def test_an_instance_may_take_a_formula_that_uses_the_requirement():
    assert later(USE % "ours" + "\nformulas: {ours: {is: 1 - 0.3 * reliability}}").results


def test_a_later_rule_file_may_stop_using_a_size_with_a_floor():
    house("inputs: {diameter: {override: Stock sizes, at_least: 20 mm}}")
    assert later(INCLUDE + "formulas: {size_factor: {override: Ours, is: 0.7}}").results


def test_a_bound_that_shuts_out_only_worse_parts_limits_no_other_value():
    house("inputs: {diameter: {override: Stock sizes, at_least: 20 mm}}")
    assert check(endurance_limit="300 MPa")


def test_each_row_of_a_table_is_held_to_the_floor():
    table = designcheck.check_table(spec("./house/shaft.yaml", SHAFT), {"reliability_factor": [0.7, 1, 0.8]})
    assert list(table["status"]) == ["pass", "error", "pass"]


@pytest.mark.parametrize("rules", ["fatigue/shaft", "shaft/stepped"])
def test_a_floor_holds_in_the_rule_sets_built_on_the_replaced_one(rules):
    write("designcheck.toml", 'rules = ["house"]\nreplace = {"fatigue/member" = "house/shaft"}')
    inputs = {name: value for name, value in examples(rules)[0].items() if not name.startswith("reliability")}
    assert designcheck.check(spec(rules, inputs | {"reliability_factor": 0.7})).results
    assert "milder than" in str(refused(designcheck.check, spec(rules, inputs | {"reliability_factor": 1})))


# A hook's `factor` follows from its `wear`, unless it is given. The stress is `force * factor`.
HOOK = """
    id: test/hook
    title: Hook
    inputs:
      force: {kind: load}
      wear: {kind: data, default: 0.5}
      margin: {kind: requirement, default: 1}
      size: {kind: property, default: 1}
    formulas:
      factor: {settable: true, is: (1 + wear) * margin / size}
      rating: {settable: true, cases: [{when: wear > 5, is: 10}, {otherwise: required}]}
    checks: {holds: {require: force * factor <= rating}}
"""
CRANE = """
    id: test/crane
    title: Crane
    inputs: {safety: {kind: requirement, default: 2}}
    rows:
      hooks:
        columns:
          force: {kind: load}
          wear: {kind: data, default: 0.5}
          factor: {optional: true}
          rating: {optional: true}
    use:
      hook:
        rules: ./%s.yaml
        for_each: hooks
        with: {force: hooks.force, wear: hooks.wear, margin: safety}
        with_columns: [factor, rating]
"""
WORN = "{override: Ours, at_least: 0.5}"


def crane(of_hook="", of_crane=""):
    """Return a function that makes the spec of a crane with two hooks, under these house rules."""
    write("hook.yaml", HOOK)
    write("house-hook.yaml", f"id: house/hook\ntitle: Hook\ninclude: [./hook.yaml]\n{of_hook}")
    write("crane.yaml", CRANE % "house-hook")
    write("house-crane.yaml", f"id: house/crane\ntitle: Crane\ninclude: [./crane.yaml]\n{of_crane}")

    def part(**cells):
        hooks = [{"name": "a", "force": 1, "rating": 9, "wear": 2}, {"name": "b", "force": 1, "rating": 9}]
        return spec("./house-crane.yaml", {"hooks": [hooks[0], hooks[1] | cells]})

    return part


@pytest.mark.parametrize(
    "rules",
    [
        {"of_crane": f"rows: {{hooks: {{override: Ours, columns: {{wear: {WORN}}}}}}}"},
        {"of_crane": "inputs: {safety: {override: Ours, at_least: 2}}"},
        {"of_hook": f"inputs: {{wear: {WORN}}}"},
        {"of_hook": "inputs: {margin: {override: Ours, at_least: 2}}"},
    ],
    ids=["column", "input", "column through an instance", "input through an instance"],
)
def test_a_cell_is_held_to_a_floor(rules):
    """At the floor, the factor is (1 + 0.5) × 2 = 3."""
    part = crane(**rules)
    assert designcheck.check(part()) and designcheck.check(part(factor=3))
    for milder in (2.9, "2.9 to 3.5"):
        assert "`hooks.factor` is milder than the floor" in str(
            refused(designcheck.check, part(factor=milder))
        )
    table = designcheck.check_table(part(factor=4), {"hooks.b.factor": [3.1, 2.9, 3]})
    assert list(table["status"]) == ["pass", "error", "pass"]


def test_a_bound_on_a_column_may_differ_from_row_to_row():
    bound = "wear: {override: Ours, at_least: hooks.force / 2}"
    part = crane(of_crane=f"rows: {{hooks: {{override: Ours, columns: {{{bound}}}}}}}")
    assert designcheck.check(part(force=0.5, factor=2.5))
    assert "milder than" in str(refused(designcheck.check, part(force=1, factor=2.5)))


def test_an_instances_house_rule_may_leave_a_column_open():
    part = crane(f"inputs: {{wear: {WORN}}}\nformulas: {{factor: {{override: Measured, settable: true}}}}")
    assert designcheck.check(part(factor=1))


@pytest.mark.parametrize(("kind", "is_held"), [("data", True), ("property", False)])
def test_a_value_for_all_rows_is_held_to_a_floor_on_a_column_unless_that_describes_the_part(kind, is_held):
    rules = """
        id: test/chain
        title: Chain
        rows: {links: {columns: {wear: {kind: data}}}}
        formulas: {factor: {settable: true, is: 1 + max(links.wear)}}
        checks: {holds: {require: factor <= 5}}
    """
    write("chain.yaml", rules.replace("data", kind))
    house(f"rows: {{links: {{override: Ours, columns: {{wear: {WORN}}}}}}}", "../chain.yaml")
    links = {"links": [{"wear": 1}, {"wear": 2}]}
    assert designcheck.check(spec("./house/shaft.yaml", links | {"factor": 1.5})).results
    part = spec("./house/shaft.yaml", links | {"factor": 1.4})
    assert "milder" in str(refused(designcheck.check, part)) if is_held else designcheck.check(part).results


def test_a_lock_does_not_reach_a_cell_through_the_hosts_own_rows():
    """The force of a hook depends on `gravity`, and its `factor` on the force."""
    part = crane("formulas: {factor: {override: Ours, is: 1 + force / 10}}")(factor=2)
    lock = "inputs: {gravity: {default: 1, locked: true}}"
    lock += "\nformulas: {hooks.weight: {is: gravity * hooks.force}}"
    use = "use: {hook: {override: Ours, rules: ./house-hook.yaml, with: {force: hooks.weight}}}"
    write("house-crane.yaml", f"id: house/crane\ntitle: Crane\ninclude: [./crane.yaml]\n{lock}\n{use}")
    assert designcheck.check(part).results


def hook(rules, **inputs):
    write("hook.yaml", HOOK)
    house(rules, "../hook.yaml")
    return designcheck.check(spec("./house/shaft.yaml", {"force": 1, "rating": 9} | inputs))


@pytest.mark.parametrize(
    ("bound", "factor", "accepted"),
    [
        ("wear: {override: Ours, at_least: 0.5}", 1.498, True),  # 1.5 to three digits
        ("wear: {override: Ours, at_least: 0.5}", 1.49, False),
        ("wear: {override: Ours, at_least: 0}", 0.9, False),
        ("wear: {override: Ours, at_most: 1}", 0.9, True),  # it shuts out only worse hooks
        ("size: {override: Ours, at_most: 2}", 0.75, True),
        ("size: {override: Ours, at_most: 2}", 0.7, False),
        ("size: {override: Ours, at_least: 0.5}", 0.7, True),
    ],
)
def test_a_floor_holds_from_either_side_but_only_the_mild_one(bound, factor, accepted):
    rules = f"inputs: {{{bound}}}"
    assert hook(rules, factor=factor) if accepted else "milder" in str(refused(hook, rules, factor=factor))


@pytest.mark.parametrize(
    "check",
    ["{require: force * factor <= 1.4, utilization: false}", "{when: factor > 1.4, require: force <= 9}"],
)
def test_a_check_that_only_holds_or_is_skipped_with_the_given_value_shows_that_it_is_milder(check):
    checks = f"checks: {{holds: {{override: Ours, require: force <= rating}}, other: {check}}}"
    rules = f"inputs: {{wear: {WORN}}}\n{checks}"
    assert "milder" in str(refused(hook, rules, factor=1.3))
    assert hook(rules, factor=1.6).results


@pytest.mark.parametrize(
    ("lock", "locked"),
    [
        ("inputs: {safety: {override: Ours, locked: true}}", "safety"),
        ("rows: {hooks: {override: Ours, columns: {wear: {override: Ours, locked: true}}}}", "hooks.wear"),
    ],
)
def test_a_cell_cannot_take_the_place_of_a_lock(lock, locked):
    part = crane(of_crane=lock)()
    del part["inputs"]["hooks"][0]["wear"]
    assert designcheck.check(part)
    part["inputs"]["hooks"][0]["factor"] = 5
    assert f"`hooks.factor` would take the place of `{locked}`" in str(refused(designcheck.check, part))


def test_a_lock_on_a_property_reaches_no_value_of_an_instance():
    part = crane(of_crane="inputs: {size: {kind: property, default: 1, locked: true}}")
    assert designcheck.check(part(factor=1))
    use = "use: {hook: {rules: ../hook.yaml, with: {size: bore}}}"
    house(f"{use}\ninputs: {{bore: {{kind: property, default: 2, locked: true}}}}", "")
    assert designcheck.check(spec("./house/shaft.yaml", {"force": 1, "rating": 9, "factor": 1}))


def test_a_value_of_an_instance_cannot_take_the_place_of_the_hosts_lock():
    write("hook.yaml", HOOK)
    use = "use: {hook: {rules: ../hook.yaml, with: {margin: safety}}}"
    lock = "inputs: {safety: {default: 2, locked: true}%s}"
    part = spec("./house/shaft.yaml", {"force": 1, "rating": 9, "factor": 1})
    house(f"{use}\n{lock % ''}", "")
    assert "`factor` would take the place of `safety`" in str(refused(designcheck.check, part))
    house(f"{use}\n{lock % ', factor: {optional: true}'}", "")
    assert designcheck.check(part)


def test_a_bound_at_zero_that_shuts_out_only_worse_parts_limits_nothing():
    relief = "formulas: {factor: {override: Ours, is: 2 - wear}}"
    assert hook(f"inputs: {{wear: {{override: Ours, at_least: 0}}}}\n{relief}", factor=1)


def test_a_floor_does_not_limit_a_value_whose_formula_would_take_another_branch():
    branch = "formulas: {factor: {override: Ours, is: 'if(force > 5, 1 + wear, 1.2)'}}"
    assert hook(f"inputs: {{wear: {WORN}}}\n{branch}", factor=1)
    assert "milder" in str(refused(hook, f"inputs: {{wear: {WORN}}}\n{branch}", factor=1, force=6))


def test_checks_that_are_skipped_or_hold_either_way_do_not_make_a_value_milder():
    checks = "checks: {odd: {require: force != 3}, rare: {when: force > 5, require: force <= 9},"
    checks += " nil: {require: force - 1 <= 9}}"
    assert hook(f"inputs: {{wear: {WORN}}}\n{checks}", factor=1.5)


def test_the_refusal_says_what_is_missing_for_the_comparison_and_why_there_is_a_floor():
    formula = "formulas: {factor: {override: Ours, is: (1 + wear) * rust}}"
    (problem,) = refused(hook, f"inputs: {{wear: {WORN}, rust: {{}}}}\n{formula}", factor=9).problems
    assert problem.cause.startswith("`factor` is given, and cannot be compared with the floor")
    assert problem.mend == "Give `rust` too. The rule set says: Ours"
    (problem,) = refused(hook, "inputs: {wear: {override: Ours, locked: true}}", factor=9).problems
    assert problem.mend == "Remove it. The rule set says: Ours"


def test_only_the_row_that_gives_a_value_is_put_at_its_floor():
    """The first hook is at 6 by its own wear. It must not make up for a second one that is under 3."""
    total = "checks: {all: {require: sum(hook.factor) <= 20}}"
    bound = f"rows: {{hooks: {{override: Ours, columns: {{wear: {WORN}}}}}}}"
    part = crane("checks: {holds: {override: Ours, require: force <= rating}}", f"{bound}\n{total}")
    assert designcheck.check(part(factor=3)).results
    assert "milder" in str(refused(designcheck.check, part(factor=2)))


def test_a_value_is_milder_if_it_does_away_with_a_row_that_fails():
    """At the floor the factor is 1.5, which brings the third row."""
    table = "[{size: 1}, {size: 2}, {size: 11, when: factor > 1.4}]"
    rules = f"inputs: {{wear: {WORN}}}\nrows: {{spots: {{columns: {{size: {{}}}}, table: {table}}}}}"
    rules += "\nchecks: {holds: {override: Ours, require: force <= rating}, fit: {require: spots.size <= 10}}"
    assert "milder" in str(refused(hook, rules, factor=1.3))


def test_the_refusal_names_the_given_values_that_the_checks_read():
    (problem,) = refused(check, endurance_limit="200 MPa", reliability_factor=1).problems
    assert problem.cause.startswith("`endurance_limit` is milder")
    write("hook.yaml", HOOK.replace("{otherwise: required}", "{otherwise: 9 - wear}"))
    house(f"inputs: {{wear: {WORN}}}", "../hook.yaml")
    part = spec("./house/shaft.yaml", {"force": 1, "factor": 1, "rating": 9})
    assert "`factor` and `rating` are milder" in str(refused(designcheck.check, part))


@pytest.mark.parametrize(
    ("inputs", "more"),
    [
        ("", "formulas: {factor: {settable: true, is: 2 * rust}}"),
        (", factor: {default: 2 * rust}", ""),
        (", factor: {optional: true}", "use: {part: {rules: ./inner.yaml, with: {inner: factor}}}"),
    ],
    ids=["formula", "default", "instance"],
)
def test_a_lock_does_not_limit_a_value_that_has_nothing_to_do_with_it(inputs, more):
    """The factor would be calculated from `rust`, which the spec need not give."""
    inner = "inputs: {rust: {}}\nformulas: {inner: {settable: true, is: 2 * rust}}"
    write("inner.yaml", f"id: inner\ntitle: Inner\n{inner}")
    body = f"inputs: {{gravity: {{default: 1}}, rust: {{}}{inputs}}}\n{more}"
    write("base.yaml", f"id: base\ntitle: Base\n{body}\nchecks: {{holds: {{require: gravity <= factor}}}}")
    house("inputs: {gravity: {override: Ours, locked: true}}", "../base.yaml")
    assert designcheck.check(spec("./house/shaft.yaml", {"factor": 2}))


def test_a_floor_without_a_reason_quotes_none():
    write("hook.yaml", HOOK)
    house("use: {hook: {rules: ../hook.yaml}}\ninputs: {wear: {default: 0.5, at_least: 0.5}}", "")
    part = spec("./house/shaft.yaml", {"force": 1, "rating": 9, "factor": 1})
    (problem,) = refused(designcheck.check, part).problems
    assert problem.mend == "Remove it, or give a stricter value."
