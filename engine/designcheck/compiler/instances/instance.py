"""Copies the steps of an instance into the host's plan, under new names.

Evaluation therefore needs no code for instances. One with `for_each` is just a set of formulas for each row.
"""

from collections.abc import Container, Iterator, Mapping
from typing import Any, TypeVar

from designcheck.compiler.instances.naming import Naming
from designcheck.compiler.plan import Binding, InputRules, RowEntry, RowSource, Step, Template, Use
from designcheck.compiler.steps.blanks import ALWAYS, NEVER, Blanks
from designcheck.compiler.steps.graph import trees_of
from designcheck.compiler.steps.row_tables import entry_of
from designcheck.compiler.steps.type_checks import require_rows
from designcheck.errors import Place, error_context, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import Vocabulary, parse
from designcheck.language.syntax.tree import Tree

_T = TypeVar("_T", bound=Tree | None)


class Instance:
    """One entry of `use`. The compiler calls `declare`, `inputs`, `bind` and `steps`, in that order.

    The host is the rule set that has the `use`. `tables` maps the instance's lookup tables to their names in
    the host. After `bind`, `values` holds the host's formula for each input that the host supplies, and
    `sources` holds the inputs of the spec that each such formula copies unchanged.
    """

    def __init__(self, naming: Naming, place: Place, tables: Mapping[str, str]) -> None:
        self.naming, self.place, self.tables = naming, place, tables
        self.name, self.model, self.plan, self.roles = (
            naming.name,
            naming.model,
            naming.plan,
            naming.roles,
        )
        self.rows = str(self.model.for_each or "")
        self.values: dict[str, Tree] = {}
        self.sources: dict[str, tuple[str, ...]] = {}

    def declare(self, names: Vocabulary) -> None:
        """Add the instance's names to those that the host's formulas may use."""
        for name, step in self.plan.steps.items():
            if self.roles[name] == "shared":
                names.shared[f"{self.name}.{name}"] = name
            elif not step.doc.local:
                names[f"{self.name}.{name}"] = self.naming.per_row(name)
                if step.rows:
                    names.row_sets.add(f"{self.name}.{name}")
        for step in self._imported():
            names[step.name] = step.per_row
            if step.rows:
                names.row_sets.add(step.name)

    def as_written(self) -> Use:
        bound = tuple((str(name), self.values[name]) for name in self.model.with_)
        return Use(self.name, self.plan.id, self.model.about or self.plan.title, self.rows, bound)

    def reference(self, name: str) -> t.Name:
        return t.Name(self.naming.renamed(name), self.naming.per_row(name))

    def tree(self, tree: _T, from_spec: Container[str] = ()) -> _T:
        """Return a tree of the instance with each name replaced by its name in the host.

        The names in `from_spec` stay as they are, and so read the value that the spec gives.
        """
        node: Any = tree and t.rebuilt(tree, lambda part: self.tree(part, from_spec))
        renamed = self.naming.renamed
        match node:
            case t.Name(name) if name not in from_spec:
                node = self.reference(name)
            case t.Given(name, us_units=True):
                node = self._us_units(name)
            # Whether the spec gives a value is the same in every row, even if the value's formula is not.
            case t.Given(name) if self.roles[name] != "settable" and name not in from_spec:
                node = t.Given(*self.reference(name))
            case t.Required(name):
                node = t.Required(name if self.roles[name] == "settable" else renamed(name))
            case t.Lookup(table):
                node = node._replace(table=self.tables[table])
            case t.Aggregate() | t.Window() | t.This():
                node = node._replace(rows=renamed(node.rows))
            case t.Fold(rows, _, variable):
                node = node._replace(rows=renamed(rows), variable=renamed(variable))
            case t.Numeric():
                node = node._replace(variable=renamed(node.variable))
            case t.Substitution(_, names):
                node = node._replace(names=tuple(map(renamed, names)))
        return node  # type: ignore[no-any-return]

    def _us_units(self, name: str) -> Tree:
        """Return the tree that replaces the instance's `us_units(name)` in the host.

        It is true if the spec uses US units for any input whose value is copied to `name`. Columns do not
        count.
        """
        sources = [name] if self.roles[name] == "shared" else self.sources.get(name, ())
        asked = tuple(t.Given(source, us_units=True) for source in sources if not t.rows_of(source))
        return t.Logic("or", (*asked, NEVER))

    def template(self, template: Template) -> Template:
        def renamed(name: str) -> str:
            return self.naming.renamed(name) if name in self.roles else f"{renamed(t.rows_of(name))}.name"

        return tuple(renamed(part) if index % 2 else part for index, part in enumerate(template))

    def _imported(self) -> Iterator[Step]:
        for name in self.naming.imports:
            step = self.plan.steps[name]
            yield from (
                step,
                *(self.plan.steps[column] for column in (step.rows.columns if step.rows else ())),
            )

    def inputs(self) -> Iterator[Step]:
        """Yield the inputs that the instance adds to the host.

        A bound, `needs` or `excludes` that involves a name inside the instance is removed here.
        `InstanceRules` turns it into a constraint.
        """
        for step in self._imported():
            rules = step.input._replace(
                needs=tuple(filter(self.is_public, step.input.needs)),
                excludes=tuple(filter(self.is_public, step.input.excludes)),
                bounds=tuple(bound for bound in step.input.bounds if self.is_shared(bound.limit)),
            )
            if self.roles[step.name] == "shared":
                yield self._copy(step)._replace(input=rules, binding=None)
            elif step.role == "column":
                yield step._replace(input=rules)
            else:
                yield step._replace(
                    role="rows" if step.rows else "input",
                    tree=None,
                    code=None,
                    when=None,
                    valid=None,
                    rows=step.rows and step.rows._replace(table=None, sort_by=()),
                    input=rules._replace(optional=rules.optional or _has_value(step)),
                )

    def is_public(self, name: str) -> bool:
        """Tell whether a spec can give this input of the instance directly, as `speed` for `left.speed`."""
        return self.roles[name] in ("shared", "settable")

    def is_shared(self, tree: Tree) -> bool:
        """Tell whether the tree reads only names that the instance shares with the host."""
        return all(self.roles[name] == "shared" for name in t.names_in(tree))

    def bind(self, names: Vocabulary, blanks: Blanks) -> None:
        """Parse the formulas under `with`, and fill in `values` and `sources`."""
        if self.rows and not (self.rows in blanks.steps and blanks.steps[self.rows].rows):
            raise input_error(
                f"there are no rows `{self.rows}`",
                "Declare them under `rows`.",
                place_of(self.model.for_each),
            )
        for name, role in self.roles.items():
            if role == "bound":
                with error_context(f"`{name}`", place_of(self.model.with_[name])):
                    self.values[name] = parse(
                        self.model.with_[name], names, per_row=filter(None, [self.rows])
                    )
                    require_rows(self.rows, self.values[name])
            elif role in ("redefined", "settable"):
                self.values[name] = t.Name(name)
        self.sources = {name: blanks.sources(value) for name, value in self.values.items()}

    def steps(self, blanks: Blanks) -> Iterator[Step]:
        """Yield the instance's steps under their names in the host, except the shared ones."""
        for name, step in self.plan.steps.items():
            own = self._copy(step)
            if name in self.values:
                place = place_of(self.model.with_[name]) if name in self.model.with_ else self.place
                with error_context(f"`{name}`", place):
                    yield self._bind_step(step, own._replace(place=place), blanks)
            elif self.roles[name] == "hidden":
                yield _as_formula(own)._replace(binding=Binding(self.name, NEVER))
            elif self.roles[name] == "own":
                yield own

    def _copy(self, step: Step) -> Step:
        inner = step.binding or Binding("")
        # Of two values that follow from each other, one reads the other only if the spec gives it. It must
        # not depend on the instance's formula for that value, which may differ from row to row.
        only_if_given = set(t.names_in(*trees_of(step))).difference(step.links.reads, [step.name])
        from_spec = {name for name in only_if_given if self.roles[name] in ("settable", "redefined")}
        return step._replace(
            name=self.naming.renamed(step.name),
            tree=self.tree(step.tree, from_spec),
            code=self.tree(step.code, from_spec),
            when=self.tree(step.when, from_spec),
            valid=self.tree(step.valid, from_spec),
            rows=step.rows and self._rows(step.rows),
            per_row=self.naming.per_row(step.name),
            input=InputRules(optional=step.may_be_blank),
            binding=Binding(
                self.name,
                self.tree(inner.given),
                tuple(source for name in inner.sources for source in self.stated_as(name)),
                self.tree(inner.fallback),
            ),
        )

    def stated_as(self, name: str) -> tuple[str, ...]:
        """Return the names under which a spec states this input or column of the instance."""
        rows, _, column = name.rpartition(".")
        if rows in self.sources:
            return tuple(f"{source}.{column}" for source in self.sources[rows])
        return (name,) if self.roles[name] == "shared" else self.sources.get(name, ())

    def _rows(self, source: RowSource) -> RowSource:
        renamed = self.naming.renamed
        table = source.table and tuple(
            RowEntry(
                self.tree(entry.when),
                tuple(map(self.tree, entry.cells)),
                tuple(map(self.tree, entry.filled)),
                entry.for_each and renamed(entry.for_each),
                self.tree(entry.up_to),
                self.template(entry.name),
                entry.needed,
            )
            for entry in source.table
        )
        return source._replace(
            columns=tuple(map(renamed, source.columns)),
            table=table,
            sort_by=tuple(map(renamed, source.sort_by)),
            history=source.history and renamed(source.history),
            repeats=self.tree(source.repeats),
        )

    def _bind_step(self, step: Step, own: Step, blanks: Blanks) -> Step:
        """Return a step that takes the host's value or, where that is blank, its own default or formula."""
        name, value = step.name, self.values[step.name]
        given = t.Given(name) if self.roles[name] == "settable" else blanks.filled(value)
        if self.roles[name] == "redefined" and not self.naming.may_fall_back(name):
            given = ALWAYS
        fallback = own.code if step.role == "formula" else None
        own = own._replace(binding=Binding(self.name, given, self.sources[name], fallback), code=None)
        if own.rows:
            return own._replace(rows=self._bind_rows(step, own.rows, given, blanks))
        limits = None if self.roles[name] == "settable" else step.input.plausible
        plausible = limits and t.Comparison(("<=", "<="), (as_limit(limits[0]), value, as_limit(limits[1])))
        branches = [t.Branch(None, value, plausible)]
        when, valid = None, own.valid if step.role == "input" else None
        if given != ALWAYS and own.tree:
            branches = [t.Branch(given, value, plausible), t.Branch(None, own.tree, label=_label(step))]
            when = own.when and t.Logic("or", (given, own.when))
            valid = valid or (own.valid and t.Logic("or", (given, own.valid)))
        tree = t.Cases(tuple(branches)) if plausible or len(branches) > 1 else value
        doc = own.doc._replace(valid_for="") if plausible else own.doc
        return own._replace(role="formula", tree=tree, when=when, valid=valid, doc=doc)

    def _bind_rows(self, step: Step, own: RowSource, given: Tree, blanks: Blanks) -> RowSource:
        """Return a `RowSource` that copies the host's rows into the instance's rows, column by column."""
        value = self.values[step.name]
        source = blanks.steps.get(value.name) if isinstance(value, t.Name) else None
        if not (source and source.rows and step.rows):
            raise input_error("it takes rows", "Name a set of rows that has its columns.")
        if own.series:
            raise input_error(
                "a series cannot be bound", "Leave it out, so that a spec gives it by its own name."
            )
        columns = {name.rpartition(".")[2]: self._copy(self.plan.steps[name]) for name in step.rows.columns}
        full = {short: f"{source.name}.{short}" for short in columns}
        written = {
            short: t.Name(name, (source.name,)) for short, name in full.items() if name in blanks.steps
        }
        for short, column in columns.items():
            if short not in written and column.tree is None and not column.may_be_blank:
                raise input_error(
                    f"`{source.name}` lacks the column `{short}`", "Add it, or a formula of that name."
                )
        falls_back = given != ALWAYS and own.table is not None
        copy = entry_of(written, columns, blanks)._replace(for_each=source.name, needed=not falls_back)
        absent = t.Logic("not", (given,))
        others = [entry._replace(when=t.Logic("and", (absent, entry.when))) for entry in own.table or ()]
        return RowSource(own.columns, table=(copy, *(others if falls_back else ())))


def _has_value(step: Step) -> bool:
    return step.tree is not None or (step.rows is not None and step.rows.table is not None)


def as_limit(tree: Tree) -> Tree:
    """Return an input's limit for a formula. Its numbers lose their places, so they are not mutated."""
    if isinstance(tree, t.Number):
        return tree._replace(value=float(tree.value))
    limit: Tree = t.rebuilt(tree, as_limit)
    return limit


def _label(step: Step) -> str:
    """Return the label for the branch that falls back on a default, so that findings list it as assumed."""
    return t.ASSUMED if step.role == "input" else ""


def _as_formula(step: Step) -> Step:
    return step if step.rows else step._replace(role="formula", tree=step.tree or t.Required(step.name))
