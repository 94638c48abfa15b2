"""A cell must count in its own row, wherever it is copied to."""

import pytest
import yaml

import designcheck
from support import examples, result_of, spec, write

PINS = """
    id: test/pins
    title: Pins
    rows:
      pins:
        columns:
          force: {unit: N, kind: load}
          side: {unit: N, kind: load, default: 0 N}
          diameter: {unit: mm}
          crossed: {default: false}
      spots:
        settable: false
        sort_by: [force]
        columns: {force: {unit: N}, side: {unit: N}, crossed: {flag: true}}
        table:
          - {force: 50 N, side: 0 N, crossed: "true"}
          - {for_each: pins, when: pins.diameter > 5 mm, force: pins.force, side: pins.side,
             crossed: pins.crossed}
    formulas:
      pins.load: {unit: N, is: "pins.force + if(pins.crossed, pins.side, 0)"}
      pins.so_far: {unit: N, is: running_sum(pins.force + pins.side)}
      spots.load: {unit: N, is: "spots.force + if(spots.crossed, spots.side, 0)"}
    checks:
      holds: %s
"""
CHECKS = [
    "{when: pins.diameter > 5 mm, require: pins.load <= 100 N}",
    "{require: spots.load <= 100 N}",
    "{require: max(spots.load) <= 100 N}",
]
SEATS = """
    id: test/seats
    title: Seats
    rows:
      seats:
        columns:
          force: {like: bearing.radial_force}
          rating: {like: bearing.dynamic_rating, optional: true}
          speed: {like: bearing.speed}
    use:
      bearing:
        rules: bearing/rolling
        for_each: seats
        when: given(seats.rating)
        with: {radial_force: seats.force, dynamic_rating: seats.rating, speed: seats.speed}
"""


def pins(check, first, **more):
    write("pins.yaml", PINS % check)
    rows = [
        {"name": "a", "force": "60 N", "diameter": "8 mm", **first},
        {"name": "b", "force": "10 N", "side": "5 N", "diameter": "8 mm", "crossed": True},
    ]
    return spec("./pins.yaml", {"pins": rows}, **more)


def outcomes(part):
    return {one.input: one.outcome for result in designcheck.check(part).results for one in result.ledger}


@pytest.mark.parametrize("check", CHECKS)
@pytest.mark.parametrize(
    ("first", "idle"),
    [
        ({}, []),
        ({"side": "5 N", "crossed": True}, []),
        ({"side": "900 N"}, ["pins.side"]),
        ({"diameter": "4 mm"}, ["pins.force"]),
    ],
)
def test_a_cell_is_not_used_because_its_neighbour_is(folder, check, first, idle):
    assert outcomes(pins(check, first)) == dict.fromkeys(idle, "idle")


def test_the_finding_names_the_row_and_points_at_it(folder):
    text = write("part.yaml", pins(CHECKS[1], {"side": "900 N"})).read_text()
    finding = designcheck.check("part.yaml").results[0]["unused-input"]
    assert finding.status == "unknown" and "`pins.side` is given in `a`" in finding.message
    assert text.splitlines()[finding.line - 1].endswith("name: a")


def test_a_base_cell_counts_in_any_case_but_a_case_s_own_only_there(folder):
    cases = {"plain": {}, "crossed": {"pins.a.crossed": True}}
    assert outcomes(pins(CHECKS[1], {"side": "5 N"}, cases=cases)) == {}
    cases["plain"] = {"pins.a.side": "900 N"}
    assert outcomes(pins(CHECKS[1], {"side": "5 N"}, cases=cases)) == {"pins.side": "idle"}


@pytest.mark.parametrize("total", ["running_sum(pins.force + pins.side)", "pins.so_far"])
def test_a_running_sum_reads_the_rows_that_have_no_finding(folder, total):
    assert outcomes(pins(f"{{when: pins.crossed, require: {total} <= 100 N}}", {"side": "5 N"})) == {}


@pytest.mark.parametrize("check", CHECKS)
def test_each_design_of_a_table_is_told_apart(cli, folder, check):
    write("part.yaml", pins(check, {"side": "5 N"}))
    write("designs.csv", "pins.a.crossed,pins.a.force [N]\ntrue,1\nfalse,1\ntrue,70\nfalse,70\n")
    assert cli("table", "part.yaml", "designs.csv", "--output", "out.csv").status == 1
    lines = (folder / "out.csv").read_text().splitlines()[1:]
    assert [line.split(",")[2] for line in lines] == ["pass", "unknown", "pass", "unknown"]


