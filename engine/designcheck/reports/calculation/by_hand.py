"""Rewrites the parts of a formula that only a rule file needs, as one would write them by hand."""

from collections.abc import Mapping

from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.reports.calculation.symbols import is_symbol

# In these, the numbers match the formula term for term. In a sum over rows, for example, they do not.
_PARALLEL = (t.Operation, t.Call, t.Comparison, t.Logic)


def by_hand(formula: Tree, numbers: Tree | None) -> Tree:
    """Return the formula for a concise report. `numbers` is the same formula as it is printed in numbers."""
    return _without_at(_with_table_figures(formula, numbers))


def _without_at(formula: Tree) -> Tree:
    """Write `at(2 * x, x = a)` as `2 * a`. An `at` stays if it sets a name that its body does not show."""
    tree: Tree = t.rebuilt(formula, _without_at)
    if not (isinstance(tree, t.Substitution) and set(tree.names) <= set(t.names_in(tree.body))):
        return tree
    # An inner `at` or a root may set the same name again.
    if any(isinstance(node, t.Substitution | t.Numeric | t.Fold) for node in t.walk(tree.body)):
        return tree
    return _replaced(tree.body, dict(zip(tree.names, tree.values, strict=True)))


def _replaced(tree: Tree, values: Mapping[str, Tree]) -> Tree:
    if isinstance(tree, t.Name):
        return values.get(tree.name, tree)
    rebuilt: Tree = t.rebuilt(tree, lambda child: _replaced(child, values))
    match rebuilt:
        case t.Call("abs", (t.Call("abs") as inner,)):
            return inner
    return rebuilt


def _with_table_figures(formula: Tree, numbers: Tree | None) -> Tree:
    """Write a table's entry as its number, if its column is named by a word such as `factor`."""
    match formula:
        case t.Lookup(column=column) if isinstance(numbers, t.Number) and not is_symbol(column):
            return numbers
        case t.Substitution(body):
            return formula._replace(body=_with_table_figures(body, numbers))
    if not (numbers and isinstance(formula, _PARALLEL)):
        return formula
    pairs = zip(formula.terms, t.children(numbers), strict=True)
    return formula._replace(terms=tuple(_with_table_figures(*pair) for pair in pairs))
