"""A group of fillet welds in one plane, checked in the throat as lines of unit width."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from mechdraft.record.formula import Expr, sqrt, total, variable
from mechdraft.record.record import Scope

THROAT = 0.7
"""Over the leg."""
ALLOWABLE_SHEAR = variable("[τ]_w", 96, "MPa")
"""0.6 of the 160 MPa that mild steel is allowed in tension, for welding by hand with ordinary electrodes."""
PULSATING_SHEAR = variable("[τ]_w", 60, "MPa")
"""For a load that comes and goes without end, as a press's does."""
ELECTRODE = 8.0
"""The room for a 4 mm electrode with its coating."""
LEAST_LEAN = 30
"""The least angle from an electrode to the member that it welds, in degrees."""
WELD_MARGIN = 2.0
"""From a fillet's toe to the edge of its plate."""

Seam = tuple[complex, complex]
"""The two ends of a straight run of weld, as x + iy in the joint's plane."""


@dataclass(frozen=True)
class WeldLoads:
    """What the joint carries at the welds' centre, in N and N*m. `normal` is across its plane, and `shear` in it."""

    normal: float = 0.0
    shear: float = 0.0
    moment_x: float = 0.0
    moment_y: float = 0.0


def room_between_welds(leg: float, depth: float = 0) -> float:
    """Return the least gap between two members that are each welded, facing the other, to one plate.

    The slot between them is so deep, and the electrode must lean in it.
    """
    return max(2 * leg, depth * math.tan(math.radians(LEAST_LEAN))) + ELECTRODE


def all_round(width: float, height: float) -> list[Seam]:
    """Return the seams round a rectangle that is `width` along X."""
    corners = [0j, complex(width), complex(width, height), height * 1j]
    return list(zip(corners, [*corners[1:], corners[0]], strict=True))


def round_circle(diameter: float) -> list[Seam]:
    """Return the seams round a circle, as the sides of a polygon."""
    corners = [cmath.rect(diameter / 2, math.pi * index / 12) for index in range(25)]
    return list(pairwise(corners))


def outside_channel(height: float, width: float) -> list[Seam]:
    """Return the seams on the outside of a channel's web, which is along Y, and of its flanges."""
    return [(0j, height * 1j), *((complex(0, y), complex(width, y)) for y in (0, height))]


def round_channel(height: float, width: float) -> list[Seam]:
    """Return the seams on both sides of a channel's web and flanges."""
    return 2 * outside_channel(height, width)


def check_weld(
    scope: Scope, leg: float, seams: Sequence[Seam], loads: WeldLoads, allowable: Expr = ALLOWABLE_SHEAR
) -> Expr:
    """Check the welds with the greatest stress of each load taken at one point, and return that stress."""
    s = scope.about("weld")
    throat = THROAT * s.take("weld_leg", "k", leg, "mm")
    length = s.take("weld_length", "l_w", sum(abs(end - start) for start, end in seams), "mm")
    across = [s.take("weld_normal_force", "F_n", abs(loads.normal), "N") / length] if loads.normal else []
    for axis, moment, towards in (("x", loads.moment_x, 1j), ("y", loads.moment_y, 1)):
        if moment:
            bending = s.take(f"weld_moment@{axis}", f"M_{axis}", abs(moment), "N*m")
            modulus = s.take(f"weld_modulus@{axis}", f"W_{axis}", _line_modulus(seams, towards), "mm2")
            across.append(1000 * bending / modulus)
    parts = [total(across)] if across else []
    if loads.shear:
        parts.append(s.take("weld_shear_force", "F_q", abs(loads.shear), "N") / length)
    per_length = sqrt(total(part**2 for part in parts)) if len(parts) > 1 else total(parts)
    stress = s.let("weld_stress", "τ_w", per_length / throat, "MPa")
    s.check("weld_stress", stress, "<=", allowable)
    return stress


def _line_modulus(seams: Sequence[Seam], towards: complex) -> float:
    """Return the seams' section modulus for a unit throat, with the levers measured in the direction `towards`."""
    runs = [(abs(end - start), (start / towards).real, (end / towards).real) for start, end in seams]
    middle = sum(length * (a + b) / 2 for length, a, b in runs) / sum(length for length, _, _ in runs)
    inertia = sum(length * (((a + b) / 2 - middle) ** 2 + (b - a) ** 2 / 12) for length, a, b in runs)
    return round(inertia / max(abs(end - middle) for _, a, b in runs for end in (a, b)), 1)
