"""mechdraft beside its peers, as the table of docs/speed.md: `python benchmarks/speed.py [FOLDER]`.

The peers are installed from PyPI into environments of their own, in FOLDER if one is given, so that a second run has
them.
"""

import statistics
import subprocess
import sys
import tempfile
import timeit
import venv
import zipfile
from collections.abc import Iterator
from pathlib import Path

from processes import EXAMPLES, MECHDRAFT, measure

from mechdraft import kinds
from mechdraft.parts.gears.teeth import cut_teeth
from mechdraft.parts.geometry.solids import ring
from mechdraft.pipeline.cache_archive import ARCHIVE

PEERS = {"gears": ("py_gearworks==0.0.24", "bd_warehouse==0.4.0"), "sheets": ("draftwright==0.4.35",)}
GEARS = {
    "Spur gear solid, m 1.5, 74 teeth, 20 wide": ({"module": 1.5, "teeth": 74, "width": 20}, 10, "spur"),
    "Helical gear solid, m 1.25, 110 teeth, 16°, 35 wide": (
        {"module": 1.25, "teeth": 110, "width": 35, "helix_angle": 16},
        5,
        "helical",
    ),
}
NAMES = {"gearworks": "py_gearworks", "warehouse": "bd_warehouse"}
SETS = {"point-machine": 6, "extruder-drive": 12, "crank-press-closed": 12}
Row = tuple[str, str, str, str, bool]


def peer(folder: Path, group: str) -> tuple[Path, Path]:
    """The command that runs a peer's work."""
    python = folder / group / ("Scripts" if sys.platform == "win32" else "bin") / "python"
    if not (folder / group).exists():
        venv.create(folder / group, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", *PEERS[group]], check=True)
    return python, Path(__file__).with_name("peers.py")


def gear_rows(folder: Path) -> Iterator[Row]:
    """Like the peers' gears, ours is here a plain disc with teeth. The best of several runs counts for all."""
    for work, (fields, times, name) in GEARS.items():
        gear = kinds.calculate(kinds.read_design({"kind": "gear", **fields})).sizes.gear

        def plain(gear=gear):
            return cut_teeth(ring(0, gear.tooth.tip_diameter, gear.width), gear, 0, 0, 0)

        ours, theirs = min(timeit.repeat(plain, number=1, repeat=5)), {}
        for other in ("gearworks", "warehouse")[: 1 + (name == "spur")]:
            answer = subprocess.run([*peer(folder, "gears"), f"{other}_{name}"], check=True, capture_output=True)
            theirs[NAMES[other]] = float(answer.stdout.split()[-1])
        lead, others = min(theirs.values()) / ours, ", ".join(f"{key} {value:.2f} s" for key, value in theirs.items())
        yield work, f"{ours:.3f} s: {lead:.0f} times faster", others, f"{times} times faster", lead >= times


def between_imports(runs: int, command) -> tuple[float, float, float]:
    """Seconds, imports and GB. An import is timed before and after each run, as a shared machine's speed drifts."""
    imports, found = [measure(sys.executable, "-c", "import cadquery")[0]], []
    for _ in range(runs):
        with tempfile.TemporaryDirectory() as folder:
            found.append(measure(*MECHDRAFT, *command(folder)))
        imports.append(measure(sys.executable, "-c", "import cadquery")[0])
    seconds = statistics.median(each[0] for each in found)
    return seconds, seconds / statistics.median(imports), max(each[1] for each in found)


def process_rows(folder: Path) -> Iterator[Row]:
    machine = EXAMPLES / "point-machine.toml"
    sheet = "--part", "pinion-shaft-3", "--only", "dxf,pdf"
    seconds, imports, _ = between_imports(3, lambda out: ("build", machine, "-o", out, *sheet))
    other = f"draftwright {measure(*peer(folder, 'sheets'), 'draftwright_sheet')[0]:.1f} s"
    yield "`import cadquery`", f"{seconds / imports:.2f} s", "", "", True
    yield (
        "One shaft sheet, DXF and PDF",
        f"{seconds:.1f} s: {imports:.2f} imports",
        other,
        "1.5 imports",
        imports <= 1.5,
    )
    for name in SETS:
        seconds, imports, _ = between_imports(3, lambda _, name=name: ("calc", EXAMPLES / f"{name}.toml"))
        yield f"`calc` of `{name}`", f"{seconds:.2f} s: {imports:.2f} imports", "", "0.25 imports", imports <= 0.25
    for name, most in SETS.items():
        seconds, imports, memory = between_imports(
            5 if most < 12 else 3, lambda out, name=name: ("build", EXAMPLES / f"{name}.toml", "-o", out)
        )
        ours = f"{seconds:.1f} s: {imports:.1f} imports, {memory:.1f} GB"
        yield f"Whole set of `{name}`", ours, "", f"{most} imports, 2 GB", imports <= most and memory < 2
    with tempfile.TemporaryDirectory() as out:
        kept = []
        for author in "AB":
            seconds = measure(*MECHDRAFT, "build", machine, "-o", out, "--set", f"title.author={author}")[0]
            with zipfile.ZipFile(Path(out) / ARCHIVE) as archive:
                kept.append(set(archive.namelist()))
    yield "The point machine again with another title", f"{seconds:.1f} s", "", "No solid is built", kept[0] == kept[1]


def main(folder: Path) -> None:
    measure(*MECHDRAFT, "build", EXAMPLES / "belt-drive.toml", "-o", folder / "warm-up")  # for the bytecode
    print("| Work | mechdraft | Peers | Target | Met |\n|---|---|---|---|---|")
    for rows in (gear_rows, process_rows):
        for *cells, met in rows(folder):
            print("|", " | ".join([*cells, ("yes" if met else "no") * bool(cells[-1])]), "|", flush=True)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(sys.argv[1] if sys.argv[1:] else scratch))
