"""Triangle meshes: a closed STL for a part, and a coloured GLB for an assembly."""

from collections.abc import Callable
from pathlib import Path

import cadquery as cq
import numpy as np
import trimesh
from trimesh.visual.material import PBRMaterial

from mechdraft.assemblies.product import Assembly
from mechdraft.drafting.views import topology
from mechdraft.parts.geometry.mesh import ANGLE, Mesh, matrix, tessellate
from mechdraft.parts.part import Part
from mechdraft.parts.surface import surface_of

GLTF = np.array([[1e-3, 0, 0, 0], [0, 0, 1e-3, 0], [0, -1e-3, 0, 0], [0, 0, 0, 1]])
"""From millimetres with Z up to metres with Y up."""
APART = 0.004
"""By how much the solids of one part are drawn in from each other, in mm, so that each is a closed shell of its own."""


def _closed(solid: cq.Shape, tolerance: float, ready: Mesh | None = None) -> trimesh.Trimesh:
    """A mesh that is too coarse for a narrow face may not close, and is made finer."""
    for finer in (1, 2, 5):
        vertices, triangles = ready if ready and finer == 1 else tessellate(solid, tolerance / finer, ANGLE / finer)
        mesh = trimesh.Trimesh(vertices, triangles, process=False)
        mesh.merge_vertices(digits_vertex=3)
        mesh.update_faces((mesh.faces != np.roll(mesh.faces, 1, axis=1)).all(axis=1))
        if mesh.is_watertight:
            break
    return mesh


def write_stl(part: Part, path: Path, tolerance: float | None) -> bool:
    """Write a part's true body as binary STL, and tell whether it is watertight."""
    solids = topology.solids(part.solid)
    tolerance = tolerance or part.fineness
    if len(solids) == 1:
        meshes = [_closed(part.solid, tolerance, part.mesh(tolerance))]
    else:
        meshes = [_closed(solid, tolerance) for solid in solids]
        for mesh in meshes:
            mesh.vertices = mesh.vertices - APART * mesh.vertex_normals
    path.write_bytes(trimesh.util.concatenate(meshes).export(file_type="stl"))
    return all(mesh.is_watertight for mesh in meshes)


def write_glb(assembly: Assembly, path: Path, namer: Callable[[Part], str], tolerance: float | None) -> None:
    """Write an assembly as coloured glTF. Each part's mesh is stored once."""
    scene = trimesh.Scene()
    for part in assembly.parts:
        surface = surface_of(part, tolerance)
        linear = [round(255 * share**2.2) for share in part.colour]  # glTF's colours are without sRGB's gamma
        paint = PBRMaterial(baseColorFactor=[*linear, 255], metallicFactor=0.1, roughnessFactor=0.6)
        scene.geometry[part.id] = trimesh.Trimesh(
            surface.vertices,
            surface.triangles,
            vertex_normals=np.where(surface.normals.any(axis=1, keepdims=True), surface.normals, (0, 0, 1)),
            visual=trimesh.visual.TextureVisuals(material=paint),
            process=False,
        )
    for number, item in enumerate(assembly.placed(), 1):
        scene.graph.update(f"{namer(item.part)} #{number}", matrix=GLTF @ matrix(item.location), geometry=item.part.id)
    path.write_bytes(scene.export(file_type="glb", include_normals=True))
