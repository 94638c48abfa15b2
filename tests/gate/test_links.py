"""Parameters, formulas and links. A round bar's safety factor is Sy / (√3 T / Zt), with Zt = π d³ / 16."""

import math
import pickle

import numpy as np
import pytest

import designcheck
from support import WAIVER, refused, shaft, spec, statuses, write

pytestmark = pytest.mark.usefixtures("folder")

BAR = {"yield_strength": "400 MPa", "diameter": "30 mm", "torque": "500 N*m"}
DRIVE = {"parameters": {"rated": "500 N*m"}, "cases": {"running": {}, "start-up": {"rated": "900 N*m"}}}
AXLE = {
    **{"material": "C45 QT", "surface": "machined", "speed": "600 rpm", "gravity": False},
    "steps": [{"name": "body", "length": "400 mm", "diameter": "50 mm"}],
    "bearings": [
        {"name": "left end", "at": "50 mm", "type": "self-aligning"},
        {"name": "B", "at": "350 mm", "type": "self-aligning"},
    ],
    "loads": [{"name": "wheel", "at": "150 mm", "vertical": "-6 kN"}],
}
SERIES_RULES = """
    id: house/series
    title: Series
    inputs:
      leg: {unit: mm}
      series: {choices: [inch, metric], default: "if(us_units(leg), 'inch', 'metric')"}
    checks:
      inch: {require: series == 'inch' and leg > 0 mm}
"""
CAM_RULES = """
    id: house/cam
    title: Cam torque
    inputs:
      lift: {unit: mm, kind: load, above: 0 mm, plausible: [1 mm, 100 mm]}
      preload: {unit: N, kind: load, default: 0 N}
    formulas:
      peak_torque: {unit: N*m, valid: lift <= 10 mm, is: 20 kN * lift}
    checks:
      lift: {require: lift <= 8 mm}
"""


def safety(torque, diameter=30, bore=0):
    return 400 / (math.sqrt(3) * torque * 1000 / (math.pi * (diameter**4 - bore**4) / (16 * diameter)))


def bar(inputs, **more):
    return spec("static/member", BAR | inputs, **more)


def results(part):
    return designcheck.check(write("bar.yaml", part)).results


def only(part):
    (result,) = results(part)
    return result


def error(part):
    return str(refused(results, part))


def torque_of(formula, **parameters):
    return only(bar({"torque": formula}, parameters=parameters)).values["torque"].value


def on_cam(formula="= cam.peak_torque", more=None, **inputs):
    write("cam-rules.yaml", CAM_RULES)
    write("cam.yaml", spec("./cam-rules.yaml", inputs, **more or {}))
    return bar({"torque": formula}, links={"cam": "cam.yaml"})


