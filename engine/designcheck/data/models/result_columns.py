"""How exports spread one result over several columns: by its components, and by step or face."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

_NUMBERED = re.compile(r"(?P<name>.+)[:_](?P<index>\d)(?P<unit> ?[\[(].*)?")
# As VTK orders a symmetric tensor, and a full one. Three or four components have no one order.
_ORDERS = {6: "XX YY ZZ XY YZ XZ", 9: "XX XY XZ YX YY YZ ZX ZY ZZ"}


def named_components(headings: Sequence[str]) -> list[str]:
    """The headings, with `S:0` to `S:5` as `S_XX` to `S_XZ`."""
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
    """The names, and for each label after an `@` the position of each name's column under it.

    A name that comes only once is shared by all the labels. If none repeats, the one label is empty.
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