@pytest.mark.parametrize(
    ("second", "expected"),
    [
        ({"rating": "30 kN", "speed": "900 rpm"}, {}),
        ({"speed": "900 rpm"}, {"seats.force": "idle"}),
        ({"rating": "30 kN", "speed": "0 rpm"}, {"seats.rating": "disregarded"}),
    ],
)
def test_a_cell_bound_to_an_instance_counts_only_if_that_reads_it(folder, second, expected):
    write("seats.yaml", SEATS)
    seats = [{"force": "1 kN", "rating": "30 kN", "speed": "900 rpm"}, {"force": "2 kN", **second}]
    inputs = {"type": "self-aligning", "static_rating": "19 kN", "required_hours": "100 h", "seats": seats}
    assert outcomes(spec("./seats.yaml", inputs)) == expected


@pytest.mark.parametrize("derived", [False, True])
@pytest.mark.parametrize("turning", [[], [{"force": "1 kN", "rating": "30 kN", "speed": "900 rpm"}]])
@pytest.mark.parametrize("skipped", [[], [{"speed": "5 rpm"}]])
def test_one_rows_reason_excuses_no_other_row(folder, derived, turning, skipped):
    """A bearing at rest needs no rating. The rating of one that is left out for another cause is unread."""
    rules = yaml.safe_load(SEATS.replace("given(seats.rating)", "seats.speed != 5 rpm"))
    if derived:
        cells = {name: f"seats.{name}" for name in ("force", "rating", "speed")}
        columns = {"force": {"unit": "N"}, "rating": {"unit": "N"}, "speed": {"unit": "rpm"}}
        table = [{"for_each": "seats", **cells}]
        rules["rows"]["sorted"] = {
            "settable": False,
            "sort_by": ["force"],
            "columns": columns,
            "table": table,
        }
        rules["use"] = yaml.safe_load(yaml.safe_dump(rules["use"]).replace("seats", "sorted"))
    write("seats.yaml", rules)
    seats = [{"force": "3 kN", "rating": "30 kN", "speed": "0 rpm"}, *turning]
    seats += [{"force": "2 kN", "rating": "9 kN", **one} for one in skipped]
    inputs = {"type": "self-aligning", "static_rating": "19 kN", "required_hours": "100 h", "seats": seats}
    assert (outcomes(spec("./seats.yaml", inputs)).get("seats.rating") == "disregarded") == (not skipped)


@pytest.mark.parametrize("at", ["0 mm", "290 mm"])
@pytest.mark.parametrize(
    "notch",
    [
        {"notch": "ring-groove"},
        {"root_diameter": "30 mm", "notch_radius": "1 mm"},
        {
            "stress_concentration": 2,
            "shear_concentration": 2,
            "axial_concentration": 2,
            "notch_radius": "1 mm",
        },
        {
            "stress_concentration": 2,
            "notch_factor": 1.5,
            "shear_notch_factor": 1.5,
            "axial_notch_factor": 1.5,
        },
    ],
)
def test_a_notch_where_little_or_nothing_acts_does_not_stop_a_shaft(at, notch):
    notches = [{"at": "150 mm", "stress_concentration": 2, "shear_concentration": 2}, {"at": at, **notch}]
    result = result_of("shaft/stepped", **examples("shaft/stepped")[0] | {"notches": notches})
    assert [one.input for one in result.ledger if one.outcome == "idle"] == []


PAD = """
    id: test/pad
    title: Pad
    inputs: {speed: {}, rating: {kind: data}}
    checks: {lasts: {when: speed > 0, require: speed <= rating}, slow: {require: speed <= 99}}
    disregards: [{inputs: [rating], when: speed == 0, because: It is at rest}]
"""
PADS = """
    id: test/pads
    title: Pads
    rows:
      pads: {columns: {speed: {}, rating: {kind: data}}}
      sorted:
        settable: false
        sort_by: [speed]
        columns: {speed: {}, rating: {}}
        table: [{for_each: pads, speed: pads.speed, rating: pads.rating}]
    inputs: {spare: {default: 0}}
    checks: {spared: {require: spare <= 1}}
    use: {pad: {rules: ./pad.yaml, for_each: ROWS, when: ROWS.speed != 5, with_columns: [speed, rating]}}
"""


