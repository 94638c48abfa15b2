"""The report as it is by default: what it shows, what it leaves out, and how long it is."""

import html
import io
import re

import pytest
from PIL import Image
from pypdf import PdfReader

from support import ROOT, shaft, spec, write

PIN = """
id: pin
title: Pin
inputs:
  force: {symbol: F, unit: N, kind: load}
  extra: {symbol: P, unit: N, default: 0 N}
  diameter: {symbol: d, unit: mm}
  shock: {symbol: k, about: Shock factor, default: 1}
  planes: {symbol: m, about: Shear planes, default: 2, whole: true, at_least: 1}
  wear: {symbol: w, about: Wear allowance, default: 1.2}
  dry: {about: Runs dry, default: false}
formulas:
  is_thin: {is: diameter < 50 mm}
  total: {symbol: Q, unit: N, is: shock * (force + extra)}
  area: {symbol: A, unit: mm^2, is: pi * diameter**2 / 4, source: "House standard 12, section 4"}
  stress: {symbol: s, unit: MPa, is: "if(is_thin, total / (planes * area), 0)",
    source: "House standard 12, table 2"}
  worn: {symbol: e, unit: mm, is: "wear * if(dry, 2 mm, 1 mm)"}
checks:
  shear: {title: Pin shear, require: stress <= 100 MPa}
  slack: {title: Slack, require: worn <= 10 mm}
"""
PIN_INPUTS = {"force": "20 kN", "diameter": "16 mm"}


@pytest.fixture
def page(cli, folder):
    def call(part, *options):
        write("part.yaml", part)
        done = cli("report", "part.yaml", "--output", "report.html", *options)
        assert done.status in (0, 1), done.err
        return (folder / "report.html").read_text(encoding="utf-8").partition("<body>")[2]

    return call


def text(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>", " ", markup)).split())


def steps(markup):
    """Each line's formula, without spaces, by its name."""
    found = re.findall(r'data-name="(.*?)">(.*?)</section>', markup, re.DOTALL)
    formulas = ((name, re.search(r'class="formula">(.*?)</span>', body)) for name, body in found)
    return [(name, text(formula[1]).replace(" ", "") if formula else "") for name, formula in formulas]


def headings(markup):
    """The headings of the working."""
    return re.findall(r"<h4><bdi>(.*?)</bdi>", markup.partition("<bdi>Working")[2])


def test_a_rule_file_with_no_headings_is_worked_check_by_check_without_zeros_ones_and_flags(page):
    write("pin.yaml", PIN)
    markup = page(spec("./pin.yaml", PIN_INPUTS))
    assert headings(markup) == ["Pin shear", "Slack"]
    assert [name for name, _ in steps(markup)] == ["area", "stress", "shear", "worn", "slack"]
    assert dict(steps(markup))["stress"] == "=FmA" and "Since d < 50 mm" in text(markup)
    assert {"is_thin", "total"} <= dict(steps(page(spec("./pin.yaml", PIN_INPUTS), "--full"))).keys()


def test_headings_helpers_and_kept_values_shape_the_working(page):
    report = (
        "report: {headings: {Wear: [slack], Load: [total], Stress: [shear]}, helpers: [area], kept: [total]}"
    )
    write("pin.yaml", PIN + report)
    markup = page(spec("./pin.yaml", PIN_INPUTS))
    assert headings(markup) == ["Wear", "Load", "Stress"]
    assert [name for name, _ in steps(markup)] == ["worn", "slack", "total", "stress", "shear"]
    assert dict(steps(markup))["stress"] == "=Qm·πd24"


def test_a_file_that_includes_another_can_add_a_heading_between_its_headings(page):
    write("pin.yaml", PIN + "report: {headings: {Section: [area], Stress: [shear], Wear: [slack]}}")
    write(
        "own.yaml",
        "{id: own, title: Own, include: [./pin.yaml], report: {headings: {Own: [stress], Stress: []}}}",
    )
    assert headings(page(spec("./own.yaml", PIN_INPUTS))) == ["Section", "Own", "Stress", "Wear"]


def test_assumptions_are_ranked_by_their_effect_on_the_governing_check(page):
    write("pin.yaml", PIN)
    assumed = text(page(spec("./pin.yaml", PIN_INPUTS))).partition("Assumed")[2].partition("Working")[0]
    # 20 kN over two planes of 201.06 mm² is 49.7 MPa.
    assert "Shear planes 2 1 Pin shear 49.7 % → 99.5 %" in assumed
    assert "Shock factor 1 1.1 Pin shear 49.7 % → 54.7 %" in assumed
    assert "Runs dry no yes Slack 12.0 % → 24.0 %" in assumed
    order = [
        assumed.index(one)
        for one in ("Shear planes", "Shock factor", "Runs dry", "Wear allowance", "Extra = 0 N")
    ]
    assert order == sorted(order)


def test_an_assumption_is_tried_in_the_case_where_each_check_is_worst(page):
    cases = {"heavy": {"force": "39 kN"}, "dry": {"dry": True, "wear": 4.7}}
    write(
        "pin.yaml",
        PIN.replace("wear * if(dry", "play * wear * if(dry").replace(
            "  dry:", "  play: {default: 1}\n  dry:"
        ),
    )
    said = text(page(spec("./pin.yaml", PIN_INPUTS, cases=cases)))
    # Shear governs, at 39 kN. But the slack is worst when dry: 4.7 × 2 mm, against 10 mm.
    assert "Shock factor 1 1.1 Pin shear 97.0 % → 106.7 %" in said
    assert "Play 1 1.1 Slack 94.0 % → 103.4 %" in said


def test_a_default_follows_the_assumption_that_it_is_made_from(page):
    write("pin.yaml", PIN.replace("allowance, default: 1.2", "allowance, default: 6 * shock"))
    said = text(page(spec("./pin.yaml", PIN_INPUTS)))
    # The wear is 6 × 1.1 × 1 mm, against 10 mm.
    assert "Shock factor 1 1.1 Slack 60.0 % → 66.0 %" in said
    assert "Wear allowance 6 6.6 Slack 60.0 % → 66.0 %" in said


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("shock * (force + extra)", '"shock * (force + extra) * if(given(wear), 2, 1)"'),
        ("shock * (force + extra)", '"shock * (force + extra) * if(given(wear), shock, 1)"'),
        ("allowance, default: 1.2", "allowance, default: 1.2, needs: [extra]"),
    ],
)
def test_what_merely_typing_one_default_does_is_not_put_down_to_another(page, old, new):
    write("pin.yaml", PIN.replace(old, new))
    assert "Shock factor 1 1.1 Pin shear 49.7 % → 54.7 %" in text(page(spec("./pin.yaml", PIN_INPUTS)))


