"""Open the examples' files in FreeCAD and LibreCAD: `python benchmarks/other_programs.py FOLDER [EXAMPLE ...]`.

Each example is built in Russian into FOLDER. FreeCAD must find in each STEP file the solids, volumes and names of the
model. LibreCAD prints a sheet of each type into FOLDER/prints, to be looked at. Needs `freecadcmd` and `librecad`.
"""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import mechdraft

HERE = Path(__file__).parent
SHEETS = {
    "point-machine": ("pinion-shaft-3", "wheel-2", "gate", "reducer-housing", "reducer", "reducer-specification"),
    "belt-drive": ("driven-pulley",),
    "screw": ("screw",),
    "frame": ("frame",),
    "crank-press": ("kinematic-diagram", "anchor-plan"),
}
SETTINGS = {"language": "ru"}


def expected(example: Path, folder: Path) -> dict[str, list[tuple[str, list[float]]]]:
    """By file: each body's name, with its solids' volumes."""
    results = mechdraft.build(example, folder, overrides=SETTINGS, only=["step", "dxf"]).to_dict()
    model = mechdraft.model(example, overrides=SETTINGS)
    names = {part["id"]: f"{part['designation'] or ''} {part['name']}".strip() for part in results["parts"]}
    bodies = {id: (names.get(id, ""), [s.Volume() for s in model.part(id).solids().vals()]) for id in model.parts}
    files = {part["step"]: [bodies[part["id"]]] for part in results["parts"] if part["step"]}
    if results["assembly"]:
        ids = (name.partition("#")[0] for name, each in model.assembly().traverse() if each.obj)
        files[results["assembly"]["step"]] = [bodies[id] for id in ids]
    return {str((folder / name).resolve()): each for name, each in files.items()}


def differences(wanted: list[tuple[str, list[float]]], found: list) -> list[str]:
    ours, theirs = (sorted(volume for body in bodies for volume in body[1]) for bodies in (wanted, found))
    if len(ours) != len(theirs):
        return [f"{len(theirs)} solids for {len(ours)}"]
    faults = [f"a volume of {b:.6g} for {a:.6g}" for a, b in zip(ours, theirs, strict=True) if abs(b / a - 1) > 1e-3]
    faults += [
        f"no body is named {name!r}" for name in {name for name, _ in wanted if name} - {body[0] for body in found}
    ]
    return faults + [f"{name} is not valid" for name, _, valid in found if not valid]


def open_in_freecad(files: dict[str, list[tuple[str, list[float]]]], folder: Path) -> int:
    (listing := folder / "freecad.json").write_text(json.dumps(list(files)))
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "VIRTUAL"))}
    environment |= {"MECHDRAFT_STEP_LIST": str(listing), "PATH": os.defpath}
    subprocess.run(["freecadcmd", HERE / "in_freecad.py"], env=environment, check=True, capture_output=True)
    answer = json.loads(listing.read_text())
    faults = [f"{path}: {fault}" for path in files for fault in differences(files[path], answer["files"][path])]
    solids = sum(len(volumes) for bodies in files.values() for _, volumes in bodies)
    print(
        *faults,
        f"{folder.name}, FreeCAD {answer['version']}: {len(files)} files, {solids} solids, {len(faults)} faults",
        sep="\n",
    )
    return len(faults)


def print_in_librecad(drawing: Path, paper: str, target: Path) -> None:
    size = {"A4": "210x297", "A3": "420x297", "A2": "594x420", "A1": "841x594", "A0": "1189x841"}[paper]
    command = ["librecad", "dxf2pdf", "--fit", "--monochrome", "--paper", size, "--directory", target, drawing]
    subprocess.run(command, env=os.environ | {"QT_QPA_PLATFORM": "offscreen"}, check=True, capture_output=True)


def main(folder: Path, names: list[str]) -> int:
    faults = 0
    (prints := folder / "prints").mkdir(parents=True, exist_ok=True)
    for example in sorted((HERE.parent / "examples").glob("*.toml")):
        if example.stem in (names or [example.stem]):
            own = folder / example.stem
            faults += open_in_freecad(expected(example, own), own)
            for sheet in json.loads((own / "results.json").read_text(encoding="utf-8"))["sheets"]:
                if (id := sheet["id"]) in SHEETS.get(example.stem, ()):
                    print_in_librecad(own / f"drawings/{id}.dxf", sheet["paper"], prints)
    example, exploded = HERE.parent / "examples/point-machine.toml", SETTINGS | {"output.exploded": True}
    mechdraft.build(example, folder / "exploded", overrides=exploded, only=["dxf"], part="pinion-shaft-3")
    print_in_librecad(
        shutil.copy(folder / "exploded/drawings/pinion-shaft-3.dxf", folder / "exploded.dxf"), "A3", prints
    )
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), sys.argv[2:]) if sys.argv[1:] else __doc__)