@pytest.mark.parametrize("rows", ["pads", "sorted"])
@pytest.mark.parametrize(
    ("speeds", "outcome"),
    [((0, 1), "disregarded"), ((0,), "disregarded"), ((0, 1, 5), "idle"), ((0, 5), "idle")],
)
def test_a_reason_excuses_the_cells_of_its_own_rows_in_a_spec_and_in_a_table(folder, rows, speeds, outcome):
    write("pad.yaml", PAD)
    write("pads.yaml", PADS.replace("ROWS", rows))
    part = spec("./pads.yaml", {"pads": [{"speed": speed, "rating": 9} for speed in reversed(speeds)]})
    assert outcomes(part) == {"pads.rating": outcome}
    status = "pass" if outcome == "disregarded" else "unknown"
    assert list(designcheck.check_table(part, {"spare": [0, 1, 0.5, 0.2]})["status"]) == [status] * 4


def test_a_cell_at_its_default_need_not_be_read_and_only_the_first_rows_are_named(folder):
    write("pins.yaml", PINS.replace("default: 0 N", "default: 2 N") % CHECKS[0])
    read = {"force": "1 N", "side": "1 N", "diameter": "8 mm", "crossed": True}
    unread = [{"name": name, "force": "1 N", "diameter": "8 mm"} for name in "abcde"]
    assert outcomes(spec("./pins.yaml", {"pins": [read, *unread]})) == {}
    for count, words in [(2, "in `a` and `b`, but"), (5, "`c`, and 2 more, but")]:
        rows = [read, *(row | {"side": "3 N"} for row in unread[:count])]
        assert words in designcheck.check(spec("./pins.yaml", {"pins": rows})).results[0].ledger[0].reason


@pytest.mark.parametrize("demand", ["pins.side + pins.force", "pins.both", "at(pins.both, scale = 2)"])
def test_the_rows_that_several_checks_read_add_up(folder, demand):
    checks = "{when: pins.crossed, require: pins.load <= 100 N}"
    checks += f"\n      other: {{when: not pins.crossed, require: '{demand} <= 900 N'}}"
    part = pins(checks, {"side": "5 N"})
    more = "inputs: {scale: {default: 1}}\n    formulas:"
    more += "\n      pins.both: {unit: N, is: scale * (pins.load + pins.side)}"
    write("pins.yaml", PINS.replace("formulas:", more) % checks)
    assert outcomes(part) == {}


@pytest.mark.parametrize("demand", ["at(pins.blown, gust = 1)", "at(max(pins.blown), gust = 1)"])
def test_a_cell_that_is_read_only_inside_at_counts(folder, demand):
    part = pins("", {"side": "5 N"})
    more = "inputs: {gust: {default: 0}}\n    formulas:"
    more += "\n      pins.blown: {unit: N, is: 'pins.force + if(gust > 0, pins.side, 0)'}"
    write("pins.yaml", PINS.replace("formulas:", more) % f"{{require: '{demand} <= 100 N'}}")
    assert outcomes(part) == {}


@pytest.mark.parametrize("from_file", [False, True])
def test_a_load_is_unused_if_its_row_is_left_out_of_the_derived_rows(folder, from_file):
    rules = """
        id: test/thick
        title: Thick
        rows:
          pins: {columns: {force: {kind: load}, size: {}}}
          thick:
            settable: false
            columns: {force: {}}
            table: [{for_each: pins, when: pins.size > 5, force: pins.force}]
        checks: {holds: {require: sum(thick.force) <= 100}}
    """
    write("thick.yaml", rules)
    write("pins.csv", "force,size\n900,4\n10,8\n")
    rows = {"file": "pins.csv"} if from_file else [{"force": 900, "size": 4}, {"force": 10, "size": 8}]
    assert outcomes(spec("./thick.yaml", {"pins": rows})) == {"pins.force": "idle"}


def test_a_reason_excuses_a_column_of_rows_that_only_an_aggregate_reads(folder):
    checks = PAD[PAD.index("checks:") : PAD.index("disregards:")]
    write("pad.yaml", PAD.replace(checks, "formulas: {wear: {is: 'if(speed > 0, speed / rating, 0)'}}\n    "))
    rules = """
        id: test/pads
        title: Pads
        rows: {pads: {columns: {speed: {}, rating: {kind: data}}}}
        use: {pad: {rules: ./pad.yaml, for_each: pads, with_columns: [speed, rating]}}
        checks: {lasts: {require: max(pad.wear) <= 1}}
    """
    write("pads.yaml", rules)
    assert outcomes(spec("./pads.yaml", {"pads": [{"speed": 0, "rating": 9}]})) == {
        "pads.rating": "disregarded"
    }