def test_a_work_is_listed_once_and_cited_by_its_place(page):
    write("pin.yaml", PIN)
    said = text(page(spec("./pin.yaml", PIN_INPUTS)))
    assert "[1] section 4" in said and "[1] table 2" in said
    assert said.count("House standard 12") == 1 and "References [1] House standard 12 Provenance" in said


def test_the_governing_case_is_worked_and_the_others_are_a_table(page):
    markup = page(shaft() | {"cases": {"light": {}, "heavy": {"torque": "600 N*m"}}})
    names = [name for name, _ in steps(markup)]
    assert len(names) == len(set(names)) and not {"axial_amplitude", "carries_shear", "gerber_safety"} & set(
        names
    )
    assert headings(markup)[:6] == ["Material", "Section", "Endurance limit", "Stresses", "Fatigue", "Yield"]
    working, _, table = text(markup).partition("Working")[2].partition("All cases")
    # 16 T / (π d³) is 15.915 MPa at 200 N·m, and 47.746 MPa at 600.
    assert "47.746" in working and "15.915" not in working and "15.915 47.746" in table


DRIVE = """
id: drive
title: Drive
inputs:
  gravity: {about: Self-weight included. Set it to false for a vertical shaft., default: true}
  dry: {about: Whether it runs dry, default: true}
  finish: {about: Surface finish. As on the drawing., choices: [ground, rough], default: rough}
  place: {symbol: x, about: Place. From the left end., default: 2}
variables:
  along: {symbol: x}
rows:
  wheels:
    about: Wheels. One row for each.
    columns: {at: {}, torque: {symbol: T}, radius: {symbol: r}}
  loads:
    about: Loads
    settable: false
    columns: {force: {symbol: P}}
    table: [{for_each: wheels, force: 3 * wheels.force}]
formulas:
  wheels.force: {symbol: F, about: Tangential force. It acts at the rim., is: wheels.torque / wheels.radius}
  weight: {symbol: W, is: "if(gravity, 5, 0) * if(dry, 2, 1) * if(finish == 'rough', 3, 4) * place"}
  loads.total: {symbol: Q, is: loads.force + weight}
  torque: {symbol: T, about: Torque, is: "sum(if(wheels.at == place, wheels.torque, 0))"}
  all_torque: {symbol: T, about: Total torque, is: sum(wheels.torque)}
  curve: {symbol: c, is: along**2}
  height: {symbol: h, is: "2 * at(curve, along = place)"}
checks:
  load: {title: Load, require: loads.total <= 900}
  twist: {title: Twist, require: torque + all_torque + height <= 900}
"""
WHEELS = [
    {"name": "pinion", "at": 1, "torque": 40, "radius": 2},
    {"name": "pulley", "at": 2, "torque": 30, "radius": 5},
]


