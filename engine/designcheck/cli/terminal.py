"""Prints styled lines: in colour on a terminal, and as plain text into a pipe or a file."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

from designcheck.errors import Problem
from designcheck.files.text import one_line
from designcheck.reports.terminal.lines import Line, plain
from designcheck.reports.terminal.problems import problem_lines


def show(lines: Iterable[Line], stream: TextIO | None = None) -> None:
    stream = stream or sys.stdout
    if not (stream.isatty() or os.environ.get("FORCE_COLOR")):
        stream.write(plain(lines))
        return
    from rich.console import Console
    from rich.text import Text

    texts = (Text.assemble(*((one_line(text), style) for text, style in line)) for line in lines)
    Console(file=stream, highlight=False).print(Text("\n").join(texts), soft_wrap=True)


def show_problems(problems: Iterable[Problem], level: str = "error") -> None:
    sys.stdout.flush()
    show((line for problem in problems for line in problem_lines(problem, level)), sys.stderr)


@contextmanager
def progress(task: str) -> Iterator[Callable[[float], None]]:
    """Show a progress bar while the block runs, if the output goes to a terminal.

    The block gets a function, which it calls with the fraction of the work that is done.
    """
    if not sys.stderr.isatty():
        yield lambda _: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bar:
        number = bar.add_task(task, total=1)
        yield lambda done: bar.update(number, completed=done)
