import cadquery as cq
import pytest
import shapely

from mechdraft.assemblies.documents.projection_cache import project
from mechdraft.drafting.features import View
from mechdraft.drafting.graphics import pairs
from mechdraft.drafting.views.projection import behind_plane, is_mirrored, visible_edges
from mechdraft.language import phrase
from mechdraft.parts.part import STEEL, Part
from mechdraft.parts.turned.part import turned_part
from mechdraft.shapes.turned.body import Turned
from mechdraft.shapes.turned.lands import Land
from mechdraft.shapes.vectors import Z
from tests.aids.designs import modelled

PIN = turned_part(Turned(outside=(Land(20, 30), Land(30, 50))), "pin", phrase("part.stop"), "steel-45", STEEL)


def test_no_line_shows_through_a_cut_face():
    """OCCT takes the far edge of this wheel's web for visible."""
    _, product = modelled({"kind": "point-machine", "variant": "74"})
    wheel = next(part for part in product.drawn.parts if part.id == "wheel-2")
    section = project(wheel, wheel.drawing.views[0])
    lines = shapely.MultiLineString([pairs(curve.points) for curve in section.curves])
    assert not lines.intersects(section.cuts[0].region.buffer(-0.1))
    assert lines.buffer(0.1).contains(section.cuts[0].region.boundary)


@pytest.mark.parametrize(("start", "way", "same"), [((-9, 0, 3), (1, 0, 0), True), ((-9, -3, 3), (3, 1, 0), False)])
def test_a_section_is_right_from_either_side(start, way, same):
    """With a slanted hole the halves differ."""
    body = (
        cq.Solid.makeBox(10, 10, 10, (-5, -5, 0))
        .cut(cq.Solid.makeCylinder(1, 20, start, way))
        .cut(cq.Solid.makeCylinder(2, 10, (5, -5, 10), (0, 1, 0)))
    )
    part = Part("block", phrase("part.stop"), PIN.material, STEEL, lambda: body)
    for right in ((1, 0, 0), (-1, 0, 0)):
        view = View("", right, Z, cut=(0, 0, 0))
        assert is_mirrored(body, view) == same
        shared, direct = project(part, view).curves, visible_edges(behind_plane(body, view), view)
        lines = [shapely.MultiLineString([pairs(curve.points) for curve in curves]) for curves in (shared, direct)]
        assert shapely.hausdorff_distance(*lines) < 0.02