@pytest.fixture
def drive(page):
    def call(*options, **inputs):
        write("drive.yaml", DRIVE)
        return page(spec("./drive.yaml", {"wheels": WHEELS, **inputs}), *options)

    return call


def titled(markup):
    """The names of the lines under each title, as pairs. A line outside any group has no title."""
    found, title = [], ""
    for words, inner, name in re.findall(
        r'"setting inner"><b>(.*?)</b>|class="step[^"]*?( inner)?" data-name="(.*?)"', markup
    ):
        title = text(words) or (title if inner else "")
        if words or not found or found[-1][0] != title:
            found.append((title, []))
        found[-1][1].extend(filter(None, [name]))
    return found


def line(markup, name):
    body = re.search(f'data-name="{name}">(.*?)</section>', markup, re.DOTALL)[1]
    return text(re.sub("</?bdi>", "", body))


@pytest.mark.parametrize("options", [(), ("--full",)])
def test_a_rows_name_stands_once_over_all_its_lines(drive, options):
    # The pinion's lines come from two sets, and `weight` is first needed between them.
    markup = drive(*options)
    pinion = [names for title, names in titled(markup) if title == "Pinion"]
    assert pinion == [["wheels.force", "loads.force", "loads.total", "load"]]
    assert ("At x = 2", ["curve"]) in titled(markup) and ", row 1" not in text(markup)


def test_two_rows_of_one_set_that_share_a_name_get_a_title_each(page):
    rules = """
    id: ends
    title: Ends
    inputs: {size: {}}
    rows:
      ends:
        settable: false
        columns: {at: {}}
        table: [{name: key, at: size}, {name: key, at: 2 * size}]
    formulas: {ends.square: {is: ends.at**2}}
    checks: {spread: {require: max(ends.square) - min(ends.square) <= 99}}
    """
    write("ends.yaml", rules)
    found = titled(page(spec("./ends.yaml", {"size": 3}), "--full"))
    assert [names for title, names in found if title == "Key"] == [["ends.at", "ends.square"]] * 2


@pytest.mark.parametrize("options", [(), ("--full",)])
def test_a_label_is_the_term_and_a_flag_is_said_by_its_label(drive, options):
    markup = drive(*options)
    assert "Tangential force" in line(markup, "wheels.force") and "at the rim" not in markup
    assert "Self-weight included. Whether it runs dry: yes." in line(markup, "weight")
    assert "Since gravity" not in text(markup) and "vertical shaft" not in markup


def test_a_choice_is_said_by_its_label_and_a_flag_that_is_off_says_so(drive):
    assert "Surface finish: rough" in line(drive(), "weight")
    assert "Self-weight included: no" in line(drive("--full", gravity=False), "weight")


def test_a_rows_value_in_another_case_is_given_since_no_table_lists_it(page):
    checks = "  sag: {title: Sag, require: 2 * max(loads.total) >= 9}\n"
    write("drive.yaml", DRIVE + checks)
    cases = {"heavy": {"wheels.pinion.torque": 500}, "light": {}}
    working = text(page(spec("./drive.yaml", {"wheels": WHEELS}, cases=cases))).partition("Working")[2]
    # The pinion's force is 500 / 2 where the load is worst, and 40 / 2 where the sag is.
    assert "= 250" in working and "By the same formulas F = 20" in working


def test_a_cell_that_is_listed_as_an_input_names_its_row(drive):
    wheels = [WHEELS[0] | {"radius": "= 3 - 1"}, WHEELS[1]]
    assert "Radius ( pinion ) wheels.pinion.radius 2 = 3 - 1" in text(drive(wheels=wheels))


def test_no_line_repeats_its_own_symbol(drive):
    markup = drive()
    assert line(markup, "torque") == "Torque T = 30 From pulley"
    assert line(markup, "all_torque") == "Total torque T = 40 + 30 = 70 Sum of all rows: Wheels"
    assert dict(steps(markup))["height"] == "=2c"
    assert line(drive("--full"), "all_torque").endswith("T = 40 + 30 = 70 From sum(wheels.torque)")


