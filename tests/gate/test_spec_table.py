"""A spec with a `table`, through every command."""

import json
import shutil
from pathlib import Path

import meshio
import numpy as np
import polars as pl
import pytest

import designcheck
from designcheck.results.schema import Run
from models import CUBE, STEEL, model
from support import WAIVER, commit_all, refused, write

NODES = """\
node,step,x [mm],y [mm],SX,SY
1,1,0,0,0,0
2,1,10,0,210,0
3,1,10,20,100,0
1,2,0,0,50,0
2,2,10,0,220,0
3,2,10,20,0,-300
"""
WAIVED = WAIVER | {"check": "strength"}


@pytest.fixture(autouse=True)
def _nodes(folder):
    write("nodes.csv", NODES)
    write("part.yaml", part())


def part(inputs=STEEL, **keys):
    return model("nodes.csv", inputs, unit="MPa", **keys)


def outline(spec):
    findings = [one for result in designcheck.check(spec).results for one in result.findings]
    return [(one.at, one.status, pytest.approx(one.utilization)) for one in findings]


def test_a_finding_names_the_worst_node_and_counts_each_that_fails_once():
    (result,) = designcheck.check(part()).results
    assert outline(part()) == [("node 3", "fail", 1.5)]
    assert result["strength"].message.endswith("at (10 mm, 20 mm), in step 2; 2 of 3 nodes fail")
    assert result.inputs["stress_y"] == "-300 MPa"
    assert "depends on the mesh" in result.notes[-1]
    assert [one.spot.name for one in result.table.hot_spots] == ["node 3", "node 2", "node 1"]


def test_each_case_has_its_own_worst_node():
    iron = {
        "theory": "max-normal",
        "ultimate_strength": "450 MPa",
        "elongation": "1 %",
        "compressive_strength": "900 MPa",
    }
    assert outline(part(cases={"steel": {}, "iron": iron})) == [
        ("node 3", "fail", 1.5),
        ("node 2", "pass", 220 / 300),
    ]


def test_a_tolerance_holds_for_every_node():
    spec = part(
        STEEL | {"yield_strength": "460 MPa", "ultimate_strength": "600 MPa", "stress_x": "1 MPa ± 45 %"}
    )
    assert outline(spec) == [("node 2", "fail", 1.5 * 220 * 1.45 / 460)]


def test_the_ledger_holds():
    inputs = {"yield_strength": "600 MPa", "theory": "von-mises", "compressive_yield_strength": "200 MPa"}
    (result,) = designcheck.check(part(inputs | {"elongation": "20 %", "stress_x": "5 MPa"})).results
    assert [(one.check, one.status) for one in result.findings] == [
        ("strength", "pass"),
        ("unused-input", "unknown"),
    ]
    assert ("stress_x", "superseded") in [one[:2] for one in result.ledger]


def test_a_waiver_of_one_node_leaves_the_next_worst(cli):
    one, both = [WAIVED | {"at": "node 3"}], [WAIVED | {"at": f"node {number}"} for number in (2, 3)]
    assert outline(part(waivers=one)) == [("node 2", "fail", 1.1), ("node 3", "waived", 1.5)]
    assert outline(part(waivers=both))[0] == ("node 1", "pass", 0.25)
    assert not designcheck.check(part(waivers=both)).warnings
    assert (
        "no such place" in designcheck.check(part(waivers=[WAIVED | {"at": "node 30"}])).warnings[0].message
    )
    assert cli("table", write("one.yaml", part(waivers=one))).status == 1
    assert cli("table", write("both.yaml", part(waivers=both))).status == 0


def test_a_ceiling_holds_for_the_worst_node():
    assert outline(part(waivers=[WAIVED | {"max_utilization": "120 %"}])) == [("node 3", "fail", 1.5)]
    assert outline(part(waivers=[WAIVED | {"max_utilization": "160 %"}])) == [("node 3", "waived", 1.5)]


def test_an_error_of_the_spec_is_told_once_and_of_a_row_by_its_line():
    (problem,) = refused(designcheck.check, part({"material_class": "steel", "elongation": "9 %"})).problems
    assert "`yield_strength` is missing" in problem.cause
    write("nodes.csv", NODES.replace("100,0", ",0"))
    assert str(refused(designcheck.check, part())).startswith("nodes.csv:4: node 3 in step 1: `stress_x`")


def test_a_unit_in_which_nothing_could_fail_is_doubted():
    (warning,) = designcheck.check(model("nodes.csv", unit="Pa")).warnings
    assert "read in Pa, no row reaches" in warning.cause


def test_a_row_outside_an_inputs_bounds_is_named():
    write("nodes.csv", "node,Mises\n1,10\n2,-10\n")
    assert "node 2: `von_mises_stress` must be at least" in str(refused(designcheck.check, part()))


