"""Whatever is stated is used, or is accounted for. Sound specs stay quiet."""

import pytest

import designcheck
from support import SHAFT, WAIVER, probe, refused, shaft, spec, write

CRACK = {
    "geometry": "edge",
    "width": "100 mm",
    "crack_size": "5 mm",
    "stress_max": "200 MPa",
    "yield_strength": "600 MPa",
    "toughness": "80 MPa*m^0.5",
    "steel_type": "martensitic",
}
STATION = {
    "material": "AISI 1045 CD",
    "surface": "machined",
    "bearing_1": "0 mm",
    "bearing_2": "300 mm",
    "loads": [{"at": "150 mm", "vertical": "-2 kN"}],
    "position": "150 mm",
    "diameter": "32 mm",
}
OWN = """
    inputs:
      force: {unit: N, kind: load}
      cyclic: {default: false}
      extra: {%s}
    formulas:
      demand:
        unit: N
        cases: [{when: cyclic, is: extra * force}, {otherwise: force}]
    checks:
      holds: {require: demand <= 10 N}
"""


def ledger(part):
    run = designcheck.check(part)
    return run.status, {unused.input: unused.outcome for result in run.results for unused in result.ledger}


def test_an_unread_requirement_keeps_the_findings_and_adds_an_unknown_one_at_its_line(folder):
    write("part.yaml", spec("fracture/crack", {**CRACK, "required_life": "1e7"}))
    (result,) = designcheck.check("part.yaml").results
    idle = result["unused-input"]
    assert (result.status, result["fracture"].status) == ("fail", "pass")
    assert (idle.status, idle.at, idle.input, idle.line) == ("unknown", "required_life", "required_life", 11)
    assert "`growth` is skipped, since no `stress_min` is given" in idle.message


@pytest.mark.parametrize("format", ["text", "json", "junit", "sarif", "github", "markdown"])
def test_every_format_shows_it(format, cli, folder):
    write("part.yaml", spec("fracture/crack", {**CRACK, "required_life": "1e7"}))
    done = cli("check", "part.yaml", "--format", format, "--select", "fracture")
    assert done.status == 1 and "no check reads it" in done.out


@pytest.mark.parametrize(
    ("keys", "outcome"),
    [
        ("kind: load", "idle"),
        ("load: true", "idle"),
        ("kind: requirement", "idle"),
        ("kind: requirement, default: 2", "idle"),
        ("kind: requirement, at_least: 2", "harmless"),
        ("kind: requirement, stricter: lower, at_least: 2", "idle"),
        ("kind: feature", "idle"),
        ("kind: feature, default: 2", "harmless"),
        ("kind: data", "idle"),
        ("kind: property", "harmless"),
        ("kind: option", "harmless"),
        ("about: No kind", "harmless"),
    ],
)
def test_the_kind_decides_unless_the_value_asks_for_nothing(keys, outcome, folder):
    result = probe(OWN % keys, force="1 N", extra=2)
    assert [unused[:2] for unused in result.ledger] == [("extra", outcome)]
    assert (
        bool(result) == (outcome == "harmless") == ("`extra` is given, but nothing uses it" in result.notes)
    )
    assert not probe(OWN % keys, force="1 N", extra=2, cyclic=True).ledger


def test_a_tolerance_about_a_neutral_value_asks_for_something(folder):
    assert probe(OWN % "kind: load", force="1 N", extra=0)
    assert not probe(OWN % "kind: load", force="1 N", extra="-1 to 1")


def test_the_finding_names_the_branch_that_would_read_it_and_the_rule_files_hint(folder):
    idle = probe(OWN % "kind: data, if_unused: Make it cyclic.", force="1 N", extra=2)["unused-input"]
    assert idle.message.endswith("`demand` would, if `cyclic`") and idle.advice == "Make it cyclic."


def test_the_finding_names_no_branch_that_would_not_read_it_either():
    part = shaft(brinell_hardness=90)
    assert designcheck.check(part).results[0]["unused-input"].message.endswith("no check reads it")


@pytest.mark.parametrize("format", ["text", "junit", "github", "markdown"])
def test_the_help_is_given_once(format, cli, folder):
    write("part.yaml", shaft(width="3 mm"))
    assert cli("check", "part.yaml", "--format", format).out.count("Write ") == 1


