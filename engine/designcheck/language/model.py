"""The structure of a rule file. The published JSON schema is generated from these models."""

import re
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    PlainValidator,
    TypeAdapter,
    WithJsonSchema,
    model_validator,
)

from designcheck.language.kinds import InputKind, LawName, LayerKind


def _scalar(value: object) -> str:
    # Return the same object, so that the text keeps its place in the file.
    if not isinstance(value, str) or not value.strip():
        raise ValueError("it must be a single value, and not empty")
    return value


def _tolerance(value: object) -> float:
    text = _scalar(value)
    share = float(text.removesuffix("%")) / (100 if text.endswith("%") else 1) if _SHARE.match(text) else 0
    if not 0 < share <= 0.1:
        raise ValueError("it must be above 0 and at most 10 %, such as `1 %`")
    return share


_SHARE = re.compile(r"\d*\.?\d+([eE]-?\d+)? ?%?$")
Tolerance = Annotated[float, PlainValidator(_tolerance), WithJsonSchema({"type": ["string", "number"]})]
Scalar = Annotated[str, PlainValidator(_scalar), WithJsonSchema({"type": ["string", "number", "boolean"]})]
Expression = Scalar
Key = Annotated[str, PlainValidator(_scalar), WithJsonSchema({"type": "string"})]
_SCALAR_TYPES = ["string", "number", "boolean"]
_COPY_SCHEMA = {
    "type": ["array", *_SCALAR_TYPES],
    "items": {"type": "string"},
    "description": "Columns, or groups of them, to copy by name from the rows of `for_each`.",
}
TableEntry = Annotated[
    dict[Key, Expression],
    WithJsonSchema(
        {
            "type": "object",
            "properties": {"copy": _COPY_SCHEMA},
            "additionalProperties": {"type": _SCALAR_TYPES},
        }
    ),
]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def _one_of(self, *fields: str) -> None:
        if sum(getattr(self, field) is not None for field in fields) != 1:
            raise ValueError(
                "it needs exactly one of " + ", ".join(f"`{name.strip('_')}`" for name in fields)
            )


class Definition(Model):
    override: str = Field("", description="Why this replaces an included rule set's definition.")
    locked: bool = Field(False, description="Neither a spec nor another rule set may change it.")


class Variable(Definition):
    """A name with no value of its own. `at`, `root`, `integral`, `maximum`, `fold` or a curve sets it."""

    symbol: str = Field("", description="The symbol that reports print, in LaTeX.")
    unit: Scalar = Field("", description="The unit that results are reported in.")
    shown_in: Scalar = Field("", description="Another unit for people to read. JSON and tables keep `unit`.")
    about: str = Field("", description="The term that reports print, then a full stop and any help.")


class Stated(Model):
    """The keys that say what happens if a spec gives an input or rows, and no check reads them."""

    kind: InputKind | None = Field(None, description="Decides what happens if no check reads it.")
    if_unused: str = Field("", description="Advice for a spec that gives it, where no check reads it.")


# The keys that limit a given value, each with its comparison.
BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}


