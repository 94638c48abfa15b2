"""`rules test --laws` on small rule files that each break one law, or none."""

import json
import re
import textwrap

import pytest
import yaml

from support import SHAFT, write

ROD = {
    "force": {"unit": "N", "kind": "load"},
    "diameter": {"unit": "mm", "above": "0 mm"},
}
STRESS = "4 * force / (pi * diameter**2)"
TORQUE = {"torque": {"unit": "N*m", "kind": "load", "default": "0 N*m"}}
BORE = {"bore": {"unit": "mm", "kind": "feature", "default": "0 mm", "at_least": "0 mm", "below": "diameter"}}
FILLET = {"fillet": {"unit": "mm", "optional": True, "above": "0 mm"}}
MEASURED = {"measured": {"unit": "MPa", "optional": True}}
SAFETY = {"safety": {"kind": "requirement", "default": 1.5, "at_least": 1}}
PULLS = {
    "pulls": {
        "columns": {
            "force": {"unit": "N", "kind": "load"},
            "side": {"unit": "N", "kind": "load", "default": "0 N"},
        }
    }
}
TWO_PULLS = {"pulls": [{"force": "12 kN"}, {"force": "8 kN"}], "force": None}
CYCLE = {"least": {"unit": "N", "kind": "load", "at_most": "force"}}
JOINT = {
    "thread": "M20",
    "grade": "8.8",
    "count_x": 2,
    "pitch_x": "70 mm",
    "edge_x": "50 mm",
    "edge_y": "40 mm",
    "thickness": "12 mm",
    "ultimate_strength": "470 MPa",
    "force_x": "60 kN",
}


def rod(stress=STRESS, inputs=(), example=(), **sections):
    """Write the rules of a tie rod, with one example that passes. `example` changes its inputs."""
    stated = {"force": "20 kN", "diameter": "20 mm", **dict(example)}
    rules = {
        "id": "house/rod",
        "title": "Tie rod",
        "inputs": {name: one for name, one in {**ROD, **dict(inputs)}.items() if one},
        "formulas": {"stress": {"unit": "MPa", "is": stress}},
        "checks": {"tension": {"require": "stress <= 140 MPa"}},
        "examples": [
            {
                "name": "Sound",
                "inputs": {name: value for name, value in stated.items() if value},
                "findings": {"tension": "pass"},
            }
        ],
    }
    for key, section in sections.items():
        rules[key] = {**rules.get(key, {}), **section} if isinstance(section, dict) else section
    write("rod.yaml", json.loads(json.dumps(rules)))


def pulled(force, **sections):
    """Write a rod whose force comes from rows."""
    rod(f"4 * ({force}) / (pi * diameter**2)", {"force": None}, TWO_PULLS, rows=PULLS, **sections)


@pytest.fixture
def laws(cli, folder):
    def run(*flags, file="rod.yaml"):
        return cli("rules", "test", file, "--laws", *(flags or ("--variations", "15")))

    return run


@pytest.fixture
def broken(laws):
    """Returns each law that the rod breaks, with the first name that its error quotes."""

    def run(*flags, file="rod.yaml"):
        done = laws(*flags, file=file)
        found = set(re.findall(r"breaks the law `([\w-]+)`: [^`\n]*`([^`]+)`", done.out))
        assert done.status == bool(found), done.out + done.err
        return found

    return run


def printed_spec(out):
    return textwrap.dedent(re.search(r"^    component:.*\n(?:    .*\n)+", out, re.MULTILINE)[0])


