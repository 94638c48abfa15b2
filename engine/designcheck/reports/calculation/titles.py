"""Groups the lines that are worked for one row, or for one trial value, under a single title."""

import re
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import groupby

from designcheck.evaluation.outputs.templates import phrase_part
from designcheck.explain.calculation import Calculation, in_groups
from designcheck.explain.contexts import Context, row_name
from designcheck.explain.rounding import DIGITS
from designcheck.reports.calculation import blocks as b
from designcheck.reports.calculation.blocks import Block, Cell
from designcheck.reports.calculation.typesetting import Typesetter
from designcheck.results.phrases import phrase_text
from designcheck.units.display import System


def name_of_row(context: Context) -> str:
    """Return the name that the spec or the rule file gives to the context's row, or an empty string."""
    name = row_name(context.rows, context.row) if context.rows else ""
    # A row that is derived from a nameless row inherits a name such as `row 3 of steps`.
    return "" if re.fullmatch(r"row \d+ of [\w.]+", name) else name


def _capitalized(name: str) -> str:
    """Start a name with a capital if it starts with a word. A code such as `m6` is left as typed."""
    return name[0].upper() + name[1:] if re.match(r"[a-z]{2,}\b", name) else name


def _subject(context: Context) -> str:
    """Return the label of the context's set of rows, or else the labels of the values that it sets."""
    steps = map(
        context.evaluation.plan.steps.__getitem__, [context.rows.name] if context.rows else context.values
    )
    return ", ".join(b.label_of(step) for step in steps if step.kind != "flag")


def _values(context: Context, system: System | None) -> Cell:
    """Write the values that a context sets, as in `x = 61 mm, y = 0 mm`."""
    symbols, cell = Typesetter(context.evaluation.plan.steps), Cell()
    for name, data in context.values.items():
        value = phrase_text((phrase_part(context.evaluation, name, data, DIGITS),), system)
        cell += b.text(", " if cell else "")
        if symbols.steps[name].kind == "flag":
            cell += b.text(f"{b.label_of(symbols.steps[name])}: {b.in_words(value)}")
        else:
            cell += b.maths([symbols.name(name)]) + b.own_text(f" = {value}")
    return cell


def _title(contexts: Sequence[Context], system: System | None) -> Block:
    """Return the title over a group, such as `Pinion`, `Row 3` or `At x = 61 mm`.

    Beside it stands the label of the set of rows, unless the group's lines come from several sets.
    """
    first, subjects = contexts[0], {_subject(context) for context in contexts}
    if first.rows:
        title = b.own_text(_capitalized(name_of_row(first)) or f"Row {first.row + 1}")
    else:
        title = b.text("At ") + _values(first, system)
    return b.group_title(title, subjects.pop() if len(subjects) == 1 else "")


def _inner_note(context: Context, system: System | None) -> Cell:
    """Describe a line's nested contexts, as in `at x = 61 mm; Segments: pulley`.

    The outermost context is left out, because the title over the line already names it.
    """
    cell = Cell()
    for inner in context.path()[1:]:
        cell += b.text("; " if cell else "")
        if inner.rows:
            cell += b.own_text(f"{_subject(inner)}: {name_of_row(inner) or f'row {inner.row + 1}'}")
        else:
            cell += b.text("at ") + _values(inner, system)
    return cell


def _append(blocks: list[Block], block: Block) -> None:
    """Add a block. Bare results join those on the line before, even if they come from another set of rows."""
    last = blocks[-1] if blocks else None
    if last and last["kind"] == block["kind"] == "again" and last["setting"] == block["setting"]:
        last["results"] += block["results"]
    else:
        blocks.append(block)


def titled_blocks(
    calculations: Sequence[Calculation],
    write: Callable[[Iterable[Calculation]], Iterable[Block]],
    system: System | None,
) -> Iterator[Block]:
    """Yield the blocks that `write` makes of the calculations, with each row's lines under one title.

    Rows of different sets share a title if they share a name, as a gear and the load made from it do.
    """
    rows_by_name: dict[tuple[str, str], list[int]] = {}

    def title_key(calculation: Calculation) -> Hashable:
        if not (path := calculation.context.path()):
            return None
        if not (path[0].rows and (name := name_of_row(path[0]))):
            return path[0].label
        # Two rows of one set can have the same name, as both ends of a key do. They must not be mixed.
        rows = rows_by_name.setdefault((path[0].rows.name, name), [])
        if path[0].row not in rows:
            rows.append(path[0].row)
        return name, rows.index(path[0].row)

    for group in in_groups(calculations, title_key):
        blocks: list[Block] = []
        outermost: list[Context] = []
        for context, run in groupby(group, lambda one: one.context):
            if written := list(write(run)):
                place = {"inner": bool(context.outer), "setting": _inner_note(context, system)}
                for block in written:
                    _append(blocks, block | place)
                outermost += context.path()[:1]
        if outermost:
            yield _title(outermost, system)
        yield from blocks
