"""Life (ISO 281), static load (ISO 76) and speed of rolling bearings, and pressure in plain bushes."""

from collections.abc import Sequence
from dataclasses import dataclass

from mechdraft.language import phrase
from mechdraft.record.formula import Expr, lift, most, variable
from mechdraft.record.record import Record, Scope
from mechdraft.standards.bearings import BallBearing, Bearing, RollerBearing, ball_thrust_factors

SERVICE_FACTOR = variable("K_s", 1.2)
"""For a machine that runs in short bursts and must be reliable."""
ALLOWABLE_BUSH_PRESSURE = 10

SERIES = {
    "ball": ("extra-light", "light", "medium"),
    "tapered": ("tapered-light", "tapered-medium"),
    "spherical": ("spherical-light", "spherical-medium"),
}
RADIAL_FACTORS = {"ball": 0.56, "tapered": 0.4, "spherical": 0.67}
"""The factor X of the equivalent load, where the thrust is above the ratio e."""
STATIC_FACTORS = {"ball": 0.6, "tapered": 0.5, "spherical": 1.0}
"""The factor X_0 of the static load (ISO 76)."""
BALL_STATIC_THRUST = 0.5
SPEED_FACTORS = {"ball": 550_000, "spherical": 300_000}
"""The most speed in oil times the mean diameter, for the kinds whose table has no speeds."""
GREASE_SHARE = 0.75
"""The most speed in grease over that in oil."""
INDUCED_THRUST = 0.6
"""A tapered bearing's own thrust, over Fr / Y: the figure of the maker whose ratings the table holds."""


@dataclass(frozen=True)
class BearingDuty:
    """`overload` is the peak load over the running one. A bearing runs in oil unless it is `greased`."""

    speed: Expr
    life: Expr
    overload: Expr = SERVICE_FACTOR
    greased: bool = False


@dataclass(frozen=True)
class SupportLoads:
    """The radial loads on supports A and B in one direction of running, and the thrust, positive towards B."""

    radial: tuple[Expr, Expr]
    thrust: Expr | None = None


def rating_life(s: Scope, rating: Expr, load: Expr, speed: Expr, rollers: bool = False) -> Expr:
    """Record and return the basic rating life, in hours."""
    turns = s.let("bearing_turns", "L", (rating / load) ** (lift(10) / 3 if rollers else 3), "Mrev", "ISO 281")
    return s.let("bearing_life", "L_h", turns * 1e6 / (60 * speed), "h")


def reaction_offset(bearing: Bearing) -> float:
    """Return how far inwards of its middle a bearing reacts, when a tapered pair is set face to face."""
    return bearing.load_centre - bearing.width / 2 if isinstance(bearing, RollerBearing) and bearing.load_centre else 0


def axial_loads(s: Scope, pair: Sequence[Bearing], radial: Sequence[Expr], thrust: Expr | None) -> list[Expr | None]:
    """Return the axial loads on supports A and B, from a `thrust` that is positive towards B."""
    if pair[0].kind != "tapered":
        if not thrust or not thrust.value:
            return [None, None]
        return [None, thrust] if thrust.value > 0 else [-thrust, None]
    own = [
        s.let(
            f"induced_thrust@{name}",
            f"S_{name}",
            INDUCED_THRUST * load / variable(f"Y_{name}", bearing.high_thrust),
            "N",
        )
        for name, bearing, load in zip("AB", pair, radial, strict=True)
        if isinstance(bearing, RollerBearing)
    ]
    at_a, at_b = own
    pressed = (at_b - thrust, at_a + thrust) if thrust else (at_b, at_a)
    return [
        s.let(f"axial_load@{name}", f"F_a{name}", most(*both), "N")
        for name, *both in zip("AB", own, pressed, strict=True)
    ]


def equivalent_load(s: Scope, bearing: Bearing, radial: Expr, axial: Expr | None) -> Expr:
    """Return the radial load that wears the bearing as much as both loads do, before the service factor."""
    if not axial:
        return radial
    if isinstance(bearing, BallBearing):
        relative = variable("f_0", bearing.shape) * axial / variable("C_0", bearing.static, "N")
        factors = ball_thrust_factors(s.let("relative_thrust", "q", relative).value)
        e, low, high = factors.e, 0.0, factors.y
    else:
        assert isinstance(bearing, RollerBearing)
        e, low, high = bearing.e, bearing.low_thrust, bearing.high_thrust
    s.take("thrust_limit", "e", e, "", "ISO 281")
    heavy = axial.value > e * radial.value
    counts = heavy or bool(low)
    factors_scope = s.reported_if(counts)
    x = factors_scope.take("radial_factor", "X", RADIAL_FACTORS[bearing.kind] if heavy else 1)
    y = factors_scope.take("thrust_factor", "Y", high if heavy else low)
    return x * radial + y * axial if counts else radial


def static_load(bearing: Bearing, radial: Expr, axial: Expr | None) -> Expr:
    """Return the radial load that dents the bearing as much as both loads do."""
    if not axial:
        return radial
    thrust_factor = bearing.static_thrust if isinstance(bearing, RollerBearing) else BALL_STATIC_THRUST
    return most(radial, variable("X_0", STATIC_FACTORS[bearing.kind]) * radial + variable("Y_0", thrust_factor) * axial)


