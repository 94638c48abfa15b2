"""Listings that hold more than one export, lack their headings, or hold results that are not stresses."""

import json
import re
from pathlib import Path

import pytest

import designcheck
from models import ANSYS, COMSOL, CUBE, abaqus_frame, abaqus_shell, ansys_footer, ansys_page, model, strength
from support import refused

pytestmark = pytest.mark.usefixtures("folder")


def worst(content):
    finding = strength(content, unit="MPa")
    return finding.at, pytest.approx(200 * finding.utilization, rel=1e-3)


def ansys(title, stress):
    return ansys_page(1, f"  1  {stress} 0 0 0 0 0").replace("TIME=", title)


def abaqus(title, stress):
    return abaqus_frame(1, abaqus_shell(stress)).replace("Increment      1: Step Time =    1.000", title)


def abaqus_csv(*frames):
    return "Step,Frame,Node Label,S-Mises\n" + "".join(f"S,{title},1,{stress}\n" for title, stress in frames)


def comsol(*labels):
    header = " ".join(f"solid.mises (MPa) @ {label}" for label, _ in labels)
    return f"% Model: a.mph\n% Nodes: 1\n% X Y {header}\n1 2 {' '.join(str(one) for _, one in labels)}\n"


MODE, SWEEP, STATIC = (
    "Mode  1: Value = 3.9E+05 Freq = 100.",
    "Increment 2: Frequency = 50.",
    "Increment 1: Time = 1",
)
# A file with only a mode or a harmonic part of 900, and one that also has a load step of 80.
NOT_STRESSES = {
    **{title: (ansys(title, 900), ansys(title, 900) + ansys("TIME=", 80)) for title in ("FREQ=", "FACT=")},
    **{one: (abaqus(one, 900), abaqus(STATIC, 80) + abaqus(one, 900)) for one in (MODE, SWEEP)},
    **{f"csv {one}": (abaqus_csv((one, 900)), abaqus_csv((one, 900), (STATIC, 80))) for one in (MODE, SWEEP)},
    **{
        label: (comsol((label, 900)), comsol((label, 900), ("t=1", 80)))
        for label in ("lambda=182.4", "freq=50", "2: F=2 kN, freq=50")
    },
}


@pytest.mark.parametrize("kind", NOT_STRESSES)
def test_modes_and_harmonic_parts_are_never_checked(kind):
    alone, beside = NOT_STRESSES[kind]
    assert "no results of a load step" in str(refused(worst, alone))
    assert worst(beside)[1] == 80
    assert re.search("mode shapes|harmonic", notes())


def notes():
    return " ".join(designcheck.check(model("nodes.txt", unit="MPa")).results[0].notes)


def test_the_lines_that_a_note_names_hold_no_row_that_was_read():
    assert worst(ansys("FREQ=", 900) + ansys("TIME=", 80) + ansys("FREQ=", 900))[1] == 80
    assert re.findall(r"lines (\d+) to (\d+)", notes()) == [("9", "10"), ("31", "32")]


BOUNDS = " ***** ESTIMATED BOUNDS CONSIDERING THE EFFECT OF DISCRETIZATION ERROR *****\n"


def abaqus_extremes(least, greatest):
    return abaqus_frame(
        1, abaqus_shell("80."), least=f"40. {least} 0 0 0 0", greatest=f"50. {greatest} 0 0 0 0"
    )


@pytest.mark.parametrize(
    ("content", "lines"),
    [
        (ansys("TIME=", 80) + ansys_footer(80, 80), "14 to 18"),
        (ansys("TIME=", 80) + ansys_footer(0, 80.01), "14 to 18"),
        (ansys("TIME=", 80) + ansys_footer(80, 80) + BOUNDS + ansys_footer(-5, 95), "14 to 18"),
        (ansys("TIME=", 80) + ansys("TIME=", 20) + ansys_footer(20, 80), "25 to 29"),
        (abaqus_extremes(-40, 80), "24 to 28"),
    ],
    ids=range(5),
)
def test_extremes_that_the_rows_reach_are_passed_over_and_named(content, lines):
    assert worst(content)[1] == 80
    assert f"lines {lines}: statistics of the rows above" in notes()


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (ansys("TIME=", 80) + ansys_footer(80, 900), "nodes.txt:18: `SX` is said to reach 900"),
        (ansys("TIME=", 80) + ansys_footer(-30, 80), "nodes.txt:14: `SX` is said to reach -30"),
        (
            ansys("TIME=", 80) + " ***** POST1 NODAL STRESS LISTING *****\n" + ansys_footer(80, 900),
            "reach 900",
        ),
        (ansys("TIME=", 90) + ansys_page(2, "1 80 0 0 0 0 0") + ansys_footer(80, 90), "reach 90"),
        (abaqus_extremes(-40, "9.E+02"), "nodes.txt:28: `S.S11` is said to reach 9.E+02"),
        (abaqus_extremes(-900, 80), "reach -900"),
    ],
    ids=range(6),
)
def test_an_extreme_beyond_every_row_shows_that_rows_are_missing(content, said):
    assert said in str(refused(worst, content))


