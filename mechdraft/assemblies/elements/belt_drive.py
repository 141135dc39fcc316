"""The belt drive's assembly and its drawing. The shafts lie along Y, the driving one through the origin."""

from dataclasses import replace

from mechdraft.assemblies.product import Assembly, Placed, Product, Spindle
from mechdraft.calc.machines.belt_drive import BeltDriveSizes
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.language import Phrase, phrase
from mechdraft.parts.shafts.pulleys import belt, pulley
from mechdraft.parts.shafts.stepped import BORE_FIT
from mechdraft.record.formula import round_up
from mechdraft.shapes.vectors import X, Y, Z, minus

IDS = ("driving-pulley", "driven-pulley")


def model(sizes: BeltDriveSizes) -> Product:
    drive, one_belt = sizes.drive, belt("belt", sizes.drive)
    children: list[Placed | Assembly] = [
        Placed(pulley(IDS[index], drive, index, hub.bore, hub.key.section, hub.length), Spindle(x).at(0))
        for index, (hub, x) in enumerate(zip(sizes.hubs, (0, drive.centre_distance), strict=True))
    ]
    children += [Placed(one_belt, Spindle(0).at(y)) for y in drive.groove_centres]
    assembly = Assembly("assembly", phrase("kind.belt-drive"), children, _drawing(sizes))
    return Product(assembly, assembly)


def _drawing(sizes: BeltDriveSizes) -> Drawing:
    """The sizes along the centre line are adjustable, so they are given in whole millimetres."""
    drive = sizes.drive
    a, width, groove = drive.centre_distance, drive.rim_width, drive.section.groove
    small, large = (diameter / 2 for diameter in drive.outside_diameters)
    features: list[Feature] = [
        Length((0, 0, 0), (round(a), 0, 0), X, minus(Z), view="main", reference=True),
        Length((-small, 0, 0), (round(small + a + large) - small, 0, 0), X, minus(Z), view="main", reference=True),
        Length((-small, 0, 0), (-small, width, 0), Y, minus(X), view="plan", reference=True),
    ]
    for x, hub, diameter in zip((0, a), sizes.hubs, drive.diameters, strict=True):
        features += [
            Diameter(Cylinder((x, 0, 0), (x, width, 0), diameter), virtual=True, view="main", reference=True),
            Diameter(Cylinder((x, 0, 0), (x, hub.length, 0), hub.bore, True, True), view="plan", fit=BORE_FIT),
        ]
    features.append(Diameter(Cylinder((a, 0, 0), (a, width, 0), 2 * large), view="main", reference=True))
    if (longest := sizes.hubs[1].length) > width:
        edge = a + sizes.hubs[1].bore / 2
        features.append(Length((a + large, 0, 0), (edge, longest, 0), Y, X, view="plan", reference=True))
    plan = View("plan", X, Y, "below", (0, 0, 0), parent="main")
    shown = min(width, 2 * groove.edge + groove.pitch)
    window = (a + drive.diameters[1] / 2 - groove.above / 2, shown / 2, 0), round(0.6 * shown, 1)
    views = (
        View("main", X, Z),
        plan,
        replace(plan, name="belts", place="free", kind="detail", parent="plan", window=window, room=1.8),
    )
    centre_line = Guide("main", ((0, 0, 0), (a, 0, 0)), "centre")
    return Drawing(views, tuple(features), (centre_line,), _requirements(sizes), data=_data(sizes), paper="A3")


def _data(sizes: BeltDriveSizes) -> tuple[Phrase, ...]:
    drive = sizes.drive
    return (
        phrase("data.belt_power", power=sizes.design.power, n=sizes.design.speed),
        phrase("data.ratio", u=round(drive.ratio.value, 2)),
        phrase("data.belt_speed", speed=round(drive.belt_speed, 1)),
        phrase("data.belt_shaft_load", force=round(drive.shaft_load.value)),
    )


def _requirements(sizes: BeltDriveSizes) -> tuple[Phrase, ...]:
    drive = sizes.drive
    return (
        phrase("requirement.align_pulleys"),
        phrase("requirement.belt_tension", force=round(drive.tension.value)),
        phrase("requirement.belt_travel", closer=round_up(drive.slackening), farther=round_up(drive.take_up)),
        *([phrase("requirement.matched_belts")] if drive.count > 1 else []),
        phrase("requirement.belt_guard"),
    )