class TestFormulas:
    def test_a_formula_reads_the_specs_own_inputs(self):
        result = only(bar({"bore": "= 0.5 * diameter"}))
        assert result.values["static_safety"].value == pytest.approx(safety(500, 30, 15))
        assert result.inputs["bore"] == "= 0.5 * diameter"

    def test_parameters_may_be_formulas_in_any_order(self):
        assert torque_of("= twice", twice="= 2 * once", once="0.1 kN*m") == pytest.approx(200)

    def test_a_branch_that_is_not_taken_may_have_no_value(self):
        assert torque_of("= if(k > 0, t / k, t)", k=0, t="100 N*m") == pytest.approx(100)

    @pytest.mark.parametrize(
        ("formula", "parameters", "said"),
        [
            ("= pull", {"pull": "5 kN"}, "`torque`: the formula gives a force, but this is a moment"),
            ("= t / k", {"t": "5 N*m", "k": 0}, "`torque`: the formula has no finite value"),
            ("= ratd", {"rated": "5 N*m"}, "Did you mean `rated`?"),
            ("= a", {"a": "= b", "b": "= a"}, "a circle: a -> b -> a"),
            ("= w * 1 m", {"w": "5 lb"}, "`w`: `lb` may be a force or a mass"),
            ("= k * 1 N*m", {"k": "97 ± 1 %"}, "could be the unit or a share"),
            ("= 400 N*m", {"m": "3 mm"}, "`m` could be the unit or the value named `m`"),
            ("= 400 N * m", {"m": "3 mm"}, "`m` could be the unit or the value named `m`"),
            ("= 2 * 0.2 kN *m", {"m": "3 mm"}, "For the value, write `(0.2 kN)` in brackets"),
            ("= m * 200 N*m", {"m": 2}, "After `200 N`, `m` is read as the value named `m`"),
            ("= t", {"m": "3 kg", "t": "= 200 N*m"}, "After `200 N`, `m` is read as the value named `m`"),
            ("= s * 9 kg * 9 m/s^2 * 1 m", {"s": 2}, "write the unit as `(1 s)`"),
            ("= 5 N*m ± 1 N*m", {}, "a formula takes no tolerance"),
            ("= diameter", {"diameter": "5 mm"}, "`diameter` is both a parameter and an input"),
            ("= static_safety * 1 N*m", {}, "A formula reads what the spec states"),
            ("= __import__('os')", {}, "is not a function"),
            ("= if(given(bore), 1 N*m, 2 N*m)", {"bore": "1 mm"}, "can stand only in a rule file"),
            ("= drive.rated", {}, "`drive` is not a link of this spec"),
        ],
    )
    def test_a_wrong_formula_is_refused_at_its_line(self, formula, parameters, said):
        message = error(bar({"torque": formula}, parameters=parameters))
        assert said in message
        assert message.startswith("bar.yaml:")

    def test_the_bounds_of_the_input_hold(self):
        assert "`bore` must be" in error(bar({"bore": "= diameter + 1 mm"}))

    def test_a_long_chain_is_refused(self):
        chain = {f"p{number}": f"= p{number + 1}" for number in range(500)} | {"p500": "1 N*m"}
        assert "deeper than the limit" in error(bar({"torque": "= p0"}, parameters=chain))

    def test_a_cell_of_a_row_may_be_a_formula_of_another(self):
        loads = [{"name": "wheel", "at": "= bearings.left_end.at + 100 mm", "vertical": "= -push"}]
        result = only(spec("shaft/stepped", AXLE | {"loads": loads}, parameters={"push": "6 kN"}))
        assert result.rows["bearings"].values["reaction"] == pytest.approx([4000, 2000])

    def test_a_formula_may_add_up_a_column_of_a_link(self):
        write("axle.yaml", spec("shaft/stepped", AXLE))
        formula = "= (sum(a.bearings.reaction) + max(a.bearings.reaction)) * 10 mm"
        assert only(bar({"torque": formula}, links={"a": "axle.yaml"})).values[
            "torque"
        ].value == pytest.approx(100)

    def test_a_linked_value_that_does_not_exist_is_an_error_of_the_formula(self):
        write("axle.yaml", spec("shaft/stepped", AXLE))
        message = error(bar({"torque": "= a.steps.body.fillet * 1 kN"}, links={"a": "axle.yaml"}))
        assert message.startswith("bar.yaml:6:")
        assert "`steps.body.fillet` has no value in axle.yaml" in message

    def test_a_formula_that_yaml_cuts_at_a_comma_is_named(self):
        assert "Put the formula in quotes" in error(
            "component: A\nrules: a\ninputs: {bore: = max(1 mm, 2 mm)}"
        )

    @pytest.mark.parametrize(
        ("name", "rows"),
        [
            ("history", lambda top: ["0 MPa", top, "0 MPa"]),
            ("blocks", lambda top: [{"range": top, "cycles": 1000}]),
        ],
    )
    def test_a_history_or_a_converted_row_takes_a_formula_with_a_fixed_value(self, name, rows):
        inputs = {"material": "C45 QT", "surface": "machined", "diameter": "30 mm", "loading": "bending"}
        part = spec("fatigue/spectrum", inputs | {name: rows("= 2 * p")}, parameters={"p": "250 MPa"})
        typed = only(spec("fatigue/spectrum", inputs | {name: rows("500 MPa")}))
        assert only(part)["damage"].utilization == pytest.approx(typed["damage"].utilization) != 0
        assert "cannot follow a value that varies" in str(
            refused(designcheck.check_table, part, {"p [MPa]": [1.0]})
        )
        assert "has a tolerance" in error(part | {"parameters": {"p": "250 ± 1 MPa"}})

    def test_the_ends_of_a_tolerance_may_be_formulas(self):
        ends = {"min": "= size - 2 mm", "max": "= size"}
        result = only(bar({"diameter": ends}, parameters={"size": "30 mm"}))
        assert result["strength"].corner["diameter"].value == pytest.approx(28)


