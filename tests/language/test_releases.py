"""The records of the releases, and users' rule files across a series of made-up releases."""

import json
import runpy
import shutil
import subprocess
import sys

import pytest

import designcheck
from designcheck import shipped
from designcheck.gate.workspace import Workspace
from designcheck.language.composition import library, releases
from support import ROOT, plan_of, refused, shaft, spec, statuses, values, write

TOOL = runpy.run_path(str(ROOT / "tools" / "record_release.py"))


def test_the_built_in_rules_are_those_of_the_newest_record_or_have_the_next_version():
    newest = releases.past_releases()[-1].version
    if designcheck.__version__ == newest:
        recorded = max(releases.RECORDS.glob("*.jsonl")).read_text(encoding="utf-8").splitlines()[1:]
        assert TOOL["file_lines"]() == recorded, f"{newest} is released: raise the version"
    else:
        major, minor, patch = TOOL["version_numbers"](newest)
        following = [(major, minor, patch + 1), (major, minor + 1, 0), (major + 1, 0, 0)]
        assert TOOL["version_numbers"](designcheck.__version__) in following, "a release is not recorded"


def test_every_released_file_still_exists_and_every_record_has_the_included_files():
    for release in releases.past_releases():
        assert [name for name in release.files if not (shipped.RULES / f"{name}.yaml").is_file()] == []
        named = {name for file in release.files.values() for name in file.include}
        assert named <= release.files.keys()


def test_the_inputs_that_would_be_recorded_are_those_that_the_compiler_finds():
    records = {file["id"]: file.get("inputs", ()) for file in map(json.loads, TOOL["file_lines"]())}
    for rule_set in Workspace().library().rule_sets():
        compiled = {name for name, step in plan_of(rule_set).steps.items() if step.input.settable}
        recorded = set(records[rule_set])
        assert {name for name in compiled ^ recorded if "." not in name} == set(), rule_set


def test_no_record_is_read_for_a_built_in_rule_set_or_a_compiled_house_rule(folder):
    write("own.yaml", "id: house/own\ntitle: Own\ninclude: [bearing/rolling]\ninputs: {mine: {}}")
    designcheck.check(bearing := spec("./own.yaml", BEARING))
    script = f"""
import designcheck
from designcheck.language.composition.releases import past_releases
assert len(designcheck.check({bearing!r}, {shaft()!r}).results) == 2
assert past_releases.cache_info().misses == 0
"""
    subprocess.run([sys.executable, "-c", script], check=True)


BEARING = {
    "type": "deep-groove-ball",
    "radial_force": "2 kN",
    "speed": "700 rpm",
    "dynamic_rating": "40 kN",
    "static_rating": "20 kN",
    "required_hours": "1000 h",
}


class Product:
    """Built-in rule files that a test changes and releases. They start as an empty folder."""

    def __init__(self, folder):
        self.checkout, self.minor = folder / "product", 0

    def change(self, **files):
        for name, body in files.items():
            write(self.checkout / "rules" / f"{name}.yaml", f"id: {name}\ntitle: T\n{body}")
        library._built_in.cache_clear()

    def release(self, **files):
        self.change(**files)
        self.minor += 1
        write(self.checkout / "engine/designcheck/_version.py", f'__version__ = "99.{self.minor}.0"')
        return TOOL["record_release"](self.checkout)


@pytest.fixture
def product(folder, monkeypatch):
    monkeypatch.setattr(releases, "RECORDS", shutil.copytree(releases.RECORDS, folder / "records"))
    monkeypatch.setattr(shipped, "RULES", folder / "product" / "rules")
    yield Product(folder)
    library._built_in.cache_clear()
    releases.past_releases.cache_clear()


@pytest.fixture(params=["unreleased", "released"])
def grow(request, product):
    """Changes the built-in files. Whether that change is recorded yet must make no difference."""
    return product.change if request.param == "unreleased" else product.release


def own(body, **inputs):
    write("own.yaml", f"id: house/own\ntitle: Own\n{body}")
    return designcheck.check(spec("./own.yaml", inputs)).results[0]


def notes(result):
    return " ".join(result.notes)


