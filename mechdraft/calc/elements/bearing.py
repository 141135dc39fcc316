"""Life of rolling bearings (ISO 281) and pressure in plain bushes."""

from collections.abc import Sequence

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
INDUCED_THRUST = 0.6
"""A tapered bearing's own thrust, over Fr / Y: the figure of the maker whose ratings the table holds."""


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
    if not (heavy or low):
        return radial
    return (
        s.take("radial_factor", "X", RADIAL_FACTORS[bearing.kind] if heavy else 1) * radial
        + s.take("thrust_factor", "Y", high if heavy else low) * axial
    )


def check_supports(
    shaft: Scope, pair: Sequence[Bearing], radial: Sequence[Expr], thrust: Expr | None, speed: Expr, life: Expr
) -> None:
    """Check both bearings of a shaft. Where they are alike, only the one with the greater load is worked through."""
    s = shaft.about("bearing")
    axial = axial_loads(s, pair, radial, thrust)
    loads = [equivalent_load(Record().scope("trial"), *each).value for each in zip(pair, radial, axial, strict=True)]
    bearing_a, bearing_b = pair
    alike = bearing_a == bearing_b
    for index in [loads.index(max(loads))] if alike else range(2):
        name, bearing = "AB"[index], pair[index]
        own = s if alike else s.record.scope(f"support_{name.lower()}", phrase("tag.support", n=name), "bearing")
        own.select("bearing", bearing.designation())
        if loads[index] > 0:
            s.record.note("support_checked", at=name)
            _check_life(own, bearing, equivalent_load(own, bearing, radial[index], axial[index]), speed, life)


def _check_life(s: Scope, bearing: Bearing, load: Expr, speed: Expr, life: Expr) -> None:
    rating = s.take("bearing_rating", "C", bearing.dynamic, "N")
    equivalent = s.let("bearing_equivalent_load", "P", load * SERVICE_FACTOR, "N")
    s.check("bearing_life", rating_life(s, rating, equivalent, speed, bearing.kind != "ball"), ">=", life)
    s.check("bearing_static_load", equivalent, "<=", s.take("bearing_static_rating", "C_0", bearing.static, "N"))


def check_bearing(
    scope: Scope, bearing: Bearing, radial: Expr, speed: Expr, life: Expr, shielded: bool = False
) -> None:
    """Check a ball bearing under a radial load alone, its inner ring turning, below 100 °C."""
    s = scope.about("bearing")
    s.select("bearing", bearing.designation(shielded))
    _check_life(s, bearing, s.let("bearing_load", "F_r", radial, "N"), speed, life)


def check_pressure(s: Scope, leaf: str, force: Expr, area: Expr, allowed: float) -> None:
    """Check the mean pressure, in MPa, between two faces that slide."""
    s.check(leaf, s.let(leaf, "p", force / area, "MPa"), "<=", variable("[p]", allowed, "MPa"))


def check_bush(scope: Scope, load: Expr, diameter: Expr, length: Expr) -> None:
    """Check the pressure in a bronze bush that turns slowly, or seldom."""
    check_pressure(scope.about("bush"), "bush_pressure", load, diameter * length, allowed=ALLOWABLE_BUSH_PRESSURE)