def test_a_temperature_is_read_node_by_node():
    write("nodes.csv", "node,Mises [MPa],NT11 [degC]\n1,100,20\n2,10,500\n")
    inputs = {"material": "AISI 1045 CD", "surface": "machined", "size_factor": 1, "load_ratio": 0}
    (result,) = designcheck.check(model("nodes.csv", inputs, "fatigue/tensor")).results
    assert (result["fatigue"].at, result["fatigue"].status) == ("node 2", "unknown")
    assert result["fatigue"].message.endswith("1 of 2 nodes is unknown")


def test_the_worst_of_many_chunks_is_found(monkeypatch):
    monkeypatch.setattr("designcheck.gate.tables.table_scan._ELEMENTS", 1)
    stress = np.random.default_rng(1).uniform(0, 250, 5000)
    pl.DataFrame({"node": np.arange(5000) % 2500, "Mises": stress}).write_parquet("nodes.parquet")
    finding = designcheck.check(model("nodes.parquet", unit="MPa")).results[0]["strength"]
    assert finding.at == f"node {stress.argmax() % 2500}"
    assert finding.rows[:2] == (2500, (stress.reshape(2, -1) > 200).any(axis=0).sum())


@pytest.mark.parametrize("kind", ["text", "json", "junit", "sarif", "github", "markdown"])
def test_every_format_names_the_node_its_step_and_the_count(cli, kind):
    done = cli("check", "part.yaml", "--format", kind)
    text = " ".join(done.out.split())
    assert done.status == 1 and all(words in text for words in ("node 3", "in step 2", "2 of 3 nodes fail"))
    if kind == "json":
        (result,) = Run.model_validate(json.loads(done.out)).results
        assert (result.table.count, result.findings[0].rows.fail) == (6, 2)


def test_explain_works_the_worst_node(cli):
    assert "von_mises_stress = 300 MPa" in cli("explain", "part.yaml", "von_mises_stress").out
    assert "node 3" in cli("explain", "part.yaml", "strength").out
    assert "no finding at `node 1`" in cli("explain", "part.yaml", "strength@node 1").err


def test_nothing_ignores_the_table(cli):
    write("other.csv", "SX [MPa]\n10\n")
    for command in ("size", "sweep"):
        assert "has a `table`" in cli(command, "part.yaml", "--vary", "yield_strength=300 MPa;400 MPa").err
    assert "would leave unchecked" in cli("table", "part.yaml", "other.csv").err
    assert "has a `table`" in str(refused(designcheck.check_table, "part.yaml", {"SX [MPa]": [10]}))
    assert cli("table", "part.yaml", "nodes.csv").status == 1


def test_diff_follows_the_worst_node_and_the_report_knows_the_file(cli):
    write("nodes.csv", NODES.replace("-300", "-150").replace("210", "110").replace("220", "120"))
    commit_all()
    cli("report", "part.yaml", "--output", "report.html")
    page = Path("report.html").read_text(encoding="utf-8")
    assert "Hot spots" in page and "as committed" in page
    write("nodes.csv", NODES.replace("-300", "-150"))
    done = cli("diff", "HEAD")
    assert done.status == 1 and "strength@node 2" in done.out and "hash" in done.out
    cli("report", "part.yaml", "--output", "report.html")
    assert "as committed" not in Path("report.html").read_text(encoding="utf-8")


def test_utilization_goes_on_the_mesh_at_its_worst_step(cli):
    write("cube.yaml", model(shutil.copy(CUBE, "cube.frd"), unit="MPa"))
    assert cli("table", "cube.yaml", "--output", "cube.vtu", "--values", "von_mises_stress").status == 1
    mesh = meshio.read("cube.vtu")
    assert mesh.cells[0].type == "hexahedron" and mesh.points[mesh.cells[0].data[0, 6]].tolist() == [
        10,
        10,
        10,
    ]
    assert mesh.point_data["utilization"] == pytest.approx([1.5] * 8, rel=1e-3)
    assert mesh.point_data["von_mises_stress [MPa]"] == pytest.approx([300] * 8, rel=1e-3)


def test_a_table_with_no_mesh_becomes_points(cli):
    cli("table", "part.yaml", "--output", "points.vtu")
    mesh = meshio.read("points.vtu")
    assert mesh.points.tolist() == [[0, 0, 0], [10, 0, 0], [10, 20, 0]]
    assert mesh.point_data["utilization"] == pytest.approx([0.25, 1.1, 1.5])
    write("nodes.csv", "node,SX\n1,10\n")
    assert "neither a mesh nor coordinates" in cli("table", "part.yaml", "--output", "points.vtu").err
