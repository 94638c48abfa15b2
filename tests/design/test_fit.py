import json
import math
from pathlib import Path

import numpy as np
import pytest
import yaml
from scipy import optimize, stats

from designcheck.design.fit.regression import tolerance_factor
from support import result_of, statuses, write

STRESSES = np.repeat([300, 260, 220, 190, 170, 150], 3)
LIVES = 1e6 * (STRESSES / 180) ** -6.3 * 10 ** np.random.default_rng(1).normal(0, 0.1, 18)
RANGES = np.linspace(8, 40, 12)
RATES = 7e-12 * RANGES**3 * 10 ** np.random.default_rng(2).normal(0, 0.08, 12)


def table(columns):
    rows = [columns, *zip(*columns.values(), strict=True)]
    return write("tests.csv", "".join(",".join(map(str, row)) + "\n" for row in rows))


def basquin(**more):
    return table({"amplitude [MPa]": STRESSES, "cycles": LIVES, **more})


def paris(unit="m/cycle"):
    return table({"stress_intensity_range [MPa*m^0.5]": RANGES, f"growth_rate [{unit}]": RATES})


def ratios(levels, threshold=15.0):
    """Tests about a curve with a = 11, b = 4 and c = 0.55."""
    ratio, equivalent = np.repeat(levels, 8), np.tile(np.geomspace(24, 65, 8), len(levels))
    lives = 10 ** (
        11 - 4 * np.log10(equivalent - threshold) + np.random.default_rng(3).normal(0, 0.06, len(ratio))
    )
    return {
        "stress_max [ksi]": (equivalent / (1 - ratio) ** 0.55).round(1),
        "stress_ratio": ratio,
        "cycles": lives,
    }


@pytest.fixture
def fit(cli, folder):
    def call(*arguments):
        done = cli("fit", *arguments, "--format", "json")
        assert done.status == 0, done.err
        document = json.loads(done.out)
        for part in (document, document["design"]):
            part |= {name: entry["value"] for name, entry in part["inputs"].items()}
        return document

    return call


@pytest.fixture
def refusal(cli, folder):
    def call(*arguments):
        done = cli("fit", *arguments)
        assert done.status == 2 and not done.out
        return done.err

    return call


def pasted(cli, *arguments):
    out = cli("fit", *arguments).out
    return yaml.safe_load(out[out.index("  # The design curve") :])


def test_without_runouts_it_is_least_squares_on_the_life(fit):
    (slope, intercept), (squares,), *_ = np.polyfit(np.log10(STRESSES), np.log10(LIVES), 1, full=True)
    found = fit("fatigue/basquin", basquin(), "--set", "reference_cycles=2e6")
    assert found["slope"] == pytest.approx(-slope)
    assert found["reference_amplitude"] == pytest.approx(10 ** ((math.log10(2e6) - intercept) / slope))
    assert found["scatter"] == pytest.approx(math.sqrt(squares / 16))
    assert found["tested_stress_max"] == 300


@pytest.mark.parametrize("mark", ["yes", "1"])
def test_a_blank_runout_cell_is_a_failure(fit, mark):
    stopped = LIVES > 1.2e6
    spelt_out = fit("fatigue/basquin", basquin(runout=stopped))
    assert fit("fatigue/basquin", basquin(runout=np.where(stopped, mark, ""))) == spelt_out


@pytest.mark.parametrize(
    ("heading", "runout", "failure"),
    [
        ("Comment", "RunOut", "Failure"),
        ("Result", "R.O.", "fractured"),
        ("Ergebnis", "Durchläufer", "Bruch"),
        ("Note", "no failure", ""),
        ("fracture", "False", "True"),
        ("Failed", "0", "1"),
    ],
)
def test_a_laboratorys_headings_and_words_are_read(fit, refusal, heading, runout, failure):
    stopped = LIVES > 1.2e6
    expected = fit("fatigue/basquin", basquin(runout=stopped))
    path = table({"S": STRESSES, "Life span": LIVES, heading: np.where(stopped, runout, failure)})
    flags = ["--map", "S=amplitude", "--map", "Life span=cycles"]
    assert "--unit MPa" in refusal("fatigue/basquin", path, *flags)
    assert "kN does not measure it" in refusal("fatigue/basquin", path, *flags, "--unit", "kN")
    assert "may mark run-outs" in refusal("fatigue/basquin", path, *flags, "--unit", "MPa")
    found = fit("fatigue/basquin", path, *flags, "--unit", "MPa", "--map", f"{heading}=runout")
    assert (found["inputs"], found["scatter"]) == (expected["inputs"], expected["scatter"])


