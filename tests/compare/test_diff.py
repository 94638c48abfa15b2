import json

import pytest

from support import WAIVER, commit_all, examples, git, shaft, spec, write


@pytest.fixture
def changes(cli, folder):
    def call(*arguments):
        done = cli("diff", *arguments, "--format", "json")
        results = json.loads(done.out)["results"]
        return done.status, [
            (change["kind"], change["name"]) for result in results for change in result["changes"]
        ]

    return call


THINNER = (1, [("newly failing", "fatigue"), ("input", "diameter"), ("worse", "yield")])


def test_a_thinner_shaft_turns_the_gate_red_and_diff_names_the_cause(cli, folder, changes, monkeypatch):
    write("specs/shaft.yaml", shaft())
    commit_all()
    assert cli("check", "specs").status == 0
    assert changes("HEAD") == (0, [])
    write("specs/shaft.yaml", shaft(diameter="28 mm"))
    assert cli("check", "specs").status == 1
    assert "diameter  40 mm -> 28 mm" in cli("diff", "HEAD", "specs").out
    assert (
        changes("HEAD") == changes("HEAD", "specs/shaft.yaml") == changes("HEAD:specs/shaft.yaml") == THINNER
    )
    commit_all()
    assert changes("HEAD~1", "HEAD") == THINNER
    assert changes("HEAD", "HEAD~1")[0] == 0
    monkeypatch.chdir("specs")
    assert changes("HEAD~1", ".") == changes("HEAD~1:specs/shaft.yaml", "shaft.yaml") == THINNER
    assert not git("status", "--porcelain")


def test_a_revision_brings_its_own_rules_and_data(changes):
    rules = (
        "id: house\ntitle: House\ninclude: [weld/en-1993-1-9]\n"
        "inputs: {required_repeats: {override: Ours, default: %s}}"
    )
    inputs = {
        "detail_category": "71 MPa",
        "fatigue_partial_factor": 1,
        "history": {"file": "../data/lap one.csv"},
    }
    write("designcheck.toml", 'rules = ["rules"]\nspecs = ["specs"]')
    write("specs/detail.yaml", spec("house", inputs))
    write("rules/house.yaml", rules % 10)
    write("data/lap one.csv", "stress [MPa]\n0\n100\n")
    commit_all()
    write("rules/house.yaml", rules % 20)
    write("data/lap one.csv", "stress [MPa]\n0\n120\n")
    expected = [
        ("input", "history, row 2, stress"),
        ("input", "required_repeats"),
        ("rules", "house"),
        ("worse", "damage"),
    ]
    assert changes("HEAD") == (0, expected)


def test_two_specs_two_folders_and_a_saved_result(cli, changes):
    write("old/shaft.yaml", shaft())
    write("new/shaft.yaml", shaft(diameter="28 mm", torque="0.2 kN*m"))
    cli("check", "old", "--format", "json", "--output", "saved.json")
    assert (
        changes("old/shaft.yaml", "new/shaft.yaml")
        == changes("old", "new")
        == changes("saved.json", "new")
        == THINNER
    )


SPRING = examples("spring/compression")[0]


@pytest.mark.parametrize(
    ("old", "new", "change"),
    [
        (
            shaft() | {"cases": {"a": {}, "b": {}}},
            shaft() | {"cases": {"a": {}}},
            ("disappeared", "the case"),
        ),
        (shaft() | {"rules": ["fatigue/member", "static/member"]}, shaft(), ("disappeared", "the rule set")),
        (
            spec("spring/compression", SPRING),
            spec("spring/compression", SPRING | {"guided": True}),
            ("disappeared", "buckling"),
        ),
        (
            shaft(diameter="28 mm"),
            shaft(diameter="28 mm") | {"waivers": [WAIVER]},
            ("newly waived", "fatigue"),
        ),
    ],
)
def test_every_way_past_the_gate_is_shown(changes, old, new, change):
    write("old.yaml", old), write("new.yaml", new)
    status, found = changes("old.yaml", "new.yaml")
    assert status == 1 and change in found


def test_a_component_that_is_gone_and_one_that_only_moved(changes):
    for name in ("old/a.yaml", "old/b.yaml", "new/deep/a.yaml"):
        write(name, shaft() | {"component": name[-6]})
    assert changes("old", "new") == (1, [("disappeared", "the component")])


def test_an_unused_input_that_is_taken_out_is_no_regression(changes):
    rules = "id: own\ntitle: Own\ninputs: {a: {}, b: {kind: feature}}\nchecks: {ok: {require: a < 2}}"
    write("own.yaml", rules)
    write("old.yaml", spec("./own.yaml", {"a": 1, "b": 1})), write("new.yaml", spec("./own.yaml", {"a": 1}))
    assert changes("old.yaml", "new.yaml") == (0, [("input", "b"), ("better", "unused-input@b")])


