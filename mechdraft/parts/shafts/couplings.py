"""The parts of the Oldham coupling."""

import cadquery as cq

from mechdraft.calc.stages.coupling import OldhamCoupling
from mechdraft.drafting.features import Drawing, Finish, Flat, Length, View
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block
from mechdraft.parts.part import BRONZE, STEEL, Part
from mechdraft.parts.shafts.stepped import BORE_FIT
from mechdraft.parts.turned.part import turned_part
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import FaceSlot, HubKeyway
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.materials import material
from mechdraft.standards.shaft_details import key_section


def coupling_half(id: str, coupling: OldhamCoupling, bore: float, seat: float, along_x: bool) -> Part:
    """Make one hub of the coupling. Its jaws are at z = 0. The two halves' slots cross."""
    depth = coupling.jaw_depth
    section = key_section(bore)
    flange, length = depth + 6, depth + seat
    hub = min(round_up(bore + 2 * section.hub_depth + 8, 2), coupling.diameter - 4)
    outside = (Land(coupling.diameter, flange), Land(hub, length - flange, chamfer=0.5))
    cuts = (
        FaceSlot(width=coupling.slider, depth=depth, diameter=coupling.diameter, along_x=along_x),
        HubKeyway(section, bore, start=0, end=length),
    )
    form = Turned(
        outside=outside,
        inside=(Land(bore, length, fit=BORE_FIT, finish=1.6),),
        cuts=cuts,
        notes=(phrase("requirement.break_edges"),),
    )
    return turned_part(form, id, phrase("part.coupling_half"), "steel-45", STEEL)


def coupling_slider(id: str, coupling: OldhamCoupling, length: float) -> Part:
    """Make the square block that slides in both halves' slots."""
    half = coupling.slider / 2
    hole = Holes.plain(round(coupling.slider / 3), ALONG_Z, (0, length), [0j])

    def shape() -> cq.Shape:
        return block((-half, -half, 0), (half, half, length)).cut(*hole_tools(hole))

    features = (
        Length((-half, 0, 0), (-half, 0, length), Z, minus(X), view="main"),
        Length((-half, -half, 0), (-half, half, 0), Y, minus(X), view="end", fit="d11"),
        Length((-half, half, 0), (half, half, 0), X, Y, view="end", fit="d11"),
        hole_size(hole, "main"),
        Finish("main", Flat((half, 0, 0), (half, 0, length), X), 3.2),
    )
    views = (View("main", Z, X, cut=(0, 0, 0)), View("end", Y, X, "right"))
    notes = (phrase("requirement.break_edges"), phrase("requirement.general_tolerances"))
    drawing = Drawing(views, features, tuple(hole_lines(hole)), notes)
    return Part(id, phrase("part.slider"), material("textolite"), BRONZE, shape=shape, drawing=drawing)
