"""The presses' input."""

from collections.abc import Mapping
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field, model_validator

from mechdraft.params.design import Design
from mechdraft.params.units import described, in_unit

FORCES = {"open": (63e3, 4e6), "closed": (1e6, 25e6)}
OPEN_UP_TO = 2.5e6
"""The greatest force for which an open frame is chosen."""

Millimetres = Annotated[float, in_unit("mm")]
Number = Annotated[float, in_unit("")]
Side = Annotated[float, in_unit("mm"), Field(ge=150, le=4000)]
CurvePoint = tuple[Annotated[float, in_unit("mm"), Field(ge=0)], Annotated[float, in_unit("N"), Field(ge=0, le=1e8)]]
Curve = Annotated[list[CurvePoint], Field(min_length=2, max_length=500)]


def _size(text: str, least: float, most: float) -> Any:
    """A size that is chosen unless the user gives it."""
    return described(text, "mm", default=None, ge=least, le=most)


def _kilonewtons(force: float) -> str:
    return f"{force / 1e6:g} MN" if force >= 1e6 else f"{force / 1e3:g} kN"


class Press(Design):
    """What all presses are given."""

    RESULTS: ClassVar[dict[str, str]] = {"main_journal": "main_shaft.journal_diameter", "stages": "drive.stages"}
    """The fields that fix a size, each with the name of that size in the results."""

    force: Annotated[float, in_unit("N")] = described("nominal", "N", example="1000 kN", gt=0)
    stroke: Millimetres = described("of the slide", "mm", example=140, ge=10, le=1000)
    strokes_per_minute: Number = described("running continuously", example=50, ge=6, le=300)
    frame: Literal["open", "closed"] | None = described(
        "open (63 kN to 4 MN) or closed (1 to 25 MN); without it, open up to 2.5 MN", default=None
    )
    die_height: Millimetres | None = _size("the most from the bolster to the slide at the bottom", 80, 2500)
    adjustment: Millimetres | None = _size("of the die height", 10, 600)
    table: Annotated[list[Side], Field(min_length=2, max_length=2)] | None = described(
        "[front to back, left to right]", "mm", default=None
    )
    throat: Millimetres | None = _size("of an open frame, from the slide's axis", 100, 1500)
    friction: Number = described("in the main mechanism's plain bearings", default=0.05, ge=0.005, le=0.15)
    main_journal: Millimetres | None = _size("diameter", 20, 900)
    stages: Annotated[int, in_unit("")] | None = described("of the drive, the belts included", default=None, ge=1, le=3)
    load_curve: Curve | None = described(
        "the job's own, as [[distance above the bottom, force], ...] from first touch on", default=None
    )
    stiffness: Number | None = described("of the whole press, in kN/mm", default=None, ge=20, le=50_000)
    stroke_use: Number | None = described("working strokes over continuous ones", default=None, ge=0.05, le=1)
    clutch: Literal["linings", "inserts"] = described("linings or inserts", default="linings")
    brake: Literal["disc", "band"] = described("disc or band", default="disc")
    air_pressure: Annotated[float, in_unit("MPa")] = described("in the shop's main", "MPa", default=0.55, ge=0.3, le=1)
    crank_angle: Annotated[float, in_unit("deg")] = described(
        "of the model, before bottom dead centre: 180 is the top", "deg", default=0, ge=-360, le=360
    )

    @property
    def closed(self) -> bool:
        return self.frame == "closed" if self.frame else self.force > OPEN_UP_TO

    @model_validator(mode="after")
    def _within_range(self) -> "Press":
        frame = "closed" if self.closed else "open"
        least, most = FORCES[frame]
        if not least <= self.force <= most:
            limits = f"{_kilonewtons(least)} to {_kilonewtons(most)}"
            raise ValueError(f"force: {frame} frames are for {limits}, not {_kilonewtons(self.force)}")
        if self.throat and self.closed:
            raise ValueError("throat: a closed frame has none")
        if self.throat and self.table and self.table[0] > 2 * self.throat - 10:
            raise ValueError(f"table, throat: a table {self.table[0]:g} mm deep runs into a {self.throat:g} mm throat")
        if curve := self.load_curve:
            if any(later[0] >= earlier[0] for earlier, later in pairwise(curve)):
                raise ValueError("load_curve: the distances must fall from one point to the next")
            if not any(force for _, force in curve):
                raise ValueError("load_curve: it has no force")
        return self

    def releases(self) -> dict[str, Design]:
        fixed = [name for name in self.RESULTS if getattr(self, name) is not None]
        return super().releases() | {name: self.model_copy(update={name: None}) for name in fixed}

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        return results[self.RESULTS[name]] if name in self.RESULTS else super().chosen_value(name, results)


class CrankPress(Press):
    """A single-crank press for sheet or forging work, with an open or a closed frame."""

    RESULTS: ClassVar[dict[str, str]] = Press.RESULTS | {
        "crank_pin": "main_shaft.pin_diameter",
        "wrist_pin": "rod.wrist_diameter",
        "rod_ratio": "crank.rod_ratio",
        "job_force": "job.force",
    }

    kind: Literal["crank-press"] = "crank-press"
    rated_distance: Millimetres | None = _size("above the bottom, from where the nominal force is allowed", 0.2, 200)
    job: Literal["blanking", "drawing", "upsetting", "hot-forging"] | None = described(
        "blanking, drawing, upsetting or hot-forging; without it, blanking if open and drawing if closed", default=None
    )
    job_force: Annotated[float, in_unit("N")] | None = described(
        "the job's peak; without it, the most that the press is rated for", "N", default=None, ge=1000, le=1e8
    )
    job_travel: Millimetres | None = _size("the sheet's thickness, or the depth of the work", 0.1, 500)
    shaft: Literal["overhung", "cranked", "eccentric", "eccentric-gear"] | None = described(
        "overhung, cranked, eccentric or eccentric-gear", default=None
    )
    drive: Literal["top", "bottom"] = described("where the crank is: top or bottom", default="top")
    rod_ratio: Number | None = described("crank radius over rod length", default=None, ge=0.01, le=0.45)
    offset: Millimetres = described("of the main shaft, forwards of the slide's axis", "mm", default=0, ge=-200, le=200)
    crank_pin: Millimetres | None = _size("diameter", 20, 2500)
    wrist_pin: Millimetres | None = _size("diameter of the rod's ball", 20, 1200)
    overload: Literal["shear", "hydraulic"] | None = described(
        "shear or hydraulic; without it, shear up to 1 MN", default=None
    )

    @model_validator(mode="after")
    def _fits_the_stroke(self) -> "CrankPress":
        if self.rated_distance and self.rated_distance > 0.4 * self.stroke:
            raise ValueError(f"rated_distance: at most 0.4 of the stroke, {0.4 * self.stroke:g} mm")
        if abs(self.offset) > self.stroke / 2:
            raise ValueError(f"offset: at most half the stroke, {self.stroke / 2:g} mm")
        if self.load_curve and (self.job_force or self.job_travel):
            raise ValueError("load_curve: it gives the job's force and travel, so leave out job_force and job_travel")
        return self
