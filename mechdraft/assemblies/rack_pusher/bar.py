"""The welded bar, and the lengths of rack that are screwed under it."""

from collections.abc import Iterator

import cadquery as cq

from mechdraft.assemblies.order import Step, put, screw_in
from mechdraft.assemblies.product import PartStock, Placed
from mechdraft.calc.machines.rack_pusher.bar import SCREWS, STOP, PusherBar, SegmentedRack
from mechdraft.drafting.annotation.welds import Weld
from mechdraft.drafting.features import Drawing, Feature, Finish, Flat, Guide, Length, View
from mechdraft.language import phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.frames.weldment import STEEL, Plate, blanks, cut_list, welded
from mechdraft.parts.gears.racks import rack_table, tooth_space
from mechdraft.parts.geometry.holes import hole_lines, hole_size, hole_tools
from mechdraft.parts.geometry.solids import block
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.part import ACCENT, GEAR, Part
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z
from mechdraft.shapes.tooth import CUTTER_TIP_RADIUS
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.materials import material

ROOT_FACE = 2.0
"""So much of a bevelled edge stays square."""


def rack_part(rack: SegmentedRack) -> Part:
    """Return one segment of the rack, from x = 0, with its tips on z = 0 and its back below."""
    m, length = rack.module, rack.segment_length
    thinning = rack.mesh.pinion.tooth.thinning
    back = -rack.height
    floor = rack.floor_thickness - rack.height
    face = -rack.tooth_projection
    side = rack.width / 2
    teeth = rack.mesh.rack_width / 2
    lane = teeth + rack.lane_width
    holes = Holes.clearance(rack.screw, ALONG_Z, (floor, -rack.height), rack.holes)

    def shape() -> cq.Shape:
        space = tooth_space(m, thinning, 2 * teeth + 2)
        tools = [block((0, y, floor), (length, y + rack.lane_width, m)) for y in (-lane, teeth)]
        tools += [block((0, y, face), (length, y + rack.guide_width, m)) for y in (-side, lane)]
        blank = block((0, -side, back), (length, side, 0)).cut(*tools, *hole_tools(holes))
        return blank.cut(
            *(space.moved(cq.Location((index * rack.pitch, 0, 0))) for index in range(rack.segment_teeth + 1))
        )

    first, second, opposite = holes.mouths[0], holes.mouths[1], holes.mouths[SCREWS]
    x, row_y, _ = first
    second_x, _, _ = second
    _, opposite_y, _ = opposite
    features: list[Feature] = [
        Length((0, -side, back), (length, -side, back), X, minus(Y), view="plan"),
        Length((0, -side, back), first, X, minus(Y), view="plan"),
        Length(first, second, X, minus(Y), view="plan", count=SCREWS - 1),
        hole_size(holes, "plan"),
        Length((x, -side, back), (x, side, back), Y, minus(Z), view="section", fit="h11"),
        Length((x, row_y, back), (x, opposite_y, back), Y, minus(Z), view="section"),
        Length((x, -teeth, 0), (x, teeth, 0), Y, Z, view="section"),
        Length((x, -lane, face), (x, lane, face), Y, Z, view="section"),
        Length((x, side, back), (x, teeth, 0), Z, Y, view="section", fit="h9"),
        Length((x, -side, back), (x, -lane, floor), Z, minus(Y), view="section"),
        Finish("section", Flat((x, -side, back), (x, side, back), minus(Z)), 1.6),
        Finish("section", Flat((x, lane, face), (x, side, face), Z), 1.6),
        Finish("main", Flat((0.3 * rack.pitch, 0, -m), (1.7 * rack.pitch, 0, -m), Z), 1.6),
    ]
    if rack.tooth_projection:
        features.append(Length((x, -side, back), (x, -side, face), Z, minus(Y), view="section", fit="h9"))
    gap_start = second_x + 2 * rack.screw.diameter + rack.pitch
    gap_end = length - x - 2 * rack.screw.diameter - rack.pitch
    gaps = (((gap_start, 0, 0), (gap_end, 0, 0)),) if gap_end - gap_start > 2 * rack.pitch else ()
    views = (
        View("main", X, Z, cut=(0, 0, 0), gaps=gaps),
        View("plan", X, Y, "below", gaps=gaps),
        View("section", minus(Y), Z, place="free", cut=first, parent="plan"),
    )
    lines = [Guide("main", ((-2, 0, -m), (length + 2, 0, -m)), "centre"), *hole_lines(holes)]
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
        table=rack_table(m, thinning, rack.segment_teeth, "teeth", mate="pinion", grade=rack.mesh.grade),
        noted_radii=(CUTTER_TIP_RADIUS * m,),
        paper="A2",
        least_scale=0.4,
    )
    part = Part("rack", phrase("kind.rack"), material(steel.material), GEAR, shape=shape, drawing=drawing)
    part.blanks = (Blank("profile", lambda: part.solid.intersect(block((0, -teeth, back), (length, teeth, 0))), 1),)
    return part


def _tapped(bar: PusherBar) -> list[complex]:
    return [
        hole + index * bar.rack.segment_length for index in range(bar.rack.segment_count) for hole in bar.rack.holes
    ]


