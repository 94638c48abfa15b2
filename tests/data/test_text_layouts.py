"""A history in text is found by its shape, or refused."""

import pytest

from data_support import STRESSES, near, refusal, samples, saved
from layouts import ALL, CSV, FIRST, LAYOUTS, LVM, REST, rows, segment

pytestmark = pytest.mark.usefixtures("folder")


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_samples_are_found(layout):
    assert samples(saved(LAYOUTS[layout]), column="Toe") == near(STRESSES)


@pytest.mark.parametrize("layout", ["segments", "statistics below", "a comment between", "the header again"])
@pytest.mark.parametrize("block", [1, 9])
def test_wherever_a_block_of_the_file_ends(layout, block, monkeypatch):
    text = LAYOUTS[layout]
    monkeypatch.setattr("designcheck.data.text.delimited._BLOCK", text.index("-40.25") + block)
    assert samples(saved(text), column=2) == near(STRESSES)


@pytest.mark.parametrize(
    ("content", "column", "found"),
    [
        ("t,S(1),S(2)\ns,MPa,MPa\n0,1,2\n1,3,4\n", "S(1)", [1, 3]),
        ("t,S(1),S(2)\n0,1,2\n1,3,4\n", "s(2)", [2, 4]),
        ("t,S (L) [MPa],S (R) [MPa]\n0,1,2\n1,3,4\n", "S (L)", [1, 3]),
        ("t,Toe\n0,5\n1,1.5D+02\n2,-2.5d-01\n", "Toe", [5, 150, -0.25]),
        ("t;Toe\n0;5\n1;1.500D+02\n", "Toe", [5, 150]),
        ("t,SG-1,SG1\n0,1,2\n1,3,4\n", "SG1", [2, 4]),
        ("t,Toe [MPa]\n0,300\n1,-2\n2,5\n", 2, [300, -2, 5]),
        ("Time,101,102\n0,1,2\n1,3,4\n", 102, [2, 4]),
        ("1 110\n2 260\n3 130\n", 2, [110, 260, 130]),
        ("t,Toe,Comment\n0.0,12.5\n0.1,96.4\n", "Toe", [12.5, 96.4]),
        ("Length,5,,0.0,300\nSource,CH1,,0.1,-9\n,,,0.2,5\n,,,0.3,7\n,,,0.4,1\n", 5, [300, -9, 5, 7, 1]),
        ("Toe (filtered, low pass)\n1,8\n13,9\n", 1, [1.8, 13.9]),
        ("Rig 4\n0,12\n1,180\n2,50\n", 2, [12, 180, 50]),
        ("stress\n1 110\n2 260\n1 130\n", 1, [1110, 2260, 1130]),
        ("1,5\n13,05\n-5,9\n", 1, [1.5, 13.05, -5.9]),
        ("t\tToe\n0,5\t12,500\n1,0\t96,400\n", 2, [12.5, 96.4]),
    ],
)
def test_the_column_that_is_meant_is_read(content, column, found):
    assert samples(saved(content), column=column, unit="MPa") == near(found)


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (LVM + segment(ALL, "ksi"), "it is in ksi, but `unit` says MPa"),
        (LVM + segment(ALL, "Volts"), "Give its `scale`"),
        (LVM + segment(FIRST) + segment(REST, "ksi"), "a segment has `Toe [ksi]`"),
        (LVM + segment(FIRST) + segment(REST, "ksi", names=""), "a segment has `Toe [ksi]`"),
        (LVM + segment(FIRST) + segment(REST, names="X_Value\tRoot\tComment\n"), "has other headings"),
        ("t,Toe,Root\n0,1,2\n1,3,4\nt,Root,Heel\n2,5,6\n", "has other headings"),
        (
            'VARIABLES = "t", "Toe"\nZONE I=2, DATAPACKING=BLOCK\n0 1\n5 9\n',
            "h.txt:2: `history`: the values are in",
        ),
        (CSV + "0,1\n1,9\nTime [s],Toe [ksi]\n2,5\n", "a segment has `Toe [ksi]`"),
        ("# units: ksi\nt,Toe\n0,1\n1,9\n", "it is in ksi"),
        ("Stresses in ksi\n\nt,Toe\n0,1\n1,9\n", "it is in ksi"),
        ("s,ksi\nt,Toe\n0,1\n1,9\n", "it is in ksi"),
        ("t,Toe\ns,ksi\n0,1\n1,9\n", "it is in ksi"),
        ("t   Toe\n    ksi\n0   1\n1   9\n", "it is in ksi"),
        ("t,Toe,Root\ns,ksi\n0,1,2\n1,9,2\n", "it is in ksi"),
        ("t,A,B,Toe\nclock,raw,raw,ksi\n0,1,1,1\n1,9,9,9\n", "it is in ksi"),
        ("t,Toe,Unit\n0,1,MPa\n1,9,ksi\n", "in MPa and in ksi"),
        ("t,Toe / ksi\n0,1\n1,9\n", "it is in ksi"),
        ("t,Toe (ksi) (filtered)\n0,1\n1,9\n", "it is in ksi"),
        ("t,Toe [ksi]\ns,MPa\n0,1\n1,9\n", "in ksi and in MPa"),
        ("t,Toe [-]\n0,1\n1,9\n", "it is a plain number"),
        ("t,Toe [t/foo]\n0,1\n1,9\n", "it is in t/foo"),
        ("t,Toe(2)\n0,1\n1,9\n2,3\n\n7,9\n8,1\n", "row 5: it is empty"),
        (CSV + "0,1\n1,9\n2,3\nbuffer lost\n7,9\n8,1\n", "row 5"),
        (CSV + "0,overload\n1,9\n2,3\n", "row 2: `overload`"),
        (CSV + "0,1\n1,9\n2,clipped\n", "row 4: `clipped`"),
        (CSV + "0,\n1,9\n2,3\n", "row 2: the cell is empty"),
        (CSV + "0,1\n1,9\n#REF!,#REF!\n", "row 4"),
        (CSV + "0,1\n1,9\n2,3\n3;400\n", "row 5"),
        ("Toe\nclipped\n9\n3\n", "row 2: `clipped`"),
        ("Toe\n9\n3\nclipped\n", "row 4: `clipped`"),
        ("t Toe Root\n0 1 2\n1 9\n2 3 4\n3 4 5\n", "row 3: it has 2 cells"),
        ("t,Toe\n0,0,12,5\n0,1,96,4\n", "row 2: it has 4 cells"),
        ("t,Toe\n0,1,\n1,9,5\n2,3,\n", "row 3: it has 3 cells"),
        ("Trigger,Toe\nTime,Root\n0,1\n1,9\n", "no column `Toe`"),
    ],
)
def test_what_could_be_misread_is_refused(content, said):
    assert said in refusal(saved(content), column="Toe", unit="MPa")


