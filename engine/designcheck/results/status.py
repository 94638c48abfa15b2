"""The statuses that a finding can have."""

from typing import Any, Literal, get_args

import numpy as np

# The order is from best to worst. An array stores each status as its index here, so `max` finds the worst.
Status = Literal["skipped", "pass", "waived", "warn", "unknown", "fail"]
STATUSES: tuple[Status, ...] = get_args(Status)
SKIPPED, PASS, WAIVED, WARN, UNKNOWN, FAIL = map(np.int8, range(len(STATUSES)))


def blocks(status: Any, strict: bool) -> Any:
    """Return whether a status stops a part from passing. A warning does so only if `strict` is set.

    `status` is an index in `STATUSES`, or an array of them.
    """
    return status >= (WARN if strict else UNKNOWN)
