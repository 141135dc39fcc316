"""The barrel's prop: its stand, its jack screw with a lock nut, and its saddle."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.order import Step, put, screw_in, unit
from mechdraft.assemblies.product import PartStock, Placed
from mechdraft.calc.machines.extruder.prop import JACK_HEAD, JACK_TIP, SADDLE_BASE, STAND_BASE, STAND_BOLT, TRAVEL, Prop
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import Screwed, thin_nut
from mechdraft.parts.milled import milled
from mechdraft.parts.part import PAINTED, STEEL, Part
from mechdraft.parts.shafts.stepped import THREAD_RELIEF
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET
from mechdraft.record.formula import round_up
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z, Prismatic, Slab, both
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import CrossHole
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, Z

TOMMY_BAR = 8.0
NOTES = (phrase("requirement.break_edges"),)


def _stand(prop: Prop) -> Part:
    """A column on a round base, tapped at its top; from its sole along +Z."""
    height, nut = prop.stand_top - prop.sole, prop.nut
    form = Turned(
        outside=(Land(prop.base, STAND_BASE), Land(prop.boss, height - STAND_BASE, chamfer=1.0)),
        inside=(Land(nut.diameter + 2, height - prop.engagement), Land(nut.diameter, prop.engagement, pitch=nut.pitch)),
        cuts=(Holes.clearance(STAND_BOLT, ALONG_Z, (0, STAND_BASE), prop.holes),),
        notes=NOTES,
        ends=EndFaces(finish=3.2),
    )
    return turned_part(form, "prop-stand", phrase("part.prop_stand"), "steel-3", PAINTED, sheet=A3_SHEET)


def _head_diameter(prop: Prop) -> float:
    return round_up(1.5 * prop.nut.diameter, 2)


def _tip_diameter(prop: Prop) -> float:
    return prop.nut.diameter - 4


def _thread_length(prop: Prop) -> float:
    """Return the length under the jack's head, with which the stand's thread stays full at the top of the travel."""
    return prop.engagement + prop.nut.height + 2 * TRAVEL + 1


def _jack(prop: Prop) -> Part:
    """A screw with a head for a tommy bar, and a tip that turns in the saddle; from its lower end along +Z."""
    nut, under_head, head = prop.nut, _thread_length(prop), _head_diameter(prop)
    outside = (
        Land(nut.diameter, under_head - THREAD_RELIEF, chamfer=1.0, pitch=nut.pitch),
        Land(nut.diameter - 2 * nut.pitch, THREAD_RELIEF),
        Land(head, JACK_HEAD, chamfer=1.0),
        Land(_tip_diameter(prop), JACK_TIP, fit="d11", chamfer=1.0),
    )
    form = Turned(outside=outside, cuts=(CrossHole(TOMMY_BAR, under_head + JACK_HEAD / 2, head),), notes=NOTES)
    return turned_part(form, "prop-jack", phrase("part.prop_jack"), "steel-45", STEEL)


def _saddle(prop: Prop) -> Part:
    """A vee block, from its underside up."""
    vee = prop.vee
    half, top = vee.real + 4, SADDLE_BASE + vee.imag
    right = (complex(half, 0), complex(half, top), vee + SADDLE_BASE * 1j)
    corners = (*right, SADDLE_BASE * 1j, *(-corner.conjugate() for corner in reversed(right)))
    socket = Holes.plain(_tip_diameter(prop), ALONG_Z, (0, JACK_TIP + 1), [0j], fit="H11", blind=True)
    body = Prismatic(
        (Slab(ALONG_Y, both(_head_diameter(prop) / 2 + 3), corners),),
        (socket,),
        views=((ALONG_Y, 0), (ALONG_Z, None)),
        notes=NOTES,
    )
    return milled(body, "prop-saddle", phrase("part.prop_saddle"), "steel-45", STEEL)


def stand_prop(prop: Prop, at: complex, stock: PartStock, thread: float) -> Iterator[Step]:
    """Yield the steps that set the prop up at a point in plan. `thread` is the depth of the frame's holes."""

    def upright(part: Part, level: float) -> Placed:
        return Placed(stock(part), cq.Location((at.real, at.imag, level)))

    yield put(upright(_stand(prop), prop.sole), DOWN)
    screwed = Screwed.through(STAND_BOLT, STAND_BASE, thread - 1)
    yield screw_in(stock.screws(screwed, [at + hole for hole in prop.holes.snapped()], prop.sole + STAND_BASE))
    jack = upright(_jack(prop), prop.saddle_level - JACK_HEAD - _thread_length(prop))
    with_nut = unit(put(jack), put(upright(thin_nut(prop.nut), prop.stand_top), Z, hold="thread"))
    yield put(with_nut, DOWN, hold="thread")
    yield put(upright(_saddle(prop), prop.saddle_level), DOWN)
