"""The stand's two welded housings and its lid, in the stand's own coordinates."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import cadquery as cq

from mechdraft.calc.machines.rack_pusher.shafts import sleeve_cover
from mechdraft.calc.machines.rack_pusher.stand import STAND_WELD, Stand
from mechdraft.drafting.annotation.welds import Weld
from mechdraft.drafting.features import (
    Axis,
    Convention,
    Cylinder,
    Diameter,
    Drawing,
    Feature,
    Finish,
    Flat,
    HoleCircle,
    Length,
    View,
)
from mechdraft.language import phrase
from mechdraft.parts.frames.weldment import STEEL, Plate, blanks, cut_list, welded
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import rod
from mechdraft.parts.housings.closures import plate, screw_circle
from mechdraft.parts.milled import milled
from mechdraft.parts.part import BRONZE, CASTING, Part
from mechdraft.parts.shafts.stepped import BORE_FIT
from mechdraft.shapes.box import Box
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Y, ALONG_Z, Prismatic, brick
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.covers import SHIMS, BoltedCover
from mechdraft.standards.fasteners import bolt

LID, LID_THREAD = 6.0, 16.0
"""The lid's thickness, and the depth of the threads for its bolts."""
LID_BOLT = bolt(8)


def thread_depth(stand: Stand, cover: BoltedCover) -> float:
    """Return the depth of the threads for a cover's screws, which stop short of the boss's inner face."""
    return min(cover.thread_depth, stand.boss - 3)


def lid_bolts(stand: Stand) -> list[complex]:
    """Return the lid's bolts in plan: in the edges of the side plates, level with the stand's own bolts."""
    row = stand.inside + stand.wall / 2
    return [complex(at.real, row if at.imag > 0 else -row) for at in stand.bolts]


