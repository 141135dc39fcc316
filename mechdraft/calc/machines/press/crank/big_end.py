"""The split end of a rod, round a crank pin or an eccentric."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.machines.press.main_shaft import lining
from mechdraft.language import phrase
from mechdraft.record.formula import PI, Expr, round_up, variable
from mechdraft.record.record import Scope
from mechdraft.shapes.pieces import Piece, Place, bolts, head_room, places, thread_depth
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    Prism,
    Prismatic,
    Round,
    both,
    brick,
    corners_of,
    drilled,
    mirrored,
    tapped,
)
from mechdraft.standards.fasteners import Bolt, bolt_from

STRIPPING = 0.05
"""The pull on the way up, over the nominal force."""
BOLT_STRESS = variable("[σ]_b", 240, "MPa")


@dataclass(frozen=True)
class BigEnd:
    """`force` is the most that bears on it, and `pull` the share of that which may pull on its cap."""

    pin: float
    width: float
    force: float
    pull: float = STRIPPING

    @property
    def bore(self) -> float:
        return self.pin + 2 * lining(min(self.pin, 1.5 * self.width))

    @property
    def outside(self) -> float:
        return round_up(self.bore + 0.6 * self.force**0.5 / 10 + 0.08 * self.pin + 10, 10)

    @property
    def bolt(self) -> Bolt:
        return bolt_from(min(max(1.25 * (self.pull * self.force / (PI.value * BOLT_STRESS.value)) ** 0.5, 10), 48))

    @property
    def holes(self) -> tuple[complex, ...]:
        return corners_of(round_up(self.outside / 2 + 1.1 * self.bolt.diameter), round(self.width / 4))

    @property
    def least_width(self) -> float:
        """That which holds two bolts side by side."""
        return round_up(4.4 * self.bolt.diameter, 10)

    @property
    def ears(self) -> float:
        """From its middle to their ends."""
        return round_up(self.outside / 2 + 2.3 * self.bolt.diameter, 5)

    @property
    def ear(self) -> float:
        """The thickness of the cap's."""
        return round_up(2 * self.bolt.diameter, 5)

    def reach(self, lean: float) -> float:
        """Sideways from its middle, with the sine of the rod's angle at most `lean`."""
        return self.ears + lean * (self.ear + head_room(self.bolt) + 20)

    def rise(self, lean: float) -> float:
        """Above its middle, likewise."""
        return max(self.outside / 2, self.ear + head_room(self.bolt) + lean * self.ears)

    def check(self, s: Scope, force: Expr) -> None:
        root = s.take("cap_bolt", "d_b", self.bolt.diameter, "mm") - 1.08 * variable("t", self.bolt.pitch, "mm")
        s.check(
            "cap_stress",
            s.let("cap_stress", "σ_b", variable("K_s", self.pull) * force / (PI * root**2), "MPa"),
            "<=",
            BOLT_STRESS,
        )

    def half(self, at: float, way: int) -> tuple[list[Prism], list[Prism]]:
        """What to add and what to cut for the half above a centre at this height (`way` 1), or for that below."""
        wide, radius = both(self.width / 2 - 1), self.outside / 2
        ear = self.ear if way > 0 else round_up(thread_depth(self.bolt) + 10, 5)
        ears = [brick(xs, wide, (at, at + way * ear)) for xs in mirrored((0.45 * self.bore, self.ears))]
        if way > 0:
            holes = drilled(self.bolt, ALONG_Z, (at + ear, at), self.holes)
        else:
            holes = tapped(self.bolt, ALONG_Z, (at, at - thread_depth(self.bolt)), self.holes)
        beyond = brick(both(radius + 1), both(self.width / 2), (at, at - way * (radius + 1)))
        bore = Round(ALONG_Y, both(self.width / 2), self.bore, (at * 1j,), fit="H7")
        return [Round(ALONG_Y, wide, self.outside, (at * 1j,)), *ears], [beyond, bore, holes]

    def pieces(self, prefix: str, at: float, link: str, ys: tuple[float, ...] = (0,)) -> Iterator[Piece]:
        """The cap, the shells and the bolts of like rods at these places along the shaft."""
        adds, cuts = self.half(0, 1)
        notes = (phrase("requirement.bore_with_rod"),)
        cap = Prismatic(
            tuple(adds),
            tuple(cuts),
            ((ALONG_Y, self.holes[0].imag), (ALONG_Z, None)),
            (Face(ALONG_Z, 0, -1, 1.6),),
            notes,
        )
        yield Piece(f"{prefix}-cap", cap, tuple(Place((0, y, at)) for y in ys), "cast-steel", "accent", link, "rod_cap")
        along, radius = both(self.width / 2), self.bore / 2 + 1
        cuts = [Round(ALONG_Y, along, self.pin, fit="H8"), brick(both(radius), along, (-radius, 0))]
        shell = Prismatic(
            (Round(ALONG_Y, along, self.bore, fit="n6"),),
            tuple(cuts),
            ((ALONG_Y, None), (ALONG_X, 0)),
            (),
            (phrase("requirement.shells"),),
        )
        seats = tuple(Place((0, y, at), way=way) for y in ys for way in (1, -1))
        yield Piece(f"{prefix}-shell", shell, seats, "bronze", "bronze", link, "shell")
        heads = places(ALONG_Z, at + self.ear, (hole + y * 1j for y in ys for hole in self.holes))
        yield bolts(self.bolt, self.ear, heads, link)
