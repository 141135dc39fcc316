"""A rack as a design of its own."""

from mechdraft.calc.elements.gears.geometry import ALPHA, H_A, least_backlash, tooth_depth
from mechdraft.calc.elements.gears.strength import check_bending, steel_designation
from mechdraft.calc.machines.gears.given_teeth import MOST_THINNING, state_cutting
from mechdraft.calc.machines.gears.mounting import UNDER_TEETH
from mechdraft.calc.stages.cylindrical.by_centre_distance import LARGEST_DIAMETER
from mechdraft.errors import DesignError
from mechdraft.language.messages import message
from mechdraft.params.gears import Rack
from mechdraft.record.formula import PI, cos, variable
from mechdraft.record.record import Record
from mechdraft.shapes.tooth import RackSizes
from mechdraft.standards.materials import gear_steel
from mechdraft.standards.table import size_down

RACK_LOAD_FACTOR, RACK_OVERLOAD = variable("K_F", 1.3), variable("K_max", 2.2)


def rack(design: Rack) -> tuple[Record, RackSizes]:
    """Find a rack's geometry and fixing holes, and check its teeth in bending if the design gives a force."""
    record = Record(design.pin)
    s = record.scope("rack", "1")
    record.heading("input")
    z = s.given("teeth", "z", design.teeth)
    b = s.given("width", "b", design.width, "mm")
    height = s.given("height", "H", design.height, "mm")
    force = s.given("force", "F_t", design.force, "N") if design.force else None
    cut = state_cutting(s.about("teeth"), design, design.module)
    record.heading("gear_geometry")
    record.note("basic_rack")
    m, steel = cut.module, gear_steel(design.steel)
    pitch = s.let("transverse_pitch", "p_t", cut.transverse(PI * m), "mm")
    length = s.let("length", "L", z * pitch, "mm")
    if length.value > 2 * LARGEST_DIAMETER:
        raise DesignError(
            message(
                "module, teeth: they give {length:.0f} mm, and the longest rack is {most} mm",
                length=length.value,
                most=2 * LARGEST_DIAMETER,
            )
        )
    depth = s.let("tooth_depth", "h", tooth_depth(m), "mm")
    s.let("tooth_thickness", "s", PI * m / 2, "mm")
    s.let("pitch_line_height", "H_0", height - H_A * m, "mm")
    core = s.let("core_height", "h_c", height - depth, "mm")
    s.check("core_height", core, ">=", s.let("least_core", "[h]_c", UNDER_TEETH * m, "mm"))
    s.select("steel", steel_designation(steel))
    if force:
        record.heading("rack_teeth")
        check_bending(
            s.about("gear"),
            rim=None,
            nominal=force * RACK_LOAD_FACTOR / (b * m),
            steel=steel,
            cycles=None,
            overload=RACK_OVERLOAD,
            reversing=True,
        )
    hole = size_down("ra40", max(1, min(0.4 * core.value, 0.15 * length.value, 26)))
    count = max(2, round(length.value / (8 * pitch.value + 60)))
    spacing = max(1, round(length.value / count))
    first = round((length.value - spacing * (count - 1)) / 2, 1)
    thinning = min(least_backlash(20 * design.module), MOST_THINNING * design.module) / cos(ALPHA).value
    return record, RackSizes(
        module=design.module,
        teeth=design.teeth,
        helix=design.helix_angle * design.way,
        herringbone=design.herringbone,
        width=design.width,
        height=design.height,
        thinning=round(thinning, 3),
        steel=steel,
        hole=hole,
        holes=tuple(first + index * spacing for index in range(count)),
    )
