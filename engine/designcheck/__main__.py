"""The entry point of the command line. It tunes the process, runs the command, and sets the exit status."""

import errno
import gc
import io
import os
import sys
from collections.abc import Callable
from typing import Any, NoReturn, TextIO

from designcheck.evaluation.allocator import keep_freed_memory, with_room_for_frames

# A shell gives these statuses to a process that SIGINT or SIGPIPE has ended.
_INTERRUPTED, _PIPE_CLOSED = 130, 141


class _Pipe:
    """Wraps a stream so that a closed pipe raises `BrokenPipeError`. Windows reports it as `EINVAL`."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)

    def write(self, text: str) -> Any:
        return self._call(self._stream.write, text)

    def flush(self) -> None:
        self._call(self._stream.flush)

    @staticmethod
    def _call(method: Callable[..., Any], *arguments: str) -> Any:
        try:
            return method(*arguments)
        except OSError as error:
            if error.errno == errno.EINVAL:
                raise BrokenPipeError from error
            raise


def main() -> NoReturn:
    # Results stay alive until the end, so frequent garbage collections would find nothing to free.
    gc.set_threshold(200_000, 100)
    keep_freed_memory()
    # The matrices are tiny, so starting a pool of BLAS threads would only cost time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    sys.stdout, sys.stderr = _Pipe(sys.stdout), _Pipe(sys.stderr)
    try:
        from designcheck.cli.app import run

        status = with_room_for_frames(run, sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        status = _INTERRUPTED
    except BrokenPipeError:
        # Python flushes both streams at exit, and would report the closed pipe again.
        for number in (1, 2):
            os.dup2(os.open(os.devnull, os.O_WRONLY), number)
        status = _PIPE_CLOSED
    # Skip the garbage collection at exit. The operating system frees the memory faster.
    gc.freeze()
    sys.exit(status)


if __name__ == "__main__":
    main()
