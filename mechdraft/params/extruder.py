"""The extruder drive's input."""

from typing import Annotated, Literal

from mechdraft.params.design import Design
from mechdraft.params.gears import STEELS_HELP, Steels
from mechdraft.params.reading.units import described, in_unit


class ExtruderDrive(Design):
    """The main drive of a pasta press on its frame: motor, belts, reducer, coupling, screw, barrel and die."""

    kind: Literal["extruder-drive"] = "extruder-drive"
    throughput: Annotated[float, in_unit("kg/h")] = described("of dough", "kg/h", example=125, ge=10, le=3000)
    pressure: Annotated[float, in_unit("MPa")] = described("at the die", "MPa", example=10, ge=2, le=20)
    screw_speed: Annotated[float, in_unit("rpm")] = described("20 to 150", "rpm", example=60, ge=20, le=150)
    screw_diameter: Annotated[float, in_unit("mm")] | None = described(
        "50 to 140; without it, the smallest that gives the throughput", "mm", example=75, default=None, ge=50, le=140
    )
    life: Annotated[float, in_unit("h")] = described("of gears and bearings", "h", default=10_000, ge=100, le=100_000)
    die_speed: Annotated[float, in_unit("m/s")] = described("of the strands", "m/s", default=0.028, ge=0.005, le=0.2)
    hole_diameter: Annotated[float, in_unit("mm")] | None = described(
        "in the die; without it, one that gives about 90 holes", "mm", default=None, ge=1, le=25
    )
    steels: Steels = described(f"of the reducer: {STEELS_HELP}", default="improved")
