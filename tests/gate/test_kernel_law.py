"""The kernel gives exactly what the tracing evaluator gives, in every built-in rule set."""

import datetime
import pickle
import random
import subprocess
import sys

import numpy as np
import pytest

import designcheck
from designcheck.evaluation.kernel.kernel import Kernel
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.gate.loaded_spec import load_spec_to_vary
from designcheck.gate.tables.batch import Batch
from designcheck.gate.tables.batch_result import ERROR
from designcheck.gate.workspace import Workspace
from designcheck.language.syntax import tree as t
from support import RULE_SETS, examples, plan_of, result_of, spec, use_kernel, write

_ROWS, _EXAMPLES = 240, 2
_ODD = [np.nan, np.inf, -np.inf, 0.0, -0.0, 1e300, 1e-300]
# On an edge, on both sides of it, and on both sides of what a comparison allows for rounding.
_NEAR = np.array([1, 1 + 2e-16, 1 - 2e-16, 1 + 9e-10, 1 - 9e-10, 1 + 2e-9, 1 - 2e-9])


def edges(plan, step):
    """Return the numbers that an input is compared with: in its bounds, in ranges, in branches, in tables."""
    trees = [*(bound.limit for bound in step.input.bounds), *(step.input.plausible or ())]
    found = [tree.value for tree in trees if isinstance(tree, t.Number)]
    formulas = [tree for one in plan.steps.values() for tree in (one.code, one.when, one.valid)]
    formulas += [tree for one in plan.checks.values() for tree in (one.require, one.when, one.valid)]
    for node in (node for tree in t.present(*formulas) for node in t.walk(tree)):
        if isinstance(node, t.Comparison) and t.Name(step.name) in node.terms:
            found += [term.value for term in node.terms if isinstance(term, t.Number)]
        if isinstance(node, t.Lookup) and node.keys[-1] == t.Name(step.name):
            table = plan.tables[node.table]
            found += [row[table.axis] for row in table.rows] if table.axis else []
    return found or [0.0]


def column(plan, step, own, generator):
    """Return values that scatter around an example's own, with some on edges and some that are no numbers."""
    if step.kind == "flag":
        return own ^ (generator.random(_ROWS) < 0.2)
    if step.kind == "choice":
        others = generator.choice([plan.words.index(word) for word in step.choices], _ROWS)
        return np.where(generator.random(_ROWS) < 0.1, others, own)
    values = own * np.exp(generator.normal(0, generator.choice([0, 0.02, 0.1, 0.7], _ROWS)))
    values = np.round(values) if step.input.whole else values
    on_edges = generator.choice(edges(plan, step), _ROWS) * generator.choice(_NEAR, _ROWS)
    kind = generator.choice(4, _ROWS, p=[0.86, 0.08, 0.04, 0.02])
    # The first rows stay ordinary, so that the ranges of their chunk prove something.
    kind[:64] = 0
    return np.choose(kind, [values, on_edges, generator.choice(_ODD, _ROWS), -values])


def tables(rule_set):
    """Yield some examples, each with candidates that vary up to four of its inputs."""
    plan, generator = plan_of(rule_set), np.random.default_rng(list(rule_set.encode()))
    several = examples(rule_set)
    random.Random(rule_set).shuffle(several)
    for inputs in several:
        try:
            given = evaluation_of(result_of(rule_set, **inputs)).given
        except designcheck.InputError:
            continue
        names = [name for name in inputs if name in given and not plan.steps[name].rows]
        if chosen := generator.permutation(names)[:4].tolist():
            columns = (column(plan, plan.steps[name], given[name].data, generator) for name in chosen)
            yield inputs, {(0, name): data for name, data in zip(chosen, columns, strict=True)}


