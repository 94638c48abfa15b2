"""The shape of a rule file. The published schema is generated from these models."""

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

from designcheck.language.kinds import InputKind, LayerKind


def _scalar(value: object) -> str:
    # Passed through untouched, so that the text keeps its place in the file.
    if not isinstance(value, str) or not value.strip():
        raise ValueError("it must be a single value, and not empty")
    return value


def _tolerance(value: object) -> float:
    text = _scalar(value)
    share = float(text.removesuffix("%")) / (100 if text.endswith("%") else 1) if _SHARE.match(text) else 0
    if not 0 < share <= 0.1:
        raise ValueError("it must be a share of at most 10 %, such as `1 %`")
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
    override: str = Field("", description="Why this replaces what an included rule set defines.")
    locked: bool = Field(False, description="Neither a spec nor another rule set may change it.")


class Variable(Definition):
    """A name with no value of its own, for `at`, `root`, `integral`, `maximum`, `fold` or a curve to set."""

    symbol: str = Field("", description="LaTeX, as reports print it.")
    unit: Scalar = Field("", description="The unit that results are reported in.")
    about: str = ""


class Stated(Model):
    """What the ledger needs to know of something that a spec can state."""

    kind: InputKind | None = Field(None, description="Decides what happens if no check reads it.")
    if_unused: str = Field("", description="What would make it count, for a spec in which no check reads it.")


class Givable(Variable, Stated):
    source: str = ""
    hint: str = Field("", description="What to tell a user whose spec lacks the value.")
    choices: list[Scalar] | None = None
    choices_from: Scalar | None = Field(None, description="A column of words, as `table.column`.")
    aliases: dict[Key, Scalar] = Field({}, description="Other spellings of choices; `?` is any character.")
    synonyms: dict[Key, list[str]] = Field({}, description="Other ways to write a word of any choice.")
    if_unknown: str = Field("", description="What to say of a word that is no choice, in place of a guess.")
    headings: list[str] = Field([], description="Other headings under which a table may give it.")
    flag: bool = Field(False, description="True or false, not a number.")
    difference: bool = Field(False, description="A temperature difference: 10 degC is 10 K.")
    whole: bool = Field(False, description="Only a whole number may be given.")
    percent: bool = Field(False, description="A fraction that people see as a percentage.")
    load: bool = Field(False, description="The same as `kind: load`.")
    stricter: Literal["higher", "lower"] = Field("higher", description="Which way a requirement tightens.")
    plausible: tuple[Expression, Expression] | None = Field(
        None, description="Least and greatest real value. If one outside them is given, findings are unknown."
    )
    above: Expression | None = None
    at_least: Expression | None = None
    below: Expression | None = None
    at_most: Expression | None = None
    needs: list[Scalar] = Field([], description="Inputs that must be given with this one.")
    excludes: list[Scalar] = Field([], description="Inputs that say the same in another way.")
    valid: Expression | None = Field(None, description="Where this fails, findings are unknown.")
    valid_for: str = Field("", description="The range of `valid` in words, which findings then use.")

    @model_validator(mode="before")
    @classmethod
    def _load_as_kind(cls, fields: Any) -> Any:
        if isinstance(fields, dict) and "load" in fields and "kind" not in fields:
            return {**fields, "kind": "load" if TypeAdapter(bool).validate_python(fields["load"]) else None}
        return fields


class Input(Givable):
    like: Scalar | None = Field(
        None,
        description="Copies the keys of an instance's input, or of an earlier column in this file.",
    )
    default: Expression | None = None
    optional: bool = Field(False, description="Marks an input that most specs leave out.")


class Case(Model):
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
    cases: list[Case] | None = Field(None, description="The first that applies is taken.")
    select: Expression | None = Field(None, description="A choice; `options` has a formula for each.")
    options: dict[Key, Expression] | None = None


class Formula(Body, Givable):
    when: Expression | None = Field(None, description="Otherwise the value does not exist.")
    settable: bool = Field(False, description="A spec may give the value instead.")
    smooth: bool = Field(
        False, description="Its roots and integrals hide no narrow feature, so need no scan."
    )
    drawing: bool = Field(False, description="Only diagrams use it, so results leave it out.")


