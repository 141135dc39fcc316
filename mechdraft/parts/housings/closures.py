"""Bolted bearing covers with their shims and lip seals, flat plates, and screwed plugs."""

from collections.abc import Sequence
from dataclasses import replace

import cadquery as cq

from mechdraft.drafting.features import Axis, Drawing, Feature, Guide, Length, View
from mechdraft.language import Phrase, phrase
from mechdraft.parts.bought.fasteners import hexagon
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, joined, revolved
from mechdraft.parts.housings.rings import COVER_FIT, outer_ring_bore
from mechdraft.parts.part import BRONZE, DARK_STEEL, PAINTED, SOFT, Colour, Part
from mechdraft.parts.turned.part import turned_part
from mechdraft.shapes.box import Box
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.prisms import ALONG_Z, Span
from mechdraft.shapes.turned.body import EndFaces, Turned
from mechdraft.shapes.turned.cuts import TrueFace
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.covers import BoltedCover, LipSeal, Plug
from mechdraft.standards.materials import material

SEAL_LIP = 3.0
"""The wall that a seal is pressed against."""


def cover_circle(cover: BoltedCover) -> BoltCircle:
    """Return the places of a cover's screws in the cover's own axes."""
    return BoltCircle(cover.screws, cover.circle)


def cover_holes(cover: BoltedCover, span: Span) -> Holes:
    """Return the holes for a cover's screws, through a flange that is turned about Z."""
    return Holes.clearance(cover.screw, ALONG_Z, span, cover_circle(cover))


def screw_circle(cover: BoltedCover, centre: complex) -> BoltCircle:
    """Return the places of a cover's screws about a bore in a housing. They are staggered, so none is in the split."""
    return replace(cover_circle(cover), centre=centre, staggered=True)


def seal_boss(cover: BoltedCover, seal: LipSeal | None) -> float:
    """Return how far a through cover stands out beyond its flange."""
    return SEAL_LIP + seal.width + 1 - cover.flange if seal else 0


def bearing_cover(id: str, cover: BoltedCover, bearing: Bearing, spigot: float, seal: LipSeal | None) -> Part:
    """Make a bolted cover, which is a through one if it has a `seal`.

    Its outer face is at z = 0, and its `spigot` reaches from the flange to the bearing.
    """
    boss = seal_boss(cover, seal)
    recess = outer_ring_bore(bearing)
    flange, length = boss + cover.flange, boss + cover.flange + spigot
    outside = [
        Land(cover.diameter, cover.flange, chamfer=0.5),
        Land(bearing.outside, spigot, fit=COVER_FIT, finish=1.6, chamfer=0.5, datum="A"),
    ]
    inside = [Land(0, cover.flange - 1), Land(recess, spigot + 1)]
    if seal:
        if boss > 0:
            boss_diameter = min(
                seal.outside + 8, cover.circle - 2.1 * cover.screw.diameter
            )  # clear of the screws' heads
            outside.insert(0, Land(boss_diameter, boss, chamfer=0.5))
        seat = seal.width + 1 if recess > seal.outside + 1 else length - SEAL_LIP
        inside = [Land(seal.shaft + 2, SEAL_LIP), Land(seal.outside, seat, fit="H8", finish=1.6, controls=("runout",))]
        if recess > seal.outside + 1:
            inside.append(Land(recess, length - SEAL_LIP - seat))
    cuts = (
        cover_holes(cover, (boss, flange)),
        TrueFace(z=flange, inside=bearing.outside, outside=cover.circle - cover.screw.clearance, way=1),
    )
    form = Turned(
        outside=tuple(outside),
        inside=tuple(inside),
        cuts=cuts,
        notes=(phrase("requirement.small_radii"),),
        ends=EndFaces(finish=3.2),
    )
    return turned_part(form, id, phrase("part.through_cover" if seal else "part.blind_cover"), "cast-iron", PAINTED)


def shims(id: str, cover: BoltedCover, thickness: float, spigot: float) -> Part:
    """Make the pack of shims under a cover, as one ring."""
    holes = cover_holes(cover, (0, thickness))
    form = Turned(
        outside=(Land(cover.diameter, thickness),),
        inside=(Land(spigot + 1, thickness),),
        cuts=(holes,),
        notes=(phrase("requirement.shim_pack"),),
    )
    return turned_part(form, id, phrase("part.shims"), "steel-3", BRONZE)


