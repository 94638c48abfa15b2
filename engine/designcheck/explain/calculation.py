"""The record of how one value or check was calculated, and the order in which such records are shown."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import or_
from typing import NamedTuple

from designcheck.compiler.plan import Check, Step
from designcheck.evaluation.scope import Trace
from designcheck.explain.contexts import Context
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.results.phrases import Phrase


class Term(NamedTuple):
    """An expression written twice: with names, as in `F / A`, and with their values, as in `6 N / 2 mm²`."""

    formula: Tree
    numbers: Tree


@dataclass(eq=False)
class Calculation:
    """How one step or check was calculated in one context. A given value has no `formula`.

    `formula` holds only the branches that were taken. `numbers` is the same with each name replaced by its
    value, as a `Number` with no text. `reasons` are the true conditions that selected those branches.
    `parts` are the calculations that this one depends on.

    `formula_context` differs from `context` for a cell of a derived row, whose formula reads the source row.
    """

    subject: Step | Check
    trace: Trace
    context: Context
    formula_context: Context
    formula: Tree | None = None
    numbers: Tree | None = None
    reasons: list[Tree] = field(default_factory=list)
    remarks: list[Phrase] = field(default_factory=list)
    sources: list[str] = field(default_factory=list)
    parts: list["Calculation"] = field(default_factory=list)


def reason_text(reason: Tree) -> str:
    """Write a reason with the rule file's names, such as `section is round` or `diameter <= 51 mm`."""
    match reason:
        case t.Comparison(("==",), (term, t.Word(word))):
            return f"{unparse(term)} is {word}"
        case t.Name(name):
            return f"{name} is true"
        case t.Logic("not", (t.Name(name),)):
            return f"{name} is false"
    return unparse(reason)


def in_order(
    calculations: Iterable[Calculation], seen: set[Calculation], wanted: Callable[[Calculation], bool] = bool
) -> Iterator[Calculation]:
    """Yield the calculations and their dependencies, each once and after everything that it depends on.

    Calculations in `seen`, and those that are not `wanted`, are skipped with their dependencies.
    Each calculation that is yielded is added to `seen`.
    """
    pending: list[tuple[Calculation | None, Iterator[Calculation]]] = [(None, iter(calculations))]
    while pending:
        whole, parts = pending[-1]
        if part := next((part for part in parts if part not in seen and wanted(part)), None):
            seen.add(part)
            pending.append((part, iter(part.parts)))
        else:
            pending.pop()
            if whole:
                yield whole


def in_groups(
    calculations: Sequence[Calculation], key: Callable[[Calculation], Hashable]
) -> list[list[Calculation]]:
    """Split calculations into groups with the same key, keeping each after everything that it depends on.

    A key normally gets one group. It gets two if, for example, A and C share it, but C depends on B, which
    has another key and depends on A. Calculations whose key is None are not gathered. Each stays where it is,
    unless an earlier group depends on it.
    """
    # A set of calculations is held as the bits of an integer, since a full report has thousands of them.
    listed, ordered = set(calculations), list[Calculation]()
    bits: dict[Calculation, int] = {}
    needs: dict[Calculation, int] = {}
    for one in in_order(calculations, set()):
        needs[one] = reduce(or_, (needs.get(part, 0) | bits.get(part, 0) for part in one.parts), 0)
        if one in listed:
            bits[one] = 1 << len(ordered)
            ordered.append(one)
    pending = {one: key(one) for one in ordered}
    groups: list[tuple[Hashable, list[Calculation]]] = []

    def place(first: Calculation, blocked: int) -> None:
        """Add `first` to `groups` with the others of its key that can join it, after their dependencies.

        `blocked` has a bit for each calculation that must come later. What depends on those cannot join.
        """
        own, group = pending[first], [first]
        if own is not None:
            group = [one for one in pending if pending[one] == own]
            members = sum(bits[one] for one in group)
            between = sum(bits[one] for one in pending if needs[one] & members and not bits[one] & members)
            group = [one for one in group if not needs[one] & (between | blocked)]
            needed = reduce(or_, (needs[one] for one in group)) & ~members
            for one in ordered:
                if one in pending and bits[one] & needed:
                    place(one, blocked | members)
        if not groups or groups[-1][0] != own:
            groups.append((own, []))
        groups[-1][1].extend(group)
        for one in group:
            del pending[one]

    for one in ordered:
        if one in pending:
            place(one, 0)
    return [group for _, group in groups]
