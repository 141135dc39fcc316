"""The rack pusher's input."""

from collections.abc import Mapping
from typing import Annotated, Any, ClassVar, Literal

from mechdraft.params.design import Design
from mechdraft.params.reading.units import described, in_unit

LEAST_FORCE, MOST_FORCE = 1000, 100_000
_RESULTS = {"pinion_teeth": "pinion.teeth", "module": "mesh.module", "shift": "pinion.shift"}


class RackPusher(Design):
    """A pusher that slides billets sideways off a roller table."""

    POSE: ClassVar[str] = "position"

    kind: Literal["rack-pusher"] = "rack-pusher"
    billet_shape: Literal["square", "round"] = described("square or round", default="square")
    billet_section: Annotated[float, in_unit("mm")] = described("side or diameter", "mm", example=120, ge=30, le=500)
    billet_length: Annotated[float, in_unit("mm")] = described("of each", "mm", example=1500, ge=200, le=12_000)
    billets: Annotated[int, in_unit("")] = described("how many are pushed at once", default=1, ge=1, le=50)
    friction: Annotated[float, in_unit("")] = described("of a billet on the rollers", default=0.7, ge=0.1, le=1)
    stroke: Annotated[float, in_unit("mm")] = described("300 to 4600", "mm", example=500, ge=300, le=4600)
    speed: Annotated[float, in_unit("m/s")] = described("0.05 to 0.8", "m/s", example=0.25, ge=0.05, le=0.8)
    force: Annotated[float, in_unit("N")] | None = described(
        "to design for, where it is more than the billets need", "N", default=None, ge=LEAST_FORCE, le=MOST_FORCE
    )
    life: Annotated[float, in_unit("h")] = described("running time", "h", default=10_000, ge=100, le=100_000)
    pinion_teeth: Annotated[int, in_unit("")] | None = described("12 to 80", default=None, ge=12, le=80)
    module: Annotated[float, in_unit("mm")] | None = described("2 to 25", "mm", default=None, ge=2, le=25)
    shift: Annotated[float, in_unit("")] | None = described("of the pinion", default=None, ge=-0.5, le=1)
    position: Annotated[float, in_unit("")] = described("of the bar: 0 is home, 1 is fully out", default=0, ge=0, le=1)

    def releases(self) -> dict[str, Design]:
        fixed = [name for name in _RESULTS if getattr(self, name) is not None]
        return super().releases() | {name: self.model_copy(update={name: None}) for name in fixed}

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        return results[_RESULTS[name]] if name in _RESULTS else super().chosen_value(name, results)