def test_a_line_that_every_rule_set_has_its_own_value_for_gets_a_note():
    both = ["fatigue/member", "static/member"]
    inputs = SHAFT | {"required_safety": 20, "fatigue/member:required_safety": 1.1}
    assert ledger(spec(both, inputs)) == ("fail", {})
    inputs["static/member:required_safety"] = 1.2
    assert ledger(spec(both, inputs)) == ("pass", {"required_safety": "superseded"})


def test_a_rule_file_may_disregard_an_input_while_its_reason_holds(folder):
    rules = (
        OWN % "kind: feature" + "    disregards: [{inputs: [extra], when: force < 5 N, because: It is light}]"
    )
    assert probe(rules, force="1 N", extra=2).notes == ("`extra` is left out. It is light",)
    assert not probe(rules, force="6 N", extra=2)
    assert not probe(rules.replace("force < 5 N", "1 < 2 and not 0 * inf > 1"), force="1 N", extra=2)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({}, ("pass", {})),
        ({"notch": "keyseat", "notch_factor": 1.6, "torque": "0 N*m"}, ("pass", {"notch": "superseded"})),
        ({"ultimate_strength": "700 MPa"}, ("pass", {"material": "superseded"})),
        ({"endurance_limit": "200 MPa"}, ("pass", {"surface": "superseded"})),
        (
            {"endurance_limit": "200 MPa", "surface_factor": 0.8},
            ("pass", {"surface": "superseded", "surface_factor": "superseded"}),
        ),
        ({"reliability_factor": 0.8, "reliability": "99 %"}, ("pass", {"reliability": "superseded"})),
        (
            {"endurance_limit": "200 MPa", "reliability": "99.9 %"},
            ("fail", {"surface": "superseded", "reliability": "idle"}),
        ),
        ({"shear_concentration": 2, "torque": "0 N*m"}, ("pass", {"shear_concentration": "disregarded"})),
        ({"width": "5 mm", "height": "5 mm"}, ("fail", {"width": "idle", "height": "idle"})),
        ({"notch": "rounded-shoulder", "notch_radius": "4 mm"}, ("pass", {"notch_radius": "disregarded"})),
        ({"notch": "rounded-shoulder", "notch_radius": "0.2 mm"}, ("fail", {"notch_radius": "idle"})),
    ],
)
def test_what_overrides_and_what_is_left_out_on_a_shaft(inputs, expected):
    assert ledger(shaft(**inputs)) == expected


def test_a_material_whose_other_properties_still_count_is_overridden_only_in_part():
    (result,) = designcheck.check(shaft(ultimate_strength="700 MPa", surface_factor=0.8)).results
    assert "`material` is overridden in part: the spec gives `ultimate_strength` itself" in result.notes
    assert "`surface` is overridden: the spec gives `surface_factor` itself" in result.notes


def test_a_base_input_that_one_case_uses_is_used_but_a_cases_own_is_not():
    cyclic = {"stress_min": "190 MPa", "required_life": 1000}
    base = spec(
        "fracture/crack", {**CRACK, "required_life": 1000}, cases={"a": {}, "b": {"stress_min": "190 MPa"}}
    )
    assert ledger(base) == ("pass", {})
    own = spec("fracture/crack", CRACK, cases={"a": {"required_life": 1000}, "b": cyclic})
    assert ledger(own) == ("fail", {"required_life": "idle"})


def test_a_search_in_one_case_knows_what_the_others_use(cli, folder):
    cases = {"a": {}, "b": {"stress_min": "190 MPa"}}
    write("part.yaml", spec("fracture/crack", {**CRACK, "required_life": 1000}, cases=cases))
    assert cli("size", "part.yaml", "--vary", "width", "--sizes", "100mm", "--case", "a").status == 0


def test_one_station_may_see_no_load_but_not_all():
    assert ledger(spec("fatigue/shaft", {**STATION, "position": "0 mm"})) == (
        "fail",
        {"loads.vertical": "idle"},
    )
    for other in ({"position": "150 mm"}, {"torque": "50 N*m"}):
        assert designcheck.check(
            spec("fatigue/shaft", {**STATION, "position": "0 mm"}, cases={"a": {}, "b": other})
        )


