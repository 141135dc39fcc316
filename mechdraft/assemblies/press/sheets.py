"""What a press's assembly drawings show. All are at bottom dead centre."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import pairwise

from mechdraft.assemblies.press.construction.drive.band_brake import BandLayout
from mechdraft.assemblies.press.construction.gibs import GIB_PARTS, Gibs
from mechdraft.assemblies.press.construction.names import (
    BELT_GUARD_UNIT,
    BRAKE_UNIT,
    CLUTCH_UNIT,
    CUSHION_UNIT,
    DRIVE_UNIT,
    GEAR_CASE_UNIT,
    MOTOR_UNIT,
    SLIDE_UNIT,
    UNITS_IN_DRIVE,
    shaft_link,
)
from mechdraft.assemblies.press.construction.press import ConstructedPress
from mechdraft.calc.machines.press.clutch_brake.cases import BandCase, CombinedCase, DiscCase
from mechdraft.calc.machines.press.drive.supports import COLLAR
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.head import Head
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.drafting.features import Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.drafting.views.scaling import scale_for
from mechdraft.language import Phrase, phrase
from mechdraft.shapes.pieces import extents
from mechdraft.shapes.prisms import Span
from mechdraft.shapes.vectors import Vec, X, Y, Z, minus, plus
from mechdraft.standards.fits import centre_limits

FRONT, SIDE = (minus(Y), Z), (X, Z)
"""The directions to the right and up in the front view and in the side view."""
Box = tuple[Span, ...]
"""Extents along X, Y and Z."""


def reference_size(view: str, a: Vec, b: Vec, along: Vec, side: Vec, words: str = "") -> Length:
    """Return a dimension for reference between two points, followed by the phrase `size.WORDS`."""
    suffix = phrase(f"size.{words}") if words else ""
    a, b = ((round(x, 1), round(y, 1), round(z, 1)) for x, y, z in (a, b))
    return Length(a, b, along, side, view=view, reference=True, suffix=suffix)


def technical_data(press: ConstructedPress) -> tuple[Phrase, ...]:
    """Return the lines of a press's technical data."""
    duty = press.sizes.duty
    motor = press.sizes.motor_seat.motor
    loads = press.sizes.head.train.loads
    height = phrase("data.die_height", height=duty.die_height, adjustment=duty.adjustment)
    lines = [
        phrase("data.press_force", force=duty.force.value / 1000, distance=round(loads.linkage.travel(loads.angle), 1)),
        phrase("data.stroke", stroke=duty.stroke.value),
        phrase("data.strokes", n=round(press.sizes.flywheel.strokes_per_minute, 1)),
        height if duty.adjustment else phrase("data.fixed_die_height", height=duty.die_height),
    ]
    slide = press.sizes.head.mechanism.slide
    if fittings := slide.die_fittings:
        force = fittings.knockout_force(slide.width + slide.gib) / 1000
        lines.append(phrase("data.knockout", force=force, travel=fittings.knock_travel))
    lines += press.mechanism.technical_data
    air = phrase("data.air", pressure=duty.air.value)
    return *lines, *_cushion_data(press), phrase("data.motor", power=motor.power, n=motor.speed), air


def _cushion_data(press: ConstructedPress) -> Iterator[Phrase]:
    if column := press.sizes.cushion:
        for name, unit in column.fitted.items():
            yield phrase(f"data.{name}", force=round(round(unit.force) / 1000), travel=round(column.travel, 0))


def scale_of(press: ConstructedPress, room: float) -> float:
    """Return the scale at which the whole press takes so many millimetres of paper."""
    return _scale(press.extents, room)


def _scale(box: Box, room: float) -> float:
    return scale_for(max(high - low for low, high in box), room)


