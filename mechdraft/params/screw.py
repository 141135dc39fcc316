"""An extruder screw's input."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import model_validator

from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.params.reading.units import described, in_unit

Size = Annotated[float, in_unit("mm")]
Count = Annotated[int, in_unit("")]


class ScrewDesign(Design):
    """A bronze pressing screw for dough, with a keyed drive end."""

    kind: Literal["screw"] = "screw"
    diameter: Size = described("of the barrel's bore", "mm", example=75, ge=50, le=140)
    pressure: Annotated[float, in_unit("MPa")] = described("at the die", "MPa", example=10, ge=0.5, le=25)
    speed: Annotated[float, in_unit("rpm")] = described("of the screw", "rpm", example=60, ge=5, le=300)
    throughput: Annotated[float, in_unit("kg/h")] | None = described(
        "wanted; the fill factor follows from it", "kg/h", default=None, ge=1, le=100_000
    )
    fill: Annotated[float, in_unit("")] | None = described(
        "share of the channel that the feed fills; 1 unless a throughput is given", default=None, ge=0.05, le=1
    )
    starts: Count = described("number of flights", default=1, ge=1, le=3)
    turns: Count = described("of each flight", default=6, ge=2, le=20)
    pitch: Size | None = described("from one flight to the next", "mm", default=None, ge=10, le=210)
    core_diameter: Size | None = described("without it, the least that holds", "mm", default=None, ge=12, le=120)
    flight_thickness: Size | None = described(
        "at the root, along the axis; without it, the least that holds", "mm", default=None, ge=4, le=100
    )

    @model_validator(mode="after")
    def _one_duty(self) -> Self:
        if self.fill is not None and self.throughput is not None:
            raise ValueError(message("fill: give either it or throughput, not both"))
        return self

    @property
    def must_close(self) -> bool:
        return super().must_close and not self.throughput  # a throughput is checked against the given diameter

    def releases(self) -> dict[str, Design]:
        fixed = [name for name in ("core_diameter", "flight_thickness", "pitch") if getattr(self, name)]
        return super().releases() | {name: self.model_copy(update={name: None}) for name in fixed}

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        return super().chosen_value(name, results) if name.startswith("pin.") else results[f"screw.{name}"]
