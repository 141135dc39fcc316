"""The extruder's die: its holes for the throughput, and its thickness for the pressure."""

import math
from dataclasses import dataclass

from mechdraft.calc.elements.extruder_screw import ExtruderScrew
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.extruder import ExtruderDrive
from mechdraft.record.formula import PI, sqrt, variable
from mechdraft.record.record import Record
from mechdraft.standards.table import size_up

OPEN_SHARE, WORKING_SHARE = 0.14, 0.9
USUAL_HOLES, MOST_RINGS = 91, 12
DIE_STRESS = variable("[σ]", 160, "MPa")
DIE_LEDGE = 8.0
PLATE_FACTOR = 1.24
"""3 (3 + ν) / 8 with ν = 0.3: for the stress in a round plate that rests on its rim, under an even pressure."""


@dataclass(frozen=True)
class Die:
    """A plate with a central hole and rings of holes, `pitch` apart. Ring `i` from the centre has 6 i holes."""

    diameter: float
    thickness: float
    hole: float
    rings: int
    pitch: float

    @property
    def outside(self) -> float:
        """Its diameter over the ledge by which it is clamped."""
        return self.diameter + 2 * DIE_LEDGE


def size_die(record: Record, design: ExtruderDrive, screw: ExtruderScrew) -> Die:
    """Size the die's open area for the throughput, lay out its holes, and find a thickness for the pressure."""
    s, p = record.scope("die"), record["screw.pressure"]
    record.heading("die")
    speed, working = s.given("speed", "v", design.die_speed, "m/s"), s.assume("working_share", "k", WORKING_SHARE)
    area = s.let("open_area", "Σf", 1e6 * screw.throughput / (3600 * speed * record["screw.density"] * working), "mm2")
    estimate = s.let("least_diameter", "D_min", sqrt(4 * area / (PI * s.assume("open_share", "k_f", OPEN_SHARE))), "mm")
    diameter = s.take("diameter", "D_m", size_up("ra40", max(estimate.value, screw.diameter + 4)), "mm")
    if design.hole_diameter:
        d = s.given("hole", "d_h", design.hole_diameter, "mm")
    else:
        d = s.take("hole", "d_h", size_up("ra40", max(1.5, math.sqrt(4 * area.value / (math.pi * USUAL_HOLES)))), "mm")
    needed = s.let("least_holes", "z_min", 4 * area / (PI * d**2))
    # The fewest rings i whose 3 i (i + 1) + 1 holes are enough.
    rings = max(1, math.ceil(math.sqrt(max(needed.value - 1, 0) / 3 + 0.25) - 0.5 - 1e-9))
    if rings > MOST_RINGS:
        raise DesignError(
            message(
                "hole_diameter: it takes {needed:.0f} holes, and the most is {most}",
                needed=needed.value,
                most=3 * MOST_RINGS * (MOST_RINGS + 1) + 1,
            )
        )
    n = s.take("rings", "i", rings)
    s.let("holes", "z", 3 * n * (n + 1) + 1)
    pitch = s.take("pitch", "t", math.floor((diameter.value - d.value - 2) / rings * 5) / 10, "mm")
    if pitch.value < 1.25 * d.value:
        raise DesignError(
            message(
                "hole_diameter: holes of {diameter:g} mm leave no metal between them in a {die:g} mm die",
                diameter=d.value,
                die=diameter.value,
            )
        )
    record.note("die_plate")
    weakening = s.let("ligament", "φ", 1 - d / pitch)
    least = s.let("least_thickness", "h_min", diameter / 2 * sqrt(PLATE_FACTOR * p / (weakening * DIE_STRESS)), "mm")
    h = s.choose("thickness", "h", size_up("ra40", max(least.value, 8)))
    s.check(
        "stress",
        s.let("stress", "σ", PLATE_FACTOR * p * (diameter / (2 * h)) ** 2 / weakening, "MPa"),
        "<=",
        DIE_STRESS,
    )
    return Die(diameter=diameter.value, thickness=h.value, hole=d.value, rings=rings, pitch=pitch.value)
