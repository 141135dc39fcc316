"""A reducer's housing with an oil bath: bolted bearing covers, a drain and a gauge, a hatch and lifting lugs."""

import math
from dataclasses import dataclass, replace

from mechdraft.drafting.features import BlindAxis, Cylinder, Diameter, Finish, Flat, Guide, Length, Radius, View
from mechdraft.drafting.graphics import Arc
from mechdraft.language import phrase
from mechdraft.parts.geometry.holes import hole_size
from mechdraft.parts.geometry.solids import Via, block, lengthwise, rod
from mechdraft.parts.housings.closures import screw_circle
from mechdraft.parts.housings.split import HousingHalf, SplitHousing
from mechdraft.record.formula import round_half_up
from mechdraft.shapes.box import Box
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z
from mechdraft.shapes.vectors import X, Y, Z, minus, turn
from mechdraft.standards.covers import Plug, bolted_cover, plug
from mechdraft.standards.fasteners import bolt

DRAIN = plug("drain")
GAUGE = plug("gauge")
SPOT = 4.0
"""How far the bosses of the plugs and of the hatch stand out."""
HATCH_BOLT = bolt(6)
HATCH_RIM = 15.0
SHORTEST_HATCH = 76.0


@dataclass(frozen=True, kw_only=True)
class OilHousing(SplitHousing):
    """This split housing holds oil up to `oil_level`, and has bolted covers."""

    oil_level: float

    @property
    def left_radius(self) -> float:
        """Return the radius of the lid's left corner, which is small enough to leave a flat top for the hatch."""
        return min(self.headroom, math.floor(self.right - self.headroom - self.left - SHORTEST_HATCH))

    @property
    def hatch(self) -> Box:
        """Return the hatch's rim, in plan."""
        start, end = self.left + self.left_radius, self.right - self.headroom
        length = min(2 * math.floor((end - start - 10) / 2), 2 * round_half_up(0.35 * (end - start) + 20))
        return Box(end - 10 - length, -self.wall, end - 10, self.width + self.wall)

    @property
    def hatch_top(self) -> float:
        """Return the height of the hatch's machined face."""
        return self.headroom + self.wall + SPOT + 2

    @property
    def hatch_bolts(self) -> list[complex]:
        """Return the places of the hatch's four bolts, in plan."""
        return list(self.hatch.grown(-HATCH_RIM / 2 - 0.5).corners)

    @property
    def plugs(self) -> list[tuple[Plug, float]]:
        """Return the plugs in the wall at the output's end, each with its height."""
        return [(DRAIN, DRAIN.thread / 2 + 1 - self.depth), (GAUGE, self.oil_level)]

    @property
    def plug_face(self) -> float:
        """Return the X of the faces that the plugs seat on."""
        return self.right + self.wall + SPOT

    def equip(self, way: int, half: HousingHalf) -> None:
        """Add the covers' holes; then the plugs to the base, or the hatch and the lugs to the lid."""
        for seat in self.seats:
            cover = bolted_cover(seat.front)
            places = [at for at in screw_circle(cover, seat.x).snapped() if at.imag * way > 0]
            groups = [
                Holes.tapped(cover.screw, ALONG_Y, (face, face + inwards * cover.thread_depth), places, blind=True)
                for face, inwards in ((-self.boss, 1), (self.width + self.boss, -1))
            ]
            half.holes += groups
            arc = Arc(complex(seat.x), cover.circle / 2, 90 - 90 * way, 180)
            half.conventions.append(Guide("main", tuple((at.real, -self.boss, at.imag) for at in arc.points), "centre"))
            suffix = phrase("size.deep_on_circle", depth=cover.thread_depth, circle=cover.circle)
            half.features.append(replace(hole_size(groups[0], "main"), suffix=suffix))
        half.notes.append("cover_holes")
        half.views.append(View("length", X, Z, "free", (0, self.width / 2, 0), parent="plan"))
        if way < 0:
            self._drain_and_gauge(half)
        else:
            self._hatch(half)
            self._lugs(half, self.seats[-1].x)

    def _drain_and_gauge(self, half: HousingHalf) -> None:
        y = self.width / 2
        face = self.plug_face
        for size, z in self.plugs:
            half.bodies.append(rod(size.boss, (self.right, y, z), X, self.wall + SPOT))
            hole = Holes.fine_tapped(
                size.thread, ALONG_X, (face, face - (self.wall + SPOT)), [complex(y, z)], pitch=size.pitch
            )
            half.holes.append(hole)
            half.features += [
                hole_size(hole, "length"),
                Diameter(Cylinder((self.right + self.wall, y, z), (face, y, z), size.boss), view="length"),
                Length((self.right, y, -self.height), (face, y, z), Z, X, "plugs", view="length"),
                Finish("length", Flat((face, y, z + size.thread / 2), (face, y, z + size.boss / 2), X), 6.3),
            ]
        half.features.append(
            Length(
                (self.right, y, -self.depth),
                (face, y, self.plugs[0][1] - DRAIN.boss / 2),
                X,
                minus(Z),
                "plugs",
                view="length",
            )
        )

    def _hatch(self, half: HousingHalf) -> None:
        rim = self.hatch
        top = self.hatch_top
        y = self.width / 2
        opening = rim.grown(-HATCH_RIM)
        half.bodies.append(block((rim.left, rim.bottom, self.headroom), (rim.right, rim.top, top)))
        half.tools.append(block((opening.left, opening.bottom, self.headroom - 1), (opening.right, opening.top, top)))
        screws = Holes.tapped(HATCH_BOLT, ALONG_Z, (top, top - (self.wall + SPOT)), self.hatch_bolts, blind=True)
        half.holes.append(screws)
        half.views.append(View("hatch", X, Y, place="free", cut=(0, 0, top - 1), kind="removed", parent="main"))
        a, b, _, d = screws.mouths
        half.features += [
            Length((self.ends[0], y, 0), (rim.left, y, top), X, Z, "hatch", view="length"),
            Length((self.ends[1], y, 0), (rim.right, y, top), Z, X, "hatch", view="length"),
            Finish("length", Flat((rim.left, y, top), (opening.left, y, top), Z), 6.3),
            Length((rim.left, rim.bottom, top), (rim.right, rim.bottom, top), X, minus(Y), "hatch", view="hatch"),
            Length((opening.left, opening.top, top), (opening.right, opening.top, top), X, Y, "hatch", view="hatch"),
            Length(
                (opening.right, opening.bottom, top), (opening.right, opening.top, top), Y, X, "hatch", view="hatch"
            ),
            Length(a, b, X, minus(Y), "hatch", view="hatch"),
            Length(a, d, Y, minus(X), "hatch", view="hatch"),
            hole_size(screws, "hatch"),
        ]

    def _lugs(self, half: HousingHalf, last: float) -> None:
        """One on each rounded corner of the lid, as thick as two walls."""
        eye = max(14, 2 * round_half_up(0.9 * self.wall))
        y = self.width / 2
        corners = (
            (complex(self.left + self.left_radius, self.headroom - self.left_radius), self.left_radius, 135),
            (complex(last), self.headroom, 45),
        )
        centres = []
        for centre, radius, angle in corners:
            way = turn(angle)
            at = centre + way * (radius + self.wall + 0.8 * eye)
            at = complex(round_half_up(at.real), round_half_up(at.imag))
            root = at - way * (0.8 * eye + self.wall + 0.45 * radius)
            contour: list[complex | Via] = [
                root + way * 1j * eye,
                at + way * 1j * eye,
                Via(at + way * eye),
                at - way * 1j * eye,
                root - way * 1j * eye,
            ]
            half.bodies.append(lengthwise(contour, y - self.wall, y + self.wall))
            centres.append(at)
        eyes = replace(Holes.plain(eye, ALONG_Y, (y - self.wall, y + self.wall), centres), hidden=True)
        mouths = eyes.mouths
        half.notes.append("lugs")
        half.holes.append(eyes)
        (_, _, left_z), (x, _, z) = mouths
        half.conventions += [BlindAxis((at, near, up), (at, y + self.wall, up), 2 * eye) for at, near, up in mouths]
        half.features += [
            hole_size(eyes, "main"),
            Radius(mouths[1], (x + 0.6 * eye, y - self.wall, z + 0.8 * eye), view="main", count=2),
            Length((self.ends[0], y, 0), mouths[0], X, Z, "lugs", view="length"),
        ]
        if left_z != z:
            half.features.append(Length((self.ends[0], y, 0), mouths[0], Z, (-1, 0, 0), "lugs", view="length"))
        half.features += [
            Length((self.ends[1], y, 0), mouths[1], X, Z, "lugs", view="length"),
            Length((self.ends[1], y, 0), mouths[1], Z, (1, 0, 0), "lugs", view="length"),
        ]
