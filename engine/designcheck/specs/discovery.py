"""Finds the specs in a folder, and leaves alone what is plainly something else."""

import os
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from pathlib import Path

from designcheck.errors import InputError, Place, Problems, input_error
from designcheck.files.project import Project
from designcheck.files.text import decode, shown_path
from designcheck.files.yaml_document import Fields, Items, Node, Text, parse_documents

_PASSED_OVER = {"node_modules", "__pycache__", "site-packages"}
_TELLING_KEYS = ("component", "rules", "inputs", "cases", "waivers")
_KEY = re.compile(r"""^( *)(?:---\s+)?["']?([\w$-]+)["']?[ \t]*:""", re.MULTILINE)
_FLOW_TOKEN = re.compile(r""""((?:[^"\\\n]|\\.)*)"(\s*:)?|([\w$-]+)(\s*:)?|([\[{])|[\]}]""")
# Windows editors add `.txt`, and hide it.
_SPEC_NAME = re.compile(r"\.(ya?ml|json)(\.txt)?\s*\Z", re.IGNORECASE)
_RULES_KEY = re.compile(r"""\brules["']?\s*:""")
_HEAD = 2**20
_MOST_OUTSIDE = 1000


def may_be_spec(name: str) -> bool:
    return bool(_SPEC_NAME.search(name))


def spec_files(folder: Path, project: Project, problems: Problems) -> list[Path]:
    """In order, and each once. What holds a spec that cannot be checked goes to `problems`."""
    found = []
    searched: set[str] = set()
    folders = [folder]
    for top in folders:
        with problems.collecting():
            if top is not folder and not _may_search(top, project):
                continue
            for file in _candidates(top, searched, folders):
                with problems.collecting():
                    if file.is_symlink():
                        project.admit(file.name, file.parent, Place(shown_path(file)))
                    if _is_spec(file):
                        found.append(file)
    return found


def _may_search(link: Path, project: Project) -> bool:
    """A link out of the project is an error if there may be specs behind it. Most lead to data or builds."""
    target = link.resolve()
    if project.root is None or target.is_relative_to(project.root):
        return ".git" not in target.parts
    files = list(islice(_candidates(link, set(), []), _MOST_OUTSIDE))
    with suppress(InputError):  # a wrapped spec
        if len(files) < _MOST_OUTSIDE and not any(map(_is_spec, files)):
            return False
    hint = "Move the specs into the project, or pass --allow-outside if you trust them."
    raise input_error("this link leads to specs outside the project", hint, Place(shown_path(link)))


def _candidates(folder: Path, searched: set[str], links: list[Path]) -> Iterator[Path]:
    """YAML and JSON files, outside hidden folders and installed packages. Linked folders go to `links`."""

    def unreadable(error: OSError) -> None:
        place = Place(shown_path(error.filename))
        raise input_error(f"the folder cannot be read: {error.strerror}", "Check its permissions.", place)

    for home, folders, files in os.walk(folder, onerror=unreadable):
        if (real := os.path.realpath(home)) in searched:
            folders.clear()
            continue
        searched.add(real)
        kept = [name for name in folders if not name.startswith(".") and name not in _PASSED_OVER]
        folders[:] = sorted(name for name in kept if not Path(home, name, "pyvenv.cfg").exists())
        links += [path for name in folders if (path := Path(home, name)).is_symlink()]
        yield from (Path(home, name) for name in sorted(files) if may_be_spec(name))


def _top_keys(text: str) -> set[str]:
    """The outermost keys, found without parsing, since a broken spec must not escape the search."""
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


def _is_spec(path: Path) -> bool:
    if not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            head = file.read(min(_HEAD, os.fstat(file.fileno()).st_size))
    except OSError:
        return True  # reading it will say what is wrong
    text = decode(head, shown_path(path), strict=False)
    if _has_keys_of_spec(text):
        return True
    if _RULES_KEY.search(text) and (place := _wrapped_spec(text, shown_path(path))):
        hint = "Put its keys at the top of the file. Several specs are separated by a line of `---`."
        raise input_error("this spec is wrapped in another key or a list, so it is not checked", hint, place)
    return False


def _has_keys_of_spec(text: str) -> bool:
    keys = {key.casefold() for key in _top_keys(text)}
    if len(keys.intersection(_TELLING_KEYS)) > 1:
        return True
    from difflib import get_close_matches

    telling = {close for key in keys for close in get_close_matches(key, _TELLING_KEYS, 1, 0.75)}
    lone_spec_key = len(telling) == 1 and (len(keys) == 1 or ("component" in telling and len(keys) <= 3))
    return len(telling) > 1 or lone_spec_key


def _wrapped_spec(text: str, file: str) -> Place | None:
    try:
        nodes = parse_documents(text, file)
    except InputError:
        return None  # a template, or YAML with another program's tags
    for node in nodes:
        if isinstance(node, Fields) and _is_shaped_as_spec(node):
            return node.place
        if isinstance(node, Fields | Items):
            nodes += node.values() if isinstance(node, Fields) else node
    return None


def _is_shaped_as_spec(fields: Fields) -> bool:
    """GitLab's pipelines have `component`, `inputs` and `rules` too, but their rules are mappings."""
    rules: Node = fields.get("rules", Items())
    names = rules if isinstance(rules, Items) else [rules]
    if not (names and fields.keys() & {"inputs", "cases"} and all(isinstance(name, Text) for name in names)):
        return False
    return "component" in fields or all("/" in str(name) for name in names)
