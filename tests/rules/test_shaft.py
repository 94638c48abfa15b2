"""The whole shaft, against a finite-element solver, and as its users meet it."""

import random
from itertools import accumulate, pairwise
from math import hypot, pi

import pytest
from anastruct import SystemElements

import designcheck
from support import WAIVER, examples, refused, result_of, spec, statuses, values, write

MODULUS, WEIGHT = 207e3, 7850e-9 * 9.80665  # in N and mm
PINION = examples("shaft/stepped")[0]


def random_shaft(seed):
    """Steps as (length, diameter, bore), the bearings' places, and loads as (place, vertical, horizontal)."""
    draw = random.Random(seed)
    steps = [
        (10 * draw.randint(3, 12), draw.randint(25, 60), draw.choice([0, 0, 15]))
        for _ in range(draw.randint(2, 6))
    ]
    places = range(0, sum(step[0] for step in steps) + 1, 10)
    loads = [(at, draw.uniform(-200, 200), draw.uniform(-200, 200)) for at in draw.sample(places, 3)]
    return steps, draw.sample(places, 2), loads


def line_shaft(seed):
    """Return a longer random shaft, on three to five bearings."""
    steps, _, loads = random_shaft(seed)
    steps = [*steps, (600, 40, 0)]
    places = range(10, sum(step[0] for step in steps), 130)
    return steps, random.Random(seed).sample(places, 3 + seed % 3), loads


