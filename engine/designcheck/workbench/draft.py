"""Checks a spec as it is being edited on the page, in the same way as its saved file would be checked."""

from contextlib import suppress
from pathlib import Path

from designcheck.compiler.plan import Plan
from designcheck.errors import InputError, Place, Problems, input_error
from designcheck.files.text import content_digest, decode, shown_path
from designcheck.files.yaml_document import Fields, Node, Text, parse_documents
from designcheck.gate.run import Options, run_specs
from designcheck.results.records import Run
from designcheck.specs.spec import Spec, spec_from
from designcheck.units.display import System
from designcheck.workbench.watch import Watch


def text_of(content: bytes, path: Path) -> str:
    return decode(content, shown_path(path))


def documents_of(text: str, path: Path) -> list[Node]:
    if documents := parse_documents(text, shown_path(path)):
        return documents
    hint = "A spec names its `component`, its `rules` and its `inputs`."
    raise input_error("the file holds no spec", hint, Place(shown_path(path), 1, 1))


def name_of(document: Node) -> str:
    name = document.get("component") if isinstance(document, Fields) else None
    return name.strip() if isinstance(name, Text) else ""


class Draft:
    """One YAML document of the edited text, with its run.

    `plans` are loaded whenever the `rules` key is valid, even if the rest is not, so that the page can still
    show a form.
    """

    def __init__(self, watch: Watch, path: Path, text: str, document: Node) -> None:
        self.path, self.text, self.document = path, text, document
        self.workspace, self.generation = watch.workspace, watch.generation
        self.spec: Spec | None = None
        self.plans: list[Plan] = []
        self.units: System | None = None
        problems = Problems()
        with watch.reading(path.parent, path) as errors:
            with problems.collecting():
                self.spec = spec_from(document, path.parent, content_digest(text.encode()))
            self.run: Run = run_specs(filter(None, [self.spec]), self.workspace, Options(), problems)
            with suppress(InputError):  # the run already reports this error
                self.units = self.workspace.config(path.parent).units
                self.plans = [
                    program.plan for program in self.workspace.programs(self.spec or self._rules_only())
                ]
            errors += self.run.errors

    def _rules_only(self) -> Spec:
        """Return a spec that has only the document's `rules`."""
        rules = self.document.get("rules") if isinstance(self.document, Fields) else None
        return spec_from(Fields(component=Text("?"), rules=rules or Text("")), self.path.parent, "")
