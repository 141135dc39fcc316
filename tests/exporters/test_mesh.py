import numpy as np
import pytest
import trimesh

import mechdraft
from mechdraft.exporters.mesh import write_stl
from tests.aids.designs import example, modelled


@pytest.mark.slow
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


@pytest.mark.slow
def test_the_glb_is_the_coloured_assembly_in_metres(tmp_path):
    mechdraft.build(example("belt-drive"), tmp_path, only=["mesh"])
    scene, whole = trimesh.load(tmp_path / "mesh/assembly.glb"), mechdraft.model(example("belt-drive")).assembly()
    box = whole.toCompound().BoundingBox()
    assert 1000 * scene.extents == pytest.approx([box.xlen, box.zlen, box.ylen], rel=0.01)
    assert len(scene.graph.nodes_geometry) == len(whole.children)
    assert len({tuple(mesh.visual.material.baseColorFactor) for mesh in scene.geometry.values()}) > 1
