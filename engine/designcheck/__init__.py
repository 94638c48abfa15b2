"""Design checks for mechanical parts. What `__all__` names is public; every submodule is private."""

from designcheck._version import __version__
from designcheck.api import check
from designcheck.errors import InputError, Problem
from designcheck.evaluation.results import Finding, IncompleteRun, Result, Run, Value

__all__ = [
    "Finding",
    "IncompleteRun",
    "InputError",
    "Problem",
    "Result",
    "Run",
    "Value",
    "__version__",
    "check",
]
