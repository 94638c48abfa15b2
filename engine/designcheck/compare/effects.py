"""Judges a change by its effect, by checking a part again with nothing else changed.

A changed formula leaves no trace in a spec, and a heavier load can hide that it eased a check.
"""

from collections.abc import Iterator

from designcheck.compare.changes import Change, Part
from designcheck.compare.findings import eased_findings
from designcheck.compare.loosening import Json, any_margin_grew, input_text, typed_value
from designcheck.compare.rerun import CheckedSpec, CheckedSpecs
from designcheck.compiler.plan import Floor, Plan, Step
from designcheck.errors import listed
from designcheck.gate.ledger.accounts import UNUSED_INPUT
from designcheck.gate.validation.bypasses import checks_on


class Effects:
    """Finds the effects of the changes to one part. A side has no specs if it is a saved result."""

    def __init__(
        self, old: CheckedSpecs | None, old_part: Part, new: CheckedSpecs | None, new_part: Part
    ) -> None:
        self._old, self._new = (old or {}).get(old_part, []), (new or {}).get(new_part, [])
        self._reruns: dict[int, list[Json]] = {}

    def added_to(self, changes: list[Change], old: Json, new: Json) -> list[Change]:
        """Return the changes between two results, with remarks and with those that only a rerun shows."""
        before, after = _spec_of(old, self._old), _spec_of(new, self._new)
        # The hash of a spec covers the rules of the specs that it links to.
        hashes = ["rule_set_hash", "spec_hash"] if before and before.spec.links else ["rule_set_hash"]
        if before and after and any(old[key] != new[key] for key in hashes):
            changes = [*changes, *_lost_guards(_plan_of(old, before), _plan_of(new, after))]
            changes += self._eased_by_rules(old, new, before, after)
        if not (spec := after or before):
            return changes
        plan = _plan_of(new if after else old, spec)
        found = []
        for change in changes:
            step = plan.steps.get(change.name) if change.kind == "input" else None
            if step and not step.rows and step.input.kind not in ("load", "requirement"):
                eased = _eased_by_input(step.name, old, new, before, after)
                found.append(change._replace(remark=_remark(step, eased)))
                if step.name not in old["inputs"] and (any_margin_grew(old, new) if eased is None else eased):
                    found += _replaced_defaults(plan, step, old, new)
            else:
                found.append(change)
        return found

    def _eased_by_rules(self, old: Json, new: Json, before: CheckedSpec, after: CheckedSpec) -> list[Change]:
        """Check the old spec under the new rules. If they refuse it, check the new spec under the old."""
        if result := _matching(self._rerun(before, after), old["case"], new["rule_set"]):
            return [Change("rules eased", *eased) for eased in eased_findings(old, result)]
        if result := _matching(self._rerun(after, before), new["case"], old["rule_set"]):
            return [Change("rules eased", *eased) for eased in eased_findings(result, new)]
        return [
            Change("rules", "their effect", remark="not known, since each side's rules refuse the other spec")
        ]

    def _rerun(self, spec: CheckedSpec, rules: CheckedSpec) -> list[Json]:
        if id(spec) not in self._reruns:
            self._reruns[id(spec)] = spec.under_rules_of(rules)
        return self._reruns[id(spec)]


def _spec_of(result: Json, specs: list[CheckedSpec]) -> CheckedSpec | None:
    """Return the spec that gave a result. Of several in one file, it is the last that starts above it."""
    above = [one for one in specs if (one.spec.place.line or 0) <= (result["line"] or 0)]
    return above[-1] if above else next(iter(specs), None)


def _plan_of(result: Json, spec: CheckedSpec) -> Plan:
    plans = spec.plans
    return next((plan for plan in plans if plan.id == result["rule_set"]), plans[0])


def _matching(results: list[Json], case: str | None, rule_set: str) -> Json | None:
    return next((one for one in results if (one["case"], one["rule_set"]) == (case, rule_set)), None)


