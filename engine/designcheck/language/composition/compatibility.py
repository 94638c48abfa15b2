"""Adapts the files of a rule set, so that a user's rules keep working when the built-in rules grow.

`claims` collects the names and `name_clashes` chooses which of them to change. This module changes them, in
the files and in the instances. `added_rows` and `added_choices` adapt what the user wrote for older tables
and choices.
"""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

from designcheck.errors import input_error
from designcheck.files.yaml_document import place_of, placed_text
from designcheck.language import model as m
from designcheck.language.composition.added_choices import allow_added_choices
from designcheck.language.composition.added_rows import adapt_tables
from designcheck.language.composition.claims import Claims, Files, instances
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.name_clashes import Claim, later_declared_inputs
from designcheck.language.composition.releases import Release
from designcheck.language.composition.renaming import Renames, rename_in_file, rename_instance_inputs
from designcheck.language.composition.rewriting import Name, passages, renamed, with_names

_D = TypeVar("_D", bound=m.Definition)
_Names = Mapping[Claim, Name]


class Adapted(NamedTuple):
    """The files of a rule set, ready to merge, and the names to change in the rule set of each instance."""

    files: Files
    instance_renames: Mapping[Path, Renames]


def adapt(path: Path, claims: Claims, outer_renames: Renames) -> Adapted:
    """Adapt the rule set at `path`. `outer_renames` come from the rule set that uses it as an instance."""
    files: Files = claims.loader.files(path)
    if is_built_in(path) and not outer_renames:
        return Adapted(files, {})
    names = claims.names(path)
    releases = claims.releases()
    own_names = {claim.name[1] for claim in names if not claim.via and claim.name[0] == "values"}
    files = allow_added_choices(files, _built_in_instances(files, claims), own_names, releases)
    files = _rename_built_in_names(files, names, claims)
    files = _mark_overrides(files, names, releases)
    files = adapt_tables(files, releases)

    files = {one: rename_in_file(file, outer_renames) for one, file in files.items()}
    final = {claim: renamed(name, outer_renames) for claim, name in names.items()}
    instance_renames = _instance_renames(final)
    files = _rename_instance_mentions(files, instance_renames, claims)
    notes = [*files[path].notes, *_unused_name_notes(files, names, final)]
    return Adapted({**files, path: files[path].model_copy(update={"notes": notes})}, instance_renames)


def _built_in_instances(files: Files, claims: Claims) -> dict[str, str]:
    """Return the id of each instance's rule set, for the instances of built-in rule sets."""
    paths = {instance.name: claims.instance_inputs(instance)[0] for instance in instances(files)}
    loaded = claims.loader.loaded
    return {
        name: loaded[path].file.id for name, path in paths.items() if path in loaded and is_built_in(path)
    }


def _rename_built_in_names(files: Files, names: _Names, claims: Claims) -> Files:
    """Return the files with the clashing built-in names changed, in definitions and in formulas.

    A file gets only the new names of definitions that come through the same `include` of the user's as it
    does. So if two included rule sets each define `speed`, each goes on reading its own.
    """
    clashing = {claim.name for claim, name in names.items() if name != claim.name}
    involved = [claim for claim in names if claim.name in clashing and claim.via and not claim.through_use]
    adapted = dict(files)
    for path, file in files.items() if involved else ():
        routes = claims.routes(path, files)
        pairs = {(claim.name, names[claim][1]) for claim in involved if claim.via in routes}
        counts = Counter(name for name, _ in pairs)
        _refuse_ambiguous(file, {name for name, count in counts.items() if count > 1})
        adapted[path] = rename_in_file(file, {name: new for name, new in pairs if counts[name] == 1})
    return adapted


def _refuse_ambiguous(file: m.RuleFile, names: Collection[Name]) -> None:
    """Raise InputError if the file reads one of `names`, which two included rule sets define differently.

    The file is one that both rule sets include, so there is no telling which definition it should read.
    """
    sections = ("inputs", "rows", "use", "functions", "formulas", "constraints", "checks")
    for passage in passages(file, sections) if names else ():
        for mention in passage.mentions():
            if (mention.namespace, mention.name) in names:
                cause = f"`{file.id}` reads `{mention.name}`, which two included rule sets define"
                hint = "Include one of the two, and apply the other with `use`."
                raise input_error(cause, hint, place_of(passage.text))