def solved(steps, bearings, forces, weight):
    """One plane: the reactions, the slopes at the bearings, and the deflection at every 10 mm."""
    beam, ends = SystemElements(mesh=6), [0, *accumulate(step[0] for step in steps)]
    for (start, end), (_, outer, inner) in zip(pairwise(ends), steps, strict=True):
        for x in range(start, end, 10):
            element = beam.add_element([[x, 0], [x + 10, 0]], EI=MODULUS * pi * (outer**4 - inner**4) / 64)
            if weight:
                beam.q_load(-weight * pi * (outer**2 - inner**2) / 4, element)
    supports = [at // 10 + 1 for at in bearings]
    beam.add_support_hinged(supports)
    for at, force in forces:
        beam.point_load(at // 10 + 1, Fy=force)
    beam.solve()
    nodes = [beam.get_node_results_system(node) for node in supports]
    deflections = [node["uy"] for node in beam.get_node_displacements()]
    return [node["Fy"] for node in nodes], [node["phi_z"] for node in nodes], deflections


@pytest.mark.parametrize("seed", range(12))
def test_random_shafts_agree_with_finite_elements(seed):
    steps, bearings, loads = random_shaft(seed) if seed < 8 else line_shaft(seed)
    result = result_of(
        "shaft/stepped",
        material="AISI 1045 CD",
        surface="machined",
        speed="100 rpm",
        alignment_error="0 mm",
        steps=[{"length": f"{a} mm", "diameter": f"{b} mm", "bore": f"{c} mm"} for a, b, c in steps],
        bearings=[{"at": f"{at} mm", "type": "deep-groove-ball"} for at in bearings],
        loads=[{"at": f"{at} mm", "vertical": f"{y} N", "horizontal": f"{z} N"} for at, y, z in loads],
    )
    vertical = solved(steps, bearings, [(at, y) for at, y, _ in loads], WEIGHT)
    horizontal = solved(steps, bearings, [(at, z) for at, _, z in loads], 0)
    reactions, slopes, deflections = (
        list(map(hypot, y, z)) for y, z in zip(vertical, horizontal, strict=True)
    )
    found = values(result)
    assert result.rows["bearings"].values["reaction"] == pytest.approx(reactions, rel=1e-4)
    assert [found["reaction_1"], found["reaction_2"]] == pytest.approx(reactions[:2], rel=1e-4)
    found_slopes = [0.001 * finding.utilization for finding in result.findings if finding.check == "slope"]
    assert found_slopes == pytest.approx(slopes, rel=1e-4)
    # The greatest deflection may lie between two nodes.
    assert max(deflections) * 0.9999 <= found["max_deflection"] <= max(deflections) * 1.02


def changed(rows, name, **cells):
    """The first example with other cells in one row; None leaves a cell out."""
    merged = [{**row, **cells} if row["name"] == name else row for row in PINION[rows]]
    return {**PINION, rows: [{key: cell for key, cell in row.items() if cell is not None} for row in merged]}


def utilizations(inputs, check):
    findings = result_of("shaft/stepped", **inputs).findings
    return {finding.at: finding.utilization for finding in findings if finding.check == check}


def test_every_station_has_a_finding_named_by_its_place():
    shoulders = {f"shoulder at {x} mm" for x in (70, 120, 190, 260)}
    rows = {"A", "B", "belt", "pinion", "belt key", "pinion key"}
    assert set(utilizations(PINION, "fatigue")) == shoulders | rows | {"middle of the span"}


def test_an_empty_list_is_the_same_as_none():
    assert utilizations({**PINION, "loads": [], "notches": []}, "fatigue") == utilizations(PINION, "fatigue")


def test_notes_name_the_rows_of_which_something_is_left_out():
    def notes(inputs):
        return " ".join(result_of("shaft/stepped", **inputs).notes)

    assert "pinion: The gear has no `mass`" in notes(changed("gears", "pinion", mass=None))
    assert "B: The bearing has no `dynamic_rating`" in notes(changed("bearings", "B", dynamic_rating=None))
    assert "taken to sit on a keyseat" in notes({**PINION, "keys": []})
    assert "shoulder at 260 mm: The thinner step has no `fillet`" in notes(PINION)
    rounded = {**PINION, "steps": [{"fillet": "1 mm"} | step for step in PINION["steps"]]}
    assert "has no" not in notes(rounded)


@pytest.mark.parametrize(
    ("force", "said"), [("3 kN", []), ("0 N", ["First-cycle yield governs, not fatigue."])]
)
def test_yield_is_said_to_govern_only_if_it_does_so_for_the_whole_shaft(force, said):
    # The coupling's end carries only a steady torque, so yield governs there under either force.
    notes = result_of(
        "shaft/stepped",
        material="C45 QT",
        surface="machined",
        speed="500 rpm",
        steps=[{"length": "400 mm", "diameter": "30 mm"}],
        bearings=[{"at": at, "type": "support"} for at in ("50 mm", "400 mm")],
        loads=[{"at": "0 mm", "torque": "50 N*m"}, {"at": "200 mm", "balance": True, "vertical": force}],
    ).notes
    assert [note for note in notes if "governs" in note] == said


def test_the_order_of_the_rows_does_not_matter():
    turned = {**PINION, "bearings": PINION["bearings"][::-1], "keys": PINION["keys"][::-1]}
    for check in ("fatigue", "slope", "life", "key-pressure"):
        assert utilizations(turned, check) == pytest.approx(utilizations(PINION, check))


@pytest.mark.parametrize(("module", "allowed"), [(1.27, 0.076), (1.3, 0.127), (2.54, 0.127), (2.6, 0.254)])
def test_coarser_teeth_allow_more_deflection(module, allowed):
    coarse = utilizations(PINION, "gear-deflection")["pinion"]
    found = utilizations(changed("gears", "pinion", module=f"{module} mm"), "gear-deflection")["pinion"]
    assert found * allowed == pytest.approx(coarse * 0.254)


@pytest.mark.parametrize(
    ("kind", "allowed"),
    [("cylindrical-roller", 0.0008), ("tapered-roller", 0.0005), ("self-aligning", 0.026)],
)
def test_each_type_of_bearing_has_its_slope_limit(kind, allowed):
    slope = utilizations(changed("bearings", "B", slope_limit="0.01 rad"), "slope")["B"] * 0.01
    assert utilizations(changed("bearings", "B", type=kind), "slope")["B"] == pytest.approx(slope / allowed)


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        (changed("gears", "pinion", at="301 mm"), ["pinion", "shaft_length"]),
        (changed("bearings", "B", at="-1 mm"), ["B", "at least 0"]),
        (changed("gears", "pinion", torque="-200 N*m"), ["pinion", "do not balance"]),
        (changed("bearings", "A", locating=False), ["thrust of", "exactly one locating"]),
        (changed("bearings", "B", locating=True), ["thrust of", "exactly one locating"]),
        (changed("bearings", "A", type="cylindrical-roller"), ["A", "takes no thrust"]),
        (changed("bearings", "B", at="108 mm"), ["both bearings"]),
        (changed("keys", "belt key", key_length="62 mm"), ["belt key", "runs past its step"]),
        (changed("keys", "belt key", at="35 mm"), ["belt key", "no torque enters"]),
        (changed("keys", "belt key", key_length="9 mm"), ["belt key", "nothing to bear"]),
        (changed("gears", "pinion", torque=None), ["pinion", "`torque` is missing"]),
        (changed("gears", "pinion", balance=True), ["pinion", "two of them"]),
        (changed("pulleys", "belt", power="13.57 kW") | {"rotation": "positive"}, ["belt", "two of them"]),
        (
            changed("pulleys", "belt", torque=None, power="9 kW") | {"speed": "0 rpm"},
            ["belt", "`speed` of 0"],
        ),
        (changed("gears", "pinion", cone_angle="30 deg"), ["pinion", "kind: bevel"]),
        (changed("gears", "pinion", kind="bevel", cone_angle="30 deg"), ["pinion", "apex"]),
        (changed("gears", "pinion", kind="worm", helix_angle=None, lead_angle="9 deg"), ["friction"]),
        (
            changed("gears", "pinion", kind="worm", helix_angle=None, lead_angle="3 deg", friction=-0.1),
            ["pinion", "the worm locks"],
        ),
        (changed("bearings", "A", type="cylindrical-roller-nj"), ["A", "`takes` is missing"]),
        (changed("bearings", "A", type="cylindrical-roller-nup"), ["permissible_thrust"]),
        (
            changed("bearings", "A", takes="right") | {"torque_ratio": -1},
            ["reversed", "exactly one locating"],
        ),
        (changed("bearings", "A", equivalent_load="2 kN"), ["A", "`equivalent_load`"]),
        (changed("bearings", "A", paired=True), ["A", "`paired`"]),
        (changed("bearings", "B", type="support"), ["B", "no load ratings"]),
        (changed("bearings", "B", type="thrust-ball"), ["two bearings that take radial load"]),
        ({**PINION, "arrangement": "o"}, ["exactly two tapered"]),
        (changed("pulleys", "belt", drive=None), ["belt", "`drive` is missing"]),
        (changed("bearings", "B", dynamic_rating=None, life_factor=0.2), ["B", "no `dynamic_rating`"]),
        (
            {**PINION, "steps": [{**step, "bore": "23 mm"} for step in PINION["steps"]]},
            ["belt key", "into the bore"],
        ),
        (
            {
                **PINION,
                "notches": [
                    {"name": "undercut", "at": "90 mm", "notch": "rounded-shoulder", "notch_radius": "3.9 mm"}
                ],
            },
            ["undercut", "sharper than the 4 mm"],
        ),
        ({**PINION, "notches": [{"name": "ring", "at": "90 mm"}]}, ["ring", "nothing says how much"]),
        (
            {**PINION, "bearings": [*PINION["bearings"], {"at": "0 mm", "type": "self-aligning"}]},
            ["`alignment_error` is missing"],
        ),
    ],
)
def test_bad_geometry_is_an_error_that_names_the_row(inputs, words):
    said = str(refused(result_of, "shaft/stepped", **inputs))
    assert [word for word in words if word not in said] == []


