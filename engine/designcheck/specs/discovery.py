"""Finds the spec files in a folder, and skips YAML and JSON files that are clearly something else.

A file that looks like a broken spec counts as a spec, so that it is reported and not silently skipped.
"""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from designcheck.errors import InputError, Place, Problem, Problems, input_error
from designcheck.files.project import Project, repository_root, unfetched_submodules
from designcheck.files.text import decode, shown_path
from designcheck.files.yaml_document import Fields, Items, Node, Text, parse_documents

_SKIPPED_FOLDERS = {"node_modules", "__pycache__", "site-packages"}
_TYPICAL_KEYS = ("component", "rules", "inputs", "cases", "waivers")
# A key at the start of a line, with its indentation.
_KEY = re.compile(r"""^( *)(?:---\s+)?["']?([\w$-]+)["']?[ \t]*:""", re.MULTILINE)
# A token of JSON or flow-style YAML: a string (group 1) or a word (3), with a colon if it is a key (2, 4); an
# opening bracket (5); or a closing bracket.
_FLOW_TOKEN = re.compile(r""""((?:[^"\\\n]|\\.)*)"(\s*:)?|([\w$-]+)(\s*:)?|([\[{])|[\]}]""")
# Windows editors may add `.txt` to a name, and Windows hides that extension.
_SPEC_NAME = re.compile(r"\.(ya?ml|json)(\.txt)?\s*\Z", re.IGNORECASE)
_RULES_KEY = re.compile(r"""\brules["']?\s*:""")
_HEAD_BYTES = 2**20
_COMMENT = re.compile(r"^[ \t]*#+ ?", re.MULTILINE)
# A line that adds nothing to a YAML document.
_BLANK = re.compile(r"(---\s*|\.\.\.\s*)?(\{\}\s*|null\s*|~\s*)?(#.*)?")
# How many files behind a link that leaves the project are examined, before it is assumed to lead to specs.
_MAX_OUTSIDE_FILES = 1000


def may_be_spec(name: str) -> bool:
    """Return whether a file name has the extension of a spec."""
    return bool(_SPEC_NAME.search(name))


def may_hold_spec(name: str) -> bool:
    """Return whether a search looks inside a file. It does if the name has a spec's extension, or none."""
    return may_be_spec(name) or "." not in name.rpartition("/")[2]


def spec_files(
    folder: Path, project: Project, problems: Problems, warnings: list[Problem] | None = None
) -> list[Path]:
    """Return the spec files in a folder and its subfolders, in a fixed order. No folder is searched twice.

    A file or link that holds a spec which cannot be checked is reported in `problems`.
    So is an emptied file or an unfetched submodule where specs are expected. Elsewhere these may be
    something else, and go to `warnings`.
    """
    found: list[Path] = []
    empty: list[Path] = []
    searched: set[str] = set()
    folders = [folder]
    for top in folders:  # the list grows as links to folders are found
        with problems.collecting():
            if top is not folder and not _may_search(top, project):
                continue
            for file in _candidates(top, searched, folders):
                with problems.collecting():
                    if not (may_be_spec(file.name) or _is_spec(file)):
                        continue
                    if file.is_symlink():
                        project.admit(file.name, file.parent, Place(shown_path(file)))
                    if _is_spec(file):
                        found.append(file)
                    elif _is_empty(file):
                        empty.append(file)
    for problem, is_error in _gaps(folder, found, empty):
        if is_error:
            problems.append(problem)
        elif warnings is not None:
            warnings.append(problem)
    return found


def _gaps(folder: Path, specs: list[Path], empty: list[Path]) -> Iterator[tuple[Problem, bool]]:
    """Yield each place where specs may have been lost, and whether specs are to be expected there."""
    with_specs = {spec.parent for spec in specs} if empty else set()
    for file in empty:
        cause = "this file is empty, so nothing in it is checked"
        hint = "Restore its spec, or delete the file."
        commented_out = _has_keys_of_spec(_COMMENT.sub("", _head(file)))
        yield Problem(cause, hint, Place(shown_path(file))), commented_out or file.parent in with_specs
    whole = folder.resolve()
    top = repository_root(whole)
    for submodule in unfetched_submodules(top) if top else ():
        if submodule.is_relative_to(whole):
            cause = f"the submodule `{shown_path(submodule)}` was never fetched, so no spec in it is checked"
            yield Problem(cause, "Run `git submodule update --init --recursive`."), whole != top


def _may_search(link: Path, project: Project) -> bool:
    """Return whether to search the folder that a symbolic link leads to.

    A link that leaves the project is skipped, as most lead to data or builds. If it may lead to specs, it is
    an error.
    """
    target = link.resolve()
    if project.root is None or target.is_relative_to(project.root):
        return ".git" not in target.parts
    files = list(islice(_candidates(link, set(), []), _MAX_OUTSIDE_FILES))
    with suppress(InputError):  # raised for a spec inside another key, which counts too
        if len(files) < _MAX_OUTSIDE_FILES and not any(map(_is_spec, files)):
            return False
    hint = "Move the specs into the project, or pass --allow-outside if you trust them."
    raise input_error("this link leads to specs outside the project", hint, Place(shown_path(link)))