class TestUnits:
    @pytest.mark.parametrize("speed", ["1450 rpm", "1450 1/min", f"{1450 * math.tau / 60} rad/s"])
    def test_a_speed_counts_turns_in_any_unit(self, speed):
        torque = torque_of("= motor / (2 * pi * n)", motor="50 kW", n=speed)
        assert torque == pytest.approx(50_000 / (1450 * math.tau / 60))

    @pytest.mark.parametrize(
        "formula", ["= motor / n", "= motor / half", "= max(motor / n, motor / (2 * pi * n))"]
    )
    def test_a_torque_from_a_speed_needs_pi(self, formula):
        message = error(
            bar({"torque": formula}, parameters={"motor": "5 kW", "n": "1450 rpm", "half": "= n"})
        )
        assert "206.9 N·m" in message
        assert "32.93 N·m" in message

    def test_pi_counts_anywhere_on_the_way_but_not_in_a_finished_torque(self):
        given = {"motor": "5 kW", "n": "1450 rpm", "omega": "= 2 * pi * n"}
        assert torque_of("= motor / omega", **given) == pytest.approx(32.9286, rel=1e-5)
        assert "`p`: a speed counts turns" in error(
            bar({"torque": "= t"}, parameters=given | {"t": "= motor / omega", "p": "= t * n"})
        )

    def test_a_linked_speed_needs_pi_although_its_rule_set_keeps_it_in_hertz(self):
        write("axle.yaml", spec("shaft/stepped", AXLE))
        assert "a speed counts turns" in error(bar({"torque": "= 5 kW / a.speed"}, links={"a": "axle.yaml"}))

    def test_a_linked_angular_speed_counts_turns_like_any_other(self):
        write("axle.yaml", spec("shaft/stepped", AXLE))
        part = bar({"torque": "= 5 kW / (2 * pi * a.angular_speed)"}, links={"a": "axle.yaml"})
        assert only(part).values["torque"].value == pytest.approx(5000 / (10 * math.tau))

    def test_a_frequency_needs_pi_whatever_its_name(self):
        given = {"p": "1 kW", "frequency": "10 Hz"}
        assert "a speed counts turns" in error(bar({"torque": "= p / frequency"}, parameters=given))
        assert torque_of("= p / (frequency / (1 rev))", **given) == pytest.approx(100)

    def test_the_pi_of_a_circumference_counts_but_not_that_of_a_mass(self):
        given = {"n": "600 rpm", "r": "100 mm", "mass": "= 7850 kg/m^3 * pi * r**3"}
        assert "a speed counts turns" in error(bar({"torque": "= mass * r**2 * n**2"}, parameters=given))
        belt = {"n": "600 rpm", "around": "= pi * 100 mm"}
        assert torque_of("= 1 kW / (around * n) * 1 m", **belt) == pytest.approx(1000 / math.pi)

    @pytest.mark.parametrize("formula", ["= (50 kN) * m", "= m * 50 kN", "= 50 kN * h", "= 50 kN * 1 * m"])
    def test_a_name_that_is_also_a_unit_is_read_where_that_is_clear(self, formula):
        name = "h" if "h" in formula else "m"
        result = only(bar({"torque": formula}, parameters={name: "3 mm"}))
        assert result.values["torque"].value == pytest.approx(150)

    def test_a_cosine_takes_no_plain_number(self):
        assert "`cos` takes an angle" in error(bar({"torque": "= 9 N*m * cos(a)"}, parameters={"a": 60}))
        for angle in ("60 deg", "= pi / 3", "= 90 deg - asin(0.5)"):
            assert torque_of("= 9 N*m * cos(a)", a=angle) == pytest.approx(4.5)

    def test_a_count_of_cycles_needs_no_pi(self):
        assert torque_of("= t * (n * 10 s) ** 0.5", t="1 N*m", n="600 rpm") == pytest.approx(10)

    def test_a_ratio_of_speeds_needs_no_pi(self):
        assert torque_of("= t * a / b", t="10 N*m", a="900 rpm", b="300 rpm") == pytest.approx(30)
        assert torque_of("= p / (n / (1 rev))", p="1 kW", n="600 rpm") == pytest.approx(100)

    @pytest.mark.parametrize(("extra", "us"), [("1 mm", None), ("0.1 in", True)])
    def test_us_units_follows_the_numbers_and_mixed_ones_must_choose(self, extra, us):
        write("rules.yaml", SERIES_RULES)
        part = spec("./rules.yaml", {"leg": f"= base + {extra}"}, parameters={"base": "0.25 in"})
        if us:
            assert only(part)
        else:
            assert "Give `series` as one of inch, metric" in error(part)
            part["inputs"]["series"] = "metric"
            assert not only(part)

    def test_a_column_in_the_other_units_must_choose_too(self, cli):
        write("rules.yaml", SERIES_RULES)
        part = spec("./rules.yaml", {"leg": "= base"}, parameters={"base": "0.25 in"})
        for heading, status in (("base [in]", "pass"), ("base [mm]", "error")):
            assert list(designcheck.check_table(part, {heading: [1.0]})["status"]) == [status]
        write("parts/a.yaml", part | {"rules": "../rules.yaml"})
        write("parts/b.yaml", bar({}))
        write("designcheck.toml", "")
        assert "1 of 2 candidates passed" in cli("sweep", "parts", "--vary", "base=1in,6mm").out


class TestWhatMovesItMost:
    def lines(self, cli, part):
        out = cli("explain", write("bar.yaml", part), "strength").out.partition("What moves it most\n")[2]
        return [line.strip() for line in out.partition("\n\n")[0].splitlines()]

    def test_it_names_the_parameter_that_moves_two_inputs(self, cli):
        # The stress goes as the torque over the cube of the diameter.
        part = bar({"torque": "= size * 10 kN", "diameter": "= size"}, parameters={"size": "30 mm"})
        assert sorted(self.lines(cli, part)) == [
            "required_safety +1 % -> utilization +1 %",
            "size +1 % -> utilization -2 %",
            "yield_strength +1 % -> utilization -1 %",
        ]

    def test_a_formula_follows_a_typed_input(self, cli):
        assert (
            self.lines(cli, bar({"torque": "= diameter * 10 kN"}))[0] == "diameter +1 % -> utilization -2 %"
        )

    def test_it_reaches_through_a_link(self, cli):
        assert "cam.lift +1 % -> utilization +1 %" in self.lines(cli, on_cam(lift="5 mm"))


