import pickle
import re

import pytest

from designcheck.language.syntax.parser import parse
from support import write

PART = """\
id: house/factors
title: Factors
part: true
functions:
  derated: {of: [x], is: 0.8 * x}
tables:
  grades:
    keys: [grade]
    columns: {grade: word, strength: MPa, density: number}
    rows:
      - [soft, 200, 7.8]
      - [hard, 400, 7.9]
  sizes:
    band: size
    columns: {size: mm, factor: number}
    rows:
      - [19, 0.5]
      - [50, 0.75]
"""
RULES = """\
id: house/pin
title: Pin
include: [./factors.yaml]
inputs:
  grade: {choices_from: grades.grade}
  size: {unit: mm, at_least: 3 mm, plausible: [1 mm, 2 m]}
  margin: {default: 1.5}
  heat: {unit: degC, default: -40 degC}
variables:
  x: {}
formulas:
  allowed:
    unit: MPa
    is: >
      2 * derated(grades[grade].strength) * sizes[size].factor / 2
      + 2 * 0.001 MPa
  spare: {is: derated(0) + 1 / 8}  # no mutate: only shown
  half: {is: "root(x - 0.5, x, 0.01, 7)"}
  cold: {unit: K, difference: true, is: 0 degC - heat}
checks:
  strong: {require: allowed >= margin * 1 MPa, valid: size < 21 mm and size > 5 mm}
examples:
  - name: Soft
    inputs: {grade: soft, size: 20 mm}
    values: {allowed: 120 MPa, half: 0.5, cold: 40 K}
    findings: {strong: pass}
"""


@pytest.fixture
def rules(folder):
    write("house/factors.yaml", PART)
    return write("house/pin.yaml", RULES)


def survivors(done):
    return re.findall(r"(\w+\.yaml:\d+:\d+): warning: no example notices .* in the (.*)", done.out)


def test_each_unnoticed_number_is_reported_where_it_stands(cli, rules):
    done = cli("rules", "test", rules, "--mutate")
    assert survivors(done) == [
        ("pin.yaml:7:21", "constant `1.5`"),
        ("pin.yaml:16:9", "constants `2` and `0.001`"),
        ("pin.yaml:21:41", "thresholds `1` and `5`"),
    ]
    assert done.status == 0
    assert "10 numbers changed; unnoticed: 3 constants, 2 thresholds" in done.out


@pytest.mark.parametrize("how", [["house/pin.yaml", "--only", "house/factors.yaml"], ["house"]])
def test_an_included_file_is_mutated_through_its_includers(cli, rules, how):
    found = [each for each in survivors(cli("rules", "test", *how, "--mutate")) if "factors" in each[0]]
    assert found == [
        ("factors.yaml:11:21", "cell `7.8`"),
        ("factors.yaml:12:16", "cells `400` and `7.9`"),
        ("factors.yaml:17:14", "cell `0.5`"),
        ("factors.yaml:18:10", "threshold `50`"),
    ]


def test_one_rule_set_that_notices_is_enough(cli, rules):
    write(
        "house/hard.yaml", RULES.replace("soft", "hard").replace("120 MPa", "240 MPa").replace("/pin", "/b")
    )
    done = cli("rules", "test", "house", "--mutate", "--only", "house/factors.yaml")
    assert ("factors.yaml:12:21", "cell `7.9`") in survivors(done)
    assert "pin.yaml" not in str(survivors(done))


def test_strict_fails_only_while_something_is_unnoticed(cli, folder):
    text = """\
        id: house/double
        title: Double
        inputs: {x: {}, limit: {}}
        formulas: {y: {is: 2 * x}}
        checks: {small: {require: y <= limit}}
        examples:
          - {name: Small, inputs: {x: 1, limit: 9}, findings: {small: pass}}
          - {name: Large, inputs: {x: 8, limit: 9}, findings: {small: fail}}
        """
    assert cli("rules", "test", write("a.yaml", text), "--strict").status == 0
    assert cli("rules", "test", "a.yaml", "--mutate", "--strict").status == 1
    write("a.yaml", text.replace("findings", "values: {y: 2}, findings", 1))
    assert cli("rules", "test", "a.yaml", "--mutate", "--strict").status == 0


def test_a_failing_example_is_not_taken_for_one_that_notices(cli, rules):
    write(rules, RULES.replace("120 MPa", "121 MPa"))
    done = cli("rules", "test", rules, "--mutate")
    assert done.status == 1 and "Nothing was mutated" in done.out


@pytest.mark.parametrize(("tolerance", "status"), [("1 %", 0), ("0.01", 0), ("0.5 %", 1), ("1", 2), ("x", 2)])
def test_an_example_may_widen_its_tolerance(cli, rules, tolerance, status):
    write(rules, RULES.replace("120 MPa", "121 MPa") + f"    tolerance: {tolerance}\n")
    assert cli("rules", "test", rules).status == status


def test_only_must_name_a_file_that_is_tested(cli, rules):
    assert (
        "no rule set that is tested uses" in cli("rules", "test", rules, "--mutate", "--only", "x.yaml").err
    )
    assert "Add `--mutate`" in cli("rules", "test", rules, "--only", rules).err


def test_a_stored_plan_holds_plain_numbers():
    assert type(pickle.loads(pickle.dumps(parse("-40 degC", ()))).value) is float


BEAM = """\
id: house/beam
title: Beam
inputs: {x: {at_most: 500, plausible: [0.01, 400]}}
formulas:
  y:
    let: {double: 2 * x, tiny: 1e-9 * x}
    is: double + 3 * x + 4 * tiny
examples: [{name: One, inputs: {x: 1}, values: {y: 5}}]
"""
FRAME = """\
id: house/frame
title: Frame
rows:
  bars: {columns: {size: {}}}
  spots:
    settable: false
    columns: {size: {}}
    table: [{for_each: bars, size: 1.5 * bars.size + 1e-8}]
use:
  beam_1: {rules: ./beam.yaml, for_each: spots, with: {x: 2 * spots.size + 1e-7}}
formulas:
  total: {is: sum(beam_1.y)}
examples: [{name: Two, inputs: {bars: [{size: 1}, {size: 3}]}, values: {total: 60}}]
"""


def test_local_names_instances_and_derived_rows_are_mutated(cli, folder):
    write("beam.yaml", BEAM)
    done = cli("rules", "test", write("frame.yaml", FRAME), "--mutate", "--only", ".")
    assert survivors(done) == [
        ("beam.yaml:6:32", "constant `1e-9`"),
        ("beam.yaml:7:26", "constant `4`"),
        ("frame.yaml:8:54", "constant `1e-8`"),
        ("frame.yaml:10:76", "constant `1e-7`"),
    ]
    assert "8 numbers changed" in done.out
    assert "8 numbers changed" in cli("rules", "test", ".", "--mutate").out


SUMMED = """\
id: house/tally
title: Tally
inputs:
  force: {unit: N, kind: load}
formulas:
  total: {is: 3, over_cases: {}}
checks:
  few: {require: force > 0 N}
examples:
  - {name: two cases, inputs: {}, cases: {a: {force: 1 N}, b: {force: 2 N}}, values: {total: 6}}
"""


def test_a_number_that_is_summed_over_cases_is_noticed(cli, folder):
    done = cli("rules", "test", write(folder / "tally.yaml", SUMMED), "--mutate")
    assert "1 number" in done.out and "unnoticed: none" in done.out