class TestSoundRules:
    def test_a_load_that_is_only_a_rounding_error_is_not_hidden(self, broken):
        # In floating point, 1 N*m * cos(90 deg) is 6e-17 N*m.
        turned = {"name": "turned", "when": "torque == 0", "with": {"torque": "1 N*m * cos(90 deg)"}}
        rod("hypot(force, 4 * torque / diameter) / diameter**2", TORQUE, laws={"rewordings": [turned]})
        assert not broken("--variations", "30")

    def test_a_rod_with_every_kind_of_input(self, broken):
        area = "(pi / 4 * (diameter**2 - bore**2))"
        rod(f"safety * hypot(force, 4 * torque / diameter) / {area}", TORQUE | BORE | SAFETY)
        assert not broken("--seed", "0")

    def test_a_steep_but_smooth_rise_is_no_jump(self, broken):
        rod(f"{STRESS} + 20 MPa * (abs(torque) / (1 N*m)) ** (1 / 3)", TORQUE)
        assert not broken()

    def test_one_check_may_take_over_from_another(self, broken):
        light = {"when": "force <= 30 kN", "require": "stress <= 140 MPa"}
        rod(checks={"tension": light, "heavy": {"when": "force > 30 kN", "require": "stress <= 120 MPa"}})
        assert not broken()

    def test_the_end_of_a_valid_range_does_not_help(self, broken):
        rod(checks={"tension": {"require": "stress <= 140 MPa", "valid": "10 kN <= force <= 90 kN"}})
        assert not broken()

    def test_a_locked_assumption_is_not_typed(self, broken):
        rod(f"{STRESS} * factor", {"factor": {"default": 1.2, "locked": True}})
        assert not broken()

    def test_us_units_may_choose_a_formula(self, broken):
        rod(f"{STRESS} * if(us_units(diameter), 1.2, 1)")
        assert not broken()

    def test_no_variation_overrides_a_load(self, broken):
        rod(formulas={"stress": {"unit": "MPa", "is": STRESS, "settable": True}})
        assert not broken("--seed", "0")

    def test_a_bore_that_is_left_out_is_no_missing_size(self, broken):
        stress = "4 * force / (pi * (diameter**2 - bore**2))"
        rod(stress, BORE, laws={"sizes": [{"input": "bore", "worse": "larger"}]})
        assert not broken("--variations", "0")

    def test_a_feature_with_an_assumed_size_may_be_stated_smaller(self, broken):
        rust = {"rust": {"unit": "mm", "kind": "feature", "default": "1 mm", "at_least": "0 mm"}}
        rod("4 * force / (pi * (diameter - rust)**2)", rust, {"rust": "0.5 mm"})
        assert not broken("--variations", "0")

    def test_rows_and_histories(self, broken):
        trace = {"trace": {"series": True, "columns": {"force": {"unit": "N", "kind": "load"}}}}
        force = "sum(hypot(pulls.force, pulls.side)) + max(abs(trace.force))"
        example = {**TWO_PULLS, "trace": ["1 kN", "-2 kN"]}
        shuffled = {"rewordings": [{"name": "shuffled", "shuffle": ["pulls", "trace"]}]}
        rod(
            f"4 * ({force}) / (pi * diameter**2)", {"force": None}, example, rows=PULLS | trace, laws=shuffled
        )
        assert not broken()


