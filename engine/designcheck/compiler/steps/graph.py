"""Puts the steps in dependency order, refuses cycles, and finds what each step depends on."""

from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from graphlib import CycleError, TopologicalSorter
from heapq import heappop, heappush
from operator import or_

from designcheck import limits
from designcheck.compiler.plan import Links, Step
from designcheck.compiler.steps.row_tables import trees_of_table
from designcheck.errors import input_error
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree


def trees_of(step: Step) -> list[Tree]:
    """Return all the trees that are evaluated to get the step's value."""
    trees = [step.tree, step.when, step.valid, step.binding and step.binding.given]
    if step.role == "column":
        trees.append(t.Name(t.rows_of(step.name)))
    if step.rows:
        trees += trees_of_table(step.rows)
        trees += [t.Name(step.rows.history), step.rows.repeats] if step.rows.history else []
    return t.present(*trees)


def _reads(step: Step) -> tuple[str, ...]:
    """Return the names that the step's trees read or vary."""
    trees = trees_of(step)
    nodes = [node for tree in trees for node in t.walk(tree)]
    varied = [node.variable for node in nodes if isinstance(node, t.Numeric | t.Fold)]
    varied += [name for node in nodes if isinstance(node, t.Substitution) for name in node.names]
    # `valid` may use the step's own value, and that is not a cycle.
    itself = step.name in t.names_in(*(tree for tree in trees if tree is not step.valid))
    return tuple(name for name in dict.fromkeys(t.names_in(*trees) + varied) if itself or name != step.name)


def _unguarded_names(tree: Tree, guarded: frozenset[str] = frozenset()) -> Iterator[str]:
    """Yield the names that the tree uses, except an `x` in a branch whose condition is `given(x)`."""
    match tree:
        case t.Name(name) if name not in guarded:
            yield name
        case t.Cases(branches):
            for branch in branches:
                inside = guarded | {branch.when.name} if isinstance(branch.when, t.Given) else guarded
                for part in t.children(branch):
                    yield from _unguarded_names(part, inside)
        case _:
            for child in t.children(tree):
                yield from _unguarded_names(child, guarded)


def _given_value(step: Step) -> list[Tree]:
    """Return the host's formula for an instance's input. Any other given value has no formula."""
    if not step.binding:
        return []
    return [step.tree.branches[0].value] if isinstance(step.tree, t.Cases) else t.present(step.tree)


def _without_alternatives(
    reads: Mapping[str, tuple[str, ...]], steps: Mapping[str, Step]
) -> dict[str, tuple[str, ...]]:
    """Return what each step reads, without the cycles of values that can be calculated from each other.

    A spring's rate follows from its coils, or the coils from a given rate. A formula that reads a value only
    if it is given does not wait for that value's formula, so this is not a real cycle.
    """
    result = dict(reads)
    for name, step in steps.items():
        settable = [read for read in reads[name] if _may_be_given(steps[read]) and read != name]
        trees = trees_of(step) if settable else []
        unguarded = {one for tree in trees for one in _unguarded_names(tree)}
        only_if_given = set(t.names_in(*trees)) - unguarded
        if cut := [read for read in settable if read in only_if_given and _leads_to(read, name, reads)]:
            instead = t.names_in(*(tree for read in cut for tree in _given_value(steps[read])))
            result[name] = tuple(dict.fromkeys([*(one for one in reads[name] if one not in cut), *instead]))
    return result


def _may_be_given(step: Step) -> bool:
    return step.role == "formula" and bool(step.input.settable or step.input.locked or step.binding)


def _leads_to(start: str, end: str, reads: Mapping[str, tuple[str, ...]]) -> bool:
    """Tell whether the step `start` reads the step `end`, directly or not."""
    pending, seen = [start], {start}
    while pending and end not in seen:
        new = set(reads[pending.pop()]) - seen
        pending += new
        seen |= new
    return end in seen


def needed_for_given(trees: Iterable[Tree], steps: Mapping[str, Step]) -> Iterator[str]:
    """Yield the names that must be computed to answer each `given(...)` in the trees.

    For a plain input there are none. A column needs its rows, and an instance's input needs its `with`
    formula.
    """
    for node in (node for tree in trees for node in t.walk(tree) if isinstance(node, t.Given)):
        step = steps[node.name]
        if step.role == "column":
            yield step.name
        elif step.binding and step.binding.given:
            yield from (*t.names_in(step.binding.given), *needed_for_given([step.binding.given], steps))


def _sorted(needs: Mapping[str, tuple[str, ...]]) -> Iterator[str]:
    """Yield each name after those that it needs, and otherwise in the order of the mapping."""
    written = {name: position for position, name in enumerate(needs)}
    sorter, ready = TopologicalSorter(needs), list[tuple[int, str]]()
    sorter.prepare()
    while sorter.is_active():
        for name in sorter.get_ready():
            heappush(ready, (written[name], name))
        yield (first := heappop(ready)[1])
        sorter.done(first)


