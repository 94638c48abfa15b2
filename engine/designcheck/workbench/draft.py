"""Checks a spec as it is being edited on the page, in the same way as its saved file would be checked."""

import re
from contextlib import suppress
from pathlib import Path

from designcheck.errors import InputError, Place, Problems, input_error
from designcheck.evaluation.program import Program
from designcheck.files.text import content_digest, decode, shown_path
from designcheck.files.yaml_document import Fields, Node, Text
from designcheck.gate.links.linked_spec import LinkedSpec
from designcheck.gate.run import Options, run_specs, with_short_path
from designcheck.results.records import Run
from designcheck.specs.spec import KEYS_OF_A_PART, Spec, spec_from
from designcheck.units.display import System
from designcheck.workbench.spans import parsed
from designcheck.workbench.watch import Watch

MISSING = re.compile(r"` is missing|it lacks `")


def text_of(content: bytes, path: Path) -> str:
    return decode(content, shown_path(path))


def documents_of(text: str, path: Path) -> list[Node]:
    if documents := parsed(text, shown_path(path)):
        return documents
    hint = "A spec names its `component`, its `rules` and its `inputs`."
    raise input_error("the file holds no spec", hint, Place(shown_path(path), 1, 1))


def name_of(document: Node) -> str:
    name = document.get("component") if isinstance(document, Fields) else None
    return name.strip() if isinstance(name, Text) else ""


class Draft:
    """One YAML document of a file's text, with its run. If `is_edited`, the text may differ from the file.

    `programs` are loaded whenever the `rules` key is valid, even if the rest is not, so that the page can
    still show a form. `cases` are the load cases without an error.
    """

    def __init__(self, watch: Watch, path: Path, text: str, document: Node, is_edited: bool = True) -> None:
        self.path, self.text, self.document = path, text, document
        self.workspace, self.generation = watch.workspace, watch.generation
        self.spec: Spec | None = None
        self.programs: tuple[Program, ...] = ()
        self.units: System | None = None
        problems = Problems()
        with watch.reading(path.parent, path) as errors:
            with problems.collecting():
                self.spec = spec_from(document, path.parent, content_digest(text.encode()))
            if self.spec and is_edited:
                self.workspace = watch.workspace_for(path, self.spec)
            if self.spec and (self.spec.links or self.spec.parameters):
                watch.add_folder(path.parent)
            self.workspace.last_cases = []
            self.run = self._checked(problems)
            self.cases = self.workspace.last_cases
            with suppress(InputError):  # the run already reports this error
                self.units = self.workspace.config(path.parent).units
                self.programs = self.workspace.programs(self.spec or self._rules_only())
            errors += self.run.errors
        self.plans = [program.plan for program in self.programs]

    @property
    def is_shared(self) -> bool:
        """Whether the file only holds parameters for other specs."""
        keys = self.document.keys() if isinstance(self.document, Fields) else set[str]()
        return "parameters" in keys and keys.isdisjoint(KEYS_OF_A_PART)

    @property
    def is_incomplete(self) -> bool:
        """Whether the spec cannot be checked only because inputs or cells are still to be given."""
        errors = self.run.errors
        is_blank = bool(self.spec and self.programs and not self.spec.inputs)
        return bool(errors) and (
            is_blank
            or all(MISSING.search(one.cause) or one.cause.startswith("there is no load") for one in errors)
        )

    def _checked(self, problems: Problems) -> Run:
        if self.spec and self.is_shared:
            with problems.collecting():
                self.workspace.load_cases(self.spec, (), problems)
            return Run(errors=tuple(map(with_short_path, dict.fromkeys(problems))))
        return run_specs(filter(None, [self.spec]), self.workspace, Options(), problems)

    @property
    def linked_specs(self) -> list[LinkedSpec]:
        """The specs that this one links to, directly or not."""
        return self.cases[0].linked.closure[1:] if self.cases and self.cases[0].linked else []

    def own_case(self, name: str | None) -> str | None:
        """Return the spec's own case in a checked case. That of `worn, start-up` may be `worn`."""
        linked = self.cases[0].linked if self.cases else None
        return linked.combinations[name].get(linked.file) if linked else name

    def _rules_only(self) -> Spec:
        """Return a spec that has only the document's `rules`."""
        rules = self.document.get("rules") if isinstance(self.document, Fields) else None
        return spec_from(Fields(component=Text("?"), rules=rules or Text("")), self.path.parent, "")
