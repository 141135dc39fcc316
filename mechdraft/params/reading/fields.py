"""A design's fields: overriding them, validating them, and saying what is wrong with them."""

import tomllib
from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from mechdraft.errors import DesignError
from mechdraft.language.messages import joined, message
from mechdraft.params.reading.files import check_size
from mechdraft.params.reading.mistakes import explained
from mechdraft.params.reading.spelling import field_name, language_named
from mechdraft.params.reading.tidying import Path, Tidier, place_of

M = TypeVar("M", bound=BaseModel)


def parse_setting(text: str) -> tuple[str, Any]:
    """Read NAME=VALUE. The value is TOML where it can be, and otherwise text."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not (name and equals):
        raise DesignError(message("--set: {text!r} is not NAME=VALUE", text=text))
    quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
    if name.casefold().startswith("title.") and not quoted:
        return name, value
    try:
        return name, tomllib.loads(f"value = {value}")["value"]
    except (ValueError, RecursionError):
        return name, value


def overridden(data: Mapping[str, Any], overrides: Mapping[str, Any]) -> dict[str, Any]:
    """A copy of the data with fields replaced. A dotted name reaches into a table."""
    result = dict(data)
    for name, value in overrides.items():
        table, dot, rest = name.partition(".")
        table = next((key for key in result if field_name(key) == field_name(table)), table)
        inner = result.get(table)
        if dot and field_name(table) == "pin" and isinstance(inner, Mapping):
            result[table] = overridden(
                {key: inner[key] for key in inner if field_name(key) != field_name(rest)}, {rest: value}
            )
        else:
            result[table] = overridden(inner if isinstance(inner, Mapping) else {}, {rest: value}) if dot else value
    return result


def given(data: Mapping[str, Any], name: str) -> Any:
    """A field's value, however its key is spelt."""
    return next((value for key, value in data.items() if field_name(key) == name), None)


def validate(model: type[M], data: Mapping[str, Any]) -> M:
    """The data as a model, or a `DesignError` with a line for each mistake.

    In an English design a number such as 1,000 is read the one way that is valid, and refused if both are.
    """
    check_size(data)
    design, mistakes, doubtful = _attempt(model, data)
    unclear: dict[Path, str] = {}
    if language_named(given(data, "language")) == "en":
        grouped: tuple[Path, ...] = ()
        for path, text in list(doubtful.items())[:20]:
            other, its_mistakes, _ = _attempt(model, data, (*grouped, path))
            if len(its_mistakes) < len(mistakes) or (path in mistakes and path not in its_mistakes):
                design, mistakes, grouped = other, its_mistakes, (*grouped, path)
            elif its_mistakes.keys() == mistakes.keys() and path not in mistakes:
                unclear[path] = message(
                    "{place}: {text!r} can be {small} or {large}; write the one that is meant",
                    place=place_of(path),
                    text=text,
                    small=text.replace(",", "."),
                    large=text.replace(",", ""),
                )
    if mistakes or unclear or design is None:
        raise DesignError(joined("\n", [*mistakes.values(), *unclear.values()]))
    return design


def _attempt(
    model: type[M], data: Mapping[str, Any], grouped: tuple[Path, ...] = ()
) -> tuple[M | None, dict[Path, str], dict[Path, str]]:
    """The design, its mistakes, and its doubtful numbers."""
    tidier = Tidier(grouped)
    design, mistakes = None, {}
    try:
        design = model.model_validate(tidier.tidy(data, model))
    except ValidationError as error:
        mistakes = {mistake["loc"]: explained(model, mistake) for mistake in error.errors()}
    return (
        design,
        mistakes | {path: joined(": ", (place_of(path), cause)) for path, cause in tidier.mistakes.items()},
        tidier.doubtful,
    )