@pytest.mark.parametrize(
    ("content", "keys", "said"),
    [
        ("1,8\n13,9\n-5,9\n", {"column": 1}, "`1,8` may be one number with a decimal comma"),
        ("1 110\n2 260\n3 130\n", {}, "Name the `column`"),
        ("4 110\n2 260\n3 130\n", {}, "may be one number with a space for thousands"),
        ("t,S(1)\n0,1\n1,9\n", {"column": "S(3)"}, "no column `S(3)`"),
        ("t,Strain\n0,1\n1,9\n", {"column": 2}, "its name says that it is not a stress"),
    ],
)
def test_what_is_ambiguous_is_refused(content, keys, said):
    assert said in refusal(saved(content), unit="MPa", **keys)


def test_a_long_stretch_of_text_among_the_samples_is_refused(monkeypatch):
    monkeypatch.setattr("designcheck.limits.HEAD_LINES", 20)
    assert "limit of 20" in refusal(saved(CSV + "0,1\n1,9\n" + "# note\n" * 21), column=2)


@pytest.mark.parametrize(
    ("heading", "column", "page", "keys"),
    [
        ("Côté arrière [MPa]", 2, "cp1252", {}),
        ("Napětí [N/mm²]", 2, "utf-8", {}),
        ("Napětí [MPa]", "Napětí", "cp1250", {}),
        ("Датчик [MPa]", "Датчик", "cp1251", {}),
        ("応力 [MPa]", "応力", "cp932", {}),
        ("Toe [N/mm²]", "Toe", "cp850", {}),
        ("Toe [με]", "Toe", "cp1253", {"scale": "1000 GPa"}),
    ],
)
def test_a_code_page_is_settled_by_the_names_and_units(heading, column, page, keys):
    content = f"Time;{heading}\n{rows('{t};{s}')}".encode(page)
    assert samples(saved(content), column=column, **keys) == near(STRESSES)


def test_two_code_pages_that_give_different_units_are_refused():
    content = "Toe [N/mm²]".encode("cp1252") + ",Root [µm/m]\n1,2\n3,4\n".encode("cp850")
    assert "`N/mm²` in cp1252, but `µm/m` in cp850" in refusal(saved(content), column=1)


def test_a_stray_byte_in_utf_8_spoils_no_unit():
    content = b"Rig \xe9\n" + "Toe [N/mm²]\n1\n9\n".encode()
    assert samples(saved(content)) == near([1, 9])


def test_a_history_along_one_line_is_refused():
    assert "more cells than the limit" in refusal(saved("1.5 " * 100_001), unit="MPa")
