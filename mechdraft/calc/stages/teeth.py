"""What the toothed stages share: the names of their steps, and the forces on a gear."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import ALPHA, Cutting, Rim, least_backlash
from mechdraft.calc.elements.gears.strength import MeshDuty
from mechdraft.calc.stages.stage import End, Force, Room, StageDuty
from mechdraft.record.formula import Expr, cos, round_half_up, sin, sqrt, tan, variable
from mechdraft.record.record import Record, Scope
from mechdraft.shapes.vectors import X, Y, Z, minus

NARROWEST = 12
"""The least width of a wheel that has room for its hub."""


@dataclass(frozen=True)
class MeshScopes:
    """Where a mesh and its two members write their steps. The members' tags are their numbers."""

    mesh: Scope
    pinion: Scope
    wheel: Scope

    @staticmethod
    def numbered(record: Record, stage: int, from_load: bool = False) -> "MeshScopes":
        """Return those of a drive's stage, whose stages and gears count from 1 at the motor or else `from_load`."""
        first, second = (record.scope(f"gear{number}", str(number)) for number in (2 * stage - 1, 2 * stage))
        mesh = record.scope(f"stage{stage}", f"{first.tag}–{second.tag}")
        return MeshScopes(mesh, second, first) if from_load else MeshScopes(mesh, first, second)


def mesh_duty(duty: StageDuty, arrangement: str) -> MeshDuty:
    """Return the duty of a pinion that stands between its bearings as `arrangement` says."""
    return MeshDuty(duty.load, duty.speed, duty.life, duty.overload, arrangement, duty.reversing)


def widths_from(least: float) -> list[float]:
    """Return the face widths to try: from the one that the proportions give, up by two thirds."""
    first = max(round_half_up(least), NARROWEST)
    return [float(width) for width in range(first, first + first * 2 // 3 + 1, 2)]


def gear_room(gear: Rim) -> Room:
    """Return the room within a gear's tips."""
    return Room(gear.tooth.tip_diameter, gear.width.value)


def radial_force(cut: Cutting, tangential: Expr, working_angle: Expr) -> Expr:
    """Return the force that parts a pair, from the `tangential` one on the pitch circle."""
    if working_angle.value == cut.angle.value:
        return cut.transverse(tangential * tan(ALPHA))
    return tangential * sin(working_angle) / cos(cut.angle)


def gear_forces(s: Scope, gear: Rim, end: End, torque: Expr, working_angle: Expr | None = None) -> tuple[Force, ...]:
    """Record and return the forces on a cylindrical gear. A driving one meshes on its +X side, a driven one on -X.

    The mate resists a driving gear and pushes a driven one along, so the tangential force points up on both. The
    forces act on the circle that the gear rolls on, which a `working_angle` of its own moves off the pitch circle.
    """
    n, helix, d = gear.scope.tag, gear.tooth.helix, gear.pitch_diameter
    driving = end == "driving"
    angle = variable(f"β_{n}", abs(helix), "deg")
    if working_angle and working_angle.value != gear.cutting.angle.value:
        rolling = s.let(f"working_diameter@{n}", f"d_w{n}", d * cos(gear.cutting.angle) / cos(working_angle), "mm")
        tangential = s.let(f"tangential_force@{n}", f"F_t{n}", 2000 * torque / rolling, "N")
        spreading, thrust = tangential * tan(working_angle), tangential * tan(angle) * rolling / d
    else:
        rolling = d
        tangential = s.let(f"tangential_force@{n}", f"F_t{n}", 2000 * torque / d, "N")
        spreading = tangential * tan(ALPHA) / cos(angle) if helix else tangential * tan(ALPHA)
        thrust = tangential * tan(angle)
    radial = s.let(f"radial_force@{n}", f"F_r{n}", spreading, "N")
    forces = [Force(tangential, Z, reverses=True), Force(radial, minus(X) if driving else X)]
    if helix and not gear.tooth.herringbone:
        axial = s.let(f"axial_force@{n}", f"F_a{n}", thrust, "N")
        right_hand = helix > 0  # when it drives, it screws itself along +Y
        direction = Y if right_hand == driving else minus(Y)
        forces.append(Force(axial, direction, reverses=True, diameter=rolling, side=1 if driving else -1))
    return tuple(forces)


def tooth_force(s: Scope, gear: Rim) -> Expr:
    """Return the resultant across the shaft of the forces that `gear_forces` has recorded in this scope."""
    return sqrt(s[f"tangential_force@{gear.number}"] ** 2 + s[f"radial_force@{gear.number}"] ** 2)


def state_backlash(s: Scope, centre_distance: float) -> float:
    """Record and return the least backlash of a mesh."""
    return s.take("backlash", "j_min", least_backlash(centre_distance), "mm", "GOST 1643").value
