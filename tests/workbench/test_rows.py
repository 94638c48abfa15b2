"""Edits to rows keep cases, waivers and formulas on their own rows, in a real Chromium."""

import random
from copy import deepcopy

import numpy as np
import yaml
from playwright.sync_api import expect

import designcheck
from designcheck.gate.links.link_names import row_named
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.row_cells import row_keys
from support import WAIVER, spec, write

from .pages import AXLE, field, opened, paste, save, settled, verdict

LOADS = [{"at": f"{at} mm", "vertical": "100 N"} for at in (20, 150, 290)]
SHAFT = spec(
    "shaft/stepped",
    {
        "material": "AISI 1045 CD",
        "surface": "machined",
        "speed": "100 rpm",
        "steps": [{"length": "300 mm", "diameter": "30 mm"}],
        "bearings": [{"at": f"{at} mm", "type": "self-aligning"} for at in (5, 295)],
        "loads": LOADS,
    },
    cases={"light": {}, "heavy": {"loads.2.vertical": "9 kN"}},
)


def saved(page, file):
    save(settled(page))
    return yaml.safe_load(file.read_text(encoding="utf-8"))


def remove_row(page, label):
    field(page, label).press("Alt+Delete")


def test_a_case_keeps_its_value_on_its_row(page, served):
    file = write("shaft.yaml", SHAFT)
    expect(verdict(opened(page, served, "shaft.yaml"))).to_contain_text("Fails")
    remove_row(page, "loads, row 1, at")
    assert saved(page, file)["cases"]["heavy"] == {"loads.1.vertical": "9 kN"}
    expect(verdict(page)).to_contain_text("FailsFatigue, at row 1 of loads, heavy")
    field(page, "loads, row 1, name").press_sequentially("drum")
    assert saved(page, file)["cases"]["heavy"] == {"loads.drum.vertical": "9 kN"}
    expect(field(page, "loads › 1 › vertical, heavy")).to_have_count(0)
    remove_row(page, "loads, row 1, at")
    expect(page.locator(".state")).to_contain_text("Removed row 1, with 1 value in cases")
    assert saved(page, file)["cases"]["heavy"] == {}


def test_a_waiver_and_a_formula_stay_on_their_row(page, served):
    part = deepcopy(SHAFT) | {"waivers": [WAIVER | {"at": "row 2 of loads"}]}
    part["inputs"]["loads"][2]["at"] = "= loads.row_2.at + 140 mm"
    file = write("shaft.yaml", part)
    opened(page, served, "shaft.yaml")
    remove_row(page, "loads, row 1, at")
    field(page, "loads, row 1, name").press_sequentially("big drum")
    now = saved(page, file)
    assert now["waivers"][0]["at"] == "big drum"
    assert now["inputs"]["loads"][1]["at"] == "= loads.big_drum.at + 140 mm"
    assert designcheck.check(file).results[1]["fatigue@big drum"].status == "waived"
    remove_row(page, "loads, row 1, at")
    expect(page.locator(".problems")).to_contain_text("has no row removed_row")
    assert "waivers" not in saved(page, file)


def test_a_waiver_for_a_position_does_not_pass_to_another_shoulder(page, served):
    part = deepcopy(SHAFT) | {"waivers": [WAIVER | {"at": "shoulder at 150 mm"}]}
    part["inputs"]["steps"] = [{"length": "150 mm", "diameter": f"{size} mm"} for size in (40, 35, 20)]
    file = write("shaft.yaml", part)
    opened(page, served, "shaft.yaml")
    remove_row(page, "loads, row 1, at")
    assert saved(page, file)["waivers"][0]["at"] == "shoulder at 150 mm"
    remove_row(page, "steps, row 1, length")
    expect(page.locator(".state")).to_contain_text("A waived place may have moved")
    assert saved(page, file)["waivers"][0]["at"] == "formerly shoulder at 150 mm"
    assert designcheck.check(file).results[1]["fatigue@shoulder at 150 mm"].status == "fail"


