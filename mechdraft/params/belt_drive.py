"""The belt drive's input."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.params.reading.units import described, in_unit

MOST_RATIO = 7.0

PitchDiameter = Annotated[float, in_unit("mm"), Field(ge=63, le=2000)]
Bore = Annotated[float, in_unit("mm"), Field(ge=10, le=130)]


class BeltDrive(Design):
    """A reducing V-belt drive: two grooved pulleys and a set of classical belts."""

    kind: Literal["belt-drive"] = "belt-drive"
    power: Annotated[float, in_unit("kW")] = described("on the driving pulley", "kW", example=5.5, ge=0.01, le=500)
    speed: Annotated[float, in_unit("rpm")] = described("of the driving pulley", "rpm", example=1445, ge=20, le=10_000)
    ratio: Annotated[float, in_unit(""), Field(ge=1, le=MOST_RATIO)] | None = described(
        "driving speed over driven speed; give this or the diameters", example=2.5, default=None
    )
    diameters: Annotated[list[PitchDiameter], Field(min_length=2, max_length=2)] | None = described(
        "pitch diameters [driving, driven], in place of the ratio", "mm", default=None
    )
    section: Literal["Z", "A", "B", "C", "D", "E"] | None = described(
        "Z, A, B, C, D or E; without it, it is chosen", default=None
    )
    length: Annotated[float, in_unit("mm"), Field(gt=0, le=20_000)] | None = described(
        "standard pitch length of the belts; without it, it is chosen", "mm", default=None
    )
    least_centre_distance: Annotated[float, in_unit("mm")] = described(
        "the closest that the shafts can come", "mm", default=0, ge=0, le=4000
    )
    bores: Annotated[list[Bore], Field(min_length=2, max_length=2)] | None = described(
        "of the pulleys [driving, driven]; without it they are sized for the torque", "mm", default=None
    )
    service_factor: Annotated[float, in_unit("")] = described(
        "1 for a steady load in one shift, up to 2 for shocks round the clock", default=1.2, ge=1, le=2
    )

    @model_validator(mode="after")
    def _ratio_or_diameters(self) -> "BeltDrive":
        if (self.ratio is None) == (self.diameters is None):
            if self.ratio:
                raise ValueError(message("ratio: give either ratio or diameters, not both"))
            raise ValueError(message("ratio: give either ratio or diameters"))
        if self.diameters and not 1 <= (ratio := self.diameters[1] / self.diameters[0]) <= MOST_RATIO:
            raise ValueError(
                message(
                    "diameters: driven over driving is {ratio:.3g}, outside 1 to {most_ratio:g}",
                    ratio=ratio,
                    most_ratio=MOST_RATIO,
                )
            )
        return self

    def releases(self) -> dict[str, Design]:
        updates: dict[str, dict[str, Any]] = {
            name: {name: None} for name in ("length", "section", "bores") if getattr(self, name)
        }
        if self.diameters:
            updates["diameters"] = {"diameters": None, "ratio": self.diameters[1] / self.diameters[0]}
        return super().releases() | {name: self.model_copy(update=update) for name, update in updates.items()}

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        if name == "diameters":
            return [results["belt.driving_diameter"], results["belt.driven_diameter"]]
        if name == "bores":
            return [results["pulley1.bore"], results["pulley2.bore"]]
        return results[f"belt.{name}"] if name in ("length", "section") else super().chosen_value(name, results)