def test_comsols_peak_over_a_cycle_is_a_stress():
    Path("nodes.txt").write_text(comsol(("freq=50", 80)).replace("mises", "mises_peak"))
    assert strength(None, map={"solid.mises_peak": "von_mises_stress"}).utilization == pytest.approx(0.4)


def test_a_harmonic_step_of_a_frd_is_skipped_beside_a_load_step():
    before, name, after = CUBE.read_bytes().partition(b"-2.99988E+02")
    assert worst(before + name + after.replace(b"ERROR   ", b"STRESSI ", 1))[1] == 100


def test_appended_abaqus_reports_may_differ_in_the_columns_that_are_not_read():
    def report(header, row):
        lower = "".join(("@Loc 1" if "." in name else "").rjust(15) for name in header)
        lines = ["".join(one.rjust(15) for one in cells) for cells in (header, row)]
        return abaqus_frame(1, f"{lines[0]}\n{lower}\n{'-' * 60}\n{lines[1]}")

    elements = report(["Element Label", "E.E11", "S.Mises"], ["4", "2.E-04", "42."])
    nodes = report(["Node Label", "S.Mises", "U.U1"], ["4", "260.", "900."])
    assert worst(elements + nodes) == worst(nodes + elements) == ("node 4 of PLATE-1", 260)
    assert strength(None, unit="MPa").rows[:2] == (2, 1)
    components = report(["Node Label", "S.Mises", "S.S11"], ["4", "1.", "900."])
    assert "other columns" in str(refused(worst, elements + components))
    both = report(["Node Label", "S.Mises", "S.S11", "S.S22"], ["4", "50.", "50.", "0."])
    no_total = report(["Node Label", "S.S11", "S.S22"], ["5", "260.", "0."])
    assert worst(both + no_total) == worst(no_total + both) == ("node 5 of PLATE-1", 260)
    assert "reaches 900" in str(refused(worst, no_total + both.replace("50.", "900", 1)))


ROWS = "       1  0.10000E+03-0.10000E+03  0.0000  0.0000  0.0000  0.0000\n" + ansys_footer(100, 100)
HEADER = "    NODE    SX    SY    SZ    SXY    SYZ    SXZ\n"


@pytest.mark.parametrize(
    "titles",
    [
        HEADER,
        "\n  THE FOLLOWING X,Y,Z VALUES ARE IN GLOBAL COORDINATES\n\n" + HEADER,
        "  LOAD STEP=     1  SUBSTEP=     1\n   TIME=    1.0000      LOAD CASE=   0\n" + HEADER,
        " PRINT S    NODAL SOLUTION PER NODE\n",
        ansys_page(1, "1 0.1 0.2 900", "UX UY UZ").replace("PRINT S", "PRINT U")
        + " PRINT S NODAL SOLUTION PER NODE\n",
    ],
)
def test_an_ansys_listing_needs_no_titles_or_no_column_headings(titles):
    assert worst(titles + ROWS) == ("node 1", 100 * 3**0.5)


@pytest.mark.parametrize(
    ("content", "heading", "greatest"),
    [
        (ansys_page(1, "1 0.1 0.2 900", "UX UY UZ") + ANSYS, "SX", 210),
        (COMSOL, "solid.mises", 2.2e8),
        ("node,SX,SY\n#1,900,1\n\nnode,SX,SY\n2,10,1\n3,10,1\n", "SX", 900),
    ],
    ids=["ansys", "comsol", "csv"],
)
def test_inspect_shows_the_columns_that_a_check_reads(cli, content, heading, greatest):
    Path("nodes.txt").write_text(content)
    columns = json.loads(cli("inspect", "nodes.txt", "--format", "json").out)["columns"]
    column = next(one for one in columns if one["read_as"])
    assert column["name"] == heading and column["range"][1] == greatest
    assert re.search(rf"{heading} .* {column['read_as']}", cli("inspect", "nodes.txt").out)
