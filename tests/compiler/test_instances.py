"""One rule set used by another, once, twice or for each row."""

import pytest

import designcheck
from support import probe, refused, result_of, spec, statuses, values, write

pytestmark = pytest.mark.usefixtures("folder")

PIN = """
    id: test/pin
    title: Pin
    inputs:
      force: {unit: N, kind: load, excludes: [weight]}
      weight: {unit: N, kind: load, optional: true}
      area: {unit: mm^2, above: 0 mm^2, plausible: [0.1 mm^2, 1 m^2]}
      strength: {unit: MPa, kind: data}
      factor: {default: 2, at_least: 1, kind: requirement}
      notch: {kind: feature, optional: true, valid: notch <= 3}
      finish: {kind: feature, optional: true}
    formulas:
      capacity: {unit: MPa, settable: true, is: strength / factor}
      stress: {unit: MPa, is: "if(given(notch), notch, 1) * force / area"}
    constraints: [{require: force >= 0, message: "a pin cannot push, by {force}"}]
    notes: [{when: given(notch), message: It is notched.}]
    disregards: [{inputs: [finish], when: stress < 100 MPa, because: It is lightly loaded}]
    checks:
      shear: {require: stress <= capacity, message: "{stress} of {capacity}"}
    """
TWICE = """
    use:
      left: {rules: ./pin.yaml, with: {force: load * 0.75, area: 10 mm^2, notch: groove}}
      right: {rules: ./pin.yaml, with: {force: load * 0.25, area: size, factor: 1}, without: [notch]}
    inputs:
      load: {unit: N, kind: load}
      size: {unit: mm^2, default: 5 mm^2}
      groove: {kind: feature, optional: true}
    formulas: {worst: {unit: MPa, is: "max(left.stress, right.stress)"}}
    checks: {}
    """
EACH = """
    use:
      pin:
        rules: ./pin.yaml
        for_each: pins
        when: pins.fitted
        skipped: it is not fitted
        with: {force: pins.force, area: pins.area, notch: pins.notch, finish: pins.finish}
    rows:
      pins:
        columns:
          force: {like: pin.force}
          area: {unit: mm^2, default: 10 mm^2}
          notch: {like: pin.notch}
          finish: {like: pin.finish}
          fitted: {default: true}
    checks: {shear: {from: pin.shear, valid: pins.force <= 5 kN, unknown: Too much}}
    """


@pytest.fixture(autouse=True)
def _pin(folder):
    write("pin.yaml", PIN)


def test_one_set_is_used_twice_and_shares_what_is_not_bound():
    result = probe(TWICE, load="2 kN", strength="200 MPa")
    assert [(one.check, one.status, one.message) for one in result.findings] == [
        ("left.shear", "fail", "150 MPa of 100 MPa"),
        ("right.shear", "pass", "100 MPa of 200 MPa"),
    ]
    assert values(result)["worst"] == 150
    assert "factor" in result.assumed


def test_a_bound_name_is_given_only_where_its_value_is():
    result = probe(TWICE, load="1 kN", strength="400 MPa", groove=2)
    assert (values(result)["left.stress"], values(result)["right.stress"]) == (150, 50)
    assert result.notes == ("`left`: It is notched.",)


def test_the_notes_on_a_value_can_be_left_out():
    def notes(name):
        host = TWICE.replace("notch: groove}}", f"notch: groove}}, without_notes: [{name}]}}")
        return probe(host, load="1 kN", strength="400 MPa", groove=2).notes

    assert notes("notch") == ()
    assert notes("stress") == ("`left`: It is notched.",)
    assert "`notsh` is an unknown name" in str(refused(notes, "notsh"))


def test_a_settable_formula_is_given_to_every_instance_and_supersedes_its_inputs():
    result = probe(TWICE, load="1 kN", strength="1 MPa", capacity="100 MPa")
    assert [(one.input, one.outcome) for one in result.ledger] == [("strength", "superseded")]
    assert {one.check: one.utilization for one in result.findings} == pytest.approx(
        {"left.shear": 0.75, "right.shear": 0.5}
    )