def in_dependency_order(steps: Mapping[str, Step]) -> dict[str, Step]:
    """Return the steps with their links, each after those that it reads and otherwise in written order."""
    reads = _without_alternatives({name: _reads(step) for name, step in steps.items()}, steps)
    needs = {name: (*reads[name], *needed_for_given(trees_of(step), steps)) for name, step in steps.items()}
    try:
        order = list(_sorted(needs))
    except CycleError as error:
        cycle = error.args[1][::-1]
        cause = f"the formulas form a cycle: {' -> '.join(cycle)}"
        raise input_error(
            cause, "Make one of them an input, or solve for it with `root`.", steps[cycle[0]].place
        ) from None
    heights: dict[str, int] = {}
    for name in order:
        heights[name] = max((heights[read] + 1 for read in needs[name]), default=0)
        if heights[name] > limits.FORMULA_DEPTH:
            cause = f"formulas depend on each other deeper than the limit of {limits.FORMULA_DEPTH}"
            raise input_error(cause, "Shorten the chain.", steps[name].place)
    return {
        name: steps[name]._replace(links=Links(reads[name], 1 << index, height=heights[name]))
        for index, name in enumerate(order)
    }


def with_limit_dependencies(steps: Mapping[str, Step], dependencies: "Dependencies") -> dict[str, Step]:
    """Return the steps with the dependencies of their bounds and valid ranges recorded in `limited_by`.

    A bound that depends on `at`, a root or an integral is marked as `solved` and is not counted.
    """
    varying = sum(step.links.bit for step in steps.values() if _varies(*trees_of(step)))
    limited = {}
    for name, step in steps.items():
        bounds = tuple(
            bound._replace(solved=bool(dependencies.of(bound.limit) & varying) or _varies(bound.limit))
            for bound in step.input.bounds
        )
        trees = [bound.limit for bound in bounds if not bound.solved]
        trees += t.present(step.valid) if step.role == "input" else []
        limited[name] = step._replace(
            input=step.input._replace(bounds=bounds),
            links=step.links._replace(limited_by=dependencies.of(*trees)),
        )
    return limited


def _varies(*trees: Tree) -> bool:
    """Tell whether any of the trees varies a name, with `at` or a numeric function such as `root`."""
    return any(isinstance(node, t.Numeric | t.Substitution) for tree in trees for node in t.walk(tree))


class Dependencies:
    """Finds the steps that a tree depends on, as an integer with one bit for each step.

    A name that the tree sets itself does not count: `at(f, x = 1)` does not depend on `x`. While it searches,
    it also collects `asks_units` and `ordered_rows` for the plan.
    """

    def __init__(self, steps: Mapping[str, Step]) -> None:
        self.steps = steps
        self.masks: dict[str, int] = {}
        self.nesting: dict[str, int] = {}
        self.asks_units: set[str] = set()
        self.ordered_rows: set[str] = set()

    def add(self, step: Step) -> int:
        """Record and return a step's dependencies. The steps that it reads must have been added before."""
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
            case t.Name(name) if name in self.masks:
                return self.masks[name]
            case t.Name(name):
                # The step comes later in the order, so it is read only if it is given.
                return self.steps[name].links.bit | self.of(*_given_value(self.steps[name]))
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
            raise input_error(
                f"`{step.name}` is not one input with a unit", "Call `us_units` on an input that has a unit."
            )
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
        """Return the body's dependencies without the varied names. Refuse a name that cannot be varied."""
        mask = self.of(body)
        for name in names:
            step = self.steps[name]
            if step.role in ("rows", "column") or (step.per_row and not step.binding):
                raise input_error(
                    f"`{name}` belongs to rows, and cannot be varied", "Vary a name that scales it."
                )
            if not mask & self.steps[name].links.bit:
                raise input_error(f"the formula does not depend on `{name}`", "Vary a name that it uses.")
            for rows in t.open_rows(body):
                if self.masks[rows] & step.links.bit and not step.binding:
                    cause = f"the rows `{rows}` depend on `{name}`, so it cannot be varied within one of them"
                    raise input_error(cause, "Put the aggregate inside the `at`.")
            mask &= ~self.steps[name].links.bit
        return mask

    def require_bound(self, mask: int) -> None:
        """Raise InputError if these dependencies include a variable, since nothing gives it a value."""
        for step in self.steps.values():
            if step.role == "variable" and mask & step.links.bit:
                cause = f"it depends on the variable `{step.name}`, which nothing sets"
                raise input_error(cause, "Set it with `at`, `root`, `integral`, `maximum` or `fold`.")

    def _nesting(self, tree: Tree) -> int:
        """Return how many roots, integrals and maxima run inside each other when the tree is evaluated.

        An inner one counts only if it depends on the outer one's variable. Otherwise it is computed just
        once.
        """
        if isinstance(tree, t.Name):
            return self.nesting.get(tree.name, 0)
        inner = max(map(self._nesting, t.children(tree)), default=0)
        if not isinstance(tree, t.Numeric):
            return inner
        repeated = self._repeated_depth(tree.body, self.steps[tree.variable].links.bit, {})
        return max(inner, repeated + 1)

    def _repeated_depth(self, tree: Tree, varied: int, seen: dict[tuple[str, int], int]) -> int:
        """Return how deeply roots, integrals and maxima nest in `tree`.

        Only those count that must run again when a variable changes. `varied` is a bit mask of those
        variables.
        """
        if isinstance(tree, t.Name):
            if not self.nesting.get(tree.name) or not self.masks[tree.name] & varied:
                return 0
            if (key := (tree.name, varied)) not in seen:
                seen[key] = 0
                trees = trees_of(self.steps[tree.name])
                seen[key] = max((self._repeated_depth(part, varied, seen) for part in trees), default=0)
            return seen[key]
        inner = max((self._repeated_depth(child, varied, seen) for child in t.children(tree)), default=0)
        if isinstance(tree, t.Numeric):
            return max(
                inner, 1 + self._repeated_depth(tree.body, varied | self.steps[tree.variable].links.bit, seen)
            )
        return inner
