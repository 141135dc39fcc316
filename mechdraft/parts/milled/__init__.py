"""Parts from the prismatic bodies that a calculation describes: the solid, and a drawing with every size of it."""

from functools import partial

import cadquery as cq

from mechdraft.drafting.features import Drawing
from mechdraft.language import Phrase
from mechdraft.parts.blank import Blank
from mechdraft.parts.geometry.solids import Contour, Via, prism, rod, rounded
from mechdraft.parts.milled.dimensioning import dimensioned_drawing
from mechdraft.parts.milled.dimensions import conventions_of, fitted_bores
from mechdraft.parts.part import Colour, Part
from mechdraft.shapes.prisms import Oval, Prism, Prismatic, Round, Slab, point_of
from mechdraft.shapes.vectors import X, Y, Z, plus
from mechdraft.standards.materials import material

__all__ = ["milled", "solid_of"]


def _contour(each: Prism) -> Contour:
    if isinstance(each, Slab):
        return rounded(
            each.corners, [each.radius if index in each.rounded else 0 for index in range(len(each.corners))]
        )
    assert isinstance(each, Oval)
    a, b = each.centres
    first, second = each.radii
    left = each.tangent
    along = (b - a) / abs(b - a)
    right = along**2 / left
    return [
        a + first * left,
        Via(a - first * along),
        a + first * right,
        b + second * right,
        Via(b + second * along),
        b + second * left,
    ]


def _solids(each: Prism) -> list[cq.Solid]:
    low, high = sorted(each.span)
    way = (X, Y, Z)[each.axis]
    if isinstance(each, Round):
        return [rod(each.diameter, point_of(each.axis, at, low), way, high - low) for at in each.centres]
    return [prism(_contour(each), lambda at: point_of(each.axis, at, low), plus((0, 0, 0), way, high - low))]


def solid_of(body: Prismatic) -> cq.Shape:
    """Fuse a body's prisms, and cut its holes and pockets."""
    first, *others = (solid for each in body.adds for solid in _solids(each))
    whole = first.fuse(*others).clean() if others else first
    return whole.cut(*(solid for each in body.cuts for solid in _solids(each))).clean() if body.cuts else whole


def milled(body: Prismatic, id: str, name: Phrase, steel: str, colour: Colour) -> Part:
    """Make a part from a prismatic body. Its drawing is dimensioned once its views can be projected."""
    drawing = Drawing(
        (), tuple(fitted_bores(body)), tuple(conventions_of(body)), from_projections=partial(dimensioned_drawing, body)
    )
    plates = (each for each in body.adds if isinstance(each, Slab | Oval) and each.role)
    blanks = tuple(Blank("plate", partial(solid_of, Prismatic((each,)))) for each in plates)
    return Part(id, name, material(steel), colour, shape=partial(solid_of, body), drawing=drawing, blanks=blanks)