class Function(Body, Definition):
    """A formula that others use with arguments of their own. It is written out wherever it is called."""

    about: str = ""
    source: str = ""
    of: list[Scalar] = Field(description="The names of its arguments.", min_length=1)


class Counted(Model):
    history: Scalar = Field(description="The series to rainflow-count.")
    repeats: Expression = "false"


class OtherColumn(Model):
    """A column that a spec may give in place of the rows' own."""

    unit: Scalar = ""
    about: str = ""
    headings: list[str] = Field([], description="Other headings under which a table may give it.")


class Rows(Definition, Stated):
    """Rows that a spec gives; failing that, rows from `table`, or the cycles `counted` in a history."""

    about: str = ""
    source: str = ""
    hint: str = ""
    columns: dict[Key, Input] = {}
    columns_like: dict[Key, list[Scalar]] = Field(
        {}, description="For each instance, the inputs that become optional columns. A list may name a group."
    )
    other_columns: dict[Key, OtherColumn] = {}
    conversions: list[dict[Key, Expression]] = Field(
        [], description="In order, each gives a column from others; or checks it, if it is already there."
    )
    occurrences: Scalar = Field("", description="A column that counts; a row with 0 there is left out.")
    series: bool = Field(False, description="One column, given as a list of values or as a file.")
    least: int = Field(1, ge=0, description="The fewest rows that a spec may give.")
    optional: bool = False
    settable: bool = Field(True, description="False where only `table` may fill them.")
    needs: list[Scalar] = []
    excludes: list[Scalar] = []
    table: list[TableEntry] | None = Field(
        None,
        description="Besides its cells, an entry may have `when`, `name`, `for_each`, `up_to` and `copy`.",
    )
    sort_by: list[Scalar] = Field([], description="The columns that order the rows of `table`.")
    counted: Counted | None = None


class Table(Definition):
    about: str = ""
    source: str = ""
    sources: dict[Key, str] = Field({}, description="Sources of single rows, which name them in a last cell.")
    columns: dict[Key, Scalar] = Field({}, description="Each column's unit, or `number`, or `word`.")
    keys: list[Scalar] = Field([], description="Columns of words that pick the row.")
    band: Scalar | None = Field(None, description="The column of each band's upper limit, included.")
    interpolate: Scalar | None = Field(None, description="The column to interpolate along.")
    extend: bool = Field(False, description="Add these rows to an included table.")
    rows: list[list[Scalar | None] | dict[Key, Scalar]] = []


class Instance(Definition):
    """Another rule set, applied under a name of its own."""

    about: str = ""
    rules: Scalar = Field(description="An id or a path.")
    for_each: Scalar | None = Field(None, description="A set of rows, for each of which it applies.")
    with_: dict[Key, Expression] = Field({}, alias="with", description="Formulas for its inputs.")
    with_columns: list[Scalar] = Field(
        [],
        description="Inputs, or groups of them, to take by name from the rows of `for_each`.",
    )
    without: list[Scalar] = Field([], description="Inputs that keep their defaults, whatever a spec gives.")
    when: Expression | None = Field(None, description="Otherwise its checks are skipped.")
    skipped: str = Field("", description="Why its checks do not apply when `when` is false.")


class Check(Definition):
    from_: Scalar | None = Field(None, alias="from", description="An instance's check, which it takes over.")
    like: Scalar | None = Field(None, description="Copies the keys of an earlier check in this file.")
    title: str = ""
    require: Expression | None = None
    when: Expression | None = Field(None, description="Otherwise the check is skipped.")
    skipped: str = Field("", description="Why the check does not apply when `when` is false.")
    valid: Expression | None = None
    unknown: Scalar = Field("", description="Why the finding is unknown when `valid` is false.")
    advisory: bool = Field(False, description="Warn instead of failing.")
    utilization: bool = Field(True, description="False where the ratio of the two sides means nothing.")
    message: Scalar = Field("", description="The finding in words; `{name}` shows a value.")
    advice: str = ""
    caveat: str = Field("", description="Said with the finding, whatever its status.")
    source: str = ""
    clause: Scalar = ""
    concerns: list[Scalar] = Field([], description="A finding points at the first of these that is given.")


