import json
import math

import polars as pl
import pytest

import designcheck
from support import WAIVER, examples, shaft, spec, write

BAR, CANTILEVER = (
    next(inputs for inputs in examples("fatigue/member") if inputs.get(name) == value)
    for name, value in (("diameter", "36.3 mm"), ("width", "27.7 mm"))
)
# Passes where the stress of 1 kN on size² is at most 10 MPa: from 10 mm.
SQUARE = """\
id: own
title: Own
inputs: {size: {unit: mm, above: 0 mm}, force: {unit: N, load: true}, most: {unit: mm, default: 1 m}}
formulas: {area: {unit: mm^2, is: size**2}}
checks:
  stress: {require: abs(force) / area <= 10 MPa}
  room: {require: size <= most}
  gap: {require: not 10.5 mm < size < 30 mm}
"""


@pytest.fixture
def run(cli, folder):
    write("own.yaml", SQUARE)

    def call(command, part, *arguments):
        write("part.yaml", part)
        done = cli(command, "part.yaml", *arguments, "--format", "json")
        return done.status, json.loads(done.out)

    return call


def square(**inputs):
    return spec("./own.yaml", {"size": "20 mm", "force": "1 kN", **inputs})


@pytest.mark.parametrize(
    ("inputs", "vary", "value", "governing"),
    [
        (BAR, "diameter", 36.13, "fatigue"),
        (CANTILEVER, "width,height", 28.53, "yield"),
        (CANTILEVER | {"required_yield_safety": 1}, "width,height", 27.61, "fatigue"),
    ],
)
def test_the_worked_examples(run, inputs, vary, value, governing):
    status, answer = run("size", spec("fatigue/member", inputs), "--vary", vary, "--between", "10mm", "80 mm")
    assert (status, round(answer["value"], 2), answer["unit"], answer["governing"]) == (
        0,
        value,
        "mm",
        governing,
    )
    assert designcheck.check(
        spec("fatigue/member", inputs | dict.fromkeys(vary.split(","), f"{answer['value']} mm"))
    )


@pytest.mark.parametrize(
    ("inputs", "options", "value"),
    [
        ({}, ["--between", "1mm", "900mm"], 10),
        ({"most": "10.00001 mm"}, ["--between", "0", "9m"], 10),
        ({"size": "20 ± 0.2 mm"}, ["--between", "1mm", "90mm"], 10.2),
        ({"size": "20 mm ± 20 %"}, ["--between", "1mm", "90mm"], 37.5),
        ({}, ["--between", "1mm", "90mm", "--step", "4mm"], 32),
        ({}, ["--sizes", "8,12,35,31mm"], 31),
        ({}, ["--sizes", "3/8 in", "13/32 in", "2 in"], 10.31875),
        ({}, ["--between", "1mm", "20mm", "--greatest"], 10.5),
    ],
)
def test_the_first_window_is_found_however_narrow(run, inputs, options, value):
    status, answer = run("size", square(**inputs), "--vary", "size", *options)
    assert (status, answer["value"]) == (0, pytest.approx(value, rel=1e-7))


@pytest.mark.parametrize(("ends", "value"), [(("0", "90kN"), 16000), (("-90 kN", "-1 N"), -16000)])
def test_a_load_is_sized_to_its_greatest(run, ends, value):
    assert run("size", square(size="40 mm"), "--vary", "force", "--between", *ends)[1]["value"] == value


def test_every_case_counts_and_no_waiver_does(run):
    part = square() | {
        "cases": {"light": {}, "heavy": {"force": "16 kN"}},
        "waivers": [WAIVER | {"check": "stress"}],
    }
    _, answer = run("size", part, "--vary", "size", "--between", "1mm", "90mm")
    assert (answer["value"], answer["governing"], answer["case"]) == (40, "stress", "heavy")
    assert (
        run("size", part, "--vary", "size", "--between", "1mm", "90mm", "--case", "light")[1]["value"] == 10
    )


def test_when_nothing_passes_the_blocking_checks_are_named(run, cli):
    status, answer = run("size", square(most="5 mm"), "--vary", "size", "--between", "1mm", "9mm")
    assert (status, answer["value"]) == (1, None)
    assert [(one["check"], one["everywhere"]) for one in answer["blocking"]] == [
        ("stress", True),
        ("room", False),
    ]
    assert (
        "stress blocks every value"
        in cli("size", "part.yaml", "--vary", "size", "--between", "1mm", "9mm").out
    )


