import math
import runpy
import sys

import cadquery as cq
import ezdxf
import numpy as np
import pytest
import shapely
import trimesh
from conftest import EXAMPLES, example, modelled
from ezdxf.math import bulge_to_arc

import mechdraft
from mechdraft.exporters.cam import write_cam
from mechdraft.exporters.mesh import write_stl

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


def test_every_stl_of_a_machine_is_watertight(point_machine, tmp_path):
    parts = [part for part in point_machine[1].drawn.parts if part.drawing]
    for part in [*parts, *modelled(example("frame"))[1].drawn.parts[:1]]:
        write_stl(part, tmp_path / "a.stl", 0.1)
        mesh = trimesh.load(tmp_path / "a.stl")
        assert mesh.is_watertight and mesh.is_winding_consistent, part.id
        assert mesh.volume == pytest.approx(sum(solid.Volume() for solid in part.solid.Solids()), rel=0.05), part.id


@pytest.mark.parametrize("tolerance", [0.01, 0.3])
def test_a_mesh_keeps_to_the_users_tolerance(tmp_path, tolerance):
    mechdraft.build(
        example("belt-drive", output={"mesh_tolerance": tolerance}), tmp_path, only=["mesh"], part="driven-pulley"
    )
    mesh = trimesh.load(tmp_path / "mesh/driven-pulley.stl")
    radii = np.hypot(*mesh.vertices.T[:2])
    on_rim = mesh.edges[(radii[mesh.edges] > radii.max() - 1e-3).all(axis=1)]
    sag = radii.max() - np.hypot(*mesh.vertices[on_rim].mean(axis=1).T[:2]).min()
    assert tolerance / 5 < sag <= tolerance


def test_the_glb_is_the_coloured_assembly_in_metres(tmp_path):
    mechdraft.build(example("belt-drive"), tmp_path, only=["mesh"])
    scene, whole = trimesh.load(tmp_path / "mesh/assembly.glb"), mechdraft.model(example("belt-drive")).assembly()
    box = whole.toCompound().BoundingBox()
    assert 1000 * scene.extents == pytest.approx([box.xlen, box.zlen, box.ylen], rel=0.01)
    assert len(scene.graph.nodes_geometry) == len(whole.children)
    assert len({tuple(mesh.visual.material.baseColorFactor) for mesh in scene.geometry.values()}) > 1


def test_exploded_sheets_hold_the_same_text_and_no_dimension_or_hatch(tmp_path):
    spaces = []
    for exploded in (False, True):
        mechdraft.build(SPUR | {"output": {"exploded": exploded}}, tmp_path, only=["dxf"])
        spaces.append(ezdxf.readfile(tmp_path / "drawings/gear.dxf").modelspace())
    whole, plain = spaces
    assert whole.query("HATCH") and not plain.query("DIMENSION HATCH INSERT")
    inner = [entity for dimension in whole.query("DIMENSION") for entity in dimension.virtual_entities()]
    texts = [entity.dxf.text for entity in (*whole, *inner) if entity.dxftype() == "TEXT"]
    assert sorted(entity.dxf.text for entity in plain.query("TEXT")) == sorted(texts)
    lines = [line.dxf.end - line.dxf.start for line in plain.query('LINE[layer=="hatch"]')]
    assert len(lines) > 10 and all(abs(step.x) == pytest.approx(abs(step.y), abs=1e-4) for step in lines)


def test_the_example_goes_on_modelling(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "argv", ["", str(tmp_path)])
    made = runpy.run_path(str(EXAMPLES / "go_on_modelling.py"))
    saved = cq.importers.importStep(str(tmp_path / "lightened-wheel.step")).val()
    assert saved.isValid() and saved.Volume() < 0.97 * made["wheel"].val().Volume()
    assert len(cq.importers.importStep(str(tmp_path / "pair.step")).solids().vals()) == 2
    with pytest.raises(mechdraft.DesignError, match="did you mean wheel-2"):
        made["machine"].part("wheel2")


def test_a_pinions_layer_gives_the_width_of_its_teeth(point_machine, tmp_path):
    calculation, product = point_machine
    write_cam(part_of(product, "pinion-shaft-3"), tmp_path)
    layers = {entity.dxf.layer for entity in ezdxf.readfile(tmp_path / "pinion-shaft-3-teeth.dxf").modelspace()}
    assert layers == {f"teeth-{calculation.record['gear3.width'].value:g}"}