def test_a_life_that_is_written_as_a_lower_limit_is_a_runout(fit, refusal):
    stopped, lives = LIVES > 1.2e6, np.minimum(LIVES, 1.2e6)
    expected = fit("fatigue/basquin", basquin(cycles=lives, runout=stopped))
    written = np.where(stopped, "> 1200000", lives)
    for more in ({}, {"runout": stopped}, {"runout": [""] * 18}):
        assert fit("fatigue/basquin", basquin(cycles=written, **more)) == expected
    assert "marks a run-out, but" in refusal("fatigue/basquin", basquin(cycles=written, runout=["no"] * 18))
    assert "`<1200000`" in refusal("fatigue/basquin", basquin(cycles=np.where(stopped, "<1200000", lives)))


def test_an_unknown_word_for_the_end_of_a_test_is_refused(refusal):
    assert "tests.csv:4" in refusal("fatigue/basquin", basquin(runout=["", "", "slipped"] * 6))


def test_failures_at_one_greatest_life_give_a_warning(fit):
    stopped, lives = LIVES > 1.2e6, np.minimum(LIVES, 1.2e6)
    (warning,) = fit("fatigue/basquin", basquin(cycles=lives))["warnings"]
    assert f"{stopped.sum()} tests end at the same greatest" in warning
    assert not fit("fatigue/basquin", basquin(cycles=lives, runout=stopped))["warnings"]


def test_a_runout_that_tells_nothing_changes_nothing(fit):
    alone = fit("fatigue/basquin", basquin())
    columns = {"amplitude [MPa]": [*STRESSES, 150], "cycles": [*LIVES, 1000], "runout": [0] * 18 + [1]}
    found = fit("fatigue/basquin", table(columns))
    for name in ("slope", "reference_amplitude"):
        assert found["design"][name] == pytest.approx(alone["design"][name], rel=1e-5)


def test_runouts_are_lower_limits_and_do_not_count_as_failures(fit):
    stopped, lives = LIVES > 1.2e6, np.minimum(LIVES, 1.2e6)

    def unlikelihood(x):
        spread = stats.norm(6 - x[0] * np.log10(STRESSES / x[1]), x[2])
        return -np.where(stopped, spread.logsf(np.log10(lives)), spread.logpdf(np.log10(lives))).sum()

    best = optimize.minimize(unlikelihood, [6, 180, 0.1], method="Nelder-Mead", tol=1e-9).x
    best[2] *= math.sqrt((~stopped).sum() / ((~stopped).sum() - 2))
    found = fit("fatigue/basquin", basquin(cycles=lives, **{"Run-out": stopped}))
    assert [found["slope"], found["reference_amplitude"], found["scatter"]] == pytest.approx(best, rel=1e-4)
    assert stopped.sum() > 3
    assert found["design"]["tolerance_factor"] == pytest.approx(
        tolerance_factor(18 - stopped.sum(), 0.95, 0.75)
    )


@pytest.mark.parametrize(("count", "reliability", "confidence"), [(4, 0.95, 0.75), (10, 0.9, 0.95)])
def test_the_tolerance_limit_covers_its_share_as_often_as_it_says(count, reliability, confidence):
    samples = np.random.default_rng(0).normal(size=(200_000, count))
    limits = samples.mean(1) - tolerance_factor(count, reliability, confidence) * samples.std(1, ddof=1)
    assert (limits < stats.norm.isf(reliability)).mean() == pytest.approx(confidence, abs=0.003)


def test_the_design_line_has_the_shorter_lives(fit):
    found = fit("fatigue/basquin", basquin(), "--reliability", "99 %", "--confidence", "0.9")
    decades = found["slope"] * math.log10(
        found["reference_amplitude"] / found["design"]["reference_amplitude"]
    )
    assert decades == pytest.approx(
        stats.nct.ppf(0.9, 17, 2.32635 * 18**0.5) / 18**0.5 * found["scatter"], 1e-5
    )


