"""A small greased housing whose bearing covers sit in grooves, and need no screws."""

from dataclasses import dataclass

from mechdraft.drafting.features import Length
from mechdraft.parts.geometry.solids import rod
from mechdraft.parts.housings.rings import RIDGE_INSET, RIDGE_WIDTH
from mechdraft.parts.housings.split import HousingHalf, SplitHousing
from mechdraft.shapes.vectors import Y, Z, minus


@dataclass(frozen=True, kw_only=True)
class GroovedHousing(SplitHousing):
    """This split housing has a groove for a cover's ridge in each bore."""

    ridge: float
    """The depth of the grooves."""

    def equip(self, way: int, half: HousingHalf) -> None:
        """Add the grooves and their sizes to one half."""
        for seat, bore, face, inwards in self.bores():
            start = (seat.x, face + inwards * RIDGE_INSET, 0)
            half.tools.append(rod(bore + 2 * self.ridge, start, (0, inwards, 0), RIDGE_WIDTH))
            half.radii.append(bore / 2 + self.ridge)
        x = self.seats[-1].x
        face = -self.boss
        radius = self.seats[-1].front / 2
        count = 2 * len(self.seats)
        near, far = ((x, face + RIDGE_INSET + y, way * (radius + self.ridge)) for y in (0, RIDGE_WIDTH))
        half.features += [
            Length((x, face, 0), (x, near[1], 0), Y, (0, 0, -way), "groove", view="section", count=count),
            Length(near, far, Y, (0, 0, way), "groove", view="section", fit="H11", count=count),
            Length((x, face, way * radius), near, Z, minus(Y), "groove", view="section", limits=(0.2, 0), count=count),
        ]
