"""The process: what it sets before the engine loads, and how it ends."""

import gc
import io
import os
import sys
from typing import NoReturn

_INTERRUPTED, _PIPE_CLOSED = 130, 141


def main() -> NoReturn:
    gc.set_threshold(200_000, 100)  # results live to the end, so frequent collections would find nothing
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # no matrix here is larger than 3 × 3
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        from designcheck.cli.app import run

        status = run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except BrokenPipeError:
        for number in (1, 2):  # or Python reports it again at exit
            os.dup2(os.open(os.devnull, os.O_WRONLY), number)
        status = _PIPE_CLOSED
    gc.freeze()  # the system takes the memory back faster than a last collection
    sys.exit(status)


if __name__ == "__main__":
    main()