BELT = """
id: belt
title: Belt
inputs:
  kind: {choices: [flat, vee], default: vee}
  force: {symbol: F, unit: N, default: 1 N}
  peak: {symbol: P, unit: N, kind: load}
tables:
  belts:
    keys: [kind]
    columns: {kind: word, factor: number, slack: N, k: number}
    rows: [[flat, 2, 9, 4], [vee, 1.5, 7, 3]]
formulas:
  doubled: {symbol: D, unit: N, is: 2 * abs(force)}
  value: {symbol: V, unit: N, is: "FORMULA"}
checks:
  pull: {title: Pull, require: value <= 900 N}
report: {helpers: [HELPERS]}
"""


@pytest.mark.parametrize(
    ("written", "helpers", "shown"),
    [
        ("belts[kind].factor * peak + belts[kind].slack", "", "=1.5P+7N"),
        ("belts[kind].k * peak", "", "=k·P"),
        ("at(doubled, force = peak)", "", "=Dat(P)"),
        ("3 * at(doubled, force = peak + 2 N)", "", "=3(Dat(P+2N))"),
        ("peak + at(doubled, force = 2 N)", "", "=P+(Dat(F=2N))"),
        ("3 * at(doubled, force = peak + 2 N)", "doubled", "=3·2(P+2N)"),
    ],
)
def test_a_tables_column_and_an_at_are_written_as_by_hand(page, written, helpers, shown):
    write("belt.yaml", BELT.replace("FORMULA", written).replace("HELPERS", helpers))
    assert dict(steps(page(spec("./belt.yaml", {"peak": "10 N"}))))["value"] == shown


def test_a_value_that_only_has_a_default_is_not_marked_as_an_override(page):
    wear = "  wear: {symbol: w, about: Wear allowance, default: 1.2}\n"
    cases = "  wear: {settable: true, cases: [{when: dry, is: DRY}, {assume: 1.2}]}\n"
    for dry, is_marked in (("1.2", False), ("2", True)):
        write("pin.yaml", PIN.replace(wear, "").replace("checks:", cases.replace("DRY", dry) + "checks:"))
        assert ("override" in text(page(spec("./pin.yaml", PIN_INPUTS | {"wear": 3})))) == is_marked


def test_the_columns_that_name_a_tables_rows_are_not_listed_as_unread(page):
    write("pin.yaml", PIN)
    write("pins.csv", "label,force [kN],supplier\nleft,5,A\nright,7,B\n")
    part = spec("./pin.yaml", {"diameter": "16 mm"}, table={"file": "pins.csv", "carry": ["supplier"]})
    assert "Columns that identify a row: label. Columns not read: supplier." in text(page(part))


def test_the_column_that_names_the_rows_of_a_spectrum_is_not_listed_as_unread(page):
    write("blocks.csv", "name,amplitude [MPa],cycles\nlift,20,1000\nslew,10,5000\n")
    inputs = {"detail_category": "71 MPa", "fatigue_partial_factor": 1, "blocks": {"file": "blocks.csv"}}
    said = text(page(spec("weld/en-1993-1-9", inputs)))
    assert "Columns that identify a row: name." in said and "Columns not read" not in said


def test_the_ledger_and_the_data_file_are_in_the_report(page):
    write("lap.csv", "time [s],sg1 [MPa]\n0,10\n1,180\n2,-40\n3,90\n")
    inputs = {
        "material": "AISI 1045 CD",
        "ultimate_strength": "600 MPa",
        "surface": "machined",
        "loading": "axial",
    }
    said = text(page(spec("fatigue/spectrum", inputs | {"history": {"file": "lap.csv", "column": "sg1"}})))
    assert "sg1 MPa -40 to 180" in said and "Columns not read: time" in said
    assert "600 MPa override of 630 MPa" in said


def test_what_one_of_two_rule_sets_does_not_cover_is_said_of_that_one(page):
    write("pin.yaml", PIN + "not_covered: [Fatigue., Rust.]")
    write("peg.yaml", PIN.replace("id: pin", "id: peg") + "not_covered: [Rust., Heat.]")
    said = text(page(spec(["./pin.yaml", "./peg.yaml"], PIN_INPUTS)))
    assert "Not covered by pin Fatigue. Rust. Not covered by peg Heat." in said


def test_an_input_that_does_not_count_is_on_the_first_page(page):
    write("pin.yaml", PIN.replace("inputs:\n", "inputs:\n  hole: {unit: mm, kind: feature}\n"))
    first, _, given = text(page(spec("./pin.yaml", PIN_INPUTS | {"hole": "3 mm"}))).partition(" Given ")
    assert "Does not pass" in first and "hole" in first and "3 mm not used" in given