def assembly_drawing(press: ConstructedPress, on_table: tuple[str, ...]) -> Drawing:
    """Return sections along the main shaft, across it and through the gibs, and a plan of the parts `on_table`."""
    sizes = press.sizes
    head = sizes.head
    _, _, (low, high) = press.extents
    axis = head.axis
    table = sizes.frame.bed + sizes.duty.bolster
    outer = head.half_width
    slide = head.mechanism.slide
    gibs = Gibs(sizes.duty, head)
    guided = *GIB_PARTS, "slide", "inner-slide", "upright", "tie-rod"
    alone = phrase("sheet.bed_alone" if sizes.duty.closed else "sheet.bolster_alone")
    seals = [piece.id for piece in press.pieces if not piece.unit and piece.material == "rubber"]
    views = [
        View("main", *FRONT, cut=(0, 0, 0), parent="across"),
        View("across", minus(X), Z, "right", (0, 0, 0), parent="main"),
        View("table", minus(Y), X, "free", parent="main", only=on_table, caption=alone),
        View("guides", minus(Y), X, "free", (0, 0, gibs.screw_level), "removed", parent="main", only=guided),
    ]
    if slide.lug_offset:  # the counterbalance's cylinders are then off the middle
        parts = "balance-cylinder", "balance-rod", "cylinder-cap", *seals
        cut = 0, slide.lug_offset, 0
        views.append(View("balance", minus(X), Z, "free", cut, "removed", parent="main", only=parts))
    if abs(axis.real) > 0.2 * head.train.supports[0].journal:
        views.append(View("shaft", *FRONT, "free", (axis.real, 0, 0), parent="across"))
    features = (
        reference_size("main", (0, outer, round(low)), (0, outer, round(high)), along=Z, side=Y),
        reference_size(
            "main", (0, -slide.width / 2, table), (0, -slide.width / 2, head.slide_face), along=Z, side=minus(Y)
        ),
        reference_size("across", (-slide.depth / 2, 0, table), (axis.real, 0, axis.imag), along=Z, side=minus(X)),
        reference_size("across", (0, 0, table), (0, 0, 0), along=Z, side=minus(X)),
    )
    notes = [phrase("requirement.gib_play", play=round(0.04 + 0.00008 * head.mechanism.slide.depth, 2))]
    if isinstance(sizes.frame, ClosedFrame):
        turn = round(sizes.frame.nut_angle, 0)
        heat = round(sizes.frame.heating, -1)
        notes.append(phrase("requirement.tie_rods", angle=turn, heat=heat))
    notes += [
        phrase("requirement.set_counterbalance", pressure=round(head.counterbalance.pressure, 2)),
        *([phrase("requirement.set_knockout")] if head.mechanism.slide.die_fittings else []),
        _direction(press),
        phrase("requirement.grease_points"),
        phrase("requirement.press_safety"),
    ]
    return Drawing(
        views=tuple(views),
        features=features,
        notes=tuple(notes),
        data=technical_data(press),
        paper="A1",
        least_scale=scale_of(press, 700),
    )


def _direction(press: ConstructedPress) -> Phrase:
    """Say which way the flywheel turns. A pose's turn is anticlockwise as seen from the other side."""
    link = shaft_link(press.sizes.head.flywheel_shaft)
    earlier, later = (press.poses(angle)[link].turn for angle in (21, 20))
    return phrase("requirement.turns_clockwise" if later > earlier else "requirement.turns_anticlockwise")


def _fit(centre: complex, ys: Span, diameter: float, classes: str) -> Diameter:
    start, end = ((centre.real, y, centre.imag) for y in ys)
    return Diameter(Cylinder(start, end, diameter), view="main", fit=classes)


def unit_drawing(press: ConstructedPress, id: str) -> Drawing:
    """Return the assembly drawing of the sub-assembly with this id."""
    units = (id, *UNITS_IN_DRIVE) if id == DRIVE_UNIT else (id,)
    box = extents((piece for piece in press.pieces if piece.unit in units), press.poses(0))
    drawings: dict[str, Callable[[], Drawing]] = {
        DRIVE_UNIT: partial(_drive_drawing, press.sizes, box),
        BELT_GUARD_UNIT: partial(_guard_drawing, press.sizes.head, box, way=1),
        GEAR_CASE_UNIT: partial(_guard_drawing, press.sizes.head, box, way=-1),
        MOTOR_UNIT: partial(_motor_drawing, press),
        CLUTCH_UNIT: partial(_clutch_drawing, press.sizes, box),
        BRAKE_UNIT: partial(_brake_drawing, press.sizes, box),
        SLIDE_UNIT: partial(_slide_drawing, press, box),
        CUSHION_UNIT: partial(_cushion_drawing, press, box),
    }
    return drawings[id]()


