import math

import cadquery as cq
import numpy as np
import pytest
import shapely
from shapely import affinity

from mechdraft.parts.shafts.stepped import wheel
from mechdraft.shapes.tooth import CommonNormal, Gear, Tooth
from mechdraft.standards.materials import gear_steel
from tests.aids.measuring import slice_of

ALPHA = math.radians(20)


def spur_wheel(m, z, x, thinning=0.0):
    tooth = Tooth(m, z, x, m * (z + 2 + 2 * x), m * (z - 2.5 + 2 * x), thinning)
    return wheel("wheel", Gear(tooth, 12, CommonNormal(2, 0, 0, 0), gear_steel("improved")), m * 2, None, "", 0)


@pytest.mark.parametrize(("m", "z", "x"), [(1.5, 74, -0.3), (2, 14, 0.3), (7, 10, 0.42), (7, 10, 0), (20, 17, 0)])
def test_flanks_are_within_two_microns_of_the_involute(m, z, x):
    """Along the normal to an involute, the distance between two of one base circle is the base radius times
    their angle.
    """
    base = m * z / 2 * math.cos(ALPHA)
    at_base = (math.pi / 2 + 2 * x * math.tan(ALPHA)) / z + math.tan(ALPHA) - ALPHA - 0.08 / 2 / base
    tip, errors = m * (z / 2 + 1 + x), []
    for face in spur_wheel(m, z, x, 0.08).solid.Faces():
        if face.geomType() == "EXTRUSION" and max(math.hypot(v.X, v.Y) for v in face.Vertices()) > tip - 1e-3:
            for u in np.linspace(0, 1, 41):
                point = face.positionAt(u, 6)
                pressure = math.acos(min(1, base / math.hypot(point.x, point.y)))
                angle = (math.atan2(point.y, point.x) + math.pi / z) % (2 * math.pi / z) - math.pi / z
                errors.append(base * (abs(angle) - at_base + math.tan(pressure) - pressure))
    assert len(errors) == 2 * z * 41
    assert max(map(abs, errors)) < 0.002


@pytest.mark.parametrize(("z", "x", "undercut"), [(10, 0, True), (8, -0.1, True), (10, 0.42, False), (30, 0.9, False)])
def test_the_root_is_what_a_rolling_cutter_leaves(z, x, undercut):
    m = 4
    r, slope = m * z / 2, math.tan(ALPHA)
    sharp = [
        (side * (math.pi * m / 4 + h * slope), r + x * m + h)
        for side, h in ((-1, 3 * m), (-1, -1.25 * m), (1, -1.25 * m), (1, 3 * m))
    ]
    cutter = shapely.Polygon(sharp).buffer(-0.38 * m).buffer(0.38 * m, 64)
    cuts = [
        affinity.rotate(affinity.translate(cutter, r * a), a, (0, 0), use_radians=True)
        for a in np.linspace(-1.3, 1.3, 1500)
    ]
    blank = shapely.Point(0, 0).buffer(m * (z / 2 + 1 + x) - 0.01, 256)
    expected = affinity.rotate(shapely.union_all(cuts) & blank, 180 / z - 90, (0, 0))

    section = slice_of(spur_wheel(m, z, x).solid, cq.Plane((0, 0, 6)))
    spaces = (blank - shapely.Polygon(section.exterior)).geoms
    space = max(spaces, key=lambda part: (part & expected).area)
    assert shapely.hausdorff_distance(space.exterior, expected.exterior) < 0.01
    assert Tooth(m, z, x, 0, m * (z - 2.5 + 2 * x)).undercut == undercut