@dataclass(frozen=True)
class _Loading:
    """What one support carries in one case, found off the record."""

    case: int
    support: int
    radial: float
    axial: float
    equivalent: float
    static: float


def _loadings(pair: Sequence[Bearing], cases: Sequence[SupportLoads]) -> list[_Loading]:
    trial, loadings = Record().scope("trial"), []
    for number, case in enumerate(cases):
        axials = axial_loads(trial, pair, case.radial, case.thrust)
        for index, (bearing, radial, axial) in enumerate(zip(pair, case.radial, axials, strict=True)):
            loadings.append(
                _Loading(
                    case=number,
                    support=index,
                    radial=radial.value,
                    axial=axial.value if axial else 0,
                    equivalent=round(equivalent_load(trial, bearing, radial, axial).value, 6),
                    static=static_load(bearing, radial, axial).value,
                )
            )
    return loadings


def check_supports(shaft: Scope, pair: Sequence[Bearing], cases: Sequence[SupportLoads], duty: BearingDuty) -> None:
    """Check both bearings of a shaft, each in its worst case. The first of the `cases` is the one on the record.

    Where they are alike, only the one with the shorter life is worked through.
    """
    s, loadings = shaft.about("bearing"), _loadings(pair, cases)
    bearing_a, bearing_b = pair
    alike = bearing_a == bearing_b
    for group in [loadings] if alike else [[each for each in loadings if each.support == index] for index in range(2)]:
        worst = max(group, key=lambda each: each.equivalent)
        name, bearing = "AB"[worst.support], pair[worst.support]
        own = s if alike else s.record.scope(f"support_{name.lower()}", phrase("tag.support", n=name), "bearing")
        own.select("bearing", bearing.designation())
        if worst.equivalent > 0:
            case = _state_other_direction(s, cases[worst.case]) if worst.case else cases[0]
            axial = axial_loads(s, pair, case.radial, case.thrust)[worst.support]
            s.record.note("support_checked", at=name)
            _check_life(own, bearing, equivalent_load(own, bearing, case.radial[worst.support], axial), duty)
            heaviest = max(group, key=lambda each: each.static)
            radial = own.take("static_radial_load", "F_r0", heaviest.radial, "N")
            axial = own.take("static_axial_load", "F_a0", heaviest.axial, "N") if heaviest.axial else None
            _check_static(own, bearing, static_load(bearing, radial, axial), duty)
        _check_speed(own, bearing, duty)


def _state_other_direction(s: Scope, case: SupportLoads) -> SupportLoads:
    s.record.note("other_direction")
    at_a, at_b = (
        s.take(f"reverse_load@{name}", f"R′_{name}", load.value, "N")
        for name, load in zip("AB", case.radial, strict=True)
    )
    return SupportLoads((at_a, at_b), case.thrust)


def _check_life(s: Scope, bearing: Bearing, load: Expr, duty: BearingDuty) -> None:
    rating = s.take("bearing_rating", "C", bearing.dynamic, "N")
    equivalent = s.let("bearing_equivalent_load", "P", load * SERVICE_FACTOR, "N")
    s.check("bearing_life", rating_life(s, rating, equivalent, duty.speed, bearing.kind != "ball"), ">=", duty.life)


def _check_static(s: Scope, bearing: Bearing, load: Expr, duty: BearingDuty) -> None:
    peak = s.let("bearing_static_load", "P_0", duty.overload * load, "N", "ISO 76")
    s.check("bearing_static_load", peak, "<=", s.take("bearing_static_rating", "C_0", bearing.static, "N"))


def _check_speed(s: Scope, bearing: Bearing, duty: BearingDuty) -> None:
    if isinstance(bearing, RollerBearing) and bearing.oil_speed:
        in_oil = bearing.oil_speed
    else:
        in_oil = round(SPEED_FACTORS[bearing.kind] / ((bearing.bore + bearing.outside) / 2), -1)
    limit = s.take("bearing_speed_limit", "[n]", GREASE_SHARE * in_oil if duty.greased else in_oil, "rpm")
    s.check("bearing_speed", duty.speed, "<=", limit)


def check_bearing(scope: Scope, bearing: Bearing, radial: Expr, duty: BearingDuty, shielded: bool = False) -> None:
    """Check a bearing under a radial load alone, its inner ring turning, below 100 °C."""
    s = scope.about("bearing")
    s.select("bearing", bearing.designation(shielded))
    load = s.let("bearing_load", "F_r", radial, "N")
    _check_life(s, bearing, load, duty)
    _check_static(s, bearing, load, duty)
    _check_speed(s, bearing, duty)


def check_pressure(s: Scope, leaf: str, force: Expr, area: Expr, allowed: float) -> None:
    """Check the mean pressure, in MPa, between two faces that slide."""
    s.check(leaf, s.let(leaf, "p", force / area, "MPa"), "<=", variable("[p]", allowed, "MPa"))


def check_bush(scope: Scope, load: Expr, diameter: Expr, length: Expr) -> None:
    """Check the pressure in a bronze bush that turns slowly, or seldom."""
    check_pressure(scope.about("bush"), "bush_pressure", load, diameter * length, allowed=ALLOWABLE_BUSH_PRESSURE)
