"""Loads and compiles the rule sets that a host names under `use`, and resolves `like`."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from designcheck import limits
from designcheck.compiler.instances.instance import Instance
from designcheck.compiler.instances.naming import Naming
from designcheck.compiler.plan import Plan, Source, Step
from designcheck.errors import did_you_mean, error_context, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.rule_set import Entry, RuleSet
from designcheck.language.lookup_tables import Table
from designcheck.language.syntax import tree as t

# `like` does not copy these keys. They refer to the instance's other names, or are handled separately.
_NOT_COPIED = {"override", "locked", "needs", "excludes", "valid", "valid_for", "choices_from", "optional"}


class Used(NamedTuple):
    rule_set: RuleSet
    plan: Plan


class Uses:
    """All the instances of a rule set. Their lookup tables are added to the host's `tables`."""

    def __init__(self, rule_set: RuleSet, tables: dict[str, Table], build: Callable[[Path], Used]) -> None:
        self.rule_set, self.tables = rule_set, tables
        self.instances: dict[str, Instance] = {}
        self._used: dict[str, Used] = {}
        self._references: list[tuple[str, tuple[str, str]]] = []
        imported: dict[str, tuple[Step, bool]] = {}
        for name, (model, _, place) in rule_set.instances.items():
            with error_context(f"`{name}`", place):
                if name in rule_set.values or name in imported:
                    raise input_error("a value has the same name", "Rename one.")
                file = place_of(model.rules).file or ""
                path = rule_set.library.find(model.rules, Path(file).parent)
                self._references.append((file, (str(model.rules), str(path))))
                used = self._used[name] = build(path)
                if sum(len(one.plan.steps) for one in self._used.values()) > limits.RULE_SET_NAMES:
                    cause = f"the instances have more names than the limit of {limits.RULE_SET_NAMES}"
                    raise input_error(cause, "Use one instance with `for_each`.")
                naming = Naming(name, model, used.plan, rule_set.values, imported)
                self.instances[name] = Instance(naming, place, self._table_names(name, used))

    def _table_names(self, instance: str, used: Used) -> dict[str, str]:
        """Add an instance's tables to the host's, and return the name that each has there.

        If both include the same table, the host's is used, so rows that the host adds apply in the instance
        too.
        """
        names = {}
        for name, table in used.plan.tables.items():
            ours, theirs = self.rule_set.tables.get(name), used.rule_set.tables.get(name)
            same = (ours and theirs and ours.place == theirs.place) or self.tables.get(name, table) == table
            names[name] = name if same else f"{instance}.{name}"
            self.tables.setdefault(names[name], table._replace(name=names[name]))
        return names

    def sources(self) -> tuple[Source, ...]:
        """Return the plan's files, each before those that include or use it. The host's own is last."""
        own = [
            Source(str(file.id), str(path), digest, includes + self._used_by(str(path)))
            for path, (file, digest, includes) in self.rule_set.files.items()
        ]
        inner = [source for used in self._used.values() for source in used.plan.sources]
        return tuple({source.path: source for source in (*inner, *own)}.values())

    def _used_by(self, path: str) -> tuple[tuple[str, str], ...]:
        return tuple(reference for file, reference in self._references if file == path)

    def needs_load(self, steps: Mapping[str, Step]) -> bool:
        """Tell whether a spec must give a load, which is so if it can give any input that is marked as one.

        If this rule set itself supplies one of an instance's loads, that instance's other loads do not count.
        """
        spare: set[str] = set()
        for one in self.instances.values():
            if any(one.plan.steps[name].input.load for name in one.values if one.roles[name] != "settable"):
                spare.update(name for name in one.roles if name not in self.rule_set.values)
        return any(
            step.input.load and step.input.settable for name, step in steps.items() if name not in spare
        )

    def with_like_resolved(self, entry: Entry[m.Variable | m.Rows]) -> Entry[m.Variable | m.Rows]:
        """Return the definition with the keys that `like` copies from an instance's input."""
        model = entry.definition
        if isinstance(model, m.Rows):
            columns = {name: self._resolve_like(column) for name, column in model.columns.items()}
            return entry._replace(definition=model.model_copy(update={"columns": columns}))
        return entry._replace(definition=self._resolve_like(model)) if isinstance(model, m.Input) else entry

    def _resolve_like(self, model: m.Input) -> m.Input:
        if not model.like:
            return model
        instance, _, name = model.like.partition(".")
        used = self._used.get(instance)
        other = used.rule_set.values[name].definition if used and name in used.rule_set.values else None
        if not (used and isinstance(other, m.Givable)):
            known = [f"{one}.{name}" for one, used in self._used.items() for name in used.rule_set.values]
            cause = f"no instance has the input `{model.like}`"
            hint = did_you_mean(model.like, known)
            if model.like in self.rule_set.values:
                hint = "Write out its keys. Only a column can be `like` another, and only within one file."
            raise input_error(cause, hint, place_of(model.like))
        step = used.plan.steps[name]
        keys = (other.model_fields_set & m.Input.model_fields.keys()) - _NOT_COPIED - {*m.BOUNDS, "default"}
        keys |= {
            bound.words.replace(" ", "_") for bound in step.input.bounds if isinstance(bound.limit, t.Number)
        }
        update: dict[str, Any] = {key: getattr(other, key) for key in keys}
        update |= {"choices": list(step.choices) or None, "flag": step.kind == "flag"}
        if (
            isinstance(other, m.Input)
            and isinstance(step.tree, t.Number | t.Word | t.Truth)
            and not model.optional
        ):
            update["default"] = other.default
        elif step.tree or step.input.optional:
            update["optional"] = True
        return model.model_copy(update={key: update[key] for key in update.keys() - model.model_fields_set})
