"""Wheel 4 with its long hub, and the clutch on shaft III."""

from collections.abc import Iterator
from dataclasses import replace

from mechdraft.assemblies.order import Step, Unit, press_key, put
from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis
from mechdraft.calc.elements.key import Key
from mechdraft.calc.elements.slipping_clutch import SPRINGS
from mechdraft.calc.machines.point_machine.clutch_shaft import (
    BUSH_WALL,
    DISC,
    DRUM_PLAY,
    DRUM_WEB,
    HUB_FLANGE,
    PLATE,
    WEAR,
    ClutchShaft,
)
from mechdraft.calc.machines.point_machine.sizes import PointMachineSizes
from mechdraft.language import phrase
from mechdraft.parts.bought.fasteners import disc_spring, parallel_key, thin_nut
from mechdraft.parts.heat_treatment import hardness_notes
from mechdraft.parts.housings.rings import bush
from mechdraft.parts.part import ACCENT, BRONZE, GEAR, STEEL, Part
from mechdraft.parts.shafts.stepped import BORE_FIT, journal, meshing_phase, web
from mechdraft.parts.turned.part import turned_part
from mechdraft.parts.turned.sheet import A3_SHEET
from mechdraft.record.formula import round_up
from mechdraft.shapes.turned.body import SEATING_FACES, EndFaces, Turned
from mechdraft.shapes.turned.cuts import Cut, HubKeyway, Lugs, ShaftKeyway, Slots
from mechdraft.shapes.turned.lands import Land, rim
from mechdraft.shapes.vectors import ORIGIN, Y, minus, plus

SEAT_FIT = "k6"
LUG_WIDTH, LUG_DEPTH = 10.0, 3.0
REAM_BUSH = phrase("requirement.ream_after_pressing")


def drum_neck(third: ClutchShaft) -> float:
    """Return the outside diameter of the drum's hub, on which the seal runs."""
    return round_up(third.drum_seat + 2 * third.drum_key.section.hub_depth + 6, 2)


def bush_length(sizes: PointMachineSizes) -> float:
    """Return the length of the bush in wheel 4: from the outer face of its hub's bearing to the wheel's far face."""
    return sizes.third.hub_bearing.width + sizes.third.wheel_start + sizes.gearing.middle.pair.wheel.width


def _wheel(sizes: PointMachineSizes) -> Part:
    third, gear = sizes.third, sizes.gearing.middle.pair.wheel
    running, bearing = third.steps.bush_seat.diameter, third.hub_bearing
    hub = bearing.bore + 6
    outside = (
        Land(third.drum_seat, third.drum_length, fit=SEAT_FIT, finish=0.8, chamfer=0.5),
        journal(bearing.bore, bearing.width, ""),
        Land(hub, third.wheel_start),
        rim(gear),
    )
    inside = (
        Land(running + 1, third.drum_length),
        Land(running + 2 * BUSH_WALL, bush_length(sizes), fit=BORE_FIT, finish=1.6, chamfer=1.0, datum="A"),
    )
    length = sum(land.length for land in outside)
    cuts: tuple[Cut, ...] = (
        ShaftKeyway(
            third.drum_key.section,
            length=third.drum_key.length,
            diameter=third.drum_seat,
            middle=third.drum_length / 2,
            shoulder=0,
        ),
        *web(gear, hub + 6, length - gear.width),
    )
    form = Turned(
        outside=outside,
        inside=inside,
        cuts=cuts,
        notes=tuple(hardness_notes(gear.steel)),
        ends=EndFaces(length_fit="h11"),
        phase=meshing_phase(gear),
        mate="pinion-shaft-3",
    )
    return turned_part(form, "wheel-4", phrase("part.wheel"), gear.steel.material, GEAR, sheet=A3_SHEET)


def _drum(third: ClutchShaft) -> Part:
    skirt, bore = DRUM_PLAY + third.steps.clutch_seat.length, third.clutch.outer_diameter + 2
    outside = (
        Land(third.drum_diameter, skirt + DRUM_WEB),
        Land(drum_neck(third), third.drum_length - DRUM_WEB, fit="h9", finish=0.8, chamfer=0.5),
    )
    inside = (Land(bore, skirt), Land(third.drum_seat, third.drum_length, fit=BORE_FIT, finish=1.6, chamfer=0.5))
    cuts = (
        Slots(
            width=LUG_WIDTH,
            length=skirt - HUB_FLANGE + 1,
            floor=bore / 2 - 2,
            diameter=third.drum_diameter,
            through_wall=True,
        ),
        HubKeyway(third.drum_key.section, bore=third.drum_seat, start=skirt, end=skirt + third.drum_length),
    )
    notes = (phrase("requirement.improved", low=235, high=262), phrase("requirement.break_edges"))
    form = Turned(outside=outside, inside=inside, cuts=cuts, notes=notes)
    return turned_part(form, "clutch-drum", phrase("part.drum"), "steel-45", ACCENT, sheet=A3_SHEET)


def _hub(third: ClutchShaft) -> Part:
    seat = third.steps.clutch_seat
    assert seat.key
    outside = (
        Land(third.barrel, seat.length - HUB_FLANGE, fit="d11", finish=3.2),
        Land(third.clutch.outer_diameter, HUB_FLANGE),
    )
    cuts = (
        Slots(
            width=LUG_WIDTH, length=seat.length - HUB_FLANGE, floor=third.barrel / 2 - LUG_DEPTH, diameter=third.barrel
        ),
        HubKeyway(seat.key.section, bore=seat.diameter, start=0, end=seat.length),
    )
    notes = (phrase("requirement.improved", low=235, high=262), phrase("requirement.break_edges"))
    form = Turned(
        outside=outside,
        inside=(Land(seat.diameter, seat.length, fit=BORE_FIT, finish=1.6, chamfer=0.5),),
        cuts=cuts,
        notes=notes,
        ends=EndFaces(finish=3.2),
    )
    return turned_part(form, "clutch-hub", phrase("part.clutch_hub"), "steel-45", STEEL, sheet=A3_SHEET)


