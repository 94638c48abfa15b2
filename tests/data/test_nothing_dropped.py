"""Every row of numbers in a file is read, or the run says which rows were not and why."""

import random
from pathlib import Path

import openpyxl
import polars as pl
import pytest

import designcheck
from data_support import DETAIL, checked, near, refusal, samples, saved
from designcheck import InputError
from designcheck.data.columns.headers import Expected
from designcheck.data.columns.sheet import TITLES
from designcheck.data.reader import read_table
from layouts import CSV, LAYOUTS
from support import ROOT, refused, shaft, spec, values, write

pytestmark = pytest.mark.usefixtures("folder")
RUN = CSV + "0,0\n1,20\n2,-10\n3,30\n"
BLOCKS = "name,range [MPa],cycles\nidle,20,1000\nlift,100,50\n"
TABLES = {
    "named rows": BLOCKS,
    "a title and units": "Crane 4\nYear,2026\n\nrange,cycles\nMPa,-\n20,1000\n100,50\n",
    "segments": "range;cycles\nMPa;\n20,5;1000\n\ncycles;range;note\n;MPa;\n50;100;wet\n",
    "a total": BLOCKS + "Total,,1050\n",
    "spaces": "range[MPa] cycles\n20 1000\n100 50\n",
    "the crane's year": (ROOT / "specs/data/crane-year.csv").read_text(),
}
OF_A_HISTORY = Expected(frozenset(["toe"]), history=True)
OF_BLOCKS = Expected(frozenset(["range", "amplitude", "cycles"]))


def outcome(text, expected):
    """The rows that are read, by line, and the parts that are named; or None if the file is refused."""
    try:
        sheet = read_table(Path(saved(text)), expected)
        chunks = list(sheet.chunks)
    except InputError:
        return None
    if any(chunk.errors for chunk in chunks):
        return None
    read = {
        line: row for one in chunks for line, *row in zip(one.numbers.tolist(), *one.columns, strict=True)
    }
    return read, [part for part in sheet.layout.passed_over if part.what != TITLES]


def with_a_row_anywhere(text, expected, chance):
    """Yield the text with one more row of numbers at each line in turn, and that line."""
    lines, (read, _) = text.splitlines(keepends=True), outcome(text, expected)
    model = lines[chance.choice(list(read)) - 1]
    row = "".join(chance.choice("3456789") if one.isdigit() and ":" not in model else one for one in model)
    for at in range(len(lines) + 1):
        yield "".join([*lines[:at], row, *lines[at:]]), at + 1


@pytest.mark.parametrize("name", [*LAYOUTS, *TABLES])
def test_a_row_of_numbers_anywhere_is_counted_named_or_refused(name, monkeypatch):
    text, expected = (LAYOUTS[name], OF_A_HISTORY) if name in LAYOUTS else (TABLES[name], OF_BLOCKS)
    chance = random.Random(name)
    for changed, line in with_a_row_anywhere(text, expected, chance):
        monkeypatch.setattr("designcheck.data.text.delimited._BLOCK", 2**22)
        found = outcome(changed, expected)
        monkeypatch.setattr("designcheck.data.text.delimited._BLOCK", chance.randint(1, 30))
        assert outcome(changed, expected) == found, changed
        with monkeypatch.context() as small:
            small.setattr("designcheck.data.text.delimited._BLOCK", 2**22)
            small.setattr("designcheck.data.text.delimited._PIECE_ROWS", chance.randint(1, 4))
            small.setattr("designcheck.data.text.data_rows._PIECE", chance.randint(1, 4))
            assert outcome(changed, expected) == found, changed
        if found:
            read, named = found
            assert line in read or any(first <= line <= last for _, first, last in named), changed


def ranges(text, **keys):
    return [
        2 * one for one in checked(blocks={"file": saved(text), **keys}).rows["blocks"].values["amplitude"]
    ]


@pytest.mark.parametrize("label", ["Variant B", "Max gust", "Landing", "Minor stop"])
def test_a_closing_row_with_the_name_of_an_event_is_a_sample(label):
    assert samples(saved(f"{RUN}{label},900\n"), column=2) == near([0, 20, -10, 30, 900])


