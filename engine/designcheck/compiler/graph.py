"""The graph of steps: their order, their cycles, and what each one rests on."""

from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from operator import or_

import networkx as nx

from designcheck import limits
from designcheck.compiler.plan import Links, Step
from designcheck.compiler.steps import trees_of
from designcheck.errors import input_error
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree


def _reads(step: Step) -> tuple[str, ...]:
    trees = trees_of(step)
    nodes = [node for tree in trees for node in t.walk(tree)]
    varied = [node.variable for node in nodes if isinstance(node, t.Numeric | t.Fold)]
    varied += [name for node in nodes if isinstance(node, t.Substitution) for name in node.names]
    # A range of validity may speak of the step's own value.
    itself = step.name in t.names_in(*(tree for tree in trees if tree is not step.valid))
    return tuple(name for name in dict.fromkeys(t.names_in(*trees) + varied) if itself or name != step.name)


def asked_of(trees: Iterable[Tree], steps: Mapping[str, Step]) -> Iterator[str]:
    """What must be computed to answer each `given`: optional columns, and an instance's conditions."""
    for node in (node for tree in trees for node in t.walk(tree) if isinstance(node, t.Given)):
        step = steps[node.name]
        if step.role == "column":
            yield step.name
        elif step.binding and step.binding.given:
            yield from (*t.names_in(step.binding.given), *asked_of([step.binding.given], steps))


def in_order(steps: Mapping[str, Step]) -> dict[str, Step]:
    """The steps, each after those that it reads and otherwise as written."""
    reads = {name: _reads(step) for name, step in steps.items()}
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from(steps)
    graph.add_edges_from((read, name) for name in steps for read in reads[name])
    for name, step in steps.items():
        graph.add_edges_from((read, name) for read in asked_of(trees_of(step), steps))
    written = {name: position for position, name in enumerate(steps)}
    try:
        order = list(nx.lexicographical_topological_sort(graph, key=written.__getitem__))
    except nx.NetworkXUnfeasible:
        cycle = [edge[0] for edge in nx.find_cycle(graph.reverse())]
        cause = f"the formulas form a cycle: {' -> '.join([*cycle, cycle[0]])}"
        raise input_error(
            cause, "Make one of them an input, or solve for it with `root`.", steps[cycle[0]].place
        ) from None
    heights: dict[str, int] = {}
    for name in order:
        heights[name] = max((heights[read] + 1 for read in graph.pred[name]), default=0)
        if heights[name] > limits.FORMULA_DEPTH:
            cause = f"formulas rest on each other deeper than the limit of {limits.FORMULA_DEPTH}"
            raise input_error(cause, "Shorten the chain.", steps[name].place)
    return {
        name: steps[name]._replace(links=Links(reads[name], 1 << index, height=heights[name]))
        for index, name in enumerate(order)
    }


def with_limits(steps: Mapping[str, Step], support: "Support") -> dict[str, Step]:
    """The steps, each with what its bounds and its range rest on."""
    varying = sum(step.links.bit for step in steps.values() if _varies(*trees_of(step)))
    limited = {}
    for name, step in steps.items():
        bounds = tuple(
            bound._replace(solved=bool(support.of(bound.limit) & varying) or _varies(bound.limit))
            for bound in step.input.bounds
        )
        trees = [bound.limit for bound in bounds if not bound.solved]
        trees += t.present(step.valid) if step.role == "input" else []
        limited[name] = step._replace(
            input=step.input._replace(bounds=bounds), links=step.links._replace(limited_by=support.of(*trees))
        )
    return limited


def _varies(*trees: Tree) -> bool:
    return any(isinstance(node, t.Numeric | t.Substitution) for tree in trees for node in t.walk(tree))


