"""Compare the presses' frames with finite elements: `python benchmarks/frames.py [NAME ...]`.

It needs the dependency group `frames`. It prints the table of docs/validation.md, and its exit status is 1 if a stress
or an opening in the report is more than 20 % off.
"""

import cmath
import json
import math
import subprocess
import sys
import tempfile
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

import cadquery as cq

from mechdraft import kinds
from mechdraft.assemblies.pieces import PiecePlacer
from mechdraft.assemblies.press.construction.press import ConstructedPress, construct
from mechdraft.calc.machines.press.fasteners import fine_pitch
from mechdraft.calc.machines.press.frame.closed_frame import ClosedFrame
from mechdraft.calc.machines.press.frame.open_frame import OpenFrame
from mechdraft.calc.machines.press.sizes import PressSizes
from mechdraft.record.record import Record
from mechdraft.shapes.holes import Holes
from mechdraft.shapes.pieces import Piece
from mechdraft.shapes.prisms import Prismatic, corners_of

TOLERANCE = 0.2
PRESSES: dict[str, dict[str, Any]] = {
    "Open, 250 kN": {"frame": "open", "force": 250e3, "stroke": 80, "strokes_per_minute": 100},
    "Open, 1 MN": {"frame": "open", "force": 1e6, "stroke": 140, "strokes_per_minute": 50},
    "Open, 4 MN": {"frame": "open", "force": 4e6, "stroke": 250, "strokes_per_minute": 25},
    "Closed, 1.6 MN": {"frame": "closed", "force": 1.6e6, "stroke": 160, "strokes_per_minute": 32},
    "Closed, 4 MN": {"frame": "closed", "force": 4e6, "stroke": 400, "strokes_per_minute": 20},
    "Closed, 16 MN": {"frame": "closed", "force": 16e6, "stroke": 500, "strokes_per_minute": 10},
}
FRAME_PARTS = ("frame", "bed", "upright", "crown")
LEAST_HOLE = 65
MOST_SECONDS = 300
FAR = 1e5
Box = list[tuple[float, float]]


def _without_bolt_holes(piece: Piece) -> Piece:
    """The holes for bolts and dowels would take most of the elements, and change little."""
    assert isinstance(piece.form, Prismatic)
    cuts = [cut for cut in piece.form.cuts if not (isinstance(cut, Holes) and cut.diameter < LEAST_HOLE)]
    return replace(piece, form=replace(piece.form, cuts=tuple(cuts)))


def _tie_rods(frame: ClosedFrame) -> list[cq.Solid]:
    """Each is one solid with its nuts. The preload keeps every joint shut, so the frame acts as one body."""
    low, high, nut = frame.floor_of_bed, frame.head.top, frame.nut_height
    waist = frame.rod_diameter - 1.3 * fine_pitch(frame.rod_diameter)
    rod = cq.Solid.makeCylinder(waist / 2, high - low, (0, 0, low))
    rod = rod.fuse(*(cq.Solid.makeCylinder(frame.nut_diameter / 2, nut, (0, 0, z)) for z in (low - nut, high))).clean()
    return [rod.moved(x=at.real, y=at.imag) for at in corners_of(frame.tie_centre.real, frame.tie_centre.imag)]


def _write_solids(press: ConstructedPress, folder: Path) -> None:
    placer = PiecePlacer()
    pieces = [_without_bolt_holes(piece) for piece in press.pieces if piece.id in FRAME_PARTS]
    solids = [each.part.solid.moved(each.location) for piece in pieces for each in placer.placed(piece, {})]
    cq.Compound.makeCompound(solids).exportStep(str(folder / "frame.step"))
    if isinstance(press.sizes.frame, ClosedFrame):
        cq.Compound.makeCompound(_tie_rods(press.sizes.frame)).exportStep(str(folder / "tie_rods.step"))


