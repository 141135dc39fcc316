"""Mathematical notation in no format, and how an `Expr` is written in it."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

from mechdraft.language import Locale, catalogue
from mechdraft.record.formula import Expr


@dataclass(frozen=True)
class Letter:
    """A quantity's letter, set in italics."""

    text: str


@dataclass(frozen=True)
class Upright:
    """A number, an index or a symbol of several letters."""

    text: str


@dataclass(frozen=True)
class Prose:
    """A unit, a function's name or punctuation, with the spaces that it needs, set in the text's font."""

    text: str


@dataclass(frozen=True)
class Sign:
    """An operator or a relation."""

    text: str


@dataclass(frozen=True)
class Fraction:
    """Sets one row over another."""

    above: Row
    below: Row


@dataclass(frozen=True)
class Root:
    """Sets a row under a radical sign."""

    body: Row
    degree: int = 2


@dataclass(frozen=True)
class Script:
    """A base with an index, or with an exponent if `raised`."""

    base: Row
    script: Row
    raised: bool = False


@dataclass(frozen=True)
class Brackets:
    """Sets a row between a `pair` of brackets."""

    body: Row
    pair: str = "()"


Node = Letter | Upright | Prose | Sign | Fraction | Root | Script | Brackets
Row = tuple[Node, ...]

EQUALS = Sign("=")
MINUS = Sign("−")
TIMES = Sign("⋅")
THIN_SPACE, HARD_SPACE = "\u2009", "\u00a0"
_SIGNS = {"+": Sign("+"), "-": MINUS, "*": TIMES}
_ROOTS = {"sqrt": 2, "cbrt": 3}
_ESKD_FUNCTIONS = {"tan": "tg", "arctan": "arctg", "cot": "ctg"}
_OF_ANGLES = ("sin", "cos", "tan", "cot", "inv")


def symbol(name: str) -> Row:
    """Set a symbol of the record, such as "d_a2" or "[σ]_H"."""
    base, _, index = name.partition("_")
    row: Row
    if inner := re.fullmatch(r"\[(.+)\]", base):
        row = (Brackets(symbol(inner[1]), "[]"),)
    else:
        row = (Letter(base) if len(base) == 1 and base not in "πΔΣ" else Upright(base),)
    return (Script(row, (Upright(index),)),) if index else row


def is_tall(row: Row) -> bool:
    """Tell whether a row holds a fraction or a root, and so needs a line of its own."""
    return any(
        isinstance(node, Fraction | Root)
        or (isinstance(node, Brackets) and is_tall(node.body))
        or (isinstance(node, Script) and is_tall(node.base))
        for node in row
    )


@dataclass(frozen=True)
class Notation:
    """Writes numbers and formulas as one language and standard do."""

    locale: Locale

    def unit(self, unit: str) -> str:
        """Return a unit in the document's language. A unit that has no phrase is written as the record has it."""
        return self.locale(f"unit.{unit}") if f"unit.{unit}" in catalogue() else unit

    def number(self, value: float, digits: int = 4) -> Row:
        """Set a number rounded to `digits`, unless five figures give it exactly, as they do a size like 104.25."""
        if abs(value) < 1e-12:
            return (Upright("0"),)
        if value < 0:
            return (MINUS, *self.number(-value, digits))
        if math.isclose(float(f"{value:.5g}"), value, rel_tol=1e-12):
            digits = max(digits, 5)
        if 1e-3 <= value < 1e5:
            return (Upright(self.locale.figures(value, digits)),)
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        power = Script((Upright("10"),), self.number(int(exponent)), raised=True)
        return (
            (power,) if float(mantissa) == 1 else (Upright(self.locale.number(float(mantissa), digits)), TIMES, power)
        )

    def value(self, term: Expr, digits: int = 4) -> Row:
        """Set a value as it goes into a formula: without its unit, but an angle with its degree sign."""
        row = self.number(term.value, digits)
        return (*row, Prose("°")) if term.unit == "deg" else row

    def amount(self, term: Expr, digits: int = 4) -> Row:
        """Set a value with its unit."""
        row = self.value(term, digits)
        return row if term.unit in ("", "deg") else (*row, Prose(HARD_SPACE + self.unit(term.unit)))

    def chain(self, result: Expr, formula: Expr | None = None, digits: int = 4) -> Row:
        """Set symbol = formula = substituted values = result, without any link that repeats another."""
        links = [symbol(result.symbol)] if result.symbol else []
        if formula is None and result.args:
            formula = result
        if formula is not None:
            stages = [self.formula(formula), *([self.formula(formula, values=True)] if formula.args else [])]
            for stage in stages:
                if stage not in links and stage != self.value(result, digits):
                    links.append(stage)
        return (*(node for link in links for node in (*link, EQUALS)), *self.amount(result, digits))

    def formula(self, term: Expr, values: bool = False) -> Row:
        """Set a term in symbols, or with the values put in."""
        if not term.args:
            named = term.op == "constant" or (term.op == "variable" and not values)
            return symbol(term.symbol) if named else self.value(term)
        if term.op == "neg":
            return (MINUS, *self._operand(term, 0, values))
        if term.op in _SIGNS:
            return (*self._operand(term, 0, values), _SIGNS[term.op], *self._operand(term, 1, values))
        if term.op == "/":
            return (Fraction(self.formula(term.args[0], values), self.formula(term.args[1], values)),)
        if term.op == "^":
            return self._power(term, values)
        if term.op in _ROOTS:
            return (Root(self.formula(term.args[0], values), _ROOTS[term.op]),)
        return self._function(term, values)

    def _operand(self, term: Expr, index: int, values: bool) -> Row:
        inner = term.args[index]
        row = self.formula(inner, values)
        negative = row[0] == MINUS and (not inner.args or index == 1 or term.op == "neg")
        return (Brackets(row),) if negative or (term.bracketed(index) and inner.op != "/") else row

    def _power(self, term: Expr, values: bool) -> Row:
        base, power = term.args
        exponent = self.formula(power, values)
        if power.op == "/" and not any(arg.args for arg in power.args):
            exponent = (*self._operand(power, 0, values), Upright("/"), *self._operand(power, 1, values))
        if base.op in _OF_ANGLES and power.op == "number" and power.value > 0:
            return self._function(base, values, exponent)
        row = self.formula(base, values)
        plain = not base.args and len(row) == 1 and not (isinstance(row[0], Script) and row[0].raised)
        return (Script(row if plain else (Brackets(row),), exponent, raised=True),)

    def _function(self, term: Expr, values: bool, exponent: Row = ()) -> Row:
        name: Node = Prose(term.op if self.locale.iso else _ESKD_FUNCTIONS.get(term.op, term.op))
        if exponent:
            name = Script((name,), exponent, raised=True)
        first, *others = (self.formula(arg, values) for arg in term.args)
        if not others and not term.args[0].args and MINUS not in first and TIMES not in first:
            return (name, Prose(THIN_SPACE), *first)
        separator = Prose(("," if self.locale.iso else ";") + HARD_SPACE)
        return (name, Brackets((*first, *(node for other in others for node in (separator, *other)))))
