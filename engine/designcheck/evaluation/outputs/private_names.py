"""Keeps a rule set's private names out of messages, by writing their labels instead.

A name is private if a spec cannot give its value. An engineer knows the inputs of a rule set, but a name
such as `heat_is_implied` is a detail of the rule file. A message says "Hot part with no temperature given"
instead.
"""

from designcheck.compiler.plan import Plan
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse


def private_label(plan: Plan, name: str) -> str | None:
    """Return the label, in quotes, of a value that a spec cannot give.

    Return None for an input, a column or a settable formula, and for a value that has no `about`.
    """
    step = plan.steps.get(name)
    if step is None or step.input.settable or step.role in ("input", "column") or not step.doc.about:
        return None
    return f'"{step.doc.label}"'


def name_text(plan: Plan, name: str) -> str:
    """Return a name as a message shows it: in backquotes, or as its label if it is private."""
    return private_label(plan, name) or f"`{name}`"


def formula_text(plan: Plan, tree: Tree) -> str:
    """Return a formula as a message shows it: in backquotes, or as plain text if it has labels in it."""

    def with_labels(node: Tree) -> Tree:
        if isinstance(node, t.Name):
            return node._replace(name=private_label(plan, node.name) or node.name)
        changed: Tree = t.rebuilt(node, with_labels)
        return changed

    if any(private_label(plan, name) for name in t.names_in(tree)):
        return unparse(with_labels(tree))
    return f"`{unparse(tree)}`"