def part(name, formula="1", inputs="", more=""):
    """A rule set with the value `NAME_out`, which its check reads."""
    return (
        f"inputs: {{{name}_in: {{default: 1}}, {inputs}}}\n"
        f"formulas: {{{name}_out: {{is: '{name}_in * {formula}'}}}}\n"
        f"checks: {{{name}-ok: {{require: {name}_out > 0}}}}\n{more}"
    )


def with_peak(name, default=2, more=""):
    return part(name, "peak", f"peak: {{default: {default}}}", more)


MY_PEAK = "inputs: {peak: {default: 50}}\nchecks: {mine: {require: peak > 0}}\n"


def test_the_tool_adds_one_record_and_changes_none(product):
    before = {path: path.read_bytes() for path in releases.RECORDS.iterdir()}
    written = product.release(pin=with_peak("pin"))
    header, pin = map(json.loads, written.read_text().splitlines())
    assert (header, pin["inputs"], pin["names"]["checks"]) == (
        {"version": "99.1.0"},
        ["peak", "pin_in"],
        ["pin-ok"],
    )
    with pytest.raises(SystemExit, match="already recorded"):
        TOOL["record_release"](product.checkout)
    assert {path: path.read_bytes() for path in releases.RECORDS.iterdir() if path != written} == before
    assert max(releases.RECORDS.iterdir()) == written


def test_a_users_name_wins_over_one_that_came_later(product, grow):
    product.release(pin=part("pin"))
    grow(pin=with_peak("pin"))
    result = own(f"include: [pin]\n{MY_PEAK}", peak=7)
    assert (values(result)["peak"], values(result)["pin_out"]) == (7, 2)
    assert notes(result) == ""
    assert values(own(f"include: [pin]\n{MY_PEAK}", builtin_peak=3))["pin_out"] == 3


def test_a_name_that_a_file_had_from_its_first_release_needs_an_override(product, grow):
    product.release(lug=part("lug"))
    grow(pin=with_peak("pin"))
    assert "already defined" in str(refused(own, f"include: [lug, pin]\n{MY_PEAK}"))


def test_a_name_from_an_include_that_came_later_gives_way_unless_the_user_names_that_file(product, grow):
    product.release(pin=part("pin"), lug=with_peak("lug"))
    grow(pin=part("pin", "peak", more="include: [lug]"))
    assert values(own(f"include: [pin]\n{MY_PEAK}"))["pin_out"] == 2
    assert "already defined" in str(refused(own, f"include: [pin, lug]\n{MY_PEAK}"))


def test_a_users_name_still_wins_beside_a_file_that_is_newer_than_the_clash(product, grow):
    product.release(pin=part("pin"))
    product.release(pin=with_peak("pin"))
    grow(lug=part("lug"))
    assert values(own(f"include: [pin, lug]\n{MY_PEAK}"))["pin_out"] == 2


@pytest.mark.parametrize("include", ["include: [pin, lug]", "include: [lug, pin]"])
def test_of_two_built_in_files_the_one_that_had_a_name_first_keeps_it(product, grow, include):
    product.release(pin=with_peak("pin"), lug=part("lug"))
    grow(lug=with_peak("lug", 5).replace("lug-ok", "pin-ok"))
    result = own(include, peak=3)
    assert (values(result)["pin_out"], values(result)["lug_out"]) == (3, 5)
    assert statuses(result) == {"pin-ok": "pass", "lug-pin-ok": "pass"}
    assert notes(result) == ""
    assert values(own(include, lug_peak=4))["lug_out"] == 4


def test_a_name_that_two_built_in_files_gain_together_goes_to_neither(product, grow):
    product.release(pin=part("pin"), lug=part("lug"))
    grow(pin=with_peak("pin"), lug=with_peak("lug", 5))
    found = values(own("include: [pin, lug]", pin_peak=3))
    assert (found["pin_out"], found["lug_out"]) == (3, 5)
    assert "`peak`" in str(refused(own, "include: [pin, lug]", peak=3))


def test_new_names_stay_when_yet_another_file_gains_the_name(product, grow):
    product.release(pin=part("pin"), lug=part("lug"))
    product.release(pin=with_peak("pin"))
    grow(lug=with_peak("lug"))
    found = values(own(f"include: [lug, pin]\n{MY_PEAK}", peak=7, builtin_peak=3, lug_peak=4))
    assert (found["peak"], found["pin_out"], found["lug_out"]) == (7, 3, 4)


