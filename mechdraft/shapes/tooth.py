"""The shape of an involute tooth as a rack cutter generates it (basic rack of GOST 13755 and ISO 53, profile A)."""

import math
from dataclasses import dataclass
from functools import cached_property

from mechdraft.record.formula import bisect, involute
from mechdraft.standards.materials import GearSteel

PRESSURE_ANGLE = 20.0
ADDENDUM = 1.0
CLEARANCE = 0.25
CUTTER_TIP_RADIUS = 0.38
USUAL_GRADE = 8
"""The accuracy grade of teeth that are hobbed."""

_ALPHA = math.radians(PRESSURE_ANGLE)

Polar = tuple[float, float]
"""A radius, and an angle in radians from the middle of the tooth."""


@dataclass(frozen=True)
class Tooth:
    """A gear's teeth, in the section across its axis.

    `module` is the normal one. `helix` is in degrees, and positive for a right hand; a `herringbone` has that hand in
    its first half. `thinning` is taken off the tooth along the normal to its flanks, to give backlash.
    """

    module: float
    teeth: int
    shift: float
    tip_diameter: float
    root_diameter: float
    thinning: float = 0.0
    helix: float = 0.0
    herringbone: bool = False

    @property
    def _stretch(self) -> float:
        """Of the cutter, from its normal section to the transverse one."""
        return 1 / math.cos(math.radians(self.helix))

    @property
    def _pressure_angle(self) -> float:
        return math.atan(math.tan(_ALPHA) * self._stretch)

    @property
    def pitch_diameter(self) -> float:
        return self.module * self.teeth * self._stretch

    @property
    def base_radius(self) -> float:
        return self.pitch_diameter / 2 * math.cos(self._pressure_angle)

    @property
    def thickness(self) -> float:
        """Along the pitch circle."""
        normal = self.module * (math.pi / 2 + 2 * self.shift * math.tan(_ALPHA)) - self.thinning / math.cos(_ALPHA)
        return normal * self._stretch

    def twist(self, offset: float) -> float:
        """How far the section at an offset from the middle of the face is turned, in radians."""
        return (
            2
            * math.tan(math.radians(self.helix))
            / self.pitch_diameter
            * (-abs(offset) if self.herringbone else offset)
        )

    def normal_thickness(self, diameter: float) -> float:
        lead_angle = math.atan(math.tan(math.radians(self.helix)) * diameter / self.pitch_diameter)
        return diameter * self.half_angle(diameter / 2) * math.cos(lead_angle)

    def roll(self, radius: float) -> float:
        """The angle through which the generating line has rolled when the involute reaches a radius."""
        return math.sqrt(max(0.0, (radius / self.base_radius) ** 2 - 1))

    def half_angle(self, radius: float) -> float:
        """From the middle of the tooth to its involute flank."""
        pressure = math.acos(min(1.0, self.base_radius / radius))
        return self.thickness / self.pitch_diameter + involute(self._pressure_angle) - involute(pressure)

    def _trochoid(self, normal: float) -> Polar:
        """The point cut by the cutter's tip rounding where its normal makes this angle with the radius."""
        pitch_radius = self.pitch_diameter / 2
        rounding = CUTTER_TIP_RADIUS * self.module
        depth = pitch_radius - self.root_diameter / 2 - rounding
        gap = math.pi * self.module - self.thickness / self._stretch
        offset = gap / 2 - depth * math.tan(_ALPHA) - rounding / math.cos(_ALPHA)
        # The normal at the point of cut passes through the pitch point; that fixes how far the cutter has rolled.
        below = depth + rounding * math.cos(normal)
        across, along = below * math.tan(normal) / self._stretch, pitch_radius - below
        rolled = (across - (offset + rounding * math.sin(normal)) * self._stretch) / pitch_radius
        return math.hypot(across, along), math.pi / self.teeth - (math.atan2(across, along) - rolled)

    @property
    def undercut(self) -> bool:
        """Whether the cutter's straight flank reaches past the point where the line of action meets the base circle."""
        pitch_radius = self.pitch_diameter / 2
        straight = pitch_radius - self.root_diameter / 2 - CUTTER_TIP_RADIUS * self.module * (1 - math.sin(_ALPHA))
        return straight > pitch_radius * math.sin(self._pressure_angle) ** 2

    @cached_property
    def _last_normal(self) -> float:
        last = math.pi / 2 - _ALPHA
        if not self.undercut:
            return last
        at_base = bisect(lambda normal: self._trochoid(normal)[0] - self.base_radius, 0, last)

        def beyond_flank(normal: float) -> float:
            radius, angle = self._trochoid(normal)
            return angle - self.half_angle(radius)

        return bisect(beyond_flank, at_base, last) if beyond_flank(at_base) < 0 else at_base

    @property
    def involute_start(self) -> float:
        """The radius at which the fillet, or the undercut, gives way to the involute."""
        radius, _ = self._trochoid(self._last_normal)
        return radius

    def fillet(self, count: int) -> list[Polar]:
        """Points of the trochoid, from the root circle to where the involute begins."""
        last = self._last_normal
        # Even steps in the normal crowd the points at the root, even steps in its tangent at the flank.
        steps = [index / (count - 1) for index in range(count)]
        return [self._trochoid((step * last + math.atan(step * math.tan(last))) / 2) for step in steps]

    def flank(self, count: int, outer_radius: float) -> list[Polar]:
        """Points of the involute, from the end of the fillet out to a radius."""
        low, high = self.roll(self.involute_start), self.roll(outer_radius)
        radii = [self.base_radius * math.hypot(1, low + (high - low) * index / (count - 1)) for index in range(count)]
        return [(radius, self.half_angle(radius)) for radius in radii]


@dataclass(frozen=True)
class CommonNormal:
    """The length of the common normal over some teeth, and its deviations."""

    teeth: int
    length: float
    upper: float
    lower: float


@dataclass(frozen=True)
class Gear:
    """All that the model and the drawing need to know of a toothed rim."""

    tooth: Tooth
    width: float
    span: CommonNormal
    steel: GearSteel
    grade: int = USUAL_GRADE


@dataclass(frozen=True)
class RackSizes:
    """`holes` are measured from the left end."""

    module: float
    teeth: int
    helix: float
    herringbone: bool
    width: float
    height: float
    thinning: float
    steel: GearSteel
    hole: float
    holes: tuple[float, ...]
