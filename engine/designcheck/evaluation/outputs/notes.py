"""Finds the notes of a rule set that apply to one part."""

from collections.abc import Iterator

import numpy as np

from designcheck.compiler.plan import Note
from designcheck.evaluation.arrays import TRUE, Mask
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.templates import fill_template
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import pieces
from designcheck.evaluation.scope import Scope
from designcheck.results.phrases import Phrase

_MAX_ROWS, _MAX_LISTED = 200, 4


def notes_of(evaluation: Evaluation) -> list[Phrase]:
    """Return the notes that apply. A note that several instances give is returned once."""
    with ignore_float_errors():
        return list(
            dict.fromkeys(text for note in evaluation.plan.notes for text in _messages(evaluation, note))
        )


def _applies(evaluation: Evaluation, note: Note, scope: Scope) -> Mask:
    """Return the mask of elements for which the note's condition holds and has its inputs."""
    if note.when is None:
        return TRUE
    trace = scope.run(evaluation.program.once(note.when, Program.link))
    return trace.data & ~trace.where("missing", "absent")


def _messages(evaluation: Evaluation, note: Note) -> Iterator[Phrase]:
    """Yield the text of a note if it applies. Rows with the same text share one message that names them."""
    if not note.rows:
        if _applies(evaluation, note, evaluation.scope):
            yield fill_template(evaluation, note.message)
        return
    rows = evaluation.trace(note.rows).data
    parts = pieces(evaluation.scope, rows) if rows else ()
    holds = [part.spread(part.present & _applies(evaluation, note, part)) for part in parts]
    by_text: dict[Phrase, dict[str, None]] = {}
    for row in np.flatnonzero(np.concatenate([np.zeros(0, bool), *holds]))[:_MAX_ROWS]:
        text = fill_template(evaluation.in_row(note.rows, row), note.message)
        by_text.setdefault(text, {})[name_of(rows, row)] = None
    for text, names in by_text.items():
        yield text if f"{note.rows}.name" in note.message[1::2] else (f"{_join_names(list(names))}: ", *text)


def _join_names(names: list[str]) -> str:
    if len(names) > _MAX_LISTED:
        return f"{', '.join(names[: _MAX_LISTED - 1])} and {len(names) - _MAX_LISTED + 1} more"
    return ", ".join(names)