@pytest.mark.parametrize(
    ("base", "cases", "expected"),
    [
        ({}, {"a": {"bending_moment": "100 N*m"}}, {"bending_moment": "idle"}),
        ({}, {"a": {"bending_moment": None}}, {"bending_moment": "idle"}),
        ({"diameter": None}, {"a": {"bending_moment": "100 N*m", "diameter": "40 mm"}},
         {"bending_moment": "idle"}),
        ({"bending_moment": "1 to 2000 N*m"}, {"a": {"bending_moment": "1000.5 N*m", "diameter": "60 mm"}},
         {"bending_moment": "idle", "diameter": "idle"}),
        ({"bending_moment": "300 N*m"}, {"a": {"bending_moment": "100 N*m"}}, {}),
        ({}, {"a": {"bending_moment": "100 N*m"}, "b": {"required_life": 10}}, {}),
        ({}, {"a": {"bending_moment": "1.5 kN*m", "required_life": 10}}, {}),
    ],
)  # fmt: skip
def test_a_base_value_that_no_case_keeps_stops_the_pass_if_the_base_would_fail(base, cases, expected):
    inputs = {key: value for key, value in {**SHAFT, "bending_moment": "1500 N*m", **base}.items() if value}
    part = spec("fatigue/member", inputs, cases=cases)
    assert ledger(part) == ("fail" if expected else "pass", expected)
    rows = designcheck.check_table(part, {"surface": ["machined"]})
    assert list(rows["status"]) == ["unknown" if expected else "pass"]


def test_a_base_that_fails_under_a_waiver_stops_nothing():
    part = {**shaft(diameter="28 mm"), "cases": {"a": {"torque": "100 N*m"}}, "waivers": [WAIVER]}
    assert ledger(part) == ("pass", {})


def test_rule_sets_that_share_a_load_must_each_hear_the_others():
    both = ["fatigue/shaft", "static/member"]
    assert ledger(spec(both, {**STATION, "torque": "50 N*m"})) == ("fail", {"loads": "idle"})
    apart = {**STATION, "static/member:bending_moment": "150 N*m"}
    assert ledger(spec(both, apart)) == ("pass", {})
    divided = {"fatigue/shaft:loads" if key == "loads" else key: value for key, value in apart.items()}
    assert ledger(spec(both, {**divided, "torque": "50 N*m"})) == ("pass", {})


def test_a_load_addressed_to_one_of_two_that_could_hear_it_is_meant_so():
    inputs = {**SHAFT, "static/member:axial_force": "20 kN"}
    assert ledger(spec(["fatigue/member", "static/member"], inputs)) == ("pass", {})


def test_a_method_may_disregard_another_sets_input():
    inputs = {**SHAFT, "notch": "keyseat", "shear_force": "3 kN"}
    expected = {"notch": "disregarded", "shear_force": "disregarded"}
    assert ledger(spec(["fatigue/member", "static/member"], inputs)) == ("pass", expected)


def test_a_table_keeps_the_ledger_row_by_row():
    table = {"section": ["round", "rectangle", "rectangle"], "bore [mm]": [10, 10, 0]}
    checked = designcheck.check_table(shaft(width="40 mm", height="40 mm"), table)
    assert list(checked["status"]) == ["unknown", "unknown", "pass"]
    assert list(checked["governing"][:2]) == ["unused-input"] * 2 and "`bore`" in checked["cause"][1]


@pytest.mark.parametrize(
    ("inputs", "table"),
    [
        ({"ultimate_strength": "720 MPa"}, {"material": ["AISI 1045 CD", "AISI 1006 HR"]}),
        ({"surface_factor": 0.9}, {"surface": ["machined", "forged"]}),
    ],
)
def test_a_column_that_the_spec_masks_is_an_error_where_it_differs(inputs, table):
    checked = designcheck.check_table(shaft(**inputs), table)
    assert (
        list(checked["status"]) == ["pass", "error"]
        and f"`{next(iter(inputs))}` would mask" in checked["cause"][1]
    )
    columns = {
        f"{name} [MPa]" if "MPa" in str(value) else name: [float(str(value).split()[0])] * 2
        for name, value in inputs.items()
    }
    assert set(designcheck.check_table(shaft(), {**table, **columns})["status"]) == {"pass"}


