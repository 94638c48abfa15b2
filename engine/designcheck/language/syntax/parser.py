"""Parses the text of a formula into a tree. It accepts only this grammar, and evaluates nothing."""

import math
import re
import typing
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import Path

from designcheck import limits, shipped
from designcheck.errors import InputError, Place, did_you_mean, input_error
from designcheck.files.yaml_document import place_of
from designcheck.language.syntax import tree as t
from designcheck.language.syntax.expansions import if_else, negligible
from designcheck.language.syntax.functions import (
    AGGREGATES,
    EXPANDED_AGGREGATES,
    FUNCTIONS,
    NUMERICS,
    WINDOWS,
)
from designcheck.language.syntax.literals import Literal
from designcheck.language.syntax.row_sets import with_row_sets
from designcheck.language.syntax.scanner import NAME, NUMBER, WORD, Scanner
from designcheck.language.syntax.tree import Tree

_CONSTANTS: dict[str, Tree] = {
    "pi": t.Number(math.pi, "pi"),
    "inf": t.Number(math.inf, "inf"),
    "true": t.Truth(True),
    "false": t.Truth(False),
}
RESERVED = frozenset({*_CONSTANTS, "and", "or", "not", "in", "if", "required"})
# No rule file may define a function with one of these names.
FIXED_FUNCTIONS = (*FUNCTIONS, *AGGREGATES, *NUMERICS, "if", "given", "known", "count", "at", "fold")
# These are newer than the format, so a user's own function may have the same name and hide them.
_NEWER_FUNCTIONS = (
    *WINDOWS,
    "row_number",
    "this",
    "us_units",
    "negligible",
    "net_sum",
    "in_row",
    "utilization",
)

_COMPARE = r"<=|>=|==|!=|<|>"


def utilization_name(check: str, rows: str) -> str:
    """Return the name of the step that holds a check's utilization. No rule file can type such a name."""
    return f"utilization({check}, {rows})" if rows else f"utilization({check})"


class Vocabulary(dict[str, tuple[str, ...]]):
    """The names that a rule set's formulas may use. Each maps to the sets of rows in which it has values.

    For example, `loads.force` maps to `("loads",)`, and a single value maps to `()`.
    """

    def __init__(self, names: Iterable[str]) -> None:
        super().__init__({name: (rows,) if (rows := t.rows_of(name)) else () for name in names})
        self.row_sets = {rows for own in self.values() for rows in own}
        self.functions: dict[str, tuple[tuple[str, ...], Tree]] = {}
        # Inputs that an instance shares with the rule set: `left.material` means `material`.
        self.shared: dict[str, str] = {}
        # Each check that formulas pass to `utilization`, with any set of rows, and the first place of that
        # pair. It is None once their steps are made.
        self.utilizations: dict[tuple[str, str], Place] | None = {}

    def define(
        self, function: str, arguments: Sequence[str], body: Callable[[dict[str, Tree]], Tree]
    ) -> None:
        """Add a rule file's function. `body` is given the arguments as local names, and returns its tree."""
        if function in FIXED_FUNCTIONS or len(set(arguments)) < len(arguments):
            raise input_error("its name is built in, or two of its arguments share a name", "Rename it.")
        # Give each argument a name that cannot be typed, so it differs from the values that the body reads.
        marked = {argument: f"{function}({argument})" for argument in arguments}
        tree = body({argument: t.Name(mark) for argument, mark in marked.items()})
        self.functions[function] = tuple(marked.values()), tree


def parse(
    text: str,
    names: Collection[str],
    owner: str = "",
    local: Mapping[str, Tree] | None = None,
    per_row: Iterable[str] = (),
) -> Tree:
    """Parse a formula that may use `names`. A name in `local` hides one in `names`.

    `owner` is the settable value that the formula defines. Only then may it use `required`. `per_row` names
    the sets of rows for each row of which the formula is computed.
    """
    tree = parse_function_body(text, names, local or {}, owner)
    try:
        return with_row_sets(tree, per_row, [*(local or {}).values()])
    except InputError as error:
        raise InputError(error.problems[0]._replace(place=place_of(text))) from None


def parse_function_body(
    text: str, names: Collection[str], local: Mapping[str, Tree], owner: str = ""
) -> Tree:
    """Parse a formula of a function. The rows of its aggregates are found later, where it is called."""
    return Parser(text, names, owner, local).parse_whole()


