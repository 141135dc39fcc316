"""A yoke's window, and the split block that slides in it."""

from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.language import phrase
from mechdraft.shapes.pieces import Piece, Place
from mechdraft.shapes.prisms import ALONG_X, ALONG_Y, ALONG_Z, Face, Prismatic, Round, Slab, Span, both, brick


def yoke_window(block: YokeBlock, ys: Span, level: float, tilt: float) -> Slab:
    """Return the window to cut from a yoke, with its middle at this `level` and tilted by so many degrees."""
    return Slab(ALONG_Y, ys, tuple(level * 1j + corner for corner in block.window_corners(tilt)))


def yoke_block_piece(block: YokeBlock, id: str, width: float, link: str, ys: tuple[float, ...] = (0,)) -> Piece:
    """Return the two halves of each block at `ys`, on a link whose origin is the eccentric's centre."""
    along = both(width / 2 - 1)
    half = block.half_side
    body = Prismatic(
        adds=(brick(both(half), along, (0, half)),),
        cuts=(Round(ALONG_Y, along, block.pin, fit="H8"),),
        views=((ALONG_Y, None), (ALONG_X, 0)),
        faces=(Face(ALONG_Z, at=0, way=-1, roughness=1.6), Face(ALONG_Z, at=half, way=1, roughness=0.8, aligned=True)),
        notes=(phrase("requirement.shells"), phrase("requirement.oil_grooves")),
    )
    halves = tuple(Place((0, y, 0), way=way) for y in ys for way in (1, -1))
    return Piece(id, body, places=halves, material="bronze", paint="bronze", link=link, name="yoke_block")
