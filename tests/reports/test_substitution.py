"""Works each step of a report as a reviewer would: from the page alone, on a calculator with units."""

import math
import re
from statistics import NormalDist
from xml.etree import ElementTree

import numpy as np
import pint
import pytest
import yaml

from support import RULE_SETS, SPECS, examples, spec, write

UNITS = pint.UnitRegistry()
SIGNS = {"−": "-", "×": "*", "·": "*", "π": "pi", "∞": "inf", "log₁₀": "log10", "Φ⁻¹": "quantile"}
BRACKETS = {"|": "abs", "⌊": "floor", "⌈": "ceil"}
FUNCTIONS = {
    **{
        name: getattr(math, name)
        for name in (
            "sin",
            "cos",
            "tan",
            "atan",
            "acos",
            "floor",
            "ceil",
            "atan2",
            "asin",
            "exp",
            "log10",
            "pi",
            "inf",
        )
    },
    "sec": lambda angle: 1 / math.cos(angle),
    "ln": math.log,
    "quantile": NormalDist().inv_cdf,
    "eig": lambda k, xx, yy, zz, xy, yz, zx: np.linalg.eigvalsh([[xx, xy, zx], [xy, yy, yz], [zx, yz, zz]])[
        3 - int(k)
    ],
    "number": np.float64,
}


def in_si(figure, label):
    label = re.sub(r"√(\w+)", r"\1**0.5", label).replace("·", "*").replace("lbm", "lb")
    label = label.replace("rpm", "1/min")  # a speed counts turns, but pint would count radians
    return UNITS.Quantity(figure, "degree" if label == "°" else label).to_base_units().magnitude


def python(element):
    children = list(element)
    units = [child for child in children if child.get("class") == "unit"]
    if units and element.tag == "mrow":
        at = children.index(units[0])
        label = "".join(
            ("√" if one.tag == "msqrt" else "") + "".join(one.itertext()) for one in children[at:]
        )
        return f"si({''.join(map(python, children[:at]))}, {label.strip()!r})"
    parts = list(map(python, children))
    if element.tag == "mfrac":
        return f"(({parts[0]}) / ({parts[1]}))"
    if element.tag == "msqrt":
        return f"(({''.join(parts)}) ** 0.5)"
    if element.tag == "msup":
        return f"{parts[0]} ** ({parts[1]})"
    if len(parts) == 3 and parts[0] in BRACKETS:
        return f"{BRACKETS[parts[0]]}({parts[1]})"
    text = (element.text or "").replace("−", "-")
    if element.tag == "mn" and re.fullmatch(r"-?[\d.]+", text):
        return f"{'-' * text.startswith('-')}number({text.lstrip('-')})"
    return "".join(parts) or SIGNS.get(text, text)


def worked(side):
    pieces = [python(ElementTree.fromstring(piece)) for piece in re.findall("<math.*?</math>", side)]
    with np.errstate(all="ignore"):
        # The text is that of the project's own rules and specs.
        return eval("".join(pieces).removeprefix("="), {"si": in_si, **FUNCTIONS})  # noqa: S307


def check_report(cli, folder, paths, units):
    assert cli("report", *paths, "--output", "report.html", *units).status in (0, 1)
    page, count = (folder / "report.html").read_text(encoding="utf-8"), 0
    for name, step in re.findall(
        r'<section class="step[^"]*" data-name="(.*?)">(.*?)</section>', page, re.DOTALL
    ):
        sides = dict(re.findall(r'<span class="(numbers|result)">(.*?)</span>', step))
        if len(sides) == 2 and "undefined" not in step:
            result = worked(sides["result"])
            assert worked(sides["numbers"]) == pytest.approx(result, rel=2e-4, abs=0 if result else 1e-6), (
                name
            )
            count += 1
    return count


@pytest.fixture(autouse=True)
def _only_the_working(monkeypatch):
    monkeypatch.setattr("designcheck.reports.diagrams.figures.plot_of", lambda *_: None)
    monkeypatch.setattr("designcheck.reports.calculation.sections.assumed.effects_of", lambda *_: [])


@pytest.mark.parametrize("options", [(), ("--full",)])
def test_the_numbers_in_every_shipped_specs_report_give_its_results(cli, folder, options):
    assert check_report(cli, folder, SPECS, options) > 10 * len(SPECS)


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_and_so_do_those_of_a_spread_of_examples_in_either_system(cli, folder, rule_set):
    every = examples(rule_set)
    for start, system in enumerate(("us", "si")):
        some = every[start :: len(every) // 4 + 1]
        write("some.yaml", yaml.safe_dump_all(spec(rule_set, inputs) for inputs in some))
        assert check_report(cli, folder, ["some.yaml"], ("--units", system)) >= len(some)
