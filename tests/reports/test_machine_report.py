"""The package of linked parts, and its drawing of which part feeds which."""

import html
import re
from itertools import combinations

import pytest

import designcheck
from designcheck.reports.diagrams.feeds import feed_layout
from support import spec, write

LEVER = """
id: lever
title: Lever
inputs: {force: {unit: N, kind: load}}
formulas: {passed_on: {unit: N, is: 2 * force}}
checks: {strength: {title: Strength, require: force <= 1000 N}}
"""


def lever(name, formula, **links):
    write(
        f"{name}.yaml", spec("./lever.yaml", {"force": formula}, links=links) | {"component": f"Lever {name}"}
    )


@pytest.fixture
def machine(folder):
    write("lever.yaml", LEVER)
    write("drive.yaml", {"parameters": {"push": "100 N", "pull": "= 3 * push"}})
    lever("z", "= drive.pull", drive="drive.yaml")
    lever("a", "= first.passed_on + drive.push", first="z.yaml", drive="drive.yaml")


def test_a_package_opens_with_the_links_and_shows_each_formula_with_its_source(cli, folder, machine):
    assert cli("report", ".", "--output", "report.html").status == 0
    body = (folder / "report.html").read_text(encoding="utf-8").partition("<body>")[2]
    text = " ".join(html.unescape(re.sub("<[^>]*>", " ", body)).split())
    opening, first, second = re.split(r"\b[12] Lever [az] [az]\.yaml(?= ✓ Passes)", text)
    assert "Lever a governs : Strength , 70 %" in opening and "Which part feeds which" in opening
    assert re.search(r"pull = 3 \* push 300 N drive\.yaml:\d", opening) and "z.yaml passed_on" in opening
    assert "300 N = drive.pull" in first
    assert "700 N = first.passed_on + drive.push" in second
    assert "first.passed_on 600 N calculated in z.yaml" in second


def test_what_a_linked_value_rests_on_is_repeated_only_for_a_part_by_itself(cli, folder, machine):
    for path, times in (("z.yaml", 1), (".", 0)):
        assert cli("report", path, "--output", "report.html").status == 0
        page = (folder / "report.html").read_text(encoding="utf-8")
        table = page.partition("Parameters and linked values")[2].partition("</table>")[0]
        assert "drive.pull" in table and table.count("drive.push") == times


def test_boxes_stand_below_what_feeds_them_and_no_arrow_crosses_one(folder, machine):
    for number in range(6):
        lever(f"more-{number}", "= drive.push", drive="drive.yaml")
    layout = feed_layout(designcheck.check("."))
    boxes = {part.file: part.box for part in layout.parts}
    assert len(boxes) == len(layout.feeds) == 9
    for one, other in combinations(boxes.values(), 2):
        assert one.top != other.top or one.right < other.left or other.right < one.left
    for source, target, points in layout.feeds:
        assert points[0].imag == boxes[source].bottom < boxes[target].top == points[-1].imag
        for point in points[1:-1]:
            assert not any(
                box.left <= point.real <= box.right and box.top <= point.imag <= box.bottom
                for box in boxes.values()
            )


def test_parts_without_links_or_too_many_files_get_no_drawing(folder, machine):
    write("alone/part.yaml", spec("../lever.yaml", {"force": "5 N"}))
    assert feed_layout(designcheck.check("alone/part.yaml")) is None
    for number in range(26):
        lever(f"more-{number}", "= drive.push", drive="drive.yaml")
    assert feed_layout(designcheck.check(".")) is None
