"""The teeth that a design of a gear, a pair or a rack gives."""

from mechdraft.calc.elements.gears.geometry import Cutting, cutting
from mechdraft.calc.stages.cylindrical.by_centre_distance import LARGEST_DIAMETER
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.gears import Toothed
from mechdraft.record.formula import variable
from mechdraft.record.record import Scope

MOST_THINNING = 0.08
"""The most that is taken off a tooth for backlash, in modules."""


def state_cutting(s: Scope, design: Toothed, module: float) -> Cutting:
    """Record the module and the helix angle that a design gives."""
    m = s.given("module", "m", module, "mm")
    helix = s.given("helix_angle", "β", design.helix_angle, "deg") if design.helix_angle else variable("β", 0)
    return cutting(s, m, helix, design.herringbone)


def refuse_oversize(cut: Cutting, teeth: float) -> None:
    """Refuse a gear so large that the tables hold no tolerances for it."""
    if (size := cut.transverse(cut.module * teeth).value + 5 * cut.module.value) > LARGEST_DIAMETER:
        raise DesignError(
            message(
                "module, teeth: they give about {size:.0f} mm, and ISO 286 ends at {largest_diameter} mm",
                size=size,
                largest_diameter=LARGEST_DIAMETER,
            )
        )