@pytest.mark.parametrize("target", ["bar.yaml", "."])
def test_size_quotes_the_numbers_of_an_unknown_that_governs(cli, target):
    write("d.yaml", {"parameters": {"lift": "5 mm"}})
    write("bar.yaml", on_cam(lift="= d.lift", more={"links": {"d": "d.yaml"}}))
    flags = ["--vary", "d.yaml:lift", "--sizes", "9,11mm", "--ignore" if target == "." else "--select"]
    out = cli("size", target, *flags, "lift" if target == "." else "strength").out
    assert "lift = 9 mm" in out and "lift is 11 mm" in " ".join(out.split())


class TestTolerances:
    def test_one_tolerance_moves_two_inputs(self):
        result = only(bar({"diameter": "= tube", "bore": "= tube - 8 mm"}, parameters={"tube": "30 ± 2 mm"}))
        assert result["strength"].corner == {"tube": (pytest.approx(28), "mm", "given", False)}
        plain = only(bar({"diameter": "28 mm", "bore": "20 mm"}))
        assert result["strength"].utilization == pytest.approx(plain["strength"].utilization)

    def test_a_tolerance_reached_by_two_links_is_one_variable(self):
        write("size.yaml", {"parameters": {"tube": "30 ± 2 mm"}})
        write("wall.yaml", {"links": {"size": "size.yaml"}, "parameters": {"bore": "= size.tube - 8 mm"}})
        links = {"size": "size.yaml", "wall": "wall.yaml"}
        result = only(bar({"diameter": "= size.tube", "bore": "= wall.bore"}, links=links))
        assert list(result["strength"].corner) == ["size.tube"]
        plain = only(bar({"diameter": "28 mm", "bore": "20 mm"}))
        assert result["strength"].utilization == pytest.approx(plain["strength"].utilization)

    def test_a_tolerance_travels_through_a_linked_rule_set(self):
        loads = [{"name": "wheel", "at": "150 ± 30 mm", "vertical": "-6 kN"}]
        write("axle.yaml", spec("shaft/stepped", AXLE | {"loads": loads}))
        result = only(bar({"torque": "= axle.bearings.B.reaction * 100 mm"}, links={"axle": "axle.yaml"}))
        assert result["strength"].corner["axle.loads.wheel.at"].value == pytest.approx(180)
        plain = only(bar({"torque": f"{6000 * 130 / 300 * 0.1} N*m"}))
        assert result["strength"].utilization == pytest.approx(plain["strength"].utilization)

    def test_a_peak_that_a_formula_hides_between_the_limits_is_found(self):
        formula = "= if(abs(x - 100.7 mm) < 0.05 mm, 5000 N*m, 100 N*m)"
        assert not only(bar({"torque": formula}, parameters={"x": "100 ± 1 mm"}))

    def test_samples_move_together(self):
        part = bar(
            {"diameter": "= tube", "bore": "= tube - 1 mm", "torque": "1 N*m"},
            parameters={"tube": "30 ± 2 mm"},
        )
        assert designcheck.check(part, samples=200).results[0].sampling.failures == 0


