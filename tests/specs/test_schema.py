"""The reader of specs and their published schema are written apart, and must agree."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from designcheck.errors import InputError
from designcheck.files.yaml_document import from_python
from designcheck.specs.schema import Spec, SpecWaiver
from designcheck.specs.spec import SPEC_KEYS, spec_from
from designcheck.specs.waivers import WAIVER_KEYS
from support import WAIVER, shaft

SCHEMA = Draft202012Validator(Spec.model_json_schema())
SOUND = shaft() | {"meta": {"part": 7}, "cases": {"a": {"torque": None}}, "waivers": [WAIVER]}
ABSENT = object()
SCALARS = [None, "", " ", "word", 1, 2.5, True]
SHAPES = [ABSENT, *SCALARS, [], {}, *([one] for one in SCALARS), *({"key": one} for one in SCALARS)]
VALUES = st.recursive(
    st.sampled_from(SCALARS),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["a", "b"]), inner),
    max_leaves=4,
)


def changed(fields, key, value):
    return {name: one for name, one in {**fields, key: value}.items() if one is not ABSENT}


def is_read(document):
    try:
        spec = spec_from(from_python(document), Path(), "")
    except InputError:
        return False
    # An input's value is read once its rule set is known, and none takes an empty one.
    return all(
        one is not None and str(one).strip()
        for one in (document.get("inputs") if spec.inputs else {}).values()
    )


@pytest.mark.parametrize(("model", "keys"), [(Spec, SPEC_KEYS), (SpecWaiver, WAIVER_KEYS)])
def test_they_have_the_same_keys(model, keys):
    assert {field.alias or name for name, field in model.model_fields.items()} == set(keys)


@pytest.mark.parametrize("key", [*SPEC_KEYS, "other"])
def test_they_take_the_same_shapes_for_each_key(key):
    assert is_read(SOUND)
    documents = [changed(SOUND, key, value) for value in [*SHAPES, "1"]]
    assert [one for one in documents if is_read(one) != SCHEMA.is_valid(one)] == []


@pytest.mark.parametrize("key", [*WAIVER_KEYS, "other"])
def test_they_take_the_same_shapes_for_each_key_of_a_waiver(key):
    documents = [SOUND | {"waivers": [changed(WAIVER, key, value)]} for value in [*SHAPES, 0, -1]]
    assert [one["waivers"] for one in documents if is_read(one) != SCHEMA.is_valid(one)] == []


@settings(max_examples=300)
@given(st.dictionaries(st.sampled_from(SPEC_KEYS), VALUES | st.just(ABSENT), max_size=2))
def test_they_accept_the_same_specs(changes):
    document = {name: one for name, one in (SOUND | changes).items() if one is not ABSENT}
    assert is_read(document) == SCHEMA.is_valid(document)