class Constraint(Model):
    """What a spec must satisfy to make sense at all."""

    require: Expression
    when: Expression | None = None
    message: Scalar
    mend: str = ""
    concerns: list[Scalar] = []


class Note(Model):
    when: Expression | None = None
    message: Scalar


class Disregard(Model):
    """Inputs that the method leaves out on purpose, or is on the safe side without."""

    inputs: list[Scalar] = Field(description="They may be those of another rule set.", min_length=1)
    when: Expression | None = None
    because: Scalar


class Carry(Model):
    """What a table of a model's results may hold beside the inputs. Headings take `*`, `?` and `[123]`."""

    always: list[str] = Field([], description="Results that bear on no check.")
    derived: list[str] = Field([], description="Results that follow from the loads, once all those are read.")
    never: list[str] = Field([], description="Any other such heading may be a load, even with no unit.")


class Axis(Model):
    label: str
    unit: Scalar = ""
    log: bool = False
    from_: Expression | None = Field(None, alias="from")
    to: Expression | None = None


class Layer(Model):
    """One thing drawn. The key that names its kind holds its label."""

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
    moment: str | None = Field(None, description="A turn about `x`, `y`, anticlockwise if `size` > 0.")
    torque: str | None = Field(None, description="A turn about the x axis at `x`, `y`, of `size`.")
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
    check: Scalar | list[Scalar] = Field([], description="A point is marked by their worst finding.")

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
    drawing: bool = Field(False, description="The part itself: to scale, without axes, on the first page.")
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
    headings: dict[Key, list[Scalar]] = Field({}, description="In order, each with its values and checks.")
    helpers: list[Scalar] = Field([], description="Values to write out in the formulas that use them.")
    kept: list[Scalar] = Field([], description="Values to show even where they are 0, 1 or another's.")
    result_only: list[Scalar] = Field([], description="Values whose working only the full report shows.")
    columns: dict[Key, list[Scalar]] = Field({}, description="For a set of rows, the values in its table.")
    references: dict[Key, str] = Field({}, description="In full, the works that sources name in short.")


class FitPlot(Model):
    x: Scalar
    y: Scalar
    by: Scalar | None = Field(None, description="A column with a curve for each of its levels.")


class Fit(Model):
    """A model for `designcheck fit`. The logarithm of `measured` scatters about that of `predicted`."""

    measured: Scalar = Field(description="A column of the rows that hold the tests.")
    runout: Scalar | None = Field(None, description="A column that is true where the real value is greater.")
    predicted: Expression
    constants: dict[Key, Expression] = Field(
        description="The inputs to fit, with first guesses.", min_length=1
    )
    shift: Scalar = Field(description="The constant that moves the mean curve to the design curve.")
    safe_side: Literal["lower", "higher"] = Field(description="Where the design curve's `measured` lies.")
    inputs: dict[Key, Expression] = Field({}, description="Others that go with the fit, such as its span.")
    plot: FitPlot


class Example(Model):
    name: Scalar
    source: str = Field("", description="Where the problem comes from, or how its figures were worked out.")
    published: str = Field("", description="Where somebody else printed these very figures.")
    tolerance: Tolerance = Field(0.002, description="How far a value may be off, such as `1 %`.")
    inputs: dict[Key, Any]
    values: dict[Key, Scalar] = {}
    findings: dict[Key, Literal["pass", "fail", "warn", "unknown", "skipped"]] = {}
    error: Scalar | None = Field(None, description="Words of the error, if the inputs must be refused.")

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
    source: str = Field("", description="Stands for every check of this file that names none.")
    standard: str = Field("", description="The code that this rule set checks compliance with.")
    not_covered: list[str] = []
    part: bool = Field(False, description="Only for other rule sets to include.")
    include: list[Scalar] = []
    groups: dict[Key, list[Scalar]] = Field(
        {}, description="Named lists of names, for `columns_like`, `copy` and `with_columns` in this file."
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
    examples: list[Example] = []
