"""The presses' input."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any, ClassVar, Literal

from pydantic import Field, model_validator

from mechdraft.language.messages import message
from mechdraft.params.design import Design
from mechdraft.params.reading.units import described, in_unit

FORCES = {"open": (63e3, 4e6), "closed": (1e6, 25e6)}
OPEN_UP_TO = 2.5e6
"""The greatest force for which an open frame is chosen."""


@dataclass(frozen=True, kw_only=True)
class MechanismTraits:
    """What a main mechanism means for the other fields of a design, and for the sizes that it leaves out."""

    has_rods: bool = True
    any_layout: bool = False
    """Its shaft may be offset, overhung, below the table or an eccentric gear."""
    for_coining: bool = False
    """Its frame is closed wherever one is made for the force, and its die space is small."""
    has_trunk: bool = False


CRANK_MECHANISMS = {
    "crank": MechanismTraits(any_layout=True),
    "knuckle": MechanismTraits(for_coining=True),
    "yoke": MechanismTraits(has_rods=False),
}
TORSION_SCHEMES = {
    "three-eccentric": MechanismTraits(),
    "yoke": MechanismTraits(has_rods=False),
    "trunk": MechanismTraits(has_trunk=True),
}

Millimetres = Annotated[float, in_unit("mm")]
Degrees = Annotated[float, in_unit("deg")]
Billet = Annotated[float, in_unit("mm"), Field(ge=2, le=2000)]
Number = Annotated[float, in_unit("")]
Rate = Annotated[float, in_unit("1/min")]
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
    CHECKED_AS_GIVEN: ClassVar[tuple[str, ...]] = ("load_curve", "billet", "job_travel", "return_rod")
    POSE: ClassVar[str] = "crank_angle"

    force: Annotated[float, in_unit("N")] = described("nominal", "N", example="1000 kN", gt=0)
    stroke: Millimetres = described("of the slide", "mm", example=140, ge=10, le=1000)
    die_height: Millimetres | None = _size("the most from the bolster to the slide at the bottom", 80, 2500)
    table: Annotated[list[Side], Field(min_length=2, max_length=2)] | None = described(
        "[front to back, left to right]", "mm", default=None
    )
    friction: Number = described("in the main mechanism's plain bearings", default=0.05, ge=0.005, le=0.15)
    main_journal: Millimetres | None = _size("diameter", 20, 900)
    stages: Annotated[int, in_unit("")] | None = described("of the drive, the belts included", default=None, ge=1, le=3)
    load_curve: Curve | None = described(
        "the job's own, as [[distance above the bottom, force], ...] from first touch on", default=None
    )
    stiffness: Number | None = described("of the whole press, in kN/mm", default=None, ge=20, le=50_000)
    stroke_use: Number | None = described("working strokes over continuous ones", default=None, ge=0.05, le=1)
    clutch: Literal["linings", "inserts"] = described("linings or inserts", default="linings")
    brake: Literal["disc", "band", "combined"] | None = described(
        "disc, band, or combined with the clutch; without it, combined in an open press and disc in a closed one",
        default=None,
    )
    cushion: bool = described("an air cushion under the table", default=False)
    ejector: bool = described("an air ejector under the table", default=False)
    air_pressure: Annotated[float, in_unit("MPa")] = described("in the shop's main", "MPa", default=0.55, ge=0.3, le=1)
    crank_angle: Annotated[float, in_unit("deg")] = described(
        "of the model, before bottom dead centre: 180 is the top", "deg", default=0, ge=-360, le=360
    )

    @property
    def closed(self) -> bool:
        return True

    @property
    def brake_kind(self) -> str:
        """The brake that is built. Inserts, and pins of the clutch or the brake, are taken to mean separate units."""
        separate = self.closed or self.clutch == "inserts" or any(n.startswith(("clutch.", "brake.")) for n in self.pin)
        return self.brake or ("disc" if separate else "combined")

    @property
    def job_kind(self) -> str:
        """The work that it does."""
        return "hot-forging"

    @property
    def rate(self) -> float:
        """Of continuous strokes, in a minute."""
        raise NotImplementedError

    @model_validator(mode="after")
    def _within_range(self) -> "Press":
        frame = "closed" if self.closed else "open"
        least, most = FORCES[frame]
        if not least <= self.force <= most:
            raise ValueError(
                message(
                    "force: {frame} frames are for {least} to {most}, not {force}",
                    frame=message("closed") if self.closed else message("open"),
                    least=_kilonewtons(least),
                    most=_kilonewtons(most),
                    force=_kilonewtons(self.force),
                )
            )
        if self.brake == "combined" and self.clutch == "inserts":
            raise ValueError(message("brake, clutch: a combined clutch and brake has linings, not inserts"))
        if curve := self.load_curve:
            if any(later[0] >= earlier[0] for earlier, later in pairwise(curve)):
                raise ValueError(message("load_curve: the distances must fall from one point to the next"))
            if not any(force for _, force in curve):
                raise ValueError(message("load_curve: it has no force"))
        return self

    @property
    def must_close(self) -> bool:
        """A job or a rod that the user has given may fail its checks, as a pinned size may."""
        return super().must_close and not any(getattr(self, name, None) for name in self.CHECKED_AS_GIVEN)

    def releases(self) -> dict[str, Design]:
        fixed = [name for name in self.RESULTS if getattr(self, name) is not None]
        return super().releases() | {name: self.model_copy(update={name: None}) for name in fixed}

    def chosen_value(self, name: str, results: Mapping[str, Any]) -> Any:
        if name == "table":
            return [results["space.table_depth"], results["space.table_width"]]
        if name in self.RESULTS or f"space.{name}" in results:
            return results[self.RESULTS.get(name, f"space.{name}")]
        return super().chosen_value(name, results)


class CrankPress(Press):
    """A single-crank press for sheet or forging work, with an open or a closed frame."""

    RESULTS: ClassVar[dict[str, str]] = Press.RESULTS | {
        "crank_pin": "main_shaft.pin_diameter",
        "wrist_pin": "rod.wrist_diameter",
        "rod_ratio": "crank.rod_ratio",
        "job_force": "job.force",
    }

    kind: Literal["crank-press"] = "crank-press"
    strokes_per_minute: Rate = described("running continuously", example=50, ge=6, le=300)
    frame: Literal["open", "closed"] | None = described(
        "open (63 kN to 4 MN) or closed (1 to 25 MN); without it, open up to 2.5 MN", default=None
    )
    adjustment: Millimetres | None = _size("of the die height", 10, 600)
    throat: Millimetres | None = _size("of an open frame, from the slide's axis", 100, 1500)
    mechanism: Literal["crank", "knuckle", "yoke"] = described("crank, knuckle (for coining) or yoke", default="crank")
    rated_distance: Millimetres | None = _size("above the bottom, from where the nominal force is allowed", 0.2, 200)
    job: Literal["blanking", "drawing", "upsetting", "coining", "hot-forging"] | None = described(
        "blanking, drawing, upsetting, coining or hot-forging; without it, by the frame and mechanism", default=None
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
    wrist_pin: Millimetres | None = _size("diameter of the rod's ball, or of its small end above 1 MN", 20, 1200)
    overload: Literal["shear", "hydraulic"] | None = described(
        "shear or hydraulic; without it, shear up to 1 MN", default=None
    )

    @property
    def traits(self) -> MechanismTraits:
        """Those of its mechanism."""
        return CRANK_MECHANISMS[self.mechanism]

    @property
    def closed(self) -> bool:
        if self.frame:
            return self.frame == "closed"
        return self.force > OPEN_UP_TO or (self.traits.for_coining and self.force >= FORCES["closed"][0])

    @property
    def rate(self) -> float:
        return self.strokes_per_minute

    @property
    def job_kind(self) -> str:
        return self.job or ("coining" if self.traits.for_coining else "drawing" if self.closed else "blanking")

    @model_validator(mode="after")
    def _fits_together(self) -> "CrankPress":
        if self.throat and self.closed:
            raise ValueError(message("throat: a closed frame has none"))
        if self.throat and self.table and self.table[0] > 2 * self.throat - 10:
            raise ValueError(
                message(
                    "table, throat: a table {table:g} mm deep runs into a {throat:g} mm throat",
                    table=self.table[0],
                    throat=self.throat,
                )
            )
        misfits = {
            "offset": self.offset and not self.traits.any_layout,
            "drive": self.drive != "top" and not self.traits.any_layout,
            "shaft": self.shaft in ("overhung", "eccentric-gear") and not self.traits.any_layout,
            "rod_ratio": self.rod_ratio and not self.traits.has_rods,
        }
        if name := next((name for name, misfit in misfits.items() if misfit), None):
            raise ValueError(
                message(
                    "{name}: {value} does not go with a {mechanism} mechanism",
                    name=name,
                    value=getattr(self, name),
                    mechanism=self.mechanism,
                )
            )
        if self.rated_distance and self.rated_distance > 0.4 * self.stroke:
            raise ValueError(
                message("rated_distance: at most 0.4 of the stroke, {stroke:g} mm", stroke=0.4 * self.stroke)
            )
        if abs(self.offset) > self.stroke / 2:
            raise ValueError(message("offset: at most half the stroke, {stroke:g} mm", stroke=self.stroke / 2))
        if self.load_curve and (self.job_force or self.job_travel):
            raise ValueError(
                message("load_curve: it gives the job's force and travel, so leave out job_force and job_travel")
            )
        return self


class TorsionPress(Press):
    """A hot-forging press whose die turns as it presses, on a screw that a second slide drives."""

    RESULTS: ClassVar[dict[str, str]] = Press.RESULTS | {"rod_ratio": "crank.rod_ratio", "lead": "screw.lead"}

    kind: Literal["torsion-press"] = "torsion-press"
    force: Annotated[float, in_unit("N")] = described("nominal, 1 to 25 MN", "N", example="10 MN", gt=0)
    stroke: Millimetres = described("of the screw's slide", "mm", example=200, ge=30, le=600)
    scheme: Literal["three-eccentric", "yoke", "trunk"] = described(
        "three-eccentric, yoke or trunk", default="three-eccentric"
    )
    strokes_per_minute: Rate | None = described("running continuously", default=None, ge=6, le=150)
    phase: Degrees | None = described(
        "by which the nut's slide lags; without it, 30", "deg", default=None, ge=1, le=180
    )
    twist: Number | None = described(
        "wanted at the working angle, in rad/mm; in place of the phase", default=None, gt=0, le=1
    )
    lead: Millimetres | None = _size("of the screw", 1, 20_000)
    working_angle: Degrees = described(
        "at first touch, before the screw's bottom dead centre", "deg", default=20, ge=0, le=80
    )
    rod_ratio: Number | None = described("crank radius over rod length; not for yokes", default=None, ge=0.01, le=10)
    return_rod: Millimetres | None = _size("length of the trunk's rods", 1, 10_000)
    trunk_offset: Millimetres | None = _size("of the trunk's pin; in place of the phase", 1, 10_000)
    billet: Annotated[list[Billet], Field(min_length=2, max_length=2)] | None = described(
        "[diameter, height] of the disc before upsetting", "mm", default=None
    )
    flow_stress: Annotated[float, in_unit("MPa")] = described("of the billet", "MPa", default=100, ge=5, le=2000)
    die_friction: Number = described(
        "shear on the dies over the billet's own: 1 is sticking", default=0.8, ge=0.05, le=1
    )
    die_torque: Annotated[float, in_unit("N*m")] | None = described(
        "the measured peak, with a load curve", "N*m", default=None, ge=0, le=1e7
    )

    @property
    def traits(self) -> MechanismTraits:
        """Those of its scheme."""
        return TORSION_SCHEMES[self.scheme]

    @property
    def rate(self) -> float:
        return self.strokes_per_minute or round(80 * (self.force / 1e6) ** -0.3)

    @model_validator(mode="after")
    def _can_work(self) -> "TorsionPress":
        if self.working_angle < 2:
            raise ValueError(
                message(
                    "working_angle: at the bottom the screw stands still, so the twist parameter has no value; give 2"
                    " degrees or more"
                )
            )
        if len(given := [name for name in ("phase", "twist", "trunk_offset") if getattr(self, name)]) > 1:
            raise ValueError(message("{names}: give only one of them", names=", ".join(given)))
        if self.rod_ratio and not self.traits.has_rods:
            raise ValueError(message("rod_ratio: yokes have no rods"))
        if self.rod_ratio and self.rod_ratio > 0.45:
            cause = (
                message("the linkage cannot close: the rod is no longer than the crank")
                if self.rod_ratio >= 1
                else message("the rod leans too far")
            )
            raise ValueError(message("rod_ratio: {cause}; give at most 0.45", cause=cause))
        if (self.return_rod or self.trunk_offset) and not self.traits.has_trunk:
            raise ValueError(
                message(
                    "{name}: only the trunk scheme has it", name="return_rod" if self.return_rod else "trunk_offset"
                )
            )
        if self.die_torque is not None and not self.load_curve:
            raise ValueError(message("die_torque: it goes with a load_curve; without one the torque is calculated"))
        return self
