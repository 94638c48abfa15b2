"""A user's rule file for the first release, against a `materials` that has grown since."""

import pytest

import designcheck
from designcheck import shipped
from designcheck.language.composition import library
from support import refused, spec, statuses, values, write

# `materials` as a later release might have it. Of all this, only the first row and three names were released.
GROWN = """\
    id: materials
    title: Grown
    include: [stock]
    inputs:
      material: {choices_from: materials.name, aliases: {S355J2: S355}}
      h: {default: 2}
    rows:
      holes: {columns: {size: {}}, table: [{size: 4}]}
    tables:
      materials:
        keys: [name]
        band: up_to
        columns:
          {name: word, up_to: mm, material_class: word, ultimate_strength: MPa, yield_strength: MPa,
           elongation: "%", compressive_strength: MPa, specimen_endurance_limit: MPa, form: word}
        rows:
          - [ASTM A36, 200, steel, 400, 250, null, null, null, plate]
          - [S355, 16, steel, 470, 355, null, null, null, plate]
          - [S355, 40, steel, 470, 345, null, null, null, plate]
      factors: {keys: [form], columns: {form: word, h: number}, rows: [[h, 3]]}
    functions:
      twice: {of: [x], is: 2 * x}
    formulas:
      yield_strength: {unit: MPa, is: "materials[material, stock_size].yield_strength"}
      grown: {is: "twice(h) * factors['h'].h + sum(holes.size)"}
    checks:
      thick: {require: stock_size <= 30 mm, message: "{stock_size} thick", concerns: [stock_size]}
    diagrams:
      plot: {title: P, x: {label: x}, y: {label: y}, layers: [{point: P, x: h, y: grown, check: thick}]}
"""


@pytest.fixture
def grown(folder, monkeypatch):
    monkeypatch.setattr(shipped, "RULES", folder / "built-in")
    write("built-in/materials.yaml", GROWN)
    write("built-in/stock.yaml", "id: stock\ntitle: S\ninputs: {stock_size: {unit: mm, default: 20 mm}}")
    library._built_in.cache_clear()
    yield
    library._built_in.cache_clear()


def own(body, include="materials", **inputs):
    write("own.yaml", f"id: house/own\ntitle: Own\ninclude: [{include}]\n{body}")
    return designcheck.check(spec("./own.yaml", {"material": "S355"} | inputs)).results[0]


def test_every_kind_of_name_is_the_users_and_the_built_in_formulas_are_unchanged(grown):
    body = """
inputs: {stock_size: {unit: mm}, h: {default: 100}, holes: {default: 7}}
tables: {factors: {keys: [k], columns: {k: word, f: number}, rows: [[a, 5]]}}
functions: {twice: {of: [x], is: 20 * x}}
formulas: {mine: {is: "twice(h) + factors['a'].f + holes"}}
checks: {thick: {require: stock_size <= 5 mm}}
diagrams: {plot: {title: Q, x: {label: x}, y: {label: y}, layers: []}}
"""
    result = own(body, stock_size="10 mm")
    found = values(result)
    assert (found["mine"], found["grown"], found["yield_strength"]) == (2012, 16, 345)
    assert statuses(result) == {"thick": "fail", "builtin-thick": "pass"}
    assert values(own(body, stock_size="1 mm", builtin_stock_size="10 mm"))["yield_strength"] == 355


def test_an_override_still_reaches_a_newer_name(grown):
    assert values(own("inputs: {stock_size: {override: Ours, default: 10 mm}}"))["yield_strength"] == 355


def test_a_released_name_still_needs_an_override(grown):
    assert "already defined" in str(refused(own, "inputs: {yield_strength: {unit: MPa}}"))


def test_a_clash_with_a_newer_file_that_the_user_names_is_an_error(grown):
    assert "already defined" in str(refused(own, "inputs: {stock_size: {}}", "materials, stock"))


@pytest.mark.parametrize(
    "table",
    [
        "{extend: true, rows: [[S355, steel, 510, 380, null, null, null]]}",
        "{extend: true, rows: [{name: s355, yield_strength: 380}]}",
        "{extend: true, rows: [[S355, 100, steel, 510, 380, null, null, null, bar]]}",
        "{override: Ours, rows: [[S355, steel, 510, 380, null, null, null]]}",
        "{override: Ours, keys: [name], columns: {name: word, yield_strength: MPa}, rows: [[S355, 380]]}",
    ],
)
@pytest.mark.parametrize("material", ["S355", "S355J2"])
def test_a_users_row_wins_in_any_layout(grown, table, material):
    assert values(own(f"tables: {{materials: {table}}}", material=material))["yield_strength"] == 380


def test_a_released_row_cannot_be_added_again(grown):
    body = "tables: {materials: {extend: true, rows: [{name: ASTM A36, yield_strength: 900}]}}"
    assert "already has a row for `ASTM A36`" in str(refused(own, body))


def test_a_users_id_wins_and_the_built_in_files_keep_theirs(grown):
    write("designcheck.toml", 'rules = ["house"]')
    write(
        "house/stock.yaml", "id: stock\ntitle: Ours\ninclude: [materials]\nchecks: {ours: {require: h > 9}}"
    )
    (result,) = designcheck.check(spec("stock", {"material": "S355"})).results
    assert statuses(result) == {"thick": "pass", "ours": "fail"}
