"""A design's fields as they were typed, brought to the spelling that its model expects."""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass, field
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel

from mechdraft.language.messages import joined, message, message_of
from mechdraft.params.reading.spelling import choice, field_name, truth
from mechdraft.params.reading.units import thousands_reading

Path = tuple[str | int, ...]


def bare(annotation: Any) -> Any:
    """A field's type without its validators, and without None."""
    if get_origin(annotation) is Annotated:
        return bare(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return bare(next(each for each in get_args(annotation) if each is not NoneType))
    return annotation


def is_model(kind: Any) -> bool:
    """Return whether a type is a params model, and so is written as a table."""
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, BaseModel)


def place_of(path: Path) -> str:
    """Return a path into a design as a message names it, such as "steps, value 2, length"."""
    if not any(isinstance(part, int) for part in path):
        return ".".join(str(part)[:60] for part in path)
    parts = (message("value {number}", number=part + 1) if isinstance(part, int) else part[:60] for part in path)
    return joined(", ", parts)


@dataclass
class Tidier:
    """Collects the `mistakes` that it meets, and the numbers whose comma could be of two kinds. Of those, the ones in
    `grouped` are read as thousands.
    """

    grouped: tuple[Path, ...] = ()
    mistakes: dict[Path, str] = field(default_factory=dict)
    doubtful: dict[Path, str] = field(default_factory=dict)

    def tidy(self, value: Any, annotation: Any, path: Path = ()) -> Any:
        """Return a value, and all within it, in the spelling of its `annotation`. `path` is its place in the design."""
        kind = bare(annotation)
        origin = get_origin(kind)
        if isinstance(value, Mapping) and (is_model(kind) or origin is dict or kind is Any):
            return self._table(value, kind, path)
        if origin in (list, tuple) and isinstance(items := _as_list(value), list | tuple):
            inner = get_args(kind)
            return [self.tidy(item, inner[min(n, len(inner) - 1)], (*path, n)) for n, item in enumerate(items)]
        if origin is Literal:
            try:
                return choice(value, get_args(kind))
            except ValueError as error:
                self.mistakes[path] = message_of(error)
        elif kind is bool:
            return truth(value)
        elif kind is str:
            return str(value) if type(value) is int and abs(value) < 1e30 else value
        elif isinstance(value, str) and (other := thousands_reading(value)):
            self.doubtful[path] = value
            return other if path in self.grouped else value
        return value

    def _table(self, table: Mapping[Any, Any], kind: Any, path: Path) -> dict[str, Any]:
        """An empty value counts as not given, but for text."""
        fields = kind.model_fields if is_model(kind) else {}
        tidied: dict[str, Any] = {}
        seen = set()
        for key, value in _nested(table, fields).items():
            name = field_name(key)
            if name in seen:
                self.mistakes[(*path, name)] = message("is given twice")
            seen.add(name)
            annotation = fields[name].annotation if name in fields else Any
            if value is None and name in fields and NoneType in get_args(annotation):
                tidied[name] = None
            elif not (value is None or name == "$schema" or (_blank(value) and annotation is not str)):
                tidied[name] = self.tidy(value, annotation, (*path, name))
        return tidied


def _blank(value: Any) -> bool:
    return isinstance(value, str) and not value.strip()


def _nested(table: Mapping[Any, Any], fields: Mapping[str, Any]) -> dict[Any, Any]:
    """With a key such as title.author, which only TOML reads so, put into its table."""
    result = dict(table)
    for key in table:
        head, dot, rest = str(key).partition(".")
        if dot and field_name(head) in fields:
            head = next((each for each in result if field_name(each) == field_name(head)), head)
            if isinstance(inner := result.get(head, {}), Mapping):
                result[head] = {**inner, rest: result.pop(key)}
    return result


def _as_list(value: Any) -> Any:
    """A list in one cell: in brackets; or parted by semicolons, by × or by spaces."""
    if not isinstance(value, str):
        return value
    try:
        return tomllib.loads(f"value = {value}")["value"] if value.strip()[:1] == "[" else _parted(value.strip())
    except (ValueError, RecursionError):
        return value


def _parted(text: str) -> list[str]:
    for mark in (r"\s*;\s*", r"(?<=\d)\s*[x×х]\s*(?=\d)", r",\s+", r"\s+(?=[-\d])"):
        if len(items := re.split(mark, text)) > 1:
            return [item for item in items if item]
    return text.split(",") if text.count(",") > 1 else [text]
