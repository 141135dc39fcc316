"""Wheel 4 with its long hub, and the clutch on shaft III."""

from collections.abc import Iterator

from mechdraft.assemblies.point_machine.layout import PointMachineLayout
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis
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
from mechdraft.parts.turned.details import HubKeyway, Lugs, ShaftKeyway, Slots
from mechdraft.parts.turned.part import Detail, Turned
from mechdraft.parts.turned.profile import Profile
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Land, rim

SEAT_FIT = "k6"
LUG_WIDTH, LUG_DEPTH = 10.0, 3.0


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
        Land(third.drum_seat, third.drum_length, SEAT_FIT, 0.8, 0.5),
        journal(bearing.bore, bearing.width, ""),
        Land(hub, third.wheel_start),
        rim(gear),
    )
    inside = (
        Land(running + 1, third.drum_length),
        Land(running + 2 * BUSH_WALL, bush_length(sizes), BORE_FIT, 1.6, 1.0, "A"),
    )
    profile = Profile(outside, inside)
    details: list[Detail] = [
        ShaftKeyway(third.drum_key, third.drum_seat, third.drum_length / 2, 0),
        *web(gear, hub + 6, profile.length - gear.width),
    ]
    phase = meshing_phase(gear)
    body = Turned(profile, details, hardness_notes(gear.steel), "h11", phase=phase, mate="pinion-shaft-3", paper="A3")
    return body.part("wheel-4", phrase("part.wheel"), gear.steel.material, GEAR)


def _drum(third: ClutchShaft) -> Part:
    skirt, bore = DRUM_PLAY + third.steps.clutch_seat.length, third.clutch.outer_diameter + 2
    outside = (
        Land(third.drum_diameter, skirt + DRUM_WEB),
        Land(drum_neck(third), third.drum_length - DRUM_WEB, "h9", 0.8, 0.5),
    )
    inside = (Land(bore, skirt), Land(third.drum_seat, third.drum_length, BORE_FIT, 1.6, 0.5))
    details = (
        Slots(LUG_WIDTH, skirt - HUB_FLANGE + 1, bore / 2 - 2, third.drum_diameter, through_wall=True),
        HubKeyway(third.drum_key.section, third.drum_seat, skirt, skirt + third.drum_length),
    )
    notes = [phrase("requirement.improved", low=235, high=262), phrase("requirement.break_edges")]
    return Turned(Profile(outside, inside), details, notes, paper="A3").part(
        "clutch-drum", phrase("part.drum"), "steel-45", ACCENT
    )


def _hub(third: ClutchShaft) -> Part:
    seat = third.steps.clutch_seat
    assert seat.key
    outside = (Land(third.barrel, seat.length - HUB_FLANGE, "d11", 3.2), Land(third.clutch.outer_diameter, HUB_FLANGE))
    details = (
        Slots(LUG_WIDTH, seat.length - HUB_FLANGE, third.barrel / 2 - LUG_DEPTH, third.barrel),
        HubKeyway(seat.key.section, seat.diameter, 0, seat.length),
    )
    notes = [phrase("requirement.improved", low=235, high=262), phrase("requirement.break_edges")]
    body = Turned(
        Profile(outside, (Land(seat.diameter, seat.length, BORE_FIT, 1.6, 0.5),)),
        details,
        notes,
        face_finish=3.2,
        paper="A3",
    )
    return body.part("clutch-hub", phrase("part.clutch_hub"), "steel-45", STEEL)


def _discs(third: ClutchShaft) -> tuple[Part, Part]:
    outer = third.clutch.outer_diameter
    keyed = Turned(
        Profile((Land(outer, DISC),), (Land(third.barrel, DISC, "H11"),)),
        [Lugs(LUG_WIDTH, third.barrel, third.barrel / 2 - LUG_DEPTH + 0.5, DISC)],
        [phrase("requirement.hardened_through", low=40, high=45), phrase("requirement.flat_faces")],
        "h11",
        0.8,
    )
    driven = Turned(
        Profile((Land(outer, DISC),), (Land(third.clutch.inner_diameter, DISC),)),
        [Lugs(LUG_WIDTH, outer, third.drum_diameter / 2, DISC)],
        [phrase("requirement.flat_faces")],
        "h11",
        1.6,
    )
    return (
        keyed.part("clutch-inner-disc", phrase("part.inner_disc"), "steel-65g", STEEL),
        driven.part("clutch-outer-disc", phrase("part.outer_disc"), "sintered", BRONZE),
    )


def _plate(third: ClutchShaft, recess: float) -> Part:
    inside = (Land(third.nut.diameter + 0.5, PLATE, "H11"), Land(third.barrel + 1, recess))
    profile = Profile((Land(third.clutch.outer_diameter, PLATE + recess, chamfer=0.5),), inside)
    body = Turned(profile, notes=[phrase("requirement.hardened_through", low=40, high=45)], face_finish=1.6)
    return body.part("pressure-plate", phrase("part.pressure_plate"), "steel-45", STEEL)


def clutch(layout: PointMachineLayout, axis: TurningAxis, stock: PartStock) -> Iterator[Placed]:
    """Yield wheel 4 with its bush, and the drum, hub, keys, discs, plate, springs and nuts of the clutch."""
    sizes, third = layout.sizes, layout.sizes.third
    seat, running, pack = third.steps.clutch_seat, third.steps.bush_seat.diameter, third.clutch
    hub_start, shoulder = third.start_of(seat), third.end_of(seat)
    drum_seat = shoulder + DRUM_PLAY
    yield Placed(stock(_wheel(sizes)), axis.at(drum_seat))
    yield Placed(
        stock(bush("bush-4", running, running + 2 * BUSH_WALL, bush_length(sizes))), axis.at(-third.hub_bearing.width)
    )
    yield Placed(stock(_drum(third)), axis.at(hub_start))
    yield Placed(stock(_hub(third)), axis.at(hub_start))
    assert seat.key
    for key, diameter, middle in (
        (third.drum_key, third.drum_seat, drum_seat + third.drum_length / 2),
        (seat.key, seat.diameter, hub_start + seat.key_at),
    ):
        yield Placed(stock(parallel_key(key)), axis.at(middle, offset=(diameter / 2 - key.section.shaft_depth, 0, 0)))
    inner_disc, outer_disc = (stock(disc) for disc in _discs(third))
    y = shoulder - HUB_FLANGE
    for index in range(2 * pack.outer_discs + 1):
        y -= DISC
        yield Placed(outer_disc if index % 2 else inner_disc, axis.at(y))
    plate_face = hub_start - WEAR - PLATE
    yield Placed(stock(_plate(third, y - hub_start + WEAR)), axis.at(plate_face))
    spring = stock(disc_spring(pack.spring, pack.spring_deflection))
    height = pack.spring.thickness + pack.spring.cone - pack.spring_deflection
    for index in range(SPRINGS):
        turned_over = index % 2
        yield Placed(spring, axis.at(plate_face - height * (index + turned_over), 1 if turned_over else -1))
    for index in range(2):
        yield Placed(stock(thin_nut(third.nut)), axis.at(plate_face - SPRINGS * height - index * third.nut.height, -1))