class TestEachLaw:
    @pytest.mark.parametrize("default", [{"default": True}, {"default": "cut", "choices": ["cut", "rolled"]}])
    def test_an_assumption_that_acts_only_when_typed(self, broken, default):
        rod(f"{STRESS} * if(thread == thread and given(thread), 1.3, 1)", {"thread": default})
        assert broken() == {("assumption", "thread")}

    def test_an_assumption_that_is_refused_when_typed(self, laws):
        refusal = {"when": "given(factor)", "require": "factor > 1", "message": "too small"}
        rod(f"{STRESS} * factor", {"factor": {"default": 1}}, constraints=[refusal])
        assert "typing the assumed `factor` makes the spec an error: too small" in laws().out

    @pytest.mark.parametrize(
        "trace", ["torque != 0", "torque < 0", "abs(torque) > 1e-5 N*m", "given(torque)"]
    )
    def test_a_negligible_load(self, broken, trace):
        rod(f"hypot({STRESS}, 16 * torque / diameter**3) * if({trace}, 1.1, 1)", TORQUE)
        assert ("negligible-load", "torque") in broken()

    def test_a_negligible_load_that_skips_a_check(self, broken):
        twist = {"require": "abs(torque) <= 50 N*m"}
        rod(
            inputs=TORQUE,
            checks={"tension": {"when": "torque == 0", "require": "stress <= 140 MPa"}, "twist": twist},
        )
        assert ("negligible-load", "torque") in broken("--variations", "0")

    def test_a_negligible_cell(self, broken):
        pulled("sum(hypot(pulls.force, pulls.side) * if(pulls.side == 0, 1, 1.4))")
        assert broken() == {("negligible-load", "pulls.side")}

    def test_a_small_step_down_far_from_the_example(self, broken):
        rod(f"{STRESS} * if(force > 90 kN, 0.97, 1)")
        assert broken("--variations", "0") == {("one-load", "force")}

    def test_a_cell_that_helps(self, broken):
        pulled("sum(pulls.force + abs(pulls.side)) * if(min(pulls.force) > 9 kN, 0.8, 1)")
        assert {law for law, _ in broken()} == {"one-load", "all-loads"}

    def test_a_history_that_helps(self, broken):
        trace = {"trace": {"series": True, "columns": {"force": {"unit": "N", "kind": "load"}}}}
        stress = "50 MPa * (1 kN) / max(abs(trace.force)) + 0 MPa * diameter / (1 mm)"
        rod(stress, {"force": None}, {"force": None, "trace": ["1 kN", "-2 kN"]}, rows=trace)
        assert ("one-load", "trace.force") in broken("--variations", "0")

    @pytest.mark.parametrize(
        ("factor", "requirement"),
        [
            ("if(safety > 3, 1, safety)", {"default": 1.5}),
            ("safety", {"default": 1.5, "stricter": "lower"}),
            ("if(safety > 99.9 %, 1, 1.2)", {"default": "90 %", "percent": True, "below": "100 %"}),
            ("if(safety, 1, 1.2)", {"default": False}),
        ],
    )
    def test_a_stricter_requirement_that_helps(self, broken, factor, requirement):
        rod(f"{STRESS} * {factor}", {"safety": {"kind": "requirement", **requirement}})
        assert broken() == {("requirement", "safety")}

    def test_a_feature_that_no_example_has(self, broken):
        rod("4 * force / (pi * (diameter**2 + bore**2))", BORE)
        assert broken() == {("feature", "bore")}

    def test_a_row_as_a_feature(self, broken):
        holes = {"holes": {"least": 0, "table": [], "columns": {"loss": {"at_least": 0, "at_most": 0.5}}}}
        stress = f"{STRESS} * if(count(holes) > 0, 1 + mean(holes.loss), 1)"
        example = {"holes": [{"loss": 0.4}, {"loss": 0.1}]}
        rod(stress, example=example, rows=holes)
        assert not broken()
        rod(stress, example=example, rows=holes, laws={"features": ["holes"]})
        assert broken() == {("feature", "holes")}

    @pytest.mark.parametrize("plausible", [{}, {"plausible": ["1 N", "100 MN"]}])
    def test_a_hidden_load(self, broken, plausible):
        force = {"force": {**ROD["force"], **plausible}}
        rod(f"if(given(measured) and force > 0, measured, {STRESS})", MEASURED | force)
        assert broken() == {("hidden-load", "force")}

    def test_a_load_that_is_hidden_only_if_a_formula_is_given(self, broken):
        # The range reads the torque, but does not limit it. No example gives the stress.
        stress = f"hypot({STRESS}, 16 * torque / diameter**3)"
        rod(
            inputs=TORQUE,
            example={"torque": "10 N*m"},
            formulas={"stress": {"unit": "MPa", "is": stress, "settable": True}},
            checks={"tension": {"require": "stress <= 140 MPa", "valid": "torque >= 0"}},
        )
        assert broken("--seed", "0") == {("hidden-load", "torque")}

    def test_an_overridden_load_must_be_disregarded(self, broken):
        given = {
            "formulas": {"stress": {"unit": "MPa", "is": STRESS, "settable": True}},
            "example": {"stress": "70 MPa"},
        }
        rod(**given)
        assert broken() == {("hidden-load", "force")}
        rod(**given, disregards=[{"inputs": ["force"], "when": "given(stress)", "because": "It is measured"}])
        assert not broken()

    def test_a_size_that_is_better_left_out(self, broken):
        stress = f"{STRESS} * if(given(fillet), 1 + sqrt(0.1 mm / fillet), 1.5)"
        rod(stress, FILLET)
        assert not broken()
        rod(stress, FILLET, laws={"sizes": [{"input": "fillet", "worse": "smaller"}]})
        assert broken() == {("missing-size", "fillet")}
        rod(stress, FILLET, laws={"sizes": [{"input": "fillet", "worse": "larger"}]})
        assert broken() == {("worse-size", "fillet")}

    def test_rows_whose_order_counts(self, broken):
        force = "sum(hypot(pulls.force, pulls.side) * if(row_number(pulls) == 1, 1.2, 1))"
        pulled(force)
        assert not broken()
        pulled(force, laws={"rewordings": [{"name": "shuffled", "shuffle": ["pulls"]}]})
        assert broken() == {("rewording", "shuffled")}

    @pytest.mark.parametrize(
        ("force", "found"), [("hypot({}, {})", set()), ("abs({}) + abs({})", {("rewording", "turned")})]
    )
    def test_turned_axes(self, broken, force, found):
        turned = {
            "pulls.force": "(pulls.force - pulls.side) / sqrt(2)",
            "pulls.side": "(pulls.force + pulls.side) / sqrt(2)",
        }
        pulled(
            f"sum({force.format('pulls.force', 'pulls.side')})",
            laws={"rewordings": [{"name": "turned", "with": turned}]},
        )
        assert broken() == found

    @pytest.mark.parametrize(
        ("factor", "found"), [("1", set()), ("if(given(strands), 1.1, 1)", {("rewording", "listed")})]
    )
    def test_a_pattern_or_its_rows(self, broken, factor, found):
        strands = {
            "optional": True,
            "columns": {"size": {"unit": "mm", "above": "0 mm"}},
            "table": [{"size": "diameter"}] * 2,
        }
        listed = {"rewordings": [{"name": "listed", "list": "strands", "remove": ["diameter"]}]}
        rod(f"{factor} * force / sum(strands.size**2)", rows={"strands": strands}, laws=listed)
        assert broken() == found

    @pytest.mark.parametrize(
        ("area", "found"), [("strands.x * strands.y", set()), ("strands.x**2", {("rewording", "turned")})]
    )
    def test_rows_that_are_listed_and_then_changed(self, broken, area, found):
        strands = {
            "optional": True,
            "columns": {"x": {"unit": "mm"}, "y": {"unit": "mm"}},
            # The first row is left out, so a row's place in the list is not its place in the table.
            "table": [{"for_each": "i", "up_to": 2, "when": "i > 1", "x": "diameter", "y": "diameter / i"}],
        }
        swapped = {"strands.x": "strands.y", "strands.y": "strands.x"}
        turned = {"name": "turned", "list": "strands", "remove": ["diameter"], "with": swapped}
        rod(
            f"force / sum({area})",
            rows={"strands": strands},
            variables={"i": {}},
            laws={"rewordings": [turned]},
        )
        assert broken("--variations", "0") == found

    @pytest.mark.parametrize(
        ("least", "most", "found"),
        [
            ("leg >= 0.3 * diameter", "leg <= 0.7 * diameter", False),
            ("leg >= 0.7 * diameter", "leg <= 0.3 * diameter", True),
            ("0.7 * leg >= 5 mm", "diameter / 4 >= leg", True),
            ("0.5 * diameter <= leg <= 0.4 * diameter", "leg > 0 mm", True),
            ("leg >= force / (1 kN/mm)", "leg <= 0.7 * diameter", False),
        ],
    )
    def test_room_between_two_bounds(self, broken, least, most, found):
        checks = {"least": {"require": least}, "most": {"require": most}}
        rod(inputs={"leg": {"unit": "mm", "above": "0 mm"}}, example={"leg": "8 mm"}, checks=checks)
        assert broken() == ({("room", "leg")} if found else set())


