"""The made parts of the bearing unit. Each is turned about its own Z. The still ones have +X upwards in the machine."""

from dataclasses import replace

from mechdraft.calc.elements.extruder_screw import SEAL_LEAD
from mechdraft.calc.elements.shaft.steps import steel_for
from mechdraft.calc.machines.extruder.barrel import SPIGOT, socket_groove, spigot_diameter
from mechdraft.calc.machines.extruder.bearings import SPINDLE_STEEL
from mechdraft.calc.machines.extruder.flanges import BoltedFlange
from mechdraft.calc.machines.extruder.unit import (
    GREASE_CHAMBER,
    OUTLET,
    RECESS,
    SEAL_WALL,
    SOCKET_GROOVE,
    WASHER_PLAY,
    WINDOW,
    BearingUnit,
    UnitFoot,
)
from mechdraft.language import phrase
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.housings.rings import outer_ring_bore
from mechdraft.parts.part import BRONZE, CASTING, SHAFT, STEEL, Part
from mechdraft.parts.shafts.stepped import BORE_FIT, END_FIT, JOURNAL_FIT, journal, seat_cuts
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.retainer_holes import set_screw_hole
from mechdraft.parts.turned.sheet import A3_SHEET, Sheet
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Z, Span
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import SPOT_FACE_DEPTH, CrossHole, Foot, HubKeyway, SideHole, TrueFace
from mechdraft.shapes.turned.lands import Land
from mechdraft.standards.covers import SHIMS, LipSeal, grease_nipple

A2_SHEET = Sheet(paper="A2", least_scale=0.4)
FULL_SIZE_UP_TO = 260
"""The largest flange with which the housing is drawn at full size."""
SOCKET_FIT = "H8"
NOSE_FIT = "h9"
SPIGOT_FIT = "h7"
GREASE_PASSAGE = 5.0
SEAL_STOP = 4.0
"""The thickness of the lantern's wall behind the dough's seal."""


def clearance_holes(joint: BoltedFlange, span: Span) -> Holes:
    """Return the holes in the flange that a joint's bolts pass through."""
    return Holes.clearance(joint.bolt, ALONG_Z, span, joint.holes)


def tapped_holes(joint: BoltedFlange, span: Span, blind: bool = False) -> Holes:
    """Return the holes that a joint's bolts screw into."""
    return Holes.tapped(joint.bolt, ALONG_Z, span, joint.holes, blind=blind)


def seal_seat(seal: LipSeal) -> Land:
    """Return the bore that a lip seal is pressed into."""
    return Land(seal.outside, seal.width + 1, fit="H8", finish=1.6)


def spindle(unit: BearingUnit) -> Part:
    """Return the spindle, from its coupling's end. The screw's shank sits in its other end."""
    shaft, screw = unit.spindle, unit.lantern.barrel.screw
    end, rear, neck, seat, collar, front, nose = shaft.steps
    ring = rear.circlip
    assert ring
    outside = (
        Land(end.diameter, end.length, fit=END_FIT, finish=0.8, chamfer=0.5),
        Land(rear.diameter, rear.circlip_at - ring.groove_width, fit=JOURNAL_FIT, finish=0.4, chamfer=0.5),
        Land(ring.groove, ring.groove_width, fit="h12", length_fit="H13"),
        replace(journal(rear.diameter, rear.length - rear.circlip_at, "A"), chamfer=0),
        Land(neck.diameter, neck.length),
        Land(seat.diameter, seat.length, fit=JOURNAL_FIT, finish=0.8, locating=True),
        Land(collar.diameter, collar.length),
        journal(front.diameter, front.length, "B"),
        Land(nose.diameter, nose.length, fit=NOSE_FIT, finish=0.4, chamfer=SEAL_LEAD),
    )
    bottom = shaft.length - screw.shank_length
    inside = (
        Land(0, bottom - SOCKET_GROOVE),
        Land(socket_groove(screw), SOCKET_GROOVE),
        Land(screw.shank_diameter, screw.shank_length, fit=SOCKET_FIT, finish=1.6, chamfer=1.0, controls=("runout",)),
    )
    cuts = (
        *seat_cuts(shaft.steps),
        HubKeyway(screw.key.section, bore=screw.shank_diameter, start=bottom, end=shaft.length),
        set_screw_hole(screw.shank_diameter, nose.diameter, shaft.length + unit.lantern.set_screw),
        TrueFace(z=shaft.length, inside=screw.shank_diameter + 2, outside=nose.diameter - 2 * SEAL_LEAD, way=1),
    )
    notes = (*hardness_notes(steel_for(SPINDLE_STEEL, shaft.steps)), phrase("requirement.small_radii"))
    form = Turned(outside=outside, inside=inside, cuts=cuts, notes=notes)
    return turned_part(form, "spindle", phrase("part.spindle"), SPINDLE_STEEL, SHAFT, sheet=A2_SHEET)


def _foot(foot: UnitFoot) -> Foot:
    underside = -foot.height
    return Foot(
        holes=Holes.clearance(foot.bolt, ALONG_X, (underside + foot.thickness, underside), foot.holes),
        half_width=foot.holes[-1].real + foot.thickness,
        length=foot.length,
        body_diameter=foot.unit.housing_diameter,
        flange_diameter=foot.unit.lantern.joint.diameter,
    )