def test_two_built_in_files_that_never_fitted_together_are_still_refused(product, grow):
    product.release(pin=part("pin"))
    product.release(pin=with_peak("pin"))
    grow(lug=with_peak("lug"))
    assert "already defined" in str(refused(own, "include: [pin, lug]"))


USE_PIN = "use: {left: {rules: pin}}\n"


def test_a_users_name_does_not_feed_an_input_that_an_instance_gained_later(product, grow):
    product.release(pin=part("pin"))
    grow(pin=with_peak("pin"))
    result = own(USE_PIN + MY_PEAK, peak=7)
    assert values(result)["left.pin_out"] == 2
    assert notes(result) == ""
    assert values(own(USE_PIN + MY_PEAK, builtin_peak=3))["left.pin_out"] == 3


@pytest.mark.parametrize(
    ("reach", "advice"), [("include: [pin]\n", "add `override`"), (USE_PIN, "bind it under `with`")]
)
def test_a_value_that_can_only_have_been_meant_for_a_later_input_gets_a_note(product, grow, reach, advice):
    product.release(pin=part("pin"))
    grow(pin=with_peak("pin"))
    body = reach + "formulas: {peak: {is: 50}}\n"
    assert "Nothing uses `peak`, since `pin` reads `builtin_peak` instead" in notes(own(body))
    assert advice in notes(own(body))
    assert notes(own(body + "notes: [{message: 'Peak {peak}'}]")) == "Peak 50"


def test_a_value_that_feeds_another_instance_gets_no_note(product, grow):
    product.release(pin=part("pin"), lug=with_peak("lug"))
    grow(pin=with_peak("pin"))
    result = own("use: {left: {rules: pin}, right: {rules: lug}}\nformulas: {peak: {is: 50}}")
    assert (values(result)["left.pin_out"], values(result)["right.lug_out"], notes(result)) == (2, 50, "")


def test_a_users_name_does_not_feed_a_formula_that_became_settable_later(product, grow):
    pin = "inputs: {x: {default: 1}}\nformulas: {peak: {is: 2 * x%s}}\nchecks: {ok: {require: peak < 3}}"
    product.release(pin=pin % "")
    grow(pin=pin % ", settable: true")
    result = own(f"{USE_PIN}{MY_PEAK}formulas: {{theirs: {{is: left.peak}}}}")
    assert (values(result)["theirs"], statuses(result)["left.ok"]) == (2, "pass")


FIXED_PEAK = "include: [pin]\nformulas: {peak: {override: Computed, is: 2%s}}"
FED_PEAK = USE_PIN + "formulas: {peak: {is: 2%s}, pin_out: {is: left.pin_out}}"


@pytest.mark.parametrize("lug", [FIXED_PEAK, FED_PEAK])
def test_a_users_name_does_not_feed_an_input_that_was_computed_and_is_settable_again(product, grow, lug):
    product.release(pin=with_peak("pin"), lug=lug % "")
    body = "use: {one: {rules: lug}}\n" + MY_PEAK
    assert values(own(body)).items() >= {"one.peak": 2, "one.pin_out": 2}.items()
    grow(lug=lug % ", settable: true")
    assert values(own(body))["one.pin_out"] == 2


@pytest.mark.parametrize(
    "inputs",
    [
        "peak: {default: 2, excludes: [other]}, other: {default: 1}",
        "peak: {default: 2}, other: {default: 1, excludes: [peak]}",
        "peak: {default: 2, needs: [third]}, third: {default: 1, excludes: [other]}, other: {default: 1}",
    ],
)
def test_a_users_name_wins_over_a_later_one_that_an_instance_had_only_as_a_hidden_input(
    product, grow, inputs
):
    use = "use: {left: {rules: pin, with: {other: 3}}}"
    product.release(pin=part("pin", "peak * other", inputs), lug=part("lug", more=use))
    grow(lug=with_peak("lug", 5, use))
    assert values(own(f"include: [lug]\n{MY_PEAK}"))["lug_out"] == 5