def assert_same(found, expected):
    valid = expected.status != ERROR  # the findings of single checks mean nothing beside an error
    for one, other in [
        *zip(found.worst, expected.worst, strict=True),
        *zip(found.each.take((..., valid)), expected.each.take((..., valid)), strict=True),
        *zip(found.values.values(), expected.values.values(), strict=True),
        (found.blocked[:, valid], expected.blocked[:, valid]),
        (found.blocked[-1], ~valid),
    ]:
        # A solver takes other steps if it has fewer rows, so the last digits may differ.
        np.testing.assert_allclose(one, other, rtol=1e-7)
    rows = range(len(found.status))
    assert [found.place_of(row) for row in rows] == [expected.place_of(row) for row in rows]
    assert [found.cause_of(row) for row in rows] == [expected.cause_of(row) for row in rows]


def through_kernel(source, candidates, monkeypatch, values=()):
    """Require that both ways agree, and return how many candidates the kernel judged."""
    loaded, size = load_spec_to_vary(source, Workspace()), len(next(iter(candidates.values())))
    with np.errstate(all="ignore"), monkeypatch.context() as patch:
        expected = Batch(loaded, True, values).judge(candidates, size, blockers=True, each=True)
        assert expected.traced == slice(None)
        use_kernel(patch)
        batch = Batch(loaded, True, values)
        # The first kernel knows only ordinary rows, so its guards must catch the others. The next knows all.
        batch.judge({key: data[:8] for key, data in candidates.items()}, 8, blockers=True, each=True)
        for _ in range(2):
            assert_same(found := batch.judge(candidates, size, blockers=True, each=True), expected)
            if isinstance(found.traced, slice):
                break
    return size - len(found.status[found.traced])


@pytest.mark.parametrize("rule_set", RULE_SETS)
def test_the_kernel_agrees_with_the_tracing_evaluator(rule_set, monkeypatch):
    plan = plan_of(rule_set)
    nodes = (node for step in plan.steps.values() if step.code for node in t.walk(step.code))
    always_records = not any(isinstance(node, t.Numeric | t.Aggregate) for node in nodes)
    counts = [
        through_kernel(spec(rule_set, inputs), candidates, monkeypatch)
        for _, (inputs, candidates) in zip(range(_EXAMPLES), tables(rule_set), strict=False)
    ]
    assert counts and (max(counts) > 0 or not always_records)


RULES = """
    id: test/probe
    title: Probe
    inputs:
      a: {at_least: 0}
      b: {valid: b < 50}
      spare: {kind: feature, default: 0}
    rows: {parts: {columns: {size: {}}, table: [{name: left, size: a}, {name: right, size: b}]}}
    formulas:
      steep: {is: "if(a > 12, at(2 * a, a = b + 3), 0)"}
    checks:
      odd: {require: a != 7}
      fits: {require: parts.size <= 10}
      gentle: {require: steep <= 1}
      advised: {require: b <= 8, advisory: true, when: b > 7}
      spared: {require: spare <= 1, when: a > 5}
"""
WAIVER = {"reason": "Tried", "approved_by": "Reviewer", "expires": datetime.date(2999, 1, 1)}


@pytest.fixture
def probe(folder):
    write("probe.yaml", RULES)
    generator = np.random.default_rng(3)
    a, b = generator.integers(0, 15, _ROWS), generator.choice([-3, 1, 4, 7.5, 9, 11, 60], _ROWS)
    return {(0, "a"): a.astype(float), (0, "b"): b}


def test_cases_waivers_values_and_places_go_through_the_kernel(probe, monkeypatch):
    waiver = WAIVER | {"check": "odd"}
    source = spec("./probe.yaml", {}) | {"cases": {"own": {}, "low": {"b": 2}}, "waivers": [waiver]}
    assert through_kernel(source, probe, monkeypatch, values=["steep"]) > _ROWS / 2


def test_a_row_that_leaves_an_input_unused_does_not_pass_in_the_kernel(probe, monkeypatch):
    assert through_kernel(spec("./probe.yaml", {"spare": 0.5}), probe, monkeypatch) > _ROWS / 4
    use_kernel(monkeypatch)
    table = {"a": [6] * 999 + [5], "b": [1] * 1000}
    found = designcheck.check_table(spec("./probe.yaml", {"spare": 0.5}), table)
    assert list(found["status"]) == ["pass"] * 999 + ["unknown"]
    assert found["governing"][-1] == "unused-input"


