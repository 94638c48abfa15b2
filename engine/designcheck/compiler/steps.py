"""Inputs, formulas and rows to steps: parsed first, and typed once the steps that they read are."""

from collections.abc import Collection, Mapping

from designcheck.compiler.conversions import with_conversions
from designcheck.compiler.formulas import parse_formula
from designcheck.compiler.plan import Bound, Documentation, InputRules, RowSource, Step
from designcheck.compiler.row_tables import check_table, trees_of_table
from designcheck.errors import did_you_mean, error_context, input_error, listed
from designcheck.files.yaml_document import place_of
from designcheck.language import model as m
from designcheck.language.composition.rule_set import Entry
from designcheck.language.lookup_tables import Table
from designcheck.language.synonyms import spellings
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import Vocabulary, parse
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import Checker, Type, constant, refuse_bare_zero
from designcheck.units import dimensions
from designcheck.units.spelling import parse_unit

_BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
COUNTED_COLUMNS = ("amplitude", "mean", "cycles")


def parse_optional(text: str | None, names: Collection[str]) -> Tree | None:
    return None if text is None else parse(text, names)


def known_names(texts: list[str], names: Collection[str]) -> tuple[str, ...]:
    for text in texts:
        if text not in names:
            raise input_error(f"`{text}` is an unknown name", did_you_mean(text, names), place_of(text))
    return tuple(map(str, texts))


def parse_steps(
    name: str, entry: Entry[m.Variable | m.Rows], names: Vocabulary, tables: Mapping[str, Table]
) -> list[Step]:
    """The entry's step, after those of its local names."""
    model = entry.definition
    step = Step(
        name, "variable", entry.place, str(entry.file.id), per_row=names[name], doc=_documentation(model)
    )
    if isinstance(model, m.Rows):
        source = _row_source(name, model, names)
        step = step._replace(role="rows", kind="rows", rows=source, input=_input_rules(name, model, names))
        return [with_conversions(step, model)]
    step = step._replace(unit=parse_unit("" if model.unit in ("1", "number") else str(model.unit)))
    if isinstance(model, m.Givable):
        step = _givable(step, model, names, tables)
    if isinstance(model, m.Formula):
        return parse_formula(step, model, names)
    return [_input(step, model, names) if isinstance(model, m.Input) else step]


def _documentation(model: m.Variable | m.Rows) -> Documentation:
    return Documentation(**{key: getattr(model, key) for key in Documentation._fields if hasattr(model, key)})


def _input_rules(name: str, model: m.Givable | m.Rows, names: Collection[str]) -> InputRules:
    rules = InputRules(
        kind=model.kind,
        if_unused=model.if_unused.strip(),
        settable=getattr(model, "settable", True) and not model.locked and not t.rows_of(name),
        locked=model.locked,
        optional=getattr(model, "optional", False),
        needs=known_names(model.needs, names),
        excludes=known_names(model.excludes, names),
    )
    if isinstance(model, m.Rows):
        loaded = any(column.kind == "load" for column in model.columns.values())
        return rules._replace(kind="load") if loaded else rules
    limits = ((words, operator, getattr(model, words)) for words, operator in _BOUNDS.items())
    return rules._replace(
        stricter=model.stricter,
        plausible=model.plausible and _plausible(*model.plausible),
        whole=model.whole,
        headings=tuple(map(str, model.headings)),
        if_unknown=model.if_unknown.strip(),
        bounds=tuple(
            Bound(words.replace("_", " "), op, parse(text, names)) for words, op, text in limits if text
        ),
    )


def _plausible(least: str, greatest: str) -> tuple[t.Number, t.Number]:
    low, high = parse(least, ()), parse(greatest, ())
    if not (isinstance(low, t.Number) and isinstance(high, t.Number) and low.value < high.value):
        hint = "Write `plausible: [1 MPa, 5 GPa]`."
        raise input_error("`plausible` must be two constants, the least first", hint, place_of(least))
    return low, high


def _givable(step: Step, model: m.Givable, names: Collection[str], tables: Mapping[str, Table]) -> Step:
    choices = tuple(map(str, model.choices or ()))
    if model.choices_from:
        columns = {
            f"{name}.{column}": table.words(column)
            for name, table in tables.items()
            for column in table.units
        }
        choices += columns[known_names([model.choices_from], [name for name in columns if columns[name]])[0]]
    known_names(list(model.aliases.values()), choices)
    aliases = [(str(alias), str(choice)) for alias, choice in model.aliases.items()]
    aliases += spellings(choices, model.synonyms)
    return step._replace(
        kind="choice" if choices else "flag" if model.flag else "number",
        choices=choices,
        unit=parse_unit("%") if model.percent else step.unit,
        percent=model.percent,
        difference=model.difference,
        input=_input_rules(step.name, model, names)._replace(aliases=tuple(aliases)),
    )


def _input(step: Step, model: m.Input, names: Collection[str]) -> Step:
    default = t.Word(str(model.default)) if model.default in step.choices else None
    tree = default or parse_optional(model.default, names)
    step = step._replace(valid=parse_optional(model.valid, names))
    if isinstance(tree, t.Truth):
        step = step._replace(kind="flag")
    if model.locked and tree is None:
        raise input_error("it is locked, but has no value", "Give it a `default`.")
    if not t.rows_of(step.name):
        return step._replace(role="input", tree=tree)
    if step.valid or not isinstance(tree, t.Number | t.Word | t.Truth | None):
        raise input_error("a column takes only a constant default, and no `valid`", "Use a formula per row.")
    return step._replace(role="column", tree=tree)


