"""The main shaft in its four forms: its proportions, and the force on the slide that its fatigue strength allows."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.elements.shaft.fatigue import size_factor
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.record.formula import Expr, lift, round_up, sqrt, variable
from mechdraft.record.record import Scope
from mechdraft.standards.presses import PressSteel, press_steel
from mechdraft.standards.splines import Spline

SINGLE_STROKES = variable("n", 1.3), variable("K", 0.8)
CONTINUOUS = variable("n", 1.7), variable("K", 1.0)
"""The safety and the factor of the equivalent load, for each way of working."""
FILLET = 0.08
"""At a journal's shoulder and a crank pin's, over the journal."""
ALLOYED_FROM = 2e6
ENDURANCE = {"steel-45": 280, "steel-40xn": 400}
ECCENTRIC_GEAR = "eccentric-gear"


@dataclass(frozen=True)
class Throw:
    """A cylinder of the main shaft between its bearings: a crank pin or an eccentric if `is_pin`, else a web or collar.

    An `offset` from the shaft's axis that is real and positive points down at bottom dead centre.
    """

    diameter: float
    length: float
    offset: complex = 0
    is_pin: bool = False


@dataclass(frozen=True)
class MainShaft:
    """The main shaft. Its `throws` lie between its bearings or, in an eccentric gear, between its wheels."""

    form: str
    steel: PressSteel
    journal: Expr
    journal_length: Expr
    pin: Expr
    pin_length: Expr
    radius: float
    throws: tuple[Throw, ...]
    threaded: bool = False
    """It is pushed straight through its links, which are closed rings by then."""

    @property
    def fillet(self) -> float:
        """The radius at its shoulders. A fixed axle has none."""
        return 0 if self.form == ECCENTRIC_GEAR else fillet_on(self.journal.value)

    @property
    def pin_fillet(self) -> float:
        """The radius at both ends of a crank pin. An eccentric has none."""
        return self.fillet if self.form in ("cranked", "overhung") else 0

    @property
    def throws_length(self) -> float:
        """The length of all the throws together."""
        return sum(throw.length for throw in self.throws)

    @property
    def entry(self) -> complex:
        """The point of its section that is kept on the bore's axis while it goes into the frame."""
        if self.threaded:
            return 0j
        offsets = [complex(throw.offset) for throw in self.throws]
        return min(
            (*offsets, sum(offsets) / len(offsets), (offsets[0] + offsets[1 % len(offsets)]) / 2), key=self._reach
        )

    @property
    def passage(self) -> float:
        """The bore through which it goes in."""
        return 2 * self._reach(self.entry) + 4

    def _reach(self, centre: complex) -> float:
        circles = [(0, self.journal.value + 2 * self.fillet), *((each.offset, each.diameter) for each in self.throws)]
        return max(abs(offset - centre) + diameter / 2 for offset, diameter in circles)

    @property
    def sweep(self) -> float:
        """The radius of the circle that the throws sweep."""
        return max(throw.diameter / 2 + abs(throw.offset) for throw in self.throws)


def least_journal(s: Scope, force: Expr) -> Expr:
    """Record the usual diameter of the journals for this force."""
    kilonewtons = force / 1000
    rule = 14 * sqrt(0.1 * kilonewtons) if force.value <= 2e6 else 12 * sqrt(0.1 * kilonewtons + 60)
    return s.let("usual_journal", "d_0r", rule, "mm")


def shaft_steel(s: Scope, force: float) -> PressSteel:
    """Return the main shaft's steel: the pinned one, or else the usual one for this force."""
    usual = "steel-40xn" if force > ALLOYED_FROM else "steel-45"
    return press_steel(s.pinned_option("steel", list(ENDURANCE)) or usual)


def fillet_on(journal: float) -> float:
    """Return the radius at the shoulders of a main shaft with journals of this diameter."""
    return round_up(FILLET * journal)


def bush_wall(journal: float) -> float:
    """Return the wall of a bronze bush or shell on a journal of this diameter."""
    return round_up(0.04 * journal + 4, 2.5)


