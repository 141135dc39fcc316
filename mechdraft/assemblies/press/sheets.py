"""What a press's assembly drawings, general arrangement and anchor plan show. All are at bottom dead centre."""

from collections.abc import Iterator
from itertools import pairwise

from mechdraft.assemblies.product import Plan
from mechdraft.calc.press.brake import BandBrake
from mechdraft.calc.press.closed_frame import ClosedFrame
from mechdraft.calc.press.layout.discs import DiscCase
from mechdraft.calc.press.layout.frames import anchor, anchors, bed_front, feet, foot_width
from mechdraft.calc.press.layout.guards import GUARDS, MOTOR_UNIT
from mechdraft.calc.press.layout.shafts import DRIVE, GearSide, brake_case
from mechdraft.calc.press.motor_seat import COLLAR
from mechdraft.calc.press.sizing import Press
from mechdraft.calc.press.slide import SLIDE_UNIT
from mechdraft.calc.shapes.pieces import extents
from mechdraft.drafting.features import (
    Callout,
    Cylinder,
    Diameter,
    Drawing,
    Feature,
    Guide,
    Length,
    Vec,
    View,
    X,
    Y,
    Z,
    minus,
    plus,
)
from mechdraft.drafting.paper import scale_for
from mechdraft.language import Phrase, phrase
from mechdraft.params.units import GRAVITY
from mechdraft.standards.fits import centre_limits

FRONT, SIDE = (minus(Y), Z), (X, Z)
DYNAMIC = 2.0
"""The foundation's design load over the press's weight."""


def _size(view: str, a: Vec, b: Vec, along: Vec, side: Vec, words: str = "") -> Length:
    suffix = phrase(f"size.{words}") if words else ""
    a, b = ((round(x, 1), round(y, 1), round(z, 1)) for x, y, z in (a, b))
    return Length(a, b, along, side, view=view, reference=True, suffix=suffix)


def _value(press: Press, name: str, digits: int = 0) -> float:
    return round(press.record[name].value, digits)


def _data(press: Press) -> tuple[Phrase, ...]:
    duty, motor, loads = press.sizes.duty, press.sizes.seat.motor, press.sizes.head.train.loads
    height = phrase("data.die_height", height=duty.die_height, adjustment=duty.adjustment)
    lines = [
        phrase("data.press_force", force=duty.force.value / 1000, distance=round(loads.linkage.travel(loads.angle), 1)),
        phrase("data.stroke", stroke=duty.stroke.value),
        phrase("data.strokes", n=_value(press, "drive.strokes_per_minute", 1)),
        height if duty.adjustment else phrase("data.fixed_die_height", height=duty.die_height),
    ]
    if "twist.phase" in press.record.steps:
        phase, lead, turn = (_value(press, name, 1) for name in ("twist.phase", "screw.lead", "twist.working_turn"))
        lines.append(phrase("data.twist", phase=phase, lead=lead, turn=turn))
    air = phrase("data.air", pressure=duty.air.value)
    return *lines, *_cushion_data(press), phrase("data.motor", power=motor.power, n=motor.speed), air


def _cushion_data(press: Press) -> Iterator[Phrase]:
    for name in ("cushion", "ejector"):
        if f"{name}.force" in press.record.steps:
            force = round(_value(press, f"{name}.force") / 1000)
            yield phrase(f"data.{name}", force=force, travel=_value(press, "cushion.travel"))


def _scale(press: Press, room: float) -> float:
    return scale_for(max(high - low for low, high in press.extents), room)


def assembly_drawing(press: Press, on_table: tuple[str, ...]) -> Drawing:
    """A section through the main shaft, one across it, and a plan of the parts that are `on_table`."""
    sizes, head, (_, _, (low, high)) = press.sizes, press.sizes.head, press.extents
    axis, table, outer, slide = head.axis, sizes.frame.bed + sizes.duty.bolster, head.outer, head.works.slide
    views = [
        View("main", *FRONT, cut=(0, 0, 0), parent="across"),
        View("across", minus(X), Z, "right", (0, 0, 0), parent="main"),
        View("table", minus(Y), X, "free", parent="main", only=on_table, caption=phrase("sheet.bolster_alone")),
    ]
    if abs(axis.real) > 0.2 * head.train.supports[0].journal:
        views.append(View("shaft", *FRONT, "free", (axis.real, 0, 0), parent="across"))
    features = (
        _size("main", (0, outer, round(low)), (0, outer, round(high)), Z, Y),
        _size("main", (0, -slide.width / 2, table), (0, -slide.width / 2, head.face), Z, minus(Y)),
        _size("across", (-slide.depth / 2, 0, table), (axis.real, 0, axis.imag), Z, minus(X)),
        _size("across", (0, 0, table), (0, 0, 0), Z, minus(X)),
    )
    notes = [phrase("requirement.gib_play", play=round(0.04 + 0.00008 * head.works.slide.depth, 2))]
    if isinstance(sizes.frame, ClosedFrame):
        turn, heat = _value(press, "tie_rod.nut_angle"), _value(press, "tie_rod.heating", -1)
        notes.append(phrase("requirement.tie_rods", angle=turn, heat=heat))
    notes += [
        phrase("requirement.set_counterbalance", pressure=_value(press, "counterbalance.pressure", 2)),
        phrase("requirement.press_safety"),
    ]
    return Drawing(
        tuple(views), features, (), tuple(notes), data=_data(press), paper="A1", least_scale=_scale(press, 700)
    )


