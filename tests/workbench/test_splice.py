import json
from copy import deepcopy

import pytest
from hypothesis import given
from hypothesis import strategies as st

from designcheck.files.yaml_document import parse_documents
from designcheck.workbench.spans import plain
from designcheck.workbench.splice import spliced
from support import SPECS, refused

GONE = object()


def data_of(text, file="a.yaml", index=0):
    return plain(parse_documents(text, file)[index])


def edited(text, changes, file="a.yaml", index=0):
    """`changes` are by paths such as `rows/0/at`."""
    data = data_of(text, file, index)
    for path, value in changes.items():
        *above, last = (int(key) if key.isdigit() else key for key in path.split("/"))
        parent = data
        for key in above:
            parent = parent[key]
        if value is GONE:
            del parent[last]
        elif last == len(parent):
            parent.append(value)
        else:
            parent[last] = value
    return spliced(text, file, index, data)


@pytest.mark.parametrize(
    ("before", "changes", "after"),
    [
        ("a: 1 mm # why\nb: 2\n", {"a": "10 mm"}, "a: 10 mm # why\nb: 2\n"),
        ("a: 1    # lined\nb: 22   # up\n", {"a": "333"}, "a: 333  # lined\nb: 22   # up\n"),
        ("a: 'x'\nb: \"y\"\n", {"a": "it's", "b": '1"'}, "a: 'it''s'\nb: \"1\\\"\"\n"),
        ("Ø: µ 😀\nb: {c: ±, d: 2}\n", {"b/d": "3"}, "Ø: µ 😀\nb: {c: ±, d: 3}\n"),
        ("a: 1\nb: {c: 1}\n", {"a": "40,5 mm", "b/c": "40,5 mm"}, 'a: 40,5 mm\nb: {c: "40,5 mm"}\n'),
        ("a: 1\nb: 2\n", {"a": "x\nc: 3", "b": "null"}, 'a: "x\\nc: 3"\nb: "null"\n'),
        ("a:\nb: 2\n", {"a": "1", "b": None}, "a: 1\nb: null\n"),
        ("a: |\n  long\nb: 2\n", {"a": "short"}, "a: short\nb: 2\n"),
        ("a:\n    b: 1 # one\n\n# next\nc: 2", {"a/d": "3"}, "a:\n    b: 1 # one\n    d: 3\n\n# next\nc: 2"),
        (
            "a:\n  b: 1 # one\n  # loads\n  c: 2\n  d: 3\n",
            {"a/b": GONE, "a/c": GONE},
            "a:\n  # loads\n  d: 3\n",
        ),
        ("a: # all\n  b: 1\nc: 2\n", {"a/b": GONE}, "a: {} # all\nc: 2\n"),
        ("a: { b: 1,  c: 2 }\n", {"a/d": "3"}, "a: { b: 1,  c: 2, d: 3 }\n"),
        ("a: {b: 1, c: 2, d: 3}\n", {"a/b": GONE, "a/d": GONE}, "a: {c: 2}\n"),
        ("a: {b: 1,  # one\n  c: 2}\n", {"a/c": GONE}, "a: {b: 1,  # one\n  }\n"),
        ("a: 1\n", {"cases": {"x": {}, "y": {"b": "2"}}}, "a: 1\ncases:\n  x: {}\n  y: {b: 2}\n"),
        (
            "c:\n  x: {a: 1} # x\n  y: {}\n",
            {"c/x": GONE, "c/z": {"a": "1"}},
            "c:\n  z: {a: 1} # x\n  y: {}\n",
        ),
        ("r:\n- {a: 1} # one\n- {a: 2} # two\n", {"r/0": GONE}, "r:\n- {a: 2} # two\n"),
        (
            "r:\n  - a: 1\n    b: 2\n",
            {"r/1": {"a": "3", "b": "4"}},
            "r:\n  - a: 1\n    b: 2\n  - a: 3\n    b: 4\n",
        ),
        (
            "r:\n  - {name: A, a: 1} # A\n  - {name: B, a: 2} # B\n",
            {"r/1/a": "3", "r/0": GONE},
            "r:\n  - {name: B, a: 3} # B\n",
        ),
        ("r: # rows\n- {a: 1}\nb: 2\n", {"r": {"file": "x.csv"}}, "r: # rows\n  file: x.csv\nb: 2\n"),
        ("i:\n  d: {min: 1, max: 2} # d\n", {"i/d": "3"}, "i:\n  d: 3 # d\n"),
        ("a: &d 1 mm\nb: *d\n", {"a": "2 mm", "b": "2 mm"}, "a: &d 2 mm\nb: *d\n"),
        ("a: &d 1 mm\nb: *d\n", {"b": "2 mm"}, "a: &d 1 mm\nb: 2 mm\n"),
        ("a: &d 1 mm\nb: *d\n", {"a": "2 mm"}, "a: &d 2 mm\nb: 1 mm\n"),
        ("a: &m\n  x: 1\nb:\n  <<: *m\n", {"a/x": "2", "b/x": "2"}, "a: &m\n  x: 2\nb:\n  <<: *m\n"),
        ("a: &m {x: 1}\nb: {<<: *m}\n", {"b/x": "2"}, "a: &m {x: 1}\nb: {<<: *m, x: 2}\n"),
        ("a: &m {x: 1, y: 2}\nb: {<<: *m}\n", {"b/x": GONE}, "a: &m {x: 1, y: 2}\nb: {y: 2}\n"),
    ],
)
def test_only_what_changed_is_rewritten(before, changes, after):
    assert edited(before, changes) == after


