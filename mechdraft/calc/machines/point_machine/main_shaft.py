"""Shaft IV, the main shaft, with the lost-motion dog; and the gate that it drives.

Wheel 6 turns freely on the overhung end. Two stops in it take the dog along, so that they put a pure couple on the
shaft. Its steps, from the wheel: bush seat, the dog's seat, journal A, a collar, pinion 7, a collar, journal B.
"""

from dataclasses import dataclass

from mechdraft.calc.elements.bearing import check_bearing, check_bush
from mechdraft.calc.elements.gears.geometry import mesh_forces
from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.shaft.beam import Beam, Load, analyse, torsion_diameter
from mechdraft.calc.elements.shaft.steps import ShaftStep, pinion_step, starts
from mechdraft.calc.machines.point_machine.drive import Drive, PointMachineDuty
from mechdraft.calc.machines.point_machine.gears import RackMesh
from mechdraft.record.formula import PI, Expr, most, round_up, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.items import Bearing, bearing, bearings, circlip_up_to
from mechdraft.standards.table import size_down, sizes_from

RING_END = 5.0
"""The shaft's end beyond wheel 6."""
WHEEL_PLAY = 0.5
BUSH_WALL = 3.0
SPACER = 8.0
COLLAR = 6.0
DOG_DISC = 12.0
ALLOWABLE_STOP_STRESS = variable("[σ]_s", 200, "MPa")
ALLOWABLE_STOP_PRESSURE = variable("[p]_s", 100, "MPa")
ALLOWABLE_GATE_STRESS = variable("[σ]_g", 120, "MPa")
PEDESTAL_WALL = 9.0
PEDESTAL_EAR = 28.0
"""From a pedestal's body to the end of its foot."""
GUIDE_LENGTH = 36.0


@dataclass(frozen=True)
class Dog:
    hub_diameter: float
    stop_diameter: float
    stop_circle: float
    diameter: float
    lost_motion: float


@dataclass(frozen=True)
class MainShaft:
    steps: tuple[ShaftStep, ...]
    bearing: Bearing
    dog: Dog


@dataclass(frozen=True)
class Gate:
    height: float
    """From the underside to the tips of the teeth."""
    guide_offset: float
    """From the main shaft to the near end of each guide."""


def size_main_shaft(record: Record, drive: Drive, duty: PointMachineDuty, rack: RackMesh) -> MainShaft:
    s = record.scope("shaft4", "IV")
    torque, b6 = drive.torques[3], record["gear6.width"]
    record.heading("shaft", n="IV")
    record.note("shaft4")
    record.heading("shaft_design", 2)
    least = torsion_diameter(s, torque, duty.allowable_shear)

    def attempt(size: float) -> MainShaft:
        s.choose("journal_diameter", "d_b", size)
        chosen = bearing(size)
        seat = s.take("dog_seat_diameter", "d", size_down("ra40", size - 1), "mm", "GOST 6636")
        ring = circlip_up_to(seat.value - 3)
        running = s.take("bush_seat_diameter", "d_r", ring.shaft, "mm")
        collar = s.take("collar_diameter", "d_c", size + COLLAR, "mm").value
        record.heading("dog", 2)
        key = size_key(s, torque, seat)
        hub = max(key.shortest_hub, 2 * DOG_DISC)
        dog = _size_dog(record, torque, duty, round_up(1.3 * seat.value + 2 * key.section.hub_depth, 2))
        steps = (
            ShaftStep("bush", ring.shaft, RING_END + b6.value + WHEEL_PLAY, circlip=ring, circlip_at=RING_END),
            ShaftStep("hub", seat.value, hub, key, hub / 2),
            ShaftStep("journal", size, SPACER + chosen.width),
            ShaftStep("collar", collar, COLLAR),
            pinion_step(rack.pinion),
            ShaftStep("collar", collar, COLLAR),
            ShaftStep("journal", size, chosen.width + 2),
        )
        edges = starts(steps)

        record.heading("shaft_strength", 2)
        tangential6, radial6 = mesh_forces(s, 6, torque, record["gear6.pitch_diameter"])
        tangential7, radial7 = mesh_forces(s, 7, torque, record["gear7.pitch_diameter"])
        record.note("worse_direction")
        wheel = Load("C", RING_END + b6.value / 2, tangential6, radial6)
        pinion = Load("D", (edges[4] + edges[5]) / 2, radial7, tangential7)
        backwards = Load("C", wheel.position, -tangential6, radial6), Load("D", pinion.position, radial7, -tangential7)
        supports = (edges[3] - chosen.width / 2, edges[6] + chosen.width / 2)
        twisted = ((edges[1] + edges[2]) / 2, pinion.position)
        beams = [Beam(steps, supports, loads, torque, twisted) for loads in ((wheel, pinion), backwards)]
        trials = [_trial(beam, duty) for beam in beams]
        reactions = analyse(s, beams[trials[1][0] > trials[0][0] * (1 + 1e-9)], duty.allowable_stress)
        record.heading("shaft_bearings", 2)
        load = most(*reactions)
        if (largest := max(load for _, load in trials)) > load.value:
            load = s.take("reverse_reaction", "R_rev", largest, "N")
        check_bearing(s, chosen, load, drive.speeds[3], duty.life, shielded=True)
        check_bush(s, sqrt(tangential6**2 + radial6**2), running, b6)
        return MainShaft(steps, chosen, dog)

    return s.search("journal_diameter", [row.bore for row in bearings() if row.bore >= max(least.value, 20)], attempt)


