"""The overload device in the slide's pocket, with the seat of the adjusting screw on it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.press.construction.fittings import Sealed, spanner_holes
from mechdraft.assemblies.press.construction.names import SLIDE_LINK
from mechdraft.assemblies.press.construction.notes import HARDENED, TOUGHENED
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.mechanisms.crank.overload import OilCushion, OverloadDevice, ShearPlate
from mechdraft.calc.machines.press.slide import Slide
from mechdraft.language import phrase
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Item, Piece, Place, bolts, on_bench, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prism, Prismatic, Round, both, brick
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.cuts import Ball, Cut
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import DOWN, X
from mechdraft.standards.fasteners import bolt

KEEPER_BOLT = bolt(8)
LIFTING_SCREW = bolt(6)
KEEPER_THICKNESS = 6.0
PIPE_HOLE = 30.0
"""Through the slide's front, to the oil's port."""


@dataclass(frozen=True)
class SeatHollow:
    """What a seat holds: a `ball` of this diameter whose centre is at the level `centre`, or else a flat `foot`."""

    ball: float = 0.0
    centre: float = 0.0
    foot: Land | None = None


@dataclass(frozen=True)
class Overload:
    """A device on a `floor` so high above the slide's face. The seat's `top` is from that floor."""

    device: OverloadDevice
    slide: Slide
    floor: float
    top: float
    hollow: SeatHollow

    def slide_prisms(self, boss_top: float) -> tuple[list[Prism], list[Prism]]:
        """Return what the slide needs besides its pocket: the way out for a shear plate, or in for the oil's pipe."""
        device, front = self.device, -self.slide.depth / 2
        if isinstance(device, OilCushion):
            level = self.floor + device.floor + round(device.drop / 2)
            return [], [Round(ALONG_X, (front, -0.4 * device.pocket_diameter), PIPE_HOLE, (level * 1j,))]
        half = device.die_width / 2
        block = brick((front + self.slide.wall, 0), both(half + 26), (self.slide.base, boss_top), role="rib")
        slot = brick(
            (front, half), both(half + 1), (self.floor, self.floor + round_up(device.height - device.drop + 1))
        )
        span = front, front + thread_depth(KEEPER_BOLT)
        return [block], [slot, Holes.tapped(KEEPER_BOLT, ALONG_X, span, _keeper_bolts(device, self.floor), blind=True)]

    def items(self) -> Iterator[Item]:
        """Yield the device and the seat."""
        if isinstance(self.device, OilCushion):
            yield on_bench(self._cartridge(self.device), DOWN)
        else:
            yield from self._drawer(self.device)
            punch = Land(self.device.punch, self.device.drop, fit="h9", finish=0.8)
            body = Land(self.device.seat_diameter, self.top - self.device.height, fit="f7", finish=0.8, chamfer=2)
            yield self._seat((punch, body), start=self.device.height - self.device.drop)

    @property
    def lifting_holes(self) -> BoltCircle | None:
        """Where two screws draw a ball's seat up, out of a plate that it has sheared."""
        if not (isinstance(self.device, ShearPlate) and self.hollow.ball):
            return None
        return BoltCircle(2, round((self.device.seat_diameter + self.hollow.ball) / 2))

    def _at(self, level: float) -> tuple[Place, ...]:
        return (Place((0, 0, self.floor + level)),)

    def _seat(self, lands: tuple[Land, ...], start: float) -> Piece:
        length, hollow = self.top - start, self.hollow
        if foot := hollow.foot:
            form = Turned(lands, (Land(0, length - foot.length), foot), notes=(phrase("requirement.face_recess"),))
        else:
            ball = Ball(hollow.ball, at=hollow.centre - start, hollow=True)
            cuts: list[Cut] = [ball]
            if circle := self.lifting_holes:
                span = length, length - thread_depth(LIFTING_SCREW)
                cuts.append(Holes.tapped(LIFTING_SCREW, ALONG_Z, span, circle, blind=True))
            form = Turned(lands, (Land(0, length),), cuts=tuple(cuts), notes=(phrase("requirement.face_seat"),))
        name = "screw_seat" if hollow.foot else ""
        return Piece("ball-seat", form, self._at(start), "steel-40x", paint="bronze", link=SLIDE_LINK, name=name)

    def _cartridge(self, device: OilCushion) -> Iterator[Item]:
        stop = device.stop_height
        thread = Land(device.bore + 2 * fine_pitch(device.bore), stop, pitch=fine_pitch(device.bore))
        bore = Land(device.bore, self.top - device.floor - stop, fit="H8", finish=0.4)
        cylinder = Turned(
            outside=(Land(device.pocket_diameter, self.top, fit="f7", finish=1.6, chamfer=2),),
            inside=(Land(0, device.floor), bore, thread),
            notes=(phrase("requirement.oil_port", pressure=round_up(1.6 * device.trip_force / device.bore**2, 5)),),
        )
        yield Piece("overload-cylinder", cylinder, self._at(0), "steel-40x", paint="gear", link=SLIDE_LINK)
        piston = Sealed(Land(device.bore, self.top - device.height - stop, fit="f7", finish=0.8))
        seat = self._seat((*piston.lands, Land(device.stop_bore - 1, stop)), start=device.height)
        name = phrase("item.piston_seal", d=device.bore, pressure=round_up(1.6 * device.trip_force / device.bore**2, 5))
        seal = replace(piston.ring(seat.places, 0, SLIDE_LINK), bought=name)
        yield on_bench([seat, seal], DOWN, hold="floating")
        ring = Turned(
            outside=(thread,),
            inside=(Land(device.stop_bore, stop),),
            cuts=(spanner_holes(device.stop_bore, device.bore, stop),),
            notes=(TOUGHENED,),
        )
        yield Piece("stop-ring", ring, self._at(self.top - stop), "steel-40x", "dark", SLIDE_LINK, hold="thread")

    def _drawer(self, device: ShearPlate) -> Iterator[Piece]:
        """Yield the die and the plate, which reach to the slide's front."""
        front, half = -self.slide.depth / 2, device.die_width / 2
        height = round(device.height - device.drop - device.thickness, 1)
        views = (ALONG_Y, 0), (ALONG_Z, None)
        bore = Round(ALONG_Z, (0, height), device.die_bore, fit="H9")
        die = Prismatic((brick((front, half), both(half), (0, height)),), (bore,), views, notes=(HARDENED,))
        yield Piece("shear-ring", die, self._at(0), "steel-40x", paint="dark", link=SLIDE_LINK, way=(X,))
        strip = brick((front, half), both(half), (0, device.thickness))
        plate = Prismatic(
            (strip,), views=((ALONG_Y, None), (ALONG_Z, None)), notes=(phrase("requirement.prove_plate"),)
        )
        yield Piece("shear-plate", plate, self._at(height), paint="gear", link=SLIDE_LINK, way=(X,))


def _keeper_bolts(device: ShearPlate, floor: float) -> list[complex]:
    level = floor + round((device.height - device.drop) / 2)
    return [complex(side * (device.die_width / 2 + 13), level) for side in (-1, 1)]


def keeper_pieces(device: ShearPlate, slide: Slide, floor: float) -> Iterator[Piece]:
    """Yield the strip that is bolted across the ends of a shear plate and its die, which lie at the height `floor`."""
    xs, holes = (-slide.depth / 2 - KEEPER_THICKNESS, -slide.depth / 2), _keeper_bolts(device, floor)
    level, reach = holes[0].imag, round_up((device.height - device.drop) / 2 + 4)
    keeper = Prismatic(
        adds=(brick(xs, both(device.die_width / 2 + 24), (level - reach, level + reach)),),
        cuts=(Holes.clearance(KEEPER_BOLT, ALONG_X, xs, holes),),
        views=((ALONG_X, None), (ALONG_Z, level)),
    )
    yield Piece("keeper", keeper, material="steel-3", paint="accent", link=SLIDE_LINK, way=(X,))
    yield bolts(KEEPER_BOLT, KEEPER_THICKNESS, places(ALONG_X, xs[0], holes, way=-1), link=SLIDE_LINK)
