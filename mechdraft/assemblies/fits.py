"""The sizes that assembly drawings of shafts share. Each is on the view "plan", a section through axes along Y."""

from mechdraft.drafting.features import Cylinder, Diameter, Length
from mechdraft.parts.housings.split import BORE_FIT
from mechdraft.parts.shafts.stepped import JOURNAL_FIT
from mechdraft.shapes.vectors import Vec, X
from mechdraft.standards.bearings import Bearing
from mechdraft.standards.fits import centre_limits


def fit(x: float, start: float, length: float, diameter: float, classes: str, view: str = "plan") -> Diameter:
    """Return the size of a seat on the axis at `x`, with its tolerance `classes`, such as "H7/k6"."""
    return Diameter(Cylinder((x, start, 0), (x, start + length, 0), diameter), view=view, fit=classes)


def bearing_fits(x: float, bearing: Bearing, inner_at: float, outer_at: float, view: str = "plan") -> list[Diameter]:
    """Return the bore's fit on the bearing that starts at one place, and the outside's on that at another.

    The rings are of the normal accuracy class, whose fields GOST 3325 calls L0 and l0.
    """
    return [
        fit(x, inner_at, bearing.width, bearing.bore, f"L0/{JOURNAL_FIT}", view),
        fit(x, outer_at, bearing.width, bearing.outside, f"{BORE_FIT}/l0", view),
    ]


def centre_distance(view: str, a: float, b: float, y: float, side: Vec) -> Length:
    """Return the size between the axes at x = `a` and x = `b`, with the limits that a gear mesh needs."""
    return Length((a, y, 0), (b, y, 0), X, side, view=view, limits=centre_limits(b - a))
