"""The input of a shaft whose steps, supports and loads the user gives."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from mechdraft.language.messages import joined, message
from mechdraft.params.design import Design, Model
from mechdraft.params.reading.units import described, in_unit

Force = Annotated[float, in_unit("N"), Field(ge=-1e7, le=1e7)]
Place = Annotated[float, in_unit("mm"), Field(ge=0, le=6000)]


class Step(Model):
    diameter: Annotated[float, in_unit("mm")] = described("", "mm", ge=8, le=400)
    length: Annotated[float, in_unit("mm")] = described("", "mm", ge=2, le=3000)
    keyway: bool = False
    bearing: bool = False


class Load(Model):
    at: Place = described("", "mm")
    vertical: Force = described("", "N", default=0)
    horizontal: Force = described("", "N", default=0)
    axial: Force = described("", "N", default=0)
    radius: Annotated[float, in_unit("mm")] = described("", "mm", default=0, ge=-2000, le=2000)
    mass: Annotated[float, in_unit("kg")] = described(
        "of the wheel or hub there, for the critical speed", "kg", default=0, ge=0, le=100_000
    )


class Shaft(Design):
    """A shaft on two bearings. Its steps run from the left, and `at` is measured from its left end."""

    kind: Literal["shaft"] = "shaft"
    steps: list[Step] = described(
        "two have a bearing; any other may have a keyway",
        "mm",
        min_length=2,
        max_length=14,
        example=[
            {"diameter": 40, "length": 110, "keyway": True},
            {"diameter": 45, "length": 50},
            {"diameter": 50, "length": 24, "bearing": True},
            {"diameter": 60, "length": 40},
            {"diameter": 56, "length": 70, "keyway": True},
            {"diameter": 50, "length": 40, "bearing": True},
        ],
    )
    loads: list[Load] = described(
        "an axial force is positive to the right, and acts at `radius` in the horizontal plane",
        "N",
        min_length=1,
        max_length=10,
        example=[
            {"at": 55, "vertical": -2500},
            {"at": 259, "vertical": 3400, "horizontal": 1270, "axial": 700, "radius": 125},
        ],
    )
    speed: Annotated[float, in_unit("rpm")] = described("of rotation", "rpm", example=120, ge=0.1, le=20_000)
    torque: Annotated[float, in_unit("N*m")] = described("that it carries", "N*m", example=425, default=0, ge=0, le=1e6)
    torque_between: Annotated[list[Place], Field(min_length=2, max_length=2)] | None = described(
        "[from, to]; without it, between the outer keyways or else the outer loads", "mm", default=None
    )
    bearings: Literal["ball", "tapered", "spherical"] = described(
        "ball, tapered (face to face) or spherical", default="ball"
    )
    life: Annotated[float, in_unit("h")] = described("of the bearings", "h", default=10_000, ge=10, le=200_000)
    overload: Annotated[float, in_unit("")] = described("peak load over running load", default=2.2, ge=1, le=5)
    steel: Literal["steel-45", "steel-40x"] = described(
        "steel-45 or steel-40x, quenched and tempered", default="steel-45"
    )

    @property
    def must_close(self) -> bool:
        return False  # its sizes are all given

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        length, mistakes = sum(step.length for step in self.steps), []
        if (count := sum(step.bearing for step in self.steps)) != 2:
            mistakes.append(message("steps: exactly two must have `bearing = true`, not {count}", count=count))
        for number, step in enumerate(self.steps, 1):
            if step.bearing and step.keyway:
                mistakes.append(message("steps, value {number}: a bearing's step takes no keyway", number=number))
            if number > 1 and step.diameter == self.steps[number - 2].diameter:
                mistakes.append(
                    message(
                        "steps, value {number}: it has the diameter of the step before it; make them one", number=number
                    )
                )
        for number, load in enumerate(self.loads, 1):
            if load.at > length:
                mistakes.append(
                    message(
                        "loads, value {number}, at: the shaft is only {length:g} mm long", number=number, length=length
                    )
                )
            if not (load.vertical or load.horizontal or load.axial):
                mistakes.append(message("loads, value {number}: it has no force", number=number))
        if max(self.torque_between or [0]) > length:
            mistakes.append(message("torque_between: the shaft is only {length:g} mm long", length=length))
        if mistakes:
            raise ValueError(joined("\n", mistakes))
        return self
