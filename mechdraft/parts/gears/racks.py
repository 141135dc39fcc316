"""Rack teeth, and the plain rack with fixing holes. The tips are on z = 0, and the rack runs along X."""

import math
from collections.abc import Sequence

import cadquery as cq

from mechdraft.drafting.features import DataTable, Drawing, Feature, Finish, Flat, Guide, Length, Rib, View
from mechdraft.language import phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.gears.gear_table import helix_rows
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block, prism, rounded
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.part import GEAR, Part
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Y
from mechdraft.shapes.tooth import ADDENDUM, CLEARANCE, CUTTER_TIP_RADIUS, PRESSURE_ANGLE, USUAL_GRADE, RackSizes
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.fits import tolerance
from mechdraft.standards.materials import material

DEPTH = 2 * ADDENDUM + CLEARANCE
"""In modules."""


def tooth_space(module: float, thinning: float, length: float, helix: float = 0) -> cq.Solid:
    """Make the cutter of one space, centred on the origin and `length` long.

    `thinning` widens it along the pitch line.
    """
    slope = math.tan(math.radians(PRESSURE_ANGLE))
    along = complex(math.sin(math.radians(helix)), math.cos(math.radians(helix)))

    def flank(z: float) -> complex:
        return complex((math.pi * module / 2 + thinning) / 2 + (z + ADDENDUM * module) * slope, z)

    top = flank(0.1 * module)
    bottom = flank(-DEPTH * module)
    fillet = CUTTER_TIP_RADIUS * module
    section = rounded([top, bottom, -bottom.conjugate(), -top.conjugate()], [0, fillet, fillet, 0])

    def place(point: complex) -> tuple[float, float, float]:
        plan = along * complex(-length / 2, -point.real)
        return plan.real, plan.imag, point.imag

    return prism(section, place, (along.real * length, along.imag * length, 0))


def rack_table(
    module: float,
    thinning: float,
    count: int,
    counted: str,
    helix: float = 0,
    herringbone: bool = False,
    mate: str = "",
    grade: int = USUAL_GRADE,
) -> DataTable:
    """Return a rack's table of data. `counted` is "teeth" or "gaps"."""
    pitch = math.pi * module
    limits = (-thinning, -thinning - tolerance(10 * module, 9))
    first = (
        (phrase("table.module"), "m", module, None),
        *helix_rows(helix, herringbone),
        (phrase("table.basic_rack"), "–", phrase("table.basic_rack_standard"), None),
        (phrase("table.rack_accuracy"), "–", phrase("table.accuracy_grade", grade=grade), None),
    )
    second = (
        (phrase("table.tooth_thickness"), "s", pitch / 2, limits),
        (phrase("table.measuring_height"), "h", ADDENDUM * module, None),
    )
    third = (
        (phrase(f"table.{counted}"), "z", count, None),
        (phrase("table.pitch"), "p", pitch, None),
        (phrase("table.tooth_depth"), "H", DEPTH * module, None),
    )
    return DataTable((first, second, third), mate)


def rack(id: str, sizes: RackSizes) -> Part:
    """Make a rack from x = 0, with its near face on y = 0.

    On that face it begins and ends in the middle of a space.
    """
    m = sizes.module
    width = sizes.width
    height = sizes.height
    helix = math.radians(sizes.helix)
    pitch = math.pi * m / math.cos(helix)
    level = round(height - DEPTH * m) / 2 - height
    length = sizes.teeth * pitch
    holes = Holes.plain(sizes.hole, ALONG_Y, (0, width), [complex(x, level) for x in sizes.holes])

    def toothed(breadth: float, unseen: Sequence[tuple[float, float]]) -> cq.Shape:
        # A right-hand rack, seen from its teeth with its length level, has them rising to the left.
        space = tooth_space(m, sizes.thinning, 2 * (breadth + pitch) / math.cos(helix), -sizes.helix)
        lean = -breadth * math.tan(helix) / pitch
        indices = range(math.floor(min(0, -lean)), sizes.teeth + math.ceil(max(0, -lean)) + 1)
        reach = (abs(lean) + 2) * pitch
        places = (index * pitch for index in indices)
        kept = (x for x in places if not any(a + reach < x < b - reach for a, b in unseen))
        return block((0, 0, -height), (length, breadth, 0)).cut(*(space.moved(cq.Location((x, 0, 0))) for x in kept))

    def shape(unseen: Sequence[tuple[float, float]] = ()) -> cq.Shape:
        """The body that is drawn has no teeth where the sheet breaks it."""
        if not sizes.herringbone:
            return toothed(width, unseen).cut(*hole_tools(holes))
        half = toothed(width / 2, unseen)
        return half.fuse(half.mirror("XZ", (0, width / 2, 0)), glue=True).clean().cut(*hole_tools(holes))

    first = holes.mouths[0]
    last = holes.mouths[-1]
    datum = -ADDENDUM * m
    spacing = sizes.holes[1] - sizes.holes[0]
    features: list[Feature] = [
        Length((0, 0, -height), (length, 0, -height), X, minus(Z), view="main"),
        Length((0, 0, -height), first, X, minus(Z), view="main"),
        Length(first, holes.mouths[1], X, minus(Z), view="main", count=len(sizes.holes) - 1),
        Length(last, (length, 0, -height), Z, X, view="main"),
        hole_size(holes, "main"),
        Finish("main", Flat((0.3 * pitch, 0, datum), (1.7 * pitch, 0, datum), Z), 1.6),
        Length((first[0], 0, -height), (first[0], width, -height), Y, minus(Z), view="section", fit="h11"),
        Length((first[0], 0, 0), (first[0], 0, -height), Z, minus(Y), view="section", fit="h9"),
        Finish("section", Flat((first[0], 0, -height), (first[0], width, -height), minus(Z)), 1.6),
    ]
    shown = sizes.holes[1] + sizes.hole + pitch / 2, min(last[0] - sizes.hole - pitch / 2, length - 2 * pitch)
    stretches = [(max(2.5 * pitch, first[0] + 2 * sizes.hole), sizes.holes[1] - 2 * sizes.hole), shown]
    stretches = [(a, b) for a, b in stretches if b - a > max(0.3 * spacing, 2 * pitch)]
    gaps = tuple(((a, 0, 0), (b, 0, 0)) for a, b in stretches)
    views = (View("main", X, Z, gaps=gaps), View("section", minus(Y), Z, "free", first, parent="main"))
    lines = [Guide("main", ((-2, 0, datum), (length + 2, 0, datum)), "centre"), *hole_lines(holes)]
    lines.append(Guide("section", ((0, -2, datum), (0, width + 2, datum)), "centre"))
    corners = ((0, 0, -DEPTH * m), (0, 0, 0), (0, width, 0), (0, width, -DEPTH * m))
    drawing = Drawing(
        views,
        tuple(features),
        (Rib("section", corners), Guide("section", corners, "outline"), *lines),
        (*hardness_notes(sizes.steel), phrase("requirement.break_edges"), phrase("requirement.general_tolerances")),
        table=rack_table(
            m, sizes.thinning, count=sizes.teeth, counted="teeth", helix=sizes.helix, herringbone=sizes.herringbone
        ),
        noted_radii=(CUTTER_TIP_RADIUS * m,),
        paper="A3",
    )
    steel = material(sizes.steel.material)
    part = Part(
        id, phrase("kind.rack"), steel, GEAR, shape=lambda: shape(stretches), drawing=drawing, finish=lambda _: shape()
    )
    part.blanks = () if sizes.helix else (Blank("profile", lambda: part.solid, axis=ALONG_Y),)
    return part