def _candidates(folder: Path, searched: set[str], links: list[Path]) -> Iterator[Path]:
    """Yield the files that may hold a spec below a folder, except in hidden folders and installed packages.

    Symbolic links to folders are not followed, but are added to `links`. `searched` collects the real paths
    of the folders that have been visited.
    """

    def unreadable(error: OSError) -> None:
        place = Place(shown_path(error.filename))
        raise input_error(f"the folder cannot be read: {error.strerror}", "Check its permissions.", place)

    for parent, folders, files in os.walk(folder, onerror=unreadable):
        if (real := os.path.realpath(parent)) in searched:
            folders.clear()
            continue
        searched.add(real)
        kept = [name for name in folders if not name.startswith(".") and name not in _SKIPPED_FOLDERS]
        folders[:] = sorted(name for name in kept if not Path(parent, name, "pyvenv.cfg").exists())
        links += [path for name in folders if (path := Path(parent, name)).is_symlink()]
        yield from (Path(parent, name) for name in sorted(files) if may_hold_spec(name))


def _top_keys(text: str) -> set[str]:
    """Return the top-level keys of YAML or JSON text. No parser is used, so that a broken file works too."""
    body = re.sub(r"\A(?:\s*(?:#.*|---))*\s*", "", text)
    if not body.startswith("{"):
        keys = _KEY.findall(text)
        indent = min((len(spaces) for spaces, _ in keys), default=0)
        return {key for spaces, key in keys if len(spaces) == indent}
    found, depth = set(), 0
    for token in _FLOW_TOKEN.finditer(body):
        if token[1] is None and token[3] is None:
            depth += 1 if token[5] else -1
        elif depth == 1 and (token[2] or token[4]):
            found.add(token[1] or token[3] or "")
    return found


def _head(path: Path) -> str:
    """Return the start of a file as text."""
    with path.open("rb") as file:
        head = file.read(min(_HEAD_BYTES, os.fstat(file.fileno()).st_size))
    return decode(head, shown_path(path), strict=False)


def _is_empty(path: Path) -> bool:
    """Return whether a file has nothing but comments, white space and empty documents."""
    if not path.is_file():
        return False
    text = _head(path)
    if path.suffix == ".json":
        return not text.strip()  # many programs keep their settings in a file that holds only `{}`
    return all(_BLANK.fullmatch(line.strip()) for line in text.splitlines())


def _is_spec(path: Path) -> bool:
    """Return whether a file is meant as a spec.

    Raise an error if it has a spec inside another key or a list.
    """
    if not path.is_file():
        return False
    try:
        text = _head(path)
    except OSError:
        return may_be_spec(path.name)  # the error is reported when the spec is read
    if not may_be_spec(path.name):
        # Without an extension it may be any text, such as a makefile, so it needs more of a spec's keys.
        keys = _top_keys(text) if "\0" not in text and _RULES_KEY.search(text) else set()
        return "rules" in keys and len(keys.intersection(_TYPICAL_KEYS)) > 2
    if _has_keys_of_spec(text):
        return True
    if _RULES_KEY.search(text) and (place := _find_nested_spec(text, shown_path(path))):
        hint = "Put its keys at the top of the file. Several specs are separated by a line of `---`."
        raise input_error("this spec is wrapped in another key or a list, so it is not checked", hint, place)
    return False


def _has_keys_of_spec(text: str) -> bool:
    """Return whether a file's top-level keys suggest that it is meant as a spec.

    The typical keys are `component`, `rules`, `inputs`, `cases` and `waivers`, and misspellings of them
    count. Two of them are enough. One is enough if the file has no other key, or if it is `component` and the
    file has at most three keys.
    """
    keys = {key.casefold() for key in _top_keys(text)}
    if len(keys.intersection(_TYPICAL_KEYS)) > 1:
        return True
    from difflib import get_close_matches

    typical = {close for key in keys for close in get_close_matches(key, _TYPICAL_KEYS, 1, 0.75)}
    lone_spec_key = len(typical) == 1 and (len(keys) == 1 or ("component" in typical and len(keys) <= 3))
    return len(typical) > 1 or lone_spec_key


def _find_nested_spec(text: str, file: str) -> Place | None:
    """Return the place of a spec that is nested inside the document, or None if there is none."""
    try:
        nodes = parse_documents(text, file)
    except InputError:
        return None  # a template, or YAML with another program's tags
    for node in nodes:
        if isinstance(node, Fields) and _looks_like_spec(node):
            return node.place
        if isinstance(node, Fields | Items):
            nodes += node.values() if isinstance(node, Fields) else node
    return None


def _looks_like_spec(fields: Fields) -> bool:
    """Return whether a mapping looks like a spec: it has inputs or cases, and `rules` that are names.

    A GitLab pipeline also has `component`, `inputs` and `rules`, but its rules are mappings.
    """
    rules: Node = fields.get("rules", Items())
    names = rules if isinstance(rules, Items) else [rules]
    if not (names and fields.keys() & {"inputs", "cases"} and all(isinstance(name, Text) for name in names)):
        return False
    return "component" in fields or all("/" in str(name) for name in names)
