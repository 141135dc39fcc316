"""The reducer's input."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.params.gears import STEELS_HELP, Steels
from mechdraft.params.reading.units import described, in_unit

LEAST_TORQUE, MOST_TORQUE = 50, 5000
LEAST_RATIO, MOST_RATIO = 2, 40


class Reducer(Design):
    """A cylindrical reducer of one or two stages, with its shafts in one level plane."""

    kind: Literal["reducer"] = "reducer"
    output_torque: Annotated[float, in_unit("N*m")] = described(
        "50 to 5000", "N*m", example=430, ge=LEAST_TORQUE, le=MOST_TORQUE
    )
    input_speed: Annotated[float, in_unit("rpm")] = described("of the fast shaft", "rpm", example=1150, ge=50, le=3000)
    ratio: Annotated[float, in_unit("")] = described("2 to 40", example=20, ge=LEAST_RATIO, le=MOST_RATIO)
    life: Annotated[float, in_unit("h")] = described("of gears and bearings", "h", default=10_000, ge=100, le=100_000)
    stages: Literal[1, 2] | None = described("1 or 2; without it, one up to a ratio of 6.3", default=None)
    helix_angle: Annotated[float, in_unit("deg")] = described(
        "0 for spur teeth; it is adjusted to give round centre distances", "deg", default=12, ge=0, le=20
    )
    steels: Steels = described(STEELS_HELP, default="improved")
    overload: Annotated[float, in_unit("")] = described("peak torque over running torque", default=2.2, ge=1, le=4)
    input_load: Annotated[float, in_unit("N")] | None = described(
        "overhung, in the middle of the input end; without it, that of GOST 16162", "N", default=None, ge=0, le=100_000
    )
    output_load: Annotated[float, in_unit("N")] | None = described(
        "overhung, in the middle of the output end; without it, that of GOST 16162", "N", default=None, ge=0, le=100_000
    )

    @model_validator(mode="after")
    def _ratio_suits_stages(self) -> Self:
        if self.stages == 1 and self.ratio > 8:
            raise ValueError(message("stages: one stage gives a ratio of at most 8"))
        if self.stages == 2 and self.ratio < 5:
            raise ValueError(message("stages: two stages need a ratio of at least 5"))
        return self
