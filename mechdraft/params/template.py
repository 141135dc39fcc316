"""A commented design file, written from a params model."""

from typing import Any

from pydantic.fields import FieldInfo

from mechdraft.params.design import FORMAT, Design, Output, Title
from mechdraft.params.reading.files import toml_value
from mechdraft.params.reading.units import unit_of


def template(model: type[Design], pin_example: str) -> str:
    """Return the text that `mechdraft new` prints: each field with its example, unit and help, the required first."""
    own = [(name, field) for name, field in model.model_fields.items() if name not in Design.model_fields]
    own.sort(key=lambda each: not each[1].is_required() and each[0] not in model.SUPPLIES)
    pins = [
        "",
        "[pin]",
        "# Sizes to keep, by the names that `mechdraft calc --all` marks as chosen. The others go up until checks "
        "pass.",
        f"# {pin_example}",
    ]
    lines = [
        f"# {model.__doc__}",
        '# A bare number is in the unit shown; a string may carry another ("2.18 kN").',
        f'kind = "{model.model_fields["kind"].default}"',
        f"format = {FORMAT}",
        "",
        *(_line(name, field) for name, field in own),
        "",
        *(_line(name, Design.model_fields[name]) for name in ("standard", "language")),
        "",
        "[title]",
        *(_line(name, field) for name, field in Title.model_fields.items()),
        "",
        "[output]",
        *(_line(name, field) for name, field in Output.model_fields.items()),
        *(pins if pin_example else ()),
    ]
    return "\n".join(lines) + "\n"


def _line(name: str, field: FieldInfo) -> str:
    value: Any = field.examples[0] if field.examples else field.default
    setting = f"# {name} =" if value is None else f"{name} = {toml_value(value)}"
    unit = unit_of(field.json_schema_extra)
    return f"{setting:<26}  # {f'{unit}, ' if unit else ''}{field.description}"
