"""The JSON and its schema both come from the annotations of the records."""

import datetime
import json
import math
from typing import Annotated, NamedTuple

import pytest
from pydantic import ValidationError

import designcheck
from designcheck.errors import Place, Problem
from designcheck.json_keys import NOT_IN_JSON, AnyFloat, Key
from designcheck.results.json_format import dumps, record_document
from designcheck.results.schema import Run, model_of
from support import ROOT, WAIVER, shaft

SAVED_RESULTS = sorted((ROOT / "tests" / "released").glob("*/result.json"))


class Hole(NamedTuple):
    depth: AnyFloat


class Plate(NamedTuple):
    """A plate with holes.

    This paragraph is for programmers.
    """

    place: Annotated[Place, Key(inline=("line",))]
    holes: tuple[Hole, ...]
    made: datetime.date
    digest: Annotated[str, Key("The hash of the drawing.", name="hash", omit_empty=True)] = ""
    offset: Annotated[AnyFloat | None, Key(omit_empty=True)] = None
    mesh: Annotated[object, NOT_IN_JSON] = None

    @property
    def _count(self) -> Annotated[int, Key(before="holes", added_later=True)]:
        return len(self.holes)

    @property
    def is_plain(self) -> bool:
        return not self.holes


PLATE = Plate(
    Place("plate.yaml", 3, 1), (Hole(2.0), Hole(math.inf), Hole(math.nan)), datetime.date(2030, 1, 2)
)


def test_a_record_is_written_as_its_annotations_say():
    holes = '[{"depth": 2.0}, {"depth": "inf"}, {"depth": null}]'
    assert (
        dumps(record_document(PLATE))
        == f'{{"line": 3, "count": 3, "holes": {holes}, "made": "2030-01-02"}}\n'
    )


def test_zero_is_not_left_out_where_none_means_empty():
    document = record_document(PLATE._replace(digest="3f9a", offset=0.0))
    assert list(document.items())[-2:] == [("hash", "3f9a"), ("offset", 0.0)]


def test_the_schema_comes_from_the_same_annotations():
    model_of(Plate).model_validate(record_document(PLATE))
    schema = model_of(Plate).model_json_schema()
    assert list(schema["properties"]) == ["line", "count", "holes", "made", "hash", "offset"]
    assert schema["required"] == ["line", "holes", "made"]
    assert schema["description"] == "A plate with holes."
    assert schema["properties"]["hash"]["description"] == "The hash of the drawing."
    assert "description" not in schema["$defs"]["Hole"]


def test_a_subclass_of_a_record_has_the_same_keys():
    run = designcheck.check(shaft())
    assert record_document(run.results[0]) == run.to_dict()["results"][0]


def test_the_released_keys_keep_their_order():
    document = designcheck.check({**shaft(diameter="28 mm"), "waivers": [WAIVER]}).to_dict()
    (result,) = document["results"]
    (waived,) = (finding for finding in result["findings"] if finding["status"] == "waived")
    waiver = "reason approved_by expires max_utilization line"
    assert " ".join(document) == "schema_version engine_version status counts results errors warnings"
    assert " ".join(result) == (
        "component file line case rule_set status strict meta spec_hash rule_set_hash inputs values rows "
        "files findings assumed notes requirements advisory waivers ledger"
    )
    assert " ".join(key for key in waived if key not in ("caveat", "clause")) == (
        "check at title status utilization message advice source input line waiver unwaived"
    )
    assert " ".join(waived["waiver"]) == waiver
    assert " ".join(result["waivers"][0]) == f"{waiver} check case at"
    problem = record_document(Problem("it is wrong", "Fix it.", Place("a.yaml", 2, 5)))
    assert dumps(problem) == '{"file": "a.yaml", "line": 2, "column": 5, "message": "it is wrong. Fix it."}\n'


@pytest.mark.parametrize(
    "damage",
    [
        lambda result: result.pop("findings"),
        lambda result: result.update(replaces=None),
        lambda result: result["findings"][0].update(status="fine"),
        lambda result: result["findings"][0].update(utilization="high"),
        lambda result: result["findings"][0].pop("message"),
    ],
)
@pytest.mark.parametrize("path", SAVED_RESULTS, ids=lambda path: path.parent.name)
def test_a_saved_result_is_accepted_unless_it_is_damaged(damage, path):
    saved = json.loads(path.read_text(encoding="utf-8"))
    Run.model_validate(saved)
    damage(saved["results"][0])
    with pytest.raises(ValidationError):
        Run.model_validate(saved)
