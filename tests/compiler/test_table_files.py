"""Lookup tables whose rows come from a data file that a rule file or the settings name."""

import subprocess
import sys
from pathlib import Path

import polars
import pytest

import designcheck
from designcheck import limits
from support import refused, spec, values, write

pytestmark = pytest.mark.usefixtures("folder")

RULES = """
    id: house/hook
    title: A hook from the catalogue
    inputs:
      hook: {choices_from: hooks.name}
      force: {unit: N, kind: load}
    tables:
      shapes: {keys: [shape], columns: {shape: word}, rows: [[eye], [shank]]}
      hooks:
        keys: [name]
        columns: {name: word, capacity: kN, shape: word, bore: mm, outside: mm}
        data_columns:
          capacity: {headings: [WLL, SWL], plausible: [100 N, 1 MN]}
          shape: {choices_from: shapes.shape}
          bore: {headings: [d]}
          outside: {headings: [D]}
        %s
    formulas:
      capacity: {unit: N, is: "hooks[hook].capacity"}
      wall: {unit: mm, is: "(hooks[hook].outside - hooks[hook].bore) / 2"}
    checks:
      lift: {require: force <= capacity}
"""
MADE_UP = "placeholder: true\n        rows: [[sample, 1, eye, 1, 2]]"
HOOKS = """\
name,WLL [kN],d [mm],D [mm],price
6205,10,20,30,4
6205-2RS,11,20,32,5
NU 205,12,20,34,6
1E3,13,-,,7
"""


def project(catalogue=HOOKS, table="data: {file: hooks.csv}", settings=""):
    write("hook.yaml", RULES % table)
    write("designcheck.toml", settings)
    Path("hooks.csv").write_text(catalogue, encoding="utf-8")


def checked(hook):
    (result,) = designcheck.check(spec("./hook.yaml", {"hook": hook, "force": "1 kN"})).results
    return result


def capacity(hook):
    return values(checked(hook))["capacity"]


def error(hook="6205"):
    return refused(checked, hook).problems[0]


@pytest.mark.parametrize(
    ("hook", "expected"),
    [("6205", 10e3), ("6205-2RS", 11e3), ("NU 205", 12e3), ("nu205", 12e3), ("1E3", 13e3)],
)
def test_names_stay_text(hook, expected):
    project()
    assert capacity(hook) == pytest.approx(expected)


def test_a_note_names_the_lines_that_were_not_read():
    project("Hooks of grade 8\n" + HOOKS)
    assert not checked("6205").notes
    project(table="data: {file: hooks.csv, rows: 2 to 3}")
    for _ in ("compiled", "from the cache"):
        assert list(checked("6205").notes) == [
            "Passed over in hooks.csv: lines 4 to the end: outside the chosen rows."
        ]


def test_case_tells_two_headings_apart():
    project()
    assert values(checked("NU 205"))["wall"] == pytest.approx(7)


def test_an_unlisted_name_is_refused_with_near_ones():
    project()
    problem = error("6205-2Z")
    assert "`6205-2Z` is not listed in hooks.csv" in problem.cause
    assert "mean `6205`" in problem.message
    assert "`6205-2RS`" in problem.message
    assert "is not listed" in error("1000").cause


@pytest.mark.parametrize(
    ("catalogue", "cause", "line"),
    [
        ("name,WLL [kN]\nNU 205,10\nA,3\nNU205,11\n", "already listed with another `capacity`", 4),
        ("name,WLL [kN]\n6205,10\n6206,\n,11\n", "has no `name`", 4),
        ("name,WLL [kN]\n6205,10\n6206,14000\n", "outside the plausible range", 3),
        ("name,WLL [kN]\n6205,10\n6206,#REF!\n", "holds the error", 3),
        ("name,WLL [kN]\n6205,10\n6206,about 4\n", "about 4", 3),
        ("name,WLL\n6205,10\n", "no unit", 2),
        ("name,WLL [mm]\n6205,10\n", "the column `WLL [mm]`", 1),
        ("name,WLL [kN],SWL [kN]\n6205,10,11\n", "another value", 2),
        ("name,WLL [kN],shape\n6205,10,clevis\n", "not one of its choices", 2),
        ("part,WLL [kN]\n6205,10\n", "no column `name`", 1),
        ("name,price\n6205,10\n", "no column of values", 1),
    ],
)
def test_a_doubtful_file_is_refused_at_its_line(catalogue, cause, line):
    project(catalogue)
    problem = error()
    assert cause in problem.cause
    assert problem.place[:2] == ("hooks.csv", line)


