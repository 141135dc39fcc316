"""A slow spur pair sized as a press's are: the finest module whose wheel may carry the peak torque."""

import math
from dataclasses import dataclass, fields
from typing import ClassVar

from mechdraft.calc.elements.gears.geometry import Cutting
from mechdraft.calc.stages.cylindrical.stage import CylindricalStage, PairTeeth, mesh_pair, space_axes
from mechdraft.calc.stages.stage import End, StageDuty, StagePlan
from mechdraft.calc.stages.teeth import MeshScopes
from mechdraft.language.messages import message
from mechdraft.record.formula import Expr, least, round_half_up, round_up, variable
from mechdraft.standards.presses import PressSteel, press_steel, press_steels
from mechdraft.standards.table import OutsideTable, series, size_up, sizes_from

SHIFT = 0.4
"""The pinion's. The wheel's is equal and opposite."""
PINION_EXTRA = 10
"""How much wider the pinion is than the wheel."""
LEAST_TEETH, MOST_TEETH = 15, 24
"""Of the pinion."""
FINEST_MODULE = 4
COARSE_MODULE = 18
"""From this module on, the safety in bending is greater."""
WIDTH_IN_MODULES = 12
DEDENDA_IN_MODULES = 1.7
"""The pitch diameter of a shifted pinion less its root diameter, over the module."""
TWIN_WIDTH = 1.5
"""Two pairs side by side carry as much as one that is so much wider, since they share the load unevenly."""
LARGEST_WHEEL = 5000
USUAL_STEEL, CAST_STEEL = "steel-40xn", "steel-40xnl"
LARGEST_FORGING = 800
"""A larger wheel is cast, and so is one that is a piece with its twin."""


@dataclass(frozen=True, eq=False, kw_only=True)
class RatedPair(CylindricalStage):
    """A pair with the most that its wheel may carry. A `twin` stage has two like pairs side by side."""

    allowed_torque: Expr
    twin: bool


@dataclass(frozen=True)
class _Proportions:
    pinion_teeth: int
    wheel_teeth: int
    width: float