def _row_source(name: str, model: m.Rows, names: Collection[str]) -> RowSource:
    if not model.columns or (model.series and len(model.columns) > 1) or (model.table and model.counted):
        hint = "Give it `columns` (one, for a series), and at most one of `table` and `counted`."
        raise input_error("these rows have no clear shape", hint)
    source = RowSource(tuple(f"{name}.{column}" for column in model.columns), model.series, model.least)
    if model.counted:
        if set(model.columns) != set(COUNTED_COLUMNS):
            raise input_error(
                f"counted rows have the columns {listed(COUNTED_COLUMNS)}", "Declare just those."
            )
        (history,) = known_names([model.counted.history], names)
        return source._replace(history=history, repeats=parse(model.counted.repeats, names))
    return source


def trees_of(step: Step) -> list[Tree]:
    """The trees that are evaluated to get the step's value."""
    trees = [step.tree, step.when, step.valid, step.binding and step.binding.given]
    if step.role == "column":
        trees.append(t.Name(t.rows_of(step.name)))
    if step.rows:
        trees += trees_of_table(step.rows)
        trees += [t.Name(step.rows.history), step.rows.repeats] if step.rows.history else []
    return t.present(*trees)


def typed(step: Step, checker: Checker) -> Step:
    """The step with the kind that its formula gives it, if that agrees with what it declares."""
    if step.tree is None:
        return step
    found = checker.type_of(step.tree)
    if (
        step.role == "formula"
        and step.kind == "number"
        and not step.unit.text
        and found.kind in ("flag", "choice")
    ):
        return step._replace(kind=found.kind, choices=found.words)
    if step.doc.local:
        return _with_type(step, found)
    wanted = step.type
    refuse_bare_zero(found, wanted)
    scales_clash = {found.scale, wanted.scale} == {"reading", "difference"}
    if found.kind not in (wanted.kind, "any") or found.dimension not in (None, wanted.dimension):
        declared = (
            f"declared in {step.unit.text}, which is {wanted}" if step.unit.text else f"declared as {wanted}"
        )
        usual = dimensions.usual_unit(found.dimension) if found.dimension else ""
        hint = (
            f"Correct the formula, or declare `unit: {usual}`."
            if usual
            else "Correct the formula, or give its number a unit."
        )
        raise input_error(
            f"dimension mismatch: it is {declared}, but `{unparse(step.tree)[:120]}` is {found}", hint
        )
    if scales_clash or (step.difference and step.unit.offset):
        raise input_error("it mixes a temperature with a temperature difference", "Put a difference in `K`.")
    known_names(list(found.words), step.choices)
    constant(step.tree)
    return step


def _with_type(step: Step, found: Type) -> Step:
    """A local name declares nothing, so it takes the usual unit of what its formula gives."""
    if found.kind == "rows":
        raise input_error("a local name cannot stand for a set of rows", "Name one of their columns.")
    unit = "degC" if found.scale == "reading" else dimensions.usual_unit(found.dimension or dimensions.NUMBER)
    return step._replace(unit=parse_unit(unit), difference=found.scale == "difference")


def check_limits_and_conditions(step: Step, steps: Mapping[str, Step], checker: Checker) -> None:
    """What a step may say about any other, so what is checked when all have their types."""
    for condition in t.present(step.when, step.valid):
        checker.expect(condition, "flag")
    for bound in step.input.bounds:
        with error_context(f"`{bound.words}`", step.place):
            checker.common(t.Name(step.name), bound.limit, kind="number")
    if step.input.plausible:
        with error_context("`plausible`", step.place):
            checker.common(t.Name(step.name), *step.input.plausible, kind="number")
    for rows in step.per_row:
        if rows not in steps or steps[rows].role != "rows":
            raise input_error(f"there are no rows `{rows}`", "Declare them under `rows`, or drop the dot.")
    if not step.binding:
        require_rows(step.per_row, *trees_of(step), *(bound.limit for bound in step.input.bounds))
    if step.rows:
        _check_row_source(step.rows, steps, checker)


def require_rows(own: str | tuple[str, ...], *trees: Tree) -> None:
    for rows in sorted(t.open_rows(*trees).difference([own] if isinstance(own, str) else own)):
        hint = (
            f"Reduce it with `sum`, `min` or `max`; or name a formula `{rows}.something` to have it per row."
        )
        raise input_error(f"it has a value for each row of `{rows}`", hint)


def _check_row_source(source: RowSource, steps: Mapping[str, Step], checker: Checker) -> None:
    check_table(source, checker)
    if source.repeats:
        checker.expect(source.repeats, "flag")
        series = steps[source.history].rows
        if not (series and series.series):
            raise input_error(
                f"`{source.history}` is not a series", "Declare it under `rows`, with `series: true`."
            )
        measured = [name for name in source.columns if not name.endswith(".cycles")]
        checker.common(*map(t.Name, (*series.columns, *measured)), kind="number")
