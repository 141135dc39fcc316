"""What is milled or drilled into turned parts. Each detail cuts the solid and declares its own dimensions."""

import math
from dataclasses import dataclass, replace

import cadquery as cq

from mechdraft.calc.elements.key import Key
from mechdraft.drafting.features import (
    Angle,
    Axis,
    Cylinder,
    Diameter,
    Finish,
    Flat,
    HoleCircle,
    Length,
    Thread,
    Tolerance,
    View,
)
from mechdraft.language import phrase
from mechdraft.parts.geometry.solids import (
    Via,
    block,
    crosswise,
    joined,
    revolved,
    rod,
    rounded,
    stadium,
    turned_about_z,
    upright,
)
from mechdraft.parts.turned.part import END, MAIN, DrawingBuilder, control_value
from mechdraft.shapes.vectors import Vec, X, Y, Z, cross, minus, turn
from mechdraft.standards.shaft_details import KeySection

WEB_RADIUS = 2.0


def _depth_limits(section: KeySection) -> tuple[float, float]:
    return (0.1 if section.height <= 6 else 0.2 if section.height <= 18 else 0.3), 0


def _flat(point: complex, z: float) -> Vec:
    return point.real, point.imag, z


@dataclass(frozen=True)
class ShaftKeyway:
    """`origin` is the shoulder from which the keyway is placed."""

    key: Key
    diameter: float
    middle: float
    origin: float

    def apply(self, body: cq.Shape) -> cq.Shape:
        section, r = self.key.section, self.diameter / 2
        return body.cut(
            crosswise(stadium(self.key.length, section.width, self.middle * 1j), r - section.shaft_depth, r + 1)
        )

    def declare(self, builder: DrawingBuilder) -> None:
        section, r, z, name = self.key.section, self.diameter / 2, self.middle, f"keyway {self.middle}"
        half, floor = section.width / 2, r - section.shaft_depth
        rim = math.sqrt(r**2 - half**2)
        builder.views.append(View(name, cross(builder.up, minus(Z)), builder.up, "free", (0, 0, z), "removed", MAIN))
        near, far = sorted((z - self.key.length / 2, z + self.key.length / 2), key=lambda end: abs(end - self.origin))
        builder.features += [
            Length((r, 0, near), (r, 0, far), Z, builder.up, name, view=MAIN),
            Length(builder.at(self.origin, r), (r, 0, near), Z, builder.up, name, view=MAIN),
            Length((rim, -half, z), (rim, half, z), Y, X, name, "slots", view=name, fit="N9"),
            Length((floor, -half, z), (r, 0, z), X, minus(Y), name, view=name, limits=_depth_limits(section)),
            Finish(name, Flat((floor, half, z), (rim, half, z), minus(Y)), 3.2),
        ]
        if builder.profile.inside:
            builder.interrupt(self.diameter)


@dataclass(frozen=True)
class HubKeyway:
    """Right through a bore that runs from `start` to `end`."""

    section: KeySection
    bore: float
    start: float
    end: float

    def apply(self, body: cq.Shape) -> cq.Shape:
        half = self.section.width / 2
        return body.cut(block((0, -half, self.start), (self.bore / 2 + self.section.hub_depth, half, self.end)))

    def declare(self, builder: DrawingBuilder) -> None:
        r, half, z = self.bore / 2, self.section.width / 2, (self.start + self.end) / 2
        top = r + self.section.hub_depth
        if not any(view.name == END for view in builder.views):
            window = (0, 0, z), math.hypot(top, half) + 0.1
            builder.views.append(View(END, Y, X, "right", (0, 0, z), "contour", window=window))
        builder.interrupt(self.bore)
        builder.features += [
            Length((top, -half, z), (top, half, z), Y, X, "keyway", "slots", view=END, fit="JS9"),
            Length((-r, 0, z), (top, half, z), X, Y, "keyway", view=END, limits=_depth_limits(self.section)),
            Finish(END, Flat((math.sqrt(r**2 - half**2), half, z), (top, half, z), minus(Y)), 3.2),
        ]


