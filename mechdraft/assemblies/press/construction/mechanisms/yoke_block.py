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
    along, half = both(width / 2 - 1), block.half
    body = Prismatic(
        (brick(both(half), along, (0, half)),),
        (Round(ALONG_Y, along, block.pin, fit="H8"),),
        ((ALONG_Y, None), (ALONG_X, 0)),
        (Face(ALONG_Z, 0, -1, 1.6), Face(ALONG_Z, half, 1, 0.8, True)),
        (phrase("requirement.shells"), phrase("requirement.oil_grooves")),
    )
    halves = tuple(Place((0, y, 0), way=way) for y in ys for way in (1, -1))
    return Piece(id, body, halves, "bronze", "bronze", link, "yoke_block")