def _fit(x: float, z: float, start: float, end: float, diameter: float, classes: str) -> Diameter:
    return Diameter(Cylinder((x, start, z), (x, end, z), diameter), view="main", fit=classes)


def unit_drawing(press: Press, id: str) -> Drawing:
    sizes, head = press.sizes, press.sizes.head
    box = extents(
        (piece for piece in press.pieces if piece.unit == id or (id == DRIVE and piece.unit in ("clutch", "brake"))),
        sizes.poses(0),
    )
    size, (centre, _), level = max(high - low for low, high in box), head.shafts[-1], head.axis.imag
    features: list[Feature] = []
    if id == DRIVE:
        views = [View("main", minus(Y), X, cut=(0, 0, level)), View("end", Z, X, "right")]
        for number, (at, support) in enumerate(head.shafts):
            start = head.inside if support.flanged else head.bush_end(number) - support.length
            features.append(
                _fit(
                    at.real, level, start, start + support.length, support.journal, "H8/f7" if support.bush else "H7/f7"
                )
            )
        for (a, _), (b, _) in pairwise(head.shafts):
            ends = (a.real, -head.wheels, level), (b.real, -head.wheels, level)
            features.append(Length(*ends, X, minus(Y), view="main", limits=centre_limits(b.real - a.real)))
        bearing, start = sizes.flywheel.bearing, head.wheels + COLLAR
        features.append(_fit(centre.real, level, start, start + bearing.width, bearing.bore, "L0/k6"))
        features.append(_size("main", (centre.real, box[1][0], level), (centre.real, box[1][1], level), Y, X))
        notes = [phrase("requirement.grease_press"), phrase("requirement.drive_in_frame")]
        return Drawing(tuple(views), tuple(features), (), tuple(notes), paper="A2", least_scale=scale_for(size, 520))
    if id in GUARDS:
        way, ((front, back), (near, far), (low, _)) = 1 if id == GUARDS[0] else -1, box
        cut = (0, way * (head.wheels + 10), 0)
        views = [View("main", (-way, 0, 0), Z, cut=cut, parent="side"), View("side", (0, way, 0), Z, "right")]
        features += [
            _size("main", (front, 0, level), (back, 0, level), X, minus(Z)),
            _size("side", (0, near, low), (0, far, low), Y, minus(Z)),
        ]
        return Drawing(tuple(views), tuple(features), paper="A3", least_scale=scale_for(size, 230))
    if id == MOTOR_UNIT:
        return _motor_drawing(press)
    if id in ("clutch", "brake"):
        return _friction_drawing(press, id, box)
    works, (low, high) = head.works, box[2]
    slide, face = works.slide, head.face
    views = [View("main", *SIDE, cut=(0, 0, 0)), View("side", *FRONT, "right", (0, 0, 0))]
    views += [View(f"rod {y}", *SIDE, "free", (0, y, 0), parent="side") for y in works.sections if id == SLIDE_UNIT]
    features += [
        _size("main", (box[0][0], 0, low), (box[0][0], 0, high), Z, minus(X)),
        _size("main", (box[0][0], 0, low), (box[0][1], 0, low), X, minus(Z)),
    ]
    if id == SLIDE_UNIT:
        features.append(_size("main", (slide.depth / 2, 0, face), (head.axis.real, 0, head.axis.imag), Z, X))
        features.append(_size("side", (0, -slide.width / 2, face), (0, slide.width / 2, face), Y, minus(Z)))
    told, data = (works.notes, ()) if id == SLIDE_UNIT else ((), tuple(_cushion_data(press)))
    return Drawing(tuple(views), tuple(features), (), told, data=data, paper="A2", least_scale=scale_for(size, 330))


