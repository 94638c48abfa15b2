import re

import pytest

from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.explain.derivation import Derivation
from designcheck.explain.sensitivity import influences
from support import RULE_SETS, examples, probe, result_of, shaft, spec, write


def test_a_value_is_a_tree_down_to_the_inputs(cli, folder):
    write("shaft.yaml", shaft())
    out = cli("explain", "shaft.yaml", "bending_modulus").out
    assert "bending_modulus = 6283.2 mm³" in out and "= pi * ((40 mm)**4 - (0 mm)**4) / (32 * 40 mm)" in out
    assert "├ diameter = 40 mm  (given)" in out and "bore = 0 mm  (assumed)" in out


def test_a_check_says_what_moves_it(cli, folder):
    write("shaft.yaml", shaft(torque=0))
    # The stress goes as d^-3 and the size factor as d^-0.107; the endurance limit as Sut^(1 - 0.265).
    out = cli("explain", "shaft.yaml", "fatigue").out.partition("What moves it most\n")[2]
    assert out.splitlines()[0].strip() == "diameter +1 % -> utilization -2.9 %"
    assert re.search(r"ultimate_strength \+1 % -> utilization -0\.7[34] %", out)


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_influences_agree_with_checking_a_nudged_part(rule_set):
    inputs, compared = examples(rule_set)[0], 0
    for finding in result_of(rule_set, **inputs).findings:
        for name, nudge, effect in influences(Derivation(evaluation_of(finding)), finding.check):
            if name in inputs and nudge == "+1 %" and not isinstance(inputs[name], list):
                figure, _, unit = str(inputs[name]).partition(" ")
                above, below = (
                    result_of(rule_set, **inputs | {name: f"{float(figure) * scale} {unit}"})[
                        finding.check
                    ].utilization
                    for scale in (1 + 1e-6, 1 - 1e-6)
                )
                # At a kink, such as the edge of a table's band, a derivative has two sides.
                sides = [
                    sign * (side / finding.utilization - 1) * 1e4 for sign, side in ((1, above), (-1, below))
                ]
                if sides[0] == pytest.approx(sides[1], rel=0.01):
                    assert effect == pytest.approx(sides[0], rel=0.01), (finding.check, name)
                    compared += 1
    assert compared


def test_check_names_the_check_where_a_value_has_its_name(cli, folder):
    write("part.yaml", spec("fatigue/spectrum", examples("fatigue/spectrum")[0]))
    assert "What moves it" not in cli("explain", "part.yaml", "damage").out
    assert "blocks +1 % -> utilization" in cli("explain", "part.yaml", "check:damage").out


@pytest.mark.parametrize(
    ("name", "said"), [("fatige", "Did you mean `fatigue`?"), ("long_side", "has no value")]
)
def test_a_name_with_no_value_exits_2(cli, folder, name, said):
    write("shaft.yaml", shaft())
    done = cli("explain", "shaft.yaml", name)
    assert done.status == 2 and said in done.err


def test_the_graph_as_dot_and_mermaid(cli, folder):
    assert '"yield_safety" -> "check:yield";' in cli("rules", "graph", "fatigue/member").out
    out = cli("rules", "graph", "fatigue/member", "--format", "mermaid", "--only", "area").out
    assert out.startswith("flowchart LR") and set(re.findall('"(.*?)"', out)) == {
        "area",
        "section",
        "diameter",
        "bore",
        "width",
        "height",
    }
    assert out.count("-->") == 5


def test_a_count_is_not_nudged(folder):
    rules = "inputs: {force: {}, bolts: {whole: true}}\nchecks: {it: {require: force / bolts <= 10}}"
    derivation = Derivation(evaluation_of(probe(rules, force=20, bolts=4)["it"]))
    assert influences(derivation, "it") == [("force", "+1 %", pytest.approx(0.01))]


def test_a_flag_and_the_last_band_of_a_table_are_said_in_words(cli, folder):
    rules = """
    inputs:
      size: {unit: mm}
      coated: {default: true}
    tables:
      wear: {band: size, columns: {size: mm, factor: number}, rows: [[10, 1], [25, 2], [inf, 3]]}
    formulas:
      factor: {is: "if(coated, wear[size].factor, 9)"}
    """
    probe(rules, size="30 mm")
    out = cli("explain", write("part.yaml", spec("./probe.yaml", {"size": "30 mm"})), "factor").out
    assert "Since coated is true. Table wear: above 25 mm" in out


SHORTHANDS = """
inputs:
  place: {default: 2, about: "Row number. It counts from 1."}
rows:
  loads: {columns: {force: {}}}
formulas:
  picked: {is: "in_row(loads.force, place)"}
  heavy: {is: count(loads.force > 4)}
"""


@pytest.mark.parametrize(
    ("name", "lines"),
    [
        ("picked", ["picked = 3", "= in_row(loads.force, place)", "In loads, row 2"]),
        ("heavy", ["heavy = 2", "= count(loads.force > 4)", "= 1 + 0 + 1"]),
    ],
)
def test_a_shorthand_is_printed_as_it_was_written(cli, folder, name, lines):
    inputs = {"loads": [{"force": force} for force in (5, 3, 8)]}
    probe(SHORTHANDS, **inputs)
    out = cli("explain", write("part.yaml", spec("./probe.yaml", inputs)), name).out
    assert [line.strip("│ ") for line in out.splitlines()[1:4]] == lines
    assert "loads.force = " in out


def test_a_value_is_shown_with_its_label_and_not_its_help(cli, folder):
    inputs = {"loads": [{"force": 5}, {"force": 3}]}
    probe(SHORTHANDS, **inputs)
    out = cli("explain", write("part.yaml", spec("./probe.yaml", inputs)), "picked").out
    assert "place = 2  (assumed)  Row number\n" in out
