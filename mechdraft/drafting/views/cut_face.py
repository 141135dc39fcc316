"""A section that a part declares by its corners, where cutting the solid would be slow."""

from collections.abc import Sequence

from mechdraft.drafting.features import View
from mechdraft.drafting.graphics import Stroke, polygon
from mechdraft.drafting.views.projection import CutFace, Projection
from mechdraft.shapes.vectors import Vec


def cut_face(corners: Sequence[Vec], view: View) -> Projection:
    """Return the outlined and hatched polygon with these corners."""
    points = [view.flat(corner) for corner in corners]
    return Projection([Stroke((*points, points[0]), "outline")], [CutFace(polygon(points))])
