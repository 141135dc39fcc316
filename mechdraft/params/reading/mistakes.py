"""What pydantic finds wrong with a design, in words that name the field and the cause."""

from collections.abc import Mapping
from typing import Any, get_args

from pydantic import BaseModel

from mechdraft.language.messages import after_number, joined, message, message_of
from mechdraft.params.reading.spelling import suggestion
from mechdraft.params.reading.tidying import bare, is_model, place_of
from mechdraft.params.reading.units import unit_of
from mechdraft.params.reading.wishes import what_is_made

FEW_FIELDS = 6


def explained(model: type[BaseModel], mistake: Mapping[str, Any]) -> str:
    """Return the line for one of pydantic's errors in validating a model."""
    names, place = [part for part in mistake["loc"] if isinstance(part, str)], place_of(mistake["loc"])
    if not names:  # a rule between fields names them itself
        return message_of(mistake["ctx"]["error"])
    kind = model.model_fields["kind"].default
    for name in names[:-1]:
        model = _model_in(model.model_fields[name].annotation) or model
    if mistake["type"] == "extra_forbidden":
        if names[-1] in ("material", "materials") and (steel := suggestion("steel", model.model_fields, 0.9)):
            return message("{place}: unknown field{hint}", place=place, hint=steel)
        made = what_is_made(kind, names[-1]) if names[0] not in ("title", "output") else ""
        hint = made or _meant(model, names[-1]) or _as_pin(model, names, mistake) or _fields_of(model)
        return message("{place}: unknown field{hint}", place=place, hint=hint)
    field = model.model_fields.get(names[-1])
    options = get_args(bare(field.annotation)) if field and mistake["type"] == "literal_error" else ()
    cause = _cause(mistake, unit_of(field.json_schema_extra) if field else "", options)
    hint = suggestion(str(mistake["input"]), map(str, options)) or _as_pin(model, names, mistake)
    return message("{place}: {cause}{hint}", place=place, cause=cause, hint=hint)


def _cause(mistake: Mapping[str, Any], unit: str, options: tuple[Any, ...]) -> str:
    given, limits, unit = repr(mistake["input"])[:40].removesuffix(".0"), mistake.get("ctx", {}), after_number(unit)
    match mistake["type"]:
        case "missing":
            return message("is required")
        case "greater_than_equal":
            return message("must be at least {ge:g}{unit}, not {given}", unit=unit, given=given, **limits)
        case "greater_than":
            return message("must be more than {gt:g}{unit}, not {given}", unit=unit, given=given, **limits)
        case "less_than_equal":
            return message("must be at most {le:g}{unit}, not {given}", unit=unit, given=given, **limits)
        case "too_short":
            return message("needs at least {min_length} values, not {actual_length}", **limits)
        case "too_long":
            return message("takes at most {max_length} values, not {actual_length}", **limits)
        case "string_too_long":
            return message("is longer than {max_length} characters", **limits)
        case "literal_error":
            *others, last = map(repr, options or [limits["expected"]])
            expected = joined(message(" or "), filter(None, (", ".join(others), last)))
            return message("must be {expected}, not {given}", expected=expected, given=given)
        case "value_error":
            return message_of(limits["error"])
        case "int_from_float" | "int_parsing" | "int_type" | "finite_number":
            return message("must be a whole number, not {given}", given=given)
        case "int_parsing_size":
            return message("is too large")
        case "list_type":
            return message("must be a list in square brackets, not {given}", given=given)
        case "tuple_type":
            return message("must be a pair in square brackets, not {given}", given=given)
        case "string_type":
            return message("must be text in quotes, not {given}", given=given)
        case "model_type" | "dict_type":
            return message("must be a table, not {given}", given=given)
        case "bool_parsing" | "bool_type":
            return message("must be true or false, not {given}", given=given)
    return mistake["msg"]


def _meant(model: type[BaseModel], name: str) -> str:
    """Suggest the field of that name in one of the model's tables, or the one spelt most like it."""
    for table, field in model.model_fields.items():
        if is_model(inner := field.annotation) and inner and name in inner.model_fields:
            return message("; did you mean {name}?", name=f"{table}.{name}")
    return suggestion(name, model.model_fields)


def _fields_of(model: type[BaseModel]) -> str:
    """List a table's fields if they are few, or else say where they are listed."""
    if len(model.model_fields) <= FEW_FIELDS or "kind" not in model.model_fields:
        return message("; the fields are {names}", names=", ".join(model.model_fields))
    return message("; `mechdraft new {kind}` lists the fields", kind=model.model_fields["kind"].default)


def _as_pin(model: type[BaseModel], names: list[str], mistake: Mapping[str, Any]) -> str:
    """A result's dotted name, given as a field, arrives as a table. The input of a missing field is the design."""
    value = mistake["input"]
    is_table = mistake["type"] != "missing" and isinstance(value, Mapping) and value
    is_table = is_table and not str(next(iter(value))).isdigit()  # as in steps.1, which is no result
    if len(names) == 1 and "pin" in model.model_fields and is_table:
        return message("; to keep a size, write pin.{name}", name=f"{names[0]}.{str(next(iter(value)))[:40]}")
    return ""


def _model_in(annotation: Any) -> type[BaseModel] | None:
    """The model of a table, or of a list of tables."""
    return annotation if is_model(annotation) else next(filter(None, map(_model_in, get_args(annotation))), None)