def parse_spec_formula(text: str, names: Collection[str]) -> Tree:
    """Parse a formula in a spec. Its author may well write `500 N * m` for a unit, beside a module `m`."""
    parser = Parser(text, names, "", {})
    parser.spaces_end_a_unit = False
    return parser.parse_whole()


class Parser(Scanner):
    """A recursive-descent parser. From `expression` down to `atom`, each method binds more tightly."""

    def __init__(self, text: str, names: Collection[str], owner: str, local: Mapping[str, Tree]) -> None:
        super().__init__(text)
        self.names = names
        self.owner = owner
        self.written_out = 0
        self.local = local
        self.functions = names.functions if isinstance(names, Vocabulary) else {}

    def parse_whole(self) -> Tree:
        if len(self.text) > limits.EXPRESSION_CHARACTERS:
            cause = f"the expression is longer than the limit of {limits.EXPRESSION_CHARACTERS} characters"
            raise self.error(cause, "Split it into several formulas.")
        tree = self.expression()
        if self.skip() < len(self.text):
            raise self.unexpected("an operator")
        return tree

    def expression(self) -> Tree:
        return self.logic("or", lambda: self.logic("and", self.negation))

    def logic(self, operator: str, term: Callable[[], Tree]) -> Tree:
        """Parse one or more terms joined by `and` or by `or`."""
        terms = [term()]
        while self.take(rf"{operator}\b"):
            terms.append(term())
        return t.Logic(operator, tuple(terms)) if len(terms) > 1 else terms[0]

    def negation(self) -> Tree:
        negated = self.take(r"not\b")
        return t.Logic("not", (self.comparison(),)) if negated else self.comparison()

    def comparison(self) -> Tree:
        terms, operators = [self.sum()], []
        if found := self.take(r"(not\s+)?in\s*\["):
            among = t.Among(terms[0], self.separated(self.word, "]"))
            return t.Logic("not", (among,)) if found[1] else among
        while found := self.take(_COMPARE):
            operators.append(found[0])
            terms.append(self.sum())
        return t.Comparison(tuple(operators), tuple(terms)) if operators else terms[0]

    def sum(self) -> Tree:
        return self.arithmetic(r"[+-]", lambda: self.arithmetic(r"\*(?!\*)|/", self.signed))

    def arithmetic(self, operators: str, term: Callable[[], Tree]) -> Tree:
        """Parse terms joined by operators of equal precedence, from left to right."""
        depth, tree = self.depth, term()
        while found := self.take(operators):
            self.deeper()
            tree = t.Operation(found[0], (tree, term()))
        self.depth = depth
        return tree

    def signed(self) -> Tree:
        """Parse an atom with its sign and its exponent, if it has them."""
        self.deeper()
        if self.take("-"):
            tree = _negative(self.signed())
        else:
            self.take(r"\+")
            start = self.skip()
            tree = self.atom()
            if self.take(r"\*\*|\^"):
                if isinstance(tree, t.Number) and tree.unit.text and self.text[start] != "(":
                    hint = "Bracket the quantity, as in `(20 mm) ** 2`, or write the unit as `mm^2`."
                    raise self.error("it is unclear whether the power takes the number or its unit", hint)
                tree = t.Operation("**", (tree, self.signed()))
        self.depth -= 1
        return tree

    def atom(self) -> Tree:
        start = self.skip()
        if found := self.take(NUMBER):
            return self.quantity(found[0], start, self.is_name)
        if WORD.match(self.text, start):
            return t.Word(self.word())
        if self.take(r"\("):
            tree = self.expression()
            self.expect(r"\)", "`)`")
            return tree
        name = self.expect(NAME, "a number, a name or `(`")[0]
        if self.take(r"\("):
            return self.call(name, start)
        if self.take(r"\["):
            return self.lookup(name, start)
        if name in self.local:
            return self.local[name]
        if name == "required" and self.owner:
            return t.Required(self.owner)
        return _CONSTANTS[name] if name in _CONSTANTS else self.reference(name, start)

    def is_name(self, word: str) -> bool:
        return word in self.names or word in self.local

    def lookup(self, table: str, start: int) -> Tree:
        keys = self.separated(self.expression, "]")
        return t.Lookup(table, keys, self.expect(r"\.([A-Za-z_]\w*)", "`.column` after the keys")[1])

    def reference(self, name: str, start: int) -> t.Name:
        """Return the node for a value of the rule set. Raise InputError if the name is unknown."""
        if isinstance(self.names, Vocabulary):
            name = self.names.shared.get(name, name)
        if name not in self.names:
            hint = did_you_mean(name, [*self.names, *self.local])
            if re.search(r"[=!]=\s*$", self.text[:start]):
                hint = f"If it is a choice, put it in quotes: '{name}'. {hint}"
            raise self.error(f"`{name}` is an unknown name", hint, start)
        return t.Name(name, self.names[name] if isinstance(self.names, Vocabulary) else ())

    def name(self) -> t.Name:
        found = self.expect(NAME, "a name")
        return self.reference(found[0], found.start())

    def variable(self, use: typing.Literal["set", "scanned"]) -> str:
        """Read the name that a function varies, such as `x` in `at(f, x = 1)` or in `root(f, x, 0, 1)`.

        `use` is "set" for `at` and `fold`, and "scanned" for a function that searches or integrates over a
        range. It matters only to the subclass that records mentions.
        """
        return self.name().name

    def binding(self) -> tuple[str, Tree]:
        name = self.variable("set")
        self.expect("=(?!=)", "`=`")
        return name, self.expression()

    def call(self, function: str, start: int) -> Tree:
        """Parse a function call, from just after its opening bracket. Its name begins at `start`."""
        if self.is_own_function(function):
            arguments, body = self.functions[function]
            terms = self.separated(self.expression, ")")
            if len(terms) != len(arguments):
                raise self.wrong_count(function, terms, start)
            return self.write_out(body, dict(zip(arguments, terms, strict=True)))
        if function == "given":
            return self.given(start)
        if function in ("us_units", "row_number") or (function == "count" and self.at_row_set()):
            return self.call_on_name(function)
        if function in ("at", "fold", *NUMERICS):
            body = self.expression()
            self.expect(",", "`,` and the name to vary")
            return self.call_with_variable(function, body, start)
        if function not in (known := [*FIXED_FUNCTIONS, *_NEWER_FUNCTIONS]):
            hint = did_you_mean(function, [*known, *self.functions])
            raise self.error(f"`{function}` is not a function", hint, start)
        return self.call_on_terms(function, self.separated(self.expression, ")"), start)

    def is_own_function(self, function: str) -> bool:
        """Tell whether the name means a function that a rule file defines, and not one of the language."""
        if function not in self.functions or function not in _NEWER_FUNCTIONS:
            return function in self.functions
        # A user's function must not change the formulas of the built-in files that the user includes.
        return not Path(place_of(self.text).file or "").is_relative_to(shipped.RULES)

    def call_on_terms(self, function: str, terms: tuple[Tree, ...], start: int) -> Tree:
        count = len(terms)
        if function == "if" and count == 3:
            return if_else(*terms)
        if function == "negligible" and count == 2:
            return negligible(*terms)
        if function == "utilization" and count:
            return self.utilization(terms, start)
        if function == "known" and count == 1:
            return t.Known(terms[0])
        if function == "this" and count == 1:
            if not isinstance(terms[0], t.Name):
                raise self.error("`this` takes a name", "Write it as in `this(loads.at)`.", start)
            return t.This("", terms[0])
        if count in (AGGREGATES.get(function), EXPANDED_AGGREGATES.get(function)):
            return t.Aggregate(function, "", terms)
        if WINDOWS.get(function) == count:
            return t.Window(function, "", terms)
        if function in FUNCTIONS and FUNCTIONS[function].least <= count <= FUNCTIONS[function].most:
            return t.Call(function, terms)
        raise self.wrong_count(function, terms, start)

    def utilization(self, terms: tuple[Tree, ...], start: int) -> Tree:
        """Return the tree for `utilization('a', 'b')`, which is the greatest utilization of those checks.

        If a set of rows comes last, as in `utilization('a', holes)`, it has a value for each of those rows.
        """
        last, row_sets = terms[-1], self.names.row_sets if isinstance(self.names, Vocabulary) else ()
        rows = last.name if len(terms) > 1 and isinstance(last, t.Name) and last.name in row_sets else ""
        terms = terms[:-1] if rows else terms
        checks = [term.text for term in terms if isinstance(term, t.Word)]
        if len(checks) < len(terms):
            hint = "Put each in quotes, as in `utilization('fatigue')`."
            raise self.error("`utilization` takes the names of checks", hint, start)
        if not isinstance(self.names, Vocabulary) or self.names.utilizations is None:
            hint = "Give it a name under `formulas`, and use that name here."
            raise self.error("only a formula can use `utilization`", hint, start)
        for check in checks:
            self.names.utilizations.setdefault((check, rows), place_of(self.text))
        names = tuple(t.Name(utilization_name(check, rows), (rows,) if rows else ()) for check in checks)
        return t.Call("max", names) if len(names) > 1 else names[0]

    def wrong_count(self, function: str, terms: tuple[Tree, ...], start: int) -> InputError:
        hint = "See the list of functions in docs/reference/expressions.md."
        return self.error(f"`{function}` does not take {len(terms)} arguments", hint, start)

    def given(self, start: int) -> Tree:
        """Parse the rest of `given(name)` or `given(any of a, b, c)`."""
        if self.take(r"any\s+of\b"):
            asked = tuple(t.Given(*name) for name in self.separated(self.name, ")"))
            return t.Logic("or", asked) if len(asked) > 1 else asked[0]
        name = self.name()
        if self.take(","):
            raise self.error("`given` takes one name", "For several, write `given(any of a, b, c)`.", start)
        self.expect(r"\)", "`)`")
        return t.Given(*name)

    def at_row_set(self) -> bool:
        """Tell whether the next word is the name of a set of rows, as in `count(loads)`."""
        found = NAME.match(self.text, self.skip())
        if not (found and isinstance(self.names, Vocabulary)):
            return False
        return self.names.shared.get(found[0], found[0]) in self.names.row_sets

    def call_on_name(self, function: str) -> Tree:
        """Parse the rest of `count(rows)`, `row_number(rows)` or `us_units(input)`."""
        name, rows = self.name()
        self.expect(r"\)", "`)`")
        if function == "count":
            return t.Aggregate(function, name, ())
        if function == "row_number":
            return t.Window(function, name, ())
        return t.Given(name, rows, us_units=True)

    def write_out(self, tree: Tree, arguments: dict[str, Tree]) -> Tree:
        """Return a function's body with the caller's trees in place of its arguments."""
        if isinstance(tree, t.Name) and tree.name in arguments:
            tree, arguments = arguments[tree.name], {}
        self.written_out += 1
        if self.written_out > limits.EXPRESSION_CHARACTERS:
            cause = (
                f"with its functions written out, it passes the limit of {limits.EXPRESSION_CHARACTERS} terms"
            )
            raise self.error(cause, "Split it into several formulas.")
        rebuilt: Tree = t.rebuilt(tree, lambda child: self.write_out(child, arguments))
        return rebuilt

    def call_with_variable(self, function: str, body: Tree, start: int) -> Tree:
        """Parse the rest of `at`, `fold` or a numeric function, after its first argument."""
        if function in NUMERICS:
            variable = self.variable("scanned")
            self.expect(",", "`,` and the range")
            ends = self.separated(self.expression, ")")
            if len(ends) == 2 or (len(ends) == 3 and function == "root"):
                return t.Numeric(function, body, variable, *ends)
            hint = f"Write `{function}(formula, name, low, high)`."
            raise self.error(f"`{function}` needs a low end and a high end", hint, start)
        names, values = zip(*self.separated(self.binding, ")"), strict=True)
        if function == "at":
            return t.Substitution(body, names, values)
        if len(names) > 1:
            raise self.error("`fold` carries one value", "Write `fold(next, name = start)`.", start)
        return t.Fold("", body, names[0], values[0])


def _negative(tree: Tree) -> Tree:
    # Negate the number as it is written: -40 degC is 233 K, and not the negative of 313 K.
    if isinstance(tree, t.Number) and isinstance(tree.value, Literal) and NUMBER.fullmatch(tree.text):
        return tree._replace(value=tree.value.negated(), text=f"-{tree.text}")
    return t.Operation("-", (tree,))
