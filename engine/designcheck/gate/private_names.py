"""Keeps a rule set's private names out of messages, by writing their labels instead.

An engineer knows the inputs of a rule set and its main values. A name such as `heat_is_implied` is a detail
of the rule file, so a message says "Hot part with no temperature given" instead.
"""

from designcheck.compiler.plan import Plan
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import unparse


def private_label(plan: Plan, name: str) -> str | None:
    """Return the label of a private value in quotes. Return None if the value is public or has no label.

    A value is private if no spec can give it, and it is a flag, a local name or one of the report's
    `helpers`. Its label is the start of its `about`, up to the first full stop or semicolon.
    """
    step = plan.steps.get(name)
    if step is None or step.role != "formula" or step.input.settable:
        return None
    if step.kind != "flag" and not step.doc.local and name not in plan.outline.helpers:
        return None
    label = " ".join(step.doc.about.split()).partition("; ")[0].partition(". ")[0].rstrip(".")
    return f'"{label}"' if label else None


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
