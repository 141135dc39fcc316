"""Reading the CSV tables, and the series of preferred sizes."""

import csv
from collections.abc import Callable, Iterable
from dataclasses import fields
from functools import cache
from importlib import resources
from typing import Any, TypeVar

from mechdraft.errors import DesignError
from mechdraft.language.messages import message

Row = TypeVar("Row")
SLACK = 1e-9


class OutsideTable(DesignError):
    """No standard size answers the request."""


@cache
def read(name: str) -> tuple[dict[str, str], ...]:
    """Return a table's rows as text, by the names of its columns. Lines that begin with # are comments."""
    text = resources.files(__package__).joinpath(f"tables/{name}.csv").read_text(encoding="utf-8")
    return tuple(csv.DictReader(line for line in text.splitlines() if not line.startswith("#")))


@cache
def _typed(name: str, kind: Any) -> tuple[Any, ...]:
    types: dict[str, Any] = {field.name: field.type for field in fields(kind)}
    return tuple(kind(**{key: convert(row[key]) for key, convert in types.items()}) for row in read(name))


def rows(name: str, kind: type[Row]) -> tuple[Row, ...]:
    """A table as instances of a dataclass whose fields are named after the columns."""
    return _typed(name, kind)  # type: ignore[arg-type]


def first(candidates: Iterable[Row], fits: Callable[[Row], bool], wanted: str) -> Row:
    """Return the first candidate that fits, or raise `OutsideTable` to say that there is no `wanted`."""
    for row in candidates:
        if fits(row):
            return row
    raise OutsideTable(message("the tables hold no {wanted}", wanted=wanted))


@cache
def series(name: str) -> tuple[float, ...]:
    """Return a series of preferred sizes, such as "ra40", in rising order."""
    return tuple(float(size) for row in read("series") if row["name"] == name for size in row["sizes"].split())


def sizes_from(name: str, least: float) -> list[float]:
    """The sizes of a series from the first that reaches `least`."""
    start = size_up(name, least)
    return [size for size in series(name) if size >= start]


def size_up(name: str, least: float) -> float:
    """Return the smallest size of a series that reaches `least`."""
    for size in series(name):
        if size >= least - SLACK:
            return size
    raise OutsideTable(message("the tables hold no {name} size of {least:.4g} mm or more", name=name, least=least))


def size_down(name: str, most: float) -> float:
    """Return the largest size of a series that is within `most`."""
    for size in reversed(series(name)):
        if size <= most + SLACK:
            return size
    raise OutsideTable(message("the tables hold no {name} size of {most:.4g} mm or less", name=name, most=most))
