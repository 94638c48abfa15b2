"""The records of a compiled rule set. They are plain data, so a cached plan loads without the compiler."""

from pathlib import Path
from typing import Literal, NamedTuple

from designcheck.errors import Place
from designcheck.files.text import split_first_sentence
from designcheck.language.composition.library import is_built_in
from designcheck.language.kinds import InputKind, LawName, LayerKind
from designcheck.language.lookup_tables import Table, TableFile
from designcheck.language.syntax.tree import Number, Tree, Truth, all_of, rows_of
from designcheck.language.syntax.unparse import unparse
from designcheck.language.typecheck import Type, number_in
from designcheck.units.unit import PLAIN, Unit

# Text that shows values. Plain parts and names alternate: ("Slope ", "bearings.slope", "").
Template = tuple[str, ...]


class Source(NamedTuple):
    """A file of a rule set. `includes` pairs each id or path that it names with the file that was found."""

    id: str
    path: str
    digest: str
    includes: tuple[tuple[str, str], ...]


class Bound(NamedTuple):
    """A limit on an input, such as `above: 0 mm`.

    `solved` is true if the limit depends on `at`, a root or an integral. Such a limit is not tested while a
    formula varies the input, because the test could call itself for ever.
    """

    words: str
    operator: str
    limit: Tree
    solved: bool = False

    @property
    def text(self) -> str:
        """The bound as a message gives it: "at least 5 mm", or "below `grip`"."""
        limit = unparse(self.limit)
        return f"{self.words} {limit}" if isinstance(self.limit, Number) else f"{self.words} `{limit}`"

    def implies(self, other: "Bound") -> bool:
        """Return whether this bound is the same as the other, or a stricter constant on the same side."""
        if self.operator[0] != other.operator[0]:
            return False
        if not (isinstance(self.limit, Number) and isinstance(other.limit, Number)):
            return self.limit == other.limit
        margin = (self.limit.value - other.limit.value) * (1 if self.operator[0] == ">" else -1)
        return margin >= -1e-9 * abs(other.limit.value)


class Floor(NamedTuple):
    """A bound that the house rule `set_by` puts on an included input.

    A value that a spec gives in place of a formula may not be milder than the bound would give. `left_open`
    are the values that the same file marks `settable: true`, to which this does not apply.
    """

    name: str
    bound: Bound
    set_by: str
    reason: str = ""
    left_open: tuple[str, ...] = ()


class RowEntry(NamedTuple):
    """One entry in the `table` of a set of rows.

    It gives one row, or one for each row of `for_each`. If `for_each` is a variable, that counts from 1 to
    `up_to`. `filled` holds, for each cell, the condition under which it is not blank. If `needed` is false, a
    spec may leave out the rows that `for_each` names.
    """

    when: Tree
    cells: tuple[Tree, ...]
    filled: tuple[Tree, ...]
    for_each: str = ""
    up_to: Tree | None = None
    name: Template = ()
    needed: bool = True


class RowSource(NamedTuple):
    """The columns of a set of rows, and how its rows are made if the spec gives none."""

    columns: tuple[str, ...]
    series: bool = False
    least: int = 1
    table: tuple[RowEntry, ...] | None = None
    sort_by: tuple[str, ...] = ()
    history: str = ""
    repeats: Tree | None = None

    @property
    def derived(self) -> bool:
        """Tell whether the rows need the general method of `evaluation/rows/derived_rows.py`.

        They do if the table sorts or names its rows, uses `for_each`, or can have blank cells.
        """
        entries = self.table or ()
        blanks = any(filled != Truth(True) for entry in entries for filled in entry.filled)
        return bool(self.sort_by) or blanks or any(entry.for_each or entry.name for entry in entries)


class Binding(NamedTuple):
    """Marks a step that was copied from an instance, and names that instance.

    The other fields apply if the step was an input or a settable formula in the instance's rule set. `given`
    is the condition under which `given(...)` is true for the step. `sources` are the names under which a spec
    states its value. `fallback` is the step's own formula, which a given value replaces.
    """

    instance: str
    given: Tree | None = None
    sources: tuple[str, ...] = ()
    fallback: Tree | None = None


class Use(NamedTuple):
    """An instance as its author wrote it, for reference pages. `bound` holds its `with`."""

    name: str
    rule_set: str
    about: str
    for_each: str
    bound: tuple[tuple[str, Tree], ...]


