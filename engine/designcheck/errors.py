"""`InputError`, the one exception that is raised for wrong input, and helpers to word its messages."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Annotated, NamedTuple

from designcheck.json_keys import NOT_IN_JSON, Key


class Place(NamedTuple):
    """A position in a file. Lines and columns count from 1. For input from Python, all fields are None."""

    file: str | None = None
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


NOWHERE = Place()


class Problem(NamedTuple):
    """One thing that is wrong with the input.

    - `cause`: what is wrong, as in "40 has no unit".
    - `mend`: a hint that tells the user what to do, as in "Add one, as in `40 mm`."
    - `place`: the file, line and column of the mistake.
    """

    cause: Annotated[str, NOT_IN_JSON]
    mend: Annotated[str, NOT_IN_JSON] = ""
    place: Annotated[Place, Key(inline=True)] = NOWHERE

    @property
    def message(self) -> Annotated[str, Key()]:
        """The cause followed by the hint, without the place."""
        return f"{self.cause.rstrip('.')}. {self.mend}" if self.mend else self.cause

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place.file else self.message


class InputError(Exception):
    """A spec, rule file, table or call is wrong. `problems` lists everything that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def input_error(cause: str, hint: str = "", place: Place = NOWHERE) -> InputError:
    """Return an `InputError` with a single problem, for the caller to raise."""
    return InputError(Problem(cause, hint, place))


@contextmanager
def error_context(subject: str, place: Place) -> Iterator[None]:
    """Put `subject` in front of the cause of any `InputError` that the `with` block raises.

    For example, "40 has no unit" becomes "`diameter`: 40 has no unit". A problem that does not name a file
    yet gets `place`.
    """
    try:
        yield
    except InputError as error:
        raise InputError(
            *(
                Problem(f"{subject}: {cause}", hint, where if where.file else place)
                for cause, hint, where in error.problems
            )
        ) from None


class Problems(list[Problem]):
    """A list that collects problems, so that the user sees all of them in one run."""

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Catch an `InputError` from the `with` block, and add its problems to this list."""
        try:
            yield
        except InputError as error:
            self.extend(error.problems)

    def raise_any(self) -> None:
        """Raise one `InputError` with all the collected problems, if there are any."""
        if self:
            raise InputError(*self)


def nearest(word: str, valid: Iterable[str]) -> str | None:
    """Return the name in `valid` that is spelled most like `word`, or None if no name is close."""
    from difflib import get_close_matches

    folded = {name.casefold(): name for name in valid}
    close = get_close_matches(word[:200].casefold(), folded, n=1, cutoff=0.6)
    return folded[close[0]] if close else None


def did_you_mean(word: str, valid: Iterable[str]) -> str:
    """Return the hint for an unknown name: suggest the closest valid name, or else list the valid names."""
    names = list(valid)
    if close := nearest(word, names):
        return f"Did you mean `{close}`?"
    if not names:
        return "Remove it."
    more = f" and {len(names) - 12} more" if len(names) > 12 else ""
    return f"Use one of: {', '.join(names[:12])}{more}."


def listed(names: Iterable[str], last: str = "and") -> str:
    """Join names for a message, as in "`a`, `b` and `c`". `last` is the word before the last name."""
    *head, tail = [f"`{name}`" for name in names]
    return f"{', '.join(head)} {last} {tail}" if head else tail


def require_extra(extra: str, *modules: str) -> None:
    """Import optional libraries. If one is missing, raise an error that names the pip extra to install."""
    for module in modules:
        try:
            import_module(module)
        except ImportError:
            raise input_error(
                f"this needs the `{extra}` extra, and {module} is not installed",
                f'In your clone of designcheck, run: pip install ".[{extra}]"',
            ) from None
