"""Writes a rule set's dependency graph for Graphviz (DOT) or Mermaid.

Names need no escaping, since they hold only letters, digits, `_`, `-` and `.`.
"""

from typing import NamedTuple

from designcheck.compiler.plan import Plan
from designcheck.errors import did_you_mean, input_error
from designcheck.language.syntax import tree as t


class Node(NamedTuple):
    """An input, a formula or a check, with the names of the values that it reads."""

    label: str
    kind: str
    reads: tuple[str, ...]


def graph_of(plan: Plan, top: str | None) -> dict[str, Node]:
    """Return the nodes of the graph. If `top` names a value or a check, keep only it and its dependencies."""
    nodes = {
        name: Node(name, "formula" if step.role == "formula" else "input", step.links.reads)
        for name, step in plan.steps.items()
        if not step.doc.drawing
    }
    for name, check in plan.checks.items():
        nodes[f"check:{name}"] = Node(
            name, "check", tuple(t.names_in(check.require, check.when, check.valid))
        )
    if top is None:
        return nodes
    kept = [key for key in (top, f"check:{top}") if key in nodes][:1]
    if not kept:
        raise input_error(f"there is no value or check `{top}`", did_you_mean(top, nodes))
    for key in kept:
        kept += [read for read in nodes[key].reads if read not in kept]
    return {key: node for key, node in nodes.items() if key in kept}


def dot_text(nodes: dict[str, Node]) -> str:
    shapes = {"input": "ellipse", "formula": "box", "check": "hexagon, style=bold"}
    lines = [f'"{key}" [label="{node.label}", shape={shapes[node.kind]}];' for key, node in nodes.items()]
    lines += [f'"{read}" -> "{key}";' for key, node in nodes.items() for read in node.reads]
    return "digraph rules {\n" + "".join(f"  {line}\n" for line in ["rankdir=LR;", *lines]) + "}\n"


def mermaid_text(nodes: dict[str, Node]) -> str:
    shapes = {"input": ("([", "])"), "formula": ("[", "]"), "check": ("{{", "}}")}
    # The nodes are numbered, since a name such as `end` is a keyword in Mermaid.
    ids = {key: f"n{number}" for number, key in enumerate(nodes)}
    lines = [ids[key] + f'"{node.label}"'.join(shapes[node.kind]) for key, node in nodes.items()]
    lines += [f"{ids[read]} --> {ids[key]}" for key, node in nodes.items() for read in node.reads]
    return "flowchart LR\n" + "".join(f"  {line}\n" for line in lines)