def example(words):
    """Return the inputs of the first example that holds these words."""
    return next(one for one in examples("shaft/stepped") if words in str(one))


def test_each_of_a_tapered_pair_takes_the_greater_thrust():
    # Bearing II induces 0.6 × 3931.4 N / 1.6 = 1474.3 N, and bearing I takes that and the 2000 N.
    axial = result_of("shaft/stepped", **example("103.8 mm")).rows["bearings"].values["axial"]
    assert axial == pytest.approx([-3474.3, 1474.3], rel=1e-4)


@pytest.mark.parametrize(
    ("words", "allowed"), [("'bevel'", 0.076), ("'worm-wheel'", 0.076), ("'kind': 'worm',", 0.053)]
)
def test_bevel_and_worm_gears_have_their_own_deflection_limits(words, allowed):
    gears = result_of("shaft/stepped", **example(words)).rows["gears"]
    assert gears.values["allowed_deflection"] == pytest.approx([allowed])


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        (example("'required_life': 10000") | {"torque_ratio": 0}, "waived"),
        (example("400 kg") | {"required_safety": 9}, "fail"),  # without torque, the slope fails too
    ],
)
def test_low_torque_shares_a_waiver_only_if_it_finds_nothing_new(inputs, status):
    (result,) = designcheck.check(spec("shaft/stepped", inputs, waivers=[WAIVER])).results
    assert "waived" in {finding.status for finding in result.findings if finding.check == "fatigue"}
    assert statuses(result)["low-torque"] == status


