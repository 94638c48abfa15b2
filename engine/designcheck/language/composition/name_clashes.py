"""Finds the names that clash only because a later release added them, and chooses new names for those.

Suppose that a house rule includes `shaft/stepped` and defines `peak_factor`, and that a later release adds a
`peak_factor` to `shaft/stepped`. The house rule keeps its name. The built-in one becomes
`builtin_peak_factor` in all the built-in files, so their formulas compute what they did before.

Two definitions of a name are left together if both were there in the first release that had everything
needed to combine them. The author could then see the clash. It is an error, or for the input of an instance
it is the usual way to give that input a value.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from designcheck.language.composition.releases import Release
from designcheck.language.composition.rewriting import Name


class Claim(NamedTuple):
    """One definition of a name, together with the `include` or `use` through which a rule set gets it.

    That path is called its route. A definition that arrives by two routes makes two claims.
    """

    # The name in this rule set, and the name in the file that defines it.
    name: Name
    original: Name
    file: Path
    # The id of the built-in file that a user's file includes or uses to get it. Empty for a user's own name.
    via: str
    # Whether a spec may give it, and whether that is only because a user's override made it settable.
    is_input: bool
    made_settable: bool = False
    # The inputs that it cannot be given with, and those that it must be given with.
    excludes: tuple[str, ...] = ()
    needs: tuple[str, ...] = ()
    # Whether the route passes through a `use` in a user's file.
    through_use: bool = False
    # For the input of an instance: the instance's rule file, and the name of the input there.
    instance: Path | None = None
    inner_name: str = ""


def resolve_clashes(claims: Sequence[Claim], releases: Sequence[Release]) -> dict[Claim, Name]:
    """Return the name that each claim gets. Most keep the name that they have."""
    by_name: dict[Name, list[Claim]] = {}
    for claim in claims:
        by_name.setdefault(claim.name, []).append(claim)
    names = {claim: claim.name for claim in claims}
    renamed_rows: dict[tuple[Path | None, str, str], str] = {}
    # Sets of rows come before their columns. A column moves with its rows, and then clashes with nothing.
    for namespace, name in sorted(by_name, key=lambda one: "." in one[1]):
        rows, _, column = name.rpartition(".") if namespace == "values" else ("", "", "")
        rivals = []
        for claim in by_name[namespace, name]:
            if new_rows := renamed_rows.get((claim.instance, claim.via, rows)):
                names[claim] = namespace, f"{new_rows}.{column}"
            else:
                rivals.append(claim)
        for group, prefix in _prefixes(rivals, releases):
            new = _with_prefix((namespace, name), prefix)
            names |= dict.fromkeys(group, (namespace, new))
            if namespace == "values":
                renamed_rows |= {(claim.instance, claim.via, name): new for claim in group}
    return names


def later_declared_inputs(claims: Sequence[Claim], releases: Sequence[Release]) -> set[Name]:
    """Return the user's names that were written to give an instance its input, and must act as overrides.

    For example, `shaft/stepped` gets `required_hours` from its bearings, and a house rule may define it to
    set a default. If a later `shaft/stepped` defines `required_hours` itself, the default must still apply.
    """
    direct = [claim for claim in claims if claim.instance is None]
    clashes = {one.name for one in direct if not one.via} & {one.name for one in direct if one.via}
    built_in = [one for one in direct if one.via and one.name in clashes]
    errors = [
        one for one in built_in if releases[_first_usable(one, releases)].defines(one.via, *one.original)
    ]
    return clashes - {one.name for one in errors}


def _prefixes(claims: Sequence[Claim], releases: Sequence[Release]) -> Iterator[tuple[list[Claim], str]]:
    """Yield each group of claims that loses the name, with the prefix for its new name.

    The user's definition keeps the name. Without one, the built-in definition that had it first keeps it. If
    two got it in the same release then neither keeps it, so that a spec has to say which one it means.
    """
    groups = _groups(claims, releases)
    if len(groups) < 2:
        return
    built_in = [group for group in groups if all(claim.via for claim in group)]
    aged = [(min(_first_defined(one, releases) for one in group), group) for group in built_in]
    aged.sort(key=lambda pair: pair[0])
    for age, group in aged:
        if any(other is not group and other_age <= age for other_age, other in aged):
            yield group, group[0].via
        elif len(built_in) < len(groups):
            yield group, "builtin"


def _groups(claims: Sequence[Claim], releases: Sequence[Release]) -> list[list[Claim]]:
    """Divide the definitions of one name into groups. Those in a group are renamed together or not at all."""
    groups: list[list[Claim]] = []
    for claim in claims:
        joined = [group for group in groups if any(_belong_together(claim, one, releases) for one in group)]
        groups = [group for group in groups if group not in joined]
        groups.append([*(one for group in joined for one in group), claim])
    return groups


def _belong_together(first: Claim, second: Claim, releases: Sequence[Release]) -> bool:
    if first.file == second.file or first.via == second.via:
        return True
    ages = _first_defined(first, releases), _first_defined(second, releases)
    if first.instance and second.instance and ages[0] == ages[1]:
        return True  # instances share their inputs, and no older spec can have meant just one of these two
    return max(ages) <= max(_first_usable(first, releases), _first_usable(second, releases))


def _first_usable(claim: Claim, releases: Sequence[Release]) -> int:
    """Return the index of the first release in which a user's file could include or use `claim.via`.

    That built-in file had to exist. If the claim comes through `use`, the release also had to support `use`.
    """
    usable = (
        (not claim.via or claim.via in release.files) and (release.has_instances or not claim.through_use)
        for release in releases
    )
    return _first_true(usable, releases)


def _first_defined(claim: Claim, releases: Sequence[Release]) -> int:
    """Return the index of the first release in which the built-in file `claim.via` provided the name.

    A user's own name gets 0, as if it had always existed.
    """
    if not claim.via:
        return 0
    namespace, name = claim.original
    # An instance shows only its inputs to the rule set that uses it.
    inputs_only = claim.through_use and not claim.made_settable
    defined = (
        (namespace == "values" and release.has_input(claim.via, name))
        or (not inputs_only and release.defines(claim.via, namespace, name))
        for release in releases
    )
    return _first_true(defined, releases)


def _first_true(answers: Iterator[bool], releases: Sequence[Release]) -> int:
    return next((index for index, answer in enumerate(answers) if answer), len(releases) - 1)


def _with_prefix(name: Name, prefix: str) -> str:
    """Return the name with a prefix, such as `builtin_speed` for `speed`.

    A column keeps its rows in front, as in `steps.builtin_coating`. Checks and diagrams take hyphens.
    """
    namespace, text = name
    if namespace in ("checks", "diagrams"):
        return f"{re.sub(r'[^a-z0-9]', '-', prefix)}-{text}"
    rows, dot, last = text.rpartition(".")
    return f"{rows}{dot}{re.sub(r'[^a-z0-9]', '_', prefix)}_{last}"
