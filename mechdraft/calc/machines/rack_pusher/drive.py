"""The pusher's stages: the rack and pinion, and a worm gearmotor or, beyond those, belts and a reducer."""

from mechdraft.calc.drive.layout import Link
from mechdraft.calc.elements.key import size_key
from mechdraft.calc.elements.shaft.steps import ShaftStep
from mechdraft.calc.machines.rack_pusher.duty import PusherDuty
from mechdraft.calc.machines.transmission.sizing import TransmissionDuty, size_transmission
from mechdraft.calc.machines.transmission.units import Transmission
from mechdraft.calc.stages.coupling import SERVICE_FACTOR
from mechdraft.calc.stages.gearmotor import GearmotorStage, choose_gearmotor, state_gearmotor
from mechdraft.calc.stages.rack.by_module import LoadedRackStage, RackByModule
from mechdraft.calc.stages.stage import Stage, StageDuty
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.rack_pusher import RackPusher
from mechdraft.record.formula import PI, Expr, variable
from mechdraft.record.record import Record
from mechdraft.standards.couplings import pin_couplings
from mechdraft.standards.table import size_up

MESH_EFFICIENCY = variable("η", 0.85)
"""Of the rack, the pinion and the rollers."""
PINION_EXTRA = 6.0
MOST_SPEED_ERROR = 15
"""In per cent."""
HARD_GEARS_FROM = 2000
"""The torque from which the reducer's gears are hardened."""
RACK_ABOVE = -90.0
"""The turn of the rack's link."""

PinionSource = GearmotorStage | Transmission
"""What turns the pinion's shaft."""


def size_rack(
    record: Record, design: RackPusher, duty: PusherDuty, *, teeth: int, least_module: float, least_width: float
) -> LoadedRackStage:
    """Size the rack and the pinion. `least_width` is what the pinion's key needs."""
    if design.module and (standard := size_up("module", design.module)) != design.module:
        raise DesignError(
            message(
                "module: {module:g} is not standard; the next is {standard:g}", module=design.module, standard=standard
            )
        )
    scopes = MeshScopes(
        record.scope("mesh", "1–2", "stage"), record.scope("pinion", "1", "gear"), record.scope("rack", "2", "gear")
    )
    record.heading("rack_and_pinion")
    record.note("basic_rack")
    record.heading("pair_geometry", 2, n=scopes.mesh.tag)
    plan = RackByModule(
        scopes=scopes,
        stroke=duty.stroke,
        teeth=teeth,
        teeth_given=bool(design.pinion_teeth),
        module=design.module,
        shift=design.shift,
        efficiency=MESH_EFFICIENCY,
        pinion_extra=PINION_EXTRA,
        least_module=least_module,
        least_width=least_width,
    )
    return plan.size(StageDuty(duty.force, duty.speed, duty.life, duty.overload))


def rack_link(mesh: LoadedRackStage, at: float = 0.0) -> Link[Stage]:
    """Return the rack's link, with its pinion at this place on the shaft's axis."""
    return Link(mesh, at, turn=RACK_ABOVE)


def size_pinion_drive(
    record: Record, duty: PusherDuty, mesh: LoadedRackStage, weak_bore: float
) -> tuple[PinionSource, Expr, Expr]:
    """Return what turns the pinion, the speed that it gives, and the torque with the losses in the mesh.

    The pinion's shaft has proved too weak in a gearmotor whose bore is `weak_bore`.
    """
    s = record.scope("drive", topic="pusher")
    record.heading("pusher_drive")
    efficiency = s.assume("mesh_efficiency", mesh.efficiency.symbol, mesh.efficiency.value)
    power = s.let("power_required", "N", PI * mesh.torque * mesh.speed / (30_000 * efficiency), "kW")
    torque = s.let("torque_required", "T_out", mesh.torque / efficiency, "N*m")
    source: PinionSource
    if chosen := choose_gearmotor(torque.value, mesh.speed.value, MOST_SPEED_ERROR, weak_bore):
        record.note("pusher.gearmotor")
        source = state_gearmotor(record.scope("gearmotor", topic="pusher"), chosen, torque)
        reached = source.motor_speed / source.ratio
    else:
        source = _size_transmission(record, duty, mesh, power, torque)
        reached = source.output_speed
    record.heading("pusher_speed")
    turning = record.scope("pinion", topic="pusher").let("speed_reached", "n", reached, "rpm")
    s = record.scope("push", topic="pusher")
    speed = s.let("bar_speed", "v", PI * mesh.rim.pitch_diameter * turning / 60_000, "m/s")
    error = s.let("speed_error", "Δv", 100 * abs(speed - duty.speed) / duty.speed, "%")
    s.check("speed_error", error, "<=", variable("[Δv]", MOST_SPEED_ERROR, "%"))
    s.let("cycle_time", "t_c", 2 * duty.stroke / (1000 * speed), "s")
    return source, turning, torque


def _size_transmission(
    record: Record, duty: PusherDuty, mesh: LoadedRackStage, power: Expr, torque: Expr
) -> Transmission:
    if torque.value > (most := pin_couplings()[-1].torque / SERVICE_FACTOR.value):
        raise DesignError(
            message(
                "force: the pinion needs {torque:.0f} N*m, and the largest drive gives {most:.0f}",
                torque=torque.value,
                most=most,
            )
        )
    record.note("pusher.reducer")
    needed = TransmissionDuty(
        power=power,
        torque=torque,
        speed=mesh.speed,
        life=duty.life,
        steels="improved" if torque.value < HARD_GEARS_FROM else "hardened",
        power_fields="force, speed",
        speed_fields="speed",
    )
    return size_transmission(record, needed)


def driven_end(record: Record, source: PinionSource, torque: Expr, overload: Expr) -> ShaftStep:
    """Return the end of the pinion's shaft: in the gearmotor's hollow shaft, or as the reducer's end is."""
    if isinstance(source, Transmission):
        return source.reducer.output_end
    s, box = record.scope("driven_end", topic="shaft", tag="I"), source.gearmotor.box
    key = size_key(
        s, torque, s.take("end_diameter", "d_e", box.bore, "mm"), variable("l_h", box.hub, "mm"), overload=overload
    )
    return ShaftStep("hub", box.bore, box.hub, key, box.hub / 2)
