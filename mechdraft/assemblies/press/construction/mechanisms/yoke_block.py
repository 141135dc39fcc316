"""A yoke's window, and the split block that slides in it."""

from mechdraft.calc.machines.press.mechanisms.yoke_block import YokeBlock
from mechdraft.language import phrase
from mechdraft.shapes.pieces import Piece, Place
from mechdraft.shapes.prisms import (
    ALONG_X,
    ALONG_Y,
    ALONG_Z,
    Face,
    FittedWidth,
    Prismatic,
    Round,
    Slab,
    Span,
    both,
    brick,
    mirrored,
)

TONGUE_HEIGHT = 5.0


def yoke_window(block: YokeBlock, ys: Span, level: float, tilt: float) -> Slab:
    """Return the window to cut from a yoke, with its middle at this `level` and tilted by so many degrees."""
    return Slab(ALONG_Y, ys, tuple(level * 1j + corner for corner in block.window_corners(tilt)))


def yoke_block_half(
    block: YokeBlock, id: str, width: float, link: str, way: int, y: float = 0, tongue: float = 0
) -> Piece:
    """Return the upper half of a block at `y` (`way` 1) or the lower, on a link whose origin is the pin's centre.

    A `tongue` of this width runs along its sliding face, and keeps it from shifting along the pin.
    """
    along = both(width / 2 - 1)
    half = block.half_side
    ends = mirrored((width / 2 - block.fillet, width / 2 - 1)) if block.fillet else ()
    reliefs = (Round(ALONG_Y, ys, block.pin + 2 * block.fillet + 2) for ys in ends)
    ridge = [brick(both(half), both(tongue / 2), (half, half + TONGUE_HEIGHT))] if tongue else []
    body = Prismatic(
        adds=(brick(both(half), along, (0, half)), *ridge),
        cuts=(Round(ALONG_Y, along, block.pin, fit="H8"), *reliefs),
        views=((ALONG_Y, None), (ALONG_X, 0)),
        faces=(Face(ALONG_Z, at=0, way=-1, roughness=1.6), Face(ALONG_Z, at=half, way=1, roughness=0.8, aligned=True)),
        notes=(phrase("requirement.shells"), phrase("requirement.oil_grooves")),
        fits=(FittedWidth(ALONG_Z, (0, half), "f7"),),
    )
    seat = Place((0, y, 0), way=way)
    return Piece(id, body, places=(seat,), material="bronze", paint="bronze", link=link, name="yoke_block")
