"""Where each name of an instance gets its value, and what it is called in the rule set that uses it."""

from collections.abc import Iterator, Mapping
from typing import Literal

from designcheck.compiler.graph import asked_of
from designcheck.compiler.plan import Plan, Step
from designcheck.compiler.steps import trees_of
from designcheck.errors import did_you_mean, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.rule_set import Entry
from designcheck.language.syntax import tree as t

# `bound`: by `with`. `hidden`: by `without`, or locked. `taken`: the user defines the name in its own way.
# `shared`: one step serves both. `offered`: a spec may give it, and else the instance computes its own.
Role = Literal["bound", "hidden", "taken", "shared", "offered", "own"]


class Sharing:
    """`imported` holds the inputs that earlier instances gave their user, each with whether it is shared."""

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
        self._hidden = self._left_out()
        self._varied = {name for step in plan.steps.values() for name in _varied_in(step)}
        # Steps whose value is not what it would be outside the instance; and those that differ by row.
        self.changed = {*model.with_, *self._hidden}
        self._by_row = set(model.with_ if model.for_each else ())
        for step in plan.steps.values():
            self._place(step)

    def _left_out(self) -> set[str]:
        steps, bound = self.plan.steps, self.model.with_
        inputs = [name for name, step in steps.items() if step.input.settable]
        locks = dict(_locked_out(steps))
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

    def _place(self, step: Step) -> None:
        name, trees = step.name, trees_of(step)
        asked = [node.name for tree in trees for node in t.walk(tree) if isinstance(node, t.Given)]
        reads = {*step.links.reads, *asked_of(trees, self.plan.steps)}
        reads |= {other for other in asked if other in self.model.with_ or other in self._hidden}
        role = self.roles[name] = self._role(step, changed=bool(reads & self.changed))
        if role == "taken" and not self.may_fall_back(name):
            return
        differs = name in self.defined and self.defined[name].place != step.place
        if reads & self.changed or role == "offered" or (role == "own" and differs):
            self.changed.add(name)
        if reads & self._by_row:
            self._by_row.add(name)

    def _role(self, step: Step, changed: bool) -> Role:
        name = step.name
        if step.role == "column":
            return "shared" if self.roles[t.rows_of(name)] == "shared" else "own"
        if name in self.model.with_ or name in self._hidden:
            return "bound" if name in self.model.with_ else "hidden"
        if not step.input.settable:
            return "own"
        if name in self.defined and self.defined[name].place != step.place:
            return "taken"
        # Varying a shared name would also move the user's formulas that `with` names.
        alike = not changed and name not in self._varied
        if step.rows and step.rows.history and not alike:
            return "hidden"
        if name not in self.defined and name not in self.imported:
            self.imported[name] = step, alike
            self.imports.append(name)
        elif name in self.imported:
            first, shared = self.imported[name]
            alike = alike and shared and first.place == step.place
        return "shared" if alike else "offered"

    def may_fall_back(self, name: str) -> bool:
        """Whether the user declares the name as one that a spec may leave out."""
        own = self.defined[name].definition
        return isinstance(own, m.Input | m.Rows) and own.optional and getattr(own, "default", None) is None

    def renamed(self, name: str) -> str:
        return name if self.roles[name] == "shared" else f"{self.name}.{name}"

    def by_row(self, *names: str) -> tuple[str, ...]:
        """The instance's own rows, if any of the names differs between them."""
        return (str(self.model.for_each),) if self._by_row.intersection(names) else ()

    def per_row(self, name: str) -> tuple[str, ...]:
        return (*map(self.renamed, self.plan.steps[name].per_row), *self.by_row(name))


def _locked_out(steps: Mapping[str, Step]) -> Iterator[tuple[str, Step]]:
    """Each locked name, its alternatives, and the formulas that a value would cut off from it."""
    for locked in (step for step in steps.values() if step.input.locked):
        for name, step in steps.items():
            alternative = name in locked.input.excludes or locked.name in step.input.excludes
            cut_off = (
                step.role == "formula" and step.input.settable and step.links.rests_on & locked.links.bit
            )
            if cut_off and step.tree and any(isinstance(node, t.Required) for node in t.walk(step.tree)):
                continue  # it may have to be given
            if step is locked or alternative or (cut_off and step.defined_in != locked.defined_in):
                yield name, locked


def _varied_in(step: Step) -> Iterator[str]:
    for node in (node for tree in trees_of(step) for node in t.walk(tree)):
        if isinstance(node, t.Substitution):
            yield from node.names
        elif isinstance(node, t.Numeric | t.Fold):
            yield node.variable
