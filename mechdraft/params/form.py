"""A params model as a form: what to ask for, and a design's fields as the text in its boxes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from mechdraft.params.design import Design, Output, Title
from mechdraft.params.reading.files import toml_value
from mechdraft.params.reading.tidying import Tidier, bare, is_model
from mechdraft.params.reading.units import unit_of

Control = Literal["line", "lines", "choice", "switch"]


@dataclass(frozen=True)
class Question:
    """`name` is dotted where the field is in a table. `default` is None where the size is chosen, or must be given."""

    name: str
    control: Control
    unit: str
    help: str
    default: Any
    required: bool
    options: tuple[Any, ...]
    limits: tuple[float, float] | None
    columns: tuple["Question", ...] = ()
    """For a list of tables, the questions of each row."""
    is_list: bool = False


def questions(model: type[Design]) -> list[Question]:
    """The machine's own, with the required ones and the choices first; and then those about its documents."""
    own = [each for each in _questions(model) if each.name not in Design.model_fields]
    standard = (each for each in _questions(Design) if each.name == "standard")
    return [
        *sorted(
            own, key=lambda each: (not each.required and each.name not in model.SUPPLIES, each.control != "choice")
        ),
        *standard,
        *_questions(Title, "title."),
        *_questions(Output, "output."),
    ]


def _questions(model: type[BaseModel], prefix: str = "") -> Iterator[Question]:
    for name, field in model.model_fields.items():
        kind = bare(field.annotation)
        options = get_args(kind) if get_origin(kind) is Literal else ()
        tables = get_origin(kind) is list and is_model(bare(get_args(kind)[0]))
        ends = [getattr(rule, end) for end in ("ge", "le") for rule in field.metadata if hasattr(rule, end)]
        control: Control
        if options:
            control = "choice"
        elif kind is bool:
            control = "switch"
        else:
            control = "lines" if tables else "line"
        yield Question(
            name=prefix + name,
            control=control,
            unit=unit_of(field.json_schema_extra),
            help=field.description or "",
            default=None if field.is_required() else field.default,
            required=field.is_required(),
            options=options,
            limits=(ends[0], ends[1]) if len(ends) == 2 else None,
            columns=tuple(_questions(bare(get_args(kind)[0]))) if tables else (),
            is_list=get_origin(kind) is list,
        )


def typed(model: type[Design], data: Mapping[str, Any]) -> dict[str, Any]:
    """By dotted names: text as it would be typed, and the values of choices and switches."""

    def flat(table: Mapping[str, Any], prefix: str) -> Iterator[tuple[str, Any]]:
        for name, value in table.items():
            if isinstance(value, Mapping):
                yield from flat(value, f"{prefix}{name}.")
            elif value is not None and prefix + name != "format":
                yield prefix + name, value if isinstance(value, str | bool) else toml_value(value)

    return dict(flat(Tidier().tidy(data, model), ""))
