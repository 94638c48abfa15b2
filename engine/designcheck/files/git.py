"""Asks git, where there is one."""

import os
import subprocess
from collections.abc import Iterable
from pathlib import Path

from designcheck.files.project import repository_root


def git(*arguments: str, folder: Path = Path(), index: Path | None = None, feed: bytes = b"") -> bytes | None:
    """What the command prints, or None if it fails. `index` stands in for the repository's own."""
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


def _names(listing: bytes | None) -> set[str]:
    return set(os.fsdecode(listing or b"").split("\0"))


def commit_of(files: Iterable[str]) -> list[tuple[str, str]]:
    """For each repository that holds some of the files: its commit, and whether they are as committed."""
    by_root: dict[Path, list[str]] = {}
    for path in (Path(file).resolve() for file in files):
        if root := repository_root(path.parent):
            by_root.setdefault(root, []).append(path.relative_to(root).as_posix())
    found = []
    for root, names in by_root.items():
        if commit := git("rev-parse", "--verify", "--quiet", "HEAD", folder=root):
            tracked = _names(git("ls-files", "-z", folder=root))
            changed = _names(git("diff", "--name-only", "--no-ext-diff", "-z", "HEAD", folder=root))
            clean = tracked.issuperset(names) and changed.isdisjoint(names)
            found.append((commit.decode().strip(), "as committed" if clean else "with uncommitted changes"))
    return found