@pytest.mark.parametrize(
    "body",
    [
        f"use: {{left: {{rules: pin, with: {{peak: peak}}}}}}\n{MY_PEAK}",
        USE_PIN + "inputs: {peak: {like: left.peak, default: 50}}",
    ],
)
def test_with_and_like_reach_a_later_input_of_an_instance(product, grow, body):
    product.release(pin=part("pin"))
    grow(pin=with_peak("pin"))
    result = own(body)
    assert (values(result)["left.pin_out"], notes(result)) == (50, "")


def test_one_instance_may_bind_a_later_input_while_another_keeps_its_default(product, grow):
    product.release(pin=part("pin"))
    grow(pin=with_peak("pin"))
    found = values(
        own(f"use: {{left: {{rules: pin, with: {{peak: peak}}}}, right: {{rules: pin}}}}\n{MY_PEAK}")
    )
    assert (found["left.pin_out"], found["right.pin_out"]) == (50, 2)


def test_a_users_name_feeds_an_input_that_an_instance_had_from_the_start(product, grow):
    grow(pin=with_peak("pin"))
    assert values(own(USE_PIN + MY_PEAK))["left.pin_out"] == 50


def test_a_users_column_does_not_feed_a_column_that_an_instances_rows_gained_later(product, grow):
    pin = """
rows: {holes: {columns: {size: {}%s}}}
formulas: {total: {is: sum(%s)}}
checks: {ok: {require: total > 0}}
"""
    product.release(pin=pin % ("", "holes.size"))
    grow(pin=pin % (", weight: {default: 1}", "holes.size * holes.weight"))
    body = """
use: {left: {rules: pin, with: {holes: bores}}}
rows: {bores: {columns: {size: {}, weight: {}}}}
checks: {mine: {require: bores.weight > 0}}
"""
    assert values(own(body, bores=[{"size": 4, "weight": 10}]))["left.total"] == 4


def test_a_built_in_file_goes_on_feeding_its_own_instance(product, grow):
    product.release(pin=part("pin"), lug=part("lug", more=USE_PIN))
    grow(pin=with_peak("pin"), lug=with_peak("lug", 5, USE_PIN))
    found = values(own(f"include: [lug]\n{MY_PEAK}"))
    assert (found["peak"], found["lug_out"], found["left.pin_out"]) == (50, 5, 5)


def test_a_users_default_for_an_instances_input_holds_when_the_built_in_file_declares_that_input(
    product, grow
):
    product.release(pin=with_peak("pin"), lug=part("lug", more=USE_PIN))
    grow(lug=with_peak("lug", 5, USE_PIN))
    found = values(own(f"include: [lug]\n{MY_PEAK}"))
    assert (found["lug_out"], found["left.pin_out"]) == (50, 50)


def test_a_later_name_stays_apart_through_a_users_rule_set_that_is_used(product, grow):
    product.release(pin=part("pin"), lug=part("lug", more=USE_PIN))
    grow(pin=with_peak("pin"))
    write("inner.yaml", "id: house/inner\ntitle: I\ninclude: [lug]\nformulas: {twice: {is: 2 * peak}}")
    found = values(own(f"use: {{inner: {{rules: ./inner.yaml}}}}\n{MY_PEAK}"))
    assert (found["inner.left.pin_out"], found["inner.twice"]) == (2, 4)


def test_a_later_built_in_name_does_not_feed_a_users_rule_set_that_is_used(product, grow):
    product.release(pin=part("pin"))
    grow(pin=with_peak("pin"))
    write("inner.yaml", f"id: house/inner\ntitle: I\n{with_peak('inner', 50)}")
    found = values(own("include: [pin]\nuse: {inner: {rules: ./inner.yaml}}"))
    assert (found["inner.inner_out"], found["pin_out"]) == (50, 2)


def test_an_included_file_does_not_feed_an_instance_by_a_name_that_it_gained_later(product, grow):
    product.release(pin=with_peak("pin"), lug=part("lug"))
    grow(lug=with_peak("lug", 5))
    found = values(own(f"include: [lug]\n{USE_PIN}"))
    assert (found["left.pin_out"], found["lug_out"]) == (2, 5)


