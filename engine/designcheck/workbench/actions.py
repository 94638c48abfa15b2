"""The answer to each thing that the page may ask."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from designcheck.errors import InputError, Problem, input_error
from designcheck.files.text import shown_path
from designcheck.files.yaml_document import Fields
from designcheck.results.records import Finding, Run
from designcheck.workbench import documents, requests, saving
from designcheck.workbench.design import Study
from designcheck.workbench.draft import Draft, documents_of, name_of, text_of
from designcheck.workbench.fields import FieldFinder
from designcheck.workbench.findings import checks_of, notes_of, verdict_of
from designcheck.workbench.form import WAIVER_COLUMNS, form_of, stand_ins
from designcheck.workbench.paste import pasted_rows
from designcheck.workbench.project import OpenProject
from designcheck.workbench.spans import plain
from designcheck.workbench.splice import spliced

Json = dict[str, Any]


class Actions:
    def __init__(self, project: OpenProject) -> None:
        self.project = project
        # The figures and the working are asked for next, of the same text.
        self._last: tuple[tuple[Path, str, int, str], Draft] | None = None

    def by_name(self) -> dict[str, tuple[type[Any], Callable[[Any], Json | bytes]]]:
        return {
            "project": (requests.Nothing, self.parts),
            "rule-sets": (requests.Nothing, lambda _: self.project.rule_sets()),
            "new": (requests.NewPart, self.new),
            "open": (requests.File, self.open),
            "poll": (requests.File, self.poll),
            "check": (requests.Check, self.check),
            "figures": (requests.Figures, self.figures),
            "working": (requests.Working, self.working),
            "design": (requests.Design, self.design),
            "paste": (requests.Paste, self.paste),
            "compare": (requests.Compare, self.compare),
            "save": (requests.Save, self.save),
            "pdf": (requests.Edited, self.pdf),
        }

    def _text(self, edited: requests.Edited) -> str:
        path = self.project.path_of(edited.file)
        if edited.data is None:
            return edited.text
        if not 0 <= edited.index < len(documents_of(edited.text, path)):
            raise input_error("the file has no such spec", "Open the part again from the project.")
        return spliced(edited.text, shown_path(path), edited.index, edited.data)

    def _draft(self, edited: requests.Edited) -> Draft:
        path, text = self.project.path_of(edited.file), self._text(edited)
        key = path, text, edited.index, self.project.watch.generation
        if self._last is None or self._last[0] != key:
            specs = documents_of(text, path)
            self._last = key, Draft(self.project.watch, path, text, specs[_within(edited.index, len(specs))])
        return self._last[1]

    def parts(self, _: requests.Nothing) -> Json:
        return self.project.listing() | {"name": self.project.root.name}

    def new(self, asked: requests.NewPart) -> Json:
        return {"file": self.project.new_part(asked.rule_set, asked.component, asked.file)}

    def open(self, asked: requests.File) -> Json:
        content, path, names = self.project.read(asked.file), self.project.path_of(asked.file), []
        text = text_of(content, path)
        with suppress(InputError):  # the check says why
            names = list(map(name_of, documents_of(text, path)))
        return {"text": text, "version": saving.version_of(content), "names": names}

    def poll(self, asked: requests.File) -> Json:
        there = self.project.path_of(asked.file).is_file()
        version = saving.version_of(self.project.read(asked.file)) if there else None
        return {"version": version, "generation": self.project.watch.generation}

    def check(self, asked: requests.Check) -> Json:
        text = self._text(asked)
        answer: Json = {"text": text, "generation": self.project.watch.generation}
        try:
            draft = self._draft(asked.model_copy(update={"text": text, "data": None}))
        except InputError as error:
            problems = [_unplaced(problem) for problem in error.problems]
            return answer | {"verdict": verdict_of(Run(errors=error.problems)), "problems": problems}
        run, fields, system = draft.run, FieldFinder(draft), asked.units or draft.units
        names = list(map(name_of, documents_of(text, draft.path)))
        earlier = documents_of(asked.text, draft.path)[asked.index] if asked.data and run.errors else None
        form = " ".join([*(plan.digest for plan in draft.plans), str(system)])
        cases = draft.document.get("cases") if isinstance(draft.document, Fields) else None

        def path_of(finding: Finding) -> object:
            return fields.path_at(finding.line, finding.column)

        if form != asked.form:
            answer["form"] = {"key": form, "groups": form_of(draft.plans, system), "waiver": WAIVER_COLUMNS}
        return answer | {
            "names": names,
            "index": _within(asked.index, len(names)),
            "data": plain(draft.document) if isinstance(draft.document, Fields) else None,
            "cases": list(cases) if isinstance(cases, Fields) else [],
            "aliases": fields.aliases(),
            "rule_sets": [{"id": plan.id, "title": plan.title} for plan in draft.plans],
            "verdict": verdict_of(run),
            "checks": list(checks_of(run, system, path_of)),
            "notes": notes_of(run, system),
            "stand_ins": stand_ins(run, system),
            "bare": list(fields.bare_numbers(system, earlier)) if run.errors else [],
            "problems": [
                *(fields.placed(problem, "error") for problem in run.errors),
                *(fields.placed(problem, "warning") for problem in run.warnings),
            ],
        }

    def figures(self, asked: requests.Figures) -> Json:
        draft = self._draft(asked)
        return documents.figures(draft, asked.case, asked.units or draft.units)

    def working(self, asked: requests.Working) -> Json:
        draft = self._draft(asked)
        return {"html": documents.working(draft, asked.finding, asked.units or draft.units)}

    def design(self, asked: requests.Design) -> Json:
        draft = self._draft(asked)
        return Study(draft, asked.path, asked.units or draft.units).over(asked.ends)

    def paste(self, asked: requests.Paste) -> Json:
        return {"rows": pasted_rows(asked.cells, asked.rows, asked.columns, self._draft(asked).plans)}

    def compare(self, asked: requests.Compare) -> Json:
        """The edits and what has happened to the file meanwhile; and both together, if they do not clash."""
        mine = self._text(asked)
        answer: Json = {"mine": saving.changed_lines(asked.saved, mine), "disk": None, "merged": None}
        if self.project.path_of(asked.file).is_file():
            disk = self.open(asked)
            answer |= {
                "disk": disk,
                "theirs": saving.changed_lines(asked.saved, disk["text"]),
                "merged": saving.merged(asked.saved, mine, disk["text"]),
            }
        return answer

    def save(self, asked: requests.Save) -> Json:
        path, text = self.project.path_of(asked.file), self._text(asked)
        if asked.copy_as:
            content = saving.encoded_like(self.project.read(asked.file) if path.is_file() else b"", text)
            return {"file": self.project.create(asked.copy_as, content)}
        return {"text": text, "version": saving.save(path, asked.version, text)}

    def pdf(self, asked: requests.Edited) -> bytes:
        draft = self._draft(asked)
        content = self.project.read(asked.file) if draft.path.is_file() else b""
        saved = content if text_of(content, draft.path) == draft.text else None
        return documents.pdf(draft, saved, asked.units or draft.units)


def _within(index: int, count: int) -> int:
    return max(0, min(index, count - 1))


def _unplaced(problem: Problem) -> Json:
    return {"level": "error", "message": problem.message, "line": problem.place.line, "path": []}
