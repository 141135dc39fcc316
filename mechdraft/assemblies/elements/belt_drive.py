"""The belt drive's assembly and its drawing. The shafts lie along Y, the driving one through the origin."""

from dataclasses import replace

from mechdraft.assemblies.order import put
from mechdraft.assemblies.product import Assembly, Placed, Product, TurningAxis
from mechdraft.calc.machines.belt_drive import BeltDriveSizes
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.language import Phrase, phrase
from mechdraft.parts.shafts.pulleys import belt, pulley
from mechdraft.parts.shafts.stepped import BORE_FIT
from mechdraft.record.formula import round_up
from mechdraft.shapes.vectors import X, Y, Z, minus
from mechdraft.standards.retainers import HUB_OVERHANG, end_plate

IDS = ("driving-pulley", "driven-pulley")


def model(sizes: BeltDriveSizes) -> Product:
    """Return both pulleys with the belts in their grooves."""
    belts = sizes.belts
    one_belt = belt("belt", belts)
    pulleys = [
        Placed(
            pulley(IDS[index], belts, index=index, bore=hub.bore, key=hub.key.section, hub_length=hub.length),
            TurningAxis(x).at(0),
        )
        for index, (hub, x) in enumerate(zip(sizes.hubs, (0, belts.centre_distance), strict=True))
    ]
    far_first = sorted(belts.groove_centres, reverse=True)
    order = (
        put(pulleys, Y, hold="outside"),
        put(
            (Placed(one_belt, TurningAxis(0).at(y)) for y in far_first), Y, hold="sprung", note=phrase("order.slacken")
        ),
    )
    assembly = Assembly.in_order("assembly", phrase("kind.belt-drive"), order, _drawing(sizes))
    return Product(assembly, assembly)


def _drawing(sizes: BeltDriveSizes) -> Drawing:
    """The sizes along the centre line are adjustable, so they are given in whole millimetres."""
    belts = sizes.belts
    a, width, groove = belts.centre_distance, belts.rim_width, belts.section.groove
    small, large = (diameter / 2 for diameter in belts.outside_diameters)
    features: list[Feature] = [
        Length((0, 0, 0), (round(a), 0, 0), X, minus(Z), view="main", reference=True),
        Length((-small, 0, 0), (round(small + a + large) - small, 0, 0), X, minus(Z), view="main", reference=True),
        Length((-small, 0, 0), (-small, width, 0), Y, minus(X), view="plan", reference=True),
    ]
    for x, hub, diameter in zip((0, a), sizes.hubs, belts.diameters, strict=True):
        features += [
            Diameter(Cylinder((x, 0, 0), (x, width, 0), diameter), virtual=True, view="main", reference=True),
            Diameter(
                Cylinder((x, 0, 0), (x, hub.length, 0), hub.bore, internal=True, interrupted=True),
                view="plan",
                fit=BORE_FIT,
            ),
        ]
    features.append(Diameter(Cylinder((a, 0, 0), (a, width, 0), 2 * large), view="main", reference=True))
    _, driven_hub = sizes.hubs
    if driven_hub.length > width:
        hub_end = (a + driven_hub.bore / 2, driven_hub.length, 0)
        features.append(Length((a + large, 0, 0), hub_end, Y, X, view="plan", reference=True))
    plan = View("plan", X, Y, place="below", cut=(0, 0, 0), parent="main")
    shown = min(width, 2 * groove.edge + groove.pitch)
    _, driven_diameter = belts.diameters
    window = (a + driven_diameter / 2 - groove.above / 2, shown / 2, 0), round(0.6 * shown, 1)
    views = (
        View("main", X, Z),
        plan,
        replace(plan, name="belts", place="free", kind="detail", parent="plan", window=window, room=1.8),
    )
    centre_line = Guide("main", ((0, 0, 0), (a, 0, 0)), "centre")
    return Drawing(views, tuple(features), (centre_line,), _requirements(sizes), data=_data(sizes), paper="A3")


def _data(sizes: BeltDriveSizes) -> tuple[Phrase, ...]:
    belts = sizes.belts
    return (
        phrase("data.belt_power", power=sizes.design.power, n=sizes.design.speed),
        phrase("data.ratio", u=round(belts.ratio.value, 2)),
        phrase("data.belt_speed", speed=round(belts.belt_speed, 1)),
        phrase("data.belt_shaft_load", force=round(belts.shaft_load.value)),
    )


def _end_plate_note(bore: float) -> Phrase:
    plate = end_plate(bore)
    return phrase(
        "requirement.end_plate",
        bore=bore,
        outside=plate.diameter,
        t=plate.thickness,
        d=plate.bolt.diameter,
        depth=plate.depth,
        short=HUB_OVERHANG,
    )


def _requirements(sizes: BeltDriveSizes) -> tuple[Phrase, ...]:
    belts = sizes.belts
    return (
        phrase("requirement.align_pulleys"),
        phrase("requirement.belt_tension", force=round(belts.tension.value)),
        phrase("requirement.belt_travel", closer=round_up(belts.slackening), farther=round_up(belts.take_up)),
        *([phrase("requirement.matched_belts")] if belts.count > 1 else []),
        *dict.fromkeys(_end_plate_note(hub.bore) for hub in sizes.hubs),
        phrase("requirement.belt_guard"),
    )