@pytest.mark.parametrize(
    ("least", "notches"),
    [(20, []), (6, [{"name": "pin", "at": "70 mm", "notch_factor": 4, "shear_notch_factor": 4}])],
    ids=["the waived station gets worse", "another station fails, but by less than the waived one"],
)
def test_low_torque_shares_no_waiver_if_it_is_worse_by_a_stricter_house_rule(folder, least, notches):
    stricter = {"override": "Ours", "require": f"stations.fatigue_safety >= {least}"}
    write(
        "house.yaml",
        {"id": "house/shaft", "title": "T", "include": ["shaft/stepped"], "checks": {"fatigue": stricter}},
    )
    wheel = example("400 kg") | ({"notches": notches} if notches else {})
    wheel["bearings"] = [bearing | {"type": "support"} for bearing in wheel["bearings"]]
    wheel["gears"] = [gear | {"deflection_limit": "5 mm"} for gear in wheel["gears"]]
    (result,) = designcheck.check(spec("./house.yaml", wheel, waivers=[WAIVER])).results
    assert [finding.check for finding in result.findings if finding.status == "fail"] == ["low-torque"]


def test_under_din_743_a_finding_has_that_title_and_an_unused_input_blames_no_repeated_check():
    result = result_of("shaft/stepped", **example("'din-743'") | {"misc_factor": 0.8, "torque_ratio": 1})
    assert {one.title for one in result.findings if one.check == "yield"} == {"Yield at the peak load"}
    assert "skipped" not in result["unused-input@misc_factor"].message


def test_a_table_of_line_shafts_gets_the_results_of_single_specs():
    line = example("'alignment_error': '0.4 mm'")
    columns = {
        "alignment_error [mm]": [0, 0.4, 0.2],
        "speed [rpm]": [700, 700, 0],
        "torque_ratio": [0, 1, -1],
    }
    table = designcheck.check_table(
        spec("shaft/stepped", line), columns, values=["reaction_2", "fatigue_safety"]
    )
    for row, (error, speed, ratio) in enumerate(zip(*columns.values(), strict=True)):
        own = {"alignment_error": f"{error} mm", "speed": f"{speed} rpm", "torque_ratio": ratio}
        single = result_of("shaft/stepped", **line | own)
        assert table["status"][row] == single.status
        for name, heading in (("reaction_2", "reaction_2 [N]"), ("fatigue_safety", "fatigue_safety")):
            assert table[heading][row] == pytest.approx(values(single)[name])
