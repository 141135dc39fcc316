import math

import cadquery as cq
import pytest
import shapely
from shapely import affinity

from tests.aids.designs import modelled
from tests.aids.measuring import slice_of


@pytest.mark.slow
def test_the_reckoned_mass_is_that_of_the_solid(point_machine):
    toothed = [part for part in point_machine[1].drawn.parts if part.removed]
    assert len(toothed) == 7
    for part in toothed:
        assert part.solid.isValid() and len(part.solid.Solids()) == 1
        assert part.mass == pytest.approx(part.solid.Volume() * 7850e-9, rel=0.001)


def test_the_span_in_the_table_is_the_span_of_the_solid(point_machine):
    calculation, product = point_machine
    gear = calculation.sizes.pairs[0].wheel
    part = next(part for part in product.drawn.parts if part.id == "wheel-2")
    pitch = 360 / gear.tooth.teeth
    section = slice_of(part.solid, cq.Plane((0, 0, gear.width / 2)))
    centred = affinity.rotate(section, -180 - pitch / 2 - (gear.span.teeth - 1) / 2 * pitch, (0, 0))
    half = math.radians(gear.span.teeth * pitch / 2)
    sector = shapely.Polygon([(0, 0), (200, -200 * math.tan(half)), (200, 200 * math.tan(half))])
    teeth = (centred & sector) - shapely.Point(0, 0).buffer(gear.tooth.root_diameter / 2 + 0.6 * gear.tooth.module, 256)
    assert teeth.bounds[3] - teeth.bounds[1] == pytest.approx(gear.span.length + gear.span.upper, abs=0.002)


def across_axis(solid, z):
    return slice_of(solid, cq.Plane((0, 0, z), (1, 0, 0), (0, 0, 1)), 0.002)


@pytest.mark.slow
@pytest.mark.parametrize(("hand", "herringbone"), [("right", False), ("left", False), ("right", True)])
def test_teeth_follow_the_helix(hand, herringbone):
    fields = {"module": 3, "teeth": 14, "width": 30, "helix_angle": 30, "hand": hand, "herringbone": herringbone}
    solid = modelled({"kind": "gear", "bore": 5} | fields)[1].drawn.parts[0].solid
    first, second, third = (across_axis(solid, z) for z in (4, 10, 26))
    per_mm = math.degrees(math.tan(math.radians(30)) / (3 * 14 / 2 / math.cos(math.radians(30))))
    per_mm *= 1 if hand == "right" else -1
    assert affinity.rotate(first, 6 * per_mm, (0, 0)).hausdorff_distance(second) < 0.01
    assert affinity.rotate(first, 0 if herringbone else 22 * per_mm, (0, 0)).hausdorff_distance(third) < 0.01
