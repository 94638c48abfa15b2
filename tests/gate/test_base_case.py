"""A base value that no case keeps."""

import pytest

import designcheck
from support import WAIVER, spec, write

RULES = """
    id: test/probe
    title: Probe
    inputs:
      demand: {above: 0}
      capacity: {valid: capacity < 100}
      play: {default: 0}
      factor: {default: 1}
      spare: {default: 1}
    rows: {parts: {optional: true, columns: {size: {}}}}
    checks:
      holds: {require: demand * factor * spare <= capacity}
      fits: {require: parts.size <= 5}
      snug: {require: play <= 1, advisory: true}
"""


@pytest.fixture(autouse=True)
def _rules(folder):
    write("probe.yaml", RULES)


def idle(base, *cases, **more):
    """The names that stop the pass. A table must agree."""
    part = spec("./probe.yaml", base, cases=dict(zip("abc", cases, strict=False)), **more)
    results = designcheck.check(part).results
    names = [unused.input for result in results for unused in result.ledger if unused.outcome == "idle"]
    assert (designcheck.check_table(part, {"spare": [1]})["governing"][0] == "unused-input") == bool(names)
    return names


@pytest.mark.parametrize(
    ("base", "cases", "names"),
    [
        ({"demand": 9, "capacity": 8}, [{"demand": 1}], ["demand"]),
        ({"demand": 9, "capacity": 8}, [{"demand": 1}, {"capacity": 10}], []),
        ({"demand": 9, "capacity": 8}, [{"demand": 1}, {"demand": 9, "capacity": 10}], []),
        ({"demand": 9, "capacity": 8}, [{"demand": 9, "capacity": 10}, {"demand": 1}], []),
        ({"demand": 7, "capacity": 8}, [{"demand": 1}], []),
        ({"demand": 7, "capacity": 200}, [{"capacity": 8}], ["capacity"]),  # out of range
        ({"demand": "7 ± 2", "capacity": 8}, [{"demand": 7}], ["demand"]),
        ({"demand": "7 ± 2", "capacity": 8}, [{"demand": "7 ± 2", "capacity": 10}, {"demand": 1}], []),
        ({"demand": 9, "capacity": 8, "play": 0.5}, [{"demand": 1, "play": 0}], ["demand"]),
        (
            {"demand": 9, "play": 0.5},
            [{"demand": 1, "capacity": 20}, {"demand": 1, "capacity": 8}],
            ["demand"],
        ),
        ({"demand": 9}, [{"demand": 1, "capacity": 7}, {"demand": 1, "capacity": 8}], ["demand"]),
        ({"demand": 9}, [{"demand": 1, "capacity": 20}], []),
        ({"demand": "-1 to 9", "capacity": 8}, [{"demand": 1}], ["demand"]),  # only one limit is possible
        ({"demand": -1, "capacity": -2}, [{"demand": 1, "capacity": 2}], []),  # no part at all
        ({"demand": 7, "capacity": 8}, [{"demand": 1, "play": 0, "factor": 2}], []),
    ],
)
def test_it_stops_the_pass_if_a_check_that_reads_it_would_not_pass(base, cases, names):
    assert idle(base, *cases) == names


def test_only_a_waiver_for_every_case_covers_the_base():
    base, waiver = {"demand": 9, "capacity": 8}, WAIVER | {"check": "holds"}
    assert idle(base, {"demand": 1}, waivers=[waiver]) == []
    assert idle(base, {"demand": 1}, waivers=[waiver | {"case": "a"}]) == ["demand"]


def test_a_cell_of_the_base_counts_too():
    base = {"demand": 1, "capacity": 2, "parts": [{"name": "pin", "size": 9}]}
    assert idle(base, {"parts.pin.size": 1}) == ["parts.pin.size"]
    assert idle(base, {"parts.pin.size": 1}, {"parts.pin.size": 2}) == ["parts.pin.size"]


def test_under_strict_a_base_that_would_warn_does_not_pass():
    base = {"demand": 1, "capacity": 2, "play": 5}
    assert idle(base, {"play": 0}) == []
    write("designcheck.toml", "strict = true")
    assert idle(base, {"play": 0}) == ["play"]


def test_a_search_may_vary_an_input_that_has_a_tolerance_in_the_base_and_in_a_case(cli):
    base = {"demand": 5, "capacity": "8 ± 1"}
    write("part.yaml", spec("./probe.yaml", base, cases={"a": {"capacity": "9 ± 1"}}))
    done = cli("size", "part.yaml", "--vary", "capacity", "--sizes", "5.5,6.5,7.5")
    assert done.status == 0 and "6.5" in done.out
