"""Builds the plan of a rule set. `build_plan` runs every stage of the compiler in turn."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

from designcheck import limits
from designcheck.compiler.catalogue_inputs import catalogue_constraints
from designcheck.compiler.checks import CheckCompiler, CheckParser
from designcheck.compiler.constant_factors import combine_constants
from designcheck.compiler.diagrams import compile_diagram
from designcheck.compiler.floors import floors_of, locks_of
from designcheck.compiler.instances.instance import Instance
from designcheck.compiler.instances.loading import Used, Uses
from designcheck.compiler.instances.rules import InstanceRules
from designcheck.compiler.instances.taking_over import taken_over
from designcheck.compiler.laws import compile_laws
from designcheck.compiler.outline import compile_outline
from designcheck.compiler.plan import Carry, Check, Plan, Source, Step, Steps
from designcheck.compiler.steps.blanks import Blanks
from designcheck.compiler.steps.formulas import define_function
from designcheck.compiler.steps.graph import (
    Dependencies,
    in_dependency_order,
    trees_of,
    with_limit_dependencies,
)
from designcheck.compiler.steps.parsing import known_names, parse_steps
from designcheck.compiler.steps.row_tables import with_table
from designcheck.compiler.steps.type_checks import (
    check_limits_and_conditions,
    require_rows,
    with_checked_type,
)
from designcheck.compiler.steps.utilizations import utilization_step
from designcheck.compiler.tables import compile_table
from designcheck.errors import Problems, error_context, input_error
from designcheck.files.text import content_digest
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.rule_set import Entry, RuleSet
from designcheck.language.lookup_tables import Table
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import Vocabulary
from designcheck.language.typecheck import Checker

_T = TypeVar("_T")


def _compile_each(entries: Mapping[str, Any], compile_one: Callable[[str, Any], _T]) -> dict[str, _T]:
    """Compile every entry. If some are wrong, raise one InputError that reports them all."""
    problems, compiled = Problems(), {}
    for name, entry in entries.items():
        with problems.collecting(), error_context(f"`{name}`", entry.place):
            compiled[name] = compile_one(name, entry)
    problems.raise_any()
    return compiled


def build_plan(rule_set: RuleSet, hosts: tuple[Path, ...] = ()) -> Plan:
    """Compile a rule set. If it is an instance, `hosts` are the files that use it, outermost first."""
    top, files = rule_set.top, [loaded.file for loaded in rule_set.files.values()]
    if top.part:
        raise input_error(
            f"`{top.id}` is a part, not a rule set", "Name a rule set that includes it.", place_of(top.id)
        )
    tables = _compile_tables(rule_set)
    uses = Uses(rule_set, tables, cache(partial(_compile_used, rule_set, hosts)))
    names = Vocabulary(rule_set.values)
    parsed = _parse_all_steps(rule_set, uses, names, tables)
    parsed |= _utilization_steps(rule_set, uses, CheckParser(parsed, names))
    compiler = _finish_steps(in_dependency_order(parsed), names, tables)
    steps, dependencies = compiler.steps, compiler.dependencies
    instances = _compile_each(uses.instances, lambda _, one: _instance_rules(one, compiler))
    checks = _compile_checks(rule_set, instances.values(), compiler)
    own = {str(loaded.file.id) for path, loaded in rule_set.files.items() if not is_built_in(path)}
    constraints = (
        *(compiler.constraint(model) for file in files for model in file.constraints),
        *(constraint for one in instances.values() for constraint in one.constraints()),
        *map(compiler.constraint, catalogue_constraints(checks.values(), steps, tables, own)),
    )
    notes = (
        *(compiler.note(model) for file in files for model in file.notes),
        *(note for one in instances.values() for note in one.notes()),
    )
    disregards = (
        *(compiler.disregard(model) for file in files for model in file.disregards),
        *(disregard for one in instances.values() for disregard in one.disregards()),
    )
    diagrams = _compile_each(
        rule_set.diagrams, lambda name, entry: compile_diagram(name, entry.definition, compiler, checks)
    )
    read = _read_by(steps.values(), checks.values())
    # A formula that nothing reads exists only to be reported, so it must not depend on an unset variable.
    wanted = read.union(
        *(step.links.reads for step in steps.values()), _mentioned((*constraints, *notes, *diagrams.values()))
    )
    unread = {
        name: steps[name] for name in rule_set.values if steps[name].role == "formula" and name not in wanted
    }
    _compile_each(unread, lambda _, step: dependencies.require_bound(step.links.depends_on))
    sources = uses.sources()
    return Plan(
        id=str(top.id),
        title=top.title,
        about=top.about.strip(),
        standard="; ".join(dict.fromkeys(file.standard for file in files if file.standard)),
        not_covered=tuple(dict.fromkeys(item for file in reversed(files) for item in file.not_covered)),
        digest=_digest(sources, tables),
        sources=sources,
        steps=Steps(
            (name, step._replace(links=step.links._replace(output=_is_output(step, read))))
            for name, step in steps.items()
        ),
        declared=tuple(parsed),
        tables=tables,
        words=tuple(dict.fromkeys(_words(steps.values(), tables.values()))),
        asks_units=tuple(sorted(dependencies.asks_units)),
        ordered_rows=tuple(sorted(dependencies.ordered_rows)),
        floors=tuple(dict.fromkeys(floors_of(rule_set, uses.instances.values(), steps, names))),
        locks=tuple(dict.fromkeys(locks_of(rule_set, uses.instances.values()))),
        uses=tuple(instance.as_written() for instance in uses.instances.values()),
        needs_load=uses.needs_load(steps),
        checks=checks,
        constraints=constraints,
        notes=notes,
        disregards=disregards,
        carry=tuple(
            Carry(*(tuple(map(str, patterns)) for patterns in (carry.always, carry.derived, carry.never)))
            for file in files
            if (carry := file.carry)
        ),
        diagrams=tuple(diagrams.values()),
        outline=compile_outline(rule_set, uses.instances.values(), steps, parsed, checks),
        laws=compile_laws(rule_set, uses.instances.values(), compiler, checks),
    )


def _compile_tables(rule_set: RuleSet) -> dict[str, Table]:
    tables: dict[str, Table] = {}

    def add(name: str, entry: Entry[m.Table]) -> None:
        tables[name] = compile_table(name, entry.definition, rule_set.library, tables)

    _compile_each(rule_set.tables, add)
    return tables


def _digest(sources: Iterable[Source], tables: Mapping[str, Table]) -> str:
    """Return the hash of the rule files, and of each data file with the part of it that is read."""
    data = (f"{name} {file.digest} {file.data[1:]}" for name, one in tables.items() for file in one.files)
    return content_digest("".join([*(source.digest for source in sources), *data]).encode())


def _compile_used(host: RuleSet, hosts: tuple[Path, ...], path: Path) -> Used:
    """Load and compile the rule file at `path`, which `host` names under `use`."""
    hosts = (*hosts, list(host.files)[-1])
    if path in hosts:
        raise input_error(f"`{path.name}` would use itself", "Remove this instance.")
    if len(hosts) > limits.INCLUDE_DEPTH:
        cause = f"instances are nested deeper than the limit of {limits.INCLUDE_DEPTH}"
        raise input_error(cause, "Use the rule sets side by side.")
    rule_set = host.used(path)
    return Used(rule_set, build_plan(rule_set, hosts))


def _parse_all_steps(
    rule_set: RuleSet, uses: Uses, names: Vocabulary, tables: Mapping[str, Table]
) -> dict[str, Step]:
    """Return the rule set's own steps, the inputs that its instances add, and the steps of the instances."""
    instances = uses.instances
    for instance in instances.values():
        instance.declare(names)
    _compile_each(rule_set.functions, lambda name, entry: define_function(name, entry.definition, names))
    entries = _compile_each(
        rule_set.values, lambda name, entry: parse_steps(name, uses.with_like_resolved(entry), names, tables)
    )
    steps = {step.name: step for own in entries.values() for step in own}
    steps |= {step.name: step for instance in instances.values() for step in instance.inputs()}
    blanks = Blanks(steps, tables)
    rows = {name: entry for name, entry in rule_set.values.items() if isinstance(entry.definition, m.Rows)}
    steps |= _compile_each(rows, lambda name, entry: with_table(steps[name], entry.definition, names, blanks))
    _compile_each(instances, lambda _, instance: instance.bind(names, blanks))
    copied = _compile_each(instances, lambda _, instance: list(instance.steps(blanks)))
    return steps | {step.name: step for own in copied.values() for step in own}


