"""Shows a run as an HTML table in a Jupyter notebook. It needs no optional dependency."""

from html import escape

from designcheck.reports import wording
from designcheck.results.records import Run

_COLOURS = {
    "fail": "#c62828",
    "unknown": "#8e44ad",
    "warn": "#b26a00",
    "waived": "#0277bd",
    "pass": "#2e7d32",
}
_MOST_ROWS = 100
# A notebook typesets text between dollar signs as maths, unless the element has one of these classes.
_PLAIN = "tex2jax_ignore mathjax_ignore"


def _row(tag: str, *cells: str) -> str:
    return "<tr>" + "".join(f'<{tag} style="text-align:left">{cell}</{tag}>' for cell in cells) + "</tr>"


def run_html(run: Run) -> str:
    pairs = wording.findings_worst_first(run)
    rows = [
        _row(
            "td",
            f'<b style="color:{_COLOURS.get(finding.status, "gray")}">{finding.status}</b>',
            escape(wording.subject(result)),
            escape(finding.name),
            "<br>".join(
                escape(text)
                for text in (
                    finding.message,
                    wording.corner_text(finding),
                    wording.waiver_text(finding),
                    finding.caveat,
                )
                if text
            ),
            wording.percent(finding.utilization),
        )
        for result, finding in pairs[:_MOST_ROWS]
    ]
    notes = [
        f"{wording.subject(result)}: {note}" for result in run.results[:_MOST_ROWS] for note in result.notes
    ]
    texts = [wording.tally(run), *map(str, (*run.errors, *run.warnings)), *notes]
    head = _row("th", "Status", "Component", "Check", "Finding", "Utilization")
    paragraphs = "".join(f"<p>{escape(text)}</p>" for text in texts)
    return f'<div class="{_PLAIN}"><table>{head}{"".join(rows)}</table>{paragraphs}</div>'