def least_pin(form: str, journal: float, radius: float) -> float:
    """Return the least diameter of a form's pin, or 0 if it has none.

    An eccentric goes right round the journal and its fillet; in an eccentric gear, round the axle's bush and a wall.
    """
    if form == ECCENTRIC_GEAR:
        return journal + 2 * bush_wall(journal) + 2 * radius + round_up(0.1 * journal + 30, 5)
    return journal + 2 * radius + 2 * fillet_on(journal) + 8 if form == "eccentric" else 0


def single_throw(
    s: Scope, duty: PressDuty, form: str, journal: Expr, *, radius: float, given_pin: float | None, least_width: float
) -> MainShaft:
    """Proportion a shaft with one crank pin or eccentric, which is no narrower than the rod's `least_width`.

    In an open frame it is shorter than the textbook has it, to keep the drive within the table's width.
    """
    d = journal.value
    steel = shaft_steel(s, duty.force.value)
    usual = {"cranked": 1.5 * d, "overhung": 0.9 * d}.get(form) or least_pin(form, d, radius)
    pin = given_or(s, "pin_diameter", "d_A", given_pin, round_up(usual, 5))
    proportion = {"cranked": 1.5 if duty.closed else 1.2, ECCENTRIC_GEAR: 1.27}.get(form, 0.9)
    width = s.take("pin_length", "l_A", round_up(max(proportion * d, least_width), 10), "mm")
    length = s.take("journal_length", "l_0", round_up((1.8 if duty.closed else 1.15) * d, 10), "mm")
    s.take("fillet", "r", fillet_on(d), "mm")
    throw = Throw(pin.value, width.value, offset=radius, is_pin=True)
    if form == ECCENTRIC_GEAR:
        webs = [Throw(round_up(1.6 * d, 5), round_up(0.07 * d + 20, 5))]
    elif form == "eccentric":
        webs = []
    else:
        thickness = round_up((0.67 if duty.closed else 0.55) * d, 5)
        webs = [Throw(round_up(max(pin.value, d) + radius + 0.2 * d + 4, 5), thickness, offset=round(radius / 2))]
    return MainShaft(
        form=form,
        steel=steel,
        journal=journal,
        journal_length=length,
        pin=pin,
        pin_length=width,
        radius=radius,
        throws=(*webs, throw, *webs),
    )


@dataclass(frozen=True)
class MainShaftFatigue:
    """The shaft with what it carries: the end's splines, and the slow wheel's pitch radius and width, if it has one."""

    shaft: MainShaft
    end: Spline | None
    wheel: tuple[Expr, Expr] | None
    endurance: Expr
    bending: Expr
    twisting: Expr
    span: Expr
    factors: tuple[Expr, Expr]

    def sections(self, arm: Expr, share: Expr | None) -> Iterator[tuple[str, Expr, Expr | None, Expr | None]]:
        """Yield each section's letter and diameter, and the arms at which a force on the slide bends and shears it."""
        shaft = self.shaft
        span = self.span
        d = shaft.journal
        length = shaft.journal_length
        width = shaft.pin_length

        def borne(term: Expr) -> Expr:
            return share * term if share else term

        def relieved(term: Expr, of_width: float, of_journal: float) -> Expr:
            """The teeth lift the overhung wheel, and so ease the journal. Their lever is made of these shares."""
            if not self.wheel:
                return borne(term)
            wheel_radius, wheel_width = self.wheel
            return abs(borne(term) - (of_width * wheel_width + of_journal * length) * arm / wheel_radius)

        if shaft.form == ECCENTRIC_GEAR:
            assert self.wheel
            wheel_radius, _ = self.wheel
            load = borne(lift(1)) + arm / wheel_radius
            yield "E", d, (length / 16 + variable("l_b", axle_bush_length(shaft), "mm") / 4) * load, None
            return
        if self.end:
            yield "A", variable("d_f", self.end.root, "mm"), None, 0.5 * arm
        if shaft.form == "overhung":
            yield "B", d, borne(span / 2 + length / 8), 0.5 * arm + borne(0.17 * d)
            yield "E", shaft.pin, borne(width / 2), borne(0.17 * shaft.pin)
        elif shaft.form == "cranked":
            yield "B", d, relieved(0.062 * length, of_width=0.5, of_journal=0.88), 0.5 * arm + borne(0.085 * d)
            yield (
                "E",
                shaft.pin,
                relieved(0.062 * length + 0.25 * (span - width), of_width=0.25, of_journal=0.44),
                0.25 * arm,
            )
        else:
            yield "B", d, relieved(0.17 * length, of_width=0.5, of_journal=0.7), 0.5 * arm + borne(0.085 * d)

    def force(self, diameter: Expr, bending: Expr | None, shear: Expr | None) -> Expr:
        """Return the force on the slide that a section with these arms allows."""
        first, *others = [factor * arm**2 for factor, arm in ((self.bending, bending), (self.twisting, shear)) if arm]
        safety, equivalence = self.factors
        return 0.1 * diameter**3 * self.endurance / (safety * equivalence * sqrt(sum(others, first)))

    def allowed(self, arm: float, share: float) -> float:
        """Return the force on the slide that the weakest section allows."""
        sections = self.sections(lift(arm), lift(share))
        return min(self.force(diameter, bending, shear).value for _, diameter, bending, shear in sections)


