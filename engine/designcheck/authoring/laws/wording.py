"""Says in words what each law is, and how a rule set breaks it."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np

from designcheck.authoring.laws.bench import Judged
from designcheck.authoring.laws.search import Breach
from designcheck.authoring.laws.statements import LAWS
from designcheck.compiler.plan import Plan
from designcheck.errors import Problem, listed
from designcheck.files.text import shown_path
from designcheck.gate.ledger.accounts import UNUSED_INPUT
from designcheck.language.composition.library import is_built_in
from designcheck.results.status import STATUSES
from designcheck.units.display import rounded

# Text that YAML reads back unchanged without quotes, even inside braces.
_PLAIN_TEXT = re.compile(r"-?[\w.(][\w .*/^%()+-]*")


def problem_of(breach: Breach) -> Problem:
    """Return the error for a breach. It points at the input that is concerned, or at the rewording."""
    trial, plan = breach.trial, breach.before.part.plan
    cause = f"{plan.id} breaks the law `{trial.law}`: {_what_happens(breach)}"
    names = dict.fromkeys(slot.name for slot in trial.slots if slot.name in plan.steps)
    excuse = (
        "list the load under `disregards`" if trial.law == "hidden-load" else "add an exception to `laws`"
    )
    hint = f"{LAWS[trial.law]} Mend the method. If it has a physical reason, {excuse}."
    return Problem(cause, hint, trial.place or plan.steps[next(iter(names))].place)


def _what_happens(breach: Breach) -> str:
    trial, before, after, checks = breach
    if trial.law == "room":
        return f"no value of {trial.action} meets {'both ' * (len(checks) > 1)}{listed(checks)}"
    if trial.law == "hidden-load":
        slot = trial.slots[0]
        factor = after.part.number(slot) / before.part.number(slot)
        return f"{trial.action} by a factor of {rounded(factor)} does not stop the pass"
    changed = _changed(before, after)
    action = trial.action + f", which changes {listed(changed)}," * (trial.law in ("rewording", "all-loads"))
    if after.refusal:
        return f"{action} makes the spec an error: {after.refusal}"
    return f"{action} takes `{checks[0]}` from {_finding(before, checks[0])} to {_finding(after, checks[0])}"


def _finding(judged: Judged, check: str) -> str:
    index = [*judged.part.plan.checks, UNUSED_INPUT].index(check)
    status, utilization = int(judged.findings.status[index, 0]), judged.findings.utilization[index, 0]
    return STATUSES[status] + (f" at {rounded(100 * utilization)} %" if np.isfinite(utilization) else "")


def _changed(before: Judged, after: Judged) -> list[str]:
    old, new = before.part.inputs(), after.part.inputs()
    return [name for name in old | new if old.get(name) != new.get(name)]


def not_tried(plan: Plan) -> Iterator[str]:
    """Yield what the laws could try on the user's own inputs, if the rule file said more under `laws`."""
    settable = (step for step in plan.steps.values() if step.input.settable)
    own = [step for step in settable if not is_built_in(Path(step.place.file or ""))]
    if not plan.laws.sizes and any(step.input.kind == "feature" for step in own):
        yield "a worse or missing size of a feature. List the `sizes` under `laws`."
    moved = {name for one in plan.laws.rewordings for name in (*one.shuffled, *one.reversed)}
    for name in (step.name for step in own if step.rows and not step.rows.series):
        if name not in moved:
            yield f"`{name}` in another order. If the order must not matter, add a rewording with `shuffle`."


def spec_lines(breach: Breach) -> Iterator[str]:
    """Yield a spec that shows a breach. Its two cases are the part before and after the change."""
    plan, changed = breach.before.part.plan, _changed(breach.before, breach.after)
    path = Path(plan.sources[-1].path)
    yield f"component: Breaks the law {breach.trial.law}"
    yield f"rules: {plan.id if is_built_in(path) else _flow(_as_reference(path))}"
    common = {name: value for name, value in breach.before.part.inputs().items() if name not in changed}
    yield from _block("inputs", common, "") if common else ()
    if changed:
        yield "cases:"
        for case, judged in (("before", breach.before), ("after", breach.after)):
            inputs = judged.part.inputs()
            yield from _block(case, {name: inputs[name] for name in changed if name in inputs}, "  ")


def _as_reference(path: Path) -> str:
    shown = shown_path(path)
    return shown if Path(shown).is_absolute() or shown.startswith(".") else f"./{shown}"


def _block(key: str, inputs: dict[str, Any], indent: str) -> Iterator[str]:
    yield f"{indent}{key}:" + " {}" * (not inputs)
    for name, value in inputs.items():
        if isinstance(value, list) and value and isinstance(value[0], dict):
            yield f"{indent}  {name}:"
            yield from (f"{indent}    - {_flow(row)}" for row in value)
        else:
            yield f"{indent}  {name}: {_flow(value)}"


def _flow(value: Any) -> str:
    """Return a value as YAML on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_flow, value))}]"
    return str(value) if _PLAIN_TEXT.fullmatch(str(value)) else json.dumps(str(value), ensure_ascii=False)
