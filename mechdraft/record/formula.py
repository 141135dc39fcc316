"""Arithmetic that remembers how it was done.

An `Expr` holds a value together with the expression that gave it, so that one line of code both computes a result and
supplies the formula that the report prints. Angles are in degrees.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import reduce
from operator import mul


@dataclass(slots=True, unsafe_hash=True)  # never changed, but not frozen: that would double a calculation's time
class Expr:
    """A node of a formula.

    `op` is "number", "constant" (π), "variable", one of + - * / ^, "neg", or the name of a function. A symbol is a base
    and an optional subscript: "d_a2", "[σ]_H".
    """

    op: str
    value: float
    args: tuple[Expr, ...] = ()
    symbol: str = ""
    unit: str = ""

    def __add__(self, other: Term) -> Expr:
        other = lift(other)
        if other.op == "neg":
            return self - other.args[0]
        return Expr("+", self.value + other.value, (self, other))

    def __sub__(self, other: Term) -> Expr:
        other = lift(other)
        if other.op == "neg":
            return self + other.args[0]
        return Expr("-", self.value - other.value, (self, other))

    def __mul__(self, other: Term) -> Expr:
        other = lift(other)
        if self.op == "neg":
            return -(self.args[0] * other)
        if other.op == "neg":
            return -(self * other.args[0])
        return Expr("*", self.value * other.value, (self, other))

    def __truediv__(self, other: Term) -> Expr:
        other = lift(other)
        return Expr("/", self.value / other.value, (self, other))

    def __pow__(self, other: Term) -> Expr:
        other = lift(other)
        return Expr("^", math.pow(self.value, other.value), (self, other))

    def __neg__(self) -> Expr:
        return self.args[0] if self.op == "neg" else Expr("neg", -self.value, (self,))

    def __abs__(self) -> Expr:
        return self if self.value >= 0 else -self

    def __radd__(self, other: float) -> Expr:
        return lift(other) + self

    def __rsub__(self, other: float) -> Expr:
        return lift(other) - self

    def __rmul__(self, other: float) -> Expr:
        return lift(other) * self

    def __rtruediv__(self, other: float) -> Expr:
        return lift(other) / self

    def variables(self) -> Iterator[Expr]:
        """Yield the named values in the formula from left to right, each as often as it occurs."""
        if self.op == "variable":
            yield self
        for arg in self.args:
            yield from arg.variables()

    def bracketed(self, index: int) -> bool:
        """Whether an argument needs brackets when the formula is written on one line."""
        own, inner = _RANK.get(self.op), _RANK.get(self.args[index].op, 9)
        if own is None:
            return False
        return inner < own or (inner == own and (self.op in ("^", "neg") or (index == 1 and self.op in "-/")))

    def __str__(self) -> str:
        if not self.args:
            return self.symbol or f"{self.value:.10g}"
        parts = [f"({arg})" if self.bracketed(index) else str(arg) for index, arg in enumerate(self.args)]
        if self.op == "neg":
            return f"-{parts[0]}"
        return f" {self.op} ".join(parts) if self.op in _RANK else f"{self.op}({', '.join(parts)})"


Term = Expr | float
_RANK = {"+": 1, "-": 1, "neg": 1, "*": 2, "/": 2, "^": 3}
PI = Expr("constant", math.pi, symbol="π")


def lift(term: Term) -> Expr:
    """Return a plain number as a formula that prints its digits. A formula comes back as it is."""
    return term if isinstance(term, Expr) else Expr("number", float(term))


def variable(symbol: str, value: float, unit: str = "") -> Expr:
    """Return a value that formulas print by its symbol. It writes nothing in the record."""
    return Expr("variable", float(value), symbol=symbol, unit=unit)


def total(terms: Iterable[Expr]) -> Expr:
    """Add up the terms with no leading zero in the formula. The sum of none is 0."""
    first, *rest = list(terms) or [lift(0)]
    return sum(rest, first)


def product(terms: Iterable[Expr]) -> Expr:
    """Multiply one term or more."""
    return reduce(mul, terms)


def involute(radians: float) -> float:
    """Return tan α - α, for a plain angle in radians. `inv` is the same for a formula in degrees."""
    return math.tan(radians) - radians


def _function(name: str, compute: Callable[..., float]) -> Callable[..., Expr]:
    def apply(*terms: Term) -> Expr:
        args = tuple(lift(term) for term in terms)
        return Expr(name, compute(*(arg.value for arg in args)), args)

    return apply


sqrt = _function("sqrt", math.sqrt)
cbrt = _function("cbrt", math.cbrt)
sin = _function("sin", lambda angle: math.sin(math.radians(angle)))
cos = _function("cos", lambda angle: math.cos(math.radians(angle)))
tan = _function("tan", lambda angle: math.tan(math.radians(angle)))
inv = _function("inv", lambda angle: involute(math.radians(angle)))
arccos = _function("arccos", lambda ratio: math.degrees(math.acos(ratio)))
arcsin = _function("arcsin", lambda ratio: math.degrees(math.asin(ratio)))
arctan = _function("arctan", lambda ratio: math.degrees(math.atan(ratio)))
exp = _function("exp", math.exp)
ln = _function("ln", math.log)
lg = _function("lg", math.log10)
least = _function("min", min)
most = _function("max", max)


def round_half_up(value: float) -> int:
    """Round to a whole number. A half goes up, where Python's `round` takes the even neighbour."""
    return math.floor(value + 0.5 + 1e-9)


def round_up(value: float, step: float = 1) -> float:
    """Round up to a multiple of `step`. A value that is above one only by rounding noise stays on it."""
    return round(math.ceil(value / step - 1e-9) * step, 9)


def bisect(function: Callable[[float], float], low: float, high: float) -> float:
    """Return a root of a function that changes sign between two bounds."""
    rising = function(low) < 0
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if (function(middle) < 0) == rising else (low, middle)
    return (low + high) / 2
