"""The opening of a package of linked parts: which part feeds which, and with what."""

from collections.abc import Iterator

from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block
from designcheck.reports.calculation.sections.given import named_value_table
from designcheck.reports.diagrams.feeds import feed_figure, files_in_order, sources_of
from designcheck.results.components import Component, components_of
from designcheck.results.links import NamedValue
from designcheck.results.records import Run
from designcheck.units.display import System


def is_machine(run: Run) -> bool:
    return any(result.links for result in run.results)


def in_reading_order(run: Run) -> list[Component]:
    """Return the components worst first, or for a machine so that each follows those that feed it."""
    components = components_of(run)
    if not is_machine(run):
        return components
    position = {file: number for number, file in enumerate(files_in_order(sources_of(run)))}
    return sorted(components, key=lambda one: (position[one.file or ""], one.results[0].line or 0))


def files_shown(run: Run) -> set[str | None]:
    """Return the files whose values a package shows: its parts, and the files of shared parameters."""
    return {*(result.file for result in run.results), *_shared_parameters(run)}


def drawing_blocks(run: Run) -> list[Block]:
    figure = feed_figure(run)
    return [b.figures([figure])] if figure else []


def link_blocks(run: Run, system: System | None) -> Iterator[Block]:
    """Yield the parameters that the parts share, and then what each part reads from each file."""
    if not is_machine(run):
        return
    sources = sources_of(run)
    files = files_in_order(sources)
    yield b.heading(2, "How the parts are linked", anchor="links")
    for file, parameters in _shared_parameters(run).items():
        yield b.heading(5, "Shared parameters", b.own_text(file, "quiet"))
        in_order = sorted(parameters.items(), key=lambda pair: min(one.line or 0 for one in pair[1].values()))
        yield from named_value_table(dict(in_order), system)
    yield b.heading(
        5, "What each part reads", b.text("its own section gives each formula and value", "quiet")
    )
    rows = (
        [
            b.own_text("" if number else target),
            b.own_text(source),
            b.own_text(", ".join(sources[target][source]), "code"),
        ]
        for target in files
        for number, source in enumerate(sorted(sources[target], key=files.index))
    )
    yield from b.table([("Part", 0), ("From", 0), ("Values", 1)], rows)


def _shared_parameters(run: Run) -> dict[str, dict[str, dict[str | None, NamedValue]]]:
    """Return the parameters of the files that hold no part: by file, by name, and by that file's own case."""
    found: dict[str, dict[str, dict[str | None, NamedValue]]] = {}
    for result in run.results:
        cases = {link.file: link.case for link in result.links if link.component is None}
        for name, named in result.formulas.items():
            if named.is_parameter and named.file and named.file in cases:
                by_case = found.setdefault(named.file, {}).setdefault(name.rpartition(".")[2], {})
                by_case[cases[named.file]] = named
    return found
