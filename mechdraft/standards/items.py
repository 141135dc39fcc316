"""Bought items: bearings, keys, fasteners, springs and motors."""

from dataclasses import dataclass
from itertools import pairwise

from mechdraft.language import Phrase, phrase
from mechdraft.standards.table import SLACK, first, rows


@dataclass(frozen=True)
class Bearing:
    """A radial bearing's sizes, and its `dynamic` and `static` load ratings in N."""

    series: str
    gost: str
    iso: str
    bore: float
    outside: float
    width: float
    chamfer: float
    dynamic: float
    static: float

    @property
    def kind(self) -> str:
        """It is "ball", "tapered" or "spherical"."""
        return "ball"

    def designation(self, shielded: bool = False) -> Phrase:
        """Return its name in a parts list. Only a ball bearing can be `shielded`."""
        if self.kind != "ball":
            return phrase(f"item.{self.kind}_bearing", gost=self.gost, iso=self.iso)
        if shielded:
            return phrase("item.shielded_bearing", gost=f"80{self.gost:0>3}", iso=self.iso)
        return phrase("item.bearing", gost=self.gost, iso=self.iso)


@dataclass(frozen=True)
class BallBearing(Bearing):
    """A deep-groove ball bearing. `shape` is the factor f0 of ISO 76."""

    shape: float


@dataclass(frozen=True)
class RollerBearing(Bearing):
    """A tapered or a spherical roller bearing.

    Its thrust factors hold below the ratio `e`, above it, and at rest. A tapered one reacts at its `load_centre`, from
    the back of its cup; `cone` and `cup` are the widths of its rings.
    """

    e: float
    low_thrust: float
    high_thrust: float
    static_thrust: float
    load_centre: float
    cone: float
    cup: float

    @property
    def kind(self) -> str:
        """It is "tapered" or "spherical", as the name of its series begins."""
        return self.series.partition("-")[0]


@dataclass(frozen=True)
class ThrustFactors:
    """A ball bearing's limit `e` and thrust factor `y`, at a relative thrust `load`."""

    load: float
    e: float
    y: float


def ball_thrust_factors(load: float) -> ThrustFactors:
    """Interpolate between the rows by a straight line. Beyond them the end rows hold, as ISO 281 allows."""
    table = rows("ball_thrust_factors", ThrustFactors)
    low, high = next(((a, b) for a, b in pairwise(table) if load <= b.load), table[-2:])
    share = min(1, max(0, (load - low.load) / (high.load - low.load)))
    return ThrustFactors(load, low.e + share * (high.e - low.e), low.y + share * (high.y - low.y))


def bearings(series: str = "light") -> list[Bearing]:
    """Return one series, from the smallest bore."""
    table = (*rows("ball_bearings", BallBearing), *rows("roller_bearings", RollerBearing))
    return [row for row in table if row.series == series]


def bearing_from(least_bore: float, series: str = "light") -> Bearing:
    """Return the smallest bearing of a series whose bore reaches `least_bore`."""
    wanted = f"{series.replace('-', ' ')} series bearing with a bore of {least_bore:.4g} mm or more"
    return first(bearings(series), lambda row: row.bore >= least_bore - SLACK, wanted)


def bearing_up_to(most_bore: float, series: str = "light") -> Bearing:
    """Return the largest bearing of a series whose bore is within `most_bore`."""
    wanted = f"{series.replace('-', ' ')} series bearing with a bore of {most_bore:.4g} mm or less"
    return first(reversed(bearings(series)), lambda row: row.bore <= most_bore + SLACK, wanted)


def bearing(bore: float, series: str = "light") -> Bearing:
    """Return the bearing of a series that has exactly this bore."""
    return first(
        bearings(series),
        lambda row: row.bore == bore,
        f"{series.replace('-', ' ')} series bearing with a bore of {bore:g} mm",
    )


@dataclass(frozen=True)
class KeySection:
    """A parallel key's section for shafts `up_to` a diameter, the depths of its keyways, and its range of lengths."""

    up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float


def key_section(shaft: float) -> KeySection:
    """Return the standard section for a shaft of this diameter."""
    return first(rows("keys", KeySection), lambda row: 6 < shaft <= row.up_to, f"key for a {shaft:g} mm shaft")


@dataclass(frozen=True)
class Bolt:
    """A hexagon bolt's thread and head. `clearance` is the diameter of the hole that it passes through."""

    diameter: float
    pitch: float
    across_flats: float
    head: float
    clearance: float
    washer: float
    """The spring washer's thickness, which is also its radial width."""

    @property
    def core(self) -> float:
        """The diameter at the root of its thread."""
        return round(self.diameter - 1.227 * self.pitch, 2)


def bolt(diameter: float) -> Bolt:
    """Return the bolt of exactly this diameter."""
    return first(rows("bolts", Bolt), lambda row: row.diameter == diameter, f"bolt M{diameter:g}")


