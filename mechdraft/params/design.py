"""The fields that every design has."""

import re
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, field_validator

from mechdraft.language import Locale
from mechdraft.language.messages import message
from mechdraft.params.reading.units import described, in_unit

FORMAT = 1
"""The version of the design file format that this release writes, and the newest that it reads."""
DXF_FONT = "arial.ttf"
"""Every Windows has it, with Cyrillic, Greek and the signs. No drafting font comes with all CAD programs."""


def _one_line(value: Any) -> Any:
    """Title block text is one line: control characters, which no output format can hold, become spaces."""
    if not isinstance(value, str):
        return value
    return " ".join("".join(letter if letter.isprintable() else " " for letter in value).split())


Line = Annotated[str, BeforeValidator(_one_line), Field(max_length=120)]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class Title(Model):
    """What goes into the title blocks."""

    designation: Line = described("the product's code; parts are numbered from it", default="", example="PM.000")
    author: Line = described("who drew it", default="")
    checker: Line = described("who checks it", default="")
    organisation: Line = described("school or company", default="")

    @property
    def code(self) -> str:
        """The designation that parts are numbered from: the user's, or else a default one."""
        return self.designation or "MD.000"


class Output(Model):
    """How the files are written."""

    mesh_tolerance: Annotated[float, in_unit("mm")] | None = described(
        "by which STL and GLB may stray from the solid", "mm", default=None, ge=0.005, le=5
    )
    exploded: bool = described("dimensions and hatching in DXF as plain lines and text", default=False)
    dxf_font: Line = described(
        "the font file that DXF sheets name, such as GOST_BU.ttf or isocpeur.ttf", default=DXF_FONT
    )

    @field_validator("dxf_font")
    @classmethod
    def _font_file(cls, name: str) -> str:
        if name and not re.fullmatch(r"\w[\w .()+-]*\.(ttf|ttc|otf|shx)", name, re.IGNORECASE):
            raise ValueError(message("must be the name of a font file, such as isocpeur.ttf; not {name!r}", name=name))
        return name or DXF_FONT


class Design(Model):
    """A validated design file."""

    SUPPLIES: ClassVar[dict[str, tuple[str, ...]]] = {}
    """The fields that fill in others."""
    POSE: ClassVar[str] = ""
    """The field that moves the model."""

    kind: str
    format: int = described("version of the file format", default=FORMAT, ge=1, le=FORMAT)
    standard: Literal["eskd", "iso"] = described("eskd or iso", default="eskd")
    language: Literal["en", "uk", "ru"] = described("of the documents: en, uk or ru", default="en")
    title: Title = Title()
    output: Output = Output()
    pin: dict[str, Any] = described("sizes to keep, by their names in the results", default_factory=dict)

    @field_validator("pin")
    @classmethod
    def _dotted_names(cls, pins: dict[str, Any]) -> dict[str, Any]:
        return dict(_flatten(pins))

    @property
    def locale(self) -> Locale:
        """The language and the standard in which its documents are written."""
        return Locale(self.language, self.standard)

    @property
    def must_close(self) -> bool:
        """Whether the user has fixed no size, so that a failing check is a cause to refuse the duty."""
        return not self.releases()

    def releases(self) -> dict[str, "Design"]:
        """For each size that the user has fixed, this design with that size left to the calculation."""
        return {
            f"pin.{name}": self.model_copy(update={"pin": {k: v for k, v in self.pin.items() if k != name}})
            for name in self.pin
        }

    def fixed_value(self, name: str) -> Any:
        """What the user gave for one of `releases`."""
        return self.pin[name.removeprefix("pin.")] if name.startswith("pin.") else getattr(self, name)

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        """What the calculation chose for one of `releases`."""
        return results[name.removeprefix("pin.")]


def _flatten(table: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in table.items():
        if isinstance(value, Mapping):
            yield from _flatten(value, f"{prefix}{name}.")
        else:
            yield prefix + name, value
