"""Finds where the text of a formula mentions names, before the names of the rule set are known.

The real parser reads the text, so a unit, a quoted choice or a local name is never taken for a value.
"""

from functools import lru_cache
from typing import Literal, NamedTuple

from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import FIXED_FUNCTIONS, Parser
from designcheck.language.syntax.tree import Tree

Span = tuple[int, int]


class Mention(NamedTuple):
    """One name in the text of a formula. `span` gives the offsets of its start and its end.

    `use` is "set" for `x` in `at(f, x = 1)` or `fold(f, x = 0)`, and "scanned" for `x` in `root(f, x, 0, 1)`
    and the other numeric functions. For a name in `given(...)`, `given_call` is the span of that whole call.
    """

    namespace: Literal["values", "tables", "functions", "checks"]
    name: str
    span: Span
    use: Literal["read", "set", "scanned"] = "read"
    given_call: Span | None = None


@lru_cache(maxsize=4096)
def find_mentions(text: str, local: frozenset[str] = frozenset()) -> tuple[Mention, ...]:
    """Return the names in a formula, except the `local` ones. Raise InputError if its syntax is wrong.

    The caller must ignore the names that its rule set does not define. In `2 N*m`, the parser reads `m` as a
    value if the rule set has one of that name and as a unit otherwise, so this function reports it.
    """
    finder = _MentionFinder(text, local)
    finder.parse_whole()
    return tuple(sorted(finder.mentions, key=lambda mention: mention.span))


class _MentionFinder(Parser):
    """A parser that accepts every name, and records where it stands. The tree that it builds is not used."""

    def __init__(self, text: str, local: frozenset[str]) -> None:
        super().__init__(text, (), "", {name: t.Name(name) for name in local})
        self.mentions: list[Mention] = []

    def is_name(self, word: str) -> bool:
        return not self.unit_must_continue()  # in `12 um/m/°C`, `m` can only be a unit

    def reference(self, name: str, start: int) -> t.Name:
        self.mentions.append(Mention("values", name, (start, start + len(name))))
        return t.Name(name)

    def lookup(self, table: str, start: int) -> Tree:
        self.mentions.append(Mention("tables", table, (start, start + len(table))))
        return super().lookup(table, start)

    def call(self, function: str, start: int) -> Tree:
        if function in FIXED_FUNCTIONS:
            return super().call(function, start)
        self.mentions.append(Mention("functions", function, (start, start + len(function))))
        argument = self._check if function == "utilization" else self.expression
        return t.Call(function, self.separated(argument, ")"))

    def _check(self) -> Tree:
        """Read an argument of `utilization`. If it is in quotes, it names a check."""
        start, tree = self.skip(), self.expression()
        if isinstance(tree, t.Word):
            start = self.text.index(tree.text, start)
            self.mentions.append(Mention("checks", tree.text, (start, start + len(tree.text))))
        return tree

    def given(self, start: int) -> Tree:
        first = len(self.mentions)
        tree = super().given(start)
        self.mentions[first:] = [one._replace(given_call=(start, self.at)) for one in self.mentions[first:]]
        return tree

    def variable(self, use: Literal["set", "scanned"]) -> str:
        name = super().variable(use)
        self.mentions[-1] = self.mentions[-1]._replace(use=use)
        return name
