"""Finds the locks of a rule set, and its floors: the bounds that house rules put on included inputs."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path

from designcheck.compiler.instances.instance import Instance
from designcheck.compiler.plan import Bound, Floor, Step
from designcheck.errors import InputError, Place, input_error
from designcheck.language import model as m
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.rule_set import RuleSet
from designcheck.language.syntax.parser import Vocabulary, parse
from designcheck.language.syntax.tree import names_in, open_rows, rows_of


def floors_of(
    rule_set: RuleSet, instances: Collection[Instance], steps: Mapping[str, Step], names: Vocabulary
) -> Iterator[Floor]:
    """Yield the floors of the rule set and of its instances. Refuse a rule file that gets under one."""
    of_instances = {name for one in instances for name, role in one.roles.items() if role == "redefined"}
    for path, loaded in rule_set.files.items():
        for floor in () if is_built_in(path) else _floors_in(loaded.file, of_instances, names):
            step = steps[floor.name]
            if not any(bound.implies(floor.bound) for bound in step.input.bounds):
                cause = f"`{floor.name}` must be {floor.bound.text}, by the floor that `{floor.set_by}` sets"
                raise input_error(cause, "Keep that bound, or give a stricter constant.", step.place)
            if _is_least_requirement(floor, step):
                for name, old, _, place in rule_set.overrides_that_drop(floor.name, path):
                    # The default of an input is not protected, since a spec may replace it too.
                    if name[1] not in floor.left_open and not isinstance(old, m.Input):
                        raise _cut_off(name[1], floor, place)
            yield floor
    for one in instances:
        for floor in one.plan.floors:
            _require_used_by_instance(one, floor, steps)
            yield from _in_host(one, floor)


def _in_host(instance: Instance, floor: Floor) -> Iterator[Floor]:
    """Yield an instance's floor on each input or column of the host that the instance takes unchanged."""

    def names_of(name: str) -> tuple[str, ...]:
        is_same = instance.roles[name] in ("shared", "settable", "redefined")
        return (name,) if is_same else instance.stated_as(name)

    bound = floor.bound._replace(limit=instance.tree(floor.bound.limit))
    left_open = tuple(own for name in floor.left_open if name in instance.roles for own in names_of(name))
    for name in names_of(floor.name):
        if open_rows(bound.limit) <= {rows_of(name)}:
            yield floor._replace(name=name, bound=bound, left_open=left_open)


def _is_least_requirement(floor: Floor, step: Step) -> bool:
    """Return whether a floor shuts out the milder values of a requirement.

    Of any other input, only a part's findings show which side is the mild one.
    """
    is_lower_bound = floor.bound.operator[0] == ">"
    return step.input.kind == "requirement" and is_lower_bound == (step.input.stricter == "higher")


def _require_used_by_instance(instance: Instance, floor: Floor, host: Mapping[str, Step]) -> None:
    """Refuse a user's formula for a value of an instance, if it drops the requirement that has this floor.

    A formula that only passes on a spec's value is allowed, since that value is compared with the floor.
    """
    inner = instance.plan.steps
    if is_built_in(Path(instance.place.file or "")) or not _is_least_requirement(floor, inner[floor.name]):
        return
    in_host = {floor.name, instance.naming.renamed(floor.name)} & host.keys()
    for name, value in instance.values.items():
        if inner[name].role != "formula" or instance.sources[name] or name in floor.left_open:
            continue
        if _depends_on(inner, [name], [floor.name]) and not _depends_on(host, names_in(value), in_host):
            raise _cut_off(name, floor, instance.place)


def _depends_on(steps: Mapping[str, Step], names: Iterable[str], sources: Collection[str]) -> bool:
    bits = sum(steps[name].links.bit for name in sources)
    return any((steps[name].links.bit | steps[name].links.depends_on) & bits for name in names)


def _cut_off(name: str, floor: Floor, place: Place) -> InputError:
    cause = f"`{name}` would no longer depend on `{floor.name}`, on which `{floor.set_by}` sets a floor"
    hint = f"Use `{floor.name}` in it, or make this change in `{floor.set_by}`."
    return input_error(cause, hint, place)


def _floors_in(file: m.RuleFile, of_instances: set[str], names: Vocabulary) -> Iterator[Floor]:
    left_open = tuple(str(name) for name, formula in file.formulas.items() if formula.settable)
    columns = {f"{rows}.{name}": one for rows, own in file.rows.items() for name, one in own.columns.items()}
    for name, definition in (file.inputs | file.formulas | columns).items():
        for key, operator in m.BOUNDS.items() if definition.override or name in of_instances else ():
            if limit := getattr(definition, key):
                bound = Bound(key.replace("_", " "), operator, parse(limit, names))
                yield Floor(str(name), bound, str(file.id), definition.override, left_open)


def locks_of(rule_set: RuleSet, instances: Collection[Instance]) -> Iterator[str]:
    """Yield the name of every value, table, function and check that is locked."""
    for entries in (rule_set.values, rule_set.tables, rule_set.functions, rule_set.checks):
        yield from (name for name, entry in entries.items() if entry.definition.locked)
    yield from (name for one in instances for name in one.plan.locks)