def test_the_design_growth_law_has_the_faster_growth(fit):
    exponent, intercept = np.polyfit(np.log10(RANGES), np.log10(RATES * 1000), 1)
    found = fit("fracture/paris", paris())
    assert found["paris_exponent"] == pytest.approx(exponent)
    assert math.log10(found["paris_rate"]) == pytest.approx(intercept)
    assert found["inputs"]["paris_rate"]["unit"] == "mm"
    decades = found["design"]["tolerance_factor"] * found["scatter"]
    assert found["design"]["paris_rate"] / found["paris_rate"] == pytest.approx(10**decades)


@pytest.mark.parametrize("threshold", [15.0, -30.0])
def test_the_equivalent_stress_curve_is_the_best_with_no_negative_threshold(fit, threshold):
    columns = ratios([-1, 0, 0.5], threshold)
    stress, ratio, lives = columns.values()
    best, _ = optimize.curve_fit(
        lambda _, a, b, c, d: a - b * np.log10(stress * (1 - ratio) ** c - d),
        stress,
        np.log10(lives),
        [11, 4, 0.55, 5],
        bounds=(0, [99, 99, 1, 20]),
    )
    found = fit("fatigue/equivalent-stress", table(columns))
    assert [found[f"curve_{name}"] for name in "abcd"] == pytest.approx(best, rel=1e-3, abs=1e-4)
    assert (found["curve_d"] == 0) == (threshold < 0)
    assert (found["curve_ratio_min"], found["curve_ratio_max"]) == (-1, 0.5)


STRONG = {"ultimate_strength": "1500 MPa", "yield_strength": "1400 MPa"}


@pytest.mark.parametrize(("amplitude", "status"), [("300 MPa", "pass"), ("301 MPa", "unknown")])
def test_a_pasted_line_holds_up_to_the_tests(cli, folder, amplitude, status):
    inputs = pasted(cli, "fatigue/basquin", basquin())
    result = result_of(
        "fatigue/spectrum", **STRONG, **inputs, blocks=[{"amplitude": amplitude, "cycles": 10}]
    )
    assert statuses(result)["damage"] == status and bool(result) == (status == "pass")


def test_a_pasted_curve_gives_the_design_life(cli, fit):
    arguments = "fatigue/equivalent-stress", table(ratios([-1, 0, 0.5]))
    inputs, design = pasted(cli, *arguments), fit(*arguments)["design"]
    assert inputs["tested_stress_max"] == "95.2 ksi"
    result = result_of("fatigue/spectrum", **STRONG, **inputs, blocks=[{"amplitude": "30 ksi", "cycles": 1}])
    a, b, c, d = (design[f"curve_{name}"] for name in "abcd")
    assert result and 1 / result.values["damage"].value == pytest.approx(10**a / (30 * 2**c - d) ** b, 1e-3)


def test_a_pasted_growth_law_checks_a_crack(cli, folder):
    crack = {"geometry": "through", "crack_size": "1 mm", "stress_min": "0 MPa", "required_life": 100}
    inputs = pasted(cli, "fracture/paris", paris()) | crack | STRONG | {"toughness": "90 MPa*m^0.5"}
    assert result_of("fracture/crack", **inputs, stress_max="700 MPa").findings
    assert statuses(result_of("fracture/crack", **inputs, stress_max="500 MPa"))["growth"] == "pass"
    assert statuses(result_of("fracture/crack", **inputs, stress_max="720 MPa"))["growth"] == "unknown"


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"amplitude [MPa]": [200] * 18}, "cannot settle `slope`"),
        ({"amplitude [MPa]": 200 + np.arange(18) % 3 / 10}, "cannot settle `slope`"),
        ({"cycles": LIVES[::-1]}, "no trend"),
        ({"runout": STRESSES < 300}, "cannot settle `slope`"),
        ({"runout": np.arange(18) % 9 > 0}, "too few failures (2)"),
        ({"runout": [True] * 18}, "too few failures (0)"),
        ({"cycles": [0, *LIVES[1:]]}, "tests.csv:2"),
        ({"amplitude [MPa]": STRESSES * 1e6}, "plausible"),
        ({"stress_ratio": [0.1] * 18}, "fatigue/equivalent-stress"),
        ({"R": [0.1] * 18}, "fatigue/equivalent-stress"),
        ({"mean [MPa]": [50] * 18}, "have only `amplitude`, `cycles`"),
        ({"temperature [degC]": [20, 300] * 9}, "one fit for each of its values"),
        ({"failed": ["yes", "no"] * 9}, "may mark run-outs"),
        ({"remark": ["", "", "Run out"] * 6}, "may mark run-outs"),
    ],
)
def test_tests_that_cannot_give_a_line_are_refused(refusal, columns, words):
    assert words in refusal("fatigue/basquin", basquin(**columns))


