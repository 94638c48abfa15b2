"""Puts the values of some candidates in place of a spec's own inputs, in each of its cases."""

from collections.abc import Mapping

from designcheck.errors import error_context, input_error, listed
from designcheck.evaluation.arrays import Data
from designcheck.evaluation.links.following import followed, formula_of
from designcheck.evaluation.links.variables import US_UNITS, Valuation
from designcheck.gate.loaded_spec import LoadedSpec
from designcheck.gate.workspace import LoadCase
from designcheck.specs.binding import BoundInputs
from designcheck.specs.inputs.given import Given, Source
from designcheck.specs.rows.row_cells import cell_as_given, has_cell

# An array for each input that varies, by the number of its rule set and its name.
Candidates = Mapping[tuple[int, str], Data]


def us_units_key(rule_set: int, name: str) -> tuple[int, str]:
    """Return the key in `Candidates` of the mask that tells which values of an input are in US units."""
    return rule_set, US_UNITS + name


class VariedSpec:
    """A spec in which some inputs take the values of candidates.

    With `table`, the candidates are the rows of a table. A row replaces the spec's `inputs`, so a case can
    override it. Otherwise they are trial designs, whose values hold in every case. Either way, a value keeps
    the tolerance of the value that it replaces.
    """

    def __init__(self, loaded: LoadedSpec, table: bool) -> None:
        self.loaded, self.spec, self.plans, self.table = loaded, loaded.spec, loaded.plans, table
        self.linked = loaded.cases[0].linked if loaded.cases else None
        # Set if the candidates are the nodes of a finite-element model, where a load of zero is no error.
        self.of_a_model = False

    def case_overrides(self, case: str | None, rule_set: int, name: str) -> bool:
        """Return whether a case gives an input itself, so that a table's column does not count in it."""
        if rule_set == len(self.plans):
            assert self.linked
            step = self.linked.input_plans[rule_set].steps[name]
            return all(one.key.case for one in self.linked.parameter_in(case, step))
        own = self.spec.cases.get(case or "", ())
        keys = (name, name.partition(".")[0])
        return self.table and any(key in own or f"{self.plans[rule_set].id}:{key}" in own for key in keys)

    def cases_with(self, candidates: Candidates, machine: Valuation | None = None) -> list[LoadCase]:
        """Return all the spec's cases, with the candidates' values in place of the spec's own."""
        if not self.linked:
            return self._cases_with_inputs(candidates)
        # A parameter hides an input of the same name that the spec does not state.
        inputs = {
            (index, name): data
            for (index, name), data in candidates.items()
            if index < len(self.plans) and name.removeprefix(US_UNITS) not in self.spec.parameters
        }
        valuation = machine or Valuation(self.linked.changes(candidates, in_every_case=not self.table))
        cases = self._cases_with_inputs(inputs)
        base = [followed(given, valuation) for given in cases[0].base] if self.linked.needs_base else None
        cases = [case._replace(given=[followed(given, valuation) for given in case.given]) for case in cases]
        return [case._replace(base=base or cases[0].given, valuation=valuation) for case in cases]

    def _cases_with_inputs(self, candidates: Candidates) -> list[LoadCase]:
        cases = self.loaded.cases
        base = self._inputs_with(cases[0].base, None, candidates)
        if not self.spec.cases:
            return [cases[0]._replace(given=base, base=base)]
        return [
            case._replace(given=self._inputs_with(case.given, case.name, candidates), base=base)
            for case in cases
        ]

    def _inputs_with(self, inputs: BoundInputs, case: str | None, candidates: Candidates) -> BoundInputs:
        bound = [dict(given) for given in inputs]
        for (index, name), data in candidates.items():
            if name.startswith(US_UNITS) or self.case_overrides(case, index, name):
                continue
            old = bound[index].get(name)
            if "." in name and not old:
                if case is None and self.spec.cases and not has_cell(name, bound[index]):
                    continue  # only the cases have this cell's row
                with error_context(f"`{name}`", self.spec.place):
                    old = cell_as_given(name, bound[index])
            if old and (formula := formula_of(old)) and formula.toleranced() and not old.limits:
                cause = f"`{name}` is a formula with a tolerance in it, which another value would lose"
                raise input_error(cause, f"Vary {listed(formula.toleranced(), 'or')} instead.", old.place)
            addressed, replaces = bool(old and old.source.addressed), float(old.data) if old else None
            source = Source(None, addressed, True, replaces, self.of_a_model)
            moved = (old or Given(data, place=self.spec.place)).moved_to(data)
            bound[index][name] = moved._replace(
                source=source, formula=None, us_units=candidates.get(us_units_key(index, name))
            )
        return bound
