"""Typesets an expression as maths, with its terms in the order in which its author wrote them.

A `Run` is a flat list of maths items. `pieces` groups a run into parts between which a line may break.
"""

import re
from collections.abc import Mapping, Sequence

from designcheck.compiler.plan import Step
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.expansions import contract_aggregate
from designcheck.language.syntax.tree import Tree
from designcheck.language.syntax.unparse import precedence, unparse
from designcheck.reports.calculation.symbols import Math, symbol, word
from designcheck.units.display import unit_label

# The widest fraction, root or tall bracket, in characters. Neither a browser nor typst can break one.
_WIDEST = 58
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_CONSTANTS = {"pi": "π", "inf": "∞", "-inf": "−∞", "nan": "undefined"}
_FUNCTIONS = {"log": "ln", "log10": "log₁₀", "normal_quantile": "Φ⁻¹", "eigenvalue": "eig"}
_BRACKETS = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_AT: Math = ["mo", "at"]
_PRODUCT, _POWER = (precedence(t.Operation(operator, (t.Number(1), t.Number(1)))) for operator in ("*", "**"))

Run = list[Math]


def width(math: Math) -> float:
    """Estimate how wide a maths item is, in characters."""
    tag, *parts = math
    if isinstance(parts[0] if parts else "", str) and tag != "fenced":
        return float(sum(map(len, parts)) + (tag == "mo"))
    sizes = [width(part) for part in parts if isinstance(part, list)]
    if tag in ("msub", "msup", "msubsup"):
        return sizes[0] + 0.7 * max(sizes[1:])
    return max(sizes) + 1 if tag == "mfrac" else sum(sizes) + 2 * (tag != "mrow")


def _row(run: Run) -> Math:
    return run[0] if len(run) == 1 else ["mrow", *run]


def _first_text(math: Math) -> str:
    """Return the number or sign that an item starts with, or an empty string."""
    return (
        _first_text(math[1]) if math[0] in ("mrow", "msup") else math[1] if math[0] in ("mn", "sign") else ""
    )


def fits(run: Run) -> bool:
    return sum(map(width, run)) <= _WIDEST


def _fenced(run: Run, marks: str = "()") -> Run:
    """Put a run in brackets. If it is too wide for one line, the brackets are small ones that can break."""
    return [["fenced", marks, _row(run)]] if fits(run) else [["open", marks[0]], *run, ["close", marks[1]]]


def _raised(base: Run, exponent: Math) -> Run:
    return [*base[:-1], ["msup", base[-1], exponent]]


def _joined(runs: Sequence[Run], mark: Math) -> Run:
    return [math for run in runs for math in (mark, *run)][1:]


def _split(run: Run, signs: str) -> list[Run]:
    """Split a run before each of the signs, before a word such as `and`, and after each comma."""
    groups: list[Run] = []
    for math in run:
        if (
            not groups
            or (math[0] == "mo" and (math[1] in signs or len(math[1]) > 1))
            or groups[-1][-1] == ["mo", ","]
        ):
            groups.append([])
        groups[-1].append(math)
    return groups


def pieces(run: Run) -> list[Math]:
    """Split a run into the terms of its sum, and split a term that is too wide into its factors."""
    terms = _split(run, "+−=≠≤≥<>")
    return [_row(piece) for term in terms for piece in ([term] if fits(term) else _split(term, "×·/"))]


def number(tree: t.Number) -> Run:
    """Typeset a number with its unit. `2.5e-6` becomes 2.5·10⁻⁶."""
    mantissa, _, exponent = _CONSTANTS.get(tree.text, tree.text.lower()).partition(
        "e" if tree.text != "nan" else "|"
    )
    run: Run = [["mn", mantissa.replace("-", "−")]]
    if exponent:
        power = ["msup", ["mn", "10"], ["mn", str(int(exponent)).replace("-", "−")]]
        run = [power] if mantissa == "1" else [*run, ["mn", "·"], power]
    if label := unit_label(tree.unit.text):
        # The character √ hangs below the line in a maths font, so `MPa√m` gets a real root sign.
        plain, *rooted = label.split("√") if re.search(r"√[A-Za-z]+$", label) else [label]
        run.append(["unit", plain if label == "°" else f"\N{NO-BREAK SPACE}{plain}"])
        run += [["msqrt", ["unit", name]] for name in rooted]
    return [_row(run)]