class TestExceptions:
    def cycling(self, **exception):
        exception = {"law": "one-load", "inputs": ["least"], "because": "It narrows the cycle", **exception}
        rod(
            "4 * (force - least / 2) / (pi * diameter**2)",
            CYCLE,
            {"least": "5 kN"},
            checks={"size": {"require": "diameter >= 5 mm"}},
            laws={"exceptions": [exception]},
        )

    @pytest.mark.parametrize("keys", [{}, {"checks": ["tension"]}, {"when": "least > 0"}])
    def test_an_exception_excuses_what_it_names(self, broken, keys):
        self.cycling(**keys)
        assert not broken()

    @pytest.mark.parametrize(
        "keys", [{"law": "all-loads"}, {"inputs": ["force"]}, {"checks": ["size"]}, {"when": "least > 2 kN"}]
    )
    def test_and_nothing_else(self, broken, keys):
        self.cycling(**keys)
        assert broken() == {("one-load", "least")}

    def test_a_fault_between_two_excused_ones_is_found(self, broken):
        drops = "if(force < 5 kN, 1, 0.5) * if(force < 30 kN, 1, 0.8) * if(force < 100 kN, 1, 0.5)"
        when = "force < 10 kN or force > 80 kN"
        exception = {"law": "one-load", "inputs": ["force"], "when": when, "because": "It settles"}
        rod(f"{STRESS} * {drops}", laws={"exceptions": [exception]})
        assert broken("--variations", "0") == {("one-load", "force")}

    def test_the_reference_page_gives_a_shared_reason_once(self, cli, folder):
        narrows = {"inputs": ["least"], "because": "It narrows the cycle"}
        one, all_loads = {**narrows, "law": "one-load"}, {**narrows, "law": "all-loads"}
        rod(inputs=CYCLE, laws={"exceptions": [one, all_loads, {**one, "inputs": ["force"]}]})
        page = " ".join(cli("rules", "show", "rod.yaml").out.split())
        assert page.endswith(
            "- It narrows the cycle. Raising one load must not help, except for least; and for force. "
            "Raising all loads together must not help, except for least."
        )

    @pytest.mark.parametrize("format", ["text", "markdown"])
    def test_the_reference_page_gives_the_reason(self, cli, folder, format):
        self.cycling(checks=["tension"], when="least > 0")
        page = " ".join(cli("rules", "show", "rod.yaml", "--format", format).out.replace("`", "").split())
        law = "Raising one load must not help, except for least in tension, if least > 0."
        assert f"It narrows the cycle. {law}" in page

    @pytest.mark.parametrize(
        "route",
        [
            {"include": ["./rod.yaml"]},
            {"use": {"rod": {"rules": "./rod.yaml", "with": {"diameter": "20 mm"}}}},
        ],
    )
    def test_it_passes_through_an_include_and_an_instance(self, broken, route):
        self.cycling(checks=["tension"], when="least > 0")
        inputs = {"force": "20 kN", "least": "5 kN"} | ({"diameter": "20 mm"} if "include" in route else {})
        example = {"name": "Sound", "inputs": inputs, "findings": {"unused-input": "pass"}}
        write("host.yaml", {"id": "house/host", "title": "Host", **route, "examples": [example]})
        assert not broken(file="host.yaml")
        self.cycling(checks=["size"])
        assert broken(file="host.yaml") == {("one-load", "least")}

    @pytest.mark.parametrize(
        ("block", "error"),
        [
            (
                {"exceptions": [{"law": "one-load", "inputs": ["forse"], "because": "x"}]},
                "`forse` is an unknown name",
            ),
            ({"exceptions": [{"law": "all", "inputs": ["force"], "because": "x"}]}, "'one-load'"),
            ({"exceptions": [{"law": "one-load", "inputs": ["force"]}]}, "lacks `because`"),
            ({"sizes": [{"input": "diameter", "worse": "smaller", "when": "force"}]}, "`sizes`"),
            ({"rewordings": [{"name": "x"}]}, "it changes nothing"),
            ({"rewordings": [{"name": "x", "shuffle": ["force"]}]}, "`force` is an unknown name"),
            ({"rewordings": [{"name": "x", "with": {"force": "diameter"}}]}, "the rewording `x`"),
        ],
    )
    def test_a_wrong_statement_is_an_error_with_its_line(self, laws, block, error):
        rod(laws=block)
        done = laws()
        assert done.status == 2
        assert error in done.err
        assert re.match(r"rod.yaml:\d+", done.err)


