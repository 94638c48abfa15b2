"""The public result classes. They add formulas, JSON and notebook display to the plain records."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from designcheck.errors import InputError
from designcheck.evaluation.outputs.summary import evaluation_of
from designcheck.results import records
from designcheck.results.json_format import run_document

if TYPE_CHECKING:
    from designcheck.explain.formula import Formula


@dataclass(frozen=True, kw_only=True)
class Result(records.Result):
    """One rule set's findings for one case of one spec. It is true only if it passes."""

    def expression(self, name: str, of: Sequence[str] = ()) -> Any:
        """Return a value, or a check's utilization, as a sympy expression in the inputs `of`.

        The expression follows the branches that this part takes. Its symbols have the names of the inputs.
        They and the result are in the same units as in `values`. If the value depends on those inputs through
        a root, an integral or a search, this raises `InputError`.
        """
        return self._formula(name, of).expression

    def expression_range(self, name: str, of: Sequence[str]) -> dict[str, tuple[float, float]]:
        """Return the range of each input in which `expression` is valid, while the others stay fixed."""
        return self._formula(name, of).ranges()

    def _formula(self, name: str, of: Sequence[str]) -> "Formula":
        from designcheck.explain.formula import Formula

        return Formula(evaluation_of(self), name, [of] if isinstance(of, str) else of)

    def _repr_html_(self) -> str:
        return Run(results=(self,))._repr_html_()


@dataclass(frozen=True, kw_only=True)
class Run(records.Run):
    """The results of one call of `check`. It is true only if every part passes."""

    results: tuple[Result, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the run as the dictionary that `--format json` prints."""
        return run_document(self)

    def _repr_html_(self) -> str:
        from designcheck.reports.notebook import run_html

        return run_html(self)


class IncompleteRun(InputError):
    """Raised by `check` if some input is invalid. `run` holds the results of the valid specs and cases."""

    run: Run


def public_run(run: records.Run) -> Run:
    results = tuple(Result(**vars(result)) for result in run.results)
    return Run(results=results, errors=run.errors, warnings=run.warnings)