def test_a_cell_that_is_no_number_is_an_error_and_a_used_spec_can_be_pickled(probe, monkeypatch):
    use_kernel(monkeypatch)
    compiled, cells = designcheck.compile_spec(spec("./probe.yaml", {})), np.ones(200)
    cells[[70, 130, 199]] = np.nan, np.inf, -np.inf
    for _ in range(2):
        found = designcheck.check_table(compiled, {"a": np.ones(200), "b": cells})
        assert np.flatnonzero(found["status"] != "pass").tolist() == [70, 130, 199]
        assert all("`b`: the cell is empty, NaN or infinite" in found["cause"][row] for row in (70, 130, 199))
        compiled = pickle.loads(pickle.dumps(compiled))


def test_monte_carlo_counts_the_same_failures_with_the_kernel(probe, monkeypatch):
    def study():
        source = spec("./probe.yaml", {"a": "7 ± 6", "b": "25 ± 26"})
        result = designcheck.check(source, samples=3000).results[0]
        return result.sampling, [(one.status, one.utilization) for one in result.findings]

    expected, runs, run = study(), [], Kernel.run
    monkeypatch.setattr("designcheck.gate.verdict.sampling._FEWEST_FOR_KERNEL", 0)
    monkeypatch.setattr(Kernel, "run", lambda *arguments: runs.append(run(*arguments)) or runs[-1])
    assert study() == expected
    assert 0 < expected[0].failures < 3000 and len(runs[0]) < 100


def test_monte_carlo_passes_over_a_rule_set_of_which_no_check_is_selected(probe, monkeypatch):
    monkeypatch.setattr("designcheck.gate.verdict.sampling._FEWEST_FOR_KERNEL", 0)
    write("other.yaml", "{id: test/other, title: Other, inputs: {c: {}}, checks: {small: {require: c <= 3}}}")
    source = spec(["./probe.yaml", "./other.yaml"], {"a": "3 ± 1", "b": 1, "c": "2 ± 0.5"})
    assert designcheck.check(source, samples=100, select=["small"])


@pytest.mark.parametrize("with_kernel", [False, True])
def test_a_row_has_no_utilization_from_a_value_that_only_other_rows_have(with_kernel, folder, monkeypatch):
    rules = """
        id: test/half
        title: Half
        inputs: {a: {}}
        formulas: {half: {is: a / 2, when: a > 2}}
        checks: {fits: {require: half <= 3}}
    """
    write("half.yaml", rules)
    if with_kernel:
        use_kernel(monkeypatch)
    source = spec("./half.yaml", {}) | {"waivers": [WAIVER | {"check": "fits", "max_utilization": 1.1}]}
    found = designcheck.check_table(source, {"a": [1, 3, 6.3]})
    assert list(found["status"]) == ["unknown", "pass", "waived"]
    assert found["utilization"] == pytest.approx([np.nan, 0.5, 1.05], nan_ok=True)


def test_a_check_of_one_part_does_not_import_the_kernel(probe):
    write("part.yaml", "{component: Part, rules: ./probe.yaml, inputs: {a: 11 ± 1, b: 1}}")
    script = """
import sys, designcheck
from designcheck.cli.app import run
assert run(["check", "part.yaml"]) == 1 and not designcheck.check("part.yaml")
sys.exit(str([name for name in sys.modules if name.startswith("designcheck.evaluation.kernel")]))
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stderr == "[]\n"


def test_the_kernel_tells_more_checks_apart_than_one_byte_can(folder, monkeypatch):
    checks = {f"c{number}": {"require": f"a <= {200 - number}"} for number in range(130)}
    write("many.yaml", {"id": "test/many", "title": "Many", "inputs": {"a": {}}, "checks": checks})
    use_kernel(monkeypatch)
    found = designcheck.check_table(spec("./many.yaml", {}), {"a": [70, 72]})
    assert (list(found["status"]), list(found["governing"])) == (["pass", "fail"], ["c129"] * 2)