@pytest.mark.parametrize(
    "inputs",
    [{"yield_strength": "250 GPa", "material": None}, {"diameter": "40 m"}, {"diameter": "40 mm to 40 m"}],
)
def test_an_implausible_value_makes_findings_unknown(inputs):
    given = {"material": "AISI 1045 CD", "diameter": "40 mm", "bending_moment": "100 N*m", **inputs}
    (result,) = designcheck.check(
        spec("static/member", {key: value for key, value in given.items() if value})
    ).results
    assert result["strength"].status == "unknown" and f"`{next(iter(inputs))}`" in result["strength"].message


def test_an_implausible_cell_does_too(folder):
    rules = """
        rows: {parts: {columns: {size: {unit: mm, plausible: [1 mm, 1 m]}}}}
        checks: {big: {require: min(parts.size) >= 1 mm}}
    """
    assert probe(rules, parts=[{"size": "1 m"}, {"size": "1 mm"}])
    assert probe(rules, parts=[{"size": "1 m"}, {"size": "2 m"}])["big"].status == "unknown"


@pytest.mark.parametrize("load", ["10 ± 85 kN", "0 +/- 5 kN", "10 kN ± 51 %", "10 +85/-85 kN"])
def test_a_wide_plus_or_minus_on_a_load_that_can_cycle_is_refused_with_both_readings(load):
    said = str(refused(designcheck.check, shaft(axial_force=load)))
    assert "`axial_max: " in said and "`axial_min: " in said and "`axial_force: " in said


@pytest.mark.parametrize("load", ["10 kN ± 50 %", "-75 to 95 kN", "-5 to +5 kN", "-10 ± 1 kN"])
def test_other_tolerances_on_it_are_taken(load):
    assert designcheck.check(shaft(axial_force=load))


def test_a_point_between_thousands_is_ambiguous_beside_a_decimal_comma():
    assert "500000 or 500" in str(
        refused(designcheck.check, shaft(diameter="40,0 mm", required_life="500.000"))
    )
    in_a_case = {**shaft(diameter="40,5 mm"), "cases": {"a": {"torque": "1.200 Nm"}}}
    assert "1200 or 1,2" in str(refused(designcheck.check, in_a_case))
    assert designcheck.check(shaft(diameter="40.125 mm", required_life="1,000,000"))
    assert designcheck.check(shaft(diameter="40,5 mm", misc_factor="0.875"))


def test_a_share_typed_as_a_bare_percentage_is_refused(folder):
    rules = "inputs: {share: {percent: true}}\nchecks: {enough: {require: share >= 90 %}}"
    assert "add `%`" in str(refused(probe, rules, share=80))
    assert probe(rules, share=1.2) and not probe(rules, share="80 %")
    table = designcheck.check_table(spec("./probe.yaml", {}), {"share": [0.95, 80]})
    assert list(table["status"]) == ["pass", "error"]
    waived = {**shaft(), "waivers": [{**WAIVER, "max_utilization": 80}]}
    assert "max_utilization" in str(refused(designcheck.check, waived))


def test_a_dropped_base_value_counts_in_a_later_rule_set_too():
    inputs = {**SHAFT, "static/member:axial_force": "900 kN"}
    cases = {"light": {"static/member:axial_force": "1 kN"}}
    part = spec(["fatigue/member", "static/member"], inputs, cases=cases)
    assert ledger(part) == ("fail", {"axial_force": "idle"})


def test_a_feature_that_one_case_uses_is_used_where_rule_sets_share_a_load():
    cases = {"tube": {}, "bar": {"section": "rectangle", "width": "40 mm", "height": "40 mm"}}
    part = spec(["fatigue/member", "static/member"], {**SHAFT, "bore": "10 mm"}, cases=cases)
    assert ledger(part) == ("pass", {})


def test_a_reason_to_disregard_must_hold_throughout_each_rows_tolerance():
    """The estimate is for a radius of 4 mm, which only the second row keeps at its low limit."""
    part = shaft(notch="rounded-shoulder", notch_radius="5 ± 1 mm")
    assert list(designcheck.check_table(part, {"notch_radius [mm]": [4.5, 5.5]})["status"]) == [
        "unknown",
        "pass",
    ]