class TestCases:
    def names(self, own, **more):
        write("drive.yaml", DRIVE)
        part = bar({"torque": "= drive.rated"}, links={"drive": "drive.yaml"}, **more)
        return [result.case for result in results(part | ({"cases": own} if own else {}))]

    def test_a_links_cases_come_with_it(self):
        assert self.names(None) == ["running", "start-up"]
        found = designcheck.check("bar.yaml").results
        assert [one.values["static_safety"].value for one in found] == pytest.approx(
            [safety(500), safety(900)]
        )

    def test_cases_of_one_name_are_one_case(self):
        assert self.names({"running": {}, "start-up": {}}) == ["running", "start-up"]

    def test_a_case_that_one_lacks_is_tried_with_each_of_its_cases(self):
        names = self.names({"running": {}, "worn": {"diameter": "29 mm"}})
        assert names == ["running", "running, start-up", "worn, running", "worn, start-up"]

    def test_a_waiver_names_a_combined_case(self):
        waiver = WAIVER | {"check": "strength", "case": "worn, start-up"}
        self.names({"new": {}, "worn": {"diameter": "29 mm"}}, waivers=[waiver])
        found = [one["strength"].status for one in designcheck.check("bar.yaml").results]
        assert found == ["pass", "fail", "pass", "waived"]

    def test_one_case_alone_lists_those_left_out(self):
        write("drive.yaml", DRIVE)
        result = only(bar({"torque": "= d.rated"}, links={"d": {"file": "drive.yaml", "case": "running"}}))
        assert (result.case, result.links[0].left_out) == (None, ("start-up",))
        assert "Left out: `start-up`" in result.notes[0]

    def test_two_cases_of_one_file_may_be_taken_side_by_side(self):
        write("drive.yaml", DRIVE)
        links = {name[0]: {"file": "drive.yaml", "case": name} for name in DRIVE["cases"]}
        result = only(bar({"torque": "= s.rated - r.rated"}, links=links))
        assert {name: one.value for name, one in result.formulas.items()} == {
            "torque": 400,
            "s.rated": 900,
            "r.rated": 500,
        }

    def test_a_file_reached_both_whole_and_in_one_case_is_refused(self):
        write("drive.yaml", DRIVE)
        write("stage.yaml", {"links": {"drive": "drive.yaml"}, "parameters": {"t": "= drive.rated"}})
        links = {"d": {"file": "drive.yaml", "case": "running"}, "stage": "stage.yaml"}
        assert "one case of drive.yaml, and also all" in error(
            bar({"torque": "= d.rated + stage.t"}, links=links)
        )

    def test_too_many_cases_are_refused(self):
        for name in "abcdef":
            write(f"{name}.yaml", {"parameters": {"k": 1}, "cases": {f"{name}{n}": {} for n in range(30)}})
        assert "more cases than the limit" in error(
            bar({}, links={name: f"{name}.yaml" for name in "abcdef"})
        )

    def test_a_misspelt_parameter_in_a_shared_files_case_is_refused(self):
        write("drive.yaml", DRIVE | {"cases": {"a": {}, "b": {"ratd": "900 N*m"}}})
        assert "Did you mean `rated`?" in error(bar({"torque": "= d.rated"}, links={"d": "drive.yaml"}))

    @pytest.mark.parametrize(("base", "passes"), [("900 N*m", False), ("300 N*m", True)])
    def test_a_base_value_that_no_case_keeps_must_pass_too(self, base, passes):
        write("drive.yaml", {"parameters": {"rated": base}, "cases": {"light": {"rated": "100 N*m"}}})
        assert bool(only(bar({"torque": "= d.rated"}, links={"d": "drive.yaml"}))) == passes


class TestSharedLife:
    """Each case alone uses the same share of the life, so the sum shows how often it was counted."""

    def shares(self, drive_cases, own_cases=None):
        write("drive.yaml", {"parameters": {"cycles": "1e4", "k": 1}, "cases": drive_cases})
        inputs = {"material": "AISI 1045 CD", "surface": "machined", "diameter": "30 mm"}
        inputs |= {"bending_moment": "= d.k * 550 N*m", "required_life": "= d.cycles", "cases_add_up": True}
        part = spec("fatigue/member", inputs, links={"d": "drive.yaml"}) | (
            {"cases": own_cases} if own_cases else {}
        )
        first = results(part)[0]
        return first.values["total_life_used"].value / first.values["life_used"].value

    def test_cases_that_inherit_the_life_count_once(self):
        assert self.shares({"a": {}, "b": {"k": 1}}) == pytest.approx(1)

    def test_a_life_counts_once_for_the_linked_case_that_sets_it(self):
        own = {"x": {}, "y": {"required_safety": 1.5}}
        assert self.shares({"a": {}, "b": {"cycles": "1e4"}}, own) == pytest.approx(2)


