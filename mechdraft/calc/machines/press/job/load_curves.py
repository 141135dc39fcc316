"""The job: its load curve, and where that lies on the shaft's angle once the press has sprung under the load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from mechdraft.calc.machines.press.duty import PressDuty
from mechdraft.calc.machines.press.mechanisms.linkage import Linkage
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, sqrt
from mechdraft.record.record import Scope

Points = Sequence[tuple[float, float]]
"""Distances of the die above its lowest point, each with its force, from first touch on."""

SHAPES = {
    "drawing": ((0, 0), (0.1, 0.55), (0.25, 0.9), (0.4, 1), (0.7, 0.8), (0.9, 0.35), (1, 0.05)),
    "upsetting": ((0, 0), (0.05, 0.3), (0.5, 0.45), (0.8, 0.65), (1, 1)),
    "coining": ((0, 0), (0.2, 0.15), (0.7, 0.5), (1, 1)),
    "hot-forging": ((0, 0), (0.1, 0.04), (0.5, 0.1), (0.8, 0.2), (0.93, 0.4), (1, 1)),
}
"""Shares of the travel and of the peak force."""
DEPTHS = {"drawing": 0.25, "upsetting": 0.1, "coining": 0.012, "hot-forging": 0.2}
"""The usual travel, over the stroke."""
SHEETS = ((63, 1), (160, 2), (315, 3), (630, 4.5), (1600, 7), (3150, 15), (6300, 20), (16_000, 30), (25_000, 36))
"""The thickest sheet in mm that a press of so many kN is meant to blank."""
CRACK_DEPTH = 0.65
PUSH_THROUGH = 1.0
SAMPLES = 48
USUAL_PRESS, STIFF_PRESS = 5, 17
"""The factors of the rule for a press's stiffness: for sheet work, and for forging and coining."""


@dataclass(frozen=True)
class PressJob:
    """The curve, sampled: where the die is, the force, where a rigid press's slide would be, and the shaft's angle."""

    kind: str
    distances: tuple[float, ...]
    forces: tuple[float, ...]
    travels: tuple[float, ...]
    angles: tuple[float, ...]
    extra_works: tuple[Expr, ...] = ()
    """Works besides that of the force."""

    def work(self, along: Sequence[float]) -> float:
        """Return the work of the force in J, along a path in mm."""
        steps = zip(pairwise(self.forces), pairwise(along), strict=True)
        return sum((first + second) / 2 * (start - end) for (first, second), (start, end) in steps) / 1000


def usual_travel(kind: str, duty: PressDuty, rated: float) -> float:
    """Return a job's usual travel. A sheet is no thicker than the `rated` distance, over which the force is allowed."""
    if kind != "blanking":
        return round(DEPTHS[kind] * duty.stroke.value, 2)
    force = duty.force.value / 1000
    (low, thin), (high, thick) = next((pair for pair in pairwise(SHEETS) if force <= pair[1][0]), SHEETS[-2:])
    return round(min(thin + (thick - thin) * (force - low) / (high - low), rated), 1)


def load_curve(kind: str, force: float, travel: float) -> Points:
    """Return the typical curve of a kind of job, for this peak force and travel."""
    if kind != "blanking":
        return [(travel * (1 - gone), force * share) for gone, share in SHAPES[kind]]
    shape = ((0, 0), (0.11 * CRACK_DEPTH, 0.7), (0.33 * CRACK_DEPTH, 1), (CRACK_DEPTH, 0.8), (CRACK_DEPTH + 0.03, 0.1))
    return [*((PUSH_THROUGH + travel * (1 - gone), force * share) for gone, share in shape), (0, 0.03 * force)]


def press_stiffness(s: Scope, duty: PressDuty, factor: float) -> Expr:
    """Record the whole press's stiffness in kN/mm. The rule that `factor` belongs to is in tonnes-force."""
    if duty.design.stiffness:
        return s.given("stiffness", "C", duty.design.stiffness, "kN/mm")
    return s.let("stiffness", "C", factor * 9.81 * sqrt(duty.force / 9810), "kN/mm")


def job_with_spring(kind: str, points: Points, stiffness: float, linkage: Linkage, field: str) -> PressJob:
    """Lay a load curve on the shaft's angle, on a press that springs.

    The die is set so that the job ends at the bottom in spite of the spring. Where the force falls faster than the
    press can follow, the press snaps back with the shaft standing still.
    """
    steps = math.ceil(SAMPLES / len(points))
    samples = [
        (start + (end - start) * index / steps, first_force + (last_force - first_force) * index / steps)
        for (start, first_force), (end, last_force) in pairwise(points)
        for index in range(steps)
    ]
    distances, forces = zip(*samples, points[-1], strict=True)
    rigid = list(
        accumulate((at - force / (1000 * stiffness) for at, force in zip(distances, forces, strict=True)), min)
    )
    travels = tuple(at - min(rigid[-1], 0) for at in rigid)
    if travels[0] > linkage.travel(linkage.top):
        raise DesignError(
            message(
                "{field}: with the press's spring the job takes {travels:.4g} mm, more than the stroke",
                field=field,
                travels=travels[0],
            )
        )
    return PressJob(
        kind=kind, distances=distances, forces=forces, travels=travels, angles=tuple(map(linkage.angle_near, travels))
    )