class TestHouseRules:
    def house(self, included, stated, **sections):
        example = {"name": "Sound", "inputs": stated, "findings": {"unused-input": "pass"}}
        write(
            "rod.yaml",
            {"id": "house/own", "title": "Own", "include": [included], **sections, "examples": [example]},
        )

    def test_a_built_in_rewording_is_not_tried_on_the_houses_own_check(self, broken):
        own = {
            "checks": {"end": {"require": "edge_x >= 45 mm"}},
            "constraints": [{"require": "force_x >= 0", "message": "Pull along +x"}],
        }
        self.house("bolt/en-1993-1-8", JOINT, **own)
        assert not broken("--variations", "0")
        swapped = {"name": "swapped", "checks": ["end"], "with": {"edge_x": "edge_y", "edge_y": "edge_x"}}
        self.house("bolt/en-1993-1-8", JOINT, **own, laws={"rewordings": [swapped]})
        assert broken("--variations", "0") == {("rewording", "swapped")}

    def test_an_override_can_break_a_law(self, broken):
        factor = {"misc_factor": {"override": "Ours", "default": "if(bending_moment > 400 N*m, 1, 0.8)"}}
        self.house("fatigue/member", SHAFT, inputs=factor)
        assert ("one-load", "bending_moment") in broken("--variations", "0")


