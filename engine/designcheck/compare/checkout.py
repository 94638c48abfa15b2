"""A copy of what checking needs from a git revision, its submodules included."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from designcheck.errors import input_error
from designcheck.files.git import LINK, SUBMODULE, Tracked, git, tracked_files
from designcheck.files.text import decode
from designcheck.specs.discovery import may_be_spec


class _Tree(NamedTuple):
    """A revision of one repository, read into an index of its own within `copy`."""

    git_folder: Path
    copy: Path

    @property
    def index_file(self) -> Path:
        return self.copy / ".git" / "index"

    @property
    def options(self) -> tuple[str, ...]:
        whole = (
            "-c",
            "core.sparseCheckout=false",
            "-c",
            "index.sparse=false",
            "-c",
            "submodule.recurse=false",
        )
        return (f"--git-dir={self.git_folder}", f"--work-tree={self.copy}", *whole)

    def read(self, revision: str) -> dict[str, Tracked] | None:
        self.index_file.parent.mkdir(parents=True, exist_ok=True)
        if git(*self.options, "read-tree", revision, folder=self.copy, index=self.index_file) is None:
            return None
        return tracked_files(*self.options, folder=self.copy, index=self.index_file)

    def extract(self, names: Iterable[str]) -> None:
        command = (*self.options, "checkout-index", "-z", "--stdin")
        feed = os.fsencode("".join(f"{name}\0" for name in names))
        if git(*command, folder=self.copy, index=self.index_file, feed=feed) is None:
            raise input_error("git could not give the files of that revision", "Fetch it, and try again.")


def _git_folder(home: Path) -> Path | None:
    found = git("rev-parse", "--absolute-git-dir", folder=home) if (home / ".git").exists() else None
    return Path(os.fsdecode(found.rstrip(b"\r\n"))) if found else None


def _trees(
    tree: _Tree, revision: str, home: Path, unfetched: list[Path]
) -> Iterator[tuple[_Tree, dict[str, Tracked]]]:
    """The tree and those of its submodules, each with its files. `home` is where it is checked out."""
    files = tree.read(revision)
    if files is None:
        unfetched.append(tree.copy)
        return
    yield tree, files
    for name, file in files.items():
        if file.mode == SUBMODULE:
            own = _git_folder(home / name)
            lacking: list[Path] = []
            inner = _Tree(own or tree.git_folder / "modules" / name, tree.copy / name)
            yield from _trees(inner, file.object_id, home / name, lacking)
            # One that was never checked out and has not moved is the same on both sides, whatever it holds.
            if lacking and (
                own or tracked_files(folder=home).get(name, file._replace(mode=""))[:2] != file[:2]
            ):
                unfetched += lacking


def check_out(revision: str, top: Path, copy: Path) -> list[Path]:
    """Copy the specs, rules and settings, and the files that they name, since a repository may also hold
    huge models. Gives the submodules that cannot be had."""
    unfetched: list[Path] = []
    trees = list(_trees(_Tree(_git_folder(top) or top, copy), revision, top, unfetched))
    mentions, rest = [], []
    for tree, files in trees:
        texts = {
            name
            for name, file in files.items()
            if file.mode == LINK or (file.mode != SUBMODULE and (may_be_spec(name) or name.endswith(".toml")))
        }
        tree.extract(texts)
        mentions += [_mentions(tree.copy / name) for name in texts]
        rest.append([name for name, file in files.items() if name not in texts and file.mode != SUBMODULE])
    mentioned = "\n".join(mentions)
    for (tree, _), names in zip(trees, rest, strict=True):
        tree.extract(name for name in names if Path(name).name in mentioned)
    return unfetched


def _mentions(path: Path) -> str:
    if path.is_symlink():
        return str(path.readlink())
    text = decode(path.read_bytes(), "", strict=False) if path.is_file() else ""
    return text if "file" in text else ""


def left_out(top: Path) -> Iterator[Path]:
    """Specs and submodules that git has, and has been told not to put on disk."""
    for name, file in tracked_files(folder=top).items():
        path = top / name
        if file.mode != SUBMODULE:
            if file.unwatched and may_be_spec(name) and not path.exists():
                yield path
        elif (path / ".git").exists():
            yield from left_out(path)
        elif path.exists() or file.unwatched:
            yield path
