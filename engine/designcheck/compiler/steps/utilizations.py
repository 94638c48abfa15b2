"""Makes a step for each check whose utilization a formula reads, as in `utilization('fatigue')`.

With such a step, `at` can repeat a check under other conditions. The rule file then need not copy the
check's condition and its valid range, and a house rule that changes the check also changes the repeat.
"""

from pathlib import Path

from designcheck.compiler.plan import Check, Documentation, Step
from designcheck.errors import Place, did_you_mean, input_error
from designcheck.language.composition.library import is_built_in
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.expansions import if_else
from designcheck.language.syntax.parser import utilization_name
from designcheck.language.syntax.tree import Tree
from designcheck.units.spelling import parse_unit

_ZERO, _INFINITE = t.Number(0.0, "0"), t.Number(float("inf"), "inf")


def utilization_step(name: str, rows: str, place: Place, checks: dict[str, Check]) -> Step:
    """Return the step for `utilization(name)` or `utilization(name, rows)`, which a formula at `place` reads.

    An override may have put the check on other rows, or on none. Each of `rows` then gets its greatest value.
    """
    # If a user's check has the name of a newer built-in check, a built-in formula still means its own.
    renamed = checks.get(f"builtin-{name}") if is_built_in(Path(place.file or "")) else None
    if not (check := renamed or checks.get(name)):
        raise input_error(f"there is no check `{name}`", did_you_mean(name, checks), place)
    tree: Tree = t.Cases((t.Branch(None, _ratio(check.require), check.valid),))
    if check.when:
        tree = if_else(check.when, tree, _ZERO)
    if check.rows and check.rows != rows:
        count = t.Aggregate("count", check.rows, ())
        has_rows = t.Logic("and", (t.Known(count), t.Comparison((">",), (count, _ZERO))))
        tree = if_else(has_rows, t.Aggregate("max", check.rows, (tree,)), _ZERO)
    doc = Documentation(
        symbol=rf"u_{{\mathrm{{{name}}}}}",
        about=f"Utilization of {name}",
        valid_for=f"`{name}` would be unknown when it is repeated for this check",
        local=True,
    )
    step = Step(utilization_name(name, rows), "formula", place, check.defined_in, tree=tree, doc=doc)
    return step._replace(unit=parse_unit("%"), percent=True, per_row=(rows,) if rows else ())


def _ratio(require: Tree) -> Tree:
    """Return demand over capacity. A requirement without them gives 0 if it holds, and infinity if not."""
    match require:
        case t.Logic("and" | "or" as operator, terms):
            return t.Call("max" if operator == "and" else "min", tuple(map(_ratio, terms)))
        case t.Comparison(operators, terms) if len(operators) > 1:
            pairs = (t.Comparison((one,), terms[index : index + 2]) for index, one in enumerate(operators))
            return _ratio(t.Logic("and", tuple(pairs)))
        case t.Comparison((operator,), terms) if operator[0] in "<>":
            demand, capacity = terms if operator[0] == "<" else terms[::-1]
            positive = t.Comparison((">",), (capacity, _ZERO))
            return if_else(positive, t.Operation("/", (demand, capacity)), if_else(require, _ZERO, _INFINITE))
    return if_else(require, _ZERO, _INFINITE)