class Support:
    """What trees rest on, as a set of the steps' bits. A name that a tree sets itself is not among them."""

    def __init__(self, steps: Mapping[str, Step]) -> None:
        self.steps = steps
        self.masks: dict[str, int] = {}
        self.nesting: dict[str, int] = {}
        self.asks_units: set[str] = set()
        self.ordered_rows: set[str] = set()

    def add(self, step: Step) -> int:
        self.masks[step.name], self.nesting[step.name] = step.links.bit, 0
        trees = trees_of(step)
        self.masks[step.name] |= self.of(*trees)
        self.nesting[step.name] = max(map(self._nesting, trees), default=0)
        if self.nesting[step.name] > limits.NUMERIC_NESTING:
            cause = (
                f"roots, integrals and maxima are nested deeper than the limit of {limits.NUMERIC_NESTING}"
            )
            raise input_error(cause, "Solve one of them in closed form.")
        return self.masks[step.name]

    def of(self, *trees: Tree) -> int:
        return reduce(or_, map(self._of, trees), 0)

    def _of(self, tree: Tree) -> int:
        match tree:
            case t.Name(name):
                return self.masks[name]
            case t.Given():
                return self._given(tree)
            case t.Aggregate(_, rows, terms):
                own = self.of(*t.this_row(rows, *terms))
                return self.masks[rows] | self.of(*terms) & ~self.columns(rows) | own
            case t.Window(_, rows, terms):
                self.ordered_rows.add(rows)
                return self.masks[rows] | self.columns(rows) | self.of(*terms)
            case t.Substitution(body, names, values):
                return self.varied(body, *names) | self.of(*values)
            case t.Numeric(_, body, variable, low, high, fallback):
                return self.varied(body, variable) | self.of(*t.present(low, high, fallback))
            case t.Fold(rows, body, variable, start):
                own = self.of(start, *t.this_row(rows, body))
                return self.masks[rows] | self.varied(body, variable) & ~self.columns(rows) | own
        return self.of(*t.children(tree))

    def _given(self, tree: t.Given) -> int:
        step = self.steps[tree.name]
        if tree.us_units and (step.kind != "number" or step.unit.is_plain or step.per_row or step.binding):
            raise input_error(f"`{step.name}` is not one input with a unit", "Ask it of such an input.")
        if step.may_be_blank:
            return self.masks[step.name]
        if step.binding and step.binding.given:
            return step.links.bit | self.of(step.binding.given)
        if not (step.input.settable or step.input.locked):
            if step.role == "column":
                raise input_error(f"`{step.name}` is never blank", "Make it `optional`, with no default.")
            hint = "Use `given` on an input or a settable formula."
            raise input_error(f"a spec can never give `{step.name}`", hint)
        if tree.us_units:
            self.asks_units.add(step.name)
        return step.links.bit

    def columns(self, rows: str) -> int:
        source = self.steps[rows].rows
        return sum(self.steps[column].links.bit for column in source.columns) if source else 0

    def varied(self, body: Tree, *names: str) -> int:
        mask = self.of(body)
        for name in names:
            step = self.steps[name]
            if step.role in ("rows", "column") or (step.per_row and not step.binding):
                raise input_error(
                    f"`{name}` belongs to rows, and cannot be varied", "Vary a name that scales it."
                )
            if not mask & self.steps[name].links.bit:
                raise input_error(f"the formula does not rest on `{name}`", "Vary a name that it uses.")
            for rows in t.open_rows(body):
                if self.masks[rows] & step.links.bit and not step.binding:
                    cause = f"the rows `{rows}` rest on `{name}`, so it cannot be varied within one of them"
                    raise input_error(cause, "Put the aggregate inside the `at`.")
            mask &= ~self.steps[name].links.bit
        return mask

    def require_bound(self, mask: int) -> None:
        for step in self.steps.values():
            if step.role == "variable" and mask & step.links.bit:
                cause = f"it rests on the variable `{step.name}`, which nothing sets"
                raise input_error(cause, "Set it with `at`, `root`, `integral`, `maximum` or `fold`.")

    def _nesting(self, tree: Tree) -> int:
        """How many numerics run inside each other. One that rests on nothing varied is not run again."""
        if isinstance(tree, t.Name):
            return self.nesting[tree.name]
        inner = max(map(self._nesting, t.children(tree)), default=0)
        if not isinstance(tree, t.Numeric):
            return inner
        repeated = self._repeated(tree.body, self.steps[tree.variable].links.bit, {})
        return max(inner, repeated + 1)

    def _repeated(self, tree: Tree, varied: int, seen: dict[tuple[str, int], int]) -> int:
        if isinstance(tree, t.Name):
            if not self.masks[tree.name] & varied or not self.nesting[tree.name]:
                return 0
            if (key := (tree.name, varied)) not in seen:
                seen[key] = 0
                trees = trees_of(self.steps[tree.name])
                seen[key] = max((self._repeated(part, varied, seen) for part in trees), default=0)
            return seen[key]
        inner = max((self._repeated(child, varied, seen) for child in t.children(tree)), default=0)
        if isinstance(tree, t.Numeric):
            return max(
                inner, 1 + self._repeated(tree.body, varied | self.steps[tree.variable].links.bit, seen)
            )
        return inner