def _utilization_steps(rule_set: RuleSet, uses: Uses, parser: CheckParser) -> dict[str, Step]:
    """Return a step for each check that a formula passes to `utilization`."""
    wanted, parser.names.utilizations = parser.names.utilizations, None
    if not wanted:
        return {}
    instances = _compile_each(uses.instances, lambda _, one: _instance_rules(one, parser))
    checks = _compile_checks(rule_set, instances.values(), parser)
    steps = (utilization_step(name, rows, place, checks) for (name, rows), place in wanted.items())
    return {step.name: step for step in steps}


def _finish_steps(steps: dict[str, Step], names: Vocabulary, tables: Mapping[str, Table]) -> CheckCompiler:
    """Check each step's type, record its dependencies and simplify its formula, all in place.

    Return the compiler for the checks, constraints and notes that read these steps.
    """
    types = {name: step.type for name, step in steps.items()}
    checker, dependencies = Checker(types, tables), Dependencies(steps)

    def finish(name: str, step: Step) -> Step:
        depends_on = dependencies.add(step)
        step = with_checked_type(step, checker)
        types[name] = step.type
        code = step.code or (step.tree and combine_constants(step.tree))
        return step._replace(links=step.links._replace(depends_on=depends_on), code=code)

    steps.update(_compile_each(steps, finish))
    _compile_each(steps, lambda _, step: check_limits_and_conditions(step, steps, checker))
    steps.update(with_limit_dependencies(steps, dependencies))
    return CheckCompiler(checker, dependencies, names)


