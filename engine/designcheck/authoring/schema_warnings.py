"""Tries a rule set's examples against the schema that an editor would use for its specs."""

from collections.abc import Iterable, Iterator

import yaml
from jsonschema import Draft202012Validator

from designcheck.authoring.examples import Outcome
from designcheck.authoring.schemas import spec_schema
from designcheck.authoring.starter import flow_yaml
from designcheck.errors import Problem
from designcheck.files.yaml_document import place_of


def schema_warnings(outcomes: Iterable[Outcome]) -> Iterator[Problem]:
    """The engine takes looser spellings than a schema can, but an example may become a starter spec."""
    validator = None
    for example, _, evaluation in outcomes:
        if evaluation:
            validator = validator or Draft202012Validator(spec_schema(evaluation.plan))
            spec = {
                "component": "Example",
                "rules": evaluation.plan.id,
                "inputs": yaml.safe_load(flow_yaml(example.inputs)),
            }
            for error in validator.iter_errors(spec):
                cause = (
                    f"example `{example.name}`: an editor would flag `{error.json_path.removeprefix('$.')}`"
                )
                yield Problem(cause, "Spell it as `designcheck rules show` does.", place_of(example.name))
