from designcheck.authoring.coverage import try_rule_sets
from designcheck.authoring.validation_page import validation_page
from designcheck.gate.workspace import Workspace
from support import write

RULES = """\
id: house/bar
title: Bar
inputs: {side: {unit: mm}}
formulas:
  girth: {unit: mm, is: 4 * side}
  large: {is: side > 1 m}
examples:
  - name: Inch bar
    published: Handbook | page 3
    tolerance: 1 %
    inputs: {side: 1 in}
    values: {girth: 4.02 in, large: false}
  - {name: Metric bar, inputs: {side: 10 mm}, values: {girth: 40 mm}}
"""


def page(rules):
    return validation_page(try_rule_sets([str(write("bar.yaml", rules))], Workspace()).outcomes)


def test_a_printed_figure_stands_beside_ours_in_its_own_unit(folder):
    text = page(RULES)
    assert "| Handbook \\| page 3: *Inch bar* | `girth` | 4.02 in | 4 in | -0.50 % |" in text
    assert "(reference/rule-sets/house/bar.md) | 2 | 0.50 % | 1 |" in text
    assert "Metric bar" not in text


def test_a_rule_set_with_no_printed_figure_says_so(folder):
    assert "## house/bar\n\nThis rule set has no published figures." in page(
        RULES.replace("published", "source")
    )
