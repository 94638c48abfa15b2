"""Local names, the bodies of functions, and names and numbers that could be read two ways."""

import pytest

import designcheck
from support import probe, refused, spec, statuses, values, write

pytestmark = pytest.mark.usefixtures("folder")

GROOVE = """
    inputs: {depth: {unit: mm}, radius: {unit: mm}, x: {default: 100}}
    formulas:
      factor:
        let: {x: depth / radius, y: 2 * x, sharp: x > 4}
        cases: [{when: sharp, is: y}, {otherwise: x + y}]
        valid: x <= 10
      other: {is: x}
    checks: {low: {require: factor <= 50}}
    """


def test_a_local_name_hides_others_and_stays_out_of_results():
    assert values(probe(GROOVE, depth="6 mm", radius="2 mm")) == pytest.approx(
        {"depth": 6, "radius": 2, "x": 100, "factor": 9, "other": 100}
    )
    assert statuses(probe(GROOVE, depth="22 mm", radius="2 mm")) == {"low": "unknown"}


def test_explain_works_a_local_name(cli):
    probe(GROOVE, depth="6 mm", radius="2 mm")
    write("spec.yaml", spec("./probe.yaml", {"depth": "6 mm", "radius": "2 mm"}))
    assert "depth / radius" in cli("explain", "spec.yaml", "low").out


def test_an_override_does_not_see_the_local_names_that_it_inherits():
    write("base.yaml", "id: test/base\ntitle: Base" + GROOVE.replace("\n    ", "\n"))
    house = """
        include: [./base.yaml]
        formulas: {factor: {override: Ours, cases: [{when: depth > 7 mm, is: x}]}}
        checks: {}
        """
    assert values(probe(house, depth="8 mm", radius="2 mm"))["factor"] == 100
    assert values(probe(house, depth="6 mm", radius="2 mm"))["factor"] == pytest.approx(9)


FUNCTIONS = """
    inputs:
      a: {}
      way: {choices: [up, down]}
    functions:
      moved: {of: [x], let: {step: x / 2}, select: way, options: {up: x + step, down: x - step}}
      next: {of: [x], cases: [{when: x < 5, is: 0}, {otherwise: x}]}
    formulas: {b: {is: next(moved(a))}}
    """


def test_a_function_takes_let_cases_and_select():
    assert [values(probe(FUNCTIONS, a=8, way=way))["b"] for way in ("up", "down")] == [12, 0]
    assert "lack `down`" in str(refused(probe, FUNCTIONS.replace(", down: x - step", ""), a=8, way="up"))


@pytest.mark.parametrize(
    ("leg", "table"),
    [
        ("1/4 in", "inch"),
        ('0.25"', "inch"),
        ("0.25in ± 2 %", "inch"),
        ("6 mm", "metric"),
        ("0.006 m", "metric"),
    ],
)
def test_a_default_follows_the_units_that_were_typed(leg, table):
    rules = """
        inputs:
          leg: {unit: mm}
          table: {choices: [inch, metric], default: "if(us_units(leg), 'inch', 'metric')"}
        formulas: {chosen: {is: table}}
        """
    assert values(probe(rules, leg=leg))["chosen"] == table


def test_a_table_and_a_sweep_tell_how_their_values_were_typed(cli):
    rules = """
        inputs: {leg: {unit: mm}}
        checks: {inch: {require: us_units(leg) and leg > 0}}
        """
    probe(rules, leg="6 mm")
    part = spec("./probe.yaml", {"leg": "6 mm"})
    assert list(designcheck.check_table(part, {"leg [in]": ["0.25", "6 mm"]})["status"]) == ["pass", "fail"]
    assert list(designcheck.check_table(part, {"leg [mm]": ["6", "1/4 in"]})["status"]) == ["fail", "pass"]
    assert "2 of 3" in cli("sweep", write("spec.yaml", part), "--vary", "leg=1 in, 2 in, 3 mm").out


def requiring(requirement, m="mm"):
    return f"""
        inputs: {{m: {{unit: {m}}}, torque: {{unit: N*m}}, heat: {{unit: degC, default: 20 degC}}}}
        checks: {{it: {{require: "{requirement}"}}}}
        """


@pytest.mark.parametrize(
    ("requirement", "said"),
    [
        ("torque >= 500 N*m", "could be the unit"),
        ("torque * m >= 2 * 500 N*m^2", "could be the unit"),
        ("heat >= 0", "bare 0"),
        ("0 < heat < 30 degC", "bare 0"),
        ("max(0, heat) > 5 degC", "bare 0"),
        ("heat - 0 > 5 K", "bare 0"),
        ("at(heat, heat = 0) > 5 degC", "bare 0"),
    ],
)
def test_what_could_be_read_two_ways_is_refused(requirement, said):
    assert said in str(refused(probe, requiring(requirement), m="2 mm", torque="200 N*m"))


@pytest.mark.parametrize(
    "definition",
    ["{unit: N*m, is: 500 N*m}", "{is: torque > 500 N*m}", "{is: log(torque / (500 N*m))}"],
)
def test_a_wrong_dimension_names_the_value_that_hides_a_unit(definition):
    rules = f"{requiring('torque > 0', 'kg').rstrip()}\n        formulas: {{x: {definition}}}"
    assert "`m` is read as the value named `m`" in str(refused(probe, rules, m="2 kg", torque="200 N*m"))


def test_what_has_one_reading_is_taken():
    inputs = {"m": "2 mm", "torque": "200 N*m"}
    assert probe(requiring("torque >= 500 N * m"), **inputs)["it"].utilization == pytest.approx(1 / 200)
    assert probe(requiring("torque >= 500 N * (1 m)"), **inputs)["it"].utilization == pytest.approx(2.5)
    assert probe(requiring("heat - 5 degC > 0 and heat < inf"), **inputs)["it"].status == "pass"
    mass = probe(requiring("torque >= 50 J/kg*m", "kg"), m="2 kg", torque="200 N*m")
    assert mass["it"].utilization == pytest.approx(0.5)
