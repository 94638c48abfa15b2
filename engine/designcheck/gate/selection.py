"""Chooses the checks to run, from `--select` and `--ignore`."""

from collections.abc import Iterable
from fnmatch import fnmatchcase

from designcheck.compiler.plan import Plan
from designcheck.errors import Problem, Problems, did_you_mean


class Selection:
    """The selectors of a run. Each is a check, a rule set, `rule/set:check`, or a pattern like `weld/*`."""

    def __init__(self, select: Iterable[str] = (), ignore: Iterable[str] = ()) -> None:
        self.select, self.ignore = _split(select), _split(ignore)
        self._names: set[str] = set()

    def checks(self, plan: Plan) -> list[str] | None:
        """Return the names of the plan's selected checks, or None if there is no selector."""
        if not self.select and not self.ignore:
            return None
        chosen = []
        for check in plan.checks:
            names = (check, plan.id, f"{plan.id}:{check}")
            self._names.update(names)
            if (not self.select or _matches(self.select, names)) and not _matches(self.ignore, names):
                chosen.append(check)
        return chosen

    def unmatched(self) -> list[Problem]:
        """Return an error for each selector that has matched nothing in the plans passed to `checks`."""
        return [
            Problem(
                f"`{selector}` matches no check or rule set of these specs",
                did_you_mean(selector, sorted(self._names)),
            )
            for selector in (*self.select, *self.ignore)
            if not _matches([selector], self._names)
        ]

    def require_matched(self) -> None:
        Problems(self.unmatched()).raise_any()


def _split(selectors: Iterable[str]) -> list[str]:
    texts = [selectors] if isinstance(selectors, str) else selectors
    return [selector.strip() for text in texts for selector in text.split(",")]


def _matches(selectors: list[str], names: Iterable[str]) -> bool:
    return any(fnmatchcase(name, selector) for name in names for selector in selectors)
