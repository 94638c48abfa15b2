"""Decides where each name of an instance gets its value, and what it is called in the host."""

from collections.abc import Iterator, Mapping
from typing import Literal

from designcheck.compiler.plan import Plan, Step
from designcheck.compiler.steps.graph import needed_for_given, trees_of
from designcheck.errors import did_you_mean, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.rule_set import Entry
from designcheck.language.syntax import tree as t

# Where a step of an instance gets its value:
#   bound      from a formula under `with`
#   hidden     from its own default, since a spec may not give it
#   redefined  from the host's own definition of that name
#   shared     from the one step that the host and the instance both use
#   settable   from the spec if that gives it, and otherwise from the instance's own default or formula
#   own        from its own formula, since it is not an input
Role = Literal["bound", "hidden", "redefined", "shared", "settable", "own"]


class Naming:
    """Gives each step of an instance a `Role`, and a name in the host.

    `defined` holds the host's own definitions. `imported` holds the inputs that instances have added to the
    host, each with whether it is shared. All instances of a host use the same `imported`, and this one adds
    to it.
    """

    def __init__(
        self,
        name: str,
        model: m.Instance,
        plan: Plan,
        defined: Mapping[str, Entry[m.Variable | m.Rows]],
        imported: dict[str, tuple[Step, bool]],
    ) -> None:
        self.name, self.model, self.plan = name, model, plan
        self.defined, self.imported = defined, imported
        self.roles: dict[str, Role] = {}
        self.imports: list[str] = []
        self._hidden = self._hidden_names()
        self._varied = {name for step in plan.steps.values() for name in _varied_names(step)}
        # `changed` steps have another value than outside the instance. `_by_row` steps differ by row.
        self.changed = {*model.with_, *self._hidden}
        self._by_row = set(model.with_ if model.for_each else ())
        for step in plan.steps.values():
            self._classify(step)

    def _hidden_names(self) -> set[str]:
        """Return the instance's inputs that a spec may not give, so that they keep their defaults.

        These are the inputs under `without`, those that a lock protects, those that `excludes` rules out
        because another is set under `with`, and those that `needs` ties to any of these.
        """
        steps, bound = self.plan.steps, self.model.with_
        inputs = [name for name, step in steps.items() if step.input.settable]
        locks = dict(_names_under_lock(steps))
        for name in (*bound, *self.model.without):
            if name in bound and name in locks:
                cause = f"`{name}` would change `{locks[name].name}`, locked by `{locks[name].defined_in}`"
                raise input_error(cause, "Remove it.", place_of(name))
            if name not in inputs:
                cause = f"`{name}` is not an input of `{self.plan.id}`"
                raise input_error(cause, did_you_mean(name, inputs), place_of(name))
        hidden = {*self.model.without, *locks}
        hidden |= {name for name in inputs if bound.keys() & steps[name].input.excludes}
        hidden |= {other for name in bound for other in steps[name].input.excludes}
        hidden |= {name for name in inputs if (hidden - bound.keys()).intersection(steps[name].input.needs)}
        return hidden - bound.keys()

    def _classify(self, step: Step) -> None:
        """Record the step's `Role`, and two facts that the steps which read it inherit.

        One is whether its value can differ from what the same rule set would compute outside this instance
        (`changed`). The other is whether it differs between the rows of the instance's `for_each`.
        """
        name, trees = step.name, trees_of(step)
        asked = [node.name for tree in trees for node in t.walk(tree) if isinstance(node, t.Given)]
        reads = {*step.links.reads, *needed_for_given(trees, self.plan.steps)}
        reads |= {other for other in asked if other in self.model.with_ or other in self._hidden}
        role = self.roles[name] = self._role(step, changed=bool(reads & self.changed))
        if role == "redefined" and not self.may_fall_back(name):
            return
        differs = name in self.defined and self.defined[name].place != step.place
        if reads & self.changed or role == "settable" or (role == "own" and differs):
            self.changed.add(name)
        if reads & self._by_row:
            self._by_row.add(name)

    def _role(self, step: Step, changed: bool) -> Role:
        """Return where a step of the instance gets its value (see `Role`).

        `changed` is true if the step reads a value that is special to this instance, such as one set under
        `with`. The step cannot then be shared with the host.
        """
        name = step.name
        if step.role == "column":
            return "shared" if self.roles[t.rows_of(name)] == "shared" else "own"
        if name in self.model.with_ or name in self._hidden:
            return "bound" if name in self.model.with_ else "hidden"
        if not step.input.settable:
            return "own"
        if name in self.defined and self.defined[name].place != step.place:
            return "redefined"
        # A varied name cannot be shared, because varying it would also change the formulas under `with`.
        alike = not changed and name not in self._varied
        if step.rows and step.rows.history and not alike:
            return "hidden"
        if name not in self.defined and name not in self.imported:
            self.imported[name] = step, alike
            self.imports.append(name)
        elif name in self.imported:
            first, shared = self.imported[name]
            alike = alike and shared and first.place == step.place
        return "shared" if alike else "settable"

    def may_fall_back(self, name: str) -> bool:
        """Tell whether the host makes the name optional, so that the instance may need its own default."""
        own = self.defined[name].definition
        return isinstance(own, m.Input | m.Rows) and own.optional and getattr(own, "default", None) is None

    def renamed(self, name: str) -> str:
        return name if self.roles[name] == "shared" else f"{self.name}.{name}"

    def by_row(self, *names: str) -> tuple[str, ...]:
        """Return the instance's `for_each` if any of the names differs by row, and otherwise nothing."""
        return (str(self.model.for_each),) if self._by_row.intersection(names) else ()

    def per_row(self, name: str) -> tuple[str, ...]:
        """Return the host's sets of rows in which the name has one value for each row."""
        return (*map(self.renamed, self.plan.steps[name].per_row), *self.by_row(name))


def _names_under_lock(steps: Mapping[str, Step]) -> Iterator[tuple[str, Step]]:
    """Yield each name that `with` may not set because of a lock, together with the locked step.

    These are the locked name itself, the inputs that `excludes` makes alternatives to it, and the settable
    formulas of other files that depend on it. Setting any of them would bypass the locked value.
    """
    for locked in (step for step in steps.values() if step.input.locked):
        for name, step in steps.items():
            alternative = name in locked.input.excludes or locked.name in step.input.excludes
            cut_off = (
                step.role == "formula" and step.input.settable and step.links.depends_on & locked.links.bit
            )
            if cut_off and step.tree and any(isinstance(node, t.Required) for node in t.walk(step.tree)):
                continue  # it has no formula in some cases, so it must stay settable
            if step is locked or alternative or (cut_off and step.defined_in != locked.defined_in):
                yield name, locked


def _varied_names(step: Step) -> Iterator[str]:
    for node in (node for tree in trees_of(step) for node in t.walk(tree)):
        if isinstance(node, t.Substitution):
            yield from node.names
        elif isinstance(node, t.Numeric | t.Fold):
            yield node.variable
