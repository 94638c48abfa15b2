"""Rows that move in the text or on disk leave their references behind, and the page says so."""

import yaml
from playwright.sync_api import expect

from support import write

from .pages import field, opened, save, settled, verdict

FIRST_LOAD = "    - {at: 20 mm, vertical: 100 N}\n"
SHAFT = f"""\
component: Shaft
rules: shaft/stepped
parameters:
  middle: = loads.row_2.at
inputs:
  material: AISI 1045 CD
  surface: machined
  speed: 100 rpm
  steps: [{{length: = 2 * middle, diameter: 30 mm}}]
  bearings: [{{at: 5 mm, type: self-aligning}}, {{at: 295 mm, type: self-aligning}}]
  loads:
{FIRST_LOAD}\
    - {{at: 150 mm, vertical: 100 N}}
    - {{at: 290 mm, vertical: 100 N}}
cases:
  light: {{}}
  heavy: {{loads.2.vertical: 9 kN}}
"""


def heavy_case(page, file):
    save(settled(page))
    return yaml.safe_load(file.read_text(encoding="utf-8"))["cases"]["heavy"]


def retype(page, old, new):
    page.get_by_role("tab", name="Text").click()
    text = field(settled(page), "The file's text")
    text.fill(text.input_value().replace(old, new))


def test_rows_that_move_in_the_text_never_pass_in_silence(page, served):
    file = write("shaft.yaml", SHAFT)
    expect(verdict(opened(page, served, "shaft.yaml"))).to_contain_text("Fails")
    retype(page, FIRST_LOAD, "")
    banner = page.locator(".moved")
    expect(banner).to_contain_text("In case heavy, loads.2.vertical should be loads.1.vertical.")
    expect(banner).to_contain_text("The formula = loads.row_2.at should be = loads.row_1.at.")
    retype(page, "= loads.row_2.at", "= loads.row_1.at")
    expect(verdict(page)).to_contain_text("Not shown to pass")
    expect(banner).not_to_contain_text("formula")
    page.get_by_role("tab", name="Inputs").click()
    field(page, "loads, row 1, at").press("Alt+Delete")
    expect(page.locator(".banner.error")).to_contain_text("First choose")
    page.get_by_role("button", name="Follow the rows").click()
    expect(verdict(page)).to_contain_text("FailsFatigue, at row 1 of loads, heavy")
    page.keyboard.press("Control+z")
    page.get_by_role("button", name="Leave as written").click()
    expect(verdict(page)).to_contain_text("Passes")
    assert heavy_case(page, file) == {"loads.2.vertical": "9 kN"}


def test_rows_that_move_on_disk_are_pointed_out(page, served):
    file = write("shaft.yaml", SHAFT.replace("{loads.2.vertical: 9 kN}", "{}"))
    field(opened(page, served, "shaft.yaml"), "loads, row 2, vertical").focus()
    page.get_by_role("button", name="By case").click()
    field(page, "loads › 2 › vertical, heavy").fill("9 kN")
    file.write_text(file.read_text().replace(FIRST_LOAD, "").replace("row_2", "row_1"))
    page.get_by_role("button", name="Combine both").click()
    page.get_by_role("button", name="Follow the rows").click()
    assert heavy_case(page, file) == {"loads.1.vertical": "9 kN"}
    file.write_text(file.read_text().replace("  loads:\n", f"  loads:\n{FIRST_LOAD}"))
    expect(page.locator(".moved")).to_contain_text("loads.1.vertical should be loads.2.vertical")


# Each edit of the text is given as the spec that it leaves.
TYPED = """async (specs) => {
    const { Draft } = await import(document.querySelector("script").src.replace("main", "draft"));
    const draft = Object.assign(new Draft("a.yaml", 0, () => {}), { data: specs[0], view: {}, check() {} });
    draft.form.places = { fatigue: [["loads", "", ""]] };
    for (const data of specs.slice(1)) {
        draft.editText("");
        draft.data = data;
    }
    return draft.pending?.followed.map(({ old, now }) => [old, now ?? null]) ?? [];
}"""


def typed(rows, cells=(2,), waived=None):
    """Each word of `rows` is a load: its letter is the position, and its digit the force."""
    loads = [{"at": one[0], "vertical": one[1:]} for one in rows.split()]
    values = {f"loads.{row}.vertical": f"{9 - number} kN" for number, row in enumerate(cells)}
    waivers = [{"check": "fatigue", "at": f"row {waived} of loads"}] if waived else []
    return {"inputs": {"loads": loads}, "cases": {"x": values}, "waivers": waivers}


def test_only_references_that_were_left_behind_are_pointed_out(page, served):
    one, two, three = (f"loads.{row}.vertical" for row in (1, 2, 3))
    page.goto(served.address)
    for specs, expected in [
        ([typed("a b c"), typed("a b1 c")], []),
        ([typed("a b c"), typed("a x1 c")], []),
        ([typed("a b"), typed("a b1 c2")], []),
        ([typed("a b c"), typed("a b")], []),
        ([typed("a b c"), typed("b c", [1])], []),
        ([typed("a b c", [2, 3]), typed("b c", [1, 2])], []),
        ([typed("a b c"), typed("b a c")], [[two, one]]),
        ([typed("a b c"), typed("b1 c")], [[two, one]]),
        ([typed("a b c"), typed("x2 a b1 c")], [[two, three]]),
        ([typed("a b c"), typed("a c")], [[two, None]]),
        ([typed("a b c"), typed("a c"), typed("a c b")], [[two, three]]),
        ([typed("a b c"), typed("b c", [1]), typed("c b", [1])], [[one, two]]),
        ([typed("a b c"), typed("a b c", []), typed("b c", []), typed("b c")], [[two, one]]),
        ([typed("a b c", [], 2), typed("b c", [], 2)], [["row 2 of loads", "row 1 of loads"]]),
        ([typed("a b c", [], 2), typed("b c", [], 1)], []),
    ]:
        assert page.evaluate(TYPED, specs) == expected, specs
