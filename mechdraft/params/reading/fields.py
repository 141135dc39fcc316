"""A design's fields: overriding them, validating them, and saying what is wrong with them."""

import tomllib
from collections.abc import Mapping
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from mechdraft.errors import DesignError
from mechdraft.params.reading.files import check_size
from mechdraft.params.reading.spelling import choice, field_name, suggestion
from mechdraft.params.reading.tidying import Path, Tidier, bare, is_model, place_of

M = TypeVar("M", bound=BaseModel)

_CAUSES = {
    "missing": "is required",
    "greater_than_equal": "must be at least {ge:g}{unit}, not {input}",
    "less_than_equal": "must be at most {le:g}{unit}, not {input}",
    "too_short": "needs at least {min_length} values, not {actual_length}",
    "too_long": "takes at most {max_length} values, not {actual_length}",
    "string_too_long": "is longer than {max_length} characters",
    "literal_error": "must be {expected}, not {input}",
    "value_error": "{error}",
    "int_from_float": "must be a whole number, not {input}",
    "list_type": "must be a list in square brackets, not {input}",
    "string_type": "must be text in quotes, not {input}",
    "model_type": "must be a table, not {input}",
    "greater_than": "must be more than {gt:g}{unit}, not {input}",
    "bool_parsing": "must be true or false, not {input}",
    "bool_type": "must be true or false, not {input}",
    "int_parsing": "must be a whole number, not {input}",
    "int_parsing_size": "is too large",
    "tuple_type": "must be a pair in square brackets, not {input}",
    "dict_type": "must be a table, not {input}",
}


def parse_setting(text: str) -> tuple[str, Any]:
    """Read NAME=VALUE. The value is TOML where it can be, and otherwise text."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not (name and equals):
        raise DesignError(f"--set: {text!r} is not NAME=VALUE")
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
    if choice(given(data, "language"), ("uk", "ru")) not in ("uk", "ru"):
        grouped: tuple[Path, ...] = ()
        for path, text in list(doubtful.items())[:20]:
            other, its_mistakes, _ = _attempt(model, data, (*grouped, path))
            if len(its_mistakes) < len(mistakes) or (path in mistakes and path not in its_mistakes):
                design, mistakes, grouped = other, its_mistakes, (*grouped, path)
            elif its_mistakes.keys() == mistakes.keys() and path not in mistakes:
                readings = f"{text.replace(',', '.')} or {text.replace(',', '')}"
                unclear[path] = f"{place_of(path)}: {text!r} can be {readings}; write the one that is meant"
    if mistakes or unclear or design is None:
        raise DesignError("\n".join([*mistakes.values(), *unclear.values()]))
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
        mistakes = {mistake["loc"]: _explain(model, mistake) for mistake in error.errors()}
    return (
        design,
        mistakes | {path: f"{place_of(path)}: {cause}" for path, cause in tidier.mistakes.items()},
        tidier.doubtful,
    )


def _explain(model: type[BaseModel], mistake: Mapping[str, Any]) -> str:
    names, place = [part for part in mistake["loc"] if isinstance(part, str)], place_of(mistake["loc"])
    for name in names[:-1]:
        model = _model_in(model.model_fields[name].annotation) or model
    if not names:  # a rule between fields names them itself
        return str(mistake["ctx"]["error"])
    if mistake["type"] == "extra_forbidden":
        return f"{place}: unknown field{_meant(model, names[-1]) or _as_pin(model, names, mistake['input'])}"
    field = model.model_fields.get(names[-1])
    unit = unit_of(field.json_schema_extra) if field else ""
    cause = _CAUSES.get(mistake["type"])
    details = {"input": repr(mistake["input"])[:40], "unit": f" {unit}".rstrip(), **mistake.get("ctx", {})}
    options = get_args(bare(field.annotation)) if field and mistake["type"] == "literal_error" else ()
    hint = suggestion(str(mistake["input"]), map(str, options)) or _as_pin(model, names, mistake["input"])
    return f"{place}: {cause.format(**details) if cause else mistake['msg']}{hint}"


def _meant(model: type[BaseModel], name: str) -> str:
    """The field of that name in one of its tables, or the one spelt most like it; or all, if they are few."""
    for table, field in model.model_fields.items():
        if is_model(inner := field.annotation) and inner and name in inner.model_fields:
            return f"; did you mean {table}.{name}?"
    if hint := suggestion(name, model.model_fields):
        return hint
    return f"; the fields are {', '.join(model.model_fields)}" if len(model.model_fields) <= 6 else ""


def _as_pin(model: type[BaseModel], names: list[str], value: Any) -> str:
    """A result's dotted name, given as a field, arrives as a table."""
    if len(names) == 1 and "pin" in model.model_fields and isinstance(value, Mapping) and value:
        return f"; to keep a size, write pin.{names[0]}.{str(next(iter(value)))[:40]}"
    return ""


def _model_in(annotation: Any) -> type[BaseModel] | None:
    """The model of a table, or of a list of tables."""
    return annotation if is_model(annotation) else next(filter(None, map(_model_in, get_args(annotation))), None)


def unit_of(schema_extra: Any) -> str:
    """Return the base unit that `described` gave a field, or "" if it has none."""
    return schema_extra.get("unit", "") if isinstance(schema_extra, dict) else ""
