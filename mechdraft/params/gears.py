"""The inputs of a gear, a pair of gears and a rack."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from mechdraft.language.messages import joined, message
from mechdraft.params.design import Design
from mechdraft.params.reading.units import described, in_unit

Module = Annotated[float, in_unit("mm"), Field(ge=0.5, le=50)]
Teeth = Annotated[int, in_unit(""), Field(ge=8, le=300)]
Shift = Annotated[float, in_unit(""), Field(ge=-1, le=1.5)]
Size = Annotated[float, in_unit("mm"), Field(ge=1, le=1000)]
Steel = Literal["improved-soft", "improved", "hardened", "carburised"]
Steels = Literal["improved", "hardened-pinion", "hardened", "carburised"]
STEELS_HELP = "improved, hardened-pinion, hardened or carburised"


def _pinion_first(teeth: list[int]) -> list[int]:
    if teeth[0] > teeth[1]:
        raise ValueError(message("the pinion, with the fewer teeth, comes first"))
    return teeth


class Toothed(Design):
    helix_angle: Annotated[float, in_unit("deg")] = described("0 for spur teeth", "deg", default=0, ge=0, le=45)
    hand: Literal["right", "left"] = described("of the helix; in a pair, the pinion's", default="right")
    herringbone: bool = described("two opposite helices", default=False)

    @property
    def way(self) -> int:
        """The sign of the helix: 1 for a right hand, and -1 for a left one."""
        return 1 if self.hand == "right" else -1

    @model_validator(mode="after")
    def _helix_for_herringbone(self) -> Self:
        if self.herringbone and not self.helix_angle:
            raise ValueError(message("helix_angle: herringbone teeth need one; 25 to 35 is usual"))
        return self


def _check_width(width: float, module: float) -> None:
    if not 2 * module <= width <= 100 * module:
        raise ValueError(
            message(
                "width: must be from 2 to 100 modules, here {module:g} to {most:g} mm",
                module=2 * module,
                most=100 * module,
            )
        )


class SingleGear(Toothed):
    """A spur, helical or herringbone gear."""

    kind: Literal["gear"] = "gear"
    module: Module = described("normal", "mm", example=3)
    teeth: Teeth = described("8 to 300", example=40)
    width: Size = described("of the face", "mm", example=30)
    shift: Shift | None = described("profile shift; without it, the least that avoids undercut", default=None)
    bore: Size | None = described("with a keyway where there is room for one", "mm", example=30, default=None)
    steel: Steel = described("improved-soft, improved, hardened or carburised", default="improved")

    @property
    def must_close(self) -> bool:
        return False  # its sizes are all given

    @model_validator(mode="after")
    def _proportions(self) -> Self:
        _check_width(self.width, self.module)
        return self


class GearPair(Toothed):
    """A pair of gears: checked as given by module, teeth and width; or sized from torque, speed and ratio."""

    kind: Literal["gear-pair"] = "gear-pair"
    torque: Annotated[float, in_unit("N*m")] | None = described(
        "on the pinion; without it, geometry alone", "N*m", example=90, default=None, ge=0.01, le=1e6
    )
    speed: Annotated[float, in_unit("rpm")] | None = described(
        "of the pinion", "rpm", example=290, default=None, ge=0.1, le=10_000
    )
    ratio: Annotated[float, in_unit("")] | None = described(
        "to size the pair for; not with teeth", example=4, default=None, ge=1, le=10
    )
    life: Annotated[float, in_unit("h")] = described("running time", "h", default=10_000, ge=10, le=200_000)
    overload: Annotated[float, in_unit("")] = described("peak torque over running torque", default=2.2, ge=1, le=5)
    reversing: bool = described("whether it runs both ways", default=False)
    arrangement: Literal["symmetric", "asymmetric", "overhung"] = described(
        "of the gears between their bearings: symmetric, asymmetric or overhung", default="symmetric"
    )
    steels: Steels | None = described(STEELS_HELP, default=None)
    module: Module | None = described("normal", "mm", default=None)
    teeth: Annotated[list[Teeth], Field(min_length=2, max_length=2), AfterValidator(_pinion_first)] | None = described(
        "[pinion, wheel]", default=None
    )
    shift: Annotated[list[Shift], Field(min_length=2, max_length=2)] | None = described("[pinion, wheel]", default=None)
    width: Size | None = described("of both faces", "mm", default=None)

    @model_validator(mode="after")
    def _given_or_sized(self) -> Self:
        needed = ["module", "width"] if self.teeth else ["torque", "speed", "ratio"]
        if self.torque or self.speed:
            needed += ["torque", "speed"]
        way = (
            message("with teeth, and torque goes with speed")
            if self.teeth
            else message("to size a pair; or give module, teeth and width")
        )
        mistakes = [
            message("{name}: is required {way}", name=name, way=way)
            for name in dict.fromkeys(needed)
            if getattr(self, name) is None
        ]
        barred = ["ratio"] if self.teeth else ["module", "shift", "width"]
        cause = (
            message("follows from the teeth")
            if self.teeth
            else message("needs teeth beside it; to fix a sized pair's module, pin mesh.module")
        )
        mistakes += [
            message("{name}: {cause}", name=name, cause=cause) for name in barred if getattr(self, name) is not None
        ]
        if mistakes:
            raise ValueError(joined("\n", mistakes))
        if self.width and self.module:
            _check_width(self.width, self.module)
        return self

    @property
    def must_close(self) -> bool:
        return not (self.teeth or self.pin)

    def releases(self) -> dict[str, Design]:
        return super().releases() | ({"steels": self.model_copy(update={"steels": None})} if self.steels else {})

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        return results["mesh.steels"] if name == "steels" else super().chosen_value(name, results)


class Rack(Toothed):
    """A rack with fixing holes. It ends in the middle of a tooth space, so that racks can be laid end to end."""

    kind: Literal["rack"] = "rack"
    module: Module = described("normal", "mm", example=3)
    teeth: Annotated[int, in_unit("")] = described("4 to 300", example=40, ge=4, le=300)
    width: Size = described("of the face", "mm", example=30)
    height: Size = described("over the teeth", "mm", example=30)
    force: Annotated[float, in_unit("N")] | None = described(
        "along the rack; without it, geometry alone", "N", default=None, ge=1, le=1e7
    )
    steel: Steel = described("improved-soft, improved, hardened or carburised", default="improved-soft")

    @property
    def must_close(self) -> bool:
        return False  # its sizes are all given

    @model_validator(mode="after")
    def _proportions(self) -> Self:
        _check_width(self.width, self.module)
        if self.height < 3.25 * self.module:
            raise ValueError(
                message(
                    "height: must be at least {least:g} mm, to leave a module under the teeth", least=3.25 * self.module
                )
            )
        return self