class Documentation(NamedTuple):
    """The texts that describe a step to people.

    Results leave out a step that only diagrams use (`drawing`), and a name defined by `let` (`local`).
    """

    symbol: str = ""
    about: str = ""
    source: str = ""
    hint: str = ""
    valid_for: str = ""
    override: str = ""
    drawing: bool = False
    local: bool = False

    @property
    def label(self) -> str:
        """The term that starts `about`: `Reliability. The share of parts that…` gives `Reliability`.

        The term ends at a semicolon, or with its sentence. The rest is help for the person who writes a spec.
        """
        return split_first_sentence(self._plain_about.partition("; ")[0])[0].removesuffix(".")

    @property
    def help(self) -> str:
        """The rest of `about`, after the label."""
        return self._plain_about.removeprefix(self.label).lstrip(".; ")

    @property
    def _plain_about(self) -> str:
        return " ".join(self.about.replace("`", "").split())


class Catalogue(NamedTuple):
    """The table of a project's own rows from which an input takes its choices, and its files' names."""

    table: str
    files: tuple[str, ...]


class InputRules(NamedTuple):
    """Whether a spec may give a value for a step, and what that value must satisfy."""

    kind: InputKind | None = None
    if_unused: str = ""
    if_unknown: str = ""
    stricter: Literal["higher", "lower"] = "higher"
    settable: bool = False
    locked: bool = False
    optional: bool = False
    whole: bool = False
    aliases: tuple[tuple[str, str], ...] = ()
    needs: tuple[str, ...] = ()
    excludes: tuple[str, ...] = ()
    replaces_inherited: bool = False
    bounds: tuple[Bound, ...] = ()
    plausible: tuple[Number, Number] | None = None
    ordinary: tuple[Number, Number] | None = None
    headings: tuple[str, ...] = ()
    listed_in: Catalogue | None = None
    # The rest apply to a set of rows. A conversion is a column and its formula, both without the set's name.
    other_columns: tuple["Step", ...] = ()
    conversions: tuple[tuple[str, Tree], ...] = ()
    occurrences: str = ""

    @property
    def load(self) -> bool:
        return self.kind == "load"


class Links(NamedTuple):
    """A step's place in the dependency graph. A set of steps is stored as an integer with one bit for each.

    `reads` are the names in its formulas, and `bit` is its own bit. `depends_on` is the set of steps that its
    value depends on, directly or not. `limited_by` is the set that its bounds and its valid range depend on.
    `height` is the length of its longest chain of dependencies. `output` is true for a formula that no other
    formula or check reads.
    """

    reads: tuple[str, ...] = ()
    bit: int = 0
    depends_on: int = 0
    output: bool = False
    limited_by: int = 0
    height: int = 0


class OverCases(NamedTuple):
    """How a formula is added up over a part's cases. See `gate/verdict/case_sums.py`."""

    may_differ: tuple[str, ...]
    same: tuple[str, ...]
    once_for: tuple[str, ...]
    up_to: float
    terms_of: str
    # The condition under which a case has a term.
    when: Tree | None


class Step(NamedTuple):
    """One named value of a rule set: an input, a formula, a variable, a set of rows or a column.

    `tree` is its formula or default as written, and `code` is the same after simplifying. The step has one
    value for each row of the sets in `per_row`. `smooth` declares that the formula has no jumps or kinks, so
    that faster methods may find its roots and integrals.
    """

    name: str
    role: Literal["input", "formula", "variable", "rows", "column"]
    place: Place
    defined_in: str
    kind: Literal["number", "flag", "choice", "rows"] = "number"
    unit: Unit = PLAIN
    choices: tuple[str, ...] = ()
    percent: bool = False
    difference: bool = False
    tree: Tree | None = None
    code: Tree | None = None
    when: Tree | None = None
    valid: Tree | None = None
    rows: RowSource | None = None
    per_row: tuple[str, ...] = ()
    binding: Binding | None = None
    smooth: bool = False
    doc: Documentation = Documentation()
    input: InputRules = InputRules()
    links: Links = Links()
    over_cases: OverCases | None = None
    # The unit for JSON and for written tables, if people are shown another.
    data_unit: Unit | None = None

    @property
    def may_be_blank(self) -> bool:
        return self.role == "column" and self.input.optional and self.tree is None

    @property
    def reported_unit(self) -> Unit:
        """Return the unit for JSON and written tables. A `percent` value is a fraction there."""
        return PLAIN if self.percent else self.data_unit or self.unit

    @property
    def type(self) -> Type:
        return (
            number_in(self.unit, self.difference)
            if self.kind == "number"
            else Type(self.kind, words=self.choices)
        )


