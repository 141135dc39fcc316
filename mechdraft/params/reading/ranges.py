"""The values over which a sweep varies an input."""

import math
import re
from typing import Any

from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.params.reading.fields import parse_setting
from mechdraft.params.reading.spelling import field_name, suggestion
from mechdraft.params.reading.units import UNITS, to_base, unit_of

MOST_POINTS = 100_000


def unit_of_input(model: type[Design], name: str) -> str:
    """Return the base unit of the field that a sweep varies, or "" for a pin. An unknown name is refused."""
    if name.startswith("pin."):
        return ""
    if name not in model.model_fields:
        raise DesignError(
            message("--vary: {name} is no field{hint}", name=name, hint=suggestion(name, model.model_fields))
        )
    return unit_of(model.model_fields[name].json_schema_extra)


def parse_range(model: type[Design], text: str) -> tuple[str, list[Any]]:
    """NAME=FROM:TO:STEP, with both ends; or NAME=A,B,C, or with semicolons where the commas are decimal."""
    name, _, values = (part.strip() for part in text.partition("="))
    if not values or values.count(":") not in (0, 2):
        raise DesignError(message("--vary: {text!r} is not NAME=FROM:TO:STEP or NAME=A,B,C", text=text[:60]))
    unit = unit_of_input(model, name := field_name(name))
    if ":" not in values:
        return name, [parse_setting(f"{name}={each}")[1] for each in re.split(";" if ";" in values else ",", values)]
    try:
        first, last, step = (to_base(each, unit if unit in UNITS else "") for each in values.split(":"))
    except ValueError as error:
        raise DesignError(message("--vary {name}: {error}", name=name, error=error)) from None
    if not step:
        raise DesignError(message("--vary {name}: the step is zero", name=name))
    if (steps := abs((last - first) / step)) >= MOST_POINTS:
        raise DesignError(
            message(
                "--vary {name}: it gives more than the limit of {most_points} points",
                name=name,
                most_points=MOST_POINTS,
            )
        )
    numbers = (
        float(f"{first + index * math.copysign(step, last - first):.12g}") for index in range(int(steps + 1e-9) + 1)
    )
    return name, [int(number) if number.is_integer() and abs(number) < 1e15 else number for number in numbers]
