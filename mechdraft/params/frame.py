"""A welded frame's input."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from mechdraft.language.messages import message
from mechdraft.params.design import Design, Model
from mechdraft.params.reading.units import described, in_unit
from mechdraft.standards.fasteners import Bolt
from mechdraft.standards.table import rows

MOST_LENGTH, MOST_WIDTH, MOST_RISE = 10_000.0, 2500.0, 600.0
LEAST_BOLT = 6

Coordinate = Annotated[float, in_unit("mm"), Field(ge=-100_000, le=100_000)]
Point = Annotated[list[Coordinate], Field(min_length=2, max_length=2)]
Moment = Annotated[float, in_unit("N*m")]

_EXAMPLE = [
    {"holes": [[0, -95], [0, 95], [140, -95], [140, 95]], "bolt": 10, "height": 100, "force": 450, "moment_x": -20},
    {"holes": [[450, -140], [450, 140], [800, -140], [800, 140]], "bolt": 16, "height": 0, "force": 1500},
]


def _without_m(value: Any) -> Any:
    """A thread may be written as M10, in either alphabet."""
    return value.strip().lstrip("MmМм") if isinstance(value, str) else value


class SeatInput(Model):
    """What one unit stands on."""

    holes: Annotated[list[Point], Field(min_length=1, max_length=24)] = described("each as [x, y]", "mm")
    bolt: Annotated[float, in_unit("mm"), BeforeValidator(_without_m)] = described("thread diameter", "mm")
    height: Coordinate = described("of the machined face, above any common level", "mm", default=0)
    force: Annotated[float, in_unit("N")] = described("downwards", "N", default=0, ge=-1e6, le=1e6)
    moment_x: Moment = described("on the frame, about X", "N*m", default=0, ge=-1e6, le=1e6)
    moment_y: Moment = described("on the frame, about Y", "N*m", default=0, ge=-1e6, le=1e6)
    force_x: Annotated[float, in_unit("N")] = described("on the frame, along X", "N", default=0, ge=-1e6, le=1e6)
    force_y: Annotated[float, in_unit("N")] = described("on the frame, along Y", "N", default=0, ge=-1e6, le=1e6)

    @field_validator("bolt")
    @classmethod
    def _standard_bolt(cls, diameter: float) -> float:
        known = [row.diameter for row in rows("bolts", Bolt) if row.diameter >= LEAST_BOLT]
        if diameter not in known:
            raise ValueError(
                message(
                    "must be one of {names}; not {diameter:g}",
                    names=", ".join(f"{size:g}" for size in known),
                    diameter=diameter,
                )
            )
        return diameter


class FrameDesign(Design):
    """A frame welded from channels, with machined pads for the units that stand on it."""

    kind: Literal["frame"] = "frame"
    seats: Annotated[list[SeatInput], Field(min_length=1, max_length=16)] = described(
        "holes [x, y], bolt and height in mm; force (down), force_x and force_y in N; moment_x and moment_y in N*m",
        example=_EXAMPLE,
    )
    allowable_stress: Annotated[float, in_unit("MPa")] = described(
        "equivalent stress allowed in the channels", "MPa", default=100, ge=20, le=200
    )
    span_ratio: Annotated[float, in_unit("")] = described(
        "the longest span over the deflection allowed", default=2000, ge=200, le=20_000
    )
    cast_in: bool = described("whether concrete fills it, and takes the level forces", default=False)
