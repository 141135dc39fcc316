"""Exact motion of a slide. An angle is in degrees before bottom dead centre, and travel in mm above it."""

import cmath
import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property

from mechdraft.record.entries import Curve, Panel
from mechdraft.record.formula import PI, Expr, bisect
from mechdraft.record.record import Scope

_STEP = 0.01


class Linkage:
    """The motion of a slide as a function of the main shaft's angle."""

    def travel(self, angle: float) -> float:
        """Return the slide's height above bottom dead centre."""
        raise NotImplementedError

    def arm(self, angle: float) -> float:
        """Return the travel for a radian of the shaft, which is also the torque for a unit force without friction."""
        raise NotImplementedError

    def curvature(self, angle: float) -> float:
        """Return how the arm changes in a radian."""
        return (self.arm(angle + _STEP) - self.arm(angle - _STEP)) / math.radians(2 * _STEP)

    @cached_property
    def top(self) -> float:
        """The angle of top dead centre."""
        return bisect(self.arm, 100, 260)

    def angle_at(self, travel: float) -> float:
        """Return the angle at which the slide passes this travel on its way down."""
        return bisect(lambda angle: self.travel(angle) - travel, 0, self.top)

    @cached_property
    def _table(self) -> tuple[list[float], list[float]]:
        angles = [self.top * index / 360 for index in range(361)]
        return [math.sqrt(max(self.travel(angle), 0)) for angle in angles], angles

    def angle_near(self, travel: float) -> float:
        """Return nearly the same as `angle_at`, quickly: near the bottom the angle goes as the root of the travel."""
        roots, angles = self._table
        root = math.sqrt(max(travel, 0))
        index = min(max(bisect_left(roots, root), 1), 360)
        share = min(1, (root - roots[index - 1]) / (roots[index] - roots[index - 1] or 1))
        return angles[index - 1] + share * (angles[index] - angles[index - 1])


@dataclass(frozen=True)
class SliderCrank(Linkage):
    """The shaft is `offset` in front of the slide's line. `side` is 1 with the shaft above the slide, and -1 below."""

    radius: float
    length: float
    offset: float = 0.0
    side: int = 1

    @staticmethod
    def of_stroke(stroke: float, length: float, offset: float = 0, side: int = 1) -> "SliderCrank":
        """Return the slider-crank that gives this stroke with a rod of this length."""
        shortened = math.sqrt(1 - 4 * offset**2 / (4 * length**2 - stroke**2))
        return SliderCrank(stroke / 2 * shortened, length, offset, side)

    @cached_property
    def bottom(self) -> float:
        """The crank's angle from the plumb line at bottom dead centre."""
        return -math.degrees(math.asin(self.offset / (self.radius + self.side * self.length)))

    def lean(self, angle: float) -> float:
        """Return the rod's angle from the plumb line, in radians."""
        return math.asin((self.radius * math.sin(math.radians(angle + self.bottom)) + self.offset) / self.length)

    def depth(self, angle: float) -> float:
        """Return the depth of the wrist below the shaft."""
        crank = self.radius * math.cos(math.radians(angle + self.bottom))
        return crank + self.side * self.length * math.cos(self.lean(angle))

    def travel(self, angle: float) -> float:
        return self.depth(0) - self.depth(angle)

    def arm(self, angle: float) -> float:
        crank = math.radians(angle + self.bottom)
        return self.radius * (math.sin(crank) + self.side * math.cos(crank) * math.tan(self.lean(angle)))

    def curvature(self, angle: float) -> float:
        crank = math.radians(angle + self.bottom)
        lean = self.lean(angle)
        swing = self.radius * math.cos(crank) ** 2 / (self.length * math.cos(lean) ** 3)
        return self.radius * (math.cos(crank) + self.side * (swing - math.sin(crank) * math.tan(lean)))


