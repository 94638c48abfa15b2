"""The notes of a rule set that apply to one part."""

from collections.abc import Iterator

import numpy as np

from designcheck.compiler.plan import Note
from designcheck.evaluation.arrays import TRUE, Mask
from designcheck.evaluation.evaluation import Evaluation, ignore_float_errors
from designcheck.evaluation.outputs.phrases import filled
from designcheck.evaluation.program import Program
from designcheck.evaluation.rows.row_names import name_of
from designcheck.evaluation.rows.row_scope import pieces
from designcheck.evaluation.scope import Scope
from designcheck.results.phrases import Phrase

_MOST_ROWS, _MOST_NAMED = 200, 4


def notes_of(evaluation: Evaluation) -> list[Phrase]:
    """Each once, though several instances may bring the same."""
    with ignore_float_errors():
        return list(dict.fromkeys(said for note in evaluation.plan.notes for said in _said(evaluation, note)))


def _holds(evaluation: Evaluation, note: Note, scope: Scope) -> Mask:
    if note.when is None:
        return TRUE
    trace = scope.run(evaluation.program.once(note.when, Program.link))
    return trace.data & ~trace.where("missing", "absent")


def _said(evaluation: Evaluation, note: Note) -> Iterator[Phrase]:
    if not note.rows:
        if _holds(evaluation, note, evaluation.scope):
            yield filled(evaluation, note.message)
        return
    rows = evaluation.trace(note.rows).data
    parts = pieces(evaluation.scope, rows) if rows else ()
    holds = [part.spread(part.present & _holds(evaluation, note, part)) for part in parts]
    by_text: dict[Phrase, dict[str, None]] = {}
    for row in np.flatnonzero(np.concatenate([np.zeros(0, bool), *holds]))[:_MOST_ROWS]:
        by_text.setdefault(filled(evaluation.in_row(note.rows, row), note.message), {})[
            name_of(rows, row)
        ] = None
    for text, names in by_text.items():
        yield text if f"{note.rows}.name" in note.message[1::2] else (f"{_listed(list(names))}: ", *text)


def _listed(names: list[str]) -> str:
    if len(names) > _MOST_NAMED:
        return f"{', '.join(names[: _MOST_NAMED - 1])} and {len(names) - _MOST_NAMED + 1} more"
    return ", ".join(names)