def test_instances_share_an_input_that_they_gain_together(product, grow):
    product.release(pin=part("pin"), lug=part("lug"))
    grow(pin=with_peak("pin"), lug=with_peak("lug", 5))
    found = values(own("use: {left: {rules: pin}, right: {rules: lug}}", peak=3))
    assert (found["left.pin_out"], found["right.lug_out"]) == (3, 3)


@pytest.mark.parametrize(
    "mine", ["use: {left: {rules: pin, with: {pin_in: 9}}}", "inputs: {left: {default: 9}}"]
)
def test_a_later_instance_gives_way_with_its_checks(product, grow, mine):
    product.release(pin=part("pin"), lug=part("lug"))
    grow(
        lug="""
inputs: {size: {like: left.pin_in}}
use: {left: {rules: pin, with: {pin_in: 4 * size}}}
formulas: {lug_out: {is: left.pin_out}}
checks: {lug-ok: {from: left.pin-ok}}
"""
    )
    result = own(f"include: [lug]\n{mine}")
    assert (values(result)["lug_out"], statuses(result)["lug-ok"]) == (4, "pass")


def test_a_later_column_gives_way_wherever_its_rows_name_it(product, grow):
    product.release(pin="rows: {holes: {columns: {size: {}}}}\nchecks: {ok: {require: holes.size > 0}}")
    grow(
        pin="""
rows:
  holes:
    columns: {size: {}, depth: {default: 1}}
    sort_by: [depth]
    table: [{size: 4, depth: 3}, {size: 5, depth: 2}]
formulas: {volume: {is: sum(holes.size * holes.depth * row_number(holes))}}
checks: {ok: {require: volume > 0}}
"""
    )
    body = "include: [pin]\nrows: {holes: {override: Ours, columns: {depth: {default: 100}}}}"
    assert values(own(body))["volume"] == 5 * 2 * 1 + 4 * 3 * 2
    assert values(own(body, holes=[{"size": 6, "depth": 100}]))["volume"] == 6


def grades(columns, rows):
    return f"""
inputs: {{grade: {{choices_from: grades.name}}}}
tables:
  grades: {{keys: [name], sources: {{book: A book}}, columns: {{name: word, {columns}}}, rows: {rows}}}
formulas: {{strength: {{is: "grades[grade].strength"}}}}
checks: {{ok: {{require: strength > 0}}}}
"""


@pytest.mark.parametrize(
    "row", ["[B, 9]", "[B, 9, book]", "[B, 0, 9]", "[B, 0, 0, 9]", "{name: B, strength: 9}"]
)
def test_a_users_row_wins_over_a_later_one_in_the_layout_of_any_release(product, grow, row):
    product.release(pin=grades("strength: number", "[[A, 1]]"))
    product.release(pin=grades("x: number, strength: number", "[[A, 0, 1]]"))
    grow(pin=grades("x: number, y: number, strength: number", "[[A, 0, 0, 1], [B, 0, 0, 2]]"))
    body = "include: [pin]\ntables: {grades: {extend: true, rows: [%s]}}"
    assert values(own(body % row, grade="B"))["strength"] == 9
    assert "already has a row" in str(refused(own, body % row.replace("B", "A"), grade="A"))


def test_a_row_that_a_table_had_from_its_first_release_cannot_be_added_again(product, grow):
    grow(pin=grades("strength: number", "[[A, 1]]"))
    body = "include: [pin]\ntables: {grades: {extend: true, rows: [[A, 9]]}}"
    assert "already a row for `A`" in str(refused(own, body, grade="A"))


@pytest.mark.parametrize("later", ["{choices: [A, B, C]}", "{choices_from: grades.name}"])
@pytest.mark.parametrize(
    ("reach", "name"), [("include: [pin]", "grade"), (USE_PIN, "grade"), (USE_PIN, "left.grade")]
)
def test_a_select_over_the_original_choices_is_unknown_for_a_later_one(product, grow, later, reach, name):
    pin = grades("strength: number", "[[A, 1], [B, 2], [C, 3]]")
    product.release(pin=pin.replace("{choices_from: grades.name}", "{choices: [A, B]}"))
    grow(pin=pin.replace("{choices_from: grades.name}", later))
    body = f"""{reach}
formulas: {{cost: {{select: {name}, options: {{A: 1, B: 2}}}}}}
checks: {{mine: {{require: cost < 3}}}}
"""
    assert [statuses(own(body, grade=grade))["mine"] for grade in "ABC"] == ["pass", "pass", "unknown"]
    assert "`options` lack" in str(refused(own, body.replace(", B: 2", ""), grade="A"))


