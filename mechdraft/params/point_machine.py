"""The point machine's input."""

import re
from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field, field_validator, model_validator

from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.params.reading.units import described, in_unit
from mechdraft.standards.table import read, series

ASSIGNED_MODULES = (1.5, 2.0, 3.0, 7.0)
LEAST_RATIO, MOST_RATIO = 1.5, 8.0

Teeth = Annotated[int, in_unit(""), Field(ge=9, le=150)]
Module = Annotated[float, in_unit("mm"), Field(ge=1, le=16)]


def _two_digits(variant: Any) -> str | None:
    text = re.sub(r"^[№#']\s*|[.,]0+$", "", str(variant).strip())
    return text.zfill(2) if re.fullmatch(r"[0-9]{1,2}", text) else None


class PointMachine(Design):
    """A railway point machine: motor, three spur pairs, slipping clutch and gate rack."""

    SUPPLIES: ClassVar[dict[str, tuple[str, ...]]] = {
        "variant": ("force", "speed", "allowable_shear", "teeth", "modules")
    }

    POSE: ClassVar[str] = "position"

    kind: Literal["point-machine"] = "point-machine"
    variant: str | None = described(
        'two digits such as "03"; sets the force, speed, allowable shear, teeth and modules, unless they are given too',
        default=None,
    )
    force: Annotated[float, in_unit("N")] = described("on the gate", "N", example=2180, ge=10, le=1e6)
    speed: Annotated[float, in_unit("m/s")] = described("of the gate", "m/s", example=0.15, ge=0.001, le=10)
    stroke: Annotated[float, in_unit("mm")] = described("of the gate", "mm", example=154, default=154, ge=40, le=400)
    allowable_shear: Annotated[float, in_unit("MPa")] = described(
        "for a first estimate of the shafts", "MPa", example=19, default=15, ge=5, le=40
    )
    teeth: Annotated[list[Teeth], Field(min_length=7, max_length=7)] | None = described(
        "z1 to z7; without it they are chosen to suit the motor", example=[16, 74, 14, 62, 17, 58, 10], default=None
    )
    modules: Annotated[list[Module], Field(min_length=4, max_length=4)] | None = described(
        "pairs 1-2, 3-4, 5-6 and the rack; without it they are chosen", "mm", example=[1.5, 2, 3, 7], default=None
    )
    life: Annotated[float, in_unit("h")] = described(
        "running time that gears and bearings must last", "h", default=2000, ge=10, le=100_000
    )
    allowable_stress: Annotated[float, in_unit("MPa")] = described(
        "equivalent stress allowed in the shafts", "MPa", default=50, ge=20, le=200
    )
    clutch_reserve: Annotated[float, in_unit("")] = described(
        "slipping torque over running torque", default=1.5, ge=1.1, le=2.5
    )
    lost_motion: Annotated[float, in_unit("deg")] = described(
        "free turn of wheel 6 before it takes the gate along", "deg", default=46, ge=10, le=100
    )
    position: Annotated[float, in_unit("")] = described(
        "of the gate in the STEP assembly: 0 drawn in, 1 thrown out", default=0.5, ge=0, le=1
    )

    @model_validator(mode="before")
    @classmethod
    def _expand_variant(cls, data: Any) -> Any:
        if not isinstance(data, dict) or data.get("variant") is None:
            return data
        digits = _two_digits(data["variant"]) or "00"  # a bad variant is reported by its own field, and alone
        gears, load = (read("point_variants")[int(digit)] for digit in digits)
        assigned = {name: load[name] for name in ("force", "speed", "allowable_shear")}
        return assigned | {"teeth": gears["teeth"].split(), "modules": ASSIGNED_MODULES} | data

    @field_validator("variant", mode="before")
    @classmethod
    def _variant(cls, variant: Any) -> str | None:
        if variant is not None and _two_digits(variant) is None:
            raise ValueError(message("{variant!r} is not two digits, 00 to 99", variant=variant))
        return _two_digits(variant)

    @field_validator("teeth")
    @classmethod
    def _reducing_pairs(cls, teeth: list[int] | None) -> list[int] | None:
        for first in (0, 2, 4) if teeth else ():
            pinion, wheel = (teeth or [])[first : first + 2]
            if not LEAST_RATIO <= wheel / pinion <= MOST_RATIO:
                raise ValueError(
                    message(
                        "z{wheel} / z{pinion} is {ratio:.3g}, outside {least_ratio:g} to {most_ratio:g}",
                        wheel=first + 2,
                        pinion=first + 1,
                        ratio=wheel / pinion,
                        least_ratio=LEAST_RATIO,
                        most_ratio=MOST_RATIO,
                    )
                )
        return teeth

    @field_validator("modules")
    @classmethod
    def _standard_modules(cls, modules: list[float] | None) -> list[float] | None:
        for module in modules or ():
            if module not in series("module"):
                nearest = min(series("module"), key=lambda size: abs(size - module))
                raise ValueError(
                    message(
                        "{module:g} is no standard module; the nearest is {nearest:g}", module=module, nearest=nearest
                    )
                )
        return modules

    @property
    def departures(self) -> list[str]:
        """The fields that override the variant's."""
        assigned = PointMachine.model_validate({"variant": self.variant}) if self.variant else self
        return [name for name in self.SUPPLIES["variant"] if getattr(self, name) != getattr(assigned, name)]

    def releases(self) -> dict[str, Design]:
        fixed = [name for name in ("modules", "teeth") if getattr(self, name)]
        return super().releases() | {name: self.model_copy(update={name: None}) for name in fixed}

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        if name == "modules":
            return [results[f"stage{n}.module"] for n in range(1, 5)]
        if name == "teeth":
            return [results[f"gear{n}.teeth"] for n in range(1, 8)]
        return super().chosen_value(name, results)