def test_a_blank_cell_is_missing_and_a_repeated_row_counts_once():
    project("name,WLL [kN],SWL [kN]\n6205,10,\n6206,,\n6205,10,\n6207,,12\n")
    assert (capacity("6205"), capacity("6207")) == pytest.approx((10e3, 12e3))
    assert "capacity" in error("6206").cause


def test_one_decimal_mark_holds_for_the_file():
    project("name;WLL [kN];d [mm]\n6205;1,200;20,5\n")
    assert capacity("6205") == pytest.approx(1200)


def test_too_many_rows_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "LOOKUP_ROWS", 3)
    project()
    assert "limit of 3" in error().cause


@pytest.mark.parametrize("name", ["hooks.xlsx", "hooks.parquet"])
def test_a_name_that_is_stored_as_a_number(name):
    project(table=MADE_UP, settings=f'tables.hooks = "{name}"')
    frame = polars.DataFrame({"name": [6205, 1234567], "WLL [kN]": [10.5, 11]})
    frame.write_excel(name) if name.endswith("xlsx") else frame.write_parquet(name)
    assert (capacity("6205"), capacity("1234567")) == pytest.approx((10.5e3, 11e3))


def test_the_settings_replace_made_up_rows_and_add_to_real_ones():
    project(table=MADE_UP)
    assert capacity("sample") == pytest.approx(1e3)
    assert 'hooks = "catalogue.csv"' in error().message
    project(table=MADE_UP, settings='[tables]\nhooks = {file = "hooks.csv", rows = "2 to 3"}')
    assert capacity("6205") == pytest.approx(10e3)
    assert "is not listed" in error("sample").cause
    assert "is not listed" in error("NU 205").cause
    project(table="rows: [[own, 2, eye, 1, 2]]", settings='[tables]\nhooks = ["hooks.csv"]')
    assert (capacity("own"), capacity("6205")) == pytest.approx((2e3, 10e3))


def test_the_settings_cannot_change_a_row_or_a_locked_table():
    project(table="rows: [['6205', 2, eye, 1, 2]]", settings='tables.hooks = "hooks.csv"')
    assert "already listed" in error().cause
    project(table="locked: true\n        rows: [[own, 2, eye, 1, 2]]", settings='tables.hooks = "hooks.csv"')
    assert "is locked" in error().cause


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ('tables = "hooks.csv"', "is not a table of data files"),
        ("tables.hooks = 3", "does not name a file"),
        ('tables.hooks = {file = "hooks.csv", shet = "A"}', "has no key `shet`"),
        ('tables.hooks = "none.csv"', "there is no file"),
        ('tables.hooks = "../hooks.csv"', "outside the project"),
    ],
)
def test_wrong_settings(settings, cause):
    project(table=MADE_UP, settings=settings)
    assert cause in error().cause


@pytest.mark.parametrize("how", [{}, {"table": MADE_UP, "settings": 'tables.hooks = "hooks.csv"'}])
def test_the_cache_and_the_hash_follow_the_file(how):
    project(**how)
    before = checked("6205")
    assert checked("6205").rule_set_hash == before.rule_set_hash
    project(HOOKS.replace("6205,10", "6205,90"), **how)
    after = checked("6205")
    assert values(after)["capacity"] == pytest.approx(90e3)
    assert after.rule_set_hash != before.rule_set_hash


