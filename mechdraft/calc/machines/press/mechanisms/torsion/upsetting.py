"""Upsetting a disc between flat dies, one of which turns: an upper bound for a rigid-plastic metal.

The disc flows evenly outwards and twists evenly through its height. It takes the share of the dies' turn that costs
the least power, and slips on both faces by the rest, against a constant shear. Force and torque are the derivatives of
that power by the die's speed and by its turn. Lengths are in mm, forces in N and torques in N*mm.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

ROOT_3 = math.sqrt(3)
STEPS = 40


@dataclass(frozen=True)
class BilletDisc:
    """A disc of metal with this flow `stress`. `friction` is the shear on the dies over the metal's own."""

    diameter: float
    height: float
    stress: float
    friction: float

    def upset(self, by: float) -> "BilletDisc":
        """Return the disc when it is so much lower, with the same volume."""
        height = self.height - by
        return BilletDisc(
            diameter=self.diameter * math.sqrt(self.height / height),
            height=height,
            stress=self.stress,
            friction=self.friction,
        )

    @property
    def slipping_torque(self) -> float:
        """The most that the dies can pass."""
        return self.friction * self.stress / ROOT_3 * math.pi * self.diameter**3 / 12

    def _bulk_torque(self, twist: float) -> float:
        x = twist * self.diameter / (2 * ROOT_3)
        share = 0.75 * x if x < 0.01 else (math.sqrt(1 + x * x) * (x * x - 2) + 2) / x**3
        return self.slipping_torque / self.friction * share

    def _face_torque(self, slip: float) -> float:
        return self.slipping_torque * slip * self.height / math.hypot(1, slip * self.height)

    def loads(self, twist: float) -> tuple[float, float]:
        """Return the force and the torque at a twist parameter, in radians of the die to a millimetre of upsetting."""
        low, high = 0.0, twist
        for _ in range(24):  # the least power is where the disc and its faces pass the same torque
            taken = (low + high) / 2
            low, high = (taken, high) if self._bulk_torque(taken) < self._face_torque(twist - taken) else (low, taken)
        bulk = math.pi * self.diameter**2 / 2 * self.stress / (1 + math.hypot(1, taken * self.diameter / (2 * ROOT_3)))
        faces = self.slipping_torque / self.height / math.hypot(1, (twist - taken) * self.height)
        return bulk + faces, self._bulk_torque(taken)


@dataclass(frozen=True)
class StrokePoint:
    """A point of the working stroke: the shaft's angle, the upset so far, the loads, and the die's turn in radians."""

    angle: float
    upset: float
    force: float
    torque: float
    turn: float


def working_stroke(
    disc: BilletDisc, start: float, travel: Callable[[float], float], turn: Callable[[float], float], stiffness: float
) -> list[StrokePoint]:
    """Follow the stroke from first touch at the angle `start` to the bottom, on a press of a `stiffness` in N/mm.

    In each step the disc gives way by as much as makes its force that of the press's spring.
    """
    points = [StrokePoint(angle=start, upset=0, force=0, torque=0, turn=0)]
    for index in range(1, STEPS + 1):
        angle = start * (1 - index / STEPS)
        last = points[-1]
        closed = travel(start) - travel(angle)
        turned = abs(turn(angle) - turn(last.angle))
        low, high = 0.0, closed - last.upset
        for _ in range(18):
            step = (low + high) / 2
            force, torque = disc.upset(last.upset + step).loads(turned / step)
            low, high = (step, high) if force < stiffness * (closed - last.upset - step) else (low, step)
        upset = last.upset + step
        points.append(
            StrokePoint(
                angle=angle, upset=upset, force=stiffness * (closed - upset), torque=torque, turn=last.turn + turned
            )
        )
    return points
