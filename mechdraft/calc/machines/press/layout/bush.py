"""A bronze bush."""

from mechdraft.calc.machines.press.drive.main_shaft import lining
from mechdraft.language import phrase
from mechdraft.shapes.lathe import Land, Lathe
from mechdraft.shapes.pieces import FIXED, Piece, Place


def bush(id: str, bore: float, length: float, at: tuple[Place, ...], link: str = FIXED) -> Piece:
    outside = Land(bore + 2 * lining(bore), length, "r6", 1.6, 1, controls=("runout",))
    notes = phrase("requirement.ream_after_pressing"), phrase("requirement.oil_grooves")
    return Piece(
        id,
        Lathe((outside,), (Land(bore, length, "H8", 0.8, 1, "A"),), notes=notes),
        at,
        "bronze",
        "bronze",
        link,
        "bush",
    )
