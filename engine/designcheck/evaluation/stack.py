"""Lets a long chain of formulas be evaluated without overflowing Python's call stack.

A formula computes its dependencies by recursion, so that a branch that is not taken is never evaluated. Each
formula in a chain takes about five stack frames. Python's default limit of 1000 frames thus allows fewer than
200 formulas, and a rule file may chain 500.

Python counts the frames of each thread separately, so a deep recursion continues in a new thread while the
old thread waits. Nothing runs in parallel, and no built-in rule set is deep enough to start a thread. The two
simpler ways are worse. Raising the recursion limit would affect every thread of the host program. Computing
all dependencies first would evaluate branches that are not taken.
"""

import sys
from collections.abc import Callable
from contextvars import copy_context
from typing import Any, TypeVar

_T = TypeVar("_T")


def with_stack_space(function: Callable[..., _T], *arguments: Any) -> _T:
    """Call the function and return its result. If the stack is deep already, call it in a new thread."""
    try:
        sys._getframe(sys.getrecursionlimit() // 3)
    except ValueError:  # The stack has fewer frames than that.
        return function(*arguments)
    from concurrent.futures import ThreadPoolExecutor

    with ThreadPoolExecutor(1) as pool:
        # The context holds NumPy's settings for floating-point errors.
        return pool.submit(copy_context().run, function, *arguments).result()