class TestTheCommand:
    @pytest.fixture(autouse=True)
    def _jumping(self, folder):
        stress = f"safety * hypot({STRESS}, 16 * torque / diameter**3) * if(torque == 0, 1, 1.4)"
        rod(f"{stress} / (1 - (bore / diameter)**2)", TORQUE | BORE | SAFETY, {"bore": "5 mm", "safety": 1.2})

    def test_the_printed_spec_is_the_smallest_and_shows_the_fault(self, laws, cli):
        spec = printed_spec(laws().out)
        assert yaml.safe_load(spec)["inputs"] == {"force": "20 kN", "diameter": "20 mm"}
        run = json.loads(cli("check", write("shown.yaml", spec), "--format", "json").out)
        before, after = (result["findings"][0]["utilization"] for result in run["results"])
        assert after == pytest.approx(1.4 * before)

    def test_a_load_that_is_taken_out_is_gone_from_both_cases(self, laws):
        stress = f"{STRESS} * if(force > 30 kN, 0.5, 1) + 16 * abs(torque) / diameter**3"
        rod(stress, TORQUE, {"torque": "1 N*m"})
        out = laws("--variations", "0").out
        cases = yaml.safe_load(printed_spec(out[out.index("`all-loads`") :]))["cases"]
        assert list(cases["before"]) == list(cases["after"]) == ["force"]

    def test_it_says_what_it_could_not_try(self, laws):
        assert "not tried: a worse or missing size" in laws("--variations", "0").out
        force = "sum(hypot(pulls.force, pulls.side))"
        pulled(force)
        assert re.findall(r"not tried: (\S+)", laws("--variations", "0").out) == ["`pulls`"]
        pulled(force, laws={"rewordings": [{"name": "shuffled", "shuffle": ["pulls"]}]})
        assert "not tried" not in laws("--variations", "0").out

    def test_a_seed_repeats_its_run(self, laws):
        first, again, other = (laws("--seed", seed, "--variations", "5").out for seed in (3, 3, 4))
        assert first == again
        assert first.replace("seed 3", "seed 4") != other

    def test_plain_rules_test_tries_no_law(self, cli):
        assert cli("rules", "test", "rod.yaml").status == 0

    def test_the_examples_must_pass_first(self, laws):
        rod(example={"force": "90 kN"})
        done = laws()
        assert done.status == 1
        assert "No law was tried" in done.out

    @pytest.mark.parametrize(
        "flags", [["--seed", "1"], ["--variations", "5"], ["--laws", "--variations", "-1"]]
    )
    def test_wrong_flags(self, cli, flags):
        assert cli("rules", "test", "rod.yaml", *flags).status == 2


CHAIN = """\
id: house/chain
title: Chain
rows:
  links: {columns: {force: {unit: kN, kind: load}}}
checks:
  tension: {require: links.force <= 5 kN, valid: links.force <= 15 kN}
examples:
  - {name: Two, inputs: {links: [{force: 4 kN}, {force: 2 kN}]}, findings: {tension: pass}}
"""


def test_a_row_that_becomes_unknown_has_not_helped_the_other_rows(cli, folder):
    assert "No law is broken" in cli("rules", "test", write("chain.yaml", CHAIN), "--laws").out