class Givable(Variable, Stated):
    """The keys that inputs, columns and formulas share."""

    source: str = ""
    hint: str = Field("", description="What to tell a user whose spec lacks the value.")
    choices: list[Scalar] | None = None
    choices_from: Scalar | None = Field(None, description="Takes the choices from `table.column`.")
    aliases: dict[Key, Scalar] = Field({}, description="Other spellings of choices; `?` is any character.")
    synonyms: dict[Key, list[str]] = Field({}, description="Other ways to write a word of any choice.")
    if_unknown: str = Field("", description="The advice for an unknown choice, instead of the nearest one.")
    headings: list[str] = Field([], description="Other headings under which a table may give it.")
    flag: bool = Field(False, description="The value is true or false, and not a number.")
    difference: bool = Field(False, description="A temperature difference: 10 degC is 10 K.")
    whole: bool = Field(False, description="Only a whole number may be given.")
    percent: bool = Field(False, description="The value is a fraction, shown as a percentage.")
    load: bool = Field(False, description="The same as `kind: load`.")
    stricter: Literal["higher", "lower"] = Field(
        "higher", description="Whether a higher or a lower requirement is stricter."
    )
    plausible: tuple[Expression, Expression] | None = Field(
        None,
        description="The least and greatest realistic value. A value outside them makes findings unknown.",
    )
    ordinary: tuple[Expression, Expression] | None = Field(
        None,
        description="For a `condition`: the range in which other rule sets need not take it into account.",
    )
    above: Expression | None = None
    at_least: Expression | None = None
    below: Expression | None = None
    at_most: Expression | None = None
    needs: list[Scalar] = Field([], description="Inputs that must be given with this one.")
    excludes: list[Scalar] = Field([], description="Alternatives that must not be given with this one.")
    replaces_inherited: bool = Field(
        False, description="A case that gives this input does not inherit the inputs under `excludes`."
    )
    valid: Expression | None = Field(
        None, description="Where this is false, findings that use it are unknown."
    )
    valid_for: str = Field("", description="The range of `valid` in words, for findings to quote.")

    @model_validator(mode="before")
    @classmethod
    def _load_as_kind(cls, fields: Any) -> Any:
        if isinstance(fields, dict) and "load" in fields and "kind" not in fields:
            return {**fields, "kind": "load" if TypeAdapter(bool).validate_python(fields["load"]) else None}
        return fields


class Input(Givable):
    """A value that a spec gives, or one column of a set of rows."""

    like: Scalar | None = Field(
        None,
        description="Copies the keys of an instance's input, or of an earlier column in this file.",
    )
    default: Expression | None = None
    optional: bool = Field(False, description="Marks an input that most specs leave out.")


class Case(Model):
    """One branch of `cases`: `when` with `is`, or a last one with `otherwise` or `assume`."""

    when: Expression | None = None
    is_: Expression | None = Field(None, alias="is")
    otherwise: Expression | None = None
    assume: Expression | None = Field(None, description="A fallback that findings list as an assumption.")
    valid: Expression | None = None
    source: str = ""

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._one_of("is_", "otherwise", "assume")
        self._one_of("when", "otherwise", "assume")
        return self


class Body(Model):
    let: dict[Key, Expression] = Field({}, description="Local names. Each may use those before it.")
    is_: Expression | None = Field(None, alias="is")
    cases: list[Case] | None = Field(None, description="Branches. The first whose `when` holds is taken.")
    select: Expression | None = Field(None, description="A choice; `options` has a formula for each.")
    options: dict[Key, Expression] | None = None


class OverCases(Model):
    """Makes a formula the sum of its values in a part's cases, or the number of terms in such a sum."""

    may_differ: list[Scalar] = Field([], description="Inputs besides loads that may differ between cases.")
    same: list[Scalar] = Field([], description="Instead of `may_differ`: the only inputs that must be equal.")
    once_for: list[Scalar] = Field(
        [], description="Cases that inherit all of these inputs count once, with their greatest value."
    )
    up_to: float | None = Field(None, description="A case with a greater value than this adds nothing.")
    terms_of: Scalar | None = Field(None, description="Counts the terms of this sum, in its first case.")

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.terms_of and len(self.model_fields_set) > 1:
            raise ValueError("`terms_of` takes no other key")
        if self.same and self.may_differ:
            raise ValueError("give `same` or `may_differ`, but not both")
        return self


class Formula(Body, Givable):
    """A value that is computed from others."""

    when: Expression | None = Field(None, description="The value exists only where this is true.")
    settable: bool = Field(False, description="A spec may give the value instead.")
    was_input: bool = Field(False, description="An override with a new body does not inherit `settable`.")
    over_cases: OverCases | None = None
    smooth: bool = Field(
        False, description="Its roots and integrals are of smooth functions, so fewer points are needed."
    )
    drawing: bool = Field(False, description="Only diagrams use it, so results leave it out.")


class Function(Body, Definition):
    """A formula with arguments. It is written out wherever it is called."""

    about: str = ""
    source: str = ""
    of: list[Scalar] = Field(description="The names of its arguments.", min_length=1)


class Counted(Model):
    """Makes rows from the cycles that a rainflow count finds in a history."""

    history: Scalar = Field(description="The series to rainflow-count.")
    repeats: Expression = "false"


