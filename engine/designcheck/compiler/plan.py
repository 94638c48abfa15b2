"""A compiled rule set: plain data, so that it can be cached, pickled and loaded without the compiler."""

from typing import Literal, NamedTuple

from designcheck.errors import Place
from designcheck.language.kinds import InputKind, LayerKind
from designcheck.language.lookup_tables import Table
from designcheck.language.syntax.tree import Number, Tree, Truth, all_of, rows_of
from designcheck.language.typecheck import Type, number_in
from designcheck.units.unit import PLAIN, Unit

# Text with values in it: plain text and names by turns.
Template = tuple[str, ...]


class Source(NamedTuple):
    """A file that went into a rule set. `includes` pairs each reference with the file that it led to."""

    id: str
    path: str
    digest: str
    includes: tuple[tuple[str, str], ...]


class Bound(NamedTuple):
    """A `solved` limit rests on a name being varied, so testing it on a varied name might never end."""

    words: str
    operator: str
    limit: Tree
    solved: bool = False


class RowEntry(NamedTuple):
    """One row of a `table`; or one for each row of `for_each`; or, where that is a variable, `up_to` so many.

    `filled` tells of each cell where it is not blank. A spec may leave out rows that are not `needed`.
    """

    when: Tree
    cells: tuple[Tree, ...]
    filled: tuple[Tree, ...]
    for_each: str = ""
    up_to: Tree | None = None
    name: Template = ()
    needed: bool = True


class RowSource(NamedTuple):
    """Where a set of rows comes from when the spec gives none."""

    columns: tuple[str, ...]
    series: bool = False
    least: int = 1
    table: tuple[RowEntry, ...] | None = None
    sort_by: tuple[str, ...] = ()
    history: str = ""
    repeats: Tree | None = None

    @property
    def derived(self) -> bool:
        """Whether the table is more than a plain list of rows."""
        entries = self.table or ()
        blanks = any(filled != Truth(True) for entry in entries for filled in entry.filled)
        return bool(self.sort_by) or blanks or any(entry.for_each or entry.name for entry in entries)


class Binding(NamedTuple):
    """Marks a step of an instance. The other fields are for what was an input or a settable formula.

    It counts as `given` where that holds. A spec states it as one of `sources`, in place of its `fallback`.
    """

    instance: str
    given: Tree | None = None
    sources: tuple[str, ...] = ()
    fallback: Tree | None = None


class Use(NamedTuple):
    """An instance as its author wrote it, for reference pages."""

    name: str
    rule_set: str
    about: str
    for_each: str
    bound: tuple[tuple[str, Tree], ...]


class Documentation(NamedTuple):
    """What people are told of a step. Results leave out a `drawing` step, and a `local` name of a `let`."""

    symbol: str = ""
    about: str = ""
    source: str = ""
    hint: str = ""
    valid_for: str = ""
    override: str = ""
    drawing: bool = False
    local: bool = False


class InputRules(NamedTuple):
    """The terms on which a spec may give a step."""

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
    bounds: tuple[Bound, ...] = ()
    plausible: tuple[Number, Number] | None = None
    headings: tuple[str, ...] = ()
    # Of a set of rows. A conversion is a column's short name, and a tree in short names.
    other_columns: tuple["Step", ...] = ()
    conversions: tuple[tuple[str, Tree], ...] = ()
    occurrences: str = ""

    @property
    def load(self) -> bool:
        return self.kind == "load"


class Links(NamedTuple):
    """A step's place in the graph.

    `bit` is its own in `rests_on`, the set of steps whose change would change its value.
    `limited_by` is the set that its bounds and its range rest on, and `height` the longest chain below it.
    An `output` is a formula that nothing else reads, so it is there for its own sake.
    """

    reads: tuple[str, ...] = ()
    bit: int = 0
    rests_on: int = 0
    output: bool = False
    limited_by: int = 0
    height: int = 0


class Step(NamedTuple):
    """One name of a rule set. `tree` is its formula or default as written, and `code` the same simplified.

    It has a value for each row of the sets in `per_row`. Its roots and integrals may be `smooth`.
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

    @property
    def may_be_blank(self) -> bool:
        return self.role == "column" and self.input.optional and self.tree is None

    @property
    def reported_unit(self) -> Unit:
        """People see a `percent` as one, and programs get a plain fraction."""
        return PLAIN if self.percent else self.unit

    @property
    def type(self) -> Type:
        return (
            number_in(self.unit, self.difference)
            if self.kind == "number"
            else Type(self.kind, words=self.choices)
        )


class Steps(dict[str, Step]):
    """Also answers for a cell such as `steps.seat.diameter`, which once given is an input like any other."""

    def column_of(self, name: str) -> Step | None:
        rows, _, rest = name.partition(".")
        row, _, short = rest.rpartition(".")
        column = self.get(f"{rows}.{short}") if row and name not in self else None
        return column if column and column.role == "column" else None

    def __missing__(self, name: str) -> Step:
        if not (column := self.column_of(name)):
            raise KeyError(name)
        rows = self[rows_of(column.name)]
        settable = rows.input.settable and not column.input.locked and not (rows.rows and rows.rows.series)
        # Its limits are held with the rest of its column.
        rules = column.input._replace(settable=settable, plausible=None, needs=(), excludes=())
        return column._replace(name=name, role="input", per_row=(), input=rules)


class Condition(NamedTuple):
    """What to say where it does not hold."""

    holds: Tree
    otherwise: Template


class Check(NamedTuple):
    """It is skipped outside its `conditions`, and unknown outside its `ranges`.

    With `rows`, it gives a finding for each of them.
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

    @property
    def when(self) -> Tree | None:
        return all_of(*(condition.holds for condition in self.conditions))

    @property
    def valid(self) -> Tree | None:
        return all_of(*(condition.holds for condition in self.ranges))


class Constraint(NamedTuple):
    """`breach` holds where the constraint is broken; with `rows`, in any of them."""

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
    """Patterns for the headings of a model's other results."""

    always: tuple[str, ...]
    derived: tuple[str, ...]
    never: tuple[str, ...]


class Disregard(NamedTuple):
    """The reason of an instance over rows holds `when` it does in all of them, or else `in_some_row`."""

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
    """`points` are x and y trees. A curve has one pair, and `vary` runs from `low` to `high`.

    `size` is a radius, a width or a moment; or the two components of a force.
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
    """`to_scale` and `drawing` speak of the first panel."""

    name: str
    title: str
    when: Tree | None
    x: Axis
    panels: tuple[Panel, ...]
    to_scale: bool
    drawing: bool


class Heading(NamedTuple):
    """`names` are of steps and of checks."""

    title: str
    names: tuple[str, ...]


class Outline(NamedTuple):
    headings: tuple[Heading, ...] = ()
    helpers: tuple[str, ...] = ()
    kept: tuple[str, ...] = ()
    result_only: tuple[str, ...] = ()
    columns: tuple[tuple[str, tuple[str, ...]], ...] = ()
    references: tuple[tuple[str, str], ...] = ()


class Plan(NamedTuple):
    """`steps` are in dependency order, and `declared` as in the files.

    A choice is computed with as its index in `words`. `asks_units` are the inputs that `us_units` names.
    `ordered_rows` are those whose neighbours or running sums are read.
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

    def free_of_variables(self) -> list[Step]:
        """The others have a value only within a root, an integral or a curve, or are local names."""
        variables = sum(step.links.bit for step in self.steps.values() if step.role == "variable")
        return [
            step for step in self.steps.values() if not (step.links.rests_on & variables or step.doc.local)
        ]
