"""Answers each kind of request that the page can send."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

from designcheck.data.columns.file_part import file_part
from designcheck.errors import InputError, Place, Problem, input_error
from designcheck.files.text import shown_path
from designcheck.files.yaml_document import Fields
from designcheck.results.records import Finding, Run
from designcheck.workbench import data_files, documents, requests, saving
from designcheck.workbench.design import Study
from designcheck.workbench.draft import Draft, documents_of, name_of, text_of
from designcheck.workbench.examples import EXAMPLE_NOTE
from designcheck.workbench.fields import FieldFinder, once_for_all_cases
from designcheck.workbench.findings import checks_of, notes_of, verdict_of
from designcheck.workbench.form import WAIVER_COLUMNS, form_of, places_of, stand_ins
from designcheck.workbench.formulas import formulas_shown
from designcheck.workbench.links import Followers
from designcheck.workbench.paste import pasted_rows
from designcheck.workbench.project import OpenProject
from designcheck.workbench.spans import plain
from designcheck.workbench.splice import spliced
from designcheck.workbench.varied_field import field_of_part, shared_parameter

Json = dict[str, Any]


class Actions:
    def __init__(self, project: OpenProject) -> None:
        self.project = project
        # The last draft is kept, because the page next asks for the figures and working of the same text.
        self._last: tuple[tuple[Path, str, int, str], Draft] | None = None

    def by_name(self) -> dict[str, tuple[type[Any], Callable[[Any], Json | bytes]]]:
        """Return the model and the handler of each request, by the request's name in the URL."""
        return {
            "project": (requests.Nothing, self.parts),
            "rule-sets": (requests.Nothing, lambda _: self.project.rule_sets()),
            "new": (requests.NewPart, self.new),
            "open": (requests.File, self.open),
            "poll": (requests.File, self.poll),
            "check": (requests.Check, self.check),
            "figures": (requests.Figures, self.figures),
            "values": (requests.Figures, self.values),
            "working": (requests.Working, self.working),
            "design": (requests.Design, self.design),
            "followers": (requests.Edited, lambda request: self.project.followers(self._draft(request))),
            "files": (requests.File, self.files),
            "preview": (requests.Preview, self.preview),
            "paste": (requests.Paste, self.paste),
            "compare": (requests.Compare, self.compare),
            "save": (requests.Save, self.save),
            "pdf": (requests.Edited, self.pdf),
        }

    def _edited(self, edited: requests.Edited) -> tuple[Path, str]:
        """Return the file's path, and its text with the page's edits written into it."""
        path = self.project.path_of(edited.file)
        if edited.data is None:
            return path, edited.text
        if not 0 <= edited.index < len(documents_of(edited.text, path)):
            raise input_error("the file has no such spec", "Open the part again from the project.")
        return path, spliced(edited.text, shown_path(path), edited.index, edited.data)

    def _draft(self, edited: requests.Edited) -> Draft:
        return self._draft_of(*self._edited(edited), edited.index)

    def _draft_of(self, path: Path, text: str, index: int) -> Draft:
        key = path, text, index, self.project.watch.generation
        if self._last is None or self._last[0] != key:
            specs = documents_of(text, path)
            self._last = key, Draft(self.project.watch, path, text, specs[_clamp_index(index, len(specs))])
        return self._last[1]

    def parts(self, _: requests.Nothing) -> Json:
        return self.project.listing() | {"name": self.project.root.name}

    def new(self, request: requests.NewPart) -> Json:
        return {
            "file": self.project.new_part(request.rule_set, request.component, request.file, request.blank)
        }

    def open(self, request: requests.File) -> Json:
        content, path, names = self.project.read(request.file), self.project.path_of(request.file), []
        text = text_of(content, path)
        with suppress(InputError):  # The check that follows reports the error.
            names = list(map(name_of, documents_of(text, path)))
        return {"text": text, "version": saving.version_of(content), "names": names}

    def poll(self, request: requests.File) -> Json:
        """Tell the page whether the file, or anything that its result depends on, has changed on disk."""
        there = self.project.path_of(request.file).is_file()
        version = saving.version_of(self.project.read(request.file)) if there else None
        return {"version": version, "generation": self.project.watch.generation}

    def check(self, request: requests.Check) -> Json:
        """Check the edited spec, and return all that the page shows of it: form, findings and errors."""
        path, text = self._edited(request)
        answer: Json = {"text": text, "generation": self.project.watch.generation}
        try:
            draft = self._draft_of(path, text, request.index)
        except InputError as error:
            problems = [_problem_without_field(problem) for problem in error.problems]
            return answer | {"verdict": verdict_of(Run(errors=error.problems)), "problems": problems}
        run, fields, system = draft.run, FieldFinder(draft), request.units or draft.units
        names = list(map(name_of, documents_of(text, draft.path)))
        earlier = (
            documents_of(request.text, draft.path)[request.index] if request.data and run.errors else None
        )
        form = " ".join([*(plan.digest for plan in draft.plans), str(system)])
        cases = draft.document.get("cases") if isinstance(draft.document, Fields) else None
        errors = once_for_all_cases(run.errors, [case.name for case in draft.cases])

        def path_of(finding: Finding) -> object:
            return fields.path_at(finding.line, finding.column)

        if form != request.form:
            groups, places = form_of(draft.plans, system), places_of(draft.plans)
            answer["form"] = {"key": form, "groups": groups, "waiver": WAIVER_COLUMNS, "places": places}
        # A new part's form shows the inputs that the rule set's example gives, as fields to fill in.
        if not request.form and draft.is_incomplete:
            answer["usual"] = self.project.examples.inputs(draft)
        return answer | {
            "names": names,
            "index": _clamp_index(request.index, len(names)),
            "data": plain(draft.document) if isinstance(draft.document, Fields) else None,
            "cases": list(cases) if isinstance(cases, Fields) else [],
            "checked_cases": list(dict.fromkeys(filter(None, (result.case for result in run.results)))),
            "incomplete": draft.is_incomplete,
            "linked": sorted({self.project.name_of(Path(one.file)) for one in draft.linked_specs}),
            "shared": draft.is_shared,
            "example": {"paths": self.project.examples.left_in(draft), "note": EXAMPLE_NOTE},
            "formulas": formulas_shown(fields, system, self.project.name_of),
            "aliases": fields.aliases(),
            "rule_sets": [{"id": plan.id, "title": plan.title} for plan in draft.plans],
            "verdict": self.project.verdict(draft),
            "checks": list(checks_of(run, system, path_of)),
            "notes": notes_of(run, system),
            "stand_ins": stand_ins(draft, system),
            "bare": list(fields.bare_numbers(system, earlier)) if run.errors else [],
            "problems": [
                *(fields.placed(problem, "error") for problem in errors),
                *(fields.placed(problem, "warning") for problem in run.warnings),
            ],
        }

    def figures(self, request: requests.Figures) -> Json:
        draft = self._draft(request)
        return documents.figures(draft, request.case, request.units or draft.units)

    def values(self, request: requests.Figures) -> Json:
        draft = self._draft(request)
        return documents.key_values(draft, request.case, request.units or draft.units)

    def working(self, request: requests.Working) -> Json:
        draft = self._draft(request)
        return {"html": documents.working(draft, request.finding, request.units or draft.units)}

    def design(self, request: requests.Design) -> Json:
        draft = self._draft(request)
        if draft.spec and draft.is_shared:
            followers = Followers(draft, self.project.files_following(draft))
            specs = [spec for *_, spec in followers.parts]
            field = shared_parameter(draft, request.path, specs, followers.workspace)
        else:
            field = field_of_part(draft, request.path)
        study = Study(field, FieldFinder(draft).unit_at(tuple(request.path), request.units or draft.units))
        return study.over(request.ends, request.sizes) if study.step.kind == "number" else study.choices()

    def files(self, request: requests.File) -> Json:
        """List the data files and the other specs that a spec can name, by their paths from its folder."""
        path = self.project.path_of(request.file)
        others = [other for other in self.project.spec_paths() if other != path]
        return {
            "data": data_files.data_files(self.project.root, path.parent),
            "specs": data_files.relative_names(others, path.parent),
        }

    def preview(self, request: requests.Preview) -> Json:
        folder = self.project.path_of(request.file).parent
        path = self.project.links.project.admit(request.data, folder, Place(request.file))
        part = file_part(request.sheet, request.rows, request.header)
        return data_files.preview(path, part, request.history)

    def paste(self, request: requests.Paste) -> Json:
        return {"rows": pasted_rows(request.cells, request.rows, request.columns, self._draft(request).plans)}

    def compare(self, request: requests.Compare) -> Json:
        """Return the page's edits, the changes made on disk meanwhile, and their merge if there is one."""
        path, mine = self._edited(request)
        answer: Json = {"mine": saving.changed_lines(request.saved, mine), "disk": None, "merged": None}
        if path.is_file():
            disk = self.open(request)
            answer |= {
                "disk": disk,
                "theirs": saving.changed_lines(request.saved, disk["text"]),
                "merged": saving.merged(request.saved, mine, disk["text"]),
            }
        return answer

    def save(self, request: requests.Save) -> Json:
        path, text = self._edited(request)
        if request.copy_as:
            content = saving.encoded_like(self.project.read(request.file) if path.is_file() else b"", text)
            return {"file": self.project.create(request.copy_as, content)}
        return {"text": text, "version": saving.save(path, request.version, text)}

    def pdf(self, request: requests.Edited) -> bytes:
        draft = self._draft(request)
        content = self.project.read(request.file) if draft.path.is_file() else b""
        saved = content if text_of(content, draft.path) == draft.text else None
        return documents.pdf(draft, saved, request.units or draft.units)


def _clamp_index(index: int, count: int) -> int:
    return max(0, min(index, count - 1))


def _problem_without_field(problem: Problem) -> Json:
    return {"level": "error", "message": problem.message, "line": problem.place.line, "path": []}
