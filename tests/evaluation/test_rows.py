import numpy as np
import pytest

from designcheck.evaluation.evaluation import Evaluation
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.specs.inputs.given import Given, Rows
from support import probe, refused, statuses, values

pytestmark = pytest.mark.usefixtures("folder")

BEAM = """
    inputs:
      pivot: {unit: m}
    variables: {carried: {unit: N}, x: {unit: m}}
    rows:
      loads:
        columns:
          at: {unit: m, at_least: 0 m}
          force: {unit: N, default: 1 N, load: true}
    formulas:
      loads.moment: {unit: N*m, is: loads.force * (loads.at - pivot), valid: loads.at <= 100 m}
      loads.share: {is: loads.moment / moment}
      loads.about_here: {unit: N*m, is: "at(moment, pivot = loads.at)"}
      loads.halfway: {unit: m, is: "root(2 * x - loads.at, x, 0, 1000 m)"}
      moment: {unit: N*m, is: sum(loads.moment)}
      worst_at: {unit: m, is: "at_max(loads.at, loads.moment)"}
      least: {unit: N, is: min(loads.force)}
      average: {unit: N, is: mean(loads.force)}
      number: {is: count(loads)}
      second: {is: first(loads.force > 10 N)}
      pulls: {is: all(loads.force > 0)}
      balance: {unit: m, is: "root(moment, pivot, 0, 100 m)"}
      doubled: {unit: N, is: "fold(2 * carried + loads.force, carried = 0)"}
    constraints:
      - {require: loads.force != 13 N, message: it is unlucky}
    checks: {turning: {require: moment <= 100 N*m}}
    """
LOADS = [{"at": "1 m", "force": "10 N"}, {"at": "3 m", "force": "20 N", "name": "gear"}, {"at": "5 m"}]


def test_aggregates_folds_and_formulas_per_row():
    result = probe(BEAM, pivot="1 m", loads=LOADS)
    expected = {
        "moment": 44,
        "worst_at": 3,
        "least": 1,
        "average": 31 / 3,
        "number": 3,
        "second": 2,
        "pulls": True,
    }
    expected |= {"balance": 75 / 31, "doubled": (10 * 2 + 20) * 2 + 1, "pivot": 1}
    assert values(result) == pytest.approx(expected)
    rows = result.rows["loads"]
    assert rows.labels == ("", "gear", "")
    assert rows.values["share"] == pytest.approx([0, 40 / 44, 4 / 44])
    assert rows.values["about_here"] == pytest.approx([44, -18, -80])
    assert rows.values["halfway"] == pytest.approx([0.5, 1.5, 2.5])


def test_rows_over_an_array_of_parts():
    single = evaluation_of(probe(BEAM, pivot="1 m", loads=LOADS))
    batch = Evaluation(single.program, {**single.given, "pivot": Given(np.array([1.0, 4.0]))}, size=2)
    assert batch.trace("moment").data.tolist() == [44, -49]
    assert batch.trace("worst_at").data.tolist() == [3, 5]


def test_long_rows_are_reduced_piece_by_piece():
    single = evaluation_of(probe(BEAM, pivot="0 m", loads=LOADS))
    force = np.ones(200_000)
    force[150_000] = 11
    loads = Rows({"loads.at": np.linspace(0, 2, len(force)), "loads.force": force})
    long = Evaluation(single.program, {**single.given, "loads": Given(loads)})
    assert long.trace("moment").data == pytest.approx(200_000 + 15)
    assert long.trace("worst_at").data == pytest.approx(1.5, rel=1e-4)
    assert long.trace("second").data == 150_001


def test_one_row_out_of_range_makes_the_finding_unknown():
    assert statuses(probe(BEAM, pivot="200 m", loads=[*LOADS, {"at": "101 m"}])) == {"turning": "unknown"}


@pytest.mark.parametrize(
    ("loads", "words"),
    [
        ([], "`loads`: it is empty"),
        ([{"force": "1 N"}], "row 1: it lacks `at`"),
        ([{"at": "1 m", "forse": "1 N"}], "Did you mean `force`?"),
        ([{"at": "1 m"}, {"at": "-1 m"}], "`at` in row 2 of `loads` must be at least 0 m, but is -1 m"),
        ([{"at": "1 m"}, {"at": "1 m", "force": "13 N"}], "row 2 of `loads`: it is unlucky"),
        ([{"at": "1 m", "force": "0 N"}], "there is no load"),
    ],
)
def test_bad_rows_are_refused(loads, words):
    assert words in str(refused(probe, BEAM, pivot="0 m", loads=loads))


def test_missing_rows_are_listed_with_the_other_missing_inputs():
    error = str(refused(probe, BEAM))
    assert "`loads` is missing" in error
    assert "`pivot` is missing" in error


PATTERN = """
    inputs:
      pattern: {choices: [one, two, none]}
      a: {}
      b: {}
    rows:
      parts:
        columns: {size: {}}
        table:
          - {when: pattern != 'none', size: a}
          - {when: pattern == 'two', size: b}
    formulas:
      total: {is: sum(parts.size)}
      smallest: {is: min(parts.size)}
    checks: {small: {require: smallest <= total}}
    """


def test_rows_from_a_table_need_only_their_own_inputs():
    assert values(probe(PATTERN, pattern="one", a=3))["total"] == 3
    assert values(probe(PATTERN, pattern="two", a=3, b=4))["total"] == 7
    assert values(probe(PATTERN, parts=[{"size": 9}]))["total"] == 9
    assert "`b` is missing" in str(refused(probe, PATTERN, pattern="two", a=3))
    assert statuses(probe(PATTERN, pattern="none")) == {"small": "unknown"}


def test_each_part_of_an_array_has_its_own_rows():
    single = evaluation_of(probe(PATTERN, pattern="two", a=3, b=2))
    patterns = np.array([single.program.word_code(word) for word in ("one", "two")])
    batch = Evaluation(single.program, {**single.given, "pattern": Given(patterns)}, size=2)
    assert batch.trace("total").data.tolist() == [3, 5]
    assert batch.trace("smallest").data.tolist() == [3, 2]


COUNTED = """
    inputs:
      repeats: {default: false}
    rows:
      history: {series: true, columns: {stress: {unit: MPa}}}
      blocks:
        columns: {amplitude: {unit: MPa}, mean: {unit: MPa}, cycles: {}}
        counted: {history: history, repeats: repeats}
    formulas:
      cycles: {is: sum(blocks.cycles)}
      travel: {unit: MPa, is: sum(2 * blocks.amplitude * blocks.cycles)}
    """


def test_rows_counted_from_a_history():
    # ASTM E1049's example: ranges 3, 6 and 9 for half a cycle, 4 for one and a half, and 8 for one.
    history = [f"{stress} MPa" for stress in (-2, 1, -3, 5, -1, 3, -4, 4, -2)]
    found = values(probe(COUNTED, history=history))
    assert (found["cycles"], found["travel"]) == (4, 23)
    assert values(probe(COUNTED, history=["5 MPa", "5 MPa"], repeats=True))["cycles"] == 0
