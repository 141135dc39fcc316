"""Geometry and strength of the three spur pairs, and of pinion 7 on the gate."""

from dataclasses import dataclass

from mechdraft.calc.elements.gears.geometry import (
    H_A,
    C,
    Cutting,
    Pair,
    least_backlash,
    meshing,
    rim,
    shift_against_undercut,
)
from mechdraft.calc.elements.gears.strength import Mate, MeshDuty, strength
from mechdraft.calc.machines.point_machine.drive import Drive, PointMachineDuty
from mechdraft.record.formula import PI, round_half_up, round_up, sqrt
from mechdraft.record.record import Record
from mechdraft.shapes.tooth import Gear
from mechdraft.standards.materials import GearSteel

SHIFT = 0.3
PINION_EXTRA = 6
WIDTH_RATIOS = (0.3, 0.3, 0.2)
RACK_WIDTH_RATIO = 0.7
ARRANGEMENTS = ("asymmetric", "asymmetric", "overhung")
NARROWEST = 12


@dataclass(frozen=True)
class RackMesh:
    pinion: Gear
    rack_steel: GearSteel
    rack_width: float
    gaps: int
    """How many tooth spaces are cut into the gate."""
    axis_to_tips: float
    depth: float


def _widths(least: float) -> list[float]:
    """From the width that the proportions give, up by two thirds."""
    first = max(round_half_up(least), NARROWEST)
    return [float(width) for width in range(first, first + first * 2 // 3 + 1, 2)]


def size_pair(record: Record, index: int, drive: Drive, duty: PointMachineDuty) -> Pair:
    i, j = 2 * index + 1, 2 * index + 2
    s = record.scope(f"stage{index + 1}", f"{i}–{j}")
    small, large = record.scope(f"gear{i}", str(i)), record.scope(f"gear{j}", str(j))
    m, z1, z2 = drive.modules[index], drive.teeth[i - 1], drive.teeth[j - 1]
    record.heading("pair_geometry", 2, n=s.tag)
    a = s.let("centre_distance", f"a_{i}{j}", m * (z1 + z2) / 2, "mm")
    backlash = s.take("backlash", "j_min", least_backlash(a.value), "mm", "GOST 1643").value
    x1 = small.take("shift", f"x_{i}", max(SHIFT, shift_against_undercut(z1.value)))
    x2 = large.let("shift", f"x_{j}", -x1)
    proportion = s.assume("width_ratio", "ψ_ba", WIDTH_RATIOS[index])
    estimate = s.let("width_estimate", "b", proportion * a, "mm")
    loading = MeshDuty(
        drive.torques[index], drive.speeds[index], duty.life, duty.reserve, ARRANGEMENTS[index], reversing=True
    )

    def attempt(width: float) -> Pair:
        b2 = large.choose("width", f"b_{j}", width)
        if width < NARROWEST:
            raise large.refusal("width", f"a wheel narrower than {NARROWEST} mm has no room for its hub")
        b1 = small.let("width", f"b_{i}", b2 + PINION_EXTRA, "mm")
        pinion, wheel = rim(small, Cutting(m), z1, x1, b1, backlash), rim(large, Cutting(m), z2, x2, b2, backlash)
        overlap = meshing(s, pinion, wheel)
        record.heading("pair_strength", 2, n=s.tag)
        mate = Mate(large, b2, drive.speeds[index + 1], wheel, drive.ratios[index])
        steels = strength(s, pinion, mate, overlap, loading)
        return Pair(pinion.finished(steels[0]), wheel.finished(steels[1]), a.value)

    return large.search("width", _widths(estimate.value), attempt)


def size_rack_mesh(record: Record, drive: Drive, duty: PointMachineDuty) -> RackMesh:
    s = record.scope("stage4", "7–8")
    small, gate = record.scope("gear7", "7"), record.scope("gate", "8")
    m, z = drive.modules[3], drive.teeth[6]
    record.heading("rack_geometry", 2)
    backlash = s.take("backlash", "j_min", least_backlash(m.value * z.value), "mm", "GOST 1643").value
    record.note("rack_pinion_shift")
    x = small.take("shift", "x_7", max(0.0, shift_against_undercut(z.value)))
    proportion = s.assume("pinion_width_ratio", "ψ_bd", RACK_WIDTH_RATIO)
    estimate = s.let("pinion_width_estimate", "b", proportion * m * z, "mm")
    loading = MeshDuty(drive.torques[3], drive.speeds[3], duty.life, duty.reserve, "symmetric", reversing=True)

    def attempt(width: float) -> RackMesh:
        b = small.choose("width", "b_7", width)
        if width < 2 * NARROWEST:
            raise small.refusal("width", f"a pinion narrower than {2 * NARROWEST} mm leaves no room for the gate")
        rack_width = gate.let("width", "b_8", b - PINION_EXTRA, "mm")
        pinion = rim(small, Cutting(m), z, x, b, backlash)
        overlap = meshing(s, pinion, None)
        pitch = gate.let("pitch", "p", PI * m, "mm")
        depth = gate.let("tooth_depth", "h", m * (2 * H_A + C), "mm")
        tips = gate.let("axis_to_tips", "e", pinion.pitch_diameter / 2 + m * (x - H_A), "mm")
        toothed = gate.let(
            "toothed_length", "l_z", duty.stroke + 2 * sqrt((pinion.tip_diameter / 2) ** 2 - tips**2), "mm"
        )
        gaps = gate.take("gaps", "z_8", round_up(toothed.value / pitch.value))
        record.heading("rack_strength", 2)
        loads = gate.let("load_rate", "n_8", drive.speeds[3] * z * pitch / duty.stroke, "1/min")
        steels = strength(s, pinion, Mate(gate.about("gear"), rack_width, loads), overlap, loading)
        count = round(gaps.value)
        return RackMesh(pinion.finished(steels[0]), steels[1], rack_width.value, count, tips.value, depth.value)

    return small.search("width", _widths(max(estimate.value, 2 * NARROWEST)), attempt)