@dataclass(frozen=True, kw_only=True)
class PairByModule(StagePlan):
    """The pinion has teeth enough to go round its `shaft_diameter`, and to keep the `least_centre_distance`.

    A wheel that is too large to make is refused in the name of the design's `load_fields`.
    """

    sized_from: ClassVar[End] = "driven"

    scopes: MeshScopes
    ratio: Expr
    efficiency: Expr
    twin: bool
    least_centre_distance: float
    shaft_diameter: float
    load_fields: str
    most_teeth: int = MOST_TEETH
    """Of the pinion."""
    width_in_modules: float = WIDTH_IN_MODULES

    def size(self, duty: StageDuty) -> RatedPair:
        s = self.scopes.mesh
        pinned = s.pinned_option("steel", [steel.name for steel in press_steels()])
        forged = self._finest_module(press_steel(USUAL_STEEL), duty.load)
        is_cast = self.twin or forged * self._proportions(forged).wheel_teeth > LARGEST_FORGING
        steel = press_steel(pinned or (CAST_STEEL if is_cast else USUAL_STEEL))
        module = s.choose("module", "m", self._finest_module(steel, duty.load))
        if size_up("module", min(module.value, series("module")[-1])) != module.value:
            raise s.refusal("module", message("{module:g} is no standard module", module=module.value))
        teeth = self._state_teeth(module)
        stage = mesh_pair(self.scopes, teeth, space_axes(s, teeth), self.efficiency)
        steps = {field.name: getattr(stage, field.name) for field in fields(stage)}
        steps["steels"] = press_steel(USUAL_STEEL).for_teeth, steel.for_teeth
        return RatedPair(**steps, allowed_torque=self._check(steel, teeth, stage.ratio, duty.load), twin=self.twin)

    def _finest_module(self, steel: PressSteel, torque: Expr) -> float:
        modules = sizes_from("module", FINEST_MODULE)
        return next((module for module in modules if self._carries(steel, module, torque)), modules[-1])

    def _proportions(self, module: float) -> _Proportions:
        ratio = self.ratio.value
        round_the_shaft = self.shaft_diameter / module + DEDENDA_IN_MODULES
        far_enough = 2 * self.least_centre_distance / (module * (ratio + 1)) + 0.1  # the wheel's may be rounded down
        pinion = math.ceil(max(LEAST_TEETH, round_the_shaft, far_enough))
        return _Proportions(pinion, round_half_up(pinion * ratio), round_up(self.width_in_modules * module, 10))

    def _carries(self, steel: PressSteel, module: float, torque: Expr) -> bool:
        sizes, m = self._proportions(module), variable("m", module)
        allowed = _allowed_torques(
            steel,
            m,
            teeth=variable("z", sizes.wheel_teeth),
            width=variable("b", sizes.width * (TWIN_WIDTH if self.twin else 1)),
            ratio=variable("u", sizes.wheel_teeth / sizes.pinion_teeth),
            concentration=_concentration(steel, m),
        )
        return sizes.pinion_teeth <= self.most_teeth and min(each.value for each in allowed.values()) >= torque.value

    def _state_teeth(self, module: Expr) -> PairTeeth:
        pinion, wheel = self.scopes.pinion, self.scopes.wheel
        sizes = self._proportions(module.value)
        if module.value * sizes.wheel_teeth > LARGEST_WHEEL:
            raise OutsideTable(
                message(
                    "{load_fields}: they need a wheel of over {largest_wheel} mm",
                    load_fields=self.load_fields,
                    largest_wheel=LARGEST_WHEEL,
                )
            )
        teeth = (
            pinion.take("teeth", f"z_{pinion.tag}", sizes.pinion_teeth),
            wheel.take("teeth", f"z_{wheel.tag}", sizes.wheel_teeth),
        )
        shifts = pinion.take("shift", f"x_{pinion.tag}", SHIFT), wheel.take("shift", f"x_{wheel.tag}", -SHIFT)
        wheel_width = wheel.take("width", f"b_{wheel.tag}", sizes.width, "mm")
        pinion_width = pinion.let("width", f"b_{pinion.tag}", wheel_width + PINION_EXTRA, "mm")
        return PairTeeth(cutting=Cutting(module), teeth=teeth, shifts=shifts, widths=(pinion_width, wheel_width))

    def _check(self, steel: PressSteel, teeth: PairTeeth, ratio: Expr, torque: Expr) -> Expr:
        """Record the wheel's three checks, and return the torque that the weakest of them allows."""
        s = self.scopes.mesh.about("press_stage")
        (_, wheel_teeth), (_, width) = teeth.teeth, teeth.widths
        module = teeth.cutting.module
        s.select("steel", steel.designation, steel.name)
        if self.twin:
            width = s.let("twin_width", "b_e", TWIN_WIDTH * width, "mm")
        concentration = s.let("concentration", "Φ_σ", _concentration(steel, module))
        formulas = _allowed_torques(
            steel, module, teeth=wheel_teeth, width=width, ratio=ratio, concentration=concentration
        )
        allowed: list[Expr] = []
        for number, (name, formula) in enumerate(formulas.items(), 1):
            allowed.append(s.let(f"{name}_torque", f"[M]_{number}", formula, "N*m"))
            s.check(f"{name}_torque", allowed[-1], ">=", torque)
        return s.let("allowed_torque", "[M]", least(*allowed), "N*m")


def _concentration(steel: PressSteel, module: Expr) -> Expr:
    """Return the factor of the stress at a tooth's root, on a straight line through the textbook's table."""
    if steel.ultimate >= 800:
        notch = 1.84 + 0.016 * module
    elif steel.ultimate > 600:
        notch = 1.76 + 0.015 * module
    else:
        notch = 1.66 + 0.015 * module
    return notch + variable("ψ_σ", steel.mean_factor)


def _allowed_torques(
    steel: PressSteel, m: Expr, *, teeth: Expr, width: Expr, ratio: Expr, concentration: Expr
) -> dict[str, Expr]:
    """Return what the wheel may carry, in N*m, before its flanks flow, its teeth break and its flanks pit."""
    hertz = (m * teeth) ** 2 * width / (1000 * (ratio + 1))
    elastic = variable("C", 670)
    safety = variable("[n]", steel.safety + 0.2 if m.value >= COARSE_MODULE else steel.safety)
    root = variable("y", 0.18) * m**2 * teeth * width * variable("σ_−1", steel.endurance, "MPa")
    return {
        "flow": (variable("[σ]_max", steel.peak_contact, "MPa") / elastic) ** 2 * hertz / variable("K_p", 2.05),
        "bending": root / (341 * variable("K_b", 1.1) * (1 + variable("φ", 0.25)) * concentration * safety),
        "pitting": (variable("[σ]_H", steel.contact, "MPa") / elastic) ** 2 * hertz / variable("K_c", 1.2),
    }