def test_rows_that_are_pasted_in_another_order_keep_their_references(page, served):
    file = write("shaft.yaml", SHAFT)
    paste(opened(page, served, "shaft.yaml"), "loads, row 1, at", "150\t100\n290\t100\n20\t100\n")
    expect(page.locator(".state")).to_contain_text("Pasted 3 rows")
    assert saved(page, file)["cases"]["heavy"] == {"loads.1.vertical": "9 kN"}


def test_the_last_row_keeps_its_references_while_it_is_typed_afresh(page, served):
    file = write("shaft.yaml", SHAFT | {"cases": {"light": {}, "heavy": {"loads.3.vertical": "9 kN"}}})
    opened(page, served, "shaft.yaml")
    for column, text in (("at", ""), ("vertical", ""), ("at", "160 mm")):
        field(page, f"loads, row 3, {column}").fill(text)
        page.keyboard.press("Tab")
    assert saved(page, file)["cases"]["heavy"] == {"loads.3.vertical": "9 kN"}


def test_a_pasted_column_keeps_its_blank_cells(page, served):
    file = write("shaft.yaml", SHAFT)
    paste(opened(page, served, "shaft.yaml"), "loads, row 1, vertical", "1\r\n\r\n3\r\n")
    assert [row.get("vertical") for row in saved(page, file)["inputs"]["loads"]] == ["1 N", None, "3 N"]


def test_a_case_without_rows_does_not_carry_those_of_the_base(page, served):
    file = write("shaft.yaml", SHAFT | {"cases": {"base": {}, "own": {"loads": LOADS[:1]}}})
    opened(page, served, "shaft.yaml")
    remove_row(page, "loads, own, row 1, at")
    expect(page.locator(".caption", has_text="loads, own")).to_contain_text("None in this case")
    assert saved(page, file)["cases"]["own"] == {"loads": None}
    page.get_by_role("button", name="As in all cases").click()
    expect(field(page, "loads, own, row 1, at")).to_have_count(0)
    assert saved(page, file)["cases"]["own"] == {}


def test_the_own_rows_of_a_case_show_the_values_that_are_checked(page, served):
    file = write("shaft.yaml", SHAFT)
    field(opened(page, served, "shaft.yaml"), "Give a case its own loads").select_option(label="heavy")
    expect(field(page, "loads, heavy, row 2, vertical")).to_have_value("9 kN")
    field(page, "loads, heavy, row 2, vertical").fill("12")
    assert saved(page, file)["cases"]["heavy"] == {
        "loads": [LOADS[0], LOADS[1] | {"vertical": "12 kN"}, LOADS[2]]
    }


def test_a_cell_that_every_case_lacks_is_named_once(page, served):
    write("shaft.yaml", SHAFT)
    field(opened(page, served, "shaft.yaml"), "bearings, row 1, name").fill("A")
    field(page, "bearings, row 1, type").fill("")
    problems = page.locator(".problems li", has_text="lacks")
    expect(problems).to_contain_text(["Row 1 of bearings (A): it lacks type"])
    expect(problems).to_have_count(1)


def test_saving_takes_the_name_that_is_being_typed(page, served):
    file = write("axle.yaml", AXLE + "cases:\n  a: {}\n  b: {}\n")
    name = field(opened(page, served, "axle.yaml"), "Name of case 2")
    name.fill("worn")
    expect(page.locator(".state")).to_contain_text("Unsaved")
    name.press("Control+s")
    expect(page.locator(".state")).to_have_text("Saved")
    assert file.read_text() == AXLE + "cases:\n  a: {}\n  worn: {}\n"


