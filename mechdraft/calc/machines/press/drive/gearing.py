"""The split of a press's ratio, and its gear pairs with their three checks."""

import math
from dataclasses import dataclass, replace

from mechdraft.calc.elements.gears.geometry import Cutting, Pair
from mechdraft.calc.machines.press.duty import PressDuty, given_or
from mechdraft.calc.stages.cylindrical.stage import PairTeeth, check_pair
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.errors import DesignError
from mechdraft.record.formula import Expr, cbrt, least, round_half_up, round_up, variable
from mechdraft.record.record import Record
from mechdraft.standards.presses import PressSteel, press_steel, press_steels
from mechdraft.standards.table import OutsideTable, size_up, sizes_from

RUNNING_SPEEDS = {4: 1460, 6: 975, 8: 725}
"""Of motors, by their poles."""
RATIOS = {1: (2.0, 8.2), 2: (5.0, 42.0), 3: (18.0, 170.0)}
"""The least and the most that so many stages give."""
DIRECT_TORQUE = 25_000
"""The most for which a flywheel on the main shaft is preferred: beyond it the clutch and the flywheel grow too
large.
"""
CLUTCH_TORQUE = 350_000
"""The most for a clutch on the first countershaft: a larger one does not fit the largest flywheel."""
POWER_PER_TORQUE = 0.35
"""A first guess at the motor, in watts for a newton metre and a stroke a second."""
PAIR_EFFICIENCY = 0.96
SHIFT, PINION_EXTRA, LEAST_TEETH = 0.4, 10, 15
LARGEST_WHEEL = 5000


@dataclass(frozen=True)
class Split:
    """The gear pairs' ratios, from the slow pair on."""

    poles: int
    ratios: tuple[float, ...]


@dataclass(frozen=True)
class PressStage:
    """`torque` is the most that the wheel may carry. A twin stage has two like pairs side by side."""

    pair: Pair
    torque: Expr
    twin: bool


def _single_ratio(total: float) -> float:
    return min(max(total / 4.5, 2.5), 7.2)


def split_ratio(record: Record, duty: PressDuty, torque: Expr, geared: bool) -> Split:
    """With the fewest stages, and then the fastest motor. The belts take what the gears leave."""
    speed, given = duty.speed.value, duty.design.stages
    power = POWER_PER_TORQUE * torque.value * speed / 60_000
    clutch = torque.value / _single_ratio(RUNNING_SPEEDS[6] / speed)
    counts = [1, 2, 3] if torque.value <= DIRECT_TORQUE else [2, 3, 1] if clutch <= CLUTCH_TORQUE else [3, 2, 1]
    options = [
        (stages, poles)
        for stages in ([given] if given else counts)
        for poles in (4, 6, 8)[power > 45 :]  # belts would run too fast on the pulley that such a motor needs
        if (stages > 1 or not geared) and RATIOS[stages][0] <= RUNNING_SPEEDS[poles] / speed <= RATIOS[stages][1]
        if poles < 8 or stages == 1 or RUNNING_SPEEDS[6] / speed < RATIOS[stages][0]
    ]
    if not options:
        fields = ", ".join(["strokes_per_minute", *["stages"] * bool(given), *["shaft"] * geared])
        kind = f"{given} stages" if given else "a gear on the main shaft"
        raise DesignError(f"{fields}: no drive with {kind} gives {speed:g} strokes a minute")
    stages, poles = options[0]
    s = record.scope("drive", topic="press_drive")
    total = s.let("first_ratio", "u_r", s.take("running_speed", "n_m0", RUNNING_SPEEDS[poles], "rpm") / duty.speed)
    given_or(s, "stages", "N_s", given, stages, "")
    if stages < 3:
        return Split(poles, (_single_ratio(total.value),)[: stages - 1])
    gears = total.value / min(max(total.value / 28, 3.3), 4.5)
    slow = min(math.sqrt(1.6 * gears), 7)
    return Split(poles, (slow, gears / slow))


def torsion_diameter(torque: Expr) -> Expr:
    """Of a countershaft, at a shear so low that it stands for the bending too."""
    return 17 * cbrt(torque / variable("[τ]", 25 if torque.value <= 15_000 else 35, "MPa"))


def _concentration(steel: PressSteel, module: Expr) -> Expr:
    """A straight line through the textbook's table."""
    start, slope = (1.84, 0.016) if steel.ultimate >= 800 else (1.76, 0.015) if steel.ultimate > 600 else (1.66, 0.015)
    return start + slope * module + variable("ψ_σ", steel.mean_factor)