def test_the_printed_size_is_rounded_to_the_safe_side(cli, folder):
    write("own.yaml", SQUARE)
    write("part.yaml", square(force="10.001 kN"))  # 31.6244 mm
    assert "size = 31.63 mm" in cli("size", "part.yaml", "--vary", "size", "--between", "1mm", "90mm").out


@pytest.mark.parametrize(
    ("options", "said"),
    [
        (["--vary", "diamter", "--between", "1mm", "9mm"], "Did you mean `diameter`?"),
        (["--vary", "width", "--between", "1mm", "9mm"], "no check depends on `width`"),
        (["--vary", "diameter", "--between", "20", "60"], "has no unit"),
        (["--vary", "diameter", "--between", "9mm", "1mm"], "is not below"),
        (["--vary", "diameter", "--between", "1mm", "9m", "--step", "1nm"], "beyond the limit"),
        (["--vary", "diameter,torque", "--between", "1mm", "9mm"], "cannot take the same value"),
        (["--vary", "power", "--between", "1kW", "9kW"], "without `speed`"),
        (["--vary", "diameter"], "unclear what to try"),
    ],
)
def test_a_wrong_call_exits_2(run, options, said):
    status, answer = run("size", shaft(), *options)
    assert status == 2 and said in answer["errors"][0]["message"]


def test_a_sweep_ranks_what_single_checks_pass(run):
    spring = examples("spring/compression")[0]
    grid = ["wire_diameter=2:3:0.25mm", "active_coils=6,8,10", "wire=music,A229"]
    status, answer = run(
        "sweep", spec("spring/compression", spring), "--vary", *grid, "--minimize", "mass", "--top", "99"
    )
    passing = {
        (size, coils, wire)
        for size in (2, 2.25, 2.5, 2.75, 3)
        for coils in (6, 8, 10)
        for wire in ("music", "A229")
        if designcheck.check(
            spec(
                "spring/compression",
                spring | {"wire_diameter": f"{size} mm", "active_coils": coils, "wire": wire},
            )
        )
    }
    best = answer["best"]
    assert (status, answer["candidates"]) == (0, 30) and 1 < len(passing) < 30
    assert {(one["wire_diameter [mm]"], one["active_coils"], one["wire"]) for one in best} == passing
    masses = sorted(7850e-9 * math.pi**2 * size**2 * 20 * coils / 4 for size, coils, _ in passing)
    assert [one["mass [kg]"] for one in best] == pytest.approx(masses)


def test_a_catalogue_with_a_picture_and_a_table(run, folder, cli):
    write("stock.csv", "code;size [mm]\nS-9;9\nS-40;40\nS-10;10,25\n")
    options = ["--catalogue", "stock.csv", "--vary", "force=1,2kN", "--maximize", "area"]
    _, answer = run("sweep", square(), *options, "--output", "out.csv", "--plot", "region.svg")
    assert (
        [one["code"] for one in answer["best"]]
        == pl.read_csv("out.csv")["code"].to_list()
        == ["S-40", "S-40", "S-10"]
    )
    assert "stopped by stress" in (folder / "region.svg").read_text()
    assert "3 of 6 candidates passed" in cli("sweep", "part.yaml", *options).out


def test_an_oversized_sweep_is_refused_and_an_empty_one_exits_1(run):
    status, answer = run("sweep", square(), "--vary", "size=1:100:0.001mm", "force=1:100:0.001kN")
    assert status == 2 and "beyond the limit" in answer["errors"][0]["message"]
    status, answer = run("sweep", square(), "--vary", "size=1,2,3mm", "--output", "out.csv")
    assert (status, answer["stopped_by"]) == (1, {"stress": 3})


COUNT = "{id: count, title: Count, inputs: {n: {whole: true}}, checks: {c: {require: 2e6 < n <= 3456789}}}"


@pytest.mark.parametrize(("flags", "value"), [((), 2_000_001), (("--greatest",), 3_456_789)])
def test_a_long_range_of_whole_numbers_is_searched_to_its_end(run, flags, value):
    write("count.yaml", COUNT)
    status, found = run(
        "size", spec("./count.yaml", {"n": 1}), "--vary", "n", "--between", "1", "9e6", *flags
    )
    assert (status, found["value"]) == (0, value)


def test_a_range_without_a_whole_number_is_refused(cli, folder):
    write("count.yaml", COUNT)
    write("part.yaml", spec("./count.yaml", {"n": 1}))
    done = cli("size", "part.yaml", "--vary", "n", "--between", "1.2", "1.8")
    assert done.status == 2 and "no whole number lies between the two ends" in done.err
