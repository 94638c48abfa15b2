"""The section "Given": the inputs as they were typed, and what was read from files."""

from collections.abc import Collection, Iterator, Sequence

from designcheck.data.columns.headers import key_of
from designcheck.data.models.node_columns import IdentityColumns
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block
from designcheck.reports.calculation.listings import Listings, value_table
from designcheck.reports.calculation.row_listings import row_table
from designcheck.reports.terminal.data_files import layout_text, range_text
from designcheck.reports.terminal.named_values import source_text, value_text
from designcheck.results.components import Component, join_some
from designcheck.results.links import NamedValue
from designcheck.specs.inputs.given import Rows
from designcheck.specs.rows.row_columns import LABEL
from designcheck.units.display import System

CASES_SIDE_BY_SIDE = 6
_MOST_NAMED = 20
_Entries = dict[str, dict[str | None, Listings]]


def _input_names(listings: Listings) -> list[str]:
    """List the inputs group by group, and then any single cells of rows in the order of the spec."""
    listed = [name for group in listings.evaluation.plan.outline.inputs for name in group.names]
    return sorted(
        listings.result.inputs, key=lambda name: listed.index(name) if name in listed else len(listed)
    )


def _entries(cases: Sequence[Listings]) -> _Entries:
    """Map each input to the cases that give it, and each of those cases to its listings.

    If two rule sets are given different values for one input, the second is named `RULE/SET:NAME`.
    """
    entries: _Entries = {}
    for case in cases:
        for name in _input_names(case):
            known = entries.get(name, {}).get(case.result.case)
            differs = known and known.stated(name) != case.stated(name)
            key = f"{case.result.rule_set}:{name}" if differs else name
            entries.setdefault(key, {}).setdefault(case.result.case, case)
    return entries


def input_blocks(
    component: Component, system: System | None, shown: Collection[str | None]
) -> Iterator[Block]:
    """Yield the inputs under the title of each group, and then the parameters that they rest on.

    `shown` are the files whose values the report shows elsewhere.
    """
    cases = [Listings(result, system) for result in component.results]
    group_of: dict[str, str] = {}
    for case in cases:
        for title, names in case.evaluation.plan.outline.inputs:
            group_of |= {name: title for name in names if name not in group_of}
    groups: dict[str, _Entries] = {title: {} for title in group_of.values()}
    for key, holders in _entries(cases).items():
        name = key.rpartition(":")[2]
        title = group_of.get(name) or group_of.get(name.partition(".")[0], "Other")
        groups.setdefault(title, {})[key] = holders
    for title, entries in groups.items():
        if entries:
            yield b.heading(4, title)
            yield from _single_values(component, entries)
            yield from _given_rows(component, cases, {key.rpartition(":")[2] for key in entries})
    yield from _parameter_blocks(component, system, shown)


def _single_values(component: Component, entries: _Entries) -> Iterator[Block]:
    """Yield the inputs that all cases share, and then those that differ by case."""
    shared, differing = [], []
    for key, holders in entries.items():
        name, first = key.rpartition(":")[2], next(iter(holders.values()))
        if first.steps[name].rows:
            continue
        cells = {case: holder.as_typed(name) + holder.remark(name) for case, holder in holders.items()}
        same = len(cells) == len(component.cases) and len({one.stated(name) for one in holders.values()}) == 1
        if same:
            shared.append([*first.named(name, key), max(cells.values(), key=len)])
            continue
        symbol, about, code = first.named(name, key)
        about += b.text("  ") + code
        texts = {one.result.inputs[name] for one in holders.values()}
        if len(texts) == 1 and first.evaluation.given[name].formula:  # show the formula only once
            about += b.own_text(texts.pop(), "below")
            cells = {case: b.text(one.value(name)) + one.remark(name) for case, one in holders.items()}
        differing.append((symbol, about, cells))
    yield from value_table(shared)
    for start in range(0, len(component.cases), CASES_SIDE_BY_SIDE):
        names = component.cases[start : start + CASES_SIDE_BY_SIDE]
        rows = [
            [symbol, about, *(cells.get(case, b.text("–")) for case in names)]
            for symbol, about, cells in differing
        ]
        # The columns add up to the same width as those of `value_table`, so that the labels line up.
        width = min(1.1, 4.7 / len(names))
        heads = ((b.own_text(case or ""), width) for case in names)
        yield from b.table([("", 0.45), ("By case", 6.9 - width * len(names)), *heads], rows)


