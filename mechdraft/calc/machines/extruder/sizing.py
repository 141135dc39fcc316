"""The extruder drive's calculation in order, and where its units stand on the frame."""

from dataclasses import dataclass

from mechdraft.calc.drive.layout import BearingKind, Drive, DriveShaft
from mechdraft.calc.elements.extruder_screw import ExtruderScrew, ScrewDrive, ScrewDuty, size_screw
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.frame.sizing import Frame, size_frame
from mechdraft.calc.machines.extruder.bearings import SpindleDuty
from mechdraft.calc.machines.extruder.die import size_die
from mechdraft.calc.machines.extruder.head import ExtruderHead, size_head
from mechdraft.calc.machines.extruder.prop import STAND_BOLT
from mechdraft.calc.machines.transmission.sizing import OVERLOAD, TransmissionDuty, size_transmission
from mechdraft.calc.machines.transmission.units import Transmission
from mechdraft.calc.stages.stage import Stage
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.language.messages import message
from mechdraft.params.extruder import ExtruderDrive
from mechdraft.params.reducer import LEAST_TORQUE, MOST_TORQUE
from mechdraft.record.formula import Expr, most, variable
from mechdraft.record.record import Record
from mechdraft.record.settling import settle

DIAMETERS: tuple[float, ...] = (50, 56, 63, 71, 75, 80, 90, 100, 110, 120, 130, 140)


@dataclass(frozen=True)
class ExtruderSizes:
    """`head_at` is the middle of the bearing unit's rear face."""

    design: ExtruderDrive
    transmission: Transmission
    head: ExtruderHead
    head_at: complex
    frame: Frame

    @property
    def drive(self) -> Drive[Stage]:
        """The stages and shafts from the motor to the spindle, which is one shaft with the screw."""
        unit, rear = self.head.unit, self.head_at.imag
        bearings: tuple[tuple[float, BearingKind], ...] = (
            (rear + unit.rear_start + unit.rear.width / 2, "rolling"),
            (rear + unit.thrust_start + unit.thrust.height / 2, "thrust"),
            (rear + unit.front_start + unit.front.width / 2, "rolling"),
        )
        span = self.transmission.output_at.imag, rear + unit.screw_start + self.head.screw.tip
        return self.transmission.drive_to(DriveShaft(self.transmission.driven_numeral, (span,), bearings))


def calculate(design: ExtruderDrive) -> tuple[Record, ExtruderSizes]:
    """Size the screw and the die, the transmission that turns them, the head round them, and the frame under all."""
    record = Record(design.pin)
    record.heading("input")
    s = record.scope("input", topic="extruder")
    s.given("throughput", "Q", design.throughput, "kg/h")
    s.given("pressure", "p", design.pressure, "MPa")
    wanted = s.given("screw_speed", "n_0", design.screw_speed, "rpm")
    life = s.given("life", "[L]_h", design.life, "h")
    record.heading("extruder")
    record.note("extruder")
    record.heading("screw")
    reserve = record.scope("drive", topic="extruder").assume("reserve", "k_r", 1.25)
    screw = _size_screw(record, design, ScrewDrive(reserve, OVERLOAD))
    die = size_die(record, design, screw)
    transmission = size_transmission(record, _transmission_duty(record, design, screw, wanted, life))
    record.heading("screw_speed")
    s = record.scope("drive", topic="extruder")
    error = 100 * abs(s.let("screw_speed", "n_s", transmission.output_speed, "rpm") - wanted) / wanted
    s.check("speed_error", s.let("speed_error", "Δn", error, "%"), "<=", variable("[Δn]", 5, "%"))
    duty = SpindleDuty(torque=record["screw.design_torque"], overload=OVERLOAD, life=life)
    head = size_head(record, screw, die, transmission.reducer.output_end, duty)
    at = transmission.output_at - head.unit.spindle.start * 1j
    record.heading("frame")
    record.note("extruder_frame")
    under_foot, under_prop = _seats(record, head, at)
    seats = [*transmission.seats_with(under_foot), under_prop]
    _, far_corner = transmission.slide_corners
    frame = size_frame(
        record, "throughput, pressure, screw_speed, die_speed", seats, [far_corner], overload=OVERLOAD.value
    )
    return record, ExtruderSizes(design, transmission, head, at, frame)


def _size_screw(record: Record, design: ExtruderDrive, drive: ScrewDrive) -> ExtruderScrew:
    """Return the given one, or the smallest whose channel holds the throughput."""

    def attempt(diameters: list[float]) -> tuple[ExtruderScrew, list[float] | None]:
        smallest, *larger = diameters
        screw = size_screw(record, ScrewDuty(smallest, design.pressure, design.screw_speed, design.throughput), drive)
        if not any(check.name == "screw.fill" for check in record.failures()):
            return screw, None
        if larger:
            return screw, larger
        most = design.throughput / record["screw.fill"].value
        raise DesignError(
            message(
                "throughput: a {diameter:g} mm screw at {screw_speed:g} rpm gives at most {most:.0f} kg/h",
                diameter=screw.diameter,
                screw_speed=design.screw_speed,
                most=most,
            )
        )

    return settle(
        record, message("the screw"), [design.screw_diameter] if design.screw_diameter else [*DIAMETERS], attempt
    )


def _transmission_duty(
    record: Record, design: ExtruderDrive, screw: ExtruderScrew, speed: Expr, life: Expr
) -> TransmissionDuty:
    s = record.scope("drive", topic="extruder")
    record.heading("motor")
    unit = s.assume("unit_efficiency", "η_u", 0.96)
    reserve = s["reserve"]
    power = s.let("reducer_power", "P_out", reserve * screw.power / unit, "kW")
    torque = s.let("reducer_torque", "T_out", most(reserve * screw.torque / unit, LEAST_TORQUE), "N*m")
    if torque.value > MOST_TORQUE:
        raise DesignError(
            message(
                "pressure: the screw needs {torque:.0f} N*m, and the largest reducer gives {most_torque}",
                torque=torque.value,
                most_torque=MOST_TORQUE,
            )
        )
    return TransmissionDuty(
        power=power,
        torque=torque,
        speed=speed,
        life=life,
        steels=design.steels,
        power_fields="pressure, screw_speed",
        speed_fields="screw_speed",
    )


def _seats(record: Record, head: ExtruderHead, at: complex) -> list[FrameSeat]:
    """The foot carries the head with its prop slack, and the prop its greatest force besides.

    The coupling's force is taken along X, where it adds to the torque.
    """
    foot, prop, coupling = head.foot, head.prop, record["spindle.coupling_force"].value
    under_prop = at + (head.unit.barrel_start + prop.at) * 1j
    return [
        FrameSeat(
            tuple(at + hole for hole in foot.holes),
            foot.bolt,
            -foot.height,
            force=record["foot_bolts.overhang_weight"].value,
            moment_x=-record["foot_bolts.overhang_moment"].value,
            moment_y=record["drive.reducer_torque"].value + coupling * foot.height / 1000,
            thrust=coupling,
            twist=coupling * foot.coupling_lever / 1000,
            checks_its_bolts=True,
            name=phrase("tag.head"),
        ),
        FrameSeat(
            tuple(under_prop + hole for hole in prop.holes.snapped()),
            STAND_BOLT,
            prop.sole,
            force=record["prop.force"].value,
            name=phrase("tag.prop"),
        ),
    ]
