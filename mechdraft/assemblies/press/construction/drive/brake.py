"""A brake of its own, on a seat that the frame's posts carry."""

from collections.abc import Iterator

from mechdraft.assemblies.press.construction.drive.band_brake import band_brake_pieces
from mechdraft.assemblies.press.construction.drive.discs import DiscMount, disc_pieces
from mechdraft.assemblies.press.construction.names import shaft_link
from mechdraft.calc.machines.press.clutch_brake.cases import SPIGOT, BandCase, DiscCase
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.bolt_sizes import head_room, thread_depth
from mechdraft.shapes.holes import BoltCircle, Holes
from mechdraft.shapes.pieces import Item, Piece, bolts, places
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Prismatic, Round
from mechdraft.shapes.vectors import Y


def brake_items(sizes: PressSizes, case: DiscCase | BandCase) -> list[Item]:
    """Return the seat and the brake."""
    centre, support = sizes.head.shafts[-1]
    y, link = -sizes.brake_face, shaft_link(sizes.head.flywheel_shaft)
    if isinstance(case, BandCase):
        brake = band_brake_pieces(case, y=y, link=link, shoulder=support.journal, centre=centre)
    else:
        brake = disc_pieces(case, DiscMount(y, way=-1, centre=centre), link, round_up(1.2 * support.journal, 5))
    return [*_seat(sizes, case), *brake]


def _seat(sizes: PressSizes, case: DiscCase | BandCase) -> Iterator[Piece]:
    mount, (centre, support) = sizes.mount, sizes.head.shafts[-1]
    face, back = -sizes.brake_face, -mount.seat_start
    posts, size = list(mount.centres), mount.bolt
    sunk = head_room(size) + 2
    diameter = round_up(max(case.outside, 2 * mount.reach + 20), 10)
    circle = BoltCircle(case.bolt_count, case.bolt_circle, centre=centre)
    body = Prismatic(
        adds=(Round(ALONG_Y, (face, back), diameter, centres=(centre,)),),
        cuts=(
            Round(ALONG_Y, (face, back), support.journal + 6, centres=(centre,)),
            Holes.tapped(case.bolt, ALONG_Y, (face, face + thread_depth(case.bolt)), circle, blind=True),
            Holes.clearance(size, ALONG_Y, (face, back), posts),
            Holes.plain(round_up(2.1 * size.diameter, 2), ALONG_Y, (face, face + sunk), posts, blind=True),
            Holes.plain(mount.diameter, ALONG_Y, (back, back - SPIGOT), posts, fit="H8", blind=True),
        ),
        views=((ALONG_Y, None), (ALONG_X, posts[0].real), (ALONG_Z, centre.imag)),
    )
    yield Piece("brake-seat", body, material="steel-3", paint="frame", way=(Y,))
    yield bolts(size, grip=back - face - sunk - SPIGOT, at=places(ALONG_Y, face + sunk, posts, way=-1))