def test_one_spec_of_several_changes():
    text = "---\n---\na: 1\n...\n# second\n---\na: 1\n"
    assert edited(text, {"a": "2"}, index=1) == "---\n---\na: 1\n...\n# second\n---\na: 2\n"


def test_json_stays_json_in_its_layout():
    before = {"component": "😀", "inputs": {"n": 2, "d": "40 mm"}, "cases": {"😀": {"n": 3}}}
    after = {"component": "😀", "inputs": {"n": 2.5, "e": "1 mm"}, "cases": {"😀": {"n": "3 %"}}}
    changes = {"inputs/n": "2.5", "inputs/d": GONE, "inputs/e": "1 mm", "cases/😀/n": "3 %"}
    for indent in (None, 2, "\t"):
        assert edited(json.dumps(before, indent=indent), changes, "a.json") == json.dumps(
            after, indent=indent
        )


def test_an_anchor_in_use_is_not_removed():
    assert "alias" in str(refused(edited, "a: &d 1\nb: *d\n", {"a": GONE}))


_TEXTS = st.text(st.sampled_from(" \t\n:,#-&*!|>'\"%@`{}[]?~.01aØ😀\\"), min_size=1, max_size=6)
_VALUES = st.recursive(
    _TEXTS | st.none(),
    lambda one: st.lists(one, max_size=2) | st.dictionaries(_TEXTS, one, max_size=2),
    max_leaves=4,
)


@given(st.sampled_from(SPECS), st.data())
def test_any_edit_reads_back(spec, choices):
    text = spec.read_text(encoding="utf-8")
    data = deepcopy(data_of(text))
    for _ in range(3):
        parent = data
        while parent and choices.draw(st.booleans()):
            inner = choices.draw(
                st.sampled_from(list(parent.values() if isinstance(parent, dict) else parent))
            )
            parent = inner if isinstance(inner, dict | list) else parent
        keys = list(parent) if isinstance(parent, dict) else list(range(len(parent)))
        if keys and choices.draw(st.booleans()):
            del parent[choices.draw(st.sampled_from(keys))]
        elif isinstance(parent, dict):
            parent[choices.draw(st.sampled_from([*keys, "new"]))] = choices.draw(_VALUES)
        else:
            parent.insert(choices.draw(st.integers(0, len(parent))), choices.draw(_VALUES))
    assert data_of(spliced(text, "a.yaml", 0, data)) == data
