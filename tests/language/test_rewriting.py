"""Finding and renaming the names in a rule file's formulas."""

import pytest

from designcheck import shipped
from designcheck.language.composition.rewriting import with_names
from designcheck.language.rule_file import parse_rule_file
from designcheck.language.syntax.mentions import find_mentions


def renamed(section, body, *names, namespace="values"):
    """The one definition `d` of a rule file, after each of the names has become `new_NAME`."""
    file = parse_rule_file(f"id: t\ntitle: T\n{section}:\n  d: {body}".encode(), "t.yaml")
    return getattr(with_names(file, {(namespace, name): f"new_{name}" for name in names}), section)["d"]


def test_each_mention_has_its_namespace_and_span():
    text = "f(a, t[b].c) + at(d.e.g, x = 2 mm) + root(y, z, 0, pi)"
    found = find_mentions(text)
    assert [(one.namespace, one.name, one.use) for one in found] == [
        ("functions", "f", "read"),
        ("values", "a", "read"),
        ("tables", "t", "read"),
        ("values", "b", "read"),
        ("values", "d.e.g", "read"),
        ("values", "x", "set"),
        ("values", "y", "read"),
        ("values", "z", "scanned"),
    ]
    assert [text[slice(*one.span)] for one in found] == [one.name for one in found]


@pytest.mark.parametrize(
    ("formula", "name", "expected"),
    [
        ("C - 20 °C", "C", "new_C - 20 °C"),
        ("m * (5 N·m)", "m", "new_m * (5 N·m)"),
        ("m * 12 um/m/°C + 1 W/m·K + 1 N*m/µm", "m", "new_m * 12 um/m/°C + 1 W/m·K + 1 N*m/µm"),
        ("2 MPa*width*3°", "width", "2 MPa*new_width*3°"),
        ("2 MPa*width", "width", "2 MPa*new_width"),
        ("if(h == 'h', t[h].h, 2 h)", "h", "if(new_h == 'h', t[new_h].h, 2 h)"),
        ("one.rows.size + size", "size", "one.rows.size + new_size"),
    ],
)
def test_only_values_are_renamed(formula, name, expected):
    assert renamed("formulas", f'{{is: "{formula}"}}', name).is_ == expected


def test_a_let_name_hides_a_value_from_its_own_line_on():
    formula = renamed("formulas", "{let: {a: x, x: 2 * x, b: x}, is: x + a, valid: x > 0, below: x}", "x")
    assert formula.let == {"a": "new_x", "x": "2 * new_x", "b": "x"}
    assert (formula.is_, formula.valid, formula.below) == ("x + a", "x > 0", "new_x")


def test_an_argument_hides_a_value_except_where_a_value_is_varied():
    function = renamed(
        "functions", "{of: [x], cases: [{when: x > 0, is: 'at(y, x = x)'}, {otherwise: x}]}", "x"
    )
    first, last = function.cases
    assert (function.of, first.when, first.is_, last.otherwise) == (["x"], "x > 0", "at(y, new_x = x)", "x")


def test_a_default_that_is_a_choice_stays():
    assert renamed("inputs", "{choices: [bore, solid], default: bore}", "bore").default == "bore"
    assert renamed("inputs", "{default: bore}", "bore").default == "new_bore"


def test_the_words_of_a_rows_name_stay():
    rows = renamed("rows", "{columns: {at: {}}, table: [{name: 'end at {end}', at: end}]}", "end")
    assert rows.table == [{"name": "end at {new_end}", "at": "new_end"}]


def test_the_name_of_a_check_is_not_a_subtraction():
    text = b"id: t\ntitle: T\nreport: {kept: [critical-speed, speed]}"
    file = with_names(parse_rule_file(text, "t.yaml"), {("values", "speed"): "n"})
    assert file.report.kept == ["critical-speed", "n"]


def test_a_check_is_renamed_where_its_utilization_is_read():
    formula = renamed("formulas", """{is: "utilization('low', 'high') + low"}""", "low", namespace="checks")
    assert formula.is_ == "utilization('new_low', 'high') + low"


def test_the_checks_that_an_instance_leaves_out_are_not_values():
    instance = renamed("use", "{rules: r, without_checks: [flange-thrust]}", "thrust")
    assert instance.without_checks == ["flange-thrust"]


def test_the_values_and_checks_of_an_instance_follow_it():
    check = renamed("checks", "{from: key.key-shear, valid: key.safety > 1}", "key", namespace="instances")
    assert (check.from_, check.valid) == ("new_key.key-shear", "new_key.safety > 1")
    assert renamed("inputs", "{like: key.width}", "key", namespace="instances").like == "new_key.width"


@pytest.mark.parametrize("path", sorted(shipped.RULES.rglob("*.yaml")), ids=lambda path: path.stem)
def test_every_built_in_formula_can_be_searched(path):
    file = parse_rule_file(path.read_bytes(), str(path))
    # The empty name is part of every text, so every formula is parsed.
    assert with_names(file, {("values", ""): ""}) == file