class Typesetter:
    """Typesets expressions with the symbols of a rule set's steps.

    Set `figures` for expressions of numbers: products then use ×, since units such as N·m contain dots.
    `fractions` is how many levels of fractions may be stacked. Deeper ones are written with a slash.
    """

    def __init__(self, steps: Mapping[str, Step], figures: bool = False, fractions: int = 2) -> None:
        self.steps, self.figures, self.fractions = steps, figures, fractions

    def name(self, name: str) -> Math:
        return symbol(self.steps[name].doc.symbol, name.rpartition(".")[2])

    def _small(self, tree: Tree) -> Math:
        """Typeset an exponent or a limit, which has no room for a stacked fraction."""
        return _row(Typesetter(self.steps, self.figures, 0).run(tree))

    def _inside(self, tree: Tree, least: int, first: bool = False) -> Run:
        """Typeset an operand, in brackets if its precedence is below `least` or it could be misread."""
        run = self.run(tree)
        negative = _first_text(run[0]).startswith("−")
        loose = precedence(tree) < least and not (run[0][0] == "mfrac" and len(run) == 1 and least < _POWER)
        # Without brackets, a Σ would seem to include the factor that follows it.
        open_ended = (
            isinstance(tree, t.Aggregate | t.Window)
            and tree.function.endswith("sum")
            and first
            and least >= _PRODUCT
        )
        return _fenced(run) if loose or open_ended or _AT in run or (negative and not first) else run

    def _call(self, name: Math, *terms: Tree) -> Run:
        return [name, *_fenced(_joined([self.run(term) for term in terms], ["mo", ","]))]

    def _root(self, run: Run) -> Run:
        return [["msqrt", _row(run)]] if fits(run) else _raised(_fenced(run), ["mn", "0.5"])

    def _power(self, base: Tree, exponent: Math) -> Run:
        run = self._inside(base, _POWER + 1)
        whole = len(run) == 1 and run[0][0] in ("mi", "mn", "mtext", "msub", "fenced", "accent")
        return _raised(
            run if whole or (run[-1][0] == "close" and run[0][0] == "open") else _fenced(run), exponent
        )

    def _operation(self, operator: str, left: Tree, right: Tree, rank: int) -> Run:
        if operator == "**":
            return self._power(left, self._small(right))
        if operator == "/":
            within = Typesetter(self.steps, self.figures, max(0, self.fractions - 1))
            above, below = within.run(left), within.run(right)
            if fits(above) and fits(below) and self.fractions:
                return [["mfrac", _row(above), _row(below)]]
            bare = precedence(right) >= _POWER and _AT not in below and "e" not in getattr(right, "text", "")
            return [*within._inside(left, rank, True), ["mo", "/"], *(below if bare else _fenced(below))]
        first, second = self._inside(left, rank, True), self._inside(right, rank + (operator == "-"))
        if operator != "*":
            return [*first, ["mo", _SIGNS.get(operator, operator)], *second]
        if ["mo", "/"] in first:
            first = _fenced(first)
        plain = not any(
            isinstance(node, t.Lookup) or (isinstance(node, t.Name) and not self.steps[node.name].doc.symbol)
            for node in (left, right)
        )
        numeral = _first_text(second[0]) not in ("", "π") or second[0][0] == "mfrac"
        juxtaposed = plain and not (self.figures or numeral)
        return [
            *first,
            ["thin"] if juxtaposed and fits([*first, *second]) else ["mo", "×" if self.figures else "·"],
            *second,
        ]

    def _function(self, function: str, terms: tuple[Tree, ...]) -> Run:
        if function == "sqrt":
            return self._root(self.run(terms[0]))
        if function == "hypot":
            return self._root(_joined([self._power(term, ["mn", "2"]) for term in terms], ["mo", "+"]))
        if function in _BRACKETS:
            inner = self.run(terms[0])
            return (
                _fenced(inner, _BRACKETS[function])
                if fits(inner)
                else self._call(["mtext", function], *terms)
            )
        return self._call(["mtext", _FUNCTIONS.get(function, function)], *terms)

    def _numeric(self, tree: t.Numeric) -> Run:
        low, high, variable = self._small(tree.low), self._small(tree.high), self.name(tree.variable)
        if tree.function == "integral":
            return [
                ["msubsup", ["large", "∫"], low, high],
                *self._inside(tree.body, _PRODUCT),
                ["thin"],
                ["mtext", "d"],
                variable,
            ]
        span = _row([low, ["mo", "≤"], variable, ["mo", "≤"], high])
        if tree.function == "maximum":
            return self._call(["msub", ["mtext", "max"], span], tree.body)
        condition: Run = [*self._inside(tree.body, _PRODUCT, True), ["mo", "is greatest"]]
        if tree.function == "root":
            is_difference = isinstance(tree.body, t.Operation) and tree.body.operator == "-"
            sides = t.children(tree.body) if is_difference else (tree.body,)
            condition = self.run(t.Comparison(("==",), (*sides, t.Number(0.0, "0"))[:2]))
        return [variable, ["mo", "where"], *_fenced([*condition, ["mo", ","], span])]

    def _substitution(self, body: Tree, values: Mapping[str, Tree]) -> Run:
        """Typeset `at(M, x = a)` as `M at (a)`, and `at(M, x = 5 mm)` as `M at (x = 5 mm)`.

        A constant keeps its name, since alone it would not say what it is. A pair that would read `x = x` is
        left out. So is a flag, which its lines give in words.
        """
        places: list[Run] = []
        for name, value in values.items():
            symbol, run = self.name(name), self.run(value)
            if self.steps[name].kind != "flag" and run != [symbol]:
                places.append(run if t.names_in(value) else [symbol, ["mo", "="], *run])
        if not places:
            return self._inside(body, _POWER)
        return [*self._inside(body, _POWER), _AT, *_fenced(_joined(places, ["mo", ","]))]

    def run(self, tree: Tree) -> Run:
        match contract_aggregate(tree) if isinstance(tree, t.Aggregate) else tree:
            case t.Number() as figure:
                return number(figure)
            case t.Name(name):
                return [self.name(name)]
            case t.Lookup(_, _, column):
                return [word(column)]
            case t.Operation(_, (term,)):
                return [["sign", "−"], *self._inside(term, _PRODUCT)]
            case t.Operation(operator, (left, right)):
                return self._operation(operator, left, right, precedence(tree))
            case t.Call(function, terms):
                return self._function(function, terms)
            case t.Comparison(operators, terms):
                signs: Run = [["mo", _SIGNS.get(operator, operator)] for operator in operators]
                return [
                    math
                    for sign, term in zip([[], *signs], terms, strict=True)
                    for math in (sign, *self.run(term))
                ][1:]
            case t.Logic(operator, terms):
                joint: Math = ["mo", operator]
                return [joint] * (operator == "not") + _joined(
                    [self._inside(term, precedence(tree) + 1, True) for term in terms], joint
                )
            case t.Aggregate("sum", _, (term,)):
                return [["large", "∑"], *self._inside(term, _PRODUCT)]
            case t.Aggregate("at_max", _, (term, score)):
                return [*self._inside(term, _POWER), _AT, *self._call(["mtext", "max"], score)]
            case t.Aggregate("in_row", _, (term, row)):
                return [*self._inside(term, _POWER), ["mo", "in row"], *self._inside(row, _POWER)]
            case t.Window("running_sum", _, (term,)):
                return [["msub", ["large", "∑"], ["mtext", "so far"]], *self._inside(term, _PRODUCT)]
            case t.Window("solve", _, (coefficient, right_side)):
                total: Run = [["large", "∑"], *self._inside(coefficient, _PRODUCT), ["thin"], ["mi", "X"]]
                equation: Run = [*total, ["mo", "="], *self.run(right_side)]
                return [["mi", "X"], ["mo", "from"], *_fenced(equation)]
            case t.Window(function, _, terms):
                return self._call(["mtext", function.replace("_", " ")], *terms[:1])
            case t.This(_, term):
                return self._call(["mtext", "this"], term)
            case t.Aggregate(function, rows, terms):
                over: Math = ["mtext", rows.rpartition(".")[2].replace("_", " ")]
                return (
                    self._call(["msub", ["mtext", function], over], *terms)
                    if terms
                    else [["mtext", "number of "], over]
                )
            case t.Substitution(body, names, values):
                return self._substitution(body, dict(zip(names, values, strict=True)))
            case t.Numeric() as numeric:
                return self._numeric(numeric)
            case t.Fold(_, body, variable, start):
                return self._call(["mtext", "fold"], body, t.Comparison(("==",), (t.Name(variable), start)))
            case t.Cases((t.Branch(when, value), *rest)) if when and rest:
                return self._call(["mtext", "if"], when, value, t.Cases(tuple(rest)))
            case t.Cases(branches):
                return self._inside(branches[0].value, _POWER, True)
        return [["mtext", unparse(tree).replace("'", "")]]
