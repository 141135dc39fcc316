"""Couplings: the Oldham coupling with a square textolite slider, and the bushed-pin coupling."""

from dataclasses import dataclass

from mechdraft.language import phrase
from mechdraft.record.formula import Expr, round_up, sqrt, variable
from mechdraft.record.record import Scope
from mechdraft.standards.items import PinCoupling, pin_couplings
from mechdraft.standards.table import OutsideTable, first

STARTING_FACTOR = variable("K", 2.5)
ALLOWABLE_PRESSURE = variable("[p]", 10, "MPa")


@dataclass(frozen=True)
class Coupling:
    diameter: float
    slider: float
    """The side of the square."""
    jaw_depth: float


def size_coupling(s: Scope, torque: Expr, largest_bore: float) -> Coupling:
    def attempt(side: float) -> Coupling:
        a = s.choose("slider", "a", side)
        h = s.take("jaw_depth", "h", round_up(side / 3), "mm")
        s.check("slider_covers_bore", a, ">=", s.take("least_slider", "a_min", least, "mm"))
        pressure = s.let("pressure", "p", 6000 * STARTING_FACTOR * torque / (h * a**2), "MPa")
        s.check("pressure", pressure, "<=", ALLOWABLE_PRESSURE)
        return Coupling(s.take("diameter", "D", round_up(1.8 * side, 2), "mm").value, side, h.value)

    least = round_up(largest_bore + 8, 2)  # the bore and its keyway must open inside the slot
    return s.search("slider", [least + 2 * step for step in range(12)], attempt)


def overhung_force(s: Scope, torque: Expr) -> Expr:
    """What a misaligned coupling puts on a reducer's input shaft."""
    return s.let("coupling_force", "F_c", 50 * sqrt(torque), "N", "GOST 16162")


def size_pin_coupling(s: Scope, torque: Expr, bore: float) -> PinCoupling:
    """The smallest that is rated for the torque and takes the bore, with its bushes and pins checked."""
    design = s.let("design_torque", "T_d", variable("K", 1.5) * torque, "N*m")
    wanted = f"bushed-pin coupling for {design.value:.0f} N*m on a {bore:g} mm shaft"
    able = [row.torque for row in pin_couplings() if row.torque >= design.value and row.largest_bore >= bore]

    def attempt(rated: float) -> PinCoupling:
        row = first(pin_couplings(), lambda row: row.torque == rated and row.largest_bore >= bore, wanted)
        s.select("type", phrase("item.pin_coupling", torque=row.torque, d=bore), f"{rated:g}")
        circle, pins = s.take("circle", "D_0", row.circle, "mm"), s.take("pins", "z", row.pins)
        pin, length = s.take("pin", "d_p", row.pin, "mm"), s.take("bush_length", "l_b", row.bush_length, "mm")
        force = s.let("pin_force", "F_p", 2000 * design / (pins * circle), "N")
        s.check(
            "bush_pressure", s.let("bush_pressure", "p", force / (pin * length), "MPa"), "<=", variable("[p]", 2, "MPa")
        )
        stress = s.let("pin_stress", "σ", force * (length / 2 + 4) / (0.1 * pin**3), "MPa")
        s.check("pin_stress", stress, "<=", variable("[σ]", 90, "MPa"))
        return row

    if not able:
        raise OutsideTable(f"the tables hold no {wanted}")
    return s.search_options("type", [f"{rated:g}" for rated in able], lambda option: attempt(float(option)))