def _discs(third: ClutchShaft) -> tuple[Part, Part]:
    outer = third.clutch.outer_diameter
    keyed = Turned(
        outside=(Land(outer, DISC),),
        inside=(Land(third.barrel, DISC, fit="H11"),),
        cuts=(Lugs(width=LUG_WIDTH, root=third.barrel, tip=third.barrel / 2 - LUG_DEPTH + 0.5, thickness=DISC),),
        notes=(phrase("requirement.hardened_through", low=40, high=45), phrase("requirement.flat_faces")),
        ends=EndFaces(length_fit="h11", finish=0.8),
    )
    driven = Turned(
        outside=(Land(outer, DISC),),
        inside=(Land(third.clutch.inner_diameter, DISC),),
        cuts=(Lugs(width=LUG_WIDTH, root=outer, tip=third.drum_diameter / 2, thickness=DISC),),
        notes=(phrase("requirement.flat_faces"),),
        ends=SEATING_FACES,
    )
    return (
        turned_part(keyed, "clutch-inner-disc", phrase("part.inner_disc"), "steel-65g", STEEL),
        turned_part(driven, "clutch-outer-disc", phrase("part.outer_disc"), "sintered", BRONZE),
    )


def _plate(third: ClutchShaft, recess: float) -> Part:
    inside = (Land(third.nut.diameter + 0.5, PLATE, fit="H11"), Land(third.barrel + 1, recess))
    form = Turned(
        outside=(Land(third.clutch.outer_diameter, PLATE + recess, chamfer=0.5),),
        inside=inside,
        notes=(phrase("requirement.hardened_through", low=40, high=45),),
        ends=EndFaces(finish=1.6),
    )
    return turned_part(form, "pressure-plate", phrase("part.pressure_plate"), "steel-45", STEEL)


def hub_wheel(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Step]:
    """Yield the steps that give wheel 4 its bush."""
    sizes, third = layout.sizes, layout.sizes.third
    running = third.steps.bush_seat.diameter
    yield put(Placed(stock(_wheel(sizes)), axis.at(third.end_of(third.steps.clutch_seat) + DRUM_PLAY)))
    part = bush("bush-4", running, running + 2 * BUSH_WALL, bush_length(sizes))
    yield put(Placed(stock(part), axis.at(-third.hub_bearing.width)), minus(Y), hold="press", note=REAM_BUSH)


def _key(key: Key, diameter: float, axis: TurningAxis, middle: float, stock: PartStock) -> Step:
    floor = diameter / 2 - key.section.shaft_depth
    return press_key(Placed(stock(parallel_key(key)), axis.at(middle, offset=(floor, 0, 0))))


def drum(third: ClutchShaft, axis: TurningAxis, cover: Placed | Unit, stock: PartStock) -> Iterator[Step]:
    """Yield the steps that key the clutch's drum to the hub of wheel 4, behind the `cover` that seals on it."""
    seat = third.steps.clutch_seat
    yield _key(third.drum_key, third.drum_seat, axis, third.end_of(seat) + DRUM_PLAY + third.drum_length / 2, stock)
    yield put([cover, Placed(stock(_drum(third)), axis.at(third.start_of(seat)))], Y)


def clutch(third: ClutchShaft, axis: TurningAxis, stock: PartStock) -> Iterator[Step]:
    """Yield the steps that fill the drum: the hub with its key, the discs, the plate, the springs and the nuts."""
    seat, pack = third.steps.clutch_seat, third.clutch
    hub_start, shoulder = third.start_of(seat), third.end_of(seat)
    assert seat.key
    # The key lies within the drum, so it comes along the shaft and then drops into its keyway.
    key = _key(seat.key, seat.diameter, axis, hub_start + seat.key_at, stock)
    [inwards] = key.way
    yield replace(key, way=(Y, plus(ORIGIN, inwards, seat.key.section.height)))
    stack = [Placed(stock(_hub(third)), axis.at(hub_start))]
    inner_disc, outer_disc = (stock(disc) for disc in _discs(third))
    y = shoulder - HUB_FLANGE
    for index in range(2 * pack.outer_discs + 1):
        y -= DISC
        stack.append(Placed(outer_disc if index % 2 else inner_disc, axis.at(y)))
    plate_face = hub_start - WEAR - PLATE
    stack.append(Placed(stock(_plate(third, y - hub_start + WEAR)), axis.at(plate_face)))
    yield put(stack, Y, note=phrase("order.alternate_discs"))
    spring = stock(disc_spring(pack.spring, pack.spring_deflection))
    height = pack.spring.thickness + pack.spring.cone - pack.spring_deflection
    places = (axis.at(plate_face - height * (index + index % 2), 1 if index % 2 else -1) for index in range(SPRINGS))
    yield put((Placed(spring, place) for place in places), Y, note=phrase("order.oppose_springs"))
    places = (axis.at(plate_face - SPRINGS * height - index * third.nut.height, -1) for index in range(2))
    yield put((Placed(stock(thin_nut(third.nut)), place) for place in places), Y, hold="thread")