class Steps(dict[str, Step]):
    """The steps of a plan, by name.

    Looking up one cell, such as `steps.seat.diameter`, makes a step for it, so it can be treated as an input.
    """

    def column_of(self, name: str) -> Step | None:
        """Return the column of a cell, such as `steps.diameter` for `steps.seat.diameter`, or None."""
        rows, _, rest = name.partition(".")
        row, _, short = rest.rpartition(".")
        column = self.get(f"{rows}.{short}") if row and name not in self else None
        return column if column and column.role == "column" else None

    def __missing__(self, name: str) -> Step:
        if not (column := self.column_of(name)):
            raise KeyError(name)
        rows = self[rows_of(column.name)]
        settable = rows.input.settable and not column.input.locked and not (rows.rows and rows.rows.series)
        # These limits are tested on the whole column, so the cell does not repeat them.
        rules = column.input._replace(settable=settable, plausible=None, needs=(), excludes=())
        return column._replace(name=name, role="input", per_row=(), input=rules)


class Condition(NamedTuple):
    """A condition of a check. `otherwise` is the reason that the finding gives where it does not hold."""

    holds: Tree
    otherwise: Template


class Repeat(NamedTuple):
    """Where `when` holds, a check's failure only repeats the failures of these other checks."""

    checks: tuple[str, ...]
    when: Tree


class Wording(NamedTuple):
    """The texts that a check has in place of its own where `when` holds, since another method applies."""

    when: Tree
    title: str
    message: Template
    advice: str
    source: str


class Check(NamedTuple):
    """A requirement on the part.

    The finding is skipped where one of `conditions` fails, and unknown where one of `ranges` fails. If `rows`
    names a set of rows, there is one finding for each row.
    """

    name: str
    place: Place
    defined_in: str
    title: str
    require: Tree
    conditions: tuple[Condition, ...]
    ranges: tuple[Condition, ...]
    advisory: bool
    has_utilization: bool
    message: Template
    advice: str
    caveat: str
    source: str
    clause: str
    concerns: tuple[str, ...]
    override: str
    # The unit in which to show each side of a `require` that is one comparison of numbers.
    unit: Unit | None = None
    rows: str = ""
    # True if `require` names a sum over the cases.
    over_cases: bool = False
    waived_with: Repeat | None = None
    other_wording: Wording | None = None

    @property
    def when(self) -> Tree | None:
        return all_of(*(condition.holds for condition in self.conditions))

    @property
    def valid(self) -> Tree | None:
        return all_of(*(condition.holds for condition in self.ranges))


class Constraint(NamedTuple):
    """A rule that a spec must obey. It is broken if `breach` is true, in any row if `rows` names a set."""

    place: Place
    breach: Tree
    rows: str
    message: Template
    hint: str
    concerns: tuple[str, ...]


class Note(NamedTuple):
    when: Tree | None
    message: Template
    rows: str = ""


class Carry(NamedTuple):
    """Heading patterns that sort the columns of a finite-element result which are not inputs.

    Columns that match `always` affect no check. Those that match `derived` follow from the loads, if all the
    loads are read. Those that match `never` are refused, since they may be loads.
    """

    always: tuple[str, ...]
    derived: tuple[str, ...]
    never: tuple[str, ...]


class Disregard(NamedTuple):
    """Inputs that a rule set leaves out on purpose where `when` is true, with the reason.

    For an instance with `for_each`, `when` means that the reason holds in every row, and `in_some_row` that
    it holds in at least one.
    """

    inputs: tuple[str, ...]
    when: Tree | None
    because: str
    in_some_row: Tree | None = None


class Axis(NamedTuple):
    label: str
    unit: Unit
    log: bool
    low: Tree | None
    high: Tree | None


class Layer(NamedTuple):
    """One thing that a diagram draws.

    `points` are pairs of formulas for x and y. A curve has one pair, and the name `vary` runs from `low` to
    `high`. `size` is a radius, a width or a moment, or the two components of a force.
    """

    kind: LayerKind
    label: Template
    style: str
    when: Tree | None
    points: tuple[tuple[Tree, Tree], ...]
    rows: str
    size: tuple[Tree, ...]
    side: str
    vary: str
    low: Tree | None
    high: Tree | None
    checks: tuple[str, ...]