@pytest.mark.parametrize(
    "row",
    [
        "Mean,10",
        "Max stress,30",
        "Max Toe,30",
        "Min,-10",
        "Range,40",
        "RMS,18.7",
        "Std. dev.,18.26",
        "N,4",
        "RMS,1.9E+01",
    ],
)
def test_a_statistic_that_agrees_is_passed_over_and_named(row):
    result = checked(history={"file": saved(f"{RUN}{row}\n"), "column": 2})
    assert result.rows["history"].total == 4
    assert "Passed over in h.txt: line 6: statistics of the rows above." in result.notes


@pytest.mark.parametrize(
    ("text", "line"),
    [
        (RUN + "Max,900\n", 6),
        (RUN + "Mean,25\n", 6),
        (RUN + "Max = 900\n", 6),
        (RUN + "\nLanding,900\n", 7),
        (RUN + "Max,30\nLanding,900\n", 7),
        (RUN + "End of data\nLanding,900\n", 7),
        (RUN + "Max,900\n" + RUN, 6),
        (CSV + "Landing,900\n0,0\n1,20\n", 2),
        ("0,900\n" + RUN, 1),
        ("Time [s],SG1 [MPa]\n0,900\n1,-900\n" + RUN, 2),
        ("Time Toe[MPa]\n0 0\n1 20\n\nMax gust 900\n", 5),
        (RUN + "Max,30.40\n", 6),
        (CSV + "0,0.1\n1,1.6\nPeak,2\n", 4),
        ("Event,Toe [MPa]\nLanding,900\n\n" + RUN, 2),
        ("Toe [MPa]\n900\n-900\n" + RUN, 2),
        ("Date,Time,Root [MPa],Toe [MPa]\n2026-01-01,10:00:00,,900\n" + RUN, 2),
        ("t;Toe [MPa]\n0;900,5\n" + RUN, 2),
        ("0 900\n" + RUN, 1),
        (CSV + "Zero,900\n0,0\n1,20\n", 2),
        (CSV + "Landing;900\n0,0\n1,20\n", 2),
        (CSV + "0;900\n1,0\n2,20\n3,0\n", 2),
    ],
)
def test_any_other_row_that_is_not_read_is_refused_with_its_line(text, line):
    said = refusal(saved(text), column="Toe")
    assert said.startswith(f"h.txt:{line}:") and "`rows: " in said


@pytest.mark.parametrize(
    ("text", "expected", "line"),
    [
        (CSV + "Long range cruise,900\n0,0\n1,20\n", OF_A_HISTORY, 2),
        (CSV + "Landing 900\n0,0\n1,20\n", OF_A_HISTORY, 2),
        (CSV + "Full scale,900\n0,0\n1,20\n", OF_A_HISTORY, 2),
        (CSV + "Gain,2\nZero,900\n0,0\n1,20\n", OF_A_HISTORY, 2),
        ("t;Toe [MPa]\nKt = 1,5\n0;0\n1;20\n", OF_A_HISTORY, 2),
        *((f"Rate,10\n{row}\n{RUN}", OF_A_HISTORY, 2) for row in ("Zero,900", "Landing,900", "Landing;900")),
        ("Max gust,900\nt Toe[MPa]\n0 0\n1 20\n", OF_A_HISTORY, 1),
        ("Statistic,Toe [MPa]\nMax,30\n\n" + RUN, OF_A_HISTORY, 2),
        ("Long range cruise,900,1\n" + BLOCKS, OF_BLOCKS, 1),
        ("Event,By,At,Level,Times\nStorm,AB,sea,900,1\n\n" + BLOCKS, OF_BLOCKS, 2),
    ],
)
def test_a_setting_that_looks_like_data_is_named(text, expected, line):
    assert [part.first_line for part in outcome(text, expected)[1]] == [line]