@dataclass(frozen=True)
class Web:
    """Recesses in both faces of a wheel, between its hub and its rim."""

    TURNED = True

    hub: float
    rim: float
    start: float
    end: float
    thickness: float

    @property
    def depth(self) -> float:
        return (self.end - self.start - self.thickness) / 2

    def apply(self, body: cq.Shape) -> cq.Shape:
        low, high = self.hub * 0.5j, self.rim * 0.5j
        for face, floor in ((self.start, self.start + self.depth), (self.end, self.end - self.depth)):
            corners = [face + low, floor + low, floor + high, face + high]
            body = body.cut(revolved(rounded(corners, [0, WEB_RADIUS, WEB_RADIUS, 0])))
        return body

    def declare(self, builder: DrawingBuilder) -> None:
        floors, middle = (self.start + self.depth, self.end - self.depth), -(self.hub + self.rim) / 4
        ends = (0, 0, floors[1] + WEB_RADIUS), (0, 0, self.end)
        builder.features = [  # what is said of a face now holds for the hub
            replace(f, surface=replace(f.surface, b=builder.at(f.surface.b[2], self.hub / 2)))
            if isinstance(f, Finish)
            and isinstance(f.surface, Flat)
            and f.surface.mirror
            and f.surface.b[0] > self.hub / 2
            else f
            for f in builder.features
        ]
        builder.features += [
            Diameter(Cylinder(*ends, self.hub, False, True), view=MAIN),
            Diameter(Cylinder(*ends, self.rim, True, True), view=MAIN),
            Length(
                builder.at(floors[0], middle), builder.at(floors[1], middle), Z, chain="web", view=MAIN, across=True
            ),
            Length(
                builder.at(floors[1], -middle), builder.at(self.end, -middle), Z, chain="web", view=MAIN, across=True
            ),
        ]
        builder.notes.append(phrase("requirement.radii", r=WEB_RADIUS))


@dataclass(frozen=True)
class TrueFace:
    """A face that must run true to the datum."""

    z: float
    inner: float
    outer: float
    way: int

    def apply(self, body: cq.Shape) -> cq.Shape:
        return body

    def declare(self, builder: DrawingBuilder) -> None:
        face = builder.shoulder(self.z, self.inner / 2, self.outer / 2, self.way)
        builder.features.append(
            Tolerance(MAIN, face, (("runout", control_value("runout", self.outer, 7), builder.datums),))
        )


