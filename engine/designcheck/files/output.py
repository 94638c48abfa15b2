"""Writes output files so that a failure never leaves a half-written file or overwrites an input."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from designcheck.errors import Place, input_error
from designcheck.files.project import SETTINGS_FILES
from designcheck.files.text import CLOSE_IT, shown_path


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary path to write to. That file replaces `path` only if the `with` block succeeds."""
    draft = None
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            yield path  # a pipe or device cannot be replaced
            return
        target = Path(os.path.realpath(path))
        draft = target.parent / f".{os.urandom(6).hex()}.draft{target.suffix}"
        draft.touch(exist_ok=False)
        yield draft
        draft.replace(target)
    except OSError as error:
        cause = f"the file cannot be written: {error.strerror or error}"
        hint = "Name a file in a folder that exists and that you may write to."
        if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (cannot raise)
            hint = CLOSE_IT
        raise input_error(cause, hint, Place(shown_path(path))) from None
    finally:
        if draft:
            with suppress(OSError):
                draft.unlink()


def write_whole(path: Path, content: str | bytes) -> None:
    """Write a file atomically: if writing fails, the old file stays as it was."""
    with replacing(path) as draft:
        draft.write_bytes(content.encode("utf-8", "replace") if isinstance(content, str) else content)


def refuse_overwrite(output: Path, *others: Path) -> None:
    """Raise an error if `output` is the same file as one of `others`, or is named like a settings file."""
    target = Path(os.path.realpath(output))
    if target.name.lower() in SETTINGS_FILES or any(_same_file(target, other) for other in others):
        raise input_error(
            "the output would overwrite another file of this run",
            "Choose another name for the output.",
            Place(shown_path(output)),
        )


def _same_file(target: Path, other: Path) -> bool:
    """Return whether two paths lead to the same file.

    The file system is asked first, because it may ignore case or have short names. Paths are compared only if
    a file does not exist yet.
    """
    try:
        return target.samefile(other)
    except (OSError, ValueError):
        alike = other.name == target.name or other.is_symlink()
        return alike and target == Path(os.path.realpath(other))