@pytest.mark.parametrize("mark", ["", "# "])
def test_a_later_title_may_repeat_the_unit_but_not_change_it(mark):
    first, later = (f"{mark}Stresses in {unit}\nrange,cycles\n20,5\n" for unit in ("MPa", "ksi"))
    assert list(outcome(first + first, OF_BLOCKS)[0]) == [3, 6]
    assert outcome(first + later, OF_BLOCKS) is None


@pytest.mark.parametrize(
    ("text", "keys", "found", "note"),
    [
        (RUN + "Max,900\n", {"rows": "2 to 5"}, [0, 20, -10, 30], "lines 6 to the end: outside the chosen"),
        (RUN + "\nMax,900\n", {"rows": "3 to end"}, [20, -10, 30, 900], "line 2: outside the chosen rows"),
        (CSV + "Landing,900\n0,0\n1,20\n", {"rows": "2-4"}, [900, 0, 20], ""),
        (RUN, {"rows": "1 to 3"}, [0, 20], "lines 4 to the end"),
        ("t,SG1 [ksi]\n0,9\n1,-9\n" + RUN, {"header": 4}, [0, 20, -10, 30], "lines 2 to 3: above the chosen"),
        ("t,Toe [ksi]\n0,9\n1,-9\n" + RUN, {"rows": "5 to 8"}, [0, 20, -10, 30], "lines 2 to 3: outside"),
        ("t,SG1 [ksi]\n" + "0,9\n" * 3000 + RUN, {"header": 3002}, [0, 20, -10, 30], "1 to 3001: above"),
        ("Toe [MPa],t\n" + "9,0\n" * 3000 + RUN, {"rows": "3004 to 3005"}, [20, -10], "2 to 3003: outside"),
    ],
    ids=range(8),
)
def test_rows_and_header_settle_it(text, keys, found, note):
    result = checked(history={"file": saved(text), "column": "Toe", **keys})
    assert result.rows["history"].values["stress"] == near(found)
    assert note in " ".join(result.notes)


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"rows": "9 to 3"}, "not a range of lines"),
        ({"rows": "all"}, "not a range of lines"),
        ({"rows": "50 to 60"}, "it is empty"),
        ({"header": 0}, "not a line"),
        ({"header": 50}, "no header on line 50"),
        ({"header": 4, "rows": "2 to 5"}, "is below the first"),
    ],
)
def test_a_wrong_choice_of_lines_is_refused(keys, said):
    assert said in refusal(saved(RUN), column=2, **keys)


def test_the_commands_take_rows_and_header(cli):
    write("shaft.yaml", shaft())
    file = saved("diameter [in]\n0.1\n\ndiameter [mm]\n40\n50\nsee drawing\n")
    assert cli("table", "shaft.yaml", file).status == 2
    for command in (["table", "shaft.yaml"], ["sweep", "shaft.yaml", "--catalogue"], ["inspect"]):
        done = cli(*command, file, "--header", "4", "--rows", "5 to 6")
        assert done.status == 0 and "lines 7 to the end: outside the chosen rows" in done.out + done.err
    tests = saved("amplitude [MPa],cycles\n400,5e4\n350,2e5\n300,9e5\n330,3e5\nsee log,\n")
    assert "lines 6 to the end" in cli("fit", "fatigue/basquin", tests, "--rows", "2 to 5").out