@dataclass(frozen=True)
class _Housing:
    """Two side plates with a boss for each of the `bores`, at x + iz, tied by end plates that clear the bar."""

    stand: Stand
    upper: bool

    @property
    def levels(self) -> tuple[float, float]:
        return (self.stand.upper_sole, self.stand.top) if self.upper else (self.stand.sole, self.stand.split)

    @property
    def ends(self) -> tuple[float, float]:
        return -self.stand.beyond, self.stand.bar.span + self.stand.beyond

    @property
    def bores(self) -> list[tuple[complex, BoltedCover]]:
        stand, roller = self.stand, sleeve_cover(self.stand.roller_shaft.far)
        if self.upper:
            return [(complex(x, stand.upper_axis), roller) for x in (0, stand.bar.span)]
        return [(0j, sleeve_cover(stand.drive_shaft.far)), (complex(stand.bar.span, stand.lower_axis), roller)]

    def plates(self) -> Iterator[Plate]:
        stand = self.stand
        low, high = self.levels
        left, right = self.ends
        (first, first_cover), (second, second_cover) = self.bores
        inside, edge, flange = stand.inside, stand.half_width, stand.flange
        outside = inside + stand.wall
        joint, top = (low, high) if self.upper else (high - flange, high - flange)
        between = (first.real + first_cover.diameter / 2 + second.real - second_cover.diameter / 2) / 2
        if not self.upper:
            yield Plate(
                "sole", (left, -edge, low), (right, edge, low + flange), "main", (left / 2, 0, low + flange / 2)
            )
        for way in (-1, 1):
            spot = (between, 0.0, (low + flange + top) / 2)
            yield Plate("side", (left, way * inside, low + flange), (right, way * outside, top), "main", spot)
            spot = (right - stand.beyond / 2, 0, joint + flange / 2)
            yield Plate("flange", (left, way * inside, joint), (right, way * edge, joint + flange), "main", spot)
            for at, cover in self.bores:
                r, face = cover.diameter / 2, way * (inside + stand.boss)
                disc = rod(2 * r, (at.real, way * outside, at.imag), (0, way, 0), stand.boss - stand.wall)
                corners = (at.real - r, way * outside, at.imag - r), (at.real + r, face, at.imag + r)
                yield Plate("boss", *corners, "main", (at.real + (r + cover.bore / 2) / 2, 0, at.imag + 6), disc)
        bottom, top = (stand.bar.top + 10, high) if self.upper else (low + flange, stand.bar.table_level)
        for x in (left, right - stand.wall):
            spot = (x + stand.wall / 2, inside / 2, top)
            yield Plate("end", (x, -inside, bottom), (x + stand.wall, inside, top), "plan", spot)

    def rings(self, way: int) -> list[Holes]:
        """Return the holes for the covers' screws, in the side plate that faces `way` along Y."""
        stand = self.stand
        face = way * (stand.inside + stand.boss)
        rings = []
        for at, cover in self.bores:
            span = face, face - way * thread_depth(stand, cover)
            rings.append(Holes.tapped(cover.screw, ALONG_Y, span, screw_circle(cover, at).snapped(), blind=True))
        return rings

    def upright_holes(self) -> tuple[Holes, Holes]:
        """Those at its bottom, and those at its top."""
        stand, (low, high) = self.stand, self.levels
        under = Holes.clearance(stand.bolt, ALONG_Z, (low + stand.flange, low), stand.bolts)
        if self.upper:
            return under, Holes.tapped(LID_BOLT, ALONG_Z, (high, high - LID_THREAD), lid_bolts(stand), blind=True)
        return under, Holes.tapped(stand.bolt, ALONG_Z, (high, high - stand.flange), stand.bolts)

    def dowel_holes(self) -> Holes:
        stand, (low, high) = self.stand, self.levels
        top = low + stand.flange if self.upper else high
        return Holes.plain(stand.dowel, ALONG_Z, (top, top - stand.flange), stand.dowels, fit=BORE_FIT)

    def features(self) -> Iterator[Feature]:
        stand = self.stand
        low, high = self.levels
        left, right = self.ends
        (first, first_cover), (second, second_cover) = self.bores
        face, edge = stand.inside + stand.boss, stand.half_width
        under, over = self.upright_holes()
        front_left, front_middle, front_right, *_, back_right = under.mouths
        yield Length((left, -edge, low), (right, -edge, low), X, minus(Z), view="main")
        yield Length((left, -edge, low), (0, -face, first.imag), X, minus(Z), view="main")
        yield Length((0, -face, first.imag), (second.real, -face, second.imag), X, Z, view="main", limits=(0.2, -0.2))
        yield Length((left, -edge, low), (left, -edge, high), Z, minus(X), view="main", fit="h11")
        for (at, cover), ring, side in zip(self.bores, self.rings(-1), (minus(X), X), strict=True):
            mouth, inner_end = (at.real, -face, at.imag), (at.real, -stand.inside, at.imag)
            is_first = side != X  # the second bore has only those sizes in which it differs
            if is_first or at.imag != first.imag:
                yield Length(
                    (left if is_first else right, -edge, low), mouth, Z, side, view="main", limits=(0.05, -0.05)
                )
            if is_first or cover != first_cover:
                count = 4 if first_cover == second_cover else 2
                bore = Cylinder(mouth, inner_end, cover.bore, internal=True)
                yield Diameter(bore, view="section" if is_first else "main", fit=BORE_FIT, count=count)
                yield Diameter(Cylinder(mouth, inner_end, cover.circle), virtual=True, view="main")
                yield replace(hole_size(ring, "main"), count=count * cover.screws)
                if is_first:
                    yield Finish("section", bore, 1.6)
        yield Length((0, -edge, low), (0, edge, low), Y, minus(Z), view="section")
        yield Length((0, -stand.inside, high), (0, stand.inside, high), Y, Z, view="section")
        if face != edge:
            yield Length((0, -face, first.imag), (0, face, first.imag), Y, Z, view="section", fit="h11")
        boss_edge = (0, face, first.imag - first_cover.diameter / 2)
        bore_edge = (0, face, first.imag - first_cover.bore / 2)
        yield Finish("section", Flat(boss_edge, bore_edge, Y), 3.2)
        for z, way in ((low, minus(Z)), (high, Z)):
            yield Finish("main", Flat((left, 0, z), (right, 0, z), way), 3.2)
        yield Length((left, -edge, low), front_left, X, minus(Y), "holes", view="plan")
        yield Length(front_left, front_middle, X, minus(Y), "holes", view="plan", count=2)
        yield Length(front_right, back_right, Y, X, "holes", view="plan")
        yield hole_size(under, "plan" if self.upper else "main")
        yield hole_size(over, "plan")
        pins = self.dowel_holes()
        yield Length(back_right, pins.mouths[-1], X, Y, "dowels", view="plan", count=2)
        yield hole_size(pins, "plan")
        if self.upper:
            _, _, front_right, *_, back_right = over.mouths
            yield Length(front_right, back_right, Y, X, "lid", view="plan")
        yield Weld("section", (0, -stand.inside - stand.wall, low + stand.flange), phrase("weld.tee"), STAND_WELD)

    def conventions(self) -> Iterator[Convention]:
        face = self.stand.inside + self.stand.boss
        for at, cover in self.bores:
            ends = (at.real, -face, at.imag), (at.real, face, at.imag)
            yield from (Axis(*ends, cover.diameter), HoleCircle(*ends, cover.circle))
        for holes in (*self.rings(-1), *self.rings(1), *self.upright_holes(), self.dowel_holes()):
            yield from hole_lines(holes)


