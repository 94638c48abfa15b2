"""Results as Python programs get them: the records, and what a notebook does with them."""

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
        """A value, or a check's utilization, as a sympy expression in some of its inputs.

        It follows the branches that this part takes. The symbols bear the inputs' names; they and the result
        are in the units of `values`. One that rests on those inputs through a root, an integral or a search
        raises `InputError`.
        """
        return self._formula(name, of).expression

    def expression_range(self, name: str, of: Sequence[str]) -> dict[str, tuple[float, float]]:
        """The range of each input over which that expression holds, with the others as they are."""
        return self._formula(name, of).ranges()

    def _formula(self, name: str, of: Sequence[str]) -> "Formula":
        from designcheck.explain.formula import Formula

        return Formula(evaluation_of(self), name, [of] if isinstance(of, str) else of)

    def _repr_html_(self) -> str:
        return Run(results=(self,))._repr_html_()


@dataclass(frozen=True, kw_only=True)
class Run(records.Run):
    """Everything that one call checked. It is true only if the gate passes."""

    results: tuple[Result, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """The run as `--format json` prints it."""
        return run_document(self)

    def _repr_html_(self) -> str:
        from designcheck.reports.notebook import run_html

        return run_html(self)


class IncompleteRun(InputError):
    """Some input was wrong. `run` holds the results of the rest."""

    run: Run


def public_run(run: records.Run) -> Run:
    results = tuple(Result(**vars(result)) for result in run.results)
    return Run(results=results, errors=run.errors, warnings=run.warnings)
