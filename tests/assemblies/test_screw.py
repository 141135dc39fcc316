import cadquery as cq
import shapely

from mechdraft.assemblies.documents.sheets import Documents
from mechdraft.drafting.features import Length, Size
from tests.aids.designs import example, modelled
from tests.aids.measuring import is_on_solid, slice_of


def test_the_sheet_is_clean_and_its_dimensions_equal_the_solid():
    calculation, product = modelled(example("screw", starts=2, turns=2))
    (part,) = product.drawn.parts
    assert Documents(product, calculation.design).part_sheet(part).faults == []
    axial = slice_of(part.solid, cq.Plane((0, 0, 0), (0, 0, 1), (1, 0, 0)))  # z, and -y
    corners = shapely.MultiPoint(axial.simplify(0.002).exterior.coords)
    for size in (feature for feature in part.drawing.features if isinstance(feature, Size)):
        if isinstance(size, Length) and size.chain in ("pitch", "crest", "root", "depth"):
            assert all(corners.distance(shapely.Point(end[2], -end[1])) < 0.006 for end in (size.a, size.b)), size
        else:
            assert is_on_solid(size, size.value, part.solid), size