class OtherColumn(Model):
    """A column that a spec may give in place of one of `columns`, such as `range` for `amplitude`.

    A formula in `conversions` computes the usual column from it, as in `amplitude: range / 2`.
    """

    unit: Scalar = ""
    about: str = ""
    headings: list[str] = Field([], description="Other headings under which a table may give it.")


class Rows(Definition, Stated):
    """A set of rows. If the spec gives none, they come from `table` or are `counted` in a history."""

    about: str = ""
    source: str = ""
    hint: str = ""
    columns: dict[Key, Input] = {}
    columns_like: dict[Key, list[Scalar]] = Field(
        {}, description="For each instance, the inputs that become optional columns. A list may name a group."
    )
    other_columns: dict[Key, OtherColumn] = {}
    conversions: list[dict[Key, Expression]] = Field(
        [], description="Formulas, applied in order. Each computes a column, or checks it if it is given."
    )
    occurrences: Scalar = Field("", description="A column of counts. A row with 0 in it is left out.")
    series: bool = Field(False, description="One column, given as a list of values or as a file.")
    least: int = Field(1, ge=0, description="The fewest rows that a spec may give.")
    optional: bool = False
    settable: bool = Field(True, description="If false, a spec may not give these rows.")
    needs: list[Scalar] = []
    excludes: list[Scalar] = []
    table: list[TableEntry] | None = Field(
        None,
        description="Besides its cells, an entry may have `when`, `name`, `for_each`, `up_to` and `copy`.",
    )
    sort_by: list[Scalar] = Field([], description="The columns that order the rows of `table`.")
    counted: Counted | None = None


class DataFile(Model):
    """A data file, such as a CSV file or a workbook, that holds rows of a lookup table."""

    file: Scalar
    sheet: Scalar | None = None
    rows: Scalar | None = Field(None, description="The lines to read, such as `12 to 480`.")
    header: Scalar | None = Field(None, description="The line of the header.")


class DataColumn(Model):
    """How one column of a lookup table is found and checked in a data file."""

    headings: list[str] = Field([], description="Other headings that it may have.")
    plausible: tuple[Expression, Expression] | None = Field(None, description="A cell outside is an error.")
    choices_from: Scalar | None = Field(None, description="The `table.column` that has its allowed words.")
    flag: bool = Field(False, description="Its cells are true or false, and are stored as 1 or 0.")


class Table(Definition):
    """A lookup table, which formulas read as `table[keys].column`."""

    about: str = ""
    source: str = ""
    sources: dict[Key, str] = Field({}, description="Sources that a row may name in an extra last cell.")
    columns: dict[Key, Scalar] = Field({}, description="Each column's unit, or `number`, or `word`.")
    keys: list[Scalar] = Field([], description="Columns of words that pick the row.")
    band: Scalar | None = Field(None, description="The column of upper limits. Each band includes its own.")
    interpolate: Scalar | None = Field(None, description="The column to interpolate along.")
    extend: bool = Field(False, description="Add these rows to an included table.")
    rows: list[list[Scalar | None] | dict[Key, Scalar]] = []
    data: DataFile | list[DataFile] = Field([], description="Data files that hold more rows.")
    data_columns: dict[Key, DataColumn] = {}
    placeholder: bool = Field(False, description="The rows are made up. A project's own rows replace them.")

    @property
    def data_files(self) -> list[DataFile]:
        return self.data if isinstance(self.data, list) else [self.data]


class Instance(Definition):
    """Another rule set, applied under a name of its own."""

    about: str = ""
    rules: Scalar = Field(description="An id or a path.")
    for_each: Scalar | None = Field(None, description="Applies the rule set once for each of these rows.")
    with_: dict[Key, Expression] = Field({}, alias="with", description="Formulas for its inputs.")
    with_columns: list[Scalar] = Field(
        [],
        description="Inputs, or groups of them, to take by name from the rows of `for_each`.",
    )
    without: list[Scalar] = Field([], description="Inputs that keep their defaults, whatever a spec gives.")
    without_checks: list[Scalar] = Field([], description="Its checks that give no finding here.")
    without_notes: list[Scalar] = Field([], description="Its values whose notes are not printed here.")
    when: Expression | None = Field(None, description="Its checks are skipped where this is false.")
    skipped: str = Field("", description="Why its checks do not apply when `when` is false.")


