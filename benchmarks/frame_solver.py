"""Solve a press's frame by finite elements: `python benchmarks/frame_solver.py FOLDER`.

The folder holds `frame.step`, `job.json` and, for a closed frame, `tie_rods.step`. The results go to standard output as
JSON. This runs in a process of its own, because Netgen and CadQuery each bring their own OpenCASCADE.
"""

import json
import sys
from pathlib import Path
from typing import Any

import ngsolve as ng
import numpy as np
from netgen.meshing import MeshingParameters
from netgen.occ import Glue, OCCGeometry
from scipy.spatial import KDTree

MODULUS, POISSON = 210_000, 0.3
LAME = MODULUS * POISSON / ((1 + POISSON) * (1 - 2 * POISSON))
SHEAR = MODULUS / (2 * (1 + POISSON))
FOUNDATION = 0.05
"""In MPa for a millimetre. It is soft, since a closed frame is tightened before it is grouted."""
Job = dict[str, Any]


def _within(face: Any, box: list[list[float]]) -> bool:
    low, high = face.bounding_box
    return all(start - 1 <= low[axis] and high[axis] <= end + 1 for axis, (start, end) in enumerate(box))


def mesh_of(folder: Path, job: Job) -> ng.Mesh:
    """Mesh the solids as one body. A face takes the name of the job's box in which it lies."""
    solids = []
    for name in ("frame", "tie_rods"):
        if (path := folder / f"{name}.step").exists():
            solids += [solid.mat(name) for solid in OCCGeometry(str(path)).shape.solids]
    body = Glue(solids) if len(solids) > 1 else solids[0]
    for face in body.faces:
        face.name = next((name for name, boxes in job["faces"].items() if any(_within(face, b) for b in boxes)), "free")
        if face.name == "corner":
            face.maxh = job["corner_size"]
    fineness = MeshingParameters(maxh=job["size"], curvaturesafety=job["per_radius"], segmentsperedge=0.5, grading=0.6)
    mesh = ng.Mesh(OCCGeometry(body).GenerateMesh(fineness, closeedgefac=None))
    mesh.Curve(2)
    return mesh


def _stress(strain: Any) -> Any:
    return 2 * SHEAR * strain + LAME * ng.Trace(strain) * ng.Id(3)


def _von_mises(stress: Any) -> Any:
    deviator = stress - ng.Trace(stress) / 3 * ng.Id(3)
    return ng.sqrt(1.5 * ng.InnerProduct(deviator, deviator))


def _mean(mesh: ng.Mesh, value: Any, faces: str) -> float:
    region = mesh.Boundaries(faces)
    return ng.Integrate(value, mesh, definedon=region) / ng.Integrate(1, mesh, definedon=region)


def _greatest_smoothed(mesh: ng.Mesh, stress: Any, radius: float) -> tuple[float, list[int]]:
    """Return the frame's greatest von Mises stress as a mean over a ball, and where it is.

    The stress in a sharp inner corner grows without end as the mesh gets finer. Its mean over a ball does not.
    """
    rule = ng.IntegrationRule(ng.TET, 3)
    points = mesh.MapToAllElements(rule, mesh.Materials("frame"))
    where, values = ng.CF((ng.x, ng.y, ng.z))(points), _von_mises(stress)(points).ravel()
    volumes = np.abs(ng.Det(ng.specialcf.JacobianMatrix(3))(points).ravel())
    weights = volumes * np.tile(np.abs(rule.weights), len(volumes) // len(rule))
    highest = np.argsort(-values)[: len(values) // 10]
    _, one_in_each_cell = np.unique(np.round(2 * where[highest] / radius), axis=0, return_index=True)
    suspects = highest[one_in_each_cell]
    balls = KDTree(where).query_ball_point(where[suspects], radius)
    means = [np.average(values[ball], weights=weights[ball]) for ball in balls]
    return max(means), [round(each) for each in where[suspects[np.argmax(means)]]]


def _stiffness(space: ng.FESpace, on_springs: bool) -> Any:
    trial, test = space.TnT()
    energy = ng.InnerProduct(_stress(ng.Sym(ng.Grad(trial))), ng.Sym(ng.Grad(test))) * ng.dx
    if on_springs:
        energy += FOUNDATION * trial * test * ng.ds("feet")
    matrix = ng.BilinearForm(energy, symmetric=True).Assemble().mat
    return matrix.Inverse(space.FreeDofs(), inverse="sparsecholesky")


def _moved(space: ng.FESpace, inverse: Any, load: Any) -> ng.GridFunction:
    moved = ng.GridFunction(space)
    moved.vec.data = inverse * ng.LinearForm(load).Assemble().vec
    return moved


def _tightened(mesh: ng.Mesh, space: ng.FESpace, inverse: Any, job: Job) -> Any:
    """Return the stress that the tie rods leave in the frame as they cool to their preload."""
    shrunk = mesh.MaterialCF({"tie_rods": -1}, default=0) * ng.CF((0, 0, 0, 0, 0, 0, 0, 0, 1), dims=(3, 3))
    load = ng.InnerProduct(_stress(shrunk), ng.Sym(ng.Grad(space.TestFunction()))) * ng.dx
    stress = _stress(ng.Sym(ng.Grad(_moved(space, inverse, load))) - shrunk)
    along_rod = np.mean([stress[2, 2](mesh(*point)) for point in job["in_rods"]])
    return job["rod_stress"] / along_rod * stress


def solve(mesh: ng.Mesh, job: Job) -> dict[str, Any]:
    """Press the table down and the main bores up. An open frame's feet are fixed; a closed one is tightened first."""
    closed = "in_rods" in job
    space = ng.VectorH1(mesh, order=2, dirichlet="" if closed else "feet")
    inverse, lifted = _stiffness(space, on_springs=closed), space.TestFunction()[2]
    depth, width = job["table"]
    under_die = ng.IfPos(depth**2 / 4 - ng.x**2, 1, 0) * ng.IfPos(width**2 / 4 - ng.y**2, 1, 0)
    table_area, bore_area = (
        ng.Integrate(share, mesh, definedon=mesh.Boundaries(faces))
        for faces, share in (("table", under_die), ("bores", 1))
    )
    load = lifted / bore_area * ng.ds("bores") - under_die * lifted / table_area * ng.ds("table")
    moved = _moved(space, inverse, job["force"] * load)
    table = _mean(mesh, under_die * moved[2], "table") / _mean(mesh, under_die, "table")
    working = _stress(ng.Sym(ng.Grad(moved)))
    states = [working]
    if closed:
        tightened = _tightened(mesh, space, inverse, job)
        states = [tightened, tightened + working]
    greatest = max(_greatest_smoothed(mesh, state, job["ball"]) for state in states)
    for across in job.get("in_corners", ()):  # the middle value of the points across one plate
        if found := [point for at in across if (point := mesh(*at)).nr >= 0]:
            greatest = max(greatest, (np.median([_von_mises(working)(point) for point in found]), across[0]))
    stress, place = greatest
    return {"opening": _mean(mesh, moved[2], "bores") - table, "stress": stress, "place": place, "elements": mesh.ne}


if __name__ == "__main__":
    given = Path(sys.argv[1])
    task = json.loads((given / "job.json").read_text(encoding="utf-8"))
    ng.SetHeapSize(50_000_000)
    with ng.TaskManager():
        print(json.dumps(solve(mesh_of(given, task), task)))
