"""A bearing's bore closed from outside: shims, a cover, its seal and its screws."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from mechdraft.assemblies.order import Step, put, screw_in, unit
from mechdraft.assemblies.product import PartStock, Placed, TurningAxis
from mechdraft.parts.bought.fasteners import Screwed
from mechdraft.parts.housings.closures import SEAL_LIP, bearing_cover, cover_circle, lip_seal_ring, seal_boss, shims
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.covers import SHIMS, BoltedCover, LipSeal


@dataclass(frozen=True)
class Closure:
    """A cover with its shims, seal and screws. The bearing ends `sunk` below the face on which the shims lie."""

    cover: BoltedCover
    bearing: Bearing
    seal: LipSeal | None
    sunk: float
    screwed: Screwed

    def order(self, stock: PartStock, ids: tuple[str, str], axis: TurningAxis, face: float, way: int) -> Iterator[Step]:
        """Yield the steps that close a bore in a face at this Y, which looks `way`.

        `ids` are those of the shims and of the cover.
        """
        cover, seal = self.cover, self.seal
        shims_id, cover_id = ids
        turned = replace(axis, angle=180 / cover.screws)
        flange = face + way * (SHIMS + cover.flange)
        outer = flange + way * seal_boss(cover, seal)
        pack = Placed(stock(shims(shims_id, cover, SHIMS, self.bearing.outside)), turned.at(face, way))
        body = Placed(
            stock(bearing_cover(cover_id, cover, self.bearing, self.sunk + SHIMS, seal)), turned.at(outer, -way)
        )
        if seal:
            ring = Placed(stock(lip_seal_ring(seal)), axis.at(outer - way * SEAL_LIP, -way))
            yield put([pack, unit(put(body), put(ring, (0, way, 0), hold="press"))], (0, -way, 0))
        else:
            yield put([pack, body], (0, -way, 0))
        yield screw_in(stock.screws_round(self.screwed, cover_circle(cover), turned, flange, way))