@pytest.mark.parametrize(
    ("text", "found"),
    [
        ("range [MPa],cycles\n200,1e6\n\nrange [MPa],cycles,name\n40,1000,idle\n", [200, 40]),
        (TABLES["segments"], [20.5, 100]),
        ("range,cycles\nMPa,-\n20,5\nrange,cycles\nMPa,-\n30,5\n", [20, 30]),
        (TABLES["a total"], [20, 100]),
        (BLOCKS + "Max,900,1\n", [20, 100, 900]),
        (BLOCKS + "Max,100,1000\nidle,5,5\n", [20, 100, 100, 5]),
        ("title\n" * 200 + BLOCKS, [20, 100]),
        ("range [MPa],cycles\n200,5\nname,cycles,range [MPa]\nidle,9,40\n", [200, 40]),
        ('VARIABLES = "range [MPa]", "cycles"\nZONE I=2\n20 5\n30 5\n', [20, 30]),
    ],
    ids=range(9),
)
def test_a_spectrum_is_read_in_the_same_way(text, found):
    assert ranges(text) == near(found)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (BLOCKS + "Total,300,9\nmore,5,5\n", "row 4: `Total, 300, 9` is named like a statistic"),
        (BLOCKS + "name,range [MPa],cycles,factor\nx,5,5,9\n", "a segment has other headings"),
        (BLOCKS + "name,range [ksi],cycles\nx,5,5\n", "a segment has `range [ksi]`"),
        (
            "Year 1\n200,1000000\nrange [MPa],cycles\n20,5\n",
            "h.txt:2: `blocks`: the row `200, 1000000` could be",
        ),
        ("Level,Times\n200,5000\n\nrange [MPa],cycles\n20,5\n", "the row `200, 5000` could be data"),
        (BLOCKS + "Cycles in thousands\n" + BLOCKS, "h.txt:4:"),
        (BLOCKS + "# Cycles in thousands\n" + BLOCKS, "`# Cycles in thousands` states a factor"),
        ("range [MPa];cycles\n900;1\n\n" + BLOCKS, "the row `900, 1` could be data"),
        *((row + BLOCKS, "`Max gust, 900, 1` could be") for row in ("Max gust;900;1\n", "Max gust 900 1\n")),
        (BLOCKS + "Case 3: hard landing,,\n", "choose the lines with `rows`"),
        (BLOCKS + "\nMax gust,,\n", "row 5"),
        (BLOCKS + "\nLong range cruise 900 1\n", "row 5"),
        (BLOCKS + "* Gust;900;1\n", "row 4"),
        ("range [MPa],cycles\n20,5\n=MAX(A1:A2),=B1 * 2\n", "row 3: the formula"),
        ("range [MPa],cycles\n20,5\nabout 900 MPa,a few\n", "row 3"),
        (BLOCKS + "* estimated\nidle,5,5\n", "row 4"),
        (BLOCKS + "Note: cycles in thousands\n", "states a factor that would not be applied"),
        ("Cycles in thousands\n" + BLOCKS, "the title `Cycles in thousands` holds a factor"),
    ],
)
def test_or_refused(text, said):
    assert said in str(refused(ranges, text))


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (BLOCKS + "Source: rig test 4\n", "line 4"),
        (BLOCKS + "* estimated, not measured, at 20 degC, in air\n", "line 4"),
        (BLOCKS + "\nCounted over one year\nChecked by: AB\n", "lines 5 to 6"),
        (BLOCKS + "Total,,1050\nNote: one year,,\n", "line 5"),
        ("range[MPa] cycles\n20 1000\n100 50\nCounted over one year\n", "line 4"),
    ],
)
def test_a_footnote_is_passed_over_and_named(text, lines):
    result = checked(blocks={"file": saved(text)})
    assert result.rows["blocks"].values["amplitude"] == near([10, 50])
    assert f"{lines}: a remark." in " ".join(result.notes)


def test_a_closing_remark_may_not_give_a_history_its_unit():
    assert "states a unit" in refusal(saved("t,Toe\n0,1\n1,9\nAll values in ksi\n"), column=2, unit="MPa")


@pytest.mark.parametrize("title", ["Spectrum for 2 x 10^6 cycles", "Plate 20 x 1000", "Price in thousands"])
def test_other_numbers_in_a_title_are_no_factor(title):
    assert ranges(f"{title}\nrange [MPa],cycles,price\n20,5,1\n") == near([20])


def test_a_scale_allows_for_the_factor_in_a_title():
    file = saved("All values x1000\n" + RUN)
    assert "Give that factor as the `scale`" in refusal(file, column=2)
    assert samples(file, column=2, scale=1000)[1] == near(20_000)


def test_a_design_named_total_is_checked(cli):
    write("shaft.yaml", shaft())
    cli("table", "shaft.yaml", saved("case,torque [N*m]\ndead,10\nlive,20\nTotal,30\n"), "--output", "o.csv")
    assert pl.read_csv("o.csv")["case"].to_list() == ["dead", "live", "Total"]


