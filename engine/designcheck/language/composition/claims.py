"""Collects the names that a rule set defines, so that `name_clashes` can find those that clash.

Each is recorded as a `Claim`: a definition, and the `include` or `use` through which the rule set gets it.
The inputs of instances are collected too. A definition with the name of such an input gives that input its
value, so these names can clash as well.
"""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from designcheck import limits
from designcheck._version import __version__
from designcheck.errors import InputError
from designcheck.language import model as m
from designcheck.language.composition.definitions import definitions, file_record, is_new
from designcheck.language.composition.includes import Loader
from designcheck.language.composition.library import is_built_in
from designcheck.language.composition.name_clashes import Claim, resolve_clashes
from designcheck.language.composition.overrides import overridden
from designcheck.language.composition.releases import Release, past_releases
from designcheck.language.composition.rewriting import Name

Files = Mapping[Path, m.RuleFile]


class Instance(NamedTuple):
    """An instance with its overrides applied. The first of `files` defines it, and the rest override it."""

    name: str
    model: m.Instance
    files: tuple[Path, ...]


def instances(files: Files) -> list[Instance]:
    """Return the instances in these files. Until clashes are resolved, two may have the same name."""
    found: list[Instance] = []
    for path, file in files.items():
        for name, model in file.use.items():
            old = next((one for one in reversed(found) if one.name == name and model.override), None)
            if old is None:
                found.append(Instance(name, model, (path,)))
                continue
            without = model.without if "without" in model.model_fields_set else old.model.without
            merged = model.model_copy(update={"with_": old.model.with_ | model.with_, "without": without})
            found[found.index(old)] = Instance(name, merged, (*old.files, path))
    return found


class _Merged(NamedTuple):
    """A definition from `file`, in two versions.

    `built_in` has only the overrides from built-in files applied. `last` has the user's overrides too.
    """

    name: Name
    file: Path
    built_in: m.Definition
    last: m.Definition


def _merged_definitions(files: Files) -> list[_Merged]:
    """Return the definitions in these files, with the overrides of values applied.

    If a built-in file and a user's file both define a name, a user's override applies to the user's one.
    """
    found: list[_Merged] = []
    indexes: dict[tuple[Name, bool], int] = {}
    for path, file in files.items():
        built_in = is_built_in(path)
        for name, definition in definitions(file):
            index = indexes.get((name, built_in), indexes.get((name, True)))
            if is_new(definition):
                indexes[name, built_in] = len(found)
                found.append(_Merged(name, path, definition, definition))
            elif name[0] == "values" and index is not None:
                old = found[index]
                last = overridden(old.last, definition, files[old.file])
                found[index] = old._replace(built_in=last if built_in else old.built_in, last=last)
    return found


def _is_settable(definition: m.Definition) -> bool:
    return isinstance(definition, m.Input) or getattr(definition, "settable", False)