@dataclass(frozen=True)
class AxialHoles:
    """Evenly spaced through holes, the first on +X. Their count is even."""

    count: int
    diameter: float
    circle: float
    start: float
    end: float
    fit: str = ""
    pitch: float = 0.0
    """Of the coarse thread in tapped holes."""
    circle_in_section: bool = False
    """For a part with two flanges, which would hide each other in an end view."""

    @property
    def centres(self) -> list[complex]:
        return [turn(360 * index / self.count) * self.circle / 2 for index in range(self.count)]

    def apply(self, body: cq.Shape) -> cq.Shape:
        return body.cut(
            *(rod(self.diameter, _flat(centre, self.start), Z, self.end - self.start) for centre in self.centres)
        )

    def declare(self, builder: DrawingBuilder) -> None:
        axis = (0, 0, self.start), (0, 0, self.end)
        holes = [(_flat(centre, self.start), _flat(centre, self.end)) for centre in self.centres]
        hole = Cylinder(*holes[self.count // 2], self.diameter, True)
        limits = (0.05, -0.05) if self.fit else None
        builder.conventions += [HoleCircle(*axis, self.circle), *(Axis(*ends, self.diameter) for ends in holes)]
        builder.features += [
            Diameter(
                Cylinder(*axis, self.circle),
                virtual=True,
                view=MAIN if self.count == 2 or self.circle_in_section else builder.end_view(),
                limits=limits,
            ),
            Diameter(hole, 0 if self.pitch else None, view=MAIN, fit=self.fit, count=self.count),
        ]
        if self.pitch:
            builder.conventions += [
                Thread(*ends, self.diameter, self.diameter - 1.08 * self.pitch, True) for ends in holes
            ]
        if self.fit:
            builder.features.append(Finish(MAIN, Cylinder(*holes[0], self.diameter, True), 1.6))


@dataclass(frozen=True)
class Slots:
    """Four slots from the face at z = 0, each from `floor`, a distance from the axis, out through `diameter`."""

    width: float
    length: float
    floor: float
    diameter: float
    through_wall: bool = False

    def apply(self, body: cq.Shape) -> cq.Shape:
        slot = block((self.floor, -self.width / 2, 0), (self.diameter / 2 + 1, self.width / 2, self.length))
        return body.cut(*(turned_about_z(slot, angle) for angle in range(0, 360, 90))).clean()

    def declare(self, builder: DrawingBuilder) -> None:
        half, view = self.width / 2, builder.end_view()
        rim = math.sqrt(self.diameter**2 / 4 - half**2)
        builder.interrupt(self.diameter)
        builder.features += [
            Length((rim, -half, 0), (rim, half, 0), Y, X, "slots", "slots", view=view, fit="H11", count=4),
            Finish(view, Flat((-rim + 2, half, 0), (-rim, half, 0), minus(Y)), 3.2),
        ]
        if self.through_wall:
            builder.features.append(Length((rim, 0, 0), (self.diameter / 2, 0, self.length), Z, X, "slots", view=MAIN))
        else:
            builder.features.append(Length((-self.floor, half, 0), (self.floor, half, 0), X, Y, "slots", view=view))


@dataclass(frozen=True)
class Lugs:
    """Four lugs on a flat ring, from its edge at diameter `root` to `tip`, a distance from the axis."""

    width: float
    root: float
    tip: float
    thickness: float

    def apply(self, body: cq.Shape) -> cq.Shape:
        low, high = sorted((self.tip, self.root / 2 + math.copysign(3, self.root / 2 - self.tip)))
        lug = block((low, -self.width / 2, 0), (high, self.width / 2, self.thickness))
        return joined(body, *(turned_about_z(lug, angle) for angle in range(0, 360, 90)))

    def declare(self, builder: DrawingBuilder) -> None:
        half, view = self.width / 2, builder.end_view()
        builder.features = [
            Diameter(f.surface, view=view, fit=f.fit) if isinstance(f, Diameter) else f for f in builder.features
        ]
        builder.conventions.append(Axis((0, 0, 0), (0, 0, self.thickness), 2 * self.tip))
        builder.features += [
            Length((self.tip, -half, 0), (self.tip, half, 0), Y, X, "lugs", view=view, fit="d11", count=4),
            Length((-self.tip, half, 0), (self.tip, half, 0), X, Y, "lugs", view=view),
        ]


@dataclass(frozen=True)
class FaceSlot:
    """Across the face at z = 0: along Y, or along X."""

    width: float
    depth: float
    diameter: float
    along_x: bool = False

    def apply(self, body: cq.Shape) -> cq.Shape:
        slot = block((-self.width / 2, -self.diameter, 0), (self.width / 2, self.diameter, self.depth))
        return body.cut(turned_about_z(slot, 90 * self.along_x))

    def declare(self, builder: DrawingBuilder) -> None:
        half, view, r = self.width / 2, builder.end_view(), self.diameter / 2
        rim = math.sqrt(r**2 - half**2)
        way = -1j if self.along_x else 1 + 0j
        a, b, c = (_flat(point * way, 0) for point in (complex(-half, -rim), complex(half, -rim), complex(half, rim)))
        top = rim if self.along_x else half
        builder.features += [
            Length(a, b, _flat(way, 0), _flat(-1j * way, 0), "slot", view=view, fit="H9"),
            Length((top, 0, 0), (r if self.along_x else top, 0, self.depth), Z, X, "slot", view=MAIN),
            Finish(view, Flat(b, c, _flat(-way, 0)), 1.6),
        ]


@dataclass(frozen=True)
class ArcSlots:
    """Two opposite slots through a disc at z = 0. The first runs anticlockwise from +X."""

    width: float
    circle: float
    sweep: float
    thickness: float

    def apply(self, body: cq.Shape) -> cq.Shape:
        r, half, middle, end = self.circle / 2, self.width / 2, turn(self.sweep / 2), turn(self.sweep)
        contour: list[complex | Via] = [
            r + half,
            Via((r + half) * middle),
            (r + half) * end,
            Via((r + half * 1j) * end),
        ]
        contour += [(r - half) * end, Via((r - half) * middle), r - half, Via(r - half * 1j)]
        slot = upright(contour, 0, self.thickness)
        return body.cut(slot, turned_about_z(slot, 180))

    def declare(self, builder: DrawingBuilder) -> None:
        r, half, view = self.circle / 2, self.width / 2, builder.end_view()
        axis = (0, 0, 0), (0, 0, self.thickness)
        ends = [way * r * turn(angle) for way in (1, -1) for angle in (0, self.sweep)]
        builder.conventions += [
            HoleCircle(*axis, self.circle),
            *(Axis(_flat(p, 0), _flat(p, self.thickness), self.width) for p in ends),
        ]
        builder.noted_radii += [r - half, r + half]
        builder.features += [
            Diameter(Cylinder(*axis, self.circle), virtual=True, view=view, limits=(0.05, -0.05)),
            Length((-r - half, 0, 0), (half - r, 0, 0), X, minus(Z), "slots", "slots", view=MAIN, fit="H11", count=2),
            Angle((0, 0, 0), _flat(ends[2], 0), _flat(ends[3], 0), view=view),
        ]
