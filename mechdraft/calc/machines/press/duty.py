"""What a press is asked for, with the sizes of its die space filled in."""

from dataclasses import dataclass

from mechdraft.params.press import CrankPress, Press
from mechdraft.record.formula import Expr, cbrt, round_up
from mechdraft.record.record import Record, Scope

THROAT = 33
ADJUSTMENTS = {"open": 9, "closed": 13, "forging": 2}
SPACES = {"open": (63, 110, 36, 13), "closed": (70, 78, 36, 13), "forging": (44, 46, 26, 9)}
"""The table's depth and width, the die height and the bolster. Like the sizes above, each is so many millimetres for
the cube root of the force in kN. Dies for forging and coining are small for their force.
"""
STROKE_USE = {"blanking": 0.6, "drawing": 0.45, "upsetting": 0.5, "coining": 0.8, "hot-forging": 0.2}
FED_FROM = 70
"""A press of so many strokes a minute has a feed, and works at each stroke."""
HAND_FED_RATE = 25
"""The sheets that are put into a slower press of 1 MN in a minute. Larger presses take larger ones, and fewer."""
MOST_ENGAGEMENTS = 30
"""In a minute. A press that works oftener runs continuously."""

TORQUE_FIELDS = "force, stroke"
POWER_FIELDS = "force, stroke, strokes_per_minute"
"""The fields that a refusal names where the torque or the power is beyond what can be built."""


@dataclass(frozen=True)
class PressDuty:
    """The force, stroke and speed that a press is asked for, and its die space. The `table` is its depth and width."""

    design: Press
    force: Expr
    stroke: Expr
    speed: Expr
    friction: Expr
    air: Expr
    die_height: float
    adjustment: float
    table: tuple[float, float]
    throat: float
    bolster: float

    @property
    def table_depth(self) -> float:
        """The table's size from front to back."""
        return self.table[0]

    @property
    def table_width(self) -> float:
        """The table's size from left to right."""
        return self.table[1]

    @property
    def closed(self) -> bool:
        """Whether the frame is closed."""
        return self.design.closed

    @property
    def unguided(self) -> float:
        """How far the slide can come down out of its gibs, which in an open frame end above the die space."""
        return 0 if self.closed else self.stroke.value + self.adjustment

    @property
    def usual_use(self) -> float:
        """The usual share of the continuous strokes that do work."""
        kind = self.design.job_kind
        if self.speed.value >= FED_FROM and kind != "hot-forging":
            return 1.0
        by_hand = HAND_FED_RATE * (1e6 / self.force.value) ** 0.45 / self.speed.value
        return min(STROKE_USE[kind], round(by_hand, 2)) if kind in ("blanking", "drawing") else STROKE_USE[kind]

    @property
    def continuous(self) -> bool:
        """Whether it runs on without stopping between strokes."""
        use = self.design.stroke_use or self.usual_use
        return use >= 1 or use * self.speed.value > MOST_ENGAGEMENTS

    @property
    def scale(self) -> float:
        """A length that grows as sections that carry the force do: 100 mm at 1 MN."""
        return self.force.value**0.5 / 10


def given_or(s: Scope, leaf: str, symbol: str, given: float | None, usual: float, unit: str = "mm") -> Expr:
    """Record a size that a field of the design fixes, or else its usual value."""
    return s.take(leaf, symbol, usual, unit) if given is None else s.given(leaf, symbol, given, unit)


def read_duty(record: Record, design: Press) -> PressDuty:
    """Record a design's input, and fill in the sizes of the die space that it leaves out."""
    record.heading("input")
    s = record.scope("input", topic="press")
    force = s.given("force", "P", design.force, "N")
    stroke = s.given("stroke", "S", design.stroke, "mm")
    speed = s.given("strokes_per_minute", "n", design.rate, "1/min")
    friction = s.given("friction", "f", design.friction)
    air = s.given("air_pressure", "p_a", design.air_pressure, "MPa")

    record.heading("die_space")
    record.note("die_space")
    s = record.scope("space")
    closed = design.closed
    root = s.let("size", "k_P", cbrt(force / 1000))

    def size(leaf: str, symbol: str, given: float | None, factor: float, step: float = 10) -> float:
        return given_or(s, leaf, symbol, given, round_up(factor * root.value, step)).value

    depth, width = design.table or (None, None)
    crank = design if isinstance(design, CrankPress) else None
    if crank and crank.throat and not depth:
        depth = 2 * crank.throat - 30
    frame = "closed" if closed else "open"
    work = frame if crank and not crank.traits.for_coining else "forging"
    deep, wide, high, thick = SPACES[work if closed else frame]
    depth = size("table_depth", "B_t", depth, deep)
    width = size("table_width", "L_t", width, wide)
    usual = round_up(max(THROAT * root.value, depth / 2 + 15), 5)
    throat = given_or(s, "throat", "a", crank.throat, usual).value if crank and not closed else 0
    height = size("die_height", "H", design.die_height, high)
    adjustment = 0.0
    if crank:
        usual = min(ADJUSTMENTS[work], 0.4 * height / root.value)
        adjustment = size("adjustment", "ΔH", crank.adjustment, usual, 5)
        s.check("adjustment", record["space.adjustment"], "<=", 0.6 * record["space.die_height"])
    bolster = size("bolster", "h_b", None, thick, 5)
    return PressDuty(
        design=design,
        force=force,
        stroke=stroke,
        speed=speed,
        friction=friction,
        air=air,
        die_height=height,
        adjustment=adjustment,
        table=(depth, width),
        throat=throat,
        bolster=bolster,
    )
