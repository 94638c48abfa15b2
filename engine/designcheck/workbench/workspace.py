"""The workspace in which the workbench checks specs, where an unsaved draft can stand in for its file."""

import os
from pathlib import Path

from designcheck.errors import Problems
from designcheck.evaluation.program import Program
from designcheck.gate.workspace import LoadCase, Workspace
from designcheck.specs.spec import Spec


class ServedWorkspace(Workspace):
    """Judges specs as a `check` of the whole project would. `last_cases` are the cases loaded last."""

    def __init__(self) -> None:
        super().__init__()
        self.last_cases: list[LoadCase] = []
        self._drafts: dict[str, Spec] = {}
        self._read: tuple[object, list[Path]] = None, []

    def with_draft(self, path: Path, spec: Spec) -> "ServedWorkspace":
        """Return a workspace in which links to `path` lead to `spec`.

        It shares the settings, the compiled rule sets and the files that were read. It follows links afresh.
        """
        other = ServedWorkspace()
        vars(other).update({name: one for name, one in vars(self).items() if name != "_loader"})
        other._drafts = {os.path.realpath(path): spec}
        return other

    def specs_in(self, path: Path, problems: Problems) -> list[Spec]:
        draft = self._drafts and self._drafts.get(os.path.realpath(path))
        return [draft] if draft else super().specs_in(path, problems)

    def files_read(self) -> list[Path]:
        # This is asked after every part, and an edit seldom reads a new file. Nothing is ever forgotten.
        counts = len(self._input_files), len(self._programs), len(self._configs)
        if self._read[0] != counts:
            self._read = counts, super().files_read()
        return self._read[1]

    def was_searched(self, path: Path) -> bool:
        return True

    def load_cases(
        self, spec: Spec, programs: tuple[Program, ...], problems: Problems | None = None
    ) -> list[LoadCase]:
        self.last_cases = super().load_cases(spec, programs, problems)
        return self.last_cases
