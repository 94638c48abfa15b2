"""What evaluations share is computed once, and a long table is cut to fit. Neither may change a result."""

import re

import numpy as np
import pytest

import designcheck
from designcheck.results.records import severity
from support import RULE_SETS, examples, result_of, spec, write

CHANNEL = {"material": "ASTM A36", "electrode": "E70", "thickness_1": "12 mm", "thickness_2": "12 mm"}
CHANNEL |= {"weld_sides": 1, "pattern": "channel", "depth": "200 mm", "load_x": "-100 mm"}
CRACK = {"geometry": "edge", "width": "100 mm", "yield_strength": "690 MPa", "toughness": "65 MPa*m^0.5"}
CRACK |= {"stress_min": "0 MPa", "steel_type": "martensitic", "required_life": 20000}
STRESSES = ("stress_x", "stress_y", "stress_z", "shear_xy", "shear_yz", "shear_zx")
TABLES = [
    ("weld/fillet", CHANNEL, {"leg mm": (4, 8), "width mm": (-5, 120), "force_y kN": (-150, -30)}),
    ("fracture/crack", CRACK, {"crack_size mm": (-2, 70), "stress_max MPa": (5, 100)}),
    (
        "static/stress",
        {"yield_strength": "355 MPa", "theory": "tresca"},
        {f"{s} MPa": (-99, 99) for s in STRESSES},
    ),
]


@pytest.mark.parametrize(("rule_set", "inputs", "ranges"), TABLES, ids=[table[0] for table in TABLES])
def test_rows_from_all_over_a_long_table_agree_with_single_checks(rule_set, inputs, ranges):
    random, count = np.random.default_rng(1), 60_000
    columns = {tuple(heading.split()): random.uniform(*ends, count) for heading, ends in ranges.items()}
    table = {f"{name} [{unit}]": cells for (name, unit), cells in columns.items()}
    found = designcheck.check_table(spec(rule_set, inputs), table)
    rows = [np.flatnonzero(found["status"] == status)[[0, -1]] for status in set(found["status"])]
    for row in np.concatenate([*rows, random.integers(count, size=10)]):
        own = {name: f"{cells[row]} {unit}" for (name, unit), cells in columns.items()}
        try:
            worst = max(result_of(rule_set, **inputs, **own).findings, key=severity)
        except designcheck.InputError:
            assert found["status"][row] == "error"
        else:
            assert found["status"][row] == worst.status
            assert found["utilization"][row] == pytest.approx(worst.utilization, rel=1e-8)


@pytest.mark.usefixtures("folder")
def test_a_value_that_all_rows_share_is_still_held_to_a_bound_that_differs():
    text = """
        id: own
        title: Own
        inputs: {room: {}, size: {below: room, default: 1}}
        formulas: {grown: {is: "at(2 * size, size = 5)", valid: grown > 0}}
        checks: {ok: {require: grown <= 20}, room: {require: room > 0}}
    """
    write("own.yaml", text)
    found = designcheck.check_table(spec("./own.yaml", {}), {"room": np.array([9.0, 4.0])})
    assert list(found["status"]) == ["pass", "unknown"]


def test_cases_do_not_share_what_differs_between_them():
    cases = {"mild": {"yield_strength": "600 MPa"}, "hot": {"yield_strength": "300 MPa"}}
    found = designcheck.check_table(
        spec("static/stress", {}, cases=cases), {"stress_x [MPa]": np.array([100.0])}
    )
    assert (found["case"][0], found["utilization"][0]) == ("hot", pytest.approx(0.5))


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_specs_in_one_run_give_what_each_gives_alone(rule_set):
    def stated(result):
        findings = [(one.name, one.status, one.utilization, one.message) for one in result.findings]
        return repr((findings, result.values, result.assumed, result.ledger, result.notes))

    inputs = examples(rule_set)[0]
    name = next(name for name in reversed(inputs) if re.fullmatch(r"[\d.]+ \S+", str(inputs[name])))
    figure, unit = inputs[name].split()
    variants = [inputs | {name: f"{float(figure) * factor} {unit}"} for factor in (1, 1, 0.98, 0.96)]
    run = designcheck.check(*(spec(rule_set, own) for own in variants))
    assert stated(run.results[-1]) == stated(result_of(rule_set, **variants[-1]))
