"""A press's general arrangement and its anchor plan, both at bottom dead centre."""

from collections.abc import Iterator
from typing import Literal

from mechdraft.assemblies.press.construction.press import ConstructedPress
from mechdraft.assemblies.press.sheets import FRONT, reference_size, scale_of, technical_data
from mechdraft.assemblies.product import ExtraSheet
from mechdraft.calc.machines.press.frame.feet import (
    ANCHOR_PLAY,
    DYNAMIC_FACTOR,
    anchor_centres,
    anchor_size,
    bed_front,
    foot_span,
    foot_width,
)
from mechdraft.drafting.features import Callout, Cylinder, Diameter, Drawing, Feature, Guide, Length, View
from mechdraft.drafting.views.scaling import scale_for
from mechdraft.language import phrase
from mechdraft.params.reading.units import GRAVITY
from mechdraft.shapes.vectors import Vec, X, Y, Z, minus

Pen = Literal["thin", "centre", "phantom"]


def _outline(view: str, pen: Pen, *points: Vec) -> Guide:
    return Guide(view, points, pen)


def _arrangement(press: ConstructedPress) -> Drawing:
    """With the slide's face at the top of its stroke as a phantom."""
    sizes = press.sizes
    duty = sizes.duty
    head = sizes.head
    (front, back), (right, left), (low, high) = press.extents
    slide = head.mechanism.slide
    depth, width = duty.table
    table = sizes.frame.bed + duty.bolster
    face = head.slide_face
    x = slide.depth / 2
    y = slide.width / 2
    top = face + duty.stroke.value
    level = head.axis.imag
    features = [
        reference_size("main", (0, y, table), (0, y, face), along=Z, side=Y, words="at_bottom"),
        reference_size("main", (0, y, table), (0, y, top), along=Z, side=Y, words="at_top"),
        reference_size("main", (0, -y, face), (0, -y, top), along=Z, side=minus(Y), words="stroke"),
        reference_size("main", (0, -head.half_width, 0), (0, -width / 2, table), along=Z, side=minus(Y)),
        reference_size("main", (0, -head.half_width, 0), (0, 0, high), along=Z, side=minus(Y)),
        reference_size(
            "main", (0, -width / 2, sizes.frame.bed), (0, width / 2, sizes.frame.bed), along=Y, side=minus(Z)
        ),
        reference_size("main", (0, -y, face), (0, y, face), along=Y, side=minus(Z)),
        reference_size("main", (0, right, level), (0, left, level), along=Y, side=Z),
        reference_size("side", (-depth / 2, 0, table), (depth / 2, 0, table), along=X, side=minus(Z)),
        reference_size("plan", (front, 0, 0), (back, 0, 0), along=X, side=minus(Y)),
    ]
    if duty.closed:
        features.append(reference_size("side", (0, 0, low), (0, 0, high), along=Z, side=minus(X)))
    else:
        features.append(
            reference_size("side", (0, 0, face), (duty.throat, 0, face), along=X, side=minus(Z), words="throat")
        )
    reach = 1.25 * (head.half_width + foot_width(sizes))
    guides = [
        _outline("main", "phantom", (0, -y, top), (0, y, top)),
        _outline("side", "phantom", (-x, 0, top), (x, 0, top)),
        _outline("side", "centre", (0, 0, sizes.frame.bed), (0, 0, level)),
        *(_outline("main", "thin", (0, way * reach / 1.25, 0), (0, way * reach, 0)) for way in (-1, 1)),
    ]
    views = View("main", *FRONT), View("side", minus(X), Z, "right"), View("plan", minus(Y), X, "free", parent="main")
    notes = (phrase("requirement.both_centres"),)
    return Drawing(
        views=views,
        features=tuple(features),
        conventions=tuple(guides),
        notes=notes,
        data=technical_data(press),
        paper="A2",
        least_scale=scale_of(press, 450),
    )


def _pit_sizes(x: float, y: float, depth: int) -> list[Feature]:
    """Return the sizes of the pit under a closed press, which reaches `x` and `y` each way from the middle."""
    return [
        Length((-x, -y, 0), (-x, y, 0), Y, minus(X), "pit", view="main"),
        Length((-x, -y, 0), (x, -y, 0), X, minus(Y), "pit", view="main"),
        Callout("main", (300 - x, 0.5 * y, 0), phrase("size.pit", depth=depth)),
    ]


def _anchor_plan(press: ConstructedPress) -> ExtraSheet:
    """The frame cut just above its feet, within the outline of the whole press."""
    sizes = press.sizes
    head = sizes.head
    closed = sizes.duty.closed
    (front, back), (right, left), (low, _) = press.extents
    first, *_, last = holes = anchor_centres(sizes)
    toe, heel = foot_span(sizes)
    edge = head.half_width + foot_width(sizes)
    size = anchor_size(sizes)

    def box(pen: Pen, x0: float, x1: float, y0: float, y1: float) -> Guide:
        return _outline("main", pen, (x0, y0, 0), (x1, y0, 0), (x1, y1, 0), (x0, y1, 0), (x0, y0, 0))

    def at(point: complex) -> Vec:
        return point.real, point.imag, 0

    features: list[Feature] = [
        Length(at(first), at(complex(first.real, last.imag)), Y, minus(X), view="main", limits=(2, -2)),
        Length(at(first), at(complex(last.real, first.imag)), X, minus(Y), view="main", limits=(2, -2)),
        Length(at(complex(first.real, last.imag)), (0, edge, 0), X, Y, "axis", view="main"),
        reference_size("main", (toe, -edge, 0), (toe, edge, 0), along=Y, side=minus(X)),
        reference_size("main", (toe, -edge, 0), (heel, -edge, 0), along=X, side=minus(Y)),
        reference_size("main", (front, left, 0), (back, left, 0), along=X, side=Y),
        reference_size("main", (back, right, 0), (back, left, 0), along=Y, side=X),
        Diameter(
            Cylinder(at(last), (last.real, last.imag, 1), size + ANCHOR_PLAY, True),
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
    load = round(DYNAMIC_FACTOR.value * GRAVITY * press.mass / 4000)
    notes = [
        phrase("requirement.foundation", load=load),
        phrase("requirement.level_press"),
        phrase("requirement.outline_shown"),
    ]
    if closed:
        x, y = 600 - bed_front(sizes), head.half_width + 20
        guides.append(box("thin", -x, x, -y, y))
        features += _pit_sizes(x, y, depth=100 * round((300 - low) / 100))
    views = (View("main", minus(Y), X, cut=(0, 0, round(1.5 * head.wall + 20)), only=("bed", "frame", "tie-rod")),)
    drawing = Drawing(
        views=views,
        features=tuple(features),
        conventions=tuple(guides),
        notes=tuple(notes),
        paper="A3",
        least_scale=scale_for(max(back - front, left - right), 240),
    )
    return ExtraSheet("anchor-plan", drawing)


def plans(press: ConstructedPress) -> Iterator[ExtraSheet]:
    """Yield the general arrangement and the anchor plan."""
    yield ExtraSheet("general-arrangement", _arrangement(press))
    yield _anchor_plan(press)