def _trial(beam: Beam, duty: PointMachineDuty) -> tuple[float, float]:
    """The equivalent stress and the larger reaction, found off the record."""
    scratch = Record()
    reactions = analyse(scratch.scope("shaft"), beam, duty.allowable_stress)
    return scratch["shaft.equivalent_stress"].value, max(reaction.value for reaction in reactions)


def _size_dog(record: Record, torque: Expr, duty: PointMachineDuty, hub: float) -> Dog:
    s = record.scope("dog")
    thickness = s.assume("thickness", "t_d", DOG_DISC, "mm")

    def attempt(size: float) -> Dog:
        d = s.choose("stop_diameter", "d_s", size)
        if not 6 <= size <= 30:
            raise s.refusal("stop_diameter", "must be from 6 to 30 mm")
        circle = s.take("stop_circle", "D_s", round_up(hub + size + 6, 2), "mm")
        force = s.let("stop_force", "F_s", 1000 * torque * duty.reserve / circle, "N")
        stress = s.let("stop_stress", "σ_s", 32 * force * (thickness / 2 + WHEEL_PLAY) / (PI * d**3), "MPa")
        s.check("stop_stress", stress, "<=", ALLOWABLE_STOP_STRESS)
        s.check(
            "stop_pressure",
            s.let("stop_pressure", "p_s", force / (d * thickness), "MPa"),
            "<=",
            ALLOWABLE_STOP_PRESSURE,
        )
        return Dog(hub, size, circle.value, round_up(circle.value + size + 14, 2), duty.lost_motion.value)

    return s.search("stop_diameter", [10.0, 12.0, 16.0, 20.0, 25.0], attempt)


def size_gate(record: Record, duty: PointMachineDuty, rack: RackMesh, shaft: MainShaft) -> Gate:
    s = record.scope("gate", "8")
    record.heading("gate", 2)
    pedestal = shaft.bearing.outside / 2 + PEDESTAL_WALL + PEDESTAL_EAR
    offset = round_up(max(pedestal, rack.pinion.tooth.tip_diameter / 2) + 8, 5)
    span = s.take("guide_span", "l_g", 2 * offset + GUIDE_LENGTH, "mm")
    push, press = record["shaft4.tangential_force_7"], record["shaft4.radial_force_7"]
    width, depth = record["gate.width"], record["gate.tooth_depth"]

    def attempt(size: float) -> Gate:
        height = s.choose("height", "H", size)
        if size < depth.value + 8:
            raise s.refusal("height", f"the teeth are {depth.value:g} mm deep, and need 8 mm under them")
        core = s.let("core_height", "h_c", height - depth, "mm")
        # The push acts at the pitch line, above the middle of the core.
        moment = s.let("moment", "M", (press * span / 4 + push * (core + depth) / 2) / 1000, "N*m")
        stress = duty.reserve * (push / (width * core) + 6000 * moment / (width * core**2))
        s.check("stress", s.let("stress", "σ_g", stress, "MPa"), "<=", ALLOWABLE_GATE_STRESS)
        return Gate(size, offset)

    return s.search("height", sizes_from("ra40", 2 * depth.value)[:20], attempt)
