"""Interprets the headings of a result that is spread over several columns, by component or by step."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

# The heading of a numbered component, such as `S:0` or `Stress_3 [MPa]`.
_NUMBERED = re.compile(r"(?P<name>.+)[:_](?P<index>\d)(?P<unit> ?[\[(].*)?")
# VTK's order of the components of a symmetric and of a full tensor. For 3 or 4 there is no standard order.
_ORDERS = {6: "XX YY ZZ XY YZ XZ", 9: "XX XY XZ YX YY YZ ZX ZY ZZ"}


def named_components(headings: Sequence[str]) -> list[str]:
    """Return the headings with numbered tensor components renamed: `S:0` to `S:5` become `S_XX` to `S_XZ`."""
    families: dict[str, list[tuple[int, int, str]]] = defaultdict(list)
    for position, heading in enumerate(headings):
        if found := _NUMBERED.fullmatch(heading[:200]):
            families[found["name"]].append((int(found["index"]), position, found["unit"] or ""))
    named = list(headings)
    for name, members in families.items():
        if len(members) in _ORDERS and sorted(member[0] for member in members) == list(range(len(members))):
            for index, position, unit in members:
                named[position] = f"{name}_{_ORDERS[len(members)].split()[index]}{unit}"
    return named


def column_sets(headings: Sequence[str]) -> tuple[list[str], dict[str, list[int | None]]]:
    """Group the columns by the label after `@` in their headings.

    Return the distinct names, and for each label the position of each name's column, or None if it has none.
    A name that occurs once is shared by all labels. For example, `x`, `S @ t=1`, `S @ t=2` give the names `x`
    and `S`, and `{"t=1": [0, 1], "t=2": [0, 2]}`. If no name repeats, the only label is "".
    """
    pairs = [(name.strip(), label.strip()) for name, _, label in (one.partition("@") for one in headings)]
    counts = Counter(name for name, _ in pairs)
    labels = dict.fromkeys(label for name, label in pairs if counts[name] > 1)
    if not labels or "" in labels or len(set(pairs)) < len(pairs):
        return [name for name, _ in pairs], {"": list(range(len(pairs)))}
    positions = {pair: position for position, pair in enumerate(pairs)}
    shared = {name: position for position, (name, _) in enumerate(pairs) if counts[name] == 1}
    return list(counts), {
        label: [shared.get(name, positions.get((name, label))) for name in counts] for label in labels
    }