class Validity(Model):
    """A further condition without which a finding is unknown, with its own reason."""

    valid: Expression
    unknown: Scalar = Field(description="Why the finding is unknown when `valid` is false.")


class Repeat(Model):
    """Says when a check's failure only repeats those of other checks, so that their waivers cover it."""

    checks: list[Scalar] = Field(min_length=1)
    when: Expression


class Check(Definition):
    """A requirement on the part. It gives a finding."""

    from_: Scalar | None = Field(None, alias="from", description="An instance's check, which this replaces.")
    or_from: Scalar | None = Field(None, description="Another instance's check, used wherever it applies.")
    like: Scalar | None = Field(None, description="Copies the keys of an earlier check in this file.")
    title: str = ""
    require: Expression | None = None
    when: Expression | None = Field(None, description="The check is skipped where this is false.")
    skipped: str = Field("", description="Why the check does not apply when `when` is false.")
    valid: Expression | None = None
    unknown: Scalar = Field("", description="Why the finding is unknown when `valid` is false.")
    also_valid: list[Validity] = []
    waived_with: Repeat | None = None
    advisory: bool = Field(False, description="Warn instead of failing.")
    utilization: bool = Field(True, description="Set to false if the ratio of the two sides means nothing.")
    message: Scalar = Field("", description="The finding in words; `{name}` shows a value.")
    advice: str = ""
    caveat: str = Field("", description="A remark for the finding, whatever its status.")
    source: str = ""
    clause: Scalar = ""
    concerns: list[Scalar] = Field([], description="A finding points at the first of these that is given.")


class Constraint(Model):
    """A condition that a spec must meet to make sense. A spec that breaks it is an error."""

    require: Expression
    when: Expression | None = None
    message: Scalar
    mend: str = Field("", description="What the user should change.")
    concerns: list[Scalar] = []


class Note(Model):
    """A remark that is printed with the findings."""

    when: Expression | None = None
    message: Scalar


class Disregard(Model):
    """Inputs that the method leaves out on purpose, so a part can pass though no check reads them."""

    inputs: list[Scalar] = Field(description="They may belong to another rule set.", min_length=1)
    when: Expression | None = None
    because: Scalar


class Carry(Model):
    """Says which extra columns a finite-element result may have, besides those that give inputs.

    A carried column, such as a displacement, is accepted but not read. Each list holds patterns for headings,
    in which `*` is any text, `?` is any character, and `[123]` is one of those characters.
    """

    always: list[str] = Field([], description="Results that affect no check.")
    derived: list[str] = Field([], description="Results that follow from the loads, if all loads are read.")
    never: list[str] = Field([], description="Headings that are refused, since they may be loads.")


class Axis(Model):
    label: str
    unit: Scalar = ""
    log: bool = False
    from_: Expression | None = Field(None, alias="from")
    to: Expression | None = None


