"""Runs git to find out which files are tracked, and whether they differ from the last commit."""

import os
import subprocess
from collections.abc import Collection, Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from designcheck.files.project import SETTINGS_FILES, repository_root

# The file modes that git records for a symbolic link and for a submodule.
LINK, SUBMODULE = "120000", "160000"


def git(*arguments: str, folder: Path = Path(), index: Path | None = None, feed: bytes = b"") -> bytes | None:
    """Run a git command and return its output, or None if it fails or git is not installed.

    `index` is an index file to use in place of the repository's own. `feed` is sent to standard input.
    """
    environment = {
        **os.environ,
        "GIT_OPTIONAL_LOCKS": "0",
        **({"GIT_INDEX_FILE": str(index)} if index else {}),
    }
    command = ["git", "-c", "core.fsmonitor=false", *arguments]
    try:
        done = subprocess.run(command, cwd=folder, env=environment, input=feed, capture_output=True)
    except OSError:
        return None
    return None if done.returncode else done.stdout


def _git_text(*arguments: str, folder: Path, feed: bytes = b"") -> str:
    return os.fsdecode(git(*arguments, folder=folder, feed=feed) or b"")


class Tracked(NamedTuple):
    """An entry of git's index.

    `mode` is git's file mode, and `object_id` is the hash of the content. `unwatched` is true if git does not
    check the file for changes, for example because a sparse checkout leaves it out.
    """

    mode: str
    object_id: str
    unwatched: bool


def tracked_files(*options: str, folder: Path, index: Path | None = None) -> dict[str, Tracked]:
    """Return the entries of git's index, by path. `options` are git's global options, such as `--git-dir`."""
    listing = os.fsdecode(git(*options, "ls-files", "-z", "-v", "--stage", folder=folder, index=index) or b"")
    files = {}
    for entry in listing.split("\0")[:-1]:
        facts, _, name = entry.partition("\t")
        tag, mode, object_id, _ = facts.split()
        files[name] = Tracked(mode, object_id, tag != "H")
    return files


def commit_of(files: Iterable[Path]) -> list[tuple[str, str]]:
    """Return the current commit and a status for each repository that holds some of the files.

    The status is "as committed" only if every one of the files is tracked and unchanged. Otherwise it is
    "with uncommitted changes".
    """
    paths = {path.resolve() for path in files}
    repositories = {path: repository_root(path.parent) for path in paths}
    roots = sorted({root for root in repositories.values() if root})
    commits = [_git_text("rev-parse", "--verify", "--quiet", "HEAD", folder=root).strip() for root in roots]
    clean = (
        all(repositories.values()) and all(commits) and all(_is_clean(root, repositories) for root in roots)
    )
    return [(commit, "as committed" if clean else "with uncommitted changes") for commit in commits if commit]


def _is_clean(root: Path, repositories: Mapping[Path, Path | None]) -> bool:
    """Return whether the files in the repository at `root` are all tracked and unchanged.

    `repositories` maps each file to the root of its repository.
    """
    own = [
        path.relative_to(root).as_posix() for path, repository in repositories.items() if repository == root
    ]
    tracked = tracked_files(folder=root)
    if not tracked.keys() >= set(own):
        return False
    for name in own:
        if (
            tracked[name].unwatched
            and _git_text("hash-object", "--", name, folder=root).strip() != tracked[name].object_id
        ):
            return False
    command = (
        "diff",
        "--name-only",
        "--no-ext-diff",
        "--no-renames",
        "--ignore-submodules=dirty",
        "-z",
        "HEAD",
    )
    changed = _git_text(*command, folder=root).split("\0")[:-1]
    return not any(_affects(repositories.keys(), root, name) for name in changed)


def _affects(paths: Collection[Path], root: Path, name: str) -> bool:
    """Return whether an uncommitted change to the file `name` can affect a run that read the files `paths`.

    It can if the file is one of `paths`, or a link or submodule that leads to one. It also can if it is a
    settings file in a folder that contains one of `paths`. A `pyproject.toml` that the run did not read
    counts only if its committed version mentions designcheck.
    """
    changed = root / name
    if changed.name in SETTINGS_FILES and any(path.is_relative_to(changed.parent) for path in paths):
        return changed in paths or "designcheck" in changed.name + _git_text(
            "show", f"HEAD:{name}", folder=root
        )
    return any(path.is_relative_to(os.path.realpath(changed)) for path in paths)