@pytest.fixture
def with_submodule(folder, monkeypatch):
    """A project whose `parts` are a repository of their own, with a shaft that passes."""
    write("origin/shaft.yaml", shaft()), write("project/top.yaml", shaft() | {"component": "Top"})
    monkeypatch.chdir("origin")
    commit_all()
    monkeypatch.chdir("../project")
    commit_all()
    git("-c", "protocol.file.allow=always", "submodule", "add", "../origin", "parts")
    commit_all()


def test_a_submodules_specs_are_on_both_sides(with_submodule, changes):
    assert changes("HEAD") == (0, [])
    write("parts/shaft.yaml", shaft(diameter="28 mm"))
    assert changes("HEAD") == THINNER
    git("-C", "parts", "commit", "--all", "--message", "Thinner")
    commit_all()
    assert changes("HEAD~1", "HEAD") == THINNER
    git("submodule", "deinit", "--force", "parts")
    assert changes("HEAD~1") == THINNER
    git("rm", "parts")
    assert changes("HEAD") == (1, [("disappeared", "the component")])


def test_a_submodule_that_was_never_fetched_is_an_error_once_it_moves(with_submodule, cli, monkeypatch):
    write("parts/shaft.yaml", shaft(diameter="28 mm"))
    git("-C", "parts", "commit", "--all", "--message", "Thinner")
    commit_all()
    git("clone", ".", "../clone")
    monkeypatch.chdir("../clone")
    assert cli("diff", "HEAD").status == 0
    done = cli("diff", "HEAD~1")
    assert done.status == 2 and "submodule `parts`" in done.err


@pytest.mark.parametrize("index", ["--sparse-index", "--no-sparse-index"])
def test_a_sparse_checkout_hides_no_spec(changes, index):
    write("a/one.yaml", shaft() | {"component": "One"}), write("b/two.yaml", shaft())
    commit_all()
    write("b/two.yaml", shaft(diameter="28 mm"))
    commit_all()
    git("sparse-checkout", "set", "--cone", index, "a")
    assert changes("HEAD") == (0, [])
    assert changes("HEAD~1") == changes("HEAD~1", "HEAD") == THINNER


def test_a_revision_has_its_linked_folders_and_text_files(changes, folder):
    write("specs/a.yaml.txt", shaft()), write("shared/b.yaml", shaft() | {"component": "B"})
    (folder / "specs/more").symlink_to("../shared")
    commit_all()
    assert changes("HEAD", "specs") == (0, [])


@pytest.mark.parametrize(
    ("old", "said"),
    [
        ("nowhere", "neither a file nor a git revision"),
        ("bad.yaml", "above 0 mm"),
        ("cut.json", "not a whole result"),
        ("later.json", "Upgrade"),
    ],
)
def test_a_wrong_side_exits_2(cli, folder, old, said):
    write("shaft.yaml", shaft()), write("bad.yaml", shaft(diameter="0 mm"))
    write("cut.json", '{"schema_version": 1}'), write("later.json", '{"schema_version": 2}')
    done = cli("diff", old, "shaft.yaml")
    assert done.status == 2 and said in done.err


def test_a_file_of_changes_does_not_say_that_nothing_changed_if_a_spec_is_wrong(cli, folder):
    write("bad.yaml", shaft(diameter="0 mm"))
    assert cli("diff", "bad.yaml", "bad.yaml", "--output", "changes.txt").status == 2
    assert "nothing changed" not in (folder / "changes.txt").read_text(encoding="utf-8")


@pytest.mark.parametrize(("old", "new"), [(None, "2"), ("2", None)])
def test_the_only_filled_cell_of_a_column_is_listed_when_it_comes_or_goes(cli, folder, old, new):
    rules = """
        id: own
        title: Own
        rows: {hooks: {columns: {force: {}, relief: {optional: true}}}}
        checks: {holds: {require: "hooks.force / if(given(hooks.relief), hooks.relief, 1) <= 9"}}
    """
    write("own.yaml", rules)
    for name, relief in {"old": old, "new": new}.items():
        hooks = [{"force": 1}, {"force": 4} | ({"relief": relief} if relief else {})]
        write(f"{name}.yaml", spec("./own.yaml", {"hooks": hooks}))
    (result,) = json.loads(cli("diff", "old.yaml", "new.yaml", "--format", "json").out)["results"]
    listed = [(one["name"], one["old"], one["new"]) for one in result["changes"] if one["kind"] == "input"]
    assert listed == [("hooks, row 2, relief", old, new)]