def _instance_rules(instance: Instance, compiler: CheckParser) -> InstanceRules:
    when = compiler.condition(instance.model.when, True, instance.rows)
    require_rows(instance.rows, *t.present(when))
    return InstanceRules(instance, when)


def _compile_checks(
    rule_set: RuleSet, instances: Iterable[InstanceRules], compiler: CheckParser
) -> dict[str, Check]:
    """Return the rule set's own checks, and those of its instances that no check replaces with `from`."""
    from_instances: dict[str, Check] = {}
    for one in instances:
        with error_context(f"`{one.instance.name}`", one.instance.place):
            from_instances |= {check.name: check for check in one.checks()}
    checks = _compile_each(rule_set.checks, lambda name, entry: compiler.check(name, entry, from_instances))
    for name, entry in rule_set.checks.items():
        if name in from_instances and entry.definition.from_ != name:
            raise input_error(f"`{name}` is already a check of an instance", "Rename it.", entry.place)
    taken = taken_over(rule_set)
    checks = {name: check for name, check in from_instances.items() if name not in taken} | checks
    for entry in rule_set.checks.values():
        known_names(repeat.checks if (repeat := entry.definition.waived_with) else [], checks)
    return checks


def _is_output(step: Step, read: set[str]) -> bool:
    return step.role == "formula" and not step.doc.drawing and step.name not in read


def _read_by(steps: Iterable[Step], checks: Iterable[Check]) -> set[str]:
    read = {name for step in steps for name in step.links.reads if not step.doc.drawing}
    return read.union(*(t.names_in(check.require, check.when, check.valid) for check in checks))


def _mentioned(record: tuple[Any, ...]) -> Iterator[str]:
    """Yield the names in every tree that a record contains, at any depth."""
    for part in record:
        if isinstance(part, t.Name):
            yield part.name
        elif isinstance(part, tuple):
            yield from _mentioned(part)


def _words(steps: Iterable[Step], tables: Iterable[Table]) -> Iterator[str]:
    """Yield every choice that a step or a table can have as its value."""
    for step in steps:
        yield from step.choices
        yield from (node.text for tree in trees_of(step) for node in t.walk(tree) if isinstance(node, t.Word))
    for table in tables:
        yield from (word for column in table.units for word in table.words(column))