def _mark_overrides(files: Files, names: _Names, releases: Sequence[Release]) -> Files:
    """Mark a user's definition as an override if a later release defines the same input in a built-in file.

    The user wrote it to give an instance its input. Without `override`, it would be refused as a duplicate.
    """
    kept = [claim for claim, name in names.items() if name == claim.name]
    if not (later := {name for _, name in later_declared_inputs(kept, releases)}):
        return files
    return {path: file if is_built_in(path) else _with_overrides(file, later) for path, file in files.items()}


def _with_overrides(file: m.RuleFile, names: Collection[str]) -> m.RuleFile:
    def marked(section: Mapping[str, _D], prefix: str = "") -> dict[str, _D]:
        reason = {"override": f"Defined by `{file.id}`"}
        return {
            name: one.model_copy(update=reason) if prefix + name in names and not one.override else one
            for name, one in section.items()
        }

    rows = {
        name: one.model_copy(update={"columns": marked(one.columns, f"{name}.")}) if one.columns else one
        for name, one in marked(file.rows).items()
    }
    return file.model_copy(
        update={"inputs": marked(file.inputs), "formulas": marked(file.formulas), "rows": rows}
    )


def _instance_renames(final: Mapping[Claim, str]) -> dict[Path, dict[Name, str]]:
    """Return, for the rule file of each instance, the inputs that must be renamed inside it."""
    renames: dict[Path, dict[Name, str]] = {}
    for claim, name in final.items():
        if claim.instance and _last_part(name) != _last_part(claim.inner_name):
            rows, dot, _ = claim.inner_name.rpartition(".")
            renames.setdefault(claim.instance, {})["values", claim.inner_name] = rows + dot + _last_part(name)
    return renames


def _rename_instance_mentions(
    files: Files, instance_renames: Mapping[Path, Renames], claims: Claims
) -> Files:
    """Change each mention of an input that is renamed inside an instance, such as `left.speed`."""
    if not instance_renames:
        return files
    mentions: dict[Name, str] = {}
    by_instance: dict[str, Renames] = {}
    for instance in instances(files):
        path, inner = claims.instance_inputs(instance)
        renames = by_instance[instance.name] = instance_renames.get(path or Path(), {})
        for name in inner.values():
            if (new := renamed(name, renames)) != name[1]:
                mentions["values", f"{instance.name}.{name[1]}"] = f"{instance.name}.{new}"
    adapted = {}
    for path, file in files.items():
        use = {name: rename_instance_inputs(one, by_instance[name]) for name, one in file.use.items()}
        adapted[path] = rename_in_file(file.model_copy(update={"use": use}), mentions)
    return adapted


def _unused_name_notes(files: Files, names: _Names, final: Mapping[Claim, str]) -> list[m.Note]:
    """Return a note for each value that took the name of a built-in input, and that nothing uses.

    Its author probably meant it to set that input. Without the note, a part could pass without the value.
    """
    own_files = [file for path, file in files.items() if not is_built_in(path)]
    notes = {}
    for claim, (_, name) in names.items():
        if claim.is_input and _last_part(name) != _last_part(claim.name[1]):
            winners = [one for one in names if names[one] == claim.name]
            if len(winners) != 1 or winners[0].via or winners[0].instance:
                continue  # the name belongs to another built-in file, or it feeds an instance
            unused = final[winners[0]]
            if not any(_mentions(file, unused) for file in own_files):
                how = "bind it under `with`" if claim.through_use else "add `override`"
                message = (
                    f"Nothing uses `{unused}`, since `{claim.via}` reads `{final[claim]}` instead. "
                    f"Rename it, or {how} if it is meant to set that input."
                )
                notes[name] = m.Note(message=placed_text(message, place_of(files[winners[0].file].id)))
    return list(notes.values())


def _mentions(file: m.RuleFile, value: str) -> bool:
    """Return whether any formula or message in the file names the value."""
    return with_names(file, {("values", value): f"other_{value}"}) != file


def _last_part(name: str) -> str:
    return name.rpartition(".")[2]