def _drive_drawing(sizes: PressSizes, box: Box) -> Drawing:
    head = sizes.head
    bearing = sizes.flywheel.bearing
    x, level = head.flywheel_centre.real, head.axis.imag
    _, (near, far), _ = box
    features: list[Feature] = []
    for number, (at, support) in enumerate(head.shafts):
        start = head.boss_start if support.flanged else head.bush_end(number) - support.length
        classes = "H8/f7" if support.bush else "H7/f7"
        features.append(_fit(at, (start, start + support.length), support.journal, classes))
    for (first, _), (second, _) in pairwise(head.shafts):
        ends = (first.real, -head.wheels_start, level), (second.real, -head.wheels_start, level)
        features.append(Length(*ends, X, minus(Y), view="main", limits=centre_limits(second.real - first.real)))
    start = head.wheels_start + COLLAR + sizes.flywheel.overhang
    features.append(_fit(head.flywheel_centre, (start, start + bearing.width), bearing.bore, "L0/k6"))
    features.append(reference_size("main", (x, near, level), (x, far, level), along=Y, side=X))
    # A pivot lies above the shafts' plane; and on a single shaft the flywheel hides the nipples from the end.
    upright = [View("pivot", *FRONT, "free", (0, 0, 0), "removed", parent="main")] if head.mechanism.pivots else []
    if not head.train.stages:
        upright.append(View("upright", *FRONT, "free", (x, 0, 0), parent="main"))
    return Drawing(
        views=(View("main", minus(Y), X, cut=(0, 0, level)), View("end", Z, X, "right"), *upright),
        features=tuple(features),
        notes=(
            phrase("requirement.grease_press"),
            phrase("requirement.drive_in_frame"),
            phrase("requirement.end_float"),
        ),
        paper="A2",
        least_scale=_scale(box, 520),
    )


def _guard_drawing(head: Head, box: Box, way: int) -> Drawing:
    (front, back), (near, far), (low, _) = box
    level = head.axis.imag
    cut = 0, way * (head.wheels_start + 10), 0
    views = View("main", (-way, 0, 0), Z, cut=cut, parent="side"), View("side", (0, way, 0), Z, "right")
    features = (
        reference_size("main", (front, 0, level), (back, 0, level), along=X, side=minus(Z)),
        reference_size("side", (0, near, low), (0, far, low), along=Y, side=minus(Z)),
    )
    return Drawing(views=views, features=features, paper="A3", least_scale=_scale(box, 230))


def _two_sections(box: Box) -> Drawing:
    """Return both sections through the slide's axis, with a unit's height and depth."""
    (front, back), _, (low, high) = box
    views = View("main", *SIDE, cut=(0, 0, 0)), View("side", *FRONT, "right", (0, 0, 0))
    features = (
        reference_size("main", (front, 0, low), (front, 0, high), along=Z, side=minus(X)),
        reference_size("main", (front, 0, low), (back, 0, low), along=X, side=minus(Z)),
    )
    return Drawing(views=views, features=features, paper="A2", least_scale=_scale(box, 330))


def _slide_drawing(press: ConstructedPress, box: Box) -> Drawing:
    head = press.sizes.head
    drawing = _two_sections(box)
    slide = head.mechanism.slide
    face = head.slide_face
    sections = (View(f"rod {y}", *SIDE, "free", (0, y, 0), parent="side") for y in press.mechanism.sections)
    to_shaft = reference_size("main", (slide.depth / 2, 0, face), (head.axis.real, 0, head.axis.imag), along=Z, side=X)
    width = reference_size("side", (0, -slide.width / 2, face), (0, slide.width / 2, face), along=Y, side=minus(Z))
    return replace(
        drawing,
        views=(*drawing.views, *sections),
        features=(*drawing.features, to_shaft, width),
        notes=press.mechanism.notes,
    )


def _cushion_drawing(press: ConstructedPress, box: Box) -> Drawing:
    return replace(_two_sections(box), data=tuple(_cushion_data(press)))


