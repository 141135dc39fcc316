import math

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import shapely
from ezdxf.math import bulge_to_arc

from mechdraft.exporters.cam import write_cam
from tests.aids.designs import example, modelled

SPUR = {"kind": "gear", "module": 4, "teeth": 17, "width": 30, "bore": 25}


def rings(path):
    """Each entity of a CAM file as close points. The file may hold nothing else than closed polylines and circles."""
    document, found = ezdxf.readfile(path), []
    assert document.header["$INSUNITS"] == 4 and not document.audit().has_errors
    for entity in document.modelspace():
        if entity.dxftype() == "CIRCLE":
            found.append(
                complex(*entity.dxf.center.vec2) + entity.dxf.radius * np.exp(2j * np.pi * np.arange(720) / 720)
            )
            continue
        assert entity.dxftype() == "LWPOLYLINE" and entity.closed
        corners, points = entity.get_points("xyb"), []
        for (x, y, bulge), (u, v, _) in zip(corners, corners[1:] + corners[:1], strict=True):
            assert math.hypot(u - x, v - y) > 1e-4
            centre = complex(*bulge_to_arc((x, y), (u, v), bulge)[0]) if bulge else complex(x, y)
            turns = np.exp(4j * math.atan(bulge) * np.arange(60 if bulge else 1) / 60)
            points += list(centre + (complex(x, y) - centre) * turns)
        found.append(np.array(points))
    polygons = [shapely.Polygon(np.c_[ring.real, ring.imag]) for ring in found]
    assert all(polygon.is_valid for polygon in polygons)
    assert shapely.union_all([p.exterior for p in polygons]).length == pytest.approx(sum(p.length for p in polygons))
    return polygons


def part_of(product, id):
    return next(part for part in product.drawn.parts if part.id == id)


@pytest.mark.parametrize("fields", [SPUR, SPUR | {"module": 20, "teeth": 12, "bore": 60, "width": 50}])
def test_a_gears_profile_is_within_five_microns_of_its_solid(tmp_path, fields):
    (part,) = modelled(fields)[1].drawn.parts
    write_cam(part, tmp_path)
    outside, bore = rings(tmp_path / "gear.dxf")
    edges = part.solid.intersect(cq.Face.makePlane(900, 900, (0, 0, 15))).Edges()
    points = [point.toTuple()[:2] for edge in edges for point in edge.positions(np.linspace(0, 1, 23))]
    assert shapely.distance(shapely.points(points), outside.difference(bore).boundary).max() < 0.005
    assert bore.area > math.pi / 4 * fields["bore"] ** 2 + 10  # with its keyway


def test_a_shafts_turning_outline_sweeps_its_volume(point_machine, tmp_path):
    part = part_of(point_machine[1], "pinion-shaft-3")
    write_cam(part, tmp_path)
    (outline,) = rings(tmp_path / "pinion-shaft-3.dxf")
    box = part.outline.BoundingBox()
    assert outline.bounds == pytest.approx((box.zmin, 0, box.zmax, box.xmax), abs=1e-4)
    assert 0 < 2 * math.pi * outline.centroid.y * outline.area - part.outline.Volume() < 5 * 3 * 25  # the keyway
    assert len(rings(tmp_path / "pinion-shaft-3-teeth.dxf")) == 1


def test_a_disc_and_a_rack_are_their_profiles(point_machine, tmp_path):
    for part, thickness in (
        (part_of(point_machine[1], "clutch-outer-disc"), "zlen"),
        (*modelled(example("rack", helix_angle=0))[1].drawn.parts, "ylen"),
    ):
        write_cam(part, tmp_path)
        outside, *holes = rings(tmp_path / f"{part.id}.dxf")
        area = outside.area - sum(hole.area for hole in holes)
        assert area * getattr(part.solid.BoundingBox(), thickness) == pytest.approx(part.solid.Volume(), rel=1e-3)


@pytest.mark.slow
def test_the_plates_of_a_weldment_lie_apart_and_make_it_up(tmp_path):
    part = part_of(modelled(example("crank-press-closed"))[1], "upright")
    write_cam(part, tmp_path)
    layers = [
        float(entity.dxf.layer.removeprefix("plate-"))
        for entity in ezdxf.readfile(tmp_path / "upright.dxf").modelspace()
    ]
    loops = rings(tmp_path / "upright.dxf")
    signs = [-1 if any(other is not loop and other.contains(loop) for other in loops) else 1 for loop in loops]
    assert not any(a.overlaps(b) for a in loops for b in loops) and -1 in signs
    volume = sum(sign * loop.area * thickness for sign, loop, thickness in zip(signs, loops, layers, strict=True))
    assert volume == pytest.approx(part.solid.Volume(), rel=0.03)


def test_a_pinions_layer_gives_the_width_of_its_teeth(point_machine, tmp_path):
    calculation, product = point_machine
    write_cam(part_of(product, "pinion-shaft-3"), tmp_path)
    layers = {entity.dxf.layer for entity in ezdxf.readfile(tmp_path / "pinion-shaft-3-teeth.dxf").modelspace()}
    assert layers == {f"teeth-{calculation.record['gear3.width'].value:g}"}