class TestTrust:
    def test_a_links_failure_is_its_own(self):
        assert only(on_cam(lift="9 mm"))

    @pytest.mark.parametrize(
        ("inputs", "said"),
        [
            ({"lift": "12 mm"}, "outside its range"),
            ({"lift": "9 ± 2 mm"}, "outside its range"),
            ({"lift": "0.005 mm"}, "what is plausible"),
            ({"lift": "5 mm", "preload": "1 kN"}, "`preload` is given, but no check reads it"),
        ],
    )
    def test_what_a_link_cannot_vouch_for_is_unknown(self, inputs, said):
        finding = only(on_cam(**inputs))["strength"]
        assert finding.status == "unknown"
        assert finding.message.startswith("`torque` rests on cam.yaml")
        assert said in finding.message

    @pytest.mark.parametrize("inputs", [{"lift": "12 mm"}, {"lift": "5 mm", "preload": "1 kN"}])
    def test_doubt_crosses_two_links(self, inputs):
        write("middle.yaml", on_cam(**inputs))
        assert (
            statuses(only(bar({"torque": "= m.torque"}, links={"m": "middle.yaml"})))["strength"] == "unknown"
        )

    def test_a_failing_base_value_that_no_case_of_a_link_keeps_is_a_doubt(self):
        part = on_cam(lift="9 mm")
        write("cam.yaml", spec("./cam-rules.yaml", {"lift": "9 mm"}, cases={"worn": {"lift": "5 mm"}}))
        assert "no case keeps the base's `lift`" in only(part)["strength"].message

    def test_a_shared_file_does_not_hide_the_doubts_of_a_later_link(self):
        write("drive.yaml", {"parameters": {"share": 1}})
        part = on_cam("= drive.share * cam.peak_torque", lift="5 mm", preload="1 kN")
        for links in ({"drive": "drive.yaml", "cam": "cam.yaml"}, {"cam": "cam.yaml", "drive": "drive.yaml"}):
            assert only(part | {"links": links})["strength"].status == "unknown"

    def test_doubt_reaches_a_cell_of_a_row(self):
        on_cam(lift="12 mm")
        loads = [{"name": "wheel", "at": "150 mm", "vertical": "= cam.peak_torque / 100 mm"}]
        result = only(spec("shaft/stepped", AXLE | {"loads": loads}, links={"cam": "cam.yaml"}))
        assert result["fatigue"].status == "unknown"

    def test_doubt_does_not_reach_another_part_with_the_same_numbers(self):
        parts = [bar({"torque": "240 N*m"}), on_cam(lift="12 mm")]
        run = designcheck.check(*parts, *parts, *parts)
        assert [one["strength"].status for one in run.results] == ["pass", "unknown"] * 3

    @pytest.mark.parametrize("lift", ["-1 mm", "2 ± 3 mm", "5 kg"])
    def test_a_links_error_is_an_error_here(self, lift):
        assert error(on_cam(lift=lift)).startswith("cam.yaml:")

    def test_the_errors_that_follow_from_a_links_error_are_left_out(self):
        part = on_cam(lift="-1 mm")
        part["inputs"]["diameter"] = "= 6 * cam.lift"
        assert [one.place.file for one in refused(results, part).problems] == ["cam.yaml"]

    def test_a_circle_names_its_files(self):
        write("other.yaml", bar({"torque": "= first.torque"}, links={"first": "bar.yaml"}))
        message = error(bar({"torque": "= other.torque"}, links={"other": "other.yaml"}))
        assert "bar.yaml -> other.yaml -> bar.yaml" in message

    def test_links_have_a_greatest_depth(self):
        for number in range(30):
            write(
                f"{number}.yaml", {"links": {"next": f"{number + 1}.yaml"}, "parameters": {"t": "= next.t"}}
            )
        assert "deeper than the limit" in error(bar({"torque": "= a.t"}, links={"a": "0.yaml"}))


class TestScope:
    def linked(self, formula):
        return bar({"torque": formula}, links={"other": "other.yaml"})

    def test_a_link_takes_nothing_from_the_spec_that_links_to_it(self):
        write("other.yaml", bar({"diameter": "40 mm"}))
        result = only(self.linked("= other.static_safety * 100 N*m"))
        assert result.values["torque"].value == pytest.approx(100 * safety(500, 40))

    def test_a_file_of_several_specs_is_refused(self):
        path = write("other.yaml", bar({}))
        path.write_text(f"{path.read_text()}---\n{path.read_text()}")
        assert "holds several specs" in error(self.linked("= other.torque"))

    def test_a_name_on_which_the_rule_sets_differ_is_refused(self):
        inputs = {
            "material": "AISI 1045 CD",
            "surface": "machined",
            "diameter": "40 mm",
            "bending_moment": "300 N*m",
        }
        inputs |= {"static/member:torque": "1 N*m", "fatigue/member:torque": "2 N*m"}
        write("other.yaml", spec(["static/member", "fatigue/member"], inputs))
        assert "`other.torque` differs between" in error(self.linked("= other.torque"))
        assert only(self.linked("= other.bending_moment"))

    def test_a_value_that_rests_on_a_table_is_refused(self):
        write("rows.csv", "torque [N*m]\n100\n200\n")
        write("other.yaml", bar({}, table={"file": "rows.csv"}))
        for formula in ("= other.torque", "= other.static_safety * 1 N*m"):
            assert "has a value for each row of a `table`" in error(self.linked(formula))
        assert only(self.linked("= other.diameter * 1 kN"))
        write("other.yaml", bar({"bore": "50 mm"}, table={"file": "rows.csv"}))
        assert error(self.linked("= other.diameter * 1 kN")).startswith("other.yaml:")

    @pytest.mark.parametrize(("preload", "status"), [("0 N", "pass"), ("5 N", "unknown")])
    def test_an_unused_input_travels_from_a_spec_with_a_table(self, preload, status):
        write("rows.csv", f"preload [N]\n0\n{preload.split()[0]}\n")
        result = only(on_cam(lift="5 mm", more={"table": {"file": "rows.csv"}}))
        assert result["strength"].status == status
        assert ("cam.yaml, where `preload`" in result["strength"].message) == (status == "unknown")

    def test_a_bad_cell_in_a_linked_specs_table_is_an_error_here(self):
        write("rows.csv", "bore [mm]\n10\nwide\n")
        write("other.yaml", bar({}, table={"file": "rows.csv"}))
        assert error(self.linked("= other.diameter * 1 kN")).startswith("rows.csv")

    def test_a_table_may_set_a_parameter_further_down(self):
        write("rows.csv", "d.rated [N*m]\n100\n200\n")
        write("drive.yaml", {"parameters": {"rated": "1 N*m"}})
        write(
            "other.yaml", bar({"torque": "= d.rated"}, links={"d": "drive.yaml"}, table={"file": "rows.csv"})
        )
        assert "has a value for each row of a `table`" in error(self.linked("= other.torque"))

    def test_a_sum_over_the_links_cases_is_refused(self):
        write("other.yaml", shaft(required_life="1e5"))
        assert "added up over the cases" in error(self.linked("= other.total_life_used * 1 N*m"))

    def test_row_names_that_clash_are_refused(self):
        bearings = [AXLE["bearings"][0], AXLE["bearings"][1] | {"name": "left_end"}]
        write("other.yaml", spec("shaft/stepped", AXLE | {"bearings": bearings}))
        assert "could mean the rows" in error(self.linked("= other.bearings.left_end.reaction * 1 mm"))

    def test_a_link_stays_inside_the_project(self):
        write("outside.yaml", DRIVE)
        write("project/designcheck.toml", "")
        part = write("project/bar.yaml", bar({"torque": "= d.rated"}, links={"d": "../outside.yaml"}))
        assert "outside the project" in str(refused(designcheck.check, part))


