"""What a press's assembly drawings show. All are at bottom dead centre."""

from collections.abc import Iterator
from itertools import pairwise

from mechdraft.calc.machines.press.clutch_brake.brake import BandBrake
from mechdraft.calc.machines.press.drive.motor_seat import COLLAR
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.layout.discs import DiscCase
from mechdraft.calc.machines.press.layout.guards import GUARDS, MOTOR_UNIT
from mechdraft.calc.machines.press.layout.shafts import DRIVE, GearSide, brake_case
from mechdraft.calc.machines.press.sizing import SizedPress
from mechdraft.calc.machines.press.slide import SLIDE_UNIT
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.drafting.views.scaling import scale_for
from mechdraft.language import Phrase, phrase
from mechdraft.shapes.pieces import extents
from mechdraft.shapes.vectors import Vec, X, Y, Z, minus, plus
from mechdraft.standards.fits import centre_limits

FRONT, SIDE = (minus(Y), Z), (X, Z)


def reference_size(view: str, a: Vec, b: Vec, along: Vec, side: Vec, words: str = "") -> Length:
    suffix = phrase(f"size.{words}") if words else ""
    a, b = ((round(x, 1), round(y, 1), round(z, 1)) for x, y, z in (a, b))
    return Length(a, b, along, side, view=view, reference=True, suffix=suffix)


def rounded(press: SizedPress, name: str, digits: int = 0) -> float:
    return round(press.record[name].value, digits)


def technical_data(press: SizedPress) -> tuple[Phrase, ...]:
    duty, motor, loads = press.sizes.duty, press.sizes.seat.motor, press.sizes.head.train.loads
    height = phrase("data.die_height", height=duty.die_height, adjustment=duty.adjustment)
    lines = [
        phrase("data.press_force", force=duty.force.value / 1000, distance=round(loads.linkage.travel(loads.angle), 1)),
        phrase("data.stroke", stroke=duty.stroke.value),
        phrase("data.strokes", n=rounded(press, "drive.strokes_per_minute", 1)),
        height if duty.adjustment else phrase("data.fixed_die_height", height=duty.die_height),
    ]
    if "twist.phase" in press.record.steps:
        phase, lead, turn = (rounded(press, name, 1) for name in ("twist.phase", "screw.lead", "twist.working_turn"))
        lines.append(phrase("data.twist", phase=phase, lead=lead, turn=turn))
    air = phrase("data.air", pressure=duty.air.value)
    return *lines, *_cushion_data(press), phrase("data.motor", power=motor.power, n=motor.speed), air


def _cushion_data(press: SizedPress) -> Iterator[Phrase]:
    for name in ("cushion", "ejector"):
        if f"{name}.force" in press.record.steps:
            force = round(rounded(press, f"{name}.force") / 1000)
            yield phrase(f"data.{name}", force=force, travel=rounded(press, "cushion.travel"))


def scale_of(press: SizedPress, room: float) -> float:
    return scale_for(max(high - low for low, high in press.extents), room)


def assembly_drawing(press: SizedPress, on_table: tuple[str, ...]) -> Drawing:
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
        reference_size("main", (0, outer, round(low)), (0, outer, round(high)), Z, Y),
        reference_size("main", (0, -slide.width / 2, table), (0, -slide.width / 2, head.face), Z, minus(Y)),
        reference_size("across", (-slide.depth / 2, 0, table), (axis.real, 0, axis.imag), Z, minus(X)),
        reference_size("across", (0, 0, table), (0, 0, 0), Z, minus(X)),
    )
    notes = [phrase("requirement.gib_play", play=round(0.04 + 0.00008 * head.works.slide.depth, 2))]
    if isinstance(sizes.frame, ClosedFrame):
        turn, heat = rounded(press, "tie_rod.nut_angle"), rounded(press, "tie_rod.heating", -1)
        notes.append(phrase("requirement.tie_rods", angle=turn, heat=heat))
    notes += [
        phrase("requirement.set_counterbalance", pressure=rounded(press, "counterbalance.pressure", 2)),
        phrase("requirement.press_safety"),
    ]
    return Drawing(
        tuple(views),
        features,
        (),
        tuple(notes),
        data=technical_data(press),
        paper="A1",
        least_scale=scale_of(press, 700),
    )


def _fit(x: float, z: float, start: float, end: float, diameter: float, classes: str) -> Diameter:
    return Diameter(Cylinder((x, start, z), (x, end, z), diameter), view="main", fit=classes)


def unit_drawing(press: SizedPress, id: str) -> Drawing:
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
        features.append(reference_size("main", (centre.real, box[1][0], level), (centre.real, box[1][1], level), Y, X))
        notes = [phrase("requirement.grease_press"), phrase("requirement.drive_in_frame")]
        return Drawing(tuple(views), tuple(features), (), tuple(notes), paper="A2", least_scale=scale_for(size, 520))
    if id in GUARDS:
        way, ((front, back), (near, far), (low, _)) = 1 if id == GUARDS[0] else -1, box
        cut = (0, way * (head.wheels + 10), 0)
        views = [View("main", (-way, 0, 0), Z, cut=cut, parent="side"), View("side", (0, way, 0), Z, "right")]
        features += [
            reference_size("main", (front, 0, level), (back, 0, level), X, minus(Z)),
            reference_size("side", (0, near, low), (0, far, low), Y, minus(Z)),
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
        reference_size("main", (box[0][0], 0, low), (box[0][0], 0, high), Z, minus(X)),
        reference_size("main", (box[0][0], 0, low), (box[0][1], 0, low), X, minus(Z)),
    ]
    if id == SLIDE_UNIT:
        features.append(reference_size("main", (slide.depth / 2, 0, face), (head.axis.real, 0, head.axis.imag), Z, X))
        features.append(reference_size("side", (0, -slide.width / 2, face), (0, slide.width / 2, face), Y, minus(Z)))
    told, data = (works.notes, ()) if id == SLIDE_UNIT else ((), tuple(_cushion_data(press)))
    return Drawing(tuple(views), tuple(features), (), told, data=data, paper="A2", least_scale=scale_for(size, 330))


def _motor_drawing(press: SizedPress) -> Drawing:
    sizes, belts = press.sizes, press.sizes.flywheel.belts
    motor, flywheel, level = sizes.motor_axis, sizes.head.shafts[-1][0], sizes.motor_stand
    ends = (flywheel.real, 0, flywheel.imag), (motor.real, 0, motor.imag)
    features = (
        reference_size("main", *ends, Z, X),
        reference_size("main", *ends, X, minus(Z)),
        reference_size("side", (0, sizes.seat.rows[0], level), (0, 0, motor.imag), Z, minus(Y)),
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


def _friction_drawing(press: SizedPress, id: str, box: tuple[tuple[float, float], ...]) -> Drawing:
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
        reference_size(
            along, (box[0][0], near, level), (box[0][0], far, level), Y, minus(Z) if along == "side" else minus(X)
        ),
        Diameter(ring, virtual=True, view="plan" if along == "side" else "main", reference=True),
    )
    torque = rounded(press, "clutch.torque" if way > 0 else "brake.brake_torque", -1)
    data = [phrase("data.friction_torque", torque=torque), phrase("data.air", pressure=sizes.duty.air.value)]
    data += [phrase("data.stopping_angle", angle=rounded(press, "brake.stopping_angle", 1))] * (way < 0)
    size = max(high - low for low, high in box)
    notes = (phrase("requirement.friction_dry"), phrase("requirement.shown_engaged"))
    return Drawing(tuple(views), features, (), notes, data=tuple(data), paper="A2", least_scale=scale_for(size, 260))