def housing(stand: Stand, upper: bool) -> Part:
    """Return the `upper` housing, with two rollers' bores; or else the one with the pinion's and the lower roller's."""
    own, face = _Housing(stand, upper), stand.inside + stand.boss
    plates = list(own.plates())

    def shape() -> cq.Shape:
        bores = [rod(cover.bore, (at.real, -face, at.imag), Y, 2 * face) for at, cover in own.bores]
        holes = (*own.rings(-1), *own.rings(1), *own.upright_holes(), own.dowel_holes())
        return welded(plates).cut(*bores, *hole_tools(*holes))

    notes = ("frame.welds", "machine_after_welding", "ring_holes", "ream_dowel_holes", "paint", "general_tolerances")
    drawing = Drawing(
        (
            View("main", X, Z),
            View("plan", X, Y, "below"),
            View("section", minus(Y), Z, place="right", cut=(0, 0, 0), parent="main"),
        ),
        tuple(own.features()),
        conventions=tuple(own.conventions()),
        notes=tuple(phrase(f"requirement.{note}") for note in notes),
        roughness=None,
        noted_radii=tuple(cover.diameter / 2 for _, cover in own.bores),
        paper="A2",
        least_scale=0.2 if stand.bar.span > 500 else 0.4,
        members=tuple(cut_list(plates)),
    )
    name = phrase("part.upper_housing" if upper else "part.middle_housing")
    return Part(
        "upper-housing" if upper else "middle-housing",
        name,
        STEEL,
        CASTING,
        shape=shape,
        drawing=drawing,
        enclosure=upper,
        blanks=blanks(plates),
    )


def split_shims(stand: Stand) -> Part:
    """Return the pack of shims on the flange at -Y, from z = 0. That on the other flange is turned half round."""
    row = [at for at in stand.bolts if at.imag < 0]
    strip = brick((-stand.beyond, stand.bar.span + stand.beyond), (-stand.half_width, -stand.inside), (0, SHIMS))
    holes = Holes.clearance(stand.bolt, ALONG_Z, (SHIMS, 0), [*row, stand.dowels[0]])
    views = (ALONG_Y, None), (ALONG_Z, None)
    body = Prismatic((strip,), (holes,), views=views, notes=(phrase("requirement.shim_pack"),), machined=False)
    return milled(body, "split-shims", phrase("part.shims"), "steel-3", BRONZE)


def lid(stand: Stand) -> Part:
    """Return the flat plate that closes the upper housing."""
    side = stand.inside + stand.wall
    holes = Holes.clearance(LID_BOLT, ALONG_Z, (LID, 0), lid_bolts(stand))
    part = plate(
        "lid", phrase("part.lid"), Box(-stand.beyond, -side, stand.bar.span + stand.beyond, side), LID, [holes]
    )
    part.enclosure = True
    return part