def test_a_house_rule_extends_a_table_from_a_file():
    project(table=MADE_UP)
    house = {"id": "house/more", "title": "More", "include": ["./hook.yaml"]}
    write("more.yaml", house | {"tables": {"hooks": {"extend": True, "data": {"file": "hooks.csv"}}}})
    (result,) = designcheck.check(spec("./more.yaml", {"hook": "NU 205", "force": "1 kN"})).results
    assert values(result)["capacity"] == pytest.approx(12e3)


def test_a_material_comes_from_a_file():
    header = "name,material_class,ultimate_strength [ksi],yield_strength [MPa]"
    write("steels.csv", f"{header}\nOur steel,steel,100,500\n")
    write("designcheck.toml", 'tables.materials = "steels.csv"')
    inputs = {"material": "Our steel", "diameter": "20 mm", "axial_force": "10 kN"}
    (result,) = designcheck.check(spec("static/member", inputs)).results
    assert values(result)["ultimate_strength"] == pytest.approx(689.476, rel=1e-5)


def test_a_house_rule_that_calculates_a_rating_still_refuses_a_typed_one():
    derated = {"dynamic_rating": {"override": "It is derated.", "is": "1.5 * static_rating"}}
    write(
        "own.yaml", {"id": "house/own", "title": "Own", "include": ["bearing/rolling"], "formulas": derated}
    )
    inputs = {"type": "deep-groove-ball", "static_rating": "20 kN", "radial_force": "2 kN"}
    inputs |= {"speed": "1000 rpm", "required_hours": "1000 h"}
    (result,) = designcheck.check(spec("./own.yaml", inputs)).results
    assert values(result)["life_hours"] == pytest.approx(15**3 * 1e6 / 60_000)
    typed = spec("./own.yaml", inputs | {"dynamic_rating": "90 kN"})
    assert "cannot be given" in str(refused(designcheck.check, typed))


def test_a_warm_check_reads_no_data_and_loads_no_heavy_library():
    project()
    write("part.yaml", spec("./hook.yaml", {"hook": "6205", "force": "1 kN"}))
    checked("6205")
    code = "import sys, designcheck; assert designcheck.check('part.yaml'); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], check=True, capture_output=True, text=True).stdout
    heavy = {"polars", "pydantic", "sympy", "pint", "fastexcel", "designcheck.specs.columns.lookup_rows"}
    assert heavy.isdisjoint(loaded.split())


@pytest.mark.parametrize(("name", "hints"), [("hoocks", ["Did you mean `hooks`?"]), ("materials", [])])
def test_a_misspelt_table_in_the_settings_is_warned_of(name, hints):
    project(table=MADE_UP.removeprefix("placeholder: true").strip(), settings=f'tables.{name} = "hooks.csv"')
    run = designcheck.check(spec("./hook.yaml", {"hook": "sample", "force": "1 kN"}))
    assert [warning.mend for warning in run.warnings] == hints


class TestAHouseCheckOnAGivenRating:
    def check(self, when, **rating):
        write("bearings.csv", "designation,type,C [kN],Cor [kN]\n6205,deep-groove-ball,14.8,7.8\n")
        write("designcheck.toml", 'tables.bearing_catalogue = "bearings.csv"')
        check = {"when": when, "require": "dynamic_rating >= 20 * radial_force"}
        write(
            "house.yaml",
            {
                "id": "house/bearing",
                "title": "Bearing",
                "include": ["bearing/rolling"],
                "checks": {"reserve": check},
            },
        )
        inputs = {
            "designation": "6205",
            "radial_force": "1 kN",
            "speed": "900 rpm",
            "required_hours": "900 h",
        }
        return designcheck.check(spec("./house.yaml", inputs | rating)).results[0]["reserve"].status

    def test_a_catalogue_does_not_switch_it_off(self):
        assert "the check `reserve` does not see" in str(refused(self.check, "given(dynamic_rating)"))
        assert self.check("given(dynamic_rating)", dynamic_rating="14.8 kN") == "fail"

    def test_a_check_that_knows_of_catalogues_is_left_alone(self):
        assert self.check("given(any of dynamic_rating, designation)") == "fail"