def _eased_by_input(
    name: str, old: Json, new: Json, before: CheckedSpec | None, after: CheckedSpec | None
) -> list[str] | None:
    """Return the checks that the change of one input eases by itself, or None if that cannot be found."""
    if typed_value(old, name) == typed_value(new, name):
        return []  # the rules changed its default, and their effect is judged as a whole
    if after and (
        result := _matching(after.with_input(name, typed_value(old, name)), new["case"], new["rule_set"])
    ):
        eased = eased_findings(result, new)
    elif before and (
        result := _matching(before.with_input(name, typed_value(new, name)), old["case"], old["rule_set"])
    ):
        eased = eased_findings(old, result)
    else:
        return None
    checks = dict.fromkeys(finding["check"] for _, finding, _ in eased)
    # A number in place of a formula leaves the formula's parameters unread.
    has_formula = any(name in result.get("formulas", ()) for result in (old, new))
    return [check for check in checks if not (has_formula and check == UNUSED_INPUT)]


def _remark(step: Step, eased: list[str] | None) -> str:
    effect = f"eases {listed(eased)}" if eased else ""
    return "; ".join(filter(None, ("a change of method" * (step.input.kind == "option"), effect)))


def _replaced_defaults(plan: Plan, given: Step, old: Json, new: Json) -> Iterator[Change]:
    """Yield each requirement with a house rule's default that a newly given value has put out of use."""
    for name in old["assumed"]:
        step = plan.steps.get(name)
        in_use = name in new["assumed"] or name in new["inputs"]
        if step and not in_use and step.input.kind == "requirement" and step.defined_in in plan.house_files:
            yield Change("requirement lowered", name, input_text(old, name), f"replaced by `{given.name}`")


def _lost_guards(old: Plan, new: Plan) -> Iterator[Change]:
    """Yield each lock and each floor that the new rules lack, have lowered, have opened, or do not use."""
    for name in old.locks:
        if name not in new.locks:
            yield Change("rules eased", name, "locked", "not locked")
        elif opened := sorted(_left_open_by_lock(new, name) - _left_open_by_lock(old, name)):
            yield Change("rules eased", name, "locked", f"left open to {listed(opened)}")
    for floor in _floors(old):
        was, step = floor.bound.text, new.steps.get(floor.name)
        kept = [one for one in _floors(new) if one.name == floor.name and one.bound.implies(floor.bound)]
        if not kept and not (step and step.input.locked):
            same_side = (
                one
                for one in _floors(new)
                if one.name == floor.name and one.bound.operator[0] == floor.bound.operator[0]
            )
            yield Change(
                "rules eased", floor.name, was, next((one.bound.text for one in same_side), "no floor")
            )
        elif kept and (
            opened := [
                name
                for name in kept[0].left_open
                if name not in floor.left_open and _may_follow(new, name, floor.name)
            ]
        ):
            yield Change("rules eased", floor.name, was, f"left open to {listed(opened)}")
        elif freed := sorted(
            (checks_on(old, [floor.name]) & new.checks.keys()) - checks_on(new, [floor.name])
        ):
            yield Change("rules eased", floor.name, was, f"not used by {listed(freed)}")


def _floors(plan: Plan) -> Iterator[Floor]:
    """Yield the floors, and the bounds of the house rules' own requirements, which do the same job."""
    yield from plan.floors
    own = plan.house_files
    for step in plan.steps.values():
        if step.defined_in in own and step.input.kind == "requirement" and not step.doc.override:
            yield from (Floor(step.name, bound, step.defined_in) for bound in step.input.bounds)


def _may_follow(plan: Plan, name: str, source: str) -> bool:
    """Return whether `name` may be calculated from `source`. An instance's value has no formula here."""
    step = plan.steps.get(name)
    return bool(step and (step.role == "input" or step.links.depends_on & plan.steps[source].links.bit))


def _left_open_by_lock(plan: Plan, name: str) -> set[str]:
    """Return the values that a spec may give although they are calculated from the locked name."""
    locked = plan.steps.get(name)
    return {
        step.name
        for step in plan.steps.values()
        if locked
        and step.role == "formula"
        and step.input.settable
        and step.defined_in == locked.defined_in
        and _may_follow(plan, step.name, name)
    }