class Panel(NamedTuple):
    y: Axis
    layers: tuple[Layer, ...]


class Diagram(NamedTuple):
    """A chart or a drawing. `to_scale` and `drawing` apply to its first panel only."""

    name: str
    title: str
    when: Tree | None
    x: Axis
    panels: tuple[Panel, ...]
    to_scale: bool
    drawing: bool


class Heading(NamedTuple):
    """A heading of the report, with the names of the steps and checks that go under it."""

    title: str
    names: tuple[str, ...]


class Outline(NamedTuple):
    """The layout of a rule set's report. The fields are those of `report` in a rule file.

    `inputs` holds every input in its group, whether a file lists it or not.
    """

    headings: tuple[Heading, ...] = ()
    helpers: tuple[str, ...] = ()
    kept: tuple[str, ...] = ()
    result_only: tuple[str, ...] = ()
    columns: tuple[tuple[str, tuple[str, ...]], ...] = ()
    references: tuple[tuple[str, str], ...] = ()
    results: tuple[str, ...] = ()
    inputs: tuple[Heading, ...] = ()


class Rewording(NamedTuple):
    """Another way to describe the same part. The fields are those of `laws.rewordings` in a rule file.

    Here and in `Feature` and `Size`, `checks` are the checks that the author's statement covers.
    """

    name: str
    place: Place
    when: Tree | None
    shuffled: tuple[str, ...]
    reversed: tuple[str, ...]
    listed: str
    removed: tuple[str, ...]
    values: tuple[tuple[str, Tree], ...]
    checks: tuple[str, ...]


class Feature(NamedTuple):
    """A feature that a part need not have: some inputs, some cells of a row, or any row of a set."""

    inputs: tuple[str, ...]
    checks: tuple[str, ...]


class Size(NamedTuple):
    """The size of a feature, which way it is worse, and when a part has that feature."""

    input: str
    worse: Literal["smaller", "larger"]
    when: Tree | None
    checks: tuple[str, ...]


class LawException(NamedTuple):
    """Inputs that may break a law where `when` is true. If `checks` is empty, it holds for all of them."""

    law: LawName
    inputs: tuple[str, ...]
    checks: tuple[str, ...]
    when: Tree | None
    because: str


class Laws(NamedTuple):
    """What the files of a rule set state under `laws`."""

    rewordings: tuple[Rewording, ...] = ()
    features: tuple[Feature, ...] = ()
    sizes: tuple[Size, ...] = ()
    exceptions: tuple[LawException, ...] = ()


class Plan(NamedTuple):
    """A compiled rule set.

    `steps` are in dependency order, and `declared` lists their names in the order of the files. During
    evaluation, a choice is represented by its index in `words`. `asks_units` are the inputs that `us_units`
    is called on. `ordered_rows` are the sets of rows whose order a formula uses, as `running_sum` does.
    """

    id: str
    title: str
    about: str
    standard: str
    not_covered: tuple[str, ...]
    digest: str
    sources: tuple[Source, ...]
    steps: Steps
    declared: tuple[str, ...]
    tables: dict[str, Table]
    words: tuple[str, ...]
    asks_units: tuple[str, ...]
    ordered_rows: tuple[str, ...]
    needs_load: bool
    uses: tuple[Use, ...]
    checks: dict[str, Check]
    constraints: tuple[Constraint, ...]
    notes: tuple[Note, ...]
    disregards: tuple[Disregard, ...]
    carry: tuple[Carry, ...]
    diagrams: tuple[Diagram, ...]
    outline: Outline
    laws: Laws
    floors: tuple[Floor, ...] = ()
    locks: tuple[str, ...] = ()

    @property
    def data_files(self) -> list[TableFile]:
        """The data files from which its lookup tables have rows."""
        return [file for table in self.tables.values() for file in table.files]

    @property
    def house_files(self) -> set[str]:
        """The ids of the rule files that are a user's own, and not built in."""
        return {source.id for source in self.sources if not is_built_in(Path(source.path))}

    def free_of_variables(self) -> list[Step]:
        """Return the steps that have a value of their own.

        That leaves out `let` names, and steps that depend on a variable which only a root or a curve sets.
        """
        variables = sum(step.links.bit for step in self.steps.values() if step.role == "variable")
        return [
            step for step in self.steps.values() if not (step.links.depends_on & variables or step.doc.local)
        ]