def axle_bush_length(shaft: MainShaft) -> float:
    """Return the length of each of the two bushes on which an eccentric gear turns."""
    return round_up(1.1 * shaft.journal.value, 10)


def check_fatigue(
    s: Scope,
    duty: PressDuty,
    shaft: MainShaft,
    *,
    end: Spline | None,
    wheel: tuple[Expr, Expr] | None,
    arm: Expr,
    share: float,
) -> MainShaftFatigue:
    """Check the shaft's sections.

    The load comes and goes with each stroke, so each stress is half amplitude and half mean.
    """
    steel = shaft.steel
    strength = variable("σ_u", steel.ultimate, "MPa")
    s.select("steel", steel.designation, steel.name)
    endurance = s.take("endurance", "σ_−1", ENDURANCE[steel.name], "MPa")
    size = s.let("size_factor", "ε", size_factor(shaft.journal))
    plain = shaft.form == ECCENTRIC_GEAR
    normal = s.let("bending_concentration", "k_σ", 1.25 + strength / 1700 if not plain else 1 + strength / 4000)
    mean = variable("ψ_σ", steel.mean_factor)
    finish = variable("β", 0.95)
    bending = s.let("bending_factor", "Φ_σ", 0.25 * (mean + normal / (size * finish)) ** 2)
    twisting = bending
    if not plain:
        shear = s.let("shear_concentration", "k_τ", 1.06 + strength / 2500)
        twisting = s.let("shear_factor", "Φ_τ", 0.25 * 3 * (mean / 2 + shear / (size * finish)) ** 2)
    fatigue = MainShaftFatigue(
        shaft=shaft,
        end=end,
        wheel=wheel,
        endurance=endurance,
        bending=bending,
        twisting=twisting,
        span=variable("l_k", shaft.throws_length, "mm"),
        factors=CONTINUOUS if duty.continuous else SINGLE_STROKES,
    )
    s.record.note("runs_continuously" if duty.continuous else "runs_in_single_strokes")
    for name, diameter, bent, sheared in fatigue.sections(arm, None if share == 1 else variable("k_A", share)):
        s.record.note(f"section_{'axle' if plain else name.lower()}")
        bent = bent and s.let(f"bending_arm@{name}", f"U_{name}", bent, "mm")
        sheared = sheared and s.let(f"shear_arm@{name}", f"Z_{name}", sheared, "mm")
        force = s.let(f"allowed_force@{name}", f"[P]_{name}", fatigue.force(diameter, bent, sheared), "N")
        s.check(f"allowed_force@{name}", force, ">=", duty.force)
    return fatigue