def bolt_from(least: float) -> Bolt:
    """Return the smallest bolt whose diameter reaches `least`."""
    return first(rows("bolts", Bolt), lambda row: row.diameter >= least - SLACK, f"bolt of {least:.3g} mm or more")


@dataclass(frozen=True)
class Nut:
    """A thin hexagon nut, such as is locked against another on a shaft."""

    diameter: float
    pitch: float
    across_flats: float
    height: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its thread."""
        return phrase("item.thin_nut", d=self.diameter, pitch=self.pitch)


def thin_nut_up_to(most: float) -> Nut:
    """Return the largest thin nut whose thread is within the diameter `most`."""
    return first(reversed(rows("thin_nuts", Nut)), lambda row: row.diameter <= most, f"nut of M{most:g} or less")


@dataclass(frozen=True)
class DiscSpring:
    """A conical spring washer. `cone` is its free height less its thickness."""

    outside: float
    inside: float
    thickness: float
    cone: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its diameters and thickness."""
        return phrase("item.disc_spring", outside=self.outside, inside=self.inside, t=self.thickness)


def disc_spring_on(shaft: float) -> DiscSpring:
    """Return the smallest disc spring that passes over a shaft."""
    return first(rows("disc_springs", DiscSpring), lambda row: row.inside > shaft, f"disc spring for {shaft:g} mm")


@dataclass(frozen=True)
class Circlip:
    """A retaining ring for a shaft, with the diameter and the width of its groove."""

    shaft: float
    thickness: float
    groove: float
    groove_width: float
    radial: float


def circlip_up_to(most: float) -> Circlip:
    """Return the ring for the largest shaft within the diameter `most`."""
    wanted = f"retaining ring for a shaft of {most:g} mm or less"
    return first(reversed(rows("circlips", Circlip)), lambda row: row.shaft <= most, wanted)


@dataclass(frozen=True)
class ReliefGroove:
    """The groove that lets a grinding wheel run out at a shoulder, for diameters `up_to` a size."""

    up_to: float
    width: float
    depth: float
    radius: float


def relief_groove(diameter: float) -> ReliefGroove:
    """Return the groove beside a ground seat of this diameter."""
    wanted = f"relief groove for {diameter:g} mm"
    return first(rows("relief_grooves", ReliefGroove), lambda row: diameter <= row.up_to, wanted)


@dataclass(frozen=True)
class MotorFrame:
    """The mounting sizes of a motor on feet. `height` is from the feet to the axis."""

    name: str
    height: float
    shaft: float
    shaft_length: float
    shoulder_to_holes: float
    holes_along: float
    holes_across: float
    bolt: float
    diameter: float
    overall_height: float
    overall_length: float
    mass: float

    @property
    def holes(self) -> list[complex]:
        """The holes in its feet, in plan, with the shaft's shoulder at the origin and the shaft along +Y."""
        lines = (self.shoulder_to_holes, self.shoulder_to_holes + self.holes_along)
        return [complex(side * self.holes_across / 2, -line) for line in lines for side in (-1, 1)]

    @property
    def foot_margin(self) -> float:
        """From a hole to the foot's edges."""
        return max(12, self.bolt)

    @property
    def foot(self) -> float:
        """The thickness of its feet."""
        return max(9, round(self.height / 9))


@dataclass(frozen=True)
class Motor:
    """A catalogue's motor, with its rated power in kW and its speed in rpm."""

    name: str
    cyrillic: str
    power: float
    speed: float
    frame: str

    @property
    def mounting(self) -> MotorFrame:
        """The sizes of the frame that it is built in."""
        return first(rows("motor_frames", MotorFrame), lambda row: row.name == self.frame, f"frame {self.frame}")

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, with its power and speed."""
        return phrase("item.motor", latin=self.name, cyrillic=self.cyrillic, power=self.power, speed=self.speed)


def point_motors() -> tuple[Motor, ...]:
    """Return the motors that are made for railway point machines."""
    return rows("point_motors", Motor)


def induction_motors() -> tuple[Motor, ...]:
    """Return the general-purpose four-pole motors, from the least power up."""
    return rows("induction_motors", Motor)


@dataclass(frozen=True)
class PinCoupling:
    """One size of bushed-pin coupling, with its rated torque in N*m."""

    torque: float
    largest_bore: float
    diameter: float
    circle: float
    pins: int
    pin: float
    bush: float
    bush_length: float


def pin_couplings() -> tuple[PinCoupling, ...]:
    """Return all the sizes, from the least torque up."""
    return rows("pin_couplings", PinCoupling)


@dataclass(frozen=True)
class ThrustBearing:
    """A roller thrust bearing's sizes, and its `dynamic` load rating in N."""

    gost: str
    iso: str
    bore: float
    outside: float
    height: float
    dynamic: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its GOST and ISO numbers."""
        return phrase("item.thrust_bearing", gost=self.gost, iso=self.iso)


def thrust_bearings() -> tuple[ThrustBearing, ...]:
    """Return all the sizes, from the smallest bore."""
    return rows("thrust_bearings", ThrustBearing)