def bar_part(bar: PusherBar) -> Part:
    """Return the welded box with its push plate, from its rear end, with its underside on z = 0."""
    rack, length, h, t = bar.rack, bar.length, bar.height, bar.wall
    side = rack.width / 2
    wing = bar.plate.width / 2
    face = length + bar.plate.thickness
    top = bar.plate.top - rack.back_level
    bottom = bar.table_level + 10 - rack.back_level
    stop = rack.length
    holes = Holes.tapped(rack.screw, ALONG_Z, (0, t), sorted(_tapped(bar), key=lambda at: (at.real, at.imag)))
    first, opposite, (second_x, _, _), *_, (last_x, _, _) = holes.mouths
    x, opposite_y, _ = opposite
    seen = x / 2
    plates = [
        *(
            Plate("chord", (0, -side, z), (length, side, z + t), "section", (x, side / 8, z + t / 2))
            for z in (h - t, 0)
        ),
        *(Plate("side", (0, y, t), (length, y + t, h - t), "main", (seen, y, h / 2)) for y in (-side, side - t)),
        Plate("push_plate", (length, -wing, bottom), (face, wing, top), "main", ((length + face) / 2, 0, h / 2)),
        Plate(
            "stop",
            (stop, -bar.stop_width / 2, -rack.floor_thickness),
            (stop + STOP, bar.stop_width / 2, 0),
            "main",
            (stop + STOP / 2, 0, -rack.floor_thickness / 2),
        ),
    ]
    corner = (0, side, 0)
    features = (
        Length((0, 0, h), (face, 0, top), X, Z, view="main"),
        Length((length, 0, top), (face, 0, top), X, Z, view="main", reference=True),
        Length((0, 0, 0), (stop, 0, -rack.floor_thickness), X, minus(Z), view="main"),
        Length((face, 0, bottom), (face, 0, top), Z, X, view="main", reference=True),
        Length((length, 0, 0), (face, 0, bottom), Z, X, view="main"),
        Length(corner, opposite, X, Y, view="under"),
        Length(opposite, (second_x, opposite_y, 0), X, Y, view="under", count=len(holes.mouths) // 2 - 1),
        Length(first, opposite, Y, minus(X), view="under"),
        Length((face, -wing, 0), (face, wing, 0), Y, X, view="under", reference=True),
        hole_size(holes, "under"),
        Length((x, -side, h), (x, side, h), Y, Z, view="section", fit="h11"),
        Length((x, side, 0), (x, side, h), Z, Y, view="section", fit="h9"),
        Finish("main", Flat((0, 0, h), (second_x, 0, h), Z), 3.2),
        Finish("main", Flat((0, 0, 0), (second_x, 0, 0), minus(Z)), 3.2),
        Finish("main", Flat((stop, 0, -rack.floor_thickness), (stop, 0, 0), minus(X)), 3.2),
        Finish("section", Flat((x, -side, 0), (x, -side, h), minus(Y)), 6.3),
        # No electrode reaches into the box, so its sides are bevelled and welded from outside.
        Weld("section", (x, -side, h - t), phrase("weld.bevelled_corner"), t - ROOT_FACE, bevel=True),
        Weld("main", (length, -side, h), phrase("weld.tee"), bar.plate_weld, all_round=True),
        Weld("main", (stop + STOP, -bar.stop_width / 2, 0), phrase("weld.tee"), bar.stop_weld),
    )
    gaps = (((second_x + 40, 0, 0), (last_x - 40, 0, 0)),)
    views = (
        View("main", X, Z, gaps=gaps),
        View("under", X, minus(Y), "above", gaps=gaps),
        View("section", minus(Y), Z, place="free", cut=first, kind="removed", parent="main"),
    )
    notes = ("frame.welds", "centred_stop", "machine_after_welding", "drill_through_rack", "general_tolerances")
    drawing = Drawing(
        views,
        features,
        conventions=(*hole_lines(holes), Guide("under", ((-5, 0, 0), (face + 5, 0, 0)), "centre")),
        notes=tuple(phrase(f"requirement.{note}") for note in notes),
        roughness=None,
        paper="A2",
        least_scale=0.2,
        members=tuple(cut_list(plates)),
    )
    return Part(
        "bar",
        phrase("part.bar"),
        STEEL,
        ACCENT,
        shape=lambda: welded(plates).cut(*hole_tools(holes)),
        drawing=drawing,
        blanks=blanks(plates),
    )


def bar_with_rack(bar: PusherBar, at: complex, travel: float, stock: PartStock) -> Iterator[Step]:
    """Yield the steps that screw the rack under the bar, `travel` from home. `at` is the pinion's middle in plan."""
    rack, rear = bar.rack, at + bar.rear + travel

    def turned_over(place: complex, z: float) -> cq.Location:
        return cq.Location((place.real, place.imag, z), X, 180)

    yield put(Placed(stock(bar_part(bar)), cq.Location((rear.real, rear.imag, rack.back_level))))
    starts = (rear + index * rack.segment_length for index in reversed(range(rack.segment_count)))
    lengths = (Placed(stock(rack_part(rack)), turned_over(start, rack.back_level - rack.height)) for start in starts)
    yield put(lengths, Z, note=phrase("order.rack_against_stop"))
    screwed = Screwed.through(rack.screw, rack.floor_thickness, bar.wall + 2)
    places = (turned_over(rear + hole, rack.back_level - rack.floor_thickness) for hole in _tapped(bar))
    yield screw_in(item for place in places for item in stock.screw(screwed, place))