class Layer(Model):
    """One thing that a diagram draws. The key that names its kind, such as `curve`, holds its label."""

    curve: str | None = Field(None, description="`x` and `y` as `vary` runs, or from row to row.")
    region: str | None = Field(None, description="A curve, shaded down to y = 0.")
    line: str | None = Field(None, description="Straight lines `through` points.")
    arrow: str | None = Field(None, description="An arrow `through` two points.")
    point: str | None = Field(None, description="A marker at `x`, `y`.")
    bars: str | None = Field(None, description="A bar of height `y` for each row.")
    shape: str | None = Field(None, description="A filled polygon `through` points, or a filled curve.")
    box: str | None = Field(None, description="A filled rectangle `through` two opposite corners.")
    circle: str | None = Field(None, description="A filled circle of `radius` about `x`, `y`.")
    dimension: str | None = Field(None, description="`through` two points. With no label, their distance.")
    force: str | None = Field(None, description="An arrow at `x`, `y`, along `direction`.")
    moment: str | None = Field(None, description="An arc about `x`, `y`, anticlockwise if `size` > 0.")
    torque: str | None = Field(None, description="An arc about the x axis at `x`, `y`, of `size`.")
    support: str | None = Field(None, description="A triangle at `x`, `y`, standing on `side`.")
    wall: str | None = Field(None, description="A line `through` two points, hatched on `side`.")
    label: str | None = Field(None, description="Text on a leader to `x`, `y`.")
    when: Expression | None = None
    vary: Scalar | None = None
    from_: Expression | None = Field(None, alias="from")
    to: Expression | None = None
    x: Expression | None = None
    y: Expression | None = None
    through: list[tuple[Expression, Expression]] = []
    radius: Expression | None = None
    width: Expression | None = Field(None, description="The thickness of a line or curve, to scale.")
    size: Expression | None = None
    direction: tuple[Expression, Expression] | None = None
    side: Literal["above", "below", "left", "right"] | None = None
    style: Literal["normal", "strong", "dashed", "faint", "hollow", "centre"] = "normal"
    check: Scalar | list[Scalar] = Field([], description="Checks whose worst finding marks a point.")

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        self._one_of(*get_args(LayerKind))
        return self

    @property
    def kind(self) -> LayerKind:
        kinds: tuple[LayerKind, ...] = get_args(LayerKind)
        return next(kind for kind in kinds if getattr(self, kind) is not None)


class Panel(Model):
    y: Axis
    layers: list[Layer]


class Diagram(Definition):
    title: str
    when: Expression | None = None
    drawing: bool = Field(False, description="It shows the part to scale, without axes, on the first page.")
    x: Axis | None = None
    y: Axis | None = None
    to_scale: bool = Field(False, description="Draw both axes to one scale.")
    layers: list[Layer]
    panels: list[Panel] = Field([], description="Charts stacked below it, on the same x axis.")

    @model_validator(mode="after")
    def _has_axes(self) -> Self:
        if not (self.drawing or (self.x and self.y)):
            raise ValueError("it needs the axes `x` and `y`, or `drawing: true`")
        return self


class Report(Model):
    results: list[Scalar] = Field([], description="The values that an engineer looks for first.")
    inputs: dict[Key, list[Scalar]] = Field(
        {}, description="Groups of inputs, for those whose `kind` and unit would put them in the wrong one."
    )
    headings: dict[Key, list[Scalar]] = Field(
        {}, description="The headings in order, with their values and checks."
    )
    helpers: list[Scalar] = Field([], description="Values to write out in the formulas that use them.")
    kept: list[Scalar] = Field([], description="Values to show even if they are 0, 1 or a copy of another.")
    result_only: list[Scalar] = Field([], description="Values whose calculation only the full report shows.")
    columns: dict[Key, list[Scalar]] = Field({}, description="For a set of rows, the values in its table.")
    references: dict[Key, str] = Field({}, description="The full titles of the works that sources cite.")


class FitPlot(Model):
    x: Scalar
    y: Scalar
    by: Scalar | None = Field(None, description="A column. Each of its values gets a curve.")


class Fit(Model):
    """A model whose constants `designcheck fit` finds from test results, such as an S-N curve.

    The fit assumes that the logarithm of `measured` scatters about the logarithm of `predicted`.
    """

    measured: Scalar = Field(description="A column of the rows that hold the tests.")
    runout: Scalar | None = Field(None, description="A column that is true for tests stopped before failure.")
    predicted: Expression
    constants: dict[Key, Expression] = Field(
        description="The inputs to fit, with first guesses.", min_length=1
    )
    shift: Scalar = Field(description="The constant that moves the mean curve to the design curve.")
    safe_side: Literal["lower", "higher"] = Field(description="The side of the mean on which to design.")
    inputs: dict[Key, Expression] = Field(
        {}, description="Other inputs that the fit sets, such as its range."
    )
    plot: FitPlot


