"""What holds a hub on the end of a shaft."""

from collections.abc import Iterator
from dataclasses import dataclass

from mechdraft.calc.machines.press.slide import bolt_for
from mechdraft.record.formula import round_up
from mechdraft.shapes.lathe import EndHole, Land, Lathe
from mechdraft.shapes.pieces import Piece, Place, bolts, head_room, thread_depth
from mechdraft.standards.fasteners import Bolt


@dataclass(frozen=True)
class EndStop:
    """A washer and a bolt that hold a hub on the end of its shaft, which is 1 mm short of the hub's face."""

    shaft: float

    @property
    def bolt(self) -> Bolt:
        return bolt_for(self.shaft, 0.13)

    @property
    def washer(self) -> float:
        return round_up(0.5 * self.bolt.diameter + 2)

    @property
    def length(self) -> float:
        return self.washer + head_room(self.bolt)

    def hole(self, face: float, way: int) -> EndHole:
        return EndHole(self.bolt, face, face - way * thread_depth(self.bolt))

    def pieces(self, at: Place, link: str) -> Iterator[Piece]:
        outside = round_up(1.16 * self.shaft + 6)
        washer = Lathe((Land(outside, self.washer, chamfer=1),), (Land(self.bolt.clearance, self.washer),))
        yield Piece(f"end-washer-{outside:g}", washer, (at,), paint="dark", link=link, name="end_washer")
        yield bolts(self.bolt, self.washer + 1, (Place(at.carry((0, 0, self.washer)), at.axis, at.way),), link)