def _faces(sizes: PressSizes) -> dict[str, list[Box]]:
    """Return boxes round the faces that are held, loaded or watched."""
    head, frame, anywhere = sizes.head, sizes.frame, (-FAR, FAR)
    pivot = next(iter(head.mechanism.pivots), None)
    at = head.axis + (pivot.at if pivot else 0)
    radius = (pivot.diameter if pivot else head.train.supports[0].bore) / 2
    faces = {
        "feet": [[anywhere, anywhere, (0, 0)]],
        "table": [[anywhere, anywhere, (frame.bed, frame.bed)]],
        "bores": [[(at.real - radius, at.real + radius), anywhere, (at.imag - radius, at.imag + radius)]],
    }
    if isinstance(frame, OpenFrame):
        xs = frame.column_front - frame.radius, frame.column_front
        levels = (frame.bed, frame.bed + frame.radius), (frame.jaw - frame.radius, frame.jaw)
        faces["corner"] = [[xs, anywhere, zs] for zs in levels]
    return faces


def _probes(sizes: PressSizes, record: Record) -> dict[str, Any]:
    """Return points just under the surface of an open frame's round corners, or in a closed one's tie rods."""
    frame, head = sizes.frame, sizes.head
    if isinstance(frame, ClosedFrame):
        middle = (frame.bed + head.bottom) / 2
        return {
            "in_rods": [(at.real, at.imag, middle) for at in corners_of(frame.tie_centre.real, frame.tie_centre.imag)],
            "rod_stress": record["tie_rod.preload"].value / (4 * record["tie_rod.area"].value),
        }
    r = frame.radius
    arcs = [
        complex(frame.column_front - r, level) + cmath.rect(1.005 * r, way * math.radians(angle))
        for level, way in ((frame.bed + r, -1), (frame.jaw - r, 1))
        for angle in range(0, 90, 5)
    ]
    ys = [head.half_width - head.wall * share / 8 for share in range(1, 8)]
    return {"in_corners": [[(at.real, side * y, at.imag) for y in ys] for at in arcs for side in (-1, 1)]}


def _solved(folder: Path, job: dict[str, Any]) -> dict[str, Any]:
    """Netgen gives up on some coarse meshes, so finer ones are tried in turn."""
    solver = [sys.executable, str(Path(__file__).with_name("frame_solver.py")), str(folder)]
    for fineness in (1, 1.25, 1.5, 2):
        finer = job | {"size": job["size"] / fineness, "per_radius": 1.5 * fineness}
        (folder / "job.json").write_text(json.dumps(finer), encoding="utf-8")
        with suppress(subprocess.SubprocessError):
            run = subprocess.run(solver, capture_output=True, text=True, check=True, timeout=MOST_SECONDS)
            return json.loads(run.stdout.splitlines()[-1])
    raise RuntimeError("the frame could not be meshed")


def compare(fields: dict[str, Any]) -> tuple[dict[str, float], dict[str, Any]]:
    """Return the values in the report, and those by finite elements."""
    calculation = kinds.calculate(kinds.read_design({"kind": "crank-press"} | fields))
    record, sizes = calculation.record, calculation.sizes.sizes
    job = _probes(sizes, record) | {
        "force": sizes.duty.force.value,
        "table": sizes.duty.table,
        "faces": _faces(sizes),
        "size": 2 * sizes.duty.scale,
        "corner_size": getattr(sizes.frame, "radius", 0) / 5,
        "ball": sizes.head.wall,
    }
    with tempfile.TemporaryDirectory() as name:
        _write_solids(construct(calculation.sizes), Path(name))
        solved = _solved(Path(name), job)
    return {name: step.result.value for name, step in record.steps.items()}, solved


def main(names: list[str]) -> int:
    print("| Frame | Greatest stress, MPa: report | elements | Opening, mm: report | elements |")
    print("|---|---|---|---|---|")
    misses = 0
    for name in names or PRESSES:
        ours, solved = compare(PRESSES[name])
        stress = ours["frame.peak_stress"], solved["stress"]
        opening = ours["frame.deflection"], solved["opening"]
        misses += sum(abs(report / elements - 1) > TOLERANCE for report, elements in (stress, opening))
        cells = name, *(f"{each:.0f}" for each in stress), *(f"{each:.2f}" for each in opening)
        print("|", " | ".join(map(str, cells)), "|", flush=True)
    return bool(misses)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