def grease_holes(unit: BearingUnit) -> tuple[SideHole, SideHole]:
    """Return the holes in the housing's top for the nipple, behind the thrust bearing, and for the plug before it."""
    top, nipple = unit.housing_diameter / 2, grease_nipple()
    inlet = Holes.fine_tapped(
        nipple.thread,
        ALONG_X,
        (top, top - nipple.length - 2),
        [complex(0, unit.thrust_start - GREASE_CHAMBER / 2)],
        pitch=nipple.pitch,
        blind=True,
    )
    wall = top - SPOT_FACE_DEPTH, (unit.thrust.outside + WASHER_PLAY) / 2
    outlet = Holes.fine_tapped(OUTLET.thread, ALONG_X, wall, [complex(0, unit.collar_start)], pitch=OUTLET.pitch)
    return SideHole(inlet, passage=GREASE_PASSAGE), SideHole(outlet, spot=OUTLET.boss)


def unit_housing(foot: UnitFoot) -> Part:
    """Return the cast housing of the spindle's three bearings, with its foot and the lantern's flange."""
    unit = foot.unit
    joint, length, seat = unit.lantern.joint, unit.housing_length, seal_seat(unit.rear_seal)
    outside = (Land(unit.housing_diameter, length - unit.flange), Land(joint.diameter, unit.flange))
    front_bore = unit.front_start - 2  # the front bearing's outer ring is free to move back
    inside = (
        Land(unit.rear.bore + 2, SEAL_WALL),
        seat,
        Land(unit.rear.outside, unit.thrust_start - SEAL_WALL - seat.length, fit=BORE_FIT, finish=1.6, datum="A"),
        Land(unit.thrust.outside + WASHER_PLAY, front_bore - unit.thrust_start),
        Land(unit.front.outside, length - front_bore, fit=BORE_FIT, finish=1.6, chamfer=1.0, datum="B"),
    )
    cuts = (
        tapped_holes(joint, (length - unit.flange, length)),
        _foot(foot),
        *grease_holes(unit),
        TrueFace(z=unit.thrust_start, inside=unit.rear.outside, outside=unit.thrust.outside, way=1),
    )
    form = Turned(
        outside=outside, inside=inside, cuts=cuts, notes=(phrase("requirement.break_edges"),), ends=EndFaces(finish=3.2)
    )
    sheet = Sheet(paper="A2", least_scale=1 if joint.diameter <= FULL_SIZE_UP_TO else 0.5)
    return turned_part(form, "bearing-housing", phrase("part.pedestal"), "cast-iron", CASTING, sheet=sheet)


def lantern_shims(unit: BearingUnit) -> Part:
    """Return the pack of shims under the lantern's flange, which sets the spindle's end play."""
    joint = unit.lantern.joint
    form = Turned(
        outside=(Land(joint.diameter, SHIMS),),
        inside=(Land(unit.front.outside + 1, SHIMS),),
        cuts=(clearance_holes(joint, (0, SHIMS)),),
        notes=(phrase("requirement.shim_pack"),),
    )
    return turned_part(form, "lantern-shims", phrase("part.shims"), "steel-3", BRONZE, sheet=A3_SHEET)


def lantern(unit: BearingUnit) -> Part:
    """Return the lantern, from its spigot in the housing to the face that the barrel is bolted to."""
    own, barrel = unit.lantern, unit.lantern.barrel
    seat, neck = seal_seat(own.seal), barrel.joint.diameter
    outside = (
        Land(unit.front.outside, own.flange_start, fit=SPIGOT_FIT, finish=1.6, chamfer=1.0, datum="A"),
        Land(own.joint.diameter, own.joint.thickness),
        Land(neck, own.length - own.neck_start),
    )
    chamber_start = RECESS + seat.length + SEAL_WALL
    inside = (
        Land(outer_ring_bore(unit.front), RECESS),
        seat,
        Land(own.seal.shaft + 2, SEAL_WALL),
        Land(own.chamber, own.barrel_start - SEAL_STOP - chamber_start),
        Land(barrel.seal.shaft + 6, SEAL_STOP),
        Land(
            spigot_diameter(barrel.seal),
            SPIGOT,
            fit=BORE_FIT,
            length_fit="D11",
            finish=1.6,
            chamfer=1.0,
            controls=("runout",),
        ),
    )
    cuts = (
        clearance_holes(own.joint, (own.flange_start, own.neck_start)),
        tapped_holes(barrel.joint, (own.length, own.length - barrel.joint.thread_depth), blind=True),
        CrossHole(WINDOW, own.window, neck),
        TrueFace(z=own.length, inside=spigot_diameter(barrel.seal) + 2, outside=neck, way=1),
    )
    form = Turned(
        outside=outside, inside=inside, cuts=cuts, notes=(phrase("requirement.break_edges"),), ends=EndFaces(finish=1.6)
    )
    return turned_part(form, "lantern", phrase("part.lantern"), "stainless", STEEL, sheet=A2_SHEET)
