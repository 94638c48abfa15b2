"""Design checks for mechanical parts. The names in `__all__` are public. Every submodule is private."""

from importlib import import_module
from typing import TYPE_CHECKING

from designcheck._version import __version__

if TYPE_CHECKING:
    from designcheck.api.checking import CompiledSpec, check, check_table, compile_spec
    from designcheck.api.results import IncompleteRun, Result, Run
    from designcheck.errors import InputError, Problem
    from designcheck.results.records import Finding, Value

__all__ = [
    "CompiledSpec",
    "Finding",
    "IncompleteRun",
    "InputError",
    "Problem",
    "Result",
    "Run",
    "Value",
    "__version__",
    "check",
    "check_table",
    "compile_spec",
]

if not TYPE_CHECKING:
    # Loaded on first use, so that the command line is ready for Ctrl-C before NumPy starts to load.
    def __getattr__(name: str) -> object:
        if name in __all__:
            for module in ("api.checking", "api.results", "errors", "results.records"):
                if found := getattr(import_module(f"designcheck.{module}"), name, None):
                    return found
        raise AttributeError(f"module 'designcheck' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