class Claims:
    """The names of a rule set and of the rule sets that it uses. Each rule set is examined only once."""

    def __init__(self, loader: Loader) -> None:
        self.loader = loader
        self._names: dict[Path, dict[Claim, Name]] = {}
        self._depth = 0

    def releases(self) -> list[Release]:
        """Return the records of the past releases, oldest first, followed by one for this release.

        The last record covers only the built-in files that have been loaded so far.
        """
        files = [loaded.file for path, loaded in self.loader.loaded.items() if is_built_in(path)]
        return [*past_releases(), Release(__version__, {file.id: file_record(file) for file in files})]

    def names(self, path: Path) -> dict[Claim, Name]:
        """Map each definition (`Claim`) of the rule set at `path` to its name after clashes are resolved."""
        if path not in self._names:
            self._names[path] = {}  # a rule set that uses itself finds this, and the compiler then refuses it
            files = self.loader.files(path)
            claims = list(self._definition_claims(files))
            for instance in instances(files):
                claims += self._instance_claims(instance, files)
            self._names[path] = resolve_clashes(claims, [] if is_built_in(path) else self.releases())
        return self._names[path]

    def inputs(self, path: Path) -> dict[Claim, Name]:
        """Return the names that a spec may give. An instance's input is left out if its host computes it."""
        names = self.names(path)
        computed = {name for claim, name in names.items() if not claim.is_input}
        return {claim: name for claim, name in names.items() if name not in computed}

    def instance_inputs(self, instance: Instance) -> tuple[Path | None, dict[Claim, Name]]:
        """Return the path and the inputs of an instance's rule set. The compiler reports any error in it."""
        found: tuple[Path | None, dict[Claim, Name]] = None, {}
        self._depth += 1
        if self._depth <= limits.INCLUDE_DEPTH:
            with suppress(InputError):
                path = self.loader.instance_path(instance.model)
                found = path, self.inputs(path)
        self._depth -= 1
        return found

    def routes(self, path: Path, files: Files) -> list[str]:
        """Return the ids of the built-in files that a user's file includes and that lead to `path`.

        Such a file is `path` itself, or includes it directly or indirectly. The result is `[""]` if `path` is
        a user's file. If all the files are built in, it is the id of the top file.
        """
        if not is_built_in(path):
            return [""]
        own = [self.loader.loaded[one] for one in files if not is_built_in(one)]
        named = [Path(found) for loaded in own for _, found in loaded.includes] if own else [[*files][-1]]
        return [
            files[one].id
            for one in dict.fromkeys(named)
            if (one == path or path in self.loader.included[one]) and is_built_in(one)
        ]

    def _definition_claims(self, files: Files) -> Iterator[Claim]:
        merged = _merged_definitions(files)
        settable = {one.name[1] for one in merged if _is_settable(one.last)}
        for name, path, built_in, last in merged:
            # A column can be given only if its rows can.
            is_input = _is_settable(last) and name[1].partition(".")[0] in settable
            made_settable = is_input and not _is_settable(built_in)
            excludes, needs = (tuple(getattr(last, key, ())) for key in ("excludes", "needs"))
            for via in self.routes(path, files):
                yield Claim(name, name, path, via, is_input, made_settable, excludes, needs)

    def _instance_claims(self, instance: Instance, files: Files) -> Iterator[Claim]:
        """Yield a claim for each input that the instance would take from a definition of the same name."""
        path, inner = self.instance_inputs(instance)
        hidden = _hidden_inputs(instance.model, inner)
        routes = self.routes(instance.files[0], files) if is_built_in(instance.files[0]) else []
        own_files = [file for one, file in files.items() if not is_built_in(one)]
        copied = {(name, one.like) for file in own_files for name, one in file.inputs.items()}
        for claim, (_, name) in inner.items():
            if not (outer := _outer_name(name, instance.model, hidden)):
                continue
            claim = claim._replace(name=("values", outer), instance=path, inner_name=name)
            if not is_built_in(instance.files[-1]):
                yield claim._replace(through_use=True)
            if claim.via:
                yield from (claim._replace(via=via, through_use=False) for via in routes)
            if (outer, f"{instance.name}.{name}") in copied:
                yield claim._replace(via="")  # `like` shows that the user means this very input


def _hidden_inputs(instance: m.Instance, inputs: Mapping[Claim, Name]) -> set[str]:
    """Return the inputs of an instance that a spec may not give, so that they keep their defaults.

    These are the inputs under `without`, those that `excludes` rules out because another is set under `with`,
    and those that `needs` ties to any of these. Keep this in step with `compiler/instances/naming.py`, which
    also hides locked inputs.
    """
    bound, hidden = instance.with_.keys(), set(instance.without)
    for claim, (_, name) in inputs.items():
        if name in bound:
            hidden.update(claim.excludes)
        elif bound & claim.excludes:
            hidden.add(name)
    hidden -= bound
    return hidden | {name for claim, (_, name) in inputs.items() if hidden.intersection(claim.needs)} - bound


def _outer_name(name: str, instance: m.Instance, hidden: Collection[str]) -> str:
    """Return the name from which an input of the instance takes its value. That is usually its own name.

    The result is empty for an input that is bound or hidden. Under `with: {blocks: duty}`, the column
    `blocks.mean` takes its values from `duty.mean`.
    """
    rows, dot, column = name.partition(".")
    if rows in hidden or name in instance.with_:
        return ""
    return instance.with_.get(rows, rows).strip() + dot + column