class Rewording(Model):
    """Another way to describe the same part, which must get the same findings."""

    name: str = Field(description="What is done, such as `mirrored left to right`.")
    when: Expression | None = Field(None, description="The rewording applies only where this is true.")
    checks: list[Scalar] = Field([], description="The checks that must stay the same. By default, all must.")
    shuffle: list[Scalar] = Field([], description="Sets of rows to put in another order.")
    reverse: list[Scalar] = Field([], description="Sets of rows to put in reverse order.")
    list_: Scalar | None = Field(None, alias="list", description="A set of rows to list, if `table` made it.")
    remove: list[Scalar] = Field([], description="Inputs to leave out.")
    with_: dict[Key, Expression] = Field(
        {}, alias="with", description="New values of inputs and columns, as formulas of the old ones."
    )

    @model_validator(mode="after")
    def _does_something(self) -> Self:
        if not (self.shuffle or self.reverse or self.list_ or self.remove or self.with_):
            raise ValueError("it changes nothing: give `shuffle`, `reverse`, `list`, `remove` or `with`")
        return self


class Size(Model):
    """The size of a feature, and which way it is worse."""

    input: Scalar = Field(description="An input or a column.")
    worse: Literal["smaller", "larger"]
    when: Expression | None = Field(None, description="The part has the feature only where this is true.")


class LawException(Model):
    """A place where the method breaks a law for a physical reason."""

    law: LawName
    inputs: list[Scalar] = Field(description="The inputs or columns that may break it.", min_length=1)
    checks: list[Scalar] = Field([], description="The checks that may break it. By default, all may.")
    when: Expression | None = Field(None, description="The exception holds only where this is true.")
    because: Scalar


class Laws(Model):
    """What `designcheck rules test --laws` cannot know about a method without being told."""

    rewordings: list[Rewording] = []
    features: list[Scalar | list[Scalar]] = Field(
        [], description="Features that could be left out. Each is an input, a list of inputs, or rows."
    )
    sizes: list[Size] = []
    exceptions: list[LawException] = []


class Example(Model):
    """A worked example, which `designcheck rules test` runs as a test."""

    name: Scalar
    source: str = Field("", description="Where the problem comes from, or how its figures were worked out.")
    published: str = Field("", description="The publication that prints these same figures.")
    tolerance: Tolerance = Field(0.002, description="How far a value may be off, such as `1 %`.")
    inputs: dict[Key, Any]
    cases: dict[Key, dict[Key, Any]] = Field({}, description="As in a spec. The first one is tested.")
    values: dict[Key, Scalar] = {}
    findings: dict[Key, Literal["pass", "fail", "warn", "unknown", "skipped"]] = {}
    error: Scalar | None = Field(None, description="Text that the error must contain, if one is expected.")

    @model_validator(mode="after")
    def _expects_something(self) -> Self:
        if not (self.values or self.findings or self.error):
            raise ValueError("it expects nothing: give `values`, `findings` or `error`")
        return self


class RuleFile(Model):
    """A designcheck rule set."""

    format: Literal["1", 1] = Field(1, description="The version of the rule file format.")
    id: Scalar
    title: str
    about: str = ""
    source: str = Field("", description="The source of each check in this file that names none.")
    standard: str = Field("", description="The code that this rule set checks compliance with.")
    not_covered: list[str] = []
    part: bool = Field(False, description="The file is only for other rule sets to include.")
    include: list[Scalar] = []
    groups: dict[Key, list[Scalar]] = Field(
        {}, description="Named lists of names, for `columns_like`, `copy` and `with_columns` in this file."
    )
    repeat: list[dict[Key, str | int]] = Field(
        [], description="Words for placeholders. A definition with one in its name is made for each entry."
    )
    use: dict[Key, Instance] = {}
    inputs: dict[Key, Input] = {}
    rows: dict[Key, Rows] = {}
    variables: dict[Key, Variable] = {}
    tables: dict[Key, Table] = {}
    functions: dict[Key, Function] = {}
    formulas: dict[Key, Formula] = {}
    constraints: list[Constraint] = []
    checks: dict[Key, Check] = {}
    notes: list[Note] = []
    disregards: list[Disregard] = []
    carry: Carry | None = None
    diagrams: dict[Key, Diagram] = {}
    report: Report = Field(default_factory=Report.model_construct)
    fit: Fit | None = None
    laws: Laws = Field(default_factory=Laws.model_construct)
    examples: list[Example] = []
