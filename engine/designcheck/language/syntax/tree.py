"""The nodes of a parsed formula, and functions that walk them. Evaluation and reports use this tree."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from designcheck.errors import NOWHERE, Place
from designcheck.units.unit import PLAIN, Unit


class Number(NamedTuple):
    """A number. `value` is in SI units. `text` is the number as it was written, or `pi` or `inf`."""

    value: float
    text: str = ""
    unit: Unit = PLAIN
    # If `m` in `500 N*m` was read as a name, this is the unit that the author may have meant instead.
    followed_by: Unit | None = None


class Word(NamedTuple):
    """A choice, such as `'steel'`."""

    text: str


class Truth(NamedTuple):
    """`true` or `false`."""

    value: bool


class Name(NamedTuple):
    """A reference to a value, which has one value for each row of the sets in `rows`."""

    name: str
    rows: tuple[str, ...] = ()


class Required(NamedTuple):
    """The word `required`: no formula applies here, so the spec must give the value `name`."""

    name: str


class Operation(NamedTuple):
    """Arithmetic: `+`, `-`, `*`, `/` or `**` on two terms, or `-` on one."""

    operator: str
    terms: tuple["Tree", ...]


class Call(NamedTuple):
    function: str
    terms: tuple["Tree", ...]


class Comparison(NamedTuple):
    """One comparison, or a chain of them such as `4 <= C <= 12`."""

    operators: tuple[str, ...]
    terms: tuple["Tree", ...]


class Logic(NamedTuple):
    """`and`, `or` or `not`. A term that cannot change the outcome is not evaluated."""

    operator: str
    terms: tuple["Tree", ...]


class Among(NamedTuple):
    """A test of a choice, such as `section in ['round', 'tube']`."""

    term: "Tree"
    words: tuple[str, ...]


class Given(NamedTuple):
    """`given(name)`: whether the spec gives the value.

    If `us_units` is true, the node is `us_units(name)`: whether the spec gives the value in US units.
    """

    name: str
    rows: tuple[str, ...] = ()
    us_units: bool = False


class Known(NamedTuple):
    """`known(term)`: whether the spec gives enough inputs to compute the term."""

    term: "Tree"


ASSUMED = "assumed"


class Branch(NamedTuple):
    """One branch of `cases`, `select` or `if`. The fallback has None as its `when`.

    `label` names the branch when the coverage of the examples is reported. The branches of `if` have none.
    """

    when: "Tree | None"
    value: "Tree"
    valid: "Tree | None" = None
    source: str = ""
    label: str = ""
    place: Place = NOWHERE


class Cases(NamedTuple):
    """A list of branches. Its value is that of the first branch whose condition holds."""

    branches: tuple[Branch, ...]


class Lookup(NamedTuple):
    """A cell of a lookup table: `table[keys].column`."""

    table: str
    keys: tuple["Tree", ...]
    column: str


class Aggregate(NamedTuple):
    """One value from a set of rows, such as `sum(loads.force)`."""

    function: str
    rows: str
    terms: tuple["Tree", ...]


class Window(NamedTuple):
    """A value for each row that depends on the other rows, such as `running_sum(steps.length)`."""

    function: str
    rows: str
    terms: tuple["Tree", ...]


class This(NamedTuple):
    """`this(term)`: inside an aggregate over `rows`, the term's value in the row that is being computed."""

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
    """`fold(body, variable = start)`: for each row in turn, the variable takes the value of the body."""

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
# These hold nodes, but are not nodes themselves.
_CONTAINERS = (tuple, Branch)


def present(*trees: Tree | None) -> list[Tree]:
    """Return the trees that are not None."""
    return [tree for tree in trees if tree is not None]


def all_of(*conditions: Tree | None) -> Tree | None:
    """Join the conditions with `and`, leaving out None and `true`. Return None if nothing is left."""
    terms = tuple(term for term in present(*conditions) if term != Truth(True))
    return Logic("and", terms) if len(terms) > 1 else terms[0] if terms else None


def children(node: tuple[Any, ...]) -> list[Tree]:
    found = []
    for part in node:
        if type(part) in _NODES:
            found.append(part)
        elif type(part) in _CONTAINERS:
            found += children(part)
    return found


def walk(tree: Tree) -> Iterator[Tree]:
    """Yield every node of the tree, each before its children."""
    pending = [tree]
    while pending:
        yield (node := pending.pop())
        pending.extend(reversed(children(node)))


def rebuilt(node: Any, change: Callable[[Tree], Tree]) -> Any:
    """Return a copy of the node with `change` applied to each of its children."""
    parts = [
        change(part) if type(part) in _NODES else rebuilt(part, change) if type(part) in _CONTAINERS else part
        for part in node
    ]
    return tuple(parts) if type(node) is tuple else type(node)(*parts)


def names_in(*trees: Tree | None) -> list[str]:
    """Return the names of the values and sets of rows that the trees read, in order of appearance."""
    nodes = [node for tree in present(*trees) for node in walk(tree)]
    found = (
        node.name if isinstance(node, Name) else node.rows
        for node in nodes
        if isinstance(node, Name | Aggregate | Window | Fold)
    )
    return list(dict.fromkeys(found))


def rows_of(name: str) -> str:
    """Return the set of rows that a column belongs to: `loads` for `loads.at`, and nothing for `speed`."""
    return name.rpartition(".")[0]


def open_rows(*trees: Tree) -> set[str]:
    """Return the sets of rows in which the trees have one value for each row.

    That is `{"loads"}` for `2 * loads.force`, and the empty set for `sum(loads.force)`.
    """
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
    """Given the terms of an aggregate over `rows`, yield the names that they pass to `this`."""
    for tree in trees:
        if isinstance(tree, This) and tree.rows == rows:
            yield tree.term
        elif isinstance(tree, Window) and tree.function == "solve" and tree.rows == rows:
            yield from this_row(rows, tree.terms[1])  # in the coefficient, `this` is the equation's row
        elif not (isinstance(tree, Aggregate | Fold) and tree.rows == rows):
            yield from this_row(rows, *children(tree))
