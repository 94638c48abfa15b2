"""Validates a rule set's examples against the JSON Schema that an editor uses for its specs."""

from collections.abc import Iterable, Iterator

import yaml
from jsonschema import Draft202012Validator

from designcheck.authoring.examples import Outcome
from designcheck.authoring.schemas import spec_schema
from designcheck.authoring.starter import flow_yaml
from designcheck.errors import Problem
from designcheck.files.yaml_document import place_of


def schema_warnings(outcomes: Iterable[Outcome]) -> Iterator[Problem]:
    """Yield a warning for each input of an example that an editor would mark as wrong.

    The engine accepts more spellings than the schema does. But `designcheck new` makes starter specs from the
    examples, and those should open without errors.
    """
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