class TestLedger:
    def unused(self, *sources):
        found = (one for result in designcheck.check(*sources).results for one in result.findings)
        return [one.at for one in found if one.check == "unused-input"]

    def test_a_parameter_or_link_that_nothing_reads_blocks(self):
        write("drive.yaml", {"parameters": {"rated": "1 N*m"}})
        assert self.unused(bar({}, parameters={"factor": 2}, links={"drive": "drive.yaml"})) == [
            "factor",
            "drive",
        ]

    def test_a_parameter_that_a_case_sets_must_count_in_that_case(self):
        cases = {"a": {}, "b": {"k": 2, "torque": "100 N*m"}}
        assert self.unused(bar({"torque": "= k * 100 N*m"}, parameters={"k": 1}, cases=cases)) == ["k"]

    def test_a_parameter_that_only_a_broken_case_reads_is_not_called_unused(self, cli):
        cases = {"a": {}, "b": {"torque": "= k * 100 N*m", "diameter": "5 kg"}}
        done = cli("check", write("bar.yaml", bar({}, parameters={"k": 1}, cases=cases)).name)
        assert "`diameter`" in done.out + done.err and "no check rests on it" not in done.out + done.err

    def test_a_spec_with_an_unread_parameter_is_refused_if_none_of_its_checks_is_selected(self):
        on_cam(lift="5 mm")
        part = bar({}, parameters={"factor": 2})
        assert "no check ran" in str(refused(designcheck.check, "cam.yaml", part, select=["lift"]))

    def test_a_shared_parameter_is_judged_by_a_search_of_its_folder(self):
        write("parts/drive.yaml", {"parameters": {"rated": "500 N*m", "factor": 1}})
        write("parts/other-tool.yaml", {"parameters": {"anything": ["at", "all"]}})
        write("parts/a.yaml", bar({"torque": "= d.rated"}, links={"d": "drive.yaml"}))
        assert self.unused("parts/a.yaml") == []
        assert self.unused("parts") == ["d.factor"]
        write("parts/b.yaml", bar({"torque": "= d.factor * 1 N*m"}, links={"d": "drive.yaml"}))
        assert self.unused("parts") == []

    def test_a_parts_parameter_may_be_read_by_another_part_alone(self):
        write("a.yaml", bar({}, parameters={"passed_on": "100 N*m"}))
        write("b.yaml", bar({"torque": "= a.passed_on"}, links={"a": "a.yaml"}))
        assert designcheck.check("a.yaml", "b.yaml")


class TestResults:
    def test_only_the_specs_that_are_asked_for_give_results(self):
        assert only(on_cam(lift="9 mm")).file == "bar.yaml"

    def test_a_shared_file_is_passed_over_unless_it_is_all_there_is(self):
        write("drive.yaml", DRIVE)
        assert len(designcheck.check("drive.yaml", write("bar.yaml", bar({}))).results) == 1
        assert "no `rules` to check" in str(refused(designcheck.check, "drive.yaml"))

    def test_the_hash_covers_a_link_and_its_rules(self):
        hashes = {only(on_cam(lift=lift)).spec_hash for lift in ("5 mm", "6 mm")}
        write("cam-rules.yaml", CAM_RULES.replace("20 kN", "21 kN"))
        assert len(hashes | {designcheck.check("bar.yaml").results[0].spec_hash}) == 3

    def test_a_result_lists_each_formula_with_its_value_and_file(self):
        write("drive.yaml", {"parameters": {"rated": "0.4 kN*m"}})
        result = only(bar({"torque": "= 1.25 * drive.rated"}, links={"drive": "drive.yaml"}))
        assert {name: one[:7] for name, one in result.formulas.items()} == {
            "torque": ("= 1.25 * drive.rated", 500, "N*m", "bar.yaml", 6, ("drive.rated",), False),
            "drive.rated": ("0.4 kN*m", 0.4, "kN*m", "drive.yaml", 2, (), True),
        }
        assert [(one.name, one.file, one.reads) for one in result.links] == [
            ("drive", "drive.yaml", ("rated",))
        ]