@dataclass(frozen=True)
class SineCrank(Linkage):
    """A block on the crank pin, in a slot of the slide that rises backwards by `tilt` degrees."""

    radius: float
    tilt: float = 0.0

    @property
    def amplitude(self) -> float:
        """Half the stroke."""
        return self.radius / math.cos(math.radians(self.tilt))

    @property
    def bottom(self) -> float:
        """The crank's angle from the plumb line at bottom dead centre."""
        return -self.tilt

    def depth(self, angle: float) -> float:
        """Return the depth of the slot's middle below the shaft."""
        return self.amplitude * math.cos(math.radians(angle))

    def travel(self, angle: float) -> float:
        return self.amplitude - self.depth(angle)

    def arm(self, angle: float) -> float:
        return self.amplitude * math.sin(math.radians(angle))

    def curvature(self, angle: float) -> float:
        return self.depth(angle)


def crank_pin_at(radius: float, plumb: float) -> complex:
    """Return a crank pin's x + iz from its shaft, so many degrees before it hangs plumb. It comes down at the front."""
    return cmath.rect(radius, -math.radians(90 + plumb))


@dataclass(frozen=True)
class Toggle(Linkage):
    """Two like links that stand straight at the bottom. A rod from a crank behind their knee pushes it straight."""

    link: float
    radius: float
    rod: float

    @staticmethod
    def of_stroke(stroke: float, link: float, rod: float) -> "Toggle":
        """Return the toggle that gives this stroke with links and a rod of these lengths."""
        rise = stroke / 2
        aside = math.sqrt(2 * link * rise - rise**2)
        return Toggle(link=link, radius=(2 * aside * rod - aside**2 - rise**2) / (4 * rod - 2 * aside), rod=rod)

    def pin(self, angle: float) -> complex:
        """Return the crank pin's x + iz from where the knee is at the bottom."""
        return self.rod + self.radius + crank_pin_at(self.radius, angle + 90)

    def lean(self, angle: float) -> float:
        """Return the links' angle from the plumb line, in radians."""
        apart = self.pin(angle) - self.link * 1j
        opening = math.acos((self.link**2 + abs(apart) ** 2 - self.rod**2) / (2 * self.link * abs(apart)))
        return cmath.phase(apart) + math.pi / 2 - opening

    def knee(self, angle: float) -> complex:
        """Return the knee's x + iz from where it is at the bottom."""
        return self.link * 1j * (1 - cmath.rect(1, self.lean(angle)))

    def swing(self, angle: float) -> float:
        """Return the links' turn for a radian of the shaft: both ends of the rod move alike along it."""
        rod = self.pin(angle) - self.knee(angle)
        pin = -1j * crank_pin_at(self.radius, angle + 90)
        return (pin / rod).real / (cmath.rect(self.link, self.lean(angle)) / rod).real

    def travel(self, angle: float) -> float:
        return 2 * self.knee(angle).imag

    def arm(self, angle: float) -> float:
        return 2 * self.link * math.sin(self.lean(angle)) * self.swing(angle)


def record_motion(s: Scope, linkage: Linkage, speed: Expr, nominal_angle: float) -> Expr:
    """Record the slide's speed and acceleration with their graphs, and return the shaft's angular speed."""
    omega = s.let("angular_speed", "ω", PI * speed / 30, "1/s")
    angles = range(0, 361, 4)
    rate = omega.value
    travel = [complex(angle, linkage.travel(angle)) for angle in angles]
    speeds = [complex(angle, rate * linkage.arm(angle) / 1000) for angle in angles]
    accelerations = [complex(angle, rate**2 * linkage.curvature(angle) / 1000) for angle in angles]
    s.take("top_speed", "v_max", max(abs(point.imag) for point in speeds), "m/s")
    s.take("working_speed", "v_n", rate * linkage.arm(nominal_angle) / 1000, "m/s")
    s.take("top_acceleration", "j_max", max(abs(point.imag) for point in accelerations), "m/s2")
    graphs = (("s", "mm"), travel), (("v", "m/s"), speeds), (("j", "m/s2"), accelerations)
    s.record.plot("motion", *(Panel(("α", "deg"), up, (Curve(tuple(points)),)) for up, points in graphs))
    return omega
