"""An expression as its author wrote it. Reports typeset this tree, and evaluation runs it."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from designcheck.errors import NOWHERE, Place
from designcheck.units.unit import PLAIN, Unit


class Number(NamedTuple):
    """A literal. `value` is in SI; `text` is the figure as written, or `pi` or `inf`."""

    value: float
    text: str = ""
    unit: Unit = PLAIN
    # In `500 N*m` where `m` is one of the rule's names, the unit that `m` could have meant.
    followed_by: Unit | None = None


class Word(NamedTuple):
    text: str


class Truth(NamedTuple):
    value: bool


class Name(NamedTuple):
    """It has a value for each row of the sets in `rows`."""

    name: str
    rows: tuple[str, ...] = ()


class Required(NamedTuple):
    """Stands where no formula applies, so that the spec must give the value."""

    name: str


class Operation(NamedTuple):
    """`+`, `-`, `*`, `/` or `**` of two terms, or `-` of one."""

    operator: str
    terms: tuple["Tree", ...]


class Call(NamedTuple):
    function: str
    terms: tuple["Tree", ...]


class Comparison(NamedTuple):
    """A chain such as `4 <= C <= 12`."""

    operators: tuple[str, ...]
    terms: tuple["Tree", ...]


class Logic(NamedTuple):
    """`and`, `or` or `not`. A term that cannot change the outcome is not evaluated."""

    operator: str
    terms: tuple["Tree", ...]


class Among(NamedTuple):
    term: "Tree"
    words: tuple[str, ...]


class Given(NamedTuple):
    """Whether the name is given; with `us_units`, whether it is typed in US units."""

    name: str
    rows: tuple[str, ...] = ()
    us_units: bool = False


class Known(NamedTuple):
    """Whether the term can be had with the inputs at hand."""

    term: "Tree"


ASSUMED = "assumed"


class Branch(NamedTuple):
    """`label` names a branch of `cases` or `select`, for coverage; those of `if()` have none."""

    when: "Tree | None"
    value: "Tree"
    valid: "Tree | None" = None
    source: str = ""
    label: str = ""
    place: Place = NOWHERE


class Cases(NamedTuple):
    branches: tuple[Branch, ...]


class Lookup(NamedTuple):
    table: str
    keys: tuple["Tree", ...]
    column: str


class Aggregate(NamedTuple):
    """One value from a set of rows, such as `sum(loads.force)`."""

    function: str
    rows: str
    terms: tuple["Tree", ...]


class Window(NamedTuple):
    """A value for each row that rests on the order of the rows, such as `running_sum(steps.length)`."""

    function: str
    rows: str
    terms: tuple["Tree", ...]


class This(NamedTuple):
    """Within an aggregate over `rows`, the term's value in the row that is being computed."""

    rows: str
    term: Name


class Substitution(NamedTuple):
    """`at(body, name = value)`: what the body would be if the names had those values."""

    body: "Tree"
    names: tuple[str, ...]
    values: tuple["Tree", ...]


class Numeric(NamedTuple):
    """`root`, `integral`, `maximum` or `argmax` of the body as a name runs from low to high."""

    function: str
    body: "Tree"
    variable: str
    low: "Tree"
    high: "Tree"
    fallback: "Tree | None" = None


class Fold(NamedTuple):
    """The variable begins at `start`; row by row, in order, it becomes the body."""

    rows: str
    body: "Tree"
    variable: str
    start: "Tree"


Tree = (
    Number
    | Word
    | Truth
    | Name
    | Required
    | Operation
    | Call
    | Comparison
    | Logic
    | Among
    | Given
    | Known
    | Cases
    | Lookup
    | Aggregate
    | Window
    | This
    | Substitution
    | Numeric
    | Fold
)
_NODES = frozenset(Tree.__args__)


def present(*trees: Tree | None) -> list[Tree]:
    return [tree for tree in trees if tree is not None]


def all_of(*conditions: Tree | None) -> Tree | None:
    """The conditions joined by `and`; None where that asks nothing."""
    terms = tuple(term for term in present(*conditions) if term != Truth(True))
    return Logic("and", terms) if len(terms) > 1 else terms[0] if terms else None


def children(node: tuple[Any, ...]) -> Iterator[Tree]:
    for part in node:
        if type(part) in _NODES:
            yield part
        elif type(part) in (tuple, Branch):
            yield from children(part)


def walk(tree: Tree) -> Iterator[Tree]:
    pending = [tree]
    while pending:
        yield (node := pending.pop())
        pending.extend(reversed(list(children(node))))


def rebuilt(node: Any, change: Callable[[Tree], Tree]) -> Any:
    """The node with `change` applied to each of its children."""
    parts = (
        change(part)
        if type(part) in _NODES
        else rebuilt(part, change)
        if type(part) in (tuple, Branch)
        else part
        for part in node
    )
    return tuple(parts) if type(node) is tuple else type(node)(*parts)


def names_in(*trees: Tree | None) -> list[str]:
    """Every name whose value the trees read, a set of rows included, in order of appearance."""
    nodes = [node for tree in present(*trees) for node in walk(tree)]
    found = (
        node.name if isinstance(node, Name) else node.rows
        for node in nodes
        if isinstance(node, Name | Aggregate | Window | Fold)
    )
    return list(dict.fromkeys(found))


def rows_of(name: str) -> str:
    """The set that a column belongs to: `loads` for `loads.at`."""
    return name.rpartition(".")[0]


def open_rows(*trees: Tree) -> set[str]:
    """The sets of rows for each row of which the trees have a value."""
    found: set[str] = set()
    for tree in trees:
        match tree:
            case Name(_, rows) | Given(_, rows):
                found.update(rows)
            case Aggregate(_, rows, terms):
                found |= open_rows(*terms) - {rows} | open_rows(*this_row(rows, *terms))
            case Fold(rows, body, _, start):
                found |= open_rows(body) - {rows} | open_rows(start, *this_row(rows, body))
            case Window(_, rows, terms):
                found |= {rows, *open_rows(*terms)}
            case _:
                found |= open_rows(*children(tree))
    return found


def this_row(rows: str, *trees: Tree) -> Iterator[Name]:
    """The names that `this` reads from outside an aggregate over these rows, given its terms."""
    for tree in trees:
        if isinstance(tree, This) and tree.rows == rows:
            yield tree.term
        elif not (isinstance(tree, Aggregate | Fold) and tree.rows == rows):
            yield from this_row(rows, *children(tree))