@pytest.mark.parametrize("inputs", [{"groove": 4}, {"size": "2 m^2"}])
def test_ranges_and_plausibility_carry_over(inputs):
    assert "unknown" in statuses(probe(TWICE, load="1 N", strength="400 MPa", **inputs)).values()


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"load": "-1 kN"}, "`left`: a pin cannot push, by -750 N"),
        ({"size": "0 mm^2"}, "`right`: `area` must be above 0 mm^2"),
        ({"weight": "1 N"}, "`weight` is not an input"),
        ({"factor": 0.5}, "`factor` must be at least 1"),
        ({"load": None}, "`load` is missing"),
        ({"strength": None}, "`strength` is missing"),
    ],
)
def test_what_the_instance_would_refuse_is_refused(inputs, said):
    inputs = {name: text for name, text in {"load": "1 kN", "strength": "400 MPa", **inputs}.items() if text}
    assert said in str(refused(probe, TWICE, **inputs))


def test_each_row_has_its_own_finding_and_its_own_blanks():
    pins = [
        {"name": "A", "force": "600 N", "notch": 2},
        {"name": "B", "force": "600 N"},
        {"name": "C", "force": "-1 N", "fitted": False},
        {"name": "D", "force": "6 kN", "area": "100 mm^2"},
        {"force": "1 N", "notch": 4},
    ]
    result = probe(EACH, pins=pins, strength="200 MPa")
    assert [(one.at, one.status, one.message) for one in result.findings[:4]] == [
        ("A", "fail", "120 MPa of 100 MPa"),
        ("B", "pass", "60 MPa of 100 MPa"),
        ("C", "skipped", "it is not fitted"),
        ("D", "unknown", "Too much"),
    ]
    assert (result.findings[4].at, result.findings[4].status) == ("row 5 of pins", "unknown")
    assert result.notes == ("A, row 5 of pins: It is notched.",)


def test_a_constraint_names_its_row():
    pins = [{"force": "1 N"}, {"name": "B", "force": "-2 N"}]
    said = str(refused(probe, EACH, pins=pins, strength="200 MPa"))
    assert "row 2 of `pins` (B): a pin cannot push, by -2 N" in said


def test_the_ledger_sees_through_an_instance():
    def status(*pins):
        return probe(EACH, pins=list(pins), strength="900 MPa").status

    assert status({"force": "100 N", "finish": 1}, {"force": "2 kN"}) == "pass"
    assert status({"force": "100 N"}, {"force": "2 kN", "finish": 1}) == "fail"
    assert status({"force": "100 N"}, {"force": "1 N", "notch": 2, "fitted": False}) == "fail"


def test_an_instance_of_a_built_in_set_gives_what_the_set_gives():
    common = {"material": "AISI 1045 CD", "surface": "machined", "reliability": "99 %"}
    sections = [
        {"diameter": "30 mm", "bending_moment": "200 N*m", "notch": "keyseat"},
        {
            "diameter": "60 mm",
            "bending_moment": "900 N*m",
            "shoulder_diameter": "70 mm",
            "notch_radius": "2 mm",
        },
    ]
    names = ["diameter", "bending_moment", "notch", "shoulder_diameter", "notch_radius"]
    rules = {
        "id": "test/sections",
        "title": "Sections",
        "rows": {"cuts": {"columns": {name: {"like": f"cut.{name}"} for name in names}}},
        "use": {
            "cut": {
                "rules": "fatigue/member",
                "for_each": "cuts",
                "with": {name: f"cuts.{name}" for name in names},
            }
        },
    }
    write("sections.yaml", rules)
    (result,) = designcheck.check(spec("./sections.yaml", {**common, "cuts": sections})).results
    alone = [result_of("fatigue/member", **common, **section) for section in sections]
    assert [one.utilization for one in result.findings] == pytest.approx(
        [one[check].utilization for check in ("fatigue", "yield") for one in alone]
    )