def _motor_drawing(press: Press) -> Drawing:
    sizes, belts = press.sizes, press.sizes.flywheel.belts
    motor, flywheel, level = sizes.motor_axis, sizes.head.shafts[-1][0], sizes.motor_stand
    ends = (flywheel.real, 0, flywheel.imag), (motor.real, 0, motor.imag)
    features = (
        _size("main", *ends, Z, X),
        _size("main", *ends, X, minus(Z)),
        _size("side", (0, sizes.seat.rows[0], level), (0, 0, motor.imag), Z, minus(Y)),
    )
    views = View("main", minus(X), Z), View("side", Y, Z, "right", (motor.real, 0, 0), parent="main")
    notes = (
        phrase("requirement.post_belts", tension=round(belts.tension.value)),
        phrase("requirement.belt_travel", closer=round(belts.slackening), farther=round(belts.take_up)),
        phrase("requirement.matched_belts"),
    )
    marks = [(ends[0], plus(ends[0], way, 0.1 * belts.diameters[1])) for way in (X, Z, minus(X), minus(Z))]
    guides = tuple(Guide("main", points, "centre") for points in marks)
    return Drawing(
        views,
        features,
        guides,
        notes,
        paper="A2",
        least_scale=scale_for(belts.centre_distance + belts.diameters[1] / 2, 460),
    )


def _friction_drawing(press: Press, id: str, box: tuple[tuple[float, float], ...]) -> Drawing:
    sizes, centre = press.sizes, press.sizes.head.shafts[-1][0]
    case = DiscCase(sizes.clutch, False) if id == "clutch" else brake_case(sizes)
    (near, far), level = box[1], centre.imag
    way = 1 if id == "clutch" else -1
    mount = near if way > 0 else -GearSide(sizes).brake
    views = [View("main", (0, way, 0), (-way, 0, 0), cut=(0, 0, level)), View("end", Z, (-way, 0, 0), "right")]
    if isinstance(case.unit, BandBrake):
        line = centre.real + case.unit.diameter / 2 + 8 + case.unit.band / 2
        views = [
            View("main", *SIDE),
            View("side", *FRONT, "right", (line, 0, 0), parent="main"),
            View("plan", X, Y, "below", (0, 0, level), parent="main"),
        ]
    ring = Cylinder((centre.real, mount, level), (centre.real, mount + way, level), case.circle)
    along = "side" if isinstance(case.unit, BandBrake) else "main"
    features = (
        _size(along, (box[0][0], near, level), (box[0][0], far, level), Y, minus(Z) if along == "side" else minus(X)),
        Diameter(ring, virtual=True, view="plan" if along == "side" else "main", reference=True),
    )
    torque = _value(press, "clutch.torque" if way > 0 else "brake.brake_torque", -1)
    data = [phrase("data.friction_torque", torque=torque), phrase("data.air", pressure=sizes.duty.air.value)]
    data += [phrase("data.stopping_angle", angle=_value(press, "brake.stopping_angle", 1))] * (way < 0)
    size = max(high - low for low, high in box)
    notes = (phrase("requirement.friction_dry"), phrase("requirement.shown_engaged"))
    return Drawing(tuple(views), features, (), notes, data=tuple(data), paper="A2", least_scale=scale_for(size, 260))


def _outline(view: str, pen: str, *points: Vec) -> Guide:
    return Guide(view, points, pen)  # type: ignore[arg-type]


