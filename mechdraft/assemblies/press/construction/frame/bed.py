"""What both frames have at the bottom: the holes for the anchor bolts."""

from mechdraft.calc.machines.press.frame.feet import ANCHOR_PLAY, anchor_centres, anchor_size
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.prisms import ALONG_Z


def anchor_holes(sizes: PressSizes, sole_thickness: float) -> Holes:
    """Return the anchor bolts' holes through the feet."""
    return Holes.plain(anchor_size(sizes) + ANCHOR_PLAY, ALONG_Z, (sole_thickness, 0), anchor_centres(sizes))