@pytest.mark.parametrize(
    ("name", "most"),
    [
        ("gearbox-shaft", 6),
        ("welded-bracket", 6),
        ("valve-spring", 5),
        ("conveyor-shaft", 5),
        ("reducer-shaft", 10),
    ],
)
def test_a_report_is_short_and_its_first_page_answers(cli, folder, name, most):
    assert cli("report", ROOT / "specs" / f"{name}.yaml", "--output", "report.pdf").status == 0
    pages = PdfReader("report.pdf").pages
    first = pages[0].extract_text()
    assert len(pages) <= most and all(said in first for said in ("Passes", "governs", " mm", "Approved by"))
    # No diagram floats in among the references. The title of an axis ends in its unit.
    references = "\n".join(page.extract_text() for page in pages).partition("\nReferences\n")[2]
    assert references and not re.search(r"\[(mm|MPa|N·m)\]", references)


def test_a_folder_gives_one_package_worst_first_with_contents_and_bookmarks(cli, folder):
    for name, diameter in (("Stout", 50), ("Thin", 28), ("Usual", 40)):
        write(f"{name}.yaml", shaft(diameter=f"{diameter} mm") | {"component": name})
    assert cli("report", ".", "--output", "all.pdf").status == 1
    reader = PdfReader("all.pdf")
    marks = {
        mark.title: reader.get_destination_page_number(mark) + 1
        for mark in reader.outline
        if not isinstance(mark, list)
    }
    starts = [page for title, page in marks.items() if title[0].isdigit()]
    assert [title.split()[1] for title in marks if title[0].isdigit()] == ["Thin", "Usual", "Stout"]
    assert list(map(int, re.findall(r"page (\d+)", reader.pages[0].extract_text()))) == starts


def logo():
    Image.new("RGB", (40, 20), "navy").save(picture := io.BytesIO(), "png")
    return picture.getvalue()


def test_the_settings_give_the_company_the_logo_the_paper_and_who_signs(cli, folder):
    write("part.yaml", shaft()), (folder / "logo.png").write_bytes(logo())
    settings = (
        '[report]\ncompany = "<Acme> #x"\nlogo = "logo.png"\npaper = "letter"\nchecked_by = "Stress office"'
    )
    write("designcheck.toml", settings)
    assert cli("report", "part.yaml", "--output", "report.pdf", "--output", "report.html").status == 0
    first = PdfReader("report.pdf").pages[0]
    assert (first.mediabox.width, first.mediabox.height) == (612, 792) and len(first.images) == 1
    assert "<Acme> #x" in first.extract_text() and "Stress office" in first.extract_text()
    markup = (folder / "report.html").read_text(encoding="utf-8")
    assert "&lt;Acme&gt;" in markup and 'src="data:image/png;base64,' in markup


@pytest.mark.parametrize(
    ("setting", "content", "said"),
    [
        ('paper = "foolscap"', b"", "not a size of paper"),
        ('compnay = "Acme"', b"", "company"),
        ("company = 3", b"", "is not text"),
        ('logo = "none.png"', b"", "does not exist"),
        ('logo = "logo"', b"GIF89a", "cannot be read as a picture"),
        ('logo = "logo"', logo()[:40], "cannot be read as a picture"),
        ('logo = "logo"', b'<svg><image href="other.png"/></svg>', "links to another file"),
    ],
    ids=range(7),
)
def test_a_wrong_setting_is_an_error(cli, folder, setting, content, said):
    write("part.yaml", shaft()), write("designcheck.toml", f"[report]\n{setting}")
    (folder / "logo").write_bytes(content)
    done = cli("report", "part.yaml", "--output", "report.pdf")
    assert done.status == 2 and said in done.err and not (folder / "report.pdf").exists()


@pytest.mark.parametrize("options", [(), ("--full",)])
def test_a_count_shows_its_condition_and_in_row_its_row(page, options):
    rules = {
        "rows": {"loads": {"columns": {"force": {"symbol": "F"}}}},
        "formulas": {"picked": {"is": "in_row(loads.force, 2)"}, "heavy": {"is": "count(loads.force > 4)"}},
        "checks": {"it": {"require": "picked + heavy <= 9"}},
    }
    write("own.yaml", {"id": "own", "title": "Own"} | rules)
    markup = page(spec("./own.yaml", {"loads": [{"force": force} for force in (5, 3, 8)]}), *options)
    assert dict(steps(markup)).items() >= {"picked": "=Finrow2", "heavy": "=countloads(F>4)"}.items()
