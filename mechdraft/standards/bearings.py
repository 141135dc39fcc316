"""Rolling bearings: ball, tapered, spherical and thrust."""

from dataclasses import dataclass
from itertools import pairwise

from mechdraft.language import Phrase, phrase
from mechdraft.language.messages import message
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
    oil_speed: float
    """The catalogue's limit in oil, in rpm; or 0 if the table has none."""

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
    wanted = message(
        "{series} series bearing with a bore of {least_bore:.4g} mm or more",
        series=series.replace("-", " "),
        least_bore=least_bore,
    )
    return first(bearings(series), lambda row: row.bore >= least_bore - SLACK, wanted)


def bearing_up_to(most_bore: float, series: str = "light") -> Bearing:
    """Return the largest bearing of a series whose bore is within `most_bore`."""
    wanted = message(
        "{series} series bearing with a bore of {most_bore:.4g} mm or less",
        series=series.replace("-", " "),
        most_bore=most_bore,
    )
    return first(reversed(bearings(series)), lambda row: row.bore <= most_bore + SLACK, wanted)


def bearing(bore: float, series: str = "light") -> Bearing:
    """Return the bearing of a series that has exactly this bore."""
    return first(
        bearings(series),
        lambda row: row.bore == bore,
        message("{series} series bearing with a bore of {bore:g} mm", series=series.replace("-", " "), bore=bore),
    )


@dataclass(frozen=True)
class ThrustBearing:
    """A roller thrust bearing's sizes, its `dynamic` and `static` load ratings in N, and its speed in rpm."""

    gost: str
    iso: str
    bore: float
    outside: float
    height: float
    dynamic: float
    static: float
    oil_speed: float

    @property
    def designation(self) -> Phrase:
        """Its name in a parts list, by its GOST and ISO numbers."""
        return phrase("item.thrust_bearing", gost=self.gost, iso=self.iso)


def thrust_bearings() -> tuple[ThrustBearing, ...]:
    """Return all the sizes, from the smallest bore."""
    return rows("thrust_bearings", ThrustBearing)
