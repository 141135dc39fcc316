"""The drive as one sub-assembly: the shafts in their bearings, the brake, and the flywheel with the clutch."""

from mechdraft.assemblies.press.construction.drive.band_brake import band_brake_pieces
from mechdraft.assemblies.press.construction.drive.bearings import bearing_pieces, pivot_pieces
from mechdraft.assemblies.press.construction.drive.discs import DiscMount, disc_pieces
from mechdraft.assemblies.press.construction.drive.flywheel import flywheel_pieces
from mechdraft.assemblies.press.construction.drive.gear_side import GearSide
from mechdraft.assemblies.press.construction.drive.shafts import shaft_pieces
from mechdraft.assemblies.press.construction.names import DRIVE_UNIT, shaft_link
from mechdraft.calc.machines.press.clutch_brake.cases import BandCase
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.formula import round_up
from mechdraft.shapes.pieces import Piece, in_unit


def drive_pieces(sizes: PressSizes) -> list[Piece]:
    """Return the pieces of the drive, with those of the clutch and the brake in their own units."""
    head = sizes.head
    pieces: list[Piece] = []
    for number in range(len(head.shafts)):
        pieces += shaft_pieces(sizes, number)
        pieces += bearing_pieces(head, number)
    for pivot in head.mechanism.pivots:
        pieces += pivot_pieces(head, pivot)
    return in_unit(DRIVE_UNIT, [*pieces, *_brake_pieces(sizes), *flywheel_pieces(sizes)])


def _brake_pieces(sizes: PressSizes) -> list[Piece]:
    centre, support = sizes.head.shafts[-1]
    case = sizes.brake_case
    y = -GearSide(sizes).brake_face
    link = shaft_link(sizes.head.flywheel_shaft)
    if isinstance(case, BandCase):
        return band_brake_pieces(case, y=y, link=link, shoulder=support.journal, centre=centre)
    return disc_pieces(case, DiscMount(y, way=-1, centre=centre), link, shoulder=round_up(1.2 * support.journal, 5))
