"""Copies the checks, constraints, notes and `disregards` of an instance into the host."""

from collections.abc import Iterator

from designcheck.compiler.instances.instance import Instance, as_limit
from designcheck.compiler.plan import Check, Condition, Constraint, Disregard, Note, Step, Template, Wording
from designcheck.compiler.steps.blanks import ALWAYS
from designcheck.compiler.steps.parsing import known_names
from designcheck.errors import input_error
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree


class InstanceRules:
    """The rules of one instance, in the host's names. They apply only where the instance's `when` is true."""

    def __init__(self, instance: Instance, when: Tree | None) -> None:
        self.instance, self.when = instance, when
        self.plan, self.rows, self.tree = instance.plan, instance.rows, instance.tree

    def checks(self) -> Iterator[Check]:
        own = self.instance
        applies = [Condition(self.when, (own.model.skipped.strip(),))] if self.when else []
        left_out = known_names(own.model.without_checks, self.plan.checks)
        for name, check in self.plan.checks.items():
            if name in left_out:
                continue
            if check.over_cases:
                continue  # only the host knows which of its own inputs may differ between the cases
            if check.rows and self.rows:
                cause = f"`{self.plan.id}` already gives a finding for each row, in `{name}`"
                raise input_error(cause, "Use it once under a name for each, without `for_each`.")
            yield check._replace(
                name=f"{own.name}.{name}",
                title=check.title if self.rows else f"{check.title} ({own.name})",
                require=self.tree(check.require),
                conditions=(*applies, *map(self._condition, check.conditions)),
                ranges=tuple(map(self._condition, check.ranges)),
                message=own.template(check.message),
                concerns=self._concerns(check.concerns),
                other_wording=check.other_wording and self._wording(check.other_wording),
                waived_with=None,  # the host may rename or replace the checks that it names
                rows=self.rows or (check.rows and own.naming.renamed(check.rows)),
            )

    def _wording(self, wording: Wording) -> Wording:
        return wording._replace(when=self.tree(wording.when), message=self.instance.template(wording.message))

    def _condition(self, condition: Condition) -> Condition:
        return Condition(self.tree(condition.holds), self.instance.template(condition.otherwise))

    def _concerns(self, names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(source for name in names for source in self.instance.stated_as(name))

    def _in_host_terms(
        self, holds: Tree | None, rows: str, message: Template
    ) -> tuple[Tree | None, str, Template]:
        """Return the condition, rows and message of an instance's note or constraint, in the host's names.

        If it reads a value that is special to this instance, the message starts with the instance's name. An
        instance with `for_each` gets no such prefix.
        """
        own = self.instance
        read = [*message[1::2], *_mentioned(holds)]
        holds, rows, message = self.tree(holds), rows and own.naming.renamed(rows), own.template(message)
        if own.naming.by_row(*read):
            holds = t.Aggregate("any", rows, (holds,)) if rows and holds else holds
            return t.all_of(self.when, holds), self.rows, message
        when = t.Aggregate("any", self.rows, (self.when or ALWAYS,)) if self.rows else self.when
        if not self.rows and own.naming.changed.intersection(read):
            message = (f"`{own.name}`: {message[0]}", *message[1:])
        return t.all_of(when, holds), rows, message

    def notes(self) -> Iterator[Note]:
        """Yield the instance's notes, except those that the host leaves out.

        A note that tries another value of an input that the host fixes is left out too.
        """
        left_out = set(known_names(self.instance.model.without_notes, self.plan.steps))
        for note in self.plan.notes:
            if left_out.intersection(_mentioned(note.when)):
                continue
            nodes = t.walk(note.when) if note.when else ()
            tried = [name for node in nodes if isinstance(node, t.Substitution) for name in node.names]
            if any(self.instance.roles[name] == "hidden" for name in tried):
                continue
            when, rows, message = self._in_host_terms(note.when, note.rows, note.message)
            yield Note(when, message, rows)

    def constraints(self) -> Iterator[Constraint]:
        for name, step in self.plan.steps.items():
            for rule in self._input_rules(step):
                one = self._constraint(rule)
                # Test the host's formula. The step itself would be marked implausible, and constraints
                # do not apply to such a value.
                if value := None if step.rows else self.instance.values.get(name):
                    one = one._replace(breach=_substitute(one.breach, self.instance.reference(name), value))
                others = set(_mentioned(rule.breach)) - {name}
                if one.rows and isinstance(value, t.Name) and not (value.rows or others):
                    # The spec gives this value once for all rows, so the error must not blame the first row.
                    own_name = self.instance.naming.renamed(name)
                    message = tuple(value.name if part == own_name else part for part in one.message)
                    breach = t.Aggregate("any", one.rows, (one.breach,))
                    one = one._replace(breach=breach, rows="", message=message)
                yield one
        yield from map(self._constraint, self.plan.constraints)

    def _constraint(self, one: Constraint) -> Constraint:
        breach, rows, message = self._in_host_terms(one.breach, one.rows, one.message)
        assert breach
        return one._replace(breach=breach, rows=rows, message=message, concerns=self._concerns(one.concerns))

    def _input_rules(self, step: Step) -> Iterator[Constraint]:
        """Yield the bounds, `whole`, `needs` and `excludes` of an instance's input as constraints.

        The gate tests these only on values that a spec gives, and so would miss a value that comes from
        `with`.
        """
        own, name = self.instance, step.name
        rows = t.rows_of(name) if step.role == "column" else ""
        role = own.roles[rows or name]
        if role in ("hidden", "own"):
            return
        value, short = t.Name(name), name.rpartition(".")[2]
        given = t.Given(name) if not rows or step.may_be_blank else ALWAYS

        def broken(condition: Tree, *message: str, hint: str = "Check the value and its unit.") -> Constraint:
            return Constraint(step.place, t.Logic("and", (given, condition)), rows, message, hint, (name,))

        for bound in step.input.bounds:
            if not (role == "shared" and own.is_shared(bound.limit)):
                within = t.Comparison((bound.operator,), (value, as_limit(bound.limit)))
                yield broken(t.Logic("not", (within,)), f"`{short}` must be {bound.text}, but is ", name, "")
        if step.input.whole and role != "shared":
            fraction = t.Comparison(("!=",), (value, t.Call("floor", (value,))))
            yield broken(fraction, f"`{short}` must be a whole number, but is ", name, "")
        for other in () if rows else step.input.needs:
            if not (own.is_public(name) and own.is_public(other)):
                lacking = t.Logic("not", (t.Given(other),))
                yield broken(lacking, f"`{short}` is given without `{other}`", hint="Give both.")
        for other in () if rows else step.input.excludes:
            if not (own.is_public(name) and own.is_public(other)):
                message = f"`{short}` and `{other}` are alternatives, but both are given"
                yield broken(t.Given(other), message, hint="Keep one of the two.")

    def disregards(self) -> Iterator[Disregard]:
        """Yield the instance's `disregards`, for the names under which a spec states the inputs.

        With `for_each`, at least one row must use the input, and the reason must hold in every row that does.
        """
        own = self.instance
        for inputs, when, because, _ in self.plan.disregards:
            public = tuple(name for name in inputs if name not in own.roles or own.roles[name] == "shared")
            groups = [(public, self.when)] if public else []
            for name in (name for name in inputs if name not in public and own.stated_as(name)):
                given = self.tree(t.Given(name)) if name in own.values else None
                groups.append((own.stated_as(name), t.all_of(self.when, given)))
            for names, counts in groups:
                holds = self.tree(when)
                some = t.Aggregate("any", self.rows, (t.all_of(counts, holds) or ALWAYS,))
                yield Disregard(names, self._in_all_rows(counts, holds), because, some if self.rows else None)

    def _in_all_rows(self, counts: Tree | None, holds: Tree | None) -> Tree | None:
        """Return the condition that `counts` is true in some row, and `holds` in all such rows."""
        if not self.rows:
            return t.all_of(counts, holds)
        either = t.Logic("or", (t.Logic("not", (counts or ALWAYS,)), holds or ALWAYS))
        return t.all_of(
            t.Aggregate("any", self.rows, (counts or ALWAYS,)), t.Aggregate("all", self.rows, (either,))
        )


def _substitute(tree: Tree, name: t.Name, value: Tree) -> Tree:
    """Return the tree with `value` in place of each mention of the name."""
    if isinstance(tree, t.Name):
        return value if tree == name else tree
    rebuilt: Tree = t.rebuilt(tree, lambda child: _substitute(child, name, value))
    return rebuilt


def _mentioned(tree: Tree | None) -> list[str]:
    """Return the names that the tree reads, and those that it passes to `given`."""
    asked = [node.name for node in (t.walk(tree) if tree else ()) if isinstance(node, t.Given)]
    return [*t.names_in(tree), *asked]
