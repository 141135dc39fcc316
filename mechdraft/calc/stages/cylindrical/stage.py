"""A cylindrical pair as a stage, and the steps from its teeth to its strength that every way of sizing it takes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from mechdraft.calc.elements.gears.geometry import (
    Cutting,
    Meshing,
    Pair,
    Rim,
    check_interference,
    meshing,
    rim,
    working_mesh,
)
from mechdraft.calc.elements.gears.strength import Mate, MeshDuty, steels_of, strength
from mechdraft.calc.stages.stage import ONE, End, Force, Room, Stage
from mechdraft.calc.stages.teeth import MeshScopes, gear_forces, gear_room, radial_force, state_backlash
from mechdraft.record.formula import Expr, tan
from mechdraft.record.record import Scope
from mechdraft.shapes.shaft_axis import ShaftAxis
from mechdraft.shapes.tooth import USUAL_GRADE
from mechdraft.standards.materials import GearSteel


@dataclass(frozen=True, kw_only=True)
class Spacing:
    """How a pair's axes stand. `angle` is the working pressure angle, and `tip_cut` keeps the clearance."""

    ratio: Expr
    centre_distance: Expr
    backlash: float
    angle: Expr | None = None
    tip_cut: Expr | None = None


@dataclass(frozen=True, kw_only=True)
class PairTeeth:
    """Each pair of values is the pinion's and the wheel's. `hand` is the pinion's.

    With `shorten`, a pointed tip is turned down; without, it fails a check.
    """

    cutting: Cutting
    teeth: Sequence[Expr]
    shifts: Sequence[Expr]
    widths: Sequence[Expr]
    hand: int = 1
    shorten: bool = True


@dataclass(frozen=True, eq=False, kw_only=True)
class CylindricalStage(Stage):
    """The pinion drives. The rims hold each gear's sizes as steps of the record."""

    scopes: MeshScopes
    pinion: Rim
    wheel: Rim
    meshing: Meshing
    centre_distance: Expr
    ratio: Expr
    steels: tuple[GearSteel, GearSteel]
    efficiency: Expr = ONE
    grade: int = USUAL_GRADE

    @cached_property
    def pair(self) -> Pair:
        """What the models and the drawings need."""
        pinion_steel, wheel_steel = self.steels
        pinion, wheel = self.pinion.finished(pinion_steel, self.grade), self.wheel.finished(wheel_steel, self.grade)
        return Pair(pinion, wheel, self.centre_distance.value)

    @property
    def output_axis(self) -> ShaftAxis:
        return ShaftAxis((self.centre_distance.value, 0, 0))

    @property
    def sense(self) -> int:
        return -1

    def forces(self, s: Scope, end: End, torque: Expr) -> tuple[Force, ...]:
        return gear_forces(s, self.pinion if end == "driving" else self.wheel, end, torque, self.meshing.angle)

    def room(self, end: End) -> Room:
        return gear_room(self.pinion if end == "driving" else self.wheel)


def space_axes(s: Scope, teeth: PairTeeth) -> Spacing:
    """Record the ratio, and the centre distance at which these teeth mesh."""
    (z1, z2), (x1, x2) = teeth.teeth, teeth.shifts
    ratio = s.let("ratio", "u", z2 / z1)
    distance, angle, tip_cut = working_mesh(s, teeth.cutting, z1 + z2, x1 + x2)
    backlash = state_backlash(s, distance.value)
    return Spacing(ratio=ratio, centre_distance=distance, backlash=backlash, angle=angle, tip_cut=tip_cut)


def mesh_pair(
    scopes: MeshScopes, teeth: PairTeeth, spacing: Spacing, efficiency: Expr = ONE, steels: str = "improved"
) -> CylindricalStage:
    """Record both gears' geometry and their contact. The `steels` stand until a rating chooses others.

    Shifted or undercut teeth are checked for interference where the spacing gives a working pressure angle.
    """

    def gear(index: int, scope: Scope, hand: int) -> Rim:
        z, x, b = teeth.teeth[index], teeth.shifts[index], teeth.widths[index]
        return rim(
            scope, teeth.cutting, z, x, b, spacing.backlash, hand=hand, tip_cut=spacing.tip_cut, shorten=teeth.shorten
        )

    pinion = gear(0, scopes.pinion, teeth.hand)
    wheel = gear(1, scopes.wheel, -teeth.hand)
    contact = meshing(scopes.mesh, pinion, wheel, spacing.angle)
    if spacing.angle and (pinion.undercut or any(shift.value for shift in teeth.shifts)):
        check_interference(pinion, wheel, spacing.angle)
        check_interference(wheel, pinion, spacing.angle)
    return CylindricalStage(
        scopes=scopes,
        pinion=pinion,
        wheel=wheel,
        meshing=contact,
        centre_distance=spacing.centre_distance,
        ratio=spacing.ratio,
        steels=steels_of(steels),
        efficiency=efficiency,
    )


def rate_pair(
    stage: CylindricalStage, duty: MeshDuty, steels: Sequence[str], wheel_speed: Expr | None = None
) -> CylindricalStage:
    """Check contact and bending, and return the stage with the first pair of `steels` that passes."""
    s, wheel = stage.scopes.mesh, stage.wheel
    s.record.heading("pair_strength", 2, n=s.tag)
    mate = Mate(wheel.scope, wheel.width, wheel_speed or duty.speed / stage.ratio, wheel, stage.ratio)
    rating = strength(s, stage.pinion, mate, stage.meshing, duty, steels)
    return replace(stage, steels=rating.steels, grade=rating.grade)


def check_pair(
    scopes: MeshScopes, teeth: PairTeeth, duty: MeshDuty | None, steels: Sequence[str], efficiency: Expr = ONE
) -> CylindricalStage:
    """Record a pair whose teeth are all known: its geometry and, under a duty, its strength and its forces."""
    s, cut = scopes.mesh, teeth.cutting
    stage = mesh_pair(scopes, teeth, space_axes(s, teeth), efficiency, steels[0])
    if not duty or stage.meshing.contact_ratio.value <= 0:
        return stage
    stage = rate_pair(stage, duty, steels)
    force = s["tangential_force"]
    s.let("radial_force", "F_r", radial_force(cut, force, stage.meshing.angle), "N")
    if cut.helix and not cut.herringbone:
        s.let("axial_force", "F_a", force * tan(cut.helix), "N")
    return stage