def _torques(steel: PressSteel, m: Expr, teeth: Expr, width: Expr, ratio: Expr, factor: Expr) -> dict[str, Expr]:
    """What the wheel may carry, in N*m, by each of the three checks."""
    hertz = (m * teeth) ** 2 * width / (1000 * (ratio + 1))
    elastic, safety = variable("C", 670), variable("[n]", steel.safety + 0.2 * (m.value >= 18))
    root = variable("y", 0.18) * m**2 * teeth * width * variable("σ_−1", steel.endurance, "MPa")
    return {
        "flow": (variable("[σ]_max", steel.peak_contact, "MPa") / elastic) ** 2 * hertz / variable("K_p", 2.05),
        "bending": root / (341 * variable("K_b", 1.1) * (1 + variable("φ", 0.25)) * factor * safety),
        "pitting": (variable("[σ]_H", steel.contact, "MPa") / elastic) ** 2 * hertz / variable("K_c", 1.2),
    }


def size_stage(
    record: Record, number: int, torque: Expr, ratio: float, twin: bool, least_distance: float, root: float
) -> PressStage:
    """The finest module that passes.

    The pinion has teeth enough for its `root` circle to go round its shaft, and to keep the shafts apart.
    """
    i, j = 2 * number - 1, 2 * number
    scopes = MeshScopes(
        record.scope(f"stage{number}", f"{i}–{j}"), record.scope(f"gear{j}", str(j)), record.scope(f"gear{i}", str(i))
    )
    s, own = scopes.mesh, scopes.mesh.about("press_stage")
    steel = press_steel(s.pinned_option("steel", [steel.name for steel in press_steels()]) or "steel-40xn")

    def proportions(module: float) -> tuple[int, int, float]:
        pinion = math.ceil(max(LEAST_TEETH, root / module + 1.7, 2 * least_distance / (module * (ratio + 1)) + 0.1))
        return pinion, round_half_up(pinion * ratio), round_up(12 * module, 10)

    def carries(module: float) -> bool:
        pinion, wheel, width = (variable("", value) for value in proportions(module))
        m = variable("m", module)
        torques = _torques(steel, m, wheel, width * (1.5 if twin else 1), wheel / pinion, _concentration(steel, m))
        return pinion.value <= 24 and min(each.value for each in torques.values()) >= torque.value

    modules = sizes_from("module", 4)
    m = s.choose("module", "m", next((module for module in modules if carries(module)), modules[-1]))
    if size_up("module", min(m.value, modules[-1])) != m.value:
        raise s.refusal("module", f"{m.value:g} is no standard module")
    pinion, wheel, width = proportions(m.value)
    if m.value * wheel > LARGEST_WHEEL:
        raise OutsideTable(f"force, stroke: they need a wheel of over {LARGEST_WHEEL} mm")
    teeth = scopes.pinion.take("teeth", f"z_{j}", pinion), scopes.wheel.take("teeth", f"z_{i}", wheel)
    shifts = scopes.pinion.take("shift", f"x_{j}", SHIFT), scopes.wheel.take("shift", f"x_{i}", -SHIFT)
    face = scopes.wheel.take("width", f"b_{i}", width, "mm")
    widths = scopes.pinion.let("width", f"b_{j}", face + PINION_EXTRA, "mm"), face
    pair = check_pair(
        scopes, PairTeeth(cutting=Cutting(m), teeth=teeth, shifts=shifts, widths=widths), None, ["improved"]
    ).pair
    own.select("steel", steel.designation, steel.name)
    if twin:
        face = own.let("twin_width", "b_e", 1.5 * face, "mm")
    factor = own.let("concentration", "Φ_σ", _concentration(steel, m))
    allowed: list[Expr] = []
    for name, formula in _torques(steel, m, teeth[1], face, record[s.name("ratio")], factor).items():
        allowed.append(own.let(f"{name}_torque", f"[M]_{len(allowed) + 1}", formula, "N*m"))
        own.check(f"{name}_torque", allowed[-1], ">=", torque)
    cut = Pair(
        replace(pair.pinion, steel=press_steel("steel-40xn").for_teeth),
        replace(pair.wheel, steel=steel.for_teeth),
        pair.centre_distance,
    )
    return PressStage(cut, own.let("allowed_torque", "[M]", least(*allowed), "N*m"), twin)
