"""The short rods and the pins on which a torsion press's slides hang."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.machines.press.drive.main_shaft import lining
from mechdraft.calc.machines.press.fasteners import EndStop
from mechdraft.calc.machines.press.layout.bush import bush
from mechdraft.calc.machines.press.mechanisms.big_end import BigEnd
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import Land, Lathe
from mechdraft.shapes.pieces import Piece, Place
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prism, Prismatic, Round, both, brick

MAIN_ROD, SIDE_ROD = "main-rod", "side-rod"


HARD = (phrase("requirement.hardened_through", low=45, high=50),)


@dataclass(frozen=True)
class ShortRod:
    """A rod whose round small end, of radius `head`, is `width` wide and has a bushed `pin`."""

    end: BigEnd
    head: float
    width: float
    pin: float

    @property
    def lug(self) -> float:
        """How far the slide must reach above the pin's centre."""
        return round_up(0.9 * self.pin, 5)

    def shortest(self, lean: float) -> float:
        """The slide's lugs clear the big end."""
        return round_up(self.end.outside / 2 + self.lug + 15 + 0.3 * lean * self.end.ears)

    def pocket(self, wrist: float, y: float, lean: float, seat: float) -> list[Prism]:
        """In a slide: a seat of this radius for the small end, open upwards, and the pin's hole."""
        ys, wide = (y - self.width / 2 - 1, y + self.width / 2 + 1), round_up(seat + lean * self.lug + 8)
        return [Round(ALONG_Y, ys, 2 * seat, (wrist * 1j,)), brick(both(wide), ys, (wrist, wrist + self.lug))]

    def pieces(self, name: str, length: float, ys: tuple[float, ...]) -> Iterator[Piece]:
        adds, cuts = self.end.half(length, -1)
        wide, bore = both(self.width / 2), self.pin + 2 * lining(self.pin)
        shank = min(0.85 * self.head, 0.4 * self.end.outside)
        adds += [
            Round(ALONG_Y, wide, 2 * self.head, fit="f7" * (name == MAIN_ROD)),
            brick(both(round(shank)), wide, (0, length - 0.3 * self.end.bore)),
        ]
        cuts.append(Round(ALONG_Y, wide, bore, fit="H7"))
        body = Prismatic(
            tuple(adds),
            tuple(cuts),
            ((ALONG_Y, 0), (ALONG_X, None), (ALONG_Z, None)),
            (Face(ALONG_Z, length, 1, 1.6),),
            (phrase("requirement.bore_with_cap"),),
            False,
        )
        yield Piece(name, body, tuple(Place((0, y, 0)) for y in ys), "cast-steel", "accent", name, "rod")
        yield from self.end.pieces(name, length, name, ys)
        yield bush(
            f"{name}-bush", self.pin, self.width, tuple(Place((0, y - self.width / 2, 0), ALONG_Y) for y in ys), name
        )


def hardened_pin(
    id: str, diameter: float, length: float, at: tuple[Place, ...], link: str, stopped: bool = False
) -> Piece:
    holes = (EndStop(diameter).hole(0, -1), EndStop(diameter).hole(length, 1)) if stopped else ()
    return Piece(
        id, Lathe((Land(diameter, length, "m6", 0.4, 2),), (), holes, HARD), at, "steel-40x", "shaft", link, "wrist_pin"
    )
