"""The functions of the language that are defined by other functions.

The parser writes them out, so evaluation and reports need no code for them.
"""

from designcheck.errors import input_error
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree

_ZERO, _ONE = t.Number(0.0, "0"), t.Number(1.0, "1")
# The share of a value that rounding may leave. Comparisons allow the same.
_ROUNDING = t.Number(1e-9, "1e-9")


def if_else(condition: Tree, then: Tree, otherwise: Tree) -> Tree:
    return t.Cases((t.Branch(condition, then), t.Branch(None, otherwise)))


def negligible(value: Tree, scale: Tree) -> Tree:
    """Return the condition that a value is so small beside `scale` that rounding alone could have made it."""
    # With `<=`, an infinite value would be negligible beside an infinite scale.
    limit = t.Operation("*", (_ROUNDING, _magnitude(scale)))
    return t.Comparison(("<",), (_magnitude(value), limit))


def _magnitude(tree: Tree) -> Tree:
    match tree:
        case t.Aggregate("sum", _, (t.Call("abs"),)):
            return tree
    return t.Call("abs", (tree,))


def expand_aggregate(tree: t.Aggregate) -> Tree:
    """Replace `count(condition)`, `net_sum` or `in_row` by its definition in terms of simpler aggregates.

    For example, `count(c)` becomes `sum(if(c, 1, 0))`. Any other aggregate is returned unchanged. The tree's
    set of rows must already be filled in.
    """
    match tree:
        case t.Aggregate("count", rows, (condition,)):
            return t.Aggregate("sum", rows, (if_else(condition, _ONE, _ZERO),))
        case t.Aggregate("net_sum", rows, (term,)):
            total, scale = t.Aggregate("sum", rows, (term,)), t.Aggregate("sum", rows, (_magnitude(term),))
            return if_else(negligible(total, scale), _ZERO, total)
        case t.Aggregate("in_row", rows, (term, number)):
            if (
                isinstance(number, t.Number)
                and number.unit.is_plain
                and (number.value < 1 or number.value % 1)
            ):
                raise input_error(f"there is no row {number.text}", "Rows are numbered 1, 2, 3 and so on.")
            is_that_row = t.Comparison(("==",), (t.Window("row_number", rows, ()), number))
            value = t.Aggregate("at_max", rows, (term, if_else(is_that_row, _ONE, _ZERO)))
            # Without this range, the first row would stand in for one that does not exist.
            return t.Cases((t.Branch(None, value, valid=t.Aggregate("any", rows, (is_that_row,))),))
    return tree


def is_in_row(tree: Tree) -> bool:
    """Tell whether the tree is what `in_row` expands to."""
    match tree:
        case t.Cases((t.Branch(None, t.Aggregate("at_max") as value),)):
            return tree == expand_aggregate(contract_aggregate(value))
    return False


def contract_aggregate(tree: t.Aggregate) -> t.Aggregate:
    """Undo the expansion of `count(condition)` or `in_row`, so that a message can quote the short form."""
    match tree:
        case t.Aggregate("sum", rows, (t.Cases((t.Branch(condition), _)) as term,)) if condition:
            if term == if_else(condition, _ONE, _ZERO):
                return t.Aggregate("count", rows, (condition,))
        case t.Aggregate("at_max", rows, (term, t.Cases((t.Branch(t.Comparison() as test), _)) as score)):
            numbered = test.operators == ("==",) and test.terms[0] == t.Window("row_number", rows, ())
            if numbered and score == if_else(test, _ONE, _ZERO):
                return t.Aggregate("in_row", rows, (term, test.terms[1]))
    return tree
