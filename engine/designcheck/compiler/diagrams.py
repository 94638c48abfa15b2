"""Compiles diagrams, and checks that every coordinate has the dimension of its axis."""

from collections.abc import Collection, Sequence

from designcheck.compiler.checks import CheckCompiler
from designcheck.compiler.plan import Axis, Diagram, Layer, Panel, Template
from designcheck.compiler.steps.parsing import known_names, parse_optional
from designcheck.compiler.steps.type_checks import require_rows
from designcheck.compiler.templates import PLACEHOLDER
from designcheck.errors import input_error
from designcheck.language import model as m
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.parser import parse
from designcheck.language.syntax.tree import Tree
from designcheck.units.spelling import parse_unit

_CURVE = "`x` and `y`, with `vary`, `from` and `to` or with a value for each row"
_FORMS = {
    **dict.fromkeys(["curve", "region"], _CURVE),
    **dict.fromkeys(["arrow", "box", "dimension", "wall"], "two points in `through`"),
    **dict.fromkeys(["point", "support", "label"], "`x` and `y`"),
    **dict.fromkeys(["moment", "torque"], "`x`, `y` and `size`"),
    "line": "two or more points in `through`",
    "shape": "three or more points in `through`, or `vary`, `from`, `to`, `x` and `y`",
    "bars": "a `y` for each row",
    "circle": "`x`, `y` and `radius`",
    "force": "`x`, `y` and `direction`",
}
# In a chart, the labels of these kinds are written beside them. Other labels go to the legend.
_ANNOTATIONS = ("dimension", "force", "moment", "torque", "support", "wall", "label")


def compile_diagram(name: str, model: m.Diagram, compiler: CheckCompiler, checks: Collection[str]) -> Diagram:
    x = _axis(model.x, compiler)

    def panel(axis: m.Axis | None, layers: Sequence[m.Layer], drawing: bool) -> Panel:
        y = _axis(axis, compiler)
        if drawing and (x.log or y.log or x.unit.dimension != y.unit.dimension):
            raise input_error("a drawing has one scale for both axes", "Leave out `x` and `y`.")
        return Panel(y, tuple(_layer(layer, x, y, drawing, compiler, checks) for layer in layers))

    panels = (
        panel(model.y, model.layers, model.drawing),
        *(panel(one.y, one.layers, False) for one in model.panels),
    )
    return Diagram(
        name, model.title, compiler.condition(model.when), x, panels, model.to_scale, model.drawing
    )


def _require_bound(tree: Tree, compiler: CheckCompiler, vary: str = "") -> None:
    """Raise InputError if the tree depends on a variable that nothing sets. A curve sets `vary`."""
    varied = compiler.steps[vary].links.bit if vary else 0
    compiler.dependencies.require_bound(compiler.dependencies.of(tree) & ~varied)


def _check_on_axis(tree: Tree, axis: Axis, compiler: CheckCompiler, vary: str = "") -> None:
    """Raise InputError unless the tree is a number with the dimension of the axis."""
    one = t.Number(1.0, "1", axis.unit._replace(text=axis.unit.text or " "))
    compiler.checker.common(tree, one, kind="number")
    _require_bound(tree, compiler, vary)


def _axis(model: m.Axis | None, compiler: CheckCompiler) -> Axis:
    model = model or m.Axis.model_validate({"label": "Place", "unit": "mm"})
    low, high = (parse_optional(text, compiler.names) for text in (model.from_, model.to))
    axis = Axis(model.label, parse_unit(str(model.unit)), model.log, low, high)
    for end in t.present(low, high):
        _check_on_axis(end, axis, compiler)
        require_rows("", end)
    return axis


def _label(text: str, rows: str, compiler: CheckCompiler) -> Template:
    """Split a label into text and names. It may show single values, and those of one row of `rows`."""
    parts = PLACEHOLDER.split(text)
    steps = compiler.steps.items()
    shown = [name for name, step in steps if step.role != "rows" and step.per_row in ((), (rows,))]
    known_names(parts[1::2], [*shown, f"{rows}.name"] if rows else shown)
    return tuple(parts)


def _is_complete(layer: Layer) -> bool:
    """Tell whether a layer has the points and sizes that its kind needs."""
    count, sizes, varies = len(layer.points), len(layer.size), bool(layer.vary and layer.low and layer.high)
    if varies and (layer.rows or layer.kind not in ("curve", "region", "shape")):
        return False
    match layer.kind:
        case "curve" | "region":
            return count == 1 and (varies or bool(layer.rows and not layer.vary))
        case "shape":
            return count == 1 if varies else count > 2
        case "line":
            return count > 1
        case "arrow" | "box" | "dimension" | "wall":
            return count == 2
        case "bars":
            return count == 1 and bool(layer.rows)
        case "circle" | "moment" | "torque":
            return count == 1 and sizes == 1
        case "force":
            return count == 1 and sizes == 2
    return count == 1


def _layer(
    model: m.Layer, x: Axis, y: Axis, drawing: bool, compiler: CheckCompiler, checks: Collection[str]
) -> Layer:
    names, kind = compiler.names, model.kind
    text, across = getattr(model, kind), "0" if kind == "bars" else model.x
    pairs = [(across, model.y)] if across and model.y and kind != "line" else []
    points = tuple((parse(first, names), parse(second, names)) for first, second in pairs or model.through)
    sizes = model.direction or filter(None, [model.radius or model.width or model.size])
    size = tuple(parse(one, names) for one in sizes)
    when = compiler.condition(model.when, per_row=True)
    trees = t.present(when, *size, *(tree for point in points for tree in point))
    rows = min(t.open_rows(*trees), default="")
    layer = Layer(
        kind=kind,
        label=_label(text, rows, compiler) if drawing or kind in _ANNOTATIONS else (text,),
        style=model.style,
        when=when,
        points=points,
        rows=rows,
        size=size,
        side=model.side or "",
        vary=known_names([model.vary], names)[0] if model.vary else "",
        low=parse_optional(model.from_, names),
        high=parse_optional(model.to, names),
        checks=known_names([model.check] if isinstance(model.check, str) else model.check, checks),
    )
    if not _is_complete(layer):
        raise input_error(f"the {kind} `{text}` is incomplete", f"Give it {_FORMS[kind]}.")
    require_rows(rows, *trees)
    _check_types(layer, x, y, compiler)
    return layer


def _check_types(layer: Layer, x: Axis, y: Axis, compiler: CheckCompiler) -> None:
    if layer.low and layer.high:
        compiler.checker.common(t.Name(layer.vary), layer.low, layer.high, kind="number")
        require_rows("", t.Name(layer.vary, compiler.names[layer.vary]), layer.low, layer.high)
    for first, second in layer.points:
        _check_on_axis(first, x, compiler, layer.vary)
        _check_on_axis(second, y, compiler, layer.vary)
    for tree in layer.size:
        if layer.kind in ("force", "moment", "torque"):
            compiler.checker.common(*layer.size, kind="number")
            _require_bound(tree, compiler)
        else:
            _check_on_axis(tree, x, compiler)
