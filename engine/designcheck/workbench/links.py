"""Finds which specs of the project link to which, and checks those that follow an unsaved draft."""

import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from designcheck.errors import InputError, Problems
from designcheck.files.project import Project
from designcheck.gate.links.unread import names_read
from designcheck.gate.run import Options, run_specs
from designcheck.reports.diagrams.feeds import feed_figure
from designcheck.results.records import Run
from designcheck.specs.spec import Spec, read_specs
from designcheck.workbench.draft import Draft
from designcheck.workbench.watch import Stamp, Watch, stamp_of


class LinkGraph:
    """The links between the project's files. A file is read again only when it changes."""

    def __init__(self, root: Path) -> None:
        self.project = Project(root)
        self._specs: dict[Path, tuple[Stamp, list[Spec]]] = {}

    def specs_in(self, path: Path) -> list[Spec]:
        """Return the valid specs in a file. Its errors are reported when it is checked."""
        stamp = stamp_of(path)
        if path not in self._specs or self._specs[path][0] != stamp:
            self._specs[path] = stamp, []
            with suppress(InputError):
                self._specs[path] = stamp, read_specs(path, Problems())
        return self._specs[path][1]

    def links_of(self, spec: Spec) -> Iterator[tuple[str, Path]]:
        for entry in spec.links:
            with suppress(InputError):
                yield entry.name, self.project.admit(entry.file, spec.folder, entry.file.place)

    def sources(self, paths: Iterable[Path]) -> dict[Path, list[Path]]:
        """Return the files that each of these files links to, and the same for those files."""
        found: dict[Path, list[Path]] = {}
        waiting = list(paths)
        for path in waiting:  # the list grows by the linked files
            if path not in found:
                links = (target for spec in self.specs_in(path) for _, target in self.links_of(spec))
                found[path] = list(dict.fromkeys(links))
                waiting += found[path]
        return found

    def followers(self, source: Path, paths: Iterable[Path]) -> list[Path]:
        """Return the files that link to `source`, directly or through others. The nearest come first."""
        sources, found = self.sources(paths), [Path(os.path.realpath(source))]
        for one in found:  # the list grows by the followers of each
            found += [path for path, own in sources.items() if one in own and path not in found]
        return found[1:]

    def names_read(self, reader: Path, source: Path) -> Iterator[str]:
        """Yield the names that the formulas in `reader` take from `source`, such as `bearings.A.reaction`."""
        for spec in self.specs_in(reader):
            for name, target in self.links_of(spec):
                if str(target) == os.path.realpath(source):
                    yield from names_read(spec, name)


class Followers:
    """The parts in some files that link to a draft, each with its file and its index there.

    A part comes after those that it links to, so that each is judged only once. In `workspace`, the draft
    stands in for its file.
    """

    def __init__(self, draft: Draft, paths: Iterable[Path]) -> None:
        assert draft.spec
        self.workspace = draft.workspace.with_draft(draft.path, draft.spec)
        self.parts: list[tuple[Path, int, Spec]] = []
        for path in paths:
            with suppress(InputError):
                specs = enumerate(self.workspace.specs_in(path, Problems()))
                self.parts += [(path, index, spec) for index, spec in specs if spec.rules]
        self.parts.sort(key=lambda part: self.workspace.depth_of_links(part[2]))

    def runs(self, watch: Watch) -> Iterator[tuple[Path, int, Spec, Run]]:
        """Check each part as it would be once the draft is saved."""
        for path, index, spec in self.parts:
            with watch.reading(path.parent, path):
                run = run_specs([spec], self.workspace, Options(verdict_only=True), Problems())
            yield path, index, spec, run


def feeds_drawn(runs: Iterable[Run]) -> str | None:
    """Return the report's drawing of which part feeds which, as SVG. Parts without links are left out."""
    results = [result for run in runs for result in run.results]
    linked = {link.file for result in results for link in result.links}
    if not linked:
        return None
    figure = feed_figure(Run(results=tuple(one for one in results if one.links or one.file in linked)))
    return figure.svg if figure else None