@pytest.mark.parametrize("levels", [[0], [0.1], [-1], [0.1, 0.101]])
def test_one_ratio_cannot_settle_its_exponent_unless_that_is_held(refusal, fit, levels):
    assert "`curve_c`" in refusal("fatigue/equivalent-stress", table(ratios(levels))).splitlines()[0]
    found = fit("fatigue/equivalent-stress", "tests.csv", "--set", "curve_c=0.55")
    assert found["curve_c"] == 0.55 and found["curve_b"] == pytest.approx(4, rel=0.2)


def test_one_level_is_enough_for_a_slope_that_is_held(fit):
    found = fit(
        "fatigue/basquin",
        table({"amplitude [MPa]": [100] * 3, "cycles": [4e6, 8e6, 16e6]}),
        "--set",
        "slope=3",
    )
    assert found["reference_amplitude"] == pytest.approx(200)
    assert found["scatter"] == pytest.approx(math.log10(2))
    assert "3 failures say little" in found["warnings"][0]


def test_columns_that_are_not_read_are_named(fit):
    path = basquin(specimen=[f"A{n}" for n in range(18)], **{"load [kN]": STRESSES / 10})
    assert fit("fatigue/basquin", path, "--carry", "load")["carried"] == ["specimen", "load [kN]"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["--reliability", "95"], "below 100 %"),
        (["--set", "slope"], "unclear"),
        (["--set", "slop=3"], "`slope`"),
        (["--set", "slope=3±1"], "tolerance"),
        (["--set", "required_safety=2"], "does not read"),
        (["--set", "reference_amplitude=1MPa"], "cannot be held"),
        (["--plot", "fit.txt"], "picture"),
    ],
)
def test_a_wrong_option_is_refused(refusal, arguments, words):
    assert words in refusal("fatigue/basquin", basquin(), *arguments)


def test_a_rule_set_is_no_model_and_a_model_no_rule_set(refusal, cli):
    assert "is not a model" in refusal("fatigue/member", basquin())
    assert "basquin" not in cli("rules", "list").out


def test_the_plot_shows_tests_runouts_and_both_curves(cli, folder):
    columns = ratios([-1, 0, 0.5])
    columns |= {"runout": columns["cycles"] > 1e7, "cycles": np.minimum(columns["cycles"], 1e7)}
    assert (
        cli("fit", "fatigue/equivalent-stress", table(columns), "--plot", "fit.svg", "--units", "us").status
        == 0
    )
    picture = Path("fit.svg").read_text(encoding="utf-8")
    assert all(words in picture for words in ("Stress ratio = 0.5", "Run-out", "Mean", "Design", "[ksi]"))


WEAR = """\
id: house/wear
title: Wear
inputs:
  wear_rate: {unit: mm, above: 0 mm}
  exponent: {}
rows:
  runs:
    columns: {force: {unit: N}, depth: {unit: mm}}
fit:
  measured: runs.depth
  predicted: wear_rate * (runs.force / (1 kN)) ** exponent
  constants: {wear_rate: 1 mm, exponent: 1}
  shift: wear_rate
  safe_side: higher
  plot: {x: runs.force, y: runs.depth}
"""
RUNS = {"force [kN]": [1, 1, 10, 10], "depth [um]": [10, 40, 1000, 4000]}


def test_a_company_adds_a_model_of_its_own(fit):
    found = fit(write("wear.yaml", WEAR), table(RUNS))
    assert (found["wear_rate"], found["exponent"]) == pytest.approx((0.02, 2))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("measured: runs.depth", "measured: runs.deep", "wear.yaml:10"),
        ("wear_rate * (", "(", "mismatch"),
        ("wear_rate: 1 mm", "wear_rate: 1 N", "mismatch"),
        ("shift: wear_rate", "shift: exponent", "cannot move the whole curve"),
        ("y: runs.depth", "y: runs.force", "must be the measured column"),
        ("wear_rate: 1 mm, exponent: 1", "wear_rate: 1 mm", "needs `exponent`"),
    ],
)
def test_a_wrong_model_is_refused(refusal, old, new, words):
    assert words in refusal(write("wear.yaml", WEAR.replace(old, new)), table(RUNS))