def _motor_drawing(press: ConstructedPress) -> Drawing:
    sizes = press.sizes
    belts = sizes.flywheel.belts
    motor = sizes.motor_axis
    flywheel = sizes.head.flywheel_centre
    level = sizes.motor_stand
    flywheel_axis = flywheel.real, 0, flywheel.imag
    motor_axis = motor.real, 0, motor.imag
    near_row, _ = sizes.motor_seat.post_rows
    _, flywheel_diameter = belts.diameters
    features = (
        reference_size("main", flywheel_axis, motor_axis, along=Z, side=X),
        reference_size("main", flywheel_axis, motor_axis, along=X, side=minus(Z)),
        reference_size("side", (0, near_row, level), (0, 0, motor.imag), along=Z, side=minus(Y)),
    )
    views = View("main", minus(X), Z), View("side", Y, Z, "right", (motor.real, 0, 0), parent="main")
    notes = (
        phrase("requirement.post_belts", tension=round(belts.tension.value)),
        phrase("requirement.belt_travel", closer=round(belts.slackening), farther=round(belts.take_up)),
        phrase("requirement.matched_belts"),
    )
    marks = [(flywheel_axis, plus(flywheel_axis, way, 0.1 * flywheel_diameter)) for way in (X, Z, minus(X), minus(Z))]
    guides = tuple(Guide("main", points, "centre") for points in marks)
    return Drawing(
        views=views,
        features=features,
        conventions=guides,
        notes=notes,
        paper="A2",
        least_scale=scale_for(belts.centre_distance + flywheel_diameter / 2, 460),
    )


def _clutch_drawing(sizes: PressSizes, box: Box) -> Drawing:
    _, (near, far), _ = box
    if not isinstance(sizes.clutch_case, CombinedCase):
        return _friction_drawing(sizes, sizes.clutch_case, box, mount=near, way=1)
    drawing = _friction_drawing(sizes, sizes.clutch_case, box, mount=far - 1, way=1)
    braking = phrase("data.brake_torque", torque=round(sizes.brake.torque.value, -1))
    stopping = phrase("data.stopping_angle", angle=round(sizes.brake.stopping_angle, 1))
    wear = phrase("requirement.take_up_wear", travel=sizes.clutch.travel)
    return replace(drawing, data=(*drawing.data, braking, stopping), notes=(*drawing.notes, wear))


def _brake_drawing(sizes: PressSizes, box: Box) -> Drawing:
    drawing = _friction_drawing(sizes, sizes.brake_case, box, mount=-sizes.brake_face, way=-1)
    stopping = phrase("data.stopping_angle", angle=round(sizes.brake.stopping_angle, 1))
    return replace(drawing, data=(*drawing.data, stopping))


def _friction_drawing(
    sizes: PressSizes, case: DiscCase | BandCase | CombinedCase, box: Box, mount: float, way: int
) -> Drawing:
    """Return the drawing of a clutch or a brake that is bolted to a face at the Y `mount`, which looks `way`."""
    x, level = sizes.head.flywheel_centre.real, sizes.head.flywheel_centre.imag
    (front, _), (near, far), _ = box
    ends = (front, near, level), (front, far, level)
    bolt_circle = Cylinder((x, mount, level), (x, mount + way, level), case.bolt_circle)
    if isinstance(case, BandCase):
        views = [
            View("main", *SIDE),
            View("side", *FRONT, "right", (x + BandLayout(case).end_offset, 0, 0), parent="main"),
            View("plan", X, Y, "below", (0, 0, level), parent="main"),
        ]
        length = reference_size("side", *ends, Y, minus(Z))
        circle_view = "plan"
    else:
        views = [View("main", (0, way, 0), (-way, 0, 0), cut=(0, 0, level)), View("end", Z, (-way, 0, 0), "right")]
        length = reference_size("main", *ends, Y, minus(X))
        circle_view = "main"
    centring = () if isinstance(case, BandCase) else (phrase("requirement.centre_drum"),)
    data = (
        phrase("data.friction_torque", torque=round(case.unit.torque.value, -1)),
        phrase("data.air", pressure=sizes.duty.air.value),
    )
    return Drawing(
        views=tuple(views),
        features=(length, Diameter(bolt_circle, virtual=True, view=circle_view, reference=True)),
        notes=(
            phrase("requirement.friction_dry"),
            phrase("requirement.shown_engaged"),
            *centring,
            phrase("requirement.loaded_springs"),
        ),
        data=data,
        paper="A2",
        least_scale=_scale(box, 350),
    )