def lip_seal_ring(seal: LipSeal) -> Part:
    """Make a lip seal. Its back is on z = 0, and its lip points along +Z, to the oil."""
    bore = seal.shaft * 0.5j
    rim = seal.outside * 0.5j
    w = seal.width
    section = [
        bore + 1.5j,
        rim,
        rim + w,
        rim + w - 2j,
        rim + 2 - 2j,
        bore + 2 + 4j,
        bore + 0.85 * w + 3.5j,
        bore + 0.85 * w + 1j,
        bore + 0.65 * w,
    ]
    return Part(
        f"lip-seal-{seal.shaft:g}",
        seal.designation,
        material("rubber"),
        DARK_STEEL,
        lambda: revolved(section),
        category="standard",
    )


def screwed_plug(size: Plug) -> Part:
    """Make a drain plug, an oil gauge or a breather.

    It seats on z = 0, and its thread points down. A breather carries a cap on its hexagon.
    """
    r = size.thread * 0.5j
    flat = size.across_flats
    grip = min(size.head, 9)

    def shape() -> cq.Shape:
        collar = (size.boss - 2) * 0.5j
        outline = [-size.length, r - size.length, r, collar, collar + 2, 2 + 0.4j * flat]
        if size.head > grip:
            outline += [
                size.head - 9 + 0.4j * flat,
                size.head - 9 + 0.7j * flat,
                size.head - 3 + 0.7j * flat,
                size.head + 0.4j * flat,
            ]
        body = joined(revolved([*outline, size.head if size.head > grip else 2]), hexagon(flat, 2, grip))
        return (
            body.cut(revolved([grip - 2, grip - 2 + 0.7 * r, grip + 0.7 * r, grip])) if size.name == "gauge" else body
        )

    name = phrase(f"item.{size.name}", d=size.thread, pitch=size.pitch)
    axis = Axis((0, 0, -size.length), (0, 0, size.head), size.boss)
    colour = BRONZE if size.name == "gauge" else DARK_STEEL
    return Part(size.name, name, material("steel-3"), colour, shape, category="other", uncut=True, axes=(axis,))


def plate(
    id: str,
    name: Phrase,
    plan: Box,
    thickness: float,
    holes: Sequence[Holes],
    opening: Box | None = None,
    stuff: str = "steel-3",
    colour: Colour = PAINTED,
) -> Part:
    """Make a rectangle from z = 0 up, whose holes and opening are symmetric about its middle."""

    def shape() -> cq.Shape:
        tools = hole_tools(*holes)
        tools += [block((opening.left, opening.bottom, 0), (opening.right, opening.top, thickness))] if opening else []
        return block((plan.left, plan.bottom, 0), (plan.right, plan.top, thickness)).cut(*tools)

    patterns = [Box.around(group.centres) for group in holes if len(group.centres) > 1]
    features: list[Feature] = [Length((plan.right, 0, 0), (plan.right, 0, thickness), Z, X, view="main")]
    for box in [plan, *patterns, *([opening] if opening else [])]:
        across, along = (Y, minus(X)) if box is opening else (minus(Y), X)
        x, y = (box.left, box.top) if box is opening else (box.right, box.bottom)
        features += [
            Length((box.left, y, 0), (box.right, y, 0), X, across, view="plan"),
            Length((x, box.bottom, 0), (x, box.top, 0), Y, along, view="plan"),
        ]
    features += [hole_size(group, "plan") for group in holes]
    middle = plan.centre
    lines = [
        Guide("plan", ((plan.left - 3, middle.imag, 0), (plan.right + 3, middle.imag, 0)), "centre"),
        Guide("plan", ((middle.real, plan.bottom - 3, 0), (middle.real, plan.top + 3, 0)), "centre"),
        *hole_lines(*holes),
    ]
    views = (View("main", X, Z, cut=(0, middle.imag, 0)), View("plan", X, Y, "below"))
    metal = bool(material(stuff).metal)
    notes = [phrase("requirement.break_edges")] if metal else []
    notes.append(phrase("requirement.general_tolerances"))
    drawing = Drawing(views, tuple(features), tuple(lines), tuple(notes), 12.5 if metal else None)
    return Part(id, name, material(stuff), colour if metal else SOFT, shape=shape, drawing=drawing)