# The page's own code makes the edits. A name is typed letter by letter, as a user types it.
EDITS = """async ([data, edits]) => {
    const { Draft } = await import(document.querySelector("script").src.replace("main", "draft"));
    const draft = Object.assign(new Draft("a.yaml", 0, () => {}), { data, view: {}, check() {} });
    draft.form.places = { fatigue: [["loads", "", ""]] };
    return edits.map(([action, path, row, text]) => {
        if (action === "insert") draft.spliceRows(path, row, 0, { at: text });
        else if (action === "remove") draft.spliceRows(path, row, 1);
        else for (let end = 0; end <= text.length; end++)
            draft.set([...path, row, "name"], text.slice(0, end) || undefined);
        draft.endEdit();
        return draft.data;
    });
}"""
NAMES = ["", "", "a", "ab", "a b", "a_b", "1", "2", "row 2", "row_1", "x:y", "3.5", "Ø"]


def as_rows(listed):
    labels = tuple(row.get("name", "") for row in listed)
    rows = Rows({"loads.at": np.zeros(len(listed))}, None, labels=labels if any(labels) else ())
    assert rows.name == "loads"
    return rows


def random_edits(rng, counts):
    for number in range(12):
        path = rng.choice(list(counts))
        action = rng.choice(["insert", "name", "name", "remove"]) if counts[path] > 1 else "insert"
        row = rng.randrange(counts[path])
        counts[path] += {"insert": 1, "remove": -1}.get(action, 0)
        yield action, path, row, f"new {number}" if action == "insert" else rng.choice(NAMES)


def test_after_any_edits_each_reference_is_on_the_row_that_it_was_given_to(page, served):
    """Each row has a mark in `at`, and each reference holds that mark. The engine says which row is meant."""
    page.goto(served.address)
    base, own = ([{"at": f"{side}{row}"} for row in range(4)] for side in "bo")
    cells = [{f"loads.{n}.vertical": row["at"] for n, row in enumerate(rows, 1)} for rows in (base, own)]
    formulas = {f"b{row}": f"= loads.row_{row + 1}.at" for row in range(4)}
    waivers = [{"check": "fatigue", "at": f"row {n} of loads", "reason": str(n - 1)} for n in range(1, 5)]
    data = {
        "inputs": {"loads": base},
        "cases": {"b": cells[0] | formulas, "o": {"loads": own} | cells[1]},
        "waivers": waivers,
    }
    for seed in range(60):
        edits = list(random_edits(random.Random(seed), {("inputs", "loads"): 4, ("cases", "o", "loads"): 4}))
        for now in page.evaluate(EDITS, [data, edits]):
            for case, listed in (("b", now["inputs"]["loads"]), ("o", now["cases"]["o"]["loads"])):
                values, marks = now["cases"][case], [row["at"] for row in listed]
                old = {mark for mark in marks if not mark.startswith("new")}
                keys = row_keys(as_rows(listed))
                found = {mark: marks[keys[key[6:-9]]] for key, mark in values.items() if "." in key}
                assert found == {mark: mark for mark in old}, seed
                check_waivers(now.get("waivers", []), case, listed)
                for mark in formulas.keys() & values.keys():
                    check_formula(values[mark], mark, listed)


def check_waivers(waivers, case, listed):
    places = [row.get("name") or f"row {n} of loads" for n, row in enumerate(listed, 1)]
    own = [waiver for waiver in waivers if waiver.get("case", case) == case]
    assert all(waiver["at"] in places for waiver in own)
    for place, row in zip(places, listed, strict=True):
        if row["at"][0] == case:
            assert any(waiver["at"] == place and waiver["reason"] == row["at"][1] for waiver in own)


def check_formula(formula, mark, listed):
    """A formula reads its own row. It is an error only if that row is gone, or once had another's name."""
    word = formula.split(".")[1]
    try:
        assert listed[row_named(word, as_rows(listed))]["at"] == mark
    except designcheck.InputError as error:
        is_gone = all(row["at"] != mark for row in listed)
        assert is_gone or word == "unclear_row" or "could mean" in str(error)
