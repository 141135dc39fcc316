"""Design files: reading them, overriding their fields, and saying what is wrong with them."""

import difflib
import tomllib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from mechdraft.errors import DesignError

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
    "dict_type": "must be a table, not {input}",
}


def read_file(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(path.read_bytes().decode("utf-8-sig"))
    except OSError as error:
        raise DesignError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise DesignError(f"{path}: the file is not in UTF-8; save it with that encoding") from None
    except (ValueError, RecursionError) as error:
        raise DesignError(f"{path}: not valid TOML: {error}") from None


def parse_setting(text: str) -> tuple[str, Any]:
    """Read NAME=VALUE. The value is TOML where it can be, and otherwise text."""
    name, equals, value = (part.strip() for part in text.partition("="))
    if not (name and equals):
        raise DesignError(f"--set: {text!r} is not NAME=VALUE")
    quoted = len(value) > 1 and value[0] == value[-1] and value[0] in "\"'"
    if name.startswith("title.") and not quoted:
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
        inner = result.get(table)
        result[table] = overridden(inner if isinstance(inner, Mapping) else {}, {rest: value}) if dot else value
    return result


def suggestion(name: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(name.lower(), list(known), n=1)
    return f"; did you mean {close[0]}?" if close else ""


def validate(model: type[M], data: Mapping[str, Any]) -> M:
    """The data as a model, or a `DesignError` with a line for each mistake."""
    try:
        return model.model_validate(dict(data))
    except ValidationError as error:
        raise DesignError("\n".join(_explain(model, mistake) for mistake in error.errors())) from None


def _explain(model: type[BaseModel], mistake: Mapping[str, Any]) -> str:
    names = [part for part in mistake["loc"] if isinstance(part, str)]
    place = "".join(f", value {part + 1}, " if isinstance(part, int) else f".{part}" for part in mistake["loc"])
    place = place.replace(", .", ", ").strip("., ")
    for name in names[:-1]:
        model = _model_in(model.model_fields[name].annotation) or model
    if not names:  # a rule between fields names them itself
        return str(mistake["ctx"]["error"])
    if mistake["type"] == "extra_forbidden":
        return f"{place}: unknown field{suggestion(names[-1], model.model_fields)}"
    field = model.model_fields.get(names[-1])
    unit = unit_of(field.json_schema_extra) if field else ""
    cause = _CAUSES.get(mistake["type"])
    details = {"input": repr(mistake["input"])[:40], "unit": f" {unit}".rstrip(), **mistake.get("ctx", {})}
    return f"{place}: {cause.format(**details) if cause else mistake['msg']}"


def _model_in(annotation: Any) -> type[BaseModel] | None:
    """The model of a table, or of a list of tables."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return annotation
    return next(filter(None, map(_model_in, get_args(annotation))), None)


def unit_of(schema_extra: Any) -> str:
    return schema_extra.get("unit", "") if isinstance(schema_extra, dict) else ""