def test_a_measured_strength_does_not_mask_a_column_of_materials_through_an_instance(cli):
    rules = {"id": "test/bar", "title": "Bar", "inputs": {"size": {"unit": "mm"}}}
    write("bar.yaml", {**rules, "use": {"bar": {"rules": "fatigue/member", "with": {"diameter": "size"}}}})
    inputs = {"material": "AISI 1050 CD", "ultimate_strength": "720 MPa", "yield_strength": "600 MPa"}
    write(
        "spec.yaml", spec("./bar.yaml", {**inputs, "surface": "machined", "size": "30 mm", "torque": "9 N*m"})
    )
    done = cli("table", "spec.yaml", write("rows.csv", "material\nAISI 1006 HR\n"))
    assert done.status == 2
    assert "would mask it" in done.out + done.err


def test_a_reference_page_tells_what_is_bound(cli):
    probe(TWICE, load="2 kN", strength="200 MPa")
    page = cli("rules", "show", "probe.yaml").out
    assert "force = load * 0.75" in page
    assert "left.capacity  " not in page


def test_a_lock_holds_within_an_instance():
    locked = "{override: Ours, default: 4, locked: true}"
    write("house.yaml", f"id: test/house\ntitle: House\ninclude: [./pin.yaml]\ninputs: {{factor: {locked}}}")
    rules = "use: {pin: {rules: ./house.yaml, with: {area: 10 mm^2}}}\nchecks: {}"
    inputs = {"force": "1 kN", "strength": "200 MPa"}
    assert probe(rules, **inputs)["pin.shear"].utilization == pytest.approx(2)
    assert "not an input" in str(refused(probe, rules, **inputs, factor=1))
    assert "not an input" in str(refused(probe, rules, **inputs, capacity="200 MPa"))
    assert "locked" in str(refused(probe, rules.replace("area: 10", "factor: 1, area: 10"), **inputs))


def test_rows_are_bound_and_instances_nest():
    write(
        "total.yaml",
        """
        id: test/total
        title: Total
        inputs: {scale: {default: 1}}
        rows: {items: {columns: {size: {above: 0}, count: {default: 1}}}}
        formulas:
          items.part: {is: scale * items.size * items.count}
          total: {is: sum(items.part)}
        checks: {small: {require: total <= 20}}
        """,
    )
    write(
        "middle.yaml",
        """
        id: test/middle
        title: Middle
        inputs: {times: {}}
        rows: {boxes: {columns: {side: {}}}}
        formulas: {boxes.size: {is: boxes.side - 1}}
        use: {sum: {rules: ./total.yaml, with: {items: boxes, scale: 2 * times}}}
        """,
    )
    rules = """
        rows: {runs: {columns: {times: {}}}}
        use: {run: {rules: ./middle.yaml, for_each: runs, with: {times: runs.times}}}
        checks: {}
        """
    runs = [{"times": 1}, {"times": 3}]
    result = probe(rules, runs=runs, boxes=[{"side": 2}, {"side": 5}])
    assert [one.utilization for one in result.findings] == pytest.approx([0.5, 1.5])
    assert "`size` must be above 0" in str(refused(probe, rules, runs=runs, boxes=[{"side": 1}]))


def test_a_change_to_a_used_file_is_seen():
    before = probe(TWICE, load="2 kN", strength="200 MPa")
    write("pin.yaml", PIN.replace("default: 2", "default: 1"))
    after = probe(TWICE, load="2 kN", strength="200 MPa")
    assert (before.status, after.status) == ("fail", "pass")
    assert before.rule_set_hash != after.rule_set_hash


@pytest.mark.parametrize(
    ("use", "said"),
    [
        ("{rules: ./probe.yaml}", "would use itself"),
        ("{rules: ./pin.yaml, with: {stress: 1 MPa}}", "not an input"),
        ("{rules: ./pin.yaml, with: {force: 1 mm}}", "dimension mismatch"),
        ("{rules: ./pin.yaml, for_each: pins}", "no rows `pins`"),
    ],
)
def test_a_wrong_instance_is_refused(use, said):
    assert said in str(refused(probe, f"use: {{one: {use}}}\nchecks: {{}}"))
