"""The extruder drive's calculation in order, and where its units stand on the frame."""

from dataclasses import dataclass

from mechdraft.calc.elements.extruder_screw import Screw, ScrewDuty, size_screw
from mechdraft.calc.elements.frame.layout import FrameSeat
from mechdraft.calc.elements.frame.sizing import Frame, size_frame
from mechdraft.calc.machines.extruder.head import ExtruderHead, size_die, size_head
from mechdraft.calc.machines.transmission import Output, Transmission, size_transmission
from mechdraft.errors import DesignError
from mechdraft.language import phrase
from mechdraft.params.extruder import ExtruderDrive
from mechdraft.params.reading.units import GRAVITY
from mechdraft.params.reducer import LEAST_TORQUE, MOST_TORQUE
from mechdraft.record.formula import Expr, most, variable
from mechdraft.record.record import Record

DIAMETERS = (50, 56, 63, 71, 75, 80, 90, 100, 110, 120, 130, 140)
UNIT_GAP = 6.0
"""From the coupling to the bearing unit."""


@dataclass(frozen=True)
class ExtruderSizes:
    """`head_at` is the middle of the bearing unit's rear face."""

    design: ExtruderDrive
    drive: Transmission
    head: ExtruderHead
    head_at: complex
    frame: Frame


def calculate(design: ExtruderDrive) -> tuple[Record, ExtruderSizes]:
    record = Record(design.pin)
    record.heading("input")
    s = record.scope("input", topic="extruder")
    s.given("throughput", "Q", design.throughput, "kg/h")
    s.given("pressure", "p", design.pressure, "MPa")
    wanted, life = s.given("screw_speed", "n_0", design.screw_speed, "rpm"), s.given("life", "[L]_h", design.life, "h")
    record.heading("extruder")
    record.note("extruder")
    record.heading("screw")
    screw = _size_screw(record, design)
    die = size_die(record, design, screw)
    drive = size_transmission(record, _output(record, screw, wanted, life), design.steels)
    record.heading("screw_speed")
    s = record.scope("drive", topic="extruder")
    error = 100 * abs(s.let("screw_speed", "n_s", drive.output_speed, "rpm") - wanted) / wanted
    s.check("speed_error", s.let("speed_error", "Δn", error, "%"), "<=", variable("[Δn]", 5, "%"))
    head = size_head(record, screw, die, drive.reducer.shafts[-1].end, life)
    at = drive.output_at + (head.end.length + UNIT_GAP) * 1j
    record.heading("frame")
    record.note("extruder_frame")
    seats = [*drive.seats, _seat(head, at, drive.reducer.brief.output_torque.value)]
    return record, ExtruderSizes(
        design, drive, head, at, size_frame(record, "throughput, pressure, screw_speed", seats, [drive.slide[1]])
    )


def _size_screw(record: Record, design: ExtruderDrive) -> Screw:
    """The given one, or the smallest whose channel holds the throughput."""
    mark = len(record.entries)
    for diameter in [design.screw_diameter] if design.screw_diameter else DIAMETERS:
        del record.entries[mark:]
        screw = size_screw(record, ScrewDuty(diameter, design.pressure, design.screw_speed, design.throughput))
        if not any(check.name == "screw.fill" for check in record.failures(mark)):
            return screw
    most = design.throughput / record["screw.fill"].value
    raise DesignError(
        f"throughput: a {screw.diameter:g} mm screw at {design.screw_speed:g} rpm gives at most {most:.0f} kg/h"
    )


def _output(record: Record, screw: Screw, speed: Expr, life: Expr) -> Output:
    s = record.scope("drive", topic="extruder")
    record.heading("motor")
    unit, reserve = s.assume("unit_efficiency", "η_u", 0.96), s.assume("reserve", "k_r", 1.25)
    power = s.let("reducer_power", "P_out", reserve * screw.power / unit, "kW")
    torque = s.let("reducer_torque", "T_out", most(reserve * screw.torque / unit, LEAST_TORQUE), "N*m")
    if torque.value > MOST_TORQUE:
        raise DesignError(
            f"pressure: the screw needs {torque.value:.0f} N*m, and the largest reducer gives {MOST_TORQUE}"
        )
    return Output(power, torque, speed, life, "pressure, screw_speed", "screw_speed")


def _seat(head: ExtruderHead, at: complex, torque: float) -> FrameSeat:
    """With the head's weight, and the moments of the torque and of the barrel's overhang."""
    unit, barrel = (GRAVITY * mass for mass in head.masses)
    overhang = (head.barrel_start + 0.6 * head.barrel_length - head.foot_length / 2) / 1000
    holes = tuple(at + hole for hole in head.foot_holes)
    return FrameSeat(holes, head.foot_bolt, -head.height, unit + barrel, -barrel * overhang, torque, phrase("tag.head"))
