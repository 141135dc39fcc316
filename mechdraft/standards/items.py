"""Bought items: bearings, keys, fasteners, springs and motors."""

from dataclasses import dataclass
from itertools import pairwise

from mechdraft.language import Phrase, phrase
from mechdraft.standards.table import SLACK, first, rows


@dataclass(frozen=True)
class Bearing:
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
        return "ball"

    def designation(self, shielded: bool = False) -> Phrase:
        if self.kind != "ball":
            return phrase(f"item.{self.kind}_bearing", gost=self.gost, iso=self.iso)
        if shielded:
            return phrase("item.shielded_bearing", gost=f"80{self.gost:0>3}", iso=self.iso)
        return phrase("item.bearing", gost=self.gost, iso=self.iso)


@dataclass(frozen=True)
class BallBearing(Bearing):
    shape: float


@dataclass(frozen=True)
class RollerBearing(Bearing):
    e: float
    low_thrust: float
    high_thrust: float
    static_thrust: float
    load_centre: float
    cone: float
    cup: float

    @property
    def kind(self) -> str:
        return self.series.partition("-")[0]


@dataclass(frozen=True)
class ThrustFactors:
    load: float
    e: float
    y: float


def ball_thrust_factors(load: float) -> ThrustFactors:
    """Between the rows by a straight line. Beyond them the end rows hold, as ISO 281 allows."""
    table = rows("ball_thrust_factors", ThrustFactors)
    low, high = next(((a, b) for a, b in pairwise(table) if load <= b.load), table[-2:])
    share = min(1, max(0, (load - low.load) / (high.load - low.load)))
    return ThrustFactors(load, low.e + share * (high.e - low.e), low.y + share * (high.y - low.y))


def bearings(series: str = "light") -> list[Bearing]:
    table = (*rows("ball_bearings", BallBearing), *rows("roller_bearings", RollerBearing))
    return [row for row in table if row.series == series]


def bearing_from(least_bore: float, series: str = "light") -> Bearing:
    wanted = f"{series.replace('-', ' ')} series bearing with a bore of {least_bore:.4g} mm or more"
    return first(bearings(series), lambda row: row.bore >= least_bore - SLACK, wanted)


def bearing_up_to(most_bore: float, series: str = "light") -> Bearing:
    wanted = f"{series.replace('-', ' ')} series bearing with a bore of {most_bore:.4g} mm or less"
    return first(reversed(bearings(series)), lambda row: row.bore <= most_bore + SLACK, wanted)


def bearing(bore: float, series: str = "light") -> Bearing:
    return first(
        bearings(series),
        lambda row: row.bore == bore,
        f"{series.replace('-', ' ')} series bearing with a bore of {bore:g} mm",
    )


@dataclass(frozen=True)
class KeySection:
    up_to: float
    width: float
    height: float
    shaft_depth: float
    hub_depth: float
    shortest: float
    longest: float


def key_section(shaft: float) -> KeySection:
    return first(rows("keys", KeySection), lambda row: 6 < shaft <= row.up_to, f"key for a {shaft:g} mm shaft")


@dataclass(frozen=True)
class Bolt:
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
    return first(rows("bolts", Bolt), lambda row: row.diameter == diameter, f"bolt M{diameter:g}")


def bolt_from(least: float) -> Bolt:
    return first(rows("bolts", Bolt), lambda row: row.diameter >= least - SLACK, f"bolt of {least:.3g} mm or more")


@dataclass(frozen=True)
class Nut:
    diameter: float
    pitch: float
    across_flats: float
    height: float

    @property
    def designation(self) -> Phrase:
        return phrase("item.thin_nut", d=self.diameter, pitch=self.pitch)


def thin_nut_up_to(most: float) -> Nut:
    return first(reversed(rows("thin_nuts", Nut)), lambda row: row.diameter <= most, f"nut of M{most:g} or less")


@dataclass(frozen=True)
class DiscSpring:
    outside: float
    inside: float
    thickness: float
    cone: float

    @property
    def designation(self) -> Phrase:
        return phrase("item.disc_spring", outside=self.outside, inside=self.inside, t=self.thickness)


def disc_spring_on(shaft: float) -> DiscSpring:
    return first(rows("disc_springs", DiscSpring), lambda row: row.inside > shaft, f"disc spring for {shaft:g} mm")


@dataclass(frozen=True)
class Circlip:
    shaft: float
    thickness: float
    groove: float
    groove_width: float
    radial: float


def circlip_up_to(most: float) -> Circlip:
    wanted = f"retaining ring for a shaft of {most:g} mm or less"
    return first(reversed(rows("circlips", Circlip)), lambda row: row.shaft <= most, wanted)


@dataclass(frozen=True)
class ReliefGroove:
    up_to: float
    width: float
    depth: float
    radius: float


def relief_groove(diameter: float) -> ReliefGroove:
    wanted = f"relief groove for {diameter:g} mm"
    return first(rows("relief_grooves", ReliefGroove), lambda row: diameter <= row.up_to, wanted)


@dataclass(frozen=True)
class MotorFrame:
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
        """In plan, with the shaft's shoulder at the origin and the shaft along +Y."""
        lines = (self.shoulder_to_holes, self.shoulder_to_holes + self.holes_along)
        return [complex(side * self.holes_across / 2, -line) for line in lines for side in (-1, 1)]

    @property
    def foot_margin(self) -> float:
        """From a hole to the foot's edges."""
        return max(12, self.bolt)

    @property
    def foot(self) -> float:
        """Its thickness."""
        return max(9, round(self.height / 9))


@dataclass(frozen=True)
class Motor:
    name: str
    cyrillic: str
    power: float
    speed: float
    frame: str

    @property
    def mounting(self) -> MotorFrame:
        return first(rows("motor_frames", MotorFrame), lambda row: row.name == self.frame, f"frame {self.frame}")

    @property
    def designation(self) -> Phrase:
        return phrase("item.motor", latin=self.name, cyrillic=self.cyrillic, power=self.power, speed=self.speed)


def point_motors() -> tuple[Motor, ...]:
    return rows("point_motors", Motor)


def induction_motors() -> tuple[Motor, ...]:
    return rows("induction_motors", Motor)


@dataclass(frozen=True)
class PinCoupling:
    torque: float
    largest_bore: float
    diameter: float
    circle: float
    pins: int
    pin: float
    bush: float
    bush_length: float


def pin_couplings() -> tuple[PinCoupling, ...]:
    return rows("pin_couplings", PinCoupling)


@dataclass(frozen=True)
class ThrustBearing:
    gost: str
    iso: str
    bore: float
    outside: float
    height: float
    dynamic: float

    @property
    def designation(self) -> Phrase:
        return phrase("item.thrust_bearing", gost=self.gost, iso=self.iso)


def thrust_bearings() -> tuple[ThrustBearing, ...]:
    return rows("thrust_bearings", ThrustBearing)