def _parameter_blocks(
    component: Component, system: System | None, shown: Collection[str | None]
) -> Iterator[Block]:
    """Yield the parameters and linked values that the formulas rest on, each with the file it comes from.

    A value from one of the `shown` files is listed only if a formula of this part names it.
    """
    by_name: dict[str, dict[str | None, NamedValue]] = {}
    for result in component.results:
        read = {name for one in result.formulas.values() if one.file == result.file for name in one.reads}
        for name, named in result.formulas.items():
            if name not in result.inputs and (name in read or named.file not in shown):
                by_name.setdefault(name, {})[result.case] = named
    if by_name:
        yield b.heading(4, "Parameters and linked values")
        yield from named_value_table(by_name, system)


def named_value_table(by_name: dict[str, dict[str | None, NamedValue]], system: System | None) -> list[Block]:
    """Return a table of named values, with a line for each value that a name has in some case."""
    rows = []
    for name, by_case in by_name.items():
        cases_of: dict[tuple[str, str, str], list[str]] = {}
        for case, one in by_case.items():
            cases_of.setdefault((one.text, value_text(one, system), source_text(one)), []).append(case or "")
        for number, ((text, value, source), cases) in enumerate(cases_of.items()):
            remark = f"  {join_some(cases, CASES_SIDE_BY_SIDE)}" if len(cases_of) > 1 else ""
            cells = [
                b.text("" if number else name, "code"),
                b.own_text(text),
                b.text(value) + b.own_text(remark, "quiet"),
            ]
            rows.append([*cells, b.own_text(source, "quiet")])
    return b.table([("Name", 2), ("As typed", 2.4), ("Value", 1.9), ("From", 3.3)], rows)


def _given_rows(component: Component, cases: Sequence[Listings], names: Collection[str]) -> Iterator[Block]:
    """Yield a table for each of the named inputs that is a set of rows.

    A column is left out if all its cells equal the default. A history that is read from a file gets no table.
    """
    holders: dict[tuple[str, str], list[Listings]] = {}
    for case in cases:
        for name, entry in case.evaluation.given.items():
            if name in names and isinstance(entry.data, Rows):
                holders.setdefault((name, entry.data.digest or entry.data.fingerprint()), []).append(case)
    order = [name for name, _ in holders]  # the tables of one set stand together
    for (name, _), (first, *others) in sorted(holders.items(), key=lambda pair: order.index(pair[0][0])):
        source, rows = first.steps[name].rows, first.evaluation.given[name].data
        if source and source.series and rows.file:
            continue
        own = dict.fromkeys(one.result.case or "" for one in (first, *others))
        columns = [
            column
            for column, cells in rows.columns.items()
            if not (
                (default := first.steps[column].tree)
                and (cells == first.evaluation.compute(default).data).all()
            )
        ]
        remark = "" if len(own) == len(component.cases) else ", ".join(own)
        yield from row_table(first.evaluation, name, columns, first.system, remark)


def file_blocks(component: Component) -> Iterator[Block]:
    """Show how each data file was read, so that a reviewer can spot a wrong column or unit."""
    tables = {result.table.file for result in component.results if result.table}
    for file in dict.fromkeys(file for result in component.results for file in result.files.values()):
        yield b.heading(5, f"Read from {file.file}", b.text(layout_text(file), "quiet"))
        read = [column for column in file.columns if column.read_as]
        rows = (
            [
                b.own_text(one.name),
                b.own_text(one.unit),
                b.text(range_text(one, file.rows)),
                b.text(one.read_as),
            ]
            for one in read
        )
        yield from b.table([("Column", 2), ("Unit", 1), ("Range", 2), ("Read as", 3)], rows)
        others = [column.name for column in file.columns if not column.read_as]
        labels = {position for position, name in enumerate(others) if key_of(name) == LABEL}
        naming = IdentityColumns(others).positions() if file in tables else labels
        remarks = {
            "Columns that identify a row": join_some([others[one] for one in sorted(naming)], _MOST_NAMED),
            "Columns not read": join_some(
                [name for one, name in enumerate(others) if one not in naming], _MOST_NAMED
            ),
            "Passed over": "; ".join(map(str, file.passed_over)),
        }
        if said := " ".join(f"{title}: {text}." for title, text in remarks.items() if text):
            yield b.paragraph(b.own_text(said, "quiet"))
