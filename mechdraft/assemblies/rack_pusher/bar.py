"""The welded bar, and the lengths of rack that are screwed under it."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.product import Placed, Stock
from mechdraft.calc.machines.rack_pusher.bar import SCREWS, STOP, Bar, Rack
from mechdraft.drafting.annotation.welds import Weld
from mechdraft.drafting.features import Drawing, Feature, Finish, Flat, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.frames.weldment import STEEL, Plate, blanks, cut_list, welded
from mechdraft.parts.gears.racks import rack_table, tooth_space
from mechdraft.parts.geometry.holes import Holes
from mechdraft.parts.geometry.solids import block
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.part import ACCENT, GEAR, Part
from mechdraft.shapes.tooth import CUTTER_TIP_RADIUS
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.materials import material


def rack_part(rack: Rack) -> Part:
    """One length, from x = 0, with its tips on z = 0 and its back below."""
    m, length, back, thinning = rack.module, rack.piece, -rack.height, rack.mesh.pinion.tooth.thinning
    side, teeth, floor, face = rack.width / 2, rack.mesh.rack_width / 2, rack.floor - rack.height, -rack.proud
    lane = teeth + rack.lane
    holes = Holes.clearance(rack.screw, [(at.real, at.imag, floor) for at in rack.holes], minus(Z), rack.floor)

    def shape() -> cq.Shape:
        space = tooth_space(m, thinning, 2 * teeth + 2)
        tools = [block((0, y, floor), (length, y + rack.lane, m)) for y in (-lane, teeth)]
        tools += [block((0, y, face), (length, y + rack.guide, m)) for y in (-side, lane)]
        blank = block((0, -side, back), (length, side, 0)).cut(*tools, *holes.tools())
        return blank.cut(*(space.moved(cq.Location((index * rack.pitch, 0, 0))) for index in range(rack.teeth + 1)))

    first, second, opposite = holes.mouths[0], holes.mouths[1], holes.mouths[SCREWS]
    x = first[0]
    features: list[Feature] = [
        Length((0, -side, back), (length, -side, back), X, minus(Y), view="plan"),
        Length((0, -side, back), first, X, minus(Y), view="plan"),
        Length(first, second, X, minus(Y), view="plan", count=SCREWS - 1),
        holes.size("plan"),
        Length((x, -side, back), (x, side, back), Y, minus(Z), view="section", fit="h11"),
        Length((x, first[1], back), (x, opposite[1], back), Y, minus(Z), view="section"),
        Length((x, -teeth, 0), (x, teeth, 0), Y, Z, view="section"),
        Length((x, -lane, face), (x, lane, face), Y, Z, view="section"),
        Length((x, side, back), (x, teeth, 0), Z, Y, view="section", fit="h9"),
        Length((x, -side, back), (x, -lane, floor), Z, minus(Y), view="section"),
        Finish("section", Flat((x, -side, back), (x, side, back), minus(Z)), 1.6),
        Finish("section", Flat((x, lane, face), (x, side, face), Z), 1.6),
        Finish("main", Flat((0.3 * rack.pitch, 0, -m), (1.7 * rack.pitch, 0, -m), Z), 1.6),
    ]
    if rack.proud:
        features.append(Length((x, -side, back), (x, -side, face), Z, minus(Y), view="section", fit="h9"))
    ends = second[0] + 2 * rack.screw.diameter + rack.pitch, length - x - 2 * rack.screw.diameter - rack.pitch
    gaps = (((ends[0], 0, 0), (ends[1], 0, 0)),) if ends[1] - ends[0] > 2 * rack.pitch else ()
    views = (
        View("main", X, Z, cut=(0, 0, 0), gaps=gaps),
        View("plan", X, Y, "below", gaps=gaps),
        View("section", minus(Y), Z, "free", first, parent="plan"),
    )
    lines = [Guide("main", ((-2, 0, -m), (length + 2, 0, -m)), "centre"), *holes.conventions()]
    lines += [
        Guide("plan", ((-4, 0, 0), (length + 4, 0, 0)), "centre"),
        Guide("section", ((x, 0, 4), (x, 0, back - 4)), "centre"),
    ]
    notes = (phrase(f"requirement.{note}") for note in ("rack_ends", "break_edges", "general_tolerances"))
    steel = rack.mesh.rack_steel
    drawing = Drawing(
        views,
        tuple(features),
        tuple(lines),
        (*hardness_notes(steel), *notes),
        table=rack_table(m, thinning, rack.teeth, "teeth", mate="pinion"),
        noted_radii=(CUTTER_TIP_RADIUS * m,),
        paper="A2",
        least_scale=0.4,
    )
    part = Part("rack", phrase("kind.rack"), material(steel.material), GEAR, shape, drawing)
    part.blanks = (Blank("profile", lambda: part.solid.intersect(block((0, -teeth, back), (length, teeth, 0))), 1),)
    return part


def _tapped(bar: Bar) -> list[complex]:
    return [hole + index * bar.rack.piece for index in range(bar.rack.count) for hole in bar.rack.holes]


def bar_part(bar: Bar) -> Part:
    """From its rear end, with its underside on z = 0."""
    rack, length, h, t = bar.rack, bar.length, bar.height, bar.wall
    side, face, wing = rack.width / 2, length + bar.plate.thickness, bar.plate.width / 2
    top, bottom, stop = bar.plate.top - rack.back, bar.table + 10 - rack.back, rack.length
    holes = Holes.tapped(rack.screw, sorted((at.real, at.imag, 0) for at in _tapped(bar)), Z, t)
    first, opposite, second, *_, last = holes.mouths
    x, seen = first[0], first[0] / 2
    plates = [
        *(
            Plate("chord", (0, -side, z), (length, side, z + t), "section", (x, side / 8, z + t / 2))
            for z in (h - t, 0)
        ),
        *(Plate("side", (0, y, t), (length, y + t, h - t), "main", (seen, y, h / 2)) for y in (-side, side - t)),
        Plate("push_plate", (length, -wing, bottom), (face, wing, top), "main", ((length + face) / 2, 0, h / 2)),
        Plate(
            "stop", (stop, -side, -rack.floor), (stop + STOP, side, 0), "main", (stop + STOP / 2, 0, -rack.floor / 2)
        ),
    ]
    corner = (0, side, 0)
    features = (
        Length((0, 0, h), (face, 0, top), X, Z, view="main"),
        Length((length, 0, top), (face, 0, top), X, Z, view="main", reference=True),
        Length((0, 0, 0), (stop, 0, -rack.floor), X, minus(Z), view="main"),
        Length((face, 0, bottom), (face, 0, top), Z, X, view="main", reference=True),
        Length((length, 0, 0), (face, 0, bottom), Z, X, view="main"),
        Length(corner, opposite, X, Y, view="under"),
        Length(opposite, (second[0], opposite[1], 0), X, Y, view="under", count=len(holes.mouths) // 2 - 1),
        Length(first, opposite, Y, minus(X), view="under"),
        Length((face, -wing, 0), (face, wing, 0), Y, X, view="under", reference=True),
        holes.size("under"),
        Length((x, -side, h), (x, side, h), Y, Z, view="section", fit="h11"),
        Length((x, side, 0), (x, side, h), Z, Y, view="section", fit="h9"),
        Finish("main", Flat((0, 0, h), (second[0], 0, h), Z), 3.2),
        Finish("main", Flat((0, 0, 0), (second[0], 0, 0), minus(Z)), 3.2),
        Weld("section", (x, t - side, h - t), phrase("weld.tee"), 6),
        Weld("main", (length, -side, h), phrase("weld.tee"), 6, True),
    )
    gaps = (((second[0] + 40, 0, 0), (last[0] - 40, 0, 0)),)
    views = (
        View("main", X, Z, gaps=gaps),
        View("under", X, minus(Y), "above", gaps=gaps),
        View("section", minus(Y), Z, "free", first, "removed", "main"),
    )
    notes = ("frame.welds", "machine_after_welding", "drill_through_rack", "general_tolerances")
    drawing = Drawing(
        views,
        features,
        (*holes.conventions(), Guide("under", ((-5, 0, 0), (face + 5, 0, 0)), "centre")),
        tuple(phrase(f"requirement.{note}") for note in notes),
        None,
        paper="A2",
        least_scale=0.2,
        members=tuple(cut_list(plates)),
    )
    return Part(
        "bar",
        phrase("part.bar"),
        STEEL,
        ACCENT,
        lambda: welded(plates).cut(*holes.tools()),
        drawing,
        blanks=blanks(plates),
    )


def placed_bar(bar: Bar, at: complex, travel: float, stock: Stock) -> Iterator[Placed]:
    rack, rear = bar.rack, at + bar.rear + travel

    def turned_over(place: complex, z: float) -> cq.Location:
        return cq.Location((place.real, place.imag, z), X, 180)

    yield Placed(stock(bar_part(bar)), cq.Location((rear.real, rear.imag, rack.back)))
    for index in range(rack.count):
        yield Placed(stock(rack_part(rack)), turned_over(rear + index * rack.piece, rack.back - rack.height))
    for hole in _tapped(bar):
        screwed = Screwed.through(rack.screw, rack.floor, bar.wall + 2)
        yield from stock.screw(screwed, turned_over(rear + hole, rack.back - rack.floor))