def sheet_of(lines, margin=0):
    book = openpyxl.Workbook()
    for line in lines:
        book.active.append([None] * margin + line)
    book.save("b.xlsx")
    return "b.xlsx"


def test_a_workbook_drops_a_repeated_header_too():
    header = ["range [MPa]", "cycles"]
    file = sheet_of([header, [20, 5], header, [30, 5], [40, 5]])
    assert checked(blocks={"file": file}).rows["blocks"].values["amplitude"] == near([10, 15, 20])
    assert checked(blocks={"file": file, "rows": "4 to 4"}).rows["blocks"].values["amplitude"] == near([15])


def test_a_column_number_on_a_sheet_with_a_margin():
    file = sheet_of([[0, 1, 50], [1, 2, -70], [2, 1, 9]], margin=1)
    assert samples(file, column=2, unit="MPa") == near([1, 2, 1])
    assert "its column 3 may be `C` or `D`" in refusal(file, column=3, unit="MPa")
    assert samples(file, column="D", unit="MPa") == samples(file, column=4, unit="MPa") == near([50, -70, 9])


@pytest.mark.parametrize("block", [8, 2**22])
def test_one_decimal_mark_holds_for_the_whole_file(block, monkeypatch):
    monkeypatch.setattr("designcheck.data.text.delimited._BLOCK", block)
    start = "t\tToe [MPa]\n0\t1{0}200\n1\t7\n2\t9\n3\t7\n"
    assert samples(saved(start.format(",") + "4\t2,5\n"), column=2)[0] == near(1.2)
    assert samples(saved(start.format(",") + "4\t2.5\n"), column=2)[0] == near(1200)
    assert "`1.200` could mean" in refusal(saved(start.format(".") + "4\t2,5\n"), column=2)
    assert "`1,200` could mean" in refusal(saved(start.format(",") + "4\t2.5\n5\t2,5\n"), column=2)


def test_a_long_file_keeps_the_names_and_lines_of_its_rows():
    text = BLOCKS + "idle,20,1\n" * 1500
    assert checked(blocks={"file": saved(text)}).rows["blocks"].labels[:2] == ("idle", "lift")
    assert "h.txt:1504:" in str(refused(ranges, text + "bad,-4,1\n"))


def test_a_long_file_in_segments_keeps_the_line_of_a_bad_row():
    segment = CSV + "".join(f"{time},{time % 7}\n" for time in range(299))
    assert checked(history={"file": saved(segment * 3), "column": 2}).rows["history"].total == 3 * 299
    assert "row 901: it has 3 cells" in refusal(saved(segment * 3 + "299,1,5\n"), column=2)


def test_carry_covers_the_components_of_a_name():
    assert ranges("range [MPa],cycles,S:0 [MPa],S:1 [MPa]\n20,5,1,2\n", carry="S") == near([20])


def test_each_recording_is_counted_by_itself():
    write("a.csv", "stress [MPa]\n0\n100\n0\n")
    write("b.csv", "stress [MPa]\n300\n500\n300\n")

    def result(*counts):
        history = [{"file": file, "occurrences": one} for file, one in zip(("a.csv", "b.csv"), counts)]  # noqa: B905
        return designcheck.check(spec("weld/en-1993-1-9", DETAIL | {"history": history})).results[0]

    # A range of 100 MPa is the detail category, and one of 200 MPa does 2³ times its damage.
    assert values(result(1000, 50))["damage"] == near((1000 + 50 * 8) / 2e6)
    assert values(result(1000, 0))["damage"] == values(result(1000))["damage"] == near(1000 / 2e6)
    assert [file.file for file in result(1, 1).files.values()] == ["a.csv", "b.csv"]
    assert result(1, 1).rows["history"].digest != result(1, 2).rows["history"].digest
    assert "is not a count" in str(refused(result, 1, -1))
    assert "0 in every recording" in str(refused(result, 0, 0))