def test_a_users_id_wins_over_one_that_any_later_release_takes(product, grow):
    product.release(pin=part("pin"))
    grow(lug=part("lug", "5"), pin=part("pin", "lug_out", more="include: [lug]"))
    write("designcheck.toml", 'rules = ["house"]')
    write("house/lug.yaml", "id: lug\ntitle: Ours\ninclude: [pin]\nchecks: {mine: {require: pin_out > 9}}")
    (result,) = designcheck.check(spec("lug", {})).results
    assert (values(result)["pin_out"], statuses(result)["mine"]) == (5, "fail")


def test_a_table_that_moves_to_a_new_file_keeps_its_history(product, grow):
    product.release(pin=grades("strength: number", "[[A, 1]]"))
    grow(pin="include: [lug]", lug=grades("x: number, strength: number", "[[A, 0, 1], [B, 0, 2]]"))
    body = "include: [lug]\ntables: {grades: {extend: true, rows: [[B, 9]]}}"
    assert values(own(body, grade="B"))["strength"] == 9


def test_a_formula_that_a_user_made_settable_is_fed_by_name(product, grow):
    product.release(pin=part("pin"))
    grow(lug=part("lug"))
    write(
        "inner.yaml",
        "id: house/inner\ntitle: I\ninclude: [pin]\nformulas: {pin_out: {override: Ours, settable: true}}",
    )
    result = own("use: {inner: {rules: ./inner.yaml}}\ninputs: {pin_out: {default: 9}}")
    assert values(result)["inner.pin_out"] == 9


def test_a_select_in_a_function_or_over_a_copied_input_is_completed_too(product, grow):
    pin = "inputs: {grade: {choices: [%s]}}\nchecks: {ok: {require: given(grade)}}"
    product.release(pin=pin % "A, B")
    grow(pin=pin % "A, B, C")
    body = """
use: {left: {rules: pin, with: {grade: left_grade}}}
inputs: {left_grade: {like: left.grade}}
functions: {cost: {of: [x], select: left_grade, options: {A: x, B: 2 * x}}}
formulas: {total: {is: cost(1)}}
checks: {mine: {require: total < 3}}
"""
    assert [statuses(own(body, left_grade=grade))["mine"] for grade in "ABC"] == ["pass", "pass", "unknown"]


def test_a_shared_part_that_would_have_to_read_two_meanings_of_a_name_is_refused(product, grow):
    base = "part: true\nformulas: {doubled: {is: 2 * %s}}"
    product.release(base=base % "peak", pin=with_peak("pin", more="include: [base]"), lug=part("lug"))
    grow(lug=with_peak("lug", 5, "include: [base]"))
    assert "`base` reads `peak`" in str(refused(own, "include: [pin, lug]"))
    product.change(base=base % "1")
    found = values(own("include: [pin, lug]"))
    assert (found["pin_out"], found["lug_out"]) == (2, 5)


def test_a_choice_without_quotes_survives_the_renaming_of_a_value_that_is_spelt_like_it(product):
    def places(formulas):
        return (
            "tables: {kinds: {keys: [kind], columns: {kind: word}, rows: [[sharp-edge], [seat]]}}\n"
            "inputs: {usual: {choices_from: kinds.kind, default: sharp-edge}}\n"
            "rows: {places: {settable: false, columns: {notch: {choices_from: kinds.kind}},\n"
            "  table: [{notch: sharp-edge}, {notch: seat}]}}\n"
            f"formulas: {{{formulas}}}\n"
            "checks: {one: {require: count(places.notch == usual) == 1}}"
        )

    product.release(places=places(""))
    product.change(places=places("sharp: {is: 1}, seat: {is: 2}"))
    result = own("include: [places]\nformulas: {sharp: {is: 3}, seat: {is: 4}}")
    assert (values(result)["builtin_sharp"], values(result)["builtin_seat"]) == (1, 2)
    assert result.rows["places"].values["notch"] == ["sharp-edge", "seat"]
    assert statuses(result) == {"one": "pass"}