def _arrangement(press: Press) -> Drawing:
    """With the slide's face at the top of its stroke as a phantom."""
    sizes, duty, head = press.sizes, press.sizes.duty, press.sizes.head
    (front, back), (right, left), (low, high) = press.extents
    slide, (depth, width) = head.works.slide, duty.table
    table, face, x, y = sizes.frame.bed + duty.bolster, head.face, slide.depth / 2, slide.width / 2
    top, level = face + duty.stroke.value, head.axis.imag
    features = [
        _size("main", (0, y, table), (0, y, face), Z, Y, "at_bottom"),
        _size("main", (0, y, table), (0, y, top), Z, Y, "at_top"),
        _size("main", (0, -y, face), (0, -y, top), Z, minus(Y), "stroke"),
        _size("main", (0, -head.outer, 0), (0, -width / 2, table), Z, minus(Y)),
        _size("main", (0, -head.outer, 0), (0, 0, high), Z, minus(Y)),
        _size("main", (0, -width / 2, sizes.frame.bed), (0, width / 2, sizes.frame.bed), Y, minus(Z)),
        _size("main", (0, -y, face), (0, y, face), Y, minus(Z)),
        _size("main", (0, right, level), (0, left, level), Y, Z),
        _size("side", (-depth / 2, 0, table), (depth / 2, 0, table), X, minus(Z)),
        _size("plan", (front, 0, 0), (back, 0, 0), X, minus(Y)),
    ]
    if duty.closed:
        features.append(_size("side", (0, 0, low), (0, 0, high), Z, minus(X)))
    else:
        features.append(_size("side", (0, 0, face), (duty.throat, 0, face), X, minus(Z), "throat"))
    reach = 1.25 * (head.outer + foot_width(sizes))
    guides = [
        _outline("main", "phantom", (0, -y, top), (0, y, top)),
        _outline("side", "phantom", (-x, 0, top), (x, 0, top)),
        _outline("side", "centre", (0, 0, sizes.frame.bed), (0, 0, level)),
        *(_outline("main", "thin", (0, way * reach / 1.25, 0), (0, way * reach, 0)) for way in (-1, 1)),
    ]
    views = View("main", *FRONT), View("side", minus(X), Z, "right"), View("plan", minus(Y), X, "free", parent="main")
    notes = (phrase("requirement.both_centres"),)
    return Drawing(
        views, tuple(features), tuple(guides), notes, data=_data(press), paper="A2", least_scale=_scale(press, 450)
    )


def _anchor_plan(press: Press) -> Plan:
    """The frame cut just above its feet, within the outline of the whole press."""
    sizes, head, closed = press.sizes, press.sizes.head, press.sizes.duty.closed
    (front, back), (right, left), (low, _) = press.extents
    first, *_, last = holes = anchors(sizes)
    (toe, heel), edge, size = feet(sizes), head.outer + foot_width(sizes), anchor(sizes)

    def box(pen: str, x0: float, x1: float, y0: float, y1: float) -> Guide:
        return _outline("main", pen, (x0, y0, 0), (x1, y0, 0), (x1, y1, 0), (x0, y1, 0), (x0, y0, 0))

    def at(point: complex) -> Vec:
        return point.real, point.imag, 0

    features: list[Feature] = [
        Length(at(first), at(complex(first.real, last.imag)), Y, minus(X), view="main", limits=(2, -2)),
        Length(at(first), at(complex(last.real, first.imag)), X, minus(Y), view="main", limits=(2, -2)),
        Length(at(complex(first.real, last.imag)), (0, edge, 0), X, Y, "axis", view="main"),
        _size("main", (toe, -edge, 0), (toe, edge, 0), Y, minus(X)),
        _size("main", (toe, -edge, 0), (heel, -edge, 0), X, minus(Y)),
        _size("main", (front, left, 0), (back, left, 0), X, Y),
        _size("main", (back, right, 0), (back, left, 0), Y, X),
        Diameter(
            Cylinder(at(last), (last.real, last.imag, 1), size + 6, True),
            others=tuple(map(at, holes[:-1])),
            view="main",
            count=4,
            suffix=phrase("size.for_anchors", d=size),
        ),
    ]
    run = 0.04 * (left - right)
    guides = [
        box("phantom", front, back, right, left),
        _outline("main", "centre", (front - run, 0, 0), (back + run, 0, 0)),
    ]
    guides.append(_outline("main", "centre", (0, right - run, 0), (0, left + run, 0)))
    load = round(DYNAMIC * GRAVITY * _value(press, "overall.mass") / 4000)
    notes = [
        phrase("requirement.foundation", load=load),
        phrase("requirement.level_press"),
        phrase("requirement.outline_shown"),
    ]
    if closed:
        x, y, deep = 600 - bed_front(sizes), head.outer + 20, 100 * round((300 - low) / 100)
        guides.append(box("thin", -x, x, -y, y))
        features += [
            Length((-x, -y, 0), (-x, y, 0), Y, minus(X), "pit", view="main"),
            Length((-x, -y, 0), (x, -y, 0), X, minus(Y), "pit", view="main"),
        ]
        features.append(Callout("main", (300 - x, 0.5 * y, 0), phrase("size.pit", depth=deep)))
    views = (View("main", minus(Y), X, cut=(0, 0, round(1.5 * head.wall + 20)), only=("bed", "frame", "tie-rod")),)
    drawing = Drawing(
        views,
        tuple(features),
        tuple(guides),
        tuple(notes),
        paper="A3",
        least_scale=scale_for(max(back - front, left - right), 240),
    )
    return Plan("anchor-plan", drawing)


def plans(press: Press) -> Iterator[Plan]:
    yield Plan("general-arrangement", _arrangement(press))
    yield _anchor_plan(press)