class TestTables:
    def utilizations(self, part, table):
        return list(designcheck.check_table(part, table)["utilization"])

    def expected(self, *inputs):
        return pytest.approx([only(bar(one))["strength"].utilization for one in inputs])

    def test_formulas_follow_a_column(self):
        found = self.utilizations(bar({"bore": "= diameter / 2"}), {"diameter [mm]": np.array([30, 40])})
        assert found == self.expected({"bore": "15 mm"}, {"diameter": "40 mm", "bore": "20 mm"})

    def test_a_column_sets_a_parameter_and_its_tolerance_moves_along(self):
        part = bar({"diameter": "= tube", "bore": "= tube - 8 mm"}, parameters={"tube": "30 ± 2 mm"})
        found = self.utilizations(part, {"tube [mm]": np.array([40, 50])})
        assert found == self.expected(
            {"diameter": "38 mm", "bore": "30 mm"}, {"diameter": "48 mm", "bore": "40 mm"}
        )

    @pytest.mark.parametrize("heading", ["drive.rated [N*m]", "drive.yaml:rated [N*m]"])
    def test_a_case_keeps_its_own_value_for_a_parameter(self, heading):
        write("drive.yaml", DRIVE)
        compiled = designcheck.compile_spec(bar({"torque": "= drive.rated"}, links={"drive": "drive.yaml"}))
        found = self.utilizations(pickle.loads(pickle.dumps(compiled)), {heading: np.array([100, 1000])})
        assert found == self.expected({"torque": "900 N*m"}, {"torque": "1000 N*m"})

    def test_each_row_gets_its_own_doubts_and_errors_from_a_link(self):
        write("drive.yaml", {"parameters": {"lift": "5 mm", "push": "0 N"}})
        part = on_cam(lift="= d.lift", preload="= d.push", more={"links": {"d": "drive.yaml"}})
        table = {"cam.d.lift [mm]": np.array([5, 12, -1, 5]), "cam.d.push [N]": np.array([0, 0, 0, 9])}
        compiled = designcheck.compile_spec(part)
        for one in (compiled, pickle.loads(pickle.dumps(compiled))):
            assert list(designcheck.check_table(one, table)["status"]) == [
                "pass",
                "unknown",
                "error",
                "unknown",
            ]

    def test_a_parameter_may_be_an_output(self):
        part = bar({"torque": "= twice * 100 N*m"}, parameters={"k": 1, "twice": "= 2 * k"})
        assert list(designcheck.check_table(part, {"k": [1, 3]}, values=["twice"])["twice"]) == [2, 6]

    def test_a_value_of_the_rules_may_be_an_output_after_a_parameter(self):
        part = bar({"torque": "= k * 100 N*m"}, parameters={"k": 1})
        table = designcheck.check_table(part, {"k": [1, 3]}, values=["k", "static_safety"])
        assert list(table["static_safety"]) == pytest.approx([safety(100), safety(300)])

    def test_one_rows_error_in_a_link_does_not_hide_another_rows_own(self):
        write("drive.yaml", {"parameters": {"lift": "5 mm"}})
        part = on_cam(lift="= d.lift", more={"links": {"d": "drive.yaml"}})
        table = {"cam.d.lift [mm]": np.array([5, -1, 5]), "bore [mm]": np.array([0, 0, -1])}
        assert list(designcheck.check_table(part, table)["status"]) == ["pass", "error", "error"]

    def test_a_sweep_may_vary_an_input_that_each_case_gives_and_only_a_formula_reads(self, cli):
        write("rules.yaml", "id: small\ntitle: S\ninputs: {a: {}, b: {}}\nchecks: {small: {require: a <= 5}}")
        write("part.yaml", spec("./rules.yaml", {"a": "= b"}, cases={"one": {"b": 1}, "two": {"b": 2}}))
        assert "1 of 2 candidates passed" in cli("sweep", "part.yaml", "--vary", "b=1,9").out

    def test_a_sweep_refuses_only_what_no_check_reads(self, cli):
        rules = """
            id: house/small
            title: Small
            inputs: {a: {}, b: {default: 1}, c: {default: 1}}
            formulas: {shown: {is: 2 * b}}
            checks: {small: {require: a + c <= 5}}
        """
        write("rules.yaml", rules)
        write("part.yaml", spec("./rules.yaml", {"a": "= k"}, parameters={"k": 1}))
        assert "1 of 2 candidates passed" in cli("sweep", "part.yaml", "--vary", "c=1,9").out
        done = cli("sweep", "part.yaml", "--vary", "k=1,9", "--vary", "b=1,2")
        assert "no check depends on `b`" in done.err

    def test_a_specs_own_table_may_set_a_parameter(self):
        write("rows.csv", "k\n1\n9\n")
        result = only(bar({"torque": "= k * 100 N*m"}, parameters={"k": 1}, table={"file": "rows.csv"}))
        assert [result["strength"].utilization] == self.expected({"torque": "900 N*m"})
